"""The options and the behaviour that several commands have in common."""

import os
import signal
import sys
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import reduce
from pathlib import Path
from typing import NoReturn

import click

from rcbook import catalogue
from rcbook.batch import terminal
from rcbook.core.errors import Refusal
from rcbook.core.us.units import SI, SYSTEMS
from rcbook.schedules.cases import EXIT_STATUS, Case
from rcbook.schedules.header import CASE
from rcbook.schedules.loads import with_forces
from rcbook.schedules.schedule import Schedule, read_schedule

Parameters = Sequence[tuple[str, str]]
Command = Callable[..., None]
Option = Callable[[Command], Command]


A_FILE = click.Path(exists=True, dir_okay=False, path_type=Path)
A_FOLDER = click.Path(exists=True, file_okay=False, path_type=Path)
NEW_FILE = click.Path(dir_okay=False, path_type=Path)
NEW_FOLDER = click.Path(file_okay=False, path_type=Path)

takes_force = click.option("--force", is_flag=True, help="Replace files that it did not make.")
takes_units = click.option(
    "--units",
    type=click.Choice(SYSTEMS, case_sensitive=False),
    default=SI,
    help="us shows inches, kips and psi. A number that is given without a unit is still in SI.",
)


def together(*options: Option) -> Option:
    """Several decorators as one, in the order in which they would be written."""
    return lambda command: reduce(lambda it, option: option(it), reversed(options), command)


def takes_a_notebook(required: bool = True) -> Option:
    """One of ours by its name, or any by its path."""

    def say_which(_context: object, _parameter: object, notebook: str | None) -> str | None:
        if notebook and (theirs := catalogue.namesake(notebook)):
            say(
                f"this uses rcbook's own {notebook}, and not the file {theirs} in this folder, "
                f"which differs from it. To use yours, give its path: {theirs}"
            )
        return notebook

    return click.argument("notebook", required=required, callback=say_which)


def takes_values(meaning: str) -> Option:
    return click.option(
        "-p", "parameters", nargs=2, multiple=True, metavar="NAME VALUE", help=meaning
    )


def writes_to(kind: click.Path, meaning: str, required: bool = False) -> Option:
    metavar = "FILE" if kind.file_okay else "DIR"
    return click.option(
        "-o", "--output", metavar=metavar, type=kind, required=required, help=meaning
    )


reads_a_table = together(
    click.option(
        "--sheet", metavar="NAME", help="The sheet to read, where a workbook has several."
    ),
    click.option(
        "--encoding",
        metavar="NAME",
        help="The code page of a CSV file that is not Unicode, such as cp1250.",
    ),
)
takes_cases = together(
    takes_a_notebook(),
    click.argument("schedule", type=A_FILE, required=False),
    click.option(
        "--loads",
        metavar="FILE",
        type=A_FILE,
        help="Take the members' forces from an analysis program's table (.xlsx or CSV).",
    ),
    reads_a_table,
    takes_values("Set an input for every case, in place of the schedule's value."),
)
writes_a_folder = together(
    writes_to(NEW_FOLDER, "The folder to write to.", required=True),
    click.option("--pdf", is_flag=True, help="Print each page with Chromium too."),
    click.option(
        "--jobs",
        metavar="N",
        type=click.IntRange(1, 64),
        default=lambda: min(os.cpu_count() or 1, 4),
        help="Cases to run at once on this machine. Default: one a core, and 4 at most.",
    ),
)


def read_parameters(parameters: Parameters) -> dict[str, str]:
    names = [name for name, _ in parameters]
    if twice := [name for name in names if names.count(name) > 1]:
        raise Refusal(f"{twice[0]}: is set twice with -p")
    return dict(parameters)


def read_cases(
    notebook: str,
    schedule: Path | None,
    parameters: Parameters,
    sheet: str | None = None,
    encoding: str | None = None,
    loads: Path | None = None,
) -> Schedule:
    """Its notices have been printed."""
    topic, overrides = catalogue.load_topic(notebook), read_parameters(parameters)
    if schedule is None:
        if sheet is not None:
            raise Refusal("--sheet needs a SCHEDULE")
        name = overrides.pop(CASE, "") or catalogue.notebook_path(notebook).stem
        cases, notices = [Case(name, overrides)], list[str]()
    elif unknown := [name for name in overrides if name not in topic.inputs.fields()]:
        raise Refusal(str(topic.inputs.unknown(unknown[0])))
    else:
        cases, notices = read_schedule(schedule, topic.inputs, sheet, encoding, overrides)
    if loads:
        data = loads.read_bytes()
        cases, notices = with_forces(topic, cases, loads.name, data, encoding, notices)
    for notice in notices:
        say(notice)
    return Schedule(cases, notices)


def spare_the_inputs(outputs: Iterable[Path], *inputs: Path | None) -> None:
    """Not even --force replaces a file that the command reads."""
    for output in filter(Path.exists, outputs):
        if any(output.samefile(each) for each in inputs if each):
            raise Refusal(f"the results would overwrite {output}: choose another place with -o")


def say(message: str) -> None:
    print(f"rcbook: {terminal.printable(message)}", file=sys.stderr)


def exit_with(statuses: Iterable[str]) -> NoReturn:
    sys.exit(max(EXIT_STATUS[status] for status in statuses))


def load_nbformat_quickly() -> None:
    """Its validator would spend seconds on an optional grammar of web addresses, never used."""
    if (grammar := "rfc3987_syntax") not in sys.modules:
        sys.modules[grammar] = None  # type: ignore[assignment]
        try:
            import nbformat  # noqa: F401
        finally:
            del sys.modules[grammar]


@contextmanager
def stopping_as_on_ctrl_c() -> Iterator[None]:
    """Python would otherwise die on the spot, and leave its kernels and their folders."""
    wanted = [number for number in signal.Signals if number.name in ("SIGTERM", "SIGHUP")]
    is_main = threading.current_thread() is threading.main_thread()
    # Under nohup, SIGHUP is ignored and must stay so.
    taken = [number for number in wanted if is_main and signal.getsignal(number) == signal.SIG_DFL]
    for number in taken:
        signal.signal(number, signal.default_int_handler)
    try:
        yield
    finally:
        for number in taken:
            signal.signal(number, signal.SIG_DFL)
