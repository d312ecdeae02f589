"""The figures of the hybrid building's time history."""

from typing import Any

import numpy as np

from rcbook.design.hybrid_frames.time_history import charts
from rcbook.design.hybrid_frames.time_history.calculation import HistorySheet
from rcbook.design.hybrid_frames.time_history.inputs import ShakenBuilding
from rcbook.design.hybrid_frames.time_history.model import Run
from rcbook.figures.drawing import CONCRETE
from rcbook.figures.exhibit import OVERVIEW, Exhibit, Figure, exhibit
from rcbook.figures.style import BLUE, INK, ORANGE, RED, SOFT, page
from rcbook.mechanics._numbers import Array
from rcbook.members.building.frame import Indices

_FRAME_MS = 120


class _Elevation:
    """A frame and a wall of each kind, in metres. Each point moves with the floors beside it."""

    def __init__(self, inputs: ShakenBuilding, found: Run) -> None:
        model, self.levels = found.built.model, np.append(0, inputs.levels)
        nodes, gap, edge = np.array(model.frame.nodes), (np.nan, np.nan), 0.0
        space = 0.1 * inputs.height
        frames, walls = [], []
        self.names: list[tuple[float, str]] = []

        def place(members: Indices, left: float, width: float, name: str) -> None:
            own = np.unique([model.frame.members[at][:2] for at in members.ravel().tolist()])
            nodes[own, 0] += left + width / 2 - nodes[own, 0].min() - np.ptp(nodes[own, 0]) / 2
            self.names.append((left + width / 2, name))

        for columns, kind in zip(model.columns, inputs.modelled_frames, strict=True):
            place(columns, edge, inputs.width, "End frames" if kind.at_end else "Inner frames")
            frames += [[(edge + x, y) for y in self.levels] for x in inputs.column_axes]
            frames += [[(edge, y), (edge + inputs.width, y)] for y in inputs.levels]
            edge += inputs.width + space
        for members, wall in zip(model.walls, inputs.wall_kinds, strict=True):
            place(members, edge, wall.l_w, f"W{wall.mark}")
            far = [(edge + wall.l_w, y) for y in self.levels[::-1]]
            walls.append([*((edge, y) for y in self.levels), *far, (edge, 0)])
            edge += wall.l_w + space
        self.right = edge - space
        links = [[(inputs.width, y), (self.right, y)] for y in inputs.levels]
        self.frame, self.wall, self.links = (
            np.array([point for line in lines for point in (*line, gap)])
            for lines in (frames, walls, links)
        )
        ends = nodes[[member[:2] for member in model.frame.members]]
        along = ends[:, 1] - ends[:, 0]
        along /= np.hypot(*along.T)[:, None]
        # Hinges are drawn a little inside their faces, so that those at one joint stay apart.
        inset = np.array([member.rigid for member in model.frame.members]) + inputs.height / 150
        inset[model.walls] = 0
        self.hinges = (ends + (inset * [1, -1])[:, :, None] * along[:, None]).reshape(-1, 2)

    def moved(self, points: Array, sway: Array) -> dict[str, list[float | None]]:
        x = points[:, 0] + np.interp(points[:, 1], self.levels, np.append(0, sway))
        # An empty trace would drop out of the legend.
        return {
            name: [None if np.isnan(v) else v for v in (values / 1000).round(2).tolist()] or [None]
            for name, values in (("x", x), ("y", points[:, 1]))
        }


