"""The plastic hinge at the end of a precast U-beam, bonded or debonded."""

from rcbook.codes.nzs3101_1982.beams.checks import capacity_reliefs
from rcbook.codes.nzs3101_1982.beams.u_beams import SPREAD_RELIEFS
from rcbook.core.topic import Topic
from rcbook.design.precast_u_beams.plastic_hinge.calculation import METHOD, calculate
from rcbook.design.precast_u_beams.plastic_hinge.inputs import UBeamHinge
from rcbook.members.u_beam.units import like_the_units

__all__ = ["UBeamHinge", "calculate"]

TOPIC = Topic(
    METHOD,
    "Will the hinge spread along the core, or gather in one crack at the column face?",
    UBeamHinge,
    calculate,
    like_the_units({"mu": 6}, {}),
    reliefs=(*SPREAD_RELIEFS, *capacity_reliefs("top_bars bottom_bars slab_bars")),
    opens_in=("precast_u_beams/composite_beam",),
)
