"""A rectangular, T or L section with its bars, and its ideal strength in each sense."""

import math
from dataclasses import dataclass
from functools import cached_property

from rcbook.codes.nzs3101_1982.stress_block import stress_block
from rcbook.core.bars import BarSet
from rcbook.core.errors import CalculationError, Problem
from rcbook.mechanics import (
    Bar,
    Concrete,
    NotFound,
    Region,
    Section,
    Steel,
    Strength,
    flanged_shape,
    strength_both_senses,
)
from rcbook.members.layers import Stack, row_width, stack


@dataclass(frozen=True, kw_only=True)
class BeamSection:
    """In N and mm. The floor keeps an L beam's neutral axis level, so it bends as a T."""

    b_w: float
    h_b: float
    top: BarSet
    bottom: BarSet
    f_c: float
    f_y: float
    cover: float
    """To the main bars."""
    clear_gap: float = 25.0
    overhang: float = 0.0
    """The flange's width beyond the web, both sides together."""
    h_f: float = 0.0
    A_slab: float = 0.0
    """Slab bars, at the middle of the slab's depth."""
    A_web: float = 0.0
    """Steel at the middle of the beam's depth."""

    @cached_property
    def top_stack(self) -> Stack:
        return stack(self.top, self.b_w, self.cover, self.clear_gap)

    @cached_property
    def bottom_stack(self) -> Stack:
        return stack(self.bottom, self.b_w, self.cover, self.clear_gap)

    @property
    def A_top(self) -> float:
        """The steel in tension under a hogging moment."""
        return self.top.area + self.A_slab

    @property
    def d_hog(self) -> float:
        moment = self.top.area * self.top_stack.centroid + self.A_slab * self.h_f / 2
        return self.h_b - moment / self.A_top

    @property
    def d_sag(self) -> float:
        return self.h_b - self.bottom_stack.centroid

    @property
    def d(self) -> float:
        """The lesser effective depth, which serves for shear in either sense."""
        return min(self.d_hog, self.d_sag)

    @property
    def z(self) -> float:
        """Between the centroids of the top and the bottom steel."""
        return self.d_hog + self.d_sag - self.h_b

    @cached_property
    def model(self) -> Section:
        """For the section engine, with the top face on y = 0."""
        wing, steel = self.overhang / 2, Steel(self.f_y)
        shape = flanged_shape(
            b_w=self.b_w, h=self.h_b, h_f=self.h_f or self.h_b / 2, left=wing, right=wing
        )
        placed = [(self.h_f / 2, self.A_slab), (self.h_b / 2, self.A_web)]
        for face, way, bars in (0, 1, self.top_stack), (self.h_b, -1, self.bottom_stack):
            placed += [(face + way * row.depth, b.area) for row in bars.layers for b in row.bars]
        rods = [Bar(0, -depth, area, steel) for depth, area in placed if area]
        return Section([Region(shape, Concrete(self.f_c))], rods)

    @cached_property
    def _strengths(self) -> tuple[Strength, Strength]:
        found = strength_both_senses(self.model, 0, stress_block(self.f_c), angle=math.pi)
        if isinstance(found, NotFound):
            # Any section with bars can stand without axial load, so this is no weak design.
            raise CalculationError(found.message)
        return found

    @property
    def hogging(self) -> Strength:
        return self._strengths[0]

    @property
    def sagging(self) -> Strength:
        return self._strengths[1]


def misfit(section: BeamSection, prefix: str = "") -> Problem | None:
    """Why the bars have no room, against the inputs h_b, top_bars and bottom_bars."""
    reach = section.clear_gap
    for name, bars in ("top_bars", section.top), ("bottom_bars", section.bottom):
        try:
            reach += stack(bars, section.b_w, section.cover, section.clear_gap).reach
        except ValueError as error:
            return Problem(prefix + name, str(error))
    if reach > section.h_b:
        return Problem("h_b", f"the bars and their cover need {reach:g} mm, not {section.h_b:g} mm")
    return None


def stirrup_misfit(section: BeamSection, legs: BarSet) -> Problem | None:
    """Why the stirrups have no room, against the inputs beam_cover and stirrup_legs."""
    outside = section.cover - legs.largest
    if outside <= 0:
        return Problem("beam_cover", f"must exceed the stirrups' {legs.largest:g} mm")
    if row_width(legs.each, section.clear_gap) + 2 * outside > section.b_w:
        return Problem("stirrup_legs", f"{legs} do not fit in a web {section.b_w:g} mm wide")
    return None
