"""The usual sections, centred on the origin unless said otherwise."""

import math

from rcbook.mechanics._numbers import (
    require_count,
    require_finite,
    require_not_negative,
    require_positive,
)
from rcbook.mechanics.concrete import Concrete
from rcbook.mechanics.sections.section import Bar, Region, Section
from rcbook.mechanics.sections.shapes import Shape
from rcbook.mechanics.steel import Steel


def rectangular_column(
    *,
    b: float,
    h: float,
    bars_b: int,
    bars_h: int,
    d_b: float,
    bar_inset: float,
    concrete: Concrete,
    steel: Steel,
    core: Concrete | None = None,
    core_inset: float | None = None,
) -> Section:
    """b along x by h along y, with evenly spaced bars round the edge.

    bars_b and bars_h count one face's bars, corners included. Insets run from a face to the bar
    centres and to the edge of the core. With a `core`, `concrete` is the cover.
    """
    require_positive(b=b, h=h)
    require_count(2, bars_b=bars_b, bars_h=bars_h)
    area = _bar_area(d_b, bar_inset)
    xs = _bar_line(b, bars_b, d_b, bar_inset, "b")
    ys = _bar_line(h, bars_h, d_b, bar_inset, "h")
    bars = [
        Bar(x, y, area, steel)
        for row, y in enumerate(reversed(ys))
        for x in (xs if row in (0, bars_h - 1) else (xs[0], xs[-1]))
    ]
    outline = Shape.rectangle(b, h)
    if core is None and core_inset is None:
        return Section([Region(outline, concrete)], bars)
    core, inset = _checked_core(core, core_inset, bar_inset)
    inner = Shape.rectangle(b - 2 * inset, h - 2 * inset)
    return Section([Region(outline.without(inner), concrete), Region(inner, core)], bars)


def circular_column(
    *,
    diameter: float,
    bar_count: int,
    d_b: float,
    bar_inset: float,
    concrete: Concrete,
    steel: Steel,
    core: Concrete | None = None,
    core_inset: float | None = None,
) -> Section:
    """A ring of bars, the first at the top. Insets and core are as in `rectangular_column`."""
    require_positive(diameter=diameter)
    require_count(2, bar_count=bar_count)
    area = _bar_area(d_b, bar_inset)
    radius = diameter / 2 - bar_inset
    if 2 * radius * math.sin(math.pi / bar_count) < d_b:
        raise ValueError(
            f"{bar_count} bars of diameter {d_b:g} do not fit in a diameter of {diameter:g}"
            f" at bar_inset {bar_inset:g}"
        )
    turns = [2 * math.pi * i / bar_count for i in range(bar_count)]
    bars = [Bar(radius * math.sin(a), radius * math.cos(a), area, steel) for a in turns]
    outline = Shape.circle(diameter)
    if core is None and core_inset is None:
        return Section([Region(outline, concrete)], bars)
    core, inset = _checked_core(core, core_inset, bar_inset)
    inner = Shape.circle(diameter - 2 * inset)
    return Section([Region(outline.without(inner), concrete), Region(inner, core)], bars)


def flanged_shape(*, b_w: float, h: float, h_f: float, left: float, right: float) -> Shape:
    """A T or L: a web on x = 0 with its top on y = 0, and a flange overhanging it each side."""
    require_positive(b_w=b_w, h=h, h_f=h_f)
    require_not_negative(left=left, right=right)
    if h_f >= h:
        raise ValueError(f"the flange, h_f {h_f:g}, must be shallower than h {h:g}")
    web = b_w / 2
    right_side = [(web, -h), (web, -h_f), (web + right, -h_f), (web + right, 0)]
    left_side = [(-web - left, 0), (-web - left, -h_f), (-web, -h_f), (-web, -h)]
    return Shape(right_side + left_side)


def _bar_area(d_b: float, bar_inset: float) -> float:
    require_positive(d_b=d_b)
    require_finite(bar_inset=bar_inset)
    if bar_inset < d_b / 2:
        raise ValueError(f"bars of diameter {d_b:g} stick out at bar_inset {bar_inset:g}")
    return math.pi * d_b**2 / 4


def _bar_line(side: float, count: int, d_b: float, bar_inset: float, name: str) -> list[float]:
    spacing = (side - 2 * bar_inset) / (count - 1)
    if spacing < d_b:
        raise ValueError(
            f"{count} bars of diameter {d_b:g} do not fit in {name} {side:g}"
            f" at bar_inset {bar_inset:g}"
        )
    return [(i - (count - 1) / 2) * spacing for i in range(count)]


def _checked_core(
    core: Concrete | None, core_inset: float | None, bar_inset: float
) -> tuple[Concrete, float]:
    if core is None or core_inset is None:
        raise ValueError("give core and core_inset together")
    if not 0 < core_inset < bar_inset:
        raise ValueError(
            f"core_inset {core_inset:g} must lie between 0 and bar_inset {bar_inset:g},"
            " so that the core holds the bars"
        )
    return core, core_inset
