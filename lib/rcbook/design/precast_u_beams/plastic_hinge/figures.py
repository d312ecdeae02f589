"""The end of the beam with the cracks that it can form, and the charts of its hinge."""

import numpy as np

from rcbook.codes.nzs3101_1982.beams.u_beams import strengths
from rcbook.core.units import KNM
from rcbook.design.precast_u_beams.plastic_hinge import TOPIC
from rcbook.design.precast_u_beams.plastic_hinge.calculation import HingeSheet
from rcbook.figures import mechanism
from rcbook.figures.drawing import HINGE, Drawing, Pen, spread
from rcbook.figures.exhibit import OVERVIEW, Exhibit, Figure, exhibit, has, same_for_every_sheet
from rcbook.figures.style import INK, PURPLE, RED, axis, chart, curve, points, this_design
from rcbook.members.beam import mechanisms
from rcbook.members.u_beam.drawing import (
    BUCKLING,
    CAST,
    DEBONDED,
    SHELL_IN_FRONT,
    add_end,
    add_steel,
    bent,
)
from rcbook.members.u_beam.units import verdicts

_WIDE_CRACK = Pen(INK, 1.0, INK)


@exhibit(OVERVIEW)
def elevation(sheet: HingeSheet) -> Figure:
    """The end under a sagging moment, in mm. The shell is blue, and the length that is free to
    yield is shaded. Cracks are schematic."""
    beam, section, l_open = sheet.inputs, sheet.detail.section, sheet["l_open"]
    h_b, length = beam.h_b, max(1.6 * beam.h_b, l_open + beam.h_b / 3)
    drawing = Drawing(length + beam.h_c)
    tick = drawing.tick
    add_end(drawing, beam, section, length)
    if l_open:
        drawing.rectangle(HINGE, 0, beam.t_flange, l_open, h_b)
    add_steel(drawing, beam, section, [(0, length, beam.stirrup_spacing)])

    if l_open:
        for x in spread(0, l_open, 4):
            through_shell = not x or not beam.l_debond
            foot, top = beam.t_flange * (not through_shell), h_b * (0.85 - 0.3 * x / l_open)
            mechanism.crack(drawing, (x, foot), (x, top))
        what = "debonded" if beam.l_debond else "shell cracks over"
        under = -3 * tick
        drawing.dimension((0, under), (l_open, under), "", "bottom center")
        colour = PURPLE if beam.l_debond else INK
        drawing.label((tick, under - 1.5 * tick), f"{what} {l_open:.0f}", "bottom right", colour)
    else:
        drawing.polygon(_WIDE_CRACK, (-tick, 0), (tick, 0), (0, 0.9 * h_b))
        drawing.label((2 * tick, -2 * tick), "one wide crack", "bottom right", RED)
    above, l_p = h_b + 3 * tick, sheet["l_p_sag"]
    drawing.dimension((0, above), (l_p, above), "", "top center")
    drawing.label((tick, above + 1.5 * tick), f"hinge length l_p {l_p:.0f}", "top right")

    mechanism.moment(drawing, (length, h_b / 2), 0.3 * h_b, -70, 70)
    text = f"{sheet['M_sag_core']:.0f} kN·m at the face"
    drawing.label((length + 0.3 * h_b, above), text, "top left", RED)
    return drawing.figure(340, left=12, right=12)


