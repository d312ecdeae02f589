"""The figures of the earthquake response."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from rcbook.codes.nzs3101_1982.beams.prestressed import EXTRA_DISPLACEMENT
from rcbook.design.prestressed.seismic_response.calculation import ResponseSheet
from rcbook.design.prestressed.seismic_response.frames import frames
from rcbook.design.prestressed.seismic_response.inputs import KINDS
from rcbook.figures.exhibit import OVERVIEW, Exhibit, Figure
from rcbook.figures.style import INK, axis, chart, curve
from rcbook.mechanics.dynamics import GRAVITY

_NAMES = (*KINDS.values(), "Prestressed, 25% stronger")
_MOST_POINTS = 4000
Trace = dict[str, Any]


def _panels(panels: dict[str, list[Trace]], x: Trace, y: Trace, **layout: object) -> Figure:
    """Titled charts side by side, on one vertical scale."""
    traces, axes, titles = [], {}, []
    for index, (title, own) in enumerate(panels.items()):
        number, width = str(index + 1) if index else "", 1.03 / len(panels)
        domain = [index * width, min((index + 1) * width - 0.03, 1)]
        axes[f"xaxis{number}"] = {**x, "domain": domain}
        traces += [{**trace, "xaxis": f"x{number}", "showlegend": not index} for trace in own]
        place = {"x": sum(domain) / 2, "xanchor": "center", "y": 1, "yanchor": "bottom"}
        titles.append(
            {"text": title, "xref": "paper", "yref": "paper", "showarrow": False, **place}
        )
    figure = chart(traces, x, y, 320, annotations=titles)
    figure["layout"] |= axes | layout
    return figure


def _hysteresis(xs: NDArray[np.float64], forces: NDArray[np.float64], x: str, y: str) -> Figure:
    """Each kind has a column of displacements and of forces."""
    panels = {}
    for series, name in enumerate(KINDS.values()):
        trace = curve(name, xs[:, series], forces[:, series], series)
        trace["line"] |= {"dash": "solid", "width": 1.4}
        panels[name] = [trace]
    reach = 1.1 * float(np.abs(xs).max())
    return _panels(panels, axis(x, range=[-reach, reach]), axis(y), showlegend=False)


def loops(sheet: ResponseSheet) -> Figure:
    xs = np.column_stack([loop.x for loop in sheet.detail.loops])
    forces = np.column_stack([loop.force for loop in sheet.detail.loops])
    return _hysteresis(xs, forces, "Δ / Delta_y", "Force over yield force")


def _shown(sheet: ResponseSheet) -> NDArray[np.intp]:
    """Few enough steps to send, with every kind's peak among them."""
    x = sheet.detail.shaken.displacements
    return np.union1d(np.arange(0, len(x), len(x) // _MOST_POINTS + 1), np.abs(x).argmax(axis=0))


def traced(sheet: ResponseSheet) -> Figure:
    shaken, kept = sheet.detail.shaken, _shown(sheet)
    forces = shaken.forces[kept] / GRAVITY
    return _hysteresis(shaken.displacements[kept], forces, "Δ, mm", "Force over weight")


def history(sheet: ResponseSheet) -> Figure:
    shaken, kept = sheet.detail.shaken, _shown(sheet)
    traces = []
    for series, name in enumerate(KINDS.values()):
        trace = curve(name, shaken.times[kept], shaken.displacements[kept, series], series)
        trace["line"]["width"] = 1.4
        traces.append(trace)
    return chart(traces, axis("Time, s"), axis("Displacement Δ, mm", hoverformat=".1f"), 320)


def peaks(sheet: ResponseSheet) -> Figure:
    panels = {
        sweep.name: [
            curve(name, sweep.periods, sweep.peaks[series], series)
            for series, name in enumerate(_NAMES)
        ]
        for sweep in sheet.detail.sweeps
    }
    y = axis("Peak displacement, mm", rangemode="tozero", hoverformat=".0f")
    figure = _panels(panels, axis("Period, s"), y, height=380)
    figure["layout"]["legend"]["y"] = 1.09
    figure["layout"]["margin"]["t"] = 72
    return figure


def ratios(sheet: ResponseSheet) -> Figure:
    sweeps = sheet.detail.sweeps
    periods, means = sweeps[0].periods, np.mean([sweep.ratios for sweep in sweeps], axis=0)
    traces = [curve(_NAMES[series], periods, row, series) for series, row in enumerate(means, 1)]
    paper = curve("The paper’s 30%", periods[[0, -1]], [EXTRA_DISPLACEMENT] * 2)
    traces.append({**paper, "line": {"color": INK, "width": 1.2}})
    y = axis("Over the reinforced peak", hoverformat=".2f")
    return chart(traces, axis("Period, s"), y, 340)


EXHIBITS = (
    Exhibit(
        "frames",
        frames,
        "The frame with each kind of hinge, at its peak displacement and under its greatest force.",
        after=OVERVIEW,
    ),
    Exhibit(
        "cycles",
        loops,
        "Two slow cycles to the ductility available. A loop’s area is the energy that it loses.",
        after="loops",
    ),
    Exhibit(
        "history",
        history,
        "Displacement relative to the ground, through the record and ten periods beyond it.",
        after="response",
    ),
    Exhibit(
        "traced",
        traced,
        "The loops that the record drives each kind round.",
        after="response",
    ),
    Exhibit(
        "peaks",
        peaks,
        "Peak displacement under each record, for frames 1/R as strong as its elastic demand.",
        after="periods",
    ),
    Exhibit(
        "ratios",
        ratios,
        "The same over the reinforced frame’s, as the mean of the records at each period.",
        after="periods",
    ),
)