@exhibit(OVERVIEW, key="elevation")
def hinges(sheet: HistorySheet) -> Figure | None:
    """The inner frames, the end frames and the walls, to scale, with their hinges. On screen it
    plays the record that works a wall hardest in shear."""
    if sheet.detail is None:
        return None
    inputs, found = sheet.inputs, sheet.detail.worst
    history, drawn = found.history, _Elevation(inputs, found)
    intended = found.built.intended.ravel()
    reach = 0.07 * inputs.height
    factor = float(f"{min(reach / max(np.abs(history.sways).max(), 1e-9), 100):.1g}")
    sways = factor * history.sways[np.searchsorted(history.times, history.snapshots)]
    turning = np.diff(history.travel, axis=0, prepend=0) > 0
    turning[-1] = False
    states = [
        [drawn.moved(points, sway) for points in (drawn.links, drawn.wall, drawn.frame)]
        + [
            drawn.moved(drawn.hinges[which], sway)
            for which in (intended & (travel > 0), ~intended & (travel > 0), now)
        ]
        for sway, travel, now in zip(sways, history.travel, turning, strict=True)
    ]
    size = min(8.0, 160 / inputs.n_storeys)
    looks = [
        _line(SOFT, 1, "dot"),
        {**_line(CONCRETE.colour, 1.3), "fill": "toself", "fillcolor": CONCRETE.fill},
        _line(INK, 1.6),
        _markers("Intended hinge", size, "circle", "#fff", BLUE),
        _markers("Unintended", size, "square", "#fff", RED),
        _markers("Turning now", size, "diamond", ORANGE, ORANGE),
    ]
    margin, right = 1.5 * reach, drawn.right
    span = [-margin / 1000, (right + margin) / 1000]
    drop = max(inputs.height, 0.8 * right) / 20_000
    labels = {
        "type": "scatter",
        "mode": "text",
        "x": [*(x / 1000 for x, _ in drawn.names), right / 2000],
        "y": [-drop] * len(drawn.names) + [inputs.height / 1000 + drop],
        "text": [*(name for _, name in drawn.names), f"Sway × {factor:g}"],
        "cliponaxis": False,
        "showlegend": False,
    }
    still = [{**_line(INK, 2), "x": span, "y": [0, 0]}, labels]
    moving = [look | state for look, state in zip(looks, states[-1], strict=True)]
    hidden = {"visible": False, "fixedrange": True}
    heights = [-1.7 * drop, inputs.height / 1000 + 1.7 * drop]
    return {
        "data": [{**trace, "hoverinfo": "skip"} for trace in moving + still],
        "frames": [{"name": str(index), "data": state} for index, state in enumerate(states)],
        "layout": {
            **page(round(min(170 + 380 * inputs.height / right, 520))),
            "xaxis": {**hidden, "range": span},
            "yaxis": {**hidden, "range": heights, "scaleanchor": "x"},
            "margin": {"l": 16, "r": 24, "t": 36, "b": 76, "autoexpand": False},
            "legend": {"orientation": "h", "x": 0, "y": 1.0, "yanchor": "bottom"},
            "dragmode": False,
            **_controls(history.snapshots),
        },
    }


def _line(colour: str, width: float, dash: str = "solid") -> dict[str, Any]:
    line = {"color": colour, "width": width, "dash": dash, "simplify": False}
    return {"type": "scatter", "mode": "lines", "line": line, "showlegend": False}


def _markers(name: str, size: float, symbol: str, fill: str, edge: str) -> dict[str, Any]:
    marker = {
        "symbol": symbol,
        "size": size,
        "color": fill,
        "line": {"color": edge, "width": size / 4.5},
    }
    return {"type": "scatter", "mode": "markers", "name": name, "marker": marker}


def _controls(times: Array) -> dict[str, Any]:
    def go(label: str, frames: list[str] | list[None], duration: int = 0) -> dict[str, Any]:
        timing = {"frame": {"duration": duration, "redraw": False}, "transition": {"duration": 0}}
        return {
            "label": label,
            "method": "animate",
            "args": [frames, {**timing, "mode": "immediate"}],
        }

    names = [str(index) for index in range(len(times))]
    buttons = [go("Play", names, _FRAME_MS), go("Pause", [None])]
    return {
        "updatemenus": [
            {
                "type": "buttons",
                "direction": "right",
                "showactive": False,
                "buttons": buttons,
                **{"x": 0, "xanchor": "left", "y": 0, "yanchor": "top", "pad": {"t": 22}},
            }
        ],
        "sliders": [
            {
                "steps": [go(f"{t:.1f}", [name]) for t, name in zip(times, names, strict=True)],
                "active": len(names) - 1,
                "currentvalue": {"prefix": "Time ", "suffix": " s", "xanchor": "right"},
                "transition": {"duration": 0},
                **{"x": 0.3, "len": 0.7, "y": 0, "ticklen": 0, "minorticklen": 0, "pad": {"t": 0}},
            }
        ],
    }


EXHIBITS = (
    hinges,
    Exhibit(
        "shear_used",
        charts.shear_used,
        "Peak wall shear over its design value, in the wall where that is greatest.",
        after=OVERVIEW,
        gives_answers=True,
    ),
    Exhibit(
        "scaled_spectra",
        charts.spectra,
        "The spectra of the scaled records, over the periods at which they are fitted.",
        after="suite",
    ),
    Exhibit(
        "energy",
        charts.energy,
        "The last three curves add up to the first. Stored energy is net of the work of gravity.",
        after="run",
    ),
    Exhibit(
        "sway",
        charts.drifts,
        "The roof through time, and each storey's peak drift.",
        after="drifts",
    ),
    Exhibit(
        "envelopes",
        charts.wall,
        "Peaks in either direction, in the wall that works hardest in shear. They do not all "
        "occur at once.",
        after="wall",
    ),
    Exhibit(
        "base_shear",
        charts.shear_time,
        "The shear at the base of a wall, and how long it spends above each level.",
        after="shear_time",
    ),
    Exhibit(
        "magnification",
        charts.columns,
        "The magnification that the columns met at each floor, and the one they were designed for.",
        after="columns",
    ),
)
