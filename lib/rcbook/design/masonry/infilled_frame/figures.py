"""The figures of the infilled frame."""

import math
from dataclasses import replace

import numpy as np

from rcbook.codes.nzs3101_1982.columns.capacity import hinging_shear
from rcbook.codes.nzs3101_1982.walls.shear import unit_load
from rcbook.core.entries import Table
from rcbook.core.units import KN, KNM
from rcbook.design.masonry.infilled_frame.calculation import InfillSheet, calculate
from rcbook.design.masonry.infilled_frame.inputs import InfilledFrame, is_full
from rcbook.figures.drawing import (
    CONCRETE,
    HINGE,
    MAIN_BAR,
    MASONRY,
    SHEAR_BAR,
    STRUT,
    Drawing,
    Pen,
    spread,
)
from rcbook.figures.exhibit import OVERVIEW, Figure, exhibit, has
from rcbook.figures.mechanism import crack
from rcbook.figures.style import (
    BLUE,
    GREEN,
    INK,
    ORANGE,
    RED,
    axis,
    bars,
    chart,
    curve,
    this_design,
)
from rcbook.members.beam.drawing import stations
from rcbook.members.wall.mechanisms import rubble

_WINDOW = CONCRETE._replace(fill="#fff")
_CRACK = Pen(RED, 1.6, dash="dash")
_HINGE = HINGE._replace(colour=INK, fill="#ffc44d", dash="solid")


def _draw_frame(drawing: Drawing, frame: InfilledFrame, bays: int, storeys: int) -> None:
    """The origin is at the foot of the first column's axis."""
    half, top = frame.depth / 2, storeys * frame.storey_height
    drawing.rectangle(CONCRETE, -half, -frame.h_b, bays * frame.span + half, top)
    sill = frame.h_m - (0 if is_full(frame) else frame.h_o)
    for x, y in _corners(frame, bays, storeys):
        drawing.rectangle(MASONRY, x, y, x + frame.l_m, y + sill)
        if not is_full(frame):
            drawing.rectangle(_WINDOW, x, y + sill, x + frame.l_m, y + frame.h_m)


def _corners(frame: InfilledFrame, bays: int, storeys: int) -> list[tuple[float, float]]:
    """The lower left corner of each panel."""
    return [
        (i * frame.span + frame.depth / 2, j * frame.storey_height)
        for i in range(bays)
        for j in range(storeys)
    ]


@exhibit(OVERVIEW)
def elevation(sheet: InfillSheet) -> Figure:
    """The frame to scale, in mm. Full panels show their equivalent struts."""
    frame = sheet.inputs
    width, top = frame.bays * frame.span, frame.storeys * frame.storey_height
    drawing = Drawing(1.2 * max(width, top))
    tick, half = drawing.tick, frame.depth / 2
    _draw_frame(drawing, frame, frame.bays, frame.storeys)
    if "T_1" in sheet.results:
        l_m, h_m = frame.l_m, frame.h_m
        # The strut's edges, where they meet the sides of the panel.
        across = sheet["w"] / 2 * math.hypot(l_m, h_m)
        dx, dy = min(across / h_m, l_m), min(across / l_m, h_m)
        outline = (0, h_m), (dx, h_m), (l_m, dy), (l_m, 0), (l_m - dx, 0), (0, h_m - dy)
        for x, y in _corners(frame, frame.bays, frame.storeys):
            drawing.polygon(STRUT, *((x + a, y + b) for a, b in outline))
        load = unit_load(frame.storeys, frame.storey_height)
        for level, force in zip(load.levels - frame.h_b / 2, load.forces, strict=True):
            tail = -half - tick * (3 + 10 * force / load.forces.max())
            drawing.arrow((tail, level), (-half - tick, level))
            drawing.label((tail, level), f"{force * sheet['V_base']:.0f} kN ", "middle left", RED)
        text = f"Struts {sheet['w']:.0f} × {frame.t:g}, T_1 {sheet['T_1']:.2f} s"
        drawing.label((width / 2, top + 2 * tick), text, "top center", GREEN)
    elif not is_full(frame):
        text = f"Windows {frame.h_o:g} high: V_u {sheet['V_u']:.0f} kN in each column"
        drawing.label((width / 2, top + 2 * tick), text, "top center", RED)
    below, beside = -frame.h_b - 3 * tick, width + half + 3 * tick
    drawing.dimension((0, below), (width, below), f"{frame.bays} × {frame.span:g}", "bottom center")
    height = f"{frame.storeys} × {frame.storey_height:g}"
    drawing.dimension((beside, 0), (beside, top), height, "middle right")
    return drawing.figure(400, left=60, right=80)


