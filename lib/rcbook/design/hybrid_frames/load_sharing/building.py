"""The building in elevation and plan."""

from rcbook.design.hybrid_frames.load_sharing.calculation import SharingSheet
from rcbook.figures.drawing import Drawing, Pen
from rcbook.figures.exhibit import Figure
from rcbook.figures.style import INK, ORANGE
from rcbook.members.building import drawing as elevation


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
