"""A case is one set of inputs; its outcome is a result or the reason that there is none."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Self

from rcbook.core.entries import Check, leading, under_worst_load
from rcbook.core.errors import Refusal
from rcbook.core.fields import Field, Rows, Value, as_text
from rcbook.core.inputs import Inputs
from rcbook.core.topic import Topic
from rcbook.core.us.entries import us_check
from rcbook.core.us.fields import us_field, us_value
from rcbook.core.us.units import US, converted
from rcbook.core.us.words import sentence

EXIT_STATUS = {"pass": 0, "fail": 1, "error": 2}
WARNED = "warn"
TIME_LIMIT_S = 600
"""For one case that runs in a kernel."""

_EXACT = 15
"""With so many digits, an input that is read back is the same number of mm."""


@dataclass(frozen=True)
class Case:
    name: str
    values: Mapping[str, object]
    row: int | None = None
    """Its row in the schedule, as a spreadsheet numbers it."""
    fault: str = ""
    """Why the row could not be read."""
    extras: Mapping[str, str] = field(default_factory=dict)
    """The text in each column that is no input, by its heading."""
    forces: tuple[str, ...] = ()
    """How its loads were taken from a table of forces, in sentences."""


@dataclass(frozen=True)
class Outcome:
    case: str
    result: Mapping[str, Any]
    """As `Sheet.to_dict` gives it."""
    governing: Check | None = None
    error: str | None = None
    extras: Mapping[str, str] = field(default_factory=dict)
    forces: tuple[str, ...] = ()
    """Like the extras, those of its case."""
    loaded: Check | None = None
    """The worst check under a named load combination, which may not be the governing one."""

    @classmethod
    def of(cls, case: Case, result: Mapping[str, Any], checks: Sequence[Check]) -> Self:
        about = case.extras, case.forces, under_worst_load(checks)
        return cls(case.name, result, leading(checks), None, *about)

    @property
    def status(self) -> str:
        return str(self.result["status"])

    @property
    def verdict(self) -> str:
        """The status, except that a pass with warnings is WARNED, and is shown in amber."""
        return WARNED if self.status == "pass" and self.result["warnings"] else self.status

    def to_dict(self) -> dict[str, Any]:
        about = {"case": self.case, "status": self.status, "error": self.error}
        forces = {"forces": self.forces} if self.forces else {}
        return {**about, "extras": dict(self.extras), **forces, **self.result}


def failure(case: Case, reason: str) -> Outcome:
    empty: dict[str, object] = {
        "status": "error",
        "code": None,
        **{key: {} for key in ("inputs", "results", "units")},
        **{key: [] for key in ("defaulted", "warnings", "assumptions", "checks")},
    }
    error = f"row {case.row}: {reason}" if case.row else reason
    return Outcome(case.name, empty, error=error, extras=case.extras)


def reason_for(error: Exception) -> str:
    return str(error) if isinstance(error, Refusal) else f"rcbook failed: {error!r}"


def check(topic: Topic[Any, Any], case: Case) -> Outcome:
    """Calculate a case. Whatever goes wrong is that case's outcome, and costs no other."""
    if case.fault:
        return failure(case, case.fault)
    try:
        sheet = topic.run(case.values)
    except Exception as error:
        return failure(case, reason_for(error))
    return Outcome.of(case, sheet.to_dict(), sheet.checks)


def left_at_defaults(model: type[Inputs], cases: Iterable[Case]) -> dict[str, str]:
    """The inputs that no case sets, each with its default as a user would say it."""
    readable = [case.values for case in cases if not case.fault]
    given = {name for values in readable for name in values}
    return {
        name: each.blank if (value := model.defaults()[name]) is None
        else f"{as_text(value)} {each.unit}".rstrip()
        for name, each in model.fields().items()
        if readable and name not in given
    }  # fmt: skip


def tally(verdicts: Iterable[str]) -> str:
    counts = Counter(verdicts)
    cases = f"{counts.total()} case{'s' * (counts.total() != 1)}"
    warned = f" ({counts[WARNED]} with warnings)" if counts[WARNED] else ""
    passes = f"{counts['pass'] + counts[WARNED]} pass{warned}"
    return f"{cases}: {passes}, {counts['fail']} fail, {counts['error']} not run"


def model_in(system: str, model: type[Inputs], digits: int = _EXACT) -> type[Inputs]:
    """The inputs and their defaults as a table shows them. It is never used to read any."""
    if system != US:
        return model
    # A heading cannot hold the units of a list, so each of its numbers carries its own.
    fields = {n: f if isinstance(f, Rows) else us_field(f) for n, f in model.fields().items()}
    defaults = _values(model, model.defaults(), digits)

    class Described(model):  # type: ignore[valid-type,misc]
        @classmethod
        def fields(cls) -> Mapping[str, Field]:
            return fields

        @classmethod
        def defaults(cls) -> Mapping[str, Value]:
            return defaults

    return Described


def outcome_in(system: str, model: type[Inputs], outcome: Outcome) -> Outcome:
    """As a table or a terminal shows it. Its status and its utilisations are untouched."""
    if system != US:
        return outcome
    result: dict[str, Any] = dict(outcome.result)
    shown = {n: converted(value, result["units"][n]) for n, value in result["results"].items()}
    result |= {
        "inputs": _values(model, result["inputs"], _EXACT),
        "results": {name: value for name, (value, _) in shown.items()},
        "units": {name: unit for name, (_, unit) in shown.items()},
        "warnings": [each | {"message": sentence(each["message"])} for each in result["warnings"]],
    }
    governing = outcome.governing and us_check(outcome.governing)
    error = outcome.error and sentence(outcome.error)
    return replace(outcome, result=result, governing=governing, error=error)


def _values(model: type[Inputs], values: Mapping[str, Value], digits: int) -> dict[str, Value]:
    fields = model.fields()
    return {name: us_value(fields[name], v, digits, with_units=True) for name, v in values.items()}
