"""Corley and Hanson's equations. They take and return pounds and inches."""

from rcbook.core.equation import equation
from rcbook.core.maths import Real, ceil, maximum, minimum, pi, sqrt
from rcbook.core.sources import ASSUMPTION, GEOMETRY
from rcbook.references import CORLEY_HANSON_1969 as PAPER

# What a pound and an inch are worth in N and mm. Divide by these to enter the equations.
INCH = 25.4
POUND = 4.4482216152605
PSI = POUND / INCH**2

PHI = 0.85
STRONGEST_HOOPS = 60_000.0
WIDEST_SPACING = 4.0
SMALLEST_HOOP_BAR = 0.375
LEAST_RATIO = {"intermediate": 0.012, "hard": 0.010, "wire": 0.008}
CONFINING_BEAM = 0.75
"""The least width of a beam that confines the joint, as a share of the face that it enters."""
TOP_BAR_DEPTH = 12.0


@equation("V", "kip", PAPER("Eq. 1"))
def shear_from_two_beams(f_y: Real, A_top: Real, A_bottom: Real, H: Real) -> Real:
    """Net shear in the joint."""
    return f_y * A_top + f_y * A_bottom - H


@equation("V", "kip", PAPER("Eq. 1"))
def shear_from_one_beam(f_y: Real, A_top: Real, A_bottom: Real, H: Real) -> Real:
    """Net shear in the joint, with the stronger bars in tension."""
    return f_y * maximum(A_top, A_bottom) - H


@equation("V_c_2", "kip", PAPER("Eq. 2"))
def concrete_limit(b: Real, d: Real, phi: Real, f_c: Real, N: Real, A_g: Real) -> Real:
    """Most shear that the concrete may be given."""
    return 3.5 * b * d * phi * sqrt(f_c * (1 + 0.002 * N / A_g))


@equation("p", "", PAPER("Eq. 3"))
def tension_steel_ratio(A_s: Real, b: Real, d: Real) -> Real:
    """Ratio of the column’s tension steel."""
    return A_s / (b * d)


@equation("M_prime", "kip·in", PAPER("Eq. 3"))
def net_moment(M: Real, N: Real, t: Real, d: Real) -> Real:
    """Column moment, less what the axial load holds closed."""
    return M - N * (4 * t - d) / 8


@equation("V_c_3", "kip", PAPER("Eq. 3"))
def concrete_at_low_load(
    b: Real, d: Real, phi: Real, f_c: Real, p: Real, V: Real, M_prime: Real
) -> Real:
    """Shear on the concrete of a column that bending has cracked."""
    return b * d * phi * (1.9 * sqrt(f_c) + 2500 * p * V * d / M_prime)


@equation("V_s", "kip", PAPER("Eq. 4"))
def hoop_shear(V: Real, V_con: Real) -> Real:
    """Shear left for the hoops."""
    return maximum(V - V_con, 0)


@equation("s_4", "in", PAPER("Eq. 4"))
def spacing_for_shear(phi: Real, A_v: Real, f_yh: Real, d: Real, V_s: Real) -> Real:
    """Greatest spacing for shear."""
    return phi * A_v * f_yh * d / V_s


@equation("p_dprime", "%", PAPER("Eq. 5"))
def spiral_ratio(k_beams: Real, A_g: Real, A_c: Real, f_c: Real, f_yh: Real) -> Real:
    """Volume of spiral that would replace the cover, for comparison."""
    return k_beams * 0.45 * (A_g / A_c - 1) * f_c / f_yh


@equation("s_6", "in", PAPER("Eq. 6"))
def spacing_for_confinement(
    D: Real, f_yh: Real, k_beams: Real, A_g: Real, A_c: Real, f_c: Real, h_dprime: Real
) -> Real:
    """Greatest spacing at which hoops do the same."""
    return 3.5 * D**2 * f_yh / (k_beams * (A_g / A_c - 1) * f_c * h_dprime)


@equation("s_p", "in", PAPER("after Eq. 6"))
def spacing_for_least_ratio(
    A_v: Real, t_core: Real, A_across: Real, b_core: Real, p_min: Real
) -> Real:
    """Greatest spacing that gives the least volume of hoops."""
    return (A_v * t_core + A_across * b_core) / (p_min * b_core * t_core)


@equation("s_conf", "in", PAPER("after Eq. 6"))
def confining_spacing(s_6: Real, s_p: Real, s_max: Real) -> Real:
    """Greatest spacing for confinement, with its minima."""
    return minimum(s_6, s_p, s_max)


@equation("n", "", PAPER("example"))
def layers_needed(a_s: Real, s: Real) -> Real:
    """Layers needed."""
    return ceil(a_s / s)


@equation("s", "in", GEOMETRY)
def even_spacing(a_s: Real, n: Real) -> Real:
    """Spacing of the layers provided."""
    return a_s / n


@equation("n_joint", "", PAPER("example"))
def layers_through_joint(n: Real, h_b: Real, a_s: Real, s: Real) -> Real:
    """Layers in all, when they go on at this spacing through the beam’s depth."""
    return n + 2 * ceil((h_b - a_s) / (2 * s))


@equation("L_7", "in", PAPER("Eq. 7"))
def top_bar_length(D: Real, f_y: Real, phi: Real, f_c: Real) -> Real:
    """Anchorage of a bar with more than 12 in of concrete below it."""
    return maximum(D**2 * f_y / (27 * phi * sqrt(f_c)), D * f_y / (2240 * phi), 24)


@equation("L_8", "in", PAPER("Eq. 8"))
def other_bar_length(D: Real, f_y: Real, phi: Real, f_c: Real) -> Real:
    """Anchorage of any other bar."""
    return maximum(D**2 * f_y / (38 * phi * sqrt(f_c)), D * f_y / (3200 * phi), 24)


@equation("L_prov", "in", ASSUMPTION)
def length_round_bend(l_embed: Real, D: Real, l_tail: Real) -> Real:
    """Length along the bar from the column face."""
    return l_embed - 4 * D + pi / 2 * 3.5 * D + l_tail
