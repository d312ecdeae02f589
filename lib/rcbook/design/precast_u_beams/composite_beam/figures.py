"""The finished beam: to scale, along its span, and by its mechanisms."""

from itertools import pairwise
from typing import Any

import numpy as np

from rcbook.codes.nzs3101_1982.beams.provisions import PHI_FLEXURE
from rcbook.codes.nzs3101_1982.beams.u_beams import strengths
from rcbook.core.units import KNM
from rcbook.design.precast_u_beams.composite_beam import TOPIC
from rcbook.design.precast_u_beams.composite_beam.calculation import CompositeSheet
from rcbook.design.precast_u_beams.composite_beam.flexure import Array, extremes
from rcbook.design.precast_u_beams.composite_beam.interface import PERMITTED
from rcbook.figures import mechanism
from rcbook.figures.drawing import (
    BEYOND,
    CONCRETE,
    DIMENSION,
    HINGE,
    STRUT,
    Drawing,
    Pen,
    arc,
    spread,
)
from rcbook.figures.exhibit import OVERVIEW, Exhibit, Figure, exhibit, same_for_every_sheet
from rcbook.figures.style import BLUE, GREEN, INK, PURPLE, RED, SOFT, axis, chart, curve, points
from rcbook.members.beam import mechanisms
from rcbook.members.beam.drawing import add_bars
from rcbook.members.u_beam.drawing import (
    BUCKLING,
    CAST,
    SHELL,
    add_end,
    add_steel,
    bent,
    cross_section,
)
from rcbook.members.u_beam.units import verdicts

_INTERFACE, _STRESS = Pen(PURPLE, 3.5), Pen(PURPLE, 1.5, PURPLE)


@exhibit(OVERVIEW, key="section")
def hinge_section(sheet: CompositeSheet) -> Figure:
    """The section at a hinge, in mm. The shell is blue. The topping is cut short, its bars are
    placed schematically, and dotted lines mark the floor units."""
    return cross_section(sheet.inputs, sheet.detail.section).figure(430, left=40, right=100)


