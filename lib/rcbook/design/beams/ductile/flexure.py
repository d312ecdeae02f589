"""The design moments of a ductile beam, and the strength that meets them."""

from dataclasses import dataclass

from rcbook.codes.nzs3101_1982.beams import checks as hinge_checks
from rcbook.codes.nzs3101_1982.beams import provisions as nzs
from rcbook.codes.nzs3101_1982.columns.flexure import forces_table
from rcbook.codes.nzs3101_1982.stress_block import record_stress_block
from rcbook.codes.recording import record_strength
from rcbook.core.equation import equation
from rcbook.core.maths import Real
from rcbook.core.sources import GEOMETRY, STATICS
from rcbook.core.units import KNM
from rcbook.core.working import Working
from rcbook.design.beams.ductile.inputs import DuctileBeam, Sections
from rcbook.members.beam import span
from rcbook.members.beam.span import Moments
from rcbook.references import PARK_1986

_REDISTRIBUTION = PARK_1986("§4.3.2")


@equation("M_u_face", "kN·m", _REDISTRIBUTION)
def reduced_moment(k_r: Real, M_el: Real) -> Real:
    """Greatest hogging moment after redistribution."""
    return (1 - k_r) * M_el


@dataclass(frozen=True)
class Envelope:
    """The diagrams of each sway under each gravity load."""

    elastic: list[Moments]
    design: list[Moments]
    sway: float
    """The sum of the earthquake moments at the two faces."""


def proportions(work: Working[DuctileBeam]) -> float:
    beam = work.inputs
    work.part("stability", "Proportions")
    l_n = work.step(span.clear_span, beam.span, beam.h_c)
    hinge_checks.stability(work, beam.b_w, beam.h_b, l_n, flanged=beam.shape != "rectangular")
    hinge_checks.shortness(work, beam.h_b, l_n)
    hinge_checks.width(work, "Beam width", beam.b_w, beam.b_c, beam.h_c)
    hinge_checks.slight_column(work, beam.b_w, beam.h_b, beam.b_c, beam.h_c)
    return l_n


def design_moments(work: Working[DuctileBeam], l_n: float) -> Envelope:
    beam = work.inputs
    work.part("moments", "Design moments")
    if beam.w_min is None:
        work.assume("No least gravity load is given, so it is taken as w.")
    elastic, sway = _elastic_cases(work, l_n)
    greatest = max(case.hogging() for case in elastic)
    M_el = work.value("M_el", "Greatest elastic hogging moment", greatest, "kN·m", STATICS)
    k_r, most = beam.redistribution / 100, nzs.MOST_REDISTRIBUTION
    work.check(
        "Redistribution",
        f"k_r ≤ {most:.0%}",
        k_r,
        most,
        "%",
        _REDISTRIBUTION,
        label="Share of the moment that is redistributed",
    )
    design = span.redistributed(elastic, work.step(reduced_moment, k_r, M_el))
    work.note(
        "What is taken from the hogging end is added to the sagging end, so the span resists the "
        "same sway and carries the same load."
    )
    return Envelope(elastic, design, sway)


def _elastic_cases(work: Working[DuctileBeam], l_n: float) -> tuple[list[Moments], float]:
    beam = work.inputs
    left = right = hinge_checks.gravity_moment(work, beam.w, l_n, beam.M_g)
    if beam.M_g_far is not None:
        right = hinge_checks.gravity_moment(work, beam.w, l_n, beam.M_g_far, "M_g_far")
    near, far = beam.M_eq * KNM, (beam.M_eq_far or beam.M_eq) * KNM
    cases = []
    for w in dict.fromkeys(beam.gravity_loads):
        share = w / beam.w if beam.w else 1.0
        cases += [
            Moments(l_n, w, -share * left - way * near, -share * right + way * far)
            for way in (1, -1)
        ]
    return cases, near + far


def dependable(work: Working[DuctileBeam], place: str, title: str, M_u: float, M_i: float) -> None:
    """Check the ideal strength that the sheet calls M_i_`place`."""
    meaning = f"Greatest design moment against the {title.lower()}"
    M_u = work.value(f"M_u_{place}", meaning, max(M_u, 0), "kN·m", STATICS)
    hinge_checks.dependable(work, place, title, M_u, M_i)


def strength(work: Working[DuctileBeam], sections: Sections, envelope: Envelope) -> None:
    beam, hinge, middle = work.inputs, sections.hinge, sections.middle
    work.part("strength", "Flexural strength")
    slab = f" and {beam.slab_bars} in the slab" if hinge.A_slab else ""
    if beam.shape != "rectangular":
        work.assume(
            "The flange and its bars are within the code's effective widths, which the source "
            "gives only in a figure that was not available. Slab bars lie at the slab's "
            "mid-depth, and the floor keeps the neutral axis level."
        )
    work.value("A_top", f"Top steel, {hinge.top}{slab}", hinge.A_top, "mm²", GEOMETRY)
    work.value("A_bottom", f"Bottom steel, {hinge.bottom}", hinge.bottom.area, "mm²", GEOMETRY)
    work.value("d_hog", "Effective depth to the top steel", hinge.d_hog, "mm", GEOMETRY)
    work.value("d_sag", "Effective depth to the bottom steel", hinge.d_sag, "mm", GEOMETRY)
    record_stress_block(work, beam.f_c)
    M_i = record_strength(work, "M_i_hog", "Ideal hogging strength at a hinge", hinge.hogging)
    work.table(forces_table("Forces behind M_i_hog", hinge.model, hinge.hogging, -beam.h_b / 2))
    M_u = max(case.hogging(beam.inset) for case in envelope.design)
    dependable(work, "hog", "Hogging strength", M_u, M_i)
    meaning = "Ideal sagging strength, with only the bars that run through"
    M_i = record_strength(work, "M_i_sag", meaning, middle.sagging)
    work.table(forces_table("Forces behind M_i_sag", middle.model, middle.sagging, -beam.h_b / 2))
    M_u = max(case.sagging(beam.inset, case.l_n - beam.inset) for case in envelope.design)
    dependable(work, "sag", "Sagging strength", M_u, M_i)
    l_n = envelope.design[0].l_n
    ends = (l_n - 2 * beam.inset, hinge), (l_n, sections.face)
    hinge_checks.gravity_alone(work, beam.w, *((l_h, end.hogging.M + M_i) for l_h, end in ends))


def steel_limits(work: Working[DuctileBeam], sections: Sections) -> None:
    work.part("limits", "Limits on the steel")
    hinge_checks.steel_limits(work, sections.hinge)
    quarter = nzs.least_through_steel.named("A_through_min", A_s="A_face")
    needed, through = work.step(quarter, sections.face.A_top), sections.middle.top
    condition = f"A_through_min ≤ area of {through}"
    work.check("Top bars in the span", condition, needed, through.area, "mm²", quarter.source)
