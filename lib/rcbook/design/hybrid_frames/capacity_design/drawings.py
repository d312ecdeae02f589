"""The intended mechanism, and the sections as built."""

from typing import cast

from rcbook.design.hybrid_frames.capacity_design.calculation import DesignSheet
from rcbook.design.hybrid_frames.capacity_design.inputs import bars_of
from rcbook.design.walls.cantilever.calculation import CantileverSheet
from rcbook.design.walls.cantilever.drawings import end_detail
from rcbook.figures.drawing import BAR, CONCRETE, HINGE, Drawing, Pen
from rcbook.figures.exhibit import Figure
from rcbook.figures.style import BLUE, ORANGE
from rcbook.members.beam.drawing import add_section
from rcbook.members.beam.span import hinge_spacing
from rcbook.members.building import drawing as elevation
from rcbook.members.building.frame import WallForm, even_wall_lines
from rcbook.members.column.hoop_drawing import add_hoops, moved
from rcbook.members.wall import drawing as draw
from rcbook.members.wall.shape import SENSES

_PLASTIC = Pen(ORANGE, 0.5, "#e07b1a")


def mechanism(sheet: DesignSheet) -> Figure:
    b, members, form = sheet.inputs, sheet.detail.members, WallForm()
    edge = elevation.right_edge(b, form)
    drawing = Drawing(max(b.height, edge))
    elevation.draw_elevation(drawing, b, form, members.sway.load.forces)
    if h_p := sheet.results.get("h_p"):
        drawing.rectangle(HINGE._replace(fill="rgba(224,123,26,0.55)"), edge - b.l_w, 0, edge, h_p)
    size = min(2 * drawing.tick, b.storey_height / 2)
    places = [(line * b.span, size / 2) for line in range(b.bays + 1)]
    for level, beam in zip(b.levels, members.beam_at_floors, strict=False):
        apart = hinge_spacing(beam.M_o.sag, beam.M_o.hog, beam.diagrams[0].w, b.clear_span)
        faces = (bay * b.span - b.h_c / 2 for bay in range(1, b.bays + 1))
        places += [(x, level) for face in faces for x in (face - size / 2, face - apart + size / 2)]
    for place in places:
        drawing.circle(_PLASTIC, place, size, sides=8)
    elevation.draw_plan(drawing, b, even_wall_lines(b), edge + 17 * drawing.tick)
    return elevation.finished(drawing)


def frame_sections(sheet: DesignSheet) -> Figure | None:
    b, members = sheet.inputs, sheet.detail.members
    if not members.columns:
        return None
    beam = max(members.beams, key=lambda each: sum(each.M_o))
    column = max(members.columns, key=lambda each: (each.cage.flexure.column.A_st, each.usage))
    hoops, wing = column.cage.column.hoops, min((b.b_f - b.b_w) / 2, b.b_w / 2)
    drawing = Drawing(2 * max(b.h_b, b.h_c))
    x, top = b.b_w / 2 + wing + 0.5 * max(b.h_b, b.h_c) + b.b_c / 2, max(b.h_b, b.h_c) / 2
    drawing.rectangle(CONCRETE, x - b.b_c / 2, -b.h_c / 2, x + b.b_c / 2, b.h_c / 2)
    add_section(drawing, beam.section, b.legs, (0, b.h_b / 2), wings=(wing, wing))
    add_hoops(drawing, hoops, (x, 0))
    for place in moved(hoops.bars, (x, 0)):
        drawing.circle(BAR, place, hoops.d_b)
    for at, name, steel in (
        (
            0,
            f"Beam, floors {beam.band.name}",
            f"{b.b_w:g} × {b.h_b:g}\n{beam.section.top} over {beam.section.bottom}",
        ),
        (
            x,
            column.name.capitalize(),
            f"{b.b_c:g} × {b.h_c:g}\n{bars_of(hoops.bar_count, hoops.d_b, b.f_yv)}",
        ),
    ):
        drawing.label((at, top + drawing.tick), name, "top center")
        drawing.label((at, -top - 2 * drawing.tick), steel, "bottom center")
    figure = drawing.figure(340, left=30, right=30)
    figure["layout"]["margin"]["b"] = 46
    return figure


def wall_section(sheet: DesignSheet) -> Figure | None:
    if (wall := sheet.detail.wall) is None:
        return None
    (end,) = sheet.detail.ends
    shape, layout = wall.shape, end.layout
    drawing = Drawing(shape.l_w)
    draw.draw_concrete(drawing, shape)
    for sense in SENSES if end.l_c else ():
        draw.draw_end_zone(drawing, draw.CONFINED, shape, sense, end.l_c)
    draw.draw_bars(drawing, wall.bars)
    draw.draw_sizes(drawing, shape)
    above = shape.b_w / 2 + drawing.tick
    drawing.label((0, above), str(layout.end_bars[0]), "top right")
    mesh = f"{layout.web_bars} at {layout.web_pitch:.0f}"
    drawing.label((shape.l_w / 2, above), mesh, "top center", BLUE)
    return drawing.figure(round(min(120 + 700 * shape.b_w / shape.l_w, 380)), left=40, right=70)


def wall_end(sheet: DesignSheet) -> Figure | None:
    # The drawing reads only `wall`, `ends` and s_v, which this sheet has too.
    return end_detail(cast(CantileverSheet, sheet)) if sheet.detail.ends else None
