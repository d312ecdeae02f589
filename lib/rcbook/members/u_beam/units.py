"""Stand-ins for the three test units. Their sections were in figures that were not available."""

from collections.abc import Mapping

from rcbook.core.fields import Value
from rcbook.core.topic import Preset

_OURS = "Steel ratio, spacing and materials follow the paper; the section is our own."
_UNIT_1: dict[str, Value] = {"shape": "rectangular"}
_UNIT_2 = {**_UNIT_1, "top_bars": "3-D24", "bottom_bars": "3-D19", "stirrup_spacing": 250}


def like_the_units(
    every: Mapping[str, Value], unit_2: Mapping[str, Value]
) -> tuple[Preset, Preset, Preset]:
    """With a topic's own inputs: those for every unit, and those for Unit 2 alone."""
    return (
        Preset("Like Unit 1", {**_UNIT_1, **every}, f"Bonded, with 1.4% bottom steel. {_OURS}"),
        Preset(
            "Like Unit 2",
            {**_UNIT_2, **every, **unit_2},
            f"Bonded, with 0.47% bottom steel and stirrups at 250 mm. {_OURS}",
        ),
        Preset(
            "Like Unit 3",
            {**_UNIT_1, **every, "ends": "debonded"},
            f"Unit 1, debonded over the depth of its core. {_OURS}",
        ),
    )
