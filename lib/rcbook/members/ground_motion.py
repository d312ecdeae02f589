"""A ground motion and the oscillator that it shakes, for every topic that takes a record."""

from collections.abc import Iterator
from typing import Annotated, Any

from rcbook.core.equation import equation
from rcbook.core.errors import Problem
from rcbook.core.fields import Choice, Count, File, Number
from rcbook.core.inputs import Inputs
from rcbook.core.maths import Real, pi
from rcbook.core.sources import GIVEN, STATICS, Reference
from rcbook.core.working import Working
from rcbook.mechanics.dynamics import BUILT_IN, GRAVITY, Record, RecordError, read_record
from rcbook.mechanics.dynamics.records.reading import TIME_STEPS, UNITS
from rcbook.references import PARK_1986

ANALYSIS = Reference("Time history")()
GROUND = "Ground motion"
_FROM_FILE = "as_in_file"
_INPUT_TO_MEND = {
    "file": "record",
    "unit": "record_unit",
    "time_step": "record_step",
    "component": "component",
}


def _own_file(inputs: "GroundMotionInputs") -> bool:
    return inputs.record not in BUILT_IN


class GroundMotionInputs(Inputs):
    record: Annotated[
        str, File(GROUND, "Record: PEER AT2, GeoNet V2A or columns of text", built_in=BUILT_IN)
    ] = "el_centro"
    record_unit: Annotated[
        str,
        Choice(
            GROUND,
            "Unit of its accelerations",
            options={_FROM_FILE: "As the file says"} | {u: u.replace("2", "²") for u in UNITS},
            used=_own_file,
        ),
    ] = _FROM_FILE
    record_step: Annotated[
        float | None,
        Number(GROUND, "Its time step", "s", limits=TIME_STEPS, blank="from file", used=_own_file),
    ] = None
    component: Annotated[
        int, Count(GROUND, "Component of a V2A file", limits=(1, 3), used=_own_file)
    ] = 1
    scale: Annotated[
        float,
        Number(GROUND, "Factor on the accelerations", limits=(0.01, 1000), slider=(0.25, 3, 0.05)),
    ] = 1.0

    def recorded(self) -> Record:
        """The record before scaling. It is the same object while the file is unchanged."""
        if not _own_file(self):
            return read_record(self.record)
        unit = None if self.record_unit == _FROM_FILE else self.record_unit
        return read_record(self.record, unit, self.record_step, self.component)

    def ground_motion(self) -> Record:
        return self.recorded().scaled(self.scale)

    def conflicts(self) -> Iterator[Problem]:
        yield from super().conflicts()
        try:
            self.recorded()
        except RecordError as error:
            yield Problem(_INPUT_TO_MEND[error.mend], str(error))


def describe(work: Working[Any], record: Record) -> None:
    """Record what was read, so that a checker can hold it against the file."""
    work.note(f"{record.name}: {len(record.accelerations)} points at {record.dt:g} s.")
    work.value("a_g", "Peak ground acceleration, as scaled", record.peak / GRAVITY, "g", GIVEN)
    work.value("t_g", "Length of the record", record.duration, "s", GIVEN)
    if not 0.02 <= record.peak / GRAVITY <= 2.5:
        work.warn(
            "unusual-peak",
            f"The ground peaks at {record.peak / GRAVITY:.2g} g, which is unusual for design. "
            "Check `scale` and the record's unit.",
        )
    if record.name.lower().endswith((" up)", "-up)", " down)", " dwn)")):
        work.warn(
            "vertical-record", "This looks like a vertical component. It is applied sideways."
        )


@equation("Delta_y", "mm", STATICS)
def yield_displacement(C_y: Real, g: Real, T: Real) -> Real:
    """Displacement at yield."""
    return C_y * g * (T / (2 * pi)) ** 2


@equation("mu_d", "", PARK_1986("Eq. 1"))
def ductility_demand(Delta_u: Real, Delta_y: Real) -> Real:
    """Displacement ductility demanded."""
    return Delta_u / Delta_y
