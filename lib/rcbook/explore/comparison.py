"""Two sheets of one topic, side by side."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from rcbook.core.entries import Check
from rcbook.core.errors import Refusal
from rcbook.core.fields import Value
from rcbook.core.sheet import Sheet


@dataclass(frozen=True, repr=False)
class Comparison:
    """Each pair is (pinned, present). A check or a result that one sheet lacks is None there."""

    pinned: Sheet[Any, Any]
    present: Sheet[Any, Any]
    inputs: Mapping[str, tuple[Value, Value]]
    """Those that differ."""
    checks: Mapping[str, tuple[Check | None, Check | None]]
    """All of them."""
    results: Mapping[str, tuple[float | None, float | None]]
    """Those that differ."""

    def __repr__(self) -> str:
        changes = ", ".join(f"{name} {a} → {b}" for name, (a, b) in self.inputs.items())
        verdicts = f"{self.pinned.status} → {self.present.status}"
        return f"<Comparison: {verdicts}; {changes or 'the same inputs'}>"

    def _repr_html_(self) -> str:
        from rcbook.explore.markup import standalone

        return standalone("comparison", self)


def compare(pinned: Sheet[Any, Any], present: Sheet[Any, Any]) -> Comparison:
    """What differs between two sheets of the same topic."""
    if type(pinned.inputs) is not type(present.inputs):
        raise Refusal(f"cannot compare {pinned.method.title} with {present.method.title}")
    before, after = ({check.name: check for check in s.checks} for s in (pinned, present))
    inputs = _pairs(pinned.inputs.values(), present.inputs.values())
    results = _pairs(pinned.results, present.results)
    return Comparison(
        pinned,
        present,
        {name: (a, b) for name, (a, b) in inputs.items() if a != b},
        _pairs(before, after),
        {
            name: (a, b)
            for name, (a, b) in results.items()
            if a is None or b is None or not math.isclose(a, b, abs_tol=1e-12)
        },
    )


def _pairs(before: Mapping[str, Any], after: Mapping[str, Any]) -> dict[str, tuple[Any, Any]]:
    return {name: (before.get(name), after.get(name)) for name in {**after, **before}}
