"""How much further a prestressed frame sways than a reinforced one."""

from rcbook.core.topic import Preset, Topic
from rcbook.design.prestressed.seismic_response.calculation import METHOD, calculate
from rcbook.design.prestressed.seismic_response.inputs import PrestressedFrame

__all__ = ["PrestressedFrame", "calculate"]

TOPIC = Topic(
    METHOD,
    "How much further does a prestressed frame sway, and does 25% more strength make up for it?",
    PrestressedFrame,
    calculate,
    (
        Preset(
            "Designed as if reinforced",
            {"C_y": 0.17},
            "The comparison that Park reports: prestressed hinges, with a reinforced frame’s "
            "strength. It fails the code’s design load, which is 25% higher. The frame is ours.",
        ),
    ),
    on_button=calculate,
)