@exhibit("overstrength")
def elevation(sheet: CompositeSheet) -> Figure:
    """Half the span, in mm, with the hinge region shaded and the forces at its hogging end. The
    strands stop at the shell's end; only the core's bars enter the joint."""
    beam, envelope = sheet.inputs, sheet.detail.envelope
    half, h_b, x_end = beam.l_n / 2, beam.h_b, envelope.x_end
    drawing = Drawing(max(0.7 * half, 3 * h_b))
    tick = drawing.tick
    add_end(drawing, beam, sheet.detail.section, half)
    drawing.rectangle(HINGE, 0, 0, x_end, h_b)
    stretches = [(0, x_end, beam.stirrup_spacing), (x_end, half, beam.s_mid)]
    add_steel(drawing, beam, sheet.detail.section, stretches)
    drawing.line(BEYOND, (half, -2 * tick), (half, h_b + 8 * tick))
    drawing.label((half, h_b + 8 * tick), "midspan", "top left", SOFT)

    for start, end, spacing in stretches:
        if end - start > 12 * tick:
            text = f"stirrups at {spacing:g}"
            drawing.dimension((start, -9 * tick), (end, -9 * tick), text, "bottom center")
    start, y = beam.l_debond, -17 * tick
    if start:
        drawing.dimension((0, y), (start, y), "", "bottom center")
        drawing.label((start / 2, y - tick), f"debonded\n{start:g}", "bottom center", PURPLE)
    end = min(start + envelope.l_d, half)
    drawing.dimension((start, y), (end, y), f"strands develop in {envelope.l_d:g}", "bottom center")
    for index in range(1, (beam.props + 1) // 2 + 1):
        x = index * sheet["l_bay"] - beam.seating / 2
        drawing.polygon(DIMENSION, (x, 0), (x - 2 * tick, -4 * tick), (x + 2 * tick, -4 * tick))
        drawing.label((x - 2 * tick, -3 * tick), "prop ", "middle left", SOFT)

    mechanism.line_load(drawing, 0, half, h_b)
    drawing.label((0.65 * half, h_b + 6 * tick), f"w {sheet['w']:.1f} kN/m", "top center", RED)
    back, top, low = -0.7 * beam.h_c, 0.84 * h_b, beam.t_flange / 2
    drawing.arrow((-tick, top), (back, top))
    drawing.arrow((back, low), (-beam.seating, low))
    drawing.arrow((-0.3 * beam.h_c, 0.3 * h_b), (-0.3 * beam.h_c, 0.72 * h_b))
    text = f"M_o {sheet['M_o_hog']:.0f} kN·m, V_u {sheet['V_u']:.0f} kN"
    drawing.label((tick, h_b + 6 * tick), text, "top right", RED)
    drawing.label((0, y - 7 * tick), "")
    return drawing.figure(350, left=16, right=16)


@exhibit("moments", key="envelope")
def moments(sheet: CompositeSheet) -> Figure:
    """Strength over the moment diagram, for both senses of sway. The design moments must lie within
    the dependable strength. The upper bound sets the shear, and is never relied on."""
    detail, l_n = sheet.detail, sheet["l_n"]
    strength, x = detail.envelope, detail.envelope.places(20)

    def outline(name: str, sagging: Array, hogging: Array, series: int) -> dict[str, Any]:
        """Along the span below the axis, and back above it. Only a filled one is joined up."""
        along = np.concatenate([x, l_n - x[::-1]]) / 1e3
        M = np.concatenate([sagging, sagging[::-1], -hogging, -hogging[::-1]]) / KNM
        trace = curve(name, [*along, *along[::-1]], M, series)
        for key in "xy" if series else "":
            trace[key].insert(len(along), None)
        return trace

    design = outline("Design moments", *extremes(detail.design, x), 0)
    dependable = PHI_FLEXURE * strength.sagging(x), PHI_FLEXURE * strength.hogging(x)
    upper = points("Upper bound, ideal", [0, l_n / 1e3], 2 * [-strength.hog_upper / KNM], 2)
    traces = [
        {**design, "fill": "toself", "fillcolor": "rgba(23,86,140,0.10)"},
        outline("Dependable strength", *dependable, 1),
        outline("At overstrength", *extremes(detail.at_overstrength, x), 3),
        {**upper, "marker": {**upper["marker"], "size": 11}, "cliponaxis": False},
    ]
    along = axis("From the left column face, m", range=[0, l_n / 1e3], hoverformat=".2f")
    moment = axis("Moment, kN·m (sagging down)", autorange="reversed", hoverformat=".0f")
    return chart(traces, along, moment, 420)


@exhibit()
def parts(sheet: CompositeSheet) -> Figure:
    """The order of building. The shell is blue and the cast concrete buff."""
    section = sheet.detail.section
    shell, h = section.shell, section.h_b
    pitch = shell.b + 1.1 * h
    drawing = Drawing(3 * pitch)
    titles = "1. Set the shell", "2. Lay the floor units", "3. Cast the core\nand the topping"
    for step, title in enumerate(titles):
        x = step * pitch
        drawing.polygon(SHELL, *((x + a, y) for a, y in shell.shape.outline))
        if step:
            _add_floor(drawing, sheet, x)
        if step == 2:
            _add_core(drawing, sheet, x)
        drawing.label((x, -0.06 * h), title, "bottom center")
    drawing.label((0, -0.35 * h), "")
    return drawing.figure(240, left=30, right=16)


def _sides(sheet: CompositeSheet) -> tuple[int, ...]:
    """Those on which the floor sits."""
    return (1,) if sheet.inputs.shape == "L" else (-1, 1)


def _add_floor(drawing: Drawing, sheet: CompositeSheet, x: float) -> None:
    section = sheet.detail.section
    shell, far = section.shell, section.shell.b / 2 + 0.35 * section.h_b
    for way in _sides(sheet):
        near = x + way * shell.mouth / 2
        drawing.rectangle(CONCRETE, near, shell.h, x + way * far, section.underside)


def _add_core(drawing: Drawing, sheet: CompositeSheet, x: float) -> None:
    section = sheet.detail.section
    shell, under, top = section.shell, section.underside, section.h_b
    outline = []
    for way in 1, -1:
        topped = way in _sides(sheet) and section.core.h_f
        far = shell.b / 2 + 0.35 * top if topped else shell.mouth / 2
        side = (shell.floor / 2, shell.t_flange), (shell.mouth / 2, shell.h)
        corners = *side, (shell.mouth / 2, under), (far, under), (far, top)
        outline += [(x + way * a, y) for a, y in corners[::way]]
    drawing.polygon(CAST, *outline)


@exhibit()
def couples(sheet: CompositeSheet) -> Figure | None:
    """The two bounds on the hogging strength at a column. The compression zone is dark blue, and
    the topping’s bars are drawn as one."""
    section = sheet.detail.section
    core, bearing = section.least_core(), section.composite(slab=True)
    panels = {"Hogging: the core alone": core, "Hogging: the shell bears": bearing}
    return bent(section, [(title, each, strengths(each)[1]) for title, each in panels.items()])


def core_crack(sheet: CompositeSheet) -> Figure:
    core = sheet.detail.section.core
    return mechanisms.shear_crack(sheet, core, sheet.inputs.stirrup_spacing, "V_end")


@exhibit("interface", key="interface_stresses")
def interface(sheet: CompositeSheet) -> Figure:
    """The floor presses on the shell, and the interface holds the shell up. On the right are the
    stresses on a side face, whose resultant must end in the green zone."""
    section = sheet.detail.section
    shell, h = section.shell, section.h_b
    drawing = Drawing(shell.b + 2.2 * h)
    tick, edge = drawing.tick, shell.b / 2
    _add_floor(drawing, sheet, 0)
    _add_core(drawing, sheet, 0)
    drawing.polygon(SHELL, *shell.shape.outline)
    side = (shell.mouth / 2, shell.h), (shell.floor / 2, shell.t_flange)
    drawing.line(_INTERFACE, *side, *((-a, y) for a, y in reversed(side)))
    for way in _sides(sheet):
        web, inner = way * (edge + shell.mouth / 2) / 2, way * (shell.floor / 2 - 2 * tick)
        drawing.arrow((web, shell.h + 0.22 * h), (web, shell.h))
        levels = spread(shell.t_flange, shell.h, 4)
        for low, high in pairwise(levels):
            drawing.arrow((inner, low + tick), (inner, high - tick), _STRESS)
    drawing.label(
        (0, h + tick), f"{sheet['w_hung']:.0f} kN/m hangs from the core", "top center", RED
    )
    drawing.label((0, -2 * tick), f"Interface, b_v {sheet['b_v']:.0f} mm", "bottom center", PURPLE)

    v_h, v_v, lost = sheet["v_h"], sheet["v_v"], sheet["v_v_lost"]
    x, y, scale = edge + 0.6 * h, 0.85 * h, 0.8 * h / max(PERMITTED, v_h, lost)
    reach = scale * PERMITTED
    drawing.polygon(STRUT, (x, y), *arc((x, y), reach, -90, 0, 18))
    drawing.label((x, y - reach - tick), f"{PERMITTED:g} MPa allowed", "bottom right", GREEN)
    corner, right = (x + scale * v_h, y), x + max(reach, scale * v_h) + tick
    drawing.arrow((x, y), corner, _STRESS)
    drawing.label((x, y + 1.5 * tick), f"v_h {v_h:.2f} MPa, along the beam", "top right", PURPLE)
    drawing.line(BEYOND, corner, (corner[0], y - scale * lost))
    drawing.arrow((x, y), (corner[0], y - scale * lost), Pen(INK, 1.5, INK))
    text = f" Down: {v_v:.2f} MPa,\n or {lost:.2f} MPa if the\n seating is lost"
    drawing.label((right, y - scale * lost / 2 - 2 * tick), text, "middle right", PURPLE)
    at = x + tick, y - max(scale * lost, 0.3 * reach) - tick
    drawing.label(at, f"Resultant {sheet['v_int_lost']:.2f} MPa", "bottom right")
    return drawing.figure(320, left=16, right=125)


@exhibit(key="joint_forces")
def joint(sheet: CompositeSheet) -> Figure:
    """An interior joint. Each core pulls with its bars, in red, and pushes as hard, in blue."""
    beam, core = sheet.inputs, sheet.detail.section.core
    h, x = beam.h_b, beam.h_c / 2
    end = x + 1.1 * h
    drawing = Drawing(3 * end)
    tick = drawing.tick
    drawing.rectangle(CAST, -end, 0, end, h)
    drawing.rectangle(CAST._replace(fill="#d2ccbd"), -x, -0.45 * h, x, 1.45 * h)
    for way in 1, -1:
        drawing.rectangle(SHELL, way * (x - beam.seating), 0, way * end, beam.t_flange)
    add_bars(drawing, core, h, -end, end)
    top, low = h - core.top_stack.centroid, h - core.d_sag
    for way, y, name, side in (1, top, "T_top", "right"), (-1, low, "T_bottom", "left"):
        drawing.arrow((way * end, y), (way * (end + 8 * tick), y))
        drawing.label((way * (end + 8 * tick), y), f" {sheet[name]:.0f} kN ", f"middle {side}", RED)
        drawing.arrow((-way * (end + 8 * tick), y), (-way * end, y), Pen(BLUE, 2.0, BLUE))
        level = h / 2 + way * (0.95 * h + 2 * tick)
        drawing.arrow((way * x, level), (-way * x, level))
    drawing.label((x, 1.45 * h + 2 * tick), f" V_col {sheet['V_col']:.0f} kN", "middle right", RED)
    drawing.line(DIMENSION._replace(dash="dash"), (-x, h / 2), (x, h / 2))
    drawing.label((0, h / 2 + tick), f"V_jh {sheet['V_jh']:.0f} kN", "top center", BLUE)
    drawing.label((x + tick, -tick), "The shell stops here", "bottom right", SOFT)
    return drawing.figure(330, left=70, right=70)


EXHIBITS = (
    Exhibit("units", same_for_every_sheet(lambda: verdicts(TOPIC))),
    mechanisms.sway,
    Exhibit("core_crack", core_crack, f"The core alone. {mechanisms.CRACK_CAPTION}"),
    BUCKLING,
)
