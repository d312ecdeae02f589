"""The composite beam to scale."""

from rcbook.design.precast_u_beams.composite_beam.calculation import CompositeSheet
from rcbook.figures import mechanism
from rcbook.figures.drawing import BEYOND, DIMENSION, HINGE, Drawing
from rcbook.figures.exhibit import OVERVIEW, Figure, exhibit
from rcbook.figures.style import PURPLE, RED, SOFT
from rcbook.members.u_beam.drawing import add_end, add_steel, cross_section


@exhibit(OVERVIEW)
def section(sheet: CompositeSheet) -> Figure:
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
