"""Puts a hinge at each end of every member of the designed building, and shakes it."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from rcbook.codes.lateral_load import GRAVITY
from rcbook.codes.nzs3101_1982.walls.confinement import hinge_height
from rcbook.codes.nzs3101_1982.walls.flexure import PHI_FLEXURE
from rcbook.core.topic import Progress
from rcbook.design.hybrid_frames.capacity_design import (
    DesignedWall,
    HybridDesign,
    Members,
    design_members,
)
from rcbook.design.hybrid_frames.time_history.inputs import ShakenBuilding
from rcbook.mechanics import NotFound
from rcbook.mechanics.dynamics import Hinge, HingedFrame, History, shake
from rcbook.mechanics.frames import Mechanism, analyse
from rcbook.members.building.frame import Array, Model

HINGE_LENGTH = 0.5
"""Times the member's depth."""
_MOST_SNAPSHOTS, _MOST_MARKERS = 160, 30_000


@dataclass(frozen=True)
class Unbuildable:
    message: str


@dataclass(frozen=True, eq=False)
class DesignedBuilding:
    model: Model
    strengths: Array
    """Ideal strength at the faces, by member, end (start, end) and sense (sagging, hogging), all
    positive. Columns and walls are alike in both senses, and under their gravity load."""
    overstrengths: Array
    """The same, with the bars at overstrength."""
    masses: Array
    """At each floor."""
    weights: Array
    """At each floor, for P-delta. It includes what the model's members do not carry."""
    member_loads: dict[int, float]
    node_loads: dict[int, tuple[float, float, float]]
    """Dead load and the seismic share of live load, as `Analysis.respond` takes them."""
    wall_moment_envelope: Array
    """At the base and each floor."""
    wall_shear_envelope: Array
    """In each storey."""
    column_design_moments: Array
    """M_col of Eq. 8 at the faces, by storey, line and end: the greatest of all its cases."""
    column_overstrength_moments: Array
    """φ_o M_code at the beams' axes, likewise. A dynamic moment there over this is an ω."""
    omega: Array
    """At the base and each floor."""
    members: Members
    """The rest of the design: `sway.code`, each column's `cage.curve`, and so on."""


def designed_building(
    inputs: HybridDesign, members: Members | None = None
) -> DesignedBuilding | Unbuildable:
    """Give `members` if these inputs have already been designed."""
    members = members or design_members(inputs)
    wall, demands, model = members.wall, members.demands, members.sway.model
    if demands is None:
        floors = ", ".join(band.name for band in members.bands if not band.section)
        return Unbuildable(f"No bars within the limits suit the beams of floors {floors}.")
    if not members.columns or any(column.usage > 1 for column in members.columns):
        return Unbuildable("No bars within the limits suit some of the columns.")
    if isinstance(wall, NotFound) or not _strong_enough(members, wall):
        return Unbuildable("No bars within the limits suit the walls.")

    live = inputs.seismic_live / 100
    ideal, over = np.zeros((2, len(model.copies), 2, 2))
    for at, beam in zip(model.beams, members.beam_at_floors, strict=True):
        ideal[at], over[at] = (beam.section.sagging.M, beam.section.hogging.M), beam.M_o[::-1]
    P = members.dead.column_loads + live * members.live.column_loads
    cages = {column.cage for column in members.columns}
    curves = {cage: cage.flexure.curve(members.lambda_ov, points=120) for cage in cages}
    for column in members.columns:
        at, load = model.columns[column.storey, column.lines], P[column.storey, column.lines]
        ideal[at] = column.cage.strength(load)[:, None, None]
        over[at] = np.interp(load, *curves[column.cage])[:, None, None]
    P = members.wall_loads.dead + live * members.wall_loads.live
    for at, section, load in zip(model.wall, wall.sections, P, strict=True):
        ideal[at] = section.strength(load)
        over[at] = np.interp(load, *section.wall.interaction(0, members.lambda_ov, 120))

    w = inputs.frames * (inputs.beam_loads[0] + live * inputs.beam_loads[1])
    on_wall = inputs.walls * (inputs.wall_loads[0] + live * inputs.wall_loads[1])
    heads = (model.columns, inputs.frames * inputs.column_weight), (model.wall, on_wall)
    phi_o = demands.phi_o.max(axis=0)
    at_axes = np.stack([phi_o[:-1], phi_o[1:]], axis=-1) * np.abs(members.sway.code.column_axes)
    copies = model.copies[:, None, None]
    return DesignedBuilding(
        model=model,
        strengths=copies * ideal,
        overstrengths=copies * over,
        masses=members.sway.weights / GRAVITY,
        weights=members.sway.weights,
        member_loads=dict.fromkeys(model.beams.ravel().tolist(), w),
        node_loads={
            model.frame.members[index].end: (0.0, -weight, 0.0)
            for indices, weight in heads
            for index in indices.ravel().tolist()
        },
        wall_moment_envelope=wall.M_env,
        wall_shear_envelope=wall.V_env,
        column_design_moments=demands.M_col.max(axis=(0, 1)),
        column_overstrength_moments=at_axes,
        omega=demands.omega,
        members=members,
    )


def _strong_enough(members: Members, wall: DesignedWall) -> bool:
    loads, M_code = members.wall_loads, members.sway.code.wall_moments[0, 0]
    M_i = min(wall.sections[0].strength(P[0]) for P in (loads.least, loads.greatest))
    return bool(M_code <= PHI_FLEXURE * M_i and wall.envelope_usage.max(initial=0) <= 1)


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
