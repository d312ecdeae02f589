"""The figures of the masonry frame."""

import numpy as np

from rcbook.codes.masonry.frames import deepest_compression
from rcbook.design.masonry.frame.calculation import FrameSheet
from rcbook.figures.drawing import (
    HINGE,
    MAIN_BAR,
    MASONRY,
    SHEAR_BAR,
    Drawing,
    Point,
    spread,
)
from rcbook.figures.exhibit import OVERVIEW, Figure, exhibit, has
from rcbook.figures.mechanism import crack, moment
from rcbook.figures.style import BLUE, ORANGE, RED, WARN, axis, chart, curve, this_design
from rcbook.members.beam.drawing import stations
from rcbook.members.wall.mechanisms import RESISTANCE

_JOINT_BAR = SHEAR_BAR._replace(colour=BLUE, width=1.8, dash="dash")


@exhibit(OVERVIEW)
def elevation(sheet: FrameSheet) -> Figure:
    """The joint to scale, in mm, out to midspan and mid-height, with the shears that the hinges
    cause at overstrength."""
    frame = sheet.inputs
    x, y, far, high = frame.h_c / 2, frame.h_b / 2, frame.span / 2, frame.storey_height / 2
    drawing, inset = Drawing(max(frame.span, frame.storey_height)), frame.bar_inset
    tick = drawing.tick
    half = [(x, high), (x, y), (far, y), (far, -y), (x, -y), (x, -high)]
    drawing.polygon(MASONRY, *half, *((-a, -b) for a, b in half))
    for side in 1, -1:
        drawing.rectangle(HINGE, side * x, -y, side * min(x + y, far), y)
        for at in stations(x, far, frame.s_b):
            drawing.line(SHEAR_BAR, (side * at, inset - y), (side * at, y - inset))
        for at in stations(y, high, frame.s_h):
            drawing.line(SHEAR_BAR, (inset - x, side * at), (x - inset, side * at))
    for depth in frame.beam.depths:
        drawing.line(MAIN_BAR, (-far, y - depth), (far, y - depth))
    for depth in frame.column.depths:
        drawing.line(MAIN_BAR, (x - depth, -high), (x - depth, high))
    for at in stations(inset - y, y - inset, sheet["s_j"])[: frame.hoop_sets]:
        drawing.line(_JOINT_BAR, (inset - x, at), (x - inset, at))

    if "V_col" in sheet.results:
        for side in 1, -1:
            level, edge = side * (high + 2.5 * tick), side * (far + 2.5 * tick)
            drawing.arrow((-side * 8 * tick, level), (side * 8 * tick, level))
            drawing.arrow((edge, -side * 6 * tick), (edge, side * 6 * tick))
        text = f" V_col {sheet['V_col']:.0f} kN"
        drawing.label((9 * tick, high + 2.5 * tick), text, "middle right", RED)
        drawing.label((far + 4 * tick, 0), f"V_E\n{sheet['V_E']:.0f}\nkN", "middle right", RED)
    left, below = -far - 6 * tick, -high - 6 * tick
    drawing.dimension((left, -y), (left, y), f"h_b\n {frame.h_b:g}", "middle left")
    drawing.dimension((-x, below), (x, below), f"h_c {frame.h_c:g}", "bottom center")
    drawing.label((-x - tick, y + tick), f"Beam {frame.beam_bars} ", "top left")
    stirrups = f"{frame.stirrup_legs} at {frame.s_b:g} "
    drawing.label((-x - tick, -y - tick), stirrups, "bottom left", ORANGE)
    middle = (x + tick, (y + high) / 2)
    drawing.label(middle, f" Column {frame.column_bars}", "top right")
    drawing.label(middle, f" {frame.hoop_legs} at {frame.s_h:g}", "bottom right", ORANGE)
    joint = f" Joint, dashed:\n {frame.hoop_sets} sets of {frame.joint_legs}"
    drawing.label((x + tick, -middle[1]), joint, "middle right", BLUE)
    return drawing.figure(400, left=48, right=40)


@exhibit("ductility", when=has("c"))
def depths(sheet: FrameSheet) -> Figure:
    """The neutral axis depth that Eq. 25 allows over this clear span. A beam must lie below the
    curve for its ductility."""
    frame = sheet.inputs
    h_b = np.linspace(0, max(2000, 1.2 * frame.h_b), 31)
    traces = [
        curve(f"μ = {mu:g}", h_b, np.asarray(deepest_compression(h_b, mu, sheet["l_n"])), series)
        for series, mu in enumerate(dict.fromkeys((frame.mu, 2, 4, 6)))
    ]
    return chart(
        [*traces, this_design("This beam", frame.h_b, sheet["c"])],
        axis("Beam depth h_b, mm", range=[0, float(h_b[-1])]),
        axis("Neutral axis depth c, mm", range=[0, 2 * max(sheet["c"], sheet["c_max"])]),
        height=320,
    )


