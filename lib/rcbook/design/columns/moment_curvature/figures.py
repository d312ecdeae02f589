"""The curves, the section and the hinge at one point of them, and the column as a cantilever."""

from typing import Any

import numpy as np

from rcbook.codes.ductility import SPALLING_STRAIN
from rcbook.core.units import KNM
from rcbook.design.columns.moment_curvature import model
from rcbook.design.columns.moment_curvature.calculation import CurvatureSheet
from rcbook.figures import mechanism
from rcbook.figures.curvature import PER_METRE, curvature_axis, moment_axis
from rcbook.figures.drawing import BEYOND, DIMENSION, HINGE, Drawing, Pen, spread
from rcbook.figures.exhibit import OVERVIEW, Exhibit, Figure, exhibit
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
from rcbook.members.column import mechanisms
from rcbook.members.column.drawing import add_base, add_cage, hooped_section, name_hoops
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
    column, detail = sheet.inputs, sheet.detail
    drawing, b, h = hooped_section(column, name=False), column.width, column.depth
    size = max(b, h)
    text = f"{name_hoops(column)}; P_e {column.P_e:g} kN"
    if not (detail and detail.state):
        drawing.label((0, -h / 2 - 0.2 * size), text, "bottom center")
        return drawing.figure(380)
    drawing.label((0.55 * size, -h / 2 - 0.27 * size), text, "bottom center")
    _profiles(drawing, detail.state, b / 2, h / 2, size, sheet["f_cc"])

    figure = drawing.figure(540, left=68, right=30, bottom=52)
    layout, at = figure["layout"], detail.state
    layout["yaxis"]["domain"] = [0.5, 1]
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
    column, at = sheet.inputs, sheet.detail.state if sheet.detail else None
    if not at:
        return None
    hoops, l_p = column.hoops, min(sheet["l_p"], column.shear_span)
    h, cover = hoops.sides[1], hoops.core_inset
    top, drawing = max(1.6 * l_p, h), Drawing(2.2 * max(h, l_p))
    add_base(drawing, h, top)
    lost = min((at.top_strain - SPALLING_STRAIN) / (at.curvature or 1e-12), h)
    if lost > 0:
        edge = (h - lost, 0), (h - lost, 0.6 * l_p), (h - min(lost, cover), l_p), (h, 1.15 * l_p)
        drawing.polygon(SPALLED, *edge, (h, 0))
    add_cage(drawing, hoops, column.s_h, top)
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


@exhibit("ductility", when=lambda sheet: sheet.detail)
def cantilever(sheet: CurvatureSheet) -> Figure:
    """The sway at yield (dashed) and at the end of the curve, enlarged, in mm. All the sway beyond
    yield comes from the curvature in the hinge."""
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


@exhibit("materials", key="concrete")
def concretes(sheet: CurvatureSheet) -> Figure:
    """The two concretes. The core’s curve ends where the hoops reach their limit strain."""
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


@exhibit("curve")
def gain(sheet: CurvatureSheet) -> Figure | None:
    """The section with its hoops, and with a core that is not confined and crushes at 0.004."""
    if not sheet.detail:
        return None
    response, whole, unconfined, _ = sheet.detail
    traces = [response_curve("Confined", response)]
    if whole:
        traces.insert(0, response_curve("Past the loss of moment", whole, 3))
    if unconfined:
        traces.append(response_curve("Not confined", unconfined, 1))
    traces.append(curve("M_i", (0, sheet["phi_u"]), [sheet["M_i"]] * 2, 2, color=SOFT, width=1))
    marks = {
        "First yield": response.first_yield,
        "Peak": response.curve.peak,
        "Ultimate": response.curve.ultimate,
    }
    for (name, at), symbol in zip(marks.items(), ("circle", "triangle-up-open", "x"), strict=True):
        mark = points(name, [at.curvature * PER_METRE], [at.M / KNM])
        traces.append({**mark, "marker": {"color": INK, "symbol": symbol, "size": 9}})
    return chart(traces, curvature_axis(), moment_axis())


@exhibit("codes")
def code_curves(sheet: CurvatureSheet) -> Figure | None:
    """Solid lines have New Zealand’s amount of hoops, and dashed lines ACI’s. A marker shows where
    each curve ends."""
    traces = []
    for ratio, code, _, response in model.trials(sheet.inputs):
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
    mechanisms.shear_crack,
    Exhibit("code_table", lambda sheet: model.trials_table(sheet.inputs), after="codes"),
)
