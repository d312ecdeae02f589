"""Confinement and bar restraint in a column's hinge regions, to NZS 3101:1982.

Eqs. 17 and 18, and the axial load factor k_P, are in `nzs3101_1982`.
"""

from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, minimum
from rcbook.references import PARK_1986

WIDEST_GAP = 200.0
"""Between the centres of bars, and of tied bars or legs, across the section."""
HEAVY_LOAD = 0.3
"""The P_e/(φ f_c A_g) above which the hinge region is half as long again."""
DETAILING = PARK_1986("§4.4.4(a)")


@equation("rho_s", "%", PARK_1986("Eq. 14"))
def spiral_ratio(A_sp: Real, d_s: Real, s_h: Real) -> Real:
    """Volume of the spiral over that of the core."""
    return 4 * A_sp / (d_s * s_h)


@equation("rho_s_req", "%", PARK_1986("Eqs. 15, 16"))
def confining_spiral(A_g: Real, A_c: Real, f_c: Real, f_yh: Real, k_P: Real) -> Real:
    """Spiral or circular hoops needed to confine the core."""
    return maximum(0.45 * (A_g / A_c - 1), 0.12) * (f_c / f_yh) * k_P


@equation("A_sh_half", "mm²", PARK_1986("§4.4.4(c)"))
def protected_hoops(A_sh: Real) -> Real:
    """Legs needed where capacity design protects the column."""
    return 0.5 * A_sh


@equation("rho_s_half", "%", PARK_1986("§4.4.4(c)"))
def protected_spiral(rho_s_req: Real) -> Real:
    """Spiral needed where capacity design protects the column."""
    return 0.5 * rho_s_req


@equation("s_h_max", "mm", DETAILING)
def spacing_limit(b_min: Real, d_b: Real) -> Real:
    """Greatest spacing of hoop sets or turns in a hinge region."""
    return minimum(b_min / 5, 6 * d_b, 200)


@equation("A_te", "mm²", DETAILING)
def restraining_leg(Sigma_A_b: Real, f_y: Real, f_yh: Real) -> Real:
    """Leg that yields at a sixteenth of the yield force of the bars that rely on it."""
    return Sigma_A_b * f_y / (16 * f_yh)


@equation("n_P", "", PARK_1986("§4.4.2"))
def load_level(P_e: Real, phi: Real, f_c: Real, A_g: Real) -> Real:
    """Axial load level."""
    return P_e / (phi * f_c * A_g)


@equation("l_o", "mm", PARK_1986("§4.4.2"))
def hinge_region(k_o: Real, h_max: Real, l_M: Real) -> Real:
    """Length to be confined at the end of the column."""
    return k_o * maximum(h_max, l_M)


def hinge_region_factor(n_P: float) -> float:
    return 1.5 if n_P > HEAVY_LOAD else 1.0


@equation("l_hook", "mm", PARK_1986("§4.4.4(b)"))
def hook_extension(d_h: Real) -> Real:
    """Least extension into the core beyond a 135° hook."""
    return 8 * d_h
