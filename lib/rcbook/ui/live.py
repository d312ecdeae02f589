"""Keeps the form, the sheet and every view of it in step."""

import logging
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from contextvars import copy_context
from dataclasses import replace
from pathlib import Path
from threading import Thread
from typing import Any
from uuid import uuid4

from rcbook.core.errors import InputError, Problem, Refusal
from rcbook.core.fields import File, Rows, as_text
from rcbook.core.inputs import Inputs
from rcbook.core.sheet import Sheet
from rcbook.core.topic import Topic
from rcbook.core.typeset import render
from rcbook.core.us.units import SI, read_system
from rcbook.core.us.words import said_in
from rcbook.figures.exhibit import OVERVIEW, Exhibit
from rcbook.ui import uploads
from rcbook.ui.blocks import blocks
from rcbook.ui.influence import Influence
from rcbook.ui.report import file_stem, report_body, report_page
from rcbook.ui.title_block import TitleBlock
from rcbook.ui.widgets import Form, View, units_name

LABELS = ("project", "case")
_ERRANDS = ("paste", "save", "open", "hand_overs")
_AT_FIRST = '<div class="rc-verdict none" data-status="busy"><strong>Calculating…</strong></div>'


class _StoppedError(Exception):
    """The user has stopped a long run."""


class Live:
    def __init__(self, topic: Topic[Any, Any], values: Mapping[str, Any], dashboard: bool) -> None:
        self.topic, self._dashboard = topic, dashboard
        self.sheet: Sheet[Any, Any] | None = None
        """The sheet for the form as it stands, if there is one."""
        self.system = SI
        """The units in which it is shown."""
        self._last_run: Sheet[Any, Any] | None = None
        self._last_asked: object = None
        self._refused = False
        self._mistake: Refusal | None = None
        self._percent = 0
        self._running: Thread | None = None
        self._stopping = False
        self.views: dict[tuple[str, ...], View] = {}
        self._influence: Influence | None = None
        self._id = uuid4().hex
        self._serial = 0
        """Rises with each answer. The browser fades a view that was drawn for an earlier one."""
        self.form = Form(topic, dashboard, self._id, self.receive)
        texts, example = self._starting(values), self._starting({})
        # A topic with a Run button opens with its worked example run. Any other design waits.
        run = bool(topic.on_button) and all(texts[k] == example[k] for k in topic.inputs.fields())
        self._put_off = dashboard and (run or topic.slow)
        """Whether the page is to open first, and then ask for the calculation."""
        if self._put_off:
            first = "run" if run else "inputs"
            self.form.state = {"texts": texts, "serial": 0, "verdict": _AT_FIRST, "asks": first}
        else:
            self.update(texts, run=run)

    def catch_up(self) -> None:
        """Make a calculation that was put off, since a cell needs it."""
        if self._put_off:
            self.update(self.form.state["texts"], run=self.form.state["asks"] == "run")

    def _starting(self, values: Mapping[str, Any]) -> dict[str, str]:
        start = {**dict.fromkeys(LABELS), units_name(self.topic): SI}
        start |= {**self.topic.inputs.defaults(), **values}
        texts = {name: as_text(value) for name, value in start.items()}
        for name, field in self.topic.inputs.fields().items():
            # A box of one line cannot hold the lines of a table.
            if isinstance(field, Rows) and set(texts[name]) & set("\t\n"):
                with suppress(ValueError):
                    texts[name] = as_text(field.parse(texts[name]))
        return texts

    def change_topic(self, topic: Topic[Any, Any], values: Mapping[str, Any]) -> None:
        """A cell has changed the calculation. `values` start any input that it has added."""
        texts, was = self.form.state["texts"], self.topic
        self.topic, self._last_run, self._last_asked = topic, None, None
        if topic.inputs is not was.inputs:
            # A form is built once. A dashboard has yet to build it, but JupyterLab needs another.
            form = Form(topic, self._dashboard, self._id, self.receive)
            if self._dashboard:
                self.form.spec = form.spec
            else:
                self.form = form
            # An input that was not moved takes its new default.
            unmoved = {(k, as_text(v)) for k, v in was.inputs.defaults().items() if k not in values}
            texts = dict(texts.items() - unmoved)
        self.update(self._starting(values) | texts)

    def give_up(self, mistake: Refusal) -> None:
        """A cell has failed, so no inputs can have a verdict."""
        self._mistake = mistake
        self.update(self.form.state["texts"])

    def change_exhibits(self, exhibits: tuple[Exhibit, ...], key: str) -> None:
        """A cell has added an exhibit, which the views of `key` show."""
        self.topic = replace(self.topic, exhibits=exhibits)
        if self._refused:
            # The exhibit that this one takes the place of may have been the cause.
            self.update(self.form.state["texts"])
        for keys in [keys for keys in self.views if key in keys]:
            self._draw_or_refuse(keys)

    def view(self, keys: tuple[str, ...], later: bool = False) -> View:
        """With `later`, all but the overview is left for the browser to ask for."""
        if keys not in self.views:
            self.views[keys] = self._new_view(keys)
            if keys == (OVERVIEW,) or not later:
                self._draw_or_refuse(keys)
        return self.views[keys]

    def _draw_or_refuse(self, keys: tuple[str, ...]) -> None:
        try:
            self._draw(keys)
        except Exception as error:
            self.form.state = {**self.form.state, **self._refuse(error)}

    def _new_view(self, keys: tuple[str, ...]) -> View:
        """The explorer is not even imported until its panel is first opened."""
        explorer = None

        def heard(view: View, message: dict[str, Any], _buffers: object) -> None:
            nonlocal explorer
            if message["type"] == "draw":
                self._draw_or_refuse(keys)
            elif message["type"] == "weigh":
                view.send({**message, "changes": self._weigh(keys, message)})
            elif message["type"] != "plotly":
                from rcbook.ui.explorer import Explorer

                explorer = explorer or Explorer(self, view)
                explorer.receive(message)

        view = View(
            overview=keys == (OVERVIEW,),
            book=self._id,
            key=" ".join(keys),
            title=self.topic.method.title,
            suggests=self.topic.candidates is not None,
        )
        view.on_msg(heard)
        return view

    def _weigh(self, keys: tuple[str, ...], message: dict[str, Any]) -> list[float]:
        """How much one slider changes each block of a view. A long run is not repeated for it."""
        if not self.sheet or self.topic.on_button:
            return []
        if not self._influence or self._influence.design != message["design"]:
            self._influence = Influence(self.topic, self.sheet, message["design"])
        return self._influence.on(keys, message["input"])

    @property
    def inputs(self) -> Inputs | None:
        """The form's inputs unless they are refused, even while a long topic waits to be run."""
        return None if self._refused else self._inputs(self.form.state["texts"])

    def receive(self, message: dict[str, Any], buffers: list[memoryview]) -> None:
        if message["type"] in _ERRANDS:
            self._run_errand(message, buffers)
            return
        self._stop_running()
        if message["type"] == "stop":
            return
        kind, texts, ticket = message["type"], message["texts"], message["ticket"]
        in_view = message.get("inView")
        if message.get("stoppable"):
            # On a thread of its own, so that the kernel can still hear the Stop button.
            self._running = Thread(
                target=copy_context().run, args=(self.update, texts, ticket, True, in_view)
            )
            self._running.start()
            return
        if kind == "upload":
            texts = {**texts, message["input"]: str(uploads.keep(message["name"], buffers[0]))}
        self.update(texts, ticket, kind == "run", in_view)
        if kind == "report" and self.sheet:
            self._send_report(self.sheet.shown_in(self.system), message)

    def _run_errand(self, message: dict[str, Any], buffers: list[memoryview]) -> None:
        """Always answers, as an exception in a callback would leave the form waiting."""
        from rcbook.ui import errands, onward

        model, texts = self.topic.inputs, message["texts"]
        answer: dict[str, Any]
        content = []
        try:
            if message["type"] == "paste":
                answer = errands.pasted(model.fields()[message["input"]], message["text"])
            elif message["type"] == "open":
                answer = errands.opened(model, uploads.keep(message["name"], buffers[0]))
            elif message["type"] == "save":
                row, told = errands.saved(model, texts, self.form.state.get("unused", []))
                name = file_stem(texts["case"].strip() or self.topic.method.title)
                answer, content = {"name": f"{name}.csv", "told": told}, [row]
            elif inputs := self.inputs:
                labels = {name: texts[name] for name in LABELS} | {"units": self.system}
                answer = {"notebooks": onward.listed(self.topic, inputs, self.sheet, labels)}
            else:
                raise Refusal("Put the inputs right first.")
        except Exception as error:
            answer = {"error": _reason(error)}
        self.form.send({"type": message["type"], "ticket": message["ticket"], **answer}, content)

    def _stop_running(self) -> None:
        if self._running:
            self._stopping = True
            self._running.join()
            self._running, self._stopping = None, False

    def update(
        self,
        texts: dict[str, str],
        ticket: str = "",
        run: bool = False,
        in_view: Collection[str] | None = None,
    ) -> None:
        """Calculate, and redraw the views that are `in_view`, or else all of them.

        The verdict goes last, with the ticket of its request.
        """
        self._serial, self._put_off = self._serial + 1, False
        try:
            if self._mistake:
                raise self._mistake
            texts = self._with_system(texts)
            inputs = self._inputs(texts)
            self.sheet, self._refused = self._calculate(inputs, run), False
            for keys, view in self.views.items():
                if in_view is None or view.key in in_view:
                    self._draw(keys)
            if self.sheet:
                verdict = render("verdict", self.sheet.shown_in(self.system))
            else:
                verdict = render("awaiting_run", self._last_run is not None)
            outcome = {
                "verdict": str(verdict),
                "errors": {},
                "unused": inputs.unused(),
                "valid": True,
                "calculated": self.sheet is not None,
            }
        except Exception as error:
            outcome = self._refuse(error)
        about = {"texts": texts, "ticket": ticket, "serial": self._serial, "asks": ""}
        self.form.state = {**self.form.state, **outcome, **about}

    def _with_system(self, texts: dict[str, str]) -> dict[str, str]:
        name = units_name(self.topic)
        try:
            self.system = read_system(texts.get(name))
        except ValueError as error:
            raise InputError(Problem(name, str(error))) from None
        return {**texts, name: self.system}

    def _inputs(self, texts: dict[str, str]) -> Inputs:
        # A form holds every input, so only those moved from their defaults count as given.
        unmoved = {(name, as_text(value)) for name, value in self.topic.inputs.defaults().items()}
        labels = (*LABELS, units_name(self.topic))
        given = {
            k: text for k, text in texts.items() if k not in labels and (k, text) not in unmoved
        }
        fields = self.topic.inputs.fields()
        files = {k: Path(text) for k, text in given.items() if isinstance(fields.get(k), File)}
        if lost := [
            Problem(name, f"{path.name} is not on this page: upload it again")
            for name, path in files.items()
            if uploads.is_upload(path) and not path.is_file()
        ]:
            raise InputError(*lost)
        inputs: Inputs = self.topic.inputs(**given)
        return inputs

    def _calculate(self, inputs: Inputs, run: bool) -> Sheet[Any, Any] | None:
        if not self.topic.on_button:
            return self.topic.calculate(inputs)
        # A record may be edited on disk and keep its name.
        asked = inputs.values(), [path.read_bytes() for path in inputs.files().values()]
        if run:
            with suppress(_StoppedError):
                self._last_run = self.topic.on_button(inputs, self._tell_progress)
                self._last_asked = asked
        return self._last_run if asked == self._last_asked else None

    def _tell_progress(self, share: float) -> None:
        if self._stopping:
            raise _StoppedError
        if (percent := round(100 * share)) != self._percent:
            self._percent = percent
            self.form.send({"type": "progress", "percent": percent})

    def _draw(self, keys: tuple[str, ...]) -> None:
        view = self.views[keys]
        with view.hold_sync():
            view.stale = self.sheet is None and self._last_run is not None
            if self._refused:
                view.blank = "Nothing is calculated until the inputs are put right."
            elif self._put_off:
                view.blank = "Calculating…"
            else:
                view.blank = "" if self.sheet or view.stale else "Press Run to calculate."
            if self.sheet:
                view.blocks = [
                    b.to_message()
                    for b in blocks(
                        self.sheet.shown_in(self.system), self.topic.exhibits, keys, folds=True
                    )
                ]
            view.serial = self._serial

    def _refuse(self, error: Exception) -> dict[str, object]:
        """Blank everything: an exception in a callback would leave the last verdict on show."""
        self.sheet, self._refused = None, True
        for keys in self.views:
            self._draw(keys)
        problems: Sequence[Problem] = error.problems if isinstance(error, InputError) else ()
        verdict = str(render("no_verdict", said_in(self.system, _reason(error))))
        errors = {name: said_in(self.system, reason) for name, reason in problems}
        return {"verdict": verdict, "errors": errors, "valid": False, "calculated": False}

    def _send_report(self, sheet: Sheet[Any, Any], asked: dict[str, Any]) -> None:
        title, case = sheet.method.title, asked["texts"]["case"].strip()
        answer, typed = {"type": "report", "ticket": asked["ticket"]}, asked.get("titleBlock", {})
        try:
            html = report_page(
                report_body(sheet, self.topic.exhibits),
                *(title, case, asked["texts"]["project"], TitleBlock.from_page(typed)),
                one_page=bool(typed.get("one_page")),
            )
        except Exception as error:
            self.form.send(answer | {"error": _reason(error)})
        else:
            self.form.send(answer | {"name": f"{file_stem(case or title)}.html"}, [html.encode()])


def _reason(error: Exception) -> str:
    if isinstance(error, Refusal):
        return str(error)
    logging.getLogger(__name__).error("rcbook failed", exc_info=error)
    return f"rcbook failed: {error!r}"
