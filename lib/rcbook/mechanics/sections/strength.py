"""Stress-block strength with the neutral axis held at an angle: at one load, or as a diagram."""

import math
from dataclasses import dataclass

import numpy as np

from rcbook.mechanics._numbers import Array, NotFound, frozen, require_count, require_finite
from rcbook.mechanics.sections.block import (
    GREATEST_SHARE,
    LEAST_SHARE,
    UNBALANCED,
    Bending,
    BlockModel,
    BlockRule,
    Forces,
    Overstrength,
)
from rcbook.mechanics.sections.section import Section

_SURVEY = np.concatenate(
    [[LEAST_SHARE], np.linspace(0, 0.6, 37)[1:], np.linspace(0.6, 1, 9)[1:-1], [GREATEST_SHARE]]
)


@dataclass(frozen=True, eq=False)
class Strength:
    """A section at its strength under the axial load P.

    M is the moment in the direction asked for. The side facing `angle` is compressed, and c is the
    depth from there to the neutral axis. `concrete_force` is net of the concrete that bars
    displace. `fractured` warns that some bar is strained past eps_su, yet counted at full stress.
    `residual` is the internal axial force less P.
    """

    P: float
    M: float
    M_x: float
    M_y: float
    c: float
    angle: float
    concrete_force: float
    bar_strain: Array
    bar_stress: Array
    fractured: bool
    residual: float


def axial_limits(
    section: Section, block: BlockRule, *, overstrength: Overstrength = 1.0
) -> tuple[float, float]:
    """The strength in pure tension, which is negative, and the squash load at eps_cu."""
    model = BlockModel(section, block, overstrength)
    return model.tension, model.squash


def strength(
    section: Section,
    P: float,
    block: BlockRule,
    *,
    angle: float = 0.0,
    overstrength: Overstrength = 1.0,
) -> Strength | NotFound:
    """The strength that compresses the side facing `angle`: 0 is the top and π the bottom.

    Every moment from zero to M can be carried. Where zero cannot, as in an unsymmetric section
    near its axial limits, demand/M would mislead, so nothing is found: see `strength_both_senses`.
    """
    senses = strength_both_senses(section, P, block, angle=angle, overstrength=overstrength)
    if isinstance(senses, NotFound):
        return senses
    forward, reverse = senses
    if min(forward.M, reverse.M) < 0:
        return NotFound(
            "needs_moment",
            f"The section carries {P / 1e3:.6g} kN only with a moment between"
            f" {-reverse.M / 1e6:.6g} and {forward.M / 1e6:.6g} kN·m.",
        )
    return forward


def strength_both_senses(
    section: Section,
    P: float,
    block: BlockRule,
    *,
    angle: float = 0.0,
    overstrength: Overstrength = 1.0,
) -> tuple[Strength, Strength] | NotFound:
    """The strengths at `angle` and opposite it, each positive in its own sense.

    Moments from -reverse.M to forward.M can be carried. Either strength may be negative.
    """
    require_finite(angle=angle)
    model = BlockModel(section, block, overstrength)
    if (refusal := model.out_of_range(P)) is not None:
        return refusal
    bending = Bending(model, np.array([angle, angle + math.pi]))
    forces = bending.solve(np.array([P]))
    if forces is None:
        return UNBALANCED
    forward, reverse = (strength_of(bending, forces, i, P, forces.M[i, 0]) for i in (0, 1))
    return forward, reverse


def strength_of(bending: Bending, forces: Forces, row: int, P: float, M: float) -> Strength:
    """One angle's solution under a single load, as a result."""
    rounding = 100 * bending.model.tolerance * bending.view.height[row].item()
    strain = bending.bar_strain(forces.c[..., None])[row, 0]
    stress = bending.model.bar_stress(strain)
    return Strength(
        P=float(P),
        M=float(M) if abs(M) > rounding else 0.0,
        M_x=float(forces.M_x[row, 0]),
        M_y=float(forces.M_y[row, 0]),
        c=float(forces.c[row, 0]),
        angle=float(bending.angles[row] % math.tau),
        concrete_force=float(forces.P[row, 0] - stress @ bending.layout.bar_area),
        bar_strain=frozen(strain),
        bar_stress=frozen(stress),
        fractured=bool((np.abs(strain) > bending.model.eps_su).any()),
        residual=float(forces.P[row, 0] - P),
    )


@dataclass(frozen=True, eq=False)
class InteractionBranch:
    """Strengths in one sense, from pure tension to squash, with M positive in that sense.

    Each point is the resultant of the neutral axis depth c, so it leaves no residual. `balanced`
    indexes the point at which the deepest bar just yields, if there is one.
    """

    P: Array
    M: Array
    c: Array
    balanced: int | None


@dataclass(frozen=True, eq=False)
class InteractionDiagram:
    """Both senses of bending."""

    forward: InteractionBranch
    reverse: InteractionBranch

    @property
    def loop(self) -> tuple[Array, Array]:
        """P and M round the closed diagram, with the reverse sense negative."""
        return (
            frozen(np.append(self.forward.P, self.reverse.P[::-1])),
            frozen(np.append(self.forward.M, -self.reverse.M[::-1])),
        )


def interaction_diagram(
    section: Section,
    block: BlockRule,
    *,
    angle: float = 0.0,
    overstrength: Overstrength = 1.0,
    points: int = 50,
) -> InteractionDiagram:
    """`points` strengths in each sense, spread evenly along the curve."""
    require_finite(angle=angle)
    require_count(4, points=points)
    model = BlockModel(section, block, overstrength)
    bending = Bending(model, np.array([angle, angle + math.pi]))

    survey = bending.forces(_SURVEY[None])
    steps = np.hypot(
        np.diff(survey.P) / (model.squash - model.tension), np.diff(survey.M) / np.ptp(survey.M) / 2
    )
    lengths = np.zeros_like(survey.P)
    lengths[:, 1:] = steps.cumsum(axis=1)
    even = np.arange(points) / (points - 1)
    shares = np.array([np.interp(even * length[-1], length, _SURVEY) for length in lengths])
    shares[:, -1] = GREATEST_SHARE

    balanced: list[int | None] = [None, None]
    for sense in (0, 1):
        if (share := _balanced_share(bending, sense)) is not None:
            nearest = 1 + int(np.abs(shares[sense, 1:-1] - share).argmin())
            shares[sense, nearest], balanced[sense] = share, nearest

    forces = bending.forces(shares)
    forward, reverse = (
        InteractionBranch(
            frozen(forces.P[i]), frozen(forces.M[i]), frozen(forces.c[i]), balanced[i]
        )
        for i in (0, 1)
    )
    return InteractionDiagram(forward, reverse)


def _balanced_share(bending: Bending, sense: int) -> float | None:
    model, depths = bending.model, bending.bar_depth[sense, 0]
    if not len(depths):
        return None
    # Of several steels in the deepest layer, the last to yield sets the point.
    deepest = depths > depths.max() * (1 - 1e-9)
    to_yield = (model.eps_y - bending.layout.bar_prestrain)[deepest].max()
    if model.eps_cu + to_yield <= 0:
        return None
    c = depths.max() * model.eps_cu / (model.eps_cu + to_yield)
    return float(c / (c + bending.view.height[sense].item()))
