"""The section at its strength: in plan under the worst load, and from the side."""

import math
from collections.abc import Sequence

from rcbook.codes.nzs3101_1982.columns.flexure import Load
from rcbook.core.units import KN, KNM
from rcbook.design.columns.interaction.calculation import InteractionSheet
from rcbook.figures import mechanism
from rcbook.figures.drawing import BAR, CONCRETE, DIMENSION, STRUT, Drawing, Pen, Point
from rcbook.figures.exhibit import OVERVIEW, Figure, exhibit
from rcbook.figures.style import BLUE, GREEN, RED
from rcbook.mechanics import NotFound
from rcbook.members.column import drawing as section
from rcbook.members.column.section import is_circular

_STRAIN = Pen(BLUE, 1.2, "rgba(23,86,140,0.15)")
_STRETCHED = Pen(BLUE, 1.5, "#fff")
_NEUTRAL_AXIS = Pen(GREEN, 1.5, dash="dashdot")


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
