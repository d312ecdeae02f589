"""The three kinds of hinge cycled slowly, shaken at one period and at many, and the design load."""

from dataclasses import dataclass, replace
from itertools import pairwise
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from rcbook.codes.nzs3101_1982.beams import prestressed as provisions
from rcbook.codes.nzs3101_1982.beams.provisions import PHI_FLEXURE
from rcbook.core.entries import Cell, Table
from rcbook.core.equation import equation, remembered
from rcbook.core.maths import Real, pi
from rcbook.core.sheet import Method, Sheet
from rcbook.core.sources import ASSUMPTION, STATICS
from rcbook.core.topic import Progress
from rcbook.core.working import Working
from rcbook.design.prestressed.seismic_response.inputs import (
    KINDS,
    QUIET_CYCLES,
    STEPS_A_CYCLE,
    PrestressedFrame,
)
from rcbook.mechanics.dynamics import (
    BUILT_IN,
    ELASTO_PLASTIC,
    GRAVITY,
    Hysteresis,
    Oscillation,
    Record,
    oscillate,
    read_record,
    response_spectrum,
    trace_loop,
)
from rcbook.mechanics.dynamics.prestressed_loops import Recentring, peak_oriented
from rcbook.members.ground_motion import (
    ANALYSIS,
    describe,
    ductility_demand,
    even_drift,
    warn_of_p_delta,
    yield_displacement,
)
from rcbook.references import PARK_1986, PARK_PRECAST_1986

PERIODS = 18
_LOOP_POINTS = 200


@dataclass(frozen=True)
class Hinges:
    reinforced: Hysteresis
    shares: tuple[float, float, float]
    """The energy of each kind's loop over the reinforced one's, in the order of KINDS."""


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
    return Hinges(rule, (1.0, float(provisions.partial_energy(frame.k_E, frame.k_s)), frame.k_E))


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
        np.outer((1, 1, 1, provisions.LOAD_FACTOR), strengths).ravel(),
        damping,
        Recentring(kinds.reinforced, np.repeat((*kinds.shares, kinds.shares[-1]), PERIODS)),
        steps_a_cycle=STEPS_A_CYCLE,
    )
    return Sweep(record.name, periods, found.peak.reshape(4, PERIODS))


@equation("C_dep", "", PARK_1986("§4.3.4"))
def dependable_strength(phi: Real, C_y: Real) -> Real:
    """Dependable strength, as a share of the weight."""
    return phi * C_y


@equation("xi", "%", STATICS)
def equivalent_damping(E: Real, mu: Real) -> Real:
    """Viscous damping that would dissipate as much."""
    return E / (2 * pi * mu)


METHOD = Method(
    "Earthquake response of a prestressed frame",
    "Time-history analysis, with the design load of NZS 4203:1984",
    not_checked=(
        "Other earthquakes. The verdict is for the one record chosen, and design needs several.",
        "That the hinges have the ductility given: see the prestressed section.",
        "P–Δ, loss of strength, higher modes and torsion.",
        "The drift of the worst storey, which exceeds the mean drift found here.",
    ),
)
_SOURCE = PARK_PRECAST_1986("§2.2.2")
_SUFFIXES = ("rc", "partial", "pc")

Work: TypeAlias = Working[PrestressedFrame]


@dataclass(frozen=True)
class Detail:
    loops: list[Loop]
    shaken: Oscillation
    sweeps: list[Sweep]
    """The chosen record's comes first."""


ResponseSheet: TypeAlias = Sheet[PrestressedFrame, Detail]


def calculate(frame: PrestressedFrame, progress: Progress = lambda _: None) -> ResponseSheet:
    """Check one frame under one record, and compare the three kinds under all the records."""
    work = Working(METHOD, frame)
    detail = Detail(_loops(work), _response(work), _periods(work, progress))
    _design_load(work)
    return work.sheet(detail)


def _design_load(work: Work) -> None:
    frame = work.inputs
    work.part("load", "Design load")
    factor = 1 if frame.kind == "reinforced" else provisions.LOAD_FACTOR
    source = ASSUMPTION if frame.kind == "partial" else _SOURCE
    if frame.kind == "partial":
        work.assume("The paper gives no factor for partial prestress, so the whole 25% is added.")
    k_p = work.value("k_p", "Factor on the load of a reinforced frame", factor, "", source)
    C_req = work.step(provisions.design_load, k_p, frame.C_d)
    C_dep = work.step(dependable_strength, PHI_FLEXURE, frame.C_y)
    label = "Strength against the design load"
    work.check("Design load", "C_req ≤ C_dep", C_req, C_dep, "", _SOURCE, label=label)


