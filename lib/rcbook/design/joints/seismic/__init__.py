"""A beam-column joint of a ductile frame, to NZS 3101:1982."""

from collections.abc import Iterator

from rcbook.core.topic import HandOver, Topic
from rcbook.design.joints.seismic.calculation import METHOD, JointSheet, calculate
from rcbook.design.joints.seismic.inputs import SeismicJoint
from rcbook.design.joints.seismic.specimens import PRESETS
from rcbook.members.fields import OTHER_CODE
from rcbook.members.joint.candidates import candidates
from rcbook.members.joint.checks import FRAME_JOINT

__all__ = ["SeismicJoint", "calculate"]

_OWN_SHEARS = (
    "ACI 318-19 takes the bars at 1.25 f_y, so the shears that were given are not carried."
)


def _under_aci_318(sheet: JointSheet) -> Iterator[HandOver]:
    values = sheet.inputs.in_use()
    given = [values.pop(name, None) for name in ("V_jh_given", "V_col")]
    note = f"{OTHER_CODE} {_OWN_SHEARS}" if given != [None, None] else OTHER_CODE
    yield HandOver("joints/aci318", values, note=note)


TOPIC = Topic(
    METHOD,
    "Will the joint stay whole while the beams beside it yield, and can its steel be placed?",
    SeismicJoint,
    calculate,
    PRESETS,
    candidates=candidates,
    reliefs=FRAME_JOINT,
    opens_in=(_under_aci_318,),
)
