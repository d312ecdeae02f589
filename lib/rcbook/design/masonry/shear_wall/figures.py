"""The figures and tables of the masonry shear wall."""

import math

from rcbook.core.entries import Cell, Table
from rcbook.core.notation import figure
from rcbook.core.units import KN, KNM
from rcbook.design.masonry.shear_wall import equations
from rcbook.design.masonry.shear_wall.calculation import WallSheet
from rcbook.design.masonry.shear_wall.drawings import elevation, plan
from rcbook.design.masonry.shear_wall.ductility import CHART_RATIOS, available, design_chart
from rcbook.figures.exhibit import OVERVIEW, Exhibit, Figure
from rcbook.figures.style import axis, chart, curve, this_design
from rcbook.mechanics import NotFound

_TICKS = [1, 2, 3, 4, 6, 10, 20, 40]


def plain_chart(sheet: WallSheet) -> Figure:
    return _chart(sheet, confined=False)


def plated_chart(sheet: WallSheet) -> Figure:
    return _chart(sheet, confined=True)


def _chart(sheet: WallSheet, confined: bool) -> Figure:
    ratios = [100 * rho for rho in CHART_RATIOS]
    traces = [
        curve(f"n_axial {load:g}", ratios, mu_3, series)
        for series, (load, mu_3) in enumerate(design_chart(sheet.inputs.f_y, confined))
    ]
    widest, highest = ratios[-1], 1.1 * _TICKS[-1]
    if confined == sheet.inputs.plates and "mu_3" in sheet.results:
        name = f"This wall, {sheet['n_axial']:.3f}"
        traces.append(this_design(name, sheet["rho_prime"], sheet["mu_3"]))
        widest, highest = max(widest, sheet["rho_prime"]), max(highest, sheet["mu_3"])
    return chart(
        traces,
        axis("Steel ratio rho_prime, %", range=[0, widest]),
        axis(
            "Ductility mu_3",
            type="log",
            range=[0, math.log10(highest)],
            tickvals=_TICKS,
            hoverformat=".1f",
        ),
        height=340,
    )


def with_and_without(sheet: WallSheet) -> Table:
    wall = sheet.inputs
    P = wall.loads[1] * KN
    K = float(equations.confinement_factor(wall.rho_s / 100, wall.f_yp, wall.f_m))
    A_e = float(equations.effective_aspect(sheet["h_e"], wall.l_w))
    rows: list[list[Cell]] = []
    for name, section in ("Without plates", wall.section()), ("With plates", wall.section(K)):
        found, mu_cap = section.strength(P), available(section, P, A_e)
        if isinstance(found, NotFound) or mu_cap is None:
            rows.append([name, None, None, None])
        else:
            rows.append([name, figure(found.M / KNM), f"{found.c:.0f}", f"{mu_cap:.1f}"])
    return Table(
        "This wall under its greatest axial load",
        ["Masonry", "M_i, kN·m", "c, mm", "mu_cap"],
        rows,
        f"The plates are {wall.rho_s:g}% of the volume, yield at {wall.f_yp:g} MPa and cover c.",
    )


_COMPUTED = "Computed from the section and Eq. 12 for this grade of steel, not read from the paper."

EXHIBITS = (
    Exhibit(
        "elevation",
        elevation,
        "Elevation to scale, in mm, with the hinge shaded. The bars are those of the base.",
        after=OVERVIEW,
    ),
    Exhibit(
        "plan",
        plan,
        "The section to scale, with its compression zone under the greatest load.",
        after="flexure",
    ),
    Exhibit("with_and_without", with_and_without),
    Exhibit(
        "plain_chart",
        plain_chart,
        f"Without plates, for h_w/l_w of 3. {_COMPUTED}",
        after="chart",
    ),
    Exhibit(
        "plated_chart",
        plated_chart,
        f"With plates, for h_w/l_w of 3. The axial load is a share of K f_m A_g. {_COMPUTED}",
        after="chart",
    ),
)
