"""ACI-ASCE Committee 352 on joints that must sustain reversals (Type 2).

The report of 1976 is as Birss (1978) sets it out, and the draft of 1982 as Park and Milburn do.
"""

from dataclasses import replace

from rcbook.codes.aci318 import columns as confining_aci
from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, minimum, sqrt
from rcbook.references import BIRSS_1978, PARK_MILBURN_1983

REPORT = BIRSS_1978("§2.2")
DRAFT = PARK_MILBURN_1983("draft of ACI-ASCE 352")

STRESS_FACTOR = 1.25
PHI = 0.85
COVERED = 0.75
"""The share of a face that a beam must cover to confine it."""
CONFINED_GAIN_1976 = 1.4
HOOP_SPACING_1976 = 100.0
SMALLEST_HOOP_1976 = 9.5
GAMMA_1982 = {"interior": 1.33, "exterior": 1.0, "other": 0.67}
BAR_THROUGH_JOINT_1982 = 24.0
LARGEST_HOOKED_BAR_1982 = 35.0

# The building code has the same expressions, in 1983 and in 2019.
confining_hoops_1976 = replace(
    confining_aci.hoops_1983.named("A_sh", "Legs of one set needed to confine the core"),
    source=BIRSS_1978("Eqs. 2.9, 2.10"),
)
confining_hoops_1982 = replace(confining_aci.hoops_2019, source=PARK_MILBURN_1983("Eqs. 17, 18"))


@equation("v_c", "MPa", BIRSS_1978("Eq. 2.12"))
def concrete_stress_1976(gamma: Real, f_c: Real, P_e: Real, A_g: Real) -> Real:
    """Shear stress that the concrete carries: compression is ignored, but tension is not."""
    return 0.29 * gamma * sqrt(f_c * maximum(1 + 0.29 * minimum(P_e, 0) / A_g, 0))


@equation("v_max", "MPa", REPORT)
def stress_limit_1976(v_c: Real, f_c: Real) -> Real:
    """Greatest shear stress."""
    return minimum(v_c + 1.25 * sqrt(f_c), 1.66 * sqrt(f_c))


@equation("V_ch", "kN", REPORT)
def concrete_shear_1976(v_c: Real, b_j: Real, d: Real, V_jh: Real) -> Real:
    """Shear that the concrete carries, leaving the hoops at least a third."""
    return minimum(v_c * b_j * d, 2 / 3 * V_jh)


@equation("A_sh", "mm²", BIRSS_1978("Eq. 2.10"))
def least_hoops_1976(s_h: Real, h_dprime: Real, f_c: Real, f_yh: Real) -> Real:
    """Legs of one set needed under a light load."""
    return 0.12 * s_h * h_dprime * (f_c / f_yh)


@equation("b_j", "mm", PARK_MILBURN_1983("after Eq. 16"))
def width_1982(b_c: Real, b_w: Real) -> Real:
    """Effective joint width."""
    return minimum(b_c, 2 * b_w)


@equation("V_max", "kN", PARK_MILBURN_1983("Eq. 16"))
def shear_limit_1982(phi: Real, gamma: Real, f_c: Real, b_j: Real, h_c: Real) -> Real:
    """Greatest shear allowed."""
    return phi * gamma * sqrt(minimum(f_c, 34)) * b_j * h_c


@equation("s_h_max", "mm", DRAFT)
def hoop_spacing_limit_1982(b_min: Real, d_b: Real) -> Real:
    """Greatest spacing of hoop sets."""
    return maximum(minimum(b_min / 4, 6 * d_b, 200), 150)


@equation("s_v_max", "mm", DRAFT)
def bar_spacing_limit_1982(h_c: Real) -> Real:
    """Greatest spacing of the column bars in a side face."""
    return maximum(200, h_c / 3)


@equation("l_dh", "mm", PARK_MILBURN_1983("Eq. 19"))
def hook_length_1982(f_y: Real, d_b: Real, f_c: Real) -> Real:
    """Development length of a standard 90° hook."""
    return maximum(0.21 * f_y * d_b / sqrt(f_c), 8 * d_b, 150)
