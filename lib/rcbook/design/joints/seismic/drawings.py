"""The joint in elevation, with its bars, hoops, forces and strut. The origin is its centre."""

import math
from collections.abc import Sequence

from rcbook.core.notation import with_unit
from rcbook.design.joints.seismic.calculation import JointSheet
from rcbook.design.joints.seismic.relocation import relocation
from rcbook.figures.drawing import (
    BAR,
    BEYOND,
    CONCRETE,
    HINGE,
    HOOP,
    OTHER_BAR,
    STRUT,
    Drawing,
    arc,
    spread,
)
from rcbook.figures.exhibit import Figure
from rcbook.figures.style import BLUE, GREEN, ORANGE, RED, WARN


def elevation(sheet: JointSheet) -> Figure:
    view = _Elevation(sheet)
    view.concrete()
    view.hinges()
    view.strut()
    view.column_bars()
    view.beam_bars()
    view.hoops()
    view.beam_forces()
    view.column_forces()
    view.notes()
    return view.drawing.figure(450, left=24, right=40)


class _Elevation:
    def __init__(self, sheet: JointSheet) -> None:
        self.sheet, self.joint, self.cage = sheet, sheet.inputs, sheet.detail.cage
        joint = self.joint
        self.interior = joint.kind == "interior"
        self.x, self.y = joint.h_c / 2, joint.h_b / 2
        self.hinge_at = self.x + relocation(joint).distance
        self.right = max(self.x + 0.75 * joint.h_b, self.hinge_at + 0.3 * joint.h_b)
        stub = joint.stub_length if joint.has_stub else 0
        self.left = -self.right if self.interior else -self.x - stub
        self.top = self.y + max(0.55 * joint.h_b, 0.3 * self.right + 0.1 * joint.h_b)
        self.drawing = Drawing(max(2 * self.top, self.right - self.left))
        self.tick = self.drawing.tick
        # An exterior joint is drawn in the sway that pulls on its stronger bars.
        self.sway = 1 if self.interior or self.cage.top.area >= self.cage.bottom.area else -1

    def force(self, name: str) -> str:
        return f"{name} {with_unit(round(self.sheet[name]), 'kN')}"

    def concrete(self) -> None:
        x, y, top, left, right = self.x, self.y, self.top, self.left, self.right
        upper = [(left, y), (-x, y), (-x, top), (x, top), (x, y), (right, y)]
        self.drawing.polygon(CONCRETE, *upper, *((a, -b) for a, b in reversed(upper)))
        self.drawing.rectangle(BEYOND, -x, -y, x, y)

    def hinges(self) -> None:
        half = self.joint.h_b / 6
        centre = max(self.hinge_at, self.x + half)
        for side in (-1, 1) if self.interior else (1,):
            near, far = side * (centre - half), side * (centre + half)
            self.drawing.rectangle(HINGE, near, -self.y, far, self.y)
            self.drawing.label((side * centre, 0), "hinge", colour=WARN)

    def strut(self) -> None:
        share = self.sheet["V_ch"] / self.sheet["V_jh"]
        x, y, cut = self.x, self.y * self.sway, 0.04 + 0.7 * share
        corner = [(-x, y * (1 - cut)), (-x, y), (-x * (1 - cut), y)]
        self.drawing.polygon(STRUT, *corner, *((-a, -b) for a, b in corner))

    def column_bars(self) -> None:
        cage = self.cage
        first = -self.x + cage.inside_hoops + cage.far_face.largest / 2
        bars = (cage.far_face.each[0], *cage.side.each, cage.face.each[0])
        for at, bar in zip(
            spread(first, first + cage.corner_distance, len(bars)), bars, strict=True
        ):
            self.drawing.bar(OTHER_BAR, bar.diameter, (at, -self.top), (at, self.top))

    def beam_bars(self) -> None:
        cage = self.cage
        for up, stack in (1, cage.top_stack), (-1, cage.bottom_stack):
            for layer in stack.layers:
                d_b, level = layer.diameter, up * (self.y - layer.depth)
                end = [(self.left, level)]
                if not self.interior:
                    inward = layer.depth - stack.layers[0].depth
                    back = self.x - cage.embedment + d_b / 2 + inward
                    radius = min(3.5 * d_b, abs(level) / 2)
                    bend = arc((back + radius, level - up * radius), radius, up * 90, up * 180)
                    end = [*bend, (back, up * min(2 * d_b, abs(level) / 4))]
                self.drawing.bar(BAR, d_b, (self.right, level), *end)

    def hoops(self) -> None:
        s_h, reach = self.sheet["s_h"], self.x - self.joint.cover
        lowest = -self.y + self.cage.bottom_stack.reach + s_h / 2
        for level in (lowest + index * s_h for index in range(self.joint.hoop_sets)):
            self.drawing.bar(HOOP, self.cage.d_hoop, (-reach, level), (reach, level))

    def beam_forces(self) -> None:
        top = self.y - self.cage.top_stack.centroid
        bottom = -self.y + self.cage.bottom_stack.centroid
        hogging, sagging = ("T_top", top, bottom), ("T_bottom", bottom, top)
        ends = [(self.right, 1, hogging if self.sway > 0 else sagging)]
        if self.interior:
            ends.append((self.left, -1, sagging))
        for end, outward, (name, tension, compression) in ends:
            near, far = end + outward * self.tick, end + outward * 9 * self.tick
            self.drawing.arrow((near, tension), (far, tension))
            self.drawing.arrow((far, compression), (near, compression))
            size = f"\n{self.sheet[name]:.0f} kN" if name in self.sheet.results else ""
            for level, text in (tension, name + size), (compression, "C"):
                side = f"{'top' if level > 0 else 'bottom'} {'right' if outward > 0 else 'left'}"
                clear = math.copysign(self.y + self.tick, level)
                self.drawing.label((near + outward * self.tick, clear), text, side, RED)

    def column_forces(self) -> None:
        drawing, tick, P_e = self.drawing, self.tick, self.joint.P_e
        for up in 1, -1:
            near, far = up * (self.top + 4 * tick), up * (self.top + 12 * tick)
            tail, head = (far, near) if P_e > 0 else (near, far)
            if P_e:
                drawing.arrow((0, tail), (0, head))
            level, way = up * (self.top + 2.2 * tick), -up * self.sway
            drawing.arrow((-way * 7 * tick, level), (way * 7 * tick, level))
        drawing.label((2 * tick, self.top + 9 * tick), f"P_e {P_e:.0f} kN", "middle right", RED)
        V_col = self.force("V_col") if "V_col" in self.sheet.results else "V_col"
        drawing.label((-8 * tick, self.top + 3.5 * tick), V_col, "middle left", RED)

    def notes(self) -> None:
        drawing, joint, tick, x, y = self.drawing, self.joint, self.tick, self.x, self.y
        right, left, high, low = x + 2 * tick, -x - 2 * tick, self.top - 2 * tick, -self.top
        drawing.label((right, y + tick), f"{self.cage.top} top", "top right")
        drawing.label((right, -y - tick), f"{self.cage.bottom} bottom", "bottom right")
        drawing.label((right, high), f"{self.cage.side} each side", "middle right", BLUE)
        hoops = f"{joint.hoop_sets} sets of {self.cage.legs}\nat {self.sheet['s_h']:.0f}"
        drawing.label((left, (y + self.top) / 2), hoops, "middle left", ORANGE)
        shears = f"{self.force('V_jh')}\nstrut {self.force('V_ch')}"
        drawing.label((left, -(y + self.top) / 2), shears, "middle left", GREEN)
        under = low - 14 * tick
        drawing.dimension((-x, under), (x, under), f"h_c {joint.h_c:g}", "bottom center")
        beside = self.right + 11 * tick
        drawing.dimension((beside, -y), (beside, y), f"h_b\n {joint.h_b:g}", "middle right")


