"""The sharing of the load, part by part."""

from dataclasses import dataclass
from typing import Self, TypeAlias

import numpy as np

from rcbook.codes.nzs3101_1982.hybrid import provisions as rules
from rcbook.codes.nzs3101_1982.hybrid import response
from rcbook.codes.nzs3101_1982.hybrid.analysis import Sway, standing, sway
from rcbook.core.entries import Table
from rcbook.core.sheet import Method, Sheet
from rcbook.core.sources import GEOMETRY, STATICS
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.hybrid_frames.load_sharing.inputs import WallFrame
from rcbook.members.building.frame import Array, WallForm, frame_model

METHOD = Method(
    "Load sharing between walls and frames",
    "Paulay and Goodsir 1986, with the static load of NZS 1170.5:2004",
    not_checked=(
        "The strength of any member: see hybrid_frames/capacity_design.",
        "That `C_d` suits the period and the site, and that a static load may be used at all.",
        "P-delta, accidental eccentricity, twisting modes, and load along the building.",
        "The floors, which pass large forces between walls and frames, and their flexibility.",
        "The foundations, and rocking or uplift of a wall.",
    ),
)
MODES_SHOWN = 3

Work: TypeAlias = Working[WallFrame]


@dataclass(frozen=True, eq=False)
class Plan:
    """The stiffness of all the frames and of all the walls at the floors, and where they stand.

    Places are measured from the centre of mass, which is taken at the middle of the plan.
    """

    K_frames: Array
    K_walls: Array
    x_frames: Array
    x_walls: Array

    @classmethod
    def of(cls, building: WallFrame, sway: Sway) -> Self:
        alone = standing(frame_model(building, WallForm(storeys=0)))
        K_frames, K_both = (
            np.linalg.inv(each.floor_flexibility()).astype(float) for each in (alone, sway.analysis)
        )
        x = building.frame_spacing * np.arange(building.grid_lines) - building.length / 2
        walled = np.array(building.lines_of_walls) - 1
        return cls(K_frames, K_both - K_frames, np.delete(x, walled), x[walled])

    @property
    def is_balanced(self) -> bool:
        return bool(max(abs(self.x_frames.mean()), abs(self.x_walls.mean())) < 1e-6)

    def displaced(self, forces: Array) -> tuple[Array, Array]:
        """Each floor's movement at the centre of mass, and its rotation."""
        K_0, K_1, K_2 = (
            self.K_frames * np.mean(self.x_frames**power)
            + self.K_walls * np.mean(self.x_walls**power)
            for power in range(3)
        )
        moved = np.linalg.solve(np.block([[K_0, K_1], [K_1, K_2]]), np.append(forces, 0 * forces))
        return moved[: len(forces)], moved[len(forces) :]


@dataclass(frozen=True, eq=False)
class Detail:
    sway: Sway
    plan: Plan
    frames_alone: Array
    walls_alone: Array | None
    """Each under the whole load. Pinned walls and walls of partial height cannot carry it."""
    eccentricities: Array
    drifts: Array
    """Under the code load, at the end of the building that moves most."""


SharingSheet: TypeAlias = Sheet[WallFrame, Detail]


def calculate(building: WallFrame) -> SharingSheet:
    """Share the equivalent static load, and check the drift."""
    work, lateral = Working(METHOD, building), sway(building, building.form)
    plan = Plan.of(building, lateral)
    work.part("load", "Equivalent static load")
    response.record_load(work, building, lateral)
    work.part("modes", "Stiffness, periods and modes")
    response.record_model(work, building, lateral)
    _modes(work, lateral)
    work.part("shapes", "Deflected shapes")
    alone = _shapes(work, lateral, plan)
    work.part("shares", "Shares of shear and moment")
    _shares(work, lateral)
    work.part("torsion", "Centre of rigidity")
    eccentricities, drifts = _torsion(work, lateral, plan)
    work.part("drift", "Drift")
    response.check_drift(work, building, drifts)
    return work.sheet(Detail(lateral, plan, *alone, eccentricities, drifts))


def _modes(work: Work, lateral: Sway) -> None:
    periods, shares = (
        each[:MODES_SHOWN] for each in (lateral.modes.periods, lateral.modes.mass_shares)
    )
    rows = zip(
        range(1, len(periods) + 1),
        response.decimals(periods),
        response.whole(shares, 0.01),
        strict=True,
    )
    columns = ["Mode", "Period, s", "Effective mass, %"]
    work.table(Table("Modes of sway", columns, list(rows), "The floors do not twist."))


