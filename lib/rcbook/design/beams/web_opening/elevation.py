"""The opening in elevation. The origin is on the compression edge, above its middle."""

import math

from rcbook.core.bars import read_bars
from rcbook.design.beams.web_opening.calculation import OpeningSheet
from rcbook.design.beams.web_opening.sketches import HOLE
from rcbook.figures.drawing import BAR, CONCRETE, HOOP, OTHER_BAR, Drawing, spread
from rcbook.figures.exhibit import OVERVIEW, Figure, exhibit
from rcbook.figures.style import BLUE, ORANGE, RED, SOFT


@exhibit(OVERVIEW)
def elevation(sheet: OpeningSheet) -> Figure:
    """Elevation to scale, in mm. Of the beam’s own steel only the tension bars are drawn, at a
    nominal size."""
    hole = sheet.inputs
    bars, legs = read_bars(hole.chord_bars), read_bars(hole.stirrup_legs)
    x, h_b, inset = hole.opening_length / 2, hole.h_b, hole.bar_inset
    head, sill = -hole.chord_depth, -hole.chord_depth - hole.opening_height
    end = x + max(sheet["l_d"], hole.d / 2 + inset) + 0.12 * h_b
    drawing = Drawing(max(2 * end, 2 * h_b))
    tick, edge = drawing.tick, inset - bars.largest / 2 - legs.largest
    drawing.rectangle(CONCRETE, -end, -h_b, end, 0)
    drawing.rectangle(HOLE, -x, sill, x, head)

    first = x + edge + legs.largest / 2
    chords = [(0.0, head), (sill, -h_b)] if hole.uses_lower_chord else [(0.0, head)]
    for at in spread(-first, first, math.ceil(2 * first / hole.s_chord) + 1)[1:-1]:
        for top, bottom in chords:
            drawing.bar(HOOP, legs.largest, (at, top - edge), (at, bottom + edge))
    for index in range(hole.side_sets):
        at = first + index * sheet["s_sides"]
        for side in 1, -1:
            drawing.bar(HOOP, legs.largest, (side * at, -edge), (side * at, edge - h_b))
    drawing.bar(BAR, bars.largest, (-end, -hole.d), (end, -hole.d))
    reach = x + sheet["l_d"]
    for top, bottom in chords:
        for level in top - inset, bottom + inset:
            drawing.bar(OTHER_BAR, bars.largest, (-reach, level), (reach, level))

    for side in 1, -1:
        at = side * (end + 2.5 * tick)
        drawing.arrow((at, -h_b / 2 + side * h_b / 4), (at, -h_b / 2 - side * h_b / 4))
    drawing.label((-end - 4 * tick, -h_b / 2), f"V_u\n{hole.V_u:g}\nkN", "middle left", RED)
    above, below, beside = 3 * tick, -h_b - 3 * tick, end + 7 * tick
    drawing.dimension((x, above), (reach, above), f"l_d {sheet['l_d']:.0f}", "top center")
    drawing.dimension((-x, below), (x, below), f"l_o {2 * x:g}", "bottom center")
    drawing.dimension((beside, 0), (beside, head), f"{hole.chord_depth:g}", "middle right")
    drawing.dimension((beside, head), (beside, sill), f"{hole.opening_height:g}", "middle right")
    drawing.dimension((beside, sill), (beside, -h_b), f"{hole.lower_chord:g}", "middle right")
    which = "both chords" if hole.uses_lower_chord else "the chord"
    drawing.label((-end, 10 * tick), f"{bars} in each face of {which}", "top right", BLUE)
    drawing.label((0, 2 * tick), f"{legs} at {hole.s_chord:g}", "top center", ORANGE)
    sides = f"{hole.side_sets} sets of {legs} at {sheet['s_sides']:.0f}, each side"
    drawing.label((-end, below - 7 * tick), sides, "bottom right", ORANGE)
    drawing.label((end, below - 7 * tick), f"b_w {hole.b_w:g}, d {hole.d:g}", "bottom left", SOFT)
    return drawing.figure(360, left=40, right=50)
