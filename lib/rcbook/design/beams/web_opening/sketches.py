"""How the shear gets past an opening, for the lesson. The origin is above the opening's middle."""

from itertools import pairwise

from rcbook.design.beams.web_opening.calculation import OpeningSheet
from rcbook.figures import mechanism
from rcbook.figures.drawing import (
    BEYOND,
    CONCRETE,
    HOOP,
    OTHER_BAR,
    STRUT,
    Drawing,
    spread,
)
from rcbook.figures.exhibit import Figure, exhibit
from rcbook.figures.style import BLUE, GREEN, ORANGE, RED, axis, chart, curve

HOLE = CONCRETE._replace(fill="#fff")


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
