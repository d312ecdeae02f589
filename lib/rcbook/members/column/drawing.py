"""A column's cross-section to scale, with its bars and hoops, centred on the origin."""

import math
from collections.abc import Sequence

from rcbook.figures.drawing import BAR, CONCRETE, HOOP, Drawing, Pen, Point, arc
from rcbook.figures.style import BLUE
from rcbook.members.column.hoops import CircularHoops, Hoops
from rcbook.members.column.section import ColumnSection, HoopedSection, is_circular


def outline(column: ColumnSection) -> list[Point]:
    """The corners of the concrete, anticlockwise."""
    x, y = column.width / 2, column.depth / 2
    if is_circular(column):
        return arc((0, 0), x, 0, 360, 72)[:-1]
    return [(-x, -y), (x, -y), (x, y), (-x, y)]


def concrete(column: ColumnSection) -> Drawing:
    """A drawing of the concrete with its sizes, below and to the left. Add the bars last."""
    drawing = Drawing(1.3 * max(column.width, column.depth))
    drawing.polygon(CONCRETE, *outline(column))
    x, y, gap = column.width / 2, column.depth / 2, 4 * drawing.tick
    across = f"{'diameter' if is_circular(column) else 'b'} {column.width:g}"
    drawing.dimension((-x, -y - gap), (x, -y - gap), across, "bottom center")
    if not is_circular(column):
        drawing.dimension((-x - gap, -y), (-x - gap, y), f"h {column.h:g}", "middle left")
    return drawing


def bar_places(column: ColumnSection) -> Sequence[Point]:
    return [(bar.x, bar.y) for bar in column.section().bars]


def add_bars(drawing: Drawing, column: ColumnSection) -> None:
    """The bars, with a line above the section that names them."""
    for at in bar_places(column):
        drawing.circle(BAR, at, column.d_b)
    name_bars(drawing, column)


def name_bars(drawing: Drawing, column: ColumnSection) -> None:
    share = 100 * column.A_st / column.A_g
    text = f"{column.n_bars} bars of {column.d_b:.4g} mm, rho_t {share:.2f}%"
    drawing.label((0, column.depth / 2 + 2 * drawing.tick), text, "top center")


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


def hooped_section(column: HoopedSection) -> Drawing:
    """The whole section, with its sizes and with its bars and hoops named."""
    plain = column.without_hoops()
    drawing = concrete(plain)
    add_hoops(drawing, column.hoops)
    add_bars(drawing, plain)
    drawing.label((0, plain.depth / 2 + 10 * drawing.tick), name_hoops(column), "top center")
    return drawing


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
