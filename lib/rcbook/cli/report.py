"""`rcbook report`."""

from dataclasses import replace
from pathlib import Path

import click

from rcbook.cli.common import (
    Parameters,
    exit_with,
    read_cases,
    say,
    spare_the_inputs,
    takes_cases,
    takes_force,
    takes_units,
)
from rcbook.cli.running import (
    TIME_LIMIT_S,
    load_nbformat_quickly,
    stopping_as_on_ctrl_c,
    writes_a_folder,
)
from rcbook.core.errors import Refusal
from rcbook.schedules.cases import tally

_DAY_S = 86_400


@click.command()
@takes_cases
@writes_a_folder
@takes_force
@takes_units
@click.option("--project", default="", help="The project's name, for the title block.")
@click.option(
    "--timeout",
    metavar="SECONDS",
    type=float,
    default=TIME_LIMIT_S,
    show_default=True,
    help="The time limit for each case.",
)
@click.option(
    "--scheduler", metavar="ADDRESS", help="Run the cases on this dask.distributed cluster."
)
def report(
    notebook: str,
    schedule: Path | None,
    parameters: Parameters,
    sheet: str | None,
    loads: Path | None,
    folder: Path,
    force: bool,
    units: str,
    project: str,
    pdf: bool,
    jobs: int,
    timeout: float,
    scheduler: str | None,
) -> None:
    """Run NOTEBOOK with papermill for one case, or for each row of a SCHEDULE.

    Run again, it makes only the reports that are missing or out of date.
    """
    load_nbformat_quickly()
    from rcbook.batch.index_page import SUMMARIES
    from rcbook.batch.ledger import origin_of
    from rcbook.batch.pdf import find_chromium
    from rcbook.batch.progress import Progress
    from rcbook.batch.reports import Batch

    if not 0 < timeout <= _DAY_S:
        raise Refusal(f"--timeout: must be above 0 and at most {_DAY_S} s, not {timeout:g}")
    cases = read_cases(notebook, schedule, parameters, sheet, loads)
    outputs = [folder / name for name in SUMMARIES]
    spare_the_inputs(outputs, schedule, loads)
    chromium, faults = None, []
    try:
        chromium = find_chromium() if pdf else None
    except Refusal as refusal:
        faults.append(str(refusal))
    origin = origin_of(notebook, schedule, sheet, folder)
    batch = Batch(
        notebook, folder, project, chromium, jobs, timeout, scheduler, origin, force, bool(schedule)
    )
    batch = replace(batch, units=units)
    with stopping_as_on_ctrl_c(), Progress() as progress:
        written = batch.write(cases, progress)
    statuses = [row.outcome.status for row in written.rows]
    faults += written.unprinted
    for notice in written.notices + faults:
        say(notice)
    print(f"{tally(row.outcome.verdict for row in written.rows)}. See {outputs[0]}")
    exit_with(["error"] if faults else statuses)
