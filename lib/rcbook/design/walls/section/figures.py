"""The figures of the wall section."""

from dataclasses import replace
from typing import Any

import numpy as np

from rcbook.codes.nzs3101_1982.walls.confinement import UNCONFINED_STRAIN
from rcbook.codes.nzs3101_1982.walls.sway import result_name
from rcbook.core.units import KN, KNM, shown
from rcbook.design.walls.section.calculation import SectionSheet
from rcbook.figures.drawing import BEYOND, Drawing
from rcbook.figures.exhibit import OVERVIEW, Exhibit, Figure
from rcbook.figures.style import GREEN, RED, axis, chart, curve, points, this_design
from rcbook.mechanics import NotFound
from rcbook.members.wall import drawing as draw
from rcbook.members.wall.shape import SENSES


def plan(sheet: SectionSheet) -> Figure:
    wall, found = sheet.detail.wall, sheet.detail.strengths
    shape = wall.shape
    low, high = draw.across(shape)
    drawing = Drawing(max(shape.l_w, 2 * (high - low)))
    tick, l_w = drawing.tick, shape.l_w
    places = [(0.0, -sense * (high - low + 31 * tick)) for sense in SENSES[: 2 if found else 1]]
    for at in places:
        draw.draw_concrete(drawing, shape, at)
    for sense, at in enumerate(places if found else ()):
        c = sheet[result_name("c", sense)]
        # A channel on its legs has two effective parts, which are marked but not shaded apart.
        effective = shape if shape.webs > 1 else replace(shape, b_f=wall.flange_width(False))
        draw.draw_end_zone(drawing, draw.COMPRESSED, effective, sense, c, at=at)
        above = at[1] + high + 3 * tick
        edge, axis = (l_w, max(l_w - c, 0)) if sense else (0, min(c, l_w))
        drawing.dimension((edge, above), (axis, above), f"c {c:.0f}", "top center")
        _forces(drawing, sheet, sense, above)
        _ineffective_flanges(drawing, sheet, sense, at[1])
    for at in places:
        draw.draw_bars(drawing, wall.bars, at)
    draw.draw_sizes(drawing, shape, places[-1])
    below = low - 2 * tick
    for end, x, side in (0, 0, "bottom right"), (1, l_w, "bottom left"):
        bars = f"\n{sheet.inputs.layout.end_bars[end]}" * sheet.inputs.has_regular_bars
        drawing.label((x, below if found else high + 12 * tick), f"End {end + 1}{bars}", side)
    return drawing.figure(round(min(280 + 600 * (high - low) / l_w, 520)), left=70, right=70)


def _forces(drawing: Drawing, sheet: SectionSheet, sense: int, level: float) -> None:
    shape, tick = sheet.detail.wall.shape, drawing.tick
    middle, way = shape.l_w / 2, 1 if sense else -1
    drawing.arrow((middle - 8 * way * tick, level), (middle + 8 * way * tick, level))
    M_i = sheet[result_name("M_i", sense)]
    text = f"M_i {M_i:.0f} kN·m with P {sheet.inputs.P:g} kN"
    drawing.label((middle, level + 6 * tick), text, "top center", RED)


def _ineffective_flanges(drawing: Drawing, sheet: SectionSheet, sense: int, y: float) -> None:
    wall = sheet.detail.wall
    shape, (low, high) = wall.shape, wall.shape.flange_edges
    for end, width in enumerate(wall.widths(sense)):
        if not shape.enlarged(end) or width >= shape.b_f:
            continue
        if shape.kind == "U":
            limits = [low + width / 2, high - width / 2]
        else:
            limits = [low + width] if shape.one_sided else [-width / 2, width / 2]
        face, way = (shape.l_w, -1) if end else (0, 1)
        inner = face + way * (shape.t_f + 3 * drawing.tick)
        for limit in limits:
            drawing.line(BEYOND, (face, y + limit), (inner, y + limit))
        side = "middle left" if end else "middle right"
        drawing.label((inner, y + limits[-1]), f" b_eff {width:.0f} ", side, GREEN)


