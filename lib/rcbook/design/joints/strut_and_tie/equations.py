"""Vollum and Parker's equations. q_c stands for their b_e ν f_cd, and a_c for 2d_c − h_c."""

from rcbook.core.equation import equation
from rcbook.core.maths import Real, ceil, maximum, minimum, sqrt
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.references import VOLLUM_PARKER_2008 as PAPER


@equation("f_cd", "MPa", PAPER("Eq. 3"))
def design_strength(f_ck: Real, gamma_c: Real) -> Real:
    """Design strength of the concrete."""
    return f_ck / gamma_c


@equation("b_e", "mm", PAPER("after Eq. 3"))
def effective_width(b_c: Real, b_w: Real) -> Real:
    """Effective width of the joint."""
    return minimum((b_c + b_w) / 2, 0.85 / 0.6 * b_w, b_c)


@equation("q_c", "kN/mm", PAPER("Eq. 2"))
def node_strength(b_e: Real, nu: Real, f_cd: Real) -> Real:
    """Force that each millimetre of a node’s face can carry."""
    return b_e * nu * f_cd


@equation("M_col", "kN·m", PAPER("Eq. 4"))
def strut_moment(q_c: Real, h_c: Real) -> Real:
    """Moment that the direct strut alone passes to each column."""
    return 0.125 * q_c * h_c**2


@equation("a_c", "mm", GEOMETRY)
def bar_separation(d_c: Real, h_c: Real) -> Real:
    """Between the inner and the outer column bars."""
    return 2 * d_c - h_c


@equation("k_L", "", PAPER("Eq. 9"))
def axis_factor(h_c: Real, L_b: Real) -> Real:
    """Beam moment at the column’s axis, over that at its face."""
    return 1 + 0.5 * h_c / L_b


@equation("M_x", "kN·m", PAPER("Eq. 8"))
def beam_limit(q_c: Real, h_b: Real, d: Real) -> Real:
    """Moment at which the beam’s stress block reaches half its depth."""
    return q_c * 0.5 * h_b * (d - 0.25 * h_b)


@equation("x", "mm", PAPER("Eq. 8"))
def block_depth(d: Real, M_b: Real, q_c: Real) -> Real:
    """Depth of the nodes."""
    return d * (1 - sqrt(1 - 2 * M_b / (q_c * d**2)))


@equation("y", "mm", PAPER("Eq. 9"))
def shear_depth(M_b: Real, k_L: Real, L_c: Real, q_c: Real) -> Real:
    """Part of that depth which the column shear takes."""
    return M_b * k_L / (L_c * q_c)


@equation("h_star", "mm", PAPER("Eq. 16"))
def strut_height(d: Real, x: Real, y: Real) -> Real:
    """Height left for the struts."""
    return d + 0.5 * x - 2 * y


@equation("V_j", "kN", PAPER("Eq. 2"))
def joint_shear(q_c: Real, x: Real, y: Real) -> Real:
    """Joint shear."""
    return q_c * (x - y)


@equation("T_syd", "kN", PAPER("Eq. 6"))
def link_force(A_sw: Real, f_ywd: Real) -> Real:
    """Yield force of the links."""
    return A_sw * f_ywd


@equation("z", "mm", PAPER("Eq. 11"))
def link_node_depth(T_syd: Real, q_c: Real, h_star: Real) -> Real:
    """Depth of the node at the links, up to the depth beyond which they stop helping."""
    return minimum(T_syd / q_c, 0.5 * h_star)


@equation("Delta_T", "kN", PAPER("Eqs. 10, 13–15"))
def bar_force_gain(a_c: Real, z: Real, h_star: Real, h_c: Real, q_c: Real) -> Real:
    """Force that the links draw into the column bars."""
    return 0.25 * q_c * minimum(sqrt(a_c**2 + 4 * z * (h_star - z)) - a_c, h_c)


@equation("w", "mm", PAPER("Eq. 10"))
def link_node_width(Delta_T: Real, q_c: Real) -> Real:
    """Width that the indirect strut takes at a node."""
    return 2 * Delta_T / q_c


@equation("Delta_M", "kN·m", PAPER("Eq. 5"))
def moment_gain(a_c: Real, Delta_T: Real) -> Real:
    """Moment that this adds in each column."""
    return a_c * Delta_T


@equation("k_M", "", PAPER("Eq. 17a"))
def column_share(k_L: Real, d: Real, x: Real, y: Real, L_c: Real) -> Real:
    """Share of the beam moment that reaches the columns’ faces."""
    return 1 - k_L * (d + 0.5 * x - y) / L_c


@equation("k_M", "", STATICS)
def longer_column_share(k_L: Real, d: Real, x: Real, y: Real, L_c: Real, L_c_star: Real) -> Real:
    """Twice the share of the beam moment that reaches the longer column’s face."""
    return 1 - k_L * (d + 0.5 * x - y - (L_c - 2 * L_c_star)) / L_c


@equation("M_joint", "kN·m", PAPER("Eq. 17a"))
def beam_moment(M_col: Real, Delta_M: Real, k_M: Real) -> Real:
    """Beam moment that the columns can take."""
    return 2 * (M_col + Delta_M) / k_M


@equation("V_j_max", "kN", PAPER("Eq. 12"))
def shear_cap(nu: Real, f_cd: Real, b_c: Real, d_c: Real) -> Real:
    """Greatest joint shear, whatever the links."""
    return 0.45 * nu * f_cd * b_c * d_c


