"""The section at one point of its curve, drawn above that curve."""

import numpy as np

from rcbook.core.units import KNM
from rcbook.design.columns.moment_curvature import figures as charts
from rcbook.design.columns.moment_curvature.calculation import CurvatureSheet
from rcbook.figures.drawing import DIMENSION, Drawing, Pen
from rcbook.figures.exhibit import Figure
from rcbook.figures.style import BLUE, GREEN, ORANGE, RED, SOFT, this_design
from rcbook.mechanics import SectionState
from rcbook.members.column.drawing import add_bars, concrete
from rcbook.members.column.hoop_drawing import add_hoops, name_hoops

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
    layout["xaxis2"] = charts.curvature_axis(anchor="y2")
    layout["yaxis2"] = charts.moment_axis(anchor="x2", domain=[0, 0.42])
    marked = this_design("", at.curvature * charts.PER_METRE, at.M / KNM)
    for trace in charts.response_curve("", detail.response), marked:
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
