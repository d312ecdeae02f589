"""One oscillator under a record, elastic and then yielding."""

from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from rcbook.codes import nzs1170_5
from rcbook.codes.ductility import curvature_ductility_needed
from rcbook.core.equation import equation, remembered
from rcbook.core.maths import Real, maximum, pi
from rcbook.core.sheet import Method, Sheet
from rcbook.core.sources import GEOMETRY, GIVEN, STATICS
from rcbook.core.working import Working
from rcbook.design.dynamics.response_spectrum.inputs import ShakenOscillator
from rcbook.mechanics._numbers import Array
from rcbook.mechanics.dynamics import (
    GRAVITY,
    Bilinear,
    Oscillation,
    Record,
    Spectrum,
    elastic_history,
    oscillate,
    response_spectrum,
)
from rcbook.members.ground_motion import (
    ANALYSIS,
    describe,
    ductility_demand,
    ends_early,
    even_drift,
    warn_of_p_delta,
    yield_displacement,
)
from rcbook.references import NZS_1170_5, PARK_1986

METHOD = Method(
    "Response spectrum and ductility demand",
    "Park 1986, section 2",
    not_checked=(
        "Any other earthquake. One record is one sample, and is not a design spectrum.",
        "How much P–Δ, pinching and loss of strength or stiffness add to the displacement.",
        "Higher modes, torsion, and whether the period and strength suit the frame described.",
        "That the frame forms the mechanism chosen, and that its hinges have the ductility given.",
    ),
)
STRENGTH_RATIOS = (2, 4, 8)
_RULE_MARGIN = 1.2
# Yield curvature times depth is about twice the bars' yield strain, so well under this.
_MOST_YIELD_STRAIN = 0.008
# A spring still yielding after so many periods of free motion is far past any ductility allowed.
_FREE_PERIODS = 2

Work: TypeAlias = Working[ShakenOscillator]


@dataclass(frozen=True)
class Detail:
    elastic: tuple[Array, Array]
    yielding: Oscillation


OscillatorSheet: TypeAlias = Sheet[ShakenOscillator, Detail]


@equation("S_v", "mm/s", STATICS)
def pseudo_velocity(S_d: Real, T: Real) -> Real:
    """Pseudo-velocity."""
    return 2 * pi / T * S_d


@equation("S_a", "g", STATICS)
def pseudo_acceleration(S_d: Real, T: Real, g: Real) -> Real:
    """Pseudo-acceleration: the strength, over the weight, that would stay elastic."""
    return (2 * pi / T) ** 2 * S_d / g


@equation("R", "", STATICS)
def strength_ratio(S_a: Real, C_y: Real) -> Real:
    """Elastic demand over the strength."""
    return S_a / C_y


@equation("C_mu", "", PARK_1986("§2.1"))
def displacement_ratio(Delta_u: Real, S_d: Real) -> Real:
    """Yielding over elastic displacement, which the equal-displacement rule takes as 1."""
    return Delta_u / S_d


@equation("Delta_p", "mm", GEOMETRY)
def plastic_displacement(Delta_u: Real, Delta_y: Real) -> Real:
    """Displacement that the hinges must supply."""
    return maximum(Delta_u - Delta_y, 0)


@equation("h_e", "m", STATICS)
def resultant_height(n: Real, h_s: Real) -> Real:
    """Height of the resultant of floor forces that grow with height."""
    return (2 * n + 1) / 3 * h_s


@equation("theta_pb", "rad", GEOMETRY)
def beam_sidesway(Delta_p: Real, h_e: Real, L: Real, h_c: Real, l_p: Real) -> Real:
    """Rotation of a beam hinge, when all the storeys sway."""
    return Delta_p / h_e * L / (L - h_c - l_p)


@equation("theta_pc", "rad", GEOMETRY)
def column_sidesway(Delta_p: Real, h_s: Real, h_b: Real, l_p: Real) -> Real:
    """Rotation of a column hinge, when one storey sways."""
    return Delta_p / (h_s - h_b - l_p)


