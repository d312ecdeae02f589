"""A beam-column joint of a ductile frame, to NZS 3101:1982."""

from rcbook.core.topic import Topic
from rcbook.design.joints.seismic.calculation import METHOD, calculate
from rcbook.design.joints.seismic.inputs import SeismicJoint
from rcbook.design.joints.seismic.specimens import PRESETS
from rcbook.members.joint.reliefs import FRAME_JOINT

__all__ = ["SeismicJoint", "calculate"]

TOPIC = Topic(
    METHOD,
    "Will the joint stay whole while the beams beside it yield, and can its steel be placed?",
    SeismicJoint,
    calculate,
    PRESETS,
    reliefs=FRAME_JOINT,
)
