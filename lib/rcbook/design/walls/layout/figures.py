"""The figures of walls in plan."""

import math
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from rcbook.core.units import KN, KNM
from rcbook.design.walls.layout.calculation import LayoutSheet
from rcbook.design.walls.layout.inputs import PlacedWall
from rcbook.design.walls.layout.sharing import Case, restraint, worst_case, worst_parts
from rcbook.figures.drawing import BAR, CONCRETE, OTHER_BAR, Drawing, Pen, Point
from rcbook.figures.exhibit import OVERVIEW, Figure, exhibit, has
from rcbook.figures.mechanism import PLASTIC_HINGE, moment
from rcbook.figures.style import BLUE, GREEN, INK, ORANGE, RED, SOFT, axis, bars, chart, this_design

_MOVED = Pen(SOFT, 1.0, dash="dot")
_SHEAR = Pen(BLUE, 1.6, BLUE)
_MASS, _RIGIDITY = Pen(INK, 1.2, "#fff"), Pen(GREEN, 2.2)


@exhibit(OVERVIEW)
def plan(sheet: LayoutSheet) -> Figure:
    """Plan to scale, with each wall's number and its elastic shear in kN under the load that is
    worst for the wall shown. CM and CR are the centres of mass and rigidity. The dotted outline is
    the floor's movement, much enlarged."""
    return _plan(sheet, _shown_case(sheet) if sheet.detail.cases else None)


@exhibit(when=has("e_s"))
def translation(sheet: LayoutSheet) -> Figure:
    """The load through the centre of rigidity CR, with each wall's shear in kN. The floor (dotted)
    moves without turning."""
    # The load is moved to the centre of rigidity.
    case = _shown_case(sheet)
    return _plan(sheet, replace(case, torsion=0 * case.torsion, k_a=-case.e_s / case.width))


@exhibit(when=has("e_s"))
def torsion(sheet: LayoutSheet) -> Figure:
    """The torque alone, with each wall's shear in kN. The floor (dotted) turns about CR."""
    case = _shown_case(sheet)
    torque = sheet["V_base"] * KN * (case.e_s + case.k_a * case.width)
    return _plan(sheet, replace(case, translation=0 * case.translation), torque)


@exhibit(when=has("e_s"))
def after_yield(sheet: LayoutSheet) -> Figure:
    """The walls along the load (yellow) have yielded. The others hold the accidental torque, with
    these shears in kN."""
    case = _shown_case(sheet)
    layout, placed = sheet.inputs, sheet.inputs.placed
    drawing = Drawing(max(layout.L_x, 1.4 * layout.L_y))
    drawing.rectangle(CONCRETE, 0, 0, layout.L_x, layout.L_y)
    across, torque, shears = restraint(layout, sheet.detail.floor, case, sheet["V_base"] * KN)
    forces, tick, held = np.zeros(len(placed)), drawing.tick, shears is not None
    if shears is not None:
        forces[across] = shears
    for index, wall in enumerate(placed):
        ends = wall.point(-wall.l_w / 2), wall.point(wall.l_w / 2)
        drawing.bar(BAR if index in across else PLASTIC_HINGE, max(wall.b_w, tick), *ends)
        _label(drawing, sheet, wall, index, forces if held and index in across else None)
    _torque(drawing, layout.mass_centre, torque)
    text = f"Load along {case.direction}: " + (
        "the dark walls hold the twist" if held else "nothing holds the twist"
    )
    drawing.label(
        (layout.L_x / 2, layout.L_y + 4 * tick), text, "top center", BLUE if held else RED
    )
    return drawing.figure(380, left=30, right=30)


@exhibit()
def stiffnesses(sheet: LayoutSheet) -> Figure:
    """Each wall's stiffness in its own plane, with its length."""
    walls, I_w = sheet.inputs.placed, sheet.detail.floor.stiffness
    numbers = list(range(1, len(walls) + 1))
    lengths = [f"{wall.l_w:g} mm" for wall in walls]
    labelled = {"text": lengths, "textposition": "outside", "cliponaxis": False}
    return chart(
        [bars(numbers, 100 * I_w / I_w.max(), marker={"color": BLUE}, **labelled)],
        axis("Wall", tickvals=numbers, showgrid=False),
        axis("Stiffness, % of the greatest"),
        height=300,
    )


def _shown_case(sheet: LayoutSheet) -> Case:
    return worst_case(sheet.detail.cases, sheet.inputs.shown_wall - 1)


def _torque(drawing: Drawing, centre: Point, torque: float) -> None:
    moment(drawing, centre, 6 * drawing.tick, *((0, 180) if torque > 0 else (180, 0)))
    text = f"{abs(torque) / KNM:.0f} kN·m"
    drawing.label((centre[0], centre[1] + 7 * drawing.tick), text, "top center", RED)


