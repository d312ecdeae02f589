"""The figures of a column's capacity design."""

import math

from rcbook.codes.nzs3101_1982.columns import capacity
from rcbook.codes.nzs3101_1982.columns.diagram import ideal_curve, load_points, usable_region
from rcbook.core.units import KN
from rcbook.design.columns.capacity_design.calculation import CapacitySheet
from rcbook.figures.drawing import (
    CONCRETE,
    DIMENSION,
    HINGE,
    HOOP,
    OTHER_BAR,
    Drawing,
    Pen,
    arc,
    spread,
)
from rcbook.figures.exhibit import OVERVIEW, Exhibit, Figure
from rcbook.figures.style import ORANGE, RED, SOFT, axis, chart, curve, points, this_design
from rcbook.members.column import drawing as section
from rcbook.members.column.section import is_circular

_CODE = Pen(SOFT, 1.2, "rgba(86,101,115,0.18)")
_DESIGN = Pen(RED, 1.5, "rgba(179,38,30,0.10)")


def elevation(sheet: CapacitySheet) -> Figure:
    column = sheet.inputs
    height, x = column.storey_height, column.depth / 2
    drawing = Drawing(1.3 * height)
    side, gap = x + max(1.3 * column.h_b, 0.2 * height), 4 * drawing.tick
    low, high = _frame(drawing, sheet, side)
    for at in sorted({round(y, 3) for _, y in section.bar_places(column)}):
        drawing.bar(OTHER_BAR, column.d_b, (at, low), (at, high))

    face = column.h_b / 2
    start, way = (face, 1) if column.end == "bottom" else (height - face, -1)
    reach = x - column.hoop_inset
    length = min(1.5 * column.depth, column.clear_height / 2)
    for number in range(math.ceil(length / column.s_h - 0.5)):
        level = start + way * (number + 0.5) * column.s_h
        drawing.bar(HOOP, column.d_h, (-reach, level), (reach, level))
    drawing.label(
        (-x - gap / 2, start + way * length / 2),
        f"{column.d_h:g} at {column.s_h:g}",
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


def tied_section(sheet: CapacitySheet) -> Figure:
    column = sheet.inputs
    drawing, wrap = section.concrete(column), (column.d_b + column.d_h) / 2
    x, y = (side / 2 - column.bar_inset for side in (column.width, column.depth))
    if is_circular(column):
        hoop, legs = arc((0, 0), x + wrap, 0, 360, 72), "hoop"
    else:
        corners = ((x, y), (-x, y), (-x, -y), (x, -y))
        hoop = [p for n, at in enumerate(corners) for p in arc(at, wrap, 90 * n, 90 * n + 90)]
        bars, legs = spread(-x, x, column.bars_b), f"{column.n_legs:g} legs"
        for index in spread(0, column.bars_b - 1, math.ceil(column.n_legs))[1:-1]:
            at = bars[round(index)] + math.copysign(wrap, bars[round(index)])
            drawing.bar(HOOP, column.d_h, (at, -y - wrap), (at, y + wrap))
    drawing.bar(HOOP, column.d_h, *hoop, hoop[0])
    section.add_bars(drawing, column)
    edge = column.width / 2 + 4 * drawing.tick
    drawing.arrow((edge, 0), (edge, column.depth / 3))
    drawing.label((edge, column.depth / 8), f"  V_u {sheet['V_u']:.0f} kN", "middle right", RED)
    text = f"{legs} of {column.d_h:g} mm at {column.s_h:g}"
    drawing.label((edge, -column.depth / 4), text, "middle right", ORANGE)
    return drawing.figure(320, right=140)


def omega_by_floor(sheet: CapacitySheet) -> Figure:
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


def diagram(sheet: CapacitySheet) -> Figure:
    column, flexure = sheet.inputs, sheet.detail.flexure
    failed = {check.name for check in sheet.checks if not check.passed}
    loads = [
        (
            sheet["M_col"],
            sheet[name],
            name,
            failed.isdisjoint({axial, f"Bending under the {word} load"}),
        )
        for name, word, axial in (
            ("P_min", "least", "Axial tension"),
            ("P_max", "greatest", "Axial compression"),
        )
    ]
    return chart(
        [
            usable_region("Strength, φ = 1", flexure, sheet["P_limit"] * KN),
            {**ideal_curve("", flexure), "showlegend": False},
            points("M_code", [column.M_code], [column.P_D + column.P_LR], 2),
            load_points("M_col", loads),
        ],
        axis("Moment, kN·m", rangemode="tozero", hoverformat=".0f"),
        axis("Axial compression, kN", hoverformat=".0f"),
        height=420,
    )


EXHIBITS = (
    Exhibit(
        "elevation",
        elevation,
        "The storey to scale, in mm, with the moments near the end that is checked, in kN·m. "
        "Hoops are drawn near that end only. Hinges are shaded.",
        after=OVERVIEW,
    ),
    Exhibit(
        "omega_by_floor",
        omega_by_floor,
        "The magnification at each floor, for this period. Its fall near the base and the roof is "
        "an assumption.",
        after="magnification",
    ),
    Exhibit(
        "diagram",
        diagram,
        "The design moment must be carried under both axial loads. The diamond is the code's "
        "own moment, under gravity load alone.",
        after="flexure",
    ),
    Exhibit(
        "tied_section",
        tied_section,
        "Section to scale, in mm. Only the legs along the shear are drawn.",
        after="shear",
    ),
)
