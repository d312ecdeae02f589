"""The figures of the wall section."""

from typing import Any

import numpy as np

from rcbook.codes.nzs3101_1982.walls.confinement import UNCONFINED_STRAIN
from rcbook.codes.nzs3101_1982.walls.sway import result_name
from rcbook.core.units import KN, KNM, shown
from rcbook.design.walls.section.calculation import SectionSheet
from rcbook.design.walls.section.plan import plan
from rcbook.figures.exhibit import OVERVIEW, Exhibit, Figure
from rcbook.figures.style import axis, chart, curve, points, this_design
from rcbook.mechanics import NotFound
from rcbook.members.wall.shape import SENSES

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
