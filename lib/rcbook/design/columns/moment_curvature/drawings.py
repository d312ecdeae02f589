"""The section and the hinge at one point of the curve, and the column as a cantilever."""

from typing import Any

import numpy as np

from rcbook.codes.ductility import SPALLING_STRAIN
from rcbook.core.units import KNM
from rcbook.design.columns.moment_curvature import model
from rcbook.design.columns.moment_curvature.calculation import CurvatureSheet
from rcbook.figures import mechanism
from rcbook.figures.curvature import PER_METRE, curvature_axis, moment_axis
from rcbook.figures.drawing import (
    BAR,
    BEYOND,
    CONCRETE,
    DIMENSION,
    HINGE,
    HOOP,
    Drawing,
    Pen,
    spread,
)
from rcbook.figures.exhibit import OVERVIEW, Figure, exhibit
from rcbook.figures.style import (
    BLUE,
    GREEN,
    ORANGE,
    RED,
    SOFT,
    curve,
    this_design,
)
from rcbook.mechanics import SectionState
from rcbook.members.column.drawing import add_bars, add_hoops, concrete, name_hoops
from rcbook.members.column.mechanisms import MEMBER

STRAIN = Pen(GREEN, 1.2, "rgba(20,112,63,0.15)")
CORE = Pen(BLUE, 1.2, "rgba(23,86,140,0.22)")
COVER = Pen(ORANGE, 1.2, "rgba(194,94,0,0.22)", "dash")
SPALLED = Pen(ORANGE, 1.0, "#fbe9d7", "dash")
ELASTIC = Pen(BLUE, 1.5, dash="dash")
NEUTRAL_AXIS = Pen(RED, 1.0, dash="dashdot")


@exhibit(OVERVIEW)
def state(sheet: CurvatureSheet) -> Figure:
    """The section to scale, in mm, with its strain (middle) and concrete stresses (right) at the
    marked point of the curve. The top is in compression."""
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
    drawing.label((middle, top + lift + 0.13 * size), text, "top center", ORANGE)
    if 0 < at.c < 2 * top:
        level = top - at.c
        drawing.line(NEUTRAL_AXIS, (-side, level), (zero + width, level))
        drawing.label((zero + width, level - lift), f"c {at.c:.0f}", "bottom left", SOFT)


def response_curve(name: str, response: model.Response, series: int = 0) -> dict[str, Any]:
    return curve(name, response.curve.curvature * PER_METRE, response.curve.M / KNM, series)


@exhibit("point")
def spalling(sheet: CurvatureSheet) -> Figure | None:
    """The hinge from the side, at the chosen point. The cover is lost wherever its strain has
    passed 0.006. The depths of cracking and spalling are calculated; their heights are a sketch."""
    column, at = sheet.inputs, sheet.detail.state
    if not at:
        return None
    hoops, l_p = column.hoops, min(sheet["l_p"], column.shear_span)
    h, cover = hoops.sides[1], hoops.core_inset
    top, drawing = max(1.6 * l_p, h), Drawing(2.2 * max(h, l_p))
    drawing.rectangle(CONCRETE, 0, 0, h, top)
    drawing.rectangle(CONCRETE, -0.2 * h, -0.12 * h, 1.2 * h, 0)
    lost = min((at.top_strain - SPALLING_STRAIN) / (at.curvature or 1e-12), h)
    if lost > 0:
        edge = (h - lost, 0), (h - lost, 0.6 * l_p), (h - min(lost, cover), l_p), (h, 1.15 * l_p)
        drawing.polygon(SPALLED, *edge, (h, 0))
    for number in range(min(int(top / column.s_h + 0.5), 40)):
        y = (number + 0.5) * column.s_h
        drawing.bar(HOOP, hoops.d_h, (hoops.cover, y), (h - hoops.cover, y))
    for x in hoops.bar_inset, h - hoops.bar_inset:
        drawing.bar(BAR, hoops.d_b, (x, -0.1 * h), (x, top))
    if at.curvature and (cracked := min(h - at.c, h)) > 0:
        for share, y in zip((1, 0.85, 0.65, 0.4), spread(0.1 * l_p, 1.3 * l_p, 4), strict=True):
            mechanism.crack(drawing, (0, y), (share * cracked, y - 0.08 * share * l_p))
        drawing.label((0, l_p / 2), "Cracks  ", "middle left")
    mechanism.moment(drawing, (h / 2, top - 0.15 * h), 0.35 * h, 140, 40)
    drawing.label((h / 2, top + 0.23 * h), f"M {at.M / KNM:.0f} kN·m", "top center", RED)
    text = "The cover has spalled" if lost > 0 else "The cover has not spalled"
    text = f"  {text}:\n  strain {at.top_strain:.4f} at the face"
    drawing.label((h, l_p / 2), text, "middle right", ORANGE)
    return drawing.figure(300, left=60, right=170)


@exhibit("ductility")
def cantilever(sheet: CurvatureSheet) -> Figure | None:
    """The sway at yield (dashed) and at the end of the curve, enlarged, in mm. All the sway beyond
    yield comes from the curvature in the hinge."""
    if "Delta_p" not in sheet.results:
        return None
    L, Delta_y, Delta_p = sheet.inputs.shear_span, sheet["Delta_y"], sheet["Delta_p"]
    l_p, drawing = min(sheet["l_p"], L), Drawing(1.9 * L)
    scale, heights = 0.35 * L / (Delta_y + Delta_p), spread(0, L, 25)
    elastic = [Delta_y * (y / L) ** 2 * (3 - y / L) / 2 for y in heights]
    plastic = [Delta_p * max(y - l_p / 2, 0) / (L - l_p / 2) for y in heights]
    drawing.line(MEMBER, (-0.15 * L, 0), (0.15 * L, 0))
    drawing.line(BEYOND, (0, 0), (0, L))
    drawing.line(ELASTIC, *((scale * x, y) for x, y in zip(elastic, heights, strict=True)))
    bent = zip(elastic, plastic, heights, strict=True)
    drawing.line(MEMBER, *((scale * (x + more), y) for x, more, y in bent))
    mechanism.hinge(drawing, (0, l_p / 2))
    drawing.arrow((-0.25 * L, L), (0, L))
    lift = 2 * drawing.tick
    drawing.label((scale * Delta_y, L + lift), f"Delta_y {Delta_y:.0f}", "top left", BLUE)
    drawing.label((0.35 * L, L + lift), f"+ Delta_p {Delta_p:.0f}", "top center")
    drawing.dimension((-0.3 * L, 0), (-0.3 * L, L), f"L {L:g}", "middle left")

    zero, phi_y, phi_u = 0.8 * L, sheet["phi_y"], sheet["phi_u"]
    at_yield, at_end = (zero + 0.6 * L * phi / max(phi_y, phi_u) for phi in (phi_y, phi_u))
    drawing.polygon(CORE, (zero, 0), (at_yield, 0), (zero, L))
    inner = at_yield - (at_yield - zero) * l_p / L
    drawing.polygon(HINGE, (at_yield, 0), (at_end, 0), (at_end, l_p), (inner, l_p))
    drawing.label((zero, -lift), f"phi_y {phi_y:.4f}", "bottom center", BLUE)
    drawing.label((at_end, -lift), f"phi_u {phi_u:.3f}", "bottom center")
    drawing.label((zero, L + lift), "Curvature, 1/m", "top right")
    beside = max(at_end, at_yield) + lift
    drawing.dimension((beside, 0), (beside, l_p), f"l_p {l_p:.0f}", "middle right")
    return drawing.figure(300, left=70, right=70)
