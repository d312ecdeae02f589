"""A ground motion and the oscillator that it shakes, for every topic that takes a record."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any

import numpy as np

from rcbook.core.access import Access, access_to
from rcbook.core.equation import equation
from rcbook.core.errors import Problem
from rcbook.core.fields import Choice, Count, File, Number
from rcbook.core.inputs import Inputs
from rcbook.core.maths import Real, pi
from rcbook.core.sources import GEOMETRY, GIVEN, STATICS, Reference
from rcbook.core.working import Working
from rcbook.mechanics.dynamics import GRAVITY, Record, RecordError, read_record
from rcbook.mechanics.dynamics.records.reading import NAMED, TIME_STEPS, UNITS
from rcbook.references import PARK_1986

ANALYSIS = Reference("Time history")()
GROUND = "Ground motion"
LEAST_STEPS_A_PERIOD = 10
_FROM_FILE = "as_in_file"
_INPUT_TO_MEND = {
    "file": "record",
    "unit": "record_unit",
    "time_step": "record_step",
    "component": "component",
}


def _own_file(inputs: "GroundMotionInputs") -> bool:
    return inputs.record not in NAMED


class GroundMotionInputs(Inputs):
    record: Annotated[
        str, File(GROUND, "Record: PEER, GeoNet, ESM, CSMIP, K-NET or text", built_in=NAMED)
    ] = "el_centro"
    record_unit: Annotated[
        str,
        Choice(
            GROUND,
            "Unit of the record",
            options={_FROM_FILE: "As the file says"} | {u: u.replace("2", "²") for u in UNITS},
            used=_own_file,
        ),
    ] = _FROM_FILE
    record_step: Annotated[
        float | None,
        Number(
            GROUND,
            "Time step of the record",
            "s",
            limits=TIME_STEPS,
            blank="from file",
            used=_own_file,
        ),
    ] = None
    component: Annotated[
        int, Count(GROUND, "Component, if the file has several", limits=(1, 99), used=_own_file)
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
            yield Problem(_INPUT_TO_MEND[error.mend], why_refused(self.record, error))


def why_refused(source: str, error: RecordError) -> str:
    """The reason, unless it may quote a file that a link has named."""
    if source in NAMED or access_to(Path(source)) is Access.FULL:
        return str(error)
    wanted = error.mend.replace("_", " ")
    hint = "" if wanted == "file" else f": check its {wanted}"
    return f"the file cannot be read as a record{hint}. Upload it to be told why"


def describe(work: Working[Any], record: Record, period: float) -> None:
    """Record what was read, so that a checker can hold it against the file, and warn about it."""
    read_as = f" Read as {record.read_as}." if record.read_as else ""
    work.note(f"{record.name}: {len(record.accelerations)} points at {record.dt:g} s.{read_as}")
    work.value("a_g", "Peak ground acceleration, as scaled", record.peak / GRAVITY, "g", GIVEN)
    work.value("t_g", "Length of the record", record.duration, "s", GIVEN)
    warn_about(work, record, period)


def ends_early(record: Record) -> bool:
    """Whether its last second still reaches half its peak."""
    return bool(np.abs(record.accelerations[-round(1 / record.dt) :]).max() > record.peak / 2)


def warn_about(work: Working[Any], record: Record, period: float) -> None:
    """The warnings of every topic that takes a record. `period` is the shortest that matters."""
    a, name = record.accelerations, record.name
    if not 0.02 <= record.peak / GRAVITY <= 2.5:
        work.warn(
            "unusual-peak",
            f"{name} peaks at {record.peak / GRAVITY:.2g} g, which is unusual for design. "
            "Check the record's unit and the factor on it.",
        )
    if record.vertical:
        work.warn("vertical-record", f"{name} looks like a vertical component, applied sideways.")
    if (steps := period / record.dt) < LEAST_STEPS_A_PERIOD - 1e-9:
        work.warn(
            "coarse-record",
            f"{name} has only {steps:.2g} steps in a period of {period:.3g} s. With fewer than "
            f"{LEAST_STEPS_A_PERIOD}, the response comes out too low.",
        )
    if abs(a.mean()) > 0.5 * np.sqrt(np.mean(a**2)):
        work.warn(
            "one-sided-record",
            f"The accelerations of {name} lie mostly on one side of zero, as an earthquake's do "
            "not. Check that they are accelerations, and that their baseline is corrected.",
        )
    if ends_early(record):
        work.warn(
            "record-ends-early",
            f"{name} ends while the ground is still shaking hard. Check that the record is whole.",
        )


@equation("Delta_y", "mm", STATICS)
def yield_displacement(C_y: Real, g: Real, T: Real) -> Real:
    """Displacement at yield."""
    return C_y * g * (T / (2 * pi)) ** 2


@equation("mu_d", "", PARK_1986("Eq. 1"))
def ductility_demand(Delta_u: Real, Delta_y: Real) -> Real:
    """Displacement ductility demanded."""
    return Delta_u / Delta_y


@equation("theta", "%", GEOMETRY)
def even_drift(Delta_u: Real, h_e: Real) -> Real:
    """Storey drift, when all the storeys share the sway."""
    return Delta_u / h_e


def warn_of_p_delta(work: Working[Any], share: float) -> None:
    """An oscillator feels no gravity, which would take this share of its strength at the peak."""
    if share > 0.1:
        work.warn(
            "p-delta",
            f"At the peak, P–Δ would take {share:.0%} of the strength. It is left out, so the "
            "displacement may be too small.",
        )
