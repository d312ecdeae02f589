"""How a Workbook shows itself where nobody moves its inputs: on import, and under papermill."""

import os
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import cache, cached_property
from html import escape
from typing import Any, TypeAlias

from rcbook.core.sheet import Sheet
from rcbook.core.topic import Topic
from rcbook.core.typeset import render, stylesheet
from rcbook.core.us.units import read_system
from rcbook.ui.blocks import Block, blocks
from rcbook.ui.host import UNITS_VARIABLE
from rcbook.ui.report import RESULT_MIME, inputs_table, report_body

Bundle: TypeAlias = dict[str, Any]
"""One output of a cell, by MIME type."""

_PLOTLY_MIME = "application/vnd.plotly.v1+json"


class Face:
    """Shows nothing, and calculates only if it is asked for the sheet."""

    def __init__(self, topic: Topic[Any, Any], values: Mapping[str, Any]) -> None:
        self.topic, self.values = topic, values

    @cached_property
    def _sheet(self) -> Sheet[Any, Any]:
        return self.topic.run(self.values)

    @property
    def sheet(self) -> Sheet[Any, Any] | None:
        return self._sheet

    def recalculate(self, topic: Topic[Any, Any], values: Mapping[str, Any]) -> None:
        """A cell has changed the calculation."""
        self.topic, self.values = topic, values
        vars(self).pop("_sheet", None)

    def redraw(self, topic: Topic[Any, Any], key: str, reported: bool) -> None:
        """A cell has added an exhibit, which is shown under `key`."""
        self.topic = topic

    def form(self) -> None: ...
    def show(self, keys: tuple[str, ...]) -> None: ...
    def block(self, block: Block) -> None: ...
    def code(self, source: str, lesson: bool) -> None: ...


class Static(Face):
    """A later cell may add a check, so each output is brought up to date when one does."""

    def __init__(self, topic: Topic[Any, Any], values: Mapping[str, Any]) -> None:
        super().__init__(topic, values)
        self._system = read_system(os.environ.get(UNITS_VARIABLE))
        self._forms: list[Any] = []
        self._views: list[tuple[tuple[str, ...], list[Any]]] = []
        # The report and the lesson show the same figures.
        self._once: Callable[[Any], Any] = cache(cache)
        _ = self._sheet  # Bad input stops the run here.

    def recalculate(self, topic: Topic[Any, Any], values: Mapping[str, Any]) -> None:
        super().recalculate(topic, values)
        _ = self._sheet
        self._update(lambda _keys: True, forms=True)

    def redraw(self, topic: Topic[Any, Any], key: str, reported: bool) -> None:
        super().redraw(topic, key, reported)
        self._update(lambda keys: key in keys, forms=reported)

    def form(self) -> None:
        self._forms.append(display(self._form(), raw=True, display_id=True))

    def show(self, keys: tuple[str, ...]) -> None:
        handles = [display(each, raw=True, display_id=True) for each in self._bundles(keys)]
        self._views.append((keys, handles))

    def block(self, block: Block) -> None:
        for bundle in bundles([block]):
            display(bundle, raw=True)

    def code(self, source: str, lesson: bool) -> None:
        if not lesson:
            display(source_bundle(source), raw=True)

    @property
    def _exhibits(self) -> list[Any]:
        return [replace(each, make=self._once(each.make)) for each in self.topic.exhibits]

    def _bundles(self, keys: tuple[str, ...]) -> list[Bundle]:
        return list(bundles(blocks(self._sheet.shown_in(self._system), self._exhibits, keys)))

    def _form(self) -> Bundle:
        sheet = self._sheet.shown_in(self._system)
        handed = {
            "result": sheet.to_dict(),
            "report": report_body(sheet, self._exhibits),
            "attachments": sheet.attachments,
        }
        return {**form_bundle(sheet), RESULT_MIME: handed}

    def _update(self, is_due: Callable[[tuple[str, ...]], bool], forms: bool) -> None:
        for handle in filter(None, self._forms if forms else ()):
            handle.update(self._form(), raw=True)
        for keys, handles in self._views:
            if not is_due(keys) or not all(handles):
                continue
            fresh = self._bundles(keys)
            # An earlier cell can gain no output, so a figure that is new to it is shown here.
            new = max(len(fresh) - len(handles), 0)
            blanks = [{"text/html": ""}] * len(handles)
            for handle, bundle in zip(handles, fresh[new:] + blanks, strict=False):
                handle.update(bundle, raw=True)
            handles[:0] = [display(each, raw=True, display_id=True) for each in fresh[:new]]


def form_bundle(sheet: Sheet[Any, Any]) -> Bundle:
    html = render("verdict", sheet) + inputs_table(sheet.inputs, sheet.system)
    html += render("edition", sheet.method)
    return {
        "text/html": f'<style>{stylesheet()}</style><div class="rc">{html}</div>',
        "text/plain": repr(sheet),
    }


def bundles(shown: list[Block]) -> Iterator[Bundle]:
    for block in shown:
        if block.figure:
            yield {_PLOTLY_MIME: block.plot}
        yield {"text/html": f'<div class="rc">{block.html}</div>'}


def source_bundle(source: str, summary: str = "") -> Bundle:
    """With a `summary`, it is folded away under those words."""
    style = "overflow-x:auto;padding:0.6em 0.9em;background:#f3f6f8;font-size:0.88em"
    html = f'<pre style="{style}">{escape(source)}</pre>'
    html = f"<details><summary>{summary}</summary>{html}</details>" if summary else html
    return {"text/html": f'<div class="rc rc-source">{html}</div>', "text/plain": source}


def display(*outputs: object, **options: object) -> Any:
    """IPython's, which a command that only imports a notebook never loads."""
    from IPython import display

    return display.display(*outputs, **options)  # type: ignore[no-untyped-call]