@equation("mu_phi_d", "", GEOMETRY)
def curvature_demand(theta_p: Real, l_p: Real, phi_y: Real) -> Real:
    """Curvature ductility demanded."""
    return 1 + theta_p / (l_p * phi_y)


@equation("theta", "%", GEOMETRY)
def soft_storey_drift(Delta_u: Real, Delta_p: Real, h_e: Real, h_s: Real) -> Real:
    """Drift of the storey whose columns hinge."""
    return (Delta_u - Delta_p) / h_e + Delta_p / h_s


@equation("theta_s", "", STATICS)
def stability(theta: Real, C_y: Real) -> Real:
    """Share of the strength that P–Δ takes at the peak."""
    return theta / C_y


def calculate(inputs: ShakenOscillator) -> OscillatorSheet:
    work, record = Working(METHOD, inputs), inputs.ground_motion()
    work.part("record", "The ground motion")
    describe(work, record, inputs.period)
    followed = record.then_still(_FREE_PERIODS * inputs.period)
    times, elastic = elastic_history(followed, inputs.period, inputs.damping)
    _elastic(work, float(np.abs(elastic).max()))
    strength, spring = inputs.C_y * GRAVITY, Bilinear(inputs.hardening)
    yielding = oscillate(followed, inputs.period, strength, inputs.damping, spring, keep=True)
    _yielding(work, yielding)
    _equal_displacement(work)
    _mechanisms(work)
    _stability(work)
    peaks = times[np.abs(elastic).argmax()], yielding.times[np.abs(yielding.displacements).argmax()]
    if max(peaks) > record.duration - inputs.period and not ends_early(record):
        work.warn(
            "record-ends-early",
            "The response peaks near or after the record's end. Check that the record is whole.",
        )
    return work.sheet(Detail((times, elastic), yielding))


def _elastic(work: Work, S_d: float) -> None:
    work.part("spectrum", "Elastic response")
    work.value("S_d", "Peak elastic displacement, relative to the ground", S_d, "mm", ANALYSIS)
    work.note(
        "Solved exactly for a record that is straight between its points. Both oscillators are "
        "followed for two periods after it ends."
    )
    work.step(pseudo_velocity, S_d, work.inputs.period)
    work.step(pseudo_acceleration, S_d, work.inputs.period, GRAVITY)


def _yielding(work: Work, found: Oscillation) -> None:
    inputs = work.inputs
    work.part("ductility", "Ductility demand")
    work.assume(
        "The spring is bilinear and unloads at its first stiffness. Damping stays as it was "
        "before yield."
    )
    work.steps(strength_ratio)
    Delta_y = work.step(yield_displacement, inputs.C_y, GRAVITY, inputs.period)
    meaning = "Peak displacement of the yielding oscillator"
    Delta_u = work.value("Delta_u", meaning, found.peak[0], "mm", ANALYSIS)
    offset = abs(found.last[0] - found.forces[-1, 0] * Delta_y / (inputs.C_y * GRAVITY))
    work.value("Delta_r", "Displacement that remains after the earthquake", offset, "mm", ANALYSIS)
    mu_d = work.step(ductility_demand, Delta_u, Delta_y)
    work.check("Displacement ductility", "mu_d ≤ μ", mu_d, inputs.mu, "", PARK_1986("§2.1"))


def _equal_displacement(work: Work) -> None:
    work.part("equal_displacement", "The equal-displacement rule")
    ratio = work.step(displacement_ratio, work["Delta_u"], work["S_d"])
    if ratio > _RULE_MARGIN:
        work.warn(
            "equal-displacement-unsafe",
            f"The yielding oscillator moves {ratio:.2f} times as far as the elastic one, so the "
            "equal-displacement rule would understate its demand.",
        )


