"""The figures of the 19 steps."""

import re
from itertools import groupby

import numpy as np

from rcbook.codes.nzs3101_1982.walls.confinement import hinge_height
from rcbook.core.entries import Cell, Table
from rcbook.core.units import KN, KNM
from rcbook.design.hybrid_frames.capacity_design.beams import redistributed
from rcbook.design.hybrid_frames.capacity_design.calculation import DesignSheet
from rcbook.design.hybrid_frames.capacity_design.drafts import runs
from rcbook.figures.drawing import HINGE, Drawing, Pen
from rcbook.figures.exhibit import OVERVIEW, Figure, exhibit
from rcbook.figures.profiles import Panel, at_levels, in_storeys, profiles
from rcbook.figures.style import BLUE, GREEN, INK, ORANGE, points
from rcbook.mechanics._numbers import Array
from rcbook.members.beam.drawing import add_section
from rcbook.members.beam.span import hinge_spacing
from rcbook.members.building import drawing as elevation
from rcbook.members.building.frame import WallForm
from rcbook.members.column import drawing as column_drawing
from rcbook.members.wall import drawing as draw
from rcbook.members.wall.drawing import draw_end
from rcbook.members.wall.shape import SENSES

_PLASTIC = Pen(ORANGE, 0.5, "#e07b1a")
_SHADE = {"fillcolor": HINGE.fill, "line": {"width": 0}, "layer": "below"}


@exhibit(OVERVIEW, gives_answers=True)
def bar_elevation(sheet: DesignSheet) -> Figure:
    """The main bars, each marked where it begins and kept until the next mark above. A wall has its
    bars at each end, and its hinge region is shaded. Widths are not to scale."""
    # Drawn in pixels, so that the labels always have room.
    b, design = sheet.inputs, sheet.detail
    bars, tall = design.main_bars(b), min(max(24 * b.n_storeys, 240), 900)
    floors, axes = np.append(0, b.levels) * tall / b.height, 190 * b.column_axes / b.width
    drawing, middles = Drawing(450), (floors[1:] + floors[:-1]) / 2

    def name(mark: str, x: float, heights: Array, side: str, colour: str) -> None:
        marks = bars.get(mark, [])
        for at, text in enumerate(marks):
            if not at or text != marks[at - 1]:
                drawing.label((x, heights[at]), text, side, colour)

    for y in floors[1:]:
        drawing.rectangle(elevation.FRAME, 0, y - 2, axes[-1], y + 2)
    for x in axes:
        drawing.rectangle(Pen("#b9c2cb", 0.5, "#e3e8ec"), x - 3, 0, x + 3, tall + 2)
    name("Beams", 7, floors[1:] + 5, "top right", INK)
    marks = [mark for mark in bars if mark.startswith("C")][: 1 + (b.n_bays > 1)]
    for mark, kind, x, side in zip(
        marks, ("Outer", "Inner"), (-7, 197), ("left", "right"), strict=False
    ):
        name(mark, x, middles, f"middle {side}", GREEN)
        drawing.label((x, -8), f"{kind}, {mark}", f"bottom {side}", GREEN)
    drawing.label((95, -8), "Beams: top / bottom", "bottom center")
    edge = 285
    for wall in design.members.walls:
        mark = f"W{wall.kind.mark}"
        drawing.rectangle(elevation.WALL, edge, 0, edge + 72, tall)
        drawing.rectangle(HINGE, edge, 0, edge + 72, floors[wall.hinge_storeys])
        name(mark, edge + 36, middles, "middle center", BLUE)
        drawing.label((edge + 36, -8), f"Wall {mark}", "bottom center", BLUE)
        edge += 82
    drawing.line(elevation.GROUND, (-70, 0), (edge, 0))
    figure = drawing.figure(round(tall) + 80, left=6, right=6)
    del figure["layout"]["yaxis"]["scaleanchor"]
    figure["layout"]["font"]["size"] = 12
    return figure


@exhibit(OVERVIEW, gives_answers=True)
def main_bars(sheet: DesignSheet) -> Table:
    bars = sheet.detail.main_bars(sheet.inputs)
    # Short enough for a column each, beside the checks.
    short = ([re.sub(r"-\w+ / ", "/", each) for each in marks] for marks in bars.values())
    rows: list[list[Cell]] = [
        [re.sub("-H?D", "ø", each) for each in row] for row in zip(*short, strict=True)
    ]
    note = (
        "C1 and C2 are the outer and inner columns of an inner frame, and C3 and C4 those of an "
        "end frame. 5/4ø24 is five top and four bottom bars of 24 mm. A wall has its bars at "
        "each end. A star marks your own."
    )
    return Table("Main bars", ["Storeys", *bars], runs(rows), note)


