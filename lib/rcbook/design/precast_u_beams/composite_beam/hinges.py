"""How strong the hinges may prove, the shear that they force, and what they pass to the columns."""

from rcbook.codes.nzs3101_1982.beams import provisions as nzs
from rcbook.codes.nzs3101_1982.beams import shear
from rcbook.codes.nzs3101_1982.beams.prestressed import DEEPEST_BLOCK, block_share
from rcbook.codes.nzs3101_1982.beams.u_beams import core_web, end_overstrengths, hinge_shear
from rcbook.codes.nzs3101_1982.stress_block import block_depth
from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.design.precast_u_beams.composite_beam.flexure import Envelope, Work, extremes
from rcbook.members.beam import span
from rcbook.members.beam.section import BeamCage
from rcbook.members.beam.span import Moments
from rcbook.members.joint import statics
from rcbook.members.u_beam.section import USection
from rcbook.references import PARK_PRECAST_1986

SHEAR_RULES = PARK_PRECAST_1986("§1.2.3")


@equation("M_axis", "kN·m", STATICS)
def moment_at_axis(M_o: Real, V: Real, h_c: Real) -> Real:
    """Moment carried to the column's axis."""
    return M_o + V * h_c / 2


def overstrength(work: Work, section: USection, envelope: Envelope) -> list[Moments]:
    """The diagrams under the greatest and the least load, hogging at the left."""
    beam, l_n, w = work.inputs, work.inputs.l_n, work["w"]
    work.part("overstrength", "Overstrength and capacity shear")
    M_hog, M_sag = end_overstrengths(work, section, max(envelope.hog_upper, envelope.hog_core))
    meaning = "Sagging overstrength in the span, composite"
    scaled = nzs.overstrength_moment.named("M_o_span", meaning, M_i="M_sag_composite")
    M_span = work.step(scaled, work["lambda_o"], max(envelope.sag_composite, work["M_sag_upper"]))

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
    work.step(step, M, M_hog, l_AB, w)
    work.steps(shear.reversed_shear.named("V_rev", l_h="l_n"))
    return [diagram(w), diagram(work["w_min"])]


def yields_in_span(
    work: Work, section: USection, envelope: Envelope, diagrams: list[Moments]
) -> bool:
    """Whether the beam yields in sagging beyond its end regions, where it is then checked."""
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


def joint_forces(work: Work, core: BeamCage) -> None:
    beam, lambda_o = work.inputs, work["lambda_o"]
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
    for key in "hog", "sag":
        meaning = f"Overstrength of the core alone, {key}ging"
        work.steps(nzs.overstrength_moment.named(f"M_j_{key}", meaning, M_i=f"M_{key}_core"))
    M_hog, M_sag = work["M_j_hog"], work["M_j_sag"]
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
    for key, V in ("hog", "V_u"), ("sag", "V_rev"):
        meaning = f"{key.capitalize()}ging overstrength at the column's axis"
        work.steps(moment_at_axis.named(f"M_axis_{key}", meaning, M_o=f"M_o_{key}", V=V))


@equation("V_end", "kN", ASSUMPTION)
def end_shear(V_u: Real, w_u: Real, l_n: Real, phi: Real) -> Real:
    """Shear at a face: the capacity shear, unless gravity load alone asks for more."""
    return maximum(V_u, w_u * l_n / (2 * phi))


def at_the_ends(work: Work, core: BeamCage) -> None:
    work.part("shear", "Hinge shear, on the core alone")
    work.step(end_shear, work["V_u"], work["w_u"], work.inputs.l_n, shear.PHI_SHEAR)
    hinge_shear(work, core, "V_end", work["V_rev"])


def between(work: Work, section: USection, diagrams: list[Moments], in_span: bool) -> None:
    beam, web, x_end = work.inputs, core_web(work, section.core), work["x_end"]
    work.part("between", "Shear between the hinge regions")
    gravity = work["w_u"] * (beam.l_n / 2 - x_end) / shear.PHI_SHEAR
    V = max(span.greatest_shear(diagrams, x_end), gravity)
    work.value("V_mid", "Greatest shear beyond x_end", V, "kN", STATICS)
    if in_span:
        needs = web.at_span_hinge("mid", V, beam.s_mid, section.core.reliant_steel(beam.legs)[0])
    else:
        work.assume(
            "The composite web counts at its least width, with the weaker concrete, the core's "
            "depth and no help from prestress. v_b has the form of later editions of the code."
        )
        meaning = "Least width of the composite web"
        b = work.value("b_mid", meaning, section.least_width, "mm", GEOMETRY)
        needs = web.with_concrete(V, beam.s_mid, b, min(beam.f_c, beam.f_c_shell), "b_mid")
    web.between(beam.s_mid, beam.b_w, *needs)
