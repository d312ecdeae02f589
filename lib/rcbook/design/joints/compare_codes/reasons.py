"""Why the codes differ: each one's rule in a sentence, beside its answer for this joint."""

from collections.abc import Callable, Mapping
from math import floor

from rcbook.core.entries import Cell, Table
from rcbook.design.joints.compare_codes.calculation import ComparisonSheet
from rcbook.design.joints.compare_codes.findings import Findings

_LIMIT = {
    "aci318_71": "The joint is a column in shear, with the bars only at f_y. A beam's limit is "
    "assumed, so compression raises it.",
    "aci352_76": "About 1.5 to 1.66 √f_c, but on the core alone and with φ. The bars are now at "
    "1.25 f_y.",
    "nznsee_1977": "1.5 √f_c on b_j h_c guards the strut against crushing. It is high because the "
    "hoops are calculated.",
    "nzs3101_1982": "As in 1977. The bars are at 1.25 f_y, or 1.4 f_y for Grade 380.",
    "aci352_82": "The limit is now the only defence in shear, so it is low: 0.67, 1.0 or 1.33 "
    "√f_c by the beams round the joint, with f_c at most 34 MPa.",
    "aci318_83": "The draft's idea with higher values: 1.25 √f_c, or 1.67 √f_c within four beams.",
    "en1998_2004": "Cracked concrete crushes at a share of f_cd, not of √f_c. Axial compression "
    "uses up part of that strength, and so lowers the limit.",
    "aci318_19": "1.0, 1.2 or 1.7 √f_c under a continuous column, rising with a continuous beam "
    "and with confining transverse beams.",
}
_DEEMED = "Silent. A confined core is deemed to carry any shear up to the limit."
_SHARE = {
    "aci318_71": "That of a column, growing with compression. Load reversals take nothing away.",
    "aci352_76": "0.29 √f_c, or 40% more between confining beams. Compression is not relied on, "
    "and the hoops carry at least a third.",
    "nznsee_1977": "Reversals starve the strut: nothing below 0.1 f_c A_g unless the hinges are "
    "relocated. Only hoops that cross the corner-to-corner crack count.",
    "nzs3101_1982": "The same model, with a simpler term for compression. It adds the strut that "
    "bears on the hooks of an exterior joint.",
    "aci352_82": _DEEMED,
    "aci318_83": _DEEMED,
    "en1998_2004": "Implied by the lesser of two rules for hoops: one limits diagonal tension, "
    "and one ties back the bars' force. Compression eases both.",
    "aci318_19": _DEEMED,
}
_BEAM = "Silent. The analogy with a beam in shear calls for stirrups one way only."
_VERTICAL = {
    "aci318_71": _BEAM,
    "aci352_76": _BEAM,
    "nznsee_1977": "A truss needs ties both ways. The strut takes half the vertical shear, and "
    "more under compression.",
    "nzs3101_1982": "As in 1977, but the strut starts from 60%.",
    "aci352_82": "Silent, but its spacing of column bars brings in intermediate ones.",
    "aci318_83": "Silent. A column under about 450 mm may have corner bars alone.",
    "en1998_2004": "Two-thirds of the hoops for shear, scaled by the core's shape (assumed).",
    "aci318_19": "Silent. Only the spacing of tied bars brings in intermediate ones.",
}
_CONFINEMENT = {
    "aci318_71": "Above 0.4 P_b, hoops that match a spiral. Below it, only a beam's least steel.",
    "aci352_76": "At least 0.12 f_c / f_yh at any load, and more above 0.4 P_b if the cover is "
    "thick. The aim is to keep the axial strength once the cover spalls.",
    "nznsee_1977": "The same amount times 0.33 + 1.67 P / (f_c A_g). The aim is ductility, which "
    "compression makes harder to reach.",
    "nzs3101_1982": "The factor becomes 0.5 + 1.25 P / (φ f_c A_g). Four beams with relocated "
    "hinges halve it.",
    "aci352_82": "0.09 f_c / f_yh whatever the load or the shear, halved within four beams.",
    "aci318_83": "0.12 f_c / f_yh whatever the load or the shear, halved within four beams.",
    "en1998_2004": "Only a small minimum, as the hoops for shear are calculated.",
    "aci318_19": "Back to 0.09 f_c / f_yh, with a term in the load above 0.3 f_c A_g.",
}
_SLIP = "Silent on bars that pass through the joint."
_BAR_SIZE = {
    "aci318_71": _SLIP,
    "aci352_76": _SLIP,
    "nznsee_1977": "PW 81/10/1 guards against slip: the depth is 25 diameters, or 35 for Grade "
    "380, for beam and column bars alike.",
    "nzs3101_1982": "The same for beam bars that yield at the face. Bars that stay elastic there "
    "may be larger.",
    "aci352_82": "24 diameters for every grade, for beam and column bars.",
    "aci318_83": _SLIP,
    "en1998_2004": "A balance of bond, so it depends on the steel, the concrete and the column's "
    "compression. It also limits hooked bars.",
    "aci318_19": "20 diameters, or 26 above Grade 420, for beam bars only.",
}


def _reasons(
    title: str, heading: str, texts: Mapping[str, str], value: Callable[[Findings], float | None]
) -> Callable[[ComparisonSheet], Table]:
    def table(sheet: ComparisonSheet) -> Table:
        rows: list[list[Cell]] = [
            [each.label, None if (number := value(each)) is None else round(number), texts[code]]
            for code, each in sheet.detail.codes.items()
        ]
        return Table(title, ["Code", heading, "Why"], rows)

    return table


shear_limit = _reasons("Why the shear limits differ", "kN", _LIMIT, lambda each: each.V_max)
concrete_share = _reasons(
    "Why the concrete’s shares differ", "%", _SHARE, lambda each: each.share and 100 * each.share
)
vertical_steel = _reasons(
    "Why the vertical steel differs", "mm²", _VERTICAL, lambda each: each.A_vertical
)
confinement = _reasons(
    "Why the confining hoops differ", "mm²", _CONFINEMENT, lambda each: each.A_confining
)
bar_size = _reasons(
    "Why the largest beam bars differ",
    "mm",
    _BAR_SIZE,
    lambda each: each.beam_bar and floor(round(each.beam_bar, 6)),
)
