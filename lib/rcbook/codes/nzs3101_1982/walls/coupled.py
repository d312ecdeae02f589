"""What Paulay gives for coupled walls and their beams, and the statics that go with it."""

from rcbook.core.equation import equation
from rcbook.core.maths import Real, arctan, maximum, minimum, sin, sqrt
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.references import PAULAY_1986

REDISTRIBUTION, BEAMS = PAULAY_1986("§3.3.2"), PAULAY_1986("§5.2.1")
MOST_WALL_CUT, MOST_BEAM_CUT = 0.3, 0.2
PHI_DIAGONAL = 0.85
WIDEST_CAGE_TIES = 100.0
TENSION_STIFFNESS, COMPRESSION_STIFFNESS = (0.5, 0.5), (0.8, 1.0)
"""Shares of I_g and A_g, from Eqs. 8 and 9."""


@equation("I_b", "m⁴", PAULAY_1986("Eq. 11a"))
def diagonal_beam_inertia(b_b: Real, h_b: Real, l_n: Real) -> Real:
    """Cracked second moment of a diagonally reinforced beam, allowing for shear."""
    return 0.4 * (b_b * h_b**3 / 12) / (1 + 3 * (h_b / l_n) ** 2)


@equation("I_b", "m⁴", PAULAY_1986("Eq. 11b"))
def conventional_beam_inertia(b_b: Real, h_b: Real, l_n: Real) -> Real:
    """Cracked second moment of a conventional beam, allowing for shear."""
    return 0.2 * (b_b * h_b**3 / 12) / (1 + 3 * (h_b / l_n) ** 2)


@equation("l_g", "mm", GEOMETRY)
def centre_distance(l_w1: Real, l_w2: Real, l_n: Real) -> Real:
    """Between the walls' centroids."""
    return (l_w1 + l_w2) / 2 + l_n


@equation("A", "", PAULAY_1986("Eq. 4"))
def degree_of_coupling(T: Real, l_g: Real, M_code: Real) -> Real:
    """Degree of coupling."""
    return T * l_g / M_code


@equation("R_v", "", PAULAY_1986("Eq. 5"))
def load_reduction(A_R: Real, A_L: Real) -> Real:
    """Load reduction that the coupling earns."""
    return minimum(maximum(1.2 - 0.6 * minimum(A_R, A_L), 0.8), 1)


@equation("V_code", "kN", PAULAY_1986("Eqs. 2, 5"))
def design_base_shear(R_v: Real, Z: Real, V_base: Real) -> Real:
    """Design base shear."""
    return R_v * Z * V_base


@equation("M_code", "kN·m", STATICS)
def overturning_moment(V_code: Real, h_e: Real) -> Real:
    """Overturning moment at the base."""
    return V_code * h_e


@equation("M_t", "kN·m", REDISTRIBUTION)
def relieved_moment(k_r: Real, M_t: Real) -> Real:
    """Design moment of the tension wall."""
    return (1 - k_r) * M_t


@equation("M_c", "kN·m", REDISTRIBUTION)
def burdened_moment(M_c: Real, k_r: Real, M_t: Real) -> Real:
    """Design moment of the compression wall."""
    return M_c + k_r * M_t


@equation("v_conv", "MPa", PAULAY_1986("Eq. 29"))
def conventional_limit(l_n: Real, h_b: Real, f_c: Real) -> Real:
    """Greatest shear stress for a beam without diagonal bars."""
    return 0.1 * (l_n / h_b) * sqrt(f_c)


@equation("alpha", "°", GEOMETRY)
def cage_slope(h_core: Real, l_n: Real, h_cage: Real) -> Real:
    """Slope of the steepest cage that keeps its cover at the walls' faces."""
    return arctan(h_core / l_n) - arctan(h_cage / sqrt(h_core**2 + l_n**2 - h_cage**2))


@equation("Q_i", "kN", BEAMS)
def diagonal_strength(A_s: Real, f_y: Real, alpha: Real) -> Real:
    """Ideal shear strength, with one diagonal yielding in tension and one in compression."""
    return 2 * A_s * f_y * sin(alpha)


@equation("Q_i", "kN", STATICS)
def conventional_strength(M_i: Real, l_n: Real) -> Real:
    """Shear with both ends at their ideal strength."""
    return 2 * M_i / l_n


@equation("Q_o", "kN", PAULAY_1986("§5.2.3(a)"))
def beam_overstrength(lambda_o: Real, Q_i: Real) -> Real:
    """Shear at overstrength."""
    return lambda_o * Q_i


@equation("b_cages", "mm", ASSUMPTION)
def crossing_width(d_b: Real, gap: Real, d_tie: Real, cover: Real) -> Real:
    """Width in which one cage can pass through the other."""
    return 4 * d_b + maximum(gap, d_b) + 2 * (d_tie + cover)


@equation("l_d", "mm", ASSUMPTION)
def straight_development(d_b: Real, f_y: Real, f_c: Real) -> Real:
    """Development length of a single straight bar."""
    return maximum(0.65 * d_b * f_y / sqrt(f_c), 300)


@equation("l_a", "mm", BEAMS)
def anchorage_length(l_d: Real) -> Real:
    """Length of the bars in each wall."""
    return 1.5 * l_d


@equation("P_eq_o", "kN", PAULAY_1986("Eq. 30"))
def overstrength_axial(n: Real, Sigma_Q_o: Real) -> Real:
    """Axial force that the beams put into each wall at overstrength."""
    return (1 - minimum(n, 20) / 80) * Sigma_Q_o


@equation("phi_ow", "", PAULAY_1986("Eq. 31"))
def system_overstrength(M_o1: Real, M_o2: Real, P_eq_o: Real, l_g: Real, M_code: Real) -> Real:
    """Overstrength factor of the system."""
    return (M_o1 + M_o2 + P_eq_o * l_g) / M_code


@equation("V_wall", "kN", PAULAY_1986("Eq. 32"))
def wall_shear(M_own: Real, M_other: Real, V_o: Real) -> Real:
    """Design shear of one wall."""
    return M_own / (M_own + M_other) * V_o


@equation("M_f", "kN·m", PAULAY_1986("§5.2.3(c)"))
def foundation_moment(phi_ow: Real, M_code: Real) -> Real:
    """Overturning moment that the foundation must carry."""
    return phi_ow * M_code
