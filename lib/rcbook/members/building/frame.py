"""The plane frame that stands for a building, and the actions in its real members.

Like frames are lumped into one, and so are like walls. They stand side by side under rigid floors,
and each member of the model has the stiffness of all its `copies`. Everything is in N and mm.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple, Self, TypeAlias

import numpy as np
from numpy.typing import NDArray

from rcbook.core.errors import CalculationError
from rcbook.mechanics._numbers import Array
from rcbook.mechanics.frames import Analysis, Frame, Mechanism, Member, Response, Support, analyse
from rcbook.members.building.inputs import Building, FrameKind, WallKind

Indices: TypeAlias = NDArray[np.intp]

WALL_SHEAR_STIFFNESS = 0.1
"""Times E_c t_w l_w, as Paulay's Eq. 12b implies."""
_NO_SHORTENING = 1e4


class WallForm(NamedTuple):
    """The default is a cantilever of full height, fixed at its base."""

    storeys: int | None = None
    """How many it rises through."""
    base: float = math.inf
    """The rotational stiffness under one wall."""
    joined: bool = False
    """Whether beams join each wall to a column at each edge of the building."""
    cracked: float = 1.0
    """Its bending stiffness over that of the gross section."""


@dataclass(frozen=True, eq=False)
class Model:
    """The lumped frame, and where its members are in `frame.members`.

    Beams run left to right; columns and walls run upward. Joints are rigid, so the ends of a
    member's flexible length are its faces.
    """

    frame: Frame
    beams: Indices
    """By lumped frame, floor (from the first) and bay."""
    columns: Indices
    """By lumped frame, storey and column line."""
    walls: Indices
    """By kind of wall and storey."""
    edge_columns: Indices
    """By kind of wall, storey and side, where beams join the walls to columns."""
    copies: Array
    """How many real members each one stands for."""

    def analysed(self) -> Analysis:
        analysis = analyse(self.frame)
        if isinstance(analysis, Mechanism):
            # Frames with fixed bases always stand, so only absurd proportions come here.
            raise CalculationError(analysis.message)
        return analysis


def frame_model(
    building: Building,
    form: WallForm,
    walls: Sequence[WallKind] | None = None,
    frames: Sequence[int] = (),
    column_EA: float = 1.0,
) -> Model:
    """By default it has every wall, and one lumped frame.

    `frames` are the copies in each lumped frame. `column_EA` scales the columns' axial stiffness.
    """
    b, each, E = building, building.each, building.E_c
    walled, levels = form.storeys or b.n_storeys, [0.0, *b.levels.tolist()]
    half_beam = [0.0, *(each.h_b / 2).tolist()]
    nodes: list[tuple[float, float]] = []
    members: list[Member] = []
    supports: list[Support] = []
    copies: list[int] = []
    floors: list[list[int]] = [[] for _ in levels]

    def line(x: float, storeys: int, base: float = math.inf) -> range:
        supports.append(Support(len(nodes), rotation=base))
        for floor, level in zip(floors, levels[: storeys + 1], strict=False):
            floor.append(len(nodes))
            nodes.append((x, level))
        return range(len(nodes) - storeys - 1, len(nodes))

    def add(count: int, start: int, end: int, A: float, I_e: float, **more: object) -> int:
        members.append(Member(start, end, count * E * A, count * E * I_e, **more))  # type: ignore[arg-type]
        copies.append(count)
        return len(members) - 1

    def columns(on: range, count: int) -> list[int]:
        A = each.b_c * each.h_c
        I_e = b.column_stiffness * A * each.h_c**2 / 12
        return [
            add(count, node, node + 1, column_EA * A[i], I_e[i], rigid=tuple(half_beam[i : i + 2]))
            for i, node in enumerate(on[:-1])
        ]

    def beams(left: range, right: range, depths: tuple[Array, Array], count: int) -> list[int]:
        A = each.b_w * each.h_b
        I_e = b.beam_stiffness * A * each.h_b**2 / 12
        return [
            add(count, *ends, A[i], I_e[i], rigid=(depths[0][i] / 2, depths[1][i] / 2))
            for i, ends in enumerate(zip(left[1:], right[1:], strict=True))
        ]

    spans, uprights, cantilevers, edges = [], [], [], []
    pitch = 1.5 * b.width
    for place, count in enumerate(frames or [b.frames]):
        lines = [line(place * pitch + x, b.n_storeys) for x in b.column_axes.tolist()]
        uprights.append([columns(on, count) for on in lines])
        bays = pairwise(lines)
        spans.append([beams(*bay, (each.h_c, each.h_c), count) for bay in bays])
    for place, wall in enumerate(b.wall_kinds if walls is None else walls, len(spans)):
        middle, count, A = place * pitch + b.width / 2, wall.copies, each.t_w * wall.l_w
        axis, GA = line(middle, walled, count * form.base), count * WALL_SHEAR_STIFFNESS * E * A
        I_e = form.cracked * A * wall.l_w**2 / 12
        cantilevers.append(
            [add(count, node, node + 1, A[i], I_e[i], GA=GA[i]) for i, node in enumerate(axis[:-1])]
        )
        if form.joined:
            left, right = (line(middle + side * b.width / 2, walled) for side in (-1, 1))
            edges.append([columns(left, count), columns(right, count)])
            beams(left, axis, (each.h_c, np.full(walled, wall.l_w)), count)
            beams(axis, right, (np.full(walled, wall.l_w), each.h_c), count)
    return Model(
        Frame(nodes, members, supports, floors[1:]),
        np.array(spans, dtype=np.intp).swapaxes(1, 2),
        np.array(uprights, dtype=np.intp).swapaxes(1, 2),
        np.array(cantilevers, dtype=np.intp).reshape(-1, walled),
        np.array(edges, dtype=np.intp).reshape(-1, 2, walled).swapaxes(1, 2),
        np.array(copies, dtype=float),
    )


