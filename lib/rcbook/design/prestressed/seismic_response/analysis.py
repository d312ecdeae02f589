"""The three kinds of hinge, cycled slowly and shaken. Results are in the order of KINDS."""

from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from rcbook.codes.nzs3101_1982.beams.prestressed import LOAD_FACTOR, partial_energy
from rcbook.core.equation import remembered
from rcbook.design.prestressed.seismic_response.inputs import (
    QUIET_CYCLES,
    STEPS_A_CYCLE,
    PrestressedFrame,
)
from rcbook.mechanics.dynamics import (
    ELASTO_PLASTIC,
    GRAVITY,
    Hysteresis,
    Oscillation,
    Record,
    oscillate,
    response_spectrum,
    trace_loop,
)
from rcbook.mechanics.dynamics.prestressed_loops import Recentring, peak_oriented

PERIODS = 18
_LOOP_POINTS = 200


@dataclass(frozen=True)
class Hinges:
    reinforced: Hysteresis
    shares: tuple[float, float, float]
    """The energy of each kind's loop, over the reinforced one's."""


@dataclass(frozen=True, eq=False)
class Loop:
    """From rest through two cycles, as shares of yield. `energy` is the second cycle's."""

    x: NDArray[np.float64]
    force: NDArray[np.float64]
    energy: float


@dataclass(frozen=True, eq=False)
class Sweep:
    """Peak displacements under one record: a row for each kind, then the stronger prestressed."""

    name: str
    periods: NDArray[np.float64]
    peaks: NDArray[np.float64]

    @property
    def ratios(self) -> NDArray[np.float64]:
        """Of the other three rows to the reinforced."""
        return np.asarray(self.peaks[1:] / self.peaks[0])


def hinges(frame: PrestressedFrame) -> Hinges:
    rule = peak_oriented if frame.loop == "degrading" else ELASTO_PLASTIC
    return Hinges(rule, (1.0, float(partial_energy(frame.k_E, frame.k_s)), frame.k_E))


@remembered
def loops(kinds: Hinges, mu: float) -> list[Loop]:
    turns = (0, mu, -mu, mu, -mu, mu)
    legs = [np.linspace(start, end, _LOOP_POINTS + 1)[1:] for start, end in pairwise(turns)]
    x, last = np.concatenate([[0.0], *legs]), slice(-2 * _LOOP_POINTS - 1, None)
    traced = (trace_loop(Recentring(kinds.reinforced, share), x) for share in kinds.shares)
    return [Loop(x, force, round(float(np.trapezoid(force[last], x[last])), 9)) for force in traced]


def shake(frame: PrestressedFrame) -> Oscillation:
    record, kinds = frame.ground_motion(), hinges(frame)
    quiet = np.zeros(round(QUIET_CYCLES * frame.period / record.dt))
    return oscillate(
        replace(record, accelerations=np.append(record.accelerations, quiet)),
        [frame.period] * 3,
        frame.C_y * GRAVITY,
        frame.damping,
        Recentring(kinds.reinforced, kinds.shares),
        keep=True,
        steps_a_cycle=STEPS_A_CYCLE,
    )


@remembered
def sweep(
    record: Record, kinds: Hinges, T_range: tuple[float, float], damping: float, R: float
) -> Sweep:
    """Each frame is 1/R as strong as this record would need it to be to stay elastic."""
    periods = np.linspace(*T_range, PERIODS)
    strengths = response_spectrum(record, periods, damping).S_a / R
    found = oscillate(
        record,
        np.tile(periods, 4),
        np.outer((1, 1, 1, LOAD_FACTOR), strengths).ravel(),
        damping,
        Recentring(kinds.reinforced, np.repeat((*kinds.shares, kinds.shares[-1]), PERIODS)),
        steps_a_cycle=STEPS_A_CYCLE,
    )
    return Sweep(record.name, periods, found.peak.reshape(4, PERIODS))
