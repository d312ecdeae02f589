"""The figures of the response spectrum."""

import numpy as np

from rcbook.design.dynamics.response_spectrum.calculation import (
    STRENGTH_RATIOS,
    OscillatorSheet,
    displacement_ratios,
    spectrum,
)
from rcbook.design.dynamics.response_spectrum.inputs import ShakenOscillator
from rcbook.figures.drawing import BEYOND, CONCRETE, Drawing, Pen, Point
from rcbook.figures.exhibit import OVERVIEW, Figure, exhibit
from rcbook.figures.series import history_curve, side_by_side
from rcbook.figures.style import BLUE, INK, RED, SOFT, axis, chart, curve, this_design
from rcbook.mechanics.dynamics import GRAVITY, response_spectrum

_BAYS = 2
_HINGE, _GROUND = Pen(RED, 1.0, RED), Pen(INK, 1.5)
_OWN = Pen(BLUE, 1.0, BLUE)


@exhibit("mechanisms", key="sidesway")
def mechanisms(sheet: OscillatorSheet) -> Figure:
    """Two ways to supply the same plastic displacement. The frame is to scale, the sway is
    exaggerated, and the dots are hinges."""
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


_TICKS = [0.1, 0.2, 0.5, 1, 2, 4, 8, 16, 32]


@exhibit("record")
def accelerogram(sheet: OscillatorSheet) -> Figure:
    """The record, before scaling."""
    record = sheet.inputs.recorded()
    trace = history_curve(record.name, record.times, record.accelerations / GRAVITY)
    return chart([trace], axis("Time (s)"), axis("Acceleration (g)"), 280, showlegend=True)


@exhibit("spectrum")
def oscillators(sheet: OscillatorSheet) -> Figure:
    """Elastic oscillators of several periods, each at its peak displacement and acceleration. The
    blue one has the period chosen."""
    inputs = sheet.inputs
    periods = sorted(
        {*(T for T in (0.2, 0.5, 1, 2, 4) if abs(T - inputs.period) > 0.05), inputs.period}
    )
    followed = inputs.ground_motion().then_still(2 * max(periods))
    found = response_spectrum(followed, periods, inputs.damping)
    drawing, heights = Drawing(700 * len(periods)), np.linspace(0, 1, 12)
    drawing.line(_GROUND, (-400, 0), (1000 * len(periods) - 400, 0))
    for index, (T, S_d, S_a) in enumerate(zip(periods, found.S_d, found.S_a, strict=True)):
        x, top, sway = 1000 * index, 900 * T ** (1 / 3), 450 * S_d / found.S_d.max()
        pen, colour = (_OWN, BLUE) if inputs.period == T else (CONCRETE, SOFT)
        drawing.line(BEYOND, (x, 0), (x, top))
        drawing.bar(pen, 22, *((x + sway * y**2 * (3 - y) / 2, top * y) for y in heights))
        drawing.circle(pen, (x + sway, top + 90), 180, 24)
        text = f"{S_d:.0f} mm\n{S_a / GRAVITY:.2f} g"
        drawing.label((x + sway, top + 380), text, colour=colour)
        drawing.label((x, -130), f"{T:g} s", colour=colour)
    return drawing.figure(300, 20, 20)


def _spectra(sheet: OscillatorSheet) -> tuple[list[Figure], list[Figure]]:
    """The traces of acceleration, and those of displacement."""
    inputs, found = sheet.inputs, sheet.results
    whole = spectrum(inputs.recorded(), inputs.damping, 4 if inputs.period <= 4 else 10)
    name, T = f"Elastic, {100 * inputs.damping:g}% damping", whole.periods
    return (
        [
            curve(name, T, inputs.scale * whole.S_a / GRAVITY),
            curve("Strength, C_y", [0, T[-1]], [inputs.C_y] * 2, 1),
            this_design("This oscillator", inputs.period, found["S_a"]),
        ],
        [
            curve(name, T, inputs.scale * whole.S_d),
            this_design("This oscillator", inputs.period, found["S_d"]),
        ],
    )


@exhibit("spectrum")
def spectra(sheet: OscillatorSheet) -> Figure:
    """The peaks of every period, as acceleration and as displacement."""
    period = axis("Period (s)", rangemode="tozero")
    return side_by_side(
        *_spectra(sheet),
        (period, axis("S_a (g)", rangemode="tozero"), period, axis("S_d (mm)", rangemode="tozero")),
    )


@exhibit(OVERVIEW, key="demand")
def strength_and_demand(sheet: OscillatorSheet) -> Figure:
    """The record's response spectrum. An oscillator yields where it is above the strength."""
    left, _ = _spectra(sheet)
    title = "Spectral acceleration, S_a (g)"
    return chart(left, axis("Period (s)", rangemode="tozero"), axis(title, rangemode="tozero"))


@exhibit("ductility")
def response(sheet: OscillatorSheet) -> Figure:
    """The oscillator through the record, and the loops that its spring traces."""
    found = sheet.detail.yielding
    u, force = found.displacements[:, 0], found.forces[:, 0] / GRAVITY
    # The loops are straight between the steps at which their slope changes.
    moves, gains = np.diff(u), np.diff(force)
    slopes = np.divide(gains, moves, out=np.zeros_like(moves), where=moves != 0)
    bends = np.abs(np.diff(slopes)) > 1e-6 * np.abs(slopes).max()
    corners = np.unique([0, *(np.flatnonzero(bends) + 1), u.argmin(), u.argmax(), len(u) - 1])
    loops = curve("Yielding", u[corners], force[corners], width=1.5)
    elastic = history_curve("Elastic", *sheet.detail.elastic, 2)
    elastic["line"]["color"] = SOFT
    moved = axis("Displacement (mm)")
    return side_by_side(
        [elastic, history_curve("Yielding", found.times, u)],
        [loops],
        (axis("Time (s)"), moved, moved, axis("Force over weight")),
        split=0.64,
    )


@exhibit("equal_displacement", key="ratios")
def equal_displacement(sheet: OscillatorSheet) -> Figure:
    """Oscillators with 1/R of the elastic strength. Above 1, the rule understates the demand."""
    inputs, found = sheet.inputs, sheet.results
    periods, ratios = displacement_ratios(inputs.recorded(), inputs.damping, inputs.hardening)
    traces = [
        curve(f"R = {R}", periods, row, series)
        for series, (R, row) in enumerate(zip(STRENGTH_RATIOS, ratios, strict=True))
    ]
    rule = curve("The rule", periods[[0, -1]], [1, 1], 4)
    own = this_design(f"This oscillator, R = {found['R']:.3g}", inputs.period, found["C_mu"])
    return chart(
        [*traces, rule, own],
        axis("Period (s)", type="log", tickvals=_TICKS),
        axis("Yielding over elastic displacement, C_mu", type="log", tickvals=_TICKS),
        380,
    )
