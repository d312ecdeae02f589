"""A grouted masonry section with one curtain of evenly spread bars, and its inputs."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Any

import numpy as np
from numpy.typing import NDArray

from rcbook.codes.masonry.provisions import flexure_factor
from rcbook.core.bars import read_bars
from rcbook.core.errors import Problem
from rcbook.core.fields import Number
from rcbook.core.inputs import Inputs
from rcbook.core.working import Working
from rcbook.mechanics import CurvePoint, KentPark, NotFound, Steel, Strength, StressBlock
from rcbook.members import fields as common
from rcbook.members.wall.bars import listed_bars
from rcbook.members.wall.section import ReinforcedWall
from rcbook.members.wall.shape import WallShape
from rcbook.references import PRIESTLEY_MASONRY_1986

BLOCKS = PRIESTLEY_MASONRY_1986("§3.1")
UNCONFINED = StressBlock(0.85, 0.85, 0.0025)
CONFINED = StressBlock(0.9, 0.96, 0.008)
"""Its stress is a share of the confined strength, K f_m."""
_LEVEL = 1e-6
"""A slope that keeps the stress at its peak. First yield is all that the curve is used for."""
_STRIPS = (np.arange(50) + 0.5) / 50
_ZOOMS = 2


class _Plain(ReinforcedWall):
    block = UNCONFINED


class _Plated(ReinforcedWall):
    block = CONFINED


@dataclass(frozen=True)
class MasonrySection:
    """Bent along its length. K is None without confining plates."""

    length: float
    thickness: float
    count: int
    A_st: float
    inset: float
    f_m: float
    f_y: float
    K: float | None = None

    @property
    def A_g(self) -> float:
        return self.length * self.thickness

    @property
    def spacing(self) -> float:
        return (self.length - 2 * self.inset) / (self.count - 1)

    @property
    def depths(self) -> list[float]:
        return [float(d) for d in np.linspace(self.inset, self.length - self.inset, self.count)]

    def sharing(self, cavity_length: float) -> int:
        """How many of the bars can fall within one grout space."""
        return min(math.ceil(cavity_length / self.spacing), self.count)

    @cached_property
    def wall(self) -> ReinforcedWall:
        shape = WallShape("rectangular", self.length, self.thickness)
        bars = listed_bars(shape, ((at, self.A_st / self.count) for at in self.depths), self.f_y)
        kind = _Plain if self.K is None else _Plated
        return kind(shape, bars, (self.K or 1.0) * self.f_m, h_w=0)

    def strength(self, P: float) -> Strength | NotFound:
        """The ideal strength, which is the same in both senses."""
        return self.wall.strength(0, P)

    def dependable(self, N: float) -> Strength | NotFound:
        """The ideal strength that φ multiplies: the lesser of those under N and N/φ."""
        found = self.strength(N), self.strength(N / float(flexure_factor(N, self.f_m, self.A_g)))
        return min(found, key=lambda each: -1.0 if isinstance(each, NotFound) else each.M)

    def first_yield(self, P: float) -> CurvePoint | NotFound:
        """The state in which the outermost bar yields, unless the masonry crushes first.

        The design charts need dozens of these, so it is solved for directly, not along a curve.
        """
        masonry, steel = KentPark(self.f_m, self.K or 1.0, _LEVEL), Steel(self.f_y)
        depths, middle = np.array(self.depths), self.length / 2
        eps_y = self.f_y / steel.E_s

        def state(top: NDArray[np.float64]) -> tuple[NDArray[np.float64], ...]:
            curvature = (top + eps_y) / depths[-1]
            c = np.maximum(top, 0) / curvature
            strips = masonry.stress(top * (1 - _STRIPS)) * self.thickness * c / _STRIPS.size
            strain = top - curvature * depths
            bars = (steel.stress(strain) - masonry.stress(strain)) * self.A_st / self.count
            M = (strips * (middle - c * _STRIPS)).sum(axis=1) + bars @ (middle - depths)
            return strips.sum(axis=1) + bars.sum(axis=1) - P, M, curvature[:, 0]

        bracket = np.array([-0.999 * eps_y, self.wall.block.eps_cu])
        for _ in range(_ZOOMS):
            tops = np.linspace(bracket[0], bracket[1], 25)
            excess = state(tops[:, None])[0]
            if not excess[0] < 0 <= excess[-1]:
                return NotFound("no_equilibrium", "No bar yields before the masonry crushes.")
            above = int(np.argmax(excess >= 0))
            bracket, excess = tops[above - 1 : above + 1], excess[above - 1 : above + 1]
        top = float(np.interp(0, excess, bracket))
        residual, M, curvature = (float(each[0]) for each in state(np.array([[top]])))
        return CurvePoint(curvature, M, top, top / curvature, residual)


def record_depth(work: Working[Any], name: str, meaning: str, found: Strength) -> float:
    residual = (found.residual, "kN")
    method = "Strain compatibility"
    return work.solved(name, meaning, found.c, "mm", BLOCKS, method=method, residual=residual)


MATERIALS, BLOCKWORK = "Materials", "Blockwork"
_YIELD: dict[str, Any] = {"limits": (200, 600), "valid": (275, 380)}


# fmt: off
class Materials(Inputs):
    f_m: Annotated[float, Number(
        MATERIALS, "Masonry prism strength", "MPa", limits=(4, 40), valid=(8, 30),
        slider=(6, 24, 1),
    )] = 12
    f_y: Annotated[float, Number(MATERIALS, "Flexural bars, yield", "MPa", **_YIELD)] = 275
    f_yh: Annotated[float, Number(MATERIALS, "Shear bars, yield", "MPa", **_YIELD)] = 275
    lambda_o: Annotated[float | None, common.lambda_o(
        MATERIALS, "Overstrength of the flexural bars",
    )] = None
    v_max: Annotated[float | None, Number(
        MATERIALS, "Greatest shear stress", "MPa", limits=(0.1, 4), blank="assumed",
    )] = None


class Blockwork(Materials):
    """The inputs that a masonry wall and a masonry frame share."""

    bar_inset: Annotated[float, Number(
        BLOCKWORK, "Edge to the centre of the outer bar", "mm", limits=(40, 400),
    )] = 100
    cavity_width: Annotated[float, Number(
        BLOCKWORK, "Grout space, across the thickness", "mm", limits=(30, 500),
    )] = 120
    cavity_length: Annotated[float, Number(
        BLOCKWORK, "Grout space of one bar, the other way", "mm", limits=(30, 1000),
    )] = 150
    s_max: Annotated[float, Number(
        BLOCKWORK, "Greatest bar spacing allowed", "mm", limits=(100, 1200), valid=(100, 400),
    )] = 400
    # fmt: on

    def spread(self, text: str, length: float, b: float, K: float | None = None) -> MasonrySection:
        """A section with these bars spread evenly along it, and of the thickness b."""
        bars = read_bars(text)
        return MasonrySection(
            length, b, bars.count, bars.area, self.bar_inset, self.f_m, self.f_y, K
        )

    def misfits(self, b_w: float, **lengths: float) -> Iterator[Problem]:
        """`lengths` names each input whose bars are spread, with the length that they take."""
        for name, length in lengths.items():
            bars = read_bars(getattr(self, name))
            closest = max(2 * bars.largest, bars.largest + 25)
            if bars.largest != bars.smallest:
                yield Problem(name, f"must be of one size, to be spread evenly, not {bars}")
            elif length - 2 * self.bar_inset < (bars.count - 1) * closest:
                why = f"{bars} do not fit in {length:g} mm with bar_inset at each end"
                yield Problem(name, why)
        if (width := self.cavity_width) >= b_w:
            yield Problem("cavity_width", f"must be less than b_w, {b_w:g} mm, not {width:g} mm")