@exhibit(when=has("M_o"))
def sway(sheet: FrameSheet) -> Figure:
    """One bay between the mid-heights of its columns. The sway is enlarged."""
    frame, lean = sheet.inputs, 0.05
    span, h, x, y = frame.span, frame.storey_height, frame.h_c / 2, frame.h_b / 2
    drawing = Drawing(max(1.4 * span, 1.5 * h))
    tick = drawing.tick

    def at(centre: float, across: float, up: float) -> Point:
        """On a column that has turned about its joint."""
        return centre + across + lean * up, up - lean * across

    for centre in 0, span:
        corners = (-x, -h / 2), (x, -h / 2), (x, h / 2), (-x, h / 2)
        drawing.polygon(MASONRY, *(at(centre, *corner) for corner in corners))
        for way in 1, -1:
            tip = at(centre, 0, way * (h / 2 + 2 * tick))
            half = 6 * way * tick
            drawing.arrow((tip[0] - half, tip[1]), (tip[0] + half, tip[1]))
    ends = at(0, x, -y), at(span, -x, -y), at(span, -x, y), at(0, x, y)
    drawing.polygon(MASONRY, *ends)
    reach = min(y / (span - 2 * x), 0.5)
    for near, far, near_top, far_top in (0, 1, 3, 2), (1, 0, 2, 3):
        low, high = (
            np.add(ends[a], reach * np.subtract(ends[b], ends[a])).tolist()
            for a, b in ((near, far), (near_top, far_top))
        )
        drawing.polygon(HINGE, ends[near], low, high, ends[near_top])
    for face, edge in (x + y / 2, -y - lean * x), (span - x - y / 2, y + lean * x):
        crack(drawing, (face, edge), (face, -0.7 * edge))
    drawing.label(
        (span / 2, y + 4 * tick), f"Hinges at M_o {sheet['M_o']:.0f} kN·m", "top center", WARN
    )
    drawing.label(
        (span / 2, -y - 4 * tick), f"Beam shear V_b {sheet['V_b']:.0f} kN", "bottom center"
    )
    drawing.label((0, h / 2 + 4 * tick), f"V_col {sheet['V_col']:.0f} kN", "top center", RED)
    return drawing.figure(340, left=30, right=30)


@exhibit(when=has("V_jh"))
def cracked_joint(sheet: FrameSheet) -> Figure:
    """The moments on the joint, the crack that they cause, and the bars that cross it."""
    frame = sheet.inputs
    x, y, inset = frame.h_c / 2, frame.h_b / 2, frame.bar_inset
    stub, drawing = 0.35 * y, Drawing(3.4 * max(x, y))
    tick = drawing.tick
    half = [(x, y + stub), (x, y), (x + stub, y), (x + stub, -y), (x, -y), (x, -y - stub)]
    drawing.polygon(MASONRY, *half, *((-a, -b) for a, b in half))
    for at in stations(inset - y, y - inset, sheet["s_j"])[: frame.hoop_sets]:
        drawing.line(_JOINT_BAR, (inset - x, at), (x - inset, at))
    for depth in frame.column.depths[1:-1]:
        drawing.line(MAIN_BAR, (x - depth, -y - stub), (x - depth, y + stub))
    crack(drawing, (x, y), (-x, -y))
    for way in 1, -1:
        moment(drawing, (way * (x + stub - 4 * tick), 0), 11 * tick, 40 - 90 * way, 140 - 90 * way)
        moment(drawing, (0, way * (y + stub - 4 * tick)), 11 * tick, 50 + 90 * way, -50 + 90 * way)
    drawing.label((x + stub + 8 * tick, 0), f" M_o\n {sheet['M_o']:.0f} kN·m", "middle right", RED)
    drawing.label(
        (10 * tick, y + stub + 5 * tick), f"M_T {sheet['M_T']:.0f} kN·m", "middle right", RED
    )
    text = f"V_jh {sheet['V_jh']:.0f} kN \non the dashed bars "
    drawing.label((-x - tick, -y - stub), text, "bottom left", BLUE)
    drawing.label(
        (x + tick, -y - stub), f" V_jv {sheet['V_jv']:.0f} kN\n on the inner bars", "bottom right"
    )
    return drawing.figure(360)


@exhibit(when=has("h_c_min"))
def bar_in_bond(sheet: FrameSheet) -> Figure:
    """The top beam bar where it passes through the column, swaying to the right."""
    frame, needed = sheet.inputs, sheet["h_c_min"]
    x, drawing = frame.h_c / 2, Drawing(1.5 * max(frame.h_c, needed))
    tick = drawing.tick
    drawing.rectangle(MASONRY, -x, -8 * tick, x, 8 * tick)
    drawing.line(MAIN_BAR._replace(width=4), (-x - 4 * tick, 0), (x + 4 * tick, 0))
    for start, side, text in (
        (-x - 4 * tick, "top left", "Pulled to yield"),
        (x + 14 * tick, "top center", "Pushed to yield"),
    ):
        drawing.arrow((start, 0), (start - 10 * tick, 0))
        drawing.label((start, 2 * tick), text, side, RED)
    for at in spread(-x + 4 * tick, x - 4 * tick, 7):
        for y in -2 * tick, 2 * tick:
            drawing.arrow((at - 2.5 * tick, y), (at + 2.5 * tick, y), RESISTANCE._replace(width=1))
    drawing.label((0, 4 * tick), "Bond from the grout", "top center", BLUE)
    drawing.dimension((-x, 11 * tick), (x, 11 * tick), f"h_c {frame.h_c:g} mm", "top center")
    ends = ((way * needed / 2, -11 * tick) for way in (-1, 1))
    drawing.dimension(next(ends), next(ends), f"h_c_min {needed:.0f} mm", "bottom center")
    return drawing.figure(240, left=50, right=50)