@exhibit("step_1")
def mechanism(sheet: DesignSheet) -> Figure:
    """A frame and the walls to scale, with the hinges intended in a sway to the right, and the
    plan. At the roof the columns may hinge instead of the beams."""
    b, members = sheet.inputs, sheet.detail.members
    drawing, axes, edge = elevation.loaded(b, WallForm(), members.sway.load.forces)
    for x, wall in zip(axes, members.walls, strict=False):
        half, h_p = wall.kind.l_w / 2, float(hinge_height(wall.kind.l_w, b.height))
        drawing.rectangle(HINGE._replace(fill="rgba(224,123,26,0.55)"), x - half, 0, x + half, h_p)
    size = min(2 * drawing.tick, b.each.height.min() / 2)
    places = [(x, size / 2) for x in b.column_axes]
    for level, h_c, beam in zip(b.levels, b.each.h_c, members.beams, strict=False):
        spans = beam.elastic.spans[b.frame_kinds[0]]
        for face, (l_n, w, _) in zip(b.column_axes[1:] - h_c / 2, spans, strict=True):
            apart = hinge_spacing(beam.M_o.sag, beam.M_o.hog, w, l_n)
            places += [(face - size / 2, level), (face - apart + size / 2, level)]
    for place in places:
        drawing.circle(_PLASTIC, place, size, sides=8)
    elevation.draw_plan(drawing, b, edge + 14 * drawing.tick)
    return elevation.finished(drawing)


@exhibit("step_11")
def column_moments(sheet: DesignSheet) -> Figure | None:
    """Column moments at the beams' faces and the ideal strength, in the sway and under the axial
    load that are worst for each storey. C3 and C4 stand in the end frames."""
    members = sheet.detail.members
    code, panels = np.abs(members.sway.design.column_faces), []
    for _, group in groupby(members.columns, key=lambda column: column.mark):
        moments, strengths = [], []
        for column in group:
            M = column.needs.M_col[:, :, column.storey, column.lines].reshape(-1, 2)
            M_i = column.cage.strength(column.loads.ravel())
            worst = (M.max(axis=1) / np.maximum(M_i, 1)).argmax()
            moments.append(M[worst])
            strengths.append(M_i[worst] / KNM)
        traces = [
            points("Code moment", *_ends(code[:, column.lines].max(axis=1)), 4),
            points("Design moment, M_col", *_ends(np.array(moments)), 1),
            in_storeys("Ideal strength as built", strengths, 0),
        ]
        panels.append(Panel(f"C{column.mark}, kN·m", traces))
    return profiles(sheet.inputs.n_storeys, *panels) if panels else None


@exhibit("step_11", when=lambda sheet: sheet.detail.members.columns)
def frame_sections(sheet: DesignSheet) -> Figure:
    """The heaviest beam and the heaviest column to scale, in mm. Slab bars are not drawn."""
    b, members = sheet.inputs, sheet.detail.members
    beam = max(members.beams, key=lambda each: sum(each.M_o))
    column = max(members.columns, key=lambda each: (each.cage.column.A_st, each.usage))
    hoops, (b_w, h_b) = column.cage.column.hoops, (beam.section.b_w, beam.section.h_b)
    b_c, h_c, wing = column.cage.column.b, column.cage.column.h, min(b.b_f - b_w, b_w) / 2
    drawing, top = Drawing(2 * max(h_b, h_c)), max(h_b, h_c) / 2
    x = b_w / 2 + wing + top + b_c / 2
    add_section(drawing, beam.section, b.legs, (0, h_b / 2), wings=(wing, wing))
    column_drawing.add_section(drawing, hoops, (x, 0))
    in_beam = f"{b_w:g} × {h_b:g}\n{beam.section.top} over {beam.section.bottom}"
    in_column = f"{b_c:g} × {h_c:g}\n{column.cage.bars}"
    for at, name, steel in (
        (0, f"Beam, {beam.name}", in_beam),
        (x, f"Column C{column.mark}, storey {column.storey + 1}", in_column),
    ):
        drawing.label((at, top + drawing.tick), name, "top center")
        drawing.label((at, -top - 2 * drawing.tick), steel, "bottom center")
    return drawing.figure(340, left=30, right=30, bottom=46)


@exhibit("step_13", when=lambda sheet: sheet.detail.ends)
def wall_section(sheet: DesignSheet) -> Figure:
    """The base of wall W1 to scale, in mm, with the zones that Step 19 confines shaded."""
    wall, end = sheet.detail.members.walls[0].sections[0].wall, sheet.detail.ends[0]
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


@exhibit("step_19", when=lambda sheet: sheet.detail.ends)
def wall_end(sheet: DesignSheet) -> Figure:
    """The hoops and ties at each end of wall W1, to scale, in mm. Hooks and horizontal bars are not
    drawn."""
    wall = sheet.detail.members.walls[0].sections[0].wall
    return draw_end(wall, sheet.detail.ends[0])


