"""Priestley's equations for masonry frames, and the statics that go with them."""

from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum
from rcbook.core.sources import STATICS
from rcbook.references import PRIESTLEY_MASONRY_1986 as PRIESTLEY

FRAMES = PRIESTLEY("§3.5")
SHORT_PERIOD, MAGNIFICATION = 0.7, 1.3
JOINT_WIDTH, JOINT_DEPTH = 90, 50
"""In diameters of Grade 275 bars. The width is Eq. 22; the depth is an assumption."""


@equation("c_max", "mm", PRIESTLEY("Eq. 25"))
def deepest_compression(h_b: Real, mu: Real, l_n: Real) -> Real:
    """Greatest neutral axis depth for the ductility needed."""
    return 1.2 * h_b**2 / (mu * l_n)


@equation("w_max", "kN/m", STATICS)
def greatest_gravity_load(M_i: Real, l_n: Real) -> Real:
    """Load beyond which the sagging hinge leaves the column face."""
    return 4 * M_i / l_n**2


@equation("M_T", "kN·m", STATICS)
def column_moment(V_col: Real, l_c: Real, h_b: Real) -> Real:
    """Column moment at the top of the joint, and M_B at its bottom."""
    return V_col * (l_c - h_b) / 2


@equation("M_col", "kN·m", FRAMES)
def magnified(omega: Real, M_T: Real) -> Real:
    """Design moment of the column."""
    return omega * M_T


@equation("V_jh_M", "kN", PRIESTLEY("Eq. 23"))
def joint_shear(M_T: Real, M_B: Real, V_E: Real, h_c_prime: Real, h_b_prime: Real) -> Real:
    """Horizontal joint shear, from the change in column moment."""
    return (M_T + M_B - V_E * h_c_prime) / h_b_prime


@equation("V_jh", "kN", STATICS)
def governing_joint_shear(V_jh_M: Real, lambda_o: Real, f_y: Real, A_s: Real, V_col: Real) -> Real:
    """Horizontal joint shear, no less than the yielding beam bars deliver."""
    return maximum(V_jh_M, lambda_o * f_y * A_s - V_col, 0)