def plan(sheet: JointSheet) -> Figure:
    joint, cage = sheet.inputs, sheet.detail.cage
    x, y, web = joint.h_c / 2, joint.b_c / 2, joint.b_w / 2
    right, edge = x + 0.35 * joint.h_c, max(y, web)
    left = -right if joint.kind == "interior" else -x - joint.has_stub * joint.stub_length
    drawing = Drawing(1.5 * max(2 * edge, right))
    upper = [(left, web), (-x, web), (-x, y), (x, y), (x, web), (right, web)]
    drawing.polygon(CONCRETE, *upper, *((a, -b) for a, b in reversed(upper)))

    d_b, d_hoop = cage.column_bars.largest, cage.d_hoop
    bar_x, bar_y = (half - cage.inside_hoops - d_b / 2 for half in (x, y))
    wrap = (d_b + d_hoop) / 2
    corners = ((bar_x, bar_y), (-bar_x, bar_y), (-bar_x, -bar_y), (bar_x, -bar_y))
    hoop = [p for turn, at in enumerate(corners) for p in arc(at, wrap, 90 * turn, 90 * turn + 90)]
    drawing.bar(HOOP, d_hoop, *hoop, hoop[0])
    face_ys = spread(-bar_y, bar_y, cage.face.count)
    side_xs = spread(-bar_x, bar_x, cage.side.count + 2)
    for at in _inner_legs(cage.legs.count, face_ys, wrap):
        drawing.bar(HOOP, cage.legs.largest, (-bar_x - wrap, at), (bar_x + wrap, at))
    for at in _inner_legs(cage.cross_legs.count, side_xs, wrap):
        drawing.bar(HOOP, cage.cross_legs.largest, (at, -bar_y - wrap), (at, bar_y + wrap))

    for at, bars in (bar_x, cage.face), (-bar_x, cage.far_face):
        # The largest bars go to the corners.
        places = sorted(spread(-bar_y, bar_y, bars.count), key=lambda level: -abs(level))
        for level, bar in zip(places, bars.each, strict=True):
            drawing.circle(OTHER_BAR, (at, level), bar.diameter)
    for at, bar in zip(side_xs[1:-1], cage.side.each, strict=True):
        for level in -bar_y, bar_y:
            drawing.circle(OTHER_BAR, (at, level), bar.diameter)

    gap, half = 4 * drawing.tick, sheet["b_j"] / 2
    drawing.dimension((-x, -edge - gap), (x, -edge - gap), f"h_c {joint.h_c:g}", "bottom center")
    drawing.dimension((left - gap, -y), (left - gap, y), f"b_c {joint.b_c:g}", "middle left")
    drawing.dimension(
        (right + gap, -half), (right + gap, half), f"b_j {2 * half:g}", "middle right"
    )
    drawing.label(((x + right) / 2, 0), f"b_w\n{joint.b_w:g}")
    faces = dict.fromkeys((str(cage.far_face), str(cage.face)))
    column_bars = f"faces {' and '.join(faces)}, sides {cage.side}"
    drawing.label((-gap / 2, edge + gap / 2), column_bars, "top left", BLUE)
    legs = f"legs {cage.legs} along, {cage.cross_legs} across"
    drawing.label((gap / 2, edge + gap / 2), legs, "top right", ORANGE)
    return drawing.figure(320)


def _inner_legs(count: int, bars: Sequence[float], wrap: float) -> list[float]:
    """Beside the inner bars where there are enough of them, otherwise evenly spread."""
    if count > len(bars):
        return spread(bars[0], bars[-1], count)[1:-1]
    chosen = [bars[round(index)] for index in spread(0, len(bars) - 1, count)[1:-1]]
    return [at + (wrap if at >= 0 else -wrap) for at in chosen]
