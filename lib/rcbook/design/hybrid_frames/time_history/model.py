"""Puts a hinge at each end of every designed member, and shakes the building with each record.

Each kind of frame and of wall is lumped apart, so the end frames' weaker columns can yield first.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from rcbook.codes.lateral_load import GRAVITY
from rcbook.codes.loading import Suite
from rcbook.codes.nzs3101_1982.hybrid.analysis import cracked
from rcbook.codes.nzs3101_1982.walls.confinement import hinge_height
from rcbook.codes.nzs3101_1982.walls.flexure import PHI_FLEXURE
from rcbook.core.topic import Progress
from rcbook.design.hybrid_frames.capacity_design import Column, DesignedWall, Members
from rcbook.design.hybrid_frames.time_history.inputs import ShakenBuilding
from rcbook.mechanics._numbers import Array
from rcbook.mechanics.dynamics import Hinge, HingedFrame, History, Record, shake
from rcbook.members.building.frame import Indices, Model, WallForm, by_member, frame_model, on_heads

HINGE_LENGTH = 0.5
"""Times the member's depth."""
_MOST_SNAPSHOTS, _MOST_MARKERS = 160, 30_000


def why_unbuildable(members: Members) -> str:
    """Only flexure decides. For shear, hoops, joints and drift, see the design's own verdict."""
    if not members.beams:
        floors = ", ".join(str(at) for at, each in enumerate(members.sections, 1) if not each)
        return f"No bars within the limits suit the beams of floors {floors}."
    if not members.columns or any(column.usage > 1 for column in members.columns):
        return "Some of the columns are too weak with their bars."
    if not members.walls or not all(map(_strong_enough, members.walls)):
        return "A wall is too weak with its bars."
    return ""


def _strong_enough(wall: DesignedWall) -> bool:
    M_i = min(wall.sections[0].strength(P[0]) for P in (wall.loads.least, wall.loads.greatest))
    return bool(wall.M_code[0, 0] <= PHI_FLEXURE * M_i and wall.envelope_usage.max(initial=0) <= 1)


