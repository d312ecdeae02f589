"""The oscillator's demands, and what two mechanisms make of them."""

from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, pi
from rcbook.core.sources import GEOMETRY, STATICS
from rcbook.references import PARK_1986


@equation("S_v", "mm/s", STATICS)
def pseudo_velocity(S_d: Real, T: Real) -> Real:
    """Pseudo-velocity."""
    return 2 * pi / T * S_d


@equation("S_a", "g", STATICS)
def pseudo_acceleration(S_d: Real, T: Real, g: Real) -> Real:
    """Pseudo-acceleration: the strength, over the weight, that would stay elastic."""
    return (2 * pi / T) ** 2 * S_d / g


@equation("R", "", STATICS)
def strength_ratio(S_a: Real, C_y: Real) -> Real:
    """Elastic demand over the strength."""
    return S_a / C_y


@equation("C_mu", "", PARK_1986("§2.1"))
def displacement_ratio(Delta_u: Real, S_d: Real) -> Real:
    """Yielding over elastic displacement, which the equal-displacement rule takes as 1."""
    return Delta_u / S_d


@equation("Delta_p", "mm", GEOMETRY)
def plastic_displacement(Delta_u: Real, Delta_y: Real) -> Real:
    """Displacement that the hinges must supply."""
    return maximum(Delta_u - Delta_y, 0)


@equation("h_e", "m", STATICS)
def resultant_height(n: Real, h_s: Real) -> Real:
    """Height of the resultant of floor forces that grow with height."""
    return (2 * n + 1) / 3 * h_s


@equation("theta_pb", "rad", GEOMETRY)
def beam_sidesway(Delta_p: Real, h_e: Real, L: Real, h_c: Real, l_p: Real) -> Real:
    """Rotation of a beam hinge, when all the storeys sway."""
    return Delta_p / h_e * L / (L - h_c - l_p)


@equation("theta_pc", "rad", GEOMETRY)
def column_sidesway(Delta_p: Real, h_s: Real, h_b: Real, l_p: Real) -> Real:
    """Rotation of a column hinge, when one storey sways."""
    return Delta_p / (h_s - h_b - l_p)


@equation("mu_phi_d", "", GEOMETRY)
def curvature_demand(theta_p: Real, l_p: Real, phi_y: Real) -> Real:
    """Curvature ductility demanded."""
    return 1 + theta_p / (l_p * phi_y)
