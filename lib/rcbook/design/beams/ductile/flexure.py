"""The bending of a ductile beam: its design moments, its strength, and its hinges."""

from dataclasses import dataclass

from rcbook.codes.nzs3101_1982 import grades
from rcbook.codes.nzs3101_1982.beams import checks as hinge_checks
from rcbook.codes.nzs3101_1982.beams import provisions as nzs
from rcbook.codes.nzs3101_1982.columns.flexure import forces_table
from rcbook.codes.nzs3101_1982.stress_block import record_stress_block
from rcbook.codes.recording import record_strength
from rcbook.core.equation import equation
from rcbook.core.maths import Real
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.core.units import KNM
from rcbook.core.working import Working
from rcbook.design.beams.ductile.inputs import DuctileBeam, Sections
from rcbook.members.beam import span
from rcbook.members.beam.section import BeamSection
from rcbook.members.beam.span import Moments
from rcbook.references import PARK_1986, PARK_MILBURN_1983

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
    label = "Share of the moment that is redistributed"
    work.check("Redistribution", f"k_r ≤ {most:.0%}", k_r, most, "%", _REDISTRIBUTION, label=label)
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
    through = sections.middle.top
    hinge_checks.enough(work, "Top bars in the span", through, quarter, sections.face.A_top)


@equation("phi_o", "", PARK_1986("after Eq. 11"))
def sway_overstrength(M_o_sum: Real, M_eq_sum: Real) -> Real:
    """The sway moments that the span can deliver to its columns, over those of the code."""
    return M_o_sum / M_eq_sum


@equation("k_theta", "", PARK_MILBURN_1983("conclusion 10"))
def rotation_ratio(L: Real, l_AB: Real) -> Real:
    """Plastic rotation of a hinge over the plastic drift of the storey."""
    return L / l_AB


@dataclass(frozen=True)
class Hinges:
    diagrams: list[Moments]
    """At overstrength under each gravity load, hogging at the left."""
    end_region: float
    """From a face."""
    span_region: tuple[float, float] | None
    """From a face, where a sagging hinge reaches beyond the end region."""


def overstrength(
    work: Working[DuctileBeam], sections: Sections, envelope: Envelope, l_n: float
) -> Hinges:
    beam, strongest = work.inputs, sections.strongest
    work.part("overstrength", "Overstrength and hinge regions")
    grades.warn_if_stronger_than_stated(work, strongest.top + strongest.bottom, "f_y", beam.f_y)
    grades.overstrength_factor(work, beam.f_y, beam.lambda_o)
    if strongest.A_web:
        work.assume("The diagonal bars cross at mid-depth, and add to the overstrength alone.")
    for key, word, found in (
        ("hog", "hogging", strongest.hogging),
        ("sag", "sagging", strongest.sagging),
    ):
        meaning = f"Ideal {word} strength, with all the steel that may yield"
        record_strength(work, f"M_all_{key}", meaning, found)
        meaning = f"{word.capitalize()} overstrength"
        work.steps(nzs.overstrength_moment.named(f"M_o_{key}", meaning, M_i=f"M_all_{key}"))
    M_hog, M_sag = work["M_o_hog"], work["M_o_sag"]

    l_h = l_n - 2 * beam.inset
    if span.hinge_spacing(M_sag, M_hog, beam.w, l_h) < l_h:
        l_AB = work.step(span.hinge_to_peak, M_sag, M_hog, beam.w, l_h)
        hinge_checks.hinge_in_span(work)
    else:
        l_AB = work.value("l_AB", "Between the hinges, one at each end", l_h, "mm", GEOMETRY)
    work.step(rotation_ratio, beam.span, l_AB)
    diagrams = [span.mechanism(l_n, w, M_sag, M_hog, beam.inset) for w in beam.gravity_loads]
    work.step(sway_overstrength, max(each.right - each.left for each in diagrams), envelope.sway)

    l_y = work.step(nzs.hinge_region, beam.h_b)
    if beam.inset:
        work.assume("The region of a relocated hinge runs from the face to l_y beyond the hinge.")
    meaning, reach = "Column face to the end of its hinge region", min(beam.inset + l_y, l_n / 2)
    end_region = work.value("x_end", meaning, reach, "mm", GEOMETRY)
    nearest = l_n - beam.inset - span.hinge_spacing(M_sag, M_hog, diagrams[1].w, l_h)
    span_region = _span_region(work, sections, l_n, nearest, end_region)
    return Hinges(diagrams, end_region, span_region)


def _span_region(
    work: Working[DuctileBeam], sections: Sections, l_n: float, nearest: float, end_region: float
) -> tuple[float, float] | None:
    """The sagging hinge starts at the ideal strengths, and nears the end as the bars harden."""
    beam, ideal = work.inputs, (sections.middle.sagging.M, sections.hinge.hogging.M)
    furthest = l_n - beam.inset - span.hinge_spacing(*ideal, beam.w, l_n - 2 * beam.inset)
    start, end = max(nearest - beam.h_b, end_region), min(furthest + beam.h_b, l_n / 2)
    if end <= start:
        return None
    work.assume(
        "The region of a hinge in the span reaches h_b either side of every place where the "
        "sagging moment may peak, from first yield to overstrength."
    )
    work.value(
        "x_span_start", "Column face to the region of the span hinge", start, "mm", ASSUMPTION
    )
    work.value("x_span_end", "Column face to the far end of that region", end, "mm", ASSUMPTION)
    return start, end


