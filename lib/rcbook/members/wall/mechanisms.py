"""Sketches of how a wall yields and fails, swaying to the right.

Sizes are to scale and movements are enlarged. The caller words what it has calculated.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from rcbook.core.sheet import Sheet
from rcbook.core.units import KN
from rcbook.figures.drawing import BEYOND, CONCRETE, HINGE, STRUT, Drawing, Pen, Point, spread
from rcbook.figures.exhibit import Figure, exhibit, has
from rcbook.figures.mechanism import CRACK, crack, moment
from rcbook.figures.style import BLUE, GREEN, INK, ORANGE, RED, SOFT, WARN

GROUND = Pen("#7d8b98", 1.3, "#d5dbe0")
CRUSHED = Pen(RED, 1.0, "rgba(179,38,30,0.35)")
RESISTANCE = Pen(BLUE, 2.0, BLUE)
_BARS, _IDLE, _PULLED = Pen(INK, 1.4), Pen("#e3b78c", 0.8), Pen(ORANGE, 1.8)
_OPEN = Pen(INK, 0.8, "#fff")
_HEIGHT = 360


@dataclass(frozen=True)
class Bent:
    """A wall that turns by `turn` radians over the height `h_p`, about its fibre at `pivot`."""

    pivot: float
    h_p: float
    turn: float

    def at(self, x: float, z: float) -> Point:
        radius, above = self.h_p / self.turn, max(z - self.h_p, 0)
        angle, arm = min(z, self.h_p) / radius, self.pivot + radius - x
        return (
            self.pivot + radius - arm * math.cos(angle) + above * math.sin(angle),
            arm * math.sin(angle) + above * math.cos(angle),
        )

    def block(self, left: float, right: float, top: float) -> list[Point]:
        levels = [*spread(0, min(self.h_p, top), 7), top]
        return [*(self.at(left, z) for z in levels), *(self.at(right, z) for z in levels[::-1])]


def ground(drawing: Drawing, left: float, right: float) -> None:
    tick = drawing.tick
    drawing.rectangle(GROUND, left - 4 * tick, -3 * tick, right + 4 * tick, 0)


def rubble(drawing: Drawing, centre: Point, width: float, height: float) -> None:
    """A ragged patch of crushed concrete or masonry."""
    corners = []
    for step in range(18):
        reach, angle = (0.5, 0.38, 0.46, 0.33)[step % 4], step * math.pi / 9
        x, y = width * math.cos(angle), height * math.sin(angle)
        corners.append((centre[0] + reach * x, centre[1] + reach * y))
    drawing.polygon(CRUSHED, *corners)


def hinge(l_w: float, h_w: float, h_p: float, c: float, text: str, body: Pen = CONCRETE) -> Figure:
    """`text` names the moment that it carries."""
    top, c = min(1.25 * h_p, h_w), min(c, l_w)
    drawing, bent = Drawing(1.5 * max(l_w, top)), Bent(l_w - c, h_p, 0.09 * min(h_p / l_w, 1))
    tick, axis = drawing.tick, l_w - c
    ground(drawing, 0, l_w)
    drawing.polygon(body, *bent.block(0, l_w, top))
    drawing.polygon(HINGE, *bent.block(0, l_w, h_p))
    drawing.polygon(STRUT, *bent.block(axis, l_w, h_p))
    for z in spread(0.08 * h_p, 0.95 * h_p, 6):
        # A flexural crack turns towards the toe, and so the cracks fan out from it.
        knee = bent.at(0.3 * axis, 0.94 * z)
        drawing.polygon(_OPEN, bent.at(0, z + 0.35 * tick), bent.at(0, z - 0.35 * tick), knee)
        crack(drawing, knee, bent.at(axis, 0.3 * z))
    rubble(drawing, (l_w - c / 4, 0.07 * h_p), c / 2, 0.14 * h_p)
    centre = bent.at(l_w / 2, top)
    moment(drawing, centre, 9 * tick, 160, 20)
    drawing.label((centre[0], centre[1] + 10 * tick), text, "top center", RED)
    drawing.arrow((0.25 * axis, -3 * tick), (0.25 * axis, -11 * tick), RESISTANCE)
    drawing.arrow((l_w - c / 2, -11 * tick), (l_w - c / 2, -3 * tick), RESISTANCE)
    drawing.label((0.25 * axis - tick, -8 * tick), "The bars yield ", "middle left", BLUE)
    pressed = f" Compression,\n c {c:.0f} mm"
    drawing.label((l_w - c / 2 + tick, -8 * tick), pressed, "middle right", GREEN)
    drawing.dimension((-5 * tick, 0), (-5 * tick, h_p), f"Hinge \n{h_p:.0f} mm", "middle left")
    drawing.label((l_w + 2 * tick, 0.07 * h_p), " The toe\n may crush", "top right", RED)
    return drawing.figure(_HEIGHT + 40)


def _pushed(l_w: float, top: float, text: str, body: Pen) -> Drawing:
    """The foot of a wall, with a shear on its cut."""
    drawing = Drawing(1.3 * max(l_w, top))
    tick = drawing.tick
    ground(drawing, 0, l_w)
    drawing.rectangle(body, 0, 0, l_w, top)
    drawing.arrow((l_w / 2 - 10 * tick, top + 3 * tick), (l_w / 2 + 10 * tick, top + 3 * tick))
    drawing.label((l_w / 2, top + 5 * tick), text, "top center", RED)
    return drawing


@exhibit(when=has("v_i"))
def web_crushing(sheet: Sheet[Any, Any]) -> Figure:
    """Diagonal struts in the hinge, in the worst case. They crush first where they crowd
    together at the toe."""
    (check,) = (each for each in sheet.checks if each.name == "Web crushing")
    (step,) = (each for each in sheet.steps if each.name == "v_i")
    l_w, shear = step.arguments["l_w"], f"V_wall {step.arguments['V_wall'] / KN:.0f} kN"
    top = min(l_w, sheet.inputs.h_w)
    drawing = _pushed(l_w, top, shear, CONCRETE)
    stresses = f"at {check.capacity:.2f} MPa of shear.\nThis web has {check.demand:.2f} MPa."
    # The struts crowd together at the toe, where their stress is greatest.
    starts = [(0, 0.35 * top), (0, 0.65 * top), (0, top), (0.3 * l_w, top), (0.62 * l_w, top)]
    ends = [
        (l_w * x, top * z) for x, z in zip(spread(0.62, 0.9, 5), spread(0.02, 0.24, 5), strict=True)
    ]
    for first in 0, 2:
        drawing.polygon(STRUT, starts[first], starts[first + 1], ends[first + 1], ends[first])
    for (x, z), (x_end, z_end) in zip(starts, ends, strict=True):
        drawing.line(BEYOND, (l_w - x, z), (l_w - x_end, z_end))
        crack(drawing, (x, z), (x_end, z_end))
    rubble(drawing, (0.72 * l_w, 0.17 * top), 0.34 * l_w, 0.3 * top)
    beside = l_w + 2 * drawing.tick
    drawing.label((beside, 0.2 * top), f"The struts crush\n{stresses}", "middle right", RED)
    drawing.label((beside, 0.8 * top), "Dotted: cracks from\nthe last swing", "middle right", SOFT)
    return drawing.figure(_HEIGHT, left=20, right=150)


def diagonal_tension(
    l_w: float, h_w: float, s: float, shear: str, bars: str, body: Pen = CONCRETE
) -> Figure:
    """A crack at 45°, which in a squat wall runs out at the top."""
    top = min(l_w, h_w)
    drawing, rise = _pushed(l_w, top, shear, body), min(0.8 * l_w, top)
    tick, toe = drawing.tick, 0.9 * l_w
    levels = [s * (n + 0.5) for n in range(math.ceil(top / s - 0.5))]
    for z in levels:
        drawing.line(_IDLE, (tick, z), (l_w - tick, z))
    for z in (crossing := [z for z in levels if z < rise]):
        drawing.line(_PULLED, (max(toe - z - 5 * tick, tick), z), (min(toe - z + 5 * tick, l_w), z))
    crack(drawing, (toe, 0), (toe - rise, rise))
    text = f"Sets across the crack: {len(crossing)}\n{bars}"
    drawing.label((l_w + 2 * tick, rise / 2), text, "middle right", ORANGE)
    return drawing.figure(_HEIGHT, left=20, right=170)


def sliding(
    l_w: float, bars: Iterable[float], shear: str, load: str, steel: str, body: Pen = CONCRETE
) -> Figure:
    """`bars` are the places along the wall of those that clamp the joint."""
    drawing = Drawing(l_w)
    tick, top = drawing.tick, 0.3 * l_w
    slip, gap = 3 * tick, 0.8 * tick
    drawing.rectangle(body, 0, -0.5 * top, l_w, 0)
    drawing.rectangle(body, slip, gap, l_w + slip, top)
    for x in bars:
        kink = (x, -0.5 * top), (x, -2 * gap), (x + slip, 3 * gap), (x + slip, top)
        drawing.line(_BARS._replace(width=0.9), *kink)
    drawing.line(CRACK, *((x, gap * (n % 2)) for n, x in enumerate(spread(0, l_w + slip, 61))))
    drawing.arrow((0.1 * l_w, top + 3 * tick), (0.35 * l_w, top + 3 * tick))
    drawing.label((0.22 * l_w, top + 5 * tick), shear, "top center", RED)
    drawing.arrow((0.55 * l_w, top + 10 * tick), (0.55 * l_w, top + tick))
    drawing.label((0.55 * l_w + tick, top + 6 * tick), f" {load}", "middle right", RED)
    drawing.arrow((l_w + 16 * tick, gap), (l_w + 4 * tick, gap), RESISTANCE)
    drawing.label((l_w + 10 * tick, 3 * tick), "Friction", "top center", BLUE)
    drawing.label((l_w / 2, -0.5 * top - tick), steel, "bottom center")
    return drawing.figure(300, left=20, right=30)


def _bowed(x: float, height: float, bow: float, z: float) -> Point:
    return x + bow * math.sin(math.pi * z / height), z


def _storey(drawing: Drawing, x: float, b: float, l_n: float, bow: float, body: Pen) -> None:
    """A wall seen end on, between two floors."""
    levels, tick = spread(0, l_n, 17), drawing.tick
    for low in -2 * tick, l_n:
        drawing.rectangle(GROUND, x - b / 2 - 8 * tick, low, x + b / 2 + 8 * tick, low + 2 * tick)
    left, right = ([_bowed(x + side * b / 2, l_n, bow, z) for z in levels] for side in (-1, 1))
    drawing.polygon(body, *left, *right[::-1])


def _storey_sizes(drawing: Drawing, b: float, l_n: float) -> None:
    left, below = -b / 2 - 6 * drawing.tick, -4 * drawing.tick
    drawing.dimension((left, 0), (left, l_n), f"l_n {l_n:g} mm", "middle left")
    drawing.dimension((-b / 2, below), (b / 2, below), f"b {b:g} mm", "bottom center")


def edge_buckling(b: float, l_n: float, rule: str, body: Pen = CONCRETE) -> Figure:
    """The end of a wall, stretched in one swing and compressed in the next."""
    drawing = Drawing(1.4 * l_n)
    tick, second = drawing.tick, b + 0.75 * l_n
    for x, bow, title in (
        (0, 0, "1. Pulled: cracks open"),
        (second, 0.08 * l_n, "2. Pushed: it bows"),
    ):
        _storey(drawing, x, b, l_n, bow, body)
        for z in spread(0.12 * l_n, 0.88 * l_n, 7):
            middle, half = _bowed(x, l_n, bow, z)[0], 0.45 * tick
            inner = 0 if bow else half
            corners = (-1, inner), (1, half), (1, -half), (-1, -inner)
            drawing.polygon(_OPEN, *((middle + side * b / 2, z + dz) for side, dz in corners))
        for side in -0.3, 0.3:
            drawing.line(_BARS, *(_bowed(x + side * b, l_n, bow, z) for z in spread(0, l_n, 17)))
        ends = (x, l_n + 10 * tick), (x, l_n + 2.5 * tick)
        drawing.arrow(*(ends if bow else ends[::-1]))
        drawing.label((x, l_n + 11 * tick), title, "top center")
    _storey_sizes(drawing, b, l_n)
    drawing.label((second + b / 2 + 0.08 * l_n + 2 * tick, l_n / 2), rule, "middle right", WARN)
    return drawing.figure(_HEIGHT, left=90, right=150)


@exhibit(when=has("P_cr"))
def gravity_buckling(sheet: Sheet[Any, Any]) -> Figure:
    """The wall seen end on, as a strut between two floors. The bow is a sketch."""
    (check,) = (each for each in sheet.checks if each.name == "Wall buckling")
    (step,) = (each for each in sheet.steps if each.name == "P_cr")
    b, l_n = sheet.inputs.wall_shape.thinnest, step.arguments["l_n"]
    drawing = Drawing(1.4 * l_n)
    tick, bow = drawing.tick, 0.07 * l_n
    drawing.rectangle(BEYOND, -b / 2, 0, b / 2, l_n)
    _storey(drawing, 0, b, l_n, bow, CONCRETE)
    drawing.arrow((0, l_n + 10 * tick), (0, l_n + 2.5 * tick))
    drawing.label((tick, l_n + 7 * tick), f" {check.demand:.0f} kN", "middle right", RED)
    strength = f"It buckles at\nP_cr {check.capacity:.0f} kN"
    drawing.label((b / 2 + bow + 2 * tick, l_n / 2), strength, "middle right", BLUE)
    _storey_sizes(drawing, b, l_n)
    return drawing.figure(320)
