"""The dashboard's page for a schedule: it checks an upload without a kernel, and reports on it."""

import asyncio
import json
import secrets
import time
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import PurePath
from typing import Any, NamedTuple
from urllib.parse import quote, urlencode

from jupyter_server.base.handlers import JupyterHandler
from tornado import web
from tornado.ioloop import IOLoop
from tornado.iostream import StreamClosedError

from rcbook import catalogue
from rcbook.authoring.loading import title_of
from rcbook.core.entries import Check
from rcbook.core.errors import Refusal
from rcbook.core.fields import as_text
from rcbook.core.inputs import Inputs
from rcbook.core.typeset import stylesheet
from rcbook.schedules.cases import (
    Case,
    Outcome,
    check,
    left_at_defaults,
    reason_for,
    tally,
)
from rcbook.schedules.grid import MOST_BYTES
from rcbook.schedules.header import CASE
from rcbook.schedules.loads import with_forces
from rcbook.schedules.schedule import read_upload
from rcbook.schedules.summary import SUMMARY_FILES, Summary
from rcbook.schedules.template import TEMPLATES
from rcbook.schedules.xlsx_file import WhichSheet
from rcbook.ui.pages import page
from rcbook.ui.report import file_stem
from rcbook.ui.title_block import FOR_A_PAGE

MOST_SHOWN = 20_000
_USUAL = "joints/seismic"
_KEPT = 8
_LONGEST_ADDRESS = 60_000  # The server reads no more than 64 kB of a request's headers.
_FORGOTTEN = "These results are no longer held: upload the schedule again."
_TELL_EVERY_S = 0.25
_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "pdf": "application/pdf",
    "zip": "application/zip",
}


class _Line(NamedTuple):
    """A row of the page's table."""

    case: Case
    status: str
    verdict: str
    governing: Check | None
    loaded: Check | None
    error: str | None
    warnings: list[str]
    defaulted: list[str]
    address: str


@dataclass
class _Results:
    name: str
    notebook: str
    cases: Sequence[Case] = ()
    notices: Sequence[str] = ()
    reports: dict[str, bytes] = field(default_factory=dict)
    """The last that were made, by their kind of file."""
    key: str = field(default_factory=lambda: secrets.token_hex(8))
    summary: Summary = field(init=False)


def routes() -> list[tuple[Any, ...]]:
    """The page's handlers. They share the results of the last few uploads, in memory."""
    shared: dict[str, Any] = {"kept": {}}
    return [
        (r"/schedule", _Page, shared),
        (r"/schedule/results/(\w+)\.(csv|xlsx|pdf|zip)", _Download, shared),
        (r"/schedule/reports/(\w+)", _Reports, shared),
        (r"/schedule/template/(.+)\.(csv|xlsx)", _Template, shared),
    ]


class _Handler(JupyterHandler):
    def initialize(self, kept: dict[str, _Results]) -> None:
        self.kept = kept

    def send_file(self, name: str, kind: str, content: bytes) -> None:
        self.set_header("Content-Type", _TYPES[kind])
        self.set_attachment_header(f"{file_stem(name)}.{kind}")
        self.finish(content)

    async def send_line(self, message: dict[str, object]) -> None:
        self.set_header("Content-Type", "application/x-ndjson")
        self.write(json.dumps(message) + "\n")
        await self.flush()

    def send_missing(self, reason: str) -> None:
        self.set_status(404)
        self.set_header("Content-Type", "text/plain; charset=utf-8")
        self.finish(reason)


class _Page(_Handler):
    @web.authenticated
    def get(self) -> None:
        topics = {name: catalogue.load_topic(name) for name in catalogue.names()}
        titles = {name: topic.method.title for name, topic in topics.items()}
        yours = {name: title_of(path) for name, path in catalogue.yours().items()}
        chapters = {
            chapter.title: {n: title for n, title in titles.items() if n.startswith(f"{folder}/")}
            for folder, chapter in catalogue.CHAPTERS.items()
        }
        self.finish(
            page(
                "schedule.html",
                chapters=chapters | {"Your notebooks": yours},
                take_forces={*yours, *(name for name, t in topics.items() if t.from_analysis)},
                title_block=FOR_A_PAGE,
                chosen=self.get_query_argument("notebook", _USUAL),
                xsrf=self.xsrf_token.decode(),
                most_bytes=MOST_BYTES,
                most_rows=MOST_SHOWN,
                styles=stylesheet(),
            )
        )

    @web.authenticated
    async def post(self) -> None:
        """The body is the schedule, and from the byte `split` on any table of forces.

        The answer is lines of JSON: progress, and last what to show.
        """
        asked, body = self.get_query_argument, self.request.body
        results = _Results(asked("name", "schedule"), asked("notebook"))
        split = int(text) if (text := asked("split", "")).isdecimal() else len(body)
        loads = (name, body[split:]) if (name := asked("loads", "")) else None
        messages = _answer(results, body[:split], asked("sheet", None, strip=False), loads)
        # In a thread, so that open dashboards still answer. It ends when the browser hangs up.
        with suppress(StreamClosedError):
            while message := await IOLoop.current().run_in_executor(None, next, messages, None):
                if "tally" in message:
                    self.kept[results.key] = results
                    for key in list(self.kept)[:-_KEPT]:
                        del self.kept[key]
                await self.send_line(message)


