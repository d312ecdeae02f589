"""A ductile moment-resisting frame of reinforced masonry, after Priestley (1986)."""

from rcbook.core.topic import Relief, Topic
from rcbook.design.masonry.frame.calculation import METHOD, calculate
from rcbook.design.masonry.frame.inputs import MasonryFrame

__all__ = ["MasonryFrame", "calculate"]

TOPIC = Topic(
    METHOD,
    "Will the beams of this masonry frame hinge far enough, while its columns and joints hold?",
    MasonryFrame,
    calculate,
    reliefs=(
        Relief("P_e", "Column flexure", "Below the balanced load, compression adds strength."),
        Relief(
            "beam_bars column_bars stirrup_legs hoop_legs joint_legs s_b s_h hoop_sets",
            "Steel [ai]*",
            "Less steel is easier to grout.",
        ),
        *(
            Relief("beam_bars", name, "Weaker hinges put less on all that they protect.")
            for name in ("Column flexure", "* shear *", "* joint steel")
        ),
    ),
)
