"""Sketches of how a column works and fails, which follow its sizes."""

import math
from itertools import pairwise
from typing import Any

from rcbook.core.sheet import Sheet
from rcbook.figures import mechanism
from rcbook.figures.drawing import BAR, BEYOND, CONCRETE, HOOP, STRUT, Drawing, Pen, Point, spread
from rcbook.figures.exhibit import Figure, exhibit, has
from rcbook.figures.style import GREEN, INK, ORANGE, RED, SOFT
from rcbook.members.column.drawing import MOST_SETS, add_base, add_cage, add_hoops, outline
from rcbook.members.column.hoops import CircularHoops, RectangularHoops
from rcbook.members.column.section import ColumnWithHoops, HoopedColumn

MEMBER = Pen(INK, 2.0)
_MOST_STOREYS = 12


def sway_mechanisms(storeys: int, soft: int) -> Figure:
    """The same sway of the roof, shared by all the beams and gathered in storey `soft`."""
    count = min(storeys, _MOST_STOREYS)
    soft = max(round(soft * count / storeys), 1)
    bay, sway = max(0.45 * count, 1.5), min(0.2 * count, 0.8)
    drawing = Drawing(100 * 5 * bay)
    for left, gathered in (0, False), (3.3 * bay, True):
        shares = [float(n >= soft) if gathered else n / count for n in range(count + 1)]
        floors = [
            [(100 * (left + line * bay + sway * share), 100.0 * n) for line in range(3)]
            for n, share in enumerate(shares)
        ]
        for line in zip(*floors, strict=True):
            drawing.line(MEMBER, *line)
        for floor in floors[1:]:
            drawing.line(MEMBER, *floor)
        drawing.line(MEMBER, (100 * (left - 0.2 * bay), 0), (100 * (left + 2.2 * bay), 0))
        if gathered:
            pieces = list(zip(floors[soft - 1], floors[soft], strict=True))
        else:
            pieces = [beam for floor in floors[1:] for beam in pairwise(floor)]
        places = [_between(*ends, share) for ends in pieces for share in (0.13, 0.87)]
        for at in places if gathered else places + floors[0]:
            mechanism.hinge(drawing, at)
        text = (
            "Columns hinge:\none storey takes it all"
            if gathered
            else "Beams hinge:\nall storeys share"
        )
        drawing.label((100 * (left + bay), -2 * drawing.tick), text, "bottom center")
    drawing.label((0, -8 * drawing.tick), "")
    return drawing.figure(300, left=20, right=20)


def arching(column: HoopedColumn) -> Figure:
    """The arches spring at 45°, so each rises by a quarter of its span."""
    hoops, s_h = column.hoops, column.s_h
    (b, h), inset = hoops.sides, hoops.core_inset
    drawing = Drawing(b + 1.5 * h)
    drawing.polygon(CONCRETE, *outline(column))
    left = b / 2 + 0.3 * h
    sets = min(max(int(h / s_h), 2), MOST_SETS)
    levels = spread(-s_h * (sets - 1) / 2, s_h * (sets - 1) / 2, sets)
    top = max(h, s_h * sets) / 2
    drawing.rectangle(CONCRETE, left, -top, left + h, top)
    if isinstance(hoops, CircularHoops):
        drawing.circle(STRUT, (0, 0), b - 2 * inset, 48)
    else:
        drawing.polygon(STRUT, *_arches(_tied_bars(hoops), min(b, h) / 2 - hoops.bar_inset))
    near, far = left + inset, left + h - inset
    rise = (far - near) / 2
    up, down = [(far, y) for y in levels], [(near, y) for y in reversed(levels)]
    drawing.polygon(STRUT, *_arches(up, rise), *_arches(down, rise))
    add_hoops(drawing, hoops)
    for y in levels:
        drawing.bar(HOOP, hoops.d_h, (near, y), (far, y))
    for at in hoops.bars:
        drawing.circle(BAR, at, hoops.d_b)
    under, beside = -top - 2 * drawing.tick, left + h + 3 * drawing.tick
    ring = isinstance(hoops, CircularHoops)
    across = "A ring presses all round" if ring else f"Tied bars up to {hoops.tied_gap:.0f} apart"
    drawing.label((0, under), across, "bottom center", GREEN)
    drawing.label((left + h / 2, under), "Arches between the sets", "bottom center", GREEN)
    drawing.dimension((beside, levels[0]), (beside, levels[1]), f"s_h {s_h:g}", "middle right")
    return drawing.figure(300, left=30, right=70)


