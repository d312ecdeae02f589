"""The designed building, a record, and how the analysis is run and judged."""

from collections.abc import Iterator
from math import ceil
from typing import Annotated

from rcbook.core.errors import Problem
from rcbook.core.fields import Choice, Number
from rcbook.design.hybrid_frames.capacity_design import HybridDesign
from rcbook.mechanics.dynamics import Record
from rcbook.mechanics.dynamics.condensed import MOST_HINGES
from rcbook.mechanics.dynamics.shaking import MOST_STEPS
from rcbook.members.ground_motion import GroundMotionInputs

ANALYSIS, LIMITS = "Analysis", "Limits"
FREE_TIME = 5
"""Seconds for which the building is followed after the record ends."""


# fmt: off
class _Shaking(GroundMotionInputs):
    duration: Annotated[float | None, Number(
        ANALYSIS, "Length of record to use", "s", limits=(1, 600), blank="all",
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
        LIMITS, "Plastic rotation of an intended hinge", "rad", limits=(0.001, 0.1),
    )] = 0.015
    stray_rotation: Annotated[float, Number(
        LIMITS, "Plastic rotation anywhere else", "rad", limits=(0.0001, 0.02),
    )] = 0.001
    collapse_drift: Annotated[float, Number(
        LIMITS, "Storey drift taken as collapse", "%", limits=(1, 10),
    )] = 5
    # fmt: on

    def applied_motion(self) -> Record:
        """The part of the scaled record that is used, at the step of the analysis."""
        record, parts = self._used()
        return record.divided(parts)

    def _used(self) -> tuple[Record, int]:
        record = self.ground_motion()
        parts = ceil(record.dt / self.time_step - 1e-9)
        used = record.until(self.duration or record.duration)
        return (used if used.duration < record.duration else record.then_still(FREE_TIME)), parts

    def conflicts(self) -> Iterator[Problem]:
        if unreadable := list(super().conflicts()):
            yield from unreadable
            return
        record, parts = self._used()
        if (steps := parts * (len(record.accelerations) - 1)) > MOST_STEPS:
            yield Problem(
                "duration",
                f"{record.duration:g} s takes {steps} steps, and the limit is {MOST_STEPS}: "
                "use less of the record, or a longer time_step",
            )


class ShakenBuilding(HybridDesign, _Shaking):
    def conflicts(self) -> Iterator[Problem]:
        yield from HybridDesign.conflicts(self)
        yield from _Shaking.conflicts(self)
        if (hinges := 4 * self.storeys * (self.bays + 1)) > MOST_HINGES:
            yield Problem(
                "storeys",
                f"with {self.bays} bays they make {hinges} hinges, and the limit is {MOST_HINGES}",
            )
