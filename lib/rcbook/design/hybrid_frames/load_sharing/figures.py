"""The figures of load sharing."""

from collections.abc import Iterable

import numpy as np

from rcbook.codes.nzs3101_1982.hybrid.analysis import drifts
from rcbook.core.units import KN, MNM
from rcbook.design.hybrid_frames.load_sharing.calculation import MODES_SHOWN, SharingSheet
from rcbook.figures.drawing import BEYOND, FORCE, Drawing, Pen
from rcbook.figures.exhibit import OVERVIEW, Figure, exhibit
from rcbook.figures.profiles import Panel, at_levels, in_storeys, profiles
from rcbook.figures.style import GREEN, INK, ORANGE, curve
from rcbook.mechanics._numbers import Array
from rcbook.members.building import drawing as elevation


@exhibit("load")
def building(sheet: SharingSheet) -> Figure:
    """A frame and the walls to scale, with the code load, and the plan with grid line 1 lowest. The
    cross is the centre of mass, and the ring storey 1's centre of rigidity."""
    b, detail = sheet.inputs, sheet.detail
    drawing, axes, edge = elevation.loaded(b, b.form, detail.sway.load.forces)
    tick = drawing.tick
    for middle in axes if b.wall_base != "fixed" else ():
        drawing.circle(Pen(INK, 1.4, "#fff"), (middle, 0), 3 * tick)
        drawing.label((middle, 2 * tick), b.wall_base, "top center")
    left = edge + 17 * tick
    scale = elevation.draw_plan(drawing, b, left)
    x, y = left + scale * b.width / 2, scale * b.length / 2
    for lean in -1.5 * tick, 1.5 * tick:
        drawing.line(Pen(INK, 2), (x - 1.5 * tick, y - lean), (x + 1.5 * tick, y + lean))
    # Pinned walls can put the centre of rigidity beyond the plan.
    rigidity = min(max(y + scale * detail.eccentricities[0], 0), 2.2 * y)
    drawing.circle(Pen(ORANGE, 2), (x, rigidity), 5 * tick)
    return elevation.finished(drawing)


@exhibit("modes")
def mode_shapes(sheet: SharingSheet) -> Figure:
    """The first modes of sway."""
    modes = sheet.detail.sway.modes
    shapes = modes.shapes[:MODES_SHOWN] * np.sign(modes.shapes[:MODES_SHOWN, -1:])
    panels = [
        Panel(f"Mode {index + 1}, {modes.periods[index]:.2f} s", [at_levels("", [0, *shape], 0)])
        for index, shape in enumerate(shapes)
    ]
    figure = profiles(sheet.inputs.n_storeys, *panels, height=340)
    for key, layout in figure["layout"].items():
        if key.startswith("xaxis"):
            layout["range"] = [-1.1, 1.1]
    figure["layout"]["showlegend"] = False
    return figure


def _drift_panel(sheet: SharingSheet, elastic: Iterable[tuple[str, Array, int]]) -> Panel:
    """Named drifts and their series, as the percentages that are checked, beside their limit."""
    sway, b = sheet.detail.sway, sheet.inputs
    factor, limit = 100 * b.ductility, b.drift_limit
    if site := sway.at_site:
        factor, limit = 100 * site.drifts.max() / sway.drifts.max(), 100 * site.drift_limit
    traces = [in_storeys(name, factor * each, series) for name, each, series in elastic]
    return Panel("Storey drift, %", [*traces, curve("Limit", [limit] * 2, [0, b.n_storeys], 5)])


@exhibit("shapes")
def apart_and_joined(sheet: SharingSheet) -> Figure:
    """Each shape is scaled to the same sway at the roof. The arrows are the forces that the floors
    put on the walls: red with the load, and green against it."""
    b, detail, sway = sheet.inputs, sheet.detail, sheet.detail.sway
    walled, moved = sway.model.walls.shape[1], sway.response.floor_displacements
    drawing, unit = Drawing(2 * b.height), b.height / 10
    width, l_w, tick = 3.4 * unit, 1.3 * unit, drawing.tick

    def frame(left: float, sways: Array) -> None:
        for x in b.column_axes * width / b.width:
            drawing.line(Pen(INK, 1.4), *elevation.swayed(b, left + x, sways))
        for x, y in elevation.swayed(b, left, sways)[1:]:
            drawing.line(Pen(INK, 1.4), (x, y), (x + width, y))

    def wall(left: float, sways: Array) -> None:
        near, far = (elevation.swayed(b, x, sways)[: walled + 1] for x in (left, left + l_w))
        drawing.polygon(elevation.WALL, *near, *far[::-1])

    def title(x: float, name: str, sways: Array) -> None:
        drawing.label((x, -tick), f"{name}\nroof {sways[-1]:.0f} mm", "bottom center")

    frame(0, 2 * unit * detail.frames_alone / detail.frames_alone[-1])
    title(width / 2, "Frames alone", detail.frames_alone)
    if (alone := detail.walls_alone) is not None:
        wall(7 * unit, 2 * unit * alone / alone[-1])
        title(7 * unit + l_w / 2, "Walls alone", alone)
    sways, left, gap = 2 * unit * moved / moved[-1], 13 * unit, 3.4 * unit
    frame(left, sways)
    wall(left + width + gap, sways)
    title(left + (width + gap + l_w) / 2, "Joined by the floors", moved)
    pushes = -np.diff(sway.shares.wall_shears, append=0)[:walled]
    for (x, y), push in zip(elevation.swayed(b, left + width, sways)[1:], pushes, strict=False):
        drawing.line(BEYOND, (x, y), (x + gap, y))
        half = np.sign(push) * max(0.45 * gap * abs(push) / np.abs(pushes).max(), tick)
        pen = FORCE if push > 0 else Pen(GREEN, 2, GREEN)
        drawing.arrow((x + gap / 2 - half, y), (x + gap / 2 + half, y), pen)
    if pushes[-1] < 0:
        at = left + width + gap + l_w + sways[walled - 1], b.levels[walled - 1] + 1.5 * tick
        drawing.label(
            at, f"The frames hold the walls back: {-pushes[-1] / KN:.0f} kN", "top left", GREEN
        )
    drawing.line(elevation.GROUND, (-tick, 0), (left + width + gap + l_w + tick, 0))
    return elevation.finished(drawing, 360)


