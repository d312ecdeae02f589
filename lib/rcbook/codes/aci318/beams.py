"""Beams of special moment frames, to ACI 318-19 §18.6."""

from rcbook.codes.aci318.editions import ACI
from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, minimum, sqrt
from rcbook.core.sources import ASSUMPTION


@equation("b_w_min", "mm", ACI("§18.6.2.1"))
def least_width(h_b: Real) -> Real:
    """Least width of the web."""
    return minimum(0.3 * h_b, 250)


@equation("b_w_max", "mm", ACI("§18.6.2.1"))
def greatest_width(b_c: Real, h_c: Real) -> Real:
    """Greatest width of a web that is centred on its column."""
    return b_c + 2 * minimum(b_c, 0.75 * h_c)


@equation("b_f_max", "mm", ASSUMPTION)
def t_flange(b_w: Real, h_f: Real, l_n: Real) -> Real:
    """Widest flange that may be counted, as recalled of §6.3.2."""
    return b_w + 2 * minimum(8 * h_f, l_n / 8)


@equation("b_f_max", "mm", ASSUMPTION)
def l_flange(b_w: Real, h_f: Real, l_n: Real) -> Real:
    """Widest flange that may be counted on one side, as recalled of §6.3.2."""
    return b_w + minimum(6 * h_f, l_n / 12)


@equation("rho_min", "%", ACI("§18.6.3.1, §9.6.1.2"))
def least_steel(f_c: Real, f_y: Real) -> Real:
    """Least ratio of steel at the top and at the bottom."""
    return maximum(0.25 * sqrt(f_c), 1.4) / f_y


@equation("V_e", "kN", ACI("§18.6.5.1"))
def capacity_shear(M_pr_1: Real, M_pr_2: Real, l_n: Real, V_g: Real) -> Real:
    """Shear with a probable moment at each face."""
    return (M_pr_1 + M_pr_2) / l_n + V_g


@equation("s_hinge_max", "mm", ACI("§18.6.4.4"))
def hinge_spacing(d: Real, k_s: Real, d_b: Real) -> Real:
    """Greatest spacing of hoops in a hinge region."""
    return minimum(d / 4, k_s * d_b, 152.4)


@equation("s_lap_max", "mm", ACI("§18.6.3.3"))
def lap_spacing(d: Real) -> Real:
    """Greatest spacing of hoops over a lap."""
    return minimum(d / 4, 101.6)


@equation("s_t_max", "mm", ACI("§9.7.6.2.2"))
def leg_spacing(k_v: Real, d: Real) -> Real:
    """Greatest distance between legs across the web."""
    return k_v * minimum(d, 609.6)


@equation("s_mid_max", "mm", ACI("§9.7.6.2.2, §18.6.4.6"))
def stirrup_spacing(k_v: Real, d: Real) -> Real:
    """Greatest spacing of stirrups outside the hinge regions."""
    return k_v * minimum(d / 2, 609.6)
