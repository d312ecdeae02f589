"""Redistribution between the walls, and what each must then be designed for."""

import numpy as np
from numpy.typing import NDArray

from rcbook.codes.lateral_load import LateralLoad
from rcbook.codes.nzs3101_1982.walls import shear
from rcbook.codes.nzs3101_1982.walls.flexure import squatness_factor
from rcbook.core.entries import Cell, Table
from rcbook.core.sources import STATICS
from rcbook.core.units import KN, KNM
from rcbook.core.working import Working
from rcbook.design.walls.layout.inputs import WallLayout
from rcbook.design.walls.layout.sharing import RIGID_FLOOR, Case
from rcbook.mechanics.frames import RigidFloor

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


def record(work: Working[WallLayout], load: LateralLoad, design: NDArray[np.float64]) -> None:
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
