"""Paulay and Goodsir's rules for hybrid structures. Those shared with frames and cantilever walls
are in `columns.capacity` and `walls`."""

from dataclasses import replace

from rcbook.codes.nzs3101_1982.walls.confinement import depth_by_s
from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, minimum
from rcbook.core.sources import ASSUMPTION, STATICS
from rcbook.references import PAULAY_GOODSIR_1986 as PAPER

WITH_EARTHQUAKE = ((1.0, 1.3), (0.9, 0.0))
"""Factors on dead and live load: the heavy combination, then the light one."""
GRAVITY_ALONE = (1.4, 1.7)
ROOF_OVERSTRENGTH = 1.1
OMEGA = 1.2
"""Between the base and the roof, where it is 1."""
OMEGA_C = {"bottom": 2.5, "between": 1.3, "top": 2.0}
FRAME_PSI, HYBRID_PSI = 0.1, 0.33


@equation("psi", "", PAPER("Eq. 10"))
def wall_shear_ratio(Sigma_V_wall: Real, V_base: Real) -> Real:
    """Wall shear ratio."""
    return Sigma_V_wall / V_base


@equation("k_psi", "", PAPER("§4.5"))
def hybrid_share(psi: Real) -> Real:
    """Place between a frame, 0, and a hybrid structure, 1."""
    return minimum(maximum((psi - 0.1) / (0.33 - 0.1), 0), 1)


@equation("x", "", PAPER("§4.5"))
def interpolated(k_psi: Real, x_frame: Real, x_hybrid: Real) -> Real:
    """Interpolated between a frame and a hybrid structure."""
    return x_frame + k_psi * (x_hybrid - x_frame)


@equation("w_u", "kN/m", PAPER("Steps 2–4"))
def factored_load(gamma_D: Real, w_D: Real, gamma_L: Real, w_L: Real) -> Real:
    """Factored gravity load."""
    return gamma_D * w_D + gamma_L * w_L


@equation("V_col", "kN", PAPER("Eq. 2"))
def column_shear(omega_c: Real, phi_o: Real, V_code: Real) -> Real:
    """Design shear of a column."""
    return omega_c * phi_o * V_code


@equation("V_col_base", "kN", PAPER("Eq. 3"))
def base_column_shear(M_o_col: Real, phi_o: Real, M_code_top: Real, l_n: Real, h_b: Real) -> Real:
    """Least design shear in the bottom storey."""
    return (M_o_col + 1.3 * phi_o * M_code_top) / (l_n + 0.5 * h_b)


@equation("R_m", "", PAPER("Eq. 9"))
def moment_reduction(omega: Real, P_e: Real, f_c: Real, A_g: Real) -> Real:
    """Reduction for a column with little compression, which may yield a little."""
    return minimum(1 + 0.55 * (omega - 1) * (10 * maximum(P_e / (f_c * A_g), -0.15) - 1), 1)


@equation("M_col", "kN·m", PAPER("Eq. 8"))
def reduced_moment(R_m: Real, M_face: Real) -> Real:
    """Design moment of the column."""
    return R_m * M_face


@equation("M_top", "kN·m", ASSUMPTION)
def top_moment(M_rev: Real, M_i: Real, M_code: Real) -> Real:
    """The greatest reversed moment, scaled to the base's ideal strength."""
    return M_rev * M_i / M_code


@equation("M_env", "kN·m", ASSUMPTION)
def moment_envelope(M_i: Real, M_top: Real, z: Real, l_w: Real, h_w: Real) -> Real:
    """Ideal strength needed at the height z."""
    return M_i - (M_i - M_top) * maximum(z - l_w, 0) / h_w


@equation("omega_v_star", "", PAPER("Eq. 12"))
def wall_magnification(omega_v: Real, psi: Real) -> Real:
    """Dynamic shear magnification of a wall in a hybrid structure."""
    return 1 + (omega_v - 1) * psi


@equation("V_wall", "kN", PAPER("Eq. 11"))
def wall_shear(omega_v_star: Real, phi_ow: Real, V_wall_code: Real) -> Real:
    """Design shear at the base of a wall."""
    return omega_v_star * phi_ow * V_wall_code


@equation("V_env", "kN", ASSUMPTION)
def shear_envelope(V_wall: Real, z: Real, h_w: Real) -> Real:
    """Ideal shear strength needed at the height z."""
    return V_wall * (1 - 0.75 * maximum(z / h_w - 1 / 3, 0))


@equation("phi_o_star", "", PAPER("after Eq. 14"))
def global_overstrength(M_o_walls: Real, M_o_columns: Real, M_o_axial: Real, M_ot: Real) -> Real:
    """Overstrength of the whole building against overturning."""
    return (M_o_walls + M_o_columns + M_o_axial) / M_ot


critical_depth = replace(depth_by_s, source=PAPER("Eq. 14")).named("c_c", phi_ow="phi_o_star")


@equation("theta_u", "%", ASSUMPTION)
def design_drift(mu: Real, theta_e: Real) -> Real:
    """Storey drift in the design earthquake."""
    return mu * theta_e


@equation("e_r", "m", STATICS)
def rigidity_centre(s_w: Real, x_walls: Real, x_frames: Real) -> Real:
    """Centre of rigidity, from the centre of mass."""
    return s_w * x_walls + (1 - s_w) * x_frames
