"""The look that all figures share. Series differ by dash or marker as well as by colour."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from rcbook.core.notation import prose_html
from rcbook.figures.exhibit import Figure

INK, SOFT, RULE = "#1b2733", "#566573", "#e3e8ec"
BLUE, ORANGE, GREEN, PURPLE, RED = "#17568c", "#c25e00", "#14703f", "#7b4397", "#b3261e"
WARN = "#7a5200"
COLOURS = (BLUE, ORANGE, GREEN, PURPLE, SOFT, RED)
DASHES = ("solid", "dash", "dot", "dashdot", "longdash", "longdashdot")
MARKERS = ("circle", "square", "diamond", "triangle-up", "x", "star")
UNLISTED = {"showlegend": False, "hoverinfo": "skip"}
"""For a trace that is only a guide to the eye."""


def page(height: int) -> dict[str, Any]:
    return {
        "height": height,
        "font": {
            "family": '"Segoe UI", -apple-system, Roboto, "Liberation Sans", Arial, sans-serif',
            "size": 13,
            "color": INK,
        },
        "paper_bgcolor": "#fff",
        "plot_bgcolor": "#fff",
    }


def rounded(values: Iterable[float]) -> list[float]:
    """Plain floats, short enough to send quickly."""
    return [float(f"{value:.6g}") for value in values]


def curve(
    name: str, x: Iterable[float], y: Iterable[float], series: int = 0, **line: object
) -> dict[str, Any]:
    """`line` changes the series' `color`, `dash` or `width`."""
    return {
        "type": "scatter",
        "mode": "lines",
        "name": prose_html(name),
        "x": rounded(x),
        "y": rounded(y),
        "line": {"color": COLOURS[series % 6], "dash": DASHES[series % 6], "width": 2.2, **line},
    }


def points(name: str, x: Iterable[float], y: Iterable[float], series: int = 0) -> dict[str, Any]:
    marker = {"color": COLOURS[series % 6], "symbol": MARKERS[series % 6], "size": 7}
    return {**curve(name, x, y, series), "mode": "markers", "marker": marker}


def bars(x: Iterable[object], y: Iterable[float], **options: object) -> dict[str, Any]:
    """A bar chart's trace. `options` are plotly's."""
    return {"type": "bar", "x": list(x), "y": rounded(y), "width": 0.5, **options}


def texts(
    x: Iterable[float], y: Iterable[float], text: Iterable[str], **options: object
) -> dict[str, Any]:
    """Words on a chart, which stay out of its legend. `options` are plotly's."""
    placed = {"type": "scatter", "mode": "text", "x": list(x), "y": list(y), "text": list(text)}
    return {**placed, **UNLISTED, **options}


def this_design(name: str, x: ArrayLike, y: ArrayLike) -> dict[str, Any]:
    """The user's own point, or points, among the curves."""
    marker = {"color": "#fff", "size": 12, "line": {"color": INK, "width": 3}}
    return {**points(name, np.ravel(x), np.ravel(y)), "marker": marker, "cliponaxis": False}


def axis(title: str, **options: object) -> dict[str, Any]:
    return {
        "title": {"text": prose_html(title), "standoff": 8},
        "gridcolor": RULE,
        "zerolinecolor": "#aab5bf",
        "linecolor": SOFT,
        "ticks": "outside",
        "exponentformat": "none",
        **options,
    }


def chart(
    traces: Iterable[dict[str, Any]],
    x: dict[str, Any],
    y: dict[str, Any],
    height: int = 360,
    **layout: object,
) -> Figure:
    data = list(traces)
    heights = (
        abs(each) for trace in data for each in trace.get("y", ()) if isinstance(each, float)
    )
    # Fixed margins spare plotly a second layout pass on every redraw.
    left = 68 if max(heights, default=0) < 1e4 else 86
    return {
        "data": data,
        "layout": {
            **page(height),
            "xaxis": x,
            "yaxis": y,
            "margin": {"l": left, "r": 24, "t": 52, "b": 52, "autoexpand": False},
            "legend": {"orientation": "h", "x": 0, "y": 1.01, "yanchor": "bottom"},
            "hovermode": "closest",
            **layout,
        },
    }
