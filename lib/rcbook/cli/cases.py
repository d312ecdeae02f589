"""The commands that calculate one case or a schedule: `check` and `report`."""

import io
import json
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TextIO

import click

from rcbook import catalogue
from rcbook.batch import terminal
from rcbook.cli.common import (
    A_FILE,
    NEW_FILE,
    Parameters,
    exit_with,
    load_nbformat_quickly,
    read_cases,
    say,
    spare_the_inputs,
    stopping_as_on_ctrl_c,
    takes_cases,
    takes_force,
    takes_units,
    together,
    writes_a_folder,
    writes_to,
)
from rcbook.core.errors import Refusal
from rcbook.core.inputs import Inputs
from rcbook.core.us.units import SI
from rcbook.schedules.cases import (
    TIME_LIMIT_S,
    Outcome,
    check,
    left_at_defaults,
    model_in,
    outcome_in,
    tally,
)
from rcbook.schedules.summary import SUMMARY_FILES, Summary, write_csv
from rcbook.ui.title_block import LABELS, TitleBlock, logo_address

_DAY_S = 86_400


@click.command("check")
@takes_cases
@click.option("--format", "form", type=click.Choice(["table", "csv", "json"]), default="table")
@writes_to(
    NEW_FILE, "Write the results to a .csv, .xlsx or .json file, and print only their count."
)
@takes_force
@takes_units
def check_(
    notebook: str,
    schedule: Path | None,
    parameters: Parameters,
    sheet: str | None,
    encoding: str | None,
    loads: Path | None,
    form: str,
    output: Path | None,
    force: bool,
    units: str,
) -> None:
    """Calculate one case, or each row of a SCHEDULE (.xlsx, CSV or TSV), without a kernel."""
    topic = catalogue.load_topic(notebook)
    cases, _ = read_cases(notebook, schedule, parameters, sheet, encoding, loads)
    verdicts = []
    # JSON is for programs, which rely on its units.
    is_json = form == "json" or (output and output.suffix.lower() == ".json")
    system = SI if is_json else units
    model = model_in(system, topic.inputs)

    def outcomes() -> Iterator[Outcome]:
        """One by one, so that those of a long schedule are never all in memory."""
        for case in cases:
            outcome = check(topic, case)
            verdicts.append((outcome.status, outcome.verdict))
            yield outcome_in(system, topic.inputs, outcome)

    if output:
        from rcbook.batch.folder import Ledger, origin_of

        kind = output.suffix.lower().removeprefix(".")
        if kind not in (*SUMMARY_FILES, "json") or form not in ("table", kind):
            endings = ".csv, .xlsx or .json" if form == "table" else f".{form}, as --format says"
            raise Refusal(f"{output.name} must end in {endings}")
        spare_the_inputs([output], schedule, loads)
        ledger = Ledger(output.parent, "check", origin_of(notebook, schedule, sheet, output.parent))
        ledger.claim([output], force)
        content = _content(kind, outcomes(), model)
        # It may have been opened or written on meanwhile.
        ledger.claim([output], force)
        ledger.write({output: content})
        print(f"{tally(verdict for _, verdict in verdicts)}. See {output}")
    elif form == "json":
        _write_json(outcomes(), sys.stdout)
    elif form == "csv":
        write_csv(Summary(model, outcomes()).rows(), sys.stdout)
    else:
        if not schedule and not cases[0].fault:
            terminal.print_sheet(topic.run(cases[0].values).shown_in(system))
            for sentence in cases[0].forces:
                print(terminal.printable(sentence))
        defaults = left_at_defaults(model_in(system, topic.inputs, digits=4), cases)
        terminal.print_outcomes(outcomes(), defaults)
    exit_with(status for status, _ in verdicts)


def _content(kind: str, outcomes: Iterable[Outcome], model: type[Inputs]) -> bytes:
    if kind != "json":
        return SUMMARY_FILES[kind](Summary(model, outcomes))
    _write_json(outcomes, text := io.StringIO())
    return text.getvalue().encode()


def _write_json(outcomes: Iterable[Outcome], stream: TextIO) -> None:
    for number, outcome in enumerate(outcomes):
        line = json.dumps(outcome.to_dict(), allow_nan=False)
        print("," if number else "[", line, sep="", file=stream)
    print("]", file=stream)


_takes_a_title_block = together(
    *(
        click.option(
            f"--{name.replace('_', '-')}", default="", help=f"For the title block: {label.lower()}."
        )
        for name, label in LABELS.items()
    ),
    click.option(
        "--logo", metavar="FILE", type=A_FILE, help="The office's logo, as PNG, JPEG or SVG."
    ),
)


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
    encoding: str | None,
    loads: Path | None,
    output: Path,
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
    from rcbook.batch.folder import origin_of
    from rcbook.batch.index_page import BOOK, SUMMARIES
    from rcbook.batch.pdf import find_chromium
    from rcbook.batch.reports import Batch
    from rcbook.batch.terminal import Progress

    if not 0 < timeout <= _DAY_S:
        raise Refusal(f"--timeout: must be above 0 and at most {_DAY_S} s, not {timeout:g}")
    block = TitleBlock(**boxes, logo=logo_address(str(logo), logo.read_bytes()) if logo else "")
    cases, notices = read_cases(notebook, schedule, parameters, sheet, encoding, loads)
    lists = [output / name for name in (*SUMMARIES, BOOK)]
    spare_the_inputs(lists, schedule, loads)
    chromium, faults = None, []
    try:
        chromium = find_chromium() if pdf or one_pdf else None
    except Refusal as refusal:
        faults.append(str(refusal))
    origin = origin_of(notebook, schedule, sheet, output)
    batch = Batch(
        *(notebook, output, project, chromium, jobs, timeout, scheduler, origin, force),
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
    first = output / BOOK if one_pdf and not faults else lists[0]
    print(f"{tally(row.outcome.verdict for row in written.rows)}. See {first}")
    exit_with(["error"] if faults else statuses)
