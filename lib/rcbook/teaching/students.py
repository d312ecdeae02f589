"""Reads a class list: one name a line, or a table whose header says which columns are names."""

import re
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from rcbook.core.errors import Refusal, quoted
from rcbook.schedules.grid import Doubtful, Grid, Row, most_headings, over_limit, told_apart
from rcbook.schedules.schedule import read_grid

MOST_STUDENTS = 2000

_NAME = re.compile(
    r"(students?|candidate|learner|participant|pupil)s?"
    r"|(students?|candidate|learner|participant)?s?"
    r"(full|first|given|last|family|sur|fore|middle|preferred|display|sortable)?names?"
    r"|(full)?names?of(the)?(student|candidate)s?|first|last|lastfirst|lastnamefirstname"
    r"|nom|pr[eé]nom|nombres?|apellidos?|nome|cognome|(vor|nach|familien)name|(voor|achter)?naam"
    r"|(alumn[oa]|estudiante|[eé]tudiant|studierende|teilnehmer)s?|姓名|氏名"
)
_ID = re.compile(r"(students?)?id(number)?|student(number|no)")
_OTHER_HEADING = re.compile(
    r"e?mail(address)?|group|section|class|tutorial|marks?|grade|score|tutor|role|user(name|id)?|login"
    r"|(s|sl|sr|roll|reg|registration|matric|matriculation)?(no|number)"
)
# Rows of a gradebook that are not students.
_NOBODY = re.compile(
    r"pointspossible|(max|maximum|total)(points|marks|score)|outof|studenttest|teststudent"
    r"|(class|overall|group)?(average|median)s?|(grand)?total(\d+(students)?)?|\d+students"
    r"|.*previewuser.*"
)
# Some of these are surnames, so they count only as a row's whole name.
_ABOUT_MARKS = re.compile(r"points|(due)?date|weight(ing)?|mean|st(d|andard)dev\w*|m(in|ax)imum")
_STAFF = re.compile(r"teacher|instructor|lecturer|tutor|\bta\b|observer|designer", re.I)
_TITLE = re.compile(r"^#|class (list|of)|roster|students|participants|enrol|attendance", re.I)
# A list's own numbering, and the .0 that a program leaves on an ID.
_COUNTING = re.compile(r"^\d+[.)]\s+|(?<=\d)\.0$")
_ADDRESS = re.compile(r"[<(\[]?(?:mailto:)?([^\s<>()\[\],;@]+)@[^\s<>()\[\],;]+[>)\]]?")


class ClassList(NamedTuple):
    names: list[str]
    """All different."""
    notices: list[str]


def read_students(path: Path, sheet: str | None = None, encoding: str | None = None) -> ClassList:
    grid = read_grid(path, _is_heading, sheet, encoding)
    header, rows = _parted(grid)
    notices = list(grid.notices)
    if header and header != grid.rows[0]:
        notices.append(
            f"{grid.source}: row {header.number} is the header; those above are not read"
        )
    elif not header and rows and sum(map(bool, rows[0].cells)) > 1:
        notices.append(f"{grid.source} has no header, so its first row is taken as a student")
    others = _not_students(header, rows)
    notices += [
        f"{grid.source}: row {number} is not a student, and is left out" for number in others
    ]
    rows = [row for row in rows if row.number not in others]
    if not rows:
        raise Refusal(f"{grid.source} lists no students")
    if len(rows) > MOST_STUDENTS:
        raise over_limit(grid.source, MOST_STUDENTS, "students")
    typed = [_name(grid, header, row) for row in rows]
    notices += [
        f"{grid.source}: {quoted(name)} is listed {times} times, and gets as many problems"
        for name, times in Counter(typed).items()
        if times > 1
    ]
    return ClassList(told_apart(typed, "{} ({})"), notices)


def _bare(text: str) -> str:
    return re.sub(r"\(.*\)|[\s_.:,*#'’/-]", "", text.casefold())


