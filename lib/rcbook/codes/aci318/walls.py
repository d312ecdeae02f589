"""Boundary elements and design shear of special structural walls, to ACI 318-19."""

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
