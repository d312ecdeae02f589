"""A column of a ductile frame, made stronger than its beams, to NZS 3101:1982."""

from rcbook.core.topic import Preset, Topic
from rcbook.design.columns.capacity_design.calculation import METHOD, calculate
from rcbook.design.columns.capacity_design.inputs import FrameColumn

__all__ = ["FrameColumn", "calculate"]

_ONE_BEAM = {"M_i_beams": 420, "M_code_beams": 340, "M_code": 170, "V_code": 100}

PRESETS = (
    Preset(
        "Park's least multiplier, 1.81",
        {"T_1": 0.7, "M_i_beams": 700},
        "A stiff frame whose Grade 275 beams have no strength to spare. The column is ours.",
    ),
    Preset(
        "Corner column of a two-way frame",
        {**_ONE_BEAM, "frame": "two_way", "P_D": 1300, "P_LR": 200, "V_oe_sum": 800},
        "Beams in both directions lift it into tension. Not a published example.",
    ),
    Preset(
        "Base of the column",
        {"storey": 1, "M_code": 480, "V_code": 210, "P_D": 3100, "P_LR": 550, "V_oe_sum": 700}
        | {"d_h": 16},
        "The base hinges, so its own strength sets its shear and it needs the full "
        "confinement. Not a published example.",
    ),
)

TOPIC = Topic(
    METHOD,
    "Will the column stay elastic while its beams yield, in bending and in shear?",
    FrameColumn,
    calculate,
    PRESETS,
)
