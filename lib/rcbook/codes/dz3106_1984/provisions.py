"""DZ 3106:1984, as Priestley, Vessey and North give it."""

from typing import Any, NamedTuple

from rcbook.core.equation import equation
from rcbook.core.maths import Real, exp, maximum, pi, sqrt
from rcbook.core.sources import ASSUMPTION, STATICS
from rcbook.core.working import Working
from rcbook.references import PRIESTLEY_TANKS_1986 as PAPER

CODE = "DZ 3106:1984"
LIMITS = PAPER("Load combinations")
RESIDUAL_COMPRESSION = 0.7
"""What a prestressed wall must keep under Group A loads, in MPa."""
RIGID_PERIOD = 0.05
"""The impulsive period that the paper expects a tank on the ground to be below, in seconds."""
GRADIENTS = {"hot": 30.0, "cold": 20.0}
"""By how much the outside of a full tank differs from its liquid, in °C."""


@equation("theta_A", "°C", PAPER("Eq. 2"))
def average_change(theta_i: Real, theta_o: Real) -> Real:
    """Average change of temperature."""
    return (theta_i + theta_o) / 2


@equation("theta_D", "°C", PAPER("Eq. 3"))
def differential_change(theta_i: Real, theta_o: Real) -> Real:
    """Differential change of temperature."""
    return (theta_o - theta_i) / 2


@equation("M", "kN·m/m", PAPER("Eq. 5"))
def section_moment(f_i: Real, f_o: Real, t: Real) -> Real:
    """Moment that the two surface stresses stand for."""
    return (f_i - f_o) / 2 * t**2 / 6


@equation("N", "kN/m", PAPER("Eq. 6"))
def section_force(f_i: Real, f_o: Real, t: Real) -> Real:
    """Force that the two surface stresses stand for."""
    return (f_i + f_o) / 2 * t


@equation("k_ts", "", PAPER("§2"))
def tension_stiffening(rho: Real) -> Real:
    """Gain from the concrete between the cracks."""
    return maximum(2 - 0.7 * (rho - 0.005) / 0.015, 1.3)


@equation("M_theta", "kN·m/m", PAPER("Eq. 7"))
def thermal_moment(F_T: Real, E_c: Real, alpha: Real, theta_D: Real, t: Real, nu: Real) -> Real:
    """Thermal moment in a flat wall."""
    return F_T * E_c * alpha * theta_D * t**2 / (6 * (1 - nu))


@equation("C_theta", "kN/m", PAPER("Eq. 8, with α"))
def thermal_force(F_T: Real, E_c: Real, alpha: Real, theta_A: Real, t: Real) -> Real:
    """Horizontal thermal compression at the base of a flat wall."""
    return F_T * E_c * alpha * theta_A * t


@equation("epsilon_c", "", PAPER("Eq. 9"))
def relaxed_shrinkage(phi: Real, k_r: Real, epsilon_sh: Real) -> Real:
    """Shrinkage that the base restrains, less what creep relaxes."""
    return (1 - exp(-phi)) / phi * k_r * epsilon_sh


@equation("epsilon_c_prime", "", PAPER("Eq. 10"))
def relaxed_swelling(phi_prime: Real, epsilon_sh: Real) -> Real:
    """What is left of the swelling after creep."""
    return exp(-phi_prime) * epsilon_sh


@equation("epsilon_sw", "", PAPER("§2"))
def net_swelling(epsilon_sh: Real, epsilon_c: Real) -> Real:
    """Net swelling on filling, when all the shrinkage is regained."""
    return epsilon_sh - epsilon_c


@equation("theta_s", "°C", PAPER("Eq. 11"))
def equivalent_temperature(epsilon: Real, alpha: Real) -> Real:
    """Average change of temperature with the same effect."""
    return epsilon / alpha


@equation("C_I", "", ASSUMPTION)
def flexible_coefficient(a_g: Real) -> Real:
    """Impulsive coefficient of a flexible wall, on the safe side."""
    return 3 * a_g


