"""Joint provisions of ACI 318-83, as Park (1986) sets them out, and of ACI 318-19."""

from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, minimum, sqrt
from rcbook.references import ACI_318_19, PARK_1986

CLAUSE_1983 = PARK_1986("§4.5.8")
DEMAND_2019, STRENGTH_2019 = ACI_318_19("§18.8.2.1"), ACI_318_19("Table 18.8.4.3")
DEPTH_2019 = ACI_318_19("§18.8.2.3")

STRESS_FACTOR = 1.25
PHI = 0.85
LEG_SPACING = 350.0
GAMMA_CONFINED_1983, GAMMA_OTHER_1983 = 1.67, 1.25
GAMMA_2019 = (0.7, 1.0, 1.2, 1.7)
"""By how many hold of: a continuous column, a continuous beam, confining transverse beams."""


@equation("b_j", "mm", CLAUSE_1983)
def width(b_c: Real, b_w: Real, h_c: Real) -> Real:
    """Effective joint width, for a beam on the column's axis."""
    return minimum(b_c, b_w + h_c)


@equation("V_max", "kN", PARK_1986("Eq. 39"))
def shear_limit(phi: Real, gamma: Real, f_c: Real, b_j: Real, h_c: Real) -> Real:
    """Greatest shear allowed."""
    return phi * gamma * sqrt(f_c) * b_j * h_c


@equation("T", "kN", DEMAND_2019)
def bar_pull(f_s: Real, A_s: Real) -> Real:
    """Pull of the bars."""
    return f_s * A_s


@equation("V_jh", "kN", DEMAND_2019)
def joint_shear(Sigma_T: Real, V_col: Real) -> Real:
    """Horizontal shear across the joint."""
    return Sigma_T - V_col


@equation("b_j", "mm", ACI_318_19("§15.4.2.4"))
def width_2019(b_c: Real, b_w: Real, h_c: Real, e: Real) -> Real:
    """Effective joint width."""
    return minimum(b_w + h_c, b_c - 2 * e)


strength_2019 = equation("phi_V_n", "kN", STRENGTH_2019)(shear_limit.function).named(
    "phi_V_n", "Design shear strength"
)


@equation("l_dh", "mm", ACI_318_19("§18.8.5.1"))
def hook_length_2019(f_y: Real, d_b: Real, f_c: Real) -> Real:
    """Development length of a standard 90° hook."""
    return maximum(f_y * d_b / (5.4 * sqrt(f_c)), 8 * d_b, 150)


@equation("l_d", "mm", ACI_318_19("§18.8.5"))
def straight_length_2019(k_d: Real, l_dh: Real) -> Real:
    """Development length of a straight bar in the core."""
    return k_d * l_dh
