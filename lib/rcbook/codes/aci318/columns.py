"""Confinement of a column's hinge regions, to ACI 318-83 (as Park gives it) and ACI 318-19.

Both take A_c to the outside of the hoops. The core's width h″ is to their centres in 1983, and
to their outside in 2019.
"""

from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, minimum
from rcbook.references import ACI_318_19, PARK_1986

_TABLE = ACI_318_19("Table 18.7.5.4")


@equation("rho_s_req", "%", PARK_1986("Eqs. 19, 20"))
def spiral_1983(A_g: Real, A_c: Real, f_c: Real, f_yh: Real) -> Real:
    """Spiral needed by ACI 318-83."""
    return maximum(0.45 * (A_g / A_c - 1), 0.12) * (f_c / f_yh)


@equation("A_sh", "mm²", PARK_1986("Eqs. 21, 22"))
def hoops_1983(A_g: Real, A_c: Real, s_h: Real, h_dprime: Real, f_c: Real, f_yh: Real) -> Real:
    """Legs of one hoop set needed by ACI 318-83."""
    return maximum(0.3 * (A_g / A_c - 1), 0.12) * s_h * h_dprime * (f_c / f_yh)


@equation("s_h_max", "mm", PARK_1986("§4.4.4(a)"))
def spacing_limit_1983(b_min: Real) -> Real:
    """Greatest spacing of hoop sets by ACI 318-83."""
    return minimum(b_min / 4, 102)


def is_heavily_loaded(P_u: float, A_g: float, f_c: float) -> bool:
    """Whether ACI 318-19 adds its term in the axial load."""
    return P_u > 0.3 * A_g * f_c or f_c > 70


@equation("k_f", "", _TABLE)
def strength_factor(f_c: Real) -> Real:
    """Factor for high-strength concrete."""
    return maximum(f_c / 175 + 0.6, 1)


@equation("k_n", "", _TABLE)
def effectiveness_factor(n_l: Real) -> Real:
    """Factor for the number of tied bars."""
    return n_l / (n_l - 2)


# The same expression in both editions.
spiral_2019 = equation("rho_s_req", "%", _TABLE)(spiral_1983.function).named(
    "rho_s_req", "Spiral needed by ACI 318-19"
)


@equation("rho_s_axial", "%", _TABLE)
def spiral_for_load_2019(k_f: Real, P_u: Real, f_yh: Real, A_c: Real) -> Real:
    """Spiral needed as well under a heavy load, or in high-strength concrete."""
    return 0.35 * k_f * P_u / (f_yh * A_c)


@equation("A_sh", "mm²", _TABLE)
def hoops_2019(A_g: Real, A_c: Real, s_h: Real, h_dprime: Real, f_c: Real, f_yh: Real) -> Real:
    """Legs of one hoop set needed by ACI 318-19."""
    return maximum(0.3 * (A_g / A_c - 1), 0.09) * s_h * h_dprime * (f_c / f_yh)


@equation("A_sh_axial", "mm²", _TABLE)
def hoops_for_load_2019(
    k_f: Real, k_n: Real, P_u: Real, f_yh: Real, A_c: Real, s_h: Real, h_dprime: Real
) -> Real:
    """Legs needed as well under a heavy load, or in high-strength concrete."""
    return 0.2 * k_f * k_n * (P_u / (f_yh * A_c)) * s_h * h_dprime


@equation("s_o", "mm", ACI_318_19("§18.7.5.3"))
def spacing_for_legs_2019(h_x: Real) -> Real:
    """Spacing allowed by the widest gap between tied bars, from the limits of 4, 14 and 6 in."""
    return minimum(maximum(101.6 + (355.6 - h_x) / 3, 101.6), 152.4)


@equation("s_h_max", "mm", ACI_318_19("§18.7.5.3"))
def spacing_limit_2019(b_min: Real, k_s: Real, d_b: Real, s_o: Real) -> Real:
    """Greatest spacing of hoop sets by ACI 318-19."""
    return minimum(b_min / 4, k_s * d_b, s_o)


@equation("s_mid_max", "mm", ACI_318_19("§18.7.5.5"))
def spacing_between_ends(k_s: Real, d_b: Real) -> Real:
    """Greatest spacing of hoop sets between the end lengths."""
    return minimum(152.4, k_s * d_b)


@equation("l_o", "mm", ACI_318_19("§18.7.5.1"))
def end_length(h_max: Real, l_u: Real) -> Real:
    """Length to be confined at each end."""
    return maximum(h_max, l_u / 6, 450)


@equation("V_e", "kN", ACI_318_19("§18.7.6.1"))
def capacity_shear(M_top: Real, M_bottom: Real, l_u: Real, V_u: Real) -> Real:
    """Design shear: from the probable moments at the two ends, and at least the analysis's."""
    return maximum((M_top + M_bottom) / l_u, V_u)


@equation("Sigma_M_req", "kN·m", ACI_318_19("§18.7.3.2"))
def strong_column(Sigma_M_nb: Real) -> Real:
    """Strength needed of the columns that meet at the joint."""
    return 1.2 * Sigma_M_nb
