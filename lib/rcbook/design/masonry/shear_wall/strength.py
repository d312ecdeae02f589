"""A masonry wall's flexural strength over its range of axial load, and the shear that it brings."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from rcbook.codes.lateral_load import base_moment
from rcbook.codes.masonry import provisions, walls
from rcbook.codes.masonry.provisions import DEPENDABLE, doubt_tension, flexure_factor
from rcbook.codes.masonry.section import BLOCKS, MasonrySection, record_depth
from rcbook.codes.nzs3101_1982 import grades
from rcbook.codes.nzs3101_1982.walls.shear import (
    friction_steel,
    magnification,
    shear_stress,
    unit_load,
)
from rcbook.codes.recording import record_strength, warn_of_given
from rcbook.core.bars import read_bars
from rcbook.core.sources import ASSUMPTION, GEOMETRY, GIVEN, STATICS
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.masonry.shear_wall.inputs import ShearWall, is_pier
from rcbook.mechanics import NotFound, Strength
from rcbook.references import NZS_1170_5
from rcbook.references import PRIESTLEY_MASONRY_1986 as PRIESTLEY


class Flexure(NamedTuple):
    """The strengths under the least and the greatest load, and the most under any, in N and mm."""

    lightest: Strength
    heaviest: Strength
    M_i_max: float


def record_moment(work: Working[ShearWall]) -> None:
    """h_e, from the hinge to the point of no moment, and the moment M_E at the hinge."""
    wall = work.inputs
    work.part("flexure", "Flexural strength")
    meaning = "Height of the resultant lateral force"
    own = unit_load(wall.storeys, wall.storey_height).resultant_height
    if is_pier(wall):
        h_e = work.value("h_e", "Half the pier, bent both ways", wall.height / 2, "mm", STATICS)
    elif wall.h_e:
        h_e = work.value("h_e", meaning, wall.h_e, "mm", GIVEN)
        if h_e < 0.9 * own:
            warn_of_given(work, "h_e", h_e, own, "mm", "That lowers the moment at the base.")
        elif h_e > 1.1 * own and wall.mu > 1:
            warn_of_given(work, "h_e", h_e, own, "mm", "That lowers the shear that flexure brings.")
    else:
        h_e = work.value("h_e", f"{meaning}, equal floors", own, "mm", NZS_1170_5())
    work.step(base_moment.named("M_E", V_E="V_code"), wall.V_code * KN, h_e)


def hinge_section(work: Working[ShearWall]) -> MasonrySection:
    wall, K = work.inputs, None
    if wall.plates:
        K = work.step(walls.confinement_factor, wall.rho_s / 100, wall.f_yp, wall.f_m)
        work.step(walls.confined_strength, K, wall.f_m)
    section = wall.section(K)
    block = section.wall.block
    work.note(
        f"The stress block is {block.alpha:g} {'f_m_dprime' if K else 'f_m'} over "
        f"{block.beta:g} c, at a strain of {block.eps_cu:g}."
    )
    work.value("A_st", f"Vertical bars, {wall.vertical_bars}", section.A_st, "mm²", GEOMETRY)
    return section


def check_strength(work: Working[ShearWall], section: MasonrySection) -> Flexure | None:
    """None if the wall cannot carry its axial load."""
    wall = work.inputs
    doubt_tension(work, wall.P_e, wall.P_max)
    least, most = (load * KN for load in wall.loads)
    # φ stops falling at 0.1 f_m A_g, so the weakest load may lie between the two that are given.
    loads = dict.fromkeys((least, min(max(0.1 * wall.f_m * section.A_g, least), most), most))
    found = {N: section.dependable(N) for N in loads}
    carried = {N: each for N, each in found.items() if isinstance(each, Strength)}
    condition = "The wall carries N_u/phi_f and can still bend"
    if not work.rule("Axial load", condition, carried == found, STATICS, label="Axial strength"):
        work.note("Nothing that depends on the flexural strength could be checked.")
        return None

    N_u = min(carried, key=lambda N: flexure_factor(N, wall.f_m, section.A_g) * carried[N].M)
    work.value("N_u", "Axial load that leaves the least dependable strength", N_u, "kN", GIVEN)
    phi_f = work.step(flexure_factor, N_u, wall.f_m, section.A_g)
    work.assume("The ideal strength is the lesser of those under N_u and under N_u/phi_f.")
    M_i = record_strength(work, "M_i", "Ideal strength", carried[N_u])
    work.table(section.wall.bar_forces(0, carried[N_u].P, "The forces in M_i"))
    rough = walls.rough_strength
    work.step(rough, section.A_st, wall.f_y, wall.l_w - wall.bar_inset, N_u, wall.l_w)
    M_dep, label = work.step(DEPENDABLE, phi_f, M_i), "Flexural strength"
    work.check("Flexure", "M_E ≤ M_dep", work["M_E"], M_dep, "kN·m", BLOCKS, label=label)

    between = (section.strength(N) for N in dict.fromkeys(np.linspace(least, most, 9)))
    states = [each for each in between if isinstance(each, Strength)]
    record_depth(work, "c", "Neutral axis depth under the greatest load", states[-1])
    return Flexure(states[0], states[-1], max(each.M for each in states))


def check_plates(work: Working[ShearWall], section: MasonrySection, state: Strength) -> None:
    """`state` is that under the greatest load."""
    wall, h_e = work.inputs, work["h_e"]
    work.part("plates", "Confining plates")
    work.assume(
        "The strain of 0.008 comes from tests with 3 mm plates. To count on it, plates must add "
        "at least the 2.42 MPa that Eqs. 13 and 14 imply, and cover the whole compression zone."
    )
    gain = walls.CHART_CONFINED_STRENGTH - walls.CHART_STRENGTH
    provided = wall.rho_s / 100 * wall.f_yp
    work.check("Plate steel", "2.42 MPa ≤ rho_s f_yp", gain, provided, "MPa", ASSUMPTION)
    work.check("Plate length", "c ≤ `plate_length`", state.c, wall.plate_length, "mm", ASSUMPTION)
    plain = replace(section, K=None).dependable(state.P)
    if isinstance(plain, NotFound):
        work.rule("Wall above the plates", "Plain masonry carries N_u/phi_f", False, STATICS)
        return
    M_plain = record_strength(work, "M_plain", "Strength without plates, greatest load", plain)
    M_plates = record_strength(work, "M_plates", "Strength with plates, greatest load", state)
    needed = work.step(walls.plated_height, wall.l_w, h_e, M_plain, M_plates)
    if is_pier(wall):
        work.note("A pier needs this height of plates at its top as well as at its foot.")
    needed = min(needed, h_e if is_pier(wall) else wall.height)
    work.check(
        "Plate height", "h_p_min ≤ `plate_height`", needed, wall.plate_height, "mm", ASSUMPTION
    )


_SHEAR = PRIESTLEY("§3.2")
_LEAST_MAGNIFICATION = 1.2


def check_shear(work: Working[ShearWall], flexure: Flexure) -> None:
    wall = work.inputs
    work.part("shear", "Shear")
    if wall.mu > 1:
        V_D, phi_s = _capacity_shear(work, flexure), 1.0
    else:
        V_D = work.value("V_D", "Shear of an elastic response", wall.V_code * KN, "kN", GIVEN)
        phi_s = provisions.PHI_SHEAR
    work.value("phi_s", "Strength reduction factor for shear", phi_s, "", _SHEAR)

    if wall.height < wall.l_w and not is_pier(wall):
        A_v = work.step(walls.squat_shear_steel, V_D, wall.s_w, phi_s, wall.f_yh, wall.l_w)
    else:
        d = work.step(provisions.effective_depth, wall.l_w)
        A_v = work.step(provisions.shear_steel, V_D, wall.s_w, phi_s, wall.f_yh, d)
    bars = read_bars(wall.shear_bars)
    work.check(
        "Shear steel",
        f"A_v ≤ {bars}",
        A_v,
        bars.area,
        "mm²",
        _SHEAR,
        label="Horizontal bars for shear",
    )
    condition = "s_w ≤ half the length and half the height, so that bars cross every crack"
    widest = min(wall.l_w, wall.height) / 2
    work.check(
        "Shear spacing", condition, wall.s_w, widest, "mm", label="Spacing of the bond beams"
    )
    if wall.height < wall.l_w:
        work.warn(
            "squat-wall",
            "The wall is longer than it is high. Such walls slid on their bases in tests and "
            "absorbed less energy. Neither the check on friction nor Eq. 12 allows for that slip.",
        )

    stress = replace(shear_stress.named("v_i", V_wall="V_D"), source=ASSUMPTION)
    v_i = work.step(stress, V_D, wall.b_w, wall.l_w)
    v_max = provisions.stress_limit(work, "v_max", wall.f_m, wall.v_max, wall.mu > 1)
    work.check("Shear stress", "v_i ≤ phi_s v_max", v_i, phi_s * v_max, "MPa", ASSUMPTION)
    _check_sliding(work, flexure, V_D, phi_s)


def _check_sliding(work: Working[ShearWall], flexure: Flexure, V_D: float, phi_s: float) -> None:
    """The least load governs: more load adds to the friction faster than to the shear."""
    wall, state = work.inputs, flexure.lightest
    work.assume(
        "The paper has no rule for sliding. Paulay's for concrete walls is used, with a `friction` "
        f"of {wall.friction:g}. A value of 1 needs a roughened base: give about 0.7 for a smooth "
        "one."
    )
    V, shear = V_D, "V_D"
    if wall.mu > 1 and flexure.M_i_max > state.M:
        meaning = "Ideal strength under the least axial load"
        work.value("M_i_least", meaning, state.M, "kN·m", BLOCKS)
        V = work.step(walls.shear_under_least_load, V_D, state.M, flexure.M_i_max)
        shear = "V_D_least"
    mu_f = work.value(
        "mu_f", "Dependable friction, phi_s times `friction`", phi_s * wall.friction, "", ASSUMPTION
    )
    rule = friction_steel.named("A_vf", V_wall=shear, mu="mu_f")
    A_vf = work.step(rule, V, mu_f, wall.P_e * KN, wall.f_y)
    work.check("Sliding", "A_vf ≤ A_st", A_vf, work["A_st"], "mm²", label="Sliding on the base")


def _capacity_shear(work: Working[ShearWall], flexure: Flexure) -> float:
    wall = work.inputs
    grades.warn_if_stronger_than_stated(work, read_bars(wall.vertical_bars), "f_y", wall.f_y)
    lambda_o = grades.overstrength_factor(work, wall.f_y, wall.lambda_o, "vertical")
    meaning = "Greatest ideal strength within the range of axial load"
    work.value("M_i_max", meaning, flexure.M_i_max, "kN·m", BLOCKS)
    V_F = work.step(walls.flexural_shear, work["phi_f"], flexure.M_i_max, work["h_e"])
    return work.step(walls.capacity_shear, _magnification(work), lambda_o, work["phi_f"], V_F)


def _magnification(work: Working[ShearWall]) -> float:
    wall, meaning = work.inputs, "Dynamic shear magnification"
    if is_pier(wall):
        return work.value("omega_v", f"{meaning}: none, as both ends hinge", 1, "", ASSUMPTION)
    rule = magnification(wall.storeys)
    if wall.omega_v is not None:
        own = max(float(rule(wall.storeys)), _LEAST_MAGNIFICATION * (wall.storeys > 1))
        if wall.omega_v < round(own, 2):
            warn_of_given(work, "omega_v", wall.omega_v, own, "", "That lowers the design shear.")
        return work.value("omega_v", meaning, wall.omega_v, "", GIVEN)
    if wall.storeys > 1 and rule(wall.storeys) < _LEAST_MAGNIFICATION:
        least = f"{meaning}, the least for several storeys"
        return work.value("omega_v", least, _LEAST_MAGNIFICATION, "", _SHEAR)
    return work.step(rule, wall.storeys)
