"""Finds the schedule among the sheets of a workbook, and turns it into rows of cells."""

import io
import posixpath
import zipfile
import zlib
from collections.abc import Sequence
from xml.parsers.expat import ExpatError

from rcbook.core.errors import Refusal, fold, quoted, some
from rcbook.schedules.grid import (
    HEADER_WITHIN,
    MOST_CELLS,
    MOST_ROWS,
    MOST_UNZIPPED,
    Grid,
    IsHeading,
    most_headings,
    over_limit,
)
from rcbook.schedules.xlsx_sheet import BUILT_IN, Shared, SheetReader, TextReader, XmlReader

HELP_SHEET = "Input help"
"""The sheet of a template that lists the inputs, and is never its schedule."""

_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, ExpatError, EOFError, OSError),
    *(LookupError, RuntimeError, StopIteration, ValueError),
)
_MOST_ELEMENTS = 500_000


class WhichSheet(Refusal):
    """More than one sheet could be the schedule."""

    def __init__(self, name: str, sheets: Sequence[str]) -> None:
        super().__init__(f"{name} has the sheets {_listed(sheets)}: choose one with --sheet")
        self.sheets = sheets


def read_xlsx(
    name: str,
    data: bytes,
    is_heading: IsHeading,
    sheet: str | None = None,
    most_rows: int = MOST_ROWS,
) -> Grid:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            # No part is ever read beyond the size that it declares.
            if sum(part.file_size for part in archive.infolist()) > MOST_UNZIPPED:
                raise over_limit(name, MOST_UNZIPPED // 10**6, "MB once unzipped")
            book = _Book(name, archive, most_rows)
            return book.grid(book.named(sheet) if sheet else book.likely(is_heading), not sheet)
    except Refusal:
        raise
    except _DAMAGE:
        raise Refusal(f"{name} is damaged, or is no .xlsx workbook: save it as .xlsx") from None


class _Elements(XmlReader):
    """The tags and attributes of a small part, in order."""

    def __init__(self) -> None:
        super().__init__()
        self.found: list[tuple[str, dict[str, str]]] = []

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self.found.append((tag, {key.rpartition(":")[2]: it for key, it in attributes.items()}))
        if len(self.found) > _MOST_ELEMENTS:
            raise ValueError("no spreadsheet writes so many")


class _Strings(TextReader):
    def __init__(self) -> None:
        super().__init__()
        self.found: list[str] = []

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        self.text.clear()

    def end(self, tag: str) -> None:
        if tag == "si":
            self.found.append(self.take_string())
        super().end(tag)


class _Book:
    def __init__(self, name: str, archive: zipfile.ZipFile, most_rows: int) -> None:
        self.name, self.archive, self.most_rows = name, archive, most_rows
        main = next(path for kind, path in self._links("").values() if kind == "officeDocument")
        links, elements = self._links(main), self._elements(main)
        sheets = [it for tag, it in elements if tag == "sheet"]
        self.parts = {
            it["name"]: links[it["id"]][1] for it in sheets if links[it["id"]][0] == "worksheet"
        }
        aside = {HELP_SHEET, *(it["name"] for it in sheets if "idden" in it.get("state", ""))}
        self.shown = [sheet for sheet in self.parts if sheet not in aside]
        paths = dict(links.values())
        flags = {key for _, it in elements for key, value in it.items() if value in ("1", "true")}
        self.shared = Shared(
            self._strings(paths["sharedStrings"]) if "sharedStrings" in paths else [],
            self._formats(paths["styles"]) if "styles" in paths else [],
            from_1904="date1904" in flags,
            uncalculated="fullCalcOnLoad" in flags,
        )

    def named(self, wanted: str) -> str:
        close = [sheet for sheet in self.parts if fold(sheet) == fold(wanted)]
        if wanted not in self.parts and len(close) != 1:
            raise Refusal(f"{self.name} has no sheet {quoted(wanted)}, only {_listed(self.parts)}")
        return wanted if wanted in self.parts else close[0]

    def likely(self, is_heading: IsHeading) -> str:
        """The one sheet with a header. A cover sheet may name an input, but seldom two in a row."""
        if len(self.shown) == 1:
            return self.shown[0]
        counts = {}
        for sheet in self.shown:
            rows = self._read(sheet, HEADER_WITHIN).rows
            counts[sheet] = min(most_headings((row.cells for row in rows), is_heading)[0], 2)
        best = [sheet for sheet, count in counts.items() if count == max(counts.values())]
        if len(best) != 1:
            raise WhichSheet(self.name, best or list(self.parts))
        return best[0]

    def grid(self, sheet: str, guessed: bool) -> Grid:
        # Counting is far quicker than parsing. A row that ends in a value ends thus.
        with self.archive.open(self.parts[sheet]) as stream:
            chunks = iter(lambda: stream.read(1 << 20), b"")
            if sum(chunk.count(b"</c></row>") for chunk in chunks) > self.most_rows + HEADER_WITHIN:
                raise over_limit(self.name, self.most_rows, "rows")
        read, notices = self._read(sheet), []
        if guessed and (others := [each for each in self.shown if each != sheet]):
            notices.append(f"{self.name}: sheet {quoted(sheet)} is read, and not {_listed(others)}")
        if read.hidden:
            notices.append(f"{read.source}: hidden rows are read too, from row {read.hidden[0]}")
        return Grid(read.source, read.rows, "", notices)

    def _read(self, sheet: str, rows: int = MOST_CELLS) -> SheetReader:
        source = f"{self.name}, sheet {quoted(sheet)}"
        reader = SheetReader(source, self.shared, self.most_rows)
        with self.archive.open(self.parts[sheet]) as stream:
            reader.read(stream, enough=lambda: len(reader.rows) > rows)
        return reader

    def _elements(self, part: str) -> list[tuple[str, dict[str, str]]]:
        with self.archive.open(part) as stream:
            (reader := _Elements()).read(stream)
        return reader.found

    def _links(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and path of each part that `part` refers to, by its id."""
        folder, name = posixpath.split(part)
        return {
            it["Id"]: (
                posixpath.basename(it["Type"]),
                posixpath.normpath(posixpath.join(folder, it["Target"])).lstrip("/"),
            )
            for tag, it in self._elements(posixpath.join(folder, "_rels", f"{name}.rels"))
            if tag == "Relationship"
        }

    def _formats(self, part: str) -> list[str]:
        codes, formats, within = dict(BUILT_IN), [], ""
        for tag, it in self._elements(part):
            if tag in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
                within = tag
            elif (tag, within) == ("numFmt", "numFmts"):
                codes[it["numFmtId"]] = it["formatCode"]
            elif (tag, within) == ("xf", "cellXfs"):
                formats.append(codes.get(it.get("numFmtId", ""), ""))
        return formats

    def _strings(self, part: str) -> list[str]:
        reader = _Strings()
        with self.archive.open(part) as stream:
            reader.read(stream, enough=lambda: len(reader.found) > MOST_CELLS)
        if len(reader.found) > MOST_CELLS:
            raise over_limit(self.name, MOST_CELLS, "cells")
        return reader.found


def _listed(sheets: Sequence[str] | dict[str, str]) -> str:
    return some(list(map(quoted, sheets)), 12)