def _loops(work: Work) -> list[Loop]:
    frame = work.inputs
    work.part("loops", "Loops and their energy")
    work.assume(
        "The shapes of the loops are ours. All have one elastic-plastic envelope. A prestressed "
        "hinge is a reinforced one of k_E times the strength, beside a spring that has the rest "
        "and dissipates nothing. A partially prestressed hinge is a blend of the two."
    )
    work.step(provisions.partial_energy, frame.k_E, frame.k_s)
    if frame.kind != "reinforced" and frame.k_E > provisions.LEAST_ENERGY:
        work.warn(
            "loop-fatter-than-source",
            f"k_E is {frame.k_E:g}, but a prestressed hinge may dissipate as little as "
            f"{provisions.LEAST_ENERGY:g} of what a reinforced one does.",
        )
    traced = loops(hinges(frame), frame.mu)
    for suffix, label, loop in zip(_SUFFIXES, KINDS.values(), traced, strict=True):
        meaning = f"{label}: area of a loop at ±μ, over yield force times Delta_y"
        E = work.value(f"E_{suffix}", meaning, loop.energy, "", STATICS)
        work.step(equivalent_damping.named(f"xi_{suffix}", E=f"E_{suffix}"), E, frame.mu)
    return traced


def _response(work: Work) -> Oscillation:
    frame, found = work.inputs, shake(work.inputs)
    own, record = list(KINDS).index(frame.kind), frame.ground_motion()
    work.part("response", f"This frame under {record.name}")
    work.assume(
        "The frame is one mass on one spring, with a constant dashpot. The ductility available "
        "and the drift allowed are yours to give: the paper has neither."
    )
    describe(work, record, frame.period)
    Delta_y = work.step(yield_displacement, frame.C_y, GRAVITY, frame.period)
    Delta_u = work.value("Delta_u", "Peak displacement", found.peak[own], "mm", ANALYSIS)
    mu_Delta = work.step(ductility_demand.named("mu_Delta"), Delta_u, Delta_y)
    label = "Displacement ductility under the record"
    work.check("Ductility", "mu_Delta ≤ μ", mu_Delta, frame.mu, "", label=label)
    theta = work.step(even_drift.named("theta", "Peak drift"), Delta_u, frame.h_e)
    limit = frame.drift_limit / 100
    work.check("Drift", "θ ≤ `drift_limit`", theta, limit, "%", label="Peak drift under the record")
    condition = "θ / C_y ≤ 0.3, beyond which an analysis without P–Δ cannot be trusted"
    label = "Share of the strength that P–Δ would take"
    work.check("P–Δ", condition, theta / frame.C_y, 0.3, "", label=label)
    warn_of_p_delta(work, theta / frame.C_y)
    last_cycles = found.times > found.times[-1] - 2 * frame.period
    left = np.abs(found.displacements[last_cycles].mean(axis=0))
    cells = found.peak.round(1), found.ductility.round(2), (found.peak / found.peak[0]).round(2)
    numbers = np.column_stack([*cells, left.round(1)]).tolist()
    rows: list[list[Cell]] = [
        [label, *row] for label, row in zip(KINDS.values(), numbers, strict=True)
    ]
    columns = ["Hinges", "Peak, mm", "Ductility", "Over reinforced", "Left at the end, mm"]
    work.table(Table("The same frame with each kind of hinge", columns, rows))
    return found


def _periods(work: Work, progress: Progress) -> list[Sweep]:
    frame = work.inputs
    work.part("periods", "Over a range of periods")
    work.assume(
        f"At each of {PERIODS} periods the strength is the elastic demand over R. "
        "The paper’s frames were designed to a code, for El Centro and for synthetic records."
    )
    records = [frame.recorded(), *(read_record(name) for name in BUILT_IN if name != frame.record)]
    sweeps = []
    for done, record in enumerate(records, 1):
        progress(done / (len(records) + 1))
        T_range = frame.T_min, frame.T_max
        sweeps.append(sweep(record, hinges(frame), T_range, frame.damping, frame.R))
    # Strength follows the record, so displacements are in proportion to its scale.
    sweeps[0] = replace(sweeps[0], peaks=frame.scale * sweeps[0].peaks)
    every = np.concatenate([each.ratios for each in sweeps], axis=1)
    means = {
        "r_partial": "Partially prestressed over reinforced peak displacement, on average",
        "r_pc": "Prestressed over reinforced peak displacement, on average",
        "r_pc_125": "Prestressed and 25% stronger, over reinforced peak displacement, on average",
    }
    for (name, meaning), ratios in zip(means.items(), every, strict=True):
        work.value(name, meaning, ratios.mean(), "", ANALYSIS)
    meaning = "The paper’s average for prestressed frames"
    work.value("r_paper", meaning, provisions.EXTRA_DISPLACEMENT, "", _SOURCE)
    rows: list[list[Cell]] = [
        [
            name,
            *np.round(ratios.mean(axis=1), 2).tolist(),
            f"{ratios[1].min():.2f}–{ratios[1].max():.2f}",
        ]
        for name, ratios in [*((each.name, each.ratios) for each in sweeps), ("All", every)]
    ]
    columns = ["Record", "Partial", "Prestressed", "25% stronger", "Range, prestressed"]
    work.table(Table("Mean peak displacement over that of a reinforced frame", columns, rows))
    progress(1)
    return sweeps
