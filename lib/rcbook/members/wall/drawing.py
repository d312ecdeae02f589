"""A wall's section to scale, with end 1 on the left. Other drawings place it with `at`."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from rcbook.figures.drawing import BAR, CONCRETE, HOOP, OTHER_BAR, Drawing, Pen, Point, spread
from rcbook.figures.exhibit import Figure
from rcbook.figures.style import BLUE, ORANGE
from rcbook.members.column.legs import most_legs
from rcbook.members.wall.bars import WallBar
from rcbook.members.wall.hoops import HoopedEnd
from rcbook.members.wall.section import ReinforcedWall
from rcbook.members.wall.shape import SENSES, WallShape

CONFINED = Pen("#c25e00", 1.4, "rgba(224,123,26,0.25)")
COMPRESSED = Pen("#6f8f7a", 0.0, "rgba(96,150,115,0.28)")
_CROWD = 100
"""More like bars than this are drawn as dots."""


def draw_concrete(drawing: Drawing, shape: WallShape, at: Point = (0, 0)) -> None:
    drawing.polygon(CONCRETE, *((at[0] + x, at[1] + y) for x, y in shape.outline()))


def draw_bars(drawing: Drawing, bars: Iterable[WallBar], at: Point = (0, 0)) -> None:
    """Bars too small to see at this scale are enlarged."""
    alike: dict[tuple[Pen, float], list[Point]] = defaultdict(list)
    for bar in bars:
        pen, least = (BAR, 0.6) if bar.place in ("end", "listed") else (OTHER_BAR, 0.35)
        centre = at[0] + bar.depth, at[1] + bar.offset
        alike[pen, max(bar.diameter, least * drawing.tick)].append(centre)
    for (pen, diameter), centres in alike.items():
        if len(centres) > _CROWD:
            drawing.dots(pen, centres, diameter)
        else:
            for centre in centres:
                drawing.circle(pen, centre, diameter, sides=6)


def draw_end_zone(
    drawing: Drawing,
    pen: Pen,
    shape: WallShape,
    sense: int,
    length: float,
    cover: float = 0.0,
    at: Point = (0, 0),
) -> None:
    """Shade the concrete within `length` of the end that `sense` compresses, less its cover."""
    length = min(length, shape.l_w - cover)

    def shade(start: float, end: float, low: float, high: float) -> None:
        if end > start:
            x0, x1 = (at[0] + (shape.l_w - x if sense else x) for x in (start, end))
            drawing.rectangle(pen, x0, at[1] + low + cover, x1, at[1] + high - cover)

    start = cover
    if shape.enlarged(sense):
        start = shape.t_f - cover
        shade(cover, min(length, start), *shape.flange_edges)
    for web in shape.web_offsets:
        shade(start, length, web - shape.b_w / 2, web + shape.b_w / 2)


def across(shape: WallShape) -> tuple[float, float]:
    """The least and greatest offset of the concrete."""
    offsets = [y for _, y in shape.outline()]
    return min(offsets), max(offsets)


def draw_sizes(drawing: Drawing, shape: WallShape, at: Point = (0, 0)) -> None:
    """The length below the section, the web on its right, and a flange on its left."""
    (x, y), gap, (low, high) = at, 3 * drawing.tick, across(shape)
    below, right, web = y + low - gap, x + shape.l_w + gap, y + shape.web_offsets[0]
    drawing.dimension((x, below), (x + shape.l_w, below), f"l_w {shape.l_w:g}", "bottom center")
    half = shape.b_w / 2
    drawing.dimension(
        (right, web - half), (right, web + half), f"b_w {shape.b_w:g}", "middle right"
    )
    if shape.enlarged(0):
        text = f"b_f {shape.b_f:g} \n t_f {shape.t_f:g}"
        drawing.dimension((x - gap, y + low), (x - gap, y + high), text, "middle left")


def draw_confined(wall: ReinforcedWall, ends: Sequence[HoopedEnd]) -> Figure:
    """The section with its lengths to be confined. One end stands for both, if they are alike."""
    shape, layout = wall.shape, ends[0].layout
    low, high = across(shape)
    drawing = Drawing(max(shape.l_w, 2 * (high - low)))
    above = high + 3 * drawing.tick
    draw_concrete(drawing, shape)
    for sense in SENSES:
        if l_c := min(ends[-sense].l_c, shape.l_w):
            draw_end_zone(drawing, CONFINED, shape, sense, l_c)
            edge, inner = (shape.l_w, shape.l_w - l_c) if sense else (0, l_c)
            drawing.dimension((edge, above), (inner, above), f"l_c {l_c:.0f}", "top center")
    draw_bars(drawing, wall.bars)
    draw_sizes(drawing, shape)
    mesh = f"{layout.web_bars} at {layout.web_pitch:.0f}"
    web = shape.web_offsets[-1] + shape.b_w / 2 + drawing.tick
    drawing.label((shape.l_w / 2, web), mesh, "top center", BLUE)
    return drawing.figure(round(min(120 + 700 * (high - low) / shape.l_w, 380)), left=70, right=70)


def draw_end(wall: ReinforcedWall, end: HoopedEnd) -> Figure:
    """The end is turned to lie on the left. A flange is cut short."""
    shape, sense, group = wall.shape, end.sense, end.group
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
    for y in spread(-end_half, end_half, min(end.legs.counted.count, most_legs(group.across))):
        drawing.bar(HOOP, d_leg, (inside, y), (first_stop, y))
    if stop > first_stop:
        for y in -web_half, web_half:
            drawing.bar(HOOP, d_leg, (inside, y), (stop, y))
    for row in end.tied_rows:
        beside = (group.inset - inside) * (-1 if row == end.rows[0] else 1)
        half = end_half if row < group.length else web_half
        drawing.bar(HOOP, d_tie, (row + beside, -half), (row + beside, half))
