"""The struts and nodes at their calculated sizes, in the joint that holds them."""

import math
from typing import NamedTuple

from rcbook.core.bars import read_bars
from rcbook.core.units import KN
from rcbook.design.joints.strut_and_tie import equations as eq
from rcbook.design.joints.strut_and_tie.analysis import Strength
from rcbook.design.joints.strut_and_tie.calculation import StrutAndTieSheet
from rcbook.design.joints.strut_and_tie.model import Model, quietly
from rcbook.figures.drawing import BAR, HOOP, OTHER_BAR, STRUT, Drawing, Pen, Point, arc
from rcbook.figures.exhibit import OVERVIEW, Figure, exhibit
from rcbook.figures.style import BLUE, GREEN, ORANGE, PURPLE, RED
from rcbook.members.joint.drawing import Outline

_NODE = Pen(GREEN, 1.0, "rgba(20,112,63,0.62)")
_INDIRECT = Pen(PURPLE, 1.0, "rgba(123,67,151,0.22)", "dot")
_TIE = Pen(ORANGE, 2.5, dash="dash")


class Field(NamedTuple):
    """The upper half of the stress field, about the model's centre. The lower is its half turn."""

    node: list[Point]
    direct_face: tuple[Point, Point]
    indirect: list[Point]
    link_node: list[Point]


def stress_field(model: Model, strength: Strength) -> Field:
    x, y, h_star, k_M = strength.nodes
    # Where the beam or the width of the nodes governs, the links are not fully used.
    w = min(
        strength.w,
        2 * quietly(eq.gain_needed, strength.M_b, k_M, model.M_col) / (model.a_c * model.q_c),
    )
    z = min((h_star - math.sqrt(max(h_star**2 - 4 * w * (model.a_c + w), 0))) / 2, x - y)
    back, high, bar = -model.h_c / 2, h_star / 2, model.a_c / 2
    low, knee, crest = (back, high - (x - y)), (-w, high - z), (0.0, high)
    foot = [(bar + w / 2, z / 2), (bar - w / 2, -z / 2)]
    return Field(
        [low, knee, crest, (0, high + y), (back, high + y)],
        (low, knee),
        [knee, crest, *foot],
        [*foot, (bar + w / 2, -z / 2)],
    )


@exhibit(OVERVIEW)
def elevation(sheet: StrutAndTieSheet) -> Figure:
    """The model at its strength M_b, in mm, with struts and nodes at their calculated sizes. The
    links that count act as one tie at mid-height; those below them are not drawn. The beam bars are
    schematic."""
    joint, strength = sheet.inputs, sheet.detail.strength
    size = max(joint.h_b, joint.h_c)
    outline = Outline.of(joint.h_c, joint.h_b, False, 0.62 * size, 0.3 * size)
    drawing = outline.draw()
    bars(drawing, sheet, outline)
    if strength:
        _struts(drawing, sheet, strength, outline)
        _forces(drawing, sheet, strength, outline)
    x, y, _, _, top = outline
    under, beside = -top - 7 * drawing.tick, -x - 5 * drawing.tick
    drawing.dimension((-x, under), (x, under), f"h_c {joint.h_c:g}", "bottom center")
    drawing.dimension((beside, -y), (beside, y), f"h_b {joint.h_b:g}", "middle left")
    return drawing.figure(450, left=64, right=70)


def bars(drawing: Drawing, sheet: StrutAndTieSheet, outline: Outline, named: bool = True) -> None:
    joint, (x, y, _, right, top) = sheet.inputs, outline
    bar, level = sheet.detail.model.a_c / 2, joint.beam_depth - y
    column, legs = read_bars(joint.face_bars), read_bars(joint.link_legs)
    for at in -bar, bar:
        drawing.bar(OTHER_BAR, column.largest, (at, -top), (at, top))
    drawing.label((x, top - 3 * drawing.tick), f"  {column}" * named, "middle right", BLUE)
    d_b = joint.h_b / 32
    back, radius = min(column.largest + d_b - bar, 0), min(0.3 * joint.h_c, 0.5 * level)
    path = [(right, level), *arc((back + radius, level - radius), radius, 90, 180)]
    if joint.anchorage == "u_bars":
        path += [(along, -up) for along, up in reversed(path)]
    else:
        path.append((back, -(y + top) / 2))
    drawing.bar(BAR, d_b, *path)
    if not sheet["A_sw"]:
        return
    reach = min(bar + column.largest / 2 + legs.largest, x)
    for index in range(joint.link_sets):
        at = level - (index + 0.5) * sheet["s"]
        drawing.bar(HOOP, legs.largest, (-reach, at), (reach, at))
    links = f"A_sw {joint.A_sw:g} mm²" if joint.A_sw else f"{joint.link_sets} sets of {legs}"
    drawing.label((x, level / 2), f"  {links} at {sheet['s']:.0f}" * named, "middle right", ORANGE)


def _struts(
    drawing: Drawing, sheet: StrutAndTieSheet, strength: Strength, outline: Outline
) -> None:
    model = sheet.detail.model
    field = stress_field(model, strength)
    # The top node is centred on the beam bars, and the bottom one rests on the soffit.
    centre = (model.joint.beam_depth + strength.nodes.x / 2) / 2 - outline.y

    def placed(points: list[Point], turn: int = 1) -> list[Point]:
        return [(turn * along, centre + turn * up) for along, up in points]

    face = list(field.direct_face)
    drawing.polygon(STRUT, *placed(face), *placed(face, -1))
    drawing.rectangle(STRUT, outline.x, -outline.y, outline.right, strength.nodes.x - outline.y)
    for turn in 1, -1:
        (back, edge), (middle, _) = placed(field.node[-1:-3:-1], turn)
        drawing.rectangle(STRUT, back, edge, middle, turn * outline.top)
    if strength.w:
        for turn in 1, -1:
            drawing.polygon(_INDIRECT, *placed(field.indirect, turn))
        drawing.line(_TIE, (-model.a_c / 2, centre), (model.a_c / 2, centre))
    for turn in 1, -1:
        drawing.polygon(_NODE, *placed(field.node, turn))
        drawing.polygon(_NODE, *placed(field.link_node, turn))


def _forces(
    drawing: Drawing, sheet: StrutAndTieSheet, strength: Strength, outline: Outline
) -> None:
    q_c, tick, (x, y, _, right, top) = sheet.detail.model.q_c, drawing.tick, outline
    depth, level = strength.nodes.x, sheet.inputs.beam_depth - y
    near, far, force = right + tick, right + 10 * tick, f"{q_c * depth / KN:.0f} kN"
    drawing.arrow((near, level), (far, level))
    drawing.arrow((far, depth / 2 - y), (near, depth / 2 - y))
    drawing.label((near + tick, level + 1.5 * tick), f"T_b {force}", "top right", RED)
    drawing.label((near + tick, depth / 2 - y + 1.5 * tick), f"C {force}", "top right", RED)
    for up in 1, -1:
        at = up * (top + 2.5 * tick)
        drawing.arrow((6 * tick * up, at), (-6 * tick * up, at))
    shear = f"  V_col {q_c * strength.nodes.y / KN:.0f} kN"
    drawing.label((6 * tick, top + 2.5 * tick), shear, "middle right", RED)
    at = right - 3 * tick
    drawing.dimension((at, -y), (at, depth - y), f"x {depth:.0f}", "middle left")
    strengths = f"M_b {sheet['M_b']:.0f} kN·m\nV_j {sheet['V_j']:.0f} kN"
    drawing.label((x + 3 * tick, -(y + top) / 2), strengths, "middle right", GREEN)
