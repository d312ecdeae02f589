"""A sweep: the utilisation of every check, or one result, over a strip of verdicts."""

from collections.abc import Iterator
from itertools import groupby
from typing import Any

from rcbook.core.errors import Refusal, did_you_mean, quoted
from rcbook.explore import Point, Sweep
from rcbook.explore.axes import (
    LEGEND,
    LEGEND_ROOM,
    REFUSED,
    Scale,
    Trace,
    legend_entry,
    legend_height,
    verdict,
)
from rcbook.figures.exhibit import Figure
from rcbook.figures.style import COLOURS, DASHES, GREEN, INK, MARKERS, RED, SOFT, WARN, axis, chart

_HIGHEST = 2.5
"""Greater utilisations run off the top, so that those near 1 stay clear."""
_MOST_NAMED, _OTHERS = 10, "#aab5bf"
_SHAPES = (*MARKERS, "triangle-down", "cross", "hourglass", "bowtie", "pentagon")
_SYMBOLS = (*_SHAPES, *(f"{shape}-open" for shape in _SHAPES))
_VERDICTS = {
    "Pass": (GREEN, "circle"),
    "Pass, with a warning": (WARN, "triangle-up"),
    "Calculated, no checks": (SOFT, "circle"),
    "Fail": (RED, "x"),
    "Refused": (SOFT, "square-open"),
}


def sweep_figure(sweep: Sweep, result: str | None = None) -> Figure:
    scale = Scale(sweep.inputs, sweep.name, sweep.values)
    shapes = list(_refused_bands(sweep, scale))
    if result:
        traces = [_result(sweep, scale, result)]
        up = axis(", ".join(filter(None, (result, sweep.units[result]))))
    else:
        ratios = [c.ratio for point in sweep.points for c in point.checks if not c.is_rule]
        top = 1.04 * min(max([1.2, *ratios]), _HIGHEST)
        traces, up = list(_checks(sweep, scale, top)), axis("Utilisation", range=[0, top])
        limit = {"xref": "paper", "x0": 0, "x1": 1, "y0": 1, "y1": 1}
        shapes.append({"type": "line", **limit, "line": {"color": INK, "width": 1.5}})
    notes = []
    if scale.here is not None:
        line = {"yref": "paper", "y0": 0, "y1": 1, "x0": scale.here, "x1": scale.here}
        shapes.append({"type": "line", **line, "line": {"color": SOFT, "width": 1, "dash": "dot"}})
        place = {"x": scale.here, "yref": "paper", "y": 1, "yanchor": "bottom"}
        notes.append({"text": "This design", "showarrow": False, **place})
    traces = [*_verdicts(sweep, scale), *traces]
    return chart(
        traces,
        scale.axis(anchor="y2"),
        {**up, "domain": [0.1, 1]},
        height=max(420, 60 + scale.foot + legend_height(traces)),
        yaxis2={
            **{"domain": [0, 0.08], "range": [-1, 1], "tickvals": [0], "ticktext": ["Verdict"]},
            **{"showgrid": False, "zeroline": False, "fixedrange": True},
        },
        margin={"l": 76, "r": LEGEND_ROOM, "t": 30, "b": scale.foot, "autoexpand": False},
        legend=LEGEND,
        showlegend=True,
        shapes=shapes,
        annotations=notes,
    )


def _kind(point: Point) -> str:
    if point.status != "pass":
        return point.status.capitalize()
    if not point.checks:
        return "Calculated, no checks"
    return "Pass, with a warning" if point.warnings else "Pass"


def _verdicts(sweep: Sweep, scale: Scale) -> Iterator[Trace]:
    for kind, (colour, symbol) in _VERDICTS.items():
        if found := [i for i, point in enumerate(sweep.points) if _kind(point) == kind]:
            yield {
                "type": "scatter",
                "mode": "markers",
                "name": kind,
                "yaxis": "y2",
                "x": [scale.places[i] for i in found],
                "y": [0] * len(found),
                "marker": {"color": colour, "symbol": symbol, "size": 9},
                "text": [
                    f"{scale.say(sweep.values[i])}<br>{verdict(sweep.points[i])}" for i in found
                ],
                "hoverinfo": "text",
            }


