"""The kinds of input. Each says what an input means and reads what a user typed for it."""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping
from dataclasses import KW_ONLY, dataclass
from itertools import chain, repeat
from pathlib import Path
from typing import Any, TypeAlias

from pydantic_core import CoreSchema, core_schema

from rcbook.core.access import Access, access_to
from rcbook.core.bars import read_bars
from rcbook.core.errors import fold, quoted
from rcbook.core.units import read_number

Value: TypeAlias = float | int | bool | str | None

_YES = ("true", "yes", "y", "on", "1")
_NAME_HEADING = r"(?i)(name|combo|combination|case|output case|load (case|comb))"
_NO = ("false", "no", "n", "off", "0")


def as_text(value: Value) -> str:
    """A value as a user would type it. Reading the text gives the value back."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return repr(float(value)).removesuffix(".0")
    return "" if value is None else str(value)


@dataclass(frozen=True, eq=False)
class Field(ABC):
    """Annotates an attribute of an `Inputs` model."""

    group: str
    meaning: str
    unit: str = ""
    _: KW_ONLY
    blank: str = ""
    """What leaving the input blank means. Without it, a value is required."""
    used: Callable[[Any], bool] | None = None
    """Whether the calculation uses this input, given all the inputs."""
    wide: bool = False
    """Whether its text is long enough to need a whole line of the form."""

    @abstractmethod
    def read(self, value: object) -> Value:
        """The value in its stored form, or a ValueError that gives the reason."""

    @property
    @abstractmethod
    def accepts(self) -> str:
        """The values allowed, in a few words."""

    def parse(self, value: object) -> Value:
        text = "" if value is None else str(value).strip()
        if self.blank and text.lower() in ("", "none"):
            return None
        if not text:
            raise ValueError("a value is needed")
        return self.read(value)

    def __get_pydantic_core_schema__(self, source: object, handler: object) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(self.parse)


@dataclass(frozen=True, eq=False, kw_only=True)
class Number(Field):
    limits: tuple[float, float]
    """Values outside these are refused."""
    valid: tuple[float, float] | None = None
    """The range that the method was validated for. Values outside it give a warning."""
    slider: tuple[float, float, float] | None = None
    """Least, greatest and step of a slider, where exploring helps."""

    def read(self, value: object) -> float:
        number = read_number(value, self.unit)
        low, high = self.limits
        if not low <= number <= high:
            side, limit = ("at least", low) if number < low else ("at most", high)
            raise ValueError(f"must be {side} {self.say(limit)}, not {self.say(number)}")
        return number

    def say(self, number: float) -> str:
        return f"{number:.10g} {self.unit}".rstrip()

    @property
    def accepts(self) -> str:
        return f"{self.limits[0]:.10g} to {self.limits[1]:.10g}"


@dataclass(frozen=True, eq=False, kw_only=True)
class Count(Number):
    def read(self, value: object) -> int:
        number = super().read(value)
        if not number.is_integer():
            raise ValueError(f"must be a whole number, not {self.say(number)}")
        return int(number)


@dataclass(frozen=True, eq=False, kw_only=True)
class Choice(Field):
    options: Mapping[str, str]
    """Each value, and its label on the form."""

    def read(self, value: object) -> str:
        for option in self.options:
            if fold(str(value)) == fold(option):
                return option
        raise ValueError(f"must be one of {self.accepts}, not {quoted(value)}")

    @property
    def accepts(self) -> str:
        return ", ".join(self.options)


@dataclass(frozen=True, eq=False)
class Flag(Field):
    def read(self, value: object) -> bool:
        text = str(value).strip().lower()
        if text not in _YES + _NO:
            raise ValueError(f"must be true or false (or yes or no), not {quoted(value)}")
        return text in _YES

    @property
    def accepts(self) -> str:
        return "true, false"


@dataclass(frozen=True, eq=False, kw_only=True)
class Bars(Field):
    """Bars in drawing notation, stored as tidy text for `read_bars`."""

    least: int = 1
    plain: bool = False
    """Whether plain round bars are allowed."""

    def read(self, value: object) -> str:
        bars = read_bars(str(value))
        if bars.count < self.least:
            raise ValueError(f"needs at least {self.least} bars, and {bars} has {bars.count}")
        if bars.has_mark("R") and not self.plain:
            raise ValueError(f"{bars} has plain round bars, and the method is for deformed bars")
        return str(bars)

    @property
    def accepts(self) -> str:
        return f"bars such as {'4-R12' if self.plain else '4-D20'}" + (
            ", or none" if self.least == 0 else ""
        )


@dataclass(frozen=True, eq=False, kw_only=True)
class File(Field):
    """The name of something built in, or the path of a file. The form also takes an upload."""

    built_in: Mapping[str, str]
    """Each name, and its label on the form."""
    most_bytes: int = 20_000_000
    wide: bool = True

    def read(self, value: object) -> str:
        # Windows' "Copy as path" puts quotation marks round it.
        text = str(value).strip().strip('"')
        for name in self.built_in:
            if fold(text) == fold(name):
                return name
        try:
            # Absolute, because a notebook's kernel runs in another folder.
            path = Path(text).expanduser().resolve()
            size = path.stat().st_size if path.is_file() else None
        except (OSError, RuntimeError, ValueError):
            path, size = Path(text), None
        if access_to(path) is Access.NONE:
            raise ValueError("a visitor can name no file of the server's: upload it")
        if size is None:
            raise ValueError(f"{quoted(text)} is neither {' nor '.join(self.built_in)} nor a file")
        if size > self.most_bytes:
            raise ValueError(f"{path.name} is over the limit of {self.most_bytes / 1e6:g} MB")
        return str(path)

    @property
    def accepts(self) -> str:
        return f"{', '.join(self.built_in)}, or the path of a file"


@dataclass(frozen=True, eq=False, kw_only=True)
class Rows(Field):
    """A table of numbers, such as `100:1200 3900:3600:380`, stored as text for `read_rows`.

    Colons part the numbers of a row. Spaces part the rows, unless semicolons do. Cells pasted from
    a spreadsheet are read too. A cell may be empty where its column has a `blank`.
    """

    columns: tuple[Number, ...]
    optional: int = 0
    """How many of the last columns a row may leave out."""
    most: int = 50
    wide: bool = True
    named: bool = False
    """Whether a row may have a name, as in `D+E=2700:500; D-E=400:450`, or in a first column."""

    def read(self, value: object) -> str:
        names, rows = self._split_named(str(value)) if self.named else ([], self._split(str(value)))
        if not 1 <= len(rows) <= self.most:
            raise ValueError(f"takes 1 to {self.most} entries, not {len(rows)}")
        read = (self._read_row(number, row) for number, row in enumerate(rows, 1))
        texts = [":".join(map(as_text, row)) for row in read]
        if not any(names):
            return " ".join(texts)
        names = [" ".join(name.replace(";", ",").split()) for name in names]
        return "; ".join(f"{name}={text}" for name, text in zip(names, texts, strict=True))

    def cells(self, text: str) -> list[list[str]]:
        """The cells of a paste, not yet checked, after each row's name if it may have one."""
        if not self.named:
            return self._split(text)
        names, rows = self._split_named(text)
        return [[name, *row] for name, row in zip(chain(names, repeat("")), rows, strict=False)]

    def _split_named(self, text: str) -> tuple[list[str], list[list[str]]]:
        if "=" in text and "\t" not in text:
            pairs = [row.rpartition("=") for row in re.split("[;\n]", text) if row.strip()]
            return [name for name, _, _ in pairs], [cells.split(":") for _, _, cells in pairs]
        lines = [line for line in text.splitlines() if line.strip()]
        mark = next((each for each in "\t;," if each in text), "\t")
        if not lines or (":" in text and mark != "\t"):
            return [], self._split(text)
        names, _, rests = zip(*(line.partition(mark) for line in lines), strict=True)
        headed = not any(re.match(r"\s*[-+−.\d]", cell) for cell in rests[0].split(mark))
        # A first column of numbers could be names or loads, so it needs a heading or no room left.
        is_names = (
            max(line.count(mark) for line in lines) >= len(self.columns)
            or (headed and re.match(_NAME_HEADING, names[0].strip()))
            or any(
                re.search(r"^\s*[^-+−.\d\s]|[A-Z]\s*[-+]|\d[DEGLQW]\b", n) for n in names[headed:]
            )
        )
        if not is_names or not all(rests):
            return [], self._split(text)
        return list(names[headed:]), self._split("".join(f"{rest}\n" for rest in rests), mark)

    def _split(self, text: str, mark: str | None = None) -> list[list[str]]:
        lines = [line for line in text.splitlines() if line.strip()]
        pasted = ":" not in text and len(self.columns) > 1 and ("\t" in text or len(lines) > 1)
        if not (mark or pasted):
            # A space after a colon is only tidiness, unless that colon ends a row of empty cells.
            gaps = r"[ \t]*:" if any(each.blank for each in self.columns) else r"\s*:\s*"
            rows = re.sub(gaps, ":", text).split(";" if ";" in text else None)
            return [row.strip().split(":") for row in rows if row.strip()]
        mark = mark or next((each for each in "\t;," if each in text), None)
        cells = [[cell.strip() for cell in line.split(mark)] for line in lines]
        if not cells or any(re.match(r"[-+−.\d]", cell) for cell in cells[0]):
            return cells
        units = [self._heading_unit(*each) for each in enumerate(cells[0])]
        return [
            [
                f"{cell} {unit}".rstrip() if cell[-1:].isdigit() else cell
                for cell, unit in zip(row, chain(units, repeat("")), strict=False)
            ]
            for row in cells[1:]
        ]

    def _heading_unit(self, place: int, heading: str) -> str:
        """The unit in a pasted heading such as `Height (m)`. Columns out of order are refused."""
        name, *unit = re.split(r"[(\[,]", heading.rstrip(")]"), maxsplit=1)
        names = [fold(column.meaning) for column in self.columns]
        if fold(name) in names and (right := names.index(fold(name))) != place:
            raise ValueError(f"{quoted(heading)} is column {place + 1}, and must be {right + 1}")
        return unit[0].strip() if unit and place < len(names) and self.columns[place].unit else ""

    def _read_row(self, number: int, cells: list[str]) -> Iterator[Value]:
        row, most = quoted(":".join(cells)), len(self.columns)
        if not most - self.optional <= len(cells) <= most:
            count = f"{len(cells)} column{'s' * (len(cells) > 1)}"
            raise ValueError(
                f"row {number} has {count}; cannot read {row}: it takes {self.accepts}"
            )
        for place, (column, cell) in enumerate(zip(self.columns, cells, strict=False), 1):
            try:
                yield column.parse(cell)
            except ValueError as error:
                where = f"row {number}, column {place}"
                raise ValueError(f"{where}, in {row}, {column.meaning}: {error}") from None

    @property
    def accepts(self) -> str:
        names = [f"{c.meaning} ({c.unit})" if c.unit else c.meaning for c in self.columns]
        needed = len(names) - self.optional
        start = "entries of [name=]" if self.named else "entries of "
        return start + ":".join(names[:needed]) + "".join(f"[:{n}]" for n in names[needed:])


def read_cells(text: str | None) -> list[tuple[float | None, ...]]:
    """Like `read_rows`, for a table that may be blank or have empty cells."""
    return [tuple(float(cell) if cell else None for cell in row) for row in _cells(text or "")]


def read_rows(text: str) -> list[tuple[float, ...]]:
    """The numbers of a validated `Rows` input, in the units of its columns."""
    return [tuple(map(float, row)) for row in _cells(text)]


def read_names(text: str) -> list[str]:
    """The name of each row of a validated `Rows` input, which is empty if it has none."""
    return [row.rpartition("=")[0] for row in _entries(text)]


def in_short(field: Field, value: Value, longest: int) -> Value:
    """A table that is too long to write out is told by its count of rows."""
    is_long = isinstance(field, Rows) and len(text := as_text(value)) > longest
    return f"{len(_entries(text))} rows" if is_long else value


def _entries(text: str) -> list[str]:
    return text.split("; ") if "=" in text or ";" in text else text.split()


def _cells(text: str) -> Iterator[list[str]]:
    return (row.rpartition("=")[2].split(":") for row in _entries(text))
