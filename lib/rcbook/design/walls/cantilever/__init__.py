"""Capacity design of a ductile cantilever wall, after Paulay (1986)."""

from rcbook.codes.nzs3101_1982.walls.strength import reliefs
from rcbook.core.topic import Topic
from rcbook.design.walls.cantilever.calculation import METHOD, calculate
from rcbook.design.walls.cantilever.inputs import CantileverWall

__all__ = ["CantileverWall", "calculate"]

TOPIC = Topic(
    METHOD,
    "Will the wall hinge at its base, and there only, without crushing, buckling or shearing?",
    CantileverWall,
    calculate,
    reliefs=reliefs("end_bars far_end_bars web_bars s_v", "P_e"),
)
