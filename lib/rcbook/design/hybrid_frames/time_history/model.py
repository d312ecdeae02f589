"""Puts a hinge at each end of every member of the designed building, and shakes it."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from rcbook.codes.nzs3101_1982.walls.confinement import hinge_height
from rcbook.core.topic import Progress
from rcbook.design.hybrid_frames.capacity_design.designed import DesignedBuilding
from rcbook.design.hybrid_frames.time_history.inputs import ShakenBuilding
from rcbook.mechanics.dynamics import Hinge, HingedFrame, History, shake
from rcbook.mechanics.frames import Mechanism, analyse
from rcbook.members.building.frame import Array

HINGE_LENGTH = 0.5
"""Times the member's depth."""
_MOST_SNAPSHOTS, _MOST_MARKERS = 160, 30_000


@dataclass(frozen=True, eq=False)
class Run:
    """Forces are those of one real member. Hinge arrays run by member and end."""

    built: DesignedBuilding
    history: History
    intended: NDArray[np.bool_]
    """Where the design means hinges to form."""

    @cached_property
    def faces(self) -> Array:
        """The peak magnitude of each member's six face forces."""
        return self._peak(self.history.face_peaks)

    @property
    def rotations(self) -> Array:
        turned, wall = self.history.rotations.reshape(-1, 2).copy(), self.built.model.wall
        # The two wall hinges that meet at a floor are one section.
        turned[wall[1:], 0] = turned[wall[:-1], 1] = turned[wall[1:], 0] + turned[wall[:-1], 1]
        return turned

    @property
    def wall_rotation(self) -> float:
        """The sections of the hinge region that yield are parts of one hinge."""
        wall = self.built.model.wall
        return float(self.history.rotations.reshape(-1, 2)[wall][self.intended[wall]].sum())

    @property
    def beam_shears(self) -> Array:
        """The greatest at any face of each floor."""
        return np.asarray(self.faces[self.built.model.beams][..., [1, 4]].max(axis=(1, 2)))

    @property
    def wall_moments(self) -> Array:
        """At the base and each floor."""
        return np.append(self.faces[self.built.model.wall, 2], 0)

    @property
    def wall_shears(self) -> Array:
        return np.asarray(self.faces[self.built.model.wall, 1])

    @property
    def shear_histories(self) -> Array:
        """In a wall, by storey and time."""
        model = self.built.model
        return np.asarray(self.history.watched[:, 1] / model.copies[model.wall, None])

    @property
    def column_shears(self) -> Array:
        return np.asarray(self.faces[self.built.model.columns, 1])

    @property
    def omega(self) -> Array:
        """By floor below the roof and column line: the greater peak moment of the two columns
        at the beams' axis, over the greater of their φ_o M_code."""
        peaks = self._peak(self.history.end_peaks)[self.built.model.columns][..., [2, 5]]
        found, static = (
            np.maximum(each[:-1, :, 1], each[1:, :, 0])
            for each in (peaks, self.built.column_overstrength_moments)
        )
        return np.asarray(found / static)

    def axial_usage(self) -> float:
        """The worst column's axial load, over its limit in compression or tension."""
        model, worst = self.built.model, 0.0
        for column in self.built.members.columns:
            at = model.columns[column.storey, column.lines]
            loads = self.history.face_peaks[:, at, 0] / model.copies[at]
            worst = max(worst, *(float((loads / limit).max()) for limit in column.cage.axial_range))
        return worst

    def _peak(self, bounds: Array) -> Array:
        return np.asarray(np.abs(bounds).max(axis=0) / self.built.model.copies[:, None])


def run(inputs: ShakenBuilding, built: DesignedBuilding, progress: Progress | None) -> Run:
    intended = intended_hinges(inputs, built)
    model = hinged_frame(inputs, built, intended)
    history = shake(
        model,
        inputs.applied_motion(),
        inputs.damping,
        collapse_drift=inputs.collapse_drift / 100,
        watched=built.model.wall.tolist(),
        snapshots=min(_MOST_SNAPSHOTS, _MOST_MARKERS // len(model.hinges)),
        progress=progress,
    )
    return Run(built, history, intended)


def intended_hinges(inputs: ShakenBuilding, built: DesignedBuilding) -> NDArray[np.bool_]:
    """The beams, the feet of the columns and their heads at the roof, and the wall's base."""
    model = built.model
    intended = np.zeros((len(model.copies), 2), dtype=bool)
    intended[model.beams] = intended[model.columns[0], 0] = intended[model.columns[-1], 1] = True
    levels = inputs.levels[:, None] - [inputs.storey_height, 0]
    intended[model.wall] = levels < hinge_height(inputs.l_w, inputs.height)
    return intended


def hinged_frame(
    inputs: ShakenBuilding, built: DesignedBuilding, intended: NDArray[np.bool_]
) -> HingedFrame:
    model = built.model
    analysis = analyse(model.frame)
    assert not isinstance(analysis, Mechanism), "the design has already analysed this frame"
    depths = np.full(len(model.copies), inputs.h_b)
    depths[model.columns], depths[model.wall] = inputs.h_c, inputs.l_w
    slopes = inputs.hardening * analysis.elements.EI / (HINGE_LENGTH * depths)
    raised = intended & (inputs.hinge_strength == "overstrength")
    strengths = np.where(raised[..., None], built.overstrengths, built.strengths)
    curves = {}
    for column in built.members.columns:
        P, M = column.cage.curve
        for at in model.columns[column.storey, column.lines]:
            curves[at] = model.copies[at] * P, model.copies[at] * M / built.strengths[at, 0, 0]
    hinges = [
        Hinge(at, end, sagging, hogging, slopes[at], curves.get(at))
        for at, ends in enumerate(strengths)
        for end, (sagging, hogging) in enumerate(ends)
    ]
    gravity = analysis.respond(node_loads=built.node_loads, member_loads=built.member_loads)
    return HingedFrame(analysis, built.masses, hinges, gravity, built.weights)
