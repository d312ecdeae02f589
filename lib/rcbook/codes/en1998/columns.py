"""Confinement of a rectangular column's critical region, to EN 1998-1:2004 (medium ductility).

The core, b_o by h_o, is measured to the centres of the hoops.
"""

from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum
from rcbook.references import EN_1998

CLAUSE = EN_1998("§5.4.3.2.2")
GAMMA_C, GAMMA_S = 1.5, 1.15
"""The recommended partial factors. A national annex may set others."""


@equation("nu_d", "", CLAUSE)
def normalised_load(P_e: Real, A_g: Real, f_cd: Real) -> Real:
    """Normalised axial compression."""
    return maximum(P_e, 0) / (A_g * f_cd)


@equation("alpha_n", "", CLAUSE)
def effectiveness_in_plan(Sigma_b_sq: Real, b_o: Real, h_o: Real) -> Real:
    """Share of the core inside the arches between tied bars."""
    return maximum(1 - Sigma_b_sq / (6 * b_o * h_o), 0)


@equation("alpha_s", "", CLAUSE)
def effectiveness_in_height(s_h: Real, b_o: Real, h_o: Real) -> Real:
    """Share of the core inside the arches between hoop sets."""
    return maximum(1 - s_h / (2 * b_o), 0) * maximum(1 - s_h / (2 * h_o), 0)


@equation("omega_wd", "", CLAUSE)
def mechanical_ratio(rho_w: Real, f_ywd: Real, f_cd: Real) -> Real:
    """Mechanical volume ratio of the hoops."""
    return rho_w * f_ywd / f_cd


@equation("omega_eff", "", CLAUSE)
def effective_ratio_needed(mu_phi: Real, nu_d: Real, epsilon_syd: Real, b: Real, b_o: Real) -> Real:
    """Least product of omega_wd and the arching factors, for the ductility asked for."""
    return maximum(30 * mu_phi * nu_d * epsilon_syd * (b / b_o) - 0.035, 0)


@equation("omega_wd_req", "", CLAUSE)
def mechanical_ratio_needed(omega_eff: Real, alpha_n: Real, alpha_s: Real) -> Real:
    """Mechanical volume ratio needed.

    Both factors must be positive: where the arches leave no core, no amount suffices.
    """
    return maximum(omega_eff / (alpha_n * alpha_s), 0.08)
