"""JupyterLab on the user's own copy of the notebooks."""

import os
import shutil
from pathlib import Path

from rcbook import catalogue


def copy_notebooks(folder: Path) -> tuple[int, int]:
    """Copy the notebooks that `folder` lacks. Returns how many were copied, and how many kept."""
    names = catalogue.names()
    missing = [name for name in names if not os.path.lexists(folder / f"{name}.ipynb")]
    for name in missing:
        target = folder / f"{name}.ipynb"
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(catalogue.notebook_path(name), target)
    return len(missing), len(names) - len(missing)


def open_lab(folder: Path) -> None:
    """Run JupyterLab until it is stopped, on this interpreter and without calls to the internet."""
    from jupyterlab.labapp import LabApp

    arguments = [
        f"--ServerApp.root_dir={folder.resolve()}",
        "--ServerApp.ip=127.0.0.1",
        "--ServerApp.kernel_spec_manager_class=rcbook.ui.kernels.OwnKernelSpecs",
        # Containers often run as root, where Jupyter otherwise refuses to start.
        "--ServerApp.allow_root=True",
        "--LabApp.extension_manager=readonly",
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    ]
    LabApp.launch_instance(arguments)  # type: ignore[no-untyped-call]
