"""The elastic actions in one frame and one wall, under the code load and under gravity."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from rcbook.codes.lateral_load import GRAVITY, LateralLoad
from rcbook.codes.nzs3101_1982.walls.stiffness import cantilever_inertia
from rcbook.core.errors import CalculationError
from rcbook.mechanics.frames import Analysis, Mechanism, Modes, Response, analyse, modes
from rcbook.members.building.frame import (
    Array,
    HybridBuilding,
    Indices,
    Model,
    WallForm,
    frame_model,
)

_NO_SHORTENING = 1e4


@dataclass(frozen=True, eq=False)
class Actions:
    """In one real member. The last index of a moment is the end: left or foot, right or head.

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
        beams, columns, wall = model.beams, model.columns, model.wall
        return cls(
            at_faces[beams], at_axes[beams], -at_faces[columns], -at_axes[columns],
            faces[columns, 1], faces[columns, 0], -at_axes[wall], faces[wall, 1],
        )  # fmt: skip


@dataclass(frozen=True, eq=False)
class Sway:
    """The building under the equivalent static load, which pushes it to the right."""

    model: Model
    analysis: Analysis
    weights: Array
    load: LateralLoad
    response: Response
    code: Actions
    modes: Modes

    @property
    def wall_shears(self) -> Array:
        """Of all the walls, in every storey."""
        return self._total(self.response.end_forces[:, 1], self.model.wall)

    @property
    def frame_shears(self) -> Array:
        """Of all the columns."""
        model = self.model
        return self._total(self.response.end_forces[:, 1], model.columns, model.edge_columns)

    @property
    def wall_moments(self) -> Array:
        """At the foot of every storey."""
        return self._total(self.response.end_forces[:, 2], self.model.wall)

    @property
    def frame_moments(self) -> Array:
        """The columns' own moments, and the couple of all the axial forces."""
        model, forces = self.model, self.response.end_forces
        x = np.array([model.frame.nodes[member.start][0] for member in model.frame.members])
        uprights = model.columns, model.edge_columns
        couple = self._total(forces[:, 0] * x, *uprights, model.wall)
        return couple + self._total(forces[:, 2], *uprights)

    def _total(self, by_member: Array, *groups: Indices) -> Array:
        total = np.zeros(len(self.weights))
        for group in filter(len, groups):
            total[: len(group)] += by_member[group].reshape(len(group), -1).sum(axis=1)
        return total

    @property
    def psi(self) -> float:
        return float(self.wall_shears[0] / self.load.shears[0])


def standing(model: Model) -> Analysis:
    analysis = analyse(model.frame)
    if isinstance(analysis, Mechanism):
        # Frames with fixed bases always stand, so only absurd proportions come here.
        raise CalculationError(analysis.message)
    return analysis


def sway(building: HybridBuilding, form: WallForm | None = None) -> Sway:
    form = (form or WallForm())._replace(cracked=float(cantilever_inertia(1.0)))
    model = frame_model(building, form)
    analysis, weights = standing(model), building.floor_weights(form.storeys)
    load = LateralLoad.share(building.C_d * weights.sum(), weights, building.levels)
    response = analysis.respond(load.forces)
    code, free = Actions.of(model, response), modes(analysis, weights / GRAVITY)
    return Sway(model, analysis, weights, load, response, code, free)


def gravity(building: HybridBuilding) -> tuple[Actions, Actions]:
    """Dead and live load on an inner frame.

    The columns do not shorten, as each floor is cast level on those that already have.
    """
    model = frame_model(building, WallForm(storeys=0), _NO_SHORTENING)
    analysis, frames = standing(model), building.frames
    heads = (model.frame.members[index].end for index in model.columns.ravel().tolist())
    own_weight = dict.fromkeys(heads, (0.0, -frames * building.column_weight, 0.0))
    dead, live = (
        analysis.respond(None, nodes, dict.fromkeys(model.beams.ravel().tolist(), frames * w))
        for nodes, w in zip((own_weight, None), building.beam_loads, strict=True)
    )
    return Actions.of(model, dead), Actions.of(model, live)
