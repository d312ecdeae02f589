"""Moment against curvature for a confined column, and the ductility that it has to offer."""

from rcbook.core.topic import Preset, Topic
from rcbook.design.columns.confinement import OCTAGON_700, SPIRAL_1500
from rcbook.design.columns.moment_curvature.calculation import METHOD, calculate
from rcbook.design.columns.moment_curvature.inputs import DuctileColumn

__all__ = ["DuctileColumn", "calculate"]


PRESETS = tuple(
    Preset(each.name, each.values, f"{each.note} The steel’s curve is assumed.")
    for each in (SPIRAL_1500, OCTAGON_700)
)


TOPIC = Topic(
    METHOD,
    "How far can a column bend before it fails, and what do its hoops buy?",
    DuctileColumn,
    calculate,
    PRESETS,
)
