"""Sketches of how a joint's core works, at its own proportions. Forces are in kN.

Its exhibits are for any sheet whose detail has a `cage`, and whose results have the usual names.
"""

from collections.abc import Callable, Mapping
from typing import Any

from rcbook.core.sheet import Sheet
from rcbook.figures import mechanism
from rcbook.figures.drawing import BEYOND, CONCRETE, HOOP, STRUT, Drawing, Pen, spread
from rcbook.figures.exhibit import Figure, exhibit, has
from rcbook.figures.style import BLUE, GREEN, INK, ORANGE, RED, SOFT, axis, chart, this_design
from rcbook.members.joint.cage import Cage
from rcbook.members.joint.drawing import Elevation, Panel, hoop_levels

BOND = Pen(GREEN, 1.4, GREEN)
DIAGRAM = Pen(RED, 1.2, "rgba(179,38,30,0.14)")
_PULL = Pen(ORANGE, 2.0, ORANGE)

Painter = Callable[[Elevation], object]


def side_by_side(
    cage: Cage, panels: Mapping[str, Painter], beam: float = 0, between: str = ""
) -> Figure:
    """The joint once for each painter, over its caption. `beam` is the length drawn."""
    size = max(cage.h_c, cage.h_b)
    beam, column = max(beam, 0.3 * size), 0.3 * size
    pitch = cage.h_c + beam + (beam if cage.interior else cage.stub) + 0.35 * size
    drawing = Drawing(0.8 * max(len(panels) * pitch, 4 * size))
    for index, (caption, paint) in enumerate(panels.items()):
        view = Elevation(cage, beam, column, Panel(drawing, index * pitch))
        paint(view)
        middle = (view.left + view.right) / 2
        view.drawing.label((middle, -view.top - 2 * view.tick), caption, "bottom center")
        if index and between:
            view.drawing.label((middle - pitch / 2, 0), between)
    drawing.label((0, -view.top - 0.3 * size), "")
    return drawing.figure(340, left=30, right=30)


def strut(view: Elevation, share: float) -> None:
    """With the compression that the beams and columns bring to its ends."""
    if share <= 0:
        view.drawing.label((0, 0), "no strut", colour=SOFT)
        return
    view.strut(share)
    x, y, reach = view.x, view.y * view.sway, 0.8 * (view.top - view.y)
    for end in 1, -1:
        tip = (0.82 * end * x, -end * y)
        view.drawing.arrow((tip[0], tip[1] - end * view.sway * reach), tip)
        if end in view.sides:
            tip = (end * x, -0.82 * end * y)
            view.drawing.arrow((tip[0] + end * reach, tip[1]), tip)


def truss(view: Elevation) -> None:
    """Bond along the four edges, diagonal compression, and the ties that hold it."""
    cage, drawing, sway = view.cage, view.drawing, view.sway
    x, y = view.x - cage.column.inset, cage.outer_distance / 2
    for offset in spread(-1.3, 1.3, 5):
        # A band between two lines that run parallel to the diagonal, cut off at the bars.
        edges = [
            ((max(-1, k - 1), min(1, k + 1)), (min(1, k + 1), max(-1, k - 1)))
            for k in (offset - 0.17, offset + 0.17)
        ]
        corners = (*edges[0], *edges[1][::-1])
        drawing.polygon(STRUT, *((a * x, b * y * sway) for a, b in corners))
    view.steel()
    for side in 1, -1:
        for at in spread(-0.6, 0.6, 3):
            start, end = at - 0.2 * side, at + 0.2 * side
            level, face = side * sway * (view.y + view.tick), -side * (view.x + view.tick)
            drawing.arrow((start * x, level), (end * x, level), BOND)
            drawing.arrow((face, -start * y * sway), (face, -end * y * sway), BOND)


