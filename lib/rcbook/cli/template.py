"""`rcbook template`."""

from pathlib import Path

import click

from rcbook import catalogue
from rcbook.cli.common import takes_a_notebook, takes_units
from rcbook.core.errors import Refusal
from rcbook.schedules.in_us_units import model_in
from rcbook.schedules.template import TEMPLATES


@click.command()
@takes_a_notebook
@click.option(
    "-o",
    "--output",
    "path",
    metavar="FILE",
    required=True,
    type=click.Path(dir_okay=False, path_type=Path),
    help="A .xlsx file, which has help and drop-downs, or a .csv file.",
)
@click.option("--force", is_flag=True, help="Replace FILE if it exists.")
@takes_units
def template(notebook: str, path: Path, force: bool, units: str) -> None:
    """Write a schedule for NOTEBOOK to fill in, with its worked example as the first row."""
    from rcbook.batch.ledger import write_new

    model = model_in(units, catalogue.load_topic(notebook).inputs)
    if not (make := TEMPLATES.get(path.suffix.lower().removeprefix("."))):
        raise Refusal(f"{path.name} must end in .xlsx or .csv")
    write_new(path, make(model), force)
    print(f"Wrote {path}. rcbook list {notebook} explains each column.")
