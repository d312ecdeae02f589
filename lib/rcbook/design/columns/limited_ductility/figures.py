"""The figures and tables of the frame of limited ductility."""

import math
from typing import NamedTuple

import numpy as np

from rcbook.codes.nzs3101_1982 import limited_ductility as nzs
from rcbook.codes.nzs3101_1982.columns.diagram import end_chart
from rcbook.codes.nzs3101_1982.columns.flexure import Flexure
from rcbook.codes.nzs3101_1982.limited_ductility import METRE
from rcbook.core.bars import read_bars
from rcbook.core.entries import Cell, Table
from rcbook.core.notation import prose_html
from rcbook.design.columns.limited_ductility.calculation import FrameSheet
from rcbook.figures.drawing import BAR, CONCRETE, HINGE, HOOP, OTHER_BAR, STRUT, Drawing, spread
from rcbook.figures.exhibit import OVERVIEW, Figure, exhibit
from rcbook.figures.style import (
    BLUE,
    GREEN,
    INK,
    ORANGE,
    RED,
    axis,
    chart,
    curve,
    rounded,
    this_design,
)
from rcbook.members.beam.drawing import stations
from rcbook.members.beam.section import BeamSection
from rcbook.members.column import drawing as section
from rcbook.members.column import mechanisms

_CLOSEST_DRAWN = 20.0


class _Design(NamedTuple):
    title: str
    suffix: str
    beam: BeamSection
    moment: float
    s_beam: float
    s_col: float
    joint_sets: int


@exhibit(OVERVIEW, gives_answers=True)
def twins(sheet: FrameSheet) -> Figure:
    """To scale, in mm, with one of the two beams. End regions are shaded, and only their ties are
    drawn. The ductile frame has the fewest beam bars, and the same legs at the widest spacing that
    it needs; it is not checked here."""
    frame, ductile = sheet.inputs, sheet.detail
    given = (sheet.inputs.beam(), sheet["M_u_hog"], frame.s_end, frame.s_h, frame.hoop_sets)
    designs = [_Design("Limited ductility", "", *given)]
    if ductile:
        designs.append(_ductile_design(sheet, ductile))
    reach = frame.h_c / 2 + min(1.25 * 2 * frame.h_b, sheet["l_n"] / 2)
    drawing = Drawing(2.4 * (reach + frame.h_c / 2))
    pitch = reach + frame.h_c / 2 + 12 * drawing.tick
    for number, design in enumerate(designs):
        _draw(drawing, sheet, design, number * pitch, reach)
    return drawing.figure(440, left=8, right=24, bottom=46)


