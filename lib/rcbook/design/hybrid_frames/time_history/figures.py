"""The hinges as they form, and the demands up the height and through time."""

from collections.abc import Callable, Iterable
from operator import attrgetter
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from rcbook.core.notation import prose_html
from rcbook.core.sheet import Sheet
from rcbook.core.units import KN, KNM
from rcbook.design.hybrid_frames.time_history.demands import drift_limit, time_above
from rcbook.design.hybrid_frames.time_history.inputs import ShakenBuilding
from rcbook.design.hybrid_frames.time_history.model import Run, Runs
from rcbook.figures.drawing import CONCRETE
from rcbook.figures.exhibit import OVERVIEW, Figure, exhibit
from rcbook.figures.profiles import Panel, at_levels, in_storeys, profiles
from rcbook.figures.series import history_curve, side_by_side
from rcbook.figures.style import (
    BLUE,
    INK,
    ORANGE,
    RED,
    SOFT,
    axis,
    chart,
    curve,
    page,
    points,
    texts,
)
from rcbook.mechanics._numbers import Array
from rcbook.members.building.frame import Indices

Trace: TypeAlias = dict[str, Any]
ShakenSheet: TypeAlias = Sheet[ShakenBuilding, Runs]

_FRAME_MS = 120
_TIME = axis("Time (s)")
_shaken = attrgetter("detail")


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


@exhibit(OVERVIEW, when=_shaken)
def elevation(sheet: ShakenSheet) -> Figure:
    """The inner frames, the end frames and the walls, to scale, with their hinges. On screen it
    plays the record that works a wall hardest in shear."""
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
    names = [(x / 1000, -drop, name) for x, name in drawn.names]
    names.append((right / 2000, inputs.height / 1000 + drop, f"Sway × {factor:g}"))
    labels = texts(*zip(*names, strict=True), cliponaxis=False)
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


def _line(colour: str, width: float, dash: str = "solid") -> Trace:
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


def _from_zero(title: str, *values: ArrayLike) -> dict[str, Any]:
    """With a margin, so that a limit is not drawn on the chart's edge."""
    return axis(title, range=[0, 1.08 * max(float(np.max(each)) for each in values) or 1])


def _faint(found: Runs, traces: Iterable[Trace]) -> list[Trace]:
    """A thin line for each record, which is named when it is pointed at."""
    line = {"color": "#9aa7b2", "width": 1}
    return [
        {**trace, "line": line, "text": prose_html(run.record.name), "showlegend": not at}
        for at, (trace, run) in enumerate(zip(traces, found.each, strict=True))
    ]


def _spread(found: Runs, peaks: Array, draw: Callable[[str, Array, int], Trace]) -> list[Trace]:
    """Each record, their mean and their envelope."""
    if len(peaks) == 1:
        return [draw("Peak", peaks[0], 0)]
    each = _faint(found, (draw("Each record", row, 4) for row in peaks))
    return [*each, draw("Mean", peaks.mean(axis=0), 3), draw("Envelope", peaks.max(axis=0), 0)]


@exhibit(OVERVIEW, when=_shaken, gives_answers=True)
def shear_used(sheet: ShakenSheet) -> Figure:
    """Peak wall shear over its design value, in the wall where that is greatest."""
    inputs, found = sheet.inputs, sheet.detail
    usage = found.peaks(lambda run: run.shear_usage)[:, found.worst_wall]
    traces = [*_spread(found, usage, in_storeys), curve("Design", [1, 1], [0, inputs.n_storeys], 1)]
    title = f"Shear in wall W{found.worst_wall + 1}, over its design value"
    return profiles(inputs.n_storeys, Panel(title, traces), height=320)


@exhibit("suite", when=_shaken)
def scaled_spectra(sheet: ShakenSheet) -> Figure | None:
    """The spectra of the scaled records, over the periods at which they are fitted."""
    inputs, found = sheet.inputs, sheet.detail
    if not (suite := found.scaling):
        return None
    scaled = inputs.scale * suite.factors[:, None] * suite.spectra

    def draw(name: str, values: Array, series: int) -> Trace:
        return curve(name.replace("Peak", "Record"), suite.periods, values, series)

    traces = [*_spread(found, scaled, draw), draw("The code's target", suite.target, 1)]
    return chart(traces, axis("Period (s)"), _from_zero("Acceleration (g)", scaled, suite.target))


