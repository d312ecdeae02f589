"""The commands that open or list the notebooks."""

from pathlib import Path

import click

from rcbook import catalogue
from rcbook.batch import terminal


@click.command()
@click.option("--port", type=click.IntRange(1, 65535), help="Default: the first free from 8866.")
@click.option("--no-browser", is_flag=True, help="Only print the address.")
def serve(port: int | None, no_browser: bool) -> None:
    """Serve the dashboards on this machine."""
    from rcbook.batch import upload
    from rcbook.ui import server

    server.serve(port, open_browser=not no_browser, routes=upload.routes())


@click.command()
@click.argument(
    "folder",
    metavar="[DIR]",
    type=click.Path(file_okay=False, path_type=Path),
    default="rcbook-notebooks",
)
def lab(folder: Path) -> None:
    """Copy the notebooks to DIR, overwriting nothing, and open JupyterLab there."""
    from rcbook.ui.lab import copy_notebooks, open_lab

    copied, kept = copy_notebooks(folder)
    print(f"{folder}: {copied} copied, {kept} of yours kept", flush=True)
    open_lab(folder)


@click.command("list")
@click.argument("notebook", required=False)
def list_(notebook: str | None) -> None:
    """List the notebooks, or the inputs of NOTEBOOK."""
    if notebook:
        terminal.print_inputs(catalogue.load_topic(notebook).inputs)
        return
    names = catalogue.names()
    for name in names:
        method = catalogue.load_topic(name).method
        print(f"{name:{max(map(len, names))}}  {method.title} ({method.code})")
