"""An oscillator, and the frame that it stands for."""

from collections.abc import Iterator
from typing import Annotated

from rcbook.core.errors import Problem
from rcbook.core.fields import Choice, Number
from rcbook.members import fields as common
from rcbook.members.ground_motion import GroundMotionInputs

OSCILLATOR, FRAME = "Oscillator", "The frame it stands for"
MOST_CYCLES = 6000
"""Of the oscillator within the record. Each takes 40 steps."""


# fmt: off
class ShakenOscillator(GroundMotionInputs):
    period: Annotated[float, common.T_1(OSCILLATOR, "Elastic period", slider=(0.1, 4, 0.05))] = 1.0
    damping: Annotated[float, Number(
        OSCILLATOR, "Damping, as a fraction of critical", limits=(0, 0.5), valid=(0, 0.1),
    )] = 0.05
    C_y: Annotated[float, Number(
        OSCILLATOR, "Yield strength over weight", limits=(0.005, 5), slider=(0.02, 1, 0.01),
    )] = 0.12
    hardening: Annotated[float, Number(
        OSCILLATOR, "Stiffness after yield over that before", limits=(0, 0.5), valid=(0, 0.1),
    )] = 0
    mu: Annotated[float, Number(
        OSCILLATOR, "Displacement ductility available", limits=(1, 10), valid=(1, 6),
    )] = 4

    mechanism: Annotated[str, Choice(
        FRAME, "Where the frame hinges",
        options={"beam_sidesway": "In the beams", "column_sidesway": "In one storey's columns"},
    )] = "beam_sidesway"
    storeys: Annotated[int, common.storeys(FRAME, limits=(1, 40), slider=(1, 20, 1))] = 6
    storey_height: Annotated[float, common.storey_height(FRAME)] = 3500
    span: Annotated[float, common.span(FRAME, limits=(2000, 20_000))] = 7000
    h_b: Annotated[float, common.h_b(FRAME, limits=(200, 3000))] = 700
    h_c: Annotated[float, common.h_c(FRAME, limits=(200, 3000))] = 600
    l_p: Annotated[float, Number(FRAME, "Length of a hinge", "mm", limits=(50, 2000))] = 350
    phi_y: Annotated[float, Number(
        FRAME, "Yield curvature of a hinge", "1/m", limits=(0.0005, 0.05),
    )] = 0.004
    mu_phi: Annotated[float | None, Number(
        FRAME, "Curvature ductility of a hinge", limits=(1, 100), blank="3μ",
    )] = None
    # fmt: on

    def conflicts(self) -> Iterator[Problem]:
        unreadable = list(super().conflicts())
        yield from unreadable
        if not unreadable:
            duration = self.recorded().duration
            if duration > MOST_CYCLES / 10:
                yield Problem(
                    "record", f"lasts {duration:g} s, and the limit is {MOST_CYCLES / 10:g} s"
                )
            elif self.period < (least := duration / MOST_CYCLES):
                yield Problem("period", f"must be at least {least:.3g} s for a record this long")
        for length, depth in ("span", self.h_c), ("storey_height", self.h_b):
            if getattr(self, length) < (least := depth + 2 * self.l_p):
                yield Problem(length, f"must be at least {least:g} mm to hold a hinge at each end")
