"""The masonry shear wall to scale, its charts, and how it hinges, shears, splits and buckles."""

import math

from rcbook.codes.masonry import walls
from rcbook.core.entries import Cell, Table
from rcbook.core.notation import figure
from rcbook.core.units import KN, KNM
from rcbook.design.masonry.shear_wall.calculation import WallSheet
from rcbook.design.masonry.shear_wall.ductility import CHART_RATIOS, available, design_chart
from rcbook.design.masonry.shear_wall.inputs import is_pier
from rcbook.figures.drawing import (
    BEYOND,
    CONCRETE,
    HINGE,
    MAIN_BAR,
    MASONRY,
    SHEAR_BAR,
    Drawing,
    Pen,
    spread,
)
from rcbook.figures.exhibit import OVERVIEW, Figure, exhibit, has
from rcbook.figures.mechanism import crack
from rcbook.figures.style import GREEN, ORANGE, PURPLE, RED, WARN, axis, chart, curve, this_design
from rcbook.mechanics import NotFound
from rcbook.members.beam.drawing import stations
from rcbook.members.wall import mechanisms as sketch
from rcbook.members.wall.drawing import COMPRESSED, CONFINED, draw_bars, draw_end_zone, draw_sizes

_PLATES = CONFINED._replace(colour=PURPLE, fill="rgba(123,67,151,0.25)")


@exhibit(OVERVIEW)
def elevation(sheet: WallSheet) -> Figure:
    """Elevation to scale, in mm, with the hinge shaded. The bars are those of the base."""
    wall, section = sheet.inputs, sheet.detail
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
            length = min(wall.plate_length, l_w / 2)
            far = level + way * min(wall.plate_height, reach)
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
    shape, half = sheet.detail.wall.shape, wall.b_w / 2
    drawing = Drawing(wall.l_w)
    drawing.rectangle(MASONRY, 0, -half, wall.l_w, half)
    if c:
        draw_end_zone(drawing, COMPRESSED, shape, 1, c)
        at = (wall.l_w, half + drawing.tick)
        drawing.label(at, f"Compression, c {c:.0f}", "top left", GREEN)
    if wall.plates:
        for end in 0, 1:
            draw_end_zone(drawing, _PLATES._replace(fill=""), shape, end, wall.plate_length, 10)
    draw_bars(drawing, sheet.detail.wall.bars)
    bars = f"{wall.vertical_bars} at {sheet['s_v']:.0f}"
    drawing.label((0, half + drawing.tick), bars, "top right")
    draw_sizes(drawing, shape)
    return drawing.figure(150, left=20, right=80)


_TICKS = [1, 2, 3, 4, 6, 10, 20, 40]


@exhibit("chart")
def plain_chart(sheet: WallSheet) -> Figure:
    """Without plates, for h_w/l_w of 3. Computed from the section and Eq. 12 for this grade of
    steel, not read from the paper."""
    return _chart(sheet, confined=False)


@exhibit("chart")
def plated_chart(sheet: WallSheet) -> Figure:
    """With plates, for h_w/l_w of 3. The axial load is a share of K f_m A_g. Computed from the
    section and Eq. 12 for this grade of steel, not read from the paper."""
    return _chart(sheet, confined=True)


