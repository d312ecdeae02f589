"""The Workbook, through which a notebook shows its topic in JupyterLab, Voila and papermill."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from typing import TYPE_CHECKING, Any

from IPython.display import display

from rcbook.catalogue import load_exhibits, load_topic
from rcbook.core.errors import Refusal
from rcbook.core.sheet import Sheet
from rcbook.core.typeset import render, stylesheet
from rcbook.figures.exhibit import OVERVIEW
from rcbook.ui.blocks import CLOSING, Block, blocks
from rcbook.ui.host import Host, address_values, current_host, injected_values
from rcbook.ui.report import RESULT_MIME, inputs_table, report_body

if TYPE_CHECKING:
    from rcbook.explore import Map, Sweep


class Workbook:
    """One topic in a notebook. `namespace` is the notebook's `globals()`, with its parameters.

    With a person at it, the form is live and all that is shown follows it. Under papermill the
    outputs are static, and bad input stops the run.
    """

    def __init__(self, notebook: str, namespace: Mapping[str, Any]) -> None:
        topic, host = load_topic(notebook), current_host()
        self._exhibits = load_exhibits(notebook)
        values = {
            name: namespace[name]
            for name, default in topic.inputs.defaults().items()
            if namespace.get(name, default) != default
        }
        self._live = None
        self._sheet: Sheet[Any, Any] | None = None
        if host is Host.BATCH:
            self._sheet = topic.run({**values, **injected_values(namespace)})
            # The report and the lesson show the same figures, and the sheet will not change.
            self._exhibits = tuple(replace(each, make=cache(each.make)) for each in self._exhibits)
        else:
            from rcbook.ui.live import Live

            dashboard = host is Host.DASHBOARD
            values |= address_values() if dashboard else {}
            self._live = Live(topic, self._exhibits, values, dashboard, notebook)

    @property
    def sheet(self) -> Sheet[Any, Any]:
        """The sheet for the inputs as they now stand."""
        sheet = self._live.sheet if self._live else self._sheet
        if sheet is None:
            raise Refusal("there is no sheet: put the form's inputs right, or press its Run button")
        return sheet

    def form(self) -> None:
        """Show the inputs and the verdict."""
        if self._live:
            _display(self._live.form)
            return
        sheet = self.sheet
        html = render("verdict", sheet) + inputs_table(sheet.inputs) + render("edition")
        bundle = {
            "text/html": f'<style>{stylesheet()}</style><div class="rc">{html}</div>',
            "text/plain": repr(sheet),
            RESULT_MIME: {
                "result": sheet.to_dict(),
                "report": report_body(sheet, self._exhibits),
                "attachments": sheet.attachments,
            },
        }
        _display(bundle, raw=True)

    def overview(self) -> None:
        """Show the drawing, every check and the warnings."""
        self.show(OVERVIEW)

    def show(self, *keys: str) -> None:
        """Show parts of the sheet, with their figures, or other exhibits of the topic."""
        if self._live:
            _display(self._live.view(keys))
            return
        for block in blocks(self.sheet, self._exhibits, keys):
            _display_block(block)

    def plot(self, study: "Sweep | Map", result: str | None = None) -> None:
        """Draw a sweep or a map from `rcbook.explore`, or one result along a sweep."""
        from rcbook.ui.explore_blocks import study_block

        block = study_block(study, result)
        if self._live:
            from rcbook.ui.widgets import View

            view = View(overview=False)
            view.blocks = [block.to_message()]
            _display(view)
        else:
            _display_block(block)

    def closing(self) -> None:
        """Show what the method does not check, and its sources."""
        self.show(CLOSING)


def _display_block(block: Block) -> None:
    if block.figure:
        _display({"application/vnd.plotly.v1+json": block.plot}, raw=True)
    _display({"text/html": f'<div class="rc">{block.html}</div>'}, raw=True)


def _display(output: object, raw: bool = False) -> None:
    display(output, raw=raw)  # type: ignore[no-untyped-call]
