"""A schedule's file as rows of cells, whatever its format, and the limits on its size."""

from collections.abc import Callable, Iterable, Sequence
from itertools import islice
from typing import NamedTuple, TypeAlias

from rcbook.core.errors import Refusal

MOST_BYTES = 50_000_000
MOST_UNZIPPED = 200_000_000
MOST_ROWS = 100_000
MOST_CELLS = 5_000_000
MOST_COLUMNS = 500
HEADER_WITHIN = 50

DATE = "is a date or a time, as a spreadsheet makes of some text: format it as Text and retype it"
ERROR = "is a spreadsheet's error"


class Stored(str):
    """A number that a workbook holds as one, so that its point is a decimal point."""

    __slots__ = ()


class Doubtful(str):
    """A cell that may be shown, but not calculated with."""

    cause: str

    def __new__(cls, text: str, cause: str) -> "Doubtful":
        cell = super().__new__(cls, text)
        cell.cause = cause
        return cell


class Row(NamedTuple):
    number: int
    """As a spreadsheet numbers it."""
    cells: list[str]

    def cell(self, at: int | None) -> str:
        """Empty for a column that the row or the table lacks."""
        return self.cells[at] if at is not None and at < len(self.cells) else ""


class Grid(NamedTuple):
    source: str
    """The file, and the sheet if it has one, for messages."""
    rows: list[Row]
    """Those that are not empty."""
    delimiter: str
    """Empty for a workbook, whose cells cannot slide into the wrong column."""
    notices: list[str]


IsHeading: TypeAlias = Callable[[str], bool]


def most_headings(rows: Iterable[Sequence[str]], is_heading: IsHeading) -> tuple[int, int]:
    """The count of headings in the row that is most like a header, and that row's index."""
    scores = [
        (sum(map(is_heading, cells[:MOST_COLUMNS])), -index)
        for index, cells in enumerate(islice(rows, HEADER_WITHIN))
    ]
    count, index = max(scores, default=(0, 0))
    return count, -index


def column_letters(index: int) -> str:
    before, last = divmod(index, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


def over_limit(source: str, limit: int, of: str) -> Refusal:
    return Refusal(f"{source} is over the limit of {limit:,} {of}")


def told_apart(
    names: Sequence[str], form: str, taken: Iterable[str] = (), key: Callable[[str], str] = str
) -> list[str]:
    """Each repeat gets the first free number from 2, in a `form` such as "{} ({})"."""
    listed, given, found = set(map(key, names)), set(taken), []
    for name in names:
        unique, copy = name, 1
        while key(unique) in given or (copy > 1 and key(unique) in listed):
            copy += 1
            unique = form.format(name, copy)
        given.add(key(unique))
        found.append(unique)
    return found