def _mechanisms(work: Work) -> None:
    f = work.inputs
    work.part("mechanisms", "Beam sidesway and column sidesway")
    work.assume(
        "The oscillator moves as the frame does at the resultant of its floor forces. All the "
        "hinges of a mechanism yield together, with the same length l_p and yield curvature phi_y."
    )
    Delta_p = work.step(plastic_displacement, work["Delta_u"], work["Delta_y"])
    h_e = work.step(resultant_height, f.storeys, f.storey_height)
    work.step(beam_sidesway, Delta_p, h_e, f.span, f.h_c, f.l_p)
    work.step(column_sidesway, Delta_p, f.storey_height, f.h_b, f.l_p)
    for key, member in ("b", "beam"), ("c", "column"):
        meaning = f"Curvature ductility demanded of a {member} hinge"
        work.steps(curvature_demand.named(f"mu_phi_{key}", meaning, theta_p=f"theta_p{key}"))
    if f.mu_phi is None:
        work.assume("The hinges have the curvature ductility that Park suggests for a frame.")
        available = work.step(curvature_ductility_needed.named("mu_phi"), f.mu)
    else:
        available = work.value("mu_phi", "Curvature ductility available", f.mu_phi, "", GIVEN)
        usual = work.step(curvature_ductility_needed.named("mu_phi_usual"), f.mu)
        if available > usual:
            work.warn(
                "ductility-given",
                f"The hinges are given a curvature ductility of {available:g}, above the "
                f"{usual:g} that Park suggests detailing for. Show that they reach it.",
            )
    name = "mu_phi_b" if f.mechanism == "beam_sidesway" else "mu_phi_c"
    source = PARK_1986("§2.4")
    work.check("Curvature ductility", f"{name} ≤ mu_phi", work[name], available, "", source)
    if f.mechanism == "column_sidesway":
        condition = "Columns may yield only in a frame of one or two storeys"
        kept, label = f.storeys <= 2 or f.mu == 1, "Storeys of a frame whose columns hinge"
        work.rule("Column hinges", condition, kept, PARK_1986("§3.5"), label=label)
    depth = f.h_b if f.mechanism == "beam_sidesway" else f.h_c
    if f.l_p > min(depth, f.h_c) or f.phi_y / 1e3 * depth > _MOST_YIELD_STRAIN:
        work.warn(
            "generous-hinge",
            "For members of these depths, the hinge is unusually long or its yield curvature "
            "unusually large. Either lowers the curvature ductility demanded.",
        )


def _stability(work: Work) -> None:
    """The oscillator feels no gravity, so its answer holds only while P-delta is small."""
    f, Delta_u, h_e = work.inputs, work["Delta_u"], work["h_e"]
    if f.mechanism == "beam_sidesway":
        theta = work.step(even_drift, Delta_u, h_e)
    else:
        theta = work.step(soft_storey_drift, Delta_u, work["Delta_p"], h_e, f.storey_height)
    theta_s = work.step(stability, theta, f.C_y)
    limit = nzs1170_5.MOST_STABILITY
    source, label = NZS_1170_5("§6.5.1"), "Stability under P–Δ"
    work.check("Stability", f"theta_s ≤ {limit}", theta_s, limit, "", source, label=label)
    if theta_s <= limit:
        warn_of_p_delta(work, theta_s)
    if theta > nzs1170_5.MOST_DRIFT:
        work.warn(
            "large-drift",
            f"The storey drift is {theta:.1%}, above the {nzs1170_5.MOST_DRIFT:.1%} that "
            "NZS 1170.5 allows under its design earthquake.",
        )


@remembered
def spectrum(record: Record, damping: float, longest: float) -> Spectrum:
    return response_spectrum(record.then_still(longest), np.geomspace(0.05, longest, 200), damping)


@remembered
def displacement_ratios(record: Record, damping: float, hardening: float) -> tuple[Array, Array]:
    """Periods, and a row of C_mu for each of STRENGTH_RATIOS. Scaling a record changes neither."""
    record = record.then_still(4)
    elastic = response_spectrum(record, np.geomspace(0.1, 4, 48), damping)
    periods = np.tile(elastic.periods, len(STRENGTH_RATIOS))
    strengths = np.outer(np.divide(1, STRENGTH_RATIOS), elastic.S_a).ravel()
    found = oscillate(record, periods, strengths, damping, Bilinear(hardening), steps_a_cycle=20)
    return elastic.periods, found.peak.reshape(len(STRENGTH_RATIOS), -1) / elastic.S_d
