"""Long histories made short enough to send, and charts that stand side by side."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from rcbook.figures.exhibit import Figure
from rcbook.figures.style import chart, curve
from rcbook.mechanics._numbers import Array

_STRETCHES = 400


def history_curve(name: str, times: Array, values: Array, series: int = 0) -> dict[str, Any]:
    """Keeps the least and the greatest of each short stretch, so that no peak is lost."""
    size = -(-len(values) // _STRETCHES)
    rows = np.pad(values, (0, -len(values) % size), "edge").reshape(-1, size)
    starts = size * np.arange(len(rows))
    ends = [0, len(values) - 1]
    kept = np.unique([*ends, *(starts + rows.argmin(axis=1)), *(starts + rows.argmax(axis=1))])
    return curve(name, times[kept].tolist(), values[kept].tolist(), series, width=1.5)


def side_by_side(
    left: Iterable[dict[str, Any]],
    right: Iterable[dict[str, Any]],
    axes: tuple[dict[str, Any], dict[str, Any], dict[str, Any], dict[str, Any]],
    split: float = 0.5,
    height: int = 360,
) -> Figure:
    """`axes` are x and y on the left, then on the right. Names on the left make the legend."""
    named = list(left)
    names = {trace["name"] for trace in named}
    moved = [
        {
            **trace,
            "xaxis": "x2",
            "yaxis": "y2",
            "showlegend": trace.get("showlegend", True) and trace["name"] not in names,
        }
        for trace in right
    ]
    return chart(
        [*named, *moved],
        {**axes[0], "domain": [0, split - 0.06]},
        axes[1],
        height,
        xaxis2={**axes[2], "domain": [split + 0.06, 1], "anchor": "y2"},
        yaxis2={**axes[3], "anchor": "x2"},
    )
