"""The column in its storey, the actions that the frame puts on it, and its section."""

import math

from rcbook.codes.nzs3101_1982.columns import capacity
from rcbook.codes.nzs3101_1982.columns.diagram import end_chart
from rcbook.design.columns.capacity_design.calculation import CapacitySheet
from rcbook.figures import mechanism
from rcbook.figures.drawing import CONCRETE, DIMENSION, HINGE, HOOP, OTHER_BAR, Drawing, Pen
from rcbook.figures.exhibit import OVERVIEW, Figure, exhibit
from rcbook.figures.style import ORANGE, RED, SOFT, axis, chart, curve, points, this_design
from rcbook.members.column import drawing as section
from rcbook.members.column import mechanisms
from rcbook.members.column.hoops import OneWayHoops
from rcbook.members.column.mechanisms import MEMBER

_CODE = Pen(SOFT, 1.2, "rgba(86,101,115,0.18)")
_ZERO = Pen(SOFT, 1.2, "#fff")
_DESIGN = Pen(RED, 1.5, "rgba(179,38,30,0.10)")


@exhibit(OVERVIEW)
def elevation(sheet: CapacitySheet) -> Figure:
    """The storey to scale, in mm, with the moments near the end that is checked, in kN·m. Hoops are
    drawn near that end only. Hinges are shaded."""
    column = sheet.inputs
    height, x = column.storey_height, column.depth / 2
    drawing = Drawing(1.3 * height)
    side, gap = x + max(1.3 * column.h_b, 0.2 * height), 4 * drawing.tick
    low, high = _frame(drawing, sheet, side)
    for at in sorted({round(y, 3) for _, y in section.bar_places(column)}):
        drawing.bar(OTHER_BAR, column.d_b, (at, low), (at, high))

    face = column.h_b / 2
    start, way = (face, 1) if column.end == "bottom" else (height - face, -1)
    reach = x - column.hoops.core_inset
    length = min(1.5 * column.depth, column.clear_height / 2)
    for number in range(math.ceil(length / column.s_h - 0.5)):
        level = start + way * (number + 0.5) * column.s_h
        drawing.bar(HOOP, column.d_h, (-reach, level), (reach, level))
    drawing.label(
        (-x - gap / 2, start + way * length / 2),
        f"Hoops {column.d_h:g}\nat {column.s_h:g}",
        "middle left",
        ORANGE,
    )

    drawing.arrow((0, high + 3 * gap), (0, high))
    loads = f"P_max {sheet['P_max']:.0f}, P_min {sheet['P_min']:.0f} kN"
    drawing.label((0, high + 3.2 * gap), loads, "top center", RED)
    drawing.arrow((-x - 3.5 * gap, height / 2), (-x, height / 2))
    drawing.label(
        (-x - gap / 2, height / 2 + gap / 2), f"V_u {sheet['V_u']:.0f} kN", "top left", RED
    )
    drawing.dimension((-x, low - gap), (x, low - gap), f"{column.depth:g}", "bottom center")
    drawing.dimension((-side - gap, 0), (-side - gap, height), f"{height:g}", "middle left")
    _moments(drawing, sheet, side + gap, start, way)
    return drawing.figure(460, left=50, right=80)


def _frame(drawing: Drawing, sheet: CapacitySheet, side: float) -> tuple[float, float]:
    """The concrete and the hinges. Returns the lowest and the highest level drawn."""
    column = sheet.inputs
    height, x, face = column.storey_height, column.depth / 2, column.h_b / 2
    stub = 0.06 * height
    low = -face - stub * (column.storey > 1)
    high = height + face + stub * (column.storey < column.storeys)
    right = [(x, low), (x, -face), (side, -face), (side, face), (x, face)]
    right += [(a, height + b) for a, b in right[1:]] + [(x, high)]
    drawing.polygon(CONCRETE, *right, *((-a, b) for a, b in reversed(right)))
    for level in (height,) if column.storey == 1 else (0, height):
        for way in -1, 1:
            drawing.rectangle(HINGE, way * x, level - face, way * (x + column.h_b), level + face)
    if column.storey == 1:
        drawing.rectangle(HINGE, -x, face, x, face + min(column.depth, column.clear_height / 2))
        drawing.label(((x + side) / 2, 0), "base", colour=SOFT)
    return low, high


