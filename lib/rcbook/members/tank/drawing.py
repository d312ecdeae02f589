"""A tank cut through its middle, in mm from the centre of the floor, and charts up its wall."""

from typing import Any

from rcbook.core.sheet import Sheet
from rcbook.figures import mechanism
from rcbook.figures.drawing import BEYOND, CONCRETE, FORCE, Drawing, Pen, Point, spread
from rcbook.figures.exhibit import Figure, exhibit
from rcbook.figures.profiles import Panel, profiles
from rcbook.figures.style import BLUE, INK, RED, SOFT, axis
from rcbook.members.tank.inputs import Tank

LIQUID = Pen("#7fb0d9", 0.8, "rgba(110,170,220,0.22)")
WAVE = Pen(BLUE, 1.2, dash="dash")
_BARS = Pen(INK, 1.0)
_WALLS = CONCRETE._replace(width=4, fill="")
_PRESSURE = Pen(RED, 1.2, "rgba(179,38,30,0.10)")


def section(sheet: Sheet[Any, Any], name: str, p_b: float, p_t: float, about: str) -> Figure:
    """The whole tank, and below it one wall with its pressures, which are in kPa."""
    tank: Tank = sheet.inputs
    size = max(tank.inside, 1.5 * tank.h_w)
    drawing = Drawing(size)
    _whole_tank(drawing, sheet, tank.inside, name)
    (base, top), tick = tank.thicknesses, drawing.tick
    scale, floor = 0.48 * size / tank.h_w, -base - 0.66 * size

    def at(x: float, y: float) -> Point:
        return 0.08 * size + scale * x, floor + scale * y

    drawing.polygon(CONCRETE, at(0, 0), at(base, 0), at(top, tank.h_w), at(0, tank.h_w))
    drawing.line(CONCRETE, at(-0.5 * size / scale, 0), at(0.3 * size / scale, 0))
    if tank.reinforced:
        inset = tank.bar_inset
        for foot, head in (inset, inset), (base - inset, top - inset):
            drawing.line(_BARS, at(foot, 0), at(head, tank.h_w - inset))
    p_F = sheet["p_F"]
    width = 0.42 * size / scale / max(p_F + max(p_b, 0), p_t, -p_t, -p_b - p_F)
    still = at(-width * p_F, 0), at(0, tank.H)
    drawing.polygon(LIQUID, at(0, 0), *still)
    drawing.polygon(_PRESSURE, *still, at(-width * p_t, tank.H), at(-width * (p_F + p_b), 0))
    for share in 0.2, 0.5, 0.8:
        p = (1 - share) * (p_F + p_b) + share * p_t
        drawing.arrow(at(-width * p, share * tank.H), at(0, share * tank.H), FORCE)
    under = -tick / scale
    drawing.label(at(-width * p_F / 2, under), f"liquid {p_F:.1f}", "bottom center", BLUE)
    drawing.label(at(-width * (p_F + p_b / 2), under), f"seismic {p_b:.1f}", "bottom left", RED)
    drawing.label(at(-width * max(p_t, 0), tank.H), f"seismic {p_t:.1f} ", "middle left", RED)
    beside = max(base, top) + 2 * tick / scale
    thickness = f"t {base:g}" + (f" to {top:g}" if top != base else "")
    drawing.label(
        at(beside, tank.h_w / 2), f"{thickness}\nh_w {tank.h_w:g}\n{about}", "middle right"
    )
    drawing.label(
        at(beside + 4 * tick / scale, under), f"scale × {scale:.1f}", "bottom right", SOFT
    )
    return drawing.figure(400, left=30, right=70)


def _whole_tank(drawing: Drawing, sheet: Sheet[Any, Any], length: float, name: str) -> None:
    """The tank with its wave and its two seismic forces. `name` labels its inside length."""
    tank: Tank = sheet.inputs
    (base, top), half, tick = tank.thicknesses, length / 2, drawing.tick
    drawing.rectangle(LIQUID, -half, 0, half, tank.H)
    drawing.rectangle(CONCRETE, -half - 2 * base, -base, half + 2 * base, 0)
    for side in 1, -1:
        corners = (half, 0), (half + base, 0), (half + top, tank.h_w), (half, tank.h_w)
        drawing.polygon(CONCRETE, *((side * x, y) for x, y in corners))
    if tank.W_R:
        drawing.line(BEYOND, (-half, tank.h_w), (half, tank.h_w))
    wave = min(sheet["d_max"] * 1e3, tank.H)
    drawing.line(WAVE, (-half, tank.H - wave), (half, tank.H + wave))
    for force, level, start in ("V_I", "h_I", -0.4), ("V_C", "h_c", 0.05):
        y, reach = sheet[level] * 1e3, start * length
        drawing.arrow((reach, y), (reach + 0.33 * length, y))
        text = f"{force} {sheet[force]:.3g} MN"
        drawing.label((reach + 0.15 * length, y - 1.6 * tick), text, "bottom center", RED)
    below, beside = -base - 2 * tick, half + 2 * base + 2 * tick
    drawing.dimension((-half, below), (half, below), f"{name} {length:g}", "bottom center")
    drawing.dimension((beside, 0), (beside, tank.H), f"H {tank.H:g}", "middle right")


