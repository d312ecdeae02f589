"""The axes of a chart of moment against curvature."""

from typing import Any

from rcbook.core.units import shown
from rcbook.figures.style import axis

PER_METRE = shown(1, "1/m")


def curvature_axis(**options: object) -> dict[str, Any]:
    return axis("Curvature φ, 1/m", rangemode="tozero", hoverformat=".4f", **options)


def moment_axis(**options: object) -> dict[str, Any]:
    return axis("Moment M, kN·m", rangemode="tozero", hoverformat=".0f", **options)