def is_naming(heading: str) -> bool:
    return bool(_NAME.fullmatch(_bare(heading)) or _ID.fullmatch(_bare(heading)))


def _is_heading(cell: str) -> bool:
    return is_naming(cell) or bool(_OTHER_HEADING.fullmatch(_bare(cell)))


def _parted(grid: Grid) -> tuple[Row | None, list[Row]]:
    """The header, if there is one, and the rows beneath it."""
    count, at = most_headings((row.cells for row in grid.rows), _is_heading)
    filled = [[cell for cell in row.cells if cell] for row in grid.rows]
    if count and (any(map(is_naming, filled[at])) or _is_only_addresses(filled[at])):
        return grid.rows[at], grid.rows[at + 1 :]
    if any(len(_ADDRESS.findall(" ".join(cells))) > 1 for cells in filled):
        raise Refusal(f"{grid.source} has several addresses on a line: give one student a line")
    wide = filled and all(sum("@" not in cell for cell in cells) > 2 for cells in filled)
    if wide or _has_unknown_header(grid.rows):
        raise Refusal(
            f"{grid.source} is a table, but no column is headed Name, First name, Surname or ID: "
            "head one so"
        )
    return None, grid.rows


def _is_only_addresses(headings: list[str]) -> bool:
    return len(headings) == 1 and "mail" in headings[0].casefold()


def _has_unknown_header(rows: list[Row]) -> bool:
    """Whether the first row has words where all the others have numbers or addresses."""
    if len(rows) < 2 or len(rows[0].cells) < 2:
        return False
    # Mark is a name too.
    if any(_is_heading(cell) and _bare(cell) != "mark" for cell in rows[0].cells):
        return True
    columns = zip(*(row.cells for row in rows), strict=False)
    coded = [[bool(re.search(r"[\d@]", cell)) for cell in column] for column in columns]
    return any(not first and all(rest) for first, *rest in coded)


def _not_students(header: Row | None, rows: list[Row]) -> list[int]:
    headings = header.cells if header else []
    found = []
    for row in rows:
        under = dict(zip(map(_bare, headings), row.cells, strict=False))
        names = [cell for heading, cell in under.items() if is_naming(heading)]
        if (
            row.cells == headings
            or _NOBODY.fullmatch(_bare(next(filter(None, [*names, *row.cells]))))
            or _NOBODY.fullmatch(_bare("".join(names)))
            or _ABOUT_MARKS.fullmatch(_bare("".join(names) or next(filter(None, row.cells))))
            or not re.search(r"\w", "".join(row.cells))
            # Canvas, in any language, gives every student an ID.
            or ("sisloginid" in under and under.get("id") == "")
            or _STAFF.search(under.get("role", under.get("roles", "")))
            or (not header and _TITLE.search(row.cells[0]))
            or (not any(names) and "posting" in "".join(row.cells).casefold())
        ):
            found.append(row.number)
    return found


def _name(grid: Grid, header: Row | None, row: Row) -> str:
    place = f"{grid.source}, row {row.number}"
    if header is None or len(header.cells) == 1:
        # "Ngata, Hine" is one name, though a reader of CSV sees two cells.
        cells, joint = row.cells, ", "
    elif grid.delimiter and any(row.cells[len(header.cells) :]):
        raise Refusal(f"{place}: has more cells than the header: put the name in quotation marks")
    else:
        under = zip(header.cells, row.cells, strict=False)
        cells, joint = [cell for heading, cell in under if is_naming(heading)], " "
    for cell in cells:
        if isinstance(cell, Doubtful):
            raise Refusal(f"{place}: {quoted(cell) if cell else 'a cell'} {cell.cause}")
    # A name becomes a file's name, which others see, so it holds no e-mail address.
    words = (_COUNTING.sub("", _ADDRESS.sub("", cell)).strip(" ,;\t") for cell in cells)
    if name := " ".join(joint.join(filter(None, words)).split()):
        return name
    if address := _ADDRESS.search(" ".join(cells)):
        return address[1]
    raise Refusal(f"{place}: has no name")
