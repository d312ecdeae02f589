"""The wall's section with its compression zone, once for each sense."""

from dataclasses import replace

from rcbook.codes.nzs3101_1982.walls.sway import result_name
from rcbook.design.walls.section.calculation import SectionSheet
from rcbook.figures.drawing import BEYOND, Drawing
from rcbook.figures.exhibit import Figure
from rcbook.figures.style import GREEN, RED
from rcbook.members.wall import drawing as draw
from rcbook.members.wall.shape import SENSES


def plan(sheet: SectionSheet) -> Figure:
    wall, found = sheet.detail.wall, sheet.detail.strengths
    shape = wall.shape
    low, high = draw.across(shape)
    drawing = Drawing(max(shape.l_w, 2 * (high - low)))
    tick, l_w = drawing.tick, shape.l_w
    places = [(0.0, -sense * (high - low + 31 * tick)) for sense in SENSES[: 2 if found else 1]]
    for at in places:
        draw.draw_concrete(drawing, shape, at)
    for sense, at in enumerate(places if found else ()):
        c = sheet[result_name("c", sense)]
        # A channel on its legs has two effective parts, which are marked but not shaded apart.
        effective = shape if shape.webs > 1 else replace(shape, b_f=wall.flange_width(False))
        draw.draw_end_zone(drawing, draw.COMPRESSED, effective, sense, c, at=at)
        above = at[1] + high + 3 * tick
        edge, axis = (l_w, max(l_w - c, 0)) if sense else (0, min(c, l_w))
        drawing.dimension((edge, above), (axis, above), f"c {c:.0f}", "top center")
        _forces(drawing, sheet, sense, above)
        _ineffective_flanges(drawing, sheet, sense, at[1])
    for at in places:
        draw.draw_bars(drawing, wall.bars, at)
    draw.draw_sizes(drawing, shape, places[-1])
    below = low - 2 * tick
    for end, x, side in (0, 0, "bottom right"), (1, l_w, "bottom left"):
        bars = f"\n{sheet.inputs.layout.end_bars[end]}" * sheet.inputs.has_regular_bars
        drawing.label((x, below if found else high + 12 * tick), f"End {end + 1}{bars}", side)
    return drawing.figure(round(min(280 + 600 * (high - low) / l_w, 520)), left=70, right=70)


def _forces(drawing: Drawing, sheet: SectionSheet, sense: int, level: float) -> None:
    shape, tick = sheet.detail.wall.shape, drawing.tick
    middle, way = shape.l_w / 2, 1 if sense else -1
    drawing.arrow((middle - 8 * way * tick, level), (middle + 8 * way * tick, level))
    M_i = sheet[result_name("M_i", sense)]
    text = f"M_i {M_i:.0f} kN·m with P {sheet.inputs.P:g} kN"
    drawing.label((middle, level + 6 * tick), text, "top center", RED)


def _ineffective_flanges(drawing: Drawing, sheet: SectionSheet, sense: int, y: float) -> None:
    wall = sheet.detail.wall
    shape, (low, high) = wall.shape, wall.shape.flange_edges
    for end, width in enumerate(wall.widths(sense)):
        if not shape.enlarged(end) or width >= shape.b_f:
            continue
        if shape.kind == "U":
            limits = [low + width / 2, high - width / 2]
        else:
            limits = [low + width] if shape.one_sided else [-width / 2, width / 2]
        face, way = (shape.l_w, -1) if end else (0, 1)
        inner = face + way * (shape.t_f + 3 * drawing.tick)
        for limit in limits:
            drawing.line(BEYOND, (face, y + limit), (inner, y + limit))
        side = "middle left" if end else "middle right"
        drawing.label((inner, y + limits[-1]), f" b_eff {width:.0f} ", side, GREEN)
