"""The section's diagrams, and the section at its strength in plan and from the side."""

import math
from collections.abc import Sequence

import numpy as np

from rcbook.codes.nzs3101_1982.columns import limits
from rcbook.codes.nzs3101_1982.columns.diagram import (
    broken_curve,
    load_points,
    strength_chart,
    up_to,
)
from rcbook.codes.nzs3101_1982.columns.flexure import Flexure, Load
from rcbook.codes.nzs3101_1982.columns.provisions import LEAST_STEEL
from rcbook.core.entries import Cell, Table
from rcbook.core.equation import remembered
from rcbook.core.units import KN, KNM
from rcbook.design.columns.interaction import PRESETS, TOPIC
from rcbook.design.columns.interaction.calculation import InteractionSheet
from rcbook.figures import mechanism
from rcbook.figures.drawing import BAR, CONCRETE, DIMENSION, STRUT, Drawing, Pen, Point, arc
from rcbook.figures.exhibit import OVERVIEW, Figure, exhibit, same_for_every_sheet
from rcbook.figures.style import BLUE, GREEN, RED, axis, chart, curve, rounded, texts
from rcbook.mechanics import NotFound
from rcbook.members.column import drawing as section
from rcbook.members.column.section import ColumnSection, is_circular

_STRAIN = Pen(BLUE, 1.2, "rgba(23,86,140,0.15)")
_NEUTRAL_AXIS = Pen(GREEN, 1.5, dash="dashdot")
_BIRSS, _SQUARE, _CIRCLE = (preset.values for preset in PRESETS[1:])
_PRINTED = (
    ("Park (1986), square", _SQUARE, 1730),
    ("Park (1986), circular", _CIRCLE, 1690),
    ("Birss (1978), Unit B1", _BIRSS, 447),
    ("Birss (1978), Unit B2", {**_BIRSS, "P": 2890}, 420),
)


@exhibit()
@same_for_every_sheet
def published() -> Table:
    rows: list[list[Cell]] = []
    for name, values, printed in _PRINTED:
        M_i = TOPIC.run(values)["M_i"]
        rows.append([name, float(printed), round(M_i, 0), round(M_i / printed, 2)])
    columns = ["Column", "Printed, kN·m", "M_i here, kN·m", "Here / printed"]
    return Table("Published ideal strengths", columns, rows)


@exhibit(OVERVIEW, gives_answers=True)
def diagram(sheet: InteractionSheet) -> Figure:
    """Each numbered load must lie in the shaded region. The diagram is for bending about x: a load
    with M_y stands at the M_x that has the same utilisation."""
    flexure, phi = sheet.detail.flexure, sheet.inputs.phi
    loads = [(M / KNM, P / KN, label, passed) for M, P, label, passed in _equivalent_loads(sheet)]
    # Each further trace slows a redraw, so the marks share one. The legend shows its first.
    marks = load_points("Balanced", [(sheet["M_b"], sheet["P_b"], "", True), *loads])
    marks["marker"]["symbol"][0], marks["marker"]["color"][0] = "diamond", GREEN
    return strength_chart(flexure, sheet["P_limit"] * KN, phi, marks)


@exhibit("steel")
def design_chart(sheet: InteractionSheet) -> Figure:
    """Design chart for this layout of bars and these materials, from the least steel allowed to the
    most. Each curve ends at its limit on compression."""
    column, most = sheet.inputs, sheet["rho_t_max"] / 100
    force = column.f_c * column.A_g
    moment = force * column.depth

    section = column.without_hoops()
    ratios = [LEAST_STEEL, *(n / 100 for n in range(2, 6) if n / 100 < most - 0.004), most]
    curves = [_scaled(section, ratio * column.A_g) for ratio in ratios]
    family = broken_curve("Steel ratio rho_t", curves, BLUE, 1.5)
    sides = ["middle left" if 0 < most - each < 0.009 else "top right" for each in ratios]
    ends = [x[-1] for x, _ in curves], [y[-1] for _, y in curves]
    shares = (f" {100 * ratio:.2g}% " for ratio in ratios)
    names = texts(*ends, shares, textposition=sides, textfont={"color": BLUE})
    own = curve(f"This section, {sheet['rho_t']:.2f}%", *_scaled(section, column.A_st), 1)
    loads = [
        (M / column.phi / moment, P / column.phi / force, label, passed)
        for M, P, label, passed in _equivalent_loads(sheet)
    ]
    fine = {"minor": {"showgrid": True, "gridcolor": "#f1f4f6"}, "hoverformat": ".3f"}
    widest = max(*curves[-1][0], *own["x"], *(load[0] for load in loads))
    depth = "D" if is_circular(column) else "h"
    return chart(
        [family, names, own, load_points("Loads", loads)],
        axis(f"M_x / (φ f_c A_g {depth})", range=[0, 1.05 * widest], **fine),
        axis("P / (φ f_c A_g)", **fine),
        height=520,
    )


