"""The figures and tables of the cantilever wall."""

from typing import Any

import numpy as np

from rcbook.codes.nzs3101_1982.walls import confinement, shear, stability
from rcbook.codes.nzs3101_1982.walls.sway import FORMS
from rcbook.core.entries import Cell, Table
from rcbook.design.walls.cantilever import drawings as plan
from rcbook.design.walls.cantilever.calculation import CantileverSheet
from rcbook.design.walls.cantilever.drawings import elevation
from rcbook.figures.exhibit import OVERVIEW, Exhibit, Figure
from rcbook.figures.style import axis, chart, curve, this_design


def curvature_demand(sheet: CantileverSheet) -> Figure:
    here = sheet.inputs.h_w / sheet.inputs.l_w
    aspects = np.linspace(min(1, here), max(16, here), 31)
    traces = []
    for series, (name, share) in enumerate({"Hinge of l_w": 1, "Hinge of 0.5 l_w": 0.5}.items()):
        demand = confinement.curvature_demand(
            sheet["mu_Delta"], np.minimum(share, aspects), aspects
        )
        traces.append(curve(name, aspects, np.asarray(demand), series))
    own = this_design(f"This wall, mu_Delta {sheet['mu_Delta']:.1f}", here, 0)
    return chart(
        [*traces, {**own, "x": [here] * 2, "y": [sheet["mu_phi_long"], sheet["mu_phi_short"]]}],
        axis("Aspect ratio h_w / l_w", rangemode="tozero", hoverformat=".1f"),
        axis("Curvature ductility mu_phi", rangemode="tozero", hoverformat=".1f"),
        height=320,
    )


def three_forms(sheet: CantileverSheet) -> Table | None:
    if not sheet.detail.ends:
        return None
    wall, phi = sheet.inputs, sheet["phi_ow"]
    factors = [wall.load_factor.in_form(form) for form in FORMS]
    limits: list[tuple[str, Any, tuple[float, ...], int]] = [
        ("c_c by Eq. 14, mm", confinement.CRITICAL_DEPTH, (wall.l_w,), 0),
        ("c_c by Eq. 15, mm", confinement.REFINED_DEPTH, (wall.l_w, wall.h_w), 0),
        ("v_i_max, MPa", shear.CRUSHING_STRESS, (wall.f_c,), 2),
    ]
    rows: list[list[Cell]] = [["Factor", *(round(each.value, 2) for each in factors)]]
    for name, rules, sizes, digits in limits:
        values = (float(rules[form](phi, value, *sizes)) for form, value in factors)
        rows.append([name, *(round(value, digits) for value in values)])
    if stability.has_least_thickness(phi, wall.load_factor):
        thickness: Any = stability.LEAST_THICKNESS
        l_n = wall.l_n or wall.storey_height
        rows.append(["b_min, mm", *(round(thickness[f](l_n, phi, v)) for f, v in factors)])
    return Table(
        "End 1 of this wall in each of the three forms",
        ["", *FORMS.values()],
        rows,
        "The factors are those that give the same load. The sheet uses the one you chose.",
    )


EXHIBITS = (
    Exhibit(
        "elevation",
        elevation,
        "Elevation to scale, with the hinge region and the confined ends shaded. Solid lines are "
        "the design envelopes in the stronger sense, and dashed lines the code load.",
        after=OVERVIEW,
    ),
    Exhibit(
        "plan",
        plan.plan,
        "The base section to scale, in mm, with the zones to be confined shaded. Small bars are "
        "drawn larger than they are.",
        after="confinement",
    ),
    Exhibit(
        "curvature_demand",
        curvature_demand,
        "The curvature ductility that this wall's displacement ductility asks of walls of other "
        "heights.",
        after="ductility",
    ),
    Exhibit(
        "end_detail",
        plan.end_detail,
        "The hoops and ties at the end with the longer hooped zone, to scale, in mm. Hooks and "
        "horizontal bars are not drawn.",
        after="ties",
    ),
    Exhibit("three_forms", three_forms),
)
