"""Park's rules for prestressed frames, and the stresses of an uncracked section.

Where he gives words alone, the number is an assumption. Compression is positive, and so is a
sagging moment. Heights y run up, as in the section engine.
"""

from typing import Any, NamedTuple

from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, minimum, sqrt
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.core.working import Working
from rcbook.mechanics import Section
from rcbook.references import PARK_PRECAST_1986

DEEPEST_BLOCK = 0.2
MAJOR_PART = 0.8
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


class Transformed(NamedTuple):
    """An uncracked section of one concrete, with its steel counted n times."""

    A: float
    y: float
    """The height of the centroid."""
    I_x: float
    P: float
    """The tendons' force while the concrete beside them is unstrained."""
    e: float
    """How far below the centroid that force acts."""

    def stress(self, y: float, M: float = 0.0, share: float = 1.0) -> float:
        """At height y, under M and a share of the prestress. Elastic shortening is included."""
        return float(fibre_stress(share * self.P, self.A, M, self.e, y - self.y, self.I_x))


def transformed(section: Section, E_c: float) -> Transformed:
    """Every region is given the modulus E_c."""
    gross = section.centroid[1]
    added = [((bar.steel.E_s / E_c - 1) * bar.area, bar.y) for bar in section.bars]
    A = section.area + sum(area for area, _ in added)
    y = (section.area * gross + sum(area * at for area, at in added)) / A
    I_x = section.I_x + section.area * (gross - y) ** 2
    I_x += sum(area * (at - y) ** 2 for area, at in added)
    forces = [(bar.prestrain * bar.steel.E_s * bar.area, bar.y) for bar in section.bars]
    P = sum(force for force, _ in forces)
    e = y - sum(force * at for force, at in forces) / P if P else 0.0
    return Transformed(A, y, I_x, P, e)


@equation("f", "MPa", STATICS)
def fibre_stress(P: Real, A_t: Real, M: Real, e: Real, y: Real, I_t: Real) -> Real:
    """Stress y above the centroid."""
    return P / A_t + (M - P * e) * y / I_t


@equation("M_cr", "kN·m", STATICS)
def cracking_moment(f_r: Real, P: Real, A_t: Real, I_t: Real, y_b: Real, e: Real) -> Real:
    """Sagging moment that cracks the soffit."""
    return (f_r + P / A_t) * I_t / y_b + P * e


@equation("f_r", "MPa", ASSUMPTION)
def rupture_modulus(f_c: Real) -> Real:
    """Flexural tensile strength."""
    return 0.6 * sqrt(f_c)


@equation("f_ci_max", "MPa", ASSUMPTION)
def transfer_compression(f_ci: Real) -> Real:
    """Greatest compression at transfer."""
    return 0.6 * f_ci


@equation("f_ti_max", "MPa", ASSUMPTION)
def transfer_tension(f_ci: Real) -> Real:
    """Greatest tension at transfer."""
    return 0.25 * sqrt(f_ci)


@equation("l_t", "mm", ASSUMPTION)
def transfer_length(d_p: Real) -> Real:
    """Length in which a strand passes its prestress to the concrete."""
    return 50 * d_p


def check_tendon_stress(work: Working[Any], name: str, stress: str) -> None:
    """`stress` names the input, which is held to the customary limit at stressing."""
    work.check(name, f"{stress} ≤ 0.8 f_pu", work[stress], 0.8 * work["f_pu"], "MPa", ASSUMPTION)
