"""Whether the walls can stop the floor from twisting, before and after some of them yield."""

import math

import numpy as np
from numpy.typing import NDArray

from rcbook.core.entries import Cell, Table
from rcbook.core.sources import ASSUMPTION, STATICS
from rcbook.core.units import KN, KNM
from rcbook.core.working import Working
from rcbook.design.walls.layout.inputs import PlacedWall, WallLayout
from rcbook.design.walls.layout.sharing import Case
from rcbook.mechanics.frames import RigidFloor
from rcbook.references import PAULAY_1986

STABILITY = PAULAY_1986("§2.1")
LEAST_ACCIDENTAL = 0.05


def floor_on(walls: list[PlacedWall], stiffness: NDArray[np.float64]) -> RigidFloor:
    x, y, angle, *_ = zip(*walls, strict=True)
    return RigidFloor(x, y, np.radians(angle), stiffness)


def resists_twist(walls: list[PlacedWall], floor: RigidFloor) -> bool:
    """False if the centre of rigidity lies within the thickness of every wall's plane."""
    return any(abs(arm) > wall.b_w / 2 for wall, arm in zip(walls, floor.arms, strict=True))


def elastic(work: Working[WallLayout], floor: RigidFloor) -> bool:
    work.part("rigidity", "Centre of rigidity")
    work.note("A wall resists no force across its plane, and no torque of its own.")
    held = work.rule(
        "Walls in both directions", "The walls are not all parallel", floor.resists_translation,
        STABILITY,
    )  # fmt: skip
    if held:
        for name, at in zip(("x_r", "y_r"), floor.centre, strict=True):
            work.value(name, "Centre of rigidity", round(at, 6), "m", STATICS)
        meaning = "Torsional stiffness: the sum of I_w times the square of each wall's arm"
        work.value("J", meaning, floor.torsional_stiffness, "m⁶", STATICS)
    stable = resists_twist(work.inputs.placed, floor)
    condition = "The walls' planes do not all meet in one line"
    return work.rule("Torsional stability", condition, stable, STABILITY) and held


def after_yield(
    work: Working[WallLayout],
    stiffness: NDArray[np.float64],
    cases: list[Case],
    V: float,
    design: NDArray[np.float64],
) -> None:
    """The walls along the load have yielded, and so have no stiffness left against twist."""
    work.part("restraint", "Twist after yield")
    layout = work.inputs
    work.assume(
        "Walls within 45° of the load yield. The others must hold the accidental torque alone, "
        f"from at least {LEAST_ACCIDENTAL:.0%} of the plan's width, within their design shears. "
        "Paulay asks for this restraint but gives it no size."
    )
    rows: list[list[Cell]] = []
    loose, strained = [], []
    placed = layout.placed
    for case in cases[::2]:
        across = [
            i for i, wall in enumerate(placed) if 45 <= (wall.angle - case.angle) % 180 <= 135
        ]
        walls = [placed[index] for index in across]
        torque = V * max(layout.accidental, LEAST_ACCIDENTAL) * case.width
        row: list[Cell] = [case.direction, ", ".join(str(i + 1) for i in across), torque / KNM]
        if walls and resists_twist(walls, floor := floor_on(walls, stiffness[across])):
            forces = np.abs(floor.torsion(torque))
            # Ranked by angle, not by ratio, as a design shear may be zero.
            worst = int(np.arctan2(forces, design[across]).argmax())
            strained.append((forces[worst], design[across][worst]))
            rows.append([*row, str(across[worst] + 1), *(V_w / KN for V_w in strained[-1])])
        else:
            loose.append(case.direction)
            rows.append([*row, "free to twist", None, None])
    columns = ["Load along", "Elastic walls", "Torque, kN·m", "Worst wall", "Its shear, kN"]
    work.table(Table("Restraint by the walls across the load", [*columns, "Design, kN"], rows))
    condition = "The walls that stay elastic can resist a torque"
    work.rule("Torsional stability after yield", condition, not loose, STABILITY)
    if strained:
        demand, capacity = max(strained, key=lambda pair: math.atan2(*pair))
        condition = "Shear from that torque ≤ design shear"
        work.check("Restraint of twist", condition, demand, capacity, "kN", ASSUMPTION)
