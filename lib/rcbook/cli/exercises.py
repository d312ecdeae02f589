"""`rcbook exercises`."""

from contextlib import suppress
from pathlib import Path

import click

from rcbook.catalogue import load_topic
from rcbook.cli.common import (
    Parameters,
    exit_with,
    read_parameters,
    say,
    takes_a_notebook,
    takes_force,
    takes_units,
)
from rcbook.cli.running import (
    TIME_LIMIT_S,
    load_nbformat_quickly,
    stopping_as_on_ctrl_c,
    writes_a_folder,
)
from rcbook.core.units import read_number


def _share(text: str) -> float:
    with suppress(ValueError):
        if 0 <= (share := read_number(text, "")) <= 1:
            return share
    raise click.BadParameter("must be from 0 to 1, or a percentage such as 30%")


@click.command()
@takes_a_notebook
@click.option(
    "--students",
    "class_list",
    metavar="FILE",
    required=True,
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    help="One name a line, or a CSV or .xlsx table with a column headed Name.",
)
@click.option("--seed", metavar="N", type=int, required=True, help="The same N gives the same set.")
@writes_a_folder
@click.option(
    "-p",
    "parameters",
    nargs=2,
    multiple=True,
    metavar="NAME VALUE",
    help="Hold an input at this value for the whole class.",
)
@click.option(
    "--parts",
    metavar="KEYS",
    multiple=True,
    help="Set only the tasks of these parts, by key or by number, with commas between.",
)
@click.option(
    "--failing",
    metavar="SHARE",
    default="0",
    callback=lambda _context, _parameter, text: _share(text),
    help="Make this share of the designs fail a check, such as 0.3 or 30%.",
)
@click.option(
    "--practice",
    is_flag=True,
    help="Let each sheet tell right from wrong. It then holds its answers.",
)
@takes_force
@takes_units
@click.option("--course", default="", help="The course's name, for the title block.")
@click.option("--sheet", metavar="NAME", help="The sheet to read, where a workbook has several.")
@click.option("--encoding", metavar="NAME", help="The code page of a list that is not Unicode.")
def exercises(
    notebook: str,
    class_list: Path,
    seed: int,
    folder: Path,
    parameters: Parameters,
    parts: tuple[str, ...],
    failing: float,
    practice: bool,
    force: bool,
    units: str,
    course: str,
    sheet: str | None,
    encoding: str | None,
    pdf: bool,
    jobs: int,
) -> None:
    """Write a problem on NOTEBOOK for each student, and the worked answers for the lecturer."""
    load_nbformat_quickly()
    from rcbook.batch.fingerprint import digest_of
    from rcbook.batch.pdf import find_chromium
    from rcbook.batch.progress import Progress
    from rcbook.batch.reports import Batch
    from rcbook.teaching.class_set import ClassSet
    from rcbook.teaching.key import ANSWERS, PROBLEMS
    from rcbook.teaching.numbers import Dealer
    from rcbook.teaching.students import read_students

    dealer = Dealer(load_topic(notebook), read_parameters(parameters), seed, parts)
    students, notices = read_students(class_list, sheet, encoding)
    for notice in notices:
        say(notice)
    chromium = find_chromium() if pdf else None
    origin = digest_of(notebook, "class")
    place = folder / ANSWERS
    answers = Batch(
        notebook, place, course, chromium, jobs, TIME_LIMIT_S, origin=origin, units=units
    )
    with stopping_as_on_ctrl_c(), Progress() as progress:
        key, written = ClassSet(answers, dealer, failing, practice, force).write(students, progress)
    for notice in written.notices + written.unprinted:
        say(notice)
    print(
        f"{len(key.problems)} of {len(students)} problems are in {folder / PROBLEMS}, with "
        f"{', '.join(dealer.choices)} varied. The answers are in {answers.folder / 'index.html'}"
    )
    fail = sum(each.status == "fail" for each in key.problems)
    parts_set = ", ".join(dealer.part_keys)
    print(
        f"{fail} of the designs fail. There are {len(key.tasks)} tasks, from the parts {parts_set}"
    )
    exit_with(["error" if written.unprinted or len(key.problems) < len(students) else "pass"])
