"""Weights, pressures and resultants that need no code."""

from rcbook.core.equation import equation
from rcbook.core.maths import Real, pi
from rcbook.core.sources import ASSUMPTION, STATICS


@equation("p_F", "kPa", STATICS)
def liquid_pressure(gamma_f: Real, H: Real) -> Real:
    """Pressure of the liquid at the base."""
    return gamma_f * H


@equation("p_EP", "kPa", STATICS)
def earth_pressure(K_o: Real, gamma_s: Real, h_EP: Real) -> Real:
    """Pressure of the backfill at the base."""
    return K_o * gamma_s * h_EP


@equation("W_f", "MN", STATICS)
def liquid_in_circle(gamma_f: Real, a: Real, H: Real) -> Real:
    """Weight of the liquid."""
    return gamma_f * pi * a**2 * H


@equation("W_f", "MN", STATICS)
def liquid_in_rectangle(gamma_f: Real, L: Real, B: Real, H: Real) -> Real:
    """Weight of the liquid."""
    return gamma_f * L * B * H


@equation("W_s", "MN", STATICS)
def circular_wall(gamma_c: Real, a: Real, t_m: Real, h_w: Real) -> Real:
    """Weight of the wall, at its mean thickness."""
    return gamma_c * pi * (2 * a + t_m) * t_m * h_w


@equation("W_s", "MN", STATICS)
def four_walls(gamma_c: Real, L: Real, B: Real, t: Real, h_w: Real) -> Real:
    """Weight of the walls."""
    return gamma_c * 2 * (L + B + 2 * t) * t * h_w


@equation("W", "MN", STATICS)
def part_of(mu: Real, W_f: Real) -> Real:
    """Part of the liquid's weight."""
    return mu * W_f


@equation("h", "m", STATICS)
def level(eta: Real, H: Real) -> Real:
    """Height at which it acts."""
    return eta * H


@equation("h_e", "m", STATICS)
def resultant_level(M_o: Real, V_H: Real) -> Real:
    """Height of the resultant."""
    return M_o / V_H


@equation("M_floor", "MN·m", STATICS)
def moment_with_floor(M_o: Real, V_o: Real, Delta_h_o: Real, V_C: Real, Delta_h_c: Real) -> Real:
    """Overturning moment just below the floor, where the liquid’s forces act Delta_h higher."""
    return M_o + V_o * Delta_h_o + V_C * Delta_h_c


@equation("M_r", "MN·m", STATICS)
def restoring_moment(W: Real, x: Real) -> Real:
    """Moment with which the weight holds the tank down."""
    return W * x


@equation("mu_needed", "", STATICS)
def friction_needed(V_H: Real, W: Real) -> Real:
    """Coefficient of friction that stops the tank from sliding."""
    return V_H / W


@equation("d_max", "m", ASSUMPTION)
def wave_height(C_C: Real, R: Real, L: Real) -> Real:
    """Rise of the wave, if the surface tilts as a plane."""
    return C_C * R * L / 2
