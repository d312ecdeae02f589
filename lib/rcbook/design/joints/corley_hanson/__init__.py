"""A beam-column joint by Corley and Hanson's procedure, which rests on ACI 318-63."""

from rcbook.core.fields import Value
from rcbook.core.topic import Preset, Topic
from rcbook.design.joints.corley_hanson.calculation import METHOD, calculate
from rcbook.design.joints.corley_hanson.inputs import CorleyHansonJoint
from rcbook.members.joint.checks import SHEAR

__all__ = ["CorleyHansonJoint", "calculate"]

# fmt: off
_EDGE_JOINT: dict[str, Value] = {
    "b_c": 381, "h_c": 381, "d_c": 323.85, "core_side": 330.2, "b_w": 304.8, "h_b": 508,
    "top_bars": "4-#9", "bottom_bars": "2-#9", "face_bars": "3-#11", "side_bars": "1-#11",
    "hoop_sets": 5, "hoop_legs": "4-#4", "hoop_side": 165.1,
    "f_c": 34.474, "f_y": 275.79, "f_yh": 275.79, "P_e": 2846.9, "V_col": 160.14, "M_col": 203.37,
}
# fmt: on

TOPIC = Topic(
    METHOD,
    "How many hoops does a joint need for shear and for confinement, and are its bars anchored?",
    CorleyHansonJoint,
    calculate,
    (
        Preset(
            "The paper’s edge joint",
            _EDGE_JOINT,
            "A 15 in column and 12 × 20 in beams, with the printed effective depth, core and hoop "
            "side.",
        ),
    ),
    reliefs=SHEAR,
)
