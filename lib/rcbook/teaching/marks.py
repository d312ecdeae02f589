"""What marking gives the lecturer: a marks sheet, feedback, and the class's commonest mistakes."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from rcbook.batch.folder import write_whole
from rcbook.batch.ledger import Ledger
from rcbook.core.fields import Value
from rcbook.core.notation import with_unit
from rcbook.core.typeset import plain_styles
from rcbook.schedules.summary import to_csv, to_xlsx
from rcbook.teaching.hand_ins import Collected
from rcbook.teaching.key import STUDENT, Key, heading
from rcbook.teaching.marking import BLANK, WRONG, Mark
from rcbook.teaching.tasks import Task
from rcbook.ui.pages import page

INDEX = "index.html"


class Missed(NamedTuple):
    task: Task
    outcomes: Counter[str]

    @property
    def lost(self) -> int:
        return self.outcomes[WRONG] + self.outcomes[BLANK]


def most_missed(key: Key, marks: Mapping[str, Sequence[Mark]]) -> list[Missed]:
    """Every task that cost a mark, the worst first."""
    found = {task.key: Missed(task, Counter()) for task in key.tasks}
    for each in (each for student in marks.values() for each in student):
        found[each.task.key].outcomes[each.outcome] += 1
    missed = (each for each in found.values() if each.lost)
    return sorted(missed, key=lambda each: (-each.lost, -each.outcomes[WRONG]))


def write_marks(
    folder: Path,
    key: Key,
    marks: Mapping[str, Sequence[Mark]],
    collected: Collected,
    tolerance: float,
    force: bool,
) -> None:
    files = {
        folder / n: content for n, content in marks_files(key, marks, collected, tolerance).items()
    }
    ledger = Ledger(folder, "mark")
    # Feedback that is no longer wanted goes, unless the lecturer has written on it.
    stale = set(ledger.files) - files.keys() - set(ledger.foreign(ledger.files))
    with ledger.claiming([*files, *stale], force):
        for path in stale:
            path.unlink(missing_ok=True)
        for path, content in files.items():
            path.parent.mkdir(exist_ok=True)
            write_whole(path, content)


def marks_files(
    key: Key, marks: Mapping[str, Sequence[Mark]], collected: Collected, tolerance: float
) -> dict[str, bytes]:
    """The content of each file, by its place in the folder of marks."""
    rows, missed = list(_rows(key, marks, collected)), most_missed(key, marks)
    common = {"project": key.course, "seed": key.seed, "tolerance": tolerance, "say": _say}
    common |= {"code": key.code, "body": "", "inline": {"sheet.css": plain_styles()}}
    pages = {
        f"feedback/{each.stem}.html": page(
            "feedback.html", title=key.title, case=each.student, marks=marks[each.student], **common
        )
        for each in key.problems
        if each.student in marks
    }
    pages[INDEX] = page(
        "marks.html",
        title=f"Marks: {key.title}",
        case="",
        students=[(each, marks.get(each.student)) for each in key.problems],
        missed=missed,
        collected=collected,
        **common,
    )
    return {
        "marks.csv": to_csv(rows).encode("utf-8-sig"),
        "marks.xlsx": to_xlsx(rows),
        **{name: text.encode() for name, text in pages.items()},
    }


def _rows(
    key: Key, marks: Mapping[str, Sequence[Mark]], collected: Collected
) -> Iterator[list[Value]]:
    tasks = key.tasks
    yield [STUDENT, "Mark", "Out of", "Per cent", *map(heading, tasks), "Answers from"]
    for problem in key.problems:
        out_of = len(problem.tasks)
        if problem.student not in marks:
            yield [problem.student, None, out_of, None, *[None] * len(tasks), "nothing was read"]
            continue
        points = {each.task.key: each.points for each in marks[problem.student]}
        total, origin = sum(points.values()), collected.hand_ins[problem.student].origin
        share = round(100 * total / out_of, 1)
        yield [problem.student, total, out_of, share, *(points.get(t.key) for t in tasks), origin]


def _say(value: float | str, task: Task) -> str:
    return value if isinstance(value, str) else with_unit(value, task.unit)
