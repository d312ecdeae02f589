"""The commands for a class: `exercises` and `mark`."""

from contextlib import suppress
from pathlib import Path

import click

from rcbook.catalogue import load_topic
from rcbook.cli.common import (
    A_FILE,
    A_FOLDER,
    NEW_FOLDER,
    Parameters,
    exit_with,
    load_nbformat_quickly,
    read_parameters,
    reads_a_table,
    say,
    spare_the_inputs,
    stopping_as_on_ctrl_c,
    takes_a_notebook,
    takes_force,
    takes_units,
    takes_values,
    writes_a_folder,
    writes_to,
)
from rcbook.core.units import read_number

_MOST_MISSED = 5


def _share(text: str) -> float:
    with suppress(ValueError):
        if 0 <= (share := read_number(text, "")) <= 1:
            return share
    raise click.BadParameter("must be from 0 to 1, or a percentage such as 30%")


@click.command()
@takes_a_notebook()
@click.option(
    "--students",
    "class_list",
    metavar="FILE",
    required=True,
    type=A_FILE,
    help="One name a line, or a CSV or .xlsx table with a column headed Name.",
)
@click.option("--seed", metavar="N", type=int, required=True, help="The same N gives the same set.")
@writes_a_folder
@takes_values("Hold an input at this value for the whole class.")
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
@reads_a_table
def exercises(
    notebook: str,
    class_list: Path,
    seed: int,
    output: Path,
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
    from rcbook.batch.reports import Batch
    from rcbook.batch.terminal import Progress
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
    answers = Batch(notebook, output / ANSWERS, course, chromium, jobs, origin=origin, units=units)
    with stopping_as_on_ctrl_c(), Progress() as progress:
        key, written = ClassSet(answers, dealer, failing, practice, force).write(students, progress)
    for notice in written.notices + written.unprinted:
        say(notice)
    print(
        f"{len(key.problems)} of {len(students)} problems are in {output / PROBLEMS}, with "
        f"{', '.join(dealer.choices)} varied. The answers are in {answers.folder / 'index.html'}"
    )
    fail = sum(each.status == "fail" for each in key.problems)
    parts_set = ", ".join(dealer.part_keys)
    print(
        f"{fail} of the designs fail. There are {len(key.tasks)} tasks, from the parts {parts_set}"
    )
    exit_with(["error" if written.unprinted or len(key.problems) < len(students) else "pass"])


@click.command()
@click.argument("folder", metavar="DIR", type=A_FOLDER)
@click.argument("answers", nargs=-1, required=True, type=click.Path(readable=False, path_type=Path))
@click.option(
    "--tolerance",
    metavar="PERCENT",
    type=click.FloatRange(0, 50),
    default=2,
    help="How far a right answer may be from the key's. Default: 2.",
)
@writes_to(NEW_FOLDER, "The folder to write to. Default: marks, inside the set's folder.")
@takes_force
@reads_a_table
def mark(
    folder: Path,
    answers: tuple[Path, ...],
    tolerance: float,
    output: Path | None,
    force: bool,
    sheet: str | None,
    encoding: str | None,
) -> None:
    """Mark the ANSWERS to the set in DIR: the students' files, folders of them, or spreadsheets."""
    from rcbook.teaching.hand_ins import collect
    from rcbook.teaching.key import MARKS, read_key
    from rcbook.teaching.marking import INDEX, mark_class, most_missed, write_marks

    key, output = read_key(folder), output or folder / MARKS
    spare_the_inputs(output.glob("marks.*"), *filter(Path.exists, answers))
    collected = collect(key, answers, sheet, encoding)
    marks = mark_class(key, folder, collected, tolerance / 100)
    for message in *collected.notices, *collected.faults:
        say(message)
    if not marks:
        say("no answers to this set were found, so nothing is written")
        exit_with(["error"])
    write_marks(output, key, marks, collected, tolerance / 100, force)
    if absent := [each.student for each in key.problems if each.student not in marks]:
        say(f"no answers were read for {'; '.join(absent)}")
    print(f"{len(marks)} of {len(key.problems)} students are marked, in {output / INDEX}")
    if missed := most_missed(key, marks)[:_MOST_MISSED]:
        print("The tasks that the class got wrong most:")
    for each in missed:
        print(f"  {each.task.number} {each.task.prompt}: {each.lost} of {each.outcomes.total()}")
    exit_with(["error" if collected.faults else "pass"])
