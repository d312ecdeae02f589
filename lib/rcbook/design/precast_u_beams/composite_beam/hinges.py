"""How strong the hinges may prove, where they form, and what they pass to the columns."""

from dataclasses import dataclass

from rcbook.codes.nzs3101_1982 import grades
from rcbook.codes.nzs3101_1982.beams import provisions as nzs
from rcbook.codes.nzs3101_1982.beams import shear
from rcbook.codes.nzs3101_1982.beams.prestressed import DEEPEST_BLOCK, block_share
from rcbook.codes.nzs3101_1982.beams.u_beams import record, strengths
from rcbook.codes.nzs3101_1982.stress_block import block_depth
from rcbook.core.equation import equation
from rcbook.core.maths import Real
from rcbook.core.sources import STATICS
from rcbook.design.precast_u_beams.composite_beam.flexure import Envelope, extremes
from rcbook.design.precast_u_beams.composite_beam.loads import Loads, Work
from rcbook.members.beam import span
from rcbook.members.beam.span import Moments
from rcbook.members.joint import statics
from rcbook.members.u_beam.section import USection
from rcbook.references import PARK_PRECAST_1986

SHEAR_RULES = PARK_PRECAST_1986("§1.2.3")


@equation("M_axis", "kN·m", STATICS)
def moment_at_axis(M_o: Real, V: Real, h_c: Real) -> Real:
    """Moment carried to the column's axis."""
    return M_o + V * h_c / 2


@dataclass(frozen=True)
class Hinges:
    lambda_o: float
    M_o_hog: float
    M_o_sag: float
    """At an end."""
    V_u: float
    V_rev: float
    diagrams: list[Moments]
    """At overstrength under the greatest and the least load, hogging at the left."""
    in_span: bool
    """Whether the beam yields in sagging beyond its end regions."""


def overstrength(work: Work, section: USection, envelope: Envelope, loads: Loads) -> Hinges:
    beam, l_n, w = work.inputs, work.inputs.l_n, loads.w
    work.part("overstrength", "Overstrength and capacity shear")
    grades.warn_if_stronger_than_stated(
        work, section.core.top + section.core.bottom, "f_y", beam.f_y
    )
    lambda_o = grades.overstrength_factor(work, beam.f_y, beam.lambda_o)

    def scaled(name: str, meaning: str, of: str, M_i: float) -> float:
        return work.step(nzs.overstrength_moment.named(name, meaning, M_i=of), lambda_o, M_i)

    meaning = "Hogging overstrength, with the shell's flange bearing"
    M_hog = scaled("M_o_hog", meaning, "M_hog_upper", max(envelope.hog_upper, envelope.hog_core))
    meaning = "Sagging strength of the whole core as cast, with `slab_bars`"
    M_i = record(work, "M_sag_upper", meaning, strengths(section.greatest_core())[0])
    M_sag = scaled("M_o_sag", "Sagging overstrength at an end", "M_sag_upper", M_i)
    meaning = "Sagging overstrength in the span, composite"
    M_span = scaled("M_o_span", meaning, "M_sag_composite", max(envelope.sag_composite, M_i))

    def governing(w: float) -> tuple[float, float]:
        """Each mechanism bounds the shear from above, so the one with less is the one to use."""
        in_core = max(span.hinge_spacing(M_sag, M_hog, w, l_n), l_n - beam.l_debond)
        tried = (M_sag, in_core), (M_span, span.hinge_spacing(M_span, M_hog, w, l_n))
        return min(
            tried, key=lambda hinge: float(shear.capacity_shear(hinge[0], M_hog, hinge[1], w))
        )

    def diagram(w: float) -> Moments:
        M, l_AB = governing(w)
        V = float(shear.capacity_shear(M, M_hog, l_AB, w))
        return Moments(l_n, w, -M_hog, V * l_n - w * l_n**2 / 2 - M_hog)

    M, l_AB = governing(w)
    work.value("l_AB", "Between the hinges", l_AB, "mm", STATICS)
    step = shear.capacity_shear.named("V_u", M_o_sag="M_o_sag" if M_sag == M else "M_o_span")
    V_u = work.step(step, M, M_hog, l_AB, w)
    reversal = shear.reversed_shear.named("V_rev", l_h="l_n")
    V_rev = work.step(reversal, M_sag, M_hog, l_n, loads.w_min)
    diagrams = [diagram(w), diagram(loads.w_min)]
    in_span = _yields_in_span(work, section, envelope, diagrams)
    return Hinges(lambda_o, M_hog, M_sag, V_u, V_rev, diagrams, in_span)


