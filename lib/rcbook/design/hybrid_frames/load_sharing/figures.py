"""The figures of load sharing."""

import numpy as np

from rcbook.codes.nzs3101_1982.hybrid.response import drifts
from rcbook.core.units import KN, MNM
from rcbook.design.hybrid_frames.load_sharing.calculation import MODES_SHOWN, SharingSheet
from rcbook.figures.drawing import Drawing, Pen
from rcbook.figures.exhibit import OVERVIEW, Exhibit, Figure
from rcbook.figures.profiles import Panel, at_levels, in_storeys, profiles
from rcbook.figures.style import INK, ORANGE, curve
from rcbook.members.building import drawing as elevation
from rcbook.members.building.frame import Array


def building(sheet: SharingSheet) -> Figure:
    b, detail = sheet.inputs, sheet.detail
    edge = elevation.right_edge(b, b.form)
    drawing = Drawing(max(b.height, edge))
    tick, middle = drawing.tick, elevation.wall_axis(b, b.form)
    elevation.draw_elevation(drawing, b, b.form, detail.sway.load.forces)
    if b.wall_base != "fixed":
        drawing.circle(Pen(INK, 1.4, "#fff"), (middle, 0), 3 * tick)
        drawing.label((middle, 2 * tick), b.wall_base, "top center")
    left = edge + 17 * tick
    scale = elevation.draw_plan(drawing, b, b.lines_of_walls, left)
    x, y = left + scale * b.width / 2, scale * b.length / 2
    for lean in -1.5 * tick, 1.5 * tick:
        drawing.line(Pen(INK, 2), (x - 1.5 * tick, y - lean), (x + 1.5 * tick, y + lean))
    # Pinned walls can put the centre of rigidity beyond the plan.
    rigidity = min(max(y + scale * detail.eccentricities[0], 0), 2.2 * y)
    drawing.circle(Pen(ORANGE, 2), (x, rigidity), 5 * tick)
    return elevation.finished(drawing)


_TOTAL, _WALLS, _FRAMES, _LIMIT = 0, 1, 2, 5


def mode_shapes(sheet: SharingSheet) -> Figure:
    modes = sheet.detail.sway.modes
    shapes = modes.shapes[:MODES_SHOWN] * np.sign(modes.shapes[:MODES_SHOWN, -1:])
    panels = [
        Panel(f"Mode {index + 1}, {modes.periods[index]:.2f} s", [at_levels("", [0, *shape], 0)])
        for index, shape in enumerate(shapes)
    ]
    figure = profiles(sheet.inputs.storeys, *panels, height=340)
    for key, layout in figure["layout"].items():
        if key.startswith("xaxis"):
            layout["range"] = [-1.1, 1.1]
    figure["layout"]["showlegend"] = False
    return figure


def deflections(sheet: SharingSheet) -> Figure:
    b, detail = sheet.inputs, sheet.detail
    systems = [
        (name, moved, series)
        for name, moved, series in (
            ("Together", detail.sway.response.floor_displacements, _TOTAL),
            ("Walls alone", detail.walls_alone, _WALLS),
            ("Frames alone", detail.frames_alone, _FRAMES),
        )
        if moved is not None
    ]
    shapes = [at_levels(name, [0, *moved], series) for name, moved, series in systems]
    slopes = [
        in_storeys(name, 100 * b.ductility * drifts(b, moved), series)
        for name, moved, series in systems
    ]
    slopes.append(curve("Limit", [b.drift_limit] * 2, [0, b.storeys], _LIMIT))
    figure = profiles(b.storeys, Panel("Deflection, mm", shapes), Panel("Storey drift, %", slopes))
    # Slender walls alone move so far that the other curves would be lost.
    for key, traces in ("xaxis", shapes), ("xaxis2", slopes):
        others = max(max(each["x"]) for each in traces if each["name"] != "Walls alone")
        reach = max(max(each["x"]) for each in traces)
        figure["layout"][key]["range"] = [0, 1.04 * min(reach, 4 * others)]
    return figure


def shares(sheet: SharingSheet) -> Figure:
    sway = sheet.detail.sway
    names = "Total", "Walls", "Frames"
    shears = sway.load.shears, sway.wall_shears, sway.frame_shears
    total = _foot_and_head(sway.load.moments, sway.load.shears, sheet)
    walls = _foot_and_head(sway.wall_moments, sway.wall_shears, sheet)
    moments = total, walls, total - walls
    return profiles(
        sheet.inputs.storeys,
        Panel("Shear, kN", [in_storeys(names[i], V / KN, i) for i, V in enumerate(shears)]),
        Panel("Moment, MN·m", [in_storeys(names[i], M / MNM, i) for i, M in enumerate(moments)]),
    )


def _foot_and_head(moments: Array, shears: Array, sheet: SharingSheet) -> Array:
    return np.column_stack([moments, moments - shears * sheet.inputs.storey_height])


def eccentricity(sheet: SharingSheet) -> Figure | None:
    b, detail = sheet.inputs, sheet.detail
    if detail.plan.is_balanced:
        return None
    untwisted = drifts(b, detail.sway.response.floor_displacements)
    slopes = [
        in_storeys("Worst end", 100 * b.ductility * detail.drifts, 1),
        in_storeys("Without twist", 100 * b.ductility * untwisted, 2),
        curve("Limit", [b.drift_limit] * 2, [0, b.storeys], _LIMIT),
    ]
    centres = [in_storeys("Centre of rigidity", detail.eccentricities / 1e3, 0)]
    return profiles(
        b.storeys, Panel("From the centre of mass, m", centres), Panel("Storey drift, %", slopes)
    )


EXHIBITS = (
    Exhibit(
        "building",
        building,
        "One frame and one wall to scale, with the code load, and the plan with grid line 1 "
        "lowest. The cross is the centre of mass, and the ring storey 1's centre of rigidity.",
        after=OVERVIEW,
    ),
    Exhibit("mode_shapes", mode_shapes, "The first modes of sway.", after="modes"),
    Exhibit(
        "deflections",
        deflections,
        "Each system under the whole code load, without twist. The drifts are times `ductility`.",
        after="shapes",
    ),
    Exhibit(
        "storey_shares",
        shares,
        "Storey shear and overturning moment. The walls and the frames add up to the total.",
        after="shares",
    ),
    Exhibit(
        "eccentricity",
        eccentricity,
        "The centre of rigidity of each storey, and the drift at the end that moves most.",
        after="torsion",
    ),
)
