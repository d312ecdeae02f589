"""Scale drawings in mm. Shapes of one pen share one trace, which keeps a redraw quick."""

import math
from collections.abc import Iterable, Sequence
from itertools import groupby, pairwise
from typing import Any, NamedTuple, TypeAlias

from rcbook.core.notation import prose_html
from rcbook.figures.exhibit import Figure
from rcbook.figures.style import BLUE, INK, ORANGE, RED, SOFT, page

Point: TypeAlias = tuple[float, float]


class Pen(NamedTuple):
    colour: str
    width: float = 1.0
    fill: str = ""
    dash: str = "solid"


CONCRETE = Pen("#7d8b98", 1.3, "#eef0f2")
BEYOND = Pen("#7d8b98", 1.0, dash="dot")
STRUT = Pen("#6f8f7a", 1.0, "rgba(96,150,115,0.28)", "dash")
HINGE = Pen("#d9a441", 1.0, "rgba(255,196,77,0.30)", "dot")
BAR = Pen(INK, 0.4, "#33424f")
OTHER_BAR = Pen(BLUE, 0.4, "#3f7cb3")
HOOP = Pen(ORANGE, 0.4, "#e07b1a")
FORCE = Pen(RED, 2.0, RED)
DIMENSION = Pen(SOFT, 0.8)
MASONRY = Pen("#a08a6e", 1.3, "#f3ece1")
MAIN_BAR, SHEAR_BAR = Pen(INK, 1.3), Pen(ORANGE, 1.1)
"""For a scale at which a bar is a line."""


