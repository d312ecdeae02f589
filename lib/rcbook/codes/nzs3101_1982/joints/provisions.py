"""Joint provisions of NZS 3101:1982, as Park (1986) and Park and Milburn (1983) set them out."""

from typing import NamedTuple

from rcbook.codes.nzs3101_1982.grades import grade_of
from rcbook.core.equation import Equation, equation
from rcbook.core.maths import Real, maximum, minimum, sqrt
from rcbook.references import PARK_1986, PARK_MILBURN_1983

DEEP_COLUMN_RATIO = 2.0
VERTICAL_BAR_SPACING = 200.0
RELOCATION = 500.0


@equation("b_j", "mm", PARK_1986("§4.5.3"))
def width_under_wide_column(b_c: Real, b_w: Real, h_c: Real) -> Real:
    """Effective joint width, the column being at least as wide as the beam."""
    return minimum(b_c, b_w + 0.5 * h_c)


@equation("b_j", "mm", PARK_1986("§4.5.3"))
def width_under_wide_beam(b_c: Real, b_w: Real, h_c: Real) -> Real:
    """Effective joint width, the beam being wider than the column."""
    return minimum(b_w, b_c + 0.5 * h_c)


def width(b_c: float, b_w: float) -> Equation[[Real, Real, Real]]:
    return width_under_wide_beam if b_w > b_c else width_under_wide_column


@equation("v_jh", "MPa", PARK_1986("Eq. 29"))
def shear_stress(V_jh: Real, b_j: Real, h_c: Real) -> Real:
    """Nominal horizontal shear stress."""
    return V_jh / (b_j * h_c)


@equation("v_jh_max", "MPa", PARK_1986("§4.5.3"))
def shear_stress_limit(f_c: Real) -> Real:
    """Stress beyond which the diagonal strut may crush."""
    return 1.5 * sqrt(f_c)


@equation("V_ch_axial", "kN", PARK_1986("Eq. 31"))
def strut_from_axial_load(C_j: Real, P_e: Real, A_g: Real, f_c: Real, b_j: Real, h_c: Real) -> Real:
    """Shear that axial compression lets the strut carry."""
    return 2 / 3 * sqrt(maximum(C_j * P_e / A_g - f_c / 10, 0)) * b_j * h_c


@equation("V_ch_intact", "kN", PARK_1986("Eq. 32"))
def intact_strut(
    A_s_prime: Real, A_s: Real, V_jh: Real, C_j: Real, P_e: Real, A_g: Real, f_c: Real
) -> Real:
    """Shear that the strut carries where load reversals leave it intact."""
    return 0.5 * (A_s_prime / A_s) * V_jh * (1 + C_j * maximum(P_e, 0) / (0.4 * A_g * f_c))


@equation("k_hook", "", PARK_1986("Eq. 33"))
def hook_factor(h_c: Real, h_b: Real, A_jv_prov: Real, A_jv: Real) -> Real:
    """Share of that shear which hooks inside the core can anchor."""
    return minimum(3 * h_c * A_jv_prov / (4 * h_b * A_jv), 1)


@equation("V_ch_deep", "kN", PARK_1986("Eq. 34"))
def strut_in_deep_column(b_j: Real, h_c: Real, f_c: Real) -> Real:
    """Shear that the strut carries in a column at least twice as deep as the beam."""
    return 0.2 * b_j * h_c * sqrt(f_c)


@equation("k_t", "", PARK_1986("§4.5.4, §4.5.5"))
def tension_factor(P_e: Real, A_g: Real, f_c: Real) -> Real:
    """Share of the strut that axial tension leaves."""
    return maximum(1 + P_e / (0.2 * f_c * A_g), 0)


@equation("V_reduced", "kN", PARK_1986("§4.5.4, §4.5.5"))
def reduced_strut(k: Real, V: Real) -> Real:
    """Shear that the strut carries after a reduction."""
    return k * V


@equation("V_ch", "kN", PARK_1986("§4.5.4"))
def horizontal_strut_share(V_case: Real, V_jh: Real) -> Real:
    """Horizontal shear on the strut: the greatest case that applies, up to the whole."""
    return minimum(V_case, V_jh)


