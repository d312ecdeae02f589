"""The hoops and ties at one end of a wall, to scale."""

from rcbook.codes.nzs3101_1982.walls.flexure import Wall
from rcbook.codes.nzs3101_1982.walls.hoop_checks import HoopedEnd
from rcbook.figures.drawing import BAR, CONCRETE, HOOP, OTHER_BAR, Drawing, spread
from rcbook.figures.exhibit import Figure
from rcbook.figures.style import ORANGE


def draw_end(wall: Wall, end: HoopedEnd) -> Figure:
    """The end is turned to lie on the left. A flange is cut short."""
    shape, sense, group = wall.shape, end.sway.sense, end.group
    cut = min(max(end.length, shape.t_f * shape.enlarged(sense)) + 1.3 * end.layout.s_v, shape.l_w)
    half = shape.b_w / 2
    wide = group.width / 2 + min(shape.outstand, 200) * shape.has_flange * shape.enlarged(sense)
    drawing = Drawing(max(cut, 4 * wide))
    back = min(shape.t_f, cut) * shape.enlarged(sense)
    upper = [(0, wide), (back, wide), (back, half), (cut, half)]
    # Of a channel's two legs this shows the lower, whose flange runs upward.
    lower = [(cut, -half), (0, -half)] if shape.one_sided else [(x, -y) for x, y in upper[::-1]]
    drawing.polygon(CONCRETE, *upper, *lower)
    _hoops(drawing, end)
    for bar in wall.bars:
        along = shape.l_w - bar.depth if sense else bar.depth
        offset = bar.offset - shape.web_offsets[0]
        if along + bar.diameter < cut and abs(offset) + bar.diameter < wide:
            pen = BAR if bar.place == "end" else OTHER_BAR
            drawing.circle(pen, (along, offset), bar.diameter, sides=12)

    gap = 3 * drawing.tick
    for row, (name, length) in enumerate((("hoops", end.length), ("l_c", end.l_c))):
        if 0 < length <= cut:
            y = -wide - gap * (1 + 2.2 * row)
            drawing.dimension((0, y), (length, y), f"{name} {length:.0f}", "bottom center")
    drawing.label((0, wide + gap / 2), f"End {sense + 1}: {group.bars}", "top right")
    hoops = end.hoops
    text = f"{hoops.legs} along, {len(end.tied_rows)} × {hoops.tie} across, at {hoops.s_h:g}"
    drawing.label((cut, wide + gap / 2), text, "top left", ORANGE)
    return drawing.figure(320, left=40, right=40)


def _hoops(drawing: Drawing, end: HoopedEnd) -> None:
    group, hoops, layout = end.group, end.hoops, end.layout
    d_leg, d_tie, inside = hoops.legs.largest, hoops.tie.largest, layout.cover + layout.d_hoop / 2
    end_half, web_half = group.width / 2 - inside, layout.shape.b_w / 2 - inside
    stop = end.length - layout.d_hoop / 2
    # In a barbell the hoop of the boundary element ends there, and a narrower one goes on.
    first_stop = group.length - inside if end_half > web_half else stop
    for y in spread(-end_half, end_half, hoops.legs.count):
        drawing.bar(HOOP, d_leg, (inside, y), (first_stop, y))
    if stop > first_stop:
        for y in -web_half, web_half:
            drawing.bar(HOOP, d_leg, (inside, y), (stop, y))
    for row in end.tied_rows:
        beside = (group.inset - inside) * (-1 if row == end.rows[0] else 1)
        half = end_half if row < group.length else web_half
        drawing.bar(HOOP, d_tie, (row + beside, -half), (row + beside, half))
