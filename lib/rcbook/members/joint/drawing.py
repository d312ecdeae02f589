"""A joint in elevation and in plan. The origin is its centre, with a beam to the right."""

from typing import Any, NamedTuple

from rcbook.core.sheet import Sheet
from rcbook.figures.drawing import (
    BAR,
    BEYOND,
    CONCRETE,
    HINGE,
    HOOP,
    OTHER_BAR,
    STRUT,
    Drawing,
    Pen,
    Point,
    arc,
)
from rcbook.figures.exhibit import Figure, exhibit
from rcbook.figures.style import BLUE, GREEN, INK, ORANGE, RED, WARN
from rcbook.members.joint.cage import Cage

_MOST_SETS = 30


class Panel(Drawing):
    """A part of a drawing that has its own origin."""

    def __init__(self, whole: Drawing, x: float, y: float = 0) -> None:
        self.tick, self._whole, self._x, self._y = whole.tick, whole, x, y

    def line(self, pen: Pen, *path: Point) -> None:
        self._whole.line(pen, *((x + self._x, y + self._y) for x, y in path))

    def label(self, at: Point, text: str, side: str = "middle center", colour: str = INK) -> None:
        self._whole.label((at[0] + self._x, at[1] + self._y), text, side, colour)


class Outline(NamedTuple):
    x: float
    """Half the column's depth."""
    y: float
    """Half the beam's depth."""
    left: float
    right: float
    top: float

    @classmethod
    def of(cls, h_c: float, h_b: float, interior: bool, beam: float, column: float) -> "Outline":
        """`beam` and `column` are the lengths drawn beyond the joint."""
        right = h_c / 2 + beam
        return cls(h_c / 2, h_b / 2, -right if interior else -h_c / 2, right, h_b / 2 + column)

    def draw(self, drawing: Drawing | None = None) -> Drawing:
        x, y, left, right, top = self
        drawing = drawing or Drawing(max(2 * top, right - left))
        half = [(left, y), (-x, y), (-x, top), (x, top), (x, y), (right, y)]
        drawing.polygon(CONCRETE, *half, *((along, -up) for along, up in half[::-1]))
        drawing.rectangle(BEYOND, -x, -y, x, y)
        return drawing


def hoop_levels(cage: Cage) -> list[float]:
    count, lowest = min(cage.sets, _MOST_SETS), cage.bottom_stack.reach - cage.h_b / 2
    return [lowest + (index + 0.5) * cage.clear_depth / count for index in range(count)]


