"""The figures and tables of column confinement."""

import math

import numpy as np

from rcbook.core.entries import Table
from rcbook.core.equation import remembered
from rcbook.core.units import KN
from rcbook.design.columns.confinement import PRINTED_SPACINGS, TOPIC
from rcbook.design.columns.confinement.calculation import ConfinementSheet, shares_at
from rcbook.figures.drawing import BAR, CONCRETE, HINGE, HOOP, Drawing
from rcbook.figures.exhibit import OVERVIEW, Figure, exhibit
from rcbook.figures.style import INK, ORANGE, RED, UNLISTED, axis, chart, curve, this_design
from rcbook.members.column import mechanisms
from rcbook.members.column.drawing import (
    add_bars,
    add_hoops,
    add_section,
    concrete,
    name_hoops,
)
from rcbook.members.column.hoops import CircularHoops


@exhibit(OVERVIEW)
def hinge_region(sheet: ConfinementSheet) -> Figure:
    """Section and elevation to scale, in mm. The hooks of inner hoops, and the hoops beyond the
    hinge region, are not drawn."""
    column, hoops = sheet.inputs, sheet.inputs.hoops
    (b, h), l_o = hoops.sides, sheet["l_o"]
    drawing = concrete(column)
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
    add_bars(drawing, column)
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


@exhibit("layouts")
def gallery(sheet: ConfinementSheet) -> Figure:
    """The layouts to one scale, each with its spacing in mm and its volume rho_h."""
    options = sheet.detail
    wide, deep = (max(option.hoops.sides[way] for option in options) for way in (0, 1))
    size = max(wide, deep)
    drawing = Drawing(3 * size)
    for n, (hoops, s_h, volume, broken) in enumerate(options):
        x, y = n % 3 * 1.55 * size, -(n // 3) * (deep + 0.5 * size)
        add_section(drawing, hoops, (x, y), 8)
        text = f"{hoops.name}\nat {math.floor(s_h)}, {volume:.2%}" + (": fails" if broken else "")
        drawing.label((x, y - deep / 2 - 0.17 * size), text, colour=RED if broken else INK)
    return drawing.figure(470 if len(options) > 3 else 250, left=40, right=40)


@remembered
def _examples() -> list[ConfinementSheet]:
    return [TOPIC.run(preset.values) for preset in TOPIC.presets]


@exhibit(key="park_spacings")
def spacings(_: ConfinementSheet) -> Table:
    rows = zip(TOPIC.presets, PRINTED_SPACINGS, _examples(), strict=True)
    return Table(
        "Park’s spacings beside this calculation",
        ["Column", "Paper, mm", "Here, mm"],
        [[preset.name, printed, round(sheet["s_h_req"], 1)] for preset, printed, sheet in rows],
        "The covers are worked back from these spacings. One cover, 40 mm, gives all three of "
        "(g); the two of (f) are no independent check.",
    )


@exhibit(key="park_volumes")
def volumes(_: ConfinementSheet) -> Table:
    spiral, three, octagon = (sheet["l_set"] / sheet["s_h_req"] for sheet in _examples()[2:])
    return Table(
        "Park’s volumes of steel beside this calculation",
        ["", "Paper", "Here"],
        [
            ["Three hoops over the spiral", 2.2, round(three / spiral, 2)],
            ["Hoop and octagon over the spiral", 2.0, round(octagon / spiral, 2)],
            ["Saving of the octagon, %", 11, round(100 * (1 - octagon / three), 1)],
        ],
    )


@exhibit("codes")
def against_load(sheet: ConfinementSheet) -> Figure:
    """The steel that each code asks of this layout, at this spacing, under other axial loads."""
    squash, provided = sheet.inputs.f_c * sheet["A_g"], sheet["rho_h"]
    here = sheet.inputs.P_e * KN / squash
    low, high = min(0, here), max(0.7, here)
    # ACI 318-19 steps up just beyond 0.3.
    ratios = np.union1d(np.linspace(0, 0.7, 29), [here, 0.3, 0.3001])
    found = [shares_at(sheet, float(ratio) * squash) for ratio in ratios]
    traces = [
        curve(code, ratios, [provided * (shares[code] or 0) for shares in found], series)
        for series, code in enumerate(found[0])
        if found[0][code] is not None
    ]
    level = curve("", (low, high), (provided, provided))
    level |= {"line": {"color": INK, "width": 1}, **UNLISTED}
    return chart(
        [*traces, level, this_design("Provided", here, provided)],
        axis("Axial load ratio P_e / (f_c A_g)", range=[low, high], hoverformat=".2f"),
        axis("Hoop volume rho_h", rangemode="tozero", ticksuffix="%", hoverformat=".2f"),
    )


@exhibit("restraint")
def arching(sheet: ConfinementSheet) -> Figure:
    """Only the green concrete is confined. The rest lies outside the arches, and is lost with the
    cover. To scale, in mm."""
    return mechanisms.arching(sheet.inputs)


EXHIBITS = (mechanisms.buckling_bar, mechanisms.shear_crack)
