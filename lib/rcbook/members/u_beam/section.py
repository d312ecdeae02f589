"""The shell, core and topping, and the sections that they make. y runs up from the soffit."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rcbook.figures.drawing import Point, spread
from rcbook.mechanics import (
    Bar,
    Concrete,
    Region,
    Section,
    Shape,
    Steel,
    Tendon,
)
from rcbook.members.beam.section import BeamCage

E_P, STRAND_YIELD, STRAND_FRACTURE = 195_000.0, 0.9, 0.035
STRAND_GAP, STRAND_COVER = 2.0, 1.5
"""In diameters. Strands swell as they are released, and would split less concrete."""


def symmetric(*right: Point) -> Shape:
    """A shape from the corners of its right half."""
    return Shape([*right, *((-x, y) for x, y in reversed(right))])


@dataclass(frozen=True, kw_only=True)
class Shell:
    """The precast U. Its webs are thickest at their foot."""

    b: float
    h: float
    t_flange: float
    t_foot: float
    t_tip: float
    f_c: float
    rows: tuple[tuple[int, float], ...]
    """The count and height of each row of strands."""
    d_p: float
    A_p: float
    f_pu: float
    f_pi: float
    retained: float
    """The share of the prestress that is left after the losses."""
    clear_gap: float = 25.0

    @property
    def pitch(self) -> float:
        """The least distance between the centres of strands."""
        return self.d_p + max(self.clear_gap, STRAND_GAP * self.d_p)

    @property
    def inset(self) -> float:
        """The least distance from a face to the centre of a strand."""
        return (STRAND_COVER + 0.5) * self.d_p

    @property
    def floor(self) -> float:
        """The void's width at its foot, which is its least."""
        return self.b - 2 * self.t_foot

    @property
    def mouth(self) -> float:
        return self.b - 2 * self.t_tip

    @property
    def side(self) -> float:
        """The length of one web's inner face."""
        return math.hypot(self.h - self.t_flange, self.t_foot - self.t_tip)

    def web_at(self, y: float) -> float:
        return float(np.interp(y, (self.t_flange, self.h), (self.t_foot, self.t_tip)))

    def in_flange(self, y: float) -> bool:
        return y + 1.5 * self.d_p <= self.t_flange

    @cached_property
    def shape(self) -> Shape:
        edge = self.b / 2
        return symmetric(
            (edge, 0), (edge, self.h), (self.mouth / 2, self.h), (self.floor / 2, self.t_flange)
        )

    def places(self) -> Iterator[Point]:
        """A row is spread across the flange, or shared between the webs."""
        for count, y in self.rows:
            if self.in_flange(y):
                reach = max(self.b / 2 - max(self.t_foot / 2, self.inset), self._reach(count))
                yield from ((x, y) for x in spread(-reach, reach, count))
            else:
                middle, each = (self.b - self.web_at(y)) / 2, count // 2
                offsets = spread(-self._reach(each), self._reach(each), each)
                yield from ((way * (middle + x), y) for way in (-1, 1) for x in offsets)

    def _reach(self, count: int) -> float:
        """Half the width between the outer strands of a row at its closest."""
        return (count - 1) * self.pitch / 2

    def misfit(self) -> str | None:
        """Why the strands have no room."""
        heights = sorted(y for _, y in self.rows)
        room = f"with centres {self.pitch:g} mm apart and {self.inset:g} mm from each face"
        for count, y in self.rows:
            row, web = f"the row of {count} at {y:g} mm", self.web_at(y)
            if not self.inset <= y <= self.h - self.inset:
                near = f"within {self.inset:g} mm of its face"
                return f"{row} is outside the shell, {self.h:g} mm deep, or {near}"
            if self.in_flange(y):
                if self._reach(count) + self.inset > self.b / 2:
                    return f"{row} does not fit in a flange {self.b:g} mm wide, {room}"
            elif count % 2:
                return f"{row} is in the webs, and an odd strand would lie outside the shell"
            elif self._reach(count // 2) + self.inset > web / 2:
                return f"{row} does not fit in two webs {web:.0f} mm thick, {room}"
        if np.diff(heights).min(initial=math.inf) < self.pitch:
            return f"rows must be at least {self.pitch:g} mm apart"
        return None

    def strands(self, share: float) -> list[Bar]:
        steel = Tendon(STRAND_YIELD * self.f_pu, self.f_pu, STRAND_FRACTURE, E_p=E_P)
        return [Bar(x, y, self.A_p, steel, share * self.f_pi / E_P) for x, y in self.places()]

    @cached_property
    def region(self) -> Region:
        return Region(self.shape, Concrete(self.f_c))

    def model(self, share: float) -> Section:
        """The shell alone, with a share of the prestress."""
        return Section([self.region], self.strands(share))


@dataclass(frozen=True)
class USection:
    shell: Shell
    core: BeamCage
    """The rectangle that is relied on, from the shell's flange to the top, with the topping."""
    f_c_topping: float

    @property
    def h_b(self) -> float:
        return self.shell.t_flange + self.core.h_b

    @property
    def underside(self) -> float:
        """The height at which the topping starts."""
        return self.h_b - self.core.h_f

    @property
    def b_f(self) -> float:
        return self.core.b_w + self.core.overhang

    @property
    def weaker_f_c(self) -> float:
        return min(self.core.f_c, self.f_c_topping)

    @property
    def least_width(self) -> float:
        """Of the composite web. Between the ends of the floor units it is the core's alone."""
        return self.shell.mouth if self.underside > self.shell.h else self.shell.b

    @cached_property
    def filling(self) -> Shape:
        """The core as cast, below the topping."""
        shell = self.shell
        foot, mouth = (shell.floor / 2, shell.t_flange), (shell.mouth / 2, shell.h)
        return symmetric(foot, mouth, (shell.mouth / 2, self.underside))

    @cached_property
    def bars(self) -> list[Bar]:
        steel = Steel(self.core.f_y)
        return [Bar(x, self.h_b - depth, bar.area, steel) for x, depth, bar in self.core.placed]

    @property
    def slab(self) -> list[Bar]:
        core = self.core
        y = self.h_b - core.h_f / 2
        return [Bar(0, y, core.A_slab, Steel(core.f_y))] if core.A_slab else []

    def _cast(self, web: Shape) -> list[Region]:
        regions = [Region(web, Concrete(self.core.f_c))]
        if self.core.h_f:
            topping = symmetric((self.b_f / 2, self.underside), (self.b_f / 2, self.h_b))
            regions.append(Region(topping, Concrete(self.f_c_topping)))
        return regions

    def least_core(self) -> Section:
        """The core alone at its weakest: the rectangle, without the topping's bars."""
        half = self.core.b_w / 2
        web = symmetric((half, self.shell.t_flange), (half, self.underside))
        return Section(self._cast(web), self.bars)

    def greatest_core(self) -> Section:
        return Section(self._cast(self.filling), self.bars + self.slab)

    @cached_property
    def stressed(self) -> Section:
        """Shell and core together, with the strands after losses."""
        return self._with_shell(self.shell.strands(self.shell.retained))

    def composite(self, *, slab: bool = False) -> Section:
        """Shell and core together, without the strands."""
        return self._with_shell(self.slab * slab)

    def _with_shell(self, steel: list[Bar]) -> Section:
        return Section([self.shell.region, *self._cast(self.filling)], self.bars + steel)
