"""The figures of the 19 steps."""

from typing import cast

import numpy as np

from rcbook.core.units import KN, KNM
from rcbook.design.hybrid_frames.capacity_design.beams import redistributed
from rcbook.design.hybrid_frames.capacity_design.calculation import DesignSheet
from rcbook.design.hybrid_frames.capacity_design.columns import kinds
from rcbook.design.hybrid_frames.capacity_design.inputs import bars_of
from rcbook.design.walls.cantilever.calculation import CantileverSheet
from rcbook.design.walls.cantilever.drawings import end_detail
from rcbook.figures.drawing import BAR, CONCRETE, HINGE, Drawing, Pen
from rcbook.figures.exhibit import OVERVIEW, Exhibit, Figure
from rcbook.figures.profiles import Panel, at_levels, in_storeys, profiles
from rcbook.figures.style import BLUE, ORANGE, points
from rcbook.mechanics import NotFound
from rcbook.members.beam.drawing import add_section
from rcbook.members.beam.span import hinge_spacing
from rcbook.members.building import drawing as elevation
from rcbook.members.building.frame import Array, WallForm, even_wall_lines
from rcbook.members.column.drawing import add_hoops, moved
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


def redistribution(sheet: DesignSheet) -> Figure:
    inputs, members = sheet.inputs, sheet.detail.members
    across = [redistributed(inputs, [floor])[1] for floor in members.floors]
    design = [band.moments for band in members.bands for _ in band.floors]
    floors, panels = range(1, inputs.storeys + 1), []
    for face, name in enumerate(("Hogging", "Sagging")):
        stepped = in_storeys("Design", [each[face] / KNM for each in design], 0)
        traces = [
            at_levels("Gravity", (f.gravity[face] / KNM for f in members.floors), 2, first=1),
            at_levels("With E", (f.combined[face] / KNM for f in members.floors), 1, first=1),
            points("Shared across a floor", (each[face] / KNM for each in across), floors, 4),
            {**stepped, "y": [y + 0.5 for y in stepped["y"]]},
        ]
        panels.append(Panel(f"{name}, kN·m", traces))
    figure = profiles(inputs.storeys, *panels)
    figure["layout"]["yaxis"]["range"] = [0, inputs.storeys + 0.6]
    return figure


def column_moments(sheet: DesignSheet) -> Figure | None:
    members = sheet.detail.members
    if (needs := members.demands) is None or not members.columns:
        return None
    code, M_col, panels = np.abs(members.sway.code.column_faces), needs.M_col, []
    for kind, lines in kinds(sheet.inputs.bays).items():
        moments, strengths = [], []
        for column in (each for each in members.columns if each.kind == kind):
            M = M_col[:, :, column.storey, lines].reshape(-1, 2)
            M_i = column.cage.strength(needs.P[:, :, column.storey, lines].ravel())
            worst = (M.max(axis=1) / np.maximum(M_i, 1)).argmax()
            moments.append(M[worst])
            strengths.append(M_i[worst] / KNM)
        traces = [
            points("Code", *_ends(code[:, lines].max(axis=1)), 4),
            points("M_col", *_ends(np.array(moments)), 1),
            in_storeys("M_i as built", strengths, 0),
        ]
        panels.append(Panel(f"{kind.title()} columns, kN·m", traces))
    return profiles(sheet.inputs.storeys, *panels)


def _ends(moments: Array) -> tuple[Array, Array]:
    """Each storey's foot and head, set a little inside it."""
    heights = np.arange(len(moments))[:, None] + np.array([0.15, 0.85])
    return moments.ravel() / KNM, heights.ravel()


def wall_moments(sheet: DesignSheet) -> Figure | None:
    members = sheet.detail.members
    if isinstance(wall := members.wall, NotFound):
        return None
    traces = [
        in_storeys("Code", members.sway.code.wall_moments / KNM, 2),
        at_levels("Envelope", wall.M_env / KNM, 1),
        in_storeys("M_i as built", wall.M_i / KNM, 0),
    ]
    return profiles(sheet.inputs.storeys, Panel("Moment, kN·m", traces), height=380)


def wall_shears(sheet: DesignSheet) -> Figure | None:
    members = sheet.detail.members
    if isinstance(wall := members.wall, NotFound):
        return None
    code = members.sway.code.wall_shears / KN
    traces = [
        in_storeys("Code", code, 2),
        in_storeys("Code, scaled as the base is", wall.omega_v_star * wall.phi_ow * code, 1),
        in_storeys("Envelope", wall.V_env / KN, 0),
    ]
    return profiles(sheet.inputs.storeys, Panel("Shear, kN", traces), height=380)


EXHIBITS = (
    Exhibit(
        "mechanism",
        mechanism,
        "One frame and one wall to scale, with the hinges intended in a sway to the right, and "
        "the plan. At the roof the columns may hinge instead of the beams.",
        after=OVERVIEW,
    ),
    Exhibit(
        "redistribution",
        redistribution,
        "The greatest beam moments of each floor, before and after redistribution.",
        after="step_3",
    ),
    Exhibit(
        "column_moments",
        column_moments,
        "Column moments at the beams' faces and the ideal strength, in the sway and under the "
        "axial load that are worst for each storey.",
        after="step_11",
    ),
    Exhibit(
        "frame_sections",
        frame_sections,
        "The heaviest beam and the heaviest column to scale, in mm. Slab bars are not drawn.",
        after="step_11",
    ),
    Exhibit(
        "wall_section",
        wall_section,
        "A wall's base to scale, in mm, with the zones that Step 19 confines shaded.",
        after="step_13",
    ),
    Exhibit(
        "wall_moments",
        wall_moments,
        "One wall: the code moment, the envelope, and the ideal strength as built.",
        after="step_14",
    ),
    Exhibit(
        "wall_shears",
        wall_shears,
        "One wall. Scaling up the code shear would leave some upper storeys almost bare.",
        after="step_18",
    ),
    Exhibit(
        "wall_end",
        wall_end,
        "The hoops and ties at each end, to scale, in mm. Hooks and horizontal bars are not drawn.",
        after="step_19",
    ),
)