def _moments(drawing: Drawing, sheet: CapacitySheet, x: float, face: float, way: int) -> None:
    """From the end checked to mid-height, at the gradients that the calculation takes."""
    column, at_base = sheet.inputs, sheet.inputs.level == 0
    height = column.storey_height
    end = face if at_base else face - way * column.h_b / 2
    peak = sheet["M_col" if at_base else "M_axis"]
    M_code = peak / sheet["k_M"]
    scale, run = 0.36 * height / (peak or 1), abs(height / 2 - end)
    drawing.line(DIMENSION, (x, 0), (x, height))
    gradients = (
        (_DESIGN, peak, sheet["k_M"] * column.V_code if at_base else 0.6 * sheet["V_col"]),
        (_CODE, M_code, column.V_code),
    )
    for pen, M, V in gradients:
        length = min(run, 1000 * M / V) if V else run
        far = (x + scale * (M - V * length / 1000), end + way * length)
        drawing.polygon(pen, (x, end), (x + scale * M, end), far, (x, far[1]))
    outside = "bottom" if way > 0 else "top"
    drawing.label((x, end - way * drawing.tick), f" M_code {M_code:.0f}", f"{outside} right", SOFT)
    tip = (x + scale * sheet["M_col"], face)
    drawing.line(_DESIGN, (x, face), tip)
    drawing.label(tip, f"  M_col {sheet['M_col']:.0f}", "middle right", RED)
    if not at_base:
        drawing.label((x + scale * peak, end), f"  M_axis {peak:.0f}", f"{outside} right", RED)


@exhibit("end_hoops")
def tied_section(sheet: CapacitySheet) -> Figure:
    """Section to scale, in mm. Only the legs along the shear are drawn."""
    column = sheet.inputs
    drawing, hoops, legs = section.concrete(column), column.hoops, "hoop"
    section.add_hoops(drawing, hoops)
    if isinstance(hoops, OneWayHoops):
        legs, y = f"{hoops.faces['b'].legs:g} legs", column.depth / 2 - hoops.core_inset
        for at in hoops.legs.places((column.d_b + column.d_h) / 2)[1:-1]:
            drawing.bar(HOOP, column.d_h, (at, -y), (at, y))
    section.add_bars(drawing, column)
    edge = column.width / 2 + 4 * drawing.tick
    drawing.arrow((edge, 0), (edge, column.depth / 3))
    drawing.label((edge, column.depth / 8), f"  V_u {sheet['V_u']:.0f} kN", "middle right", RED)
    text = f"{legs} of {column.d_h:g} mm at {column.s_h:g}"
    drawing.label((edge, -column.depth / 4), text, "middle right", ORANGE)
    return drawing.figure(320, right=140)


