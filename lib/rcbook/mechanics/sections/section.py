"""A cross-section: regions of concrete, and the bars and tendons in them."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from rcbook.mechanics._numbers import (
    Array,
    frozen,
    require_finite,
    require_not_negative,
    require_positive,
)
from rcbook.mechanics.concrete import Concrete
from rcbook.mechanics.sections.shapes import Point, Shape, coverage
from rcbook.mechanics.steel import Steel, Tendon

# Probing round each centre accepts a bar between two regions but not one on an outer face.
_PROBES = np.array([[1, -0.3, -1, 0.3], [0.3, 1, -0.3, -1]])[..., None, None]


@dataclass(frozen=True)
class Region:
    """A shape filled with one concrete."""

    shape: Shape
    concrete: Concrete


@dataclass(frozen=True)
class Bar:
    """A bonded bar or tendon, or a layer of them lumped at one point.

    `prestrain` is its stretch while the concrete beside it is unstrained.
    """

    x: float
    y: float
    area: float
    steel: Steel | Tendon
    prestrain: float = 0.0

    def __post_init__(self) -> None:
        require_finite(x=self.x, y=self.y)
        require_positive(area=self.area)
        require_not_negative(prestrain=self.prestrain)
        if self.prestrain >= self.steel.eps_su:
            raise ValueError(f"prestrain {self.prestrain} is past fracture, at {self.steel.eps_su}")


@dataclass(frozen=True, eq=False)
class Layout:
    """A section as arrays, measured from its gross centroid."""

    edges: Array
    edge_region: NDArray[np.intp]
    bar_x: Array
    bar_y: Array
    bar_area: Array
    bar_prestrain: Array
    bar_region: NDArray[np.intp]


@dataclass(frozen=True, init=False)
class Section:
    """Regions that may touch but not overlap, and bars whose centres lie within them.

    The area, centroid and second moments are those of the gross concrete: I_x = ∫y² dA.
    """

    regions: tuple[Region, ...]
    bars: tuple[Bar, ...]
    area: float = field(compare=False)
    centroid: Point = field(compare=False)
    _layout: Layout = field(compare=False, repr=False)

    def __init__(self, regions: Iterable[Region], bars: Iterable[Bar] = ()) -> None:
        regions, bars = tuple(regions), tuple(bars)
        if not regions:
            raise ValueError("a section needs at least one region of concrete")
        shapes = [region.shape for region in regions]
        for (i, one), (j, other) in combinations(enumerate(shapes), 2):
            in_a_hole = other.outline in one.holes or one.outline in other.holes
            if not in_a_hole and coverage(np.concatenate([one._edges, other._edges]))[1] > 1:
                raise ValueError(f"regions {i} and {j} overlap")

        edges = np.concatenate([shape._edges for shape in shapes])
        edge_region = np.arange(len(shapes)).repeat([len(shape._edges) for shape in shapes])
        area, centroid = _area_and_centroid(edges)
        x, y, bar_area, prestrain = (
            frozen([(bar.x, bar.y, bar.area, bar.prestrain) for bar in bars]).reshape(-1, 4).T
        )
        layout = Layout(
            edges=frozen(edges - (*centroid, *centroid)),
            edge_region=edge_region,
            bar_x=frozen(x - centroid[0]),
            bar_y=frozen(y - centroid[1]),
            bar_area=bar_area,
            bar_prestrain=prestrain,
            bar_region=_host_regions(edges, edge_region, x, y, 1e-7 * math.sqrt(area)),
        )
        for i, steel_area in enumerate(np.bincount(layout.bar_region, bar_area).tolist()):
            if steel_area >= shapes[i].area:
                raise ValueError(f"the bars in region {i} have more area than the region")
        vars(self).update(regions=regions, bars=bars, area=area, centroid=centroid, _layout=layout)

    @cached_property
    def I_x(self) -> float:
        return _second_moment(self._layout.edges, 1, 1)

    @cached_property
    def I_y(self) -> float:
        return _second_moment(self._layout.edges, 0, 0)

    @cached_property
    def I_xy(self) -> float:
        return _second_moment(self._layout.edges, 0, 1)

    @property
    def steel_area(self) -> float:
        return float(self._layout.bar_area.sum())


class View:
    """A section turned so that the side facing `angle` is on top: u runs across and v upward.

    An array of angles must end in an axis of length 1, which the edges and bars then fill.
    """

    def __init__(self, section: Section, angle: float | Array) -> None:
        layout = section._layout
        self.sin, self.cos = sin, cos = np.sin(angle), np.cos(angle)
        x1, y1, x2, y2 = layout.edges.T
        self.u1: Array = x1 * cos - y1 * sin
        self.u2: Array = x2 * cos - y2 * sin
        self.v1: Array = x1 * sin + y1 * cos
        self.v2: Array = x2 * sin + y2 * cos
        self.bar_u: Array = layout.bar_x * cos - layout.bar_y * sin
        self.bar_v: Array = layout.bar_x * sin + layout.bar_y * cos
        self.top: Array = self.v1.max(axis=-1, keepdims=True)
        self.height: Array = self.top - self.v1.min(axis=-1, keepdims=True)
        rise = self.v2 - self.v1
        self.slope: Array = (self.u2 - self.u1) / np.where(np.abs(rise) > 1e-100, rise, np.inf)


def _area_and_centroid(edges: Array) -> tuple[float, Point]:
    x0, y0 = edges[0, :2]
    x1, y1, x2, y2 = (edges - (x0, y0, x0, y0)).T
    cross = x1 * y2 - x2 * y1
    area = float(cross.sum() / 2)
    x, y = x0 + (x1 + x2) @ cross / (6 * area), y0 + (y1 + y2) @ cross / (6 * area)
    return area, (float(x), float(y))


def _second_moment(edges: Array, axis: int, other: int) -> float:
    """The integral of the product of two coordinates, where x is 0 and y is 1."""
    (x1, y1, x2, y2), (a1, a2), (b1, b2) = edges.T, edges.T[axis::2], edges.T[other::2]
    return float((a1 * (2 * b1 + b2) + a2 * (b1 + 2 * b2)) @ (x1 * y2 - x2 * y1) / 24)


def _host_regions(
    edges: Array, edge_region: NDArray[np.intp], x: Array, y: Array, reach: float
) -> NDArray[np.intp]:
    """A ray from a point in a region crosses its edges an odd number of times."""
    x1, y1, x2, y2 = edges.T
    probe_x, probe_y = x[:, None] + reach * _PROBES[0], y[:, None] + reach * _PROBES[1]
    on_left = (x2 - x1) * (probe_y - y1) > (y2 - y1) * (probe_x - x1)
    crosses = ((y1 <= probe_y) != (y2 <= probe_y)) & (on_left == (y2 > y1))
    firsts = edge_region.searchsorted(np.arange(edge_region[-1] + 1))
    inside = np.logical_xor.reduceat(crosses, firsts, axis=-1)
    for i in np.flatnonzero(~inside.any(axis=-1).all(axis=0)):
        raise ValueError(f"bar {i} at ({x[i]:g}, {y[i]:g}) lies outside the concrete")
    return np.asarray(inside[0].argmax(axis=-1))
