"""Shear in beams, to NZS 3101:1982. What the papers do not print has the source ASSUMPTION."""

from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, minimum, sin, sqrt
from rcbook.core.sources import ASSUMPTION, STATICS
from rcbook.references import PARK_1986

PHI_SHEAR = 0.85
"""For a shear that does not come from hinges at overstrength."""


@equation("V_u", "kN", PARK_1986("Eq. 8"))
def capacity_shear(M_o_sag: Real, M_o_hog: Real, l_AB: Real, w: Real) -> Real:
    """Shear at the hogging hinge, with both hinges at overstrength."""
    return (M_o_sag + M_o_hog) / l_AB + w * l_AB / 2


@equation("V_rev", "kN", STATICS)
def reversed_shear(M_o_sag: Real, M_o_hog: Real, l_h: Real, w_min: Real) -> Real:
    """Shear of the opposite sign there, when the sway reverses under the least gravity load."""
    return maximum((M_o_sag + M_o_hog) / l_h - w_min * l_h / 2, 0)


@equation("v_i", "MPa", PARK_1986("Eq. 10"))
def shear_stress(V_u: Real, b_w: Real, d: Real) -> Real:
    """Nominal shear stress."""
    return V_u / (b_w * d)


@equation("v_max", "MPa", ASSUMPTION)
def greatest_shear_stress(f_c: Real) -> Real:
    """Shear stress beyond which the web may crush."""
    return minimum(0.2 * f_c, 6)


@equation("A_v", "mm²", PARK_1986("Eq. 9"))
def hinge_stirrups(V_u: Real, s: Real, d: Real, f_yh: Real) -> Real:
    """Legs of a set needed to carry the whole shear."""
    return V_u * s / (d * f_yh)


@equation("v_b", "MPa", ASSUMPTION)
def basic_shear_stress(rho_w: Real, f_c: Real) -> Real:
    """Shear stress that the concrete carries under gravity load, with no axial load."""
    return minimum(0.07 + 10 * rho_w, 0.2) * sqrt(f_c)


@equation("A_v", "mm²", STATICS)
def stirrups_with_concrete(v_i: Real, v_c: Real, b_w: Real, s: Real, f_yh: Real) -> Real:
    """Legs of a set needed for the shear that the concrete does not carry."""
    return maximum(v_i - v_c, 0) * b_w * s / f_yh


@equation("A_v_min", "mm²", ASSUMPTION)
def least_stirrups(b_w: Real, s: Real, f_yh: Real) -> Real:
    """Least legs of a set."""
    return 0.35 * b_w * s / f_yh


@equation("r", "", PARK_1986("after Eq. 10"))
def reversal_ratio(V_rev: Real, V_u: Real) -> Real:
    """Shear reversal, from 0 for none to −1 for full."""
    return -V_rev / V_u


@equation("v_slide", "MPa", PARK_1986("Eq. 10"))
def sliding_limit(r: Real, f_c: Real) -> Real:
    """Greatest shear stress for vertical stirrups alone."""
    return 0.3 * (2 + r) * sqrt(f_c)


@equation("V_d", "kN", ASSUMPTION)
def diagonal_shear(k_d: Real, V_u: Real, v_slide: Real, b_w: Real, d: Real) -> Real:
    """Shear for diagonal bars: the share given, but at least the excess over Eq. 10."""
    return maximum(k_d * V_u, V_u - v_slide * b_w * d)


@equation("A_d", "mm²", STATICS)
def diagonal_bars(V_d: Real, f_y: Real, alpha: Real) -> Real:
    """Diagonal bars needed in each direction, counting those in tension alone."""
    return V_d / (f_y * sin(alpha))
