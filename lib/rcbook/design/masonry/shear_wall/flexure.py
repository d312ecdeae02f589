"""The flexural strength of a masonry wall over its range of axial load."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from rcbook.codes.lateral_load import LateralLoad, base_moment
from rcbook.codes.masonry import walls
from rcbook.codes.masonry.provisions import doubt_tension, flexure_factor, restated
from rcbook.codes.masonry.section import BLOCKS, MasonrySection, record_depth
from rcbook.codes.nzs3101_1982.beams.provisions import dependable_moment
from rcbook.codes.recording import record_strength, warn_of_given
from rcbook.core.sources import ASSUMPTION, GEOMETRY, GIVEN, STATICS
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.masonry.shear_wall.inputs import ShearWall, is_pier
from rcbook.mechanics import NotFound, Strength
from rcbook.references import NZS_1170_5

_DEPENDABLE = restated(dependable_moment, "§3.1").named("M_dep", phi="phi_f")


class Flexure(NamedTuple):
    """The strengths under the least and the greatest load, and the most under any, in N and mm."""

    lightest: Strength
    heaviest: Strength
    M_i_max: float
    phi_f: float


def moment_demand(work: Working[ShearWall]) -> tuple[float, float]:
    """The distance from the hinge to the point of no moment, and the moment at the hinge."""
    wall = work.inputs
    work.part("flexure", "Flexural strength")
    meaning = "Height of the resultant lateral force"
    levels = wall.storey_height * np.arange(1, wall.storeys + 1)
    own = LateralLoad.share(1, np.ones(wall.storeys), levels).resultant_height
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
    return h_e, work.step(base_moment.named("M_E", V_E="V_code"), wall.V_code * KN, h_e)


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


def check_strength(work: Working[ShearWall], section: MasonrySection, M_E: float) -> Flexure | None:
    """None if the wall cannot carry its axial load."""
    wall = work.inputs
    doubt_tension(work, wall.P_e, wall.P_max)
    least, most = (load * KN for load in wall.loads)
    # φ stops falling at 0.1 f_m A_g, so the weakest load may lie between the two that are given.
    loads = dict.fromkeys((least, min(max(0.1 * wall.f_m * section.A_g, least), most), most))
    found = {N: section.dependable(N) for N in loads}
    carried = {N: each for N, each in found.items() if isinstance(each, Strength)}
    if not work.rule(
        "Axial load",
        "The wall carries N_u/phi_f and can still bend",
        carried == found,
        STATICS,
        label="Axial strength",
    ):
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
    M_dep = work.step(_DEPENDABLE, phi_f, M_i)
    work.check("Flexure", "M_E ≤ M_dep", M_E, M_dep, "kN·m", BLOCKS, label="Flexural strength")

    between = (section.strength(N) for N in dict.fromkeys(np.linspace(least, most, 9)))
    states = [each for each in between if isinstance(each, Strength)]
    record_depth(work, "c", "Neutral axis depth under the greatest load", states[-1])
    return Flexure(states[0], states[-1], max(each.M for each in states), phi_f)


def check_plates(
    work: Working[ShearWall], section: MasonrySection, flexure: Flexure, h_e: float
) -> None:
    wall, state = work.inputs, flexure.heaviest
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
