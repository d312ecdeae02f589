"""A sweep of one input and a map of two. Every point is the topic's own whole calculation."""

import math
import time
from collections import Counter
from collections.abc import Generator, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal, TypeAlias, TypeVar

from rcbook.core.entries import Caution, Check, leading
from rcbook.core.errors import Refusal
from rcbook.core.fields import Value
from rcbook.core.inputs import Inputs
from rcbook.core.topic import Progress, Topic
from rcbook.explore.ranges import Span, values_of

if TYPE_CHECKING:
    from pandas import DataFrame

ResultT = TypeVar("ResultT")
Job: TypeAlias = Generator[float, None, ResultT]
"""Yields the share that is done, so that a dashboard can run it in slices and answer its form."""

Wanted: TypeAlias = Span | Iterable[object] | None

MOST_POINTS = 40_000
_SECONDS = 6
"""What a study may take when it chooses its own number of points."""
_SWEEP_POINTS, _MAP_SIDES = (41, 21, 11, 5), (40, 28, 20, 14, 10, 7, 4)


def finish(job: Job[ResultT], progress: Progress | None = None) -> ResultT:
    while True:
        try:
            share = next(job)
        except StopIteration as end:
            result: ResultT = end.value
            return result
        if progress:
            progress(share)


@dataclass(frozen=True, slots=True)
class Point:
    """One calculation. A refused point has only its `reason`."""

    values: Mapping[str, Value]
    status: Literal["pass", "fail", "refused"]
    governing: Check | None = None
    checks: tuple[Check, ...] = ()
    results: Mapping[str, float] | None = None
    warnings: tuple[Caution, ...] = ()
    reason: str = ""


@dataclass(frozen=True, repr=False)
class Sweep:
    inputs: Inputs
    name: str
    values: tuple[Value, ...]
    points: tuple[Point, ...]
    units: Mapping[str, str]
    """Of each result that some point has."""

    def to_frame(self) -> "DataFrame":
        """A point a row, with its verdict, the utilisation of each check, and each result."""
        return _frame(self.points, [self.name])

    def __repr__(self) -> str:
        return f"<Sweep of {self.name}: {tally(self.points)}>"


@dataclass(frozen=True, repr=False)
class Map:
    inputs: Inputs
    x: str
    y: str
    x_values: tuple[Value, ...]
    y_values: tuple[Value, ...]
    points: tuple[Point, ...]
    """Row by row: every x for the first y, and so on."""

    def to_frame(self) -> "DataFrame":
        """A point a row, with its verdict, the utilisation of each check, and each result."""
        return _frame(self.points, [self.x, self.y])

    def __repr__(self) -> str:
        return f"<Map of {self.x} and {self.y}: {tally(self.points)}>"


def sweeping(topic: Topic[Any, Any], inputs: Inputs, name: str, wanted: Wanted) -> Job[Sweep]:
    count = _affordable(topic, inputs, _SWEEP_POINTS, 1, wanted)
    values = values_of(inputs, name, wanted, count)
    units: dict[str, str] = {}
    points = yield from _run(topic, inputs, [{name: value} for value in values], units)
    return Sweep(inputs, name, values, points, units)


def mapping(
    topic: Topic[Any, Any], inputs: Inputs, x: str, y: str, x_wanted: Wanted, y_wanted: Wanted
) -> Job[Map]:
    if x == y:
        raise Refusal("a map needs two different inputs")
    side = _affordable(topic, inputs, _MAP_SIDES, 2, x_wanted, y_wanted)
    xs, ys = values_of(inputs, x, x_wanted, side), values_of(inputs, y, y_wanted, side)
    if len(xs) * len(ys) > MOST_POINTS:
        raise Refusal(f"a map takes at most {MOST_POINTS} points, not {len(xs) * len(ys)}")
    points = yield from _run(topic, inputs, [{x: a, y: b} for b in ys for a in xs])
    return Map(inputs, x, y, xs, ys, points)


def tally(points: Sequence[Point]) -> str:
    counts = Counter(point.status for point in points)
    return f"{counts['pass']} pass, {counts['fail']} fail, {counts['refused']} refused"


def _affordable(
    topic: Topic[Any, Any], inputs: Inputs, counts: Sequence[int], axes: int, *wanted: Wanted
) -> int:
    """The most points a side that fit in the time, going by a calculation of `inputs`."""
    if topic.on_button or not any(each is None or isinstance(each, Span) for each in wanted):
        return counts[-1]
    cost = math.inf
    # The first calculation may load modules and fill caches.
    for _ in range(2):
        start = time.process_time()
        _point(topic, inputs.given(), {}, None)
        cost = min(cost, time.process_time() - start)
    return next((count for count in counts if count**axes * cost <= _SECONDS), counts[-1])


def _run(
    topic: Topic[Any, Any],
    inputs: Inputs,
    changes: Sequence[Mapping[str, Value]],
    units: dict[str, str] | None = None,
) -> Job[tuple[Point, ...]]:
    given, points = inputs.given(), []
    for done, change in enumerate(changes, 1):
        points.append(_point(topic, given, change, units))
        yield done / len(changes)
    return tuple(points)


def _point(
    topic: Topic[Any, Any],
    given: Mapping[str, Value],
    change: Mapping[str, Value],
    units: dict[str, str] | None,
) -> Point:
    try:
        sheet = topic.run({**given, **change})
    except Refusal as refusal:
        return Point(change, "refused", reason=str(refusal))
    if units is not None:
        units |= sheet.units
    return Point(
        change, sheet.status, leading(sheet.checks), sheet.checks, sheet.results, sheet.warnings
    )


def _frame(points: Sequence[Point], index: list[str]) -> "DataFrame":
    from pandas import DataFrame, MultiIndex

    rows = [
        {
            "status": point.status,
            "governing": point.governing.name if point.governing else None,
            "utilisation": point.governing.ratio if point.governing else None,
            "warnings": " ".join(warning.code for warning in point.warnings),
            "reason": point.reason,
            **{check.name: check.ratio for check in point.checks},
            **(point.results or {}),
        }
        for point in points
    ]
    labels = MultiIndex.from_tuples([tuple(p.values.values()) for p in points], names=index)
    return DataFrame(rows, index=labels if len(index) > 1 else labels.get_level_values(0))
