"""What each code asks, read from its sheet, and the tables that set the codes side by side."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from rcbook.core.entries import Cell, Check, Table
from rcbook.core.sheet import Sheet
from rcbook.design.joints.compare_codes.inputs import CODES
from rcbook.design.joints.compare_codes.review import Case

SILENT = "silent"


class Findings:
    """In kN and mm. None stands where a code is silent. Hoops are totals between the beam bars."""

    def __init__(self, code: str, sheet: Sheet[Any, Any]) -> None:
        results, checks = sheet.results, {check.name: check for check in sheet.checks}
        shear = checks.get("Joint shear") or checks["Joint shear stress"]
        sets = sheet.inputs.hoop_sets
        self.code, self.name, self.sheet = code, CODES[code], sheet
        self.failures = [check for check in sheet.checks if not check.passed]
        self.V_jh = results["V_jh"]
        self.V_max = self.V_jh * shear.capacity / shear.demand
        self.share = min(results["V_ch"] / self.V_jh, 1) if "V_ch" in results else None
        self.A_shear = results.get("A_jh")
        self.A_confining: float = sets * checks["Confinement along the beam"].demand
        self.A_hoops = max(self.A_shear or 0, self.A_confining)
        self.A_vertical = results.get("A_jv")
        self.beam_bar = results.get("d_b_max_beam")
        self.column_bar = results.get("d_b_max_column")
        ratios = [check.demand / check.capacity for check in sheet.checks if _counts_sets(check)]
        self.sets: int = math.ceil(round(sets * max(ratios), 7))
        """Of the joint's own hoops, for shear, confinement and spacing together."""

    @property
    def label(self) -> str:
        """The name, kept on one line of a table."""
        return self.name.replace(" ", "\N{NO-BREAK SPACE}").replace("-", "\N{NON-BREAKING HYPHEN}")

    @property
    def verdict(self) -> str:
        if self.failures:
            return "fails"
        unchecked = any(each.code == "anchorage-not-checked" for each in self.sheet.warnings)
        return "passes, hook length assumed" if unchecked else "passes"


def _counts_sets(check: Check) -> bool:
    """Whether the check's ratio falls in step as sets are added."""
    names = "Horizontal joint steel", "Confinement", "Hoop spacing"
    return check.name.startswith(names) and not check.is_rule


def side_by_side(case: Case, codes: Sequence[Findings]) -> Table:
    def text(value: float | None, digits: int = 0, absent: str = SILENT) -> str:
        return absent if value is None else f"{value:.{digits}f}"

    rows = []
    for each in codes:
        # A code that has a rule for the hoops, but no answer for this joint, is not silent.
        unsolved = any(c.is_rule and c.name == "Horizontal joint steel" for c in each.sheet.checks)
        absent = "–" if unsolved else SILENT
        rows.append(
            [
                each.label,
                text(each.V_jh),
                text(each.V_max),
                absent if each.share is None else f"{each.share:.0%}",
                text(each.A_shear, absent=absent),
                text(each.A_confining),
                text(each.A_vertical, absent=absent),
                text(each.beam_bar, 1, SILENT if case.interior else "hooked"),
                text(each.column_bar, 1),
                each.verdict,
            ]
        )
    hoops, bars = text(case.nzs["A_jh_prov"]), (case.cage.beam_bar, case.cage.column.all.largest)
    provided = [hoops, hoops, text(case.nzs["A_jv_prov"]), *(text(d_b, 1) for d_b in bars)]
    return Table(
        "What each code asks of this joint",
        [
            *("Code", "Shear V_jh, kN", "Shear limit, kN", "Concrete’s share"),
            *("Hoops for shear, mm²", "Hoops to confine, mm²", "Vertical steel, mm²"),
            *("Largest beam bar, mm", "Largest column bar, mm", "Verdict"),
        ],
        [*rows, ["Provided", "", "", "", *provided, ""]],
        "Hoops are all the legs along the beam, between its top and bottom bars. The greater of "
        "the two needs governs. Limits and hoops include φ. NZNSEE 1977 has the bar sizes of "
        "PW 81/10/1. "
        "The older codes are as Birss (1978), Park and Milburn (1983) and Park (1986) give them. "
        "Set `code` to see the working and the assumptions behind any row.",
    )


def failures(codes: Sequence[Findings]) -> Table:
    rows = [
        [each.label, "; ".join(f"{check.title} {check.utilisation}" for check in each.failures)]
        for each in codes
        if each.failures
    ]
    return Table("The checks that fail, with their utilisation", ["Code", "Checks"], rows)


# Why the codes differ: each one's rule in a sentence.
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


def _why(
    title: str, unit: str, texts: Mapping[str, str], value: Callable[[Findings], float | None]
) -> Callable[[Sheet[Any, Any]], Table]:
    def table(sheet: Sheet[Any, Any]) -> Table:
        rows: list[list[Cell]] = [
            [each.label, None if (number := value(each)) is None else round(number), texts[code]]
            for code, each in sheet.detail.codes.items()
        ]
        return Table(f"Why the {title}", ["Code", unit, "Why"], rows)

    return table


why_limit = _why("shear limits differ", "kN", _LIMIT, lambda each: each.V_max)
why_share = _why("concrete’s shares differ", "%", _SHARE, lambda e: e.share and 100 * e.share)
why_vertical = _why("vertical steel differs", "mm²", _VERTICAL, lambda each: each.A_vertical)
why_hoops = _why("confining hoops differ", "mm²", _CONFINEMENT, lambda each: each.A_confining)
why_bars = _why(
    "largest beam bars differ",
    "mm",
    _BAR_SIZE,
    lambda each: each.beam_bar and math.floor(round(each.beam_bar, 6)),
)
