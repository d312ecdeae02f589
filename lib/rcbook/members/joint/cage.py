"""Where a joint's bars and hoops lie, which legs count, and which bars cannot be placed."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from rcbook.core.bars import BarSet, read_bars
from rcbook.core.errors import Problem
from rcbook.members.column.bars import ColumnBars
from rcbook.members.column.legs import Legs, legs_misfit, set_thickness
from rcbook.members.layers import Stack, stack

BEND = 4
"""The length that a hook's bend takes up, in bar diameters."""


@dataclass(frozen=True, kw_only=True)
class Cage:
    """In mm. "Along" is the way of the beams, in which the column is `column.h` deep."""

    column: ColumnBars
    b_w: float
    h_b: float
    top: BarSet
    bottom: BarSet
    top_stack: Stack
    bottom_stack: Stack
    sets: int
    hoop_legs: BarSet
    cross_legs: BarSet
    """As given. `along` and `across` hold the legs that count."""
    clear_gap: float
    interior: bool = True
    stub: float = 0.0
    tail: float | None = None
    """The cover behind the hooks, if it is more than the least."""

    @classmethod
    def of(cls, joint: Any, cover: float, far_face: str | None = None, **ends: Any) -> "Cage":
        """From inputs with the names of `Joint`'s sizes and bars, free of `beam_misfits`."""
        top, bottom = read_bars(joint.top_bars), read_bars(joint.bottom_bars)
        legs, cross = read_bars(joint.hoop_legs), read_bars(joint.cross_legs or joint.hoop_legs)
        bars = read_bars(joint.face_bars), read_bars(joint.side_bars)
        edge, far = cover + max(legs.largest, cross.largest), far_face and read_bars(far_face)
        web = joint.b_w, joint.beam_cover, joint.clear_gap
        return cls(
            column=ColumnBars(joint.b_c, joint.h_c, *bars, edge, far or None),
            b_w=joint.b_w, h_b=joint.h_b, top=top, bottom=bottom,
            top_stack=stack(top, *web), bottom_stack=stack(bottom, *web),
            sets=joint.hoop_sets, hoop_legs=legs, cross_legs=cross, clear_gap=joint.clear_gap,
            interior=joint.kind == "interior", **ends,
        )  # fmt: skip

    @property
    def b_c(self) -> float:
        return self.column.b

    @property
    def h_c(self) -> float:
        return self.column.h

    @cached_property
    def along(self) -> Legs:
        return self.column.legs_along(self.hoop_legs)

    @cached_property
    def across(self) -> Legs:
        return self.column.legs_across(self.cross_legs)

    @property
    def ways(self) -> tuple[tuple[str, Legs, float], ...]:
        """The name and the legs of each way, and the side of the core that they are spread over."""
        spread = 2 * self.cover
        return ("along", self.along, self.b_c - spread), ("across", self.across, self.h_c - spread)

    @property
    def widest_gap(self) -> float:
        """Between the centres of neighbouring tied bars, in any face."""
        return max(self.along.gap, self.across.gap)

    @property
    def d_hoop(self) -> float:
        return max(self.hoop_legs.largest, self.cross_legs.largest)

    @property
    def cover(self) -> float:
        return self.column.edge - self.d_hoop

    @property
    def A_g(self) -> float:
        return self.b_c * self.h_c

    @property
    def A_c(self) -> float:
        return (self.b_c - 2 * self.cover) * (self.h_c - 2 * self.cover)

    @property
    def A_jh(self) -> float:
        return self.sets * self.along.area

    @property
    def A_jv(self) -> float:
        return 2 * self.column.side.area

    @property
    def beam_bar(self) -> float:
        """The largest diameter."""
        return max(self.top.largest, self.bottom.largest)

    @property
    def z(self) -> float:
        """Between the centroids of the top and the bottom bars."""
        return self.h_b - self.top_stack.centroid - self.bottom_stack.centroid

    @property
    def outer_distance(self) -> float:
        """Between the centres of the outermost beam bars."""
        return self.h_b - self.top_stack.layers[0].depth - self.bottom_stack.layers[0].depth

    @property
    def hooped_depth(self) -> float:
        """The depth that the sets must serve: the clear depth between the outermost beam bars."""
        return self.outer_distance - (self.top.largest + self.bottom.largest) / 2

    @property
    def clear_depth(self) -> float:
        """The room in which they must be placed, between the innermost beam bars."""
        return self.h_b - self.top_stack.reach - self.bottom_stack.reach

    @property
    def s_h(self) -> float:
        return self.hooped_depth / self.sets

    @property
    def corner_distance(self) -> float:
        """Between the centres of the corner bars, along the beam."""
        return self.across.width

    @property
    def set_thickness(self) -> float:
        return set_thickness(self.hoop_legs, self.cross_legs)

    @property
    def hoop_volume(self) -> float:
        """Of all the legs, without their hooks."""
        (*_, width), (*_, depth) = self.ways
        return self.sets * (self.hoop_legs.area * depth + self.cross_legs.area * width)

    @property
    def beam_cover(self) -> float:
        return self.top_stack.layers[0].depth - self.top.largest / 2

    @property
    def least_tail_cover(self) -> float:
        return self.beam_cover if self.stub else self.column.edge

    @property
    def tail_cover(self) -> float:
        return self.tail or self.least_tail_cover

    @property
    def embedment(self) -> float:
        """From the face that the beam enters to the back of the outermost hooks."""
        return self.h_c + self.stub - self.tail_cover

    @property
    def nesting(self) -> float:
        """How far the innermost layer's hooks lie in front of the outermost."""
        return max(self.top_stack.spread, self.bottom_stack.spread)

    @property
    def hooks_in_stub(self) -> bool:
        """Whether every bend starts beyond the column's core."""
        straight = self.embedment - self.nesting - BEND * self.beam_bar
        return self.stub > 0 and straight >= self.h_c - self.cover

    def plastic_moment(self, P: float, f_c: float, f_y: float) -> float:
        """An upper bound on the column's strength in its weaker sense: every bar yields."""
        top, far = self.column.faces
        areas = (top.area, *(2 * bar.area for bar in self.column.side.each), far.area)
        rows, q = list(zip(self.column.levels, areas, strict=True)), 0.85 * f_c * self.b_c

        def about(axis: float, sense: int) -> float:
            steel = f_y * sum(area * abs(sense * y - axis) for y, area in rows)
            return P * axis + steel + q * (self.h_c / 2 - axis) ** 2 / 2

        axes = (*self.column.levels, self.h_c / 2 - P / q)
        return min(about(axis, sense) for axis in axes for sense in (1, -1))

    def misfits(self, cross_legs: str = "cross_legs") -> Iterator[Problem]:
        """`cross_legs` is the input that gives the legs across the beam."""
        yield from self.column.misfits(self.clear_gap)
        for name, (_, legs, core) in zip(("hoop_legs", cross_legs), self.ways, strict=True):
            yield from legs_misfit(name, legs.given, core, self.clear_gap)


def beam_misfits(joint: Any) -> Iterator[Problem]:
    needed = joint.clear_gap
    for name in "top_bars", "bottom_bars":
        try:
            bars = read_bars(getattr(joint, name))
            needed += stack(bars, joint.b_w, joint.beam_cover, joint.clear_gap).reach
        except ValueError as error:
            yield Problem(name, f"{error} (see b_w and beam_cover)")
    if needed > joint.h_b:
        yield Problem(
            "h_b",
            f"top_bars and bottom_bars do not fit in {joint.h_b:g} mm: with their cover they "
            f"need {needed:.4g} mm",
        )
