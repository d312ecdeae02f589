"""A column's hoops and ties in plan, to scale."""

import math
from collections.abc import Sequence

from rcbook.codes.nzs3101_1982.columns.confinement import hook_extension
from rcbook.figures.drawing import HOOP, Drawing, Pen, Point, arc
from rcbook.figures.style import BLUE
from rcbook.members.column.hooped import HoopedColumn
from rcbook.members.column.hoops import CircularHoops, Hoops

INNER_HOOP = Pen(BLUE, 0.4, "#5b9bd0")


def add_hoops(drawing: Drawing, hoops: Hoops, centre: Point = (0, 0)) -> None:
    """One set. Draw the concrete before it and the bars after."""
    if isinstance(hoops, CircularHoops):
        ring = arc(centre, hoops.diameter / 2 - hoops.core_inset, 0, 360, 48)
        drawing.bar(HOOP, hoops.d_h, *ring)
        return
    wrap = (hoops.d_b + hoops.d_h) / 2
    tail = min(float(hook_extension(hoops.d_h)), min(hoops.sides) / 4)
    for number, loop in enumerate(hoops.loops):
        path = _closed_hoop(moved(loop, centre), wrap, 0 if number else tail)
        drawing.bar(INNER_HOOP if number else HOOP, hoops.d_h, *path)
    for tie in hoops.ties:
        start, end = moved(tie, centre)
        drawing.bar(INNER_HOOP, hoops.d_h, *_cross_tie(start, end, wrap, tail))


def name_hoops(column: HoopedColumn) -> str:
    return f"{column.hoops.name}: {column.d_h:.3g} mm at {column.s_h:.4g}"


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
