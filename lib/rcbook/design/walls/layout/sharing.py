"""Each wall's share under translation and torsion, and whether the walls can stop the twist."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from rcbook.core.entries import Cell, Table
from rcbook.core.equation import equation
from rcbook.core.maths import Real
from rcbook.core.sources import ASSUMPTION, STATICS
from rcbook.core.units import KN, KNM
from rcbook.core.working import Working
from rcbook.design.walls.layout.inputs import PlacedWall, WallLayout
from rcbook.mechanics.frames import RigidFloor
from rcbook.references import PAULAY_1986

RIGID_FLOOR = PAULAY_1986("§3.3.1")


@equation("e_d", "m", ASSUMPTION)
def design_eccentricity(e_s: Real, k_a: Real, b: Real) -> Real:
    """Eccentricity, with the accidental part on the side that is worse for this wall."""
    return e_s + k_a * b


@equation("V_tr", "kN", RIGID_FLOOR)
def translation_share(k_tr: Real, V_base: Real) -> Real:
    """Shear from translation."""
    return k_tr * V_base


@equation("V_tor", "kN", RIGID_FLOOR)
def torsion_share(V_base: Real, e_d: Real, I_w: Real, r: Real, J: Real) -> Real:
    """Shear from torsion."""
    return V_base * e_d * I_w * r / J


@equation("V_el", "kN", STATICS)
def greatest_shear(V_tr: float, V_tor: float) -> float:
    """Greatest elastic shear in this wall, in either sense of sway."""
    return abs(V_tr + V_tor)


@dataclass(frozen=True, eq=False)
class Case:
    """The load along one direction, with its accidental eccentricity to one side."""

    angle: float
    width: float
    """Of the plan, across the load."""
    e_s: float
    k_a: float
    translation: NDArray[np.float64]
    torsion: NDArray[np.float64]

    @property
    def forces(self) -> NDArray[np.float64]:
        return self.translation + self.torsion

    @property
    def direction(self) -> str:
        return {0.0: "x", 90.0: "y"}.get(self.angle, f"{self.angle:g}°")


def load_cases(layout: WallLayout, floor: RigidFloor, V: float) -> list[Case]:
    """Along x, along y and along every skew wall. The reversed sway only changes the signs."""
    cases = []
    for angle in sorted({0.0, 90.0, *(wall.angle for wall in layout.placed)}):
        along = np.array([math.cos(math.radians(angle)), math.sin(math.radians(angle))]).round(15)
        width = float(abs(along[1]) * layout.L_x + abs(along[0]) * layout.L_y)
        e_s = round(floor.eccentricity(along, np.array(layout.mass_centre)), 6)
        translation = floor.translation(V * along)
        for k_a in layout.accidental, -layout.accidental:
            torsion = floor.torsion(V * float(design_eccentricity(e_s, k_a, width)))
            cases.append(Case(angle, width, e_s, k_a, translation, torsion))
    return cases


def worst_case(cases: list[Case], wall: int) -> Case:
    return max(cases, key=lambda case: abs(case.forces[wall]))


def worst_parts(cases: list[Case], wall: int) -> list[float]:
    """A wall's shear from translation, from torsion and in all, swaying so that it is positive."""
    case = worst_case(cases, wall)
    sway = math.copysign(1, case.forces[wall])
    return [sway * part[wall] for part in (case.translation, case.torsion, case.forces)]


def record(work: Working[WallLayout], floor: RigidFloor, cases: list[Case], V: float) -> None:
    work.part("shares", "Translation and torsion")
    work.assume(
        "The load acts along x, along y and along each skew wall, one at a time. It is moved to "
        "either side of the centre of mass by `accidental` times the plan's width across it."
    )
    index = work.inputs.shown_wall - 1
    case = worst_case(cases, index)
    work.note(
        f"Wall {index + 1} is worst off with the load along {case.direction}. An eccentricity or "
        "an arm is positive if it turns the floor anticlockwise."
    )
    e_s = work.value("e_s", "From the centre of rigidity to that of mass", case.e_s, "m", STATICS)
    e_d = work.step(design_eccentricity, e_s, case.k_a, case.width)
    meaning = "Share of a load through the centre of rigidity, by stiffness"
    k_tr = work.value("k_tr", meaning, case.translation[index] / V + 0.0, "", RIGID_FLOOR)
    meaning = "Arm of the wall about the centre of rigidity"
    r = work.value("r", meaning, round(floor.arms[index], 6), "m", STATICS)
    V_tr = work.step(translation_share, k_tr, V)
    V_tor = work.step(torsion_share, V, e_d, floor.stiffness[index], r, floor.torsional_stiffness)
    work.step(greatest_shear, V_tr, V_tor)

    rows: list[list[Cell]] = []
    for wall in range(len(floor.arms)):
        parts = (round(part / KN, 1) for part in worst_parts(cases, wall))
        rows.append([str(wall + 1), worst_case(cases, wall).direction, *parts])
    columns = ["Wall", "Load along", "Translation, kN", "Torsion, kN", "V_el, kN"]
    note = "Each wall has its own worst case, so the shears add up to more than the load."
    work.table(Table("Greatest elastic base shear of each wall", columns, rows, note))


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


def restraint(
    layout: WallLayout, floor: RigidFloor, case: Case, V: float
) -> tuple[list[int], float, NDArray[np.float64] | None]:
    """The walls that stay elastic, the accidental torque, and their shears if they can hold it."""
    placed, torque = layout.placed, V * max(layout.accidental, LEAST_ACCIDENTAL) * case.width
    across = [i for i, wall in enumerate(placed) if 45 <= (wall.angle - case.angle) % 180 <= 135]
    walls = [placed[index] for index in across]
    if walls and resists_twist(walls, left := floor_on(walls, floor.stiffness[across])):
        return across, torque, left.torsion(torque)
    return across, torque, None


def after_yield(
    work: Working[WallLayout], floor: RigidFloor, cases: list[Case], design: NDArray[np.float64]
) -> None:
    """The walls along the load have yielded, and so have no stiffness left against twist."""
    work.part("restraint", "Twist after yield")
    work.assume(
        "Walls within 45° of the load yield. The others must hold the accidental torque alone, "
        f"from at least {LEAST_ACCIDENTAL:.0%} of the plan's width, within their design shears. "
        "Paulay asks for this restraint but gives it no size."
    )
    rows: list[list[Cell]] = []
    loose, strained = [], []
    for case in cases[::2]:
        across, torque, shears = restraint(work.inputs, floor, case, work["V_base"])
        row: list[Cell] = [case.direction, ", ".join(str(i + 1) for i in across), torque / KNM]
        if shears is not None:
            forces = np.abs(shears)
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
