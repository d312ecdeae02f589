"""The figures of the web opening. The origin is on the compression edge, above its middle."""

import math
from itertools import pairwise

from rcbook.core.bars import read_bars
from rcbook.core.entries import Table
from rcbook.core.notation import figure
from rcbook.core.units import KN
from rcbook.design.beams.web_opening import TOPIC, provisions
from rcbook.design.beams.web_opening.calculation import OpeningSheet
from rcbook.figures import mechanism
from rcbook.figures.drawing import BAR, BEYOND, CONCRETE, HOOP, OTHER_BAR, STRUT, Drawing, spread
from rcbook.figures.exhibit import OVERVIEW, Exhibit, Figure, exhibit, same_for_every_sheet
from rcbook.figures.style import BLUE, GREEN, ORANGE, RED, SOFT, axis, chart, curve, this_design

HOLE = CONCRETE._replace(fill="#fff")


@exhibit(OVERVIEW)
def elevation(sheet: OpeningSheet) -> Figure:
    """Elevation to scale, in mm. Of the beam’s own steel only the tension bars are drawn, at a
    nominal size."""
    hole = sheet.inputs
    bars, legs = read_bars(hole.chord_bars), read_bars(hole.stirrup_legs)
    x, h_b, inset = hole.opening_length / 2, hole.h_b, hole.bar_inset
    head, sill = -hole.chord_depth, -hole.chord_depth - hole.opening_height
    end = x + max(sheet["l_d"], hole.d / 2 + inset) + 0.12 * h_b
    drawing = Drawing(max(2 * end, 2 * h_b))
    tick, edge = drawing.tick, inset - bars.largest / 2 - legs.largest
    drawing.rectangle(CONCRETE, -end, -h_b, end, 0)
    drawing.rectangle(HOLE, -x, sill, x, head)

    first = x + edge + legs.largest / 2
    chords = [(0.0, head), (sill, -h_b)] if hole.uses_lower_chord else [(0.0, head)]
    for at in spread(-first, first, math.ceil(2 * first / hole.s_chord) + 1)[1:-1]:
        for top, bottom in chords:
            drawing.bar(HOOP, legs.largest, (at, top - edge), (at, bottom + edge))
    for index in range(hole.side_sets):
        at = first + index * sheet["s_sides"]
        for side in 1, -1:
            drawing.bar(HOOP, legs.largest, (side * at, -edge), (side * at, edge - h_b))
    drawing.bar(BAR, bars.largest, (-end, -hole.d), (end, -hole.d))
    reach = x + sheet["l_d"]
    for top, bottom in chords:
        for level in top - inset, bottom + inset:
            drawing.bar(OTHER_BAR, bars.largest, (-reach, level), (reach, level))

    for side in 1, -1:
        at = side * (end + 2.5 * tick)
        drawing.arrow((at, -h_b / 2 + side * h_b / 4), (at, -h_b / 2 - side * h_b / 4))
    drawing.label((-end - 4 * tick, -h_b / 2), f"V_u\n{hole.V_u:g}\nkN", "middle left", RED)
    above, below, beside = 3 * tick, -h_b - 3 * tick, end + 7 * tick
    drawing.dimension((x, above), (reach, above), f"l_d {sheet['l_d']:.0f}", "top center")
    drawing.dimension((-x, below), (x, below), f"l_o {2 * x:g}", "bottom center")
    drawing.dimension((beside, 0), (beside, head), f"{hole.chord_depth:g}", "middle right")
    drawing.dimension((beside, head), (beside, sill), f"{hole.opening_height:g}", "middle right")
    drawing.dimension((beside, sill), (beside, -h_b), f"{hole.lower_chord:g}", "middle right")
    which = "both chords" if hole.uses_lower_chord else "the chord"
    drawing.label((-end, 10 * tick), f"{bars} in each face of {which}", "top right", BLUE)
    drawing.label((0, 2 * tick), f"{legs} at {hole.s_chord:g}", "top center", ORANGE)
    sides = f"{hole.side_sets} sets of {legs} at {sheet['s_sides']:.0f}, each side"
    drawing.label((-end, below - 7 * tick), sides, "bottom right", ORANGE)
    drawing.label((end, below - 7 * tick), f"b_w {hole.b_w:g}, d {hole.d:g}", "bottom left", SOFT)
    return drawing.figure(360, left=40, right=50)


