"""A column of a ductile frame, made stronger than its beams, to NZS 3101:1982."""

from rcbook.core.topic import AT_ITS_LIMIT, Preset, Relief, Topic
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
    reliefs=(
        Relief(
            "P_D P_LR V_oe_sum",
            "Bending under the greatest load",
            "Below the balanced load, compression adds strength.",
        ),
        Relief("P_D", "Bending under the least load", "Dead load keeps the bars from yielding."),
        Relief("P_D", "Axial tension", "Dead load offsets the uplift from the beams."),
        Relief("P_D", "Shear strength", "Compression lets the concrete carry shear."),
        Relief("M_code_beams", "Bending *", "The same beams then have less overstrength."),
        Relief("M_code_beams", "Shear *", "The same beams then have less overstrength."),
        Relief(
            "M_i_beams", "Beam strength", "It is the strength of the beams, not a load on them."
        ),
        Relief("V_code", "Bending *", "The moment falls faster from the beam’s axis to its face."),
        Relief("d_b bars_b bars_h bar_count", "Shear *", "A weaker hinge brings less shear."),
        Relief(
            "d_b", "Confinement*", "Hoops round smaller bars in the same places hold less core."
        ),
        Relief("d_b bars_b", "Tie strength", "A tie has less bar to hold in place."),
        Relief(
            "h_b", AT_ITS_LIMIT, "A shallow beam only earns the column less relief at its face."
        ),
    ),
)
