"""Where the hinges form, how strong they may prove, and what that asks of the bars elsewhere."""

from dataclasses import dataclass

from rcbook.codes.nzs3101_1982 import grades
from rcbook.codes.nzs3101_1982.beams import checks as hinge_checks
from rcbook.codes.nzs3101_1982.beams import provisions as nzs
from rcbook.codes.recording import record_strength
from rcbook.core.equation import equation
from rcbook.core.maths import Real
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.core.working import Working
from rcbook.design.beams.ductile.flexure import Envelope, dependable
from rcbook.design.beams.ductile.inputs import DuctileBeam, Sections
from rcbook.members.beam import span
from rcbook.members.beam.section import BeamSection
from rcbook.members.beam.span import Moments
from rcbook.references import PARK_1986, PARK_MILBURN_1983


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
    M_o_hog: float
    M_o_sag: float
    l_AB: float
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
    lambda_o = grades.overstrength_factor(work, beam.f_y, beam.lambda_o)
    if strongest.A_web:
        work.assume("The diagonal bars cross at mid-depth, and add to the overstrength alone.")
    moments = []
    for key, word, found in (
        ("hog", "hogging", strongest.hogging),
        ("sag", "sagging", strongest.sagging),
    ):
        meaning = f"Ideal {word} strength, with all the steel that may yield"
        M_i = record_strength(work, f"M_all_{key}", meaning, found)
        scaled = nzs.overstrength_moment.named(
            f"M_o_{key}", f"{word.capitalize()} overstrength", M_i=f"M_all_{key}"
        )
        moments.append(work.step(scaled, lambda_o, M_i))
    M_hog, M_sag = moments

    l_h = l_n - 2 * beam.inset
    if span.hinge_spacing(M_sag, M_hog, beam.w, l_h) < l_h:
        l_AB = work.step(span.hinge_to_peak, M_sag, M_hog, beam.w, l_h)
        hinge_checks.hinge_in_span(work)
    else:
        l_AB = work.value("l_AB", "Between the hinges, one at each end", l_h, "mm", GEOMETRY)
    work.step(rotation_ratio, beam.span, l_AB)
    diagrams = [span.mechanism(l_n, w, M_sag, M_hog, beam.inset) for w in beam.gravity_loads]
    work.step(sway_overstrength, max(each.right - each.left for each in diagrams), envelope.sway)

    end_region = _end_region(work, l_n)
    nearest = l_n - beam.inset - span.hinge_spacing(M_sag, M_hog, diagrams[1].w, l_h)
    span_region = _span_region(work, sections, l_n, nearest, end_region)
    return Hinges(M_hog, M_sag, l_AB, diagrams, end_region, span_region)


def _end_region(work: Working[DuctileBeam], l_n: float) -> float:
    beam = work.inputs
    l_y = work.step(nzs.hinge_region, beam.h_b)
    if beam.inset:
        work.assume("The region of a relocated hinge runs from the face to l_y beyond the hinge.")
    meaning, reach = "Column face to the end of its hinge region", min(beam.inset + l_y, l_n / 2)
    return work.value("x_end", meaning, reach, "mm", GEOMETRY)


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
) -> float | None:
    """How far from a face all the top bars are needed, if some of them stop."""
    if sections.middle.top.area >= sections.hinge.top.area:
        return None
    work.part("curtailment", "Where the top bars may stop")
    meaning = f"Ideal hogging strength of {sections.middle.top} alone"
    M_i = record_strength(work, "M_i_through", meaning, sections.middle.hogging)
    design = [*envelope.design, *(case.mirrored() for case in envelope.design)]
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
    return x_cut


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
    both_ends = [*envelope.design, *(case.mirrored() for case in envelope.design)]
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
    z = work.value("z", "Between the top and bottom steel at the face", face.z, "mm", GEOMETRY)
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
        T = work.step(force, M_o, z)
        work.step(elastic_steel.named(f"A_{side}_face", T=force.name), T, beam.f_y)
        meaning = f"Ideal {word} strength at the face, with {bars}"
        M_i = record_strength(work, f"M_i_{place}", meaning, found)
        meaning = f"{word.capitalize()} moment at which the outer bars at the face first yield"
        M_y = min(face.first_yield(found.angle), M_i)
        M_y = work.value(f"M_y_{place}", meaning, M_y, "kN·m", STATICS)
        name, condition = f"Face stays elastic, {word}", f"M_o_{place} ≤ M_y_{place}"
        label = f"No {word} yield at the column face"
        work.check(name, condition, M_o, M_y, "kN·m", _ELASTIC_FACE, label=label)
        dependable(work, place, f"{word.capitalize()} strength at the face", M_u, M_i)
