"""Shear in the end region of a column to NZS 3101:1982, with φ = 1."""

from typing import Any

from rcbook.codes.nzs3101_1982.beams.shear import basic_shear_stress, greatest_shear_stress
from rcbook.codes.nzs3101_1982.columns.confinement import spacing_limit
from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, pi, sqrt
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.core.working import Working
from rcbook.members.column.section import TiedColumn, is_circular
from rcbook.references import PARK_1986

SHEAR = PARK_1986("§4.4.5")


@equation("v_c", "MPa", PARK_1986("Eq. 25"))
def hinge_shear_stress(v_b: Real, P_e: Real, f_c: Real, A_g: Real) -> Real:
    """Shear stress that the concrete carries in a hinge region."""
    return 4 * v_b * sqrt(maximum(P_e / (f_c * A_g) - 0.1, 0))


@equation("A_cv", "mm²", GEOMETRY)
def web_area(b: Real, d: Real) -> Real:
    """Area that resists shear."""
    return b * d


@equation("A_cv", "mm²", ASSUMPTION)
def round_core_area(d_s: Real) -> Real:
    """Area that resists shear: the core."""
    return pi * d_s**2 / 4


@equation("v_i", "MPa", STATICS)
def shear_stress(V_u: Real, A_cv: Real) -> Real:
    """Nominal shear stress."""
    return V_u / A_cv


@equation("V_s", "kN", SHEAR)
def leg_shear(n_legs: Real, d_h: Real, f_yh: Real, d: Real, s_h: Real) -> Real:
    """Shear that the legs carry across a crack at 45°."""
    return n_legs * (pi * d_h**2 / 4) * f_yh * d / s_h


@equation("V_s", "kN", STATICS)
def spiral_shear(d_h: Real, f_yh: Real, d_s: Real, s_h: Real) -> Real:
    """Shear that a spiral or circular hoops carry across a crack at 45°."""
    return (pi / 2) * (pi * d_h**2 / 4) * f_yh * d_s / s_h


@equation("V_i", "kN", SHEAR)
def shear_strength(v_c: Real, A_cv: Real, V_s: Real) -> Real:
    """Ideal shear strength."""
    return v_c * A_cv + V_s


@equation("V_s_req", "kN", SHEAR)
def shear_for_hoops(V_u: Real, v_c: Real, A_cv: Real) -> Real:
    """Shear left for the hoops."""
    return maximum(V_u - v_c * A_cv, 0)


def check_shear(work: Working[Any], column: TiedColumn, V_u: float, P_min: float) -> None:
    """Check the stress, the strength and the spacing of the hoops, for forces in N."""
    A_cv, rho_w, V_s = (_round if is_circular(column) else _square)(work, column)
    work.assume("v_b and v_max are recalled from NZS 3101, and were not confirmed for 1982.")
    v_b = work.step(basic_shear_stress, rho_w, column.f_c)
    concrete = hinge_shear_stress.named("v_c", P_e="P_min")
    v_c = work.step(concrete, v_b, P_min, column.f_c, column.A_g)
    work.step(shear_for_hoops, V_u, v_c, A_cv)
    V_i = work.step(shear_strength, v_c, A_cv, V_s)
    work.check("Shear strength", "V_u ≤ V_i", V_u, V_i, "kN", SHEAR)
    v_i, v_max = work.step(shear_stress, V_u, A_cv), work.step(greatest_shear_stress, column.f_c)
    work.check("Shear stress", "v_i ≤ v_max", v_i, v_max, "MPa", ASSUMPTION)
    s_h_max = work.step(spacing_limit, min(column.width, column.depth), column.d_b)
    work.check("Hoop spacing", "s_h ≤ s_h_max", column.s_h, s_h_max, "mm", spacing_limit.source)


def _square(work: Working[Any], column: TiedColumn) -> tuple[float, float, float]:
    d = work.value("d", "Depth to the outer bars", column.h - column.bar_inset, "mm", GEOMETRY)
    A_cv = work.step(web_area, column.b, d)
    share = column.A_st * column.bars_b / column.n_bars / A_cv
    rho_w = work.value("rho_w", "Tension steel: the bars of one face", share, "%", ASSUMPTION)
    return A_cv, rho_w, work.step(leg_shear, column.n_legs, column.d_h, column.f_yh, d, column.s_h)


def _round(work: Working[Any], column: TiedColumn) -> tuple[float, float, float]:
    across = column.diameter - 2 * column.hoop_inset
    d_s = work.value("d_s", "Diameter of the hoops, to their centre line", across, "mm", GEOMETRY)
    A_cv = work.step(round_core_area, d_s)
    share = column.A_st / 4 / A_cv
    rho_w = work.value("rho_w", "Tension steel: a quarter of the bars", share, "%", ASSUMPTION)
    return A_cv, rho_w, work.step(spiral_shear, column.d_h, column.f_yh, d_s, column.s_h)
