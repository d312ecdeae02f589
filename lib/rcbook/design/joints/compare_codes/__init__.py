"""One beam-column joint under eight codes, from 1971 to 2019."""

from rcbook.core.topic import Topic
from rcbook.design.joints.compare_codes.calculation import METHOD, calculate
from rcbook.design.joints.compare_codes.inputs import ComparedJoint
from rcbook.design.joints.compare_codes.published import PRESETS
from rcbook.members.joint.candidates import candidates
from rcbook.members.joint.checks import FRAME_JOINT

__all__ = ["ComparedJoint", "calculate"]

TOPIC = Topic(
    METHOD,
    "What does each code ask of the same joint, and why do they disagree?",
    ComparedJoint,
    calculate,
    PRESETS,
    candidates=candidates,
    reliefs=FRAME_JOINT,
)
