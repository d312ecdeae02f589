"""Binds a schedule's printed reports into one PDF, with a cover, a summary and bookmarks."""

import io
import tempfile
from collections.abc import Sequence
from datetime import date
from itertools import accumulate
from pathlib import Path
from typing import Any, NamedTuple

from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.errors import PyPdfError
from pypdf.generic import ArrayObject, DecodedStreamObject, DictionaryObject, NameObject

from rcbook.batch.index_page import Heading, Row
from rcbook.batch.pdf import Printer
from rcbook.core.errors import Refusal
from rcbook.core.fields import in_short
from rcbook.core.typeset import plain_styles
from rcbook.schedules.cases import WARNED, Outcome, model_in, outcome_in, tally
from rcbook.ui.pages import page
from rcbook.ui.report import say

_TO_PAGE = "rcbook:page/"
"""The summary is printed alone, so its links are addresses until the reports are behind it."""
_LONGEST_LIST = 60
_SHORTEST_FRONT = 2
_SAID = {"pass": "pass", WARNED: "pass with warnings", "fail": "FAIL"}
_DEST, _ACTION = NameObject("/Dest"), NameObject("/A")


class _Line(NamedTuple):
    outcome: Outcome
    inputs: dict[str, str]
    page: int | None


def bind(heading: Heading, rows: Sequence[Row], folder: Path, printer: Printer) -> bytes:
    """Each row that ran must have its PDF in `folder`."""
    reports = [_read(folder / row.files["pdf"]) if row.files else None for row in rows]
    lengths = [len(each.pages) if each else 0 for each in reports]
    # The summary gives page numbers, which depend on its own length.
    front = _front(heading, rows, lengths, _SHORTEST_FRONT, printer)
    if len(front.pages) != _SHORTEST_FRONT:
        front = _front(heading, rows, lengths, len(front.pages), printer)

    book = PdfWriter()
    book.append(front, import_outline=False)
    book.add_outline_item(title="Cover", page_number=0)
    book.add_outline_item(title="Summary", page_number=1)
    for row, report in zip(rows, reports, strict=True):
        if report:
            start = len(book.pages)
            book.append(report, import_outline=False)
            label = f"{row.outcome.case}: {_SAID[row.outcome.verdict]}"
            mark = book.add_outline_item(title=label, page_number=start, is_open=False)
            for title, number in _sections(report):
                book.add_outline_item(title=title, page_number=start + number, parent=mark)
    for number, sheet in enumerate(book.pages, 1):
        sheet.merge_page(_stamp(sheet, f"Sheet {number} of {len(book.pages)}"))
        sheet.compress_content_streams()
    for link in (link for sheet in book.pages[: len(front.pages)] for link in _links(sheet)):
        if (address := str(link.get(_ACTION, {}).get("/URI", ""))).startswith(_TO_PAGE):
            target = book.pages[int(address.removeprefix(_TO_PAGE)) - 1].indirect_reference
            link[_DEST] = ArrayObject([target, NameObject("/Fit")])
            del link[_ACTION]
    book.add_metadata(
        {"/Title": " · ".join(filter(None, (heading.project, heading.topic.method.title)))}
    )
    book.page_mode = "/UseOutlines"
    book.write(buffer := io.BytesIO())
    return buffer.getvalue()


def _front(
    heading: Heading, rows: Sequence[Row], lengths: Sequence[int], own: int, printer: Printer
) -> PdfReader:
    """The cover and the summary, if they come to `own` pages."""
    topic, lines = heading.topic, []
    fields = model_in(heading.units, topic.inputs).fields()
    for row, start in zip(rows, accumulate(lengths, initial=own + 1), strict=False):
        outcome = outcome_in(heading.units, topic.inputs, row.outcome)
        inputs = {
            name: say(fields[name], in_short(fields[name], value, _LONGEST_LIST))
            for name, value in outcome.result["inputs"].items()
            if name not in outcome.result["defaulted"]
        }
        lines.append(_Line(outcome, inputs, start if row.files else None))
    verdicts = [row.outcome.verdict for row in rows]
    codes = dict.fromkeys(filter(None, (row.outcome.result["code"] for row in rows)))
    html = page(
        "cover.html",
        title=topic.method.title,
        method=topic.method,
        codes="; ".join(codes),
        project=heading.project,
        block=heading.title_block,
        notices=heading.notices,
        date=date.today().isoformat(),
        tally=tally(verdicts),
        tone="fail"
        if {"fail", "error"} & {*verdicts}
        else WARNED
        if WARNED in verdicts
        else "pass",
        lines=lines,
        to_page=_TO_PAGE,
        inline={"sheet.css": plain_styles()},
        case="",
        body="",
    )
    with tempfile.TemporaryDirectory(prefix="rcbook") as scratch:
        (path := Path(scratch, "cover.html")).write_text(html, "utf-8")
        return PdfReader(io.BytesIO(printer.print(path)))


def _read(path: Path) -> PdfReader:
    """Reports name their checks alike, so a link by name would lead into the first report."""
    try:
        report = PdfReader(io.BytesIO(path.read_bytes()))
        places = report.named_destinations
        for link in (link for sheet in report.pages for link in _links(sheet)):
            if isinstance(name := link.get(_DEST), str) and name in places:
                link[_DEST] = places[name].dest_array
    except PyPdfError as error:
        raise Refusal(f"{path} cannot be bound with the others: {error}") from None
    report.root_object.pop("/Dests", None)
    return report


def _links(sheet: PageObject) -> list[Any]:
    return [each.get_object() for each in sheet.annotations or ()]


def _sections(report: PdfReader) -> list[tuple[str, int]]:
    """The headings under a report's title, each with its page."""
    nested = (each for level in report.outline if isinstance(level, list) for each in level)
    return [
        (str(each.title), report.get_destination_page_number(each) or 0)
        for each in nested
        if not isinstance(each, list)
    ]


def _stamp(sheet: PageObject, text: str) -> PageObject:
    """A blank page with `text` in its top right corner, in a font that every reader has."""
    width, height = float(sheet.mediabox.width), float(sheet.mediabox.height)
    stamp, content = PageObject.create_blank_page(None, width, height), DecodedStreamObject()
    place = f"{width - 43 - 3.8 * len(text):.0f} {height - 26:.0f}"
    content.set_data(f"BT 0.34 0.4 0.45 rg /Stamp 8 Tf {place} Td ({text}) Tj ET".encode())
    font = {"/Type": "/Font", "/Subtype": "/Type1", "/BaseFont": "/Helvetica"}
    named = DictionaryObject({NameObject(key): NameObject(value) for key, value in font.items()})
    fonts = DictionaryObject({NameObject("/Stamp"): named})
    stamp[NameObject("/Resources")] = DictionaryObject({NameObject("/Font"): fonts})
    stamp[NameObject("/Contents")] = content
    return stamp
