"""Pens for sketches of how a member works."""

import math

from rcbook.figures.drawing import FORCE, Drawing, Pen, Point, arc, spread
from rcbook.figures.style import BLUE, INK, RED

CRACK = Pen(INK, 1.2)
PLASTIC_HINGE = Pen("#b07d1a", 1.2, "#ffc44d")
LIGHT_FORCE = FORCE._replace(width=1.2)
COMPRESSED = Pen(BLUE, 1.0, "rgba(23,86,140,0.22)")
STRETCHED = Pen(RED, 1.0, "rgba(179,38,30,0.18)")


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


def line_load(drawing: Drawing, start: float, end: float, y: float, count: int = 12) -> None:
    """A uniform load that presses down on the level y."""
    top = y + 4.5 * drawing.tick
    drawing.line(LIGHT_FORCE, (start, top), (end, top))
    for x in spread(start, end, count):
        drawing.arrow((x, top), (x, y + 0.3 * drawing.tick), LIGHT_FORCE)


def stress_diagram(drawing: Drawing, x: float, scale: float, low: Point, high: Point) -> None:
    """A straight line of stress between two (stress, level), with compression right of x."""
    (f_0, y_0), (f_1, y_1) = low, high
    pieces = [(low, high)]
    if f_0 * f_1 < 0:
        zero = 0.0, y_0 + (y_1 - y_0) * f_0 / (f_0 - f_1)
        pieces = [(low, zero), (zero, high)]
    for (a, y_a), (b, y_b) in pieces:
        corners = (x, y_a), (x + scale * a, y_a), (x + scale * b, y_b), (x, y_b)
        drawing.polygon(COMPRESSED if a + b >= 0 else STRETCHED, *corners)
    for f, y in low, high:
        text, colour = f" {round(f, 1) + 0:g} ".replace("-", "−"), RED if f < 0 else BLUE
        drawing.label((x + scale * f, y), text, f"middle {'left' if f < 0 else 'right'}", colour)
