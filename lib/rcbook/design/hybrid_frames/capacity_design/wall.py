"""Steps 12 to 18: a wall's bars storey by storey, its overstrength and its envelopes."""

from bisect import bisect_left
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from rcbook.codes.nzs3101_1982.hybrid import provisions as rules
from rcbook.codes.nzs3101_1982.hybrid.analysis import Sway
from rcbook.codes.nzs3101_1982.walls import shear
from rcbook.codes.nzs3101_1982.walls.flexure import PHI_FLEXURE, Wall, wall_overstrength_factor
from rcbook.core.equation import remembered
from rcbook.design.hybrid_frames.capacity_design.columns import FRAME_OMEGA_C
from rcbook.design.hybrid_frames.capacity_design.inputs import (
    END_SPACING,
    FEWEST_PAIRS,
    HybridDesign,
    bars_of,
    most_pairs,
)
from rcbook.mechanics import NotFound, Strength
from rcbook.mechanics._numbers import Array
from rcbook.members.building.inputs import WallKind
from rcbook.members.wall.bars import RegularLayout
from rcbook.members.wall.shape import WallShape


class Section(NamedTuple):
    """A wall with some pairs of bars at each end."""

    layout: RegularLayout
    wall: Wall
    curve: tuple[Array, Array]

    def strength(self, P: float) -> float:
        """Read off chords of the interaction diagram, which lie inside it."""
        return float(np.interp(P, *self.curve, left=0, right=0))


@remembered
def _section(layout: RegularLayout, f_y: float, f_c: float, h_w: float) -> Section:
    wall = Wall(layout.shape, layout.place(f_y), f_c, h_w)
    return Section(layout, wall, wall.interaction(0, points=120))


class Loads(NamedTuple):
    """On one wall, in each storey."""

    dead: Array
    live: Array

    @property
    def greatest(self) -> Array:
        return self._factored(*rules.WITH_EARTHQUAKE[0])

    @property
    def least(self) -> Array:
        return self._factored(*rules.WITH_EARTHQUAKE[1])

    @property
    def alone(self) -> Array:
        return self._factored(*rules.GRAVITY_ALONE)

    def _factored(self, on_dead: float, on_live: float) -> Array:
        return on_dead * self.dead + on_live * self.live


@dataclass(frozen=True, eq=False)
class DesignedWall:
    """Where no bars within the limits are enough, a section has the most that fit."""

    kind: WallKind
    loads: Loads
    M_code: Array
    """At the foot and head of each storey."""
    V_code: Array
    sections: list[Section]
    ideal: Strength
    over: Strength
    """Both at the base, under dead load."""
    M_rev: float
    M_top: float
    M_env: Array
    """At the foot of each storey, and at the roof."""
    M_i: Array
    """In each storey, under dead load."""
    hinge_storeys: int
    phi_ow: float
    omega_v_star: float
    V_env: Array
    """At the foot of each storey."""

    @property
    def envelope_usage(self) -> Array:
        """The envelope over the strength, in each storey above the hinge region."""
        needed = np.maximum(self.M_env[:-1], self.M_env[1:])
        return (needed / np.maximum(self.M_i, 1))[self.hinge_storeys :]


def wall_loads(inputs: HybridDesign, kind: WallKind) -> Loads:
    return Loads(*(np.cumsum(each[::-1])[::-1] for each in inputs.wall_loads(kind)))


def design_wall(
    inputs: HybridDesign, kind: WallKind, sway: Sway, lambda_o: float, k_psi: float
) -> DesignedWall | NotFound:
    """Nothing is found if the wall cannot bend under its dead load."""
    l_w, h_w, n, loads = kind.l_w, inputs.height, inputs.n_storeys, wall_loads(inputs, kind)
    mesh = bars_of(2, inputs.web_bar, inputs.f_yv)

    def section(t_w: float, d_b: int, pairs: int) -> Section:
        shape, end = WallShape("rectangular", l_w, t_w), bars_of(2 * pairs, d_b, inputs.f_yv)
        layout = RegularLayout(
            shape, (end, end), END_SPACING, mesh, inputs.s_v, inputs.cover, inputs.d_h
        )
        return _section(layout, inputs.f_yv, inputs.f_c, h_w)

    def fewest(storey: int, M: float, *axial: float) -> Section:
        """Or the user's own."""
        count, d_b, *_ = inputs.chosen("wall_bars", storey, kind.mark)
        size = float(inputs.each.t_w[storey]), d_b or inputs.wall_bar

        def enough(pairs: int) -> bool:
            return all(section(*size, pairs).strength(P) >= M for P in axial)

        if count:
            return section(*size, count // 2)
        return section(*size, bisect_left(range(most_pairs(l_w)), True, FEWEST_PAIRS, key=enough))

    moments, shears = (
        sway.design.wall_moments[kind.mark - 1],
        sway.design.wall_shears[kind.mark - 1],
    )
    M_code = float(moments[0, 0])
    base = fewest(0, M_code / PHI_FLEXURE, loads.least[0], loads.greatest[0])
    ideal, over = (base.wall.strengths(loads.dead[0], factor) for factor in (1, lambda_o))
    if isinstance(ideal, NotFound):
        return ideal
    if isinstance(over, NotFound):
        return over

    M_i, M_rev = ideal[0].M, max(-float(moments.min()), 0)
    M_top = float(rules.top_moment(M_rev, M_i, M_code))
    z = np.append(0, inputs.levels)
    M_env = np.asarray(rules.moment_envelope(M_i, M_top, z, l_w, h_w))
    in_hinge = inputs.hinge_storeys(kind)
    needed = np.maximum(M_env[:-1], M_env[1:])
    sections = [base] * in_hinge
    sections += [fewest(i, needed[i], loads.dead[i]) for i in range(in_hinge, n)]
    strengths = [
        M_i,
        *(each.strength(P) for each, P in zip(sections[1:], loads.dead[1:], strict=True)),
    ]

    phi_ow = float(wall_overstrength_factor(over[0].M, M_code))
    omega_v = shear.magnification(n)(n)
    hybrid = rules.wall_magnification(omega_v, sway.psi)
    omega_v_star = float(rules.interpolated(k_psi, FRAME_OMEGA_C, hybrid))
    V_code = np.abs(shears)
    V_wall = rules.wall_shear(omega_v_star, phi_ow, V_code[0])
    V_env = np.maximum(rules.shear_envelope(V_wall, z[:-1], h_w), phi_ow * V_code)
    return DesignedWall(
        kind, loads, moments, shears, sections, ideal[0], over[0], M_rev, M_top, M_env,
        np.array(strengths), in_hinge, phi_ow, omega_v_star, V_env,
    )  # fmt: skip