def _plan(sheet: LayoutSheet, case: Case | None, torque: float | None = None) -> Figure:
    layout, detail = sheet.inputs, sheet.detail
    size = max(layout.L_x, 1.4 * layout.L_y)
    drawing, walls = Drawing(size), layout.placed
    drawing.rectangle(CONCRETE, 0, 0, layout.L_x, layout.L_y)
    if case and case.forces.any():
        drawing.polygon(_MOVED, *_moved_floor(sheet, case, 0.04 * size))
    for number, wall in enumerate(walls, 1):
        ends = wall.point(-wall.l_w / 2), wall.point(wall.l_w / 2)
        drawing.bar(OTHER_BAR if number == layout.shown_wall else BAR, wall.b_w, *ends)
    for index, wall in enumerate(walls):
        _label(drawing, sheet, wall, index, case.forces if case else None)

    mass, tick = layout.mass_centre, drawing.tick
    if torque is not None:
        _torque(drawing, (detail.floor.centre[0], detail.floor.centre[1]), torque)
    elif case:
        _load(drawing, sheet, case, 0.11 * size)
    drawing.circle(_MASS, mass, 2 * tick)
    drawing.label((mass[0] - tick, mass[1] + tick / 2), "CM", "top left")
    x, y = detail.floor.centre
    if detail.floor.resists_translation and math.dist((x, y), mass) < size:
        drawing.line(_RIGIDITY, (x - tick, y - tick), (x + tick, y + tick))
        drawing.line(_RIGIDITY, (x - tick, y + tick), (x + tick, y - tick))
        drawing.label((x - tick, y - tick), "CR", "bottom left", GREEN)
    if not case:
        drawing.label((layout.L_x / 2, layout.L_y + 4 * tick), "Unstable", "top center", RED)

    gap = 6 * tick
    drawing.dimension((0, -gap), (layout.L_x, -gap), f"L_x {layout.L_x:g}", "bottom center")
    drawing.dimension((-gap, 0), (-gap, layout.L_y), f"L_y \n {layout.L_y:g}", "middle left")
    return drawing.figure(400, left=52, right=12)


def _label(
    drawing: Drawing,
    sheet: LayoutSheet,
    wall: PlacedWall,
    index: int,
    forces: NDArray[np.float64] | None,
) -> None:
    """Inside a wall near the edge. Outside one near the middle, to clear the two centres."""
    layout, (cos, sin) = sheet.inputs, wall.axis
    inward = (layout.L_y / 2 - wall.y) * cos - (layout.L_x / 2 - wall.x) * sin
    depth = abs(cos) * layout.L_y + abs(sin) * layout.L_x
    side = math.copysign(1, inward) * (1 if abs(inward) > 0.3 * depth else -1)
    offset = side * (wall.b_w / 2 + 1.5 * drawing.tick)
    text = f"W{index + 1}"
    if forces is not None and forces.any():
        force = forces[index]
        half = 7 * drawing.tick * force / np.abs(forces).max()
        if abs(half) > 0.2 * drawing.tick:
            # A wall's arrow is its resistance, and so opposes the load.
            half = math.copysign(max(abs(half), 1.5 * drawing.tick), half)
            drawing.arrow(wall.point(half, offset), wall.point(-half, offset), _SHEAR)
        text += f"\n{abs(force) / KN:.0f}" if abs(sin) > 0.7 else f": {abs(force) / KN:.0f}"
    if abs(sin) > 0.7:
        place = "middle left" if side * sin > 0 else "middle right"
    else:
        place = "top center" if side * cos > 0 else "bottom center"
    drawing.label(wall.point(0, offset + side * drawing.tick), text, place, BLUE)


def _load(drawing: Drawing, sheet: LayoutSheet, case: Case, length: float) -> None:
    cos, sin = math.cos(math.radians(case.angle)), math.sin(math.radians(case.angle))
    (x, y), shift = sheet.inputs.mass_centre, case.k_a * case.width
    x, y = x + shift * sin, y - shift * cos
    # The arrow is drawn beyond the floor's edge, where it cannot cross a wall.
    layout = sheet.inputs
    ways = (layout.L_x * (cos > 0) - x, cos), (layout.L_y - y, sin)
    out = min(left / rate for left, rate in ways if abs(rate) > 1e-6) + length / 2
    tail, head = ((x + far * cos, y + far * sin) for far in (out, out + length))
    drawing.line(_MOVED, layout.mass_centre, (x, y), tail)
    drawing.arrow(tail, head)
    side = "middle right" if sin > 0.7 else "top left" if cos > 0 else "top right"
    drawing.label(
        (head[0], head[1] + drawing.tick * (sin <= 0.7)), f" {sheet['V_base']:.0f} kN", side, RED
    )


def _moved_floor(sheet: LayoutSheet, case: Case, most: float) -> list[Point]:
    layout, floor = sheet.inputs, sheet.detail.floor
    actions = np.column_stack([floor.axes, floor.arms / layout.L_x])
    u, v, turn = np.linalg.lstsq(actions, case.forces / floor.stiffness)[0]
    corners = np.array([(0, 0), (layout.L_x, 0), (layout.L_x, layout.L_y), (0, layout.L_y)])
    x, y = (corners - floor.centre).T / layout.L_x
    moves = np.column_stack([u - turn * y, v + turn * x])
    return [(a, b) for a, b in corners + moves * most / np.abs(moves).max()]


@exhibit("redistribution", when=has("e_s"))
def wall_shears(sheet: LayoutSheet) -> Figure:
    """Each wall's base shear in its own worst case, and its design shear after redistribution."""
    detail = sheet.detail
    numbers = list(range(1, len(detail.design) + 1))
    parts = [worst_parts(detail.cases, number - 1) for number in numbers]
    translation, torsion, _ = np.transpose(parts) / KN
    hatched = {"color": ORANGE, "pattern": {"shape": "/"}}
    return chart(
        [
            bars(numbers, translation, name="Translation", marker={"color": BLUE}),
            bars(numbers, torsion, name="Torsion", marker=hatched),
            this_design("Design shear", numbers, detail.design / KN),
        ],
        axis("Wall", tickvals=numbers, showgrid=False),
        axis("Base shear, kN", hoverformat=".0f"),
        height=320,
        barmode="relative",
    )
