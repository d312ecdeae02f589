"""Two walls coupled by beams, to NZS 3101:1982 as Paulay (1986) sets it out."""

from rcbook.codes.nzs3101_1982.walls.strength import reliefs
from rcbook.core.topic import Relief, Topic
from rcbook.design.walls.coupled.calculation import METHOD, calculate
from rcbook.design.walls.coupled.inputs import CoupledWalls

__all__ = ["CoupledWalls", "calculate"]

_END_BARS = "outer_bars_1 inner_bars_1 outer_bars_2 inner_bars_2"

TOPIC = Topic(
    METHOD,
    "How do two walls and their beams share an earthquake, and will they yield as intended?",
    CoupledWalls,
    calculate,
    reliefs=(
        *reliefs(f"{_END_BARS} web_bars s_v beam_bars", "P_D1 P_D2"),
        Relief("beam_bars", "Axial load at overstrength", "Weaker beams lift the walls less."),
        *(
            Relief("beam_bars", name, "Weaker hinges let less shear into the beam.")
            for name in ("Beam stirrups", "Beam sliding", "Beam without diagonal bars")
        ),
        Relief("beam_bars", "Beam tie size", "Smaller bars need less restraint from a tie."),
        Relief("P_D1 P_D2", "Axial load at overstrength", "Weight holds the lifted wall down."),
        Relief(
            "P_D1 P_D2",
            "Web crushing",
            "A stronger wall takes shear from its neighbour, and yields less.",
        ),
        Relief(
            "floor_weight C_d",
            "Web steel *",
            "The hinges fix the shear, and more load adds to the compression that is relied on.",
        ),
        Relief(
            _END_BARS,
            "Flexure*",
            "A shorter group of end bars may leave room for another row of web bars.",
        ),
    ),
)
