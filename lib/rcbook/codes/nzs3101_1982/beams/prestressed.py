"""Park's rules for prestressed frames. Where he gives words alone, the number is an assumption."""

from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, minimum
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.references import PARK_PRECAST_1986

DEEPEST_BLOCK = 0.2
SECANT = 0.75
"""The share of the ideal strength through which the elastic line is drawn."""
TESTED_JOINT = 25.0
TESTED_ROUGHNESS = 16.0
LEAST_ROUGHNESS = 5.0
"""What the code calls intentionally roughened, for an interface of two concretes."""
LOAD_FACTOR = 1.25
LEAST_ENERGY = 0.15
"""Of a prestressed hinge's loop, over that of a reinforced one."""
EXTRA_DISPLACEMENT = 1.3


@equation("k_a", "", PARK_PRECAST_1986("Eq. 1"))
def block_share(a: Real, h_b: Real) -> Real:
    """Share of the depth that the stress block takes."""
    return a / h_b


@equation("rho_p", "%", PARK_PRECAST_1986("§2.2.1"))
def tendon_ratio(A_ps: Real, b_w: Real, h_b: Real) -> Real:
    """Tendon area over the gross area."""
    return A_ps / (b_w * h_b)


@equation("f_cp", "MPa", STATICS)
def mean_prestress(rho_p: Real, f_se: Real) -> Real:
    """Mean prestress of the concrete."""
    return rho_p * f_se


@equation("phi_i", "1/m", ASSUMPTION)
def secant_curvature(phi_75: Real, M_i: Real, M_0: Real) -> Real:
    """Curvature at which the line through that point reaches the ideal strength."""
    return phi_75 * (M_i - M_0) / (0.75 * M_i - M_0)


@equation("phi_y", "1/m", ASSUMPTION)
def yield_curvature(phi_i: Real, h_b: Real) -> Real:
    """Yield curvature."""
    return maximum(phi_i, 0.003 / h_b)


@equation("k_s", "", PARK_PRECAST_1986("§2.5"))
def bars_share(M_s: Real, M_i: Real) -> Real:
    """Share of the strength that the bars give."""
    return minimum(M_s / M_i, 1)


@equation("y_p_max", "mm", ASSUMPTION)
def near_a_face(h_b: Real) -> Real:
    """Greatest distance at which a tendon counts as near a face."""
    return h_b / 4


@equation("M_o", "kN·m", ASSUMPTION)
def hinge_overstrength(lambda_o: Real, M_i: Real, M_max: Real) -> Real:
    """Flexural overstrength."""
    return maximum(lambda_o * M_i, M_max)


@equation("x_j_min", "mm", GEOMETRY)
def clear_of_hinge(x_h: Real, l_y: Real) -> Real:
    """Least distance from the column face to a joint in the beam."""
    return x_h + l_y


@equation("C_req", "", PARK_PRECAST_1986("§2.2.2"))
def design_load(k_p: Real, C_d: Real) -> Real:
    """Design seismic load, as a share of the weight."""
    return k_p * C_d


@equation("k_E_partial", "", ASSUMPTION)
def partial_energy(k_E: Real, k_s: Real) -> Real:
    """Energy of a partially prestressed loop, over that of a reinforced one."""
    return k_s + (1 - k_s) * k_E