@exhibit()
def three_ends(sheet: HingeSheet) -> Figure:
    """Three ways in which the end can turn, with the hinge length shaded. The same opening is
    shared among the cracks, and is exaggerated."""
    # Each has the same rotation, which its cracks share.
    beam, detail = sheet.inputs, sheet.detail
    h, cracked = beam.h_b, detail.spread.cracked
    free = 0.0, cracked, beam.l_debond or detail.spread.to_debond
    length = max(*free, *detail.lengths.values()) + 0.25 * h
    pitch = length + 0.6 * h
    drawing = Drawing(3 * pitch)
    for index, ((way, l_p), reach) in enumerate(zip(detail.lengths.items(), free, strict=True)):
        x, debonded = index * pitch, index == 2
        drawing.rectangle(CAST, x - 0.3 * h, -0.2 * h, x, 1.2 * h)
        drawing.rectangle(CAST, x, 0, x + length, h)
        drawing.rectangle(SHELL_IN_FRONT, x, 0, x + length, beam.h_shell)
        drawing.rectangle(HINGE, x, beam.t_flange, x + l_p, h)
        places = spread(0, reach, 4) if reach else [0]
        for at in places:
            foot, wide = beam.t_flange * (debonded and at > 0), 0.06 * h / len(places)
            wedge = (x + at - wide, foot), (x + at + wide, foot), (x + at, 0.85 * h)
            drawing.polygon(_WIDE_CRACK, *wedge)
        if debonded:
            drawing.line(DEBONDED, (x, beam.t_flange), (x + reach, beam.t_flange))
        middle = x + length / 2
        drawing.label((middle, -0.22 * h), f"{way}\nl_p {l_p:.0f} mm", "bottom center")
    drawing.label((0, -0.55 * h), "")
    return drawing.figure(270, left=12, right=12)


@exhibit()
def sections(sheet: HingeSheet) -> Figure | None:
    """The sagging strength at the face and further along. The compression zone is dark blue."""
    section = sheet.detail.section
    face, inside = section.least_core(), section.stressed
    panels = {"At the column face": face, "With the strands developed": inside}
    return bent(section, [(title, each, strengths(each)[0]) for title, each in panels.items()])


@exhibit("spread")
def cracking(sheet: HingeSheet) -> Figure:
    """A bonded shell cracks where the core's moment exceeds its cracking moment. That must reach at
    least as far as the second crack."""
    spread = sheet.detail.spread
    traces = [
        curve("From the hardened core", spread.x, spread.applied / KNM, 0),
        curve("Cracks the shell", spread.x, spread.cracking / KNM, 1),
        this_design("Second crack", sheet["x_2"], sheet["M_cr"]),
    ]
    x = axis("From the column face, mm", range=[0, min(2 * sheet["h_core"], spread.x[-1])])
    return chart(traces, x, axis("Sagging moment, kN·m", rangemode="tozero"), 320)


@exhibit("hogging", when=has("theta_b"))
def curves(sheet: HingeSheet) -> Figure:
    """The core alone, with the curvature asked of each hinge. A point beyond the end of its curve
    fails."""
    traces = []
    for series, (key, hinge) in enumerate(sheet.detail.hinges.items()):
        phi, M, asked = 1e3 * hinge.curve.curvature, hinge.curve.M / KNM, sheet[f"phi_m_{key}"]
        traces.append(curve(f"{key.capitalize()}ging", phi, M, series))
        point = points(f"Asked, {key}ging", [asked], [float(np.interp(asked, phi, M))], series)
        traces.append({**point, "marker": {**point["marker"], "size": 12}})
    x, y = (axis(title, rangemode="tozero") for title in ("Curvature, 1/m", "Moment, kN·m"))
    return chart(traces, x, y, 340)


@exhibit("compare", when=has("theta_b"))
def strains(sheet: HingeSheet) -> Figure:
    """Strain in the bottom bars. Where a bonded shell cannot crack, its line is that of one
    crack."""
    hinge, mus = sheet.detail.hinges["sag"], np.linspace(1, max(8, sheet.inputs.mu), 15)
    traces = [
        curve(way, mus, [100 * hinge.strain(mu, l_p) for mu in mus], series)
        for series, (way, l_p) in enumerate(sheet.detail.lengths.items())
    ]
    traces += [
        curve("Limit", mus[[0, -1]], 2 * [sheet["epsilon_max"]], 5),
        this_design("This end", sheet.inputs.mu, sheet["epsilon_sag"]),
    ]
    x, y = axis("Displacement ductility"), axis("Bar strain, %", rangemode="tozero")
    return chart(traces, x, y, 340)


EXHIBITS = (
    Exhibit("units", same_for_every_sheet(lambda: verdicts(TOPIC))),
    mechanisms.sway,
    BUCKLING,
)
