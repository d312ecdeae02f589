"""The strength of a wall's section in both senses, for any code's stress block and flanges."""

import math
from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property, wraps
from itertools import groupby
from typing import Any, Self, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

from rcbook.core.entries import Cell, Table
from rcbook.core.errors import CalculationError
from rcbook.core.units import KN, KNM
from rcbook.mechanics import (
    Bar,
    Concrete,
    InteractionDiagram,
    NotFound,
    Region,
    Section,
    Shape,
    Steel,
    Strength,
    StressBlock,
    interaction_diagram,
    strength_both_senses,
)
from rcbook.members.wall.bars import WallBar
from rcbook.members.wall.shape import SENSES, Strip, WallShape

_Method = TypeVar("_Method", bound=Callable[..., Any])


def _kept(method: _Method) -> _Method:
    """A wall keeps each answer, as several checks and figures ask for the same one."""

    @wraps(method)
    def call(wall: object, *args: Any, **named: Any) -> Any:
        known, key = vars(wall).setdefault("_known", {}), (method, *args, *named.items())
        if key not in known:
            known[key] = method(wall, *args, **named)
        return known[key]

    return cast(_Method, call)


@dataclass(frozen=True)
class ReinforcedWall(ABC):
    """A section with its bars. A code gives the stress block, and the flange that h_w brings in.

    The neutral axis stays square to the web, as the floors hold it. Axial load acts at the
    centroid of the whole gross section, and is positive in compression.
    """

    shape: WallShape
    bars: tuple[WallBar, ...]
    f_c: float
    h_w: float
    eps_su: float = math.inf

    @property
    @abstractmethod
    def block(self) -> StressBlock: ...

    def flange_width(self, in_tension: bool) -> float:
        """The effective width, of both legs' flanges together in a U. By default it is all."""
        return self.shape.b_f

    def widths(self, sense: int) -> tuple[float, float]:
        """The effective widths of the flanges at end 1 and end 2."""
        return self.flange_width(sense == 1), self.flange_width(sense == 0)

    def section(self, sense: int, concrete: Concrete | None = None, lump: float = 0) -> Section:
        """The effective section with its compressed end on top, for the section engine.

        Inner bars within a length `lump` are merged, which speeds up a fibre analysis.
        """
        shape, widths = self.shape, self.widths(sense)

        def level(depth: float) -> float:
            return depth - shape.l_w if sense else -depth

        side = [(s.width / 2, level(at)) for s in shape.strips(widths) for at in (s.start, s.end)]
        side = list(dict.fromkeys(side))
        outline = Shape([*side, *((-x, y) for x, y in reversed(side))])
        layers: dict[tuple[float, float], float] = defaultdict(float)
        for bar in self.bars:
            if bar.place == "flange":
                width = widths[bar.depth > shape.l_w / 2 and shape.enlarged(1)]
                if bar.reach > replace(shape, b_f=width).outstand:
                    continue
            layers[bar.depth, bar.f_y] += bar.area
        if lump:
            layers = _lumped(layers, lump)
        steels = {f_y: Steel(f_y, eps_su=self.eps_su) for f_y in {f_y for _, f_y in layers}}
        bars = (Bar(0, level(depth), area, steels[f_y]) for (depth, f_y), area in layers.items())
        return Section([Region(outline, concrete or Concrete(self.f_c))], bars)

    def like(self, sense: int) -> int:
        """The sense to analyse in place of this one. A symmetric wall is analysed only once."""
        return 0 if sense and self._is_symmetric else sense

    @cached_property
    def _is_symmetric(self) -> bool:
        bars = np.array(sorted((bar.depth, bar.area, bar.f_y, bar.reach) for bar in self.bars))
        mirrored = sorted((self.shape.l_w - depth, *rest) for depth, *rest in bars.tolist())
        ends_alike = self.shape.enlarged(0) == self.shape.enlarged(1)
        return ends_alike and np.allclose(bars, mirrored, rtol=1e-12, atol=0)

    @_kept
    def _section(self, sense: int) -> Section:
        return self.section(sense)

    def eccentricity(self, sense: int) -> float:
        """Add P times this to a moment of `section`, to refer it to the gross centroid."""
        return self._centroid(sense) + self._section(self.like(sense)).centroid[1]

    def _centroid(self, sense: int) -> float:
        return self.shape.l_w - self.shape.centroid if sense else self.shape.centroid

    @_kept
    def _solve(self, sense: int, P: float, overstrength: float) -> Strength | NotFound:
        both = strength_both_senses(self._section(sense), P, self.block, overstrength=overstrength)
        if isinstance(both, NotFound):
            return both
        return replace(both[0], M=both[0].M + P * self.eccentricity(sense))

    def strength(self, sense: int, P: float, overstrength: float = 1.0) -> Strength | NotFound:
        """About the gross centroid, for an axial load that comes with this sense only."""
        state = self._solve(self.like(sense), P, overstrength)
        if isinstance(state, Strength) and state.M <= 0:
            return NotFound(
                "needs_moment",
                f"Under {P / 1e3:.6g} kN the wall has no strength left to compress "
                f"end {sense + 1}.",
            )
        return state

    def strengths(
        self, P: float, overstrength: float = 1.0
    ) -> tuple[Strength, Strength] | NotFound:
        """In both senses. Nothing is found unless the wall can bend both ways under P."""
        first, second = (self.strength(sense, P, overstrength) for sense in SENSES)
        if isinstance(first, NotFound):
            return first
        return second if isinstance(second, NotFound) else (first, second)

    def bar_forces(self, sense: int, P: float, title: str) -> Table:
        """The forces that make up the ideal strength under P, to check it by hand."""
        state, block, l_w = self.strength(sense, P), self.block, self.shape.l_w
        if isinstance(state, NotFound):
            raise CalculationError(state.message)
        strips = self.shape.strips(self.widths(sense))
        if sense:
            strips = [Strip(l_w - end, l_w - start, width) for start, end, width in strips]
        bars = [(-bar.y, bar.area) for bar in self._section(self.like(sense)).bars]
        a, stress = block.beta * state.c, block.alpha * self.f_c
        pressed = [Strip(start, min(end, a), width) for start, end, width in strips if start < a]
        groups = [("Stress block", [((s.start + s.end) / 2, s.area) for s in pressed], stress)]
        displaced = [(depth, -area) for depth, area in bars if depth < a]
        groups.append(("Less the bars within it", displaced, stress))
        layers = sorted(zip(bars, state.bar_stress.tolist(), strict=True))
        # Neighbours of one size that have yielded alike share a row.
        for (_, f_s), run in groupby(layers, lambda layer: (round(layer[0][1]), layer[1])):
            alike = [bar for bar, _ in run]
            reach = " to ".join(dict.fromkeys(f"{bar[0]:.0f}" for bar in (alike[0], alike[-1])))
            groups.append((f"Bars at {reach} mm", alike, f_s))

        rows: list[list[Cell]] = []
        total = M = 0.0
        for name, parts, f in (group for group in groups if group[1]):
            area = sum(part for _, part in parts)
            arm = self._centroid(sense) - sum(depth * part for depth, part in parts) / area
            total, M = total + f * area, M + f * area * arm
            force, moment = round(f * area / KN), round(f * area * arm / KNM)
            rows.append([name, round(area), round(f, 1), force, round(arm), moment])
        rows.append(["Sum", None, None, round(total / KN), None, round(M / KNM)])
        return Table(
            title,
            ["Part", "Area, mm²", "Stress, MPa", "Force, kN", "Arm, mm", "Moment, kN·m"],
            rows,
            f"The strain is {block.eps_cu:g} at the compressed end and zero at a depth of "
            f"{state.c:.0f} mm. Compression is positive, and arms are from the gross centroid. The "
            "sums are the axial load and the ideal strength, apart from rounding and any bar that "
            "the edge of the stress block cuts.",
        )

    def interaction(
        self, sense: int, overstrength: float = 1.0, points: int = 50
    ) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
        """P and M from pure tension to the squash load, with M positive in this sense."""
        branch = self._diagram(self.like(sense), overstrength, points).forward
        return branch.P, branch.M + branch.P * self.eccentricity(sense)

    @_kept
    def _diagram(self, sense: int, overstrength: float, points: int) -> InteractionDiagram:
        section = self._section(sense)
        return interaction_diagram(section, self.block, overstrength=overstrength, points=points)

    def loop(self, overstrength: float = 1.0) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
        """P and M round the whole diagram, with M positive where it compresses end 1."""
        (P, M), (P_back, M_back) = (self.interaction(sense, overstrength) for sense in SENSES)
        return np.r_[P, P_back[::-1]], np.r_[M, -M_back[::-1]]

    def curtailed(self, share: float) -> Self:
        """The same wall with only a share of the area of its end bars."""
        bars = (b._replace(area=share * b.area) if b.place == "end" else b for b in self.bars)
        return replace(self, bars=tuple(bar for bar in bars if bar.area > 0))

    def steel_area(self, *places: str) -> float:
        return math.fsum(bar.area for bar in self.bars if not places or bar.place in places)


def _lumped(
    layers: dict[tuple[float, float], float], length: float
) -> dict[tuple[float, float], float]:
    """Areas by depth and f_y. The outermost of each steel stay: they yield and fracture first."""
    merged = {}
    for f_y in {f_y for _, f_y in layers}:
        depths = sorted(depth for depth, own in layers if own == f_y)
        inner = (list(group) for _, group in groupby(depths[1:-1], lambda depth: depth // length))
        for group in depths[:1], *inner, depths[-1:]:
            area = sum(layers[depth, f_y] for depth in group)
            merged[sum(depth * layers[depth, f_y] for depth in group) / area, f_y] = area
    return merged
