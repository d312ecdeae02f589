"""The loads and their moment diagrams, and the strength that meets them by sign and by place."""

from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from rcbook.codes.nzs3101_1982.beams import provisions as nzs
from rcbook.codes.nzs3101_1982.beams.checks import dependable, gravity_moment
from rcbook.codes.nzs3101_1982.beams.u_beams import record, strengths
from rcbook.core.equation import equation
from rcbook.core.maths import Real
from rcbook.core.sources import ASSUMPTION, STATICS
from rcbook.core.units import KNM
from rcbook.core.working import Working
from rcbook.design.precast_u_beams.composite_beam.inputs import CompositeBeam
from rcbook.mechanics import Strength
from rcbook.members.beam.span import Moments
from rcbook.members.concrete import CONCRETE_WEIGHT
from rcbook.members.u_beam.section import USection
from rcbook.references import PARK_PRECAST_1986, PAULAY_GOODSIR_1986

Work: TypeAlias = Working[CompositeBeam]
Array: TypeAlias = NDArray[np.float64]


@equation("w_D", "kN/m", STATICS)
def dead_load(w_shell: Real, w_core: Real, w_floor: Real, w_dead: Real) -> Real:
    """Dead load."""
    return w_shell + w_core + w_floor + w_dead


@equation("w", "kN/m", PAULAY_GOODSIR_1986("Step 2"))
def with_earthquake(w_D: Real, w_live: Real) -> Real:
    """Gravity load with the earthquake."""
    return w_D + 1.3 * w_live


@equation("w_min", "kN/m", PAULAY_GOODSIR_1986("Step 4"))
def least_load(w_D: Real) -> Real:
    """Least gravity load with the earthquake."""
    return 0.9 * w_D


@equation("w_u", "kN/m", ASSUMPTION)
def gravity_alone(w_D: Real, w_live: Real) -> Real:
    """Factored gravity load alone."""
    return 1.4 * w_D + 1.7 * w_live


@equation("w_early", "kN/m", STATICS)
def carried_before_continuity(w_shell: Real, w_core: Real, w_floor: Real, n_props: Real) -> Real:
    """Part of the dead load that gives no end moment at first, the props having been struck."""
    return w_shell + (w_core + w_floor) / (n_props + 1) ** 2


def gravity_loads(work: Work, section: USection) -> None:
    beam = work.inputs
    work.assume(
        "Concrete weighs 24 kN/m³. Gravity load alone, and that of construction, is factored as "
        "1.4 D + 1.7 L."
    )
    for name, area in ("shell", section.shell.shape.area), ("core", section.filling.area):
        work.value(f"w_{name}", f"Weight of the {name}", CONCRETE_WEIGHT * area, "kN/m", ASSUMPTION)
    work.steps(dead_load, with_earthquake, least_load, gravity_alone)
    work.step(carried_before_continuity, work["w_shell"], work["w_core"], beam.w_floor, beam.props)


def design_moments(work: Work) -> list[Moments]:
    """Each combination, both before and after creep has passed the early load to the frame."""
    beam, l_n, w_E, w_early = work.inputs, work.inputs.l_n, work["w"], work["w_early"]
    M_g = gravity_moment(work, w_E, l_n, beam.M_g)
    work.assume(
        "End moments are in proportion to the load. Creep may in time give w_early its end "
        "moments too, so the envelope covers both states. No moment is redistributed."
    )
    M_eq, cases = beam.M_eq * KNM, []
    for w, early, sways in (
        (w_E, w_early, (M_eq, -M_eq)),
        (work["w_min"], float(least_load(w_early)), (M_eq, -M_eq)),
        (work["w_u"], float(gravity_alone(w_early, 0)), (0.0,)),
    ):
        for end in -M_g * w / w_E, -M_g * (w - early) / w_E:
            cases += [Moments(l_n, w, end - sway, end + sway) for sway in sways]
    return cases


@equation("l_d", "mm", PARK_PRECAST_1986("§1.2.1"))
def development_length(d_p: Real) -> Real:
    """Length that develops the strength of a strand."""
    return 150 * d_p


def developed(x: Array, length: float) -> Array:
    """The share of a strand's force that it can hold x from where it starts."""
    return np.clip(x / length, 0, 1)


