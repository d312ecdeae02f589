"""The strength of the finished beam, by sign and by place."""

from dataclasses import dataclass

import numpy as np

from rcbook.codes.nzs3101_1982.beams import provisions as nzs
from rcbook.codes.nzs3101_1982.beams.u_beams import record, record_forces, strengths
from rcbook.core.sources import ASSUMPTION
from rcbook.design.precast_u_beams.composite_beam.loads import (
    Array,
    Work,
    check_along,
    developed,
    development_length,
)
from rcbook.mechanics import Strength
from rcbook.members.beam.span import Moments
from rcbook.members.u_beam.section import USection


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
    sag, hog = strengths(least := section.least_core())
    hog_core = record(work, "M_hog_core", "Hogging at an end, lower bound: the core alone", hog)
    record_forces(work, "M_hog_core", least, hog)
    _, hog = strengths(upper := section.composite(slab=True))
    hog_upper = record(work, "M_hog_upper", "Hogging at an end, upper bound: composite", hog)
    record_forces(work, "M_hog_upper", upper, hog)
    sag_core = record(work, "M_sag_core", "Sagging at an end: the core alone", sag)
    sag, stressed = strengths(whole := section.stressed)
    sag_composite = record(work, "M_sag_composite", "Sagging with the strands developed", sag)
    record_forces(work, "M_sag_composite", whole, sag)
    c = sag.c if isinstance(sag, Strength) else section.h_b
    if isinstance(sag, Strength) and sag.fractured:
        work.note("The lowest strands reach their strength before the top of the beam crushes.")
    _, plain = strengths(section.composite())
    hog = min(stressed, plain, key=lambda each: each.M if isinstance(each, Strength) else 0)
    meaning = "Hogging in the span: composite, with the strands only if they weaken it"
    hog_composite = record(work, "M_hog_composite", meaning, hog)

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
