"""The parts of a sheet, as they are shown in US units."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import zip_longest

from rcbook.core.entries import Cell, Check, Entry, Note, Part, Step, Table
from rcbook.core.notation import with_unit
from rcbook.core.us import words
from rcbook.core.us.formulas import in_pounds_and_inches
from rcbook.core.us.units import COUNTERPARTS, SI, US, converted, written

_IN_NEWTONS = "This formula takes N and mm"
_BARS = re.compile(r"\d-[A-Z#]+\d")


def us_part(part: Part, units: Mapping[str, str]) -> Part:
    """`units` are those of the sheet's inputs and results, by name."""
    is_metric = bool(part.takes)
    entries = tuple(_entry(each, units if is_metric else None) for each in part.entries)
    title = words.sentence(part.title)
    return part._replace(title=title, entries=entries, system=US if is_metric else SI)


def _entry(entry: Entry, units: Mapping[str, str] | None) -> Entry:
    match entry:
        case Step():
            return _step(entry, units)
        case Check():
            return us_check(entry)
        case Table():
            return us_table(entry)
        case Note():
            return entry._replace(text=words.sentence(entry.text))
    return entry


def _step(step: Step, units: Mapping[str, str] | None) -> Step:
    value, unit = converted(step.value, step.unit)
    meaning, method = words.sentence(step.meaning), words.sentence(step.method)
    shown = step._replace(value=value, unit=unit, meaning=meaning, method=method)
    if not step.equation:
        return shown
    if units is not None and (arguments := in_pounds_and_inches(step, units)) is not None:
        via = with_unit(12 * value, "kip·in") if unit == "kip·ft" else ""
        return shown._replace(arguments=arguments, via=via)
    via = with_unit(step.value, step.unit) if unit != step.unit else ""
    return shown._replace(via=via, remark=_IN_NEWTONS if via or units is not None else "")


def us_check(check: Check) -> Check:
    demand, unit = converted(check.demand, check.unit)
    shown = check._replace(
        demand=demand,
        capacity=converted(check.capacity, check.unit)[0],
        unit=unit,
        condition=words.sentence(check.condition),
        label=words.sentence(check.label or check.name),
    )
    # Not even the last bit of a product may turn a check.
    return shown if shown.passed == check.passed else check


def us_table(table: Table) -> Table:
    """A number's unit is that of its column, or else its row's.

    A table that states its unit only in its title, and lists no `units`, stays in that unit.
    """
    headings = [words.heading(column) for column in table.columns]
    units = [own or listed or "" for (_, own), listed in zip_longest(headings, table.units)]
    rows = [_row(row, units) for row in table.rows]
    title, note = words.sentence(table.title), words.sentence(table.note)
    if table.units:
        title, note = words.unit_names(title), words.unit_words(note)
    return replace(
        table,
        title=title,
        columns=[text for text, _ in headings],
        rows=rows,
        note=note,
        units=(),
    )


def _row(row: Sequence[Cell], units: Sequence[str]) -> list[Cell]:
    texts = {i: words.heading(c) for i, c in enumerate(row) if isinstance(c, str) and not units[i]}
    # The row's name may end in its unit, or its unit may have a cell of its own.
    naming = [i for i, (_, unit) in texts.items() if unit and (i == 0 or row[i] in COUNTERPARTS)]
    of_row = texts[naming[0]][1] if naming else ""
    return [
        texts[i][0] if i in naming else _cell(cell, unit or (of_row if i else ""))
        for i, (cell, unit) in enumerate(zip(row, units, strict=False))
    ]


def _cell(cell: Cell, unit: str) -> Cell:
    if isinstance(cell, str):
        is_numbers = unit and not any(each.isalpha() for each in cell)
        if is_numbers:
            return words.all_numbers(cell, unit)
        return words.label(cell) if _BARS.search(cell) else words.sentence(cell)
    if cell is None or unit not in COUNTERPARTS:
        return cell
    return float(written(cell, unit, 3 if unit == "mm" or isinstance(cell, int) else 4))
