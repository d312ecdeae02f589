"""`rcbook report`."""

from collections.abc import Callable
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
from rcbook.ui.title_block import LABELS, TitleBlock, logo_address

_DAY_S = 86_400


def _takes_a_title_block(command: Callable[..., None]) -> Callable[..., None]:
    command = click.option(
        "--logo",
        metavar="FILE",
        type=click.Path(exists=True, dir_okay=False, path_type=Path),
        help="The office's logo, as PNG, JPEG or SVG.",
    )(command)
    for name, label in reversed(LABELS.items()):
        flag, told = f"--{name.replace('_', '-')}", f"For the title block: {label.lower()}."
        command = click.option(flag, default="", help=told)(command)
    return command


@click.command()
@takes_cases
@writes_a_folder
@takes_force
@takes_units
@click.option("--project", default="", help="The project's name, for the title block.")
@_takes_a_title_block
@click.option("--one-page", is_flag=True, help="Fit each report to a page, without its working.")
@click.option("--one-pdf", is_flag=True, help="Print every report, and bind them into one PDF.")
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
    logo: Path | None,
    one_page: bool,
    one_pdf: bool,
    **boxes: str,
) -> None:
    """Run NOTEBOOK with papermill for one case, or for each row of a SCHEDULE.

    Run again, it makes only the reports that are missing or out of date.
    """
    load_nbformat_quickly()
    from rcbook.batch.index_page import BOOK, SUMMARIES
    from rcbook.batch.ledger import origin_of
    from rcbook.batch.pdf import find_chromium
    from rcbook.batch.progress import Progress
    from rcbook.batch.reports import Batch

    if not 0 < timeout <= _DAY_S:
        raise Refusal(f"--timeout: must be above 0 and at most {_DAY_S} s, not {timeout:g}")
    block = TitleBlock(**boxes, logo=logo_address(str(logo), logo.read_bytes()) if logo else "")
    cases, notices = read_cases(notebook, schedule, parameters, sheet, loads)
    outputs = [folder / name for name in (*SUMMARIES, BOOK)]
    spare_the_inputs(outputs, schedule, loads)
    chromium, faults = None, []
    try:
        chromium = find_chromium() if pdf or one_pdf else None
    except Refusal as refusal:
        faults.append(str(refusal))
    origin = origin_of(notebook, schedule, sheet, folder)
    batch = Batch(
        *(notebook, folder, project, chromium, jobs, timeout, scheduler, origin, force),
        scheduled=bool(schedule),
        units=units,
        title_block=block,
        one_page=one_page,
        one_pdf=one_pdf,
    )
    with stopping_as_on_ctrl_c(), Progress() as progress:
        written = batch.write(cases, progress, notices)
    statuses = [row.outcome.status for row in written.rows]
    faults += written.unprinted
    for notice in written.notices + faults:
        say(notice)
    first = folder / BOOK if one_pdf and not faults else outputs[0]
    print(f"{tally(row.outcome.verdict for row in written.rows)}. See {first}")
    exit_with(["error"] if faults else statuses)
