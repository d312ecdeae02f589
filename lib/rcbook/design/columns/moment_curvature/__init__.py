"""Moment against curvature for a confined column, and the ductility that it has to offer."""

from rcbook.codes.nzs3101_1982.columns.shear import HINGE_RELIEFS
from rcbook.core.topic import HandOver, Preset, Topic
from rcbook.design.columns.confinement import OCTAGON_700, SPIRAL_1500
from rcbook.design.columns.moment_curvature.calculation import METHOD, calculate
from rcbook.design.columns.moment_curvature.inputs import DuctileColumn
from rcbook.members.column import onward

__all__ = ["DuctileColumn", "calculate"]


_CONFINEMENT = HandOver("columns/confinement", {"column": "hinges"})
_STEEL = "The steel’s curve is assumed."

PRESETS = (
    Preset(
        SPIRAL_1500.name,
        {**SPIRAL_1500.values, "shear_span": 4500, "P_min": SPIRAL_1500.values["P_e"]},
        f"{SPIRAL_1500.note} {_STEEL} It fails at μ = 4, although it has the code’s amount of "
        "spiral: at the limit strains its curvature ductility is under 12.",
    ),
    Preset(OCTAGON_700.name, OCTAGON_700.values, f"{OCTAGON_700.note} {_STEEL}"),
)


TOPIC = Topic(
    METHOD,
    "How far can a column bend before it fails, and what do its hoops buy?",
    DuctileColumn,
    calculate,
    PRESETS,
    reliefs=HINGE_RELIEFS,
    opens_in=(lambda sheet: onward.from_hinge(sheet.inputs, _CONFINEMENT),),
)
