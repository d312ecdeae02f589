"""Axial force and moment from stress-strain curves, for many strain planes at once.

There are no fibres. A polygon's width is piecewise linear in depth, so integrating by parts leaves
only the stress's first three integrals over strain, at the levels where the width steps or kinks.
Each law is tabulated as chords, whose integrals are exact. The result is smooth through cracking
and spalling, and a rectangle costs two look-ups.
"""

import math
from collections import defaultdict
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rcbook.mechanics._numbers import Array, frozen
from rcbook.mechanics.materials.concrete import CurvedConcrete
from rcbook.mechanics.materials.steel import Steel, Tendon
from rcbook.mechanics.sections.section import Section, View

_STRAIN_REACH = 4.0  # each law's table spans this strain either way
_BATCH = 12_000  # look-ups at a time: larger arrays fall out of the processor's cache
_SHARPEST_CORNERS = 8
_FLAT = 1e-4  # of the height: an edge that rises less is a step in width, to spare precision
_TAYLOR = {n: np.vstack([np.eye(n)[p:] / math.factorial(p) for p in range(n)]) for n in (3, 4, 5)}


class Integrator:
    """A strain plane is given by its strain at the top and a curvature that compresses the top."""

    def __init__(self, section: Section, angle: float) -> None:
        self.section = section
        self.view = view = View(section, angle)
        self.top, self.height = view.top.item(), view.height.item()
        self.concretes = [_curve_of(section, i) for i in range(len(section.regions))]
        stations, laws = self._stations()
        # The tables lie end to end, so that one search serves every material.
        self._table, self._keys, knots = _tables((*self.concretes, *laws))
        law, v, area, step, kink = stations.T.copy()
        self._depth = (self.top - v)[:, None]
        self._shift = 3 * _STRAIN_REACH * law[:, None]
        sharpness = np.abs(step) + np.abs(kink) * self.height
        turning = [
            (self.top - v[corner], strain)
            for i, concrete in enumerate(self.concretes)
            for corner in np.argsort(-sharpness * (law == i))[:_SHARPEST_CORNERS]
            if law[corner] == i and sharpness[corner]
            for strain in concrete._turning_strains()
        ]
        self._turning_depth, self._turning_strain = np.reshape(turning, (-1, 2)).T
        # By power of 1 / curvature, result, row of the table (the slope is 0) and station.
        on = np.zeros((4, 3, 5, len(v)))
        on[0, 0, 1], on[1, 0, 2], on[2, 0, 3] = area, step, kink
        on[:, 1, :-1] = on[:, 0, 1:]
        on[:, 2] = on[:, 0] * v
        on[2, 2, 3] -= step
        on[3, 2, 4] = -2 * kink
        powers = 4 if kink.any() else 3
        self._for_forces = _on_terms(on[:powers, :, : powers + 1])
        self._for_axial = _on_terms(on[: powers - 1, :1, :powers])
        index, x = self._look_up(knots)
        stress = self._table[2].take(index) + x * self._table[1].take(index)
        force = (area + step * v + kink * v**2 / 2) @ stress
        self.uniform = knots, force, (area * v + step * v**2 / 2 + kink * v**3 / 6) @ stress
        """Strains at zero curvature, between which the force and the moment are straight."""

        self._batch = max(_BATCH // len(v), 16)

        strengths = [r.concrete.f_c * r.shape.area for r in section.regions]
        self.force_scale = sum(strengths) + sum(bar.steel.f_y * bar.area for bar in section.bars)

    def turning_strains(self, curvature: Array) -> Array:
        """For each curvature, the top strains at which spalling passes a sharp change in width."""
        return np.asarray(curvature[:, None] * self._turning_depth + self._turning_strain)

    def bent(self, curvature: Array, axial_only: bool = False) -> Callable[[Array], Array]:
        """From the top strains to rows of axial force, its rate of change with them, and moment.

        A call to numpy costs more than its arithmetic, so one product of matrices does every sum.
        """
        count = len(curvature)
        if count > self._batch:
            batches = [slice(i, i + self._batch) for i in range(0, count, self._batch)]
            return lambda top_strain: np.concatenate(
                [self.bent(curvature[b], axial_only)(top_strain[b]) for b in batches], axis=1
            )
        weights = self._for_axial if axial_only else self._for_forces
        powers, rows = len(weights), len(weights) + 1
        matrix, table = weights.reshape(-1, weights.shape[-1]), self._table[1 : rows + 1]
        lag = self._depth * curvature
        terms = np.empty((rows * (rows + 1) // 2, *lag.shape))
        first, flat = terms[:rows], terms.reshape(-1, count)
        products, start = [], 0
        for size in range(rows - 1, 0, -1):
            products.append((terms[start : start + size], terms[start + size + 1 :][:size]))
            start += size + 1

        def integrate(top_strain: Array) -> Array:
            index, x = self._look_up(top_strain - lag)
            table.take(index, axis=1, out=first, mode="clip")
            for source, target in products:
                np.multiply(source, x, target)
            sums = matrix.dot(flat).reshape(powers, -1, count)
            total: Array = sums[-1]
            for power in range(powers - 2, -1, -1):
                total = sums[power] + total / curvature
            return total

        return integrate

    def _look_up(self, strain: Array) -> tuple[NDArray[np.intp], Array]:
        """Each strain's chord, and how far along it the strain lies."""
        index = self._keys.searchsorted(strain + self._shift, side="right")
        return index, strain - self._table[0].take(index)

    def _stations(self) -> tuple[Array, list["_Embedded"]]:
        """Rows of law, level, point area, and step and kink in the width below; the bars' laws."""
        view, layout = self.view, self.section._layout
        grain = 1e-12 * self.height
        merged: dict[tuple[int, int], list[float]] = defaultdict(lambda: [0.0, 0.0, 0.0])

        edges = (layout.edge_region, view.u1, view.v1, view.u2, view.v2, view.slope)
        for law, u1, v1, u2, v2, slope in zip(*(a.tolist() for a in edges), strict=True):
            if abs(v2 - v1) < _FLAT * self.height:
                u1 = u2 = (u1 + u2) / 2
                slope = 0.0
            elif abs(slope) < 1e-12:
                slope = 0.0
            for v, step, kink in ((v1, -u1, slope), (v2, u2, -slope)):
                weights = merged[law, round(v / grain)]
                weights[1] += step
                weights[2] += kink

        bars = (self.section.bars, view.bar_v.tolist(), layout.bar_region.tolist())
        kinds: dict[tuple[Steel | Tendon, float, int], int] = {}
        for bar, v, host in zip(*bars, strict=True):
            law = kinds.setdefault(
                (bar.steel, bar.prestrain, host), len(self.concretes) + len(kinds)
            )
            merged[law, round(v / grain)][0] += bar.area
        laws = [_Embedded(steel, stretch, self.concretes[host]) for steel, stretch, host in kinds]
        return np.array([(law, n * grain, *w) for (law, n), w in merged.items()]), laws


class _Embedded(NamedTuple):
    """A bar less the concrete that it displaces, as one law of the concrete's strain."""

    steel: Steel | Tendon
    prestrain: float
    concrete: CurvedConcrete

    def _knots(self) -> Array:
        return np.union1d(self.steel._knots() + self.prestrain, self.concrete._knots())

    def stress(self, strain: Array) -> Array:
        steel, concrete = _table(self.steel), _table(self.concrete)
        net = np.interp(strain - self.prestrain, steel[0], steel[2])
        return np.asarray(net - np.interp(strain, concrete[0], concrete[2]))


@lru_cache(maxsize=32)
def _tables(laws: tuple[CurvedConcrete | _Embedded, ...]) -> tuple[Array, Array, Array]:
    """All the tables, the keys that find a chord in them, and every knot in order."""
    tables = [_table(law) for law in laws]
    keys = [table[0] + 3 * _STRAIN_REACH * i for i, table in enumerate(tables)]
    knots = np.unique(np.concatenate([table[0, 1:-1] for table in tables]))
    return np.concatenate(tables, axis=1), np.concatenate(keys)[1:], frozen(knots)


def _on_terms(weights: Array) -> Array:
    """From weights on the table's rows at x along a chord, to weights on their Taylor terms.

    The terms are each row at the chord's start, then all but the last row times x, and so on.
    """
    return (_TAYLOR[weights.shape[2]] @ weights).reshape(*weights.shape[:2], -1)


def _curve_of(section: Section, region: int) -> CurvedConcrete:
    concrete = section.regions[region].concrete
    if not isinstance(concrete, CurvedConcrete):
        raise ValueError(
            f"the concrete of region {region} has no stress-strain curve: use Mander or KentPark"
        )
    return concrete


@lru_cache(maxsize=64)
def _table(law: CurvedConcrete | Steel | Tendon | _Embedded) -> Array:
    """Rows of strain, slope, stress and its three integrals, at the start of each chord."""
    knots = law._knots()
    strain = np.concatenate([[-_STRAIN_REACH], knots[abs(knots) < _STRAIN_REACH], [_STRAIN_REACH]])
    table = np.zeros((6, len(strain)))
    table[0], table[2] = strain, law.stress(strain)
    _, slope, s0, s1, s2, _ = table[:, :-1]
    x, gain = strain[1:] - strain[:-1], table[2, 1:] - s0
    slope[:] = gain / x
    if isinstance(law, CurvedConcrete):
        table[3, 1:] = (x * (s0 + gain / 2)).cumsum()
        table[4, 1:] = (x * (s1 + x * (s0 / 2 + gain / 6))).cumsum()
        table[5, 1:] = (x * (s2 + x * (s1 / 2 + x * (s0 / 6 + gain / 24)))).cumsum()
    return frozen(table)
