"""Places the vertical bars of a wall: a group at each end, and a mesh in webs and flanges."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import product
from typing import Literal, NamedTuple

from rcbook.core.bars import BarSet
from rcbook.members.column.legs import Legs
from rcbook.members.wall.shape import SENSES, WallShape


class WallBar(NamedTuple):
    """One bar, or a listed layer of them."""

    depth: float
    offset: float
    area: float
    diameter: float
    f_y: float
    place: Literal["end", "web", "flange", "listed"]
    reach: float = 0.0
    """For a bar in a flange, its distance from the face of the nearest web."""


@dataclass(frozen=True)
class EndGroup:
    """The bars at one end of one web: in pairs, or round a barbell's boundary element."""

    bars: BarSet
    rows: int
    """Along the wall."""
    across: int
    """Bars in the outermost row."""
    inset: float
    pitch: float
    width: float

    @property
    def last_row(self) -> float:
        return self.inset + (self.rows - 1) * self.pitch

    @property
    def length(self) -> float:
        return self.last_row + self.inset

    @property
    def cross_pitch(self) -> float:
        return (self.width - 2 * self.inset) / (self.across - 1)

    @property
    def ratio(self) -> float:
        """Of steel, in the concrete that the group takes up."""
        return self.bars.area / (self.width * max(self.length, self.rows * self.pitch))

    def places(self) -> Iterator[tuple[float, float]]:
        """Distance from the end and offset from the web's centre line, the outermost first."""
        for row in range(self.rows):
            full = row in (0, self.rows - 1)
            for column in range(self.across) if full else (0, self.across - 1):
                offset = self.inset + column * self.cross_pitch - self.width / 2
                yield self.inset + row * self.pitch, offset


@dataclass(frozen=True)
class RegularLayout:
    """`web_bars` is one row of the mesh, a bar to each curtain, at no more than s_v.

    End bars are an even number, and at least four in a barbell. `cover` is to the outside of
    the hoops, which are `d_hoop` thick.
    """

    shape: WallShape
    end_bars: tuple[BarSet, BarSet]
    end_spacing: float
    web_bars: BarSet
    s_v: float
    cover: float
    d_hoop: float
    across: int = 2
    """Bars in the first and the last row of an end group. A barbell finds its own."""

    def group(self, end: int) -> EndGroup:
        bars, shape = self.end_bars[end], self.shape
        inset, pairs = self.cover + self.d_hoop + bars.largest / 2, bars.count // 2
        if shape.kind != "barbell":
            across = max(min(self.across, pairs), 2)
            return EndGroup(bars, pairs - across + 2, across, inset, self.end_spacing, shape.b_w)
        length, width = shape.t_f - 2 * inset, shape.b_f - 2 * inset
        gaps = min(range(1, pairs), key=lambda n: max(width / n, length / (pairs - n)))
        rows = pairs - gaps + 1
        return EndGroup(bars, rows, gaps + 1, inset, length / (rows - 1), shape.b_f)

    @property
    def web_rows(self) -> list[float]:
        """Depths of the mesh, evenly spread between the two end groups."""
        first, last = self.group(0).last_row, self.shape.l_w - self.group(1).last_row
        return _between(first, last, self.s_v)[:-1]

    @property
    def web_pitch(self) -> float:
        """The spacing of the mesh as placed."""
        clear = self.shape.l_w - self.group(0).last_row - self.group(1).last_row
        return clear / (len(self.web_rows) + 1)

    def horizontal(self, bars: BarSet) -> Legs:
        """One layer of horizontal bars in one web. Each needs a curtain to lie against."""
        return Legs(bars, self.web_bars.count, self.shape.b_w - 2 * self._mesh_inset)

    def place(self, f_y: float) -> tuple[WallBar, ...]:
        shape, placed = self.shape, []
        for web in shape.web_offsets:
            for end in SENSES:
                group = self.group(end)
                for (along, offset), bar in zip(group.places(), group.bars.each, strict=True):
                    depth = shape.l_w - along if end else along
                    placed.append(WallBar(depth, web + offset, bar.area, bar.diameter, f_y, "end"))
            for depth, (offset, area, d_b) in product(self.web_rows, self._curtains(shape.b_w)):
                placed.append(WallBar(depth, web + offset, area, d_b, f_y, "web"))
        return (*placed, *self._flange_bars(f_y))

    def _curtains(self, thickness: float) -> Iterator[tuple[float, float, float]]:
        half = max(thickness / 2 - self._mesh_inset, 0) * (self.web_bars.count > 1)
        for side, bar in zip((-1, 1), self.web_bars.each, strict=False):
            yield side * half, bar.area, bar.diameter

    @property
    def _mesh_inset(self) -> float:
        return self.cover + self.d_hoop + self.web_bars.largest / 2

    def _flange_bars(self, f_y: float) -> Iterator[WallBar]:
        shape, face, inset = self.shape, self.shape.b_w / 2, self._mesh_inset
        if not shape.has_flange or shape.outstand <= inset:
            return
        if shape.kind == "U":
            half = shape.outstand
            offsets = _between(-half - inset, half + inset, self.s_v)[:-1]
            places = [(offset, max(half - abs(offset), 0)) for offset in offsets]
        else:
            reaches = _between(-inset, shape.outstand - inset, self.s_v)
            sides = (1,) if shape.one_sided else (-1, 1)
            places = [(side * (face + reach), max(reach, 0)) for side in sides for reach in reaches]
        for end in filter(shape.enlarged, SENSES):
            middle = shape.l_w - shape.t_f / 2 if end else shape.t_f / 2
            for offset, reach in places:
                for along, area, diameter in self._curtains(shape.t_f):
                    yield WallBar(middle + along, offset, area, diameter, f_y, "flange", reach)


def listed_bars(
    shape: WallShape, layers: Iterable[tuple[float, ...]], f_y: float
) -> tuple[WallBar, ...]:
    """From rows of depth, area and optionally f_y. A layer is shared equally between the webs."""
    return tuple(
        WallBar(depth, web, share, math.sqrt(4 * share / math.pi), own[0] if own else f_y, "listed")
        for depth, area, *own in layers
        for share in (area / shape.webs,)
        for web in shape.web_offsets
    )


def _between(first: float, last: float, widest: float) -> list[float]:
    """Even steps of at most `widest`, from after `first` up to and with `last`."""
    gaps = max(math.ceil((last - first) / widest - 1e-9), 1)
    return [first + (last - first) * step / gaps for step in range(1, gaps + 1)]