@remembered
def _scaled(column: ColumnSection, A_st: float) -> tuple[list[float], list[float]]:
    """One curve of the design chart. No load changes it."""
    P, M = up_to(Flexure(column).with_steel(A_st), limits.axial_range(column, A_st)[1])
    force = column.f_c * column.A_g
    return rounded(M / (force * column.depth)), rounded(P / force)


def _equivalent_loads(sheet: InteractionSheet) -> list[tuple[float, float, str, bool]]:
    """Each load as a moment about x that uses the same share of the strength."""
    phi, (P, M) = sheet.inputs.phi, sheet.detail.flexure.ideal
    found = []
    for trial in sheet.detail.trials:
        load, moment = trial.load, trial.load.M
        if load.M_y and trial.bending.capacity:
            moment = trial.bending.ratio * phi * float(np.interp(load.P / phi, P, M))
        found.append((moment, load.P, str(trial.number), trial.worst.passed))
    return found


@exhibit(OVERVIEW)
def strained_section(sheet: InteractionSheet) -> Figure:
    """The section to scale, in mm, at its strength under the worst load. The stress block is green,
    and bars in tension are hollow."""
    column, flexure, trial = sheet.inputs, sheet.detail.flexure, sheet.detail.governing
    drawing, found = section.concrete(column), trial.found
    if isinstance(found, NotFound):
        section.add_bars(drawing, column)
    else:
        # A round cage is turned so that its weakest position faces the load.
        angle = trial.load.direction if is_circular(column) else found.angle
        outline, turn = section.outline(column), angle - found.angle
        top = max(_height(corner, angle) for corner in outline)
        block, _ = _cut(outline, angle, top - flexure.block.beta * found.c)
        if block:
            drawing.polygon(STRUT, *block)
        if len(ends := _cut(outline, angle, top - found.c)[1]) == 2:
            drawing.line(STRUT, *ends)
            drawing.label(max(ends), "  neutral\n  axis", "middle right", GREEN)
        for bar, stress in zip(flexure.section.bars, found.bar_stress, strict=True):
            at = (_height((bar.x, bar.y), math.pi / 2 - turn), _height((bar.x, bar.y), -turn))
            if stress >= 0:
                drawing.circle(BAR, at, column.d_b)
            else:
                # A ring in the same pen, as each further pen slows a redraw.
                outside, inside = (arc(at, k * column.d_b, 0, 360, 12) for k in (0.5, 0.36))
                drawing.polygon(BAR, *outside, *reversed(inside))
        section.name_bars(drawing, column)
    _load(drawing, sheet)
    return drawing.figure(400, left=70, right=70)


def _load(drawing: Drawing, sheet: InteractionSheet) -> None:
    trial, tick = sheet.detail.governing, drawing.tick
    load = trial.load
    moments = [f"{n} {M / KNM:g}" for n, M in (("M_x", load.M_x), ("M_y", load.M_y)) if M]
    text = f"Load {trial.number}: P {load.P / KN:g} kN, " + (
        f"{' and '.join(moments)} kN·m" if moments else "no moment"
    )
    drawing.label((0, sheet.inputs.depth / 2 + 8 * tick), text.replace("-", "−"), "top center", RED)


