"""Sweeps, maps, comparisons and suggested details, for any topic.

`notebook` is a name such as `joints/seismic`, or a notebook's path. `inputs` is the design to
start from: the topic's input model, or values as users type them. `progress` is told the share
done, from 0 to 1.
In a notebook, `book.plot` draws a sweep or a map.
"""

from collections.abc import Iterable, Mapping

from rcbook.catalogue import load_candidates, load_topic
from rcbook.core.inputs import Inputs
from rcbook.core.topic import Progress
from rcbook.explore import search, studies
from rcbook.explore.comparison import Comparison, compare
from rcbook.explore.search import Suggestion
from rcbook.explore.studies import Map, Point, Sweep

__all__ = [
    "Comparison",
    "Map",
    "Point",
    "Suggestion",
    "Sweep",
    "compare",
    "passing_map",
    "suggest",
    "sweep",
]


def sweep(
    notebook: str,
    name: str,
    values: Iterable[object] | None = None,
    *,
    inputs: Inputs | Mapping[str, object] | None = None,
    progress: Progress | None = None,
) -> Sweep:
    """Calculate for each of `values` of one input, or over a range about its present value."""
    job = studies.sweeping(load_topic(notebook), _start(notebook, inputs), name, values)
    return studies.finish(job, progress)


def passing_map(
    notebook: str,
    x: str,
    y: str,
    x_values: Iterable[object] | None = None,
    y_values: Iterable[object] | None = None,
    *,
    inputs: Inputs | Mapping[str, object] | None = None,
    progress: Progress | None = None,
) -> Map:
    """Calculate for every pair of values of the inputs named `x` and `y`."""
    job = studies.mapping(load_topic(notebook), _start(notebook, inputs), x, y, x_values, y_values)
    return studies.finish(job, progress)


def suggest(
    notebook: str,
    *,
    inputs: Inputs | Mapping[str, object] | None = None,
    keep: Iterable[str] = (),
    seconds: float = search.SECONDS,
    progress: Progress | None = None,
) -> Suggestion:
    """Find the lightest candidate bars that pass. `keep` names details to leave as they are."""
    start = _start(notebook, inputs)
    candidates = load_candidates(load_topic(notebook), start)
    job = search.searching(load_topic(notebook), start, candidates.keeping(keep), seconds)
    return studies.finish(job, progress)


def _start(notebook: str, inputs: Inputs | Mapping[str, object] | None) -> Inputs:
    model: type[Inputs] = load_topic(notebook).inputs
    return model(**(inputs.given() if isinstance(inputs, Inputs) else inputs or {}))
