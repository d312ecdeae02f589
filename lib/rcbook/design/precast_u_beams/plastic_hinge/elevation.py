"""The end of the beam under a sagging moment, with the cracks that it can form."""

from rcbook.design.precast_u_beams.plastic_hinge.calculation import HingeSheet
from rcbook.figures.drawing import FORCE, HINGE, Drawing, Pen, arc, spread
from rcbook.figures.exhibit import Figure
from rcbook.figures.style import INK, PURPLE, RED
from rcbook.members.u_beam.drawing import add_end, add_steel

_CRACK, _WIDE_CRACK = Pen(INK, 1.6), Pen(INK, 1.0, INK)


def elevation(sheet: HingeSheet) -> Figure:
    beam, section, l_open = sheet.inputs, sheet.detail.section, sheet.detail.l_open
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
            heights = enumerate(spread(foot, top, 7))
            drawing.line(_CRACK, *((x + 0.5 * tick * (-1) ** n, y) for n, y in heights))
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

    *turn, head = arc((length, h_b / 2), 0.3 * h_b, -70, 70, 10)
    drawing.line(FORCE._replace(fill=""), *turn)
    drawing.arrow(turn[-1], head)
    text = f"{sheet['M_sag_core']:.0f} kN·m at the face"
    drawing.label((length + 0.3 * h_b, above), text, "top left", RED)
    return drawing.figure(340, left=12, right=12)
