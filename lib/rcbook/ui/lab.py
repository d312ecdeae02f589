"""JupyterLab on the user's own copy of the notebooks."""

import hashlib
import json
import os
import shutil
from pathlib import Path
from typing import Any

from rcbook import catalogue
from rcbook.authoring.loading import read_cells, title_of
from rcbook.core.errors import Refusal

CONTENTS = "Contents.ipynb"
_HOW_TO_START = (
    "Open a lesson, and choose **Run All Cells** from the Run menu. These are your own copies: "
    "change them as you like. For a topic of your own, run `rcbook new FILE.ipynb` in a terminal."
)


def copy_notebooks(folder: Path) -> tuple[int, int]:
    """Copy the notebooks that `folder` lacks. Returns how many were copied, and how many kept."""
    names = catalogue.names()
    missing = [name for name in names if not os.path.lexists(folder / f"{name}.ipynb")]
    for name in missing:
        target = folder / f"{name}.ipynb"
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(catalogue.notebook_path(name), target)
    return len(missing), len(names) - len(missing)


def write_contents(folder: Path) -> None:
    """A page of links to the notebooks. Once its user has changed it, it is hers."""
    page = folder / CONTENTS
    if os.path.lexists(page):
        try:
            cells = read_cells(page)
        except Refusal:
            return
        if len(cells) != 1 or cells[0].tags != [_seal(cells[0].source)]:
            return
    lines = ["# rcbook", "", _HOW_TO_START]
    names = catalogue.names()
    for number, (key, chapter) in enumerate(catalogue.CHAPTERS.items(), 1):
        lines += ["", f"## {number}. {chapter.title}", "", chapter.summary, ""]
        lines += [
            f"- [{title_of(catalogue.notebook_path(name))}]({name}.ipynb)"
            for name in names
            if name.startswith(f"{key}/")
        ]
    text = "\n".join(lines)
    cell = {"cell_type": "markdown", "metadata": {"tags": [_seal(text)]}, "source": text}
    about = {"kernelspec": {"name": "python3", "display_name": "Python 3", "language": "python"}}
    notebook = {"cells": [cell], "metadata": about, "nbformat": 4, "nbformat_minor": 4}
    page.write_text(json.dumps(notebook, indent=1), "utf-8")


def _seal(text: str) -> str:
    return f"rcbook-{hashlib.sha256(text.encode()).hexdigest()[:16]}"


def _without_news(_handler: object, page: dict[str, Any]) -> dict[str, Any]:
    """JupyterLab asks whether to fetch its news, even when it has no address for them."""
    off = [*page.get("disabledExtensions", ()), "@jupyterlab/apputils-extension:announcements"]
    return page | {"disabledExtensions": off}


def open_lab(folder: Path) -> None:
    """Run JupyterLab until it is stopped, on this interpreter and without calls to the internet."""
    from jupyterlab.labapp import LabApp

    arguments = [
        f"--ServerApp.root_dir={folder.resolve()}",
        "--ServerApp.ip=127.0.0.1",
        f"--LabApp.default_url=/lab/tree/{CONTENTS}",
        "--ServerApp.kernel_spec_manager_class=rcbook.ui.kernels.OwnKernelSpecs",
        "--ServerApp.kernel_websocket_connection_class=rcbook.ui.connection.PromptConnection",
        # Containers often run as root, where Jupyter otherwise refuses to start.
        "--ServerApp.allow_root=True",
        "--LabApp.extension_manager=readonly",
        "--LabApp.news_url=None",
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    ]
    settings = {"page_config_hook": _without_news}
    LabApp.initialize_server(arguments, tornado_settings=settings).start()  # type: ignore[no-untyped-call]
