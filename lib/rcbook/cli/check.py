"""`rcbook check`."""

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
    Parameters,
    exit_with,
    read_cases,
    spare_the_inputs,
    takes_cases,
    takes_force,
    takes_units,
)
from rcbook.core.errors import Refusal
from rcbook.core.inputs import Inputs
from rcbook.core.us.units import SI
from rcbook.schedules.cases import Outcome, check, left_at_defaults, tally
from rcbook.schedules.in_us_units import model_in, outcome_in
from rcbook.schedules.summary import SUMMARY_FILES, summarise, write_csv


@click.command("check")
@takes_cases
@click.option("--format", "form", type=click.Choice(["table", "csv", "json"]), default="table")
@click.option(
    "-o",
    "--output",
    metavar="FILE",
    type=click.Path(dir_okay=False, path_type=Path),
    help="Write the results to a .csv, .xlsx or .json file, and print only their count.",
)
@takes_force
@takes_units
def check_(
    notebook: str,
    schedule: Path | None,
    parameters: Parameters,
    sheet: str | None,
    loads: Path | None,
    form: str,
    output: Path | None,
    force: bool,
    units: str,
) -> None:
    """Calculate one case, or each row of a SCHEDULE (.xlsx, CSV or TSV), without a kernel."""
    topic = catalogue.load_topic(notebook)
    cases, _ = read_cases(notebook, schedule, parameters, sheet, loads)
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
        from rcbook.batch.ledger import Ledger, origin_of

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
        write_csv(summarise(outcomes(), model).rows(), sys.stdout)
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
        return SUMMARY_FILES[kind](summarise(outcomes, model))
    _write_json(outcomes, text := io.StringIO())
    return text.getvalue().encode()


def _write_json(outcomes: Iterable[Outcome], stream: TextIO) -> None:
    for number, outcome in enumerate(outcomes):
        line = json.dumps(outcome.to_dict(), allow_nan=False)
        print("," if number else "[", line, sep="", file=stream)
    print("]", file=stream)
