"""A column's cross-section to scale, centred on the origin."""

from collections.abc import Sequence

from rcbook.figures.drawing import BAR, CONCRETE, Drawing, Point, arc
from rcbook.members.column.section import ColumnSection, is_circular


def outline(column: ColumnSection) -> list[Point]:
    """The corners of the concrete, anticlockwise."""
    x, y = column.width / 2, column.depth / 2
    if is_circular(column):
        return arc((0, 0), x, 0, 360, 72)[:-1]
    return [(-x, -y), (x, -y), (x, y), (-x, y)]


def concrete(column: ColumnSection) -> Drawing:
    """A drawing of the concrete with its sizes, below and to the left. Add the bars last."""
    drawing = Drawing(1.3 * max(column.width, column.depth))
    drawing.polygon(CONCRETE, *outline(column))
    x, y, gap = column.width / 2, column.depth / 2, 4 * drawing.tick
    across = f"{'diameter' if is_circular(column) else 'b'} {column.width:g}"
    drawing.dimension((-x, -y - gap), (x, -y - gap), across, "bottom center")
    if not is_circular(column):
        drawing.dimension((-x - gap, -y), (-x - gap, y), f"h {column.h:g}", "middle left")
    return drawing


def bar_places(column: ColumnSection) -> Sequence[Point]:
    return [(bar.x, bar.y) for bar in column.section().bars]


def add_bars(drawing: Drawing, column: ColumnSection) -> None:
    """The bars, with a line above the section that names them."""
    for at in bar_places(column):
        drawing.circle(BAR, at, column.d_b)
    name_bars(drawing, column)


def name_bars(drawing: Drawing, column: ColumnSection) -> None:
    share = 100 * column.A_st / column.A_g
    text = f"{column.n_bars} bars of {column.d_b:.4g} mm, rho_t {share:.2f}%"
    drawing.label((0, column.depth / 2 + 2 * drawing.tick), text, "top center")