@exhibit("knee", when=has("l_h"))
def panel(sheet: InfillSheet) -> Figure:
    """A panel of the lowest storey, to scale, with its columns’ bars and the hinges that the infill
    forces on them as the frame sways to the right."""
    frame, l_h, V_u = sheet.inputs, sheet["l_h"], sheet["V_u"]
    drawing = Drawing(1.2 * max(frame.span, frame.storey_height))
    half, h_m = frame.depth / 2, frame.h_m
    tick, reach = drawing.tick, half - frame.bar_inset
    _draw_frame(drawing, frame, 1, 1)
    for x in 0, frame.span:
        for y in stations(0, h_m, frame.s_h):
            drawing.line(SHEAR_BAR._replace(width=0.6), (x - reach, y), (x + reach, y))
        for at in x - reach, x + reach:
            drawing.line(MAIN_BAR, (at, -frame.h_b), (at, frame.storey_height))
    hinges = [(0.0, h_m), (0.0, h_m - l_h), (frame.span, 0.0)]
    hinges.append((frame.span, l_h if is_full(frame) else h_m))
    for hinge in hinges:
        drawing.circle(_HINGE, hinge, 0.6 * frame.depth)
    if is_full(frame):
        drawing.line(_CRACK, (half, l_h), (frame.span - half, l_h))
        drawing.label((frame.span / 2, l_h + tick), "Sliding bed", "top center", RED)
    level, left = h_m + frame.h_b / 2, -half - 3 * tick
    drawing.arrow((left - 8 * tick, level), (-half - tick, level))
    text = f"l_h {l_h:g} \nV_u {V_u:.0f} kN"
    drawing.dimension((left, h_m - l_h), (left, h_m), text, "middle left")
    beside = (frame.span + half + tick, h_m / 2)
    drawing.label(beside, f" {frame.n_bars} bars of {frame.d_b:g}", "top right")
    drawing.label(beside, f" Hoops of {frame.d_h:g} at {frame.s_h:g}", "bottom right", ORANGE)
    return drawing.figure(320, left=70, right=120)


partial_panel = replace(panel, key="partial_panel", after="short_column")


@exhibit(when=lambda sheet: is_full(sheet.inputs))
def with_a_window(sheet: InfillSheet) -> Figure | Table | None:
    """If this infill stopped below a window, the column that is pushed against it could bend only
    over the window’s height."""
    h_o = min(sheet.inputs.h_o, sheet.inputs.h_m / 2)
    return panel.make(calculate(sheet.inputs.replace(infill="partial", h_o=h_o)))


@exhibit(when=has("V_first"))
def three_modes(sheet: InfillSheet) -> Figure:
    """A panel of the lowest storey in each mode, with the base shear at which that mode starts."""
    frame = sheet.inputs
    span, h_m, half = frame.span, frame.h_m, frame.depth / 2
    drawing, step = Drawing(3.9 * span), 1.35 * span + 2 * half
    for place, (name, mode) in enumerate(list(_MODES.items())[:3]):
        x, first = place * step, mode.lower() == sheet.detail
        left, right = x + half, x + span - half
        drawing.rectangle(CONCRETE, x - half, -frame.h_b, x + span + half, frame.storey_height)
        drawing.rectangle(MASONRY, left, 0, right, h_m)
        drawing.arrow((x - half - 5 * drawing.tick, h_m), (x - half, h_m))
        text = f"{mode}{', first' * first}\n{sheet[name]:.0f} kN"
        drawing.label(
            (x + span / 2, -frame.h_b - drawing.tick), text, "bottom center", RED if first else INK
        )
        if mode == "Tension":
            for y in spread(0.1 * h_m, 0.7 * h_m, 5):
                crack(drawing, (x - half, y), (x + (0.75 - y / h_m) * span, y))
        elif mode == "Sliding":
            drawing.line(_CRACK, (left, h_m / 2), (right, h_m / 2))
            for way in 1, -1:
                y = h_m * (0.5 + 0.15 * way)
                drawing.arrow((x + span * (0.5 - 0.2 * way), y), (x + span * (0.5 + 0.2 * way), y))
        else:
            crack(drawing, (left, h_m), (right, 0))
            for corner in (left + 0.1 * span, 0.83 * h_m), (right - 0.1 * span, 0.17 * h_m):
                rubble(drawing, corner, 0.22 * span, 0.36 * h_m)
    return drawing.figure(240, left=20, right=20, bottom=46)


