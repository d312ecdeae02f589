"""The wall in elevation, beside its envelopes of moment and shear."""

import numpy as np

from rcbook.codes.nzs3101_1982.walls.flexure import moment_envelope
from rcbook.core.fields import read_rows
from rcbook.core.units import KN, KNM
from rcbook.design.walls.cantilever.calculation import CantileverSheet
from rcbook.figures.drawing import (
    BEYOND,
    CONCRETE,
    DIMENSION,
    HINGE,
    Drawing,
    Pen,
    Point,
)
from rcbook.figures.exhibit import OVERVIEW, Figure, exhibit
from rcbook.figures.style import BLUE, INK, RED, SOFT, WARN
from rcbook.members.wall import drawing as draw
from rcbook.members.wall.drawing import CONFINED, draw_end
from rcbook.members.wall.shape import SENSES

ENVELOPE = Pen(BLUE, 2.0, "rgba(23,86,140,0.10)")
CODE = Pen(SOFT, 1.4, dash="dash")
CUT = Pen(INK, 1.6)
_MOST_ARROWS = 14


@exhibit(OVERVIEW)
def elevation(sheet: CantileverSheet) -> Figure:
    """Elevation to scale, shaded where it may yield and where hoops confine it. Solid lines are the
    design envelopes in the stronger sense, and dashed lines the code load."""
    wall, detail = sheet.inputs, sheet.detail
    l_w, h_w, pattern = wall.l_w, wall.h_w, detail.demand.pattern
    size = max(h_w, 2 * l_w)
    drawing = Drawing(size)
    tick = drawing.tick
    drawing.rectangle(CONCRETE, 0, 0, l_w, h_w)
    for level in pattern.levels[:-1]:
        drawing.line(BEYOND, (0, level), (l_w, level))
    drawing.line(CUT, (-2 * tick, 0), (l_w + 2 * tick, 0))
    every = -(-wall.storeys // _MOST_ARROWS)
    for level, force in list(zip(pattern.levels, pattern.forces, strict=True))[::-every]:
        drawing.arrow((-(2.5 + 11 * force / pattern.forces.max()) * tick, level), (0, level))
    ends = (l_w / 2, h_w + 8 * tick), (l_w / 2, h_w)
    drawing.arrow(*(ends if wall.P_e >= 0 else ends[::-1]))
    drawing.label(ends[0], f"P_e {wall.P_e:g} kN at the base", "top center", RED)
    sizes = f"l_w {l_w / 1e3:g} m\nh_w {h_w / 1e3:g} m"
    drawing.label((l_w / 2, -2 * tick), sizes, "bottom center", SOFT)
    if not detail.ends:
        return _framed(drawing)

    h_y = sheet["h_y"]
    hooped = min(wall.h_hinge or h_y, h_w)
    drawing.rectangle(HINGE, 0, 0, l_w, h_y)
    drawing.label((-15 * tick, h_y / 2), f"May yield \nto {h_y / 1e3:.1f} m ", "middle left", WARN)
    first, last = (min(end.l_c, l_w) for end in (detail.ends[0], detail.ends[-1]))
    for start, length in (0, first), (l_w - last, last):
        if length:
            drawing.rectangle(CONFINED, start, 0, start + length, hooped)
    for height, percent in read_rows(wall.cut_offs or ""):
        drawing.line(CUT, (0, height), (l_w, height))
        drawing.label((l_w, height), f" {percent:g}%", "middle right")

    width, gap = 0.36 * size, 0.14 * size
    M_i, M_E = max(state.M for state in detail.cases[0].ideal), detail.demand.M_E
    bend = (0, min(l_w, h_w), h_w)
    moments = [(float(moment_envelope(M_i, z, l_w, h_w)), z) for z in bend]
    levels = np.r_[0, pattern.levels]
    code = list(zip(M_E * np.r_[pattern.moments / pattern.moments[0], 0], levels, strict=True))
    text = f"M_i {M_i / KNM:.0f}\nM_E {M_E / KNM:.0f}"
    _panel(drawing, l_w + gap, width, moments, code, "Moment, kN·m", text)

    steps = list(zip(np.repeat(pattern.shears, 2), np.repeat(levels, 2)[1:-1], strict=True))
    V_wall, V_E = sheet["V_wall"] * KN, detail.demand.V_E
    design, code = ([(V * float(share), z) for share, z in steps] for V in (V_wall, V_E))
    text = f"V_wall {V_wall / KN:.0f}\nV_E {V_E / KN:.0f}"
    _panel(drawing, l_w + 1.6 * gap + width, width, design, code, "Shear, kN", text)
    return _framed(drawing)


def _panel(
    drawing: Drawing,
    left: float,
    width: float,
    design: list[Point],
    code: list[Point],
    title: str,
    values: str,
) -> None:
    scale, top = width / max(design[0][0], code[0][0]), design[-1][1]
    drawing.polygon(ENVELOPE, (left, 0), *((left + scale * x, z) for x, z in design), (left, top))
    drawing.line(CODE, *((left + scale * x, z) for x, z in code))
    drawing.line(DIMENSION, (left, 0), (left + width, 0))
    drawing.label((left, top + drawing.tick), title, "top right")
    drawing.label((left + width / 2, -2 * drawing.tick), values, "bottom center", BLUE)


def _framed(drawing: Drawing) -> Figure:
    return drawing.figure(400, left=70, right=20, bottom=46)


@exhibit("confinement")
def plan(sheet: CantileverSheet) -> Figure:
    """The base section to scale, in mm, with the zones to be confined shaded. Small bars are drawn
    larger than they are."""
    wall, ends, inputs = sheet.detail.wall, sheet.detail.ends, sheet.inputs
    shape = wall.shape
    low, high = draw.across(shape)
    drawing = Drawing(max(shape.l_w, 2 * (high - low)))
    above = high + 3 * drawing.tick
    draw.draw_concrete(drawing, shape)
    for sense in SENSES:
        if l_c := min(ends[-sense].l_c, shape.l_w):
            draw.draw_end_zone(drawing, draw.CONFINED, shape, sense, l_c)
            edge, inner = (shape.l_w, shape.l_w - l_c) if sense else (0, l_c)
            drawing.dimension((edge, above), (inner, above), f"l_c {l_c:.0f}", "top center")
    draw.draw_bars(drawing, wall.bars)
    draw.draw_sizes(drawing, shape)
    mesh = f"{inputs.web_bars} at {inputs.layout.web_pitch:.0f}"
    web = shape.web_offsets[-1] + shape.b_w / 2 + drawing.tick
    drawing.label((shape.l_w / 2, web), mesh, "top center", BLUE)
    return drawing.figure(round(min(120 + 700 * (high - low) / shape.l_w, 380)), left=70, right=70)


@exhibit("ties")
def end_detail(sheet: CantileverSheet) -> Figure:
    """The hoops and ties at the end with the longer hooped zone, to scale, in mm. Hooks and
    horizontal bars are not drawn."""
    return draw_end(sheet.detail.wall, max(sheet.detail.ends, key=lambda each: each.length))
