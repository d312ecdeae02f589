"""Walls in plan, part by part."""

from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from rcbook.codes.lateral_load import LateralLoad, equal_floors
from rcbook.codes.nzs3101_1982.walls import shear
from rcbook.codes.nzs3101_1982.walls.flexure import squatness_factor
from rcbook.codes.nzs3101_1982.walls.strength import record_stiffness
from rcbook.codes.recording import warn_of_given
from rcbook.core.entries import Cell, Table
from rcbook.core.sheet import Method, Sheet
from rcbook.core.sources import STATICS
from rcbook.core.units import KN, KNM, shown
from rcbook.core.working import Working
from rcbook.design.walls.layout import sharing
from rcbook.design.walls.layout.inputs import WallLayout
from rcbook.design.walls.layout.sharing import RIGID_FLOOR, Case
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
    cases: list[Case]
    design: NDArray[np.float64]


LayoutSheet: TypeAlias = Sheet[WallLayout, Detail]


def calculate(layout: WallLayout) -> LayoutSheet:
    """Share the load among the walls. An unstable layout fails, and gets no shares."""
    work = Working(METHOD, layout)
    work.part("load", "Lateral load")
    load = equal_floors(
        work, layout.storeys, layout.storey_height, layout.floor_weight * KN, layout.C_d
    )
    V, stiffness = float(load.shears[0]), _stiffness(work, float(load.levels[-1]))
    floor = sharing.floor_on(layout.placed, stiffness)
    if not sharing.elastic(work, floor):
        return work.sheet(Detail(floor, [], np.empty(0)))
    cases = sharing.load_cases(layout, floor, V)
    sharing.record(work, floor, cases, V)
    elastic = np.abs([case.forces for case in cases]).max(axis=0)
    design = redistribute(work, floor, cases, elastic)
    sharing.after_yield(work, floor, cases, design)
    record_actions(work, load, design)
    return work.sheet(Detail(floor, cases, design))


def _stiffness(work: Working[WallLayout], h_w: float) -> NDArray[np.float64]:
    work.part("stiffness", "Stiffness")

    stiffness = []
    rows: list[list[Cell]] = []
    for number, wall in enumerate(work.inputs.placed, 1):
        pen = work if number == work.inputs.shown_wall else Working.draft(work.inputs)
        I_w = record_stiffness(pen, wall.I_g, h_w, wall.b_w, wall.l_w)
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


MOST_REDISTRIBUTION = 0.3


def redistribute(
    work: Working[WallLayout], floor: RigidFloor, cases: list[Case], elastic: NDArray[np.float64]
) -> NDArray[np.float64]:
    """The design shears. They stay elastic if what is shed has nowhere to go."""
    work.part("redistribution", "Redistribution")
    layout, cut = work.inputs, work.inputs.redistribution / 100
    if not layout.relieved:
        work.note("No wall is relieved.")
        return elastic
    condition = f"Cut in a wall's moment ≤ {MOST_REDISTRIBUTION:.0%}"
    work.check(
        "Redistribution",
        condition,
        cut,
        MOST_REDISTRIBUTION,
        "%",
        RIGID_FLOOR,
        label="Load passed from wall to wall",
    )
    work.assume(
        "In every load case, the other walls share what is shed by their stiffness, so that both "
        "the shear and the torque still balance. Parallel walls then make up any of the cut that "
        "is left, and no other wall's design shear is lowered."
    )
    caps = np.full(len(elastic), np.inf)
    caps[layout.relieved] = (1 - cut) * elastic[layout.relieved]
    moved = [forces for case in cases if (forces := floor.capped(case.forces, caps)) is not None]
    design = None
    if len(moved) == len(cases):
        design = _made_good(layout, floor, elastic, np.abs([elastic, *moved]).max(axis=0), caps)
    condition = "Parallel walls gain all that is shed, and shear and torque still balance"
    work.rule(
        "Nothing lost",
        condition,
        design is not None,
        RIGID_FLOOR,
        label="No strength lost in redistribution",
    )
    if design is None:
        return elastic
    rows: list[list[Cell]] = [
        [str(number), *(round(V / KN, 1) for V in (before, after - before, after))]
        for number, (before, after) in enumerate(zip(elastic, design, strict=True), 1)
    ]
    columns = ["Wall", "Elastic, kN", "Change, kN", "Design, kN"]
    work.table(Table("Base shears. The moments change in proportion", columns, rows))
    return design


def _made_good(
    layout: WallLayout,
    floor: RigidFloor,
    elastic: NDArray[np.float64],
    balanced: NDArray[np.float64],
    caps: NDArray[np.float64],
) -> NDArray[np.float64] | None:
    """Paulay's ΔM_1 + ΔM_2 ≤ ΔM_3: no set of parallel walls ends up weaker in total."""
    design: NDArray[np.float64] = np.minimum(balanced, caps)
    angles = np.array([wall.angle for wall in layout.placed])
    for angle in set(angles[layout.relieved]):
        parallel = angles == angle
        takers = floor.stiffness * (parallel & np.isinf(caps))
        if not takers.any():
            return None
        design += max((elastic - design)[parallel].sum(), 0) * takers / takers.sum()
    return design


def record_actions(
    work: Working[WallLayout], load: LateralLoad, design: NDArray[np.float64]
) -> None:
    work.part("actions", "Design actions")
    layout, h_w = work.inputs, load.levels[-1]
    for number, V in enumerate(design, 1):
        work.value(f"V_code_{number}", f"Base shear of wall {number}", V, "kN", STATICS)
    omega_v = work.step(shear.magnification(layout.storeys), layout.storeys)
    work.assume(
        "The webs are tried for a fully ductile wall (S = 1) with the overstrength factor "
        "`phi_ow`. A wall that is built stronger attracts more shear, so check each as built."
    )
    l_w, b_w = np.array([(wall.l_w, wall.b_w) for wall in layout.placed]).T
    Z = np.asarray(squatness_factor(h_w, l_w))
    V_wall = np.asarray(shear.design_shear(omega_v, layout.phi_ow, Z * design, np.inf))
    v_i = np.asarray(shear.shear_stress(V_wall, b_w, l_w))
    moments = design * load.resultant_height
    rows: list[list[Cell]] = [
        [str(number), *row]
        for number, row in enumerate(
            np.column_stack([design / KN, moments / KNM, Z, V_wall / KN, v_i]).tolist(), 1
        )
    ]
    columns = ["Wall", "V_code, kN", "M_code, kN·m", "Z", "V_wall, kN", "v_i, MPa"]
    note = "V_code and M_code are before the squatness factor Z, and V_wall is after it (Eq. 21)."
    work.table(Table("At the base of each wall", columns, rows, note))

    worst = int(v_i.argmax())
    stress = shear.shear_stress.named("v_i", f"Greatest shear stress, in wall {worst + 1}")
    demand = work.step(stress, V_wall[worst], b_w[worst], l_w[worst])
    limit = work.step(shear.crushing_by_s, layout.phi_ow, 1, layout.f_c)
    work.check(
        "Web crushing",
        "v_i ≤ v_i_max",
        demand,
        limit,
        "MPa",
        shear.crushing_by_s.source,
        label=f"Web crushing of wall {worst + 1}",
    )
