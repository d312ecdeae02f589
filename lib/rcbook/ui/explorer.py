"""The kernel's side of the panel that sweeps, maps, compares and suggests.

The panel asks for long work a slice at a time, so the form is answered in between, and work
stops as soon as nobody asks.
"""

import logging
import re
import time
from collections.abc import Mapping
from typing import Any, Protocol

from rcbook.catalogue import load_candidates
from rcbook.core.errors import Refusal
from rcbook.core.fields import Number, Value, as_text
from rcbook.core.inputs import Inputs
from rcbook.core.notation import figure
from rcbook.core.sheet import Sheet
from rcbook.core.topic import Topic
from rcbook.core.us.fields import unit_of
from rcbook.core.us.words import said_in
from rcbook.explore import compare, markup, search, studies
from rcbook.explore.ranges import Span, can_vary, usual_ends
from rcbook.explore.studies import Job
from rcbook.ui.explore_blocks import study_block
from rcbook.ui.pages import static
from rcbook.ui.widgets import Form, View

Message = dict[str, Any]

_SLICE_S = 0.2


class Explored(Protocol):
    """The live notebook, as the panel sees it."""

    topic: Topic[Any, Any]
    form: Form
    sheet: Sheet[Any, Any] | None
    system: str

    @property
    def inputs(self) -> Inputs | None: ...
    def update(self, texts: dict[str, str]) -> None: ...


