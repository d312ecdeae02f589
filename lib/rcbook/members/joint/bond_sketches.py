"""Sketches of a beam bar that passes through a joint, and of one that ends in it. In N and mm."""

import math
from dataclasses import replace

from rcbook.core.units import KN
from rcbook.figures.drawing import BAR, HINGE, STRUT, Drawing, Pen, spread
from rcbook.figures.exhibit import Figure
from rcbook.figures.style import GREEN, INK, RED, WARN
from rcbook.members.joint.cage import Cage
from rcbook.members.joint.drawing import Elevation, Outline
from rcbook.members.joint.mechanisms import BOND, DIAGRAM

_RIB = Pen(INK, 1.2)


def bar_through(length: float, d_b: float, f_t: float, f_p: float, clamped: float = 0) -> Figure:
    """Pulled to `f_t` at one end of its bonded `length`, and pushed to `f_p` at the other.

    `clamped` is the part of that length which the column compresses.
    """
    x, high, area = length / 2, 0.13 * length + d_b, math.pi / 4 * d_b**2
    drawing = Outline(x, high, -1.3 * x, 1.3 * x, 1.5 * high).draw(Drawing(1.7 * length))
    tick, end = drawing.tick, 1.3 * x
    if clamped:
        drawing.rectangle(STRUT, -x, -1.5 * high, min(clamped, length) - x, 1.5 * high)
        drawing.label((-x, 1.5 * high + tick), f"compressed over {clamped:.0f}", "top right", GREEN)
    drawing.bar(BAR, d_b, (-end, 0), (end, 0))
    for at in spread(-end + tick, end - tick, 34):
        drawing.line(_RIB, (at, -0.7 * d_b), (at, 0.7 * d_b))
    for at in spread(-0.8 * x, 0.8 * x, 5):
        for level in d_b + 1.5 * tick, -d_b - 1.5 * tick:
            drawing.arrow((at + 0.13 * x, level), (at - 0.13 * x, level), BOND)
    u = d_b * (f_t + f_p) / (4 * length)
    if not clamped:
        drawing.label((0, high), f"mean bond stress {u:.1f} MPa", "top center", GREEN)
    drawing.arrow((end + tick, 0), (end + 10 * tick, 0))
    drawing.arrow((-end - 10 * tick, 0), (-end - tick, 0))
    drawing.label((end + tick, 2 * tick), f"pull {f_t * area / KN:.0f} kN", "top right", RED)
    drawing.label((-end - tick, 2 * tick), f"push {f_p * area / KN:.0f} kN", "top left", RED)

    scale = 0.3 * length / (f_t + f_p)
    base = -1.5 * high - 3 * tick - scale * f_t
    low, peak = base - scale * f_p, base + scale * f_t
    drawing.polygon(DIAGRAM, (-x, base), (-x, low), (x, peak), (x, base))
    drawing.label((x, (base + peak) / 2), f"  {f_t:.0f} MPa in tension", "middle right", RED)
    drawing.label((-x, (base + low) / 2), f"{f_p:.0f} MPa in compression  ", "middle left", RED)
    under, text = low - 3 * tick, f"{length:.0f}, or {length / d_b:.1f} diameters"
    drawing.dimension((-x, under), (x, under), text, "bottom center")
    return drawing.figure(330, left=80, right=60)


def hook(cage: Cage, l_lost: float, l_dh_prov: float, l_dh: float) -> Figure:
    """The top bars' hooks, the strut that bears on them, and the lengths of their anchorage."""
    size = max(cage.h_c, cage.h_b)
    view = Elevation(replace(cage, interior=False), 0.45 * size, 0.15 * size)
    drawing, x, y, tick = view.drawing, view.x, view.y, view.tick
    view.sway = 1
    if l_lost:
        drawing.rectangle(HINGE, x - l_lost, 0.55 * y, x, y)
        drawing.label((x, y + tick), f"  {l_lost:.0f} lost to yielding", "top right", WARN)
    view.strut(0.25)
    view.beam_bars()
    level = y - cage.top_stack.centroid
    drawing.arrow((view.right + tick, level), (view.right + 12 * tick, level))
    drawing.label((view.right + 13 * tick, level), "pull", "middle right", RED)
    start = x - l_lost
    for row, (name, length) in enumerate({"available": l_dh_prov, "needed": l_dh}.items()):
        at = view.top + (4 + 11 * row) * tick
        drawing.dimension((start - length, at), (start, at), f"{name} {length:.0f}", "top center")
    return drawing.figure(360, left=40, right=60)
