"""Demands up the height and through time, beside their design values."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from rcbook.core.units import KN, KNM
from rcbook.design.hybrid_frames.capacity_design import kinds
from rcbook.design.hybrid_frames.time_history.calculation import HistorySheet
from rcbook.design.hybrid_frames.time_history.demands import time_above
from rcbook.design.hybrid_frames.time_history.inputs import ShakenBuilding
from rcbook.design.hybrid_frames.time_history.model import Run
from rcbook.figures.exhibit import Figure
from rcbook.figures.series import history_curve, side_by_side
from rcbook.figures.style import axis, chart, curve, points
from rcbook.mechanics._numbers import Array

_TIME = axis("Time (s)")


def _if_shaken(
    draw: Callable[[ShakenBuilding, Run], Figure],
) -> Callable[[HistorySheet], Figure | None]:
    return lambda sheet: draw(sheet.inputs, sheet.detail) if sheet.detail else None


def _floors(inputs: ShakenBuilding) -> dict[str, Any]:
    return axis("Floor", range=[0, inputs.storeys], dtick=-(-inputs.storeys // 12))


def _from_zero(title: str, *values: ArrayLike) -> dict[str, Any]:
    """With a margin, so that a limit is not drawn on the chart's edge."""
    return axis(title, range=[0, 1.08 * max(float(np.max(each)) for each in values) or 1])


def _by_storey(name: str, values: Array, series: int = 0) -> dict[str, Any]:
    floors = np.repeat(np.arange(len(values) + 1), 2)[1:-1]
    return curve(name, np.repeat(values, 2), floors, series)


@_if_shaken
def energy(_: ShakenBuilding, found: Run) -> Figure:
    times, each = found.history.times, found.history.energy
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
def drifts(inputs: ShakenBuilding, found: Run) -> Figure:
    history = found.history
    return side_by_side(
        [history_curve("Response", history.times, history.sways[:, -1])],
        [
            _by_storey("Response", 100 * history.drifts),
            curve("Limit", [inputs.drift_limit] * 2, [0, inputs.storeys], 1),
        ],
        (
            _TIME,
            axis("Roof displacement (mm)"),
            _from_zero("Peak drift (%)", 100 * history.drifts, inputs.drift_limit),
            _floors(inputs),
        ),
        split=0.64,
    )


@_if_shaken
def wall(inputs: ShakenBuilding, found: Run) -> Figure:
    built, floors = found.built, range(inputs.storeys + 1)
    strengths = built.strengths[built.model.wall, 0, 0] / inputs.walls
    return side_by_side(
        [
            curve("Peak", found.wall_moments / KNM, floors),
            curve("Design envelope", built.wall_moment_envelope / KNM, floors, 1),
            _by_storey("Ideal strength", strengths / KNM, 2),
        ],
        [
            _by_storey("Peak", found.wall_shears / KN),
            _by_storey("Design envelope", built.wall_shear_envelope / KN, 1),
        ],
        (
            _from_zero("Moment (kN·m)", found.wall_moments / KNM, strengths / KNM),
            _floors(inputs),
            _from_zero("Shear (kN)", found.wall_shears / KN, built.wall_shear_envelope / KN),
            _floors(inputs),
        ),
        height=420,
    )


@_if_shaken
def shear_time(_: ShakenBuilding, found: Run) -> Figure:
    times, V = found.history.times, found.shear_histories[0] / KN
    design, name = found.built.wall_shear_envelope[0] / KN, "Design shear, V_wall"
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
def columns(inputs: ShakenBuilding, found: Run) -> Figure:
    built, omega, floors = found.built, found.omega, range(1, inputs.storeys)
    reached = [
        points(f"{kind.capitalize()} columns", omega[:, lines].max(axis=1), floors, 2 * series)
        for series, (kind, lines) in enumerate(kinds(inputs.bays).items())
    ]
    allowed = curve("Design ω", built.omega, range(inputs.storeys + 1), 1)
    moment = _from_zero("Peak moment over phi_o M_code", omega, built.omega)
    return chart([*reached, allowed], moment, _floors(inputs), 400)
