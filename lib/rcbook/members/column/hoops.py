"""The layouts of a column's hoops: which bars they hold, their legs, and their steel."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import TypeAlias

from rcbook.figures.drawing import Point
from rcbook.members.column.bars import equal_bars
from rcbook.members.column.legs import Face, Legs, most_legs

LAYOUTS = {
    "overlapping": "Overlapping hoops",
    "octagon": "Octagon or diamond",
    "cross_ties": "Ties at every bar",
    "alternate_ties": "Ties at alternate bars",
    "single": "One hoop",
}
_WIDEST_CORNER = 135


@dataclass(frozen=True, kw_only=True)
class _Hoops:
    d_b: float
    d_h: float
    cover: float
    """To the outside of the hoops."""

    @property
    def A_b(self) -> float:
        return math.pi / 4 * self.d_b**2

    @property
    def A_h(self) -> float:
        return math.pi / 4 * self.d_h**2

    @property
    def core_inset(self) -> float:
        """From a face to the centre line of the outer hoop."""
        return self.cover + self.d_h / 2

    @property
    def bar_inset(self) -> float:
        return self.cover + self.d_h + self.d_b / 2


@dataclass(frozen=True, kw_only=True)
class CircularHoops(_Hoops):
    diameter: float
    bar_count: int
    spiral: bool

    @property
    def name(self) -> str:
        return "Spiral" if self.spiral else "Circular hoops"

    @property
    def sides(self) -> tuple[float, float]:
        return self.diameter, self.diameter

    @property
    def A_g(self) -> float:
        return math.pi / 4 * self.diameter**2

    @property
    def A_c(self) -> float:
        return math.pi / 4 * (self.diameter - 2 * self.cover) ** 2

    @property
    def bars(self) -> list[Point]:
        radius = self.diameter / 2 - self.bar_inset
        turns = (2 * math.pi * index / self.bar_count for index in range(self.bar_count))
        return [(radius * math.sin(turn), radius * math.cos(turn)) for turn in turns]

    @property
    def pitch(self) -> float:
        """Between the centres of bars, round their circle."""
        return math.pi * (self.diameter - 2 * self.bar_inset) / self.bar_count

    @property
    def tied_gap(self) -> float:
        return self.pitch

    @property
    def length(self) -> float:
        """Of one turn, along its centre line."""
        return math.pi * (self.diameter - 2 * self.core_inset)

    @property
    def thickness(self) -> float:
        return self.d_h


@dataclass(frozen=True, kw_only=True)
class RectangularHoops(_Hoops):
    """b runs along x and h along y. A bar that no inner hoop reaches gets a cross tie."""

    b: float
    h: float
    bars_b: int
    bars_h: int
    layout: str

    @property
    def name(self) -> str:
        if self.layout != "octagon":
            return LAYOUTS[self.layout]
        inner = {4: "diamond", 6: "hexagon", 8: "octagon"}[len(self.loops[1])]
        return f"Hoop and {inner}"

    @property
    def is_possible(self) -> bool:
        return self.layout != "octagon" or min(self.bars_b, self.bars_h) > 2

    @property
    def sides(self) -> tuple[float, float]:
        return self.b, self.h

    @property
    def A_g(self) -> float:
        return self.b * self.h

    @property
    def A_c(self) -> float:
        return (self.b - 2 * self.cover) * (self.h - 2 * self.cover)

    @property
    def bar_count(self) -> int:
        return 2 * (self.bars_b + self.bars_h) - 4

    @cached_property
    def bars(self) -> list[Point]:
        xs, ys = self._lines
        return [(x, y) for y in ys for x in (xs if y in (ys[0], ys[-1]) else (xs[0], xs[-1]))]

    @cached_property
    def faces(self) -> dict[str, Face]:
        """By the name of the side that is the face's width."""
        across, along = (line[1] - line[0] for line in self._lines)
        return {
            "b": self._face(self.b, self.bars_b, across, along),
            "h": self._face(self.h, self.bars_h, along, across),
        }

    def A_legs(self, side: str = "b") -> float:
        """Of the legs of one set that are spread across a side. Those across b carry the shear."""
        return self.faces[side].legs * self.A_h

    @property
    def pitch(self) -> float:
        return max(line[1] - line[0] for line in self._lines)

    @property
    def gaps(self) -> list[float]:
        """Between the centres of tied bars, all the way round."""
        return 2 * [gap for face in self.faces.values() for gap in face.gaps]

    @property
    def tied_gap(self) -> float:
        return max(self.gaps)

    @cached_property
    def loops(self) -> list[list[Point]]:
        """The bars at the corners of each closed hoop, anticlockwise. The outer hoop is first."""
        xs, ys = self._lines
        loops = [_box(xs[0], xs[-1], ys[0], ys[-1])]
        loops += [_box(xs[i], xs[i + 1], ys[0], ys[-1]) for i in self._paired(self.bars_b)]
        loops += [_box(xs[0], xs[-1], ys[i], ys[i + 1]) for i in self._paired(self.bars_h)]
        if self.layout == "octagon":
            places = (1, 0), (-2, 0), (-1, 1), (-1, -2), (-2, -1), (1, -1), (0, -2), (0, 1)
            loops.append(list(dict.fromkeys((xs[i], ys[j]) for i, j in places)))
        return loops

    @cached_property
    def ties(self) -> list[tuple[Point, Point]]:
        """The two bars that each cross tie joins."""
        xs, ys = self._lines
        upright = [((xs[i], ys[0]), (xs[i], ys[-1])) for i in self._cross_tied(self.bars_b)]
        return upright + [((xs[0], ys[i]), (xs[-1], ys[i])) for i in self._cross_tied(self.bars_h)]

    @cached_property
    def length(self) -> float:
        """Of the bar in one set, along its centre line and without hooks."""
        wrap = self.d_b + self.d_h
        sides = (side for loop in self.loops for side in pairwise([*loop, loop[0]]))
        straight = sum(math.dist(*ends) for ends in (*sides, *self.ties))
        return straight + wrap * (math.pi * len(self.loops) + len(self.ties))

    @property
    def thickness(self) -> float:
        """Of one set. Pieces that cross lie one on another."""
        ways = (self._paired(n) or self._cross_tied(n) for n in (self.bars_b, self.bars_h))
        return self.d_h * (1 + (self.layout == "octagon") + sum(map(bool, ways)))

    @cached_property
    def _lines(self) -> tuple[list[float], list[float]]:
        xs, ys = (
            [(side - 2 * self.bar_inset) * (index / (count - 1) - 0.5) for index in range(count)]
            for side, count in ((self.b, self.bars_b), (self.h, self.bars_h))
        )
        return xs, ys

    def _paired(self, count: int) -> list[int]:
        """The first of each two neighbours that an inner hoop encloses, from the corners in."""
        if self.layout != "overlapping":
            return []
        pairs = (count - 2) // 2
        lower = [1 + 2 * n for n in range((pairs + 1) // 2)]
        return lower + [count - 3 - 2 * n for n in range(pairs // 2)]

    def _cross_tied(self, count: int) -> list[int]:
        inner, paired = range(1, count - 1), self._paired(count)
        return {
            "overlapping": [i for i in inner if i not in paired and i - 1 not in paired],
            "octagon": list(inner[1:-1]),
            "cross_ties": list(inner),
            "alternate_ties": list(inner[1::2]),
            "single": [],
        }[self.layout]

    def _face(self, side: float, count: int, pitch: float, other_pitch: float) -> Face:
        paired = self._paired(count)
        square = {0, count - 1, *self._cross_tied(count), *paired, *(i + 1 for i in paired)}
        holds, legs = [float(index in square) for index in range(count)], float(len(square))
        if self.layout == "octagon":
            slope = math.atan2(other_pitch, pitch)
            legs += 2 * math.sin(slope)
            meeting = 2 if count == 3 else 1
            if round(180 - meeting * math.degrees(slope)) <= _WIDEST_CORNER:
                holds[1] = holds[-2] = meeting * math.sin(slope)
        return Face(side, pitch, tuple(holds), legs)


@dataclass(frozen=True, kw_only=True)
class OneWayHoops(RectangularHoops):
    """An outer hoop of which only the legs along h are known. A sloping leg is a part of one."""

    n_legs: float

    @cached_property
    def legs(self) -> Legs:
        whole = math.floor(self.n_legs)
        # An octagon or a diamond adds 1.41 legs, and holds as many bars as two would.
        whole += self.n_legs - whole >= 0.4 and whole + 1 == max(self.bars_b, 4)
        return Legs(equal_bars(whole, self.d_h, "R"), self.bars_b, self.b - 2 * self.bar_inset)

    @cached_property
    def faces(self) -> dict[str, Face]:
        face = self.legs.face
        legs = min(self.n_legs, most_legs(self.bars_b))
        share = min(1 - (face.legs - legs) / 2, 1)
        holds = (1.0, *(share * hold for hold in face.holds[1:-1]), 1.0)
        return {"b": Face(self.b, face.pitch, holds, legs)}

    @property
    def thickness(self) -> float:
        """Intermediate bars in the sides are taken to have legs too."""
        return self.d_h * (1 + (self.faces["b"].legs > 2) + (self.bars_h > 2))


Hoops: TypeAlias = CircularHoops | RectangularHoops


def _box(x0: float, x1: float, y0: float, y1: float) -> list[Point]:
    return [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]
