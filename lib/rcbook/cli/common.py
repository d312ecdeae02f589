"""What the commands that take cases have in common."""

import sys
from collections.abc import Callable, Iterable, Sequence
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

_ENCODING = "rcbook.encoding"

takes_force = click.option("--force", is_flag=True, help="Replace files that it did not make.")
takes_units = click.option(
    "--units",
    type=click.Choice(SYSTEMS, case_sensitive=False),
    default=SI,
    help="us shows inches, kips and psi. A number that is given without a unit is still in SI.",
)


def takes_a_notebook(command: Callable[..., None], required: bool = True) -> Callable[..., None]:
    """One of ours by its name, or any by its path."""

    def say_which(_context: object, _parameter: object, notebook: str | None) -> str | None:
        if notebook and (theirs := catalogue.namesake(notebook)):
            say(
                f"this uses rcbook's own {notebook}, and not the file {theirs} in this folder, "
                f"which differs from it. To use yours, give its path: {theirs}"
            )
        return notebook

    return click.argument("notebook", required=required, callback=say_which)(command)


def takes_cases(command: Callable[..., None]) -> Callable[..., None]:
    command = click.option(
        "-p",
        "parameters",
        nargs=2,
        multiple=True,
        metavar="NAME VALUE",
        help="Set an input for every case, in place of the schedule's value.",
    )(command)
    command = click.option(
        "--sheet", metavar="NAME", help="The sheet to read, where a workbook has several."
    )(command)
    command = click.option(
        "--encoding",
        metavar="NAME",
        expose_value=False,
        callback=lambda context, _, name: context.meta.update({_ENCODING: name}),
        help="The code page of a CSV file that is not Unicode, such as cp1250.",
    )(command)
    file = click.Path(exists=True, dir_okay=False, path_type=Path)
    command = click.option(
        "--loads",
        metavar="FILE",
        type=file,
        help="Take the members' forces from an analysis program's table (.xlsx or CSV).",
    )(command)
    command = click.argument("schedule", type=file, required=False)(command)
    return takes_a_notebook(command)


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
    loads: Path | None = None,
) -> Schedule:
    """Its notices have been printed."""
    topic, overrides = catalogue.load_topic(notebook), read_parameters(parameters)
    context = click.get_current_context(silent=True)
    encoding = context.meta.get(_ENCODING) if context else None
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
