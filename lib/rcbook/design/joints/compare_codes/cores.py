"""The same joint eight times, with the hoops that each code needs."""

from rcbook.design.joints.compare_codes.calculation import ComparisonSheet
from rcbook.design.joints.compare_codes.findings import Findings
from rcbook.figures.drawing import BAR, CONCRETE, HINGE, HOOP, OTHER_BAR, Drawing, Point, spread
from rcbook.figures.exhibit import Figure
from rcbook.figures.style import GREEN, ORANGE, RED

_ACROSS = 4
_MOST_DRAWN = 30


def cores(sheet: ComparisonSheet) -> Figure:
    joint = sheet.inputs
    size = max(joint.h_c, joint.h_b)
    wide, high = 1.62 * size, 2.8 * size
    drawing = Drawing(_ACROSS * wide)
    centres = {
        code: (index % _ACROSS * wide, -(index // _ACROSS) * high)
        for index, code in enumerate(sheet.detail.codes)
    }
    x, y = centres[joint.code]
    drawing.rectangle(HINGE, x - wide / 2, y - 1.55 * size, x + wide / 2, y + 1.1 * size)
    for code, found in sheet.detail.codes.items():
        x, y = centres[code]
        _core(drawing, sheet, found, (x, y), 0.2 * size)
        drawing.label((x, y + 0.92 * size), found.name)
        drawing.label((x, y - 0.88 * size), f"{found.V_jh:.0f} kN", colour=RED)
        drawing.label(
            (x, y - 1.12 * size), f"{found.sets} set{'s' * (found.sets > 1)}", colour=ORANGE
        )
        verdict, colour = ("✗ fails", RED) if found.failures else ("✓ passes", GREEN)
        drawing.label((x, y - 1.36 * size), verdict, colour=colour)
    # Keeps the frame still, whichever code is shaded.
    for corner in (-wide / 2, 1.1 * size), ((_ACROSS - 0.5) * wide, -high - 1.55 * size):
        drawing.label(corner, "")
    return drawing.figure(450, left=6, right=6)


def _core(
    drawing: Drawing, sheet: ComparisonSheet, found: Findings, centre: Point, stub: float
) -> None:
    joint, case, cage = sheet.inputs, sheet.detail.case, sheet.detail.cage
    x, y = joint.h_c / 2, joint.h_b / 2
    right, top = x + stub, y + stub
    left = -right if case.interior or joint.has_stub else -x

    def placed(*points: Point) -> list[Point]:
        return [(centre[0] + a, centre[1] + b) for a, b in points]

    upper = [(left, y), (-x, y), (-x, top), (x, top), (x, y), (right, y)]
    drawing.polygon(CONCRETE, *placed(*upper, *((a, -b) for a, b in upper[::-1])))
    reach = cage.corner_distance / 2
    for at in spread(-reach, reach, cage.side.count + 2):
        drawing.bar(OTHER_BAR, cage.column_bars.largest, *placed((at, -top), (at, top)))
    for up, stack in (1, cage.top_stack), (-1, cage.bottom_stack):
        for layer in stack.layers:
            level = up * (y - layer.depth)
            path = [(right, level), (left, level)]
            if not case.interior:
                back = max(x - cage.embedment, left + joint.cover) + layer.diameter
                path[1:] = (back, level), (back, level / 3)
            drawing.bar(BAR, layer.diameter, *placed(*path))
    sets, lowest = min(found.sets, _MOST_DRAWN), cage.bottom_stack.reach - y
    for index in range(sets):
        level, end = lowest + (index + 0.5) * case.h_clear / sets, x - joint.cover
        drawing.bar(HOOP, cage.d_hoop, *placed((-end, level), (end, level)))
    for up in 1, -1:
        level = up * (y + stub / 2)
        tail, head = placed((-up * 0.6 * x, level), (up * 0.6 * x, level))
        drawing.arrow(tail, head)
