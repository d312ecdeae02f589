"""The frame at its peak sway, once for each kind of hinge."""

from rcbook.design.prestressed.seismic_response.calculation import ResponseSheet
from rcbook.design.prestressed.seismic_response.inputs import KINDS
from rcbook.figures.drawing import BEYOND, CONCRETE, DIMENSION, Drawing, Pen
from rcbook.figures.exhibit import Figure
from rcbook.figures.style import COLOURS, RED, SOFT
from rcbook.mechanics.dynamics import GRAVITY

_HINGE = Pen("#b07c12", 1.2, "#ffc44d")
_MAGNIFICATIONS = (50, 20, 10, 5, 2, 1, 0.5, 0.1, 0.01)


def frames(sheet: ResponseSheet) -> Figure:
    frame, shaken = sheet.inputs, sheet.detail.shaken
    h, greatest = frame.h_e, shaken.peak.max()
    times = next((k for k in _MAGNIFICATIONS if k * greatest <= 0.2 * h), 0.2 * h / greatest)
    bay, pitch, thick = 0.55 * h, 0.95 * h, 0.06 * h
    drawing = Drawing(3 * h)
    for index, (kind, label) in enumerate(KINDS.items()):
        x, peak = index * pitch, shaken.peak[index]
        sway, colour = times * peak, COLOURS[index]
        for foot in x, x + bay:
            drawing.bar(CONCRETE, thick, (foot, 0), (foot + sway, h))
        drawing.bar(
            CONCRETE, 1.3 * thick, (x + sway - thick / 2, h), (x + sway + bay + thick / 2, h)
        )
        drawing.line(BEYOND, (x, 0), (x, h), (x + bay, h), (x + bay, 0))
        if shaken.ductility[index] > 1:
            for at in (x, 0), (x + bay, 0), (x + sway + thick, h), (x + sway + bay - thick, h):
                drawing.circle(_HINGE, at, 1.1 * thick)
        middle, force = x + bay / 2, abs(shaken.forces[:, index]).max() / GRAVITY
        drawing.arrow((middle + sway - 0.17 * h, 1.12 * h), (middle + sway + 0.17 * h, 1.12 * h))
        drawing.label((middle + sway, 1.16 * h), f"{force:.2f} W", "top center", RED)
        text = f"{peak:.0f} mm\nμ {shaken.ductility[index]:.1f}"
        drawing.label((middle + sway / 2, h / 2), text, colour=colour)
        name = label.replace(" ", "\n") + "\n(yours)" * (kind == frame.kind)
        drawing.label((middle, -0.08 * h), name, "bottom center", colour)
    drawing.line(DIMENSION, (-0.1 * h, 0), (2 * pitch + bay + 0.1 * h, 0))
    note = f"Height {h / 1e3:g} m, period {frame.period:g} s. Sway drawn × {times:.2g}."
    drawing.label((pitch + bay / 2, -0.55 * h), note, "bottom center", SOFT)
    return drawing.figure(360, left=12, right=12)
