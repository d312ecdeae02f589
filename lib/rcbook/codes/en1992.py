"""The shear strength of a beam to EN 1992-1-1:2004, with its recommended values."""

from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, minimum, sqrt
from rcbook.references import EN_1992

_SHEAR = EN_1992("§6.2")


@equation("nu", "", _SHEAR)
def strut_efficiency(f_ck: Real) -> Real:
    """Share of its strength that cracked concrete keeps."""
    return 0.6 * (1 - f_ck / 250)


@equation("k_d", "", _SHEAR)
def size_factor(d: Real) -> Real:
    """Size factor."""
    return minimum(1 + sqrt(200 / d), 2)


@equation("rho_l", "", _SHEAR)
def tension_steel_ratio(A_s: Real, b: Real, d: Real) -> Real:
    """Ratio of tension steel that counts."""
    return minimum(A_s / (b * d), 0.02)


@equation("v_Rd_c", "MPa", _SHEAR)
def concrete_stress(gamma_c: Real, k_d: Real, rho_l: Real, f_ck: Real) -> Real:
    """Shear stress that concrete carries without axial load."""
    least = 0.035 * k_d**1.5 * sqrt(f_ck)
    return maximum(0.18 / gamma_c * k_d * (100 * rho_l * f_ck) ** (1 / 3), least)


@equation("V_Rd_c", "kN", _SHEAR)
def concrete_shear(v_Rd_c: Real, sigma_cp: Real, b: Real, d: Real) -> Real:
    """Strength without links."""
    return maximum(v_Rd_c + 0.15 * sigma_cp, 0) * b * d


@equation("c_theta", "", _SHEAR)
def best_cotangent(b: Real, s: Real, nu: Real, f_cd: Real, A_sw: Real, f_ywd: Real) -> Real:
    """Cotangent of the flattest struts allowed before they crush."""
    return minimum(sqrt(maximum(b * s * nu * f_cd / (A_sw * f_ywd) - 1, 1)), 2.5)


@equation("V_Rd_s", "kN", _SHEAR)
def link_shear(A_sw: Real, s: Real, d: Real, f_ywd: Real, c_theta: Real) -> Real:
    """Strength of the links."""
    return A_sw / s * 0.9 * d * f_ywd * c_theta


@equation("V_Rd_max", "kN", _SHEAR)
def crushing_shear(b: Real, d: Real, nu: Real, f_cd: Real, c_theta: Real) -> Real:
    """Strength of the struts."""
    return 0.9 * d * b * nu * f_cd / (c_theta + 1 / c_theta)
