"""`rcbook check`."""

import json
import sys
from collections.abc import Iterator
from pathlib import Path

import click

from rcbook import catalogue
from rcbook.batch import terminal
from rcbook.cli.common import Parameters, exit_with, read_cases, takes_cases
from rcbook.schedules.cases import Outcome, check, left_at_defaults
from rcbook.schedules.summary import Summary, write_csv


@click.command("check")
@takes_cases
@click.option("--format", "form", type=click.Choice(["table", "csv", "json"]), default="table")
def check_(
    notebook: str, schedule: Path | None, parameters: Parameters, sheet: str | None, form: str
) -> None:
    """Calculate one case, or each row of a SCHEDULE (.xlsx, CSV or TSV), without a kernel."""
    topic, cases = catalogue.load_topic(notebook), read_cases(notebook, schedule, parameters, sheet)
    statuses = set()

    def outcomes() -> Iterator[Outcome]:
        """One by one, so that those of a long schedule are never all in memory."""
        for case in cases:
            outcome = check(topic, case)
            statuses.add(outcome.status)
            yield outcome

    if form == "json":
        for number, outcome in enumerate(outcomes()):
            print("," if number else "[", json.dumps(outcome.to_dict(), allow_nan=False), sep="")
        print("]")
    elif form == "csv":
        summary = Summary()
        for outcome in outcomes():
            summary.add(outcome)
        write_csv(summary.rows(), sys.stdout)
    else:
        if not schedule:
            terminal.print_sheet(topic.run(cases[0].values))
        terminal.print_outcomes(outcomes(), left_at_defaults(topic.inputs, cases))
    exit_with(statuses)
