"""The figures and tables of the cantilever wall."""

from itertools import product
from typing import Any

import numpy as np

from rcbook.codes.nzs3101_1982.walls import confinement, shear, stability
from rcbook.codes.nzs3101_1982.walls.curtailment import envelope_chart, yielding_height
from rcbook.codes.nzs3101_1982.walls.sway import FORMS
from rcbook.core.entries import Cell, Table
from rcbook.design.walls.cantilever.calculation import CantileverSheet
from rcbook.figures.exhibit import Figure, exhibit
from rcbook.figures.style import axis, chart, curve, this_design
from rcbook.members.wall.shape import SENSES


@exhibit("ductility")
def curvature_demand(sheet: CantileverSheet) -> Figure:
    """The curvature ductility that this wall's displacement ductility asks of walls of other
    heights."""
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


@exhibit("curtailment")
def envelope(sheet: CantileverSheet) -> Figure | None:
    """Strength falls at each floor with the axial load. The wall may yield in its hinge region, and
    wherever its strength lies to the left of the envelope."""
    # In the sense and under the axial load that leave the wall short to the greatest height.
    detail, n = sheet.detail, sheet.inputs.storeys
    if not detail.ends:
        return None
    cases = product(SENSES, (case.P * np.arange(n, 0, -1) / n for case in detail.cases))
    sense, P = max(cases, key=lambda case: yielding_height(detail.wall, case[0], [case[1]]))
    pattern = detail.demand.pattern
    moments = sheet["M_E"] * np.r_[pattern.moments / pattern.moments[0], 0]
    code = curve("Code moment", moments, np.r_[0, pattern.levels] / 1e3, 2)
    return envelope_chart(detail.wall, sense, P, sheet["h_y"], code)


@exhibit()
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
