"""A map: each cell has the colour and the letter of its governing check, and failure is hatched."""

from collections import Counter
from collections.abc import Iterable, Iterator
from string import ascii_uppercase
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rcbook.explore import Map, Point
from rcbook.explore.axes import (
    LEGEND,
    LEGEND_ROOM,
    Scale,
    Trace,
    legend_entry,
    legend_height,
    verdict,
)
from rcbook.figures.exhibit import Figure
from rcbook.figures.style import INK, SOFT, WARN, chart, points, this_design

Segment = tuple[float, float, float, float]
Mask = NDArray[np.bool_]

# Neither red nor green, which would read as verdicts.
_FILLS = (
    *("#7fb5e3", "#f5b971", "#c0a3dc", "#7ccfd0", "#eedd78", "#eba5cb"),
    *("#c9ad8d", "#9fa8e8", "#b9d9f5", "#fadcb4", "#e0cdee", "#bfe8e6"),
)
_CROSS, _PEAK = ((-1, 0, 1, 0), (0, -1, 0, 1)), ((-1, -1, 0, 1), (0, 1, 1, -1))
_COARSE = 20
_VEIL = "rgba(255,255,255,0.55)"


def map_figure(found: Map) -> Figure:
    x = Scale(found.inputs, found.x, found.x_values)
    y = Scale(found.inputs, found.y, found.y_values)
    shape = len(y.values), len(x.values)
    status = np.array([point.status for point in found.points]).reshape(shape)
    # Checks that govern where the design passes come first, and so take the plainest colours.
    ranked = Counter(_governing(p) for p in found.points if p.status == "pass").most_common()
    ranked += Counter(_governing(p) for p in found.points if p.status == "fail").most_common()
    names = list(dict.fromkeys(name for name, _ in ranked))
    index = {name: number for number, name in enumerate(names)}
    z = np.array([index.get(_governing(point), -1) for point in found.points]).reshape(shape)

    passing, failing, refused = (status == each for each in ("pass", "fail", "refused"))
    traces = [_cells(found, x, y, z, len(names))]
    if failing.any():
        traces.append(_heatmap(x, y, [[0 if f else None for f in row] for row in failing], [_VEIL]))
    warned = passing & np.array([bool(point.warnings) for point in found.points]).reshape(shape)
    checked = any(point.checks for point in found.points)
    for name, segments, colour, width in (
        ("Passes: inside the line", _outline(passing & checked, x, y), INK, 2.5),
        ("Passes with a warning: marked ^", _marks(warned, _PEAK, x, y), WARN, 1.2),
        ("Fails: hatched ///", _hatching(failing, x, y), SOFT, 1),
        ("Refused: white, with crosses +", _marks(refused, _CROSS, x, y), "#8794a0", 1),
    ):
        traces += _lines(name, segments, colour, width)
    if max(shape) < _COARSE:
        # A large cell is easily taken as true all over, so show where it was calculated.
        across, up = (each[~refused] for each in np.meshgrid(x.places, y.places))
        dots = points("Calculated here", across, up)
        traces.append({**dots, "marker": {"color": INK, "size": 4}, "hoverinfo": "skip"})
    traces += [_key(name, number) for number, name in enumerate(names)]
    if x.here is not None and y.here is not None:
        traces.append({**this_design("This design", x.here, y.here), "hoverinfo": "skip"})
    return chart(
        traces,
        x.axis(showgrid=False),
        y.axis(showgrid=False),
        height=max(500, 110 + legend_height(traces)),
        margin={"l": y.room, "r": LEGEND_ROOM, "t": 30, "b": x.foot, "autoexpand": False},
        legend={**LEGEND, "itemclick": False, "itemdoubleclick": False},
        showlegend=True,
        annotations=list(_letters(z, passing, x, y)) if checked else [],
    )


def _governing(point: Point) -> str:
    if point.status == "refused":
        return ""
    return point.governing.title if point.governing else "Calculated, no checks"


