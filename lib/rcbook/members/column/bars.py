"""The bars of a rectangular column: where they lie, whether they fit, and what legs they hold."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from rcbook import mechanics
from rcbook.core.bars import Bar, BarSet
from rcbook.core.errors import Problem
from rcbook.members.column.legs import Legs
from rcbook.members.layers import row_width


class Placed(NamedTuple):
    x: float
    y: float
    bar: Bar


def equal_bars(count: int, diameter: float, mark: str = "D") -> BarSet:
    bar = Bar(mark, diameter, diameter, math.pi / 4 * diameter**2)
    return BarSet(((count, bar),) if count else ())


@dataclass(frozen=True)
class ColumnBars:
    """Centred on the origin. b runs along x, and h, the depth in the plane of bending, along y."""

    b: float
    h: float
    face: BarSet
    """Across the width at +y, with the corners. The largest bars lie outermost."""
    side: BarSet
    """Down each side, between the corners."""
    edge: float
    """From the concrete face to the outside of the corner bars: the cover and the hoop."""
    far_face: BarSet | None = None
    """Across the width at −y, if they differ from `face`."""
    side_inset: float | None = None
    """From the concrete face to the first side bar, if the side bars are not evenly spaced."""

    @classmethod
    def even(
        cls, b: float, h: float, bars_b: int, bars_h: int, d_b: float, bar_inset: float,
        side_inset: float | None = None,
    ) -> "ColumnBars":  # fmt: skip
        """Equal bars, counted with the corners, whose centres are `bar_inset` from the faces."""
        face, side = equal_bars(bars_b, d_b), equal_bars(bars_h - 2, d_b)
        return cls(b, h, face, side, bar_inset - d_b / 2, side_inset=side_inset)

    @property
    def faces(self) -> tuple[BarSet, BarSet]:
        return self.face, self.far_face or self.face

    @cached_property
    def all(self) -> BarSet:
        return self.faces[0] + self.faces[1] + self.side + self.side

    @property
    def bars_b(self) -> int:
        """Across the width, in the face that has fewer."""
        return min(face.count for face in self.faces)

    @property
    def bars_h(self) -> int:
        return self.side.count + 2

    @property
    def inset(self) -> float:
        """From the concrete face to the centres of the corner bars of `face`."""
        return self.edge + self.face.largest / 2

    @cached_property
    def levels(self) -> list[float]:
        """The y of each row of bars, from `face` to the far face."""
        top, bottom = (self.h / 2 - self.edge - face.largest / 2 for face in self.faces)
        if self.side_inset is None or self.side.count < 2:
            return _spread(top, -bottom, self.bars_h)
        first = self.h / 2 - self.side_inset
        return [top, *_spread(first, -first, self.side.count), -bottom]

    @cached_property
    def placed(self) -> list[Placed]:
        """Row by row from `face`, and from left to right."""
        top, *between, bottom = self.levels
        sides = (
            Placed(sense * (self.b / 2 - self.edge - self.face.largest / 2), y, bar)
            for y, bar in zip(between, _largest_outermost(self.side), strict=True)
            for sense in (-1, 1)
        )
        return [*self._row(self.faces[0], top), *sides, *self._row(self.faces[1], bottom)]

    def section(self, concrete: mechanics.Concrete, steel: mechanics.Steel) -> mechanics.Section:
        region = mechanics.Region(mechanics.Shape.rectangle(self.b, self.h), concrete)
        bars = [mechanics.Bar(x, y, bar.area, steel) for x, y, bar in self.placed]
        return mechanics.Section([region], bars)

    def legs_along(self, legs: BarSet) -> Legs:
        """Legs in the plane of bending, which hold the bars of the two faces."""
        corner = min(face.largest for face in self.faces)
        return Legs(legs, self.bars_b, self.b - 2 * self.edge - corner)

    def legs_across(self, legs: BarSet) -> Legs:
        """Legs square to the plane of bending, which hold the corner bars and the side bars."""
        return Legs(legs, self.bars_h, self.levels[0] - self.levels[-1])

    def misfits(
        self, gap: float, face: str = "face_bars", side: str = "side_bars",
        far_face: str = "far_face_bars",
    ) -> Iterator[Problem]:  # fmt: skip
        """The rows that lack `gap` or a diameter between bars, under the names of their inputs."""
        corners = tuple(each.each[0] for each in self.faces)
        rows = [(face, self.face.each, "width"), (side, corners + self.side.each, "depth")]
        if self.far_face:
            rows.append((far_face, self.far_face.each, "width"))
        for name, bars, way in rows:
            needed, size = (
                row_width(bars, gap) + 2 * self.edge,
                self.b if way == "width" else self.h,
            )
            if needed > size + 1e-9:
                yield Problem(
                    name,
                    f"{len(bars)} bars in a row do not fit: with cover and gaps they need a "
                    f"column {way} of {needed:g} mm, not {size:g} mm",
                )

    def _row(self, bars: BarSet, y: float) -> list[Placed]:
        reach = self.b / 2 - self.edge - bars.largest / 2
        places = zip(_spread(-reach, reach, bars.count), _largest_outermost(bars), strict=True)
        return [Placed(x, y, bar) for x, bar in places]


def _spread(first: float, last: float, count: int) -> list[float]:
    middle, pitch = (first + last) / 2, (last - first) / (count - 1)
    return [middle + (index - (count - 1) / 2) * pitch for index in range(count)]


def _largest_outermost(bars: BarSet) -> tuple[Bar, ...]:
    return bars.each[::2] + bars.each[1::2][::-1]
