"""One frame and one wall of each kind in elevation, with the code load on them, and the plan."""

import numpy as np

from rcbook.figures.drawing import BEYOND, CONCRETE, Drawing, Pen
from rcbook.figures.exhibit import Figure
from rcbook.figures.style import BLUE, INK, RED, SOFT
from rcbook.mechanics._numbers import Array
from rcbook.members.building.frame import WallForm
from rcbook.members.building.inputs import Building

FRAME = Pen("#7d8b98", 0.5, "#b9c2cb")
# A pen of its own, or the fills would cancel where they cross.
COLUMN = FRAME._replace(width=0.6)
WALL = Pen(BLUE, 1.0, "#cfe0f0")
_WALL_IN_PLAN = Pen(BLUE, 0.5, "#3f7cb3")
GROUND = Pen(INK, 1.6)
_MOST_ARROWS = 14


def loaded(b: Building, form: WallForm, forces: Array) -> tuple[Drawing, list[float], float]:
    """With where each kind of wall is drawn, and where the last one ends."""
    axes, edge = [], b.width + b.each.h_c[0]
    for wall in b.wall_kinds:
        reach = b.width if form.joined else wall.l_w
        axes.append(edge + 0.14 * b.height + reach / 2)
        edge = axes[-1] + reach / 2
    drawing = Drawing(max(b.height, edge))
    tick, walled = drawing.tick, b.levels[: form.storeys]
    _frame(drawing, b, b.column_axes.tolist(), b.levels)
    for middle, wall in zip(axes, b.wall_kinds, strict=True):
        if form.joined:
            _frame(drawing, b, [middle - b.width / 2, middle + b.width / 2], walled)
        drawing.rectangle(WALL, middle - wall.l_w / 2, 0, middle + wall.l_w / 2, walled[-1])
        sizes = f"{wall.copies} W{wall.mark}\n{wall.l_w / 1e3:g} m"
        drawing.label((middle, -2 * tick), sizes, "bottom center", BLUE)
    for level in walled:
        drawing.line(BEYOND, (b.width, level), (edge, level))
    drawing.line(GROUND, (-2 * tick, 0), (edge + 2 * tick, 0))
    every, face = -(-b.n_storeys // _MOST_ARROWS), -b.each.h_c[0] / 2
    for level, force in list(zip(b.levels, forces, strict=True))[::-every]:
        drawing.arrow((face - (2.2 + 12 * force / forces.max()) * tick, level), (face, level))
    text = f"Floor forces: {forces.sum() / 1e3:.0f} kN in all"
    drawing.label((-14 * tick, b.height + b.each.h_b[-1] + tick), text, "top right", RED)
    spans = [f"{span / 1e3:g}" for span in b.bay_spans]
    bays = f"{b.n_bays} × {spans[0]}" if len(set(spans)) == 1 else " + ".join(spans)
    drawing.label((b.width / 2, -2 * tick), f"{b.frames} frames\n{bays} m", "bottom center")
    return drawing, axes, edge


def draw_plan(drawing: Drawing, b: Building, left: float) -> float:
    """Grid line 1 is lowest. A long plan is drawn smaller; returns its scale."""
    scale, tick = min(b.height / b.length, 1), drawing.tick
    width, lines = scale * b.width, b.lines_of_walls
    drawing.rectangle(CONCRETE, left, 0, left + width, scale * b.length)
    for line in range(1, b.grid_lines + 1):
        y = scale * (line - 1) * b.frame_spacing
        walls = [wall for wall in b.wall_kinds for _ in range(wall.lines.count(line))]
        for place, wall in enumerate(walls):
            x, half = left + width * (place + 0.5) / len(walls), scale * wall.l_w / 2
            drawing.rectangle(_WALL_IN_PLAN, x - half, y - 0.8 * tick, x + half, y + 0.8 * tick)
        if line in lines:
            marks = ", ".join(f"W{wall.mark}" for wall in walls)
            drawing.label((left + width + tick, y), marks, "middle right", BLUE)
            continue
        drawing.line(Pen(SOFT, 1.2), (left, y), (left + width, y))
        for x in left + scale * b.column_axes:
            drawing.rectangle(
                Pen(SOFT, 0.5, SOFT), x - tick / 2, y - tick / 2, x + tick / 2, y + tick / 2
            )
    text = f"Plan\n{b.width / 1e3:g} × {b.length / 1e3:g} m"
    drawing.label((left + width / 2, -2 * tick), text, "bottom center", SOFT)
    return scale


def finished(drawing: Drawing, height: int = 400) -> Figure:
    return drawing.figure(height, left=20, right=40, bottom=46)


def swayed(b: Building, x: float, sways: Array) -> list[tuple[float, float]]:
    """The points of an upright at x, when the floors have moved."""
    return list(zip(x + np.append(0, sways), np.append(0, b.levels), strict=True))


def _frame(drawing: Drawing, b: Building, lines: list[float], levels: Array) -> None:
    for level, h_b in zip(levels, b.each.h_b, strict=False):
        drawing.rectangle(FRAME, lines[0], level - h_b / 2, lines[-1], level + h_b / 2)
    tops = levels + b.each.h_b[: len(levels)] / 2
    for foot, head, h_c in zip([0, *tops], tops, b.each.h_c, strict=False):
        for x in lines:
            drawing.rectangle(COLUMN, x - h_c / 2, foot, x + h_c / 2, head)