class Actions(NamedTuple):
    """In one real frame, and in one wall of each kind. The last index of a moment is the end:
    left or foot, right or head.

    Beam moments are positive sagging. Those of columns and walls are positive in the sense of a
    cantilever pushed to the right, as are their shears.
    """

    beam_faces: Array
    beam_axes: Array
    column_faces: Array
    column_axes: Array
    column_shears: Array
    column_loads: Array
    wall_moments: Array
    wall_shears: Array

    @classmethod
    def of(cls, model: Model, response: Response) -> Self:
        faces, axes = (
            forces / model.copies[:, None] for forces in (response.face_forces, response.end_forces)
        )
        at_faces, at_axes = faces[:, 2::3] * [-1, 1], axes[:, 2::3] * [-1, 1]
        beams, columns, walls = model.beams[0], model.columns[0], model.walls
        return cls(
            at_faces[beams], at_axes[beams], -at_faces[columns], -at_axes[columns],
            faces[columns, 1], faces[columns, 0], -at_axes[walls], faces[walls, 1],
        )  # fmt: skip

    @classmethod
    def combine(cls, rule: Callable[[Array], Array], cases: Sequence[Self]) -> Self:
        """`rule` takes one action in every case, along its first axis."""
        return cls(*(rule(np.array(action)) for action in zip(*cases, strict=True)))


def gravity(building: Building) -> dict[FrameKind, tuple[Actions, Actions]]:
    """Dead and live load on each kind of frame.

    The columns do not shorten, as each floor is cast level on those that already have.
    """
    model = frame_model(building, WallForm(), walls=(), frames=[1], column_EA=_NO_SHORTENING)
    analysis, found = model.analysed(), {}
    own = on_heads(model, model.columns[0], building.column_weights[:, None])
    for kind in building.frame_kinds:
        dead, live = (by_member(model.beams[0], w[:, None]) for w in building.beam_loads(kind))
        found[kind] = (
            Actions.of(model, analysis.respond(None, own, dead)),
            Actions.of(model, analysis.respond(None, None, live)),
        )
    return found


def by_member(members: Indices, values: Array) -> dict[int, float]:
    spread = np.broadcast_to(values, members.shape)
    return dict(zip(members.ravel().tolist(), spread.ravel().tolist(), strict=True))


def on_heads(
    model: Model, members: Indices, weights: Array
) -> dict[int, tuple[float, float, float]]:
    """Weights as loads on the upper nodes of some columns or walls."""
    loads = by_member(members, weights).items()
    return {model.frame.members[index].end: (0.0, -weight, 0.0) for index, weight in loads}
