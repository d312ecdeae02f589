"""The hoops and ties at one end of a wall: the rows that they hold, and the core within them."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from rcbook.core.bars import BarSet
from rcbook.members.column.legs import Legs, set_thickness
from rcbook.members.wall.bars import EndGroup, RegularLayout
from rcbook.members.wall.shape import WallShape


class Hoops(NamedTuple):
    """One set: `legs` along the wall, and a `tie` across it at every `every`th row of bars."""

    legs: BarSet
    tie: BarSet
    every: int
    s_h: float
    f_yh: float

    @property
    def thickness(self) -> float:
        """Of one set, whose ties lie on its hoop."""
        return set_thickness(self.legs, _times(3, self.tie))


def _times(times: int, bars: BarSet) -> BarSet:
    return BarSet(tuple((times * count, bar) for count, bar in bars.groups))


@dataclass(frozen=True)
class HoopedEnd:
    """The hoops enclose the end bars, and as many rows of the web as the need takes in."""

    layout: RegularLayout
    hoops: Hoops
    sense: int
    c: float
    l_c: float
    """The length to be confined, or zero."""
    web_needs_ties: bool = False
    """Whether the hoops also take in every row of the web within the neutral axis depth c."""

    @cached_property
    def group(self) -> EndGroup:
        return self.layout.group(self.sense)

    @cached_property
    def rows(self) -> list[float]:
        """The distance from the end of each row of bars within the hoops."""
        group, layout = self.group, self.layout
        rows = [group.inset + row * group.pitch for row in range(group.rows)]
        for _ in range(len(layout.web_rows) + 1):
            following = rows[-1] + layout.web_pitch
            compressed = self.web_needs_ties and following < self.c
            if len(rows) > 1 and self._reach(rows[-1]) >= self.l_c and not compressed:
                break
            rows.append(following)
        return rows

    @property
    def tied_rows(self) -> list[float]:
        return sorted({*self.rows[:: self.hoops.every], self.rows[-1]})

    @cached_property
    def legs(self) -> Legs:
        """Those along the wall. They hold the outermost bars, and those of a flange at this end."""
        layout, shape, group = self.layout, self.layout.shape, self.group
        bars, width = group.across, group.width - 2 * group.inset
        if shape.has_flange and shape.enlarged(self.sense):
            offsets = {bar.offset for bar in layout.place(0) if bar.place == "flange"}
            bars, width = (
                bars + len(offsets) // shape.webs,
                shape.b_f / shape.webs - 2 * group.inset,
            )
        return Legs(self.hoops.legs, bars, width)

    @cached_property
    def ties(self) -> Legs:
        """Those across the wall, over the whole hooped length."""
        rows = self.tied_rows
        return Legs(_times(len(rows), self.hoops.tie), len(rows), rows[-1] - rows[0])

    @property
    def length(self) -> float:
        return self._reach(self.rows[-1])

    def _reach(self, row: float) -> float:
        """From the end of the wall to the outside of a leg round this row."""
        return row + self.group.inset - self.layout.cover

    @property
    def takes_web_bars(self) -> bool:
        return len(self.rows) > self.group.rows


class Zone(NamedTuple):
    """The concrete within some length of one end of one web. Its core lies inside the cover."""

    gross: float
    core: float
    thinnest: float
    core_width: float


def end_zone(shape: WallShape, sense: int, length: float, cover: float) -> Zone:
    """A_g* and A_c*. Cover is lost at the end and at the faces, but not towards the web."""
    strips = shape.strips()[:: -1 if sense else 1]
    gross = core = start = 0.0
    widths: list[float] = []
    for index, strip in enumerate(strips):
        whole = strip.end - strip.start
        if (within := min(whole, length - start)) <= 0:
            break
        width = strip.width / shape.webs
        gross += within * width
        core += (within - cover * (index == 0)) * (width - 2 * cover)
        if index == 1 and widths[0] > width:
            core -= cover * (widths[0] - width)  # the back of the flange or boundary element
        widths.append(width)
        start += whole
    thinnest = min(*widths, shape.t_f if shape.enlarged(sense) else widths[0])
    return Zone(gross, core, thinnest, max(widths) - 2 * cover)
