"""Uncracked stresses of a prestressed section, which the section engine does not give.

Compression is positive, and so is a sagging moment. Heights y run up, as in the engine.
"""

from typing import NamedTuple

from rcbook.core.equation import equation
from rcbook.core.maths import Real, sqrt
from rcbook.core.sources import ASSUMPTION, STATICS
from rcbook.mechanics import Section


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