_SENSES = ("End 1 compressed", "End 2 compressed")


def interaction(sheet: SectionSheet) -> Figure:
    wall, section, traces = sheet.detail.wall, sheet.inputs, []
    for series, (name, factor) in enumerate(
        {"Ideal": 1, "Overstrength": sheet["lambda_o"]}.items()
    ):
        (P, M), (P_back, M_back) = (wall.interaction(sense, factor) for sense in SENSES)
        loop = np.r_[M, -M_back[::-1]] / KNM, np.r_[P, P_back[::-1]] / KN
        traces.append(curve(name, *loop, series))
    if sheet.detail.strengths:
        moments = sheet["M_i"], -sheet["M_i_reversed"]
        traces.append(points("M_i at this load", moments, [section.P] * 2))
    demands = [section.M_code or 0, -(section.M_code_reversed or section.M_code or 0)]
    demand = this_design("Design actions", 0, section.P)
    traces.append({**demand, "x": demands, "y": [section.P] * 2})
    return _roomy_chart(
        traces,
        axis("Moment, kN·m", hoverformat=".0f"),
        axis("Axial compression, kN", hoverformat=".0f"),
        height=400,
    )


def strains(sheet: SectionSheet) -> Figure:
    l_w, traces, peak = sheet.inputs.l_w, [], UNCONFINED_STRAIN
    critical: list[float] = []
    for sense in SENSES:
        c, c_c = (sheet[result_name(name, sense)] for name in ("c", "c_c"))
        curvature, ends = UNCONFINED_STRAIN / c_c, np.array([0, c, l_w])
        depths = l_w - ends if sense else ends
        traces.append(curve(_SENSES[sense], depths, curvature * (c - ends), sense))
        critical.append(l_w - c_c if sense else c_c)
        peak = max(peak, curvature * c)
    limit = curve("0.004", [0, l_w], [UNCONFINED_STRAIN] * 2, 2)
    return chart(
        [*traces, limit, points("Critical depth c_c", critical, [0, 0], 3)],
        axis("Distance from end 1, mm", range=[0, l_w], hoverformat=".0f"),
        axis("Strain, compression positive", range=[-2 * peak, 1.25 * peak], hoverformat=".4f"),
    )


def moment_curvature(sheet: SectionSheet) -> Figure | None:
    traces, x, y = [], [], []
    for sense, found in sheet.detail.curves.items():
        shift = found.P * sheet.detail.wall.eccentricity(sense)
        curvatures = [shown(each, "1/m") for each in found.curvature]
        traces.append(curve(_SENSES[sense], curvatures, (found.M + shift) / KNM, sense))
        if not isinstance(found.first_yield, NotFound):
            x.append(shown(found.first_yield.curvature, "1/m"))
            y.append((found.first_yield.M + shift) / KNM)
    if not traces:
        return None
    return _roomy_chart(
        [*traces, points("First yield", x, y, 2)],
        axis("Curvature, 1/m", rangemode="tozero"),
        axis("Moment, kN·m", rangemode="tozero", hoverformat=".0f"),
    )


def _roomy_chart(*arguments: Any, height: int = 360) -> Figure:
    figure = chart(*arguments)
    figure["layout"]["height"] = height
    figure["layout"]["margin"]["l"] = 90  # a wall's forces run to six digits
    return figure


EXHIBITS = (
    Exhibit(
        "plan",
        plan,
        "Section to scale, in mm, with its compression zone (shaded) and the forces on it in each "
        "sense. Small bars are drawn larger than they are.",
        after=OVERVIEW,
    ),
    Exhibit(
        "interaction",
        interaction,
        "Strength against axial load, about the gross centroid. Positive moment compresses end 1.",
        after="strength",
    ),
    Exhibit(
        "strains",
        strains,
        "Strains at the curvature that takes the critical depth c_c to 0.004. Concrete above the "
        "line of 0.004 needs confinement.",
        after="critical_depth",
    ),
    Exhibit(
        "moment_curvature",
        moment_curvature,
        "Moment against curvature under this axial load, without confinement.",
        after="curvature",
    ),
)
