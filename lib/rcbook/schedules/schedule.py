"""A schedule has a case a row and an input a column."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from rcbook.core.errors import Refusal, quoted
from rcbook.core.fields import Field, File, Number
from rcbook.core.inputs import Inputs
from rcbook.schedules.cases import Case
from rcbook.schedules.cells import CellReader, decimal_marks, tidy
from rcbook.schedules.conventions import judge_signs, refuse_analysis_table, refuse_other_units
from rcbook.schedules.csv_file import read_csv
from rcbook.schedules.grid import (
    MOST_BYTES,
    MOST_COLUMNS,
    MOST_ROWS,
    Doubtful,
    Grid,
    IsHeading,
    Row,
    column_letters,
    most_headings,
    over_limit,
)
from rcbook.schedules.header import CASE, Column, input_named, read_columns, split_heading, units_in
from rcbook.schedules.near_misses import describes_the_member, stand_in
from rcbook.schedules.xlsx_file import read_xlsx

_ZIP, _OLD_OFFICE = b"PK\3\4", b"\xd0\xcf\x11\xe0"
_TOTAL = re.compile(r"(sub-?|grand )?totals?:?|sum:?|average:?", re.IGNORECASE)


class Schedule(NamedTuple):
    cases: list[Case]
    notices: list[str]


def read_schedule(
    path: Path,
    model: type[Inputs],
    sheet: str | None = None,
    encoding: str | None = None,
    overrides: Mapping[str, str] | None = None,
) -> Schedule:
    """A fault in the header refuses the file. A fault in a row is that case's alone.

    `overrides` are set in every case, in place of their cells.
    """
    grid = read_grid(path, _names_an_input(model), sheet, encoding)
    return _schedule(grid, model, path.absolute().parent, overrides or {})


def read_upload(name: str, data: bytes, model: type[Inputs], sheet: str | None = None) -> Schedule:
    """The same for a schedule that may come from anywhere, and so may name no local file."""
    return _schedule(to_grid(name, data, _names_an_input(model), sheet, None), model, None, {})


def read_grid(path: Path, is_heading: IsHeading, sheet: str | None, encoding: str | None) -> Grid:
    with path.open("rb") as file:
        return to_grid(path.name, file.read(MOST_BYTES + 1), is_heading, sheet, encoding)


def _names_an_input(model: type[Inputs]) -> IsHeading:
    return lambda cell: bool(input_named(cell, model))


def to_grid(
    name: str,
    data: bytes,
    is_heading: IsHeading,
    sheet: str | None,
    encoding: str | None,
    most_rows: int = MOST_ROWS,
) -> Grid:
    if len(data) > MOST_BYTES:
        raise over_limit(name, MOST_BYTES // 10**6, "MB")
    if data.startswith(_OLD_OFFICE):
        raise Refusal(f"{name} is an .xls file or has a password: save it as a plain .xlsx")
    if data.startswith(_ZIP):
        return read_xlsx(name, data, is_heading, sheet, most_rows)
    if sheet:
        raise Refusal(f"{name} is no workbook, so it has no sheet {quoted(sheet)}")
    return read_csv(name, data, is_heading, encoding, most_rows)


def _schedule(
    grid: Grid, model: type[Inputs], folder: Path | None, overrides: Mapping[str, str]
) -> Schedule:
    if not grid.rows:
        raise Refusal(f"{grid.source} is empty")
    _, at = most_headings((r.cells for r in grid.rows), _names_an_input(model))
    header, notices = grid.rows[at], list(grid.notices)
    rows = [row for row in grid.rows[at + 1 :] if row.cells != header.cells]
    if any(header.cells[MOST_COLUMNS:]):
        raise over_limit(grid.source, MOST_COLUMNS, "columns")
    headings = header.cells[:MOST_COLUMNS]
    units = units_below = units_in(rows[0], headings, model) if rows else None
    rows = rows[1:] if units else rows
    if at and not units:
        units = units_in(grid.rows[at - 1], headings, model, unknown_too=False)
    refuse_analysis_table(grid, at, model)
    if len(rows) > MOST_ROWS:
        raise over_limit(grid.source, MOST_ROWS, "rows")
    try:
        columns = read_columns(headings, units, rows, model)
    except ValueError as error:
        raise Refusal(f"{grid.source}, row {header.number}: {error}") from None
    if not rows:
        raise Refusal(f"{grid.source} has a header but no cases")
    # The row just above the header may name groups of its columns.
    for row in *grid.rows[: max(at - 1, 0)], *rows:
        if _is_header(row.cells, model):
            raise Refusal(
                f"{grid.source}: rows {header.number} and {row.number} are different headers: "
                "give each table a sheet or a file of its own"
            )
    if at:
        _refuse_inputs_above(grid, at, model, {*overrides, *(column.name for column in columns)})
        but = ", but for their units" if units and not units_below else ""
        notices.append(
            f"{grid.source}: row {header.number} is the header; those above are not read{but}"
        )
    if extras := [c.name for c in columns if c.name not in ("", CASE) and not c.field]:
        notices.append(f"{grid.source}: carried along, and not used: {', '.join(extras)}")
    numeric = [index for index, column in enumerate(columns) if isinstance(column.field, Number)]
    marks = decimal_marks({row.cell(index) for row in rows for index in numeric})
    cells = CellReader(marks, grid.delimiter, folder)
    reader = _RowReader(columns, len(header.cells), grid.delimiter, cells, overrides)
    cases = [reader.case(row) for row in rows]
    # Whatever is no case may say something of all those that are.
    said = [*grid.rows[:at], *(Row(header.number, [split_heading(each)[0]]) for each in extras)]
    for row, case in zip(rows, cases, strict=True):
        if case.fault or not any(str(value)[-1:].isdigit() for value in case.values.values()):
            said.append(row)
    refuse_other_units(grid, said, cases, columns)
    notices += judge_signs(grid, said, cases, columns)
    return Schedule(list(_own_members(rows, cases, columns, model)), notices)


def _own_members(
    rows: Sequence[Row],
    cases: Sequence[Case],
    columns: Sequence[Column],
    model: type[Inputs],
) -> Iterator[Case]:
    """The cases, with a fault for each that would not be checked as its row means it."""
    names = [column.name for column in columns]
    label = names.index(CASE) if CASE in names else 0
    above = None
    for row, case in zip(rows, cases, strict=True):
        fault = "" if case.fault else stand_in(case, above, bool(row.cell(label)), model)
        above = above if fault or case.fault else case
        yield replace(case, values={}, fault=fault) if fault else case


def _is_header(cells: Sequence[str], model: type[Inputs]) -> bool:
    if any(cell[:1].isdigit() for cell in cells):
        return False
    named = [input_named(cell, model) for cell in cells if cell]
    return len(set(named) - {""}) >= 2 and named.count("") <= len(named) / 2


def _refuse_inputs_above(grid: Grid, at: int, model: type[Inputs], given: set[str]) -> None:
    """A title block may say `f_c, 40`, and every row would then take the default instead."""
    for row in grid.rows[:at]:
        words = [part.strip() for cell in row.cells for part in re.split("[=:]", cell)]
        for label, value in pairwise(filter(None, words)):
            name = input_named(label, model)
            field = None if name in given else model.fields().get(name)
            if field and _is_value(value, field):
                raise Refusal(
                    f"{grid.source}, row {row.number}: {name} is set above the header, where it "
                    "is not read: give it a column"
                )
        title = ", ".join(filter(None, row.cells))
        if describes_the_member(title, model.fields(), {*given, *model.from_notebook}):
            raise Refusal(
                f"{grid.source}, row {row.number}: {quoted(title)} describes the member, but is "
                "not read: give its sizes and strengths in the inputs' own columns"
            )


def _is_value(text: str, field: Field) -> bool:
    if isinstance(field, Number | File):
        return isinstance(field, File) or bool(re.match(r"[-+−]?[.,]?[0-9]", text))
    try:
        field.parse(text)
    except ValueError:
        return False
    return True


class _RowReader(NamedTuple):
    columns: Sequence[Column]
    width: int
    """The cells of the header, with any empty ones at its end."""
    delimiter: str
    cells: CellReader
    overrides: Mapping[str, str]

    def case(self, row: Row) -> Case:
        name, values, faults = f"row {row.number}", {}, []
        extras = {c.name: "" for c in self.columns if not c.field and c.name not in ("", CASE)}
        filled = 0
        for index, cell in enumerate(row.cells):
            column = self.columns[index] if index < len(self.columns) else Column("")
            try:
                if column.field and (tidy(cell) or isinstance(cell, Doubtful)):
                    filled += 1
                    if column.name not in self.overrides:
                        values[column.name] = str(self.cells.read(cell, column.field, column.unit))
                elif column.name in extras:
                    extras[column.name] = str(cell)
                elif column.name == CASE and cell:
                    name = str(cell)
                    if isinstance(cell, Doubtful):
                        raise ValueError(cell.cause)
                elif cell and not column.name:
                    raise ValueError("is in a column without a heading")
            except ValueError as error:
                about = f"{column.name}: " if column.name else ""
                place = f"(cell {column_letters(index)}{row.number})"
                faults.append(f"{about}{quoted(cell) if cell else 'it'} {error} {place}")
        if not filled and sum(column.field is not None for column in self.columns) > 1:
            faults.append("gives no input: fill it in, or delete it if it is a title or a note")
        if any(_TOTAL.fullmatch(text) for text in (name, row.cells[0])):
            faults = ["is a row of totals, and no case: delete it"]
        fault = self._slide(row.cells) or "; ".join(faults[:5])
        return Case(name, {} if fault else {**values, **self.overrides}, row.number, fault, extras)

    def _slide(self, cells: Sequence[str]) -> str:
        """A cell too many or too few would slide values into the wrong inputs."""
        count, wanted = len(cells), len(self.columns)
        if not self.delimiter or wanted <= count <= self.width:
            return ""
        fault = f"has {count} cells, but the header has {wanted}"
        if count > wanted and self.delimiter == ",":
            # Even an empty last cell may have been pushed out by the comma of 1,250.
            splits = [
                f"{column.name} ({whole},{part})"
                for column, (whole, part) in zip(self.columns, pairwise(cells), strict=False)
                if isinstance(column.field, Number)
                and re.fullmatch(r"[-+]?\d+,\d.*", f"{whole},{part}")
            ]
            if splits:
                return f"{fault}: a comma may have split the number in {' or '.join(splits[:4])}"
        return fault if count < wanted or any(cells[wanted:]) else ""
