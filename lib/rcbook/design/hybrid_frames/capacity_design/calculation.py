"""The capacity design of a hybrid building, step by step."""

from typing import TypeAlias

from rcbook.codes.nzs3101_1982.hybrid import response
from rcbook.core.sheet import Method, Sheet
from rcbook.design.hybrid_frames.capacity_design import (
    beam_steps,
    column_steps,
    joints,
    schedule,
    wall_details,
    wall_steps,
)
from rcbook.design.hybrid_frames.capacity_design.drafts import Work
from rcbook.design.hybrid_frames.capacity_design.inputs import HybridDesign
from rcbook.design.hybrid_frames.capacity_design.members import Members, design_members
from rcbook.design.hybrid_frames.capacity_design.schedule import Design
from rcbook.design.hybrid_frames.capacity_design.wall import DesignedWall
from rcbook.members.wall.hoops import HoopedEnd

METHOD = Method(
    "Capacity design of a hybrid building",
    "NZS 3101:1982, after Paulay and Goodsir 1986",
    not_checked=(
        "The earthquake along the building. The frames are taken as one-way: beams in that "
        "direction add to the columns' moments, shears and axial loads, and to the joints' work.",
        "Modes of twisting. Twist is found from the static load alone.",
        "Walls that are pinned, stop short or are joined to beams: hybrid_frames/load_sharing "
        "analyses those.",
        "Whatever carries the floor beyond a wall's ends.",
        "Moments magnified by slenderness, patterned live load and deflection. Without a `code`: "
        "the actions of P–Δ, accidental eccentricity, and that `C_d` suits the period.",
        "That `C_d` and `S` allow for squatness, in walls less than three times as high as long.",
        "Floors, foundations and the joints at the roof.",
        "Curtailment of beam bars, laps, anchorage, column hoops between the end regions, and "
        "ties in a wall above its hinge.",
    ),
)


DesignSheet: TypeAlias = Sheet[HybridDesign, Design]


def calculate(inputs: HybridDesign) -> DesignSheet:
    """Design the building. A member that no bars within the limits suit is a failed check."""
    work, members = Work(METHOD, inputs), design_members(inputs)
    lateral = members.sway
    work.begin(1)
    response.record_load(work, inputs, lateral)
    response.record_model(work, inputs, lateral)
    response.record_shares(work, lateral)
    if lateral.modal:
        response.record_modal(work, inputs, lateral)
    response.record_design_actions(work, inputs, lateral)
    response.check_drift(work, inputs, lateral)
    _doubt_type_factor(work)

    beam_steps.moments(work, members)
    beam_steps.bars(work, members)
    stirrups, hoops = [], {}
    if members.beams:
        beam_steps.overstrength(work, members)
        stirrups = beam_steps.shear(work, members)
        hoops = column_steps.reinforce(work, members, column_steps.actions(work, members))
    else:
        work.skip(range(5, 12), "The beams cannot be reinforced")

    wall_steps.axial_loads(work)
    webs, ends = [], []
    if members.failure is not None:
        wall_steps.no_strength(work, members, members.failure)
    else:
        depths = wall_steps.actions(work, members)
        work.begin(18)
        webs = wall_steps.for_each(work, members, wall_details.web)
        work.begin(19)
        phi_o = wall_details.overstrength(work, members)

        def confine(work: Work, members: Members, wall: DesignedWall) -> HoopedEnd:
            return wall_details.confinement(work, members, wall, phi_o, depths[wall.kind.mark - 1])

        ends = wall_steps.for_each(work, members, confine)
    joints.record(work, members.joints)
    design = Design(members, stirrups, hoops, webs, ends)
    schedule.record(work, design)
    response.hand_on(work, inputs)
    meaning = "This building with its steel, as a schedule for hybrid_frames/time_history"
    work.attach("design.csv", meaning, response.as_schedule(inputs, HybridDesign))
    return work.sheet(design)


def _doubt_type_factor(work: Work) -> None:
    """The walls are detailed for a ductility of 4/S, and the drift is found with another."""
    S, mu = work.inputs.S, work.inputs.ductility_demand
    # ASCE 7's deflection factor is more than a ductility, and may go with a fully ductile wall.
    if S * mu > 4.2 and (S > 1 or work.inputs.code != "asce7"):
        why = "The walls would be detailed for less ductility than is asked of them"
    elif S * mu < 3.8 and work.inputs.loading is None:
        why = "The drift may be understated"
    else:
        return
    work.warn(
        "type-factor-and-ductility",
        f"`S` is {S:g}, which goes with a ductility of {4 / S:.2g}, not {mu:.2g}. {why}.",
    )
