"""What marks first yield and the end of a moment-curvature curve."""

import math
from typing import Literal, NamedTuple

import numpy as np

from rcbook.mechanics._numbers import Array
from rcbook.mechanics.not_found import NotFound
from rcbook.mechanics.sections.equilibrium import Points
from rcbook.mechanics.sections.integrator import Integrator
from rcbook.mechanics.sections.state import CurvePoint, point_of

YieldCause = Literal["steel", "concrete"]
UltimateCause = Literal[
    "concrete_strain", "steel_strain", "moment_drop", "axial_collapse", "curvature_limit"
]


class Marks(NamedTuple):
    """Indices of the last point short of failure, the peak, and the first point past yield."""

    last: int
    peak: int
    yielded: int | None

    @property
    def landmarks(self) -> list[int]:
        return sorted({0, self.peak, self.last, min(self.yielded or 0, self.last)})


class Limits:
    """Signed strains that the material at given depths may reach: at yield, and then at failure."""

    def __init__(
        self, integrator: Integrator, concrete_yield: float | None, steel_limit: float | None
    ) -> None:
        view, section, top = integrator.view, integrator.section, integrator.top
        # Depth, prestrain and limit, with the concrete first.
        yielding = [(0.0, 0.0, concrete_yield or math.inf)]
        failing = [
            (top - view.v1[section._layout.edge_region == i].max(), 0.0, concrete.eps_cu)
            for i, concrete in enumerate(integrator.concretes)
        ]
        # Of bars alike in steel and prestrain, only the shallowest and deepest can govern.
        alike: dict[tuple[float, float, float], list[float]] = {}
        for bar, v in zip(section.bars, view.bar_v.tolist(), strict=True):
            kind = (bar.steel.eps_y, min(bar.steel.eps_su, steel_limit or math.inf), bar.prestrain)
            alike.setdefault(kind, []).append(top - v)
        for (eps_y, eps_su, prestrain), depths in alike.items():
            yielding.append((max(depths), prestrain, -eps_y))
            failing += [(max(depths), prestrain, -eps_su), (min(depths), prestrain, eps_su)]
        self._depth, self._prestrain, self._limit = np.array(yielding + failing).T[..., None]
        self._yields, self._concretes = len(yielding), len(integrator.concretes)

    def marks(self, known: Points, drop_to: float) -> Marks:
        peak_so_far = np.maximum.accumulate(known.M)
        stands = peak_so_far - known.M <= (1 - drop_to) * np.abs(peak_so_far)  # false for NaN
        yielded, failed = np.logical_or.reduceat(self._usage(known) >= 1, [0, self._yields])
        end = _first(failed | ~stands)
        end = len(failed) if end is None else end
        peak = int(known.M[: max(end, 1)].argmax())
        # Yield may lie in the span that holds the end, until a zoom parts them.
        return Marks(end - 1, peak, _first(yielded[: end + 1]))

    def first_yield(
        self, known: Points, marks: Marks
    ) -> tuple[CurvePoint | NotFound, YieldCause | None]:
        if marks.yielded is None or marks.yielded > marks.last:
            return NotFound("no_yield", "The curve ends before first yield."), None
        if marks.yielded == 0:
            return NotFound("no_yield", "The section has yielded before it bends."), None
        by_steel = self._usage(known, marks.yielded)[: self._yields].argmax() > 0
        return point_of(known, marks.yielded), "steel" if by_steel else "concrete"

    def ultimate_cause(self, known: Points, marks: Marks, P: float) -> UltimateCause:
        end = marks.last + 1
        if end == len(known.M):
            return "curvature_limit"
        # Where the strain snaps far ahead, whatever limit it lands beyond is only the aftermath.
        leap = known.top_strain[end] - known.top_strain[marks.last]
        if np.isnan(leap) or (P > 0 and leap > 0.25 * abs(known.top_strain[marks.last]) + 1e-3):
            return "axial_collapse"
        usage = self._usage(known, end)[self._yields :]
        if usage.max() < 1:
            return "moment_drop"
        return "concrete_strain" if usage.argmax() < self._concretes else "steel_strain"

    def _usage(self, points: Points, at: int | slice = slice(None)) -> Array:
        strain = points.top_strain[at] - self._prestrain - self._depth * points.curvature[at]
        return np.asarray(strain / self._limit)


def _first(flags: np.ndarray) -> int | None:
    at = int(flags.argmax())
    return at if flags[at] else None
