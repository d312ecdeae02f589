"""The same frame at the same displacement, in each of the two mechanisms."""

from rcbook.design.dynamics.response_spectrum.calculation import OscillatorSheet
from rcbook.design.dynamics.response_spectrum.inputs import ShakenOscillator
from rcbook.figures.drawing import BEYOND, CONCRETE, Drawing, Pen, Point
from rcbook.figures.exhibit import Figure
from rcbook.figures.style import INK, RED, SOFT

_BAYS = 2
_HINGE, _GROUND = Pen(RED, 1.0, RED), Pen(INK, 1.5)


def mechanisms(sheet: OscillatorSheet) -> Figure:
    f, found = sheet.inputs, sheet.results
    width, height = _BAYS * f.span, f.storeys * f.storey_height
    size, h_e = max(3 * width, 1.3 * height), 1000 * found["h_e"]
    drawing = Drawing(size)
    sway = 0.45 * f.storey_height if found["Delta_p"] else 0
    for index, (name, member) in enumerate((("beam", "b"), ("column", "c"))):
        left = index * max(1.5 * width, size / 2)
        _frame(drawing, f, left, sway, h_e if name == "beam" else None)
        drawing.arrow((left - size / 12, h_e), (left - f.h_c, h_e))
        chosen = f.mechanism.startswith(name)
        text = (
            f"{name.capitalize()} sidesway{' (checked)' * chosen}\n"
            f"theta_p = {found[f'theta_p{member}']:.4f} rad\n"
            f"mu_phi = {found[f'mu_phi_{member}']:.1f}"
        )
        drawing.label((left + width / 2, -size / 13), text, colour=INK if chosen else SOFT)
    top = f"Delta_p = {found['Delta_p']:.0f} mm at the arrows, {found['h_e']:.1f} m up"
    drawing.label(((left + width) / 2, height + f.h_b + drawing.tick), top, "top center")
    drawing.label((0, -size / 8), "")
    return drawing.figure(420, 30, 30)


def _frame(
    drawing: Drawing, f: ShakenOscillator, left: float, sway: float, h_e: float | None
) -> None:
    """`h_e` is the height at which a beam sidesway reaches `sway`. Without it, one storey sways."""
    foot, head = f.l_p / 2, f.storey_height - f.h_b - f.l_p / 2
    height, lines = f.storeys * f.storey_height, [left + bay * f.span for bay in range(_BAYS + 1)]

    def moved(x: float, y: float) -> Point:
        share = y / h_e if h_e else min(max((y - foot) / (head - foot), 0), 1)
        return x + sway * share, y

    hinges = [moved(x, y) for x in lines for y in ([foot] if h_e else [foot, head])]
    for x in lines:
        drawing.line(BEYOND, (x, 0), (x, height))
    for floor in range(1, f.storeys + 1):
        y, reach = floor * f.storey_height - f.h_b / 2, (f.h_c + f.l_p) / 2
        for x in lines[:-1]:
            drawing.bar(CONCRETE, f.h_b, moved(x + f.h_c / 2, y), moved(x + f.span - f.h_c / 2, y))
        if h_e:
            hinges += [moved(x + at, y) for x in lines[:-1] for at in (reach, f.span - reach)]
    for x in lines:
        drawing.bar(CONCRETE, f.h_c, *(moved(x, y) for y in (0, foot, head, height)))
    drawing.line(_GROUND, (left - 2 * f.h_c, 0), (lines[-1] + 2 * f.h_c, 0))
    for hinge in hinges if sway else ():
        drawing.circle(_HINGE, hinge, max(f.l_p, 1.1 * drawing.tick), 8)
