"""A wall's section to scale, with end 1 on the left. Other drawings place it with `at`."""

from collections.abc import Iterable

from rcbook.figures.drawing import BAR, CONCRETE, OTHER_BAR, Drawing, Pen, Point
from rcbook.members.wall.bars import WallBar
from rcbook.members.wall.shape import WallShape

CONFINED = Pen("#c25e00", 1.4, "rgba(224,123,26,0.25)")
COMPRESSED = Pen("#6f8f7a", 0.0, "rgba(96,150,115,0.28)")


def draw_concrete(drawing: Drawing, shape: WallShape, at: Point = (0, 0)) -> None:
    drawing.polygon(CONCRETE, *((at[0] + x, at[1] + y) for x, y in shape.outline()))


def draw_bars(drawing: Drawing, bars: Iterable[WallBar], at: Point = (0, 0)) -> None:
    """Bars too small to see at this scale are enlarged."""
    for bar in bars:
        pen, least = (BAR, 0.6) if bar.place in ("end", "listed") else (OTHER_BAR, 0.35)
        centre = at[0] + bar.depth, at[1] + bar.offset
        drawing.circle(pen, centre, max(bar.diameter, least * drawing.tick), sides=6)


def draw_end_zone(
    drawing: Drawing,
    pen: Pen,
    shape: WallShape,
    sense: int,
    length: float,
    cover: float = 0.0,
    at: Point = (0, 0),
) -> None:
    """Shade the concrete within `length` of the end that `sense` compresses, less its cover."""
    length = min(length, shape.l_w - cover)

    def shade(start: float, end: float, low: float, high: float) -> None:
        if end > start:
            x0, x1 = (at[0] + (shape.l_w - x if sense else x) for x in (start, end))
            drawing.rectangle(pen, x0, at[1] + low + cover, x1, at[1] + high - cover)

    start = cover
    if shape.enlarged(sense):
        start = shape.t_f - cover
        shade(cover, min(length, start), *shape.flange_edges)
    for web in shape.web_offsets:
        shade(start, length, web - shape.b_w / 2, web + shape.b_w / 2)


def across(shape: WallShape) -> tuple[float, float]:
    """The least and greatest offset of the concrete."""
    offsets = [y for _, y in shape.outline()]
    return min(offsets), max(offsets)


def draw_sizes(drawing: Drawing, shape: WallShape, at: Point = (0, 0)) -> None:
    """The length below the section, the web on its right, and a flange on its left."""
    (x, y), gap, (low, high) = at, 3 * drawing.tick, across(shape)
    below, right, web = y + low - gap, x + shape.l_w + gap, y + shape.web_offsets[0]
    drawing.dimension((x, below), (x + shape.l_w, below), f"l_w {shape.l_w:g}", "bottom center")
    half = shape.b_w / 2
    drawing.dimension(
        (right, web - half), (right, web + half), f"b_w {shape.b_w:g}", "middle right"
    )
    if shape.enlarged(0):
        text = f"b_f {shape.b_f:g} \n t_f {shape.t_f:g}"
        drawing.dimension((x - gap, y + low), (x - gap, y + high), text, "middle left")
