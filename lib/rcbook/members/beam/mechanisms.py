"""Sketches of how any beam works and fails, which follow its sizes. Forces are in N and mm."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from rcbook.core.bars import BarSet
from rcbook.core.sheet import Sheet
from rcbook.core.units import KN, KNM
from rcbook.figures import mechanism
from rcbook.figures.drawing import BAR, CONCRETE, HOOP, OTHER_BAR, Drawing, Pen, Point, spread
from rcbook.figures.exhibit import Figure, exhibit, has
from rcbook.figures.style import BLUE, INK, ORANGE, RED
from rcbook.mechanics import Section, Strength
from rcbook.members.beam.drawing import add_bars, add_stirrups, stations
from rcbook.members.beam.section import BeamCage

CRACK_CAPTION = "A crack at 45°. The beam beyond it hangs from the stirrups that it cuts."
BUCKLING_CAPTION = (
    "The bottom bars of a hinge, pushed back after they have stretched and lost their cover. "
    "The bow is schematic."
)
_DRIFT = 0.07
_PUSH, _SHADE = Pen(BLUE, 2.0, BLUE), Pen(BLUE, 0, "rgba(23,86,140,0.45)")


@exhibit(when=has("M_o_hog"))
def sway(sheet: Sheet[Any, Any]) -> Figure:
    """Above, the span as the frame sways to the left, exaggerated. Below, the length between its
    hinges as a free body, at overstrength."""
    known = sheet.inputs.values() | sheet.results
    l_n, h_b, w = known["l_n"], known["h_b"], known.get("w", 0)
    # The hogging and the sagging hinge's distances from the left column face.
    A = getattr(sheet.inputs, "inset", 0)
    B = A + known.get("l_AB_o", known.get("l_AB", l_n))
    V, M_hog, h_c = sheet["V_u"] * KN, sheet["M_o_hog"] * KNM, 0.8 * h_b
    M_sag = V * (B - A) - w * (B - A) ** 2 / 2 - M_hog
    drawing = Drawing(max(l_n + 2 * h_c, 8 * h_b))
    tick, reach, axes = drawing.tick, h_b / 2 + 7 * drawing.tick, (-h_c / 2, l_n + h_c / 2)
    turned = (A, _DRIFT * (A - axes[0])), (B, _DRIFT * (B - axes[1]))
    for ends in pairwise([(0, _DRIFT * h_c / 2), *turned, (l_n, -_DRIFT * h_c / 2)]):
        drawing.bar(CONCRETE, h_b, *ends)
    for x in axes:
        column = (x + _DRIFT * reach, -reach), (x - _DRIFT * reach, reach)
        drawing.bar(CONCRETE._replace(fill="#dfe3e7"), h_c, *column)
    for at, text, side in zip(turned, ("hogs", "sags"), ("right", "left"), strict=True):
        drawing.circle(mechanism.PLASTIC_HINGE, at, 0.7 * h_b)
        above = at[0] + (2 * tick if side == "right" else -2 * tick), at[1] + h_b / 2 + tick
        drawing.label(above, f"This hinge {text}", f"top {side}")

    y = -reach - h_b / 2 - 11 * tick
    drawing.rectangle(CONCRETE, A, y - h_b / 2, B, y + h_b / 2)
    if w:
        mechanism.line_load(drawing, A, B, y + h_b / 2)
        drawing.label(((A + B) / 2, y + h_b / 2 + 5 * tick), f"w {w:.3g} kN/m", "top center", RED)
    foot = y - h_b / 2 - 6 * tick
    for x, way, M, up in (A, -1, M_hog, V), (B, 1, M_sag, w * (B - A) - V):
        middle = 90 - 90 * way
        mechanism.moment(drawing, (x, y), 0.4 * h_b + 2 * tick, middle - 65, middle + 65)
        if abs(up) >= KN:
            tail, head = [(x, foot), (x, y - h_b / 2)][:: 1 if up > 0 else -1]
            drawing.arrow(tail, head)
        text = f"M_o {M / KNM:.0f} kN·m\nV {abs(up) / KN:.0f} kN"
        drawing.label((x, foot - tick), text, "bottom center", RED)
    under = foot + 2 * tick
    drawing.dimension((A, under), (B, under), f"l_AB {B - A:.0f} mm", "bottom center")
    drawing.label((A, foot - 6 * tick), "")
    return drawing.figure(360, left=40, right=40)


def shear_crack(
    sheet: Sheet[Any, Any], section: BeamCage, s: float, shear: str, V_c: float = 0.0
) -> Figure:
    """`shear` names the result that the crack must carry, and V_c is the concrete's strength."""
    legs = section.legs(sheet.inputs.legs).counted
    V_s = legs.area * sheet.inputs.f_yh * sheet["d"] / s
    h, start = section.h_b, 0.3 * section.h_b
    drawing = Drawing(3 * h)
    drawing.rectangle(CONCRETE, 0, -h, 1.8 * h, 0)
    add_stirrups(drawing, section, legs, 0, [(0, 1.8 * h, s)])
    add_bars(drawing, section, 0, 0, 1.8 * h)
    mechanism.crack(drawing, (start, -0.93 * h), (start + 0.93 * h, 0))
    for x in (x for x in stations(0, 1.8 * h, s) if 0.07 * h < x - start < 0.87 * h):
        drawing.arrow((x, x - start - 1.02 * h), (x, x - start - 0.84 * h))
    drawing.arrow((-0.1 * h, -0.85 * h), (-0.1 * h, -0.15 * h))
    drawing.label((-0.14 * h, -h / 2), f"Shear\n{sheet[shear]:.0f} kN", "middle left", RED)
    text = f"{legs} at {s:g} mm can carry {V_s / KN:.0f} kN"
    drawing.label((0.9 * h, 0.06 * h), text, "top center", ORANGE)
    share = f"{V_c / KN:.0f} kN more" if V_c else "none, as reversals grind its faces smooth"
    drawing.label((0.9 * h, -1.05 * h), f"The cracked concrete carries {share}", "bottom center")
    return drawing.figure(290, left=70, right=40)


