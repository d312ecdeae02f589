"""Reads a schedule's header: which column holds which input, and in what unit."""

import re
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from rcbook.core.errors import fold, quoted
from rcbook.core.fields import Field, Number
from rcbook.core.inputs import Inputs
from rcbook.core.units import conversion
from rcbook.schedules.cells import tidy
from rcbook.schedules.grid import Doubtful, Row, column_letters
from rcbook.schedules.near_misses import DESCRIBES, suspicion

CASE = "case"

_HEADING = re.compile(r"([^\[(]*)(?:[\[(]([^\])]*)[\])])?")
_SAMPLE = 200
_NO_UNIT = re.compile(r"none|n/?a|nil|null|nan|tb[acd]|[?#=].*|[+.,-]*[0-9](?!/).*", re.I | re.S)


class Column(NamedTuple):
    """An input if it has a `field`; else the cases' names, an extra, or one without a heading."""

    name: str
    field: Field | None = None
    unit: str = ""
    """That of its numbers, where it is not the input's own."""
    has_unit: bool = False
    """Whether its heading or a row of units gives one."""


def input_named(heading: str, model: type[Inputs]) -> str:
    """The input, or `case`, that a heading names; else nothing."""
    return _names(model).get(fold(split_heading(heading)[0]), "")


@cache
def _names(model: type[Inputs]) -> dict[str, str]:
    return {fold(name): name for name in (CASE, *model.fields())}


def heading_of(name: str, field: Field) -> str:
    return f"{name} [{field.unit}]" if isinstance(field, Number) and field.unit else name


def split_heading(heading: str) -> tuple[str, str]:
    match = _HEADING.fullmatch(text := tidy(heading))
    return (match[1].strip(), _bare(match[2] or "")) if match else (text, "")


def _bare(unit: str) -> str:
    return tidy(unit).strip("[]() -—")


def units_in(
    row: Row, headings: Sequence[str], model: type[Inputs], unknown_too: bool = True
) -> list[str] | None:
    """The unit of each column, if `row` is one of units such as offices put by the header."""
    units, numeric, others = [], [], []
    for heading, cell in zip(headings, [*row.cells, *[""] * len(headings)], strict=False):
        name, unit = input_named(heading, model), _bare(cell) if cell != heading else ""
        field = model.fields().get(name)
        units.append(unit if isinstance(field, Number) or not name else "")
        if unit and isinstance(field, Number):
            numeric.append((unit, field))
        else:
            others.append(unit)
    if not numeric or any(re.match(r"[+=.,]?[0-9](?!/)", unit) for unit, _ in numeric):
        return None
    if any(not _unit_fault(unit, field) for unit, field in numeric):
        return units
    # Units that are not known must refuse the file, and not cost one row.
    is_case = any(_NO_UNIT.fullmatch(unit) for unit, _ in numeric) or re.search(
        r"\d", "".join(others)
    )
    return units if unknown_too and not is_case and all(len(u) < 12 for u, _ in numeric) else None


def read_columns(
    headings: Sequence[str], units: Sequence[str] | None, rows: Sequence[Row], model: type[Inputs]
) -> list[Column]:
    """Raises a ValueError that names every faulty heading."""
    names = [input_named(heading, model) for heading in headings]
    columns: list[Column] = []
    faults = []
    for index, (heading, name) in enumerate(zip(headings, names, strict=True)):
        written, unit = split_heading(heading)
        field, below, fault = model.fields().get(name), units[index] if units else "", ""
        if isinstance(heading, Doubtful) and heading.startswith(("=", "#")):
            fault = heading.cause
        elif name in names[:index] and name:
            fault = "has two columns"
        elif name and unit and below and unit != below:
            fault = f"is in {quoted(unit)}, but has {quoted(below)} below it"
        elif name:
            fault = _unit_fault(unit := unit or below, field)
        elif heading:
            cells = [cell for row in rows[:_SAMPLE] if (cell := row.cell(index))]
            fault = _extra_fault(written or heading, unit or below, cells, names, model)
        if fault:
            faults.append(f"{name or written or heading}: {fault} (column {column_letters(index)})")
        name = name or _distinct(" ".join(heading.split()), columns)
        columns.append(
            Column(name, field, unit if field and unit != field.unit else "", bool(unit))
        )
    # An input that is offered to two columns is right for one at most.
    for hint in re.findall(r" \(did you mean \w+\?\)", "".join(faults)):
        if sum(hint in fault for fault in faults) > 1:
            faults = [fault.replace(hint, ", though it looks like one") for fault in faults]
    if faults:
        more = f"; and {len(faults) - 10} more" if len(faults) > 10 else ""
        advice = any("no such input" in fault for fault in faults)
        raise ValueError(
            "; ".join(faults[:10])
            + more
            + ". To keep a column that is no input, begin its heading with Note" * advice
        )
    if not any(names):
        raise ValueError(f"no heading is an input, such as {next(iter(model.fields()))}")
    while not columns[-1].name:
        columns.pop()
    return columns


def _unit_fault(unit: str, field: Field | None) -> str:
    if not unit:
        return ""
    if not isinstance(field, Number):
        return f"takes no unit, but its column has {quoted(unit)}"
    try:
        conversion(unit, field.unit)
    except ValueError as error:
        return str(error)
    return ""


def _extra_fault(
    name: str, unit: str, cells: Sequence[str], names: Sequence[str], model: type[Inputs]
) -> str:
    present = [*filter(None, names), *model.from_notebook, CASE]
    likely = suspicion(name, unit, cells, model.fields(), present)
    if likely is None:
        return ""
    if likely == DESCRIBES:
        return (
            "describes the member, but the worked example would be checked in its place: give its "
            "sizes and strengths in the inputs' own columns"
        )
    hint = f" (did you mean {likely}?)" if likely else ", though it looks like one"
    return f"there is no such input{hint}"


def _distinct(heading: str, columns: Sequence[Column]) -> str:
    taken, name, copy = {column.name for column in columns}, heading, 1
    while name and name in taken:
        name = f"{heading} ({(copy := copy + 1)})"
    return name
