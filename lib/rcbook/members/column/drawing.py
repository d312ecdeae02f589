"""A column's cross-section to scale, with its bars and hoops, centred on the origin."""

import math
from collections.abc import Sequence

from rcbook.figures.drawing import BAR, CONCRETE, HOOP, Drawing, Pen, Point, arc
from rcbook.figures.style import BLUE
from rcbook.members.beam.drawing import stations
from rcbook.members.column.hoops import CircularHoops, Hoops
from rcbook.members.column.section import (
    AnySection,
    HoopedSection,
    Outline,
    is_circular,
)


def outline(column: Outline) -> list[Point]:
    """The corners of the concrete, anticlockwise."""
    x, y = column.width / 2, column.depth / 2
    if is_circular(column):
        return arc((0, 0), x, 0, 360, 72)[:-1]
    return [(-x, -y), (x, -y), (x, y), (-x, y)]


def concrete(column: Outline) -> Drawing:
    """A drawing of the concrete with its sizes, below and to the left. Add the bars last."""
    drawing = Drawing(1.3 * max(column.width, column.depth))
    drawing.polygon(CONCRETE, *outline(column))
    x, y, gap = column.width / 2, column.depth / 2, 4 * drawing.tick
    across = f"{'diameter' if is_circular(column) else 'b'} {column.width:g}"
    drawing.dimension((-x, -y - gap), (x, -y - gap), across, "bottom center")
    if not is_circular(column):
        drawing.dimension((-x - gap, -y), (-x - gap, y), f"h {column.h:g}", "middle left")
    return drawing


def bar_places(column: AnySection) -> Sequence[Point]:
    return [(bar.x, bar.y) for bar in column.without_hoops().section().bars]


def add_bars(drawing: Drawing, column: AnySection) -> None:
    """The bars, with a line above the section that names them."""
    for at in bar_places(column):
        drawing.circle(BAR, at, column.d_b)
    name_bars(drawing, column)


def name_bars(drawing: Drawing, column: Outline) -> None:
    share = 100 * column.A_st / column.A_g
    text = f"{column.n_bars} bars of {column.d_b:.4g} mm, rho_t {share:.2f}%"
    drawing.label((0, column.depth / 2 + 2 * drawing.tick), text, "top center")


MOST_SETS = 40
_TAIL = 8
"""The drawn length of a hook, in diameters."""
INNER_HOOP = Pen(BLUE, 0.4, "#5b9bd0")


def add_hoops(drawing: Drawing, hoops: Hoops, centre: Point = (0, 0)) -> None:
    """One set. Draw the concrete before it and the bars after."""
    if isinstance(hoops, CircularHoops):
        ring = arc(centre, hoops.diameter / 2 - hoops.core_inset, 0, 360, 48)
        drawing.bar(HOOP, hoops.d_h, *ring)
        return
    wrap = (hoops.d_b + hoops.d_h) / 2
    tail = min(_TAIL * hoops.d_h, min(hoops.sides) / 4)
    for number, loop in enumerate(hoops.loops):
        path = _closed_hoop(moved(loop, centre), wrap, 0 if number else tail)
        drawing.bar(INNER_HOOP if number else HOOP, hoops.d_h, *path)
    for tie in hoops.ties:
        start, end = moved(tie, centre)
        drawing.bar(INNER_HOOP, hoops.d_h, *_cross_tie(start, end, wrap, tail))


def name_hoops(column: HoopedSection) -> str:
    return f"{column.hoops.name}: {column.d_h:.3g} mm at {column.s_h:.4g}"


def hooped_section(column: HoopedSection, name: bool = True) -> Drawing:
    """The whole section, with its sizes and bars. Its hoops are named above it, if asked."""
    drawing = concrete(column)
    add_hoops(drawing, column.hoops)
    add_bars(drawing, column)
    if name:
        drawing.label((0, column.depth / 2 + 10 * drawing.tick), name_hoops(column), "top center")
    return drawing


def add_section(drawing: Drawing, hoops: Hoops, centre: Point = (0, 0), sides: int = 16) -> None:
    """The concrete, hoops and bars, without any words. A bar is drawn with so many `sides`."""
    (x, y), (b, h) = centre, hoops.sides
    if isinstance(hoops, CircularHoops):
        drawing.circle(CONCRETE, centre, b, 48)
    else:
        drawing.rectangle(CONCRETE, x - b / 2, y - h / 2, x + b / 2, y + h / 2)
    add_hoops(drawing, hoops, centre)
    for at in moved(hoops.bars, centre):
        drawing.circle(BAR, at, hoops.d_b, sides)


def add_base(drawing: Drawing, h: float, top: float) -> None:
    """The foot of a column from the side, with its left face at x = 0."""
    drawing.rectangle(CONCRETE, 0, 0, h, top)
    drawing.rectangle(CONCRETE, -0.2 * h, -0.12 * h, 1.2 * h, 0)


def add_cage(drawing: Drawing, hoops: Hoops, s_h: float, top: float) -> list[float]:
    """The hoops and the outer bars of that foot. Returns the levels of the hoops."""
    h, levels = hoops.sides[1], stations(0, top, s_h)[:MOST_SETS]
    for y in levels:
        drawing.bar(HOOP, hoops.d_h, (hoops.cover, y), (h - hoops.cover, y))
    for x in hoops.bar_inset, h - hoops.bar_inset:
        drawing.bar(BAR, hoops.d_b, (x, -0.1 * h), (x, top))
    return levels


def moved(points: Sequence[Point], by: Point) -> list[Point]:
    return [(x + by[0], y + by[1]) for x, y in points]


def _closed_hoop(bars: list[Point], wrap: float, tail: float) -> list[Point]:
    """Round the outside of the bars. With a `tail`, both ends hook round the first bar."""
    path = []
    for index, bar in enumerate(bars):
        arriving = _bearing(bars[index - 1], bar)
        turn = (_bearing(bar, bars[(index + 1) % len(bars)]) - arriving) % 360
        path += arc(bar, wrap, arriving - 90, arriving - 90 + turn, 4)
    if not tail:
        return [*path, path[0]]
    leaving, arriving = _bearing(bars[0], bars[1]) - 90, _bearing(bars[-1], bars[0]) - 90
    first, last = _hook(bars[0], wrap, leaving, -1, tail), _hook(bars[0], wrap, arriving, 1, tail)
    return [*reversed(first), *path[5:], *last]


def _cross_tie(start: Point, end: Point, wrap: float, tail: float) -> list[Point]:
    side = _bearing(start, end) - 90
    return [*reversed(_hook(start, wrap, side, -1, tail)), *_hook(end, wrap, side, 1, tail)]


def _hook(bar: Point, wrap: float, start: float, sense: int, tail: float) -> list[Point]:
    """135° round a bar, anticlockwise if `sense` is 1, and then straight on."""
    bend = arc(bar, wrap, start, start + 135 * sense, 5)
    onward = math.radians(start + 225 * sense)
    return [*bend, *moved(bend[-1:], (tail * math.cos(onward), tail * math.sin(onward)))]


def _bearing(start: Point, end: Point) -> float:
    return math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))