def _ductile_design(sheet: FrameSheet, beam: BeamSection) -> _Design:
    """With the same legs as the other, as far apart as its needs allow."""
    frame, hoops = sheet.inputs, sheet.inputs.hoops
    along, across = hoops.A_legs(), min(map(hoops.A_legs, hoops.faces))
    joint = read_bars(frame.hoop_legs).area

    def spacing(limit: str, *needs: tuple[float, str]) -> float:
        each = (METRE * legs / sheet[name] for legs, name in needs if sheet[name])
        return max(min([sheet[limit], *each]) // 5 * 5, 1)

    s_beam = spacing("s_max_beam_duct", (frame.legs.area, "A_v_beam_duct"))
    s_col = spacing("s_max_col_duct", (along, "A_v_col_duct"), (across, "A_sh_col_duct"))
    s_joint = spacing("s_j_max", (joint, "A_sh_joint_duct"))
    sets = math.ceil(max(sheet["A_jh_duct"] / joint, frame.joint(beam).hooped_depth / s_joint))
    return _Design("Ductile", "_duct", beam, sheet["M_u_hog_duct"], s_beam, s_col, sets)


def _draw(drawing: Drawing, sheet: FrameSheet, design: _Design, at: float, reach: float) -> None:
    frame, beam, tick = sheet.inputs, design.beam, drawing.tick
    x, y, right = frame.h_c / 2, frame.h_b / 2, at + reach
    top = y + min(1.9 * frame.h_c, (frame.storey_height - frame.h_b) / 2)
    ways, head = ((-1,), y) if frame.at_roof else ((1, -1), top)
    upper = [(at - x, head), (at + x, head), (at + x, y), (right, y)]
    drawing.polygon(CONCRETE, *upper, (right, -y), (at + x, -y), (at + x, -top), (at - x, -top))
    beam_end = min(at + x + sheet[f"l_end_beam{design.suffix}"], right)
    column_end = min(y + sheet[f"l_end_col{design.suffix}"], top)
    drawing.rectangle(HINGE, at + x, -y, beam_end, y)
    for way in ways:
        drawing.rectangle(HINGE, at - x, way * y, at + x, way * column_end)

    inset, edge = frame.hoops.bar_inset, y - frame.beam_cover + frame.legs.largest
    for along in spread(at - x + inset, at + x - inset, frame.bars_h):
        drawing.bar(OTHER_BAR, frame.d_b, (along, -top), (along, head))
    for way, stack in (1, beam.top_stack), (-1, beam.bottom_stack):
        for layer in stack.layers:
            level = way * (y - layer.depth)
            drawing.bar(BAR, layer.diameter, (at - x, level), (right, level))
    for along in stations(at + x, beam_end, max(design.s_beam, _CLOSEST_DRAWN)):
        drawing.bar(HOOP, frame.legs.largest, (along, -edge), (along, edge))
    ends = stations(y, column_end, max(design.s_col, _CLOSEST_DRAWN))
    core = -y + beam.bottom_stack.reach, y - beam.top_stack.reach
    inside = stations(*core, max((core[1] - core[0]) / design.joint_sets, _CLOSEST_DRAWN))
    for d_h, levels in (
        (frame.d_h, [way * level for way in ways for level in ends]),
        (read_bars(frame.hoop_legs).largest, inside),
    ):
        for level in levels:
            drawing.bar(HOOP, d_h, (at - x + frame.cover, level), (at + x - frame.cover, level))

    beside = at + x + tick
    drawing.label((at - x, max(head, y + 6 * tick) + 2 * tick), design.title, "top right")
    drawing.label((beside, y + tick), f"{beam.top}", "top right")
    drawing.label((beside, -y - tick), f"{beam.bottom}", "bottom right")
    hoops = f"hoops at {design.s_col:g}\njoint: {design.joint_sets} sets"
    drawing.label(
        (beside, head - 5 * tick if head > y else 3 * tick - top), hoops, "middle right", ORANGE
    )
    drawing.label((beside, -y - 8 * tick), f"stirrups at {design.s_beam:g}", "middle right", ORANGE)
    forces = f"M_u {design.moment:.0f} kN·m\nV_jh {sheet[f'V_jh{design.suffix}']:.0f} kN"
    drawing.label((at - x, -top - 2 * tick), forces, "bottom right", RED)


@exhibit("column_hoops")
def edge_zone(sheet: FrameSheet) -> Figure:
    """The column to scale, in mm. γ says how hard the green concrete is worked, and the bars within
    it share that load."""
    frame, column = sheet.inputs, sheet.inputs.column
    drawing, x, y = section.concrete(column), frame.b_c / 2, frame.h_c / 2
    depth = nzs.EDGE_ZONE * frame.h_c
    drawing.rectangle(STRUT, -x, y - depth, x, y)
    section.add_hoops(drawing, frame.hoops)
    section.add_bars(drawing, column)
    text = f"  Compressed edge, {depth:.0f} deep:\n  γ = {sheet['gamma_col']:.2f}"
    drawing.label((x, y - depth / 2), text, "middle right", GREEN)
    return drawing.figure(270, left=60, right=190)


@exhibit("column_flexure")
def column_diagram(sheet: FrameSheet) -> Figure:
    """The column’s design moment must lie in the shaded region under both axial loads."""
    flexure = Flexure(sheet.inputs.column.without_hoops())
    return end_chart(sheet, flexure, "M_u_col", sheet.inputs.phi_col)


@exhibit("height")
def heights(sheet: FrameSheet) -> Figure:
    """The frame must lie within its limit."""
    storeys, H = sheet.inputs.storeys, sheet["H"]
    limits = {"Limit": nzs.HEAVY, "Light roof and walls": nzs.LIGHT}
    boxes = [
        curve(name, (0, each.storeys, each.storeys), (each.height / 1e3, each.height / 1e3, 0), n)
        for n, (name, each) in enumerate(limits.items())
    ]
    return chart(
        [*boxes, this_design("This frame", storeys, H)],
        axis("Storeys", range=[0, max(7, storeys + 1)], dtick=1),
        axis("Height H, m", range=[0, max(27, 1.1 * H)]),
        height=280,
    )


@exhibit("column_hoops")
def confinement(sheet: FrameSheet) -> Figure:
    """Compression bars put off the need for confinement. The curves end at the greatest γ."""
    frame, gamma = sheet.inputs, sheet["gamma_col"]
    end = max(nzs.GREATEST_GAMMA + 0.3, 1.05 * gamma)
    gammas = np.linspace(0, nzs.GREATEST_GAMMA, 91)
    ratios = {"This column’s bars": sheet["rho_star_col"] / 100, "No compression bars": 0.0}
    curves = [
        curve(
            name, gammas, np.asarray(nzs.confinement_factor(gammas, rho, frame.f_yv, frame.f_c)), n
        )
        for n, (name, rho) in enumerate(ratios.items())
    ]
    return chart(
        [*curves, this_design("This column", gamma, sheet["R_c_col"])],
        axis("Strength parameter γ", range=[0, end], hoverformat=".2f"),
        axis("Share of full confinement R_c", range=[-0.04, 1.06], hoverformat=".2f"),
        height=290,
    )


class Need(NamedTuple):
    name: str
    unit: str
    limited: float
    ductile: float
    charted: bool = False


def needs(sheet: FrameSheet) -> list[Need]:
    def both(name: str, unit: str, result: str, *, charted: bool = False) -> Need:
        return Need(name, unit, sheet[result], sheet[f"{result}_duct"], charted)

    beam, ideal = sheet.inputs.beam(), sheet["M_u_col"] / sheet.inputs.phi_col
    bars, ductile_bars = beam.top + beam.bottom, sheet["A_top_duct"] + sheet["A_bottom_duct"]
    hoops = (max(sheet[f"A_v_col{end}"], sheet[f"A_sh_col{end}"]) for end in ("", "_duct"))
    return [
        both("Beam: hogging design moment", "kN·m", "M_u_hog", charted=True),
        Need("Beam: bars (the fewest, if ductile)", "mm²", bars.area, ductile_bars),
        both("Beam: ideal shear strength", "kN", "V_i_beam", charted=True),
        both("Beam: stirrups in a metre", "mm²", "A_v_beam", charted=True),
        both("Beam: greatest spacing", "mm", "s_max_beam"),
        both("Beam: end region", "mm", "l_end_beam"),
        Need("Column: ideal flexural strength", "kN·m", ideal, sheet["M_col_duct"], True),
        both("Column: ideal shear strength", "kN", "V_i_col", charted=True),
        both("Column: hoops in a metre, for shear", "mm²", "A_v_col"),
        both("Column: hoops in a metre, for confinement", "mm²", "A_sh_col"),
        Need("Column: hoops, the greater need", "mm²", next(hoops), next(hoops), True),
        both("Column: greatest spacing", "mm", "s_max_col"),
        both("Column: end region", "mm", "l_end_col"),
        both("Joint: ideal shear strength", "kN", "V_jh", charted=True),
        both("Joint: shear on the strut", "kN", "V_ch"),
        both("Joint: hoops", "mm²", "A_jh", charted=True),
        both("Joint: vertical bars", "mm²", "A_jv"),
    ]


@exhibit(OVERVIEW, when=lambda sheet: sheet.detail)
def side_by_side(sheet: FrameSheet) -> Table:
    limit = nzs.LIGHT if sheet.inputs.lightweight else nzs.HEAVY
    rows: list[list[Cell]] = [
        ["Structural type factor S", "", nzs.S_LIMITED, nzs.S_DUCTILE],
        ["Most storeys", "", limit.storeys, None],
        ["Greatest height", "m", limit.height / 1e3, None],
    ]
    for need in needs(sheet):
        rows.append([need.name, need.unit, round(need.limited), round(need.ductile)])
    largest = round(sheet["d_b_max_duct"], 1)
    rows.append(["Joint: largest beam bar", "mm", None, largest])
    return Table(
        "What each frame needs",
        ["", "Unit", "Limited", "Ductile"],
        rows,
        "A dash is no limit. Steel and spacings are for the end regions. "
        "The verdict is on the frame of limited "
        f"ductility alone. Park’s suggestion for its column would be {sheet['A_sh_proposed']:.0f} "
        f"mm² in a metre, at no more than {sheet['s_proposed']:.0f} mm.",
    )


@exhibit("ductile", when=lambda sheet: sheet.detail)
def ratios(sheet: FrameSheet) -> Figure:
    """Right of the dashed line, limited ductility needs more."""
    shown = [need for need in needs(sheet) if need.charted and need.ductile > 0]
    values = [need.limited / need.ductile for need in shown]
    bars = {
        "type": "bar",
        "orientation": "h",
        "y": [prose_html(need.name) for need in shown],
        "x": rounded(values),
        "text": [f"{value:.2f}" for value in values],
        "textposition": "outside",
        "marker": {"color": BLUE},
        "hoverinfo": "skip",
    }
    equal = {"type": "line", "x0": 1, "x1": 1, "yref": "paper", "y0": 0, "y1": 1, "layer": "below"}
    return chart(
        [bars],
        axis("Need of limited ductility over that if ductile", range=[0, 1.15 * max(1, *values)]),
        axis("", autorange="reversed", ticks="", showgrid=False),
        height=320,
        margin={"l": 210, "r": 24, "t": 12, "b": 52, "autoexpand": False},
        shapes=[{**equal, "line": {"color": INK, "width": 1.5, "dash": "dash"}}],
    )


@exhibit("height")
def sway_mechanisms(sheet: FrameSheet) -> Figure:
    """Without capacity design, either of these may form. The dots are plastic hinges."""
    return mechanisms.sway_mechanisms(sheet.inputs.storeys, 1)