def _checks(sweep: Sweep, scale: Scale, top: float) -> Iterator[Trace]:
    """The highest first, and faint if they never govern or fail. The lowest share one entry.

    A rule has no magnitude, so it is marked only where it is broken.
    """
    governing = {point.governing.name for point in sweep.points if point.governing}
    named = [{check.name: check for check in point.checks} for point in sweep.points]
    peaks: dict[str, float] = {}
    titles = {name: check.title for checks in named for name, check in checks.items()}
    for check in (check for checks in named for check in checks.values()):
        if not (check.is_rule and check.passed):
            peaks[check.name] = max(peaks.get(check.name, 0), check.ratio)
    ranked = sorted(peaks, key=lambda name: (name not in governing, -peaks[name]))
    for series, name in enumerate(ranked):
        along = [checks.get(name) for checks in named]
        along = [None if not c or (c.is_rule and c.passed) else c for c in along]
        is_rule = all(check.is_rule for check in along if check)
        ceiling = 0.98 * top if is_rule else 10 * top
        heights = [check and round(min(check.ratio, ceiling), 4) for check in along]
        broken = ": broken" * is_rule
        entry = legend_entry(titles[name] + broken)
        trace = _series(entry, scale, heights, series, not is_rule)
        trace["meta"] = name + broken
        if series >= _MOST_NAMED:
            trace |= {
                "name": f"Other checks ({len(ranked) - _MOST_NAMED}): point at one",
                "legendgroup": "others",
                "showlegend": series == _MOST_NAMED,
                "line": {"color": _OTHERS, "width": 1},
                "marker": {"color": _OTHERS, "size": 3},
            }
        elif peaks[name] <= 1 and name not in governing:
            trace |= {"opacity": 0.5, "line": {**trace["line"], "width": 1.2}}
        texts = [c and f"{entry}: {'broken' if is_rule else c.utilisation}" for c in along]
        yield {**trace, "text": texts, "hoverinfo": "x+text" if scale.numeric else "text"}


def _series(name: str, scale: Scale, y: list[Any], series: int, joined: bool = True) -> Trace:
    """Series differ in marker and dash, so colour is not needed."""
    colour, shift = COLOURS[series % 6], series + series // 6
    joined = joined and scale.numeric
    aside = 0 if scale.numeric else 0.1 * ((series + 3) % 7 - 3)
    lone = any(key and len(list(run)) == 1 for key, run in groupby(v is not None for v in y))
    marker = {
        "color": colour,
        "symbol": _SYMBOLS[series % len(_SYMBOLS)],
        "size": 7 if joined else 9,
    }
    return {
        "type": "scatter",
        "mode": "lines+markers" if joined else "markers",
        "name": name,
        # Side by side where the input is a choice, as equal utilisations would hide each other.
        "x": [place + aside for place in scale.places],
        "y": y,
        "line": {"color": colour, "dash": DASHES[shift % 6], "width": 2.2},
        "marker": {**marker, "maxdisplayed": 7 if joined and not lone else 0},
    }


def _result(sweep: Sweep, scale: Scale, name: str) -> Trace:
    if name not in sweep.units:
        hint = did_you_mean(name, sweep.units)
        raise Refusal(f"no point of this sweep has the result {quoted(name)}{hint}")
    return _series(name, scale, [(point.results or {}).get(name) for point in sweep.points], 0)


def _refused_bands(sweep: Sweep, scale: Scale) -> Iterator[dict[str, Any]]:
    for status, run in groupby(enumerate(sweep.points), lambda each: each[1].status):
        if status == "refused":
            places = [index for index, _ in run]
            yield {
                **{"type": "rect", "yref": "paper", "y0": 0.1, "y1": 1, "layer": "below"},
                **{"x0": scale.edges[places[0]], "x1": scale.edges[places[-1] + 1]},
                **{"fillcolor": REFUSED, "opacity": 0.6, "line": {"width": 0}},
                "label": {"text": "Refused", "textangle": -90, "font": {"color": INK}},
            }
