"""What a workbook's number means, given the format in which its cell shows it."""

import re
from datetime import datetime, timedelta
from functools import lru_cache
from typing import NamedTuple

from rcbook.core.fields import as_text
from rcbook.schedules.grid import DATE, Doubtful, Stored

# The formats that a file names by number alone, where they change what a number means.
_DATES = (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59))
BUILT_IN = {"9": "0%", "10": "0.00%"} | {str(number): "yyyy-mm-dd" for number in _DATES}

_PIECE = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]|(general|e[+-]|.)', re.IGNORECASE)
_ELAPSED = re.compile(r"\[(h+|m+|s+)\]", re.IGNORECASE)


class _Format(NamedTuple):
    before: str
    code: str
    after: str
    """Text that the format adds, such as a unit."""
    is_date: bool


def number_cell(stored: str, code: str, from_1904: bool) -> str:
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
