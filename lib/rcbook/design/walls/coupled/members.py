"""The two walls and the groups of beams, as the inputs describe them, in N and mm."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from rcbook.codes.nzs3101_1982.walls.flexure import Wall
from rcbook.core.bars import BarSet, read_bars
from rcbook.core.errors import Problem
from rcbook.core.fields import read_rows
from rcbook.core.units import KN
from rcbook.members.beam.section import BeamSection, misfit
from rcbook.members.wall.bars import RegularLayout
from rcbook.members.wall.shape import WallShape

if TYPE_CHECKING:
    from rcbook.design.walls.coupled.inputs import CoupledWalls


@dataclass(frozen=True)
class Pier:
    """One of the two walls. End 1 of its section is the outer end, away from the beams."""

    number: int
    layout: RegularLayout
    wall: Wall
    P_D: float
    P_L: float

    @property
    def shape(self) -> WallShape:
        return self.wall.shape

    @property
    def gravity(self) -> tuple[float, float]:
        """The least and the greatest: 0.9 D, and D + 1.3 L."""
        return 0.9 * self.P_D, self.P_D + 1.3 * self.P_L


class Group(NamedTuple):
    """Like beams, from one floor to another. `bars` are those of one diagonal or one face."""

    first: int
    last: int
    bars: BarSet

    @property
    def floors(self) -> str:
        return f"{self.first} to {self.last}" if self.last > self.first else str(self.first)


def _bar_layout(walls: "CoupledWalls", number: int) -> RegularLayout:
    if number == 1:
        l_w, b_w, ends = walls.l_w1, walls.b_w1, (walls.outer_bars_1, walls.inner_bars_1)
    else:
        l_w, b_w, ends = walls.l_w2, walls.b_w2, (walls.outer_bars_2, walls.inner_bars_2)
    return RegularLayout(
        WallShape("rectangular", l_w, b_w),
        (read_bars(ends[0]), read_bars(ends[1])),
        walls.end_spacing,
        read_bars(walls.web_bars),
        walls.s_v,
        walls.cover,
        max(read_bars(bars).largest for bars in (walls.hoop_legs, walls.cross_tie)),
    )


def piers(walls: "CoupledWalls") -> tuple[Pier, Pier]:
    def pier(number: int, P_D: float, P_L: float) -> Pier:
        layout, h_w = _bar_layout(walls, number), walls.storeys * walls.storey_height
        wall = Wall(layout.shape, layout.place(walls.f_y), walls.f_c, h_w)
        return Pier(number, layout, wall, P_D * KN, P_L * KN)

    return pier(1, walls.P_D1, walls.P_L1), pier(2, walls.P_D2, walls.P_L2)


def groups(walls: "CoupledWalls") -> list[Group]:
    """From the first floor up. A change above the roof plays no part."""
    starts = {1: read_bars(walls.beam_bars)}
    for floor, count, diameter in sorted(read_rows(walls.beam_changes or "")):
        if floor <= walls.storeys:
            starts[int(floor)] = read_bars(f"{count:g}-D{diameter:g}")
    lasts = [*(floor - 1 for floor in list(starts)[1:]), walls.storeys]
    return [Group(first, last, starts[first]) for first, last in zip(starts, lasts, strict=True)]


def beam_section(walls: "CoupledWalls", bars: BarSet) -> BeamSection:
    return BeamSection(
        b_w=walls.b_b,
        h_b=walls.h_b,
        top=bars,
        bottom=bars,
        f_c=walls.f_c,
        f_y=walls.f_y,
        cover=walls.cover + read_bars(walls.tie_legs).largest,
        clear_gap=walls.clear_gap,
    )


def cage_depth(walls: "CoupledWalls", bars: BarSet) -> float:
    """Over the ties of a cage whose bars lie in pairs."""
    ties = 2 * read_bars(walls.tie_legs).largest
    return (bars.count // 2 - 1) * walls.cage_spacing + bars.largest + ties


def misfits(walls: "CoupledWalls") -> Iterator[Problem]:
    for number in 1, 2:
        yield from _wall_misfits(walls, number)
    for group in groups(walls):
        name, bars = "beam_bars" if group.first == 1 else "beam_changes", group.bars
        if walls.beams == "conventional":
            if found := misfit(beam_section(walls, bars)):
                yield Problem(name, found[1])
        elif bars.count < 4 or bars.count % 2:
            yield Problem(name, f"a diagonal cage needs pairs of bars, at least 4, not {bars}")
        elif (need := 2 * walls.cover + 1.5 * cage_depth(walls, bars)) > walls.h_b:
            yield Problem("h_b", f"must be at least {need:g} mm for diagonal cages of {bars}")
        elif (least := bars.largest + walls.clear_gap) > walls.cage_spacing:
            yield Problem("cage_spacing", f"must be at least {least:g} mm for {bars}")


def _wall_misfits(walls: "CoupledWalls", number: int) -> Iterator[Problem]:
    layout = _bar_layout(walls, number)
    for end, bars in zip(("outer", "inner"), layout.end_bars, strict=True):
        if bars.count % 2:
            yield Problem(f"{end}_bars_{number}", f"lie in pairs, but {bars} is an odd number")
    largest = max(bars.largest for bars in (*layout.end_bars, layout.web_bars))
    if walls.end_spacing < largest + walls.clear_gap:
        yield Problem("end_spacing", f"must be at least {largest + walls.clear_gap:g} mm")
    needs = {
        "l_w": layout.group(0).length + layout.group(1).length,
        "b_w": 2 * (walls.cover + layout.d_hoop + largest) + walls.clear_gap,
    }
    for name, need in needs.items():
        if getattr(layout.shape, name) < need:
            yield Problem(f"{name}{number}", f"must be at least {need:g} mm to hold the bars")