@dataclass(frozen=True, eq=False)
class Built:
    """The designed building as a lumped model. Hinge arrays run by member and end."""

    inputs: ShakenBuilding
    members: Members

    @cached_property
    def model(self) -> Model:
        copies = [kind.copies for kind in self.inputs.modelled_frames]
        return frame_model(self.inputs, cracked(WallForm()), frames=copies)

    @cached_property
    def columns(self) -> list[tuple[Column, Indices]]:
        """Each designed column, and the members that stand for it."""
        return [
            (column, places[column.storey, column.lines])
            for needs, places in zip(self.members.demands, self.model.columns, strict=False)
            for column in self.members.columns
            if column.needs is needs
        ]

    @cached_property
    def intended(self) -> NDArray[np.bool_]:
        """The beams, the feet of the columns and their heads at the roof, and the walls' bases."""
        inputs, model = self.inputs, self.model
        intended = np.zeros((len(model.copies), 2), dtype=bool)
        intended[model.beams] = True
        intended[model.columns[:, 0], 0] = intended[model.columns[:, -1], 1] = True
        ends = np.column_stack([inputs.levels - inputs.each.height, inputs.levels])
        for wall, kind in zip(model.walls, inputs.wall_kinds, strict=True):
            intended[wall] = ends < hinge_height(kind.l_w, inputs.height)
        return intended

    @cached_property
    def strengths(self) -> Array:
        """Of one real member: ideal and then overstrength, by member, end and sense (sagging,
        hogging). Columns and walls are alike in both senses, and under their gravity load."""
        members, model, live = self.members, self.model, self.inputs.seismic_live / 100
        ideal, over = both = np.zeros((2, len(model.copies), 2, 2))
        for beam in members.beams:
            at = model.beams[:, beam.floor]
            ideal[at], over[at] = (beam.section.sagging.M, beam.section.hogging.M), beam.M_o[::-1]
        for column, at in self.columns:
            loads = column.needs.dead.column_loads + live * column.needs.live.column_loads
            P = loads[column.storey, column.lines]
            ideal[at] = column.cage.strength(P)[:, None, None]
            over[at] = column.cage.overstrength(members.lambda_ov, P)[:, None, None]
        for places, wall in zip(model.walls, members.walls, strict=True):
            loads = wall.loads.dead + live * wall.loads.live
            curves = {id(each): each.wall for each in wall.sections}
            raised = {key: it.interaction(0, members.lambda_ov, 120) for key, it in curves.items()}
            for place, section, load in zip(places, wall.sections, loads, strict=True):
                ideal[place] = section.strength(load)
                over[place] = np.interp(load, *raised[id(section)])
        return both

    @cached_property
    def gravity(self) -> tuple[dict[int, tuple[float, float, float]], dict[int, float]]:
        """Dead load and the seismic share of live load, on the nodes and on the beams."""
        inputs, model, share = self.inputs, self.model, self.inputs.seismic_live / 100
        on_nodes: dict[int, tuple[float, float, float]] = {}
        on_beams: dict[int, float] = {}
        for place, frame in enumerate(inputs.modelled_frames):
            dead, live = inputs.beam_loads(frame)
            w, own = frame.copies * (dead + share * live), frame.copies * inputs.column_weights
            on_beams |= by_member(model.beams[place], w[:, None])
            on_nodes |= on_heads(model, model.columns[place], own[:, None])
        for places, wall in zip(model.walls, inputs.wall_kinds, strict=True):
            dead, live = inputs.wall_loads(wall)
            on_nodes |= on_heads(model, places, wall.copies * (dead + share * live))
        return on_nodes, on_beams

    @cached_property
    def hinged(self) -> HingedFrame:
        inputs, model, (ideal, over) = self.inputs, self.model, self.strengths
        analysis, depths = model.analysed(), np.zeros(len(model.copies))
        depths[model.beams] = inputs.each.h_b[:, None]
        depths[model.columns] = inputs.each.h_c[:, None]
        depths[model.walls] = [[kind.l_w] for kind in inputs.wall_kinds]
        slopes = inputs.hardening * analysis.elements.EI / (HINGE_LENGTH * depths)
        raised = self.intended & (inputs.hinge_strength == "overstrength")
        strengths = model.copies[:, None, None] * np.where(raised[..., None], over, ideal)
        curves = {
            at: (model.copies[at] * column.cage.curve[0], column.cage.curve[1] / ideal[at, 0, 0])
            for column, places in self.columns
            for at in places
        }
        hinges = [
            Hinge(at, end, sagging, hogging, slopes[at], curves.get(at))
            for at, ends in enumerate(strengths)
            for end, (sagging, hogging) in enumerate(ends)
        ]
        weights = self.members.sway.weights
        at_rest = analysis.respond(None, *self.gravity)
        return HingedFrame(analysis, weights / GRAVITY, hinges, at_rest, weights)

    @property
    def V_env(self) -> Array:
        """By kind of wall and storey."""
        return np.array([wall.V_env for wall in self.members.walls])

    def run(self, record: Record, progress: Progress | None = None) -> "Run":
        history = shake(
            self.hinged,
            self.inputs.applied(record),
            self.inputs.damping,
            collapse_drift=self.inputs.collapse_drift / 100,
            watched=self.model.walls.ravel().tolist(),
            snapshots=min(_MOST_SNAPSHOTS, _MOST_MARKERS // len(self.hinged.hinges)),
            progress=progress,
        )
        return Run(self, record, history)


@dataclass(frozen=True, eq=False)
class Run:
    """The response to one scaled record. Forces are the peaks in one real member."""

    built: Built
    record: Record
    history: History

    @cached_property
    def faces(self) -> Array:
        """The magnitude of each member's six face forces."""
        return self._peak(self.history.face_peaks)

    @property
    def drifts(self) -> Array:
        return self.history.drifts

    @property
    def rotations(self) -> Array:
        turned, walls = self.history.rotations.reshape(-1, 2).copy(), self.built.model.walls
        # The two wall hinges that meet at a floor are one section.
        upper, lower = walls[:, 1:], walls[:, :-1]
        turned[upper, 0] = turned[lower, 1] = turned[upper, 0] + turned[lower, 1]
        return turned

    @property
    def wall_rotations(self) -> Array:
        """The sections of a hinge region that yield are parts of one hinge."""
        turned = self.history.rotations.reshape(-1, 2) * self.built.intended
        return np.asarray(turned[self.built.model.walls].sum(axis=(1, 2)))

    @property
    def beam_shears(self) -> Array:
        """The greatest at any face of each floor."""
        return np.asarray(self.faces[self.built.model.beams][..., [1, 4]].max(axis=(0, 2, 3)))

    @property
    def wall_moments(self) -> Array:
        """By kind of wall, at the base and each floor."""
        return np.pad(self.faces[self.built.model.walls, 2], ((0, 0), (0, 1)))

    @property
    def wall_shears(self) -> Array:
        return np.asarray(self.faces[self.built.model.walls, 1])

    @property
    def shear_usage(self) -> Array:
        return self.wall_shears / self.built.V_env

    @property
    def shear_histories(self) -> Array:
        """By kind of wall, storey and time."""
        model = self.built.model
        shears = self.history.watched[:, 1].reshape(*model.walls.shape, -1)
        return np.asarray(shears / model.copies[model.walls, None])

    @property
    def column_shears(self) -> Array:
        """By kind of frame, storey and column line."""
        return np.asarray(self.faces[self.built.model.columns, 1])

    @property
    def omega(self) -> Array:
        """By floor below the roof and column line: the greater peak moment of the two columns
        at the beams' axis, over the greater of their φ_o M_code, in the worse kind of frame."""
        members, found = self.built.members, []
        peaks = self._peak(self.history.end_peaks)[self.built.model.columns][..., [2, 5]]
        code = np.abs(members.sway.design.column_axes)
        for needs, moments in zip(members.demands, peaks, strict=False):
            static = needs.phi_o.max(axis=0)[1:-1] * np.maximum(code[:-1, :, 1], code[1:, :, 0])
            found.append(np.maximum(moments[:-1, :, 1], moments[1:, :, 0]) / static)
        return np.asarray(np.max(found, axis=0))

    @property
    def axial_usage(self) -> Array:
        """Each column's axial load, over its limit in compression or tension."""
        usage = []
        for column, at in self.built.columns:
            loads = self.history.face_peaks[:, at, 0] / self.built.model.copies[at]
            usage.append(max((loads / limit).max() for limit in column.cage.axial_range))
        return np.array(usage)

    def _peak(self, bounds: Array) -> Array:
        return np.asarray(np.abs(bounds).max(axis=0) / self.built.model.copies[:, None])


@dataclass(frozen=True, eq=False)
class Runs:
    built: Built
    scaling: Suite | None
    """None without a site."""
    each: list[Run]

    @property
    def stopped(self) -> bool:
        return any(run.history.stop for run in self.each)

    @property
    def by_mean(self) -> bool:
        """Whether the code lets the mean be checked, in place of the envelope."""
        return bool(self.scaling and self.scaling.by_mean)

    @cached_property
    def worst(self) -> Run:
        """One that stopped, or else the one that works a wall hardest in shear."""
        return max(self.each, key=lambda run: (bool(run.history.stop), run.shear_usage.max()))

    @property
    def worst_wall(self) -> int:
        return int(self.worst.shear_usage.max(axis=1).argmax())

    def peaks(self, of: Callable[[Run], Array]) -> Array:
        """With a row for each record."""
        return np.array([of(run) for run in self.each])

    def demand(self, of: Callable[[Run], Array]) -> Array:
        """What is checked."""
        peaks = self.peaks(of)
        return np.asarray(peaks.mean(axis=0) if self.by_mean else peaks.max(axis=0))


def run_all(built: Built, progress: Progress | None) -> Runs:
    """Scale the records to the site, and run each in turn."""
    inputs, T_1 = built.inputs, float(built.members.sway.modes.periods[0])
    records = inputs.records()
    scaling = inputs.loading.scale_records(records, T_1) if inputs.loading else None
    factors = inputs.scale * (scaling.factors if scaling else np.ones(len(records)))
    lengths = np.array([inputs.steps(record) for record in records])
    shares, runs = lengths / lengths.sum(), []
    for at, (record, factor) in enumerate(zip(records, factors, strict=True)):

        def tell(done: float, at: int = at) -> None:
            if progress:
                progress(min(float(shares[:at].sum() + done * shares[at]), 1.0))

        runs.append(built.run(record.scaled(factor), tell))
    return Runs(built, scaling, runs)
