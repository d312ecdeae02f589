"""Frames of limited ductility: NZS 4203:1984 and Section 14 of NZS 3101:1982, as Park tabulates."""

from typing import NamedTuple

from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, minimum
from rcbook.references import PARK_LIMITED_1986

DEFINITION, ACTIONS, FLEXURE, SHEAR, REGIONS, HOOPS, JOINTS = (
    PARK_LIMITED_1986(f"Table 1, item {item}") for item in range(1, 8)
)
PROPOSAL = PARK_LIMITED_1986("part (c)")

S_DUCTILE, S_LIMITED = 0.8, 2.0
OUTSIDE_MARGIN = 1.5
"""On the earthquake moments outside the end regions."""
GREATEST_GAMMA = 3.0
EDGE_ZONE = 0.2
"""The share of a section's depth, from its compressed edge, that makes A_g*."""


class HeightLimit(NamedTuple):
    storeys: int
    height: float


HEAVY, LIGHT = HeightLimit(4, 18_000), HeightLimit(5, 22_500)


@equation("k_S", "", ACTIONS)
def force_ratio(S_limited: Real, S_ductile: Real) -> Real:
    """Earthquake forces over those of a ductile frame."""
    return S_limited / S_ductile


@equation("M_E", "kN·m", ACTIONS)
def scaled(k_S: Real, M_eq: Real) -> Real:
    """Earthquake moment."""
    return k_S * M_eq


@equation("M_u", "kN·m", FLEXURE)
def end_moment(M_g: Real, M_E: Real) -> Real:
    """Design moment at the end."""
    return M_g + M_E


@equation("V_i", "kN", SHEAR)
def shear_needed(V_g: Real, V_E: Real, phi_v: Real) -> Real:
    """Ideal shear strength needed."""
    return (V_g + 2 * V_E) / phi_v


@equation("v_c", "MPa", HOOPS)
def end_region_shear_stress(v_b: Real) -> Real:
    """Shear stress that the concrete carries in an end region."""
    return v_b / 2


@equation("s_max", "mm", HOOPS)
def end_region_spacing(d: Real, d_b: Real) -> Real:
    """Greatest spacing in an end region."""
    return minimum(d / 4, 10 * d_b)


@equation("A_g_star", "mm²", PARK_LIMITED_1986("notation"))
def edge_area(b: Real, h: Real) -> Real:
    """Concrete within a fifth of the depth from the compressed edge."""
    return 0.2 * h * b


@equation("gamma", "", HOOPS)
def strength_parameter(
    M_e_star: Real, P_e: Real, h: Real, phi: Real, f_c: Real, A_g_star: Real
) -> Real:
    """How hard that concrete is worked."""
    return (M_e_star + 0.3 * P_e * h) / (0.6 * phi * f_c * A_g_star * h)


@equation("R_c", "", HOOPS)
def confinement_factor(gamma: Real, rho_star: Real, f_y: Real, f_c: Real) -> Real:
    """Share of the full confinement needed, after the help of the compression bars."""
    m = f_y / (0.85 * f_c)
    return minimum(maximum(gamma / (1 + rho_star * m) - 1, 0), 1)


@equation("A_sh", "mm²", HOOPS)
def confining_hoops(R_c: Real, s_h: Real, h: Real, f_c: Real, f_yh: Real) -> Real:
    """Legs needed for confinement."""
    return R_c * 0.02 * s_h * h * (f_c / f_yh)


@equation("s_proposed", "mm", PROPOSAL)
def proposed_spacing(b_min: Real, d_b: Real) -> Real:
    """Greatest spacing that Park suggests for a future code."""
    return minimum(b_min / 4, 6 * d_b)


@equation("A_sh_proposed", "mm²", PROPOSAL)
def proposed_hoops(A_sh_full: Real) -> Real:
    """Confinement that he suggests, in each metre."""
    return A_sh_full / 2
