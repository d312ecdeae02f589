"""What the three test units did, beside the verdicts on their stand-ins."""

from functools import cache
from typing import Any

from rcbook.core.entries import Table
from rcbook.core.topic import Topic
from rcbook.design.precast_u_beams import composite_beam, plastic_hinge

_OBSERVED = (
    ("Bonded; 1.4%; 100\u00a0mm", "Full loops. The hinge spread, and the shell cracked widely."),
    ("Bonded; 0.47%; 250\u00a0mm", "Pinched loops. One crack at the face, and sliding along it."),
    ("Debonded; 1.4%; 100\u00a0mm", "Full loops. A longer hinge, and an undamaged shell."),
)


def _verdicts(topic: Topic[Any, Any]) -> Table:
    rows = []
    for number, (preset, observed) in enumerate(zip(topic.presets, _OBSERVED, strict=False), 1):
        failed = [check.name for check in topic.run(preset.values).checks if not check.passed]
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


@cache
def _once(hinge: bool) -> Table:
    return _verdicts(plastic_hinge.TOPIC if hinge else composite_beam.TOPIC)


def composite_units(_: object) -> Table:
    return _once(hinge=False)


def hinge_units(_: object) -> Table:
    return _once(hinge=True)
