"""The core's moment–curvature curves, and the curvature and strain that a ductility asks."""

import math
from dataclasses import dataclass, replace

import numpy as np

from rcbook.codes.ductility import SPALLING_STRAIN
from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, minimum
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.mechanics import (
    Confinement,
    Mander,
    MomentCurvature,
    NotFound,
    Region,
    Section,
    Shape,
    Steel,
    moment_curvature,
)
from rcbook.members.u_beam.inputs import UBeam
from rcbook.members.u_beam.section import USection, symmetric


@equation("l_p_one", "mm", ASSUMPTION)
def single_crack_length(l_sp: Real, l_p_free: Real) -> Real:
    """Hinge length of one crack, from which yield creeps both ways."""
    return minimum(2 * l_sp, l_p_free)


@equation("l_p_sag", "mm", ASSUMPTION)
def hindered_length(l_p_one: Real, l_p_free: Real, l_open: Real, h_core: Real) -> Real:
    """Length of the sagging hinge."""
    return l_p_one + (l_p_free - l_p_one) * minimum(l_open / h_core, 1)


@equation("theta_b", "%", STATICS)
def yield_rotation(phi_y_sag: Real, L: Real, phi_y_hog: Real, L_hog: Real) -> Real:
    """Mean rotation of the beam's two ends at yield."""
    return (phi_y_sag * L + phi_y_hog * L_hog) / 6


@equation("theta_d", "%", STATICS)
def drift_beyond_yield(mu: Real, theta_b: Real, k_b: Real, phi_y: Real, L: Real) -> Real:
    """Drift that the hinge must supply, with more for the end that yields first."""
    return (mu - 1) * theta_b / k_b + maximum(theta_b - phi_y * L / 3, 0)


@equation("theta_p", "%", GEOMETRY)
def plastic_rotation(theta_d: Real, L: Real, l_p: Real) -> Real:
    """Plastic rotation, about the middle of the hinge."""
    return theta_d * L / (L - minimum(l_p, L) / 2)


@equation("phi_m", "1/m", GEOMETRY)
def curvature_demand(phi_y: Real, theta_p: Real, l_p: Real) -> Real:
    """Curvature asked of the hinge."""
    return phi_y + theta_p / l_p


@equation("epsilon_s", "%", GEOMETRY)
def bar_strain(phi_m: Real, d_o: Real, c: Real) -> Real:
    """Strain in the outer bars."""
    return phi_m * (d_o - c)


@equation("epsilon_max", "%", ASSUMPTION)
def usable_strain(epsilon_su: Real) -> Real:
    """Strain that a bar can be trusted with, as the load reverses."""
    return 0.6 * epsilon_su


@equation("w_face", "mm", GEOMETRY)
def opening(theta_p: Real, d_o: Real, c: Real) -> Real:
    """Opening at the bars, which the hinge's cracks share."""
    return theta_p * (d_o - c)


@dataclass(frozen=True)
class Hinge:
    """The core alone, bent one way."""

    curve: MomentCurvature
    phi_y: float
    L: float
    theta_b: float
    k_b: float
    d_o: float
    """The depth of the outer bars in tension."""

    def curvature(self, mu: float, l_p: float) -> float:
        theta_d = drift_beyond_yield(mu, self.theta_b, self.k_b, self.phi_y, self.L)
        theta_p = plastic_rotation(theta_d, self.L, l_p)
        return float(curvature_demand(self.phi_y, theta_p, l_p))

    def neutral_axis(self, phi: float) -> float:
        """Beyond the curve's end it stays where it was."""
        bent = self.curve.curvature[1:]
        return float(np.interp(phi, bent, self.curve.top_strain[1:] / bent))

    def strain(self, mu: float, l_p: float) -> float:
        phi = self.curvature(mu, l_p)
        return float(bar_strain(phi, self.d_o, self.neutral_axis(phi)))


HARDENING_STRAIN = 0.01


def _cage(beam: UBeam, section: USection) -> tuple[float, float]:
    """Width and depth, to the centre line of the stirrups."""
    inset = 2 * beam.beam_cover - beam.legs.largest
    return section.core.b_w - inset, section.core.h_b - inset


def confinement(beam: UBeam, section: USection) -> Confinement:
    core, legs = section.core, section.core.legs(beam.legs).counted
    b_c, d_c = _cage(beam, section)
    gaps = 2 * [core.h_b - 2 * core.cover]
    for stack, face in zip(core.stacks, core.faces(legs), strict=True):
        gaps += [max(gap - stack.layers[0].diameter, 0) for gap in face.gaps]
    return Confinement.rectangular(
        b_c=b_c,
        d_c=d_c,
        A_sx=2 * legs.each[-1].area,
        A_sy=legs.area,
        d_h=legs.largest,
        s=beam.stirrup_spacing,
        f_yh=beam.f_yh,
        A_st=core.top.area + core.bottom.area,
        clear_gaps=gaps,
    )


def core_curves(
    beam: UBeam, section: USection, k_su: float, eps_su: float
) -> list[MomentCurvature | NotFound]:
    """Sagging, then hogging."""
    core, f_c, foot = section.core, section.weaker_f_c, section.shell.t_flange
    cage = Shape.rectangle(*_cage(beam, section), centre=(0, foot + core.h_b / 2))
    web, wing = core.b_w / 2, section.b_f / 2
    under = section.underside
    outline = symmetric((web, foot), (web, under), (wing, under), (wing, section.h_b))
    steel = Steel(core.f_y, f_su=k_su * core.f_y, eps_sh=HARDENING_STRAIN, eps_su=eps_su)
    model = Section(
        [
            Region(outline.without(cage), Mander.unconfined(f_c, eps_spall=SPALLING_STRAIN)),
            Region(cage, Mander.confined(f_c, confinement(beam, section), eps_su=eps_su)),
        ],
        [replace(bar, steel=steel) for bar in section.bars + section.slab],
    )
    return [moment_curvature(model, 0, angle=angle, points=60) for angle in (0, math.pi)]
