"""Moment against curvature under a constant axial load."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache, partial
from typing import Literal, NamedTuple

import numpy as np

from rcbook.mechanics._numbers import (
    Array,
    NotFound,
    frozen,
    require_count,
    require_finite,
    require_positive,
)
from rcbook.mechanics.sections.equilibrium import LEAST_BENDING, Equilibrium, Points
from rcbook.mechanics.sections.integrator import Integrator
from rcbook.mechanics.sections.section import Section
from rcbook.mechanics.sections.state import CurvePoint, SectionState, point_of, state_of

YieldCause = Literal["steel", "concrete"]
UltimateCause = Literal[
    "concrete_strain", "steel_strain", "moment_drop", "axial_collapse", "curvature_limit"
]

_GREATEST_BENDING = 0.25  # strain over the height, at which an endless curve is cut
_SURVEY = np.geomspace(0.002, 1, 14)
_SWEEP = np.linspace(0, 1, 65)[1:-1] ** 1.5
_CUTS = 40  # the most that one zoom makes in a span
_MAX_ZOOMS = 8
_EVENT_PRECISION = 5e-4  # of the curvature at first yield and at the ultimate point
_PEAK_PRECISION = 2e-3  # of the curvature at the peak


@dataclass(frozen=True, eq=False)
class MomentCurvature:
    """The curve from zero curvature to its ultimate point, with its landmarks among the points.

    `residual` is the largest error in axial force.
    """

    P: float
    curvature: Array
    M: Array
    top_strain: Array
    first_yield: CurvePoint | NotFound
    yield_cause: YieldCause | None
    peak: CurvePoint
    ultimate: CurvePoint
    ultimate_cause: UltimateCause
    residual: float
    _equilibrium: Equilibrium = field(repr=False)
    _points: Points = field(repr=False)

    @property
    def ductility(self) -> float | NotFound:
        """The ultimate curvature over that at first yield."""
        if isinstance(self.first_yield, NotFound):
            return self.first_yield
        return self.ultimate.curvature / self.first_yield.curvature

    def at(self, curvature: float) -> SectionState | NotFound:
        """The strains and stresses at any curvature of the curve, solved afresh."""
        if not 0 <= curvature <= self.ultimate.curvature:
            raise ValueError(
                f"curvature {curvature} lies outside the curve, 0 to {self.ultimate.curvature:.6g}"
            )
        integrator = self._equilibrium.integrator
        if curvature * integrator.height < LEAST_BENDING:
            return state_of(integrator, point_of(self._points, 0))
        found = self._equilibrium.follow(self._points, np.array([curvature]))
        if np.isnan(found.M[0]):
            return NotFound("no_equilibrium", f"No state carries the load at {curvature:.6g}/mm.")
        return state_of(integrator, point_of(found, 0))


def moment_curvature(
    section: Section,
    P: float,
    *,
    angle: float = 0.0,
    points: int = 120,
    drop_to: float = 0.8,
    concrete_yield: float | None = None,
    max_curvature: float | None = None,
    steel_limit: float | None = None,
) -> MomentCurvature | NotFound:
    """The response to a rising curvature that compresses the side facing `angle`.

    The curve ends at the first of: a concrete's eps_cu, a steel's eps_su, the moment falling to
    `drop_to` times its peak so far, the loss of the axial load, and `max_curvature`. First yield
    is that of a bar in tension, or the top fibre reaching `concrete_yield` if that comes sooner.
    A `steel_limit` ends the curve at that strain in a bar, without changing how the bar hardens.
    """
    require_finite(P=P, angle=angle)
    require_count(8, points=points)
    if not 0 <= drop_to < 1:
        raise ValueError(f"drop_to must be at least 0 and less than 1, not {drop_to}")
    if concrete_yield is not None:
        require_positive(concrete_yield=concrete_yield)
    if steel_limit is not None:
        require_positive(steel_limit=steel_limit)
    integrator, limits = _model(section, angle, concrete_yield, steel_limit)
    least, greatest = LEAST_BENDING / integrator.height, _GREATEST_BENDING / integrator.height
    if max_curvature is not None:
        if not 100 * least <= max_curvature <= 4 * greatest:
            raise ValueError(
                f"max_curvature must lie between {100 * least:.3g} and {4 * greatest:.3g} per mm"
                f" for this depth of section, not {max_curvature}"
            )
        greatest = max_curvature

    equilibrium = Equilibrium(integrator, P)
    start = equilibrium.unbent()
    if isinstance(start, NotFound):
        return start
    marks_of = partial(limits.marks, drop_to=drop_to)
    known, marks, spread = _trace(equilibrium, marks_of, start, least, greatest, points)
    if marks.last == 0 and np.isnan(known.M[1]):
        return NotFound("no_equilibrium", "Equilibrium was lost as soon as the section bent.")
    if marks.last <= 0:
        return NotFound(
            "beyond_squash" if P > 0 else "beyond_tension",
            f"The section fails under the axial load of {P / 1e3:.6g} kN before it bends.",
        )
    if known.M[marks.peak] <= 0:
        return NotFound(
            "needs_moment", f"The section carries {P / 1e3:.6g} kN only with a reversed moment."
        )

    curve = _resample(equilibrium, known, marks, points, least, spread)
    if np.isnan(curve.M).any():
        return NotFound("no_equilibrium", "Equilibrium was lost part of the way along the curve.")
    first_yield, yield_cause = limits.first_yield(known, marks)
    return MomentCurvature(
        P=float(P),
        curvature=frozen(curve.curvature),
        M=frozen(curve.M),
        top_strain=frozen(curve.top_strain),
        first_yield=first_yield,
        yield_cause=yield_cause,
        peak=point_of(curve, int(curve.M.argmax())),
        ultimate=point_of(known, marks.last),
        ultimate_cause=limits.ultimate_cause(known, marks, P),
        residual=float(np.abs(curve.residual).max()),
        _equilibrium=equilibrium,
        _points=known,
    )


@lru_cache(maxsize=4)
def _model(
    section: Section, angle: float, concrete_yield: float | None, steel_limit: float | None
) -> tuple[Integrator, "_Limits"]:
    """What does not depend on the load, as a section is often bent under several."""
    integrator = Integrator(section, angle)
    return integrator, _Limits(integrator, concrete_yield, steel_limit)


class _Marks(NamedTuple):
    """Indices of the last point short of failure, the peak, and the first point past yield."""

    last: int
    peak: int
    yielded: int | None

    @property
    def landmarks(self) -> list[int]:
        return sorted({0, self.peak, self.last, min(self.yielded or 0, self.last)})


class _Limits:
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

    def marks(self, known: Points, drop_to: float) -> _Marks:
        peak_so_far = np.maximum.accumulate(known.M)
        stands = peak_so_far - known.M <= (1 - drop_to) * np.abs(peak_so_far)  # false for NaN
        yielded, failed = np.logical_or.reduceat(self._usage(known) >= 1, [0, self._yields])
        end = _first(failed | ~stands)
        end = len(failed) if end is None else end
        peak = int(known.M[: max(end, 1)].argmax())
        # Yield may lie in the span that holds the end, until a zoom parts them.
        return _Marks(end - 1, peak, _first(yielded[: end + 1]))

    def first_yield(
        self, known: Points, marks: _Marks
    ) -> tuple[CurvePoint | NotFound, YieldCause | None]:
        if marks.yielded is None or marks.yielded > marks.last:
            return NotFound("no_yield", "The curve ends before first yield."), None
        if marks.yielded == 0:
            return NotFound("no_yield", "The section has yielded before it bends."), None
        by_steel = self._usage(known, marks.yielded)[: self._yields].argmax() > 0
        return point_of(known, marks.yielded), "steel" if by_steel else "concrete"

    def ultimate_cause(self, known: Points, marks: _Marks, P: float) -> UltimateCause:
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


def _trace(
    equilibrium: Equilibrium, marks_of: Callable[[Points], _Marks], start: Points, least: float,
    greatest: float, count: int,
) -> tuple[Points, _Marks, Array]:  # fmt: skip
    """Survey the whole range, then close in on all the landmarks together.

    A pass costs more than its points, so the second also solves the curvatures to be reported.
    """
    survey, spread = greatest * _SURVEY, np.zeros(0)
    known = start.merged(equilibrium.search(survey[survey >= least]))
    marks = marks_of(known)
    for zoom in range(_MAX_ZOOMS):
        if marks.last < 0:
            break
        known = known[: marks.last + 2]
        curvature = known.curvature
        # The survey is too coarse to show a peak or a dip that spalling makes, so a sweep is first.
        trials = [] if zoom else [curvature[-1] * _SWEEP]
        spans = dict.fromkeys((marks.peak - 1, marks.peak) if zoom else (), _PEAK_PRECISION)
        spans |= dict.fromkeys((marks.last, (marks.yielded or 0) - 1), _EVENT_PRECISION)
        for i, precision in spans.items():
            if 0 <= i < len(curvature) - 1:
                width = curvature[i + 1] - curvature[i]
                cuts = min(math.ceil(width / (precision * max(curvature[i], 1e3 * least))), _CUTS)
                if cuts > 1:
                    trials.append(curvature[i] + np.arange(1, cuts) * (width / cuts))
        if zoom == 1 and marks.last > 0:
            trials.append(spread := _spread(known, marks, count, least))
        if not trials:
            break
        wanted = np.sort(np.concatenate(trials), kind="stable")
        if wanted[-1] < least:
            break
        known = known.merged(equilibrium.follow(known, wanted[wanted >= least]))
        marks = marks_of(known)
    return known, marks, spread


def _spread(known: Points, marks: _Marks, count: int, least: float) -> Array:
    """Curvatures between the landmarks, which are closer where the moment changes fast."""
    curvature, M = known.curvature[: marks.last + 1], known.M[: marks.last + 1]
    progress = curvature / curvature[-1]
    progress[1:] += 0.5 * np.abs(M[1:] - M[:-1]).cumsum() / max(M.max() - M.min(), 1e-300)
    between = count - len(marks.landmarks)
    even = np.arange(1, between + 1) * (progress[-1] / (between + 1))
    return np.asarray(np.maximum(np.interp(even, progress, curvature), least))


def _resample(
    equilibrium: Equilibrium, known: Points, marks: _Marks, count: int, least: float, spread: Array
) -> Points:
    """The landmarks and the points between. Those at `spread` serve, unless the curve has moved."""
    kept = sorted({*marks.landmarks, *known.curvature.searchsorted(spread).tolist()})
    if len(kept) == count and kept[-1] == marks.last:
        return known[kept]
    between = equilibrium.follow(known, _spread(known, marks, count, least))
    return known[marks.landmarks].merged(between)