def _chart(sheet: WallSheet, confined: bool) -> Figure:
    ratios = [100 * rho for rho in CHART_RATIOS]
    traces = [
        curve(f"n_axial {load:g}", ratios, mu_3, series)
        for series, (load, mu_3) in enumerate(design_chart(sheet.inputs.f_y, confined).items())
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


_PLATE, _WINDOW = Pen(PURPLE, 3.0), MASONRY._replace(fill="#fff")
_COURSE, _COURSES = 200, 4


@exhibit(when=has("mu_cap"))
def hinge(sheet: WallSheet) -> Figure:
    """The hinge as the masonry reaches its crushing strain. Its rotation is enlarged."""
    wall, text = sheet.inputs, f"Ductility available {sheet['mu_cap']:.1f}"
    return sketch.hinge(
        wall.l_w, wall.height, min(wall.l_w / 2, sheet["h_e"]), sheet["c"], text, MASONRY
    )


@exhibit(when=has("V_D"))
def diagonal_tension(sheet: WallSheet) -> Figure:
    """A crack at 45°, and the bond beams that hold it shut."""
    wall, shear = sheet.inputs, f"V_D {sheet['V_D']:.0f} kN"
    bars = f"{wall.shear_bars} at {wall.s_w:g} mm\nThe masonry takes\nnone of the shear"
    return sketch.diagonal_tension(wall.l_w, wall.height, wall.s_w, shear, bars, MASONRY)


@exhibit()
def edge_buckling(sheet: WallSheet) -> Figure:
    """The edge of the wall seen end on, in two swings. The bow is a sketch."""
    wall = sheet.inputs
    l_n = wall.l_n or wall.storey_height
    return sketch.edge_buckling(
        wall.b_w, l_n, f"{l_n / wall.b_w:.1f} times as high\nas it is thick", MASONRY
    )


@exhibit()
def splitting(sheet: WallSheet) -> Figure:
    """The toe of the wall seen end on, with the strain that it can bear."""
    b, top = sheet.inputs.b_w, _COURSES * _COURSE
    drawing, second = Drawing(1.4 * top), b + 0.7 * top
    tick = drawing.tick
    for x, title in (0, "Plain: it splits at 0.0025"), (second, "With plates: it holds to 0.008"):
        for course in range(_COURSES):
            drawing.rectangle(MASONRY, x, course * _COURSE, x + b, (course + 1) * _COURSE)
        drawing.arrow((x + b / 2, top + 10 * tick), (x + b / 2, top + tick))
        drawing.label((x + b / 2, -2 * tick), title, "bottom center", PURPLE if x else RED)
    for x in 0.2 * b, 0.8 * b:
        crack(drawing, (x, 0.05 * top), (x, 0.95 * top))
    for z in spread(_COURSE, top - _COURSE, _COURSES - 1):
        drawing.line(_PLATE, (second, z), (second + b, z))
        drawing.arrow((-tick, z), (-8 * tick, z))
        drawing.arrow((b + tick, z), (b + 8 * tick, z))
    return drawing.figure(300)


@exhibit(when=has("mu_p"))
def soft_storey(sheet: WallSheet) -> Figure:
    """A pierced wall of this height, with one storey of piers yielding. The sway is enlarged."""
    wall, h = sheet.inputs, sheet.inputs.storey_height
    pier = wall.height if is_pier(wall) else h / 2
    top, sill, bay = wall.storeys * h, (h - pier) / 2, wall.l_w if is_pier(wall) else h / 2
    drawing, shift = Drawing(max(top, 7 * bay)), 0.35 * pier
    sketch.ground(drawing, 0, 5 * bay)
    drawing.rectangle(MASONRY, 0, 0, 5 * bay, sill)
    drawing.rectangle(MASONRY, shift, sill + pier, shift + 5 * bay, top)
    for x in 0, 2 * bay, 4 * bay:
        head = sill + pier
        drawing.polygon(
            HINGE, (x, sill), (x + bay, sill), (x + bay + shift, head), (x + shift, head)
        )
    for storey in range(1, wall.storeys):
        for x in shift + bay, shift + 3 * bay:
            drawing.rectangle(_WINDOW, x, storey * h + sill, x + bay, storey * h + sill + pier)
    beside = 5 * bay + shift + 2 * drawing.tick
    drawing.arrow((shift - 14 * drawing.tick, 0.9 * top), (shift - drawing.tick, 0.9 * top))
    drawing.label(
        (2.5 * bay + shift, top + drawing.tick),
        f"The building needs a ductility of {wall.mu:g}",
        "top center",
    )
    drawing.label(
        (beside, h / 2),
        f"These piers need\na ductility of {sheet['mu_p']:.0f}",
        "middle right",
        WARN,
    )
    return drawing.figure(340, right=120)


@exhibit(key="slip", when=has("A_vf"))
def sliding(sheet: WallSheet) -> Figure:
    """The base under the least axial load. The slip is enlarged."""
    V = sheet.results.get("V_D_least", sheet["V_D"])
    return sketch.sliding(
        sheet.inputs.l_w,
        sheet.detail.depths,
        f"Shear {V:.0f} kN",
        f"Axial load {sheet.inputs.P_e:g} kN",
        f"{sheet['A_vf']:.0f} mm² of bars needed, {sheet['A_st']:.0f} mm² provided",
        MASONRY,
    )
