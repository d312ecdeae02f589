"""The rules of NZS 3101:1982, 7.5.6, and its commentary, as the seminar's example applies them."""

from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, minimum, sqrt
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.references import GAERTY_1986

SIZE, PLACE, CHORD, SIDES, BARS = (GAERTY_1986(f"example, step {n}") for n in range(2, 7))
HINGE = GAERTY_1986("example, step 1")


@equation("A_o", "mm²", GEOMETRY)
def opening_area(l_o: Real, h_o: Real) -> Real:
    """Area of the opening."""
    return l_o * h_o


@equation("A_small", "mm²", SIZE)
def small_opening(d: Real) -> Real:
    """Area above which an opening is large."""
    return 0.004 * d**2


@equation("V_i", "kN", STATICS)
def ideal_shear(V_u: Real, phi: Real) -> Real:
    """Ideal shear strength needed."""
    return V_u / phi


@equation("v_o_max", "MPa", PLACE)
def stress_limit(f_c: Real) -> Real:
    """Greatest shear stress of a beam at a large opening."""
    return 0.4 * sqrt(f_c)


@equation("h_o_max", "mm", PLACE)
def tallest_opening(d: Real) -> Real:
    """Greatest height of the opening."""
    return 0.4 * d


@equation("h_chord_min", "mm", PLACE)
def shallowest_chord(d: Real) -> Real:
    """Least distance from a compression edge."""
    return 0.33 * d


@equation("l_o_max", "mm", ASSUMPTION)
def longest_opening(h_chord: Real) -> Real:
    """Greatest length of the opening."""
    return 22 * 0.3 * h_chord


@equation("d_chord", "mm", CHORD)
def chord_effective_depth(h_chord: Real, d_prime: Real) -> Real:
    """Effective depth of the chord."""
    return h_chord - d_prime


@equation("A_v_per_s", "mm²/mm", CHORD)
def chord_stirrups(v_chord: Real, b_w: Real, f_yh: Real) -> Real:
    """Stirrups needed in the chord, for one and a half times the shear."""
    return 1.5 * v_chord * b_w / f_yh


@equation("s_shear", "mm", STATICS)
def spacing_for_shear(A_set: Real, A_v_per_s: Real) -> Real:
    """Widest spacing at which the sets carry the chord’s shear."""
    return A_set / A_v_per_s


@equation("A_v_sides", "mm²", SIDES)
def side_stirrups(V_i: Real, f_yh: Real) -> Real:
    """Legs needed at each side, for twice the shear."""
    return 2 * V_i / f_yh


@equation("s_sides", "mm", SIDES)
def side_spacing(d: Real, n_sets: Real) -> Real:
    """Spacing that keeps the sets within half the effective depth."""
    return 0.5 * d / maximum(n_sets - 1, 1)


@equation("M_chord", "kN·m", BARS)
def chord_moment(V_i: Real, l_o: Real) -> Real:
    """Moment at each end of the chord."""
    return 1.5 * V_i * (l_o / 2)


@equation("A_s", "mm²", BARS)
def chord_steel(M_chord: Real, f_y: Real, d_chord: Real, d_prime: Real) -> Real:
    """Bars needed in each face of the chord."""
    return M_chord / (f_y * (d_chord - d_prime))


@equation("k_tr", "mm", BARS)
def transverse_index(A_tr: Real, f_yh: Real, s_chord: Real) -> Real:
    """Cover that the stirrups are worth against splitting."""
    return A_tr * f_yh / (10 * s_chord)


@equation("l_db", "mm", ASSUMPTION)
def basic_development(A_b: Real, c: Real, f_c: Real, f_y: Real) -> Real:
    """Basic development length."""
    return 380 * A_b / (c * sqrt(f_c)) * (f_y / 275)


@equation("l_d", "mm", BARS)
def development(c: Real, k_tr: Real, d_b: Real, l_db: Real) -> Real:
    """Length by which the bars must pass each end of the opening."""
    return c / (c + minimum(k_tr, d_b)) * l_db
