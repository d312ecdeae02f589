"""The shear that a masonry wall must carry, all of it in horizontal bars."""

from dataclasses import replace

from rcbook.codes.masonry import provisions, walls
from rcbook.codes.nzs3101_1982 import grades
from rcbook.codes.nzs3101_1982.walls.shear import friction_steel, magnification, shear_stress
from rcbook.codes.recording import warn_of_given
from rcbook.core.bars import read_bars
from rcbook.core.sources import ASSUMPTION, GIVEN
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.masonry.shear_wall.flexure import Flexure
from rcbook.design.masonry.shear_wall.inputs import ShearWall, is_pier
from rcbook.references import PRIESTLEY_MASONRY_1986 as PRIESTLEY

_SHEAR = PRIESTLEY("§3.2")
_LEAST_MAGNIFICATION = 1.2


def check_shear(work: Working[ShearWall], flexure: Flexure, h_e: float) -> None:
    wall = work.inputs
    work.part("shear", "Shear")
    if wall.mu > 1:
        V_D, phi_s = _capacity_shear(work, flexure, h_e), 1.0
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
        work.value("M_i_least", meaning, state.M, "kN·m", PRIESTLEY("§3.1"))
        V = work.step(walls.shear_under_least_load, V_D, state.M, flexure.M_i_max)
        shear = "V_D_least"
    mu_f = work.value(
        "mu_f", "Dependable friction, phi_s times `friction`", phi_s * wall.friction, "", ASSUMPTION
    )
    rule = friction_steel.named("A_vf", V_wall=shear, mu="mu_f")
    A_vf = work.step(rule, V, mu_f, wall.P_e * KN, wall.f_y)
    A_st = read_bars(wall.vertical_bars).area
    work.check("Sliding", "A_vf ≤ A_st", A_vf, A_st, "mm²", label="Sliding on the base")


def _capacity_shear(work: Working[ShearWall], flexure: Flexure, h_e: float) -> float:
    wall = work.inputs
    grades.warn_if_stronger_than_stated(work, read_bars(wall.vertical_bars), "f_y", wall.f_y)
    lambda_o = grades.overstrength_factor(work, wall.f_y, wall.lambda_o, "vertical")
    meaning = "Greatest ideal strength within the range of axial load"
    work.value("M_i_max", meaning, flexure.M_i_max, "kN·m", PRIESTLEY("§3.1"))
    V_F = work.step(walls.flexural_shear, flexure.phi_f, flexure.M_i_max, h_e)
    return work.step(walls.capacity_shear, _magnification(work), lambda_o, flexure.phi_f, V_F)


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
