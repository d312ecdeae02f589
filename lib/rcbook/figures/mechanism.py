"""Pens for sketches of how a member works."""

import math

from rcbook.figures.drawing import FORCE, Drawing, Pen, Point, arc
from rcbook.figures.style import INK

CRACK = Pen(INK, 1.2)
PLASTIC_HINGE = Pen("#b07d1a", 1.2, "#ffc44d")


def moment(drawing: Drawing, centre: Point, radius: float, start: float, end: float) -> None:
    """A curved arrow between two angles in degrees. Its head is at `end`."""
    path = arc(centre, radius, start, end, 12)
    drawing.line(FORCE._replace(fill=""), *path[:-1])
    drawing.arrow(path[-2], path[-1])


def crack(drawing: Drawing, start: Point, end: Point) -> None:
    (x, y), length = start, math.dist(start, end)
    if not length:
        return
    along, steps = ((end[0] - x) / length, (end[1] - y) / length), 9
    path = []
    for step in range(steps + 1):
        on, off = length * step / steps, 0.02 * length * (-1) ** step * (0 < step < steps)
        path.append((x + on * along[0] - off * along[1], y + on * along[1] + off * along[0]))
    drawing.line(CRACK, *path)


def hinge(drawing: Drawing, at: Point) -> None:
    drawing.circle(PLASTIC_HINGE, at, 1.8 * drawing.tick, 10)
