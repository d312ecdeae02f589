"""Effective flanges, flexural strength, overstrength and the moment envelope of a wall."""

import math
from collections import defaultdict
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from rcbook.codes.nzs3101_1982.stress_block import stress_block
from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, minimum
from rcbook.core.sources import ASSUMPTION
from rcbook.mechanics import (
    Bar,
    Concrete,
    NotFound,
    Region,
    Section,
    Shape,
    Steel,
    interaction_diagram,
    strength_both_senses,
)
from rcbook.members.wall.bars import WallBar
from rcbook.members.wall.shape import SENSES, WallShape
from rcbook.references import PAULAY_1986

PHI_FLEXURE = 0.9
"""Paulay 1986, §5.2.2."""


@equation("b_eff_t", "mm", PAULAY_1986("Eq. 1a"))
def tension_flange(h_w: Real, b_w: Real, b_f: Real) -> Real:
    """Effective width of a flange in tension."""
    return minimum(h_w + b_w, b_f)


@equation("b_eff_c", "mm", PAULAY_1986("Eq. 1b"))
def compression_flange(h_w: Real, b_w: Real, b_f: Real) -> Real:
    """Effective width of a flange in compression."""
    return minimum(maximum(0.5 * h_w, b_w), b_f)


@equation("b_eff_t", "mm", PAULAY_1986("Eq. 1a, one side"))
def one_sided_tension_flange(h_w: Real, b_w: Real, b_f: Real) -> Real:
    """Effective width of a flange in tension, on one side of the web."""
    return minimum(h_w / 2 + b_w, b_f)


@equation("b_eff_c", "mm", PAULAY_1986("Eq. 1b, one side"))
def one_sided_compression_flange(h_w: Real, b_w: Real, b_f: Real) -> Real:
    """Effective width of a flange in compression, on one side of the web."""
    return minimum(maximum((0.5 * h_w + b_w) / 2, b_w), b_f)


@equation("Z", "", PAULAY_1986("Eq. 2"))
def squatness_factor(h_w: Real, l_w: Real) -> Real:
    """Increase of the lateral load on a squat wall."""
    return minimum(maximum(2.5 - 0.5 * (h_w / l_w), 1), 2)


@equation("phi_ow", "", PAULAY_1986("Eq. 20"))
def wall_overstrength_factor(M_o: Real, M_E: Real) -> Real:
    """Flexural overstrength factor."""
    return M_o / M_E


@equation("M_env", "kN·m", ASSUMPTION)
def moment_envelope(M_i: Real, z: Real, l_w: Real, h_w: Real) -> Real:
    """Ideal strength needed at the height z."""
    return M_i * (1 - maximum(z - l_w, 0) / h_w)


class Flexure(NamedTuple):
    """The strength in one sense, about the gross centroid, with c from the compressed end."""

    M: float
    c: float
    residual: float
    fractured: bool


@dataclass(frozen=True)
class Wall:
    """A wall section with its bars. The height h_w sets how much of a flange is effective.

    The neutral axis stays square to the web, as the floors hold it. Axial load acts at the
    centroid of the whole gross section, and is positive in compression.
    """

    shape: WallShape
    bars: tuple[WallBar, ...]
    f_c: float
    h_w: float
    eps_su: float = math.inf

    def flange_width(self, in_tension: bool) -> float:
        shape = self.shape
        if not shape.has_flange:
            return shape.b_f
        if shape.one_sided:
            rule = one_sided_tension_flange if in_tension else one_sided_compression_flange
        else:
            rule = tension_flange if in_tension else compression_flange
        return shape.webs * float(rule(self.h_w, shape.b_w, shape.b_f / shape.webs))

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

    @cached_property
    def _sections(self) -> tuple[Section, ...]:
        return tuple(self.section(sense) for sense in SENSES)

    def eccentricity(self, sense: int) -> float:
        """Add P times this to a moment of `section`, to refer it to the gross centroid."""
        centroid = self.shape.l_w - self.shape.centroid if sense else self.shape.centroid
        return centroid + self._sections[sense].centroid[1]

    def strengths(self, P: float, overstrength: float = 1.0) -> tuple[Flexure, Flexure] | NotFound:
        """In both senses. Nothing is found unless the wall can bend both ways under P."""
        found = []
        for sense, section in enumerate(self._sections):
            both = strength_both_senses(
                section, P, stress_block(self.f_c), overstrength=overstrength
            )
            if isinstance(both, NotFound):
                return both
            state = both[0]
            M = state.M + P * self.eccentricity(sense)
            if M <= 0:
                return NotFound(
                    "needs_moment",
                    f"Under {P / 1e3:.6g} kN the wall has no strength left to compress "
                    f"end {sense + 1}.",
                )
            found.append(Flexure(M, state.c, state.residual, state.fractured))
        return found[0], found[1]

    def interaction(
        self, sense: int, overstrength: float = 1.0, points: int = 50
    ) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
        """P and M from pure tension to the squash load, with M positive in this sense."""
        branch = interaction_diagram(
            self._sections[sense], stress_block(self.f_c), overstrength=overstrength, points=points
        ).forward
        return branch.P, branch.M + branch.P * self.eccentricity(sense)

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
