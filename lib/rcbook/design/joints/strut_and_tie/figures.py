"""The figures and tables of the strut-and-tie joint."""

import math
from typing import NamedTuple

import numpy as np

from rcbook.core.bars import read_bars
from rcbook.core.entries import Table
from rcbook.core.units import KN, KNM
from rcbook.design.joints.strut_and_tie import equations as eq
from rcbook.design.joints.strut_and_tie.calculation import StrutAndTieSheet, calculate
from rcbook.design.joints.strut_and_tie.inputs import ExternalJoint
from rcbook.design.joints.strut_and_tie.links import area_needed
from rcbook.design.joints.strut_and_tie.model import (
    ASPECT_RATIOS,
    Model,
    Strength,
    iterate,
    quietly,
)
from rcbook.figures.drawing import (
    BAR,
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
from rcbook.figures.exhibit import OVERVIEW, Exhibit, Figure, exhibit, has
from rcbook.figures.mechanism import moment
from rcbook.figures.style import BLUE, GREEN, ORANGE, PURPLE, RED, axis, chart, curve, this_design
from rcbook.members.joint.drawing import Outline

_PAPERS_REDISTRIBUTION = 20.0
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
    _bars(drawing, sheet, outline)
    if strength:
        _struts(drawing, sheet, strength, outline)
        _forces(drawing, sheet, strength, outline)
    x, y, _, _, top = outline
    under, beside = -top - 7 * drawing.tick, -x - 5 * drawing.tick
    drawing.dimension((-x, under), (x, under), f"h_c {joint.h_c:g}", "bottom center")
    drawing.dimension((beside, -y), (beside, y), f"h_b {joint.h_b:g}", "middle left")
    return drawing.figure(450, left=64, right=70)


def _bars(drawing: Drawing, sheet: StrutAndTieSheet, outline: Outline, named: bool = True) -> None:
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


@exhibit()
def direct_strut(sheet: StrutAndTieSheet) -> Figure | Table | None:
    """This joint without links, at its strength, in mm."""
    return elevation.make(calculate(sheet.inputs.replace(link_sets=0, A_sw=None)))


@exhibit()
def edge_beams(sheet: StrutAndTieSheet) -> Figure:
    """In plan. As the main beam bends, it twists the edge beams."""
    # A joint without such beams is drawn as if it had them.
    joint, given = sheet.inputs, sheet.inputs.transverse_beams
    x, y, web, edge = joint.h_c / 2, joint.b_c / 2, joint.b_w / 2, (joint.b_t or joint.h_c) / 2
    reach = max(y, web) + 1.5 * x
    drawing = Drawing(3 * reach)
    drawing.rectangle(CONCRETE, x, -web, x + 1.5 * reach, web)
    for side in 1, -1:
        drawing.rectangle(CONCRETE, -edge, side * y, edge, side * reach)
        middle = side * (y + reach) / 2
        moment(drawing, (0, middle), 0.4 * x, 160, 20)
        drawing.label((-edge, middle), "torsion  ", "middle left", RED)
    drawing.rectangle(STRUT, -x, -y, x, y)
    drawing.label((0, 0), "joint")
    drawing.label((x + 0.75 * reach, 0), f"M_d {sheet['M_d']:.0f} kN·m", colour=RED)
    gain = f"they add {sheet.results.get('C', 1) - 1:.0%}" if given else "not counted here"
    drawing.label((edge, (y + reach) / 2), f"  Edge beams: {gain}", "middle right")
    return drawing.figure(320, left=70, right=40)


@exhibit()
def links_that_count(sheet: StrutAndTieSheet) -> Figure:
    """The shaded depth holds the links that count."""
    joint = sheet.inputs
    outline = Outline.of(joint.h_c, joint.h_b, False, 0.5 * joint.h_b, 0.2 * joint.h_b)
    drawing, (x, y, _, right, _) = outline.draw(), outline
    high, low = joint.beam_depth - y, joint.beam_depth - y - sheet["h_links"]
    drawing.rectangle(HINGE, -x, low, x, high)
    drawing.rectangle(STRUT, x, -y, right, low)
    drawing.label(((x + right) / 2, (low - y) / 2), "compression")
    _bars(drawing, sheet, outline, named=False)
    beside, text = right + 4 * drawing.tick, f"links count over {sheet['h_links']:.0f}"
    drawing.dimension((beside, low), (beside, high), text, "middle right")
    return drawing.figure(300, left=20, right=140)


@exhibit(when=has("T_si"))
def bar_tension(sheet: StrutAndTieSheet) -> Figure:
    """The column bars above this joint, under other loads."""
    P_e, pull = sheet.inputs.P_e, -sheet["T_si"]
    # By Eq. 22 the inner bars take half of any change in the axial load.
    slack = P_e + 2 * pull
    loads = np.array([min(0, P_e, slack), slack, 1.1 * max(slack, P_e, 100)])
    return chart(
        [
            curve("Tension, by Eq. 22", loads, np.maximum(slack - loads, 0) / 2),
            curve("Yield force T_Rd", loads, [sheet["T_Rd"]] * 3, 1),
            this_design("This joint", P_e, max(pull, 0)),
        ],
        axis("Compression in the upper column P_e, kN", hoverformat=".0f"),
        axis("Force in the inner bars, kN", rangemode="tozero", hoverformat=".0f"),
        height=300,
    )


@exhibit("strength", when=has("M_b"))
def strength_curve(sheet: StrutAndTieSheet) -> Figure:
    """This joint with other areas of links. M_b makes no allowance for U-bars or transverse
    beams."""
    model, A_sw = sheet.detail.model, sheet["A_sw"]
    most = max(1.15 * A_sw, 0.45 * model.q_c * model.h_c / model.f_ywd)
    solved = {float(a): iterate(model, a * model.f_ywd) for a in np.linspace(0, most, 21)}
    moments = {area: rounds[-1].M_b / KNM for area, rounds in solved.items() if rounds}
    return chart(
        [
            curve("Struts and links, M_b", moments, moments.values()),
            curve("Cap, M_cap", (0, most), [sheet["M_cap"]] * 2, 1),
            curve("Design moment, M_d", (0, most), [sheet["M_d"]] * 2, 2),
            this_design("This joint", A_sw, sheet["M_b"]),
        ],
        axis("Links A_sw, mm²", range=[0, most], hoverformat=".0f"),
        axis("Beam moment, kN·m", rangemode="tozero", hoverformat=".0f"),
        height=330,
    )


def links_by_depth(joint: ExternalJoint, redistribution: float) -> dict[float, float]:
    """A_sw needed at each column depth within the model's range at which links can suffice."""
    M_d = quietly(eq.redistributed, joint.M_Ed * KNM, redistribution / 100)
    inset = joint.h_c - joint.column_depth
    low, high = (joint.h_b / ratio for ratio in ASPECT_RATIOS[::-1])
    areas = {
        h_c: area_needed(Model.of(joint, h_c), M_d)
        for h_c in np.linspace(low, max(high, joint.h_c), 51).tolist()
        if inset <= 0.4 * h_c and joint.shortest_column(h_c) <= joint.L_c
    }
    return {h_c: area for h_c, area in areas.items() if area is not None}


@exhibit()
def depth_study(sheet: StrutAndTieSheet) -> Figure:
    """The links that M_Ed needs in other columns, without help from transverse beams. A curve
    starts at the shallowest column in which links can suffice and h_b/h_c is at most 2."""
    joint = sheet.inputs
    moved = joint.redistribution or _PAPERS_REDISTRIBUTION
    studies = {"No redistribution": 0.0, f"{moved:g}% redistribution": moved}
    traces = []
    for series, (name, share) in enumerate(studies.items()):
        areas = links_by_depth(joint, share)
        name += "" if areas else ": no links suffice"
        line = curve(name, areas, areas.values(), series)
        # An empty trace would drop out of the legend.
        traces.append(line if areas else {**line, "x": [None], "y": [None]})
    ends = [min(joint.h_b / 2, joint.h_c), max(joint.h_b, joint.h_c)]
    return chart(
        [
            *traces,
            curve("Minimum links", ends, [sheet["A_sw_min"]] * 2, 2),
            this_design("Links provided", joint.h_c, sheet["A_sw"]),
        ],
        axis("Column depth h_c, mm", range=ends, hoverformat=".0f"),
        axis("Links needed A_sw, mm²", rangemode="tozero", hoverformat=".0f"),
        height=340,
    )


_NOTE = "Mean of predicted over measured strength, with its coefficient of variation. "


@exhibit()
def table_1(_: StrutAndTieSheet) -> Table:
    return Table(
        "Vollum and Parker’s Table 1: partial factors of 1",
        ["Method", "All joints", "With links", "Without links"],
        [
            ["Strut and tie", "0.95 (0.14)", "0.94 (0.08)", "0.83 (0.11)"],
            ["Vollum and Newman", "0.98 (0.26)", "0.90 (0.19)", "0.89 (0.08)"],
            ["Parker and Bullman", "0.83 (0.20)", "0.80 (0.15)", "0.75 (0.14)"],
            ["ACI-ASCE 352", "1.17 (0.36)", "0.99 (0.20)", "1.13 (0.10)"],
            ["Eurocode 2 beam shear", "0.52 (0.40)", "0.53 (0.46)", "0.45 (0.27)"],
        ],
        _NOTE + "The last column leaves out Parker and Bullman’s specimens, which failed early.",
    )


@exhibit()
def table_2(_: StrutAndTieSheet) -> Table:
    return Table(
        "Their Table 2: partial factors of 1.5 and 1.15",
        ["Method", "All joints", "With links"],
        [
            ["Strut and tie", "0.71 (0.17)", "0.71 (0.13)"],
            ["Parker and Bullman", "0.60 (0.20)", "0.58 (0.16)"],
            ["Eurocode 2 beam shear", "0.43 (0.37)", "0.43 (0.39)"],
        ],
        _NOTE + "Both tables are the authors’ own, and do not validate this program.",
    )


EXHIBITS = (
    Exhibit("all_struts", elevation.make, "The links add two struts (purple), and tie their feet."),
)