def _web(sheet: OpeningSheet) -> tuple[Drawing, float, float, float]:
    """The concrete and its shear, with half the opening's length and its head and sill."""
    hole = sheet.inputs
    x, h, head = hole.opening_length / 2, hole.h_b, -hole.chord_depth
    sill, end = head - hole.opening_height, x + 1.1 * h
    drawing = Drawing(2.3 * end)
    drawing.rectangle(CONCRETE, -end, -h, end, 0)
    drawing.rectangle(HOLE, -x, sill, x, head)
    for side in 1, -1:
        at = side * (end + 2 * drawing.tick)
        drawing.arrow((at, -h / 2 + side * h / 4), (at, -h / 2 - side * h / 4))
    drawing.label((-end - 3 * drawing.tick, -h / 2), f"{sheet['V_i']:.0f} kN", "middle left", RED)
    return drawing, x, head, sill


@exhibit()
def struts(sheet: OpeningSheet) -> Figure:
    """The path of the shear: green struts, and orange ties."""
    drawing, x, head, sill = _web(sheet)
    hole, tick = sheet.inputs, drawing.tick
    top, low, lift = -hole.bar_inset, -hole.d, x + hole.d / 4
    run = min(top - low, 1.1 * hole.h_b - hole.d / 4)
    drawing.bar(STRUT, 3 * tick, (-lift - run, low), (-lift, top))
    drawing.bar(STRUT, 3 * tick, (lift, low), (lift + run, top))
    foot, count = head + hole.bar_inset, min(max(round(2 * lift / hole.chord_depth), 1), 12)
    posts = spread(-lift, lift, count + 1)
    for near, far in pairwise(posts):
        drawing.bar(STRUT, 2 * tick, (near, foot), (far, top))
    for at in posts:
        drawing.bar(HOOP, 0.7 * tick, (at, top), (at, low if abs(at) > lift - 1 else foot))
    drawing.label(
        (0, tick), "A small truss in the chord carries all the shear", "top center", GREEN
    )
    mechanism.crack(drawing, (0, sill), (0, -hole.h_b))
    drawing.label((0, -hole.h_b - tick), "The cracked chord carries none", "bottom center")
    return drawing.figure(270, left=60, right=12)


@exhibit()
def chord_crack(sheet: OpeningSheet) -> Figure:
    """A diagonal crack in the chord, and the stirrups across it."""
    drawing, x, head, _ = _web(sheet)
    hole, reach = sheet.inputs, min(x, -head / 2)
    sets = spread(-x, x, int(2 * x / hole.s_chord) + 1)
    for at in sets:
        ends = (at, -hole.bar_inset / 2), (at, head + hole.bar_inset / 2)
        drawing.bar(HOOP, hole.legs.given.largest, *ends)
    mechanism.crack(drawing, (-reach, head), (reach, head + 2 * reach))
    text = f"The chord’s shear stress is {sheet['v_chord']:.2f} MPa"
    drawing.label((0, drawing.tick), text, "top center", ORANGE)
    text = f"In the solid beam it is {sheet['v_i']:.2f} MPa"
    drawing.label((0, -hole.h_b - drawing.tick), text, "bottom center")
    return drawing.figure(270, left=60, right=12)


@exhibit()
def hangers(sheet: OpeningSheet) -> Figure:
    """The stirrups beside the opening. The sway reverses the picture."""
    drawing, x, head, sill = _web(sheet)
    hole, d = sheet.inputs, sheet.inputs.d
    for side in 1, -1:
        for at in spread(x + hole.bar_inset, x + hole.bar_inset + d / 2, hole.side_sets):
            drawing.bar(
                HOOP, hole.legs.given.largest, (side * at, -hole.bar_inset), (side * at, -d)
            )
    up, down = min(-0.85 * head, d), min(hole.lower_chord, d)
    mechanism.crack(drawing, (x, head), (x + up, head + up))
    mechanism.crack(drawing, (-x, sill), (-x - down, sill - down))
    lift = x + hole.bar_inset + d / 4
    drawing.arrow((lift, -0.9 * d), (lift, head))
    text = f"Stirrups at each end are sized to lift {2 * sheet['V_i']:.0f} kN"
    drawing.label((0, -hole.h_b - drawing.tick), text, "bottom center", ORANGE)
    drawing.label((0, drawing.tick), "Cracks start at opposite corners", "top center")
    return drawing.figure(270, left=60, right=12)


