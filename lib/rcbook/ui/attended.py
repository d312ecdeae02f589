"""How a Workbook shows itself to a person: on a dashboard, or in JupyterLab."""

import gc
import os
from collections.abc import Mapping
from html import escape
from importlib import import_module
from pathlib import Path
from typing import Any

from IPython.core.getipython import get_ipython

from rcbook.core import access
from rcbook.core.errors import Refusal
from rcbook.core.fields import File
from rcbook.core.mistakes import as_mistake
from rcbook.core.sheet import Sheet
from rcbook.core.topic import Topic
from rcbook.core.typeset import render
from rcbook.ui.blocks import Block
from rcbook.ui.faces import Face, display, source_bundle
from rcbook.ui.host import FOR_A_CLASS, address_values
from rcbook.ui.live import Live
from rcbook.ui.widgets import View

_ON_SHOW: list[Live] = []
_MISTAKES: list[Refusal] = []


def warm_up() -> None:
    """Do in a spare kernel what every dashboard would otherwise do while its visitor waits."""
    import_module("rcbook.ui.workbook")
    import_module("rcbook.mechanics")
    import_module("plotly.graph_objects").Scatter()
    render("not_applicable")
    gc.freeze()


def begin(folder: str) -> None:
    """Ready a dashboard's kernel for a user's notebook, whose cells may hold mistakes.

    Voila runs on past a cell that fails, and the verdict would lack whatever that cell adds.
    """
    os.chdir(folder)
    events = get_ipython().events  # type: ignore[union-attr]

    def after_cell(result: Any) -> None:
        if (error := result.error_before_exec or result.error_in_exec) is None:
            return
        events.unregister("post_run_cell", after_cell)
        _MISTAKES.append(mistake := as_mistake(error))
        for live in _ON_SHOW:
            live.give_up(mistake)
        style = "color:#b3261e;font-size:1.1rem;white-space:pre-wrap"
        told = f"No verdict, because this notebook has a mistake. {escape(str(mistake))}"
        display({"text/html": f'<p role="alert" style="{style}">{told}</p>'}, raw=True)

    events.register("post_run_cell", after_cell)


def _guard_files(topic: Topic[Any, Any], values: Mapping[str, Any]) -> None:
    """The files that the notebook names are its author's. Any other is a visitor's choice."""
    fields = topic.inputs.fields()
    for design in topic.inputs.defaults(), values, *(each.values for each in topic.presets):
        for name, value in design.items():
            if value and isinstance(fields.get(name), File):
                access.allow(Path(str(value).strip()))
    access.restrict(access.Access.NONE if FOR_A_CLASS in os.environ else access.Access.UNQUOTED)


class Attended(Face):
    def __init__(self, topic: Topic[Any, Any], values: Mapping[str, Any], dashboard: bool) -> None:
        super().__init__(topic, values)
        self._dashboard = dashboard
        if dashboard:
            _guard_files(topic, values)
        # A name that starts with an underscore says where a design was carried from.
        asked = {k: v for k, v in address_values().items() if dashboard and not k.startswith("_")}
        self._live = Live(topic, {**values, **asked}, dashboard)
        self._bench = None
        if dashboard:
            _ON_SHOW.append(self._live)
            if _MISTAKES:
                self._live.give_up(_MISTAKES[0])
        else:
            from rcbook.ui.bench import Bench

            self._bench = Bench(self._live)

    @property
    def sheet(self) -> Sheet[Any, Any] | None:
        self._live.catch_up()
        return self._live.sheet

    def recalculate(self, topic: Topic[Any, Any], values: Mapping[str, Any]) -> None:
        self._live.change_topic(topic, values)
        if self._bench:
            self._bench.arrange()

    def redraw(self, topic: Topic[Any, Any], key: str, reported: bool) -> None:
        self._live.change_exhibits(topic.exhibits, key)
        if self._bench:
            self._bench.changed()

    def form(self) -> None:
        display(self._bench.box() if self._bench else self._live.form)

    def show(self, keys: tuple[str, ...]) -> None:
        display(self._live.view(keys, later=self._dashboard))
        if self._bench:
            self._bench.changed()

    def block(self, block: Block) -> None:
        view = View(overview=False)
        view.blocks = [block.to_message()]
        display(view)
        if self._bench:
            self._bench.keep(view, block)

    def code(self, source: str, lesson: bool) -> None:
        """A dashboard hides the cells, so it offers a lesson's own code in a fold."""
        if not lesson:
            display(source_bundle(source), raw=True)
        elif self._dashboard:
            display(source_bundle(source, "The code of this calculation"), raw=True)
