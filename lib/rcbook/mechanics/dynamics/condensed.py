"""A hinged frame reduced, exactly, to its floors' sways u and its hinges' rotations p.

The hinges are rigid-plastic, at the ends of members. Members stay elastic and only the floors have
mass, so everything else follows from u and p.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rcbook.mechanics._numbers import Array, require_positive
from rcbook.mechanics.frames import Analysis, Response
from rcbook.mechanics.frames.analysis import HELD

_AXIAL_POINTS = 129
_TOLERANCE = 1e-9
# Changing every wrong hinge at once is quick but can cycle. One at a time cannot.
_BOLD_TRIES = 6

MOST_HINGES = 2000


class Hinge(NamedTuple):
    """Sagging stretches the right-hand side of a member, looking from its start to its end."""

    member: int
    end: int
    """0 at the start of the flexible length, and 1 at its end."""
    sagging: float
    hogging: float
    """The strengths, both positive."""
    hardening: float
    """Moment per radian of plastic rotation. It moves both strengths the same way."""
    interaction: tuple[Array, Array] | None = None
    """Rising axial compressions, and the factor on both strengths at each."""


class Strengths:
    """The strengths of all the hinges, at any axial loads."""

    def __init__(self, hinges: Sequence[Hinge]) -> None:
        for hinge in hinges:
            require_positive(sagging=hinge.sagging, hogging=hinge.hogging, k=hinge.hardening)
        if len({hinge[:2] for hinge in hinges if hinge.end in (0, 1)}) < len(hinges):
            raise ValueError("each end of a member, 0 or 1, takes at most one hinge")
        self._given = np.array([[-h.hogging for h in hinges], [h.sagging for h in hinges]])
        self.tolerance: Array = _TOLERANCE * (self._given[1] - self._given[0])
        curves = {i: h.interaction for i, h in enumerate(hinges) if h.interaction is not None}
        self.varying = np.array(list(curves), dtype=np.intp)
        """The hinges whose strength follows their axial load."""
        loads = np.array([np.linspace(P[0], P[-1], _AXIAL_POINTS) for P, _ in curves.values()])
        self._least, second = loads.reshape(-1, _AXIAL_POINTS).T[:2]
        self._spacing = second - self._least
        self._factors = np.ravel(
            [np.interp(at, *curve) for at, curve in zip(loads, curves.values(), strict=True)]
        )
        self._rows = _AXIAL_POINTS * np.arange(len(curves))

    def bounds(self, axial: Array) -> Array:
        """The least and greatest moments, for the compression in each varying hinge."""
        if not len(axial):
            return self._given
        place = ((axial - self._least) / self._spacing).clip(0, _AXIAL_POINTS - 1 - 1e-9)
        below = place.astype(np.intp)
        low, high = self._factors[self._rows + below], self._factors[self._rows + below + 1]
        factors = np.ones(self._given.shape[1])
        factors[self.varying] = low + (place - below) * (high - low)
        return np.asarray(self._given * factors)


def plastic_turns(
    relief: Array,
    trial: Array,
    bounds: Array,
    tolerance: Array,
    senses: NDArray[np.int8],
    most_tries: int,
) -> Array | None:
    """The rotations that bring trial moments within their bounds, or None if none are found.

    `relief` is the fall in each moment for a unit rotation of each hinge. It is positive
    definite, so there is one answer, which principal pivoting reaches exactly. `senses` holds a
    guess at the way each hinge turns, -1, 0 or 1, and is left holding the answer's.
    """
    low, high = bounds
    fewest, bold = len(trial) + 1, _BOLD_TRIES
    for _ in range(most_tries):
        turning = senses.nonzero()[0]
        turns, moments = np.zeros(len(trial)), trial
        if len(turning):
            rows = relief[turning]
            excess = (trial - np.where(senses > 0, high, low))[turning]
            turns[turning] = found = np.linalg.solve(rows[:, turning], excess)
            moments = trial - found @ rows
        over, under = moments > high + tolerance, moments < low - tolerance
        wrong = np.where(senses, senses * turns < 0, over | under).nonzero()[0]
        if not len(wrong):
            return turns
        fewest, bold = (len(wrong), _BOLD_TRIES) if len(wrong) < fewest else (fewest, bold - 1)
        if bold < 0:
            wrong = wrong[-1:]
        senses[wrong] = np.where(senses[wrong], 0, np.where(over[wrong], 1, -1))
    return None


@dataclass(frozen=True, eq=False)
class HingedFrame:
    analysis: Analysis
    """Its floors run from the lowest up."""
    masses: Array
    """One for each floor, in tonnes."""
    hinges: Sequence[Hinge]
    gravity: Response | None = None
    """The elastic response to the loads that are there before the shaking."""
    weights: Array | None = None
    """The weight at each floor that leans on the frame. Without it there is no P-delta."""

    def __post_init__(self) -> None:
        if not (self.analysis.one_a_floor("masses", self.masses) > 0).all():
            raise ValueError("every floor needs a positive mass")
        if not (self.heights > 0).all():
            raise ValueError("floors must lie above the lowest node, and run upward")
        if len(self.hinges) > MOST_HINGES:
            raise ValueError(f"{len(self.hinges)} hinges are over the limit of {MOST_HINGES}")

    @property
    def heights(self) -> Array:
        """Of the storeys."""
        frame = self.analysis.frame
        levels = [frame.nodes[floor[0]][1] for floor in frame.floors]
        return np.diff(levels, prepend=min(y for _, y in frame.nodes))

    def leaning(self) -> Array:
        """The stiffness that P-delta takes away."""
        count = len(self.masses)
        if self.weights is None:
            return np.zeros((count, count))
        above = np.cumsum(self.analysis.one_a_floor("weights", self.weights)[::-1])[::-1]
        drift = np.eye(count) - np.eye(count, k=-1)
        return np.asarray(drift.T * (above / self.heights) @ drift)


class Condensed:
    """Floor forces are K u − Bᵀp. The hinges' sagging moments change by B u − H p."""

    def __init__(self, model: HingedFrame) -> None:
        analysis, elements = model.analysis, model.analysis.elements
        members, size = len(elements.length), int(analysis.unknowns.max()) + 1
        floors = analysis.unknowns[[floor[0] for floor in analysis.frame.floors], 0]
        if HELD in floors:
            raise ValueError("a floor that is held cannot sway")
        inner = np.setdiff1d(np.arange(size), floors)
        owners, ends = np.array([h[:2] for h in model.hinges], dtype=np.intp).reshape(-1, 2).T
        places, signs = 3 * owners + 1 + ends, 2.0 * ends - 1

        # One more column takes what belongs to held unknowns.
        equations = analysis.unknowns[elements.ends].reshape(-1, 6)
        by_member, full = np.zeros((members, 3, size + 1)), np.zeros((size + 1, size + 1))
        each = elements.basic_stiffness @ elements.compatibility
        for column in range(6):
            by_member[np.arange(members), :, equations[:, column]] += each[:, :, column]
        np.add.at(full, (equations[:, :, None], equations[:, None, :]), elements.stiffness())
        for support in analysis.frame.supports:
            at = analysis.unknowns[support.node]
            full[at, at] += np.where(at == HELD, 0, support[1:])
        forces = by_member.reshape(3 * members, -1)
        turned = forces[places].T * signs

        loads = np.hstack([-full[np.ix_(inner, floors)], turned[inner]])
        moved = np.linalg.solve(full[np.ix_(inner, inner)], loads)
        basic, count = forces[:, inner] @ moved, len(floors)
        basic[:, :count] += forces[:, floors]
        own = elements.basic_stiffness[owners, :, 1 + ends] * signs[:, None]
        basic[3 * owners[:, None] + np.arange(3), count + np.arange(len(owners))[:, None]] -= own
        self._basic = basic
        self.K: Array = full[np.ix_(floors, floors)] - loads[:, :count].T @ moved[:, :count]
        self.B: Array = signs[:, None] * basic[places, :count]
        self.H: Array = -signs[:, None] * basic[places, count:]
        self.compression: Array = -basic[3 * owners]
        """The change in each hinge's axial load, for u and then p."""

        unloaded, units = np.zeros(members), np.broadcast_to(np.eye(3)[:, None], (3, members, 3))
        faces = [elements.face_forces(unit, unloaded) for unit in units]
        self._spread = np.stack(
            [np.hstack([face, elements.node_forces(face, unloaded)]) for face in faces], axis=-1
        )
        gravity = model.gravity or analysis.respond()
        self._gravity = np.hstack([gravity.face_forces, gravity.end_forces])
        self.gravity_moments: Array = signs * gravity.face_forces[owners, 2 + 3 * ends]
        self.gravity_compression: Array = gravity.axial[owners]

    def member_forces(self, states: Array) -> Array:
        """By member: its six face forces and six end forces, for each row of u and then p."""
        basic = (self._basic @ states.T).reshape(-1, 3, len(states))
        return np.asarray(self._spread @ basic + self._gravity[:, :, None])
