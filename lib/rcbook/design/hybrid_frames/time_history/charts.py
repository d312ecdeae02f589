"""Demands up the height and through time, beside their design values."""

from collections.abc import Callable, Iterable
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from rcbook.core.notation import prose_html
from rcbook.core.units import KN, KNM
from rcbook.design.hybrid_frames.time_history.calculation import HistorySheet
from rcbook.design.hybrid_frames.time_history.demands import drift_limit, time_above
from rcbook.design.hybrid_frames.time_history.inputs import ShakenBuilding
from rcbook.design.hybrid_frames.time_history.suite import Runs
from rcbook.figures.exhibit import Figure
from rcbook.figures.profiles import at_levels, in_storeys
from rcbook.figures.series import history_curve, side_by_side
from rcbook.figures.style import axis, chart, curve, points
from rcbook.mechanics._numbers import Array

Trace: TypeAlias = dict[str, Any]

_TIME = axis("Time (s)")


def _if_shaken(
    draw: Callable[[ShakenBuilding, Runs], Figure | None],
) -> Callable[[HistorySheet], Figure | None]:
    return lambda sheet: draw(sheet.inputs, sheet.detail) if sheet.detail else None


def _floors(inputs: ShakenBuilding) -> dict[str, Any]:
    return axis("Floor", range=[0, inputs.n_storeys], dtick=-(-inputs.n_storeys // 12))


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


@_if_shaken
def shear_used(inputs: ShakenBuilding, found: Runs) -> Figure:
    usage = found.peaks(lambda run: run.shear_usage)[:, found.worst_wall]
    traces = [*_spread(found, usage, in_storeys), curve("Design", [1, 1], [0, inputs.n_storeys], 1)]
    title = f"Shear in wall W{found.worst_wall + 1}, over its design value"
    return chart(traces, _from_zero(title, usage, 1), _floors(inputs), 320)


@_if_shaken
def spectra(inputs: ShakenBuilding, found: Runs) -> Figure | None:
    if not (suite := found.scaling):
        return None
    scaled = inputs.scale * suite.factors[:, None] * suite.spectra

    def draw(name: str, values: Array, series: int) -> Trace:
        return curve(name.replace("Peak", "Record"), suite.periods, values, series)

    traces = [*_spread(found, scaled, draw), draw("The code's target", suite.target, 1)]
    return chart(traces, axis("Period (s)"), _from_zero("Acceleration (g)", scaled, suite.target))


@_if_shaken
def energy(_: ShakenBuilding, found: Runs) -> Figure:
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


@_if_shaken
def drifts(inputs: ShakenBuilding, found: Runs) -> Figure:
    history, limit = found.worst.history, 100 * drift_limit(found)
    peaks = 100 * found.peaks(lambda run: run.drifts)
    return side_by_side(
        [{**history_curve("Roof", history.times, history.sways[:, -1]), "showlegend": False}],
        [*_spread(found, peaks, in_storeys), curve("Limit", [limit] * 2, [0, inputs.n_storeys], 1)],
        (
            _TIME,
            axis("Roof displacement (mm)"),
            _from_zero("Peak drift (%)", peaks, limit),
            _floors(inputs),
        ),
        split=0.6,
    )


@_if_shaken
def wall(inputs: ShakenBuilding, found: Runs) -> Figure:
    built, at = found.built, found.worst_wall
    design, strengths = built.members.walls[at], built.strengths[0, built.model.walls[at], 0, 0]
    moments = found.peaks(lambda run: run.wall_moments)[:, at] / KNM
    shears = found.peaks(lambda run: run.wall_shears)[:, at] / KN
    return side_by_side(
        [
            *_spread(found, moments, at_levels),
            at_levels("Design", design.M_env / KNM, 1),
            in_storeys("Ideal strength", strengths / KNM, 2),
        ],
        [*_spread(found, shears, in_storeys), in_storeys("Design", design.V_env / KN, 1)],
        (
            _from_zero(f"Moment in wall W{at + 1} (kN·m)", moments, strengths / KNM),
            _floors(inputs),
            _from_zero(f"Shear in wall W{at + 1} (kN)", shears, design.V_env / KN),
            _floors(inputs),
        ),
        height=420,
    )


@_if_shaken
def shear_time(_: ShakenBuilding, found: Runs) -> Figure:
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


@_if_shaken
def columns(inputs: ShakenBuilding, found: Runs) -> Figure:
    design, omega = found.built.members.demands[0].omega, found.demand(lambda run: run.omega)
    kinds, floors = inputs.column_lines(inputs.frame_kinds[0]), range(1, inputs.n_storeys)
    reached = [
        points(f"{kind} columns", omega[:, lines].max(axis=1), floors, series)
        for kind, series, lines in zip(("Outer", "Inner"), (0, 2), kinds.values(), strict=False)
    ]
    moment = _from_zero("Peak moment over phi_o M_code", omega, design)
    return chart([*reached, at_levels("Design ω", design, 1)], moment, _floors(inputs), 400)
