"""What JupyterLab adds to the form: the drawing beside it, and two ways to keep its work."""

from typing import Any

import traitlets
from anywidget import AnyWidget
from ipywidgets import Box

from rcbook.authoring.parameters import rewritten
from rcbook.core.typeset import stylesheet
from rcbook.figures.exhibit import OVERVIEW
from rcbook.ui.blocks import Block, blocks
from rcbook.ui.faces import Bundle, bundles, form_bundle
from rcbook.ui.live import Live
from rcbook.ui.pages import static
from rcbook.ui.uploads import is_upload
from rcbook.ui.widgets import View

_SAVED = "These results are as they were saved. Choose Run All Cells to bring the form back."
_NOTHING = "There was no result when this notebook was saved."


class Bench(AnyWidget):
    """The browser does the writing, since only it holds the open notebook."""

    _esm = static("lab.js")
    _css = static("lab.css")
    version = traitlets.Int().tag(sync=True)
    """Rises whenever what would be saved changes."""
    shown: traitlets.List[str] = traitlets.List().tag(sync=True)
    """The ids of the widgets that it is saved in place of."""

    def __init__(self, live: Live) -> None:
        super().__init__()
        self._live, self._box = live, Box().add_class("rc-bench")
        self._plots: dict[str, Block] = {}
        self.on_msg(self._answer)

    def box(self) -> Any:
        self.arrange()
        return self._box

    def arrange(self) -> None:
        form = self._live.form
        if form not in self._box.children:
            form.observe(self.changed, "state")
            self._box.children = (form, self._live.view((OVERVIEW,)), self)
        self.changed()

    def changed(self, _change: object = None) -> None:
        with self.hold_sync():
            self.shown = [self._box.model_id, *(v.model_id for v in self._live.views.values())]
            self.version += 1

    def keep(self, view: View, block: Block) -> None:
        self._plots[view.model_id] = block
        self.changed()

    def _answer(self, _widget: object, message: dict[str, Any], _buffers: object) -> None:
        if message["type"] == "outputs":
            self.send({"type": "outputs", "version": self.version, "outputs": self._outputs()})
        else:
            self.send({"type": "parameters", **self._parameters(message["source"])})

    def _outputs(self) -> dict[str, list[Bundle]]:
        """What stands for each widget in the saved file, by the widget's id."""
        sheet, exhibits = self._live.sheet, self._live.topic.exhibits
        sheet = sheet and sheet.shown_in(self._live.system)
        nothing = [{"text/html": f"<p>{_NOTHING}</p>"}]
        form = form_bundle(sheet) if sheet else {"text/html": f"<style>{stylesheet()}</style>"}
        return {
            self._box.model_id: [{"text/html": f"<p><i>{_SAVED}</i></p>"}, form],
            **{key: list(bundles([block])) for key, block in self._plots.items()},
            **{
                view.model_id: list(bundles(blocks(sheet, exhibits, keys))) if sheet else nothing
                for keys, view in self._live.views.items()
            },
        }

    def _parameters(self, cell: str) -> dict[str, str]:
        if (inputs := self._live.inputs) is None:
            return {"told": "Nothing was written: put the form's inputs right first."}
        uploaded = [name for name, path in inputs.files().items() if is_upload(path)]
        values = {name: value for name, value in inputs.values().items() if name not in uploaded}
        left = f" An upload is not kept: give {uploaded[0]} a file's path." if uploaded else ""
        return {"source": rewritten(cell, values), "told": f"Written. Save to keep it.{left}"}
