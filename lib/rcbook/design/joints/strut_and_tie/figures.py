"""The figures and tables of the strut-and-tie joint."""

import numpy as np

from rcbook.core.entries import Table
from rcbook.core.units import KNM
from rcbook.design.joints.strut_and_tie import equations as eq
from rcbook.design.joints.strut_and_tie.analysis import iterate
from rcbook.design.joints.strut_and_tie.calculation import StrutAndTieSheet, calculate
from rcbook.design.joints.strut_and_tie.elevation import bars, elevation
from rcbook.design.joints.strut_and_tie.inputs import ExternalJoint
from rcbook.design.joints.strut_and_tie.links import area_needed
from rcbook.design.joints.strut_and_tie.model import ASPECT_RATIOS, Model, quietly
from rcbook.figures.drawing import CONCRETE, HINGE, STRUT, Drawing
from rcbook.figures.exhibit import Exhibit, Figure, exhibit
from rcbook.figures.mechanism import moment
from rcbook.figures.style import RED, axis, chart, curve, this_design
from rcbook.members.joint.drawing import Outline

_PAPERS_REDISTRIBUTION = 20.0


@exhibit()
def direct_strut(sheet: StrutAndTieSheet) -> Figure | Table | None:
    """This joint without links, at its strength, in mm."""
    return elevation.make(calculate(sheet.inputs.replace(link_sets=0, A_sw=None)))


@exhibit()
def edge_beams(sheet: StrutAndTieSheet) -> Figure:
    """In plan. As the main beam bends, it twists the edge beams."""
    # In plan. A joint without such beams is drawn as if it had them.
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
    bars(drawing, sheet, outline, named=False)
    beside, text = right + 4 * drawing.tick, f"links count over {sheet['h_links']:.0f}"
    drawing.dimension((beside, low), (beside, high), text, "middle right")
    return drawing.figure(300, left=20, right=140)


@exhibit()
def bar_tension(sheet: StrutAndTieSheet) -> Figure | None:
    """The column bars above this joint, under other loads."""
    if "T_si" not in sheet.results:
        return None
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


@exhibit("strength")
def strength_curve(sheet: StrutAndTieSheet) -> Figure | None:
    """This joint with other areas of links. M_b makes no allowance for U-bars or transverse
    beams."""
    model, A_sw = sheet.detail.model, sheet["A_sw"]
    if not sheet.detail.strength:
        return None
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
