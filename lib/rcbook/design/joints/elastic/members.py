"""The beams and the column as plain numbers, which a study can vary freely."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np

from rcbook.core.bars import read_bars
from rcbook.core.equation import equation
from rcbook.core.maths import Real, sqrt
from rcbook.design.joints.elastic.inputs import ElasticJoint
from rcbook.mechanics import Bar, Concrete, Region, Section, Shape, Steel
from rcbook.references import BIRSS_1978


@equation("n", "", BIRSS_1978("§A.1.1"))
def modular_ratio(f_c: Real) -> Real:
    """Modular ratio."""
    return 200_000 / (4730 * sqrt(f_c))


@dataclass(frozen=True)
class Beams:
    b_w: float
    h_b: float
    inset: float
    A_top: float
    A_bottom: float


@dataclass(frozen=True)
class Column:
    b_c: float
    h_c: float
    inset: float
    side_inset: float | None
    bars_b: int
    bars_h: int
    A_bar: float
    f_c: float
    f_y: float

    @classmethod
    def of(cls, joint: ElasticJoint) -> Self:
        side_inset = joint.side_bar_inset if joint.bars_h > 3 else None
        return cls(
            *(joint.b_c, joint.h_c, joint.bar_inset, side_inset, joint.bars_b, joint.bars_h),
            *(math.pi * joint.d_b**2 / 4, joint.f_c, joint.f_yv),
        )

    @cached_property
    def depths(self) -> list[float]:
        """Of each row of bars, from the compressed face."""
        if self.side_inset is None:
            return list(np.linspace(self.inset, self.h_c - self.inset, self.bars_h).tolist())
        inner = np.linspace(self.side_inset, self.h_c - self.side_inset, self.bars_h - 2)
        return [self.inset, *inner.tolist(), self.h_c - self.inset]

    @cached_property
    def areas(self) -> list[float]:
        return [n * self.A_bar for n in (self.bars_b, *[2] * (self.bars_h - 2), self.bars_b)]

    @cached_property
    def section(self) -> Section:
        steel = Steel(self.f_y)
        rows = zip(self.depths, self.areas, strict=True)
        return Section(
            [Region(Shape.rectangle(self.b_c, self.h_c), Concrete(self.f_c))],
            [Bar(0, self.h_c / 2 - depth, area, steel) for depth, area in rows],
        )


def beams_of(joint: ElasticJoint) -> Beams:
    top, bottom = read_bars(joint.top_bars), read_bars(joint.bottom_bars)
    return Beams(joint.b_w, joint.h_b, joint.beam_bar_inset, top.area, bottom.area)
