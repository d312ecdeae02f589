"""Axial force and moment from stress-strain curves, for many strain planes at once.

There are no fibres. A polygon's width is piecewise linear in depth, so integrating by parts leaves
only the stress's first three integrals over strain, at the levels where the width steps or kinks.
Each law is tabulated as chords, whose integrals are exact. The result is smooth through cracking
and spalling, and a rectangle costs two look-ups.
"""

import math
from collections import defaultdict
from collections.abc import Callable
from functools import cache, lru_cache

import numpy as np

from rcbook.mechanics._numbers import Array, frozen
from rcbook.mechanics.concrete import CurvedConcrete
from rcbook.mechanics.sections.section import Section, View
from rcbook.mechanics.steel import Steel, Tendon

_LEAST_STRAIN = -4.0  # the tables start here, with a chord that is level for every law
_BATCH = 12_000  # look-ups at a time: larger arrays fall out of the processor's cache
_SHARPEST_CORNERS = 8
_FLAT = 1e-4  # of the height: an edge that rises less is a step in width, to spare precision

_Embedded = tuple[Steel | Tendon, float, int]
"""A bar's steel and prestrain, and the region whose concrete it displaces."""


class Integrator:
    """A strain plane is given by its strain at the top and a curvature that compresses the top."""

    def __init__(self, section: Section, angle: float) -> None:
        self.section = section
        self.view = view = View(section, angle)
        self.top, self.height = view.top.item(), view.height.item()
        self.concretes = tuple(_curve_of(section, i) for i in range(len(section.regions)))
        stations, embedded = self._stations()
        tables = _tables(self.concretes, embedded)
        law, (v, area, step, kink) = stations[:, 0].astype(np.intp), stations.T[1:]
        # The tables share their strains and lie end to end, so one search serves every material.
        self._table, self._knots = tables.reshape(len(tables), -1), tables[0, 0, 1:]
        self._offset = tables.shape[2] * law
        self._depth = (self.top - v)[:, None]
        self._batch = max(_BATCH // len(v), 16)

        sharpness = np.abs(step) + np.abs(kink) * self.height
        corners = [at for at in np.argsort(-sharpness, kind="stable").tolist() if sharpness[at]]
        turning = [
            (self.top - v[corner], strain)
            for i, concrete in enumerate(self.concretes)
            for corner in [at for at in corners if law[at] == i][:_SHARPEST_CORNERS]
            for strain in concrete._turning_strains()
        ]
        self._turning_depth, self._turning_strain = np.array(turning).reshape(-1, 2).T

        sizes = np.array([area, step, kink, area * v, step * v, kink * v])
        powers = 4 if np.count_nonzero(kink) else 3
        self._for_forces = (_weights(powers, 3) @ sizes).reshape(powers, 3, -1)
        self._for_axial = (_weights(powers - 1, 1) @ sizes).reshape(powers - 1, 1, -1)
        shares = [area + v * (step + v * kink / 2), v * (area + v * (step / 2 + v * kink / 6))]
        force, moment = np.array(shares) @ tables[2, law, 1:]
        self.uniform = self._knots, force, moment
        """Strains at zero curvature, between which the force and the moment are straight."""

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
        matrix, table = weights.reshape(-1, weights.shape[-1]), self._table[: rows + 1]
        lag, offset = self._depth * curvature, self._offset.repeat(count)
        divisor = curvature[None].repeat(weights.shape[1], axis=0)
        # Each chord's start, and then its Taylor terms.
        terms = np.empty((1 + rows * (rows + 1) // 2, lag.size))
        chord, x, flat = terms[: rows + 1], terms[0], terms[1:].reshape(-1, count)
        products, start = [], 1
        for size in range(rows - 1, 0, -1):
            products.append((terms[start : start + size], terms[start + size + 1 :][:size]))
            start += size + 1

        def integrate(top_strain: Array) -> Array:
            strain = (top_strain - lag).ravel()
            table.take(self._knots.searchsorted(strain, "right") + offset, 1, chord, "clip")
            np.subtract(strain, x, x)
            for source, target in products:
                np.multiply(source, x, target)
            sums = matrix.dot(flat).reshape(powers, -1, count)
            total: Array = sums[-1]
            for power in range(powers - 2, -1, -1):
                total = sums[power] + total / divisor
            return total

        return integrate

    def _stations(self) -> tuple[Array, tuple[_Embedded, ...]]:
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
        kinds: dict[_Embedded, int] = {}
        for bar, v, host in zip(*bars, strict=True):
            law = kinds.setdefault(
                (bar.steel, bar.prestrain, host), len(self.concretes) + len(kinds)
            )
            merged[law, round(v / grain)][0] += bar.area
        return np.array([(law, n * grain, *w) for (law, n), w in merged.items()]), tuple(kinds)


@cache
def _weights(powers: int, results: int) -> Array:
    """By power of 1 / curvature, result, Taylor term, and size of a station.

    The results are force, its rate of change and moment. The sizes are area, step and kink, and
    each times the level. The terms are each row of the table at a chord's start, from the slope
    on; then all but the last row times x, and so on.
    """
    on, rows = np.zeros((4, 3, 5, 6)), powers + 1
    for size in range(3):
        on[size, 0, size + 1, size] = on[size, 1, size, size] = on[size, 2, size + 1, size + 3] = 1
    on[2, 2, 3, 1], on[3, 2, 4, 2] = -1, -2
    taylor = np.vstack([np.eye(rows)[p:] / math.factorial(p) for p in range(rows)])
    return (taylor @ on[:powers, :results, :rows]).reshape(-1, 6)


def _curve_of(section: Section, region: int) -> CurvedConcrete:
    concrete = section.regions[region].concrete
    if not isinstance(concrete, CurvedConcrete):
        raise ValueError(
            f"the concrete of region {region} has no stress-strain curve: use Mander or KentPark"
        )
    return concrete


@lru_cache(maxsize=64)
def _table(law: CurvedConcrete | Steel | Tendon) -> tuple[Array, Array]:
    """The strains and stresses at the ends of its chords. Beyond them the stress holds."""
    knots = law._knots()
    return knots, law.stress(knots)


@lru_cache(maxsize=32)
def _tables(concretes: tuple[CurvedConcrete, ...], embedded: tuple[_Embedded, ...]) -> Array:
    """Strain, slope, stress and its three integrals, by law and by the chord that starts there."""
    laws = [*map(_table, concretes)]
    for steel, prestrain, _ in embedded:
        knots, stresses = _table(steel)
        laws.append((knots + prestrain, stresses))
    every = np.concatenate([*(knots for knots, _ in laws), [_LEAST_STRAIN, np.inf]])
    every.sort()
    strain = every[:-1][every[:-1] < every[1:]]
    table, count = np.zeros((6, len(laws), len(strain))), len(concretes)
    table[0], table[2] = strain, [np.interp(strain, *law) for law in laws]
    for law, (_, _, host) in enumerate(embedded, count):
        table[2, law] -= table[2, host]
    x, gain = strain[1:] - strain[:-1], table[2, :, 1:] - table[2, :, :-1]
    table[1, :, :-1] = gain / x
    (s0, s1, s2), gain = table[2:5, :count, :-1], gain[:count]
    table[3, :count, 1:] = (x * (s0 + gain / 2)).cumsum(axis=1)
    table[4, :count, 1:] = (x * (s1 + x * (s0 / 2 + gain / 6))).cumsum(axis=1)
    table[5, :count, 1:] = (x * (s2 + x * (s1 / 2 + x * (s0 / 6 + gain / 24)))).cumsum(axis=1)
    return frozen(table)
