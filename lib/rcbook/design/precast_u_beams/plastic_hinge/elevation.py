"""The end of the beam under a sagging moment, with the cracks that it can form."""

from rcbook.design.precast_u_beams.plastic_hinge.calculation import HingeSheet
from rcbook.figures import mechanism
from rcbook.figures.drawing import HINGE, Drawing, Pen, spread
from rcbook.figures.exhibit import OVERVIEW, Figure, exhibit
from rcbook.figures.style import INK, PURPLE, RED
from rcbook.members.u_beam.drawing import CAST, DEBONDED, SHELL_IN_FRONT, add_end, add_steel

_WIDE_CRACK = Pen(INK, 1.0, INK)


@exhibit(OVERVIEW)
def elevation(sheet: HingeSheet) -> Figure:
    """The end under a sagging moment, in mm. The shell is blue, and the length that is free to
    yield is shaded. Cracks are schematic."""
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
