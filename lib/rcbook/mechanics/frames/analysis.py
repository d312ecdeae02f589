"""A frame's stiffness is factorised once, and then gives its modes and answers any load."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from rcbook.mechanics._numbers import Array, frozen
from rcbook.mechanics.frames.banded import Banded, Indices
from rcbook.mechanics.frames.elements import Elements
from rcbook.mechanics.frames.model import Frame, Mechanism

HELD = -1
_DIRECTIONS = ("x", "y", "rotation")


@dataclass(frozen=True, eq=False)
class Response:
    displacements: Array
    """x, y and rotation of each node."""
    floor_displacements: Array
    face_forces: Array
    """What acts on the flexible length of each member: along it, across it and the moment, at its
    start and then at its end. Across is a quarter turn anticlockwise from along."""
    end_forces: Array
    """The same at the nodes, beyond the rigid zones."""
    reactions: Array
    """The two forces and the moment that each support exerts on the frame."""
    residual: float
    """The largest force left out of balance."""

    @property
    def axial(self) -> Array:
        """Compression in each member. It is zero in a member that lies within a rigid floor."""
        return self.face_forces[:, 0]


class Analysis:
    """A frame that stands. `analyse` makes one."""

    def __init__(self, frame: Frame, elements: Elements, unknowns: Indices, matrix: Banded) -> None:
        self.frame = frame
        self.elements = elements
        self.unknowns = unknowns
        """The equation that each node's x, y and rotation belongs to, or HELD."""
        self._matrix = matrix
        self._floor_nodes = np.array([floor[0] for floor in frame.floors], dtype=np.intp)

    def respond(
        self,
        floor_forces: ArrayLike | None = None,
        node_loads: Mapping[int, tuple[float, float, float]] | None = None,
        member_loads: Mapping[int, float] | None = None,
    ) -> Response:
        """The response to a horizontal force at each floor, and to loads on nodes and members.

        A member's load is uniform from node to node, and acts downward on one that runs right.
        """
        elements, count = self.elements, len(self.frame.nodes)
        applied = _spread("node_loads", node_loads, (count, 3))
        w = _spread("member_loads", member_loads, (len(self.frame.members),))
        if floor_forces is not None:
            applied[self._floor_nodes, 0] += self.one_a_floor("floor_forces", floor_forces)

        def forces(moved: Array) -> tuple[Array, Array, Array]:
            face = elements.face_forces(elements.basic_forces(moved, w), w)
            ends = elements.node_forces(face, w)
            return face, ends, elements.gathered(ends, count) - applied

        *_, restraint = forces(np.zeros((count, 3)))
        solution = self._matrix.solve(-self._by_equation(restraint)[:, None])
        moved = np.append(solution, 0.0)[self.unknowns]
        face, ends, unbalanced = forces(moved)
        reactions = self._reactions(moved, unbalanced)
        unbalanced[[support.node for support in self.frame.supports]] -= reactions
        residual = np.abs(self._by_equation(unbalanced * [1, 1, 0])).max(initial=0)
        return Response(
            frozen(moved),
            frozen(moved[self._floor_nodes, 0]),
            frozen(face),
            frozen(ends),
            frozen(reactions),
            float(residual),
        )

    def floor_flexibility(self) -> Array:
        """The displacement of each floor under a unit force at each floor."""
        equations = self.unknowns[self._floor_nodes, 0]
        unit = (np.arange(self._matrix.size)[:, None] == equations).astype(float)
        return frozen(unit.T @ self._matrix.solve(unit))

    def one_a_floor(self, name: str, values: ArrayLike) -> Array:
        array = np.asarray(values, dtype=float)
        if array.shape != self._floor_nodes.shape or not np.isfinite(array).all():
            raise ValueError(f"{name} needs a finite number for each of the frame's floors")
        return array

    def _by_equation(self, forces: Array) -> Array:
        free = self.unknowns != HELD
        return np.bincount(self.unknowns[free], forces[free], self._matrix.size).astype(float)

    def _reactions(self, moved: Array, unbalanced: Array) -> Array:
        supports = self.frame.supports
        nodes = [support.node for support in supports]
        springs = np.array([support[1:] for support in supports])
        held = np.isinf(springs)
        from_springs = np.zeros_like(moved)
        from_springs[nodes] = -np.where(held, 0, springs) * moved[nodes]
        left = unbalanced - from_springs
        for floor in self.frame.floors:
            # A floor that is held brings all its force to the one node that holds it.
            left[list(floor), 0] = left[list(floor), 0].sum()
        return np.where(held, left[nodes], from_springs[nodes])


