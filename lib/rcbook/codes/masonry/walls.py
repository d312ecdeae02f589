"""Priestley's equations for masonry walls."""

from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.references import PRIESTLEY_MASONRY_1986 as PRIESTLEY

CHART_STRENGTH = 8.0
CHART_CONFINED_STRENGTH = 10.42
"""The strengths in MPa to which Eqs. 13 and 14 refer a steel ratio."""
CHART_ASPECT = 2.0
"""A_e of a regular wall three times as high as it is long."""
MOST_SLENDER = 13.3
SLENDERNESS, SECONDARY = PRIESTLEY("§4.1"), PRIESTLEY("§2.4")


@equation("K", "", PRIESTLEY("Eq. 6"))
def confinement_factor(rho_s: Real, f_yp: Real, f_m: Real) -> Real:
    """Gain in strength from the plates."""
    return 1 + rho_s * f_yp / f_m


@equation("f_m_dprime", "MPa", PRIESTLEY("Eq. 5"))
def confined_strength(K: Real, f_m: Real) -> Real:
    """Strength of the confined masonry."""
    return K * f_m


@equation("M_approx", "kN·m", PRIESTLEY("Eq. 7"))
def rough_strength(A_st: Real, f_y: Real, d: Real, N_u: Real, l_w: Real) -> Real:
    """Rough strength, for comparison only: it leaves out the depth of the compression zone."""
    return A_st * f_y * d / 2 + N_u * l_w / 2


@equation("h_p_min", "mm", ASSUMPTION)
def plated_height(l_w: Real, h_e: Real, M_plain: Real, M_plates: Real) -> Real:
    """Height of plates needed: the hinge, and wherever plain masonry would be too weak."""
    return maximum(l_w / 2, h_e * (1 - M_plain / M_plates))


@equation("V_F", "kN", STATICS)
def flexural_shear(phi_f: Real, M_i_max: Real, h_e: Real) -> Real:
    """Shear at the dependable strength of the wall as built."""
    return phi_f * M_i_max / h_e


@equation("V_D", "kN", PRIESTLEY("Eq. 8"))
def capacity_shear(omega_v: Real, lambda_o: Real, phi_f: Real, V_F: Real) -> Real:
    """Greatest shear that flexure can bring."""
    return omega_v * (lambda_o / phi_f) * V_F


@equation("A_v", "mm²", PRIESTLEY("Eq. 10"))
def squat_shear_steel(V_D: Real, s: Real, phi_s: Real, f_yh: Real, l_w: Real) -> Real:
    """Bars needed within one spacing, where the crack runs out at the top of the wall."""
    return V_D * s / (phi_s * f_yh * l_w)


@equation("V_D_least", "kN", STATICS)
def shear_under_least_load(V_D: Real, M_i_least: Real, M_i_max: Real) -> Real:
    """The shear that flexure can bring under the least axial load."""
    return V_D * M_i_least / M_i_max


@equation("phi_u", "1/m", PRIESTLEY("Eq. 11"))
def ultimate_curvature(epsilon_cu: Real, c: Real) -> Real:
    """Curvature at which the masonry crushes."""
    return epsilon_cu / c


@equation("mu_phi", "", PRIESTLEY("Eq. 12"))
def curvature_ductility(phi_u: Real, phi_y: Real, M_y: Real, M_u: Real) -> Real:
    """Curvature ductility of the elastic-plastic idealisation."""
    return maximum(phi_u / phi_y * (M_y / M_u), 1)


@equation("A_e", "", GEOMETRY)
def effective_aspect(h_e: Real, l_w: Real) -> Real:
    """Effective aspect ratio. Below 0.5 the hinge would be longer than the cantilever."""
    return maximum(h_e / l_w, 0.5)


@equation("mu_cap", "", PRIESTLEY("Eq. 12"))
def displacement_ductility(mu_phi: Real, A_e: Real) -> Real:
    """Displacement ductility available."""
    return 1 + 1.5 / A_e * (mu_phi - 1) * (1 - 1 / (4 * A_e))


@equation("rho_prime", "%", PRIESTLEY("Eq. 13"))
def chart_ratio(rho_v: Real, f_m: Real) -> Real:
    """Steel ratio for the chart."""
    return rho_v * 8 / f_m


@equation("rho_prime", "%", PRIESTLEY("Eq. 14"))
def confined_chart_ratio(rho_v: Real, K: Real, f_m: Real) -> Real:
    """Steel ratio for the chart."""
    return 10.42 / (K * f_m) * rho_v


@equation("mu_A", "", PRIESTLEY("Eq. 15"))
def ductility_at_aspect(mu_3: Real, A: Real) -> Real:
    """The chart's ductility at this wall's h_w/l_w, for comparison: it takes h_e as 2/3 of h_w."""
    return 1 + 3.43 * (mu_3 - 1) * (1 - 0.375 / A) / A


@equation("mu_p", "", PRIESTLEY("Eq. 1"))
def pier_ductility(n: Real, mu: Real) -> Real:
    """Ductility asked of piers half a storey high, if one storey of them hinges."""
    return 2 * n * (mu - 1) + 1


@equation("mu_p", "", ASSUMPTION)
def any_pier_ductility(n: Real, h_s: Real, h_p: Real, mu: Real) -> Real:
    """Ductility asked of the piers: Eq. 1, with the storey over the pier's height for its 2."""
    return h_s / h_p * n * (mu - 1) + 1