@exhibit()
def buckling_bar(sheet: Sheet[HoopedColumn, Any]) -> Figure:
    """Once the cover (dotted) has gone, only the hoops stop a bar from bowing out. The code allows
    six diameters between them. The bow is a sketch, and is not calculated."""
    column = sheet.inputs
    s_h, d_b = column.s_h, column.d_b
    height, width = 4 * s_h, 1.3 * s_h + 2 * d_b
    drawing = Drawing(2.2 * height)
    for left, step, text in (0, 1, "As given"), (width + 3 * s_h, 2, "Every second set missing"):
        length = step * s_h
        bow = length * min(0.04 * max(length / d_b - 4, 0), 0.3)
        drawing.rectangle(CONCRETE, left + d_b / 2, 0, left + width, height)
        drawing.line(
            BEYOND, *((left - d_b / 2 - column.d_h - column.cover, y) for y in (0, height))
        )
        for y in spread(0, height, 4 // step + 1):
            drawing.bar(HOOP, column.d_h, (left - d_b / 2 - column.d_h, y), (left + width, y))
        shape = (
            (left - bow * math.sin(math.pi * y / length) ** 2, y) for y in spread(0, height, 49)
        )
        drawing.bar(BAR, d_b, *shape)
        for end, way in (0, -1), (height, 1):
            drawing.arrow((left, end + way * 8 * drawing.tick), (left, end + way * drawing.tick))
        text += f":\n{length / d_b:.1f} bar diameters"
        drawing.label((left + width / 3, -10 * drawing.tick), text, "bottom center")
    drawing.label((0, -20 * drawing.tick), "")
    return drawing.figure(300, left=60, right=60)


@exhibit("shear", when=has("V_s"))
def shear_crack(sheet: Sheet[Any, Any]) -> Figure:
    """A crack at 45° opens across the end region. Each set of hoops that it cuts pulls back on
    it."""
    column: ColumnWithHoops = sheet.inputs
    V_u, V_s, V_c = sheet["V_u"], sheet["V_s"], sheet["V_i"] - sheet["V_s"]
    h, d = column.depth, column.depth - column.hoops.bar_inset
    top = 1.3 * h
    drawing = Drawing(2.2 * h)
    add_base(drawing, h, top)
    levels = add_cage(drawing, column.hoops, column.s_h, top)
    mechanism.crack(drawing, (h, 0), (h - d, d))
    for y in (each for each in levels if each < d):
        drawing.arrow((h - y, y), (h - y - 0.13 * h, y))
    drawing.arrow((-0.4 * h, 0.92 * top), (0, 0.92 * top))
    drawing.label((-0.4 * h, 0.92 * top), f"V_u {V_u:.0f} kN ", "middle left", RED)
    text = f"  Hoops across the crack: {V_s:.0f} kN"
    drawing.label((h, 0.55 * d), text, "middle right", ORANGE)
    drawing.label((h, 0.15 * d), f"  Concrete: {V_c:.0f} kN", "middle right", SOFT)
    return drawing.figure(280, left=90, right=170)


def _tied_bars(hoops: RectangularHoops) -> list[Point]:
    """Anticlockwise, and back to the first."""
    x, y = (side / 2 - hoops.bar_inset for side in hoops.sides)
    xs, ys = (
        [index * face.pitch - reach for index in face.tied]
        for face, reach in zip(hoops.faces.values(), (x, y), strict=True)
    )
    return [
        *((at, -y) for at in xs),
        *((x, at) for at in ys[1:]),
        *((at, y) for at in xs[-2::-1]),
        *((-x, at) for at in ys[-2::-1]),
    ]


def _arches(supports: list[Point], deepest: float) -> list[Point]:
    """Parabolas that bow to the left of the way from each support to the next."""
    path = []
    for start, end in pairwise(supports):
        dx, dy = end[0] - start[0], end[1] - start[1]
        for share in spread(0, 1, 9):
            (x, y), rise = _between(start, end, share), share * (1 - share)
            rise = min(rise, deepest / math.hypot(dx, dy))
            path.append((x - rise * dy, y + rise * dx))
    return path


def _between(start: Point, end: Point, share: float) -> Point:
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])
