"""The commands that open or list the notebooks, or write a file to start from."""

from importlib.resources import files
from pathlib import Path

import click

from rcbook import catalogue
from rcbook.batch import terminal
from rcbook.cli.common import (
    A_FOLDER,
    NEW_FILE,
    NEW_FOLDER,
    load_nbformat_quickly,
    takes_a_notebook,
    takes_units,
    writes_to,
)
from rcbook.core.errors import Refusal
from rcbook.schedules.cases import model_in
from rcbook.schedules.template import TEMPLATES

_SEATS = 40


@click.command()
@click.argument("folder", metavar="[DIR]", type=A_FOLDER, required=False)
@click.option("--port", type=click.IntRange(1, 65535), help="Default: the first free from 8866.")
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@click.option(
    "--host",
    metavar="ADDRESS",
    help="Let a class join at this address of the machine; 0.0.0.0 means all. Default: 127.0.0.1.",
)
@click.option(
    "--kernels",
    type=click.IntRange(1),
    help=f"The most dashboards open at once. Default: {_SEATS} with --host, and else no limit.",
)
def serve(
    folder: Path | None, port: int | None, no_browser: bool, host: str | None, kernels: int | None
) -> None:
    """Serve the dashboards, with those of the notebooks in DIR."""
    load_nbformat_quickly()
    from rcbook.batch import upload
    from rcbook.ui import server

    catalogue.serve_only(folder)
    kernels = kernels or (_SEATS if host else None)
    server.serve(port, not no_browser, upload.routes(), host, kernels)


@click.command()
@click.argument("folder", metavar="[DIR]", type=NEW_FOLDER, default="rcbook-notebooks")
def lab(folder: Path) -> None:
    """Copy the notebooks to DIR, overwriting nothing, and open JupyterLab there."""
    from rcbook.ui.lab import copy_notebooks, open_lab, write_contents

    copied, kept = copy_notebooks(folder)
    print(f"{folder}: {copied} copied, {kept} of yours kept", flush=True)
    write_contents(folder)
    load_nbformat_quickly()
    open_lab(folder)


@click.command()
@click.argument("path", metavar="FILE.ipynb", type=NEW_FILE)
@click.option("--force", is_flag=True, help="Replace FILE.ipynb if it exists.")
def new(path: Path, force: bool) -> None:
    """Write a small, whole topic to start from: the stirrups of a beam."""
    from rcbook.batch.folder import write_new

    if not catalogue.is_path(path.name):
        raise Refusal(f"{path.name} must end in .ipynb")
    write_new(path, (files("rcbook.authoring") / "starter.ipynb").read_bytes(), force)
    print(f"Wrote {path}. Open it in JupyterLab, or try: rcbook check {path}")


@click.command("list")
@takes_a_notebook(required=False)
def list_(notebook: str | None) -> None:
    """List the notebooks, or the inputs of NOTEBOOK."""
    if notebook:
        terminal.print_inputs(catalogue.load_topic(notebook).inputs)
        return
    names = catalogue.names()
    for name in names:
        method = catalogue.load_topic(name).method
        print(f"{name:{max(map(len, names))}}  {method.title} ({method.code})")


@click.command()
@takes_a_notebook()
@writes_to(NEW_FILE, "A .xlsx file, which has help and drop-downs, or a .csv file.", required=True)
@click.option("--force", is_flag=True, help="Replace FILE if it exists.")
@takes_units
def template(notebook: str, output: Path, force: bool, units: str) -> None:
    """Write a schedule for NOTEBOOK to fill in, with its worked example as the first row."""
    from rcbook.batch.folder import write_new

    model = model_in(units, catalogue.load_topic(notebook).inputs)
    if not (make := TEMPLATES.get(output.suffix.lower().removeprefix("."))):
        raise Refusal(f"{output.name} must end in .xlsx or .csv")
    write_new(output, make(model), force)
    print(f"Wrote {output}. rcbook list {notebook} explains each column.")