def _letter(number: int) -> str:
    return ascii_uppercase[number % 26] * (1 + number // 26)


def _heatmap(x: Scale, y: Scale, z: list[list[int | None]], fills: list[str]) -> Trace:
    steps = [[(n + side) / len(fills), fill] for n, fill in enumerate(fills) for side in (0, 1)]
    return {
        **{"type": "heatmap", "x": x.edges, "y": y.edges, "z": z, "colorscale": steps},
        **{"zmin": -0.5, "zmax": len(fills) - 0.5, "showscale": False, "hoverinfo": "skip"},
    }


def _cells(found: Map, x: Scale, y: Scale, z: NDArray[np.int_], count: int) -> Trace:
    fills = ["#ffffff", *(_FILLS[number % len(_FILLS)] for number in range(count))]
    across, cells = [x.say(value) for value in x.values], iter(found.points)
    texts = [
        [f"{first}, {second}<br>{verdict(next(cells))}" for first in across]
        for second in map(y.say, y.values)
    ]
    return {**_heatmap(x, y, (z + 1).tolist(), fills), "text": texts, "hoverinfo": "text"}


def _key(name: str, number: int) -> Trace:
    marker = {"color": _FILLS[number % len(_FILLS)], "symbol": "square", "size": 14}
    label = f"<b>{_letter(number)}</b>  {legend_entry(name)}"
    return {"type": "scatter", "mode": "markers", "name": label, "x": [None], "marker": marker}


def _lines(name: str, segments: Iterable[Segment], colour: str, width: float) -> list[Trace]:
    xs: list[float | None] = []
    ys: list[float | None] = []
    for x0, y0, x1, y1 in segments:
        xs += x0, x1, None
        ys += y0, y1, None
    line = {"color": colour, "width": width}
    trace = {"type": "scatter", "mode": "lines", "name": name, "x": xs, "y": ys, "line": line}
    return [{**trace, "hoverinfo": "skip"}] if xs else []


def _hatching(mask: Mask, x: Scale, y: Scale) -> Iterator[Segment]:
    """From corner to corner of each cell. Coarse cells get two more strokes."""
    for row, column in np.argwhere(mask).tolist():
        (x0, x1), (y0, y1) = x.edges[column : column + 2], y.edges[row : row + 2]
        yield x0, y0, x1, y1
        if max(mask.shape) < _COARSE:
            yield x0, (y0 + y1) / 2, (x0 + x1) / 2, y1
            yield (x0 + x1) / 2, y0, x1, (y0 + y1) / 2


def _marks(mask: Mask, strokes: Iterable[Segment], x: Scale, y: Scale) -> Iterator[Segment]:
    dx, dy = ((scale.edges[-1] - scale.edges[0]) / n for scale, n in ((x, 240), (y, 150)))
    for row, column in np.argwhere(mask).tolist():
        across, up = x.places[column], y.places[row]
        for x0, y0, x1, y1 in strokes:
            yield across + x0 * dx, up + y0 * dy, across + x1 * dx, up + y1 * dy


def _outline(mask: Mask, x: Scale, y: Scale) -> Iterator[Segment]:
    padded = np.pad(mask, 1)
    for row, column in np.argwhere(padded[1:-1, 1:] != padded[1:-1, :-1]).tolist():
        yield x.edges[column], y.edges[row], x.edges[column], y.edges[row + 1]
    for row, column in np.argwhere(padded[1:, 1:-1] != padded[:-1, 1:-1]).tolist():
        yield x.edges[column], y.edges[row], x.edges[column + 1], y.edges[row]


def _letters(z: NDArray[np.int_], passing: Mask, x: Scale, y: Scale) -> Iterator[dict[str, Any]]:
    """One for each check where it passes, and one where it fails, deep inside that region."""
    free = np.ones(z.shape, dtype=bool)
    if x.here is not None and y.here is not None:
        row, column = (np.abs(np.subtract(s.places, s.here or 0)).argmin() for s in (y, x))
        free[row, column] = False
    for number in range(int(z.max()) + 1):
        for passes in True, False:
            if not (region := (z == number) & (passing == passes)).any():
                continue
            cells, roomy = _heart(region & free if (region & free).any() else region)
            row, column = cells[len(cells) // 2]
            note = {"x": x.places[column], "y": y.places[row], "showarrow": False}
            letter = f"<b>{_letter(number)}</b>"
            if roomy or max(z.shape) < _COARSE:
                text = f"{letter} {'✓' if passes else '✗'}"
                yield {**note, "text": text, "bgcolor": "rgba(255,255,255,0.85)"}
            else:
                yield {**note, "text": letter, "font": {"size": 11}}


def _heart(region: Mask) -> tuple[NDArray[np.intp], bool]:
    """The cells that are left last as the region is peeled, and whether it could be peeled."""
    peeled = False
    while True:
        edged = np.pad(region, 1)
        inner = region & edged[2:, 1:-1] & edged[:-2, 1:-1] & edged[1:-1, 2:] & edged[1:-1, :-2]
        if not inner.any():
            return np.argwhere(region), peeled
        region, peeled = inner, True
