"""Cracked elastic analysis: linear steel, and linear concrete that carries no tension."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from rcbook.mechanics._numbers import Array, NotFound, frozen, require_finite, require_positive
from rcbook.mechanics.concrete import Concrete
from rcbook.mechanics.sections.section import Section, View

_GAUSS_POINTS = 0.5 + np.array([[-0.5], [0.5]]) / math.sqrt(3)
_TOLERANCE = 1e-10  # of the loads
_MAX_ITERATIONS = 100
_MAX_HALVINGS = 60


@dataclass(frozen=True, eq=False)
class ElasticState:
    """A cracked section under P and M. Depths run from the top: the side facing the angle.

    c is the depth of zero strain, which may lie outside the section, and is infinite under uniform
    strain. `concrete_stress` is the greatest in each region. `concrete_force` acts at
    `concrete_depth`, or None if it is zero. EI is the cracked section's, about its own centroid.
    `yielded` warns that some bar's stress is past f_y, where the analysis no longer holds.
    """

    P: float
    M: float
    curvature: float
    top_strain: float
    c: float
    concrete_stress: Array
    concrete_force: float
    concrete_depth: float | None
    bar_strain: Array
    bar_stress: Array
    EI: float
    yielded: bool
    residual: float
    moment_residual: float


def cracked_elastic(
    section: Section,
    P: float,
    M: float,
    E_c: float | Callable[[Concrete], float],
    *,
    angle: float = 0.0,
    bars_displace: bool = True,
) -> ElasticState | NotFound:
    """The stresses under P and M. For a modular ratio n, give E_c = E_s/n.

    With `bars_displace` false, compressed bars count n times instead of n - 1 times.
    """
    require_finite(P=P, M=M, angle=angle)
    model = _CrackedSection(section, E_c, angle, bars_displace)
    plane = _solve(model, np.array([P, M / model.height]) + model.prestress)
    if plane is None:
        return NotFound(
            "no_equilibrium",
            f"No cracked elastic state balances {P / 1e3:.6g} kN with {M / 1e6:.6g} kN·m.",
        )

    layout, view, height = section._layout, model.view, model.height
    concrete = model.concrete_stiffness(plane)
    stiffness = concrete + model.steel_stiffness
    concrete_force, concrete_moment = concrete @ plane
    force, moment = stiffness @ plane - model.prestress
    curvature = float(plane[1] / height) if abs(plane[1]) > 1e-12 * abs(plane[0]) else 0.0
    top = view.top.item()
    top_strain = float(plane[0] + curvature * top)
    peak_stress = np.zeros(len(section.regions))
    np.maximum.at(peak_stress, layout.edge_region, model.edge_E * (plane[0] + curvature * view.v1))
    bar_strain = plane @ model.bar_terms - layout.bar_prestrain
    bar_stress = model.E_s * bar_strain
    (EA, ES), (_, EI) = stiffness
    return ElasticState(
        P=float(P),
        M=float(M),
        curvature=curvature,
        top_strain=top_strain,
        c=top_strain / curvature if curvature else math.copysign(math.inf, top_strain),
        concrete_stress=frozen(peak_stress),
        concrete_force=float(concrete_force),
        concrete_depth=float(top - height * concrete_moment / concrete_force)
        if concrete_force
        else None,
        bar_strain=frozen(bar_strain),
        bar_stress=frozen(bar_stress),
        EI=float((EI - ES**2 / EA) * height**2) if EA else 0.0,
        yielded=bool((np.abs(bar_stress) > [bar.steel.f_y for bar in section.bars]).any()),
        residual=float(force - P),
        moment_residual=float(moment * height - M),
    )


class _CrackedSection:
    """Stiffness against a strain plane: (strain at the centroid, curvature times height)."""

    def __init__(
        self,
        section: Section,
        E_c: float | Callable[[Concrete], float],
        angle: float,
        bars_displace: bool,
    ) -> None:
        layout = section._layout
        moduli = np.array([E_c(r.concrete) if callable(E_c) else E_c for r in section.regions])
        for modulus in moduli:
            require_positive(E_c=modulus)
        self.view = View(section, angle)
        self.height = self.view.height.item()
        self.edge_E = moduli[layout.edge_region]
        self.E_s = np.array([bar.steel.E_s for bar in section.bars])
        self.bar_terms = np.array([np.ones_like(self.E_s), self.view.bar_v / self.height])
        EA = self.E_s * layout.bar_area
        self.steel_stiffness: Array = (self.bar_terms * EA) @ self.bar_terms.T
        self.prestress: Array = self.bar_terms @ (EA * layout.bar_prestrain)
        self._displaced_EA = moduli[layout.bar_region] * layout.bar_area * bars_displace

    def stiffness(self, plane: Array) -> Array:
        return self.concrete_stiffness(plane) + self.steel_stiffness

    def concrete_stiffness(self, plane: Array) -> Array:
        view, (strain, tilt) = self.view, plane
        if not tilt and strain < 0:
            return np.zeros((2, 2))
        axis = np.clip(-strain / tilt, -1, 1) * self.height if tilt else -self.height
        keep = np.maximum if tilt >= 0 else np.minimum
        v1, v2 = keep(view.v1, axis), keep(view.v2, axis)
        v = v1 + _GAUSS_POINTS * (v2 - v1)
        EA = (view.u1 + view.slope * (v - view.v1)) * (v2 - v1) / 2 * self.edge_E
        terms = np.array([np.ones(v.size), v.ravel() / self.height])
        displaced = self._displaced_EA * (plane @ self.bar_terms >= 0)
        gross: Array = (terms * EA.ravel()) @ terms.T
        return np.asarray(gross - (self.bar_terms * displaced) @ self.bar_terms.T)


def _solve(model: _CrackedSection, load: Array) -> Array | None:
    """Newton's method on the potential energy, which is convex, so any root is the answer."""
    plane = np.zeros(2)
    stiffness = model.stiffness(plane)
    # A trace of uncracked stiffness keeps the step finite when one layer of bars is all that acts.
    trace = 1e-10 * stiffness
    energy = 0.0
    for _ in range(_MAX_ITERATIONS):
        unbalanced = load - stiffness @ plane
        if np.abs(unbalanced).max() <= _TOLERANCE * np.abs(load).max():
            return plane
        step = np.linalg.solve(stiffness + trace, unbalanced)
        for _ in range(_MAX_HALVINGS):
            trial = plane + step
            stiffness = model.stiffness(trial)
            trial_energy = float(trial @ (stiffness @ trial / 2 - load))
            if trial_energy <= energy + 1e-9 * abs(energy):
                break
            step /= 2
        plane, energy = trial, trial_energy
    return None
