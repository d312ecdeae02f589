"""Priestley's equations for infilled frames and masonry frames, and the statics of both."""

from rcbook.core.equation import equation
from rcbook.core.maths import Real, arctan, cos, maximum, minimum, pi, sin, sqrt
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.references import PRIESTLEY_MASONRY_1986 as PRIESTLEY

INFILLS = PRIESTLEY("§3.4")


@equation("d_m", "mm", GEOMETRY)
def diagonal(L: Real, h_s: Real) -> Real:
    """Length of the diagonal, between the centres of the joints."""
    return sqrt(L**2 + h_s**2)


@equation("theta", "°", GEOMETRY)
def slope(L: Real, h_s: Real) -> Real:
    """Slope of the diagonal."""
    return arctan(h_s / L)


@equation("w", "mm", PRIESTLEY("Eq. 16"))
def strut_width(d_m: Real) -> Real:
    """Width of the equivalent strut."""
    return 0.25 * d_m


@equation("R_s", "kN", PRIESTLEY("Eq. 19"))
def sliding_force(l_m: Real, h_m: Real, f_bs: Real, t: Real) -> Real:
    """Strut force at which a mortar bed starts to slide."""
    return (0.9 + 0.3 * (l_m / h_m)) * f_bs * h_m * t


@equation("alpha", "mm", PRIESTLEY("Eq. 21"))
def contact_length(E_c: Real, I_f: Real, h_m: Real, E_m: Real, t: Real, theta: Real) -> Real:
    """Length of contact between panel and column, at most the panel's height."""
    return minimum(pi / 2 * (4 * E_c * I_f * h_m / (E_m * t * sin(2 * theta))) ** 0.25, h_m)


@equation("R_c", "kN", PRIESTLEY("Eq. 20"))
def crushing_force(alpha: Real, t: Real, f_m: Real, theta: Real) -> Real:
    """Strut force at which the panel crushes."""
    return 2 / 3 * alpha * t * f_m / cos(theta)


@equation("R_t", "kN", STATICS)
def yielding_force(A_st: Real, f_y: Real, P_D: Real) -> Real:
    """Pull that overcomes a column's gravity load and yields its bars."""
    return A_st * f_y + P_D


@equation("V_mode", "kN", STATICS)
def shear_at(R: Real, k: Real) -> Real:
    """Base shear at that force."""
    return R / k


@equation("V_knee", "kN", PRIESTLEY("Eq. 18"))
def knee_braced_shear(h_s: Real, Sigma_M_u: Real) -> Real:
    """Base shear of the knee-braced frame, without friction in the panels."""
    return 4 / h_s * Sigma_M_u


@equation("V_rock", "kN", STATICS)
def rocking_shear(lambda_o: Real, F_y: Real, P_D: Real, n_b: Real, L: Real, h_e: Real) -> Real:
    """Most base shear that flexure can bring: all bars yield as the frame turns on its toe."""
    return (lambda_o * F_y + P_D) * n_b * L / (2 * h_e)


@equation("Delta_P", "kN", STATICS)
def overturning_load(V: Real, h_e: Real, n_b: Real, L: Real) -> Real:
    """Axial load that overturning puts on the outer columns."""
    return V * h_e / (n_b * L)


@equation("V_bound", "kN", STATICS)
def greatest_storey_shear(n_b: Real, M_o_peak: Real, l_h: Real) -> Real:
    """Most shear that hinging columns can carry, under any axial load."""
    return (n_b + 1) * 2 * M_o_peak / l_h


@equation("P_toe", "kN", STATICS)
def toe_load(lambda_o: Real, F_y: Real, A_st: Real, f_y: Real, P_D: Real) -> Real:
    """Load on the toe column: all the gravity load, and the pull of all the other bars."""
    return lambda_o * (F_y - A_st * f_y) + P_D


@equation("c", "mm", ASSUMPTION)
def toe_depth(P_toe: Real, alpha_1: Real, beta_1: Real, f_c: Real, b: Real) -> Real:
    """Neutral axis depth."""
    return P_toe / (alpha_1 * beta_1 * f_c * b)


@equation("phi_y", "1/m", ASSUMPTION)
def yield_curvature(f_y: Real, n_b: Real, L: Real) -> Real:
    """Curvature at first yield, from the strains in the outer columns."""
    return (f_y / 200000 + 0.002) / (n_b * L)


@equation("V_sway", "kN", STATICS)
def bare_storey_shear(h_m: Real, Sigma_M_u: Real) -> Real:
    """Base shear at which the columns hinge at both ends of their clear height."""
    return 2 / h_m * Sigma_M_u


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
