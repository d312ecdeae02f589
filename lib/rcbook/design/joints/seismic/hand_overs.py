"""Opens a joint under ACI 318-19."""

from collections.abc import Iterator

from rcbook.core.topic import HandOver
from rcbook.design.joints.seismic.calculation import JointSheet
from rcbook.members.fields import OTHER_CODE

_OWN_SHEARS = (
    "ACI 318-19 takes the bars at 1.25 f_y, so the shears that were given are not carried."
)


def hand_overs(sheet: JointSheet) -> Iterator[HandOver]:
    values = sheet.inputs.in_use()
    given = [values.pop(name, None) for name in ("V_jh_given", "V_col")]
    note = f"{OTHER_CODE} {_OWN_SHEARS}" if given != [None, None] else OTHER_CODE
    yield HandOver("joints/aci318", values, note=note)