@exhibit("run", when=_shaken)
def energy(sheet: ShakenSheet) -> Figure:
    """The last three curves add up to the first. Stored energy is net of the work of gravity."""
    found = sheet.detail
    times, each = found.worst.history.times, found.worst.history.energy
    terms = {
        "Put in": each.input,
        "Hinges": each.hinges,
        "Damping": each.damping,
        "Kinetic and stored": each.kinetic + each.stored,
    }
    traces = [
        history_curve(name, times, values / KNM, series)
        for series, (name, values) in enumerate(terms.items())
    ]
    return chart(traces, _TIME, axis("Energy (kN·m)"), 320)


@exhibit("drifts", when=_shaken)
def sway(sheet: ShakenSheet) -> Figure:
    """The roof through time, and each storey's peak drift."""
    inputs, found = sheet.inputs, sheet.detail
    history, limit = found.worst.history, 100 * drift_limit(found)
    peaks = 100 * found.peaks(lambda run: run.drifts)
    return side_by_side(
        [{**history_curve("Roof", history.times, history.sways[:, -1]), "showlegend": False}],
        [*_spread(found, peaks, in_storeys), curve("Limit", [limit] * 2, [0, inputs.n_storeys], 1)],
        (
            _TIME,
            axis("Roof displacement (mm)"),
            _from_zero("Peak drift (%)", peaks, limit),
            axis("Floor", range=[0, inputs.n_storeys], dtick=-(-inputs.n_storeys // 12)),
        ),
        split=0.6,
    )


@exhibit("wall", when=_shaken)
def envelopes(sheet: ShakenSheet) -> Figure:
    """Peaks in either direction, in the wall that works hardest in shear. They do not all occur at
    once."""
    inputs, found = sheet.inputs, sheet.detail
    built, at = found.built, found.worst_wall
    design, strengths = built.members.walls[at], built.strengths[0, built.model.walls[at], 0, 0]
    moments = found.peaks(lambda run: run.wall_moments)[:, at] / KNM
    shears = found.peaks(lambda run: run.wall_shears)[:, at] / KN
    bending = [
        *_spread(found, moments, at_levels),
        at_levels("Design", design.M_env / KNM, 1),
        in_storeys("Ideal strength", strengths / KNM, 2),
    ]
    shear = [*_spread(found, shears, in_storeys), in_storeys("Design", design.V_env / KN, 1)]
    name = f"in wall W{at + 1}"
    panels = Panel(f"Moment {name} (kN·m)", bending), Panel(f"Shear {name} (kN)", shear)
    return profiles(inputs.n_storeys, *panels, height=420)


@exhibit("shear_time", when=_shaken)
def base_shear(sheet: ShakenSheet) -> Figure:
    """The shear at the base of a wall, and how long it spends above each level."""
    found = sheet.detail
    times, V = found.worst.history.times, found.worst.shear_histories[found.worst_wall, 0] / KN
    design, name = found.built.V_env[found.worst_wall, 0] / KN, "Design shear, V_wall"
    levels = np.linspace(0.5, 1, 41) * np.abs(V).max()
    spent = [time_above(times, V, level) for level in levels]
    lines = [curve(name, times[[0, -1]], [side * design] * 2, 1) for side in (1, -1)]
    lines[1]["showlegend"] = False
    shear = "Base shear of a wall"
    return side_by_side(
        [history_curve(shear, times, V), *lines],
        [curve(shear, spent, levels), curve(name, [0, spent[0]], [design] * 2, 1)],
        (
            _TIME,
            axis("Shear (kN)"),
            _from_zero("Total time above it (s)", spent),
            axis("Shear (kN)"),
        ),
        split=0.62,
    )


@exhibit("columns", when=_shaken)
def magnification(sheet: ShakenSheet) -> Figure:
    """The magnification that the columns met at each floor, and the one they were designed for."""
    inputs, found = sheet.inputs, sheet.detail
    design, omega = found.built.members.demands[0].omega, found.demand(lambda run: run.omega)
    kinds, floors = inputs.column_lines(inputs.frame_kinds[0]), range(1, inputs.n_storeys)
    reached = [
        points(f"{kind} columns", omega[:, lines].max(axis=1), floors, series)
        for kind, series, lines in zip(("Outer", "Inner"), (0, 2), kinds.values(), strict=False)
    ]
    traces = [*reached, at_levels("Design ω", design, 1)]
    return profiles(inputs.n_storeys, Panel("Peak moment over phi_o M_code", traces))
