"""`rcbook exercises`."""

from pathlib import Path

import click

from rcbook.catalogue import load_topic
from rcbook.cli.common import Parameters, exit_with, read_parameters, say, takes_a_notebook
from rcbook.cli.running import (
    TIME_LIMIT_S,
    load_nbformat_quickly,
    stopping_as_on_ctrl_c,
    writes_a_folder,
)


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
@click.option("--course", default="", help="The course's name, for the title block.")
@click.option("--sheet", metavar="NAME", help="The sheet to read, where a workbook has several.")
@click.option("--encoding", metavar="NAME", help="The code page of a list that is not Unicode.")
def exercises(
    notebook: str,
    class_list: Path,
    seed: int,
    folder: Path,
    parameters: Parameters,
    course: str,
    sheet: str | None,
    encoding: str | None,
    pdf: bool,
    jobs: int,
) -> None:
    """Write a problem on NOTEBOOK for each student, and the worked answers for the lecturer."""
    load_nbformat_quickly()
    from rcbook.batch.pdf import find_chromium
    from rcbook.batch.progress import Progress
    from rcbook.batch.reports import Batch
    from rcbook.teaching.class_set import ANSWERS, PROBLEMS, write_class_set
    from rcbook.teaching.numbers import Dealer
    from rcbook.teaching.students import read_students

    dealer = Dealer(load_topic(notebook), read_parameters(parameters), seed)
    students, notices = read_students(class_list, sheet, encoding)
    for notice in notices:
        say(notice)
    chromium = find_chromium() if pdf else None
    answers = Batch(
        notebook, folder / ANSWERS, course, chromium, jobs, TIME_LIMIT_S, origin="class"
    )
    with stopping_as_on_ctrl_c(), Progress() as progress:
        written = write_class_set(answers, dealer, students, progress)
    for notice in written.notices + written.unprinted:
        say(notice)
    statuses = [row.outcome.status for row in written.rows]
    print(
        f"{statuses.count('pass')} of {len(students)} problems are in {folder / PROBLEMS}, with "
        f"{', '.join(dealer.choices)} varied. The answers are in {answers.folder / 'index.html'}"
    )
    exit_with(["error"] if written.unprinted else statuses)
