"""The figures of the masonry frame."""

import numpy as np

from rcbook.codes.masonry.frames import deepest_compression
from rcbook.design.masonry.frame.calculation import FrameSheet
from rcbook.figures.drawing import HINGE, Drawing
from rcbook.figures.exhibit import OVERVIEW, Exhibit, Figure
from rcbook.figures.masonry import MAIN_BAR, MASONRY, SHEAR_BAR, stations
from rcbook.figures.style import BLUE, ORANGE, RED, axis, chart, curve, this_design

_JOINT_BAR = SHEAR_BAR._replace(colour=BLUE, width=1.8, dash="dash")


def elevation(sheet: FrameSheet) -> Figure:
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


def depths(sheet: FrameSheet) -> Figure | None:
    if "c" not in sheet.results:
        return None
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


EXHIBITS = (
    Exhibit(
        "elevation",
        elevation,
        "The joint to scale, in mm, out to midspan and mid-height, with the shears that the "
        "hinges cause at overstrength.",
        after=OVERVIEW,
    ),
    Exhibit(
        "depths",
        depths,
        "The neutral axis depth that Eq. 25 allows over this clear span. A beam must lie below "
        "the curve for its ductility.",
        after="ductility",
    ),
)