class Explorer:
    def __init__(self, live: Explored, view: View) -> None:
        self.live, self.view = live, view
        self.pinned: Sheet[Any, Any] | None = None
        self._watching: set[str] = set()
        """The panels that are open. JupyterLab can show one output twice."""
        self._jobs: dict[str, tuple[str, Job[Message]]] = {}
        live.form.observe(self._form_changed, "state")

    def receive(self, message: Message) -> None:
        """Always answers, as an exception in a callback would leave the panel waiting."""
        try:
            answer = self._answer(message)
        except Refusal as refusal:
            answer = {"error": said_in(self.live.system, str(refusal))}
        except Exception as error:
            logging.getLogger(__name__).error("The explorer failed", exc_info=error)
            answer = {"error": f"rcbook failed: {error!r}"}
        self.view.send({"type": message["type"], "ticket": message["ticket"], **answer})

    def _answer(self, message: Message) -> Message:
        match message["type"]:
            case "script":
                styles = markup.stylesheet() + static("explorer.css")
                return {"script": static("explorer.js"), "styles": styles}
            case "open":
                self._watching.add(message["panel"])
                return self._design()
            case "close":
                self._watching.discard(message["panel"])
                self._jobs.pop(message["panel"], None)
                return {}
            case "enter":
                return self._enter(message["texts"], message["design"])
            case "start":
                self._jobs[message["panel"]] = message["ticket"], self._job(message)
        return self._work(message["panel"], message["ticket"])

    def _form_changed(self, _change: object) -> None:
        if self._watching:
            self.view.send({"type": "design", **self._design()})

    def _design(self) -> Message:
        """What the panel must know of the form. `key` changes whenever an input does."""
        inputs, sheet = self.live.inputs, self.live.sheet
        design: Message = {"key": self._key(inputs), "calculated": sheet is not None}
        if inputs is None:
            return design
        unused = inputs.unused()
        return design | {
            "inputs": [
                _choice(inputs, name, self.live.system)
                for name, field in inputs.fields().items()
                if can_vary(field) and name not in unused
            ],
            "results": [(step.name, step.meaning) for step in sheet.steps] if sheet else [],
            "checked": bool(sheet.checks) if sheet else True,
            "details": self._details(inputs),
        }

    def _offer(self, inputs: Inputs, changes: Mapping[str, Value]) -> Message:
        undo = _texts({name: getattr(inputs, name) for name in changes})
        leads_to = self._key(inputs.replace(**changes))
        return {"texts": _texts(changes), "undo": undo, "leadsTo": leads_to}

    def _key(self, inputs: Inputs | None) -> str:
        return "\n".join([*_texts(inputs.values()).values(), self.live.system]) if inputs else ""

    def _details(self, inputs: Inputs) -> list[str]:
        try:
            return load_candidates(self.live.topic, inputs).titles
        except Refusal:
            return []

    def _enter(self, texts: Mapping[str, str], design: str) -> Message:
        if design != self._key(self.live.inputs):
            raise Refusal("The inputs have changed since, so nothing was entered.")
        self.live.update({**self.live.form.state["texts"], **texts})
        return {}

    def _work(self, panel: str, ticket: str) -> Message:
        owner, job = self._jobs.get(panel, ("", None))
        if job is None or owner != ticket:
            raise Refusal("This was stopped.")
        deadline = time.perf_counter() + _SLICE_S
        try:
            while True:
                share = next(job)
                if time.perf_counter() >= deadline:
                    return {"progress": share}
        except StopIteration as end:
            del self._jobs[panel]
            answer: Message = end.value
            return answer

    def _job(self, request: Message) -> Job[Message]:
        topic, tool, inputs = self.live.topic, request["tool"], self.live.inputs
        if inputs is None:
            raise Refusal("Nothing is calculated until the inputs are put right.")
        answer: Message
        system = self.live.system
        if tool == "sweep":
            span = _span(request, "x", inputs, system)
            sweep = yield from studies.sweeping(topic, inputs, request["x"], span)
            answer = {"block": study_block(sweep, request["result"] or None, system).to_message()}
        elif tool == "map":
            spans = _span(request, "x", inputs, system), _span(request, "y", inputs, system)
            found = yield from studies.mapping(topic, inputs, request["x"], request["y"], *spans)
            answer = {"block": study_block(found, None, system).to_message()}
        elif tool == "suggest":
            candidates = load_candidates(self.live.topic, inputs).keeping(request["keep"])
            suggestion = yield from search.searching(topic, inputs, candidates)
            answer = {
                "html": markup.render("suggestion", suggestion, system),
                **self._offer(inputs, suggestion.changes),
                "others": [self._offer(inputs, each.changes) for each in suggestion.alternatives],
            }
        else:
            answer = self._compare(request["pin"], request.get("pinned"))
        return {**answer, "design": self._key(inputs)}

    def _compare(self, pin: bool, kept: Mapping[str, str] | None) -> Message:
        sheet = self.live.sheet
        if sheet is None:
            raise Refusal("Press Run first: there is no sheet for the present inputs.")
        if pin or (self.pinned is None and kept is None):
            self.pinned = sheet
        elif self.pinned is None or type(self.pinned.inputs) is not type(sheet.inputs):
            try:
                self.pinned = self.live.topic.run(kept or {})
            except Refusal as refusal:
                raise Refusal(f"The pinned design is lost, so pin another. {refusal}") from None
        found = compare(self.pinned, sheet)
        texts = _texts({name: was for name, (was, _) in found.inputs.items()})
        pinned = _texts(self.pinned.inputs.given())
        return {
            "html": markup.render("comparison", found, self.live.system),
            "texts": texts,
            "pinned": pinned,
        }


def _texts(values: Mapping[str, Value]) -> dict[str, str]:
    return {name: as_text(value) for name, value in values.items()}


def _span(request: Message, axis: str, inputs: Inputs, system: str) -> Span:
    """A bare number is in the unit that the panel shows."""
    field = inputs.fields().get(request[axis])
    unit, factor = unit_of(field, system) if field else ("", 1.0)
    low, high = (
        f"{end} {unit}" if factor != 1 and re.fullmatch(r"[-+−\d.,eE]+", end.strip()) else end
        for end in (request[f"{axis}_from"], request[f"{axis}_to"])
    )
    return Span(low, high, request["points"])


def _choice(inputs: Inputs, name: str, system: str) -> Message:
    field = inputs.fields()[name]
    choice: Message = {"name": name, "group": field.group, "meaning": field.meaning}
    if isinstance(field, Number):
        ends = usual_ends(field, getattr(inputs, name))
        unit, factor = unit_of(field, system)
        choice |= {
            "unit": unit,
            "ends": [figure(end * factor, 6 if factor == 1 else 4) for end in ends]
            if ends
            else ["", ""],
            "slider": field.slider is not None,
        }
    return choice
