"""What ACI 318-19 asks of any member: strength, shear, and the development of bars."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from rcbook.codes.aci318.editions import ACI
from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, minimum, sqrt
from rcbook.mechanics import Section, StressBlock
from rcbook.mechanics.sections.many import Strengths, axial_force_at, strengths_under

PROBABLE_STRESS = 1.25
"""Times f_y, in a probable moment."""
PHI_TIED, PHI_SPIRAL = 0.65, 0.75
"""Of a compression-controlled section."""
PHI_TENSION, PHI_SHEAR, PHI_BRITTLE_SHEAR = 0.9, 0.75, 0.6


@equation("beta_1", "", ACI("Table 22.2.2.4.3"))
def block_depth(f_c: Real) -> Real:
    """Depth of the stress block, as a share of the neutral axis depth."""
    return minimum(maximum(0.85 - 0.05 * (f_c - 28) / 7, 0.65), 0.85)


@equation("epsilon_ty", "", ACI("§21.2.2"))
def yield_strain(f_y: Real) -> Real:
    """Yield strain of the main bars."""
    return f_y / 200_000


@equation("phi", "", ACI("Table 21.2.2"))
def reduction_factor(phi_c: Real, epsilon_t: Real, epsilon_ty: Real) -> Real:
    """Strength reduction factor, by the strain of the outermost bar."""
    share = minimum(maximum((epsilon_t - epsilon_ty) / 0.003, 0), 1)
    return phi_c + (0.9 - phi_c) * share


def stress_block(f_c: float) -> StressBlock:
    return StressBlock(0.85, float(block_depth(f_c)), 0.003)


def nominal_strengths(section: Section, P: ArrayLike, *moments: ArrayLike, **how: Any) -> Strengths:
    """M_n under each axial load, with the neutral axis square to the moment."""
    return strengths_under(section, stress_block, P, *moments, turning=False, **how)


def probable_strengths(section: Section, P: ArrayLike, *moments: ArrayLike) -> Strengths:
    return nominal_strengths(section, P, *moments, overstrength=PROBABLE_STRESS)


def design_strengths(
    section: Section, f_y: float, P: ArrayLike, *moments: ArrayLike,
    phi_c: float = PHI_TIED, turning: bool = False,
) -> Strengths:  # fmt: skip
    """φ M_n where φ P_n is each factored load."""

    def factor(strain: Real) -> Real:
        return reduction_factor(phi_c, strain, yield_strain(f_y))

    return strengths_under(section, stress_block, P, *moments, factor=factor, turning=turning)


def may_fail_in_2025(
    section: Section, f_y: float, design: Strengths, P_u: ArrayLike, M_u: ArrayLike, phi_c: float
) -> bool:
    """Whether a load that passes would not with the cap on φ of ACI 318-25 §21.2.2.3."""
    P, M = np.asarray(P_u, float), np.asarray(M_u, float)
    light = 0.1 * section.regions[0].concrete.f_c * section.area
    balanced = axial_force_at(section, stress_block, design.angle, float(yield_strain(f_y)))
    share = np.clip((P / design.phi - light) / np.maximum(balanced - light, 1), 0, 1)
    capped = design.M * (PHI_TENSION - (PHI_TENSION - phi_c) * share) / design.phi
    return bool(np.any((capped < M) & (M <= design.M)))


@equation("P_o", "kN", ACI("§22.4.2.2"))
def squash_load(f_c: Real, A_g: Real, A_st: Real, f_y: Real) -> Real:
    """Nominal axial strength with no moment."""
    return 0.85 * f_c * (A_g - A_st) + minimum(f_y, 550) * A_st


@equation("phi_P_n", "kN", ACI("Table 22.4.2.1"))
def axial_cap(phi_c: Real, k_P: Real, P_o: Real) -> Real:
    """Greatest factored compression."""
    return phi_c * k_P * P_o


@equation("phi_T_n", "kN", ACI("§22.4.3"))
def tension_cap(f_y: Real, A_st: Real) -> Real:
    """Greatest factored tension."""
    return 0.9 * f_y * A_st


@equation("v_c", "MPa", ACI("§22.5.5.1"))
def concrete_stress(f_c: Real, N_u: Real, A_g: Real) -> Real:
    """Shear stress that the concrete carries, with at least the least stirrups."""
    return maximum(0.17 * minimum(sqrt(f_c), 8.3) + minimum(N_u / (6 * A_g), 0.05 * f_c), 0)


@equation("V_c", "kN", ACI("§22.5.5.1"))
def concrete_shear(v_c: Real, f_c: Real, b_w: Real, d: Real) -> Real:
    """Shear that the concrete carries."""
    return minimum(v_c, 0.42 * minimum(sqrt(f_c), 8.3)) * b_w * d


@equation("V_s", "kN", ACI("§22.5.8.5.3"))
def steel_shear(A_v: Real, f_yt: Real, d: Real, s: Real) -> Real:
    """Shear that the hoops carry."""
    return A_v * f_yt * d / s


@equation("V_s_max", "kN", ACI("§22.5.1.2"))
def steel_shear_cap(f_c: Real, b_w: Real, d: Real) -> Real:
    """Most shear that hoops may carry before the web crushes."""
    return 0.66 * sqrt(f_c) * b_w * d


@equation("phi_V_n", "kN", ACI("§22.5.1"))
def shear_strength(phi_v: Real, V_c: Real, V_s: Real, V_s_max: Real) -> Real:
    """Design shear strength."""
    return phi_v * (V_c + minimum(V_s, V_s_max))


@equation("A_v_min", "mm²", ACI("§9.6.3.4"))
def least_stirrups(f_c: Real, b_w: Real, s: Real, f_yt: Real) -> Real:
    """Least area of the legs of one set."""
    return maximum(0.062 * sqrt(f_c), 0.35) * b_w * s / f_yt


@equation("K_tr", "mm", ACI("§25.4.2.4"))
def hoop_index(A_tr: Real, s: Real, n: Real) -> Real:
    """Index of the hoops that cross a splitting crack."""
    return 40 * A_tr / (s * n)


@equation("l_d", "mm", ACI("§25.4.2.4"))
def development_length(
    f_y: Real, psi_t: Real, psi_s: Real, psi_g: Real, d_b: Real, f_c: Real, c_b: Real, K_tr: Real
) -> Real:
    """Length that develops a straight bar in tension."""
    bond = 1.1 * minimum(sqrt(f_c), 8.3) * minimum((c_b + K_tr) / d_b, 2.5)
    return maximum(f_y * psi_t * psi_s * psi_g * d_b / bond, 300)


@equation("l_st", "mm", ACI("§25.5.2"))
def lap_length(l_d: Real) -> Real:
    """Length of a Class B tension lap."""
    return 1.3 * l_d
