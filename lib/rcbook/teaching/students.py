"""Reads a class list: one name a line, or a table whose header says which columns are names."""

import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from rcbook.core.errors import Refusal, quoted
from rcbook.schedules.grid import Doubtful, Grid, Row, most_headings, over_limit
from rcbook.schedules.schedule import read_grid

MOST_STUDENTS = 2000

_NAMING = re.compile(
    r"students?|(students?)?((full|first|given|last|family|sur|fore)?names?|id|idnumber)"
    r"|student(number|no)"
)


class ClassList(NamedTuple):
    names: list[str]
    """All different."""
    notices: list[str]


def read_students(path: Path, sheet: str | None = None, encoding: str | None = None) -> ClassList:
    grid = read_grid(path, _is_naming, sheet, encoding)
    count, at = most_headings((row.cells for row in grid.rows), _is_naming)
    header, rows = (grid.rows[at], grid.rows[at + 1 :]) if count else (None, grid.rows)
    if not rows:
        raise Refusal(f"{grid.source} lists no students")
    if len(rows) > MOST_STUDENTS:
        raise over_limit(grid.source, MOST_STUDENTS, "students")
    notices = list(grid.notices)
    if header and at:
        notices.append(
            f"{grid.source}: row {header.number} is the header; those above are not read"
        )
    typed = [_name(grid, header, row) for row in rows]
    notices += [
        f"{grid.source}: {quoted(name)} is listed {times} times, and gets as many problems"
        for name, times in Counter(typed).items()
        if times > 1
    ]
    return ClassList(list(_told_apart(typed)), notices)


def _is_naming(heading: str) -> bool:
    return bool(_NAMING.fullmatch(re.sub(r"[\s_.:-]", "", heading.casefold())))


def _name(grid: Grid, header: Row | None, row: Row) -> str:
    place = f"{grid.source}, row {row.number}"
    if header is None or len(header.cells) == 1:
        # "Ngata, Hine" is one name, though a reader of CSV sees two cells.
        cells, joint = row.cells, ", "
    elif grid.delimiter and any(row.cells[len(header.cells) :]):
        raise Refusal(f"{place}: has more cells than the header: put the name in quotation marks")
    else:
        under = zip(header.cells, row.cells, strict=False)
        cells, joint = [cell for heading, cell in under if _is_naming(heading)], " "
    for cell in cells:
        if isinstance(cell, Doubtful):
            raise Refusal(f"{place}: {quoted(cell) if cell else 'a cell'} {cell.cause}")
    if not (name := " ".join(joint.join(filter(None, cells)).split())):
        raise Refusal(f"{place}: has no name")
    return name


def _told_apart(names: list[str]) -> Iterator[str]:
    listed, given = set(names), set()
    for name in names:
        unique, copy = name, 1
        while unique in given or (copy > 1 and unique in listed):
            copy += 1
            unique = f"{name} ({copy})"
        given.add(unique)
        yield unique
