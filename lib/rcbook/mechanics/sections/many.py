"""Stress-block strengths under many loads at once, reduced by a factor that follows the strain."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rcbook.mechanics._numbers import Array
from rcbook.mechanics._roots import bracketed_roots
from rcbook.mechanics.sections.block import (
    GREATEST_SHARE,
    LEAST_SHARE,
    Bending,
    BlockModel,
    BlockRule,
    Overstrength,
)
from rcbook.mechanics.sections.section import Section

Factor = Callable[[Array], ArrayLike]
"""The strength reduction factor, from the stretch of the deepest bar."""

_SHARES = np.array([LEAST_SHARE, *np.linspace(0.05, 0.6, 12), GREATEST_SHARE])
_TOLERANCE = 1e-8  # of the range of axial strength, and of that times the section's size


class Strengths(NamedTuple):
    """One entry a load. Where it is not `found`, M is zero and the rest mean nothing.

    M is the reduced strength in the load's direction, where the reduced axial force is the load's.
    """

    M: Array
    c: Array
    angle: Array
    eps_t: Array
    phi: Array
    found: NDArray[np.bool_]


def strengths_under(
    section: Section,
    block: BlockRule,
    P: ArrayLike,
    M_x: ArrayLike = 1.0,
    M_y: ArrayLike = 0.0,
    *,
    factor: Factor | None = None,
    overstrength: Overstrength = 1.0,
    turning: bool = True,
) -> Strengths:
    """The strength in the direction of each (M_x, M_y), or of +M_x where both are zero.

    Unless it is `turning`, the neutral axis is held square to that direction, as by a floor. M is
    then signed, and an unsymmetric section near its axial limits may have a negative one. With a
    turning axis, the contour of strength must enclose zero moment, as a symmetric section's does.
    """
    loads, m_x, m_y = (np.ravel(each) for each in np.broadcast_arrays(P, M_x, M_y))
    direction = np.where((m_x == 0) & (m_y == 0), 0.0, np.arctan2(m_y, m_x))
    solver = _Solver(BlockModel(section, block, overstrength), loads, direction, factor)
    found, aside = solver.at(direction)
    if not turning:
        return found
    tolerance = 10 * solver.tolerance * math.sqrt(section.area)
    if (np.abs(aside) > tolerance).any():
        # A quarter turn further, the moment lies on the other side of the load's direction.
        beyond = direction - np.sign(aside) * math.pi / 2
        angles, _ = bracketed_roots(
            lambda angles: solver.at(angles)[1],
            *(direction, beyond, aside, solver.at(beyond)[1]),
            tolerance,
        )
        found, aside = solver.at(angles)
    sound = found.found & (np.abs(aside) <= 10 * tolerance) & (found.M >= 0)
    return found._replace(M=np.where(sound, found.M, 0.0), found=sound)


def axial_force_at(section: Section, block: BlockRule, angles: Array, stretch: float) -> Array:
    """For each angle of the neutral axis, the force at which the deepest bar has this stretch."""
    model = BlockModel(section, block, 1.0)
    bending = Bending(model, angles)
    c = bending.bar_depth.max(axis=-1) * model.eps_cu / (model.eps_cu + stretch)
    return bending.axial(c / (c + bending.view.height[..., 0]))[:, 0]


class _Solver:
    def __init__(self, model: BlockModel, P: Array, direction: Array, factor: Factor | None):
        self.model, self.P, self.factor = model, P[:, None], factor
        self.cos, self.sin = np.cos(direction)[:, None], np.sin(direction)[:, None]
        self.tolerance = _TOLERANCE * (model.squash - model.tension)

    def at(self, angles: Array) -> tuple[Strengths, Array]:
        """With the neutral axes at these angles; and each moment square to its load's."""
        bending = Bending(self.model, angles)
        deepest, height = bending.bar_depth.max(axis=-1), bending.view.height[..., 0]

        def stretch(share: Array) -> Array:
            return np.asarray(self.model.eps_cu * (deepest * (1 - share) / (height * share) - 1))

        def phi(share: Array) -> Array:
            return np.asarray(self.factor(stretch(share)) if self.factor else np.ones_like(share))

        def excess(share: Array) -> Array:
            return np.asarray(phi(share) * bending.axial(share) - self.P)

        # The factor falls as the force rises, so a load may be met twice. The weaker counts.
        surveyed = excess(_SHARES[None])
        crossed = (surveyed[:, :-1] < 0) != (surveyed[:, 1:] < 0)
        first, last = crossed.argmax(axis=1), crossed.shape[1] - 1 - crossed[:, ::-1].argmax(axis=1)
        last = np.where(crossed.any(axis=1), last, first)
        low = np.stack([first, last] if (first != last).any() else [first], axis=1)
        rows = np.arange(len(angles))[:, None]
        ends = _SHARES[low], _SHARES[low + 1], surveyed[rows, low], surveyed[rows, low + 1]
        share, residual = bracketed_roots(excess, *ends, self.tolerance)
        forces, factors = bending.forces(share), phi(share)
        along = factors * (forces.M_x * self.cos + forces.M_y * self.sin)
        aside = factors * (forces.M_y * self.cos - forces.M_x * self.sin)
        weaker = rows[:, 0], along.argmin(axis=1)
        found = np.asarray((np.abs(residual) <= 10 * self.tolerance).all(axis=1))
        M, c, eps_t = np.where(found, along[weaker], 0.0), forces.c[weaker], stretch(share)[weaker]
        return Strengths(M, c, angles, eps_t, factors[weaker], found), aside[weaker] * found
