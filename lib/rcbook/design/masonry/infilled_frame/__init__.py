"""A concrete frame with masonry infill, after Priestley (1986)."""

from rcbook.core.topic import AT_ITS_LIMIT, Relief, Topic
from rcbook.design.masonry.infilled_frame.calculation import METHOD, calculate
from rcbook.design.masonry.infilled_frame.inputs import InfilledFrame

__all__ = ["InfilledFrame", "calculate"]

TOPIC = Topic(
    METHOD,
    "What does masonry infill do to this frame, and what fails first?",
    InfilledFrame,
    calculate,
    reliefs=(
        Relief(
            "bars_b bars_h bar_count d_b", "Shear *", "Weaker hinges put less shear on a column."
        ),
        Relief(
            "d_b", "Confinement*", "Hoops round smaller bars in the same places hold less core."
        ),
        *(
            Relief("P_outer P_inner", name, "Weight holds a column down, and adds to its strength.")
            for name in ("Column tension", "Knee-braced frame", "Lateral strength")
        ),
        Relief(
            "bars_b bars_h",
            AT_ITS_LIMIT,
            "Bars on two faces give enough steel for columns that do not hinge.",
        ),
    ),
)
