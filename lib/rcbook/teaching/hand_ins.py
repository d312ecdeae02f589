"""Reads what a class hands in: the files that problem sheets save, and spreadsheets of answers."""

import json
import re
import unicodedata
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from rcbook.core.errors import Refusal, fold, quoted
from rcbook.schedules.grid import Row, most_headings
from rcbook.schedules.schedule import read_grid
from rcbook.teaching.key import STUDENT, Key, Problem
from rcbook.teaching.students import is_naming

_MOST_BYTES, _LONGEST_ANSWER = 1_000_000, 200
_TABLES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls")
_HEADING = re.compile(
    r"(?:task\s*)?(\d+\.\d+)?[\s.:]*(.*?)\s*(?:[(\[]([^()\[\]]*)[)\]])?", re.I | re.S
)


class HandIn(NamedTuple):
    student: str
    origin: str
    saved: str
    """When the student's browser saved it, in ISO form. Empty for a row of a spreadsheet."""
    answers: dict[str, str]
    """As typed, by the key of the task."""


class Collected(NamedTuple):
    hand_ins: dict[str, HandIn]
    faults: list[str]
    """Each file or row that was not marked, and why."""
    notices: list[str]


def collect(
    key: Key, paths: Iterable[Path], sheet: str | None = None, encoding: str | None = None
) -> Collected:
    found = Collected({}, [], [])
    for path in dict.fromkeys(_files(paths)):
        try:
            if _is_a_table(path):
                read = list(_table(key, path, sheet, encoding, found))
            else:
                read = [_saved_file(key, path)]
        except OSError as error:
            found.faults.append(f"{path.name} cannot be read: {error.strerror}")
        except Refusal as refusal:
            found.faults.append(str(refusal))
        else:
            for hand_in in read:
                _keep_the_later(found, hand_in)
    return found


def _files(paths: Iterable[Path]) -> Iterator[Path]:
    for path in paths:
        if not path.is_dir():
            yield path
            continue
        for file in sorted(path.rglob("*")):
            hidden = any(part.startswith((".", "~$")) for part in file.relative_to(path).parts)
            if file.is_file() and not hidden and file.name not in ("Thumbs.db", "desktop.ini"):
                yield file


def _is_a_table(path: Path) -> bool:
    return path.suffix.lower() in _TABLES


def _keep_the_later(found: Collected, new: HandIn) -> None:
    old = found.hand_ins.setdefault(new.student, new)
    if old is not new:
        kept, other = (old, new) if new.saved and old.saved > new.saved else (new, old)
        found.hand_ins[new.student] = kept
        found.notices.append(
            f"{new.student} has answers in both {other.origin} and {kept.origin}. The second "
            "is the later, and is marked"
        )


def _saved_file(key: Key, path: Path) -> HandIn:
    with path.open("rb") as file:
        content = file.read(_MOST_BYTES)
    try:
        data = json.loads(content)
        student, answers, problem = data["student"], dict(data["answers"]), data["problem"]
    except (ValueError, TypeError, KeyError, RecursionError):
        raise Refusal(f"{path.name} is damaged, or was not saved by a problem sheet") from None
    own = next((each for each in key.problems if each.student == student), None)
    if own is None:
        raise Refusal(f"{path.name} is from {quoted(student)}, who is not in this set")
    if own.id != problem:
        raise Refusal(f"{path.name} answers another problem than {own.student} has in this set")
    typed = {t.key: _text(answers[t.key]) for t in own.tasks if answers.get(t.key) is not None}
    return HandIn(own.student, path.name, _text(data.get("saved", "")), typed)


def _text(value: object) -> str:
    """JSON can hold half a character, which no file of ours can."""
    return str(value).strip()[:_LONGEST_ANSWER].encode(errors="replace").decode()


def _table(
    key: Key, path: Path, sheet: str | None, encoding: str | None, found: Collected
) -> Iterator[HandIn]:
    names = {task.name: task for task in key.tasks}
    numbers = {task.number for problem in key.problems for task in problem.tasks}

    def column(cell: str) -> tuple[str, str]:
        """A task's key or else its number, and the unit that the heading gives."""
        parts = _HEADING.fullmatch(cell.strip())
        number, name, unit = parts.groups("") if parts else ("", "", "")
        for said, in_unit in (f"{name} ({unit})", ""), (name, unit):
            close = [each for each in names if fold(each) == fold(said)]
            if said in names or len(close) == 1:
                return names[said if said in names else close[0]].key, in_unit
        return (number if number in numbers else ""), unit

    def is_heading(cell: str) -> bool:
        return _names_a_student(cell) or bool(column(cell)[0])

    grid = read_grid(path, is_heading, sheet if path.suffix.lower() != ".csv" else None, encoding)
    at = most_headings((row.cells for row in grid.rows), _names_a_student)[1]
    header = grid.rows[at] if grid.rows else Row(1, [])
    columns = list(map(column, header.cells))
    tasks = [task for task, _ in columns if task]
    if not (tasks and any(map(_names_a_student, header.cells))):
        raise Refusal(f"{grid.source} needs a column headed {STUDENT}, and a column for each task")
    if len(set(tasks)) < len(tasks):
        twice = next(task for task in tasks if tasks.count(task) > 1)
        raise Refusal(f"{grid.source} has two columns for the task {twice}")
    found.notices.extend(grid.notices)
    if unread := [cell for cell in header.cells if cell and not is_heading(cell)]:
        found.notices.append(f"{grid.source}: these columns are no tasks: {', '.join(unread)}")
    for row in grid.rows[at + 1 :]:
        origin, cells = f"{grid.source}, row {row.number}", row.cells
        under = zip(header.cells, cells, strict=False)
        own = _whose(key, name := " ".join(c for heading, c in under if _names_a_student(heading)))
        if own is None:
            found.faults.append(f"{origin}: {quoted(name)} names no one student of this set")
        elif grid.delimiter and any(cells[len(header.cells) :]):
            found.faults.append(f"{origin}: {own.student}'s row has more cells than the header")
        elif typed := _answers(own, columns, cells):
            yield HandIn(own.student, origin, "", typed)


def _names_a_student(heading: str) -> bool:
    return is_naming(heading) or fold(heading) == "case"


def _answers(own: Problem, columns: list[tuple[str, str]], cells: list[str]) -> dict[str, str]:
    tasks = {name: task for task in own.tasks for name in (task.number, task.key)}
    typed = {}
    for (name, unit), cell in zip(columns, cells, strict=False):
        if cell and (task := tasks.get(name)):
            converts = unit not in ("", task.unit) and re.fullmatch(r"[-+\d.,eE]+", cell)
            typed[task.key] = _text(
                f"{cell} {unit}" if converts and (task.unit or unit == "%") else cell
            )
    return typed


def _whose(key: Key, name: str) -> Problem | None:
    """By the whole name, or else by its words in any order, or by enough of them."""

    def words(text: str) -> set[str]:
        plain = unicodedata.normalize("NFC", text).casefold()
        return {each.lstrip("0") or "0" for each in re.findall(r"\w+", plain)}

    said = words(name)
    for matches in (
        lambda problem: name.removeprefix("'") in (problem.student, problem.stem),
        lambda problem: said == words(problem.student),
        lambda problem: said and said < words(problem.student),
        # The table may add an ID that the class list lacked.
        lambda problem: {w for w in said if not w.isdigit()} == words(problem.student),
    ):
        if whose := list(filter(matches, key.problems)):
            return whose[0] if len(whose) == 1 else None
    return None
