"""One row a case, as CSV and as a workbook. Users' text stays text in both."""

import csv
import io
import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple, TextIO

from rcbook.core.fields import Value, in_short
from rcbook.core.inputs import Inputs
from rcbook.schedules.cases import WARNED, Outcome
from rcbook.schedules.grid import column_letters
from rcbook.schedules.header import heading_of

_VERDICT = ("status", "governing", "utilisation", "error", "warnings", "defaulted")
# A plain signed number, such as the level -1, is no formula.
_FORMULA = re.compile(r"(?![-+][0-9]+(\.[0-9]+)?\Z)(\s*[-=+@]|[\t\r])")
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LONGEST_LIST = 2000
_FILLS = {"pass": "D5EDDD", WARNED: "FFD980", "fail": "F6C6C2", "error": "F6C6C2"}


class _Line(NamedTuple):
    case: str
    extras: Mapping[str, str]
    verdict: tuple[Value, ...]
    names: tuple[str, ...]
    numbers: tuple[Value, ...]
    inputs: tuple[Value, ...]
    tone: str
    load: str


class Summary:
    """Keeps of each outcome only what its row needs, which is a tenth of the memory."""

    def __init__(self, model: type[Inputs], outcomes: Iterable[Outcome] = ()) -> None:
        self._fields, self._given = model.fields(), set[str]()
        self._lines: list[_Line] = []
        self._checks: dict[str, None] = {}
        self._results: dict[str, None] = {}
        self._shared: dict[tuple[str, ...], tuple[str, ...]] = {}
        for outcome in outcomes:
            self.add(outcome)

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
        inputs = tuple(
            in_short(field, result["inputs"].get(name), _LONGEST_LIST)
            for name, field in self._fields.items()
        )
        self._given |= result["inputs"].keys() - set(result["defaulted"])
        about = outcome.case, outcome.extras, verdict
        showing = outcome.verdict, outcome.loaded.load if outcome.loaded else ""
        self._lines.append(_Line(*about, self._shared[names], numbers, inputs, *showing))

    def rows(self) -> Iterator[list[Value]]:
        """The header, then the cases: extra columns, verdict, utilisations, results and inputs."""
        extras = dict.fromkeys(heading for line in self._lines for heading in line.extras)
        names, inputs = [*self._checks, *self._results], self._inputs()
        loads = ["governing load"] * any(line.load for line in self._lines)
        # The schedule's own Status column must not pass for the verdict.
        taken = {name.casefold() for name in (*_VERDICT, *loads, *names, *inputs)}
        headings = [f"{it} (schedule)" if it.casefold() in taken else it for it in extras]
        yield ["case", *headings, *_VERDICT, *loads, *names, *inputs]
        for line in self._lines:
            numbers = dict(zip(line.names, line.numbers, strict=True))
            yield [
                line.case,
                *map(line.extras.get, extras),
                *line.verdict,
                *[line.load] * len(loads),
                *map(numbers.get, names),
                *(line.inputs[place] for place in inputs.values()),
            ]

    def _inputs(self) -> dict[str, int]:
        """The place of each input, by its heading. Those that no case sets come last."""
        taken, found = {*_VERDICT, *self._checks, *self._results}, {}
        fields = sorted(enumerate(self._fields.items()), key=lambda it: it[1][0] not in self._given)
        for place, (name, field) in fields:
            heading = heading_of(name, field)
            found[f"{heading} (input)" if heading in taken else heading] = place
        return found

    def csv(self) -> bytes:
        return to_csv(self.rows())

    def xlsx(self) -> bytes:
        """It opens on the verdicts and the inputs that were set. The rest is folded away."""
        header = next(self.rows())
        status, inputs = header.index("status"), len(header) - len(self._fields)
        numbers = range(inputs - len(self._checks) - len(self._results), inputs)
        unset = range(inputs + len(self._given), len(header))
        fills = [{status: _FILLS[line.tone]} for line in self._lines]
        return to_xlsx(self.rows(), fills, folded={*numbers, *unset}, as_typed=inputs)


SUMMARY_FILES: dict[str, Callable[[Summary], bytes]] = {"csv": Summary.csv, "xlsx": Summary.xlsx}


def to_csv(rows: Iterable[Sequence[Value]]) -> bytes:
    write_csv(rows, text := io.StringIO())
    # Excel needs the byte-order mark to read mm² and kN·m.
    return text.getvalue().encode("utf-8-sig")


def write_csv(rows: Iterable[Sequence[Value]], stream: TextIO) -> None:
    # Unquoted, a semicolon in a name would start a new cell wherever it is the usual delimiter.
    writer = csv.writer(stream, lineterminator="\n")
    quoting = csv.writer(stream, lineterminator="\n", quoting=csv.QUOTE_NONNUMERIC)
    for row in rows:
        text = "".join(cell for cell in row if isinstance(cell, str))
        (quoting if any(mark in text for mark in ";\t\r") else writer).writerow(
            [f"'{cell}" if isinstance(cell, str) and _FORMULA.match(cell) else cell for cell in row]
        )


def to_xlsx(
    rows: Iterable[Sequence[Value]],
    fills: Sequence[Mapping[int, str]] = (),
    folded: Collection[int] = (),
    as_typed: int | None = None,
) -> bytes:
    """`fills` colour cells of each row. Numbers show rounded, up to the column `as_typed`."""
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.cell.cell import Cell
    from openpyxl.styles import Alignment, Font, PatternFill

    book = Workbook(write_only=True)
    sheet = book.create_sheet("Summary")

    def make_cell(value: Value, rounded: bool = True) -> Cell:
        if not isinstance(value, str):
            cell = WriteOnlyCell(sheet, value)
            if value is not None and rounded:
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
        wide = heading.value in ("case", "governing", "governing load", "error", "warnings")
        column = sheet.column_dimensions[column_letters(index)]
        column.width = 28 if wide else 13
        column.outlineLevel, column.hidden = int(index in folded), index in folded
    sheet.freeze_panes = "B2"
    sheet.append(header)
    count = 1
    for row in lines:
        cells = [make_cell(it, as_typed is None or at < as_typed) for at, it in enumerate(row)]
        for index, colour in (fills[count - 1] if fills else {}).items():
            cells[index].fill = PatternFill("solid", colour)
        sheet.append(cells)
        count += 1
    sheet.auto_filter.ref = f"A1:{column_letters(len(header) - 1)}{count}"
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()
