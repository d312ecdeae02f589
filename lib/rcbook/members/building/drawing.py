"""One frame and one wall in elevation, to scale, with the code load on them."""

from rcbook.figures.drawing import BEYOND, CONCRETE, Drawing, Pen
from rcbook.figures.exhibit import Figure
from rcbook.figures.style import BLUE, INK, RED, SOFT
from rcbook.members.building.frame import Array, HybridBuilding, WallForm

FRAME = Pen("#7d8b98", 0.5, "#b9c2cb")
WALL = Pen(BLUE, 1.0, "#cfe0f0")
GROUND = Pen(INK, 1.6)
_MOST_ARROWS = 14


def wall_axis(building: HybridBuilding, form: WallForm) -> float:
    reach = building.width if form.joined else building.l_w
    return building.width + building.h_c + 0.16 * building.height + reach / 2


def right_edge(building: HybridBuilding, form: WallForm) -> float:
    return wall_axis(building, form) + (building.width if form.joined else building.l_w) / 2


def draw_elevation(drawing: Drawing, b: HybridBuilding, form: WallForm, forces: Array) -> None:
    tick, middle, half = drawing.tick, wall_axis(b, form), b.l_w / 2
    walled = b.levels[: form.storeys]
    _frame(drawing, b, [bay * b.span for bay in range(b.bays + 1)], b.levels)
    if form.joined:
        _frame(drawing, b, [middle - b.width / 2, middle + b.width / 2], walled)
    drawing.rectangle(WALL, middle - half, 0, middle + half, walled[-1])
    for level in walled:
        drawing.line(BEYOND, (b.width, level), (middle + half, level))
    drawing.line(GROUND, (-2 * tick, 0), (right_edge(b, form) + 2 * tick, 0))
    every, face = -(-b.storeys // _MOST_ARROWS), -b.h_c / 2
    for level, force in list(zip(b.levels, forces, strict=True))[::-every]:
        drawing.arrow((face - (2.2 + 12 * force / forces.max()) * tick, level), (face, level))
    above = b.height + b.h_b + tick
    drawing.label((-14 * tick, above), f"V_base {forces.sum() / 1e3:.0f} kN", "top right", RED)
    sizes = f"{b.frames} frames\n{b.bays} × {b.span / 1e3:g} m"
    drawing.label((b.width / 2, -2 * tick), sizes, "bottom center")
    sizes = f"{b.walls} wall{'s' * (b.walls > 1)}\n{b.l_w / 1e3:g} × {walled[-1] / 1e3:g} m"
    drawing.label((middle, -2 * tick), sizes, "bottom center", BLUE)


def draw_plan(drawing: Drawing, b: HybridBuilding, wall_lines: list[int], left: float) -> float:
    """Grid line 1 is lowest. A long plan is drawn smaller; returns its scale."""
    scale = min(b.height / b.length, 1)
    width = scale * b.width
    drawing.rectangle(CONCRETE, left, 0, left + width, scale * b.length)
    for line in range(1, b.grid_lines + 1):
        y, walls = scale * (line - 1) * b.frame_spacing, wall_lines.count(line)
        thick, half = max(scale * b.t_w / 2, drawing.tick / 2), scale * b.l_w / 2
        for wall in range(walls):
            x = left + width * (wall + 0.5) / walls
            drawing.rectangle(Pen(BLUE, 0.5, BLUE), x - half, y - thick, x + half, y + thick)
        if not walls:
            drawing.line(Pen(SOFT, 1.6), (left, y), (left + width, y))
    text = f"Plan\n{b.width / 1e3:g} × {b.length / 1e3:g} m"
    drawing.label((left + width / 2, -2 * drawing.tick), text, "bottom center", SOFT)
    return scale


def finished(drawing: Drawing) -> Figure:
    figure = drawing.figure(430, left=20, right=30)
    figure["layout"]["margin"]["b"] = 46  # for two lines of labels
    return figure


def _frame(drawing: Drawing, b: HybridBuilding, lines: list[float], levels: Array) -> None:
    for level in levels:
        drawing.rectangle(FRAME, lines[0], level - b.h_b / 2, lines[-1], level + b.h_b / 2)
    # A pen of its own, or the fills would cancel where they cross.
    column = FRAME._replace(width=0.6)
    for x in lines:
        drawing.rectangle(column, x - b.h_c / 2, 0, x + b.h_c / 2, levels[-1] + b.h_b / 2)