class _Reports(_Handler):
    @web.authenticated
    async def post(self, key: str) -> None:
        """The body is the page's form as JSON. The answer is progress, and last an address."""
        from rcbook.batch.download import Telling, make_reports

        if not (results := self.kept.get(key)):
            return await self.send_line({"refusal": _FORGOTTEN})
        loop, asked = asyncio.get_running_loop(), self.get_json_body() or {}
        said: asyncio.Queue[dict[str, object]] = asyncio.Queue()
        progress = Telling(lambda message: loop.call_soon_threadsafe(said.put_nowait, message))

        def make() -> dict[str, object]:
            try:
                kind, content = make_reports(
                    results.notebook, results.cases, results.notices, asked, progress
                )
            except Exception as error:
                return {"refusal": f"No reports were made: {reason_for(error)}"}
            results.reports = {kind: content}
            return {"made": f"/schedule/results/{key}.{kind}"}

        loop.run_in_executor(None, make).add_done_callback(lambda it: said.put_nowait(it.result()))
        try:
            while "stage" in (message := await said.get()):
                await self.send_line(message)
            await self.send_line(message)
        except StreamClosedError:
            progress.abandoned.set()
        return None


class _Download(_Handler):
    @web.authenticated
    async def get(self, key: str, kind: str) -> None:
        results = self.kept.get(key)
        if not results or kind not in (*SUMMARY_FILES, *results.reports):
            return self.send_missing(_FORGOTTEN)
        stem = PurePath(results.name).stem
        if kind in results.reports:
            return self.send_file(f"{stem}-reports", kind, results.reports[kind])
        content = await IOLoop.current().run_in_executor(None, SUMMARY_FILES[kind], results.summary)
        return self.send_file(f"{stem}-results", kind, content)


class _Template(_Handler):
    @web.authenticated
    def get(self, notebook: str, kind: str) -> None:
        try:
            model = catalogue.load_topic(notebook).inputs
        except Refusal as refusal:
            return self.send_missing(str(refusal))
        return self.send_file(notebook.replace("/", "-"), kind, TEMPLATES[kind](model))


def _answer(
    results: _Results, data: bytes, sheet: str | None, loads: tuple[str, bytes] | None
) -> Iterator[dict[str, object]]:
    notebook = results.notebook
    try:
        topic = catalogue.load_topic(notebook)
        cases, notices = read_upload(results.name, data, topic.inputs, sheet)
        if len(cases) > MOST_SHOWN:
            raise Refusal(
                f"{results.name} is over this page's limit of {MOST_SHOWN:,} rows: use rcbook check"
            )
        if loads:
            cases, notices = with_forces(topic, cases, *loads, earlier=notices)
    except WhichSheet as choice:
        yield {"sheets": choice.sheets}
        return
    except Refusal as refusal:
        yield {"refusal": str(refusal)}
        return
    defaults, told = left_at_defaults(topic.inputs, cases), 0.0
    lines: list[_Line] = []
    results.summary, results.cases, results.notices = Summary(topic.inputs), cases, notices
    for case in cases:
        if time.monotonic() > told + _TELL_EVERY_S:
            yield {"stage": "Checked", "done": len(lines), "of": len(cases)}
            told = time.monotonic()
        results.summary.add(outcome := check(topic, case))
        lines.append(_line(case, outcome, defaults, _address(notebook, topic.inputs, case)))
    html = page(
        "schedule_results.html",
        method=topic.method,
        results=results,
        sheet=sheet,
        notices=notices,
        defaults=defaults,
        extras=list(cases[0].extras),
        lines=lines,
        tally=(counted := tally(line.verdict for line in lines)),
    )
    yield {"tally": counted, "key": results.key, "html": html}


def _line(case: Case, outcome: Outcome, defaults: dict[str, str], address: str) -> _Line:
    warnings = [warning["message"] for warning in outcome.result["warnings"]]
    blank = [name for name in outcome.result["defaulted"] if name not in defaults]
    verdict = outcome.status, outcome.verdict, outcome.governing, outcome.loaded, outcome.error
    return _Line(case, *verdict, warnings, blank, address)


def _address(notebook: str, model: type[Inputs], case: Case) -> str:
    """That of the case's dashboard. A row that could not be read would open with defaults."""
    if case.fault:
        return ""
    query = {CASE: case.name}
    for name, value in case.values.items():
        try:
            query[name] = as_text(model.fields()[name].parse(value))
        except ValueError:
            query[name] = str(value)
    address = f"/voila/render/{quote(notebook)}.ipynb?{urlencode(query)}"
    return address if len(address) <= _LONGEST_ADDRESS else ""
