"""The joint in elevation, and its core in section."""

from rcbook.core.units import KN
from rcbook.design.joints.corley_hanson.anchorage import embedment
from rcbook.design.joints.corley_hanson.calculation import CorleyHansonSheet
from rcbook.design.joints.corley_hanson.layout import Layout
from rcbook.figures.drawing import BAR, CONCRETE, HINGE, HOOP, OTHER_BAR, Drawing, arc, spread
from rcbook.figures.exhibit import Figure
from rcbook.figures.style import BLUE, GREEN, ORANGE, RED
from rcbook.members.joint.drawing import Outline


def elevation(sheet: CorleyHansonSheet) -> Figure:
    joint, layout = sheet.inputs, sheet.detail.layout
    interior = joint.kind == "interior"
    column = max(0.55 * joint.h_b, 0.4 * joint.h_c)
    if not interior:
        column = max(column, joint.tail_length - 0.5 * joint.h_b)
    outline = Outline.of(joint.h_c, joint.h_b, interior, 0.7 * joint.h_b, column)
    drawing = outline.draw()
    bars = (layout.face.each[0], *layout.side.each, layout.face.each[0])
    reach = layout.d_c - outline.x
    for at, bar in zip(spread(-reach, reach, len(bars)), bars, strict=True):
        drawing.bar(OTHER_BAR, bar.diameter, (at, -outline.top), (at, outline.top))
    _beam_bars(drawing, layout, outline)
    top, bottom = layout.stacks
    middle, count = (bottom.centroid - top.centroid) / 2, int(sheet["n_joint"])
    half, ends = (count - 1) * sheet["s_h"] / 2, layout.core_depth / 2
    for level in spread(middle - half, middle + half, count):
        if abs(level) < outline.top:
            drawing.bar(HOOP, layout.legs.largest, (-ends, level), (ends, level))
    _forces(drawing, sheet, outline)
    _notes(drawing, sheet, outline)
    return drawing.figure(450, left=30 if interior else 110, right=44)


def _beam_bars(drawing: Drawing, layout: Layout, outline: Outline) -> None:
    joint = layout.joint
    for up, bars in zip((1, -1), layout.stacks, strict=True):
        for layer in bars.layers:
            d_b, level = layer.diameter, up * (outline.y - layer.depth)
            if joint.kind == "interior":
                path = [(outline.left, level)]
            else:
                back = outline.x - embedment(layout) + layer.depth - bars.layers[0].depth + d_b / 2
                path = arc((back + 3.5 * d_b, level - up * 3.5 * d_b), 3.5 * d_b, 90 * up, 180 * up)
                path.append((back, path[-1][1] - up * joint.tail_length))
            drawing.bar(BAR, d_b, (outline.right, level), *path)


def _forces(drawing: Drawing, sheet: CorleyHansonSheet, outline: Outline) -> None:
    joint, layout, tick = sheet.inputs, sheet.detail.layout, drawing.tick
    top, bottom = layout.stacks
    levels = {1: outline.y - top.centroid, -1: bottom.centroid - outline.y}
    areas = {1: layout.top.area, -1: layout.bottom.area}
    # One beam alone is drawn in the sway that pulls on its stronger bars.
    sway = 1 if joint.kind == "interior" or areas[1] >= areas[-1] else -1
    for side in (1, -1) if joint.kind == "interior" else (1,):
        near, far = (side * (outline.right + k * tick) for k in (1, 9))
        pulled = side * sway
        drawing.arrow((near, levels[pulled]), (far, levels[pulled]))
        drawing.arrow((far, levels[-pulled]), (near, levels[-pulled]))
        for up, text in (pulled, f"T {areas[pulled] * joint.f_y / KN:.0f} kN"), (-pulled, "C"):
            at = (side * (outline.right + 7 * tick), up * (outline.y + tick))
            drawing.label(at, text, "top center" if up > 0 else "bottom center", RED)
    for up in 1, -1:
        shear, *axial = (up * (outline.top + k * tick) for k in (2.2, 12, 4))
        drawing.arrow((7 * tick * up * sway, shear), (-7 * tick * up * sway, shear))
        if joint.P_e:
            tail, head = axial if joint.P_e > 0 else axial[::-1]
            drawing.arrow((0, tail), (0, head))
    drawing.label(
        (2 * tick, outline.top + 9 * tick), f"P_e {joint.P_e:.0f} kN", "middle right", RED
    )
    at = (-8 * tick, outline.top + 3.5 * tick)
    drawing.label(at, f"V_col {joint.V_col:.0f} kN", "middle left", RED)


