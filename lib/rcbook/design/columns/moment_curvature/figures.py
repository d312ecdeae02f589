"""The figures of the moment-curvature analysis."""

from typing import Any

import numpy as np

from rcbook.codes.ductility import SPALLING_STRAIN
from rcbook.core.units import KNM, shown
from rcbook.design.columns.moment_curvature import codes, model
from rcbook.design.columns.moment_curvature.calculation import CurvatureSheet
from rcbook.design.columns.moment_curvature.state import state
from rcbook.figures.exhibit import OVERVIEW, Exhibit, Figure
from rcbook.figures.style import INK, MARKERS, SOFT, axis, chart, curve, points

PER_METRE = shown(1, "1/m")


def curvature_axis(**options: object) -> dict[str, Any]:
    return axis("Curvature φ, 1/m", rangemode="tozero", hoverformat=".4f", **options)


def moment_axis(**options: object) -> dict[str, Any]:
    return axis("Moment M, kN·m", rangemode="tozero", hoverformat=".0f", **options)


def response_curve(name: str, response: model.Response, series: int = 0) -> dict[str, Any]:
    return curve(name, response.curve.curvature * PER_METRE, response.curve.M / KNM, series)


def concrete(sheet: CurvatureSheet) -> Figure:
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
        series, ours = codes.LOAD_RATIOS.index(ratio), code == codes.NZS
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
        concrete,
        "The two concretes. The core’s curve ends where a hoop fractures.",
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
