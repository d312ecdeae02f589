"""Writes a class set: problems/ to hand out, and answers/ to keep."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from rcbook.batch.folder import Folder, file_name, write_whole
from rcbook.batch.progress import Progress
from rcbook.batch.reports import Batch, Written, unique_stems
from rcbook.catalogue import load_exhibits, load_topic
from rcbook.schedules.cases import Case
from rcbook.teaching.numbers import Dealer
from rcbook.teaching.problem import problem_body, problem_page

PROBLEMS, ANSWERS = "problems", "answers"


def write_class_set(
    answers: Batch, dealer: Dealer, students: Sequence[str], progress: Progress
) -> Written:
    """The problems go beside the folder of `answers`, under the same file names."""
    topic, exhibits = load_topic(answers.notebook), load_exhibits(answers.notebook)
    cases, bodies = [], []
    progress.begin("Numbers", len(students))
    for student in students:
        sheet = dealer.deal(student)
        cases.append(Case(student, sheet.inputs.given()))
        bodies.append(problem_body(sheet, topic.question, exhibits))
        progress.advance()

    folder, stems = answers.folder.with_name(PROBLEMS), unique_stems(students)
    folder.mkdir(parents=True, exist_ok=True)
    # Old problems go before any answer changes, so that the two never disagree.
    _remove(folder, [*stems, *Folder(answers.folder).stems()])
    written = answers.write(cases, progress)
    pages = []
    for stem, case, body, row in zip(stems, cases, bodies, written.rows, strict=True):
        if row.outcome.status == "pass":
            pages.append(folder / file_name(stem, "html"))
            html = problem_page(body, topic.method.title, case.name, answers.project, dealer.seed)
            write_whole(pages[-1], html.encode())
    unprinted = answers.print_pages({p: p.name for p in pages}, "Problems as PDF", progress)
    return written._replace(unprinted=written.unprinted + unprinted)


def _remove(folder: Path, stems: Iterable[str]) -> None:
    for stem in stems:
        for kind in "html", "pdf":
            (folder / file_name(stem, kind)).unlink(missing_ok=True)
