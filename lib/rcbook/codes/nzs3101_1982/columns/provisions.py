"""Column provisions of NZS 3101:1982."""

from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, minimum
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.references import PARK_1986

PHI_HINGING = 0.9
PHI_PROTECTED = 1.0

STEEL_LIMITS = PARK_1986("§4.4.3")
LEAST_STEEL = 0.008
MOST_STEEL = {275: 0.06, 380: 0.045}
"""Shares of the gross area, by grade."""


@equation("A_g", "mm²", GEOMETRY)
def gross_area(b_c: Real, h_c: Real) -> Real:
    """Gross area of the column."""
    return b_c * h_c


@equation("P_o", "kN", STATICS)
def squash_load(alpha_1: Real, f_c: Real, A_g: Real, A_st: Real, f_y: Real) -> Real:
    """Strength under concentric compression."""
    return alpha_1 * f_c * (A_g - A_st) + A_st * f_y


@equation("P_t", "kN", STATICS)
def tension_strength(A_st: Real, f_y: Real) -> Real:
    """Strength under concentric tension."""
    return A_st * f_y


@equation("P_limit", "kN", PARK_1986("§4.4.1"))
def axial_load_limit(f_c: Real, A_g: Real, P_o: Real) -> Real:
    """Greatest compression allowed on a ductile column."""
    return 0.7 * maximum(f_c * A_g, P_o)


@equation("rho_t_max", "%", ASSUMPTION)
def most_steel_by_force(f_y: Real) -> Real:
    """Most steel of a grade that the code does not name: no more force than Grade 275's limit."""
    return minimum(0.06 * 275 / f_y, 0.06)


@equation("k_P", "", PARK_1986("Eqs. 15–18"))
def axial_load_factor(P_e: Real, phi: Real, f_c: Real, A_g: Real) -> Real:
    """Effect of axial compression on the confinement needed."""
    return 0.5 + 1.25 * maximum(P_e, 0) / (phi * f_c * A_g)


@equation("A_sh", "mm²", PARK_1986("Eqs. 17, 18"))
def confining_hoops(
    A_g: Real, A_c: Real, s_h: Real, h_dprime: Real, f_c: Real, f_yh: Real, k_P: Real
) -> Real:
    """Legs of one hoop set needed to confine the core."""
    return maximum(0.3 * (A_g / A_c - 1), 0.12) * s_h * h_dprime * (f_c / f_yh) * k_P
