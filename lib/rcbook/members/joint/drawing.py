"""The concrete round a joint, in elevation. The origin is its centre, with a beam to the right."""

from typing import NamedTuple

from rcbook.figures.drawing import BEYOND, CONCRETE, Drawing


class Outline(NamedTuple):
    x: float
    """Half the column's depth."""
    y: float
    """Half the beam's depth."""
    left: float
    right: float
    top: float

    @classmethod
    def of(cls, h_c: float, h_b: float, interior: bool, beam: float, column: float) -> "Outline":
        """`beam` and `column` are the lengths drawn beyond the joint."""
        right = h_c / 2 + beam
        return cls(h_c / 2, h_b / 2, -right if interior else -h_c / 2, right, h_b / 2 + column)

    def draw(self) -> Drawing:
        x, y, left, right, top = self
        drawing = Drawing(max(2 * top, right - left))
        half = [(left, y), (-x, y), (-x, top), (x, top), (x, y), (right, y)]
        drawing.polygon(CONCRETE, *half, *((along, -up) for along, up in half[::-1]))
        drawing.rectangle(BEYOND, -x, -y, x, y)
        return drawing
