"""The hoops and ties at one end of a wall: the rows that they hold, and the core within them."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from rcbook.core.bars import BarSet
from rcbook.members.wall.bars import EndGroup, RegularLayout
from rcbook.members.wall.shape import WallShape


class Hoops(NamedTuple):
    """One set: `legs` along the wall, and a `tie` across it at every `every`th row of bars."""

    legs: BarSet
    tie: BarSet
    every: int
    s_h: float
    f_yh: float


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