def _height(point: Point, angle: float) -> float:
    """Towards the side that `angle` names."""
    return point[0] * math.sin(angle) + point[1] * math.cos(angle)


def _cut(outline: Sequence[Point], angle: float, level: float) -> tuple[list[Point], list[Point]]:
    """The part of a convex outline above a level, and the ends of the cut."""
    kept, ends = [], []
    for start, end in zip(outline, [*outline[1:], outline[0]], strict=True):
        before, after = _height(start, angle) - level, _height(end, angle) - level
        if before >= 0:
            kept.append(start)
        if (before >= 0) != (after >= 0):
            share = before / (before - after)
            ends.append(
                (start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1]))
            )
            kept.append(ends[-1])
    return kept, ends


@exhibit("strength")
def plane_sections(sheet: InteractionSheet) -> Figure | None:
    """The column on its side at its ideal strength: the strains, the stress block and the forces in
    the rows of bars, with compression positive."""
    column, flexure = sheet.inputs, sheet.detail.flexure
    found = flexure.strength(Load(column.P * KN))
    if isinstance(found, NotFound) or not found.M:
        return None
    h, c, block = column.depth, found.c, flexure.block
    drawing, top, a = Drawing(3.4 * h), h / 2, min(block.beta * c, h)
    sin, cos, lift = math.sin(found.angle), math.cos(found.angle), 3 * drawing.tick
    forces: dict[float, float] = {}
    for bar, stress in zip(flexure.section.bars, found.bar_stress, strict=True):
        y = round(bar.x * sin + bar.y * cos, 1)
        forces[y] = forces.get(y, 0) + float(stress) * bar.area
    drawing.rectangle(CONCRETE, 0, -top, 0.45 * h, top)
    for y in forces:
        drawing.bar(BAR, column.d_b, (0, y), (0.45 * h, y))
    tail, head = (-0.3 * h, 0) if column.P >= 0 else (0, -0.3 * h)
    drawing.arrow((tail, 0), (head, 0))
    mechanism.moment(drawing, (0, 0), 0.4 * h, 230, 130)
    drawing.label(
        (0, -top - lift), f"P {column.P:g} kN\nM_i {sheet['M_i']:.0f} kN·m", "bottom center", RED
    )

    far = block.eps_cu * (c - h) / c
    scale = 0.7 * h / (block.eps_cu - min(far, 0))
    zero = 0.65 * h - scale * min(far, 0)
    corners = (zero + scale * block.eps_cu, top), (zero + scale * far, -top)
    drawing.polygon(_STRAIN, (zero, top), *corners, (zero, -top))
    drawing.label((zero, top + lift / 2), f"Strain {block.eps_cu:g}", "top center", BLUE)
    drawing.label((h, -top - lift), f"{far:.4f}".replace("-", "−"), "bottom center", BLUE)
    if c < h:
        drawing.line(_NEUTRAL_AXIS, (0, top - c), (2.05 * h, top - c))
        drawing.label((1.5 * h, top - c - lift / 3), f"c {c:.0f}", "bottom center", GREEN)

    drawing.rectangle(STRUT, 1.7 * h, top - a, 2.05 * h, top)
    drawing.line(DIMENSION, (1.7 * h, top), (1.7 * h, -top))
    text = f"Concrete {found.concrete_force / KN:.0f} kN"
    drawing.label((1.85 * h, top + lift / 2), text, "top center", GREEN)
    at, greatest = 2.7 * h, max(map(abs, forces.values()))
    drawing.line(DIMENSION, (at, top), (at, -top))
    for y, force in forces.items():
        if abs(reach := 0.35 * h * force / greatest) > 2 * drawing.tick:
            drawing.arrow(
                *(((at + reach, y), (at, y)) if force > 0 else ((at, y), (at - reach, y)))
            )
        if len(forces) < 8:
            text = f"{force / KN:.0f} ".replace("-", "−")
            drawing.label((at, y), text, "middle left", RED)
    drawing.label((at, top + lift / 2), "Bars, kN", "top center", RED)
    drawing.label((0, -top - 3 * lift), "")
    return drawing.figure(290, left=30, right=30)