def diagonal_cracks(view: Elevation, count: int, way: int = 1) -> None:
    x, y = 0.95 * view.x, 0.95 * view.y * view.sway * way
    for k in spread(-0.25 * (count - 1), 0.25 * (count - 1), count):
        near, far = max(-1, k - 1), min(1, k + 1)
        mechanism.crack(view.drawing, (near * x, far * y), (far * x, near * y))


def beam_cracks(view: Elevation, distance: float, through: bool) -> None:
    """At `distance` from the faces. Until the sway reverses, they stop short of the far side."""
    for side in view.sides:
        top = side * view.sway * view.y
        for step in 0.03, 0.15:
            at = side * (view.x + distance + step * view.cage.h_b)
            mechanism.crack(view.drawing, (at, top), (at, -top if through else -0.3 * top))


def _paths(sheet: Sheet[Any, Any], way: str) -> Figure:
    """`way` is "h" for the horizontal shear, and "v" for the vertical."""
    cage, V_j, V_c = sheet.detail.cage, sheet[f"V_j{way}"], sheet[f"V_c{way}"]
    share = V_c / V_j
    on_strut = f"Strut: {share:.0%} of the shear\nV_c{way} {V_c:.0f} kN"
    on_truss = f"Truss: {1 - share:.0%} of the shear\nV_s{way} {V_j - V_c:.0f} kN"
    return side_by_side(cage, {on_strut: lambda v: strut(v, share), on_truss: truss}, between="+")


@exhibit()
def two_paths(sheet: Sheet[Any, Any]) -> Figure:
    """Compression in the concrete (red) feeds the strut, whose width stands for its share. Bond
    along the bars (green) feeds the truss, which the hoops and the column bars tie together."""
    return _paths(sheet, "h")


@exhibit(when=has("V_jv"))
def vertical_truss(sheet: Sheet[Any, Any]) -> Figure:
    """The same two paths, with their shares of the vertical shear V_jv."""
    return _paths(sheet, "v")


def share_chart(
    sheet: Sheet[Any, Any], traces: list[dict[str, Any]], x: dict[str, Any], here: float
) -> Figure:
    """Curves of the strut's share in per cent, with this joint `here` on the axis `x`."""
    own = this_design("This joint", here, 100 * sheet["V_ch"] / sheet["V_jh"])
    y = axis("Strut’s share V_ch / V_jh", range=[-2, 102], ticksuffix="%", hoverformat=".0f")
    return chart([*traces, own], x, y, height=330)


def core_forces(
    cage: Cage,
    V_jh: float,
    V_col: float | None,
    T_top: float | None,
    T_bottom: float | None,
    symbol: str = "V_jh",
) -> Figure:
    """The joint cut free, beside the shear up the column. An unknown force has no number."""
    size = max(cage.h_c, cage.h_b)
    view = Elevation(cage, 0.12 * size, 0.3 * size, Drawing(3 * size))
    drawing, tick, x, top, sway = view.drawing, view.tick, view.x, view.top, view.sway
    view.beam_bars()

    def named(name: str, force: float | None) -> str:
        return name if force is None else f"{name} {force:.0f} kN"

    pulls = named("T_top", T_top), named("T_bottom", T_bottom)
    view.beam_forces(*pulls, (named("C", T_top), named("C", T_bottom)))
    for up in 1, -1:
        level, way = up * (top + 2 * tick), -up * sway
        drawing.arrow((-way * 6 * tick, level), (way * 6 * tick, level))
        side = "top center" if up > 0 else "bottom center"
        drawing.label((0, level + up * 2 * tick), named("V_col", V_col), side, RED)
        drawing.arrow((-way * 0.6 * x, up * 1.3 * tick), (way * 0.6 * x, up * 1.3 * tick), BOND)
    drawing.line(BEYOND._replace(colour=INK, dash="dash"), (view.left, 0), (view.right, 0))
    drawing.label((0, 3 * tick), named(symbol, V_jh), "top center", GREEN)

    scale = 0.7 * size / max(V_jh, V_col or 0)
    column, core = -scale * (V_col or 0), scale * V_jh
    chart = Panel(drawing, view.right + 0.95 * size - column)
    upper, lower = view.y - cage.top_stack.centroid, cage.bottom_stack.centroid - view.y
    steps = [(column, top), (column, upper), (core, upper), (core, lower), (column, lower)]
    chart.polygon(DIAGRAM, (0, top), *steps, (column, -top), (0, -top))
    chart.label((core / 2, 0), f"{V_jh:.0f} kN", colour=RED)
    if V_col:
        chart.label((0, (top + upper) / 2), f"  {V_col:.0f} kN", "middle right", RED)
    chart.label((core / 3, -top - 3 * tick), "Shear up the column", "bottom center")
    return drawing.figure(340, left=70, right=20)