class Elevation:
    """The concrete is drawn at once, and the rest as it is asked for."""

    def __init__(self, cage: Cage, beam: float, column: float, on: Drawing | None = None) -> None:
        outline = Outline.of(cage.h_c, cage.h_b, cage.interior, beam, column)
        outline = outline._replace(left=outline.left - cage.stub)
        self.cage, self.drawing = cage, outline.draw(on)
        self.x, self.y, self.left, self.right, self.top = outline
        self.tick = self.drawing.tick
        # An exterior joint is drawn in the sway that pulls on its stronger bars.
        self.sway = 1 if cage.interior or cage.top.area >= cage.bottom.area else -1
        self.sides = (1, -1) if cage.interior else (1,)

    def hinges(self, distance: float) -> None:
        half = self.cage.h_b / 6
        centre = self.x + max(distance, half)
        for side in self.sides:
            near, far = side * (centre - half), side * (centre + half)
            self.drawing.rectangle(HINGE, near, -self.y, far, self.y)
            self.drawing.label((side * centre, 0), "hinge", colour=WARN)

    def strut(self, share: float) -> None:
        """Its width stands for its share of the shear."""
        x, y, cut = self.x, self.y * self.sway, 0.04 + 0.7 * min(share, 1)
        corner = [(-x, y * (1 - cut)), (-x, y), (-x * (1 - cut), y)]
        self.drawing.polygon(STRUT, *corner, *((-a, -b) for a, b in corner))

    def steel(self) -> None:
        self.column_bars()
        self.beam_bars()
        self.hoops()

    def column_bars(self) -> None:
        column = self.cage.column
        for at, bar in {y: bar for _, y, bar in reversed(column.placed)}.items():
            self.drawing.bar(OTHER_BAR, bar.diameter, (at, -self.top), (at, self.top))

    def beam_bars(self, tail: float | None = None) -> None:
        """`tail` is the straight length after a bend, where it is known."""
        cage = self.cage
        for up, stack in (1, cage.top_stack), (-1, cage.bottom_stack):
            for layer in stack.layers:
                d_b, level = layer.diameter, up * (self.y - layer.depth)
                end = [(self.left, level)]
                if not cage.interior:
                    back = self.x - cage.embedment + d_b / 2 + layer.depth - stack.layers[0].depth
                    radius = min(3.5 * d_b, abs(level) / 2)
                    end = arc((back + radius, level - up * radius), radius, up * 90, up * 180)
                    short = up * min(2 * d_b, abs(level) / 4)
                    end.append((back, short if tail is None else end[-1][1] - up * tail))
                self.drawing.bar(BAR, d_b, (self.right, level), *end)

    def hoops(self, levels: list[float] | None = None) -> None:
        """Without `levels`, the cage's sets are spread between the beam bars."""
        reach = self.x - self.cage.cover
        for level in hoop_levels(self.cage) if levels is None else levels:
            self.drawing.bar(HOOP, self.cage.d_hoop, (-reach, level), (reach, level))

    def beam_forces(self, T_top: str, T_bottom: str, C: tuple[str, str] = ("C", "C")) -> None:
        """The texts are for the beam that hogs and for the one that sags."""
        cage, tick = self.cage, self.tick
        levels = {1: self.y - cage.top_stack.centroid, -1: cage.bottom_stack.centroid - self.y}
        for side in self.sides:
            pulled, (near, far) = side * self.sway, (side * (self.right + k * tick) for k in (1, 9))
            self.drawing.arrow((near, levels[pulled]), (far, levels[pulled]))
            self.drawing.arrow((far, levels[-pulled]), (near, levels[-pulled]))
            texts = (T_top, C[0]) if pulled > 0 else (T_bottom, C[1])
            for up, text in zip((pulled, -pulled), texts, strict=True):
                where = f"{'top' if up > 0 else 'bottom'} {'right' if side > 0 else 'left'}"
                self.drawing.label((near, up * (self.y + tick)), text, where, RED)

    def column_forces(self, P_e: float, V_col: float | None) -> None:
        """In kN."""
        drawing, tick = self.drawing, self.tick
        for up in 1, -1:
            near, far = (0, up * (self.top + 4 * tick)), (0, up * (self.top + 12 * tick))
            if P_e:
                drawing.arrow(*((far, near) if P_e > 0 else (near, far)))
            level, way = up * (self.top + 2.2 * tick), -up * self.sway
            drawing.arrow((-way * 7 * tick, level), (way * 7 * tick, level))
        drawing.label((2 * tick, self.top + 9 * tick), f"P_e {P_e:.0f} kN", "middle right", RED)
        shear = "V_col" if V_col is None else f"V_col {V_col:.0f} kN"
        drawing.label((-8 * tick, self.top + 3.5 * tick), shear, "middle left", RED)

    def figure(self, shears: str, hoops: str = "") -> Figure:
        """With the names of the bars, the sizes, and a text on the shears."""
        drawing, cage, tick, x, y = self.drawing, self.cage, self.tick, self.x, self.y
        clear, between = x + 2 * tick, (y + 2 * self.top) / 3
        drawing.label((clear, y + tick), f"{cage.top} top", "top right")
        drawing.label((clear, -y - tick), f"{cage.bottom} bottom", "bottom right")
        side = f"{cage.column.side} each side"
        drawing.label((clear, self.top - 2 * tick), side, "middle right", BLUE)
        hoops = hoops or f"{cage.sets} set{'s' * (cage.sets > 1)} of {cage.hoop_legs}"
        drawing.label((-clear, between), hoops, "middle left", ORANGE)
        drawing.label((-clear, -between), shears, "middle left", GREEN)
        under, beside = -self.top - 14 * tick, self.right + 11 * tick
        drawing.dimension((-x, under), (x, under), f"h_c {cage.h_c:.0f}", "bottom center")
        drawing.dimension((beside, -y), (beside, y), f"h_b\n {cage.h_b:.0f}", "middle right")
        return drawing.figure(450, left=44 if cage.interior else 110, right=44)


