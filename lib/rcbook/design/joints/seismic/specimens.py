"""The four units that Park and Milburn (1983) tested, and what they printed and measured.

Member depths, strengths and loads are theirs. The bar details were only in figures: they are
worked back from the steel ratios and from Tables 3 and 5, or assumed.
"""

from rcbook.core.fields import Value
from rcbook.core.topic import Preset

_COMMON: dict[str, Value] = {
    "b_c": 305, "h_c": 406, "b_w": 229, "h_b": 457,
    "f_y": 275, "column_grade": 380, "beam_cover": 30, "clear_gap": 20,
}  # fmt: skip
_INTERIOR = {
    **_COMMON,
    "kind": "interior",
    "f_yv": 473,
    "face_bars": "4-HD20",
    "side_bars": "1-HD24",
}
_EXTERIOR = {
    **_COMMON, "kind": "exterior", "f_yv": 485, "face_bars": "2-HD20", "side_bars": "1-HD20",
    "f_yh": 321, "hoop_legs": "2-R10", "cross_legs": "3-R10", "cover": 20,
    "anchorage_confined": True,
}  # fmt: skip
_RECONSTRUCTED = (
    "Bar details are worked back from the paper's tables, or assumed. The paper’s shear is used, "
    "with a warning because the form’s spans and overstrength would give more."
)
_LARGE_BARS = (
    "It fails only because the 24 mm column bars that Table 3 implies are 5% too large. "
    + _RECONSTRUCTED
)

PRESETS = (
    Preset(
        "Park and Milburn, Unit 1",
        {
            **_INTERIOR, "hinge": "face", "f_c": 41.3, "P_e": 511.4, "V_col": 126,
            "top_bars": "8-D16", "bottom_bars": "8-D16",
            "f_yh": 320, "hoop_sets": 4, "hoop_legs": "4-R16", "cross_legs": "3-R16", "cover": 14,
        },
        f"Interior, hinges at the face: the hoops carry all the shear. {_LARGE_BARS}",
    ),
    Preset(
        "Park and Milburn, Unit 2",
        {
            **_INTERIOR, "hinge": "relocated", "hinge_distance": 500, "f_c": 46.9, "P_e": 580.8,
            "V_jh_given": 974, "top_bars": "6-D20", "bottom_bars": "6-D20",
            "f_yh": 286, "hoop_sets": 3, "hoop_legs": "4-R12", "cross_legs": "3-R16", "cover": 18,
        },
        f"Unit 1 with relocated hinges: far fewer hoops. {_LARGE_BARS}",
    ),
    Preset(
        "Park and Milburn, Unit 3",
        {
            **_EXTERIOR, "hinge": "face", "beam_stub": True, "f_c": 38.2, "P_e": 473.0,
            "P_max": 473.0,
            "V_jh_given": 545, "top_bars": "4-D24", "bottom_bars": "4-D24", "hoop_sets": 4,
        },
        "Exterior with a stub. It fails as the paper’s tables do: it was built with 76% of the "
        "code’s confinement, and 1% too few hoops for shear. Its single hoop also holds bars "
        f"225 mm apart, where 200 mm is allowed. {_RECONSTRUCTED}",
    ),
    Preset(
        "Park and Milburn, Unit 4",
        {
            **_EXTERIOR, "hinge": "relocated", "hinge_distance": 500, "f_c": 38.9, "P_e": 481.7,
            "V_jh_given": 597, "top_bars": "5-D24", "bottom_bars": "5-D24", "hoop_sets": 5,
            "P_max": 481.7, "beam_cover": 42,
        },
        "Exterior, with a relocated hinge in place of the stub. It has the hoops for shear and for "
        "confinement, as the paper says. It fails only because the single hoop that Tables 3 and 5 "
        "imply holds bars 225 mm apart, where a column's hinge region allows 200 mm. "
        f"{_RECONSTRUCTED}",
    ),
)  # fmt: skip

# Table 3, in kN, for Units 1 to 4.
TABLE_3 = {
    "V_jh": (980, 974, 545, 597),
    "V_ch": (0, 609, 341, 373),
    "V_sh": (980, 365, 204, 224),
    "V_sh_prov": (1030, 388, 202, 252),
    "V_jv": (1103, 1096, 614, 672),
    "V_cv": (772, 767, 430, 470),
    "V_sv": (331, 329, 184, 202),
    "V_sv_prov": (428, 428, 304, 304),
}
TABLE_3_STRESS_RATIO = (1.23, 1.15, 0.64, 0.77)

# Table 4: the percentage of V_jh that the hoops carried in each load run, for Units 1 to 4.
HOOP_SHARES = (
    (17, 38, 35, 58, 57, 65, 67, 75, 80, 76, 93, 73, 100, 100),
    (27, 21, 28, 22, 26, 21, 27, 27, 32, 32, 34, 37, 40, 41, 44, 70),
    (1, 3, 10, 17, 22, 21, 25, 31, 29, 36, 31, 33, 33, 29, 31, 35, 34, 35, 35, 37),
    (19, 26, 26, 30, 26, 34, 27, 36, 31, 37, 35, 38, 39, 45, 48, 60),
)
# The displacement ductility of each stage of the test, with its first and last load run.
STAGES = (
    ("elastic", 1, 2),
    ("μ = 2", 3, 6),
    ("μ = 4", 7, 10),
    ("μ = 6", 11, 14),
    ("μ = 8", 15, 20),
)
