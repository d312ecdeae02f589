"""The actions for which capacity design protects a column of a ductile frame.

Park gives the face moment and the axial loads only in words. Their equations are those of Paulay
and Goodsir.
"""

from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, minimum
from rcbook.core.sources import ASSUMPTION
from rcbook.references import PARK_1986, PAULAY_GOODSIR_1986

BASE_OVERSTRENGTH = 1.4
"""phi_o at ground level, where there is no beam: Paulay and Goodsir, Step 7."""
LEAST_OMEGA = {"one_way": 1.3, "two_way": 1.5}
END_OMEGA = {"one_way": 1.0, "two_way": 1.1}
"""At the base and the roof. An assumption."""


@equation("phi_o", "", PARK_1986("Eq. 11"))
def beam_overstrength(M_o_beams: Real, M_code_beams: Real, lambda_o: Real) -> Real:
    """Beam overstrength factor, no less than that of beams with no strength to spare."""
    return maximum(M_o_beams / M_code_beams, lambda_o / 0.9)


@equation("omega_full", "", PARK_1986("Eq. 12"))
def omega_one_way(T_1: Real) -> Real:
    """Dynamic magnification in a one-way frame."""
    return minimum(maximum(0.6 * T_1 + 0.85, 1.3), 1.8)


@equation("omega_full", "", PARK_1986("Eq. 13"))
def omega_two_way(T_1: Real) -> Real:
    """Magnification for higher modes and skew sway in a two-way frame."""
    return minimum(maximum(0.5 * T_1 + 1.0, 1.5), 1.9)


OMEGA = {"one_way": omega_one_way, "two_way": omega_two_way}


def omega_at(level: int, storeys: int, frame: str, omega_full: float) -> float:
    """ω at a floor, the base being level 0. The variation with height is an assumption."""
    least, full_from = LEAST_OMEGA[frame], 0.3 * storeys
    if level in (0, storeys):
        return END_OMEGA[frame]
    if level in (1, storeys - 1):
        return least
    if level >= full_from:
        return omega_full
    return least + (omega_full - least) * (level - 1) / (full_from - 1)


@equation("k_M", "", PARK_1986("Eq. 11"))
def moment_multiplier(phi_o: Real, omega: Real) -> Real:
    """Multiplier on the code moment."""
    return phi_o * omega


@equation("M_axis", "kN·m", PARK_1986("Eq. 11"))
def magnified_moment(k_M: Real, M_code: Real) -> Real:
    """Column moment at the beam's axis."""
    return k_M * M_code


@equation("M_col", "kN·m", PAULAY_GOODSIR_1986("Eq. 8"))
def face_moment(M_axis: Real, h_b: Real, V_col: Real) -> Real:
    """Design moment at the beam's face, with 60% of V_col as the gradient."""
    return maximum(M_axis - 0.3 * h_b * V_col, 0)


@equation("V_col", "kN", PARK_1986("Eq. 23"))
def shear_one_way(phi_o: Real, V_code: Real) -> Real:
    """Column shear in a one-way frame."""
    return 1.3 * phi_o * V_code


@equation("V_col", "kN", PARK_1986("Eq. 24"))
def shear_two_way(phi_o: Real, V_code: Real) -> Real:
    """Column shear in a two-way frame."""
    return 1.6 * phi_o * V_code


SHEAR = {"one_way": shear_one_way, "two_way": shear_two_way}


@equation("V_hinges", "kN", ASSUMPTION)
def hinging_shear(M_o_col: Real, l_n: Real) -> Real:
    """Shear with both ends of the column at overstrength."""
    return 2 * M_o_col / l_n


@equation("R_v", "", PAULAY_GOODSIR_1986("Eq. 5"))
def axial_reduction(n: Real) -> Real:
    """Allowance for the n floors above not all reaching overstrength at once."""
    return maximum(1 - n / 67, 0.7)


@equation("P_eq", "kN", PAULAY_GOODSIR_1986("Eq. 4"))
def earthquake_load(R_v: Real, V_oe_sum: Real) -> Real:
    """Axial load from the beams' hinges."""
    return R_v * V_oe_sum


@equation("P_max", "kN", PAULAY_GOODSIR_1986("Eq. 6"))
def greatest_load(P_D: Real, P_LR: Real, P_eq: Real) -> Real:
    """Greatest axial compression."""
    return P_D + P_LR + P_eq


@equation("P_min", "kN", PAULAY_GOODSIR_1986("Eq. 7"))
def least_load(P_D: Real, P_eq: Real) -> Real:
    """Least axial compression."""
    return 0.9 * P_D - P_eq
