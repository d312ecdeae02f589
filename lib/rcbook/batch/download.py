"""Makes the reports of an uploaded schedule as one file, and leaves nothing on the disk."""

import io
import tempfile
import threading
import zipfile
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

from rcbook.batch.index_page import BOOK
from rcbook.batch.pdf import find_chromium
from rcbook.batch.reports import Batch
from rcbook.core.errors import Refusal
from rcbook.core.us.units import SI, US
from rcbook.schedules.cases import Case, Outcome
from rcbook.ui.title_block import TitleBlock

MOST_REPORTS = 200
# A class shares the server, and each batch takes a kernel and a browser beyond its seats.
_ONE_AT_A_TIME = threading.Lock()


class Telling:
    """Passes a batch's progress on, and stops the batch once nobody waits for it."""

    def __init__(self, send: Callable[[dict[str, object]], object]) -> None:
        self._send, self.abandoned = send, threading.Event()
        self._stage, self._done, self._total = "", 0, 0

    def begin(self, stage: str, total: int) -> None:
        self._stage, self._done, self._total = stage, -1, total
        self.advance()

    def advance(self) -> None:
        if self.abandoned.is_set():
            raise Refusal("stopped")
        self._done += 1
        self._send({"stage": self._stage, "done": self._done, "of": self._total})

    def tell(self, outcome: Outcome) -> None:
        """The page has shown every verdict already."""


def make_reports(
    notebook: str,
    cases: Sequence[Case],
    notices: Sequence[str],
    asked: Mapping[str, Any],
    progress: Telling,
) -> tuple[str, bytes]:
    """The kind and content of one PDF, or of the zipped folder. `asked` is the page's form."""
    if len(cases) > MOST_REPORTS:
        raise Refusal(f"this page makes up to {MOST_REPORTS} reports: use rcbook report")
    block, one_pdf = TitleBlock.from_page(asked), asked.get("kind") == "pdf"
    chromium = find_chromium() if one_pdf else None
    if not _ONE_AT_A_TIME.acquire(timeout=5):
        raise Refusal("the reports of another schedule are being made: try again in a minute")
    try:
        with tempfile.TemporaryDirectory(prefix="rcbook") as scratch:
            batch = Batch(
                notebook,
                folder := Path(scratch),
                str(asked.get("project", "")),
                chromium,
                units=US if asked.get("units") == US else SI,
                title_block=block,
                one_page=bool(asked.get("one_page")),
                one_pdf=one_pdf,
            )
            if faults := batch.write(cases, progress, notices).unprinted:
                raise Refusal(faults[0])
            if one_pdf:
                return "pdf", (folder / BOOK).read_bytes()
            return "zip", _zipped(folder)
    finally:
        _ONE_AT_A_TIME.release()


def _zipped(folder: Path) -> bytes:
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for path in sorted(filter(Path.is_file, folder.rglob("*"))):
            if not (name := path.relative_to(folder).as_posix()).startswith("."):
                archive.write(path, name)
    return buffer.getvalue()
