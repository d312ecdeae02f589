"""Plane shapes: polygons and circles, with holes."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from operator import add
from typing import Self

import numpy as np

from rcbook.mechanics._numbers import Array, frozen, require_finite, require_positive

Point = tuple[float, float]

_CIRCLE_SIDES = 96
_SLIVER = 1e-9  # of a shape's size: anything thinner is rounding


class Ring(tuple[Point, ...]):
    """Corners that have been checked, and run anticlockwise."""


@dataclass(frozen=True, init=False)
class Shape:
    """A polygon with holes. Corners may be listed either way round, and are kept anticlockwise."""

    outline: Ring
    holes: tuple[Ring, ...]

    def __init__(
        self, outline: Iterable[Sequence[float]], holes: Iterable[Iterable[Sequence[float]]] = ()
    ) -> None:
        object.__setattr__(self, "outline", _ring(outline, "the outline"))
        object.__setattr__(self, "holes", tuple(_ring(hole, "a hole") for hole in holes))
        if self.holes:
            self._check_holes()

    @classmethod
    def rectangle(cls, b: float, h: float, centre: Point = (0.0, 0.0)) -> Self:
        """b along x by h along y."""
        require_positive(b=b, h=h)
        x, y = centre
        signs = ((-1, -1), (1, -1), (1, 1), (-1, 1))
        return cls([(x + i * b / 2, y + j * h / 2) for i, j in signs])

    @classmethod
    def circle(cls, diameter: float, centre: Point = (0.0, 0.0)) -> Self:
        """A 96-sided polygon with the circle's area."""
        require_positive(diameter=diameter)
        step = 2 * math.pi / _CIRCLE_SIDES
        radius = diameter / 2 * math.sqrt(step / math.sin(step))
        x, y = centre
        turns = [step * (i + 0.5) for i in range(_CIRCLE_SIDES)]
        return cls([(x + radius * math.cos(a), y + radius * math.sin(a)) for a in turns])

    def without(self, *holes: "Shape") -> Self:
        """This shape with the outlines of others cut out of it."""
        return type(self)(self.outline, [*self.holes, *(hole.outline for hole in holes)])

    @cached_property
    def area(self) -> float:
        return _area(self.outline) - sum(_area(hole) for hole in self.holes)

    @cached_property
    def _edges(self) -> Array:
        """Rows of x1, y1, x2, y2, with the material on the left."""
        rings = [self.outline, *(hole[::-1] for hole in self.holes)]
        return frozen([edge for ring in rings for edge in _ring_edges(ring)])

    def _check_holes(self) -> None:
        hole_edges = self._edges[len(self.outline) :]
        if len(self.holes) > 1 and coverage(hole_edges)[0] < -1:
            raise ValueError("two holes overlap")
        # Corners well inside the line of every side, as a core's are, need no closer look.
        start, end = self._edges[: len(self.outline)].view(complex).T
        length = abs(end - start)
        inward = ((hole_edges.view(complex)[:, :1] - start) * (length / (end - start))).imag
        if inward.min() > _SLIVER * length.sum():
            return
        if coverage(self._edges)[0] < 0:
            raise ValueError("a hole reaches outside the outline")
        # Such a corner would be taken for an extreme fibre although no material is there.
        corners = np.array(self.outline)
        if _distance(corners, hole_edges) <= _SLIVER * np.ptp(corners, axis=0).max():
            raise ValueError("a hole takes away a corner of the outline: redraw the outline")


def coverage(edges: Array) -> tuple[int, int]:
    """The least and most times that the edges wind round any patch of the plane.

    Sound material gives 0 and 1. No two edges cross between consecutive levels of corners and
    crossings, so one scan line in each such band sees every patch.
    """
    x1, y1, x2, y2 = edges.T
    dx, dy = x2 - x1, y2 - y1
    sliver = _SLIVER * max(np.ptp(x1), np.ptp(y1))
    with np.errstate(divide="ignore", invalid="ignore"):
        along = ((x1 - x1[:, None]) * dy - (y1 - y1[:, None]) * dx) / (
            dx[:, None] * dy - dy[:, None] * dx
        )
        within = (along > 0) & (along < 1)
        crossing = np.nonzero(within & within.T)
        levels = np.sort(np.append(y1, y1[crossing[0]] + along[crossing] * dy[crossing[0]]))
        y = ((levels[1:] + levels[:-1]) / 2)[np.diff(levels) > sliver, None]
        cut = (y1 < y) != (y2 < y)
        x = np.where(cut, x1 + (y - y1) * dx / dy, x1.max())
    order = np.argsort(x, axis=1)
    rows = np.arange(len(x))[:, None]
    winding = np.cumsum((cut * -np.sign(dy))[rows, order], axis=1)[:, :-1]
    patches = winding[np.diff(x[rows, order], axis=1) > sliver]
    return int(patches.min(initial=0)), int(patches.max(initial=0))


def _ring(corners: Iterable[Sequence[float]], name: str) -> Ring:
    if isinstance(corners, Ring):
        return corners
    listed = [(float(x), float(y)) for x, y in corners]
    for x, y in listed:
        require_finite(x=x, y=y)
    ring = tuple(p for p, q in zip(listed, listed[1:] + listed[:1], strict=True) if p != q)
    if len(ring) < 3:
        raise ValueError(f"{name} needs at least 3 distinct corners, not {len(ring)}")
    if _area(ring) < 0:
        ring = ring[::-1]

    sides = [(x2 - x1, y2 - y1) for x1, y1, x2, y2 in _ring_edges(ring)]
    turns = [
        math.atan2(ax * by - ay * bx, ax * bx + ay * by)
        for (ax, ay), (bx, by) in zip(sides, sides[1:] + sides[:1], strict=True)
    ]
    if max(map(abs, turns)) > math.pi - _SLIVER:
        raise ValueError(f"{name} doubles back on itself, and has no area there")
    convex = min(turns) >= 0 and sum(turns) < 3 * math.pi
    if not convex and coverage(np.array(_ring_edges(ring))) != (0, 1):
        raise ValueError(f"{name} crosses itself")
    return Ring(ring)


def _ring_edges(ring: tuple[Point, ...]) -> list[tuple[float, float, float, float]]:
    return list(map(add, ring, ring[1:] + ring[:1]))


def _area(ring: tuple[Point, ...]) -> float:
    x0 = ring[0][0]
    return sum((x1 + x2 - 2 * x0) * (y2 - y1) for x1, y1, x2, y2 in _ring_edges(ring)) / 2


def _distance(points: Array, edges: Array) -> float:
    """The least distance from any of the points to any of the edges."""
    side = edges[:, 2:] - edges[:, :2]
    offset = points[:, None] - edges[:, :2]
    along = np.clip((offset * side).sum(axis=-1) / (side * side).sum(axis=-1), 0, 1)
    return math.sqrt(((offset - along[..., None] * side) ** 2).sum(axis=-1).min())
