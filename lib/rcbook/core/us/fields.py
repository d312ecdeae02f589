"""Inputs as they are described and listed in US units. What is typed is still read as SI."""

from dataclasses import replace
from typing import Any, TypeVar

from rcbook.core.fields import Choice, Field, Number, Rows, Value, read_cells, read_names
from rcbook.core.us import words
from rcbook.core.us.units import counterpart, written

FieldT = TypeVar("FieldT", bound=Field)


def us_field(field: FieldT) -> FieldT:
    changes: dict[str, Any] = {
        "meaning": words.unit_words(words.sentence(field.meaning)),
        "unit": counterpart(field.unit)[0],
        "blank": words.quantities(field.blank),
    }
    if isinstance(field, Number) and changes["unit"] != field.unit:
        changes["limits"] = tuple(float(written(each, field.unit, 4)) for each in field.limits)
    if isinstance(field, Choice):
        changes["options"] = {k: words.quantities(label) for k, label in field.options.items()}
    if isinstance(field, Rows):
        changes["columns"] = tuple(map(us_field, field.columns))
    return replace(field, **changes)


def us_value(field: Field, value: Value, digits: int = 4) -> Value:
    """A stored value in the units of `us_field(field)`, rounded for reading."""
    if isinstance(field, Number) and isinstance(value, float):
        is_same = counterpart(field.unit)[0] == field.unit
        return value if is_same else float(written(value, field.unit, digits))
    if not isinstance(field, Rows) or not isinstance(value, str):
        return value
    rows = [
        ":".join(
            "" if cell is None else f"{us_value(column, cell, digits):.12g}"
            for column, cell in zip(field.columns, row, strict=False)
        )
        for row in read_cells(value)
    ]
    if not any(names := read_names(value)):
        return " ".join(rows)
    return "; ".join(f"{name}={row}" for name, row in zip(names, rows, strict=True))