class Drawing:
    """Pens are drawn in the order of their first use. `size` scales arrowheads and ticks."""

    def __init__(self, size: float) -> None:
        self.tick = size / 90
        self._paths: dict[Pen, list[Sequence[Point]]] = {}
        self._labels: list[tuple[Point, str, str, str]] = []
        self._dimensions: list[int] = []
        """The labels whose numbers are lengths, which a page in US units shows in inches."""

    def line(self, pen: Pen, *path: Point) -> None:
        self._paths.setdefault(pen, []).append(path)

    def polygon(self, pen: Pen, *corners: Point) -> None:
        self.line(pen, *corners, corners[0])

    def rectangle(self, pen: Pen, x0: float, y0: float, x1: float, y1: float) -> None:
        self.polygon(pen, (x0, y0), (x1, y0), (x1, y1), (x0, y1))

    def circle(self, pen: Pen, centre: Point, diameter: float, sides: int = 16) -> None:
        self.line(pen, *arc(centre, diameter / 2, 0, 360, sides))

    def dots(self, pen: Pen, centres: Iterable[Point], diameter: float) -> None:
        """Circles too small to show a shape, and so many that a path for each would be slow.

        Those on one level make one path. It has no outline, so the links between them do not show.
        """
        # Diamonds with the area of a hexagon and its outline.
        reach, unlined = 0.57 * diameter + self.tick / 25, pen._replace(width=0)
        for y, row in groupby(sorted(centres, key=lambda at: at[::-1]), lambda at: at[1]):
            steps = (-reach, 0), (0, reach), (reach, 0), (0, -reach), (-reach, 0)
            self.line(unlined, *[(x + dx, y + dy) for x, _ in row for dx, dy in steps])

    def bar(self, pen: Pen, diameter: float, *path: Point) -> None:
        """A bar along a path, as thick as it really is."""
        left: list[Point] = []
        right: list[Point] = []
        for (x0, y0), (x1, y1) in pairwise(path):
            if length := math.hypot(x1 - x0, y1 - y0):
                dx, dy = (y0 - y1) * diameter / 2 / length, (x1 - x0) * diameter / 2 / length
                left += [(x0 + dx, y0 + dy), (x1 + dx, y1 + dy)]
                right += [(x0 - dx, y0 - dy), (x1 - dx, y1 - dy)]
        if left:
            self.polygon(pen, *left, *reversed(right))

    def arrow(self, tail: Point, head: Point, pen: Pen = FORCE) -> None:
        angle = math.atan2(tail[1] - head[1], tail[0] - head[0])
        barbs = [_towards(head, angle + turn, 2 * self.tick) for turn in (-0.33, 0.33)]
        self.line(pen, tail, head)
        self.polygon(pen, head, *barbs)

    def label(self, at: Point, text: str, side: str = "middle center", colour: str = INK) -> None:
        """Text on a `side` of a point, such as "top left". Symbols are set; \\n breaks a line."""
        self._labels.append((at, prose_html(text).replace("\n", "<br>"), side, colour))

    def dimension(self, start: Point, end: Point, text: str, side: str) -> None:
        self.line(DIMENSION, start, end)
        for at in start, end:
            self.line(DIMENSION, *(_towards(at, math.pi / 4, k * self.tick) for k in (-1, 1)))
        lift = {"top": self.tick, "bottom": -self.tick}.get(side.split()[0], 0)
        middle = ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2 + lift)
        self._dimensions.append(len(self._labels))
        self.label(middle, f" {text} ", side, SOFT)

    def figure(
        self, height: int, left: int = 90, right: int = 90, top: int = 24, bottom: int = 24
    ) -> Figure:
        """The margins are the pixels kept free for labels that overhang the shapes."""
        reach = [point for paths in self._paths.values() for path in paths for point in path]
        xs, ys = zip(*reach, *(at for at, *_ in self._labels), strict=True)
        hidden = {"visible": False, "fixedrange": True}
        return {
            "data": [*(_trace(*each) for each in self._paths.items()), self._text()],
            "layout": {
                **page(height),
                "xaxis": {**hidden, "range": [min(xs) - self.tick, max(xs) + self.tick]},
                "yaxis": {
                    **hidden,
                    "range": [min(ys) - self.tick, max(ys) + self.tick],
                    "scaleanchor": "x",
                },
                "margin": {"l": left, "r": right, "t": top, "b": bottom, "autoexpand": False},
                "showlegend": False,
                "hovermode": False,
                "dragmode": False,
            },
        }

    def _text(self) -> dict[str, Any]:
        return {
            "type": "scatter",
            "mode": "text",
            "x": [round(at[0], 1) for at, *_ in self._labels],
            "y": [round(at[1], 1) for at, *_ in self._labels],
            "text": [text for _, text, _, _ in self._labels],
            "textposition": [side for _, _, side, _ in self._labels],
            "textfont": {"color": [colour for *_, colour in self._labels]},
            "cliponaxis": False,
            "meta": {"dimensions": self._dimensions},
        }


def arc(centre: Point, radius: float, start: float, end: float, sides: int = 6) -> list[Point]:
    """Points on a circle, between two angles in degrees."""
    angles = (start + (end - start) * step / sides for step in range(sides + 1))
    return [_towards(centre, math.radians(angle), radius) for angle in angles]


def spread(first: float, last: float, count: int) -> list[float]:
    """Evenly spaced positions, the ends included; a single one sits in the middle."""
    if count == 1:
        return [(first + last) / 2]
    return [first + (last - first) * index / (count - 1) for index in range(count)]


def _towards(start: Point, angle: float, distance: float) -> Point:
    return start[0] + distance * math.cos(angle), start[1] + distance * math.sin(angle)


def _trace(pen: Pen, paths: list[Sequence[Point]]) -> dict[str, Any]:
    x, y = (
        [value for path in paths for value in (*[round(float(p[i]), 1) for p in path], None)]
        for i in (0, 1)
    )
    line = {"color": pen.colour, "width": pen.width, "dash": pen.dash, "simplify": False}
    fill = {"fill": "toself", "fillcolor": pen.fill} if pen.fill else {}
    return {"type": "scatter", "mode": "lines", "x": x, "y": y, "line": line, **fill}
