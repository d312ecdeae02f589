"""Inputs as they are described and listed in US units. What is typed is still read as SI."""

from dataclasses import replace
from typing import Any, TypeVar

from rcbook.core.fields import (
    Choice,
    Count,
    Field,
    Number,
    Rows,
    Value,
    as_text,
    read_cells,
    read_names,
)
from rcbook.core.notation import figure
from rcbook.core.us import words
from rcbook.core.us.units import US, counterpart, written

FieldT = TypeVar("FieldT", bound=Field)


def unit_of(field: Field, system: str = US) -> tuple[str, float]:
    """Its unit and factor. A whole number of mm is the name of a metric bar, and stays."""
    is_measured = isinstance(field, Number) and not isinstance(field, Count)
    return counterpart(field.unit, system) if is_measured else (field.unit, 1.0)


def us_field(field: FieldT) -> FieldT:
    changes: dict[str, Any] = {
        "meaning": words.unit_words(words.sentence(field.meaning)),
        "unit": unit_of(field)[0],
        "blank": words.quantities(field.blank),
    }
    if isinstance(field, Number) and changes["unit"] != field.unit:
        changes["limits"] = tuple(float(written(each, field.unit, 4)) for each in field.limits)
    if isinstance(field, Choice):
        changes["options"] = {k: words.quantities(label) for k, label in field.options.items()}
    if isinstance(field, Rows):
        changes["columns"] = tuple(map(us_field, field.columns))
    return replace(field, **changes)


def us_value(field: Field, value: Value, digits: int = 4, with_units: bool = False) -> Value:
    """A stored value in the units of `us_field(field)`.

    A list `with_units` can be typed back, since each of its numbers says what it is in.
    """
    if isinstance(field, Number) and isinstance(value, int | float):
        factor = unit_of(field)[1]
        return value if factor == 1 else float(figure(value * factor, digits))
    if not isinstance(field, Rows) or not isinstance(value, str):
        return value

    def cell(column: Number, number: float | None) -> str:
        unit, factor = unit_of(column)
        text = as_text(us_value(column, number, digits))
        return f"{text} {unit}" if text and with_units and factor != 1 else text

    rows = [":".join(map(cell, field.columns, row)) for row in read_cells(value)]
    if any(names := read_names(value)):
        return "; ".join(f"{name}={row}" for name, row in zip(names, rows, strict=True))
    return "; ".join(rows) + ";" * (len(rows) == 1) if " " in "".join(rows) else " ".join(rows)
