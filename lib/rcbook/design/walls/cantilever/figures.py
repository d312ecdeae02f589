"""The figures and tables of the cantilever wall."""

from itertools import product
from typing import Any

import numpy as np

from rcbook.codes.nzs3101_1982.walls import confinement, shear, stability
from rcbook.codes.nzs3101_1982.walls.curtailment import envelope_chart
from rcbook.codes.nzs3101_1982.walls.flexure import moment_envelope
from rcbook.codes.nzs3101_1982.walls.sway import FORMS
from rcbook.core.entries import Cell, Table
from rcbook.core.fields import read_rows
from rcbook.design.walls.cantilever.calculation import CantileverSheet
from rcbook.figures.drawing import BEYOND, CONCRETE, DIMENSION, HINGE, Drawing, Pen
from rcbook.figures.exhibit import OVERVIEW, Figure, exhibit, has
from rcbook.figures.style import BLUE, INK, RED, SOFT, WARN, axis, chart, curve, this_design
from rcbook.members.wall.drawing import CONFINED, draw_confined, draw_end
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
    l_w, h_w, pattern = wall.l_w, wall.h_w, detail.pattern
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
    if detail.ends:
        _hinge_and_cut_offs(drawing, sheet)
        _envelopes(drawing, sheet, size)
    return drawing.figure(400, left=70, right=20, bottom=46)


def _hinge_and_cut_offs(drawing: Drawing, sheet: CantileverSheet) -> None:
    wall, ends, h_y, l_w = sheet.inputs, sheet.detail.ends, sheet["h_y"], sheet.inputs.l_w
    drawing.rectangle(HINGE, 0, 0, l_w, h_y)
    text = f"May yield \nto {h_y / 1e3:.1f} m "
    drawing.label((-15 * drawing.tick, h_y / 2), text, "middle left", WARN)
    hooped = min(wall.h_hinge or h_y, wall.h_w)
    first, last = (min(end.l_c, l_w) for end in (ends[0], ends[-1]))
    for start, length in (0, first), (l_w - last, last):
        if length:
            drawing.rectangle(CONFINED, start, 0, start + length, hooped)
    for height, percent in read_rows(wall.cut_offs or ""):
        drawing.line(CUT, (0, height), (l_w, height))
        drawing.label((l_w, height), f" {percent:g}%", "middle right")


def _envelopes(drawing: Drawing, sheet: CantileverSheet, size: float) -> None:
    l_w, h_w, pattern = sheet.inputs.l_w, sheet.inputs.h_w, sheet.detail.pattern
    M_i, M_E = max(sheet["M_i"], sheet["M_i_reversed"]), sheet["M_E"]
    V_wall, V_E, levels = sheet["V_wall"], sheet["V_E"], np.r_[0, pattern.levels]
    moments = [(float(moment_envelope(M_i, z, l_w, h_w)), z) for z in (0, min(l_w, h_w), h_w)]
    code_moments = list(zip(_code_moments(sheet), levels, strict=True))
    steps = list(zip(np.repeat(pattern.shears, 2), np.repeat(levels, 2)[1:-1], strict=True))
    shears, code_shears = ([(V * share, z) for share, z in steps] for V in (V_wall, V_E))
    left, width = l_w + 0.14 * size, 0.36 * size
    for title, design, code, values in (
        ("Moment, kN·m", moments, code_moments, f"M_i {M_i:.0f}\nM_E {M_E:.0f}"),
        ("Shear, kN", shears, code_shears, f"V_wall {V_wall:.0f}\nV_E {V_E:.0f}"),
    ):
        scale = width / max(design[0][0], code[0][0])
        outline = (left, 0), *((left + scale * x, z) for x, z in design), (left, h_w)
        drawing.polygon(ENVELOPE, *outline)
        drawing.line(CODE, *((left + scale * x, z) for x, z in code))
        drawing.line(DIMENSION, (left, 0), (left + width, 0))
        drawing.label((left, h_w + drawing.tick), title, "top right")
        drawing.label((left + width / 2, -2 * drawing.tick), values, "bottom center", BLUE)
        left += width + 0.084 * size


def _code_moments(sheet: CantileverSheet) -> list[float]:
    """In kN·m, at each floor from the base to the roof."""
    moments = sheet.detail.pattern.moments
    return [*(sheet["M_E"] * moments / moments[0]), 0]


@exhibit("confinement")
def plan(sheet: CantileverSheet) -> Figure:
    """The base section to scale, in mm, with the zones to be confined shaded. Small bars are drawn
    larger than they are."""
    return draw_confined(sheet.detail.wall, sheet.detail.ends)


@exhibit("ties")
def end_detail(sheet: CantileverSheet) -> Figure:
    """The hoops and ties at the end with the longer hooped zone, to scale, in mm. Hooks and
    horizontal bars are not drawn."""
    return draw_end(sheet.detail.wall, max(sheet.detail.ends, key=lambda each: each.length))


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
    own = sheet["mu_phi_long"], sheet["mu_phi_short"]
    return chart(
        [*traces, this_design(f"This wall, mu_Delta {sheet['mu_Delta']:.1f}", [here] * 2, own)],
        axis("Aspect ratio h_w / l_w", rangemode="tozero", hoverformat=".1f"),
        axis("Curvature ductility mu_phi", rangemode="tozero", hoverformat=".1f"),
        height=320,
    )


@exhibit("curtailment", when=has("h_p"))
def envelope(sheet: CantileverSheet) -> Figure:
    """Strength falls at each floor with the axial load. The wall may yield in its hinge region, and
    wherever its strength lies to the left of the envelope."""
    wall, pattern, n = sheet.detail.wall, sheet.detail.pattern, sheet.inputs.storeys
    loads = (case.P * np.arange(n, 0, -1) / n for case in sheet.detail.cases)
    code = curve("Code moment", _code_moments(sheet), np.r_[0, pattern.levels] / 1e3, 2)
    return envelope_chart(product([wall], SENSES, loads), sheet["h_y"], code)


@exhibit(when=has("h_p"))
def three_forms(sheet: CantileverSheet) -> Table:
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
