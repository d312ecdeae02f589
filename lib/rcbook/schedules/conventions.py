"""Refuses a schedule whose units or signs are not those in which it would be read."""

import re
from collections.abc import Sequence

from rcbook.core.errors import Refusal, fold, quoted, some
from rcbook.core.inputs import Inputs
from rcbook.schedules.cases import Case
from rcbook.schedules.grid import Grid, Row
from rcbook.schedules.header import Column, input_named, split_heading
from rcbook.schedules.signs import is_from_a_program, is_mostly_tension, stated_sign
from rcbook.schedules.stated_units import OF_UNITS, doubted_by

_ANALYSIS = re.compile(r"(load)?comb(o|ination)s?|loadcase|lc|station")
_PROGRAM = re.compile(r"etabs|sap ?2000|midas|space ?gass", re.IGNORECASE)
_PLAIN_NUMBER = re.compile(r"[-+.0-9eE]+")


def refuse_analysis_table(grid: Grid, at: int, model: type[Inputs]) -> None:
    """`at` is the index of the header."""
    headings = grid.rows[at].cells
    unknown = {fold(split_heading(each)[0]) for each in headings if not input_named(each, model)}
    above = (cell for row in grid.rows[:at] for cell in row.cells)
    if is_from_a_program(above, headings) or len(unknown & {"m2", "m3", "v2", "v3"}) > 1:
        raise _other_signs(grid, "is a table of forces from an analysis program")


def judge_signs(
    grid: Grid, said: Sequence[Row], cases: Sequence[Case], columns: Sequence[Column]
) -> list[str]:
    """Refuse a file whose compression is negative. A lesser doubt gives a notice."""
    texts = [cell for row in said for cell in row.cells]
    sign = stated_sign(texts)
    if sign < 0:
        raise _other_signs(grid, "says that compression is negative")
    if sign or not (name := _mostly_tension(cases, columns)):
        return []
    if any(_ANALYSIS.fullmatch(fold(column.name)) for column in columns if not column.field):
        raise _other_signs(grid, f"has load combinations, and {name} is mostly negative")
    if any(map(_PROGRAM.search, (grid.source, *texts))):
        raise _other_signs(grid, f"names an analysis program, and {name} is mostly negative")
    return [f"{grid.source}: {name} is mostly negative, and that is read as tension"]


def _other_signs(grid: Grid, finding: str) -> Refusal:
    return Refusal(
        f"{grid.source} {finding}, but in a schedule compression is positive. List the members in "
        "a schedule, and give their forces with --loads. Or change the signs, remove the "
        "program's own columns, and write Compression positive above the header"
    )


def _mostly_tension(cases: Sequence[Case], columns: Sequence[Column]) -> str:
    """The greatest axial load of a member, where its signs seem to be the other way round."""
    for name, field, *_ in columns:
        if field and field.unit == "kN" and re.match("(Greatest a|A)xial comp", field.meaning):
            texts = (str(case.values.get(name, "")).partition(" ")[0] for case in cases)
            loads = [float(text) for text in texts if re.fullmatch(r"[-+]?\d+\.?\d*", text)]
            if len(loads) > 1 and is_mostly_tension(loads):
                return name
    return ""


def _bare_numbers(case: Case, columns: Sequence[Column], doubted: frozenset[str]) -> list[str]:
    """The inputs that would take one of these units only because they are given none."""
    return [
        column.name
        for column in columns
        if column.field and column.field.unit in doubted and not column.has_unit
        if _PLAIN_NUMBER.fullmatch(str(case.values.get(column.name, "")))
    ]


def _unread_units(text: str, names: Sequence[str]) -> str:
    return (
        f"{quoted(text)} states a unit, but {some(names)} would be read in rcbook's own. Put each "
        f"unit in its heading, as in {names[0]} [unit]"
    )


def refuse_other_units(
    grid: Grid, rows: Sequence[Row], cases: Sequence[Case], columns: Sequence[Column]
) -> None:
    texts = {", ".join(filter(None, row.cells)): f", row {row.number}" for row in rows}
    # A unit that is written in one row's extra cell may be meant for the rows below it too.
    for case in reversed(cases):
        for heading, text in case.extras.items():
            lead = "Units: " if re.search(OF_UNITS, heading.lower()) else ""
            texts[lead + text] = f", row {case.row}"
    # Beside a force in kips, a bare moment is seldom in kN·m. Sizes do mix m with mm.
    for name, field, unit, _ in columns:
        if field and unit and field.unit in ("kN", "kN·m"):
            texts[f"{name} [{unit}]"] = ""
    checked = {frozenset[str]()}
    for text, place in {grid.source: "", **texts}.items():
        if (doubted := doubted_by(text)) not in checked:
            checked.add(doubted)
            found = (name for case in cases for name in _bare_numbers(case, columns, doubted))
            if names := list(dict.fromkeys(found)):
                raise Refusal(f"{grid.source}{place}: {_unread_units(text, names)}")