@equation("V_cv", "kN", PARK_1986("§4.5.5"))
def vertical_strut_share(V_case: Real, V_jv: Real) -> Real:
    """Vertical shear on the strut, up to the whole."""
    return minimum(V_case, V_jv)


@equation("V_cv_axial", "kN", PARK_1986("Eq. 36"))
def vertical_strut(
    A_sc_prime: Real, A_sc: Real, V_jv: Real, C_j: Real, P_e: Real, A_g: Real, f_c: Real
) -> Real:
    """Vertical shear that the strut can carry between elastic columns."""
    return A_sc_prime / A_sc * V_jv * (0.6 + C_j * maximum(P_e, 0) / (A_g * f_c))


@equation("V_sh", "kN", PARK_MILBURN_1983("Eq. 3"))
def horizontal_truss_share(V_jh: Real, V_ch: Real) -> Real:
    """Horizontal shear left for the truss."""
    return V_jh - V_ch


@equation("V_sv", "kN", PARK_MILBURN_1983("Eq. 8"))
def vertical_truss_share(V_jv: Real, V_cv: Real) -> Real:
    """Vertical shear left for the truss."""
    return V_jv - V_cv


@equation("A_jh", "mm²", PARK_1986("Eq. 30"))
def horizontal_steel(V_sh: Real, f_yh: Real) -> Real:
    """Hoop legs needed between the top and bottom beam bars."""
    return V_sh / f_yh


@equation("A_jv", "mm²", PARK_1986("Eq. 35"))
def vertical_steel(V_sv: Real, f_yv: Real) -> Real:
    """Intermediate column bars needed."""
    return V_sv / f_yv


@equation("A_sh_half", "mm²", PARK_MILBURN_1983("after Eq. 11"))
def confined_by_beams(A_sh: Real) -> Real:
    """Legs needed where four elastic beams help to confine the core."""
    return 0.5 * A_sh


@equation("s_h_max", "mm", PARK_1986("§4.5.6"))
def hoop_spacing_limit(d_b: Real) -> Real:
    """Greatest spacing of hoop sets, from the smallest column bar."""
    return minimum(10 * d_b, 200)


@equation("l_hb", "mm", PARK_1986("Eq. 37"))
def basic_hook_length(d_b: Real, f_c: Real, f_y: Real) -> Real:
    """Basic development length of a standard 90° hook."""
    return 66 * d_b / sqrt(f_c) * (f_y / 275)


@equation("l_db", "mm", PARK_MILBURN_1983("Eqs. 15, 15a"))
def compression_length(k_db: Real, d_b: Real, f_y: Real, f_c: Real) -> Real:
    """Development length in compression."""
    return k_db * maximum(0.24 * d_b * f_y / sqrt(f_c), 0.044 * d_b * f_y)


@equation("l_lost", "mm", PARK_1986("§4.5.7"))
def yield_penetration(h_c: Real, d_b: Real) -> Real:
    """Length inside the column that yielding spoils for anchorage."""
    return minimum(0.5 * h_c, 10 * d_b)


@equation("d_b_max", "mm", PARK_1986("§4.5.7"))
def largest_bar(h: Real, n: Real) -> Real:
    """Largest bar that bond can hold through the joint."""
    return h / n


class DepthRatios(NamedTuple):
    """The least joint depth, in diameters of a bar that passes through it."""

    grade_275: float
    grade_380: float

    def for_steel(self, f_y: float) -> float:
        """Other steels take the next grade up; beyond Grade 380 the ratio grows with f_y."""
        grade = grade_of(f_y) or f_y
        return self.grade_275 if grade <= 275 else self.grade_380 * max(grade / 380, 1)


BEAM_BAR_YIELDING = DepthRatios(25, 35)
BEAM_BAR_ELASTIC = DepthRatios(20, 25)
COLUMN_BAR_YIELDING = DepthRatios(20, 25)
COLUMN_BAR_ELASTIC = DepthRatios(15, 20)
