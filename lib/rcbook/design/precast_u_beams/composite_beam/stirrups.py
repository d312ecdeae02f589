"""Shear: on the core alone in the hinge regions, and on the composite section between them."""

from rcbook.codes.nzs3101_1982.beams import checks as hinge_checks
from rcbook.codes.nzs3101_1982.beams import provisions as nzs
from rcbook.codes.nzs3101_1982.beams import shear
from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.design.precast_u_beams.composite_beam.hinges import SHEAR_RULES, Hinges
from rcbook.design.precast_u_beams.composite_beam.loads import PHI_SHEAR, Loads, Work
from rcbook.members.beam.section import BeamCage
from rcbook.members.u_beam.section import USection


@equation("V_end", "kN", ASSUMPTION)
def end_shear(V_u: Real, w_u: Real, l_n: Real, phi: Real) -> Real:
    """Shear at a face: the capacity shear, unless gravity load alone asks for more."""
    return maximum(V_u, w_u * l_n / (2 * phi))


def at_the_ends(work: Work, core: BeamCage, hinges: Hinges, loads: Loads) -> float:
    beam = work.inputs
    work.part("shear", "Hinge shear, on the core alone")
    V = work.step(end_shear, hinges.V_u, loads.w_u, beam.l_n, PHI_SHEAR)
    d = work.value("d", "Lesser effective depth of the core", core.d, "mm", GEOMETRY)
    v_i = work.step(shear.shear_stress.named("v_i", V_u="V_end", b_w="b_core"), V, core.b_w, d)
    hinge_checks.web_crushing(work, v_i, beam.f_c)
    needed = shear.hinge_stirrups.named("A_v", V_u="V_end")
    A_v = work.step(needed, V, beam.stirrup_spacing, d, beam.f_yh)
    condition = f"A_v ≤ area of {beam.legs}"
    work.check("Stirrups at the ends", condition, A_v, beam.legs.area, "mm²", SHEAR_RULES)
    r = work.step(shear.reversal_ratio, hinges.V_rev, hinges.V_u)
    v_slide = work.step(shear.sliding_limit, r, beam.f_c)
    work.check("Sliding shear", "v_i ≤ v_slide", v_i, v_slide, "MPa", shear.sliding_limit.source)
    return V


def between(work: Work, section: USection, hinges: Hinges, loads: Loads, x_end: float) -> None:
    beam, core, d = work.inputs, section.core, section.core.d
    work.part("between", "Shear between the hinge regions")
    seismic = [abs(each.shear(x)) for each in hinges.diagrams for x in (x_end, beam.l_n - x_end)]
    V = max(*seismic, loads.w_u * (beam.l_n / 2 - x_end) / PHI_SHEAR)
    work.value("V_mid", "Greatest shear beyond x_end", V, "kN", STATICS)
    if hinges.in_span:
        needed, s_max = _as_a_hinge(work, core, V)
        source = nzs.one_way_tie_spacing.source
    else:
        needed = _as_composite(work, section, V)
        s_max = work.step(nzs.stirrup_spacing.named("s_mid_max"), d)
        source = nzs.stirrup_spacing.source
    least = shear.least_stirrups.named("A_v_min", s="s_mid")
    needed = max(needed, work.step(least, beam.b_w, beam.s_mid, beam.f_yh))
    condition = f"A_v_mid and A_v_min ≤ area of {beam.legs}"
    work.check("Stirrups elsewhere", condition, needed, beam.legs.area, "mm²", ASSUMPTION)
    work.check("Stirrup spacing", "s_mid ≤ s_mid_max", beam.s_mid, s_max, "mm", source)


def _as_composite(work: Work, section: USection, V: float) -> float:
    beam, core = work.inputs, section.core
    work.assume(
        "The composite web counts at its least width, with the weaker concrete, the core's depth "
        "and no help from prestress. v_b has the form of later editions of the code."
    )
    b = work.value("b_mid", "Least width of the composite web", section.least_width, "mm", GEOMETRY)
    v = work.step(shear.shear_stress.named("v_mid", V_u="V_mid", b_w="b_mid"), V, b, core.d)
    A_s = min(core.top.area, core.bottom.area)
    rho_w = work.step(nzs.steel_ratio.named("rho_w", b_w="b_mid"), A_s, b, core.d)
    v_b = work.step(shear.basic_shear_stress, rho_w, min(beam.f_c, beam.f_c_shell))
    needed = shear.stirrups_with_concrete.named(
        "A_v_mid", v_i="v_mid", v_c="v_b", b_w="b_mid", s="s_mid"
    )
    return work.step(needed, v, v_b, b, beam.s_mid, beam.f_yh)


def _as_a_hinge(work: Work, core: BeamCage, V: float) -> tuple[float, float]:
    beam = work.inputs
    reliant = core.reliant_steel(beam.legs)[0]
    size, leg = nzs.tie_leg.named("A_te_mid", s="s_mid"), beam.legs.each[-1]
    A_te = work.step(size, reliant, beam.f_y, beam.f_yh, beam.s_mid)
    work.check(
        "Tie size in the span", f"A_te_mid ≤ area of {leg}", A_te, leg.area, "mm²", size.source
    )
    needed = shear.hinge_stirrups.named("A_v_mid", V_u="V_mid", s="s_mid")
    return (
        work.step(needed, V, beam.s_mid, core.d, beam.f_yh),
        work.step(nzs.one_way_tie_spacing.named("s_mid_max"), core.d, core.top.smallest),
    )
