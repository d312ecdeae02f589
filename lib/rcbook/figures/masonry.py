"""What the masonry drawings share. At their scale a bar is a line."""

from rcbook.figures.drawing import Pen
from rcbook.figures.style import INK, ORANGE

MASONRY = Pen("#a08a6e", 1.3, "#f3ece1")
MAIN_BAR = Pen(INK, 1.3)
SHEAR_BAR = Pen(ORANGE, 1.1)


def stations(start: float, end: float, spacing: float) -> list[float]:
    """Places at a spacing, the first half a spacing from the start."""
    return [start + (index + 0.5) * spacing for index in range(round((end - start) / spacing))]
