"""Stress-block strength with the neutral axis free to turn."""

import math
from dataclasses import dataclass

import numpy as np

from rcbook.mechanics._numbers import Array, NotFound, frozen, require_count, require_finite
from rcbook.mechanics._roots import bracketed_roots
from rcbook.mechanics.sections.block import UNBALANCED, Bending, BlockModel, BlockRule, Overstrength
from rcbook.mechanics.sections.section import Section
from rcbook.mechanics.sections.strength import Strength, strength_of

_SEARCH_ANGLES = 48
_ANGLES_AT_A_TIME = 48
_DIRECTION_TOLERANCE = 1e-8  # of the largest moment on the contour


@dataclass(frozen=True, eq=False)
class BiaxialContour:
    """Strengths all round a section under one axial load. The last point repeats the first.

    `angle` is the side that each point compresses, which is not the direction of its moment.
    `residual` is the largest error in axial force.
    """

    P: float
    M_x: Array
    M_y: Array
    angle: Array
    residual: float


@dataclass(frozen=True, eq=False)
class BiaxialSurface:
    """Closed contours from pure tension to squash: row i of M_x and M_y belongs to P[i]."""

    P: Array
    M_x: Array
    M_y: Array
    residual: float


def biaxial_strength(
    section: Section,
    P: float,
    M_x: float,
    M_y: float,
    block: BlockRule,
    *,
    overstrength: Overstrength = 1.0,
) -> Strength | NotFound:
    """The strength in the direction of the load (M_x, M_y), or of +M_x if both are zero.

    Every moment from zero to M in that direction can be carried. Where the contour does not
    enclose zero moment, nothing is found.
    """
    require_finite(M_x=M_x, M_y=M_y)
    model = BlockModel(section, block, overstrength)
    direction = math.atan2(M_y, M_x) if M_x or M_y else 0.0
    cos, sin = math.cos(direction), math.sin(direction)
    contour = _contour(model, P, _SEARCH_ANGLES)
    if isinstance(contour, NotFound):
        return contour
    along, aside = contour.M_x * cos + contour.M_y * sin, contour.M_y * cos - contour.M_x * sin
    size = float(np.hypot(along, aside).max())
    rounding = 100 * model.tolerance * math.sqrt((section.I_x + section.I_y) / section.area)

    def moment_aside(angles: Array) -> Array:
        forces = Bending(model, angles).solve(np.array([P]))
        if forces is None:
            return np.full_like(angles, np.nan)
        return (forces.M_y * cos - forces.M_x * sin)[:, 0]

    if size <= rounding:
        # At an axial limit of a symmetric section the contour has shrunk to the origin.
        angles = np.array([direction])
    else:
        spans = np.flatnonzero((aside[:-1] > 0) != (aside[1:] > 0))
        tolerance = max(_DIRECTION_TOLERANCE * size, rounding)
        angles, error = bracketed_roots(
            moment_aside,
            contour.angle[spans],
            contour.angle[spans + 1],
            aside[spans],
            aside[spans + 1],
            tolerance,
        )
        if not (np.abs(error) <= tolerance).all():
            return UNBALANCED

    bending = Bending(model, angles)
    forces = bending.solve(np.array([P]))
    if forces is None:
        return UNBALANCED
    reach = (forces.M_x * cos + forces.M_y * sin)[:, 0]
    if size <= rounding:
        return strength_of(bending, forces, 0, P, 0.0)
    # A ray from inside a closed curve crosses it an odd number of times.
    if np.count_nonzero(reach > 0) % 2 == 0:
        return NotFound(
            "needs_moment",
            f"The section carries {P / 1e3:.6g} kN only with a moment:"
            " its contour of strength does not enclose zero.",
        )
    nearest = int(np.where(reach > 0, reach, np.inf).argmin())
    return strength_of(bending, forces, nearest, P, reach[nearest])


def biaxial_contour(
    section: Section,
    P: float,
    block: BlockRule,
    *,
    overstrength: Overstrength = 1.0,
    points: int = 48,
) -> BiaxialContour | NotFound:
    """The M_x-M_y contour under the axial load P. It need not enclose the origin."""
    require_count(4, points=points)
    return _contour(BlockModel(section, block, overstrength), P, points)


def biaxial_surface(
    section: Section,
    block: BlockRule,
    *,
    overstrength: Overstrength = 1.0,
    levels: int = 21,
    points: int = 48,
) -> BiaxialSurface | NotFound:
    """Contours at evenly spaced axial loads."""
    require_count(3, levels=levels)
    require_count(4, points=points)
    model = BlockModel(section, block, overstrength)
    P = np.linspace(model.tension, model.squash, levels)
    solved = _solve_all(model, _spread_angles(section, points), P)
    if solved is None:
        return UNBALANCED
    residual, M_x, M_y = solved
    return BiaxialSurface(frozen(P), _closed(M_x.T), _closed(M_y.T), float(np.abs(residual).max()))


def _contour(model: BlockModel, P: float, points: int) -> BiaxialContour | NotFound:
    if (refusal := model.out_of_range(P)) is not None:
        return refusal
    angles = _spread_angles(model.section, points)
    solved = _solve_all(model, angles, np.array([P]))
    if solved is None:
        return UNBALANCED
    residual, M_x, M_y = solved[..., 0]
    return BiaxialContour(
        P=float(P),
        M_x=_closed(M_x),
        M_y=_closed(M_y),
        angle=frozen(np.append(angles, angles[0] + math.tau)),
        residual=float(np.abs(residual).max()),
    )


def _solve_all(model: BlockModel, angles: Array, P: Array) -> Array | None:
    """The residual, M_x and M_y, each by angle and load."""
    results = []
    for start in range(0, len(angles), _ANGLES_AT_A_TIME):
        forces = Bending(model, angles[start : start + _ANGLES_AT_A_TIME]).solve(P)
        if forces is None:
            return None
        results.append([forces.P - P, forces.M_x, forces.M_y])
    return np.concatenate(results, axis=1)


def _spread_angles(section: Section, points: int) -> Array:
    """Rising angles that would be even if the section were squeezed to be as wide as deep.

    Even angles would miss most of a long wall's contour, which passes in a degree or two.
    """
    even = np.arange(points) * (math.tau / points)
    # These are the terms of the inverse square root of the inertia tensor, to within a factor.
    mean = math.sqrt(section.I_x * section.I_y - section.I_xy**2)
    x = (section.I_x + mean) * np.sin(even) - section.I_xy * np.cos(even)
    y = (section.I_y + mean) * np.cos(even) - section.I_xy * np.sin(even)
    angles = np.arctan2(x, y)
    return np.asarray(angles[0] + (angles - angles[0]) % math.tau)


def _closed(moments: Array) -> Array:
    return frozen(np.concatenate([moments, moments[..., :1]], axis=-1))
