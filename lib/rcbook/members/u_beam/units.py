"""Stand-ins for the three test units. Their sections were in figures that were not available."""

from collections.abc import Mapping
from typing import Any

from rcbook.core.entries import Table
from rcbook.core.fields import Value
from rcbook.core.topic import Preset, Topic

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
            "Bonded, with 0.47% bottom steel and stirrups at 250 mm. It was not detailed for "
            f"earthquakes, and fails here as it did in the test. {_OURS}",
        ),
        Preset(
            "Like Unit 3",
            {**_UNIT_1, **every, "ends": "debonded"},
            f"Unit 1, debonded over the depth of its core. {_OURS}",
        ),
    )


_OBSERVED = (
    ("Bonded; 1.4%; 100\u00a0mm", "Full loops. The hinge spread, and the shell cracked widely."),
    ("Bonded; 0.47%; 250\u00a0mm", "Pinched loops. One crack at the face, and sliding along it."),
    ("Debonded; 1.4%; 100\u00a0mm", "Full loops. A longer hinge, and an undamaged shell."),
)


def verdicts(topic: Topic[Any, Any]) -> Table:
    """What the units did, beside the verdicts on a topic's first three presets."""
    rows = []
    for number, (preset, observed) in enumerate(zip(topic.presets, _OBSERVED, strict=False), 1):
        failed = [check.title for check in topic.run(preset.values).checks if not check.passed]
        verdict = (
            "Fails the checks " + ", ".join(f"“{name}”" for name in failed) if failed else "Passes"
        )
        rows.append((str(number), *observed, verdict))
    return Table(
        "The test units, cycled to a displacement ductility of 6",
        ("Unit", "End; bottom steel; stirrups", "In the test", "Our stand-in"),
        rows,
        "The units' sizes and strands were in figures that were not available. The stand-ins "
        "have our section, so they show a trend and do not validate the method.",
    )
