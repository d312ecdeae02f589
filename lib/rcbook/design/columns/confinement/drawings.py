"""The hinge region, and the layouts that it might have."""

import math

from rcbook.design.columns.confinement.calculation import ConfinementSheet
from rcbook.figures.drawing import BAR, CONCRETE, HINGE, HOOP, Drawing
from rcbook.figures.exhibit import Figure
from rcbook.figures.style import INK, ORANGE, RED
from rcbook.members.column.drawing import add_bars, concrete
from rcbook.members.column.hoop_drawing import add_hoops, moved, name_hoops
from rcbook.members.column.hoops import CircularHoops


def hinge_region(sheet: ConfinementSheet) -> Figure:
    column, hoops, plain = sheet.inputs, sheet.detail.hoops, sheet.inputs.without_hoops()
    (b, h), l_o = hoops.sides, sheet["l_o"]
    drawing = concrete(plain)
    gap = 5 * drawing.tick
    left, base = b / 2 + 0.3 * max(b, h, l_o), -h / 2
    middle, right = left + h / 2, left + h
    confined = column.confined_length or l_o
    top = base + 1.15 * l_o
    drawing.rectangle(CONCRETE, left, base, right, top)
    drawing.rectangle(CONCRETE, left - gap, base - 2 * gap, right + gap, base)
    drawing.rectangle(HINGE, left, base, right, base + l_o)
    add_hoops(drawing, hoops)

    winds = isinstance(hoops, CircularHoops) and hoops.spiral
    rise = column.s_h / 2 if winds else 0
    for number in range(math.ceil(min(confined, top - base) / column.s_h)):
        level = base + (number + 0.5) * column.s_h - rise
        if level + rise < top:
            ends = (left + hoops.cover, level), (right - hoops.cover, level + rise)
            drawing.bar(HOOP, hoops.d_h, *ends)
    add_bars(drawing, plain)
    for y in sorted({round(y, 1) for _, y in hoops.bars}):
        drawing.bar(BAR, hoops.d_b, (middle + y, base - 1.5 * gap), (middle + y, top))

    tail, head = (middle, top + 3.5 * gap), (middle, top + gap / 2)
    if column.P_e:
        drawing.arrow(*((tail, head) if column.P_e > 0 else (head, tail)))
    drawing.label(tail, f"P_e {column.P_e:g} kN", "top center", RED)
    at = right + 1.5 * gap
    drawing.dimension((at, base), (at, base + l_o), f"l_o {l_o:.0f}", "middle right")
    below = ((right - b / 2) / 2, base - 4 * gap)
    drawing.label(below, name_hoops(column), "bottom center", ORANGE)
    return drawing.figure(400, left=56, right=64)


def gallery(sheet: ConfinementSheet) -> Figure:
    options = sheet.detail.options
    wide, deep = (max(option.hoops.sides[way] for option in options) for way in (0, 1))
    size = max(wide, deep)
    drawing = Drawing(3 * size)
    places = [(n % 3 * 1.55 * size, -(n // 3) * (deep + 0.5 * size)) for n in range(len(options))]
    for (hoops, *_), (x, y) in zip(options, places, strict=True):
        b, h = hoops.sides
        if isinstance(hoops, CircularHoops):
            drawing.circle(CONCRETE, (x, y), b, 48)
        else:
            drawing.rectangle(CONCRETE, x - b / 2, y - h / 2, x + b / 2, y + h / 2)
    for option, place in zip(options, places, strict=True):
        add_hoops(drawing, option.hoops, place)
    for (hoops, s_h, volume, broken), (x, y) in zip(options, places, strict=True):
        for bar in moved(hoops.bars, (x, y)):
            drawing.circle(BAR, bar, hoops.d_b, 8)
        text = f"{hoops.name}\nat {math.floor(s_h)}, {volume:.2%}" + (": fails" if broken else "")
        drawing.label((x, y - deep / 2 - 0.17 * size), text, colour=RED if broken else INK)
    return drawing.figure(470 if len(options) > 3 else 250, left=40, right=40)
