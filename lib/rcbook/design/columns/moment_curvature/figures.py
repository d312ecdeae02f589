"""The figures of the moment-curvature analysis."""

from typing import Any

import numpy as np

from rcbook.codes.ductility import SPALLING_STRAIN
from rcbook.core.units import KNM
from rcbook.design.columns.moment_curvature import model
from rcbook.design.columns.moment_curvature.calculation import CurvatureSheet
from rcbook.figures.curvature import PER_METRE, curvature_axis, moment_axis
from rcbook.figures.drawing import DIMENSION, Drawing, Pen
from rcbook.figures.exhibit import OVERVIEW, Exhibit, Figure
from rcbook.figures.style import (
    BLUE,
    GREEN,
    INK,
    MARKERS,
    ORANGE,
    RED,
    SOFT,
    axis,
    chart,
    curve,
    points,
    this_design,
)
from rcbook.mechanics import SectionState
from rcbook.members.column.drawing import add_bars, add_hoops, concrete, name_hoops

STRAIN = Pen(GREEN, 1.2, "rgba(20,112,63,0.15)")
CORE = Pen(BLUE, 1.2, "rgba(23,86,140,0.22)")
COVER = Pen(ORANGE, 1.2, "rgba(194,94,0,0.22)", "dash")
NEUTRAL_AXIS = Pen(RED, 1.0, dash="dashdot")


def state(sheet: CurvatureSheet) -> Figure:
    column, detail, plain = sheet.inputs, sheet.detail, sheet.inputs.without_hoops()
    drawing = concrete(plain)
    add_hoops(drawing, detail.hoops)
    add_bars(drawing, plain)
    (b, h), size = detail.hoops.sides, max(detail.hoops.sides)
    text = f"{name_hoops(column)}; P_e {column.P_e:g} kN"
    if not (detail.state and detail.response):
        drawing.label((0, -h / 2 - 0.2 * size), text, "bottom center")
        return drawing.figure(380)
    drawing.label((0.55 * size, -h / 2 - 0.27 * size), text, "bottom center")
    _profiles(drawing, detail.state, b / 2, h / 2, size, sheet["f_cc"])

    figure = drawing.figure(540, left=68, right=30)
    layout, at = figure["layout"], detail.state
    layout["yaxis"]["domain"] = [0.5, 1]
    layout["margin"]["b"] = 52
    layout["xaxis2"] = curvature_axis(anchor="y2")
    layout["yaxis2"] = moment_axis(anchor="x2", domain=[0, 0.42])
    marked = this_design("", at.curvature * PER_METRE, at.M / KNM)
    for trace in response_curve("", detail.response), marked:
        figure["data"].append({**trace, "xaxis": "x2", "yaxis": "y2"})
    return figure


def _profiles(
    drawing: Drawing, at: SectionState, side: float, top: float, size: float, f_cc: float
) -> None:
    """Strain and then stress, to the right of a section that reaches to `side` and `top`."""
    lift, width = 2 * drawing.tick, 0.45 * size
    upper, lower = at.top_strain, at.top_strain - at.curvature * 2 * top
    scale = width / max(max(upper, 0) - min(lower, 0), 1e-4)
    zero = side + 0.15 * size - scale * min(lower, 0)
    ends = (zero + scale * upper, top), (zero + scale * lower, -top)
    drawing.polygon(STRAIN, (zero, top), *ends, (zero, -top))
    middle = side + 0.15 * size + width / 2
    drawing.label((middle + 0.08 * size, top + lift), f"{upper:.4f}", "top center", GREEN)
    drawing.label((middle, -top - lift), f"{lower:.4f}".replace("-", "−"), "bottom center", GREEN)

    zero, scale = side + 0.8 * size, width / f_cc
    drawing.line(DIMENSION, (zero + width, top), (zero, top), (zero, -top))
    cover, core = at.concrete
    for pen, profile in (CORE, core), (COVER, cover):
        if profile.stress.any():
            # Down to the first unstressed fibre below the compression zone.
            kept = slice(np.flatnonzero(profile.stress)[-1] + 2)
            xs, ys = zero + scale * profile.stress[kept], top - profile.depth[kept]
            drawing.polygon(pen, (zero, ys[0]), *zip(xs, ys, strict=True), (zero, ys[-1]))
    middle = zero + width / 2
    drawing.label((middle, top + lift), f"core {core.stress.max():.1f} MPa", "top center", BLUE)
    text = f"cover {cover.stress.max():.1f} MPa"
    drawing.label((middle, -top - lift), text, "bottom center", ORANGE)
    if 0 < at.c < 2 * top:
        level = top - at.c
        drawing.line(NEUTRAL_AXIS, (-side, level), (zero + width, level))
        drawing.label((zero + width, level - lift), f"c {at.c:.0f}", "bottom left", SOFT)


