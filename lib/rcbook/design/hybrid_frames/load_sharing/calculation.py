"""The sharing of the load, part by part."""

from itertools import count
from typing import NamedTuple, TypeAlias

import numpy as np

from rcbook.codes.nzs3101_1982.hybrid import provisions as rules
from rcbook.codes.nzs3101_1982.hybrid import response
from rcbook.codes.nzs3101_1982.hybrid.analysis import Sway, sway
from rcbook.core.entries import Table
from rcbook.core.sheet import Method, Sheet
from rcbook.core.sources import GEOMETRY, STATICS
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.hybrid_frames.load_sharing.inputs import WallFrame
from rcbook.mechanics._numbers import Array

METHOD = Method(
    "Load sharing between walls and frames",
    "Paulay and Goodsir 1986, with the static load of NZS 1170.5:2004 or the code chosen",
    not_checked=(
        "The strength of any member: see hybrid_frames/capacity_design.",
        "Without a `code`: that `C_d` suits the period and the site, and that a static load may "
        "be used at all.",
        "Modes of twisting, the codes' limits on irregularity, and load along the building.",
        "The floors, which pass large forces between walls and frames, and their flexibility.",
        "The foundations, and rocking or uplift of a wall.",
    ),
)
MODES_SHOWN = 3

Work: TypeAlias = Working[WallFrame]


class Detail(NamedTuple):
    sway: Sway
    frames_alone: Array
    walls_alone: Array | None
    """Each under the whole load. Pinned walls and walls of partial height cannot carry it."""
    eccentricities: Array


SharingSheet: TypeAlias = Sheet[WallFrame, Detail]


def calculate(building: WallFrame) -> SharingSheet:
    """Share the equivalent static load, and check the drift."""
    work, lateral = Working(METHOD, building), sway(building, building.form)
    work.part("load", "Equivalent static load")
    response.record_load(work, building, lateral)
    work.part("modes", "Stiffness, periods and modes")
    response.record_model(work, building, lateral)
    _modes(work, lateral)
    work.part("shapes", "Deflected shapes")
    alone = _shapes(work, lateral)
    work.part("shares", "Shares of shear and moment")
    _shares(work, lateral)
    work.part("modal", "Modal response-spectrum analysis")
    response.record_modal(work, building, lateral)
    work.part("torsion", "Centre of rigidity")
    eccentricities = _torsion(work, lateral)
    work.part("drift", "Drift")
    response.check_drift(work, building, lateral)
    response.hand_on(work, building)
    return work.sheet(Detail(lateral, *alone, eccentricities))


def _modes(work: Work, lateral: Sway) -> None:
    periods = response.decimals(lateral.modes.periods[:MODES_SHOWN])
    rows = zip(count(1), periods, response.whole(lateral.modes.mass_shares, 0.01))
    columns = ["Mode", "Period, s", "Effective mass, %"]
    work.table(Table("Modes of sway", columns, list(rows), "The floors do not twist."))


def _shapes(work: Work, lateral: Sway) -> tuple[Array, Array | None]:
    def alone(system: str, stiffness: Array) -> Array:
        moved = np.linalg.solve(stiffness, lateral.load.forces).astype(float)
        meaning = f"Roof displacement if the {system} alone carried the load"
        work.value(f"Delta_{system}", meaning, moved[-1], "mm", STATICS)
        return moved

    building, frames, walls = work.inputs, alone("frames", lateral.plan.K_frames), None
    full_height = lateral.model.walls.shape[1] == building.n_storeys
    if full_height and (building.wall_base != "pinned" or building.joined):
        walls = alone("walls", np.sum(lateral.plan.K_walls, axis=0))
    else:
        work.note("These walls cannot carry the load without the frames.")
    work.solved(
        "Delta_roof",
        "Roof displacement with both together, and no twist",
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
        work.step(rules.wall_shear_ratio, lateral.shares.wall_shears[0], lateral.load.shears[0])
    if lateral.shares.wall_shears[0] < 0:
        work.warn(
            "base-shear-reversed",
            "The walls' shear is reversed in the first storey, so its columns carry "
            f"{lateral.shares.frame_shears[0] / lateral.load.shears[0]:.0%} of the base shear. "
            "The first floor must pass the difference.",
        )


def _torsion(work: Work, lateral: Sway) -> Array:
    building, shears, plan = work.inputs, lateral.load.shears, lateral.plan
    moved = lateral.response.floor_displacements
    # Columns that beams join to a wall stand on its grid line.
    on_walls = np.array([np.cumsum((K @ moved)[::-1])[::-1] for K in plan.K_walls])
    share, places = on_walls.sum(axis=0) / shears, np.array([x.mean() for x in plan.x_walls])
    x_f = plan.x_frames.mean()
    meaning = "Centre of the walls' base shear, from the centre of mass"
    x_w = work.value("x_walls", meaning, np.average(places, weights=on_walls[:, 0]), "m", GEOMETRY)
    work.value("x_frames", "Mean place of the frames, from the centre of mass", x_f, "m", GEOMETRY)
    s_w = work.value("s_w", "Share of the base shear on the walls' lines", share[0], "", STATICS)
    work.step(rules.rigidity_centre.named("e_r", "Centre of rigidity in storey 1"), s_w, x_w, x_f)
    eccentricities: Array = places @ on_walls / shears + (1 - share) * x_f
    if plan.is_balanced and not building.accidental:
        work.note("The plan is balanced, so no storey twists. Move the walls with `wall_lines`.")
        return eccentricities
    in_frames = (each.column_shears.sum(axis=1) for each in (lateral.code, lateral.twisted))
    columns = {
        "Walls' share, %": response.whole(share, 0.01),
        "e_r, m": response.decimals(eccentricities / 1e3),
        "A frame, no twist, kN": response.whole(next(in_frames), KN),
        "Worst frame, kN": response.whole(next(in_frames), KN),
        "Worst drift, %": response.decimals(100 * lateral.drifts),
    }
    note = "Shears and drifts are under the code load. A negative e_r is towards grid line 1."
    work.table(response.upward("Eccentricity, and what the twist does", "Storey", columns, note))
    return eccentricities
