"""The figures of the moment-curvature analysis."""

import numpy as np

from rcbook.codes.ductility import SPALLING_STRAIN
from rcbook.core.units import KNM
from rcbook.design.columns.moment_curvature import model
from rcbook.design.columns.moment_curvature.calculation import CurvatureSheet
from rcbook.design.columns.moment_curvature.drawings import (
    response_curve,
)
from rcbook.figures.curvature import PER_METRE, curvature_axis, moment_axis
from rcbook.figures.exhibit import Exhibit, Figure, exhibit
from rcbook.figures.style import (
    INK,
    MARKERS,
    SOFT,
    axis,
    chart,
    curve,
    points,
)
from rcbook.members.column import mechanisms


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
    mechanisms.SHEAR_CRACK,
    Exhibit("code_table", lambda sheet: model.trials_table(sheet.inputs), after="codes"),
)
