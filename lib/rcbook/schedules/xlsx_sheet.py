"""Reads the XML of one worksheet in a single pass.

openpyxl gives a cell's formula or its value but not both, and leaves out merged cells when it
streams. A formula with no value and a merged cell would then both pass for blank cells.
"""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Sequence
from datetime import datetime, timedelta
from functools import lru_cache
from typing import IO, NamedTuple
from xml.parsers import expat

from rcbook.core.fields import as_text
from rcbook.schedules.grid import (
    DATE,
    ERROR,
    HEADER_WITHIN,
    MOST_CELLS,
    MOST_COLUMNS,
    Doubtful,
    Row,
    Stored,
    over_limit,
)

_NO_VALUE = "is a formula with no stored value: open the file in a spreadsheet and save it"
_MERGED = "is merged across columns: unmerge it"
_DIGITS = "0123456789"
_ESCAPE = re.compile(r"_x(00[0-9A-Fa-f]{2})_")

# The formats that a file names by number alone, where they change what a number means.
_DATES = (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59))
BUILT_IN = {"9": "0%", "10": "0.00%"} | {str(number): "yyyy-mm-dd" for number in _DATES}

_PIECE = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]|(general|e[+-]|.)', re.IGNORECASE)
_ELAPSED = re.compile(r"\[(h+|m+|s+)\]", re.IGNORECASE)


class XmlReader:
    """Tells `start` and `end` of each element, by its name without a prefix."""

    def __init__(self) -> None:
        self.text: list[str] = []

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        raise NotImplementedError

    def end(self, tag: str) -> None:
        """`text` holds the characters since it was last cleared."""

    def read(self, stream: IO[bytes], enough: Callable[[], bool] = lambda: False) -> None:
        parser = expat.ParserCreate()
        parser.buffer_text = True
        start, end = self.start, self.end
        parser.StartDoctypeDeclHandler = _refuse_entities
        parser.CharacterDataHandler = self.text.append
        chunk = stream.read(1 << 16)
        if re.search(rb"<\w+:(worksheet|workbook|sst|styleSheet|Relationships)\b", chunk):
            parser.StartElementHandler = lambda tag, it: start(tag.rpartition(":")[2], it)
            parser.EndElementHandler = lambda tag: end(tag.rpartition(":")[2])
        else:
            parser.StartElementHandler, parser.EndElementHandler = start, end
        while chunk:
            parser.Parse(chunk)
            if enough():
                return
            chunk = stream.read(1 << 16)
        parser.Parse(b"", True)


def _refuse_entities(*_: object) -> None:
    raise ValueError("it declares a document type")


class TextReader(XmlReader):
    """Gathers the runs of a string, without the phonetic guide that may follow them."""

    def __init__(self) -> None:
        super().__init__()
        self.runs: list[str] = []

    def end(self, tag: str) -> None:
        if tag == "t":
            self.runs.append("".join(self.text))
        elif tag == "rPh":
            del self.runs[-1:]

    def take_string(self) -> str:
        text = "".join(self.runs)
        self.runs.clear()
        return _ESCAPE.sub(lambda it: chr(int(it[1], 16)), text).strip()


class Shared(NamedTuple):
    """What the sheets of a workbook have in common."""

    strings: Sequence[str]
    formats: Sequence[str]
    """The number format of each cell style."""
    from_1904: bool
    uncalculated: bool
    """Whether a program wrote it and left its formulas for a spreadsheet to work out."""