def response_curve(name: str, response: model.Response, series: int = 0) -> dict[str, Any]:
    return curve(name, response.curve.curvature * PER_METRE, response.curve.M / KNM, series)


def concretes(sheet: CurvatureSheet) -> Figure:
    core, cover = model.core(sheet.inputs), model.cover(sheet.inputs)
    short = np.linspace(0, SPALLING_STRAIN, 31)
    long = core.eps_cu * np.linspace(0, 1, 81) ** 1.5
    return chart(
        [
            curve("Confined core", long, core.stress(long)),
            curve("Cover", short, cover.stress(short), 1),
        ],
        axis("Strain", rangemode="tozero", hoverformat=".4f"),
        axis("Stress, MPa", rangemode="tozero", hoverformat=".1f"),
        height=300,
    )


def gain(sheet: CurvatureSheet) -> Figure | None:
    response, unconfined = sheet.detail.response, sheet.detail.unconfined
    if not response:
        return None
    ideal = curve("M_i", (0, sheet["phi_u"]), [sheet["M_i"]] * 2, 2)
    traces = [response_curve("Confined", response)]
    if whole := sheet.detail.past_drop:
        traces.insert(0, response_curve("Past the loss of moment", whole, 3))
    if unconfined:
        traces.append(response_curve("Not confined", unconfined, 1))
    traces.append({**ideal, "line": {"color": SOFT, "width": 1, "dash": "dot"}})
    marks = {
        "First yield": response.first_yield,
        "Peak": response.curve.peak,
        "Ultimate": response.curve.ultimate,
    }
    for (name, at), symbol in zip(marks.items(), ("circle", "triangle-up-open", "x"), strict=True):
        mark = points(name, [at.curvature * PER_METRE], [at.M / KNM])
        traces.append({**mark, "marker": {"color": INK, "symbol": symbol, "size": 9}})
    return chart(traces, curvature_axis(), moment_axis())


def code_curves(sheet: CurvatureSheet) -> Figure | None:
    traces = []
    for ratio, code, _, response in sheet.detail.trials:
        if not response:
            continue
        series, ours = model.LOAD_RATIOS.index(ratio), code == model.NZS
        trace = response_curve(f"{code[:3]}, {ratio:g} f_c A_g", response, series)
        trace["line"]["dash"] = "solid" if ours else "dash"
        marker = {
            "symbol": MARKERS[series] + ("" if ours else "-open"),
            "size": [0] * (len(trace["x"]) - 1) + [9],
            "opacity": 1,
        }
        traces.append({**trace, "mode": "lines+markers", "marker": marker})
    return chart(traces, curvature_axis(), moment_axis(), height=400) if traces else None


EXHIBITS = (
    Exhibit(
        "state",
        state,
        "The section to scale, in mm, with its strain (middle) and concrete stresses (right) at "
        "the marked point of the curve. The top is in compression.",
        after=OVERVIEW,
    ),
    Exhibit(
        "concrete",
        concretes,
        "The two concretes. The core’s curve ends where the hoops reach their limit strain.",
        after="materials",
    ),
    Exhibit(
        "gain",
        gain,
        "The section with its hoops, and with a core that is not confined and crushes at 0.004.",
        after="curve",
    ),
    Exhibit(
        "code_curves",
        code_curves,
        "Solid lines have New Zealand’s amount of hoops, and dashed lines ACI’s. A marker shows "
        "where each curve ends.",
        after="codes",
    ),
)
