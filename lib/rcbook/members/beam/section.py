"""A rectangular, T or L section with its bars and tendons: their fit, and its ideal strength."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise, product
from typing import Any, NamedTuple, Self

from rcbook.core import bars as stock
from rcbook.core.bars import BarSet
from rcbook.core.errors import CalculationError, Problem
from rcbook.figures.drawing import spread
from rcbook.mechanics import (
    Bar,
    Concrete,
    NotFound,
    Region,
    Section,
    Steel,
    Strength,
    StressBlock,
    cracked_elastic,
    flanged_shape,
    strength_both_senses,
)
from rcbook.members.column.legs import Face, Legs, legs_misfit
from rcbook.members.concrete import concrete_modulus
from rcbook.members.layers import Stack, stack

DUCT_AREA = 2.0
"""Over that of the tendon inside."""


class Placed(NamedTuple):
    """A bar, x from the middle of the web and `depth` below the top."""

    x: float
    depth: float
    bar: stock.Bar


@dataclass(frozen=True, kw_only=True)
class BeamCage:
    """A section with its bars in place, in N and mm. Either face may have none."""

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

    @classmethod
    def of(cls, beam: Any, **changes: Any) -> Self:
        """From inputs with the usual names of a beam's sizes, bars, materials and cover."""
        usual = {name: getattr(beam, name) for name in ("b_w", "h_b", "f_c", "f_y", "clear_gap")}
        usual["top"], usual["bottom"] = map(stock.read_bars, (beam.top_bars, beam.bottom_bars))
        return cls(cover=beam.beam_cover, **usual | changes)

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

    @property
    def stacks(self) -> tuple[Stack, Stack]:
        return self.top_stack, self.bottom_stack

    @cached_property
    def placed(self) -> list[Placed]:
        """From the top face in, then from the bottom. A layer has its largest bars outermost."""
        found = []
        for face, way, bars in (0, 1, self.top_stack), (self.h_b, -1, self.bottom_stack):
            for layer in bars.layers:
                reach = self.b_w / 2 - self.cover - layer.diameter / 2
                xs = sorted(spread(-reach, reach, len(layer.bars)), key=lambda x: -abs(x))
                depth = face + way * layer.depth
                found += [Placed(x, depth, bar) for x, bar in zip(xs, layer.bars, strict=True)]
        return found

    def legs(self, given: BarSet) -> Legs:
        """A leg needs a bar at both its ends, so the outer layer with fewer says which count."""
        return min((self._legs_round(bars, given) for bars in self.stacks), key=lambda at: at.bars)

    def faces(self, given: BarSet) -> list[Face]:
        """How the legs that count hold the top and the bottom outer layer."""
        counted = self.legs(given).counted
        return [self._legs_round(bars, counted).face for bars in self.stacks]

    def reliant_steel(self, given: BarSet) -> list[float]:
        """At the top and the bottom: the bars on the worst leg, with its share of inner layers."""
        found = []
        for bars, face in zip(self.stacks, self.faces(given), strict=True):
            inner = sum(bar.area for layer in bars.layers[1:] for bar in layer.bars)
            each = max((bar.area for bar in bars.outer), default=0) + inner / len(face.holds)
            found.append(each * max(count / legs for count, legs in face.burdens))
        return found

    def _legs_round(self, bars: Stack, legs: BarSet) -> Legs:
        corner = bars.outer[0].diameter if bars.outer else 0
        return Legs(legs, len(bars.outer), self.b_w - 2 * self.cover - corner)

    @cached_property
    def model(self) -> Section:
        """For the section engine, with the top face on y = 0."""
        wing, steel = self.overhang / 2, Steel(self.f_y)
        shape = flanged_shape(
            b_w=self.b_w, h=self.h_b, h_f=self.h_f or self.h_b / 2, left=wing, right=wing
        )
        placed = [(self.h_f / 2, self.A_slab), (self.h_b / 2, self.A_web)]
        placed += [(depth, bar.area) for _, depth, bar in self.placed]
        rods = [Bar(0, -depth, area, steel) for depth, area in placed if area]
        return Section([Region(shape, Concrete(self.f_c))], rods)

    def first_yield(self, angle: float) -> float:
        """The moment that first yields a bar of the cracked section. 0 sags, and π hogs."""
        trial = 1e6
        found = cracked_elastic(
            self.model, 0, trial, float(concrete_modulus(self.f_c)), angle=angle
        )
        if isinstance(found, NotFound):
            raise CalculationError(found.message)
        return trial * self.f_y / float(abs(found.bar_stress).max())