def buckling_bars(section: BeamCage, legs: BarSet, s: float) -> Figure | None:
    """Between the given sets, beside the same with every second set missing."""
    if not section.bottom.count:
        return None
    d_b, length = section.bottom.smallest, 4 * s
    height, apart = 0.45 * length, 1.6 * length
    drawing = Drawing(3 * length)
    for left, step, text in (0, 1, "As given"), (apart, 2, "Every second set missing"):
        free, tick = step * s, drawing.tick
        bow = free * min(0.04 * max(free / d_b - 4, 0), 0.25)
        drawing.rectangle(CONCRETE, left - 2 * tick, d_b / 2, left + length + 2 * tick, height)
        for x in spread(left, left + length, 4 // step + 1):
            drawing.bar(HOOP, legs.largest, (x, -d_b / 2 - legs.largest), (x, height))
        xs = spread(0, length, 49)
        drawing.bar(BAR, d_b, *((left + x, -bow * math.sin(math.pi * x / free) ** 2) for x in xs))
        for end, way in (left, -1), (left + length, 1):
            drawing.arrow((end + way * 7 * tick, 0), (end + way * tick, 0))
        text += f":\nties {free / d_b:.1f} bar diameters apart"
        drawing.label((left + length / 2, -0.7 * s), text, "bottom center")
    drawing.label((0, -1.3 * s), "")
    return drawing.figure(240, left=16, right=16)


def sliding(section: BeamCage, legs: BarSet, s: float, slope: float, diagonals: str) -> Figure:
    """A hinge that slides, beside one with bars at `slope` degrees, described by `diagonals`."""
    h, gap = section.h_b, 0.06 * section.h_b
    drawing = Drawing(4.6 * h)
    for left, drop in (0, 0.11 * h), (2.5 * h, 0):
        drawing.rectangle(CONCRETE, left - 0.6 * h, -1.25 * h, left, 0.25 * h)
        end = left + 1.2 * h
        drawing.rectangle(CONCRETE, left + gap, -h - drop, end, -drop)
        add_stirrups(drawing, section, legs, -drop, [(left + 2 * gap, end, s)])
        for depth, bar in {depth: bar for _, depth, bar in section.placed}.items():
            kink = (left - gap, -depth), (left + 2 * gap, -depth - drop)
            drawing.bar(BAR, bar.diameter, (left - 0.6 * h, -depth), *kink, (end, -depth - drop))
        drawing.arrow((end + 0.1 * h, -0.2 * h), (end + 0.1 * h, -0.8 * h))
        text = "No stirrup crosses the crack,\nso the bars kink" if drop else diagonals
        drawing.label((left + 0.3 * h, -1.3 * h), text, "bottom center", INK if drop else BLUE)
    run = min(section.z / 2 / math.tan(math.radians(slope)), 0.55 * h)
    for way in 1, -1:
        rise = way * run * math.tan(math.radians(slope))
        ends = (2.5 * h - run, rise - h / 2), (2.5 * h + run, -rise - h / 2)
        drawing.bar(OTHER_BAR, section.top.largest, *ends)
    drawing.label((0, -1.55 * h), "")
    return drawing.figure(290, left=16, right=16)


class Bent(NamedTuple):
    """A section at its ideal strength. `pens` are those of its regions, the last repeating."""

    title: str
    section: Section
    strength: Strength
    pens: Sequence[Pen] = (CONCRETE,)


def couples(panels: Sequence[Bent], b_w: float) -> Figure:
    """Sections side by side, each with its compression zone and its forces."""
    levels = [y for each in panels for part in each.section.regions for _, y in part.shape.outline]
    low, h = min(levels), max(levels) - min(levels)
    half = b_w / 2 + 0.1 * h
    pitch = 2 * half + 0.85 * h
    drawing = Drawing(len(panels) * pitch)
    for index, (title, section, found, pens) in enumerate(panels):
        for number, outline in enumerate(_outlines(section, index * pitch, half)):
            drawing.polygon(pens[min(number, len(pens) - 1)], *outline)
        text = f"{title}\nM_i {found.M / KNM:.0f} kN·m"
        drawing.label((index * pitch + 0.2 * h, low - 3 * drawing.tick), text, "bottom center")
    for index, (_, section, found, _) in enumerate(panels):
        _add_couple(drawing, section, found, index * pitch, half, h)
    drawing.label((0, low - 10 * drawing.tick), "")
    return drawing.figure(310, left=16, right=60)


def _outlines(section: Section, x: float, half: float) -> list[list[Point]]:
    """Moved to x, with flanges cut short at `half` from the middle."""
    shapes = (region.shape.outline for region in section.regions)
    return [[(x + min(max(a, -half), half), y) for a, y in shape] for shape in shapes]


def _add_couple(
    drawing: Drawing, section: Section, found: Strength, x: float, half: float, h: float
) -> None:
    outlines, way = _outlines(section, x, half), 1 if math.cos(found.angle) > 0 else -1
    face = way * max(way * y for outline in outlines for _, y in outline)
    low, high = sorted((face, face - way * found.c))
    for outline in outlines:
        drawing.polygon(_SHADE, *((a, min(max(y, low), high)) for a, y in outline))
    for bar in section.bars:
        drawing.circle(BAR, (x + bar.x, bar.y), 2 * math.sqrt(bar.area / math.pi), 10)
    pulls = np.maximum(-found.bar_stress, 0) * [bar.area for bar in section.bars]
    ys, near, far = (
        np.array([bar.y for bar in section.bars]),
        x + half + 0.05 * h,
        x + half + 0.27 * h,
    )
    if not (T := float(pulls.sum())):
        return
    y_C, deep = float(pulls @ ys) / T + way * found.M / T, abs(ys - face) > h / 2
    outward, inward = ("top", "bottom")[::way]
    drawing.arrow((far, y_C), (near, y_C), _PUSH)
    drawing.label((far, y_C), f" {T / KN:.0f} kN", f"{outward} right", BLUE)
    for group, side in (deep, "middle"), (~deep, inward):
        if (pull := float(pulls @ group)) >= KN:
            y = float(pulls @ (ys * group)) / pull
            drawing.arrow((near, y), (far, y))
            drawing.label((far, y), f" {pull / KN:.0f} kN", f"{side} right", RED)