@exhibit(when=has("alpha"))
def bearing(sheet: InfillSheet) -> Figure:
    """The most loaded panel under the design shear. Its sway and its strut are a sketch."""
    frame, alpha = sheet.inputs, sheet["alpha"]
    l_m, h_m, wide = frame.l_m, frame.h_m, frame.depth
    drawing, sway = Drawing(1.2 * frame.span), 0.1 * frame.h_m

    def leaning(margin: float) -> list[tuple[float, float]]:
        ends = (-margin, l_m + margin), (-margin, h_m + margin)
        corners = (0, 0), (1, 0), (1, 1), (0, 1)
        return [
            (ends[0][i] + sway * (j - 0.5) * (1 + 2 * margin / h_m), ends[1][j]) for i, j in corners
        ]

    drawing.polygon(CONCRETE, *leaning(wide))
    drawing.polygon(_WINDOW, *leaning(0))
    left, right = sway / 2, l_m - sway / 2
    drawing.rectangle(MASONRY, left, 0, right, h_m)
    along = min(alpha, h_m) * l_m / h_m / 2
    outline = (left, h_m), (left + along, h_m), (right, alpha / 2), (right, 0), (right - along, 0)
    drawing.polygon(STRUT, *outline, (left, h_m - alpha / 2))
    tick = drawing.tick
    drawing.arrow((-wide - 12 * tick, h_m + wide / 2), (-wide, h_m + wide / 2))
    drawing.label(
        (l_m / 2, h_m / 2), f"Strut force {sheet['k_R'] * sheet['V_base']:.0f} kN", colour=GREEN
    )
    drawing.label((left + tick, 2 * tick), "The frame parts from the panel", "top right")
    return drawing.figure(320, left=30, right=30)


_MODES = {"V_t": "Tension", "V_slide": "Sliding", "V_crush": "Crushing", "V_knee": "Knee-braced"}


@exhibit("strength", when=has("V_first"))
def mode_strengths(sheet: InfillSheet) -> Figure:
    """The ideal base shear of each mode, against the design shear. The knee-braced frame is what
    remains once the panels have failed."""
    shears, places = [sheet[name] for name in _MODES], list(range(len(_MODES)))
    first = [label.lower() == sheet.detail for label in _MODES.values()]
    columns = bars(
        places,
        shears,
        text=[f"{V:.0f}" + ", first" * mark for V, mark in zip(shears, first, strict=True)],
        textposition="outside",
        marker={"color": [BLUE if mark else "#b9c9d8" for mark in first]},
        showlegend=False,
    )
    V, ends = sheet["V_base"], (-0.5, len(places) - 0.5)
    return chart(
        [columns, curve(f"V_base, {V:.0f} kN", ends, (V, V), 1)],
        axis("", tickvals=places, ticktext=list(_MODES.values()), range=ends, zeroline=False),
        axis("Base shear, kN", range=[0, 1.15 * max(V, *shears)]),
        height=320,
        showlegend=True,
    )


@exhibit(when=has("M_o"))
def windows(sheet: InfillSheet) -> Figure:
    """The shear in a column that can bend only over a free height, with its hinges at M_o."""
    h_m, V_i = sheet.inputs.h_m, sheet["V_i"]
    free = np.geomspace(min(h_m / 6, sheet["l_h"]), h_m, 25)
    shears = np.asarray(hinging_shear(sheet["M_o"] * KNM, free)) / KN
    return chart(
        [
            curve("Shear between the hinges", free, shears),
            curve("Shear strength V_i", (0, h_m), (V_i, V_i), 1),
            this_design("This column", sheet["l_h"], sheet["V_u"]),
        ],
        axis("Free height of the column, mm", range=[0, h_m]),
        axis("Column shear, kN", rangemode="tozero", hoverformat=".0f"),
        height=320,
    )