@exhibit(OVERVIEW, gives_answers=True)
def sharing(sheet: SharingSheet) -> Figure:
    """The walls carry most of the shear low down, and the frames take over higher up."""
    shears = _shared("Storey shear, kN", "Whole building", sheet.detail.sway.shears, KN)
    return profiles(sheet.inputs.n_storeys, shears, height=320)


def _shared(title: str, whole: str, actions: Iterable[Array], unit: float) -> Panel:
    named = enumerate(zip((whole, "Walls", "Frames"), actions, strict=True))
    return Panel(title, [in_storeys(name, each / unit, series) for series, (name, each) in named])


@exhibit("modal", key="static_and_modal")
def modal(sheet: SharingSheet) -> Figure | None:
    """The static load's shears, and the scaled peaks of the modal analysis, which have no sign."""
    sway = sheet.detail.sway
    if not sway.modal:
        return None
    titles = "Storey shear, kN", "Walls' shear, kN", "Frames' shear, kN"
    modal = sway.modal.shears, sway.modal.shares.wall_shears, sway.modal.shares.frame_shears
    panels = [
        Panel(title, [in_storeys("Static", static / KN, 0), in_storeys("Modal", peaks / KN, 1)])
        for title, static, peaks in zip(titles, sway.shears, modal, strict=True)
    ]
    return profiles(sheet.inputs.n_storeys, *panels, height=360)


@exhibit("shapes")
def deflections(sheet: SharingSheet) -> Figure:
    """Each system under the whole code load, without twist. Drifts are multiplied up to those of
    the design earthquake."""
    b, detail = sheet.inputs, sheet.detail
    every = detail.sway.response.floor_displacements, detail.walls_alone, detail.frames_alone
    named = zip(("Together", "Walls alone", "Frames alone"), every, range(3), strict=True)
    systems = [(name, moved, series) for name, moved, series in named if moved is not None]
    shapes = Panel("Deflection, mm", [at_levels(name, [0, *u], n) for name, u, n in systems])
    slopes = _drift_panel(sheet, ((name, drifts(b, u), n) for name, u, n in systems))
    figure = profiles(b.n_storeys, shapes, slopes)
    # Slender walls alone move so far that the other curves would be lost.
    for key, (_, traces) in ("xaxis", shapes), ("xaxis2", slopes):
        others = max(max(each["x"]) for each in traces if each["name"] != "Walls alone")
        reach = max(max(each["x"]) for each in traces)
        figure["layout"][key]["range"] = [0, 1.04 * min(reach, 4 * others)]
    return figure


@exhibit("shares", key="storey_shares")
def shares(sheet: SharingSheet) -> Figure:
    """Storey shear and overturning moment. The walls and the frames add up to the total."""
    sway, heights = sheet.detail.sway, sheet.inputs.each.height
    total, walls = (
        np.column_stack([M, M - V * heights])
        for M, V in zip((sway.load.moments, sway.shares.wall_moments), sway.shears, strict=False)
    )
    moments = _shared("Moment, MN·m", "Total", (total, walls, total - walls), MNM)
    return profiles(sheet.inputs.n_storeys, _shared("Shear, kN", "Total", sway.shears, KN), moments)


@exhibit("torsion")
def eccentricity(sheet: SharingSheet) -> Figure | None:
    """The centre of rigidity of each storey, and the drift at the end that moves most."""
    b, detail = sheet.inputs, sheet.detail
    if detail.sway.plan.is_balanced and not b.accidental:
        return None
    untwisted = drifts(b, detail.sway.response.floor_displacements)
    slopes = ("Worst end", detail.sway.drifts, 1), ("Without twist", untwisted, 2)
    centres = [in_storeys("Centre of rigidity", detail.eccentricities / 1e3, 0)]
    return profiles(
        b.n_storeys, Panel("From the centre of mass, m", centres), _drift_panel(sheet, slopes)
    )
