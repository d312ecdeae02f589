"""The joint of each frame in elevation, with the end regions of one beam and of the columns."""

import math
from typing import NamedTuple

from rcbook.core.bars import read_bars
from rcbook.design.columns.limited_ductility.calculation import FrameSheet
from rcbook.design.columns.limited_ductility.joint import clear_depth
from rcbook.design.columns.limited_ductility.member import METRE
from rcbook.figures.drawing import BAR, CONCRETE, HINGE, HOOP, OTHER_BAR, Drawing, spread
from rcbook.figures.exhibit import Figure
from rcbook.figures.style import ORANGE, RED
from rcbook.members.beam.drawing import stations
from rcbook.members.beam.section import BeamSection

_CLOSEST_DRAWN = 20.0


class _Design(NamedTuple):
    title: str
    suffix: str
    beam: BeamSection
    moment: float
    s_beam: float
    s_col: float
    joint_sets: int


def twins(sheet: FrameSheet) -> Figure:
    frame, ductile = sheet.inputs, sheet.detail.ductile_beam
    given = (sheet.detail.beam, sheet["M_u_hog"], frame.s_end, frame.s_h, frame.hoop_sets)
    designs = [_Design("Limited ductility", "", *given)]
    if ductile:
        designs.append(_ductile_design(sheet, ductile))
    reach = frame.h_c / 2 + min(1.25 * 2 * frame.h_b, sheet["l_n"] / 2)
    drawing = Drawing(2.4 * (reach + frame.h_c / 2))
    pitch = reach + frame.h_c / 2 + 12 * drawing.tick
    for number, design in enumerate(designs):
        _draw(drawing, sheet, design, number * pitch, reach)
    return drawing.figure(430, left=8, right=24)


def _ductile_design(sheet: FrameSheet, beam: BeamSection) -> _Design:
    """With the same legs as the other, as far apart as its needs allow."""
    frame, hoops = sheet.inputs, sheet.inputs.hoops()
    across = min(face.legs for face in hoops.faces.values()) * hoops.A_h
    along, joint = hoops.faces["b"].legs * hoops.A_h, read_bars(frame.hoop_legs).area

    def spacing(limit: str, *needs: tuple[float, str]) -> float:
        each = (METRE * legs / sheet[name] for legs, name in needs if sheet[name])
        return max(min([sheet[limit], *each]) // 5 * 5, 1)

    s_beam = spacing("s_max_beam_duct", (frame.legs.area, "A_v_beam_duct"))
    s_col = spacing("s_max_col_duct", (along, "A_v_col_duct"), (across, "A_sh_col_duct"))
    s_joint = spacing("s_j_max", (joint, "A_sh_joint_duct"))
    sets = math.ceil(max(sheet["A_jh_duct"] / joint, clear_depth(beam) / s_joint))
    return _Design("Ductile", "_duct", beam, sheet["M_u_hog_duct"], s_beam, s_col, sets)


def _draw(drawing: Drawing, sheet: FrameSheet, design: _Design, at: float, reach: float) -> None:
    frame, beam, tick = sheet.inputs, design.beam, drawing.tick
    x, y, right = frame.h_c / 2, frame.h_b / 2, at + reach
    top = y + min(1.9 * frame.h_c, (frame.storey_height - frame.h_b) / 2)
    upper = [(at - x, top), (at + x, top), (at + x, y), (right, y)]
    drawing.polygon(CONCRETE, *upper, *((a, -b) for a, b in reversed(upper)))
    beam_end = min(at + x + sheet[f"l_end_beam{design.suffix}"], right)
    column_end = min(y + sheet[f"l_end_col{design.suffix}"], top)
    drawing.rectangle(HINGE, at + x, -y, beam_end, y)
    for way in 1, -1:
        drawing.rectangle(HINGE, at - x, way * y, at + x, way * column_end)

    inset, edge = frame.hoops().bar_inset, y - frame.beam_cover + frame.legs.largest
    for along in spread(at - x + inset, at + x - inset, frame.bars_h):
        drawing.bar(OTHER_BAR, frame.d_b, (along, -top), (along, top))
    for way, stack in (1, beam.top_stack), (-1, beam.bottom_stack):
        for layer in stack.layers:
            level = way * (y - layer.depth)
            drawing.bar(BAR, layer.diameter, (at - x, level), (right, level))
    for along in stations(at + x, beam_end, max(design.s_beam, _CLOSEST_DRAWN)):
        drawing.bar(HOOP, frame.legs.largest, (along, -edge), (along, edge))
    ends = stations(y, column_end, max(design.s_col, _CLOSEST_DRAWN))
    core = -y + beam.bottom_stack.reach, y - beam.top_stack.reach
    inside = stations(*core, max(clear_depth(beam) / design.joint_sets, _CLOSEST_DRAWN))
    for d_h, levels in (
        (frame.d_h, [*ends, *(-level for level in ends)]),
        (read_bars(frame.hoop_legs).largest, inside),
    ):
        for level in levels:
            drawing.bar(HOOP, d_h, (at - x + frame.cover, level), (at + x - frame.cover, level))

    beside = at + x + tick
    drawing.label((at - x, top + 2 * tick), design.title, "top right")
    drawing.label((beside, y + tick), f"{beam.top}", "top right")
    drawing.label((beside, -y - tick), f"{beam.bottom}", "bottom right")
    hoops = f"hoops at {design.s_col:g}\njoint: {design.joint_sets} sets"
    drawing.label((beside, top - 5 * tick), hoops, "middle right", ORANGE)
    drawing.label((beside, -y - 8 * tick), f"stirrups at {design.s_beam:g}", "middle right", ORANGE)
    forces = f"M_u {design.moment:.0f} kN·m\nV_jh {sheet[f'V_jh{design.suffix}']:.0f} kN"
    drawing.label((at - x, -top - 2 * tick), forces, "bottom right", RED)
