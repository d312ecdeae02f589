"""The section at its strength under the worst load."""

import math
from collections.abc import Sequence

from rcbook.core.units import KN, KNM
from rcbook.design.columns.interaction.calculation import InteractionSheet
from rcbook.figures.drawing import BAR, STRUT, Drawing, Pen, Point
from rcbook.figures.exhibit import Figure
from rcbook.figures.style import BLUE, GREEN, RED
from rcbook.mechanics import NotFound
from rcbook.members.column import drawing as section
from rcbook.members.column.section import is_circular

_STRETCHED = Pen(BLUE, 1.5, "#fff")
_NEUTRAL_AXIS = Pen(GREEN, 1.5, dash="dashdot")


def strained_section(sheet: InteractionSheet) -> Figure:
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
            drawing.line(_NEUTRAL_AXIS, *ends)
            drawing.label(max(ends), "  neutral\n  axis", "middle right", GREEN)
        for bar, stress in zip(flexure.section.bars, found.bar_stress, strict=True):
            at = (_height((bar.x, bar.y), math.pi / 2 - turn), _height((bar.x, bar.y), -turn))
            drawing.circle(BAR if stress >= 0 else _STRETCHED, at, column.d_b)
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
    if load.M:
        length = min(sheet.inputs.width, sheet.inputs.depth) / 5
        drawing.arrow((0, 0), (length * load.M_y / load.M, length * load.M_x / load.M))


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