def _yields_in_span(
    work: Work, section: USection, envelope: Envelope, diagrams: list[Moments]
) -> bool:
    # With the hogging end at its lower bound, more moment is left for the span.
    lost = diagrams[0].left + envelope.hog_core
    weaker = [each._replace(left=each.left - lost) for each in diagrams]
    x = envelope.places()
    yielding = x[(x > envelope.x_end) & (extremes(weaker, x)[0] > envelope.sagging(x))]
    if not len(yielding):
        return False
    work.warn(
        "hinge-in-span",
        "The beam may yield in sagging beyond its end regions, so the whole span is checked as a "
        "hinge region. No such hinge was tested.",
    )
    meaning = "Column face to the nearest such yielding"
    x_yield = work.value("x_yield", meaning, yielding[0], "mm", STATICS)
    needed, condition = envelope.l_debond + envelope.l_d, "Any debonded length + l_d ≤ x_yield"
    work.check("Strands developed at a span hinge", condition, needed, x_yield, "mm", SHEAR_RULES)
    beta_1 = float(block_depth(section.weaker_f_c))
    a = work.value("a_span", "Depth of its stress block", beta_1 * envelope.c_span, "mm", STATICS)
    k_a = work.step(block_share.named("k_a", a="a_span"), a, section.h_b)
    condition = f"k_a ≤ {DEEPEST_BLOCK:g}"
    work.check("Ductility of a span hinge", condition, k_a, DEEPEST_BLOCK, "", block_share.source)
    return True


def joint_forces(work: Work, section: USection, envelope: Envelope, hinges: Hinges) -> None:
    beam, core, lambda_o = work.inputs, section.core, hinges.lambda_o
    work.part("joint", "Forces passed to the joint and column")
    work.note(
        "The joint takes the forces of the core alone, so design it as for a beam b_core by "
        "h_core. The columns must resist the composite overstrength."
    )
    work.assume("An interior joint has a like beam on each side.")
    T_top, T_bottom = (
        work.step(nzs.bar_force.named(f"T_{face}", A_s=f"A_{face}"), lambda_o, beam.f_y, A_s)
        for face, A_s in (("top", core.A_top), ("bottom", core.bottom.area))
    )
    M_hog, M_sag = (
        work.step(
            nzs.overstrength_moment.named(
                f"M_j_{key}", f"Overstrength of the core alone, {key}ging", M_i=f"M_{key}_core"
            ),
            lambda_o,
            M_i,
        )
        for key, M_i in (("hog", envelope.hog_core), ("sag", envelope.sag_core))
    )
    L, frame = beam.span, (beam.h_c, beam.storey_height)
    step = statics.interior_column_shear.named("V_col", M_1="M_j_hog", M_2="M_j_sag")
    V_col = work.step(step, M_hog, L, M_sag, L, *frame)
    interior = statics.interior_joint_shear.named("V_jh", "Shear across an interior joint")
    work.step(interior, T_top, T_bottom, V_col)

    def exterior(pair: tuple[float, float]) -> float:
        return pair[0] - float(statics.exterior_column_shear(pair[1], L, *frame))

    T, M = max((T_top, M_hog), (T_bottom, M_sag), key=exterior)
    outer = statics.exterior_column_shear.named("V_col_ext", "Column shear at an exterior joint")
    across = statics.exterior_joint_shear.named(
        "V_jh_ext", "Shear across an exterior joint, in the worse sense", V_col="V_col_ext"
    )
    work.step(across, T, work.step(outer, M, L, *frame))
    for key, M_o, name, V in (
        ("hog", hinges.M_o_hog, "V_u", hinges.V_u),
        ("sag", hinges.M_o_sag, "V_rev", hinges.V_rev),
    ):
        meaning = f"{key.capitalize()}ging overstrength at the column's axis"
        at_axis = moment_at_axis.named(f"M_axis_{key}", meaning, M_o=f"M_o_{key}", V=name)
        work.step(at_axis, M_o, V, beam.h_c)