def curtailment(
    work: Working[DuctileBeam], sections: Sections, envelope: Envelope, hinges: Hinges
) -> None:
    """How far from a face all the top bars are needed, if some of them stop."""
    if sections.middle.top.area >= sections.hinge.top.area:
        return
    work.part("curtailment", "Where the top bars may stop")
    meaning = f"Ideal hogging strength of {sections.middle.top} alone"
    M_i = record_strength(work, "M_i_through", meaning, sections.middle.hogging)
    design = span.both_ways(envelope.design)
    reach = max(
        hinges.end_region,
        *(case.hogging_length(nzs.PHI_FLEXURE * M_i) for case in design),
        *(case.hogging_length(M_i) for case in hinges.diagrams),
    )
    x_cut = work.value(
        "x_cut", "Column face to where the through bars suffice", reach, "mm", STATICS
    )
    work.assume(
        "The bars that run through must carry the design moment dependably, and the overstrength "
        "moment without yielding. The others must be anchored beyond x_cut, with an allowance for "
        "diagonal cracks; that length is not calculated."
    )
    work.rule("Top bars can stop", "x_cut < l_n / 2", x_cut < design[0].l_n / 2, STATICS)


LEAST_OVERSTRENGTH = 1.25
_ELASTIC_FACE = PARK_MILBURN_1983("Fig. 2")


@equation("T", "kN", STATICS)
def couple_force(M: Real, z: Real) -> Real:
    """Force in the bars."""
    return M / z


@equation("A_s", "mm²", STATICS)
def elastic_steel(T: Real, f_y: Real) -> Real:
    """Steel at the face that would carry that force at yield, as a guide."""
    return T / f_y


def relocated_hinge(
    work: Working[DuctileBeam], face: BeamSection, envelope: Envelope, hinges: Hinges
) -> None:
    beam, a = work.inputs, work.inputs.inset
    work.part("relocation", "Relocated hinge")
    hinge_checks.hinge_distance(work, beam.h_b, a, "hinge_distance")
    work.rule(
        "Overstrength for relocation",
        f"lambda_o is at least {LEAST_OVERSTRENGTH:g}",
        beam.lambda_o is None or beam.lambda_o >= LEAST_OVERSTRENGTH,
        PARK_MILBURN_1983("conclusion 9"),
    )
    both_ends = span.both_ways(envelope.design)
    work.rule(
        "Hogging reaches the hinge",
        "The design moment at the hinge hogs in some sway",
        any(case.at(a) < 0 for case in both_ends),
        PARK_MILBURN_1983("conclusion 10"),
    )
    work.assume(
        "The added bars stop at the hinge and add nothing there, yet are fully anchored at the "
        "face. That needs hooks or bends at the hinge. The face stays elastic until its outer "
        "bars yield, as a cracked section of linear concrete."
    )
    work.value("z", "Between the top and bottom steel at the face", face.z, "mm", GEOMETRY)
    l_n = both_ends[0].l_n
    hogging = max(-each.left for each in hinges.diagrams), max(-each.left for each in both_ends)
    sagging = (
        max(each.sagging(l_n - a, l_n) for each in cases) for cases in (hinges.diagrams, both_ends)
    )
    for side, word, found, bars, (M_o, M_u) in (
        ("top", "hogging", face.hogging, face.top, hogging),
        ("bottom", "sagging", face.sagging, face.bottom, sagging),
    ):
        place = f"face_{word[:3]}"
        meaning = f"Greatest {word} moment from hinge to face, at overstrength"
        M_o = work.value(f"M_o_{place}", meaning, max(M_o, 0), "kN·m", STATICS)
        force = couple_force.named(f"T_{side}", f"Force in the {side} steel", M=f"M_o_{place}")
        work.steps(force, elastic_steel.named(f"A_{side}_face", T=force.name))
        meaning = f"Ideal {word} strength at the face, with {bars}"
        M_i = record_strength(work, f"M_i_{place}", meaning, found)
        meaning = f"{word.capitalize()} moment at which the outer bars at the face first yield"
        M_y = min(face.first_yield(found.angle), M_i)
        M_y = work.value(f"M_y_{place}", meaning, M_y, "kN·m", STATICS)
        name, condition = f"Face stays elastic, {word}", f"M_o_{place} ≤ M_y_{place}"
        label = f"No {word} yield at the column face"
        work.check(name, condition, M_o, M_y, "kN·m", _ELASTIC_FACE, label=label)
        dependable(work, place, f"{word.capitalize()} strength at the face", M_u, M_i)
