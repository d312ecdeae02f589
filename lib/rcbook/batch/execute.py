"""Runs a notebook with papermill, in a kernel that is kept for the next."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import nbformat
import papermill
from jupyter_core.utils import run_sync
from nbclient.exceptions import DeadKernelError
from nbformat import NotebookNode
from papermill.clientwrap import PapermillNotebookClient
from papermill.engines import Engine, papermill_engines

from rcbook.authoring.parameters import completed
from rcbook.batch.kernel import SILENT, Kernel
from rcbook.core.errors import Refusal
from rcbook.core.fields import Value
from rcbook.core.folders import NOTEBOOKS
from rcbook.core.us.units import SI
from rcbook.ui.host import UNITS_VARIABLE
from rcbook.ui.report import RESULT_MIME

_ENGINE = "rcbook"


class _KeptKernelEngine(Engine):  # type: ignore[misc]
    """papermill's own engine can keep a kernel, but opens new sockets to it for every run."""

    @classmethod
    def execute_managed_notebook(
        cls, nb_man: Any, kernel_name: str, *, kernel: Kernel, **_: object
    ) -> None:
        client = PapermillNotebookClient(
            nb_man,
            km=kernel.manager,
            kernel_name=kernel_name,
            log=SILENT,
            iopub_timeout=60,
            shell_timeout_interval=1,
        )
        client.kc = kernel.client
        client.execute()


papermill_engines.register(_ENGINE, _KeptKernelEngine)


def run_notebook(
    kernel: Kernel,
    path: Path,
    values: Mapping[str, Value],
    timeout: float | None = None,
    units: str = SI,
) -> NotebookNode:
    """The notebook as it ran with these parameters, or a `Refusal` that says why it did not.

    `values` must be validated already: papermill only warns of a name that it does not know.

        with Kernel() as kernel:
            notebooks = [run_notebook(kernel, path, values) for values in cases]
    """

    def work() -> Any:
        if not path.is_relative_to(NOTEBOOKS):
            # A user's notebook finds its own files there, as it does in JupyterLab.
            run_sync(kernel.execute)(f"__import__('os').chdir({str(path.parent)!r})")
        if units != os.environ.get(UNITS_VARIABLE, SI):
            run_sync(kernel.execute)(f"__import__('os').environ[{UNITS_VARIABLE!r}] = {units!r}")
        return papermill.execute_notebook(
            _taking(nbformat.read(path, as_version=4), values),  # type: ignore[no-untyped-call]
            None,
            parameters=dict(values),
            engine_name=_ENGINE,
            kernel_name="python3",
            language="python",
            progress_bar=False,
            kernel=kernel,
        )

    try:
        notebook: NotebookNode = kernel.run(work, timeout)
    except papermill.PapermillExecutionError as error:
        raise Refusal(f"the notebook stopped: {error.ename}: {error.evalue}") from None
    except DeadKernelError:
        raise Refusal("the kernel died: it was killed, or ran out of memory") from None
    # papermill notes the whole input here, where a path would be.
    notebook.metadata.papermill["input_path"] = path.name
    return notebook


def _taking(notebook: Any, values: Mapping[str, Value]) -> Any:
    """With every value named in its parameters cell, as the Workbook takes no others."""
    cells = notebook.cells
    tagged = [cell for cell in cells if "parameters" in cell.metadata.get("tags", ())]
    if not tagged:
        tagged = [nbformat.v4.new_code_cell(metadata={"tags": ["parameters"]})]  # type: ignore[no-untyped-call]
        if notebook.nbformat_minor < 5:
            del tagged[0]["id"]
        cells = tagged + cells
    tagged[0].source = completed(tagged[0].source, values)
    notebook.cells = cells
    return notebook


def handed_over(notebook: NotebookNode) -> dict[str, Any]:
    """What the Workbook left in an executed notebook: `result`, `report` and `attachments`."""
    for output in (output for cell in notebook.cells for output in cell.get("outputs", ())):
        if found := output.get("data", {}).get(RESULT_MIME):
            return found  # type: ignore[no-any-return]
    raise Refusal("the notebook gave no result")
