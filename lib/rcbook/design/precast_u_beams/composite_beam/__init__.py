"""A precast U-beam with a cast core, from transfer to the earthquake."""

from rcbook.codes.nzs3101_1982.beams.checks import capacity_reliefs
from rcbook.codes.nzs3101_1982.beams.u_beams import SPREAD_RELIEFS
from rcbook.core.topic import Preset, Topic
from rcbook.design.precast_u_beams.composite_beam.calculation import METHOD, calculate
from rcbook.design.precast_u_beams.composite_beam.inputs import CompositeBeam
from rcbook.members.u_beam.units import like_the_units

__all__ = ["CompositeBeam", "calculate"]

TOPIC = Topic(
    METHOD,
    "Will the shell carry the floor as it is built, and the core carry the earthquake afterwards?",
    CompositeBeam,
    calculate,
    (
        *like_the_units({}, {"M_eq": 40, "w_floor": 18}),
        Preset(
            "Unpropped",
            {
                "props": 0, "w_floor": 10, "w_build": 2, "strands": "7:50 2:420",
                "ends": "debonded",
            },
            "A light floor, and more strands than the core could crack, so the ends are debonded. "
            "An illustration, not a published example.",
        ),
    ),
    reliefs=(*SPREAD_RELIEFS, *capacity_reliefs(
        "top_bars bottom_bars slab_bars", "w_floor w_dead w_live", "Interface*"
    )),
    opens_in=("precast_u_beams/plastic_hinge",),
)  # fmt: skip
