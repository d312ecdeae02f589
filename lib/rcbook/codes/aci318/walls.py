"""Special structural walls, to ACI 318-19 §18.10."""

from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, minimum, sqrt
from rcbook.references import ACI_318_19

PROBABLE_STRESS = 1.25
"""Times f_y, in the probable moment."""
SLENDER, SQUAT = 2.0, 1.5
"""Values of h_w/l_w at which the rules change."""


@equation("c_ACI", "mm", ACI_318_19("§18.10.6.2"))
def boundary_depth(l_w: Real, delta_u: Real, h_w: Real) -> Real:
    """Neutral axis depth from which a special boundary element is needed."""
    return l_w / (600 * 1.5 * maximum(delta_u / h_w, 0.005))


@equation("l_be", "mm", ACI_318_19("§18.10.6.4"))
def boundary_length(c: Real, l_w: Real) -> Real:
    """Length of the special boundary element."""
    return maximum(c - 0.1 * l_w, c / 2)


@equation("Omega_v", "", ACI_318_19("§18.10.3.1"))
def shear_overstrength(M_pr: Real, M_u: Real) -> Real:
    """Overstrength factor for shear."""
    return maximum(M_pr / M_u, 1.5)


@equation("V_e", "kN", ACI_318_19("§18.10.3.1"))
def design_shear(Omega_v: Real, omega_v: Real, V_u: Real) -> Real:
    """Design shear by ACI 318-19."""
    return minimum(Omega_v * omega_v, 3) * V_u


@equation("alpha_c", "", ACI_318_19("§18.10.4.1"))
def concrete_coefficient(h_w: Real, l_w: Real) -> Real:
    """Coefficient of the concrete's shear strength."""
    return minimum(maximum(0.25 - 0.16 * (h_w / l_w - 1.5), 0.17), 0.25)


@equation("rho_t_ACI", "%", ACI_318_19("§18.10.4.1"))
def web_steel_ratio(V_e: Real, b_w: Real, l_w: Real, alpha_c: Real, f_c: Real, f_yh: Real) -> Real:
    """Horizontal steel needed for strength, with a strength reduction factor of 0.75."""
    return maximum(V_e / (0.75 * b_w * l_w) - alpha_c * sqrt(f_c), 0) / f_yh


@equation("rho_end_min", "%", ACI_318_19("§18.10.2.4"))
def least_end_steel(f_c: Real, f_y: Real) -> Real:
    """Least ratio of vertical steel at each end."""
    return 0.5 * sqrt(f_c) / f_y


@equation("n_s", "", ACI_318_19("§18.10.3.1.3"))
def counted_storeys(n: Real, h_w: Real) -> Real:
    """Storeys that are counted above the base."""
    return maximum(n, 0.00028 * h_w)


@equation("omega_v", "", ACI_318_19("§18.10.3.1.3"))
def higher_modes_low(n_s: Real) -> Real:
    """Factor for higher modes, up to six storeys."""
    return 0.9 + n_s / 10


@equation("omega_v", "", ACI_318_19("§18.10.3.1.3"))
def higher_modes_tall(n_s: Real) -> Real:
    """Factor for higher modes, above six storeys."""
    return minimum(1.3 + n_s / 30, 1.8)


@equation("V_n", "kN", ACI_318_19("§18.10.4.1"))
def web_strength(alpha_c: Real, f_c: Real, rho_t: Real, f_yt: Real, A_cv: Real) -> Real:
    """Nominal shear strength."""
    return (alpha_c * sqrt(f_c) + rho_t * f_yt) * A_cv


@equation("V_n_max", "kN", ACI_318_19("§18.10.4.4"))
def web_strength_cap(f_c: Real, A_cv: Real) -> Real:
    """Most nominal strength that a wall alone may count."""
    return 0.66 * sqrt(f_c) * A_cv


@equation("phi_V_n", "kN", ACI_318_19("§18.10.4"))
def web_design_strength(phi_v: Real, V_n: Real, V_n_max: Real) -> Real:
    """Design shear strength."""
    return phi_v * minimum(V_n, V_n_max)


@equation("v_f_max", "MPa", ACI_318_19("§22.9"))
def rough_stress_cap(f_c: Real) -> Real:
    """Greatest stress of friction on a roughened joint."""
    return minimum(0.2 * f_c, 3.3 + 0.08 * f_c, 11)


@equation("v_f_max", "MPa", ACI_318_19("§22.9"))
def smooth_stress_cap(f_c: Real) -> Real:
    """Greatest stress of friction on a joint that is not roughened."""
    return minimum(0.2 * f_c, 5.5)


@equation("phi_V_f", "kN", ACI_318_19("§22.9"))
def friction_strength(
    mu: Real, A_vf: Real, f_yf: Real, P_u_min: Real, v_f_max: Real, A_cv: Real
) -> Real:
    """Design strength in shear friction."""
    return 0.75 * minimum(mu * maximum(A_vf * f_yf + P_u_min, 0), v_f_max * A_cv)


@equation("h_p", "mm", ACI_318_19("§18.10.6.2"))
def hinge_height(l_w: Real, h_eff: Real) -> Real:
    """Height of the hinge region, where h_eff is the greatest M_u / V_u."""
    return maximum(l_w, h_eff / 4)


@equation("b_drift", "mm", ACI_318_19("§18.10.6.2"))
def width_for_drift(c: Real, l_w: Real) -> Real:
    """Width that needs no check of drift capacity."""
    return sqrt(0.025 * c * l_w)


@equation("theta_c", "%", ACI_318_19("§18.10.6.2"))
def drift_capacity(l_w: Real, c: Real, b: Real, V_e: Real, f_c: Real, A_cv: Real) -> Real:
    """Drift capacity."""
    return maximum((4 - l_w * c / (50 * b**2) - V_e / (0.66 * sqrt(f_c) * A_cv)) / 100, 0.015)


@equation("s_h_max", "mm", ACI_318_19("§18.10.6.4"))
def boundary_spacing(b_min: Real, k_s: Real, d_b: Real, s_o: Real) -> Real:
    """Greatest spacing of the hoop sets."""
    return minimum(b_min / 3, k_s * d_b, s_o)


@equation("rho_tied", "%", ACI_318_19("§18.10.6.5"))
def untied_steel(f_y: Real) -> Real:
    """Ratio of end steel above which the bars are tied."""
    return 2.8 / f_y


def amplification_2025(h_w: float, l_w: float) -> float:
    """Ω_v ω_v by ACI 318-25 §18.10.3.3, for a wall as high as its building."""
    Omega_v = min(max(1 + 0.5 * (h_w / l_w - 1), 1), 1.5)
    omega_v = max(0.8 + 0.134 * (h_w / 1000) ** (1 / 3), 1) if h_w >= SLENDER * l_w else 1
    return float(Omega_v * omega_v)
