"""The capacity design of a hybrid building, step by step."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeAlias

from rcbook.codes.nzs3101_1982.hybrid import response
from rcbook.codes.nzs3101_1982.walls.flexure import Wall
from rcbook.codes.nzs3101_1982.walls.hoop_checks import HoopedEnd
from rcbook.core.sheet import Method, Sheet
from rcbook.design.hybrid_frames.capacity_design import (
    beam_steps,
    column_steps,
    joints,
    wall_details,
    wall_steps,
)
from rcbook.design.hybrid_frames.capacity_design import column_steps as column_steel
from rcbook.design.hybrid_frames.capacity_design.drafts import Work
from rcbook.design.hybrid_frames.capacity_design.inputs import HybridDesign
from rcbook.design.hybrid_frames.capacity_design.members import Members, design_members
from rcbook.mechanics import NotFound

METHOD = Method(
    "Capacity design of a hybrid building",
    "NZS 3101:1982, after Paulay and Goodsir 1986",
    not_checked=(
        "The earthquake along the building. The frames are taken as one-way: beams in that "
        "direction add to the columns' moments, shears and axial loads, and to the joints' work.",
        "Torsion, even accidental. The walls are taken as balanced in plan.",
        "Walls that are pinned, stop short or are joined to beams: hybrid_frames/load_sharing "
        "analyses those.",
        "The two end frames, which carry less gravity load than the inner ones designed here, "
        "and whatever carries the floor beyond a wall's ends.",
        "P-delta, slenderness, patterned live load, deflection, and that `C_d` suits the period.",
        "That `C_d` and `S` allow for squatness, in walls less than three times as high as long.",
        "Floors, foundations and the joints at the roof.",
        "Curtailment of beam bars, laps, anchorage, column hoops between the end regions, and "
        "ties in a wall above its hinge.",
    ),
)


@dataclass(frozen=True, eq=False)
class Detail:
    members: Members
    ends: Sequence[HoopedEnd]
    wall: Wall | None
    """The wall's base and its hooped end, unless it cannot carry its load."""


DesignSheet: TypeAlias = Sheet[HybridDesign, Detail]


def calculate(inputs: HybridDesign) -> DesignSheet:
    """Design the building. A member that no bars within the limits suit is a failed check."""
    work, members = Work(METHOD, inputs), design_members(inputs)
    lateral = members.sway
    work.begin(1)
    response.record_load(work, inputs, lateral)
    response.record_model(work, inputs, lateral)
    response.record_shares(work, lateral)
    response.check_drift(
        work, inputs, response.drifts(inputs, lateral.response.floor_displacements)
    )

    beam_steps.moments(work, members)
    beam_steps.bars(work, members)
    if members.demands is None:
        work.skip(range(5, 12), "The beams cannot be reinforced")
    else:
        beam_steps.overstrength(work, members)
        beam_steps.shear(work, members)
        shears = column_steps.actions(work, members, members.demands)
        column_steel.reinforce(work, members, members.demands, shears)

    wall_steps.axial_loads(work, members)
    ends, base = [], None
    if isinstance(wall := members.wall, NotFound):
        wall_steps.no_strength(work, members, wall)
    else:
        c = wall_steps.flexure(work, members, wall)
        wall_steps.design_shear(work, members, wall)
        wall_details.web(work, members, wall)
        ends, base = [wall_details.confinement(work, members, wall, c)], wall.sections[0].wall
    joints.schedule(work, members)
    return work.sheet(Detail(members, ends, base))
