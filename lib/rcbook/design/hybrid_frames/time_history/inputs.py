"""The designed building, its records, and how the analysis is run and judged."""

from collections.abc import Iterator
from dataclasses import replace
from math import ceil
from typing import Annotated

from rcbook.core.errors import Problem
from rcbook.core.fields import Choice, Field, File, Number
from rcbook.design.hybrid_frames.capacity_design import HybridDesign
from rcbook.mechanics.dynamics import Record, RecordError, read_record
from rcbook.mechanics.dynamics.condensed import MOST_HINGES
from rcbook.mechanics.dynamics.records.reading import NAMED, UNITS
from rcbook.mechanics.dynamics.shaking import MOST_STEPS
from rcbook.members.building.inputs import FrameKind
from rcbook.members.ground_motion import GROUND, GroundMotionInputs, why_refused

ANALYSIS, LIMITS = "Analysis", "Limits"
FREE_TIME = 5
"""Seconds for which the building is followed after the record ends."""
MOST_RECORDS = 11


def _further(number: int) -> File:
    """The form shows it once the one before has been chosen."""
    before = f"record_{number - 1}".removesuffix("_1")
    return File(
        GROUND, f"Record {number} of the suite", built_in=NAMED, blank="no further record",
        used=lambda inputs: bool(getattr(inputs, before) or getattr(inputs, f"record_{number}")),
    )  # fmt: skip


def _for_files(name: str) -> Field:
    """How to read the user's own files, which applies to all of them."""
    return replace(GroundMotionInputs.fields()[name], used=lambda inputs: bool(inputs.files()))


# fmt: off
class _Shaking(GroundMotionInputs):
    record_unit: Annotated[str, _for_files("record_unit")] = "as_in_file"
    record_step: Annotated[float | None, _for_files("record_step")] = None
    component: Annotated[int, _for_files("component")] = 1
    record_2: Annotated[str | None, _further(2)] = None
    record_3: Annotated[str | None, _further(3)] = None
    record_4: Annotated[str | None, _further(4)] = None
    record_5: Annotated[str | None, _further(5)] = None
    record_6: Annotated[str | None, _further(6)] = None
    record_7: Annotated[str | None, _further(7)] = None
    record_8: Annotated[str | None, _further(8)] = None
    record_9: Annotated[str | None, _further(9)] = None
    record_10: Annotated[str | None, _further(10)] = None
    record_11: Annotated[str | None, _further(11)] = None

    duration: Annotated[float | None, Number(
        ANALYSIS, "Length of each record to use", "s", limits=(1, 600), blank="all of it",
    )] = None
    time_step: Annotated[float, Number(
        ANALYSIS, "Longest time step", "s", limits=(0.001, 0.01), valid=(0.001, 0.005),
    )] = 0.005
    damping: Annotated[float, Number(
        ANALYSIS, "Damping in each mode, as a fraction of critical", limits=(0, 0.2),
        valid=(0, 0.05),
    )] = 0.05
    hardening: Annotated[float, Number(
        ANALYSIS, "Section stiffness after yield over that before", limits=(0.001, 0.2),
        valid=(0.001, 0.05),
    )] = 0.02
    hinge_strength: Annotated[str, Choice(
        ANALYSIS, "The intended hinges yield at",
        options={"ideal": "Ideal strength", "overstrength": "Overstrength"},
    )] = "ideal"

    rotation_limit: Annotated[float, Number(
        LIMITS, "Plastic rotation allowed in an intended hinge", "rad", limits=(0.001, 0.1),
        valid=(0.001, 0.03),
    )] = 0.015
    stray_rotation: Annotated[float, Number(
        LIMITS, "Plastic rotation allowed anywhere else", "rad", limits=(0.0001, 0.02),
        valid=(0.0001, 0.005),
    )] = 0.001
    collapse_drift: Annotated[float, Number(
        LIMITS, "Storey drift taken as collapse", "%", limits=(1, 10),
    )] = 5
    # fmt: on

    def _named(self) -> dict[str, str]:
        names = ["record", *(f"record_{number}" for number in range(2, MOST_RECORDS + 1))]
        return {name: value for name in names if (value := getattr(self, name))}

    def _read(self, source: str) -> Record:
        if source in NAMED:
            return read_record(source)
        unit = self.record_unit if self.record_unit in UNITS else None
        return read_record(source, unit, self.record_step, self.component)

    def records(self) -> list[Record]:
        """Before scaling."""
        return [self._read(source) for source in self._named().values()]

    def applied(self, record: Record) -> Record:
        """The part of a record that is used, at the step of the analysis."""
        used, parts = self._used(record)
        return used.divided(parts)

    def steps(self, record: Record) -> int:
        used, parts = self._used(record)
        return parts * (len(used.accelerations) - 1)

    def _used(self, record: Record) -> tuple[Record, int]:
        parts = ceil(record.dt / self.time_step - 1e-9)
        used = record.until(self.duration or record.duration)
        return (used if used.duration < record.duration else record.then_still(FREE_TIME)), parts

    def conflicts(self) -> Iterator[Problem]:
        if unreadable := list(super().conflicts()):
            yield from unreadable
            return
        seen: dict[bytes, str] = {}
        for name, source in self._named().items():
            try:
                record = self._read(source)
            except RecordError as error:
                yield Problem(name, why_refused(source, error))
                continue
            if (first := seen.setdefault(record.accelerations.tobytes(), name)) != name:
                yield Problem(name, f"is the same motion as {first}")
            elif (steps := self.steps(record)) > MOST_STEPS:
                yield Problem(
                    "duration",
                    f"{record.name} takes {steps} steps, and the limit is {MOST_STEPS}: "
                    "use less of the record, or a longer time_step",
                )


class ShakenBuilding(HybridDesign, _Shaking):
    @property
    def modelled_frames(self) -> list[FrameKind]:
        """In a model that would be too large, the end frames are taken as inner ones."""
        kinds = self.frame_kinds
        fits = self._hinges(len(kinds)) <= MOST_HINGES
        return kinds if fits else [kinds[0]._replace(copies=self.frames)]

    def _hinges(self, frames: int) -> int:
        return 2 * self.n_storeys * (frames * (2 * self.n_bays + 1) + len(self.wall_kinds))

    def conflicts(self) -> Iterator[Problem]:
        if problems := [*HybridDesign.conflicts(self), *_Shaking.conflicts(self)]:
            yield from dict.fromkeys(problems)
        elif (hinges := self._hinges(1)) > MOST_HINGES:
            yield Problem(
                "storey_table" if self.storey_table else "storeys",
                f"with {self.n_bays} bays they make {hinges} hinges; the limit is {MOST_HINGES}",
            )