@equation("V_I", "MN", PAPER("Eq. 12"))
def impulsive_force(C_I: Real, R: Real, W_o: Real, W_s: Real, W_R: Real) -> Real:
    """Impulsive force."""
    return C_I * R * (W_o + W_s + W_R)


@equation("h_I", "m", STATICS)
def impulsive_level(W_o: Real, h_o: Real, W_s: Real, h_s: Real, W_R: Real, h_R: Real) -> Real:
    """Height of the impulsive force."""
    return (W_o * h_o + W_s * h_s + W_R * h_R) / (W_o + W_s + W_R)


@equation("V_C", "MN", PAPER("Eq. 13"))
def convective_force(C_C: Real, R: Real, W_c: Real) -> Real:
    """Convective force."""
    return C_C * R * W_c


@equation("V_H", "MN", PAPER("§2"))
def horizontal_force(V_I: Real, V_C: Real) -> Real:
    """Base shear, with the two peaks added."""
    return V_I + V_C


@equation("M_o", "MN·m", STATICS)
def overturning(V_I: Real, h_I: Real, V_C: Real, h_c: Real) -> Real:
    """Overturning moment just above the floor."""
    return V_I * h_I + V_C * h_c


@equation("q_H", "kN/m", PAPER("Eq. 14"))
def peak_ring_load(V_H: Real, a: Real) -> Real:
    """Load on the wall where the cosine round the tank peaks."""
    return V_H / (pi * a)


@equation("p_t", "kPa", PAPER("Eqs. 14 and 15"))
def top_pressure(q_H: Real, h_e: Real, H: Real) -> Real:
    """Seismic pressure at the liquid's surface."""
    return 2 * q_H / H * (3 * h_e / H - 1)


@equation("p_b", "kPa", PAPER("Eqs. 14 and 15"))
def bottom_pressure(q_H: Real, h_e: Real, H: Real) -> Real:
    """Seismic pressure at the base."""
    return 2 * q_H / H * (2 - 3 * h_e / H)


@equation("a_v", "g", PAPER("§2"))
def vertical_acceleration(a_g: Real, R: Real) -> Real:
    """Peak vertical acceleration."""
    return 2 / 3 * a_g * R


@equation("E", "MPa", PAPER("Eq. 16"))
def combined(E_H: Real, E_V: Real) -> Real:
    """Horizontal and vertical shaking together."""
    return sqrt(E_H**2 + E_V**2)


@equation("beta_i", "", PAPER("Eq. 17"))
def sliding_share(Delta_phi: Real) -> Real:
    """Share of the prestress that still acts as if the base slid."""
    return exp(-Delta_phi)


@equation("f_c_A", "MPa", LIMITS)
def lasting_compression(f_c: Real) -> Real:
    """Compression allowed under Group A."""
    return 0.4 * f_c


@equation("f_c_B", "MPa", LIMITS)
def passing_compression(f_c: Real) -> Real:
    """Compression allowed under Group B."""
    return 0.55 * f_c


@equation("f_t_B", "MPa", LIMITS)
def passing_tension(f_c: Real) -> Real:
    """Tension allowed under Group B."""
    return 0.5 * sqrt(f_c)


class Gradient(NamedTuple):
    average: float
    differential: float


def gradient(work: Working[Any], case: str, theta_o: float) -> Gradient:
    """Record the two parts of a change on the outside. `case` ends their names: hot, cold_empty."""
    if abs(theta_o) < GRADIENTS.get(case, 0):
        work.warn(
            "gradient-below-code",
            f"`theta_{case}` is {abs(theta_o):g} °C, and the draft asks for {GRADIENTS[case]:g} "
            "°C. Only a wall that is shaded or buried can take less.",
        )
    words = case.replace("_", ", ")
    average = average_change.named(f"theta_A_{case}", f"Average change, {words}")
    differential = differential_change.named(f"theta_D_{case}", f"Differential change, {words}")
    return Gradient(work.step(average, 0.0, theta_o), work.step(differential, 0.0, theta_o))
