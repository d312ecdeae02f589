"""The shear strength and the plastic rotation of a column, to ASCE 41-17."""

from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, minimum, sqrt
from rcbook.references import ASCE_41_17

SOURCE = ASCE_41_17()
LEAST_HOOP_RATIO = 0.0005
"""Below it, the equation for the plastic rotation does not hold."""
FLEXURAL = 0.6
"""The V_y/V_0 above which a column that yields may go on to fail in shear."""


@equation("V_0_s", "kN", SOURCE)
def hoop_shear(A_v: Real, f_yh: Real, h: Real, s_h: Real) -> Real:
    """Shear on the hoops, with d as 0.8 h. They count for nothing once they are d apart."""
    d = 0.8 * h
    return minimum(maximum(4 * (1 - s_h / d), 0), 1) * A_v * f_yh * d / s_h


@equation("V_0_c", "kN", SOURCE)
def concrete_shear(f_c: Real, L: Real, h: Real, P: Real, A_g: Real) -> Real:
    """Shear on the concrete, before the hinge has worn it down."""
    f_t = 0.5 * sqrt(f_c)
    slenderness = minimum(maximum(L / (0.8 * h), 2), 4)
    return (f_t / slenderness) * sqrt(1 + maximum(P, 0) / (f_t * A_g)) * 0.8 * A_g


@equation("V_0", "kN", SOURCE)
def shear_strength(V_0_s: Real, V_0_c: Real) -> Real:
    """Shear strength at low ductility."""
    return V_0_s + V_0_c


@equation("theta_p", "%", SOURCE)
def plastic_rotation(P_e: Real, A_g: Real, f_c: Real, rho_v: Real, V_y: Real, V_0: Real) -> Real:
    """Plastic rotation at which a rectangular column has lost a fifth of its strength."""
    n = maximum(P_e, 0) / (A_g * f_c)
    return maximum(
        0.042 - 0.043 * n + 0.63 * minimum(rho_v, 0.0175) - 0.023 * maximum(V_y / V_0, 0.2), 0
    )