class SheetReader(TextReader):
    def __init__(self, source: str, shared: Shared, most_rows: int) -> None:
        super().__init__()
        self._most_rows = most_rows
        self.source = source
        self.strings, self.formats, from_1904, self.uncalculated = shared
        self.rows: list[Row] = []
        self.hidden: list[int] = []
        self._number = lru_cache(4096)(lambda text, code: _number_cell(text, code, from_1904))
        self._row, self._is_hidden = Row(0, []), False
        self._column = self._cell_count = 0
        self._cell: dict[str, str] = {}
        self._value: str | None = None
        self._formula: str | None = None

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self.text.clear()
        if tag == "c":
            self._cell, self._value, self._formula = attributes, None, None
            place = attributes.get("r")
            self._column = _column(place.rstrip(_DIGITS)) if place else self._column + 1
        elif tag == "row":
            self._row = Row(int(attributes.get("r", self._row.number + 1)), [])
            self._column, self._is_hidden = -1, attributes.get("hidden") in ("1", "true")
        elif tag == "mergeCell":
            self._merge(attributes["ref"])

    def end(self, tag: str) -> None:
        if tag == "v":
            self._value = "".join(self.text)
        elif tag == "c":
            if cell := self._read_cell():
                self._put(self._row.cells, self._column, cell)
        elif tag == "f":
            self._formula = "".join(self.text)
        elif tag == "row" and self._row.cells:
            self.rows.append(self._row)
            self.hidden += [self._row.number] * self._is_hidden
            if len(self.rows) > self._most_rows + HEADER_WITHIN:
                raise over_limit(self.source, self._most_rows, "rows")
        else:
            super().end(tag)

    def _read_cell(self) -> str:
        kind, value = self._cell.get("t", "n"), self._value
        if kind == "inlineStr":
            return self.take_string()
        if not value:
            # A formula whose result is empty text has a value, and is blank.
            if self._formula is None or (kind == "str" and value is not None):
                return ""
            return Doubtful(f"={self._formula}", _NO_VALUE)
        if self.uncalculated and self._formula is not None and value == "0":
            # XlsxWriter, and so pandas, stores 0 for every formula.
            return Doubtful(f"={self._formula}", _NO_VALUE)
        if kind == "n":
            style = int(self._cell.get("s", 0))
            return self._number(value, self.formats[style] if style < len(self.formats) else "")
        if kind == "s":
            return self.strings[int(value)]
        if kind == "b":
            return "TRUE" if value in ("1", "true") else "FALSE"
        if kind in ("d", "e"):
            return Doubtful(value, DATE if kind == "d" else ERROR)
        return value.strip()

    def _put(self, cells: list[str], column: int, cell: str) -> None:
        if column < len(cells):
            cells[column] = cell
            return
        self._cell_count += column + 1 - len(cells)
        if column >= MOST_COLUMNS:
            raise over_limit(self.source, MOST_COLUMNS, "columns")
        if self._cell_count > MOST_CELLS:
            raise over_limit(self.source, MOST_CELLS, "cells")
        cells += [""] * (column - len(cells))
        cells.append(cell)

    def _merge(self, span: str) -> None:
        """A value merged down a column is each row's. Across columns it is nobody's."""
        first, _, last = span.partition(":")
        (top, left), (bottom, right) = _place(first), _place(last or first)
        rows = list(self._between(top, bottom))
        if not rows or rows[0].number != top or not any(shown := rows[0].cells[left : left + 1]):
            return
        across = Doubtful("", _MERGED)
        for row in rows:
            self._put(row.cells, left, shown[0])
            for column in range(left + 1, min(right + 1, MOST_COLUMNS)):
                self._put(row.cells, column, across)

    def _between(self, top: int, bottom: int) -> Iterator[Row]:
        start = bisect_left(self.rows, top, key=lambda row: row.number)
        yield from self.rows[start : bisect_right(self.rows, bottom, key=lambda row: row.number)]


@lru_cache(maxsize=1024)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(f"it has a column {letters[:10]!r}")
    return sum((ord(each) - 64) * 26**power for power, each in enumerate(letters[::-1])) - 1


def _place(cell: str) -> tuple[int, int]:
    letters = cell.rstrip(_DIGITS)
    return int(cell.removeprefix(letters)), _column(letters)


class _Format(NamedTuple):
    before: str
    code: str
    after: str
    """Text that the format adds, such as a unit."""
    is_date: bool


def _number_cell(stored: str, code: str, from_1904: bool) -> str:
    """The number in full, with the unit, percent sign or leading zeros that its cell shows."""
    value = float(stored)
    if not code:
        return Stored(_digits(value))
    form = _read_format(code)
    if form.is_date:
        return Doubtful(_date(value, from_1904), DATE)
    if re.search(r"[0#],+(?![0#,])", form.code):
        return Doubtful(_digits(value), "is shown in thousands: give it a plain number format")
    text = f"{_digits(100 * value)}%" if "%" in form.code else _digits(value)
    if value.is_integer() and not form.code.strip("0"):
        text = text.zfill(len(form.code))
    return Stored(f"{form.before}{text}{form.after}".strip())


def _digits(value: float) -> str:
    # A spreadsheet shows 15 digits, and the rest are the round-off of its formulas.
    return as_text(float(f"{value:.15g}"))


@lru_cache(maxsize=1024)
def _read_format(written: str) -> _Format:
    before = code = after = ""
    for in_quotes, escaped, mark in _PIECE.findall(written):
        if mark == ";":
            break
        if mark.lower() in ("general", "@"):
            code += "#"
        elif mark.isascii() and mark.strip():
            code += mark
        elif code:
            after += in_quotes + escaped + mark
        else:
            before += in_quotes + escaped + mark
    is_date = bool(re.search("[dmyhs]", code, re.IGNORECASE) or _ELAPSED.search(written))
    return _Format(before, code, after, is_date)


def _date(days: float, from_1904: bool) -> str:
    start = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)
    try:
        moment = start + timedelta(seconds=round(days * 86_400))
    except (OverflowError, ValueError):
        return _digits(days)
    return str(moment.time()) if 0 <= days < 1 else str(moment).removesuffix(" 00:00:00")
