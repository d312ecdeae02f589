"""Strength, ductility and detailing of a prestressed beam's plastic hinge."""

from rcbook.codes.nzs3101_1982.beams.checks import capacity_reliefs
from rcbook.core.topic import Topic
from rcbook.design.prestressed.section_ductility.calculation import METHOD, calculate
from rcbook.design.prestressed.section_ductility.inputs import PrestressedBeam
from rcbook.design.prestressed.section_ductility.studies import PRESETS

__all__ = ["PrestressedBeam", "calculate"]

TOPIC = Topic(
    METHOD,
    "Can a prestressed beam bend far enough to serve as a plastic hinge?",
    PrestressedBeam,
    calculate,
    PRESETS,
    reliefs=capacity_reliefs("A_ps top_bars bottom_bars", "w"),
)
