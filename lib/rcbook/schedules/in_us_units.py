"""Inputs and outcomes as a table, a template or a terminal shows them in US units."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from rcbook.core.fields import Field, Rows, Value
from rcbook.core.inputs import Inputs
from rcbook.core.us.entries import us_check
from rcbook.core.us.fields import us_field, us_value
from rcbook.core.us.units import US, converted
from rcbook.core.us.words import sentence
from rcbook.schedules.cases import Outcome

_EXACT = 15
"""With so many digits, an input that is read back is the same number of mm."""


def model_in(system: str, model: type[Inputs], digits: int = _EXACT) -> type[Inputs]:
    """Describes the inputs and their defaults. It is never used to read any."""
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
    """Its status and its utilisations are untouched."""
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