@exhibit("magnification")
def higher_modes(sheet: CapacitySheet) -> Figure:
    """Column moments at a middle floor, in kN·m, with the beams at overstrength. Their sum at a
    joint stays the same, but as the points of zero moment (rings) move, one column takes ω times
    its half."""
    # The two columns at a joint share a fixed moment from the beams, evenly and then unevenly.
    column = sheet.inputs
    height, omega = column.storey_height, sheet["omega_full"]
    drawing, unit = Drawing(3.4 * height), 0.2 * height
    even = sheet["phi_o"] * column.M_code_beams / 2
    for x, title, below in (0, "Static analysis", 1), (1.8 * height, "With higher modes", omega):
        above = 2 - below
        for (start, M_0), (end, M_1) in (
            ((-height, -above), (0, below)),
            ((0, -above), (height, below)),
        ):
            corners = (x + unit * M_0, start), (x + unit * M_1, end)
            drawing.polygon(_DESIGN if x else _CODE, (x, start), *corners, (x, end))
            zero = start + (end - start) * above / 2
            drawing.circle(_ZERO, (x, zero), 2 * drawing.tick)
        drawing.line(MEMBER, (x, -height), (x, height))
        for y in -height, 0, height:
            drawing.line(MEMBER, (x - 0.55 * height, y), (x + 0.55 * height, y))
        colour, lift = RED if x else SOFT, drawing.tick
        drawing.label((x + unit * below, -lift), f" {even * below:.0f}", "bottom right", colour)
        drawing.label((x - unit * above, lift), f"{even * above:.0f} ", "top left", colour)
        drawing.label((x, height + 2 * lift), title, "top center")
    return drawing.figure(320, left=20, right=20)


@exhibit("axial_loads")
def beam_shears(sheet: CapacitySheet) -> Figure:
    """The net shears of the yielding beams gather down the column, and reverse with the sway. Up to
    four floors are drawn."""
    column = sheet.inputs
    above = column.storeys - column.storey + 1
    floors, drawing = min(above, 4), Drawing(900)
    for x, way, name in (0, -1, "P_max"), (520, 1, "P_min"):
        drawing.line(MEMBER, (x, 0), (x, 80 * floors))
        for y in range(80, 80 * floors + 1, 80):
            drawing.line(MEMBER, (x, y), (x + 170, y))
            drawing.arrow((x + 60, y - 45 * way), (x + 60, y))
            mechanism.hinge(drawing, (x + 25, y))
        tail, head = (-50, 0) if sheet[name] >= 0 else (0, -50)
        drawing.arrow((x, tail), (x, head))
        text = f" {name} {sheet[name]:.0f} kN".replace("-", "−")
        drawing.label((x + 10, -30), text, "middle right", RED)
        title = "Sway one way: the beams push down" if way < 0 else "Sway back: the beams lift"
        drawing.label((x + 85, 80 * floors + 60), title, "top center")
    text = f"{above} floor{'s' * (above > 1)}:\nP_eq {sheet['P_eq']:.0f} kN"
    drawing.label((345, 40 * floors + 40), text, colour=RED)
    return drawing.figure(130 + 40 * floors, left=70, right=50)


@exhibit("magnification")
def omega_by_floor(sheet: CapacitySheet) -> Figure:
    """The magnification at each floor, for this period. Its fall near the base and the roof is an
    assumption."""
    column = sheet.inputs
    levels, curves = range(column.storeys + 1), []
    for series, (frame, rule) in enumerate(capacity.OMEGA.items()):
        full = float(rule(column.T_1))
        omegas = [capacity.omega_at(level, column.storeys, frame, full) for level in levels]
        curves.append(curve(frame.replace("_", "-").capitalize(), omegas, levels, series))
    return chart(
        [*curves, this_design("This end", sheet["omega"], column.level)],
        axis("Magnification ω", range=[0.95, 2], hoverformat=".2f"),
        axis("Floor", dtick=1 + column.storeys // 12),
        height=340,
    )


@exhibit("flexure")
def diagram(sheet: CapacitySheet) -> Figure:
    """The design moment must be carried under both axial loads. The diamond is the code's own
    moment, under gravity load alone."""
    column = sheet.inputs
    code = points("M_code", [column.M_code], [column.P_D + column.P_LR], 2)
    return end_chart(sheet, sheet.detail, "M_col", 1, code)


@exhibit()
def sway_mechanisms(sheet: CapacitySheet) -> Figure:
    """The same sway of the roof, taken in two ways. The dots are plastic hinges. Up to 12 storeys
    are drawn."""
    return mechanisms.sway_mechanisms(sheet.inputs.storeys, sheet.inputs.storey)


EXHIBITS = (mechanisms.shear_crack,)
