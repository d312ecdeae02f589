"""The two units that Birss (1978) tested, as his Appendix A designs them, and his case studies."""

from typing import NamedTuple

from rcbook.core.fields import Value
from rcbook.core.topic import Preset

_BOTH: dict[str, Value] = {
    "b_w": 356, "h_b": 610, "top_bars": "8-D20", "bottom_bars": "8-D20",
    "beam_bar_inset": 65, "layer_offset": 20,
    "b_c": 457, "h_c": 457, "bars_b": 4, "bars_h": 4, "d_b": 24,
    "bar_inset": 47, "side_bar_inset": 147,
    "f_c": 28, "f_s": 275, "f_y": 288, "f_yv": 427, "modular_ratio": 8,
    "span": 4876, "storey_height": 3352, "bond_share": 0.75, "phi": 1, "hoop_sets": 4,
}  # fmt: skip

_SPACING = (
    "Its hoops were designed for shear alone, and are further apart than the NZNSEE's fifth of the "
    "column's width. The legs across the beam are assumed."
)

PRESETS = (
    Preset(
        "Birss, Unit B1",
        {**_BOTH, "P_e": 311, "hoop_legs": "4-R12.7", "cross_legs": "4-R12.7", "f_yh": 345},
        "Low axial load, at the design load, at which the outer beam bars just reach yield and "
        f"their bond limit. {_SPACING}",
    ),
    Preset(
        "Birss, Unit B2",
        {**_BOTH, "P_e": 2890, "hoop_legs": "4-R6.5", "cross_legs": "4-R6.5", "f_yh": 398},
        "High axial load, built on purpose with fewer hoops than the model asks, and with far less "
        f"than confinement needs. {_SPACING}",
    ),
)

# Appendix A: each result's unit, and its value for B1 and B2.
APPENDIX_A = {
    "M_beam": ("kN·m", 334, 334),
    "V_col": ("kN", 220, 220),
    "c": ("mm", 153, 401),
    "V_jh": ("kN", 1160, 1160),
    "V_ch": ("kN", 519, 923),
    "V_sh": ("kN", 641, 237),
    "beta": ("°", 55, 67),
    "V_sv": ("kN", 917, 564),
}

# The beam load of the elastic cycles, and the load for which the joints were designed, in kN.
TEST_LOAD, DESIGN_LOAD = 130, 151


class HoopReading(NamedTuple):
    """§5.4: the peak mean strain of the outer legs in the elastic cycles, over the yield strain."""

    unit: int
    P_e: float
    strain: float


HOOP_READINGS = (HoopReading(0, 311, 0.53), HoopReading(1, 1645, 0.70), HoopReading(1, 2890, 0.52))

# §5.2: the mean bond stress measured in the elastic cycles, in MPa.
ELASTIC_BOND = (3.8, 4.1)
# Appendix B, at a ductility of 4: the stresses at the ends of a length of D20, in MPa and mm.
BOND_READINGS = ((300, 260, 300), (288, 130, 400))

# Tables 6.1 and 6.2: h_b, b_w, h_c, b_c and ρ_t. The fifth row of Table 6.1 repeats the sizes of
# the third against another aspect ratio, and is left out.
CASE_STUDIES = (
    (700, 600, 350, 650, 0.050),
    (667, 525, 400, 575, 0.046),
    (625, 420, 500, 470, 0.030),
    (500, 350, 600, 400, 0.023),
    (350, 300, 700, 350, 0.010),
    (500, 350, 400, 400, 0.059),
    (500, 350, 750, 400, 0.014),
    (500, 350, 900, 400, 0.010),
)