def analyse(frame: Frame) -> Analysis | Mechanism:
    """The frame ready for loads, unless it is a mechanism under any load at all."""
    elements, unknowns = Elements(frame), _number(frame)
    ends = unknowns[elements.ends].reshape(-1, 6)
    stiffness = elements.stiffness()
    # Both ends of a beam in a rigid floor share an equation. Its axial stiffness would cancel
    # there, but leave round-off that could pass for a support.
    within = ends[:, 0] == ends[:, 3]
    stiffness[within, ::3, :] = stiffness[within, :, ::3] = 0
    springs = np.zeros(unknowns.shape)
    for support in frame.supports:
        springs[support.node] = support[1:]
    rows = np.append(np.repeat(ends, 6, axis=1), unknowns)
    columns = np.append(np.tile(ends, 6), unknowns)
    free = (rows != HELD) & (columns != HELD)
    values = np.append(stiffness, springs)[free]
    matrix = Banded(int(unknowns.max()) + 1, rows[free], columns[free], values)
    if matrix.loose is not None:
        node, direction = np.argwhere(unknowns == matrix.loose)[0]
        return Mechanism(int(node), _DIRECTIONS[direction])
    return Analysis(frame, elements, unknowns, matrix)


def _number(frame: Frame) -> Indices:
    """Number the unknowns from the ground up, which keeps the band one storey wide."""
    x, y = np.array(frame.nodes, dtype=float).T
    labels = 3 * np.lexsort((x, y)).argsort()[:, None] + np.arange(3)
    for floor in frame.floors:
        labels[list(floor), 0] = labels[floor[0], 0]
    held = [
        labels[support.node, direction]
        for support in frame.supports
        for direction, stiffness in enumerate(support[1:])
        if stiffness == math.inf
    ]
    free = ~np.isin(labels, held)
    unknowns = np.full(labels.shape, HELD, dtype=np.intp)
    unknowns[free] = np.unique(labels[free], return_inverse=True)[1]
    return unknowns


def _spread(name: str, loads: Mapping[int, ArrayLike] | None, shape: tuple[int, ...]) -> Array:
    array = np.zeros(shape)
    for index, load in (loads or {}).items():
        if not 0 <= index < shape[0] or np.shape(load) != shape[1:]:
            raise ValueError(f"{name} cannot take {load!r} at {index}")
        array[index] = load
    if not np.isfinite(array).all():
        raise ValueError(f"{name} must be finite")
    return array


@dataclass(frozen=True, eq=False)
class Modes:
    """One entry a mode, the longest period first."""

    periods: Array
    shapes: Array
    """The floors' displacements, one mode a row, scaled so that the largest is +1."""
    participation: Array
    """The factors by which the shapes add up to a unit movement of every floor."""
    mass_shares: Array
    """Effective mass over the total mass."""


def modes(analysis: Analysis, masses: ArrayLike) -> Modes:
    """Free vibration with the mass at the floors, where it moves only horizontally.

    `masses` has one for each floor, in tonnes: with N and mm, that gives seconds.
    """
    mass = analysis.one_a_floor("masses", masses)
    if (mass < 0).any() or not mass.any():
        raise ValueError("masses must be zero or positive, and not all zero")
    flexibility, root = analysis.floor_flexibility(), np.sqrt(mass)
    # The flexibility form finds the longest periods most exactly, and allows massless floors.
    values, vectors = np.linalg.eigh(root[:, None] * flexibility * root)
    moving = np.count_nonzero(mass * flexibility.diagonal())
    kept = np.flatnonzero(values > 0)[::-1][:moving]
    shapes = (root[:, None] * vectors[:, kept]).T @ flexibility
    shapes /= np.take_along_axis(shapes, np.abs(shapes).argmax(axis=1)[:, None], axis=1)
    excited = shapes @ mass
    participation = excited / (shapes**2 @ mass)
    return Modes(
        frozen(2 * np.pi * np.sqrt(values[kept])),
        frozen(shapes),
        frozen(participation),
        frozen(participation * excited / mass.sum()),
    )