def up_the_wall(h_w: float, *panels: Panel) -> Figure:
    """The traces' heights are in metres, and h_w is in mm."""
    figure = profiles(1, *panels)
    figure["layout"]["yaxis"] = axis("Height, m", range=[0, h_w / 1e3], hoverformat=".2f")
    return figure


@exhibit("temperature")
def sunlit(sheet: Sheet[Any, Any]) -> Figure:
    """Above: the change of temperature through the wall’s thickness. Below, dashed and enlarged:
    how a free piece of wall would move. Stress comes from whatever stops that movement."""
    hot, drawing = sheet.inputs.theta_hot, Drawing(1000)
    degree = 40 / (hot or 1)
    for x, inside, outside, text in (
        (0, 0, hot, f"Sun: {hot:g} °C outside"),
        (380, hot / 2, hot / 2, f"Average: {hot / 2:g} °C\nThe wall would grow"),
        (760, -hot / 2, hot / 2, f"Differential: ±{hot / 2:g} °C\nThe wall would curl"),
    ):
        drawing.rectangle(CONCRETE, x, 0, x + 100, 240)
        ends = (x, 340 + degree * inside), (x + 100, 340 + degree * outside)
        drawing.polygon(_PRESSURE, (x, 340), *ends, (x + 100, 340))
        # The hotter face is the longer, so the wall leans away from it.
        lean, grown = degree * (inside - outside), 0.6 * degree * (inside + outside) / 2
        faces = (
            [
                (x + u + lean * s**2, s * (240 + grown - lean * (u - 50) / 130))
                for s in spread(0, 1, 9)
            ]
            for u in (0, 100)
        )
        drawing.line(WAVE, *next(faces), *reversed(next(faces)))
        drawing.label((x + 50, -drawing.tick), text, "bottom center")
    drawing.label((0, 30), "Liquid  ", "middle left", BLUE)
    for x, sign in (240, "="), (620, "+"):
        drawing.label((x, 340), sign)
    return drawing.figure(290, left=70, right=70, bottom=46)


def _filled(tank: Tank, walls: float) -> Drawing:
    """The liquid, between walls that are drawn as lines `walls` from its middle."""
    drawing, half = Drawing(max(tank.inside, 2 * tank.h_w)), tank.inside / 2
    drawing.rectangle(LIQUID, -half, 0, half, tank.H)
    drawing.line(_WALLS, (-walls, tank.h_w), (-walls, 0), (walls, 0), (walls, tank.h_w))
    return drawing


@exhibit("stability")
def tipping(sheet: Sheet[Any, Any]) -> Figure:
    """The tank as a rigid body, to scale. The dot is the edge that it would tip about."""
    tank: Tank = sheet.inputs
    drawing = _filled(tank, edge := tank.inside / 2 + tank.t)
    tick, level = drawing.tick, min(1e3 * sheet.results.get("h_e", sheet["h_I"]), tank.h_w)
    drawing.arrow((-edge - 10 * tick, level), (-edge, level))
    drawing.label((-edge - tick, level + tick), f"V_H {sheet['V_H']:.3g} MN", "top left", RED)
    drawing.arrow((0, tank.h_w + 3 * tick), (0, tank.H / 2), FORCE._replace(colour=BLUE))
    text = f"The weight holds it down\nwith {sheet['M_r']:.4g} MN·m"
    drawing.label((0, tank.h_w + 4 * tick), text, "top center", BLUE)
    mechanism.hinge(drawing, (edge, 0))
    M = sheet.results.get("M_floor", sheet["M_o"])
    text = f"The earthquake tips it about this edge with {M:.4g} MN·m"
    drawing.label((edge, -2 * tick), text, "bottom left", RED)
    return drawing.figure(280, left=90, right=40, top=44, bottom=36)


@exhibit("masses")
def two_masses(sheet: Sheet[Any, Any]) -> Figure:
    """The liquid as two masses, each drawn with an area in proportion to its weight."""
    tank: Tank = sheet.inputs
    drawing = _filled(tank, half := tank.inside / 2)
    tick = drawing.tick
    for weight, level, x, name, pen in (
        ("W_o", "h_o", -half / 2, "Impulsive: moves with the wall", Pen(INK, 1, "#9aa7b2")),
        ("W_c", "h_c", half / 3, "Convective: sloshes", Pen(BLUE, 1, "#7fb0d9")),
    ):
        y, size = 1e3 * sheet[level], min(half, tank.H) * (sheet[weight] / sheet["W_f"]) ** 0.5 / 2
        drawing.circle(pen, (x, y), size, sides=24)
        text = f"{name}\n{weight} {sheet[weight]:.3g} MN at {sheet[level]:.2f} m"
        if weight == "W_o":
            drawing.line(Pen(INK, 4), (-half, y), (x - size / 2, y))
            drawing.label((x, -2 * tick), text, "bottom center")
            continue
        along = spread(x + size / 2, half, 14)
        turns = (y + tick * (-1) ** i * (1 < i < 12) for i in range(14))
        drawing.line(Pen(BLUE, 1.5), *zip(along, turns, strict=True))
        text += f", T_C {sheet['T_C']:.1f} s"
        drawing.label((x, tank.h_w + 3 * tick), text, "top center", BLUE)
    return drawing.figure(280, left=70, right=70, top=44, bottom=44)


OF_ANY_TANK = (sunlit, tipping, two_masses)