@dataclass(frozen=True, kw_only=True)
class BeamSection(BeamCage):
    """With its ideal strengths. The floor keeps an L beam's axis level, so it bends as a T."""

    block: Callable[[float], StressBlock]
    """The design code's stress block, for a strength of concrete."""

    @cached_property
    def _strengths(self) -> tuple[Strength, Strength]:
        found = strength_both_senses(self.model, 0, self.block(self.f_c), angle=math.pi)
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


def misfit(section: BeamCage, prefix: str = "") -> Problem | None:
    """Why the bars have no room, against the inputs h_b, top_bars and bottom_bars."""
    reach = section.clear_gap
    for name, bars in ("top_bars", section.top), ("bottom_bars", section.bottom):
        try:
            stacked = stack(bars, section.b_w, section.cover, section.clear_gap)
        except ValueError as error:
            return Problem(prefix + name, str(error))
        if len(stacked.outer) == 1:
            web = f"a web {section.b_w:g} mm wide"
            return Problem(prefix + name, f"{bars} cannot put a bar in each corner of {web}")
        reach += stacked.reach
    if reach > section.h_b:
        return Problem("h_b", f"the bars and their cover need {reach:g} mm, not {section.h_b:g} mm")
    if section.h_f and section.A_slab > (section.b_w + section.overhang) * section.h_f / 5:
        return Problem("slab_bars", f"do not fit in a slab {section.h_f:g} mm thick")
    return None


def stirrup_misfit(section: BeamCage, legs: BarSet) -> Problem | None:
    """Why the stirrups have no room, against the inputs beam_cover and stirrup_legs."""
    outside = section.cover - legs.largest
    if outside <= 0:
        return Problem("beam_cover", f"must exceed the stirrups' {legs.largest:g} mm")
    return next(
        legs_misfit("stirrup_legs", legs, section.b_w - 2 * outside, section.clear_gap), None
    )


class Rod(NamedTuple):
    """A bar or a tendon. x is from the middle of the width."""

    x: float
    depth: float
    area: float
    diameter: float


def tendons(A_ps: float, count: int, h: float, inset: float, *, eccentric: bool) -> tuple[Rod, ...]:
    """Equal tendons spread down the depth, or one near the bottom. Diameters are the ducts'."""
    if eccentric:
        depths = [h - inset]
    elif count == 1:
        depths = [h / 2]
    else:
        depths = [inset + (h - 2 * inset) * index / (count - 1) for index in range(count)]
    area = A_ps / len(depths)
    return tuple(Rod(0, at, area, math.sqrt(4 * DUCT_AREA * area / math.pi)) for at in depths)


def duct_misfits(cage: BeamCage, ducts: Sequence[Rod]) -> Iterator[Problem]:
    """Against the inputs A_ps, tendon_inset and tendon_count. A duct may rest on a bar."""
    size = ducts[0].diameter
    ducts_are = f"ducts {size:.0f} mm across"
    if size > min(cage.b_w, cage.h_b) - 2 * cage.cover:
        yield Problem("A_ps", f"needs {ducts_are}, which do not fit inside the stirrups")
    elif ducts[-1].depth + size / 2 > cage.h_b - cage.cover:
        least = cage.cover + size / 2
        yield Problem("tendon_inset", f"{ducts_are} need {least:.0f} mm to lie inside the stirrups")
    elif any(low.depth - high.depth < size + cage.clear_gap for high, low in pairwise(ducts)):
        reason = f"overlap in this depth, or leave less than {cage.clear_gap:g} mm between them"
        yield Problem("tendon_count", f"{len(ducts)} {ducts_are} {reason}")
    elif any(
        math.hypot(x, depth - duct.depth) < (bar.diameter + size) / 2
        for (x, depth, bar), duct in product(cage.placed, ducts)
    ):
        yield Problem("tendon_inset", f"{ducts_are} run into the bars there")
