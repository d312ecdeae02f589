"""A U-beam in section and in elevation. y runs up from the soffit, and x from the column face."""

from rcbook.figures.drawing import BEYOND, CONCRETE, OTHER_BAR, Drawing, Pen
from rcbook.figures.exhibit import Exhibit, Figure
from rcbook.figures.style import BLUE, ORANGE, PURPLE, SOFT
from rcbook.mechanics import NotFound, Section, Strength
from rcbook.members.beam import mechanisms
from rcbook.members.beam.drawing import Stretch, add_bars, add_section, add_stirrups
from rcbook.members.u_beam.inputs import UBeam
from rcbook.members.u_beam.section import USection

CAST = CONCRETE._replace(fill="#ddd8cc")
SHELL = Pen("#4f6b85", 1.3, "#b3c9de")
SHELL_IN_FRONT = Pen("#4f6b85", 1.3, "rgba(110,150,190,0.28)")
DEBONDED = Pen(PURPLE, 3.0)
_LEADER = Pen(SOFT, 0.8)

BUCKLING = Exhibit(
    "buckling",
    lambda sheet: mechanisms.buckling_bars(
        sheet.detail.section.core, sheet.inputs.legs, sheet.inputs.stirrup_spacing
    ),
    mechanisms.BUCKLING_CAPTION,
)


def bent(
    section: USection, panels: list[tuple[str, Section, Strength | NotFound]]
) -> Figure | None:
    """The couple in each titled section that has a strength."""
    found = [
        mechanisms.Bent(title, model, strength, (SHELL, CAST) if has_shell else (CAST,))
        for title, model, strength in panels
        for has_shell in [model.regions[0] is section.shell.region]
        if isinstance(strength, Strength)
    ]
    return mechanisms.couples(found, section.shell.b) if found else None


def cross_section(beam: UBeam, section: USection) -> Drawing:
    shell, core, h_b = section.shell, section.core, section.h_b
    edge = shell.b / 2
    drawing = Drawing(max(h_b, 1.6 * shell.b))
    tick, sides = drawing.tick, {"T": (-1, 1), "L": (1,)}.get(beam.shape, ())
    reach = min(core.overhang / max(len(sides), 1), edge - core.b_w / 2 + 14 * tick)
    # The core as cast shows either side of the rectangle that is relied on.
    drawing.polygon(CAST._replace(width=0), *section.filling.outline)
    wings = reach * (-1 in sides), reach * (1 in sides)
    add_section(drawing, core, beam.legs, (0, h_b), wings=wings, slab=beam.slab, concrete=CAST)
    drawing.polygon(SHELL, *shell.shape.outline)
    for place in shell.places():
        drawing.circle(OTHER_BAR, place, shell.d_p)
    far = core.b_w / 2 + reach
    for way in sides if section.underside > shell.h else ():
        near = way * shell.mouth / 2
        floor = (way * far, shell.h), (near, shell.h), (near, section.underside)
        drawing.line(BEYOND, *floor)

    right, left = max(far, edge) + 3 * tick, -max(far, edge) - 4 * tick
    strands = sum(count for count, _ in shell.rows)
    lowest = min(shell.places(), key=lambda place: (place[1], -place[0]))
    bars = core.b_w / 2 - core.cover
    notes = [
        ((bars, h_b - core.top_stack.layers[0].depth), f"{core.top}", SOFT),
        ((bars, (h_b + shell.t_flange) / 2), f"{beam.legs} at {beam.stirrup_spacing:g}", ORANGE),
        ((bars, shell.t_flange + core.bottom_stack.layers[0].depth), f"{core.bottom}", SOFT),
        (lowest, f"{strands} strands, {shell.d_p:g} mm", BLUE),
    ]
    levels = h_b - core.h_f - 6 * tick, 0.5 * h_b, 0.24 * h_b, 0.06 * h_b
    for (at, text, colour), y in zip(notes, levels, strict=True):
        drawing.line(_LEADER, at, (edge + 3 * tick, y), (edge + 5 * tick, y))
        drawing.label((edge + 5 * tick, y), f" {text}", "middle right", colour)
    drawing.dimension((-edge, -4 * tick), (edge, -4 * tick), f"{shell.b:g}", "bottom center")
    top, half = h_b + 4 * tick, core.b_w / 2
    drawing.dimension((-half, top), (half, top), f"core {core.b_w:g}", "top center")
    drawing.dimension((left, 0), (left, h_b), f"{h_b:g}", "middle left")
    inner = -edge - 3 * tick
    drawing.dimension((inner, 0), (inner, shell.h), "", "middle left")
    drawing.label((inner, 0.3 * shell.h), f"{shell.h:g} ", "middle left", SOFT)
    if sides:
        drawing.label(
            (right - 3 * tick, h_b - core.h_f / 2), f" topping {core.h_f:g}", "middle right", SOFT
        )
    return drawing


def add_end(drawing: Drawing, beam: UBeam, section: USection, length: float) -> None:
    """The column, and the concrete of the beam's first `length`."""
    shell, h_b, stub = section.shell, section.h_b, 8 * drawing.tick
    column = (0, 0), (0, -stub), (-beam.h_c, -stub), (-beam.h_c, h_b + stub), (0, h_b + stub)
    drawing.polygon(CAST, *column, (0, h_b), (length, h_b), (length, 0))
    drawing.rectangle(SHELL_IN_FRONT, -beam.seating, 0, length, shell.h)
    drawing.line(BEYOND, (-beam.seating, shell.t_flange), (length, shell.t_flange))


def add_steel(drawing: Drawing, beam: UBeam, section: USection, stretches: list[Stretch]) -> None:
    shell, core, h_b, length = section.shell, section.core, section.h_b, stretches[-1][1]
    add_stirrups(drawing, core, beam.legs, h_b, stretches)
    add_bars(drawing, core, h_b, -beam.h_c, length)
    for _, y in shell.rows:
        drawing.bar(OTHER_BAR, shell.d_p, (-beam.seating, y), (length, y))
    if end := beam.l_debond:
        for y in shell.t_flange, shell.h:
            drawing.line(DEBONDED, (0, y), (end, y))
