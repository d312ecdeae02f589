"""`rcbook mark`."""

from pathlib import Path

import click

from rcbook.cli.common import exit_with, say, spare_the_inputs, takes_force

_MOST_MISSED = 5


@click.command()
@click.argument(
    "folder", metavar="DIR", type=click.Path(exists=True, file_okay=False, path_type=Path)
)
@click.argument("answers", nargs=-1, required=True, type=click.Path(readable=False, path_type=Path))
@click.option(
    "--tolerance",
    metavar="PERCENT",
    type=click.FloatRange(0, 50),
    default=2,
    help="How far a right answer may be from the key's. Default: 2.",
)
@click.option(
    "-o",
    "--output",
    metavar="DIR",
    type=click.Path(file_okay=False, path_type=Path),
    help="The folder to write to. Default: marks, inside the set's folder.",
)
@takes_force
@click.option("--sheet", metavar="NAME", help="The sheet to read, where a workbook has several.")
@click.option("--encoding", metavar="NAME", help="The code page of a table that is not Unicode.")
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
    from rcbook.teaching.marking import mark_class
    from rcbook.teaching.marks import INDEX, most_missed, write_marks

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
