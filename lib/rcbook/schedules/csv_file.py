"""Turns a delimited text file, as spreadsheets save it, into rows of cells."""

import codecs
import csv
import io
import locale
import re
from contextlib import suppress

from rcbook.core.errors import Refusal, quoted
from rcbook.schedules.grid import (
    HEADER_WITHIN,
    MOST_CELLS,
    MOST_ROWS,
    Grid,
    IsHeading,
    Row,
    most_headings,
    over_limit,
)

_DELIMITERS = ",;\t|"
# UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_LINE_END = re.compile(r"[\r\n]|\Z")


def read_csv(
    name: str,
    data: bytes,
    is_heading: IsHeading,
    encoding: str | None = None,
    most_rows: int = MOST_ROWS,
) -> Grid:
    """The delimiter is the one that gives a row with the most headings."""
    text, notices = _decode(name, data, encoding)
    text = _without_empty_end(text.replace("\ufeff", "").rstrip("\x1a"))
    lines = [line for line in text[:200_000].splitlines() if line.strip(_DELIMITERS + ' "')]

    def headings(delimiter: str) -> tuple[int, int]:
        rows = [[c.strip('" ') for c in line.split(delimiter)] for line in lines[:HEADER_WITHIN]]
        count, index = most_headings(rows, is_heading)
        return count, len(rows[index]) if rows else 0

    delimiter = max(_DELIMITERS, key=headings)
    if text.count(delimiter) + text.count("\n") > MOST_CELLS:
        raise over_limit(name, MOST_CELLS, "cells")
    rows = _rows(name, _without_padding(text, delimiter), delimiter, most_rows)
    return Grid(name, rows, delimiter, notices)


def _rows(name: str, text: str, delimiter: str, most: int) -> list[Row]:
    stream = io.StringIO(text, newline="")
    reader = csv.reader(stream, delimiter=delimiter, skipinitialspace=True, strict=True)
    rows: list[Row] = []
    number = 0
    try:
        for number, cells in enumerate(reader, 1):
            if any(cells := [cell.strip() for cell in cells]):
                rows.append(Row(number, cells))
            if len(rows) > most + HEADER_WITHIN or number > MOST_CELLS:
                raise over_limit(name, most, "rows")
    except csv.Error as error:
        raise Refusal(
            f"{name}, row {number + 1}: a quotation mark is out of place, or a cell is too long "
            f"({error})"
        ) from None
    return rows


def _without_empty_end(text: str) -> str:
    """A sheet that is formatted to its foot is saved with a million rows of delimiters."""
    end = _LINE_END.search(text, len(text.rstrip(_DELIMITERS + " \r\n")))
    return text[: end.start()] if end else text


def _without_padding(text: str, delimiter: str) -> str:
    """Drops the spaces after a quoted cell, which a strict reader would refuse."""
    if '" ' not in text:
        return text
    mark = re.escape(delimiter)
    return re.sub(rf'(?<![^{mark}\r\n])( *+"(?:[^"]|"")*+") *', r"\1", text)


def _decode(name: str, data: bytes, chosen: str | None) -> tuple[str, list[str]]:
    marked = next((each for mark, each in _MARKS.items() if data.startswith(mark)), None)
    encoding, notices = marked or chosen or _unmarked(data), []
    try:
        text = data.decode(encoding or _code_page(), "strict" if encoding else "replace")
    except LookupError:
        raise Refusal(f"{quoted(encoding)} is no encoding: try one such as cp1250") from None
    except UnicodeError:
        raise Refusal(f"{name} is damaged, or is not {encoding}: save it as CSV UTF-8") from None
    if "\0" in text:
        raise Refusal(f"{name} is not CSV text: save it as CSV UTF-8 or as .xlsx")
    if not encoding and _is_mostly_utf8(mended := data.decode(errors="replace")):
        return mended, [f"{name} has bytes that are not UTF-8, and they are read as \ufffd"]
    if not encoding:
        notices.append(
            f"{name} is not UTF-8, and is read as Windows-{_code_page().removeprefix('cp')}. If "
            "its names look wrong, save it as CSV UTF-8 or give --encoding"
        )
    return text, notices


def _unmarked(data: bytes) -> str | None:
    """The Unicode encoding of a file without a byte-order mark, if it has one."""
    start = data[:400]
    for encoding, zeros in ("utf-16-le", start[1::2]), ("utf-16-be", start[::2]):
        if len(zeros) > 3 and zeros.count(0) > 0.6 * len(zeros):
            return encoding
    with suppress(UnicodeDecodeError):
        data.decode()
        return "utf-8"
    return None


def _is_mostly_utf8(text: str) -> bool:
    """In a code page, few characters beyond ASCII would be valid UTF-8."""
    beyond_ascii = len(text) - len(text.encode("ascii", "ignore"))
    return 2 * text.count("\ufffd") < beyond_ascii


def _code_page() -> str:
    """This machine's own, on Windows."""
    own = locale.getencoding()
    return own if own.startswith("cp") and own != "cp65001" else "cp1252"
