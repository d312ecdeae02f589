"""How a masonry wall hinges, shears, splits and buckles."""

from rcbook.design.masonry.shear_wall.calculation import WallSheet
from rcbook.design.masonry.shear_wall.inputs import is_pier
from rcbook.figures.drawing import HINGE, MASONRY, Drawing, Pen, spread
from rcbook.figures.exhibit import Figure, exhibit
from rcbook.figures.mechanism import crack
from rcbook.figures.style import PURPLE, RED, WARN
from rcbook.members.wall import mechanisms as sketch

_PLATE, _WINDOW = Pen(PURPLE, 3.0), MASONRY._replace(fill="#fff")
_COURSE, _COURSES = 200, 4


@exhibit()
def hinge(sheet: WallSheet) -> Figure | None:
    """The hinge as the masonry reaches its crushing strain. Its rotation is enlarged."""
    if "mu_cap" not in sheet.results:
        return None
    wall, text = sheet.inputs, f"Ductility available {sheet['mu_cap']:.1f}"
    return sketch.hinge(
        wall.l_w, wall.height, min(wall.l_w / 2, sheet["h_e"]), sheet["c"], text, MASONRY
    )


@exhibit()
def diagonal_tension(sheet: WallSheet) -> Figure | None:
    """A crack at 45°, and the bond beams that hold it shut."""
    if "V_D" not in sheet.results:
        return None
    wall, shear = sheet.inputs, f"V_D {sheet['V_D']:.0f} kN"
    bars = f"{wall.shear_bars} at {wall.s_w:g} mm\nThe masonry takes\nnone of the shear"
    return sketch.diagonal_tension(wall.l_w, wall.height, wall.s_w, shear, bars, MASONRY)


@exhibit()
def edge_buckling(sheet: WallSheet) -> Figure:
    """The edge of the wall seen end on, in two swings. The bow is a sketch."""
    wall = sheet.inputs
    l_n = wall.l_n or wall.storey_height
    return sketch.edge_buckling(
        wall.b_w, l_n, f"{l_n / wall.b_w:.1f} times as high\nas it is thick", MASONRY
    )


@exhibit()
def splitting(sheet: WallSheet) -> Figure:
    """The toe of the wall seen end on, with the strain that it can bear."""
    b, top = sheet.inputs.b_w, _COURSES * _COURSE
    drawing, second = Drawing(1.4 * top), b + 0.7 * top
    tick = drawing.tick
    for x, title in (0, "Plain: it splits at 0.0025"), (second, "With plates: it holds to 0.008"):
        for course in range(_COURSES):
            drawing.rectangle(MASONRY, x, course * _COURSE, x + b, (course + 1) * _COURSE)
        drawing.arrow((x + b / 2, top + 10 * tick), (x + b / 2, top + tick))
        drawing.label((x + b / 2, -2 * tick), title, "bottom center", PURPLE if x else RED)
    for x in 0.2 * b, 0.8 * b:
        crack(drawing, (x, 0.05 * top), (x, 0.95 * top))
    for z in spread(_COURSE, top - _COURSE, _COURSES - 1):
        drawing.line(_PLATE, (second, z), (second + b, z))
        drawing.arrow((-tick, z), (-8 * tick, z))
        drawing.arrow((b + tick, z), (b + 8 * tick, z))
    return drawing.figure(300)


@exhibit()
def soft_storey(sheet: WallSheet) -> Figure | None:
    """A pierced wall of this height, with one storey of piers yielding. The sway is enlarged."""
    if "mu_p" not in sheet.results:
        return None
    wall, h = sheet.inputs, sheet.inputs.storey_height
    pier = wall.height if is_pier(wall) else h / 2
    top, sill, bay = wall.storeys * h, (h - pier) / 2, wall.l_w if is_pier(wall) else h / 2
    drawing, shift = Drawing(max(top, 7 * bay)), 0.35 * pier
    sketch.ground(drawing, 0, 5 * bay)
    drawing.rectangle(MASONRY, 0, 0, 5 * bay, sill)
    drawing.rectangle(MASONRY, shift, sill + pier, shift + 5 * bay, top)
    for x in 0, 2 * bay, 4 * bay:
        head = sill + pier
        drawing.polygon(
            HINGE, (x, sill), (x + bay, sill), (x + bay + shift, head), (x + shift, head)
        )
    for storey in range(1, wall.storeys):
        for x in shift + bay, shift + 3 * bay:
            drawing.rectangle(_WINDOW, x, storey * h + sill, x + bay, storey * h + sill + pier)
    beside = 5 * bay + shift + 2 * drawing.tick
    drawing.arrow((shift - 14 * drawing.tick, 0.9 * top), (shift - drawing.tick, 0.9 * top))
    drawing.label(
        (2.5 * bay + shift, top + drawing.tick),
        f"The building needs a ductility of {wall.mu:g}",
        "top center",
    )
    drawing.label(
        (beside, h / 2),
        f"These piers need\na ductility of {sheet['mu_p']:.0f}",
        "middle right",
        WARN,
    )
    return drawing.figure(340, right=120)


@exhibit(key="slip")
def sliding(sheet: WallSheet) -> Figure | None:
    """The base under the least axial load. The slip is enlarged."""
    if "A_vf" not in sheet.results:
        return None
    V = sheet.results.get("V_D_least", sheet["V_D"])
    return sketch.sliding(
        sheet.inputs.l_w,
        sheet.detail.section.depths,
        f"Shear {V:.0f} kN",
        f"Axial load {sheet.inputs.P_e:g} kN",
        f"{sheet['A_vf']:.0f} mm² of bars needed, {sheet['A_st']:.0f} mm² provided",
        MASONRY,
    )