def _notes(drawing: Drawing, sheet: CorleyHansonSheet, outline: Outline) -> None:
    joint, layout, tick = sheet.inputs, sheet.detail.layout, drawing.tick
    x, y, _, right, top = outline
    clear, mid_column = x + 2 * tick, (y + 2 * top) / 3
    drawing.label((clear, y + tick), f"{layout.top} top", "top right")
    drawing.label((clear, -y - tick), f"{layout.bottom} bottom", "bottom right")
    drawing.label((clear, top - 2 * tick), f"{layout.face} each face", "middle right", BLUE)
    outer = int(sheet["n_joint"]) - joint.hoop_sets
    hoops = f"{joint.hoop_sets} + {outer} layers of\n{layout.legs} at {sheet['s_h']:.0f}"
    drawing.label((-clear, mid_column), hoops, "middle left", ORANGE)
    shears = f"V_j {sheet['V_j']:.0f} kN\nV_c {sheet['V_c']:.0f} kN"
    drawing.label((-clear, -mid_column), shears, "middle left", GREEN)
    under, beside = -top - 14 * tick, right + 11 * tick
    drawing.dimension((-x, under), (x, under), f"h_c {joint.h_c:.0f}", "bottom center")
    drawing.dimension((beside, -y), (beside, y), f"h_b\n {joint.h_b:.0f}", "middle right")


def _legs(reach: float, count: int, wrap: float) -> list[float]:
    """Inner legs go in pairs, one each side of a bar, as doubled hoops do. An odd set is spread."""
    if count % 2:
        return spread(-reach, reach, count)
    inner = spread(-reach, reach, count // 2 + 1)[1:-1]
    return [-reach, reach, *(at + side * wrap for at in inner for side in (-1, 1))]


def core(sheet: CorleyHansonSheet) -> Figure:
    joint, layout = sheet.inputs, sheet.detail.layout
    x, y, core_x, core_y = (
        size / 2 for size in (joint.h_c, joint.b_c, layout.core_depth, layout.core_width)
    )
    drawing = Drawing(3 * max(x, y))
    drawing.rectangle(HINGE._replace(colour=CONCRETE.colour, dash="solid"), -x, -y, x, y)
    drawing.rectangle(CONCRETE, -core_x, -core_y, core_x, core_y)
    d_hoop = layout.hoops.largest
    wrap = (layout.face.largest + d_hoop) / 2
    leg_x, leg_y = core_x - d_hoop / 2, core_y - d_hoop / 2
    for at in _legs(leg_y, layout.legs.count, wrap):
        drawing.bar(HOOP, layout.legs.largest, (-core_x, at), (core_x, at))
    for at in _legs(leg_x, layout.cross_legs.count, wrap):
        drawing.bar(HOOP, layout.cross_legs.largest, (at, -core_y), (at, core_y))
    bar_x, bar_y = layout.d_c - x, y - layout.bar_inset
    corners_first = sorted(spread(-bar_y, bar_y, layout.face.count), key=abs, reverse=True)
    between = spread(-bar_x, bar_x, layout.side.count + 2)[1:-1]
    for side in 1, -1:
        for at, bar in zip(corners_first, layout.face.each, strict=True):
            drawing.circle(OTHER_BAR, (side * bar_x, at), bar.diameter)
        for at, bar in zip(between, layout.side.each, strict=True):
            drawing.circle(OTHER_BAR, (at, side * bar_y), bar.diameter)
    gap = 4 * drawing.tick
    drawing.dimension((-x, -y - gap), (x, -y - gap), f"h_c {joint.h_c:.0f}", "bottom center")
    drawing.dimension((-x - gap, -y), (-x - gap, y), f"b_c {joint.b_c:.0f}", "middle left")
    width = f"core {layout.core_width:.0f}"
    drawing.dimension((x + gap, -core_y), (x + gap, core_y), width, "middle right")
    legs = f"{layout.legs} along, {layout.cross_legs} across, h_dprime {layout.hoop_side:.0f}"
    drawing.label((0, y + gap / 2), legs, "top center", ORANGE)
    return drawing.figure(300)
