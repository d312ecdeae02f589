"""The dashboard's page for a schedule: it takes an upload, and checks it without a kernel."""

import json
import secrets
import time
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import PurePath
from typing import Any, NamedTuple
from urllib.parse import urlencode

from jupyter_server.base.handlers import JupyterHandler
from tornado import web
from tornado.ioloop import IOLoop
from tornado.iostream import StreamClosedError

from rcbook import catalogue
from rcbook.core.entries import Check
from rcbook.core.errors import Refusal
from rcbook.core.fields import as_text
from rcbook.core.inputs import Inputs
from rcbook.core.typeset import stylesheet
from rcbook.schedules.cases import Case, Outcome, check, left_at_defaults, tally
from rcbook.schedules.grid import MOST_BYTES
from rcbook.schedules.header import CASE
from rcbook.schedules.schedule import read_upload
from rcbook.schedules.summary import SUMMARY_FILES, Summary
from rcbook.schedules.template import TEMPLATES
from rcbook.schedules.xlsx_file import WhichSheet
from rcbook.ui.pages import page
from rcbook.ui.report import file_stem

MOST_SHOWN = 20_000
_USUAL = "joints/seismic"
_KEPT = 8
_TELL_EVERY_S = 0.25
_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


class _Line(NamedTuple):
    """A row of the page's table."""

    case: Case
    status: str
    verdict: str
    governing: Check | None
    error: str | None
    warnings: list[str]
    defaulted: list[str]
    address: str


@dataclass
class _Results:
    name: str
    key: str = field(default_factory=lambda: secrets.token_hex(8))
    summary: Summary = field(init=False)


def routes() -> list[tuple[Any, ...]]:
    """The page's handlers. They share the results of the last few uploads, in memory."""
    shared: dict[str, Any] = {"kept": {}}
    return [
        (r"/schedule", _Page, shared),
        (r"/schedule/results/(\w+)\.(csv|xlsx)", _Download, shared),
        (r"/schedule/template/(\w+/\w+)\.(csv|xlsx)", _Template, shared),
    ]


class _Handler(JupyterHandler):
    def initialize(self, kept: dict[str, _Results]) -> None:
        self.kept = kept

    def send_file(self, name: str, kind: str, content: bytes) -> None:
        self.set_header("Content-Type", _TYPES[kind])
        self.set_attachment_header(f"{file_stem(name)}.{kind}")
        self.finish(content)

    def send_missing(self, reason: str) -> None:
        self.set_status(404)
        self.set_header("Content-Type", "text/plain; charset=utf-8")
        self.finish(reason)


class _Page(_Handler):
    @web.authenticated
    def get(self) -> None:
        titles = {name: catalogue.load_topic(name).method.title for name in catalogue.names()}
        chapters = {
            chapter.title: {n: title for n, title in titles.items() if n.startswith(f"{folder}/")}
            for folder, chapter in catalogue.CHAPTERS.items()
        }
        self.finish(
            page(
                "schedule.html",
                chapters=chapters,
                chosen=self.get_query_argument("notebook", _USUAL),
                xsrf=self.xsrf_token.decode(),
                most_bytes=MOST_BYTES,
                most_rows=MOST_SHOWN,
                styles=stylesheet(),
            )
        )

    @web.authenticated
    async def post(self) -> None:
        """The body is the file. The answer is lines of JSON: progress, and last what to show."""
        self.set_header("Content-Type", "application/x-ndjson")
        results = _Results(self.get_query_argument("name", "schedule"))
        notebook = self.get_query_argument("notebook")
        sheet = self.get_query_argument("sheet", None, strip=False)
        messages = _answer(notebook, self.request.body, sheet, results)
        # In a thread, so that open dashboards still answer. It ends when the browser hangs up.
        with suppress(StreamClosedError):
            while message := await IOLoop.current().run_in_executor(None, next, messages, None):
                if "tally" in message:
                    self.kept[results.key] = results
                    for key in list(self.kept)[:-_KEPT]:
                        del self.kept[key]
                self.write(json.dumps(message) + "\n")
                await self.flush()


class _Download(_Handler):
    @web.authenticated
    async def get(self, key: str, kind: str) -> None:
        if not (results := self.kept.get(key)):
            return self.send_missing("These results are no longer held: upload the schedule again.")

        name = f"{PurePath(results.name).stem}-results"
        content = await IOLoop.current().run_in_executor(None, SUMMARY_FILES[kind], results.summary)
        return self.send_file(name, kind, content)


class _Template(_Handler):
    @web.authenticated
    def get(self, notebook: str, kind: str) -> None:
        try:
            model = catalogue.load_topic(notebook).inputs
        except Refusal as refusal:
            return self.send_missing(str(refusal))
        return self.send_file(notebook.replace("/", "-"), kind, TEMPLATES[kind](model))


def _answer(
    notebook: str, data: bytes, sheet: str | None, results: _Results
) -> Iterator[dict[str, object]]:
    try:
        topic = catalogue.load_topic(notebook)
        cases, notices = read_upload(results.name, data, topic.inputs, sheet)
        if len(cases) > MOST_SHOWN:
            raise Refusal(
                f"{results.name} is over this page's limit of {MOST_SHOWN:,} rows: use rcbook check"
            )
    except WhichSheet as choice:
        yield {"sheets": choice.sheets}
        return
    except Refusal as refusal:
        yield {"refusal": str(refusal)}
        return
    defaults, told = left_at_defaults(topic.inputs, cases), 0.0
    lines: list[_Line] = []
    results.summary = Summary(topic.inputs)
    for case in cases:
        if time.monotonic() > told + _TELL_EVERY_S:
            yield {"done": len(lines), "of": len(cases)}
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
    yield {"tally": counted, "html": html}


def _line(case: Case, outcome: Outcome, defaults: dict[str, str], address: str) -> _Line:
    warnings = [warning["message"] for warning in outcome.result["warnings"]]
    blank = [name for name in outcome.result["defaulted"] if name not in defaults]
    verdict = outcome.status, outcome.verdict, outcome.governing, outcome.error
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
    return f"/voila/render/{notebook}.ipynb?{urlencode(query)}"