@exhibit()
def bent_chord(sheet: OpeningSheet) -> Figure:
    """The chord as a free body, with its bending exaggerated."""
    hole = sheet.inputs
    x, h, inset = hole.opening_length / 2, hole.governing_chord, hole.bar_inset
    drawing = Drawing(max(4 * x, 4 * h))
    tick, shares = drawing.tick, spread(-1, 1, 21)

    def along(y: float) -> list[tuple[float, float]]:
        return [(x * t, y - 0.06 * x * t * (3 - t**2)) for t in shares]

    drawing.polygon(CONCRETE, *along(h / 2), *reversed(along(-h / 2)))
    drawing.rectangle(BEYOND, -x, -h / 2, x, h / 2)
    for side in 1, -1:
        bar = along(side * (h / 2 - inset))
        drawing.bar(OTHER_BAR, 1.2 * tick, *bar)
        (end, y), middle = bar[0 if side > 0 else -1], 90 + 90 * side
        drawing.arrow((end, y), (end - side * 9 * tick, y))
        mechanism.moment(
            drawing, (end, side * 0.12 * x), 0.5 * h + 9 * tick, middle - 30, middle + 30
        )
        text, at = f" {sheet['M_chord']:.0f} kN·m ", (end - side * (0.5 * h + 10 * tick), 0)
        drawing.label(at, text, "middle left" if side > 0 else "middle right", RED)
    text = "The top bars pull at one end, and the bottom bars at the other"
    drawing.label((0, -h / 2 - 0.12 * x - 3 * tick), text, "bottom center", BLUE)
    return drawing.figure(260, left=80, right=80)


@exhibit()
def bar_stress(sheet: OpeningSheet) -> Figure:
    """The chord’s bars at yield, with the opening shaded. Bond sheds their stress over l_d."""
    x, l_d, f_y = sheet.inputs.opening_length / 2, sheet["l_d"], sheet.inputs.f_y
    traces = [
        curve(name, [-x - l_d, -x, x, x + l_d], [0, way * f_y, -way * f_y, 0], series)
        for series, (name, way) in enumerate((("Top bars", 1), ("Bottom bars", -1)))
    ]
    opening = {"type": "rect", "x0": -x, "x1": x, "yref": "paper", "y0": 0, "y1": 1}
    shade = {**opening, "layer": "below", "fillcolor": CONCRETE.fill, "line": {"width": 0}}
    along = axis("From the middle of the opening, mm")
    return chart(traces, along, axis("Tension in the bars, MPa"), 300, shapes=[shade])


@exhibit("bars")
def lengths(sheet: OpeningSheet) -> Figure:
    """The bars needed under this shear, for this chord and for the shallowest allowed."""
    hole, bars = sheet.inputs, read_bars(sheet.inputs.chord_bars)
    span = (0, max(2 * hole.d, 1.2 * hole.opening_length))
    moment = provisions.chord_moment(sheet["V_i"] * KN, span[1])

    def needed(name: str, depth: float, series: int) -> dict[str, object]:
        d_chord = provisions.chord_effective_depth(depth, hole.bar_inset)
        A_s = provisions.chord_steel(moment, hole.f_y, d_chord, hole.bar_inset)
        return curve(f"{name}, {depth:.0f} mm", span, (0, float(A_s)), series)

    provided = curve(f"{bars}", span, [bars.area] * 2, 1)
    traces = [needed("This chord", hole.governing_chord, 0), provided]
    if sheet["h_chord_min"] > 2 * hole.bar_inset:
        traces.append(needed("Shallowest", sheet["h_chord_min"], 2))
    top = 1.05 * max(bars.area, sheet["A_s"] * span[1] / hole.opening_length)
    return chart(
        [*traces, this_design("This opening", hole.opening_length, sheet["A_s"])],
        axis("Length of the opening l_o, mm", range=span),
        axis("Bars in each face A_s, mm²", range=[0, top], hoverformat=".0f"),
        height=320,
    )


_PRINTED = {
    "A_small": 2045, "v_i": 1.24, "v_o_max": 2.19, "v_chord": 2.55, "A_v_per_s": 4.87,
    "s_shear": 93, "A_v_sides": 2255, "M_chord": 140, "A_s": 1720, "k_tr": 34.5, "l_d": 490,
}  # fmt: skip


@same_for_every_sheet
def printed() -> Table:
    sheet = TOPIC.run(TOPIC.presets[0].values)
    return Table(
        "The seminar’s example beside this calculation",
        ["Result", "Unit", "Printed", "Here"],
        [[name, sheet.units[name], f"{v:g}", figure(sheet[name])] for name, v in _PRINTED.items()],
        "The example rounds as it goes. Its l_db, 784 mm, is an input here.",
    )


EXHIBITS = (Exhibit("printed", printed),)
