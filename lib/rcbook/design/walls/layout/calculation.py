"""Walls in plan, part by part."""

from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from rcbook.codes import lateral_load
from rcbook.codes.nzs3101_1982.walls import flexure
from rcbook.codes.recording import warn_of_given
from rcbook.core.entries import Cell, Table
from rcbook.core.sheet import Method, Sheet
from rcbook.core.units import KN, shown
from rcbook.core.working import Working
from rcbook.design.walls.layout import actions, sharing
from rcbook.design.walls.layout.inputs import WallLayout
from rcbook.mechanics.frames import RigidFloor

METHOD = Method(
    "Walls in plan",
    "NZS 3101:1982",
    not_checked=(
        "Each wall's flexure, ductility, web steel and foundation: take its V_code and M_code to "
        "walls/cantilever.",
        "Drift, and torsion that is magnified by the building's vibration.",
        "The floors as diaphragms, and their connection to the walls.",
        "Load in two directions at once, on walls that share a corner.",
        "Walls of unequal height, coupled walls, frames, closed cores and flexible foundations.",
    ),
)


@dataclass(frozen=True, eq=False)
class Detail:
    """A layout that is unstable has no cases and no design shears."""

    floor: RigidFloor
    cases: list[sharing.Case]
    design: NDArray[np.float64]


LayoutSheet: TypeAlias = Sheet[WallLayout, Detail]


def calculate(layout: WallLayout) -> LayoutSheet:
    """Share the load among the walls. An unstable layout fails, and gets no shares."""
    work = Working(METHOD, layout)
    work.part("load", "Lateral load")
    load = lateral_load.equal_floors(
        work, layout.storeys, layout.storey_height, layout.floor_weight * KN, layout.C_d
    )
    V, stiffness = float(load.shears[0]), _stiffness(work, float(load.levels[-1]))
    floor = sharing.floor_on(layout.placed, stiffness)
    if not sharing.elastic(work, floor):
        return work.sheet(Detail(floor, [], np.empty(0)))
    cases = sharing.load_cases(layout, floor, V)
    sharing.record(work, floor, cases, V)
    elastic = np.abs([case.forces for case in cases]).max(axis=0)
    design = actions.redistribute(work, floor, cases, elastic)
    sharing.after_yield(work, stiffness, cases, V, design)
    actions.record(work, load, design)
    return work.sheet(Detail(floor, cases, design))


def _stiffness(work: Working[WallLayout], h_w: float) -> NDArray[np.float64]:
    work.part("stiffness", "Stiffness")

    stiffness = []
    rows: list[list[Cell]] = []
    for number, wall in enumerate(work.inputs.placed, 1):
        pen = work if number == work.inputs.shown_wall else Working.draft(work.inputs)
        I_w = I_e = pen.step(flexure.cantilever_inertia, wall.I_g)
        if h_w / wall.l_w < flexure.SLENDER:
            F = pen.step(flexure.shear_factor, I_e, h_w, wall.b_w, wall.l_w)
            I_w = pen.step(flexure.squat_inertia, I_e, F)
        stiffness.append(I_w)
        if wall.I_g < 0.99 * (web := wall.b_w * wall.l_w**3 / 12):
            effect = f"Wall {number} has at least its web's, and would draw more of the load."
            warn_of_given(work, "I_g", wall.I_g, web, "m⁴", effect)
        sizes = wall.l_w, wall.b_w, h_w / wall.l_w
        rows.append([str(number), *sizes, shown(wall.I_g, "m⁴"), shown(I_w, "m⁴")])
    columns = ["Wall", "l_w, mm", "b_w, mm", "h_w / l_w", "I_g, m⁴", "I_w, m⁴"]
    note = f"The steps above are for wall {work.inputs.shown_wall}. I_w is I_e if h_w/l_w ≥ 4."
    work.table(Table("Stiffness of each wall", columns, rows, note))
    return np.array(stiffness)
