"""The table of numbers in a plain text file, before anything is known of its columns."""

import re
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from rcbook.mechanics._numbers import Array
from rcbook.mechanics.dynamics.record import RecordError
from rcbook.mechanics.dynamics.records import words
from rcbook.mechanics.dynamics.records.words import IS_NUMBER, MISSING

_LONGEST_LINE_OF_WORDS, _MOST_LINES_OF_WORDS = 400, 300


@dataclass(frozen=True, eq=False)
class Table:
    header: list[str]
    footer: list[str]
    cells: list[list[str]]
    """Only the last row may be shorter than the others."""
    flat: Array
    last_line: int
    interrupted: int
    """The line of a comment among the numbers, or 0."""
    may_have_decimal_commas: bool

    @property
    def width(self) -> int:
        return len(self.cells[0])

    @property
    def is_ragged(self) -> bool:
        return len(self.cells[-1]) < self.width

    @cached_property
    def numbers(self) -> Array:
        """The full rows."""
        return self.flat[: len(self.flat) // self.width * self.width].reshape(-1, self.width)

    def in_rows_of(self, width: int) -> Self:
        cells = [cell for row in self.cells for cell in row]
        return replace(self, cells=[cells[i : i + width] for i in range(0, len(cells), width)])

    def require_full_rows(self) -> None:
        if self.is_ragged:
            raise _uneven(self.last_line, len(self.cells[-1]), self.width)

    def mostly_rises(self, column: int) -> bool:
        """As times do, even if they are damaged or coarsely rounded."""
        steps = np.diff(self.numbers[:, column])
        return bool(len(steps) and np.mean(steps < 0) < 0.1 and np.mean(steps > 0) > 0.2)

    def time_step(self, column: int, unit: float, stated: float | None) -> float:
        """The equal step that a column shows, although its times were rounded for print."""
        times = unit * self.numbers[:, column]
        digit = unit * min(words.last_digit(row[column]) for row in self.cells[-20:])
        mean = float(times[-1] - times[0]) / (len(times) - 1)

        def scatter(step: float) -> float:
            return float(np.ptp(times - step * np.arange(len(times))))

        if stated and scatter(stated) < 0.99 * digit and abs(stated - mean) < 0.02 * stated:
            return stated
        if mean > 0:
            # Coarser rounding would hide a missing row.
            allowed = max(1.001 * digit if digit < 0.41 * mean else 0, 0.02 * mean)
            whole_rate = 1 / max(round(1 / mean), 1) if mean > 1e-9 else mean
            best = min(float(f"{mean:.9g}"), whole_rate, key=lambda each: round(scatter(each), 9))
            if scatter(best) <= 2 * allowed and np.abs(np.diff(times) - best).max() <= allowed:
                return best
        worst = int(np.abs(np.diff(times) - np.median(np.diff(times))).round(9).argmax())
        raise RecordError(
            f"its times must rise in equal steps, but {times[worst + 1] / unit:g} follows "
            f"{times[worst] / unit:g}"
        )


def read_table(lines: list[str]) -> Table:
    header: list[str] = []
    footer: list[str] = []
    rows: list[list[str]] = []
    values: list[float] = []
    last = interrupted = 0
    commas = True
    lines = _with_decimal_points(lines)
    for place, line in enumerate(lines):
        if not (cells := _cells(line)):
            continue
        if not rows and _is_heading(cells):
            header.append(line)
        elif rows and not IS_NUMBER.fullmatch(cells[0]) and words.is_footer(line):
            footer.append(line)
        else:
            if not all(each.lstrip().startswith("#") for each in footer):
                raise words.unknown_format(f"there are words among the numbers, at line {last + 1}")
            interrupted, footer = interrupted or (last + 1 if footer else 0), []
            values += [words.number(cell, place) for cell in cells]
            if rows and len(rows[-1]) < len(rows[0]):
                raise _uneven(last, len(rows[-1]), len(rows[0]))
            if rows and len(cells) > len(rows[0]):
                raise _uneven(place + 1, len(cells), len(rows[0]))
            rows.append(cells)
            last, commas = place + 1, commas and "," in line and "." not in line
    about = [*header, *footer]
    if len(values) < 2 or len(about) > _MOST_LINES_OF_WORDS:
        raise words.unknown_format()
    if len(rows) == 1 and len(values) > 12:
        rows = [[cell] for cell in rows[0]]
    if len(rows) < 2 or any(len(each) > _LONGEST_LINE_OF_WORDS for each in about):
        raise words.unknown_format()
    return Table(header, footer, rows, np.array(values), last, interrupted, commas)


def _with_decimal_points(lines: list[str]) -> list[str]:
    """One column with decimal commas shows itself by a number such as -0,25 or 1,05."""
    bare = [line.strip(' \t";') for line in lines]
    numeric = [line for line in bare if re.fullmatch(r"[-+\d][-+\d\s.,;eE\"]*", line)]
    if not all(re.fullmatch(r"[-+]?\d+(?:,\d+)?(?:[eE][-+]?\d+)?", line) for line in numeric):
        return lines
    if not any(re.search(r"^-0,|,0\d", line) for line in numeric):
        return lines
    numbers = set(numeric)
    return [b.replace(",", ".") if b in numbers else a for a, b in zip(lines, bare, strict=True)]


def _uneven(line: int, count: int, width: int) -> RecordError:
    return words.unknown_format(f"line {line} has {count} number(s), where the first has {width}")


def _cells(line: str) -> list[str]:
    line = line.replace('","', ";").replace('"', " ").strip(" \t,;|")
    # Commas are decimal marks only where something else parts the columns.
    if "." not in line and re.search(r"[;|\s]", re.sub(r"\s*,\s+|\s+,", ",", line)):
        line = line.replace(",", ".")
    return [cell for cell in re.split(r"[\s,;|]+", words.parted(line)) if cell]


def _is_heading(cells: list[str]) -> bool:
    """A damaged first row is not one: it must be refused, and not passed over."""
    numeric = [bool(IS_NUMBER.fullmatch(cell)) for cell in cells]
    decimals = sum(bool(re.search(r"\d\.|\.\d", cell)) for cell in cells)
    has_words = re.search(r"[^\W\d]{2}|[=:#]", " ".join(cells))
    damaged = (
        MISSING.fullmatch(cells[0])
        or (len(cells) == 2 and numeric[0] and not re.fullmatch(r"[1-9]\d*", cells[0]))
        or (len(cells) >= 3 and sum(numeric) == len(cells) - 1 and decimals > 1 and numeric[0])
        or (len(cells) == 3 and all(numeric[1:]) and "." in cells[2])
        or (len(cells) > 1 and decimals == len(cells))
        or (not has_words and (decimals or (len(cells) > 3 and sum(numeric) >= len(cells) - 1)))
    )
    return not (all(numeric) or damaged)
