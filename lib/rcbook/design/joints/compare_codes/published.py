"""The comparisons that Park and Milburn (1983) and Birss (1978) print, and their recalculation."""

from typing import NamedTuple

from rcbook.codes import aci352
from rcbook.codes.nzs3101_1982.joints import provisions as nzs
from rcbook.core.equation import remembered
from rcbook.core.fields import Value
from rcbook.core.topic import Preset
from rcbook.design.joints import elastic, seismic
from rcbook.design.joints.compare_codes.calculation import ComparisonSheet, calculate
from rcbook.design.joints.compare_codes.inputs import ComparedJoint

# The covers put the bars where Appendix A has them. V_jh is that of his elastic analysis.
_BIRSS: dict[str, Value] = {
    "code": "nznsee_1977", "hinge": "relocated", "V_jh_given": 1160,
    "b_c": 457, "h_c": 457, "b_w": 356, "h_b": 610, "top_bars": "8-D20", "bottom_bars": "8-D20",
    "face_bars": "4-HD24", "side_bars": "2-HD24", "hoop_sets": 4,
    "f_c": 28, "f_yv": 427, "column_grade": 380, "beam_cover": 35, "clear_gap": 20,
}  # fmt: skip
BIRSS_UNITS = (
    Preset(
        "Birss, Unit B1",
        {**_BIRSS, "P_e": 311, "hoop_legs": "4-R12.7", "f_yh": 345, "cover": 22.3},
        "An elastic joint under a low axial load. It was designed for shear alone, and fails the "
        "limits on hoop spacing and bar size. Covers are worked back.",
    ),
    Preset(
        "Birss, Unit B2",
        {**_BIRSS, "P_e": 2890, "hoop_legs": "4-R6.5", "f_yh": 398, "cover": 28.5},
        "An elastic joint under a high axial load. Its hoops were made very light on purpose, so "
        "it fails in confinement as well as on spacing and bar size. Covers are worked back.",
    ),
)
PRESETS = (*seismic.TOPIC.presets, *BIRSS_UNITS)


class Worked(NamedTuple):
    """One of Park and Milburn's worked comparisons, and the ratio that they print."""

    name: str
    corner: bool
    relocated: bool
    printed: float


WORKED = (
    Worked("Interior, hinges at the face", False, False, 5.6),
    Worked("Interior, hinges relocated", False, True, 2.4),
    Worked("Corner, hinges at the face", True, False, 0.81),
    Worked("Corner, hinges relocated", True, True, 0.62),
)

# Table 5: A_sh/s_h in mm²/mm, for Units 1 to 4.
TABLE_5 = {
    "Draft of 352": (3.22, 3.97, 2.84, 2.89),
    "NZS 3101, confinement": (2.68, 3.31, 2.37, 2.41),
    "NZS 3101, shear": (10.5, 4.48, 1.83, 2.48),
    "Provided": (11.0, 4.76, 1.80, 2.79),
}
DRAFT_LIMIT = 484
NZS_STRENGTHS = (1030, 997, 543, 625)

# Birss's Table 4.4: V_ch/V_jh for B1 and B2.
TABLE_4_4 = {
    "Elastic model": (0.45, 0.79),
    "NZNSEE, Eq. 2.17": (0.54, 0.75),
    "NZNSEE, Eq. 2.16": (0.0, 0.32),
    "ACI-ASCE 352-76": (0.23, 0.23),
}


def allowed_shears(worked: Worked) -> tuple[float, float]:
    """What the draft and NZS 3101 allow, over √f_c b_c h_c, on a joint with the draft's hoops.

    The joint is a cube, here of unit size, with f_c 25, h″ 0.9 b_c and P_e 0.1 f_c A_g.
    """
    f_c, core, C_j = 25.0, 0.9, 0.5
    axial = (C_j, 0.1 * f_c, 1.0, f_c)
    V_sh = aci352.confining_hoops_1982(1, core**2, 1, core, f_c, 1)
    if not worked.corner:
        V_sh = nzs.confined_by_beams(V_sh)
    share = nzs.intact_strut(1, 1, 1, *axial)
    if not worked.relocated:
        share = share * nzs.hook_factor(1, 1, 1, 1) if worked.corner else 0.0
    V_jh = (V_sh + nzs.strut_from_axial_load(*axial, 1, 1)) / (1 - share)
    gamma = aci352.GAMMA_1982["other" if worked.corner else "interior"]
    draft = aci352.shear_limit_1982(aci352.PHI, gamma, f_c, 1, 1)
    return float(draft / f_c**0.5), float(V_jh / f_c**0.5)


@remembered
def sheets() -> list[ComparisonSheet]:
    return [calculate(ComparedJoint().replace(**preset.values)) for preset in PRESETS]


def table_5() -> dict[str, list[float]]:
    """As `TABLE_5`, recalculated."""
    columns = []
    for sheet in sheets()[:4]:
        codes = sheet.detail.codes
        draft, code = codes["aci352_82"], codes["nzs3101_1982"]
        confining = (each.A_confining / sheet["h_hoops"] for each in (draft, code))
        columns.append([*confining, *(sheet[A] / sheet["h_clear"] for A in ("A_jh", "A_jh_prov"))])
    return {name: [column[row] for column in columns] for row, name in enumerate(TABLE_5)}


def unit_strengths() -> list[tuple[float, float]]:
    """Each unit's shear strength in kN, with φ = 1: by the draft, and by NZS 3101 as reinforced."""
    return [
        (sheet.detail.codes["aci352_82"].V_max / aci352.PHI, sheet["V_ch"] + sheet["V_sh_prov"])
        for sheet in sheets()[:4]
    ]


@remembered
def table_4_4() -> dict[str, list[float]]:
    """As `TABLE_4_4`, recalculated."""
    columns = []
    for sheet, preset in zip(sheets()[4:], elastic.TOPIC.presets, strict=True):
        model, V_jh = elastic.TOPIC.run(preset.values), sheet["V_jh"]
        american = sheet.detail.codes["aci352_76"].sheet["V_ch"]
        shears = sheet["V_ch_elastic"], sheet["V_ch_axial"], american
        columns.append([model["V_ch"] / model["V_jh"], *(V / V_jh for V in shears)])
    return {name: [column[row] for column in columns] for row, name in enumerate(TABLE_4_4)}
