"""The figures of the response spectrum."""

import numpy as np

from rcbook.design.dynamics.response_spectrum.calculation import (
    STRENGTH_RATIOS,
    OscillatorSheet,
    displacement_ratios,
    spectrum,
)
from rcbook.design.dynamics.response_spectrum.mechanisms import mechanisms
from rcbook.figures.exhibit import OVERVIEW, Exhibit, Figure
from rcbook.figures.series import history_curve, side_by_side
from rcbook.figures.style import SOFT, axis, chart, curve, this_design
from rcbook.mechanics.dynamics import GRAVITY

_TICKS = [0.1, 0.2, 0.5, 1, 2, 4, 8, 16, 32]


def accelerogram(sheet: OscillatorSheet) -> Figure:
    record = sheet.inputs.recorded()
    trace = history_curve(record.name, record.times, record.accelerations / GRAVITY)
    return chart([trace], axis("Time (s)"), axis("Acceleration (g)"), 280, showlegend=True)


def spectra(sheet: OscillatorSheet) -> Figure:
    inputs, found = sheet.inputs, sheet.results
    whole = spectrum(inputs.recorded(), inputs.damping, 4 if inputs.period <= 4 else 10)
    name, T = f"Elastic, {100 * inputs.damping:g}% damping", whole.periods
    period = axis("Period (s)", rangemode="tozero")
    return side_by_side(
        [
            curve(name, T, inputs.scale * whole.S_a / GRAVITY),
            curve("Strength, C_y", [0, T[-1]], [inputs.C_y] * 2, 1),
            this_design("This oscillator", inputs.period, found["S_a"]),
        ],
        [
            curve(name, T, inputs.scale * whole.S_d),
            this_design("This oscillator", inputs.period, found["S_d"]),
        ],
        (period, axis("S_a (g)", rangemode="tozero"), period, axis("S_d (mm)", rangemode="tozero")),
    )


def response(sheet: OscillatorSheet) -> Figure:
    found = sheet.detail.yielding
    u, force = found.displacements[:, 0], found.forces[:, 0] / GRAVITY
    # The loops are straight between the steps at which their slope changes.
    moves, gains = np.diff(u), np.diff(force)
    slopes = np.divide(gains, moves, out=np.zeros_like(moves), where=moves != 0)
    bends = np.abs(np.diff(slopes)) > 1e-6 * np.abs(slopes).max()
    corners = np.unique([0, *(np.flatnonzero(bends) + 1), u.argmin(), u.argmax(), len(u) - 1])
    loops = curve("Yielding", u[corners], force[corners])
    loops["line"]["width"] = 1.5
    elastic = history_curve("Elastic", *sheet.detail.elastic, 2)
    elastic["line"]["color"] = SOFT
    moved = axis("Displacement (mm)")
    return side_by_side(
        [elastic, history_curve("Yielding", found.times, u)],
        [loops],
        (axis("Time (s)"), moved, moved, axis("Force over weight")),
        split=0.64,
    )


def equal_displacement(sheet: OscillatorSheet) -> Figure:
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


EXHIBITS = (
    Exhibit(
        "sidesway",
        mechanisms,
        "Two ways to supply the same plastic displacement. The frame is to scale, the sway is "
        "exaggerated, and the dots are hinges.",
        after=OVERVIEW,
    ),
    Exhibit("accelerogram", accelerogram, "The record, before scaling.", after="record"),
    Exhibit(
        "spectra",
        spectra,
        "Elastic spectra of the scaled record. An oscillator yields where S_a is above C_y.",
        after="spectrum",
    ),
    Exhibit(
        "response",
        response,
        "The oscillator through the record, and the loops that its spring traces.",
        after="ductility",
    ),
    Exhibit(
        "ratios",
        equal_displacement,
        "Oscillators with 1/R of the elastic strength. Above 1, the rule understates the demand.",
        after="equal_displacement",
    ),
)
