"""A beam's cross-section, with its bars and one stirrup set, and its steel in elevation."""

from collections.abc import Iterable

import numpy as np

from rcbook.core.bars import BarSet
from rcbook.figures.drawing import BAR, CONCRETE, HOOP, Drawing, Pen, Point, arc, spread
from rcbook.members.beam.section import BeamCage, Placed

Stretch = tuple[float, float, float]
"""A start, an end, and the spacing of the stirrups between them."""

_MOST_SLAB_BARS = 12


def add_section(
    drawing: Drawing,
    section: BeamCage,
    legs: BarSet,
    top: Point,
    scale: float = 1.0,
    wings: tuple[float, float] = (0, 0),
    slab: BarSet | None = None,
    concrete: Pen = CONCRETE,
) -> None:
    """`top` is the middle of the web's top. `wings` are the lengths of flange drawn each side."""

    def placed(*points: Point) -> list[Point]:
        return [(top[0] + scale * x, top[1] - scale * depth) for x, depth in points]

    web, h_b, h_f, (left, right) = section.b_w / 2, section.h_b, section.h_f, wings
    right_side = [(web + right, 0), (web + right, h_f), (web, h_f), (web, h_b)]
    left_side = [(-web, h_b), (-web, h_f), (-web - left, h_f), (-web - left, 0)]
    drawing.polygon(concrete, *placed(*right_side, *left_side))

    d_h = legs.largest
    d_b = section.top.largest or section.bottom.largest or d_h
    edge, wrap = section.cover + d_b / 2, (d_b + d_h) / 2
    x = web - edge
    corners = ((x, h_b - edge), (-x, h_b - edge), (-x, edge), (x, edge))
    hoop = [p for turn, at in enumerate(corners) for p in arc(at, wrap, 90 * turn, 90 * turn + 90)]
    drawing.bar(HOOP, scale * d_h, *placed(*hoop, hoop[0]))
    inner, bars = _upright_legs(section, legs, wrap)
    for at in inner:
        drawing.bar(HOOP, scale * d_h, *placed((at, edge - wrap), (at, h_b - edge + wrap)))

    sides = [(way, reach) for way, reach in ((1, right), (-1, left)) if reach]
    for first, (way, reach) in enumerate(sides if slab else ()):
        own = slab.each[first : _MOST_SLAB_BARS : len(sides)] if slab else ()
        places = zip(spread(web, web + reach, len(own) + 2)[1:], own, strict=False)
        bars += [Placed(way * at, h_f / 2, bar) for at, bar in places]
    for at, depth, bar in bars:
        drawing.circle(BAR, placed((at, depth))[0], scale * bar.diameter)


def _upright_legs(section: BeamCage, legs: BarSet, wrap: float) -> tuple[list[float], list[Placed]]:
    """The inner legs, and the bars, of which the sparser outer layer slides to meet those legs."""
    faces, bars = section.faces(legs), list(section.placed)
    crowded, sparse = sorted(faces, key=lambda face: -len(face.holds))
    if len(sparse.tied) == 2 or len(crowded.tied) > len(sparse.tied):
        return section.legs(legs).places(wrap)[1:-1], bars
    own, held = (
        [index * face.pitch - face.side / 2 for index in face.tied] for face in (sparse, crowded)
    )
    depth = bars[0].depth if sparse is faces[0] else max(bar.depth for bar in bars)
    held[0], held[-1] = own[0], own[-1]

    def slid(x: float) -> float:
        return float(np.interp(x, own, held))

    inner = [
        x + way * wrap
        for x, index in zip(held[1:-1], sparse.tied[1:-1], strict=True)
        for way in ((1, -1) if x > 0 else (-1, 1))[: int(sparse.holds[index])]
    ]
    return inner, [bar._replace(x=slid(bar.x)) if bar.depth == depth else bar for bar in bars]


def stations(start: float, end: float, spacing: float) -> list[float]:
    """Where stirrups stand along a stretch, the first half a space in."""
    count = int((end - start) / spacing + 0.5)
    return [start + (index + 0.5) * spacing for index in range(count)]


def add_stirrups(
    drawing: Drawing, section: BeamCage, legs: BarSet, top: float, stretches: Iterable[Stretch]
) -> None:
    """In elevation, with the section's top at the height `top`."""
    edge = section.cover - legs.largest
    for x in (x for stretch in stretches for x in stations(*stretch)):
        drawing.bar(HOOP, legs.largest, (x, top - edge), (x, top - section.h_b + edge))


def add_bars(
    drawing: Drawing, section: BeamCage, top: float, start: float, end: float, pen: Pen = BAR
) -> None:
    """In elevation, each layer from `start` to `end`."""
    for depth, bar in {depth: bar for _, depth, bar in reversed(section.placed)}.items():
        drawing.bar(pen, bar.diameter, (start, top - depth), (end, top - depth))
