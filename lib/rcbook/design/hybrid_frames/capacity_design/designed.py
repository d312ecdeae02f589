"""The designed building, as an analysis beyond the elastic range needs it. In N, mm and tonnes.

    from rcbook.design.hybrid_frames.capacity_design.inputs import HybridDesign

    built = designed_building(HybridDesign(storeys=12, l_w=6000))  # or a subclass of it
    if isinstance(built, Unbuildable):
        ...  # a failed check: built.message says which members cannot be reinforced
    built.model.frame  # the lumped frame and wall; model.beams, .columns and .wall index it
    built.strengths[member, end, sense]

`strengths`, `member_loads`, `node_loads` and `masses` go with the lumped frame, so they are those
of all a member's `model.copies`. The envelopes are for one real member: divide a lumped force by
`model.copies` before comparing. Only flexure decides whether a building is returned. For shear,
hoops, joints and drift, see the verdict of `capacity_design.calculate`.
"""

from dataclasses import dataclass

import numpy as np

from rcbook.codes.lateral_load import GRAVITY
from rcbook.codes.nzs3101_1982.walls.flexure import PHI_FLEXURE
from rcbook.design.hybrid_frames.capacity_design.inputs import HybridDesign
from rcbook.design.hybrid_frames.capacity_design.members import Members, design_members
from rcbook.design.hybrid_frames.capacity_design.wall import DesignedWall
from rcbook.mechanics import NotFound
from rcbook.members.building.frame import Array, Model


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