@exhibit()
def forces(sheet: Sheet[Any, Any]) -> Figure:
    """The joint cut free of its frame. The beams' forces add up across the middle of the core."""
    V_col, T_top, T_bottom = map(sheet.results.get, ("V_col", "T_top", "T_bottom"))
    return core_forces(sheet.detail.cage, sheet["V_jh"], V_col, T_top, T_bottom)


def hoops_at_crack(cage: Cage, needed: float, provided: float, symbol: str = "V_sh") -> Figure:
    """The core, parted along its diagonal, with the hoops that hold the two halves together."""
    x, y, size = cage.h_c / 2, cage.h_b / 2, max(cage.h_c, cage.h_b)
    drawing, apart = Drawing(1.6 * size), 0.22 * size
    drawing.polygon(CONCRETE, (-x, y), (x, -y), (-x, -y))
    drawing.polygon(CONCRETE, (apart - x, y), (apart + x, -y), (apart + x, y))
    for level in hoop_levels(cage):
        at, reach = -level * x / y, x - cage.cover
        drawing.bar(HOOP, cage.d_hoop, (-reach, level), (at, level))
        drawing.bar(HOOP, cage.d_hoop, (at + apart, level), (reach + apart, level))
        drawing.arrow((at + apart, level), (at + 0.35 * apart, level), _PULL)
    for side, middle in (1, apart), (-1, 0):
        level = side * (y + 3 * drawing.tick)
        drawing.arrow((middle - side * 0.5 * x, level), (middle + side * 0.5 * x, level))
    text = f"{symbol} {needed:.0f} kN"
    drawing.label((apart, y + 5 * drawing.tick), text, "top center", RED)
    held = f"  {cage.sets} × {cage.along.counted}\n  hold {provided:.0f} kN"
    drawing.label((apart + x, 0), held, "middle right", ORANGE if provided >= needed else RED)
    return drawing.figure(300, left=20, right=110)


@exhibit()
def room(sheet: Sheet[Any, Any]) -> Figure:
    """The hoop sets between the beam bars at their full thickness, to scale, in mm."""
    cage: Cage = sheet.detail.cage
    size = max(cage.h_c, cage.h_b)
    view = Elevation(cage, 0.15 * size, 0.08 * size)
    view.column_bars()
    view.beam_bars()
    drawing, reach, half = view.drawing, view.x - cage.cover, cage.set_thickness / 2
    for level in hoop_levels(cage):
        drawing.rectangle(HOOP, -reach, level - half, reach, level + half)
    low, beside = cage.bottom_stack.reach - view.y, view.right + 4 * view.tick
    depth = f"{cage.clear_depth:.0f} between\n the beam bars"
    drawing.dimension((beside, low), (beside, low + cage.clear_depth), depth, "middle right")
    gap = cage.clear_depth / cage.sets - cage.set_thickness
    gaps = f"gaps of {gap:.0f}" if gap > 0 else "no gaps"
    text = f"sets {cage.set_thickness:.0f} thick, \n{gaps} "
    drawing.label((view.left, 0), text, "middle left", BLUE if gap >= cage.clear_gap else RED)
    return drawing.figure(320, left=110, right=110)


PATHS = (two_paths, vertical_truss)
