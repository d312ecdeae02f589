"""Beam provisions of NZS 3101:1982 for size, flexure and ties. Those for shear are in `shear`."""

from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, minimum
from rcbook.core.sources import ASSUMPTION
from rcbook.references import PARK_1986

PHI_FLEXURE = 0.9
MOST_REDISTRIBUTION = 0.3
RECTANGULAR_STABILITY = 2 / 3
"""The share of the limits in Eqs. 2 and 3 that a beam without a flange may use."""


@equation("b_w_max", "mm", PARK_1986("§4.3.1"))
def widest_web(b_c: Real, h_c: Real) -> Real:
    """Widest web that keeps the beam bars near the column core."""
    return b_c + h_c / 2


@equation("T", "kN", PARK_1986("§4.5.3"))
def bar_force(lambda_o: Real, f_y: Real, A_s: Real) -> Real:
    """Force in the bars at overstrength."""
    return lambda_o * f_y * A_s


@equation("l_n_max", "mm", PARK_1986("Eq. 2"))
def longest_span(k_s: Real, b_w: Real) -> Real:
    """Longest clear span for this width."""
    return 37 * k_s * b_w


@equation("h_b_max", "mm", PARK_1986("Eq. 3"))
def deepest_web(k_s: Real, b_w: Real, l_n: Real) -> Real:
    """Greatest depth for this width and span."""
    return 150 * k_s * b_w**2 / l_n


@equation("l_y", "mm", PARK_1986("§4.3.3"))
def hinge_region(h_b: Real) -> Real:
    """Length of a plastic hinge region."""
    return 2 * h_b


@equation("M_dep", "kN·m", PARK_1986("§4.3.4"))
def dependable_moment(phi: Real, M_i: Real) -> Real:
    """Dependable strength."""
    return phi * M_i


@equation("M_o", "kN·m", PARK_1986("§4.2.1"))
def overstrength_moment(lambda_o: Real, M_i: Real) -> Real:
    """Flexural overstrength."""
    return lambda_o * M_i


@equation("rho", "%", PARK_1986("§4.3.4"))
def steel_ratio(A_s: Real, b_w: Real, d: Real) -> Real:
    """Tension steel ratio."""
    return A_s / (b_w * d)


@equation("rho_max", "%", PARK_1986("Eqs. 4, 5"))
def greatest_steel_ratio(f_c: Real, A_s_prime: Real, A_s: Real, f_y: Real) -> Real:
    """Greatest tension steel ratio in a hinge region."""
    return minimum((1 + 0.17 * (f_c / 7 - 3)) / 100 * (1 + minimum(A_s_prime / A_s, 1)), 7 / f_y)


@equation("rho_min", "%", PARK_1986("§4.3.4"))
def least_steel_ratio(f_y: Real) -> Real:
    """Least tension steel ratio."""
    return 1.4 / f_y


@equation("A_s_prime_min", "mm²", PARK_1986("Eq. 6"))
def least_compression_steel(A_s: Real) -> Real:
    """Least compression steel in a hinge region."""
    return 0.5 * A_s


@equation("A_through_min", "mm²", PARK_1986("§4.3.4"))
def least_through_steel(A_s: Real) -> Real:
    """Least top steel anywhere in the span."""
    return A_s / 4


@equation("s_max", "mm", PARK_1986("§4.3.5"))
def reversing_tie_spacing(d: Real, d_b: Real) -> Real:
    """Greatest tie spacing where the bars yield in both tension and compression."""
    return minimum(150, d / 4, 6 * d_b)


@equation("s_max", "mm", PARK_1986("§4.3.5"))
def one_way_tie_spacing(d: Real, d_b: Real) -> Real:
    """Greatest tie spacing where the hinge turns one way only."""
    return minimum(200, d / 3, 12 * d_b)


@equation("s_max", "mm", PARK_1986("§4.3.5"))
def stirrup_spacing(d: Real) -> Real:
    """Greatest stirrup spacing outside hinge regions."""
    return d / 2


@equation("A_te", "mm²", PARK_1986("Eq. 7"))
def tie_leg(Sigma_A_b: Real, f_y: Real, f_yh: Real, s: Real) -> Real:
    """Leg needed to stop the bars that rely on it from buckling."""
    return Sigma_A_b * f_y / (16 * f_yh) * (s / 100)


@equation("a_min", "mm", PARK_1986("§4.5.4"))
def protecting_distance(h_b: Real, a_0: Real) -> Real:
    """Least distance from the face at which a hinge spares the joint."""
    return maximum(h_b, a_0)


@equation("M_free", "kN·m", ASSUMPTION)
def free_moment(w: Real, l_h: Real) -> Real:
    """Moment of gravity load alone on a simple span between the hinges."""
    return 1.4 * w * l_h**2 / 8
