"""One row a case, as CSV and as a workbook. Users' text stays text in both."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple, TextIO

from rcbook.core.fields import Value
from rcbook.schedules.cases import Outcome
from rcbook.schedules.grid import column_letters

_VERDICT = ("status", "governing", "utilisation", "error", "warnings", "defaulted")
# A plain signed number, such as the level -1, is no formula.
_FORMULA = re.compile(r"(?![-+][0-9]+(\.[0-9]+)?\Z)(\s*[-=+@]|[\t\r])")
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class _Line(NamedTuple):
    case: str
    extras: Mapping[str, str]
    verdict: tuple[Value, ...]
    names: tuple[str, ...]
    numbers: tuple[Value, ...]


class Summary:
    """Keeps of each outcome only what its row needs, which is a tenth of the memory."""

    def __init__(self) -> None:
        self._lines: list[_Line] = []
        self._checks: dict[str, None] = {}
        self._results: dict[str, None] = {}
        self._shared: dict[tuple[str, ...], tuple[str, ...]] = {}

    def add(self, outcome: Outcome) -> None:
        result, governing = outcome.result, outcome.governing
        ratios = {c["name"]: "inf" if c["ratio"] is None else c["ratio"] for c in result["checks"]}
        results = [f"{name} [{unit}]" if unit else name for name, unit in result["units"].items()]
        names = (*ratios, *results)
        if names not in self._shared:
            self._shared[names] = names
            self._checks |= dict.fromkeys(ratios)
            self._results |= dict.fromkeys(results)
        verdict = (
            outcome.status,
            governing.name if governing else None,
            ratios[governing.name] if governing else None,
            outcome.error,
            " ".join(warning["code"] for warning in result["warnings"]),
            " ".join(result["defaulted"]),
        )
        numbers = (*ratios.values(), *map(result["results"].get, result["units"]))
        line = _Line(outcome.case, outcome.extras, verdict, self._shared[names], numbers)
        self._lines.append(line)

    def rows(self) -> Iterator[list[Value]]:
        """The header, then the cases: extra columns, verdict, utilisations and results."""
        extras = dict.fromkeys(heading for line in self._lines for heading in line.extras)
        names = [*self._checks, *self._results]
        # The schedule's own Status column must not pass for the verdict.
        taken = {name.casefold() for name in (*_VERDICT, *names)}
        headings = [f"{it} (schedule)" if it.casefold() in taken else it for it in extras]
        yield ["case", *headings, *_VERDICT, *names]
        for line in self._lines:
            numbers = dict(zip(line.names, line.numbers, strict=True))
            yield [
                line.case,
                *map(line.extras.get, extras),
                *line.verdict,
                *map(numbers.get, names),
            ]


def summary_rows(outcomes: Iterable[Outcome]) -> list[list[Value]]:
    summary = Summary()
    for outcome in outcomes:
        summary.add(outcome)
    return list(summary.rows())


def to_csv(rows: Iterable[Sequence[Value]]) -> str:
    write_csv(rows, text := io.StringIO())
    return text.getvalue()


def write_csv(rows: Iterable[Sequence[Value]], stream: TextIO) -> None:
    # Unquoted, a semicolon in a name would start a new cell wherever it is the usual delimiter.
    writer = csv.writer(stream, lineterminator="\n")
    quoting = csv.writer(stream, lineterminator="\n", quoting=csv.QUOTE_NONNUMERIC)
    for row in rows:
        text = "".join(cell for cell in row if isinstance(cell, str))
        (quoting if any(mark in text for mark in ";\t\r") else writer).writerow(
            [f"'{cell}" if isinstance(cell, str) and _FORMULA.match(cell) else cell for cell in row]
        )


def to_xlsx(rows: Iterable[Sequence[Value]]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.cell.cell import Cell
    from openpyxl.styles import Alignment, Font

    book = Workbook(write_only=True)
    sheet = book.create_sheet("Summary")

    def make_cell(value: Value) -> Cell:
        if not isinstance(value, str):
            cell = WriteOnlyCell(sheet, value)
            if value is not None:
                cell.number_format = "0.000" if abs(value) < 100 else "0.0"
            return cell
        cell = WriteOnlyCell(sheet, _NOT_XML.sub("\ufffd", value))
        cell.data_type = "s"
        if _FORMULA.match(value):
            # So that it stays text when the cell is edited, too.
            cell.quotePrefix = True
        return cell

    lines = iter(rows)
    header = list(map(make_cell, next(lines)))
    for index, heading in enumerate(header):
        heading.font = Font(bold=True)
        heading.alignment = Alignment(wrap_text=True, vertical="top")
        wide = heading.value in ("case", "governing", "error", "warnings")
        sheet.column_dimensions[column_letters(index)].width = 28 if wide else 13
    sheet.freeze_panes = "B2"
    sheet.append(header)
    count = 1
    for row in lines:
        sheet.append([make_cell(value) for value in row])
        count += 1
    sheet.auto_filter.ref = f"A1:{column_letters(len(header) - 1)}{count}"
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()
