"""Where the steel lies, in mm and with blank inputs filled in, and what cannot lie there."""

import math
from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING

from rcbook.core.bars import BarSet, read_bars
from rcbook.core.errors import Problem
from rcbook.core.units import KN
from rcbook.members.layers import Stack, row_width, stack

if TYPE_CHECKING:
    from rcbook.design.joints.corley_hanson.inputs import CorleyHansonJoint

_LEAST_COVER = 10


class Layout:
    def __init__(self, joint: "CorleyHansonJoint") -> None:
        self.joint = joint
        self.top, self.bottom, self.face, self.side, self.legs, self.cross_legs = map(
            read_bars,
            (
                *(joint.top_bars, joint.bottom_bars, joint.face_bars, joint.side_bars),
                *(joint.hoop_legs, joint.cross_legs or joint.hoop_legs),
            ),
        )
        self.hoops = self.legs + self.cross_legs
        self.cover = joint.cover if joint.core_side is None else (joint.b_c - joint.core_side) / 2
        self.core_width, self.core_depth = joint.b_c - 2 * self.cover, joint.h_c - 2 * self.cover
        self.bar_inset = self.cover + self.hoops.largest + self.face.largest / 2
        self.d_c = joint.d_c or joint.h_c - self.bar_inset
        self._rows_of_legs = (self.core_width, self.legs), (self.core_depth, self.cross_legs)

    def _stack(self, bars: BarSet) -> Stack:
        return stack(bars, self.joint.b_w, self.joint.beam_cover, self.joint.clear_gap)

    @cached_property
    def stacks(self) -> tuple[Stack, Stack]:
        """Of the top bars and of the bottom bars."""
        return self._stack(self.top), self._stack(self.bottom)

    @property
    def steel_separation(self) -> float:
        return self.joint.h_b - sum(each.centroid for each in self.stacks)

    @property
    def hoop_side(self) -> float:
        """Unless it is given, legs come in pairs side by side, as in the paper's doubled hoops."""
        return self.joint.hoop_side or max(
            core / math.ceil(legs.count / 2) for core, legs in self._rows_of_legs
        )

    @property
    def layer_thickness(self) -> float:
        """One bar, and one more for each direction that has inner legs."""
        inner = [legs.largest for _, legs in self._rows_of_legs if legs.count > 2]
        return self.hoops.largest + sum(inner)

    def problems(self) -> Iterator[Problem]:
        joint = self.joint
        if self.cover < _LEAST_COVER:
            most = joint.b_c - 2 * _LEAST_COVER
            yield Problem("core_side", f"must be at most {most:g} mm, to leave cover within b_c")
            return
        misfits = [*self._column_problems(), *self._beam_problems()]
        yield from misfits
        if not misfits:
            yield from self._stated_size_problems()
        areas = self.top.area, self.bottom.area
        pull = joint.f_y * (sum(areas) if joint.kind == "interior" else max(areas)) / KN
        if joint.V_col >= pull:
            yield Problem("V_col", f"must be less than the force in the beam bars, {pull:.4g} kN")

    def _stated_size_problems(self) -> Iterator[Problem]:
        joint = self.joint
        deepest = joint.h_c - self.cover - self.face.smallest / 2
        if not joint.h_c / 2 < self.d_c <= deepest:
            yield Problem(
                "d_c",
                f"must exceed half of h_c and keep the bars in the core: {joint.h_c / 2:g} to "
                f"{deepest:.4g} mm, not {self.d_c:g} mm",
            )
        shortest = max(
            (core - 2 * legs.largest) / (legs.count - 1) for core, legs in self._rows_of_legs
        )
        if joint.hoop_side is not None and joint.hoop_side < shortest:
            yield Problem(
                "hoop_side",
                f"must be at least {shortest:.4g} mm, which is what these legs leave when evenly "
                "spaced (see hoop_legs and cross_legs)",
            )

    def _column_problems(self) -> Iterator[Problem]:
        joint, corner = self.joint, self.face.each[0]
        hoop = 2 * self.hoops.largest
        for name, bars, room in (
            ("face_bars", self.face.each, self.core_width - hoop),
            ("side_bars", (corner, corner, *self.side.each), self.core_depth - hoop),
            ("hoop_legs", self.legs.each, self.core_width),
            ("cross_legs", self.cross_legs.each, self.core_depth),
        ):
            if (needed := row_width(bars, joint.clear_gap)) > room:
                yield Problem(
                    name,
                    f"the bars need {needed:.4g} mm with their gaps, and the core leaves "
                    f"{max(room, 0):.4g} mm (see b_c, h_c and the cover)",
                )

    def _beam_problems(self) -> Iterator[Problem]:
        needed = self.joint.clear_gap
        for name, bars in {"top_bars": self.top, "bottom_bars": self.bottom}.items():
            try:
                needed += self._stack(bars).reach
            except ValueError as error:
                yield Problem(name, str(error))
        if needed > self.joint.h_b:
            yield Problem("h_b", f"must be at least {needed:.4g} mm to hold the beam bars")
