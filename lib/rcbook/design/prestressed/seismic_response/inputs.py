"""A frame that sways as one mass, the loops of its hinges, and the earthquake."""

from collections.abc import Iterator
from math import ceil
from typing import Annotated

from rcbook.codes.nzs3101_1982.beams.prestressed import LEAST_ENERGY
from rcbook.core.errors import Problem
from rcbook.core.fields import Choice, Number
from rcbook.members import fields as common
from rcbook.members.ground_motion import GroundMotionInputs

FRAME, LOOPS, LIMITS, SWEEP = "Frame", "Loops", "Limits", "Range of periods"
KINDS = {
    "reinforced": "Reinforced",
    "partial": "Partially prestressed",
    "prestressed": "Prestressed",
}
STEPS_A_CYCLE = 40
QUIET_CYCLES = 10
"""Of free vibration after the record, in which a frame may still reach its peak."""
_MOST_STEPS = 100_000
_PERIOD = (0.1, 6)


# fmt: off
class PrestressedFrame(GroundMotionInputs):
    """Its reinforced and prestressed twins have the same strength, stiffness and damping."""

    kind: Annotated[str, Choice(FRAME, "Hinges", options=KINDS, wide=True)] = "prestressed"
    period: Annotated[float, Number(
        FRAME, "Period", "s", limits=_PERIOD, slider=(0.2, 2.5, 0.05),
    )] = 0.7
    damping: Annotated[float, Number(
        FRAME, "Viscous damping, as a share of critical", limits=(0, 0.3), valid=(0, 0.1),
    )] = 0.05
    h_e: Annotated[float, Number(
        FRAME, "Height of the mass", "mm", limits=(1000, 100_000),
    )] = 7000
    C_y: Annotated[float, Number(
        FRAME, "Ideal strength, as a share of the weight", limits=(0.01, 3),
        slider=(0.05, 0.6, 0.01),
    )] = 0.22
    C_d: Annotated[float, Number(
        FRAME, "Design load of a reinforced frame, over the weight", limits=(0.01, 3),
    )] = 0.15

    k_E: Annotated[float, Number(
        LOOPS, "Energy of a prestressed loop, over a reinforced one’s", limits=(0, 1),
        slider=(0, 1, 0.05),
    )] = LEAST_ENERGY
    k_s: Annotated[float, Number(
        LOOPS, "Bars’ share of a partially prestressed hinge’s strength", limits=(0, 1),
        slider=(0, 1, 0.05),
    )] = 0.4
    loop: Annotated[str, Choice(
        LOOPS, "Reinforced loop",
        options={"degrading": "Softens (Clough)", "elasto_plastic": "Elastic-plastic"},
    )] = "degrading"

    mu: Annotated[float, common.mu(LIMITS, "Displacement ductility available", valid=(1, 6))] = 4
    drift_limit: Annotated[float, Number(
        LIMITS, "Greatest drift allowed", "%", limits=(0.1, 5),
    )] = 2

    R: Annotated[float, Number(
        SWEEP, "Elastic demand over strength", limits=(1, 10), slider=(1, 8, 0.5),
    )] = 4
    T_min: Annotated[float, Number(SWEEP, "Shortest period", "s", limits=_PERIOD)] = 0.3
    T_max: Annotated[float, Number(SWEEP, "Longest period", "s", limits=_PERIOD)] = 2.0
    # fmt: on

    def conflicts(self) -> Iterator[Problem]:
        unread = list(super().conflicts())
        yield from unread
        if self.T_max <= self.T_min:
            yield Problem("T_max", f"must exceed T_min, {self.T_min:g} s, not {self.T_max:g} s")
        if unread:
            return
        record = self.recorded()
        for name, period in ("period", self.period), ("T_min", self.T_min):
            points = round((record.duration + QUIET_CYCLES * period) / record.dt)
            steps = points * ceil(STEPS_A_CYCLE * record.dt / period - 1e-9)
            if steps > _MOST_STEPS:
                yield Problem(
                    name,
                    f"{period:g} s needs {steps} steps of this record, and the limit is "
                    f"{_MOST_STEPS}: change the period, or give a record of fewer points",
                )