def _shapes(work: Work, lateral: Sway, plan: Plan) -> tuple[Array, Array | None]:
    building, forces = work.inputs, lateral.load.forces
    frames, walls = np.linalg.solve(plan.K_frames, forces).astype(float), None
    work.value(
        "Delta_frames", "Roof, if the frames alone carried it all", frames[-1], "mm", STATICS
    )
    full_height = len(lateral.model.wall) == building.storeys
    if full_height and (building.wall_base != "pinned" or building.joined):
        walls = np.linalg.solve(plan.K_walls, forces).astype(float)
        work.value("Delta_walls", "Roof, if the walls alone did", walls[-1], "mm", STATICS)
    else:
        work.note("These walls cannot carry the load without the frames.")
    work.solved(
        "Delta_roof",
        "Roof, with both together and no twist",
        lateral.response.floor_displacements[-1],
        "mm",
        STATICS,
        method=response.FRAME_ANALYSIS,
        residual=(lateral.response.residual, "kN"),
    )
    if not full_height:
        work.warn(
            "wall-stops",
            "The walls stop below the roof. A static analysis does not show the demands that "
            "the sudden change of stiffness may bring in an earthquake.",
        )
    return frames, walls


def _shares(work: Work, lateral: Sway) -> None:
    building = work.inputs
    if building.joined:
        work.assume(
            "Each wall stands midway between two columns at the building's edges. Those, and the "
            "beams to them, are the size of the frames' own. Their share counts with the frames."
        )
    response.record_shares(work, lateral)
    if building.wall_base == "pinned":
        work.note("The wall shear ratio, ψ, does not apply to pinned walls.")
    else:
        work.step(rules.wall_shear_ratio, lateral.wall_shears[0], lateral.load.shears[0])
    if lateral.wall_shears[0] < 0:
        work.warn(
            "base-shear-reversed",
            "The walls' shear is reversed in the first storey, so its columns carry "
            f"{lateral.frame_shears[0] / lateral.load.shears[0]:.0%} of the base shear. The first "
            "floor must pass the difference.",
        )


def _torsion(work: Work, lateral: Sway, plan: Plan) -> tuple[Array, Array]:
    building, shears = work.inputs, lateral.load.shears
    work.assume("The centre of mass is at the middle of the plan.")
    meaning = "Mean place of the {}, from the centre of mass"
    x_w = work.value("x_walls", meaning.format("walls"), plan.x_walls.mean(), "m", GEOMETRY)
    x_f = work.value("x_frames", meaning.format("frames"), plan.x_frames.mean(), "m", GEOMETRY)
    # Columns that beams join to a wall stand on its grid line.
    share = 1 - building.frames * lateral.code.column_shears.sum(axis=1) / shears
    s_w = work.value("s_w", "Share of the base shear on the walls' lines", share[0], "", STATICS)
    work.step(rules.rigidity_centre.named("e_r", "Centre of rigidity in storey 1"), s_w, x_w, x_f)
    eccentricities = np.asarray(rules.rigidity_centre(share, x_w, x_f))
    if plan.is_balanced:
        work.note("The plan is balanced, so no storey twists. Move the walls with `wall_lines`.")
        return eccentricities, response.drifts(building, lateral.response.floor_displacements)

    work.assume(
        "Only these frames and walls resist the twist. Frames along the building would lessen it."
    )
    moved, turned = plan.displaced(lateral.load.forces)
    ends = [
        response.drifts(building, moved + side * building.length / 2 * turned) for side in (-1, 1)
    ]
    drifts = np.abs(ends).max(axis=0)
    pushes = plan.K_frames @ (moved[:, None] + turned[:, None] * plan.x_frames) / building.frames
    frame_shears = np.abs(np.cumsum(pushes[::-1], axis=0)[::-1]).max(axis=1)
    columns = {
        "Walls' share, %": response.whole(share, 0.01),
        "e_r, m": response.decimals(eccentricities / 1e3),
        "A frame, no twist, kN": response.whole((1 - share) * shears / building.frames, KN),
        "Worst frame, kN": response.whole(frame_shears, KN),
        "Worst drift, %": response.decimals(100 * drifts),
    }
    note = "Shears and drifts are under the code load. A negative e_r is towards grid line 1."
    work.table(response.upward("Eccentricity, and what the twist does", "Storey", columns, note))
    work.warn(
        "walls-off-centre",
        "The floors twist. The drift allows for that, but the periods and the shares do not.",
    )
    return eccentricities, drifts
