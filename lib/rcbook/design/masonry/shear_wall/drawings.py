"""The wall in elevation and in plan."""

from rcbook.codes.masonry.pens import MAIN_BAR, MASONRY, SHEAR_BAR, stations
from rcbook.core.bars import read_bars
from rcbook.design.masonry.shear_wall.calculation import WallSheet
from rcbook.design.masonry.shear_wall.inputs import is_pier
from rcbook.figures.drawing import BAR, BEYOND, CONCRETE, HINGE, Drawing
from rcbook.figures.exhibit import Figure
from rcbook.figures.style import GREEN, ORANGE, PURPLE, RED, WARN
from rcbook.members.wall.drawing import COMPRESSED, CONFINED, draw_end_zone, draw_sizes
from rcbook.members.wall.shape import WallShape

_PLATES = CONFINED._replace(colour=PURPLE, fill="rgba(123,67,151,0.25)")


def elevation(sheet: WallSheet) -> Figure:
    wall, section = sheet.inputs, sheet.detail.section
    l_w, top, pier = wall.l_w, wall.height, is_pier(wall)
    drawing = Drawing(1.3 * max(top, l_w))
    tick = drawing.tick
    drawing.rectangle(MASONRY, 0, 0, l_w, top)
    drawing.rectangle(CONCRETE, -3 * tick, -3 * tick, l_w + 3 * tick, 0)
    ends = [(0.0, 1)]
    if pier:
        drawing.rectangle(MASONRY, -3 * tick, top, l_w + 3 * tick, top + 3 * tick)
        ends.append((top, -1))
    reach = top / len(ends)
    for level, way in ends:
        drawing.rectangle(HINGE, 0, level, l_w, level + way * min(l_w / 2, reach))
        if wall.plates:
            length, far = (
                min(wall.plate_length, l_w / 2),
                level + way * min(wall.plate_height, reach),
            )
            drawing.rectangle(_PLATES, 0, level, length, far)
            drawing.rectangle(_PLATES, l_w - length, level, l_w, far)
    for storey in range(1, 1 if pier else wall.storeys + 1):
        level = storey * wall.storey_height
        drawing.line(BEYOND, (-3 * tick, level), (l_w + 3 * tick, level))
    for y in stations(0, top, wall.s_w):
        drawing.line(SHEAR_BAR._replace(width=0.6), (wall.bar_inset, y), (l_w - wall.bar_inset, y))
    for x in section.depths:
        drawing.line(MAIN_BAR._replace(width=0.8), (x, -2 * tick), (x, top))

    level, above = (top + 1.5 * tick, top + 3 * tick) if pier else (sheet["h_e"], top)
    drawing.arrow((-14 * tick, level), (-4 * tick, level))
    drawing.label((-4 * tick, level + tick), f"V_code {wall.V_code:g} kN", "top left", RED)
    ends_of_arrow = (l_w / 2, above + 9 * tick), (l_w / 2, above + tick)
    drawing.arrow(*(ends_of_arrow if wall.P_e >= 0 else ends_of_arrow[::-1]))
    loads = " to ".join(f"{P:g}" for P in dict.fromkeys(wall.loads))
    drawing.label((l_w / 2 + tick, above + 7 * tick), f" {loads} kN", "middle right", RED)
    beside = l_w + 6 * tick
    drawing.dimension((0, -6 * tick), (l_w, -6 * tick), f"l_w {l_w:g}", "bottom center")
    drawing.dimension((beside, 0), (beside, top), f"h_w {top:g}", "middle right")
    left, row = -4 * tick, max(0.5 * level, 14 * tick)
    drawing.label((left, row), f"{wall.vertical_bars} ", "top left")
    drawing.label((left, row), f"{wall.shear_bars} at {wall.s_w:g} ", "bottom left", ORANGE)
    text, colour = ("Hinge, with\nplates ", PURPLE) if wall.plates else ("Hinge ", WARN)
    drawing.label((left, min(l_w / 4, 4 * tick)), text, "middle left", colour)
    return drawing.figure(420, left=80, right=80)


def plan(sheet: WallSheet) -> Figure:
    wall, c = sheet.inputs, sheet.results.get("c")
    shape, half = WallShape("rectangular", wall.l_w, wall.b_w), wall.b_w / 2
    drawing = Drawing(wall.l_w)
    drawing.rectangle(MASONRY, 0, -half, wall.l_w, half)
    if c:
        draw_end_zone(drawing, COMPRESSED, shape, 1, c)
        at = (wall.l_w, half + drawing.tick)
        drawing.label(at, f"Compression, c {c:.0f}", "top left", GREEN)
    if wall.plates:
        for end in 0, 1:
            draw_end_zone(drawing, _PLATES._replace(fill=""), shape, end, wall.plate_length, 10)
    for x in sheet.detail.section.depths:
        drawing.circle(BAR, (x, 0), max(read_bars(wall.vertical_bars).largest, drawing.tick / 2), 8)
    bars = f"{wall.vertical_bars} at {sheet['s_v']:.0f}"
    drawing.label((0, half + drawing.tick), bars, "top right")
    draw_sizes(drawing, shape)
    return drawing.figure(150, left=20, right=80)
