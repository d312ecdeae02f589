"""The figures and tables of the masonry shear wall."""

import math

from rcbook.codes.masonry import walls
from rcbook.core.bars import read_bars
from rcbook.core.entries import Cell, Table
from rcbook.core.notation import figure
from rcbook.core.units import KN, KNM
from rcbook.design.masonry.shear_wall.calculation import WallSheet
from rcbook.design.masonry.shear_wall.ductility import CHART_RATIOS, available, design_chart
from rcbook.design.masonry.shear_wall.inputs import is_pier
from rcbook.figures.drawing import (
    BAR,
    BEYOND,
    CONCRETE,
    HINGE,
    MAIN_BAR,
    MASONRY,
    SHEAR_BAR,
    Drawing,
    stations,
)
from rcbook.figures.exhibit import OVERVIEW, Exhibit, Figure, exhibit
from rcbook.figures.style import GREEN, ORANGE, PURPLE, RED, WARN, axis, chart, curve, this_design
from rcbook.mechanics import NotFound
from rcbook.members.wall.drawing import COMPRESSED, CONFINED, draw_end_zone, draw_sizes
from rcbook.members.wall.shape import WallShape

_PLATES = CONFINED._replace(colour=PURPLE, fill="rgba(123,67,151,0.25)")


@exhibit(OVERVIEW)
def elevation(sheet: WallSheet) -> Figure:
    """Elevation to scale, in mm, with the hinge shaded. The bars are those of the base."""
    wall, section = sheet.inputs, sheet.detail.section
    l_w, top, pier = wall.l_w, wall.height, is_pier(wall)
    drawing = Drawing(1.3 * max(top, l_w))
    tick = drawing.tick
    drawing.rectangle(MASONRY, 0, 0, l_w, top)
    drawing.rectangle(CONCRETE, -3 * tick, -3 * tick, l_w + 3 * tick, 0)
    ends = [(0.0, 1)]
    if pier:
        drawing.rectangle(MASONRY, -3 * tick, top, l_w + 3 * tick, top + 3 * tick)
        ends.append((top, -1))
    reach = top / len(ends)
    for level, way in ends:
        drawing.rectangle(HINGE, 0, level, l_w, level + way * min(l_w / 2, reach))
        if wall.plates:
            length, far = (
                min(wall.plate_length, l_w / 2),
                level + way * min(wall.plate_height, reach),
            )
            drawing.rectangle(_PLATES, 0, level, length, far)
            drawing.rectangle(_PLATES, l_w - length, level, l_w, far)
    for storey in range(1, 1 if pier else wall.storeys + 1):
        level = storey * wall.storey_height
        drawing.line(BEYOND, (-3 * tick, level), (l_w + 3 * tick, level))
    for y in stations(0, top, wall.s_w):
        drawing.line(SHEAR_BAR._replace(width=0.6), (wall.bar_inset, y), (l_w - wall.bar_inset, y))
    for x in section.depths:
        drawing.line(MAIN_BAR._replace(width=0.8), (x, -2 * tick), (x, top))

    level, above = (top + 1.5 * tick, top + 3 * tick) if pier else (sheet["h_e"], top)
    drawing.arrow((-14 * tick, level), (-4 * tick, level))
    drawing.label((-4 * tick, level + tick), f"V_code {wall.V_code:g} kN", "top left", RED)
    ends_of_arrow = (l_w / 2, above + 9 * tick), (l_w / 2, above + tick)
    drawing.arrow(*(ends_of_arrow if wall.P_e >= 0 else ends_of_arrow[::-1]))
    loads = " to ".join(f"{P:g}" for P in dict.fromkeys(wall.loads))
    drawing.label((l_w / 2 + tick, above + 7 * tick), f" {loads} kN", "middle right", RED)
    beside = l_w + 6 * tick
    drawing.dimension((0, -6 * tick), (l_w, -6 * tick), f"l_w {l_w:g}", "bottom center")
    drawing.dimension((beside, 0), (beside, top), f"h_w {top:g}", "middle right")
    left, row = -4 * tick, max(0.5 * level, 14 * tick)
    drawing.label((left, row), f"{wall.vertical_bars} ", "top left")
    drawing.label((left, row), f"{wall.shear_bars} at {wall.s_w:g} ", "bottom left", ORANGE)
    text, colour = ("Hinge, with\nplates ", PURPLE) if wall.plates else ("Hinge ", WARN)
    drawing.label((left, min(l_w / 4, 4 * tick)), text, "middle left", colour)
    return drawing.figure(420, left=80, right=80)


@exhibit("flexure")
def plan(sheet: WallSheet) -> Figure:
    """The section to scale, with its compression zone under the greatest load."""
    wall, c = sheet.inputs, sheet.results.get("c")
    shape, half = WallShape("rectangular", wall.l_w, wall.b_w), wall.b_w / 2
    drawing = Drawing(wall.l_w)
    drawing.rectangle(MASONRY, 0, -half, wall.l_w, half)
    if c:
        draw_end_zone(drawing, COMPRESSED, shape, 1, c)
        at = (wall.l_w, half + drawing.tick)
        drawing.label(at, f"Compression, c {c:.0f}", "top left", GREEN)
    if wall.plates:
        for end in 0, 1:
            draw_end_zone(drawing, _PLATES._replace(fill=""), shape, end, wall.plate_length, 10)
    for x in sheet.detail.section.depths:
        drawing.circle(BAR, (x, 0), max(read_bars(wall.vertical_bars).largest, drawing.tick / 2), 8)
    bars = f"{wall.vertical_bars} at {sheet['s_v']:.0f}"
    drawing.label((0, half + drawing.tick), bars, "top right")
    draw_sizes(drawing, shape)
    return drawing.figure(150, left=20, right=80)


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


@exhibit()
def with_and_without(sheet: WallSheet) -> Table:
    wall = sheet.inputs
    P = wall.loads[1] * KN
    K = float(walls.confinement_factor(wall.rho_s / 100, wall.f_yp, wall.f_m))
    A_e = float(walls.effective_aspect(sheet["h_e"], wall.l_w))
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
