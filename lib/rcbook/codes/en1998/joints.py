"""Joint provisions of EN 1998-1:2004, for high ductility. Those marked as assumptions could not
be confirmed in a public source."""

from dataclasses import replace

from rcbook.codes.en1992 import strut_efficiency
from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, minimum, sqrt
from rcbook.core.sources import ASSUMPTION
from rcbook.references import EN_1998

CLAUSE = EN_1998("§5.5.3.3")
GAMMA_RD = 1.2
EXTERIOR_STRUT = 0.8
LEG_SPACING = 200.0
HIGHEST_ORDINARY_CONCRETE = 50.0


cracked_strength = replace(strut_efficiency.named("eta"), source=CLAUSE)


@equation("V_max", "kN", CLAUSE)
def strut_limit(k_j: Real, eta: Real, f_cd: Real, nu_d: Real, b_j: Real, h_jc: Real) -> Real:
    """Shear that crushes the strut."""
    return k_j * eta * f_cd * sqrt(maximum(1 - nu_d / eta, 0)) * b_j * h_jc


@equation("f_ctd", "MPa", ASSUMPTION)
def tensile_strength(f_c: Real, gamma_c: Real) -> Real:
    """Design tensile strength, with no gain above 50 MPa."""
    return 0.7 * 0.3 * minimum(f_c, 50) ** (2 / 3) / gamma_c


@equation("A_jh_tension", "mm²", ASSUMPTION)
def hoops_against_cracking(
    v_jh: Real, f_ctd: Real, nu_min: Real, f_cd: Real, b_j: Real, h_jw: Real, f_ywd: Real
) -> Real:
    """Hoop legs that keep the diagonal tension below f_ctd."""
    return maximum(v_jh**2 / (f_ctd + nu_min * f_cd) - f_ctd, 0) * (b_j * h_jw / f_ywd)


@equation("A_jh_truss", "mm²", ASSUMPTION)
def hoops_after_cracking(A_s: Real, f_yd: Real, nu_min: Real, f_ywd: Real) -> Real:
    """Hoop legs that hold the cracked joint together."""
    return 1.2 * A_s * (f_yd / f_ywd) * maximum(1 - 0.8 * nu_min, 0)


@equation("V_ch", "kN", ASSUMPTION)
def implied_concrete_shear(V_jh: Real, A_jh: Real, f_ywd: Real) -> Real:
    """Shear that these hoops leave to the concrete. The code names no such share."""
    return maximum(V_jh - A_jh * f_ywd, 0)


@equation("A_jv", "mm²", ASSUMPTION)
def vertical_steel(A_jh: Real, h_jc: Real, h_jw: Real) -> Real:
    """Intermediate column bars needed."""
    return 2 / 3 * A_jh * (h_jc / h_jw)


@equation("A_sh", "mm²", EN_1998("§5.4.3.2.2"))
def least_hoops(s_h: Real, h_dprime: Real, f_cd: Real, f_ywd: Real) -> Real:
    """Legs of one set that give half of the least ω_wd, 0.08."""
    return 0.08 / 2 * s_h * h_dprime * (f_cd / f_ywd)


@equation("s_h_max", "mm", ASSUMPTION)
def hoop_spacing_limit(b_o: Real, d_b: Real) -> Real:
    """Greatest spacing of hoop sets."""
    return minimum(b_o / 2, 175, 8 * d_b)