@equation("x_cap", "mm", PAPER("Eqs. 2, 8, 9, 12"))
def depth_at_cap(
    k_U: Real, V_j_max: Real, q_c: Real, k_L: Real, d: Real, L_c: Real, h_b: Real
) -> Real:
    """Node depth at the shear cap, up to half the beam’s depth."""
    free = L_c / k_L - d
    return minimum(sqrt(free**2 + 2 * k_U * V_j_max * L_c / (k_L * q_c)) - free, 0.5 * h_b)


@equation("M_cap", "kN·m", PAPER("Eq. 8"))
def moment_at_cap(q_c: Real, x_cap: Real, d: Real) -> Real:
    """Beam moment at that depth."""
    return q_c * x_cap * (d - 0.5 * x_cap)


@equation("M_Rd", "kN·m", PAPER("Eqs. 12, 17, 24"))
def resistance(k_U: Real, C: Real, M_b: Real, M_cap: Real) -> Real:
    """Design strength of the joint, as a beam moment."""
    return minimum(k_U * C * M_b, M_cap)


@equation("M_d", "kN·m", PAPER("case study"))
def redistributed(M_Ed: Real, r: Real) -> Real:
    """Design moment after redistribution."""
    return (1 - r) * M_Ed


@equation("M_req", "kN·m", PAPER("Eq. 24"))
def moment_for_struts(M_d: Real, k_U: Real, M_t: Real, C_max: Real) -> Real:
    """Strength M_b that the struts and links must reach."""
    return maximum(M_d / k_U - M_t, M_d / (k_U * C_max))


@equation("Delta_M", "kN·m", PAPER("Eqs. 17a, 18"))
def gain_needed(M_req: Real, k_M: Real, M_col: Real) -> Real:
    """Column moment that the links must add."""
    return maximum(0.5 * M_req * k_M - M_col, 0)


@equation("Delta_T", "kN", PAPER("Eq. 5"))
def bar_force_needed(Delta_M: Real, a_c: Real) -> Real:
    """Force that they must draw into the column bars."""
    return Delta_M / a_c


@equation("T", "kN", PAPER("Eqs. 19–21"))
def link_force_needed(q_c: Real, h_star: Real, w: Real, a_c: Real) -> Real:
    """Force needed in the links."""
    return 0.5 * q_c * (h_star - sqrt(h_star**2 - 4 * w * (a_c + w)))


@equation("A_sw_req", "mm²", PAPER("Eq. 6"))
def link_area(T_req: Real, f_ywd: Real) -> Real:
    """Links needed for strength, rounded up."""
    return ceil(T_req / f_ywd)


@equation("SI", "", PAPER("notation"))
def stirrup_index(T_req: Real, q_c: Real, h_c: Real) -> Real:
    """Their stirrup index."""
    return T_req / (q_c * h_c)


@equation("h_links", "mm", PAPER("detailing"))
def link_zone(d: Real, h_b: Real) -> Real:
    """Depth below the top bars in which links count."""
    return d - 3 / 8 * h_b


@equation("A_sw_min", "mm²", PAPER("Eq. 25"))
def least_links(f_ck: Real, f_yw: Real, b_c: Real, h_links: Real) -> Real:
    """Least area of links in that depth."""
    return 0.08 * sqrt(f_ck) / f_yw * b_c * h_links


@equation("s_max", "mm", PAPER("detailing"))
def widest_spacing(d_c: Real) -> Real:
    """Greatest spacing, as the joint shear exceeds two thirds of its cap."""
    return 0.3 * d_c


@equation("k_use", "", STATICS)
def strut_use(M_d: Real, k_M: Real, M_col: Real) -> Real:
    """Share of the direct strut’s strength that the design moment uses."""
    return minimum(0.5 * M_d * k_M / M_col, 1)


@equation("T_si", "kN", PAPER("Eq. 22"))
def inner_bar_force(
    P_e: Real, k_use: Real, q_c: Real, h_c: Real, V_b: Real, a_c: Real, Delta_T: Real
) -> Real:
    """Force in the inner column bars just above the joint, negative in tension."""
    return 0.5 * (P_e - 0.5 * k_use * q_c * h_c) - 0.25 * V_b * h_c / a_c - Delta_T


@equation("N_Rd", "kN", STATICS)
def squash_load(f_cd: Real, b_c: Real, h_c: Real, T_Rd: Real) -> Real:
    """Load that crushes the column, with the same bars in both faces."""
    return f_cd * b_c * h_c + 2 * T_Rd


@equation("M_c_Rd", "kN·m", ASSUMPTION)
def crushing_moment(N_c: Real, h_c: Real, T_Rd: Real, a_c: Real, N_b: Real, N_Rd: Real) -> Real:
    """Column strength, falling in a straight line from the balanced load to the squash load."""
    return (N_c * h_c / 8 + T_Rd * a_c) * maximum(N_Rd - N_b, 0) / (N_Rd - N_c / 2)


@equation("T_max", "kN·m", PAPER("Eq. 23"))
def greatest_torque(nu: Real, f_cd: Real, t: Real, A_k: Real, c_theta: Real) -> Real:
    """Torque at which a transverse beam’s struts crush."""
    return 2 * nu * f_cd * t * A_k / (c_theta + 1 / c_theta)


@equation("M_t", "kN·m", PAPER("Eq. 24"))
def torsion_gain(V_t: Real, V_t_max: Real, T_max: Real) -> Real:
    """Moment that the two beams can add, beside their shear."""
    return maximum(1 - V_t / V_t_max, 0) * T_max


@equation("C", "", PAPER("Eq. 24"))
def transverse_factor(M_t: Real, M_b: Real, C_max: Real) -> Real:
    """Gain in strength from the transverse beams."""
    return minimum(1 + M_t / M_b, C_max)
