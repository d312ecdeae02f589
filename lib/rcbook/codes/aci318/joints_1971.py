"""What ACI 318-71 asks of a joint, as Birss (1978) sets it out. It treats one as a column."""

from dataclasses import replace

from rcbook.codes.aci318.columns import spiral_1983
from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, minimum, sqrt
from rcbook.core.sources import ASSUMPTION
from rcbook.references import BIRSS_1978

CLAUSE = BIRSS_1978("§2.1")
HOOP_SPACING = 100.0
CONFINED_ABOVE = 0.4
"""The share of the balanced load above which a column needs confining hoops."""

volume_ratio = replace(
    spiral_1983.named("rho_s", "Volume of a spiral that would confine the core"),
    source=BIRSS_1978("Eqs. 2.1, 2.2"),
)


@equation("v_c", "MPa", BIRSS_1978("Eqs. 2.5, 2.6"))
def concrete_stress(P_e: Real, A_g: Real, f_c: Real) -> Real:
    """Shear stress that the concrete of a compressed member carries."""
    return minimum(0.166 * (1 + 0.073 * P_e / A_g), 0.29 * sqrt(1 + 0.29 * P_e / A_g)) * sqrt(f_c)


@equation("v_max", "MPa", ASSUMPTION)
def stress_limit(v_c: Real, f_c: Real) -> Real:
    """Greatest shear stress, as in a beam."""
    return v_c + 0.66 * sqrt(f_c)


@equation("V_max", "kN", BIRSS_1978("Eq. 2.11"))
def shear_limit(phi: Real, v_max: Real, b_j: Real, d: Real) -> Real:
    """Greatest shear allowed."""
    return phi * v_max * b_j * d


@equation("V_ch", "kN", BIRSS_1978("Eqs. 2.7, 2.11"))
def concrete_shear(v_c: Real, b_j: Real, d: Real) -> Real:
    """Shear that the concrete carries."""
    return v_c * b_j * d


@equation("V_sh", "kN", BIRSS_1978("Eq. 2.7"))
def hoop_shear(V_jh: Real, phi: Real, V_ch: Real) -> Real:
    """Shear left for the hoops."""
    return maximum(V_jh / phi - V_ch, 0)


@equation("A_jh", "mm²", BIRSS_1978("Eqs. 2.8, 2.13"))
def beam_stirrups(V_sh: Real, f_yh: Real, d: Real, h_hoops: Real) -> Real:
    """Hoop legs needed between the beam bars, as the stirrups of a 45° truss."""
    return V_sh / (f_yh * d) * h_hoops


@equation("A_sh", "mm²", BIRSS_1978("Eq. 2.3"))
def confining_hoops(n_legs: Real, l_h: Real, rho_s: Real, s_h: Real) -> Real:
    """Legs of one set needed to confine the core."""
    return n_legs * l_h * rho_s * s_h / 2


@equation("A_sh", "mm²", BIRSS_1978("Eq. 2.4"))
def least_web_steel(A_sc: Real, s_h: Real, d: Real) -> Real:
    """Legs of one set needed in a column that is detailed as a beam."""
    return 0.15 * A_sc * s_h / d


@equation("s_h_max", "mm", CLAUSE)
def beam_spacing_limit(d: Real, d_b: Real) -> Real:
    """Greatest spacing of hoop sets in a column that is detailed as a beam."""
    return minimum(d / 4, 16 * d_b, 300)


@equation("l_d_need", "mm", BIRSS_1978("§B.1"))
def development_length(A_b: Real, f_t: Real, d_b: Real, f_p: Real, f_c: Real) -> Real:
    """Length that develops a bar's tension f_t and its compression f_p."""
    return (0.019 * A_b * f_t + 0.241 * d_b * f_p) / sqrt(f_c)