def check_along(work: Work, key: str, title: str, x: Array, M_u: Array, M_i: Array) -> None:
    """Check the worst of the places x. Ties go to the first."""
    worst = int(np.argmax(M_u / np.maximum(M_i, 1)))
    meaning = f"{title}: factored moment at the worst place, {x[worst]:.0f} mm from the end"
    demand = work.value(f"M_u_{key}", meaning, max(M_u[worst], 0), "kN·m", STATICS)
    meaning = f"{title}: ideal strength at that place"
    ideal = work.value(f"M_i_{key}", meaning, M_i[worst], "kN·m", STATICS)
    dependable(work, key, title, demand, ideal)


@dataclass(frozen=True)
class Envelope:
    """Ideal strengths, with x from the nearer column face."""

    sag_core: float
    sag_composite: float
    hog_core: float
    hog_upper: float
    hog_composite: float
    l_debond: float
    l_d: float
    x_end: float
    half_span: float
    c_span: float
    """The neutral axis depth at sag_composite."""

    def places(self, steps: int = 200) -> Array:
        """Up to midspan, with each place where a strength changes its course."""
        corners = [self.l_debond, self.l_debond + self.l_d, self.x_end, self.x_end + 1]
        evenly = np.linspace(0, self.half_span, steps + 1)
        return np.union1d(evenly, np.minimum(corners, self.half_span))

    def sagging(self, x: Array) -> Array:
        gain = self.sag_composite - self.sag_core
        return self.sag_core + gain * developed(x - self.l_debond, self.l_d)

    def hogging(self, x: Array) -> Array:
        return np.where(x <= self.x_end, self.hog_core, self.hog_composite)


def extremes(cases: list[Moments], x: Array) -> tuple[Array, Array]:
    """The greatest sagging and hogging moments x from either face, each positive in its sense."""
    M = np.array([[case.at(at) for at in (x, case.l_n - x)] for case in cases])  # type: ignore[arg-type]
    return M.max(axis=(0, 1)), -M.min(axis=(0, 1))


def bounds(work: Work, section: USection) -> Envelope:
    beam = work.inputs
    work.part("strength", "Strength by sign and place")
    work.note(
        "No steel joins the shell to the column. At a face its flange can push but its strands "
        "cannot pull, and even the push may be lost."
    )
    work.assume(
        "Each concrete has the stress block of NZS 3101:2006, and all share one plane of strain. "
        "The floor keeps the neutral axis level. The topping’s bars add to the upper bounds alone."
    )
    least, whole = section.least_core(), section.stressed
    meaning = "Hogging at an end, lower bound: the core alone"
    hog_core = record(work, "M_hog_core", meaning, least, forces=True)
    meaning = "Hogging at an end, upper bound: composite"
    hog_upper = record(work, "M_hog_upper", meaning, section.composite(slab=True), forces=True)
    sag_core = record(work, "M_sag_core", "Sagging at an end: the core alone", least)
    meaning = "Sagging with the strands developed"
    sag_composite = record(work, "M_sag_composite", meaning, whole, forces=True)
    sag = strengths(whole)[0]
    c = sag.c if isinstance(sag, Strength) else section.h_b
    if isinstance(sag, Strength) and sag.fractured:
        work.note("The lowest strands reach their strength before the top of the beam crushes.")
    weaker = min(whole, section.composite(), key=lambda each: getattr(strengths(each)[1], "M", 0))
    meaning = "Hogging in the span: composite, with the strands only if they weaken it"
    hog_composite = record(work, "M_hog_composite", meaning, weaker)

    l_y, half = work.step(nzs.hinge_region, beam.h_b), beam.l_n / 2
    meaning = "Length at each end in which the bond is not trusted for hogging or shear"
    x_end = work.value("x_end", meaning, min(max(l_y, beam.l_debond), half), "mm", ASSUMPTION)
    l_d = float(development_length(beam.d_p))
    work.assume(
        "The sagging strength grows evenly from M_sag_core to M_sag_composite over l_d, starting "
        "at the face or at the end of any debonded length."
    )
    found = sag_core, sag_composite, hog_core, hog_upper, hog_composite
    return Envelope(*found, beam.l_debond, l_d, x_end, half, c)


def check_moments(work: Work, envelope: Envelope, cases: list[Moments]) -> None:
    x = envelope.places()
    sagging, hogging = extremes(cases, x)
    check_along(work, "hog", "Hogging strength", x, hogging, envelope.hogging(x))
    check_along(work, "sag", "Sagging strength", x, sagging, envelope.sagging(x))
