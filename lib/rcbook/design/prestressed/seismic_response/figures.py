"""The figures of the earthquake response."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from rcbook.codes.nzs3101_1982.beams.prestressed import EXTRA_DISPLACEMENT, LOAD_FACTOR
from rcbook.codes.nzs3101_1982.beams.provisions import PHI_FLEXURE
from rcbook.design.prestressed.seismic_response.calculation import ResponseSheet
from rcbook.design.prestressed.seismic_response.inputs import KINDS
from rcbook.figures.drawing import BEYOND, CONCRETE, DIMENSION, Drawing
from rcbook.figures.exhibit import OVERVIEW, Figure, exhibit
from rcbook.figures.mechanism import PLASTIC_HINGE
from rcbook.figures.style import COLOURS, INK, RED, SOFT, axis, chart, curve, this_design
from rcbook.mechanics.dynamics import GRAVITY

_MAGNIFICATIONS = (50, 20, 10, 5, 2, 1, 0.5, 0.1, 0.01)


@exhibit(OVERVIEW)
def frames(sheet: ResponseSheet) -> Figure:
    """The frame with each kind of hinge, at its peak displacement and under its greatest force."""
    frame, shaken = sheet.inputs, sheet.detail.shaken
    h, greatest = frame.h_e, shaken.peak.max()
    times = next((k for k in _MAGNIFICATIONS if k * greatest <= 0.2 * h), 0.2 * h / greatest)
    bay, pitch, thick = 0.55 * h, 0.95 * h, 0.06 * h
    drawing = Drawing(3 * h)
    for index, (kind, label) in enumerate(KINDS.items()):
        x, peak = index * pitch, shaken.peak[index]
        sway, colour = times * peak, COLOURS[index]
        for foot in x, x + bay:
            drawing.bar(CONCRETE, thick, (foot, 0), (foot + sway, h))
        drawing.bar(
            CONCRETE, 1.3 * thick, (x + sway - thick / 2, h), (x + sway + bay + thick / 2, h)
        )
        drawing.line(BEYOND, (x, 0), (x, h), (x + bay, h), (x + bay, 0))
        if shaken.ductility[index] > 1:
            for at in (x, 0), (x + bay, 0), (x + sway + thick, h), (x + sway + bay - thick, h):
                drawing.circle(PLASTIC_HINGE, at, 1.1 * thick)
        middle, force = x + bay / 2, abs(shaken.forces[:, index]).max() / GRAVITY
        drawing.arrow((middle + sway - 0.17 * h, 1.12 * h), (middle + sway + 0.17 * h, 1.12 * h))
        drawing.label((middle + sway, 1.16 * h), f"{force:.2f} W", "top center", RED)
        text = f"{peak:.0f} mm\nμ {shaken.ductility[index]:.1f}"
        drawing.label((middle + sway / 2, h / 2), text, colour=colour)
        name = label.replace(" ", "\n") + "\n(yours)" * (kind == frame.kind)
        drawing.label((middle, -0.08 * h), name, "bottom center", colour)
    drawing.line(DIMENSION, (-0.1 * h, 0), (2 * pitch + bay + 0.1 * h, 0))
    note = f"Height {h / 1e3:g} m, period {frame.period:g} s. Sway drawn × {times:.2g}."
    drawing.label((pitch + bay / 2, -0.55 * h), note, "bottom center", SOFT)
    return drawing.figure(360, left=12, right=12)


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
    panels = {
        name: [curve(name, xs[:, series], forces[:, series], series, dash="solid", width=1.4)]
        for series, name in enumerate(KINDS.values())
    }
    reach = 1.1 * float(np.abs(xs).max())
    return _panels(panels, axis(x, range=[-reach, reach]), axis(y), showlegend=False)


@exhibit("loops", key="cycles")
def loops(sheet: ResponseSheet) -> Figure:
    """Two slow cycles to the ductility available. A loop’s area is the energy that it loses."""
    xs = np.column_stack([loop.x for loop in sheet.detail.loops])
    forces = np.column_stack([loop.force for loop in sheet.detail.loops])
    return _hysteresis(xs, forces, "Δ / Delta_y", "Force over yield force")


def _shown(sheet: ResponseSheet) -> NDArray[np.intp]:
    """Few enough steps to send, with every kind's peak among them."""
    x = sheet.detail.shaken.displacements
    return np.union1d(np.arange(0, len(x), len(x) // _MOST_POINTS + 1), np.abs(x).argmax(axis=0))


@exhibit("response")
def history(sheet: ResponseSheet) -> Figure:
    """Displacement relative to the ground, through the record and ten periods beyond it."""
    shaken, kept = sheet.detail.shaken, _shown(sheet)
    traces = [
        curve(name, shaken.times[kept], shaken.displacements[kept, series], series, width=1.4)
        for series, name in enumerate(KINDS.values())
    ]
    return chart(traces, axis("Time, s"), axis("Displacement Δ, mm", hoverformat=".1f"), 320)


@exhibit("response")
def traced(sheet: ResponseSheet) -> Figure:
    """The loops that the record drives each kind round."""
    shaken, kept = sheet.detail.shaken, _shown(sheet)
    forces = shaken.forces[kept] / GRAVITY
    return _hysteresis(shaken.displacements[kept], forces, "Δ, mm", "Force over weight")


@exhibit("periods")
def peaks(sheet: ResponseSheet) -> Figure:
    """Peak displacement under each record, for frames 1/R as strong as its elastic demand."""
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


@exhibit("periods")
def ratios(sheet: ResponseSheet) -> Figure:
    """The same over the reinforced frame’s, as the mean of the records at each period."""
    sweeps = sheet.detail.sweeps
    periods, means = sweeps[0].periods, np.mean([sweep.ratios for sweep in sweeps], axis=0)
    traces = [curve(_NAMES[series], periods, row, series) for series, row in enumerate(means, 1)]
    paper = curve("The paper’s 30%", periods[[0, -1]], [EXTRA_DISPLACEMENT] * 2)
    traces.append({**paper, "line": {"color": INK, "width": 1.2}})
    y = axis("Over the reinforced peak", hoverformat=".2f")
    return chart(traces, axis("Period, s"), y, 340)


@exhibit()
def strengths(sheet: ResponseSheet) -> Figure:
    """Frames of one stiffness, each drawn as far as its ductility allows. A stronger one yields
    later, and so can sway further."""
    frame, least = sheet.inputs, sheet.inputs.C_d / PHI_FLEXURE
    flexibility, peak = sheet["Delta_y"] / frame.C_y, sheet["Delta_u"]
    named = {
        "Yours": frame.C_y,
        "Least, reinforced": least,
        "Least, prestressed": LOAD_FACTOR * least,
    }
    traces = [
        curve(name, [0, C * flexibility, frame.mu * C * flexibility], [0, C, C], series)
        for series, (name, C) in enumerate(named.items())
    ]
    traces.append(this_design("Your peak", peak, min(frame.C_y, peak / flexibility)))
    return chart(traces, axis("Displacement Δ, mm"), axis("Force over weight"), 320)