@exhibit("step_3")
def redistribution(sheet: DesignSheet) -> Figure:
    """The greatest beam moments of each floor, before and after redistribution."""
    inputs, members = sheet.inputs, sheet.detail.members
    across = [redistributed(inputs, [floor])[1] for floor in members.floors]
    design = [band.moments for band in members.bands for _ in band.floors]
    floors, panels = range(1, inputs.n_storeys + 1), []
    for face, name in enumerate(("Hogging", "Sagging")):
        stepped = in_storeys("Design", [each[face] / KNM for each in design], 0)
        traces = [
            at_levels("Gravity alone", (f.gravity[face] / KNM for f in members.floors), 2, first=1),
            at_levels(
                "With the earthquake", (f.combined[face] / KNM for f in members.floors), 1, first=1
            ),
            points("Shared across a floor", (each[face] / KNM for each in across), floors, 4),
            {**stepped, "y": [y + 0.5 for y in stepped["y"]]},
        ]
        panels.append(Panel(f"{name}, kN·m", traces))
    figure = profiles(inputs.n_storeys, *panels)
    figure["layout"]["yaxis"]["range"] = [0, inputs.n_storeys + 0.6]
    return figure


@exhibit("step_5")
def beam_strengths(sheet: DesignSheet) -> Figure | None:
    """From the design moment of each floor's beams to what their hinges can deliver."""
    beams, panels = sheet.detail.members.beams, []
    for face, name in enumerate(("Hogging", "Sagging") if beams else ()):
        moments = {
            "Overstrength": [beam.M_o[face] for beam in beams],
            "Ideal strength": [beam.M_o[face] / beam.lambda_o for beam in beams],
            "Design moment": [beam.band.moments[face] for beam in beams],
        }
        traces = [
            at_levels(label, np.divide(M, KNM), series, first=1)
            for series, (label, M) in enumerate(moments.items())
        ]
        panels.append(Panel(f"{name}, kN·m", traces))
    return profiles(sheet.inputs.n_storeys, *panels) if panels else None


@exhibit("step_8", when=lambda sheet: sheet.detail.members.demands)
def column_shears(sheet: DesignSheet) -> Figure:
    """The column line with most shear: the beams' overstrength, and the shear that follows."""
    members = sheet.detail.members
    needs, code = members.demands[0], np.abs(members.sway.design.column_shears)
    line = int(needs.V_col.max(axis=0).argmax())
    factors = [at_levels("Beams' overstrength, phi_o", needs.phi_o.max(axis=0)[:, line], 1)]
    shears = [
        in_storeys("Code shear", code[:, line] / KN, 2),
        in_storeys("Design shear, Eq. 2", needs.V_col[:, line] / KN, 0),
    ]
    return profiles(sheet.inputs.n_storeys, Panel("Factor", factors), Panel("Shear, kN", shears))


@exhibit("step_10")
def column_loads(sheet: DesignSheet) -> Figure | None:
    """Axial load on the left outer column. Tension is negative."""
    panels = []
    for needs in sheet.detail.members.demands:
        traces = [
            in_storeys("Greatest", needs.P[..., 0].max(axis=(0, 1)) / KN, 0),
            in_storeys("Least", needs.P[..., 0].min(axis=(0, 1)) / KN, 1),
            in_storeys("Dead load", needs.dead.column_loads[:, 0] / KN, 2),
        ]
        panels.append(Panel(f"{'End' if needs.frame.at_end else 'Inner'} frames, kN", traces))
    return profiles(sheet.inputs.n_storeys, *panels) if panels else None


def _ends(moments: Array) -> tuple[Array, Array]:
    """Each storey's foot and head, set a little inside it."""
    heights = np.arange(len(moments))[:, None] + np.array([0.15, 0.85])
    return moments.ravel() / KNM, heights.ravel()


@exhibit("step_14", when=lambda sheet: sheet.detail.members.walls)
def wall_moments(sheet: DesignSheet) -> Figure:
    """The hinge region is meant to yield. Above it the strength must cover the envelope."""
    panels, shapes = [], []
    for index, wall in enumerate(sheet.detail.members.walls, 1):
        hinged = wall.hinge_storeys
        traces = [
            in_storeys("Code moment", wall.M_code / KNM, 2),
            at_levels("Envelope", wall.M_env[hinged:] / KNM, 1, first=hinged),
            in_storeys("Ideal strength as built", wall.M_i / KNM, 0),
        ]
        panels.append(Panel(f"Moment in wall W{wall.kind.mark}, kN·m", traces))
        across = {"xref": f"x{index if index > 1 else ''} domain", "x0": 0, "x1": 1}
        label = {"text": "Hinge region: the base's bars", "textposition": "middle left"}
        shapes.append({"type": "rect", **across, "y0": 0, "y1": hinged, "label": label, **_SHADE})
    figure = profiles(sheet.inputs.n_storeys, *panels, height=380)
    figure["layout"]["shapes"] = shapes
    return figure


@exhibit("step_18")
def wall_shears(sheet: DesignSheet) -> Figure | None:
    """Scaling up the code shear would leave some upper storeys almost bare."""
    panels = []
    for wall in sheet.detail.members.walls:
        code, factor = wall.V_code / KN, wall.omega_v_star * wall.phi_ow
        traces = [
            in_storeys("Code shear", code, 2),
            in_storeys("Code shear, scaled as at the base", factor * code, 1),
            in_storeys("Envelope", wall.V_env / KN, 0),
        ]
        panels.append(Panel(f"Shear in wall W{wall.kind.mark}, kN", traces))
    return profiles(sheet.inputs.n_storeys, *panels, height=380) if panels else None