def plan(cage: Cage, width: float, name: str = "b_j", spalling: bool = False) -> Figure:
    """A section through the joint, with one more `width` marked on it."""
    x, y, web, column = cage.h_c / 2, cage.b_c / 2, cage.b_w / 2, cage.column
    right, edge = x + 0.35 * cage.h_c, max(y, web)
    left = -right if cage.interior else -x - cage.stub
    drawing = Drawing(1.5 * max(2 * edge, right))
    upper = [(left, web), (-x, web), (-x, y), (x, y), (x, web), (right, web)]
    drawing.polygon(CONCRETE, *upper, *((a, -b) for a, b in reversed(upper)))
    if spalling:
        core_x, core_y = x - cage.cover, y - cage.cover
        drawing.rectangle(HINGE, -x, -y, x, y)
        drawing.rectangle(CONCRETE._replace(width=0), -core_x, -core_y, core_x, core_y)

    wrap = (column.face.largest + cage.d_hoop) / 2
    bar_x, bar_y = x - column.inset, y - column.inset
    corners = ((bar_x, bar_y), (-bar_x, bar_y), (-bar_x, -bar_y), (bar_x, -bar_y))
    hoop = [p for turn, at in enumerate(corners) for p in arc(at, wrap, 90 * turn, 90 * turn + 90)]
    drawing.bar(HOOP, cage.d_hoop, *hoop, hoop[0])
    for at in cage.along.places(wrap)[1:-1]:
        drawing.bar(HOOP, cage.hoop_legs.smallest, (-bar_x - wrap, at), (bar_x + wrap, at))
    for at in cage.across.places(wrap)[1:-1]:
        drawing.bar(HOOP, cage.cross_legs.smallest, (at, -bar_y - wrap), (at, bar_y + wrap))
    for across, along, bar in column.placed:
        drawing.circle(OTHER_BAR, (along, across), bar.diameter)

    gap, half = 4 * drawing.tick, width / 2
    drawing.dimension((-x, -edge - gap), (x, -edge - gap), f"h_c {cage.h_c:.0f}", "bottom center")
    drawing.dimension((left - gap, -y), (left - gap, y), f"b_c {cage.b_c:.0f}", "middle left")
    drawing.dimension(
        (right + gap, -half), (right + gap, half), f"{name} {width:.0f}", "middle right"
    )
    drawing.label(((x + right) / 2, 0), f"b_w\n{cage.b_w:.0f}")
    faces = " and ".join(dict.fromkeys(map(str, reversed(column.faces))))
    drawing.label(
        (-gap / 2, edge + gap / 2), f"faces {faces}, sides {column.side}", "top left", BLUE
    )
    legs = f"legs {cage.along.counted} along, {cage.across.counted} across"
    drawing.label((gap / 2, edge + gap / 2), legs, "top right", ORANGE)
    return drawing.figure(320)


@exhibit("confinement", key="plan")
def hoop_plan(sheet: Sheet[Any, Any]) -> Figure:
    """Section through the joint, to scale, in mm, with the legs that count."""
    return plan(sheet.detail.cage, sheet["b_j"])
