"""Marks the answers, with credit for a step that is right on an earlier mistake.

The lecturer gets a marks sheet, feedback, and the class's commonest mistakes.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from rcbook import catalogue
from rcbook.batch.folder import Ledger, remove_all
from rcbook.core.errors import Refusal
from rcbook.core.fields import Value
from rcbook.core.notation import with_unit
from rcbook.core.sheet import Sheet
from rcbook.core.topic import Topic
from rcbook.core.typeset import plain_styles
from rcbook.core.units import shown
from rcbook.core.us.units import counterpart
from rcbook.core.working import carrying
from rcbook.schedules.summary import to_csv, to_xlsx
from rcbook.teaching.hand_ins import Collected
from rcbook.teaching.key import (
    CHECK,
    FAIL,
    GOVERNING,
    PASS,
    STUDENT,
    VERDICT,
    Key,
    Problem,
    Task,
    greatest,
    heading,
)
from rcbook.ui.pages import page

RIGHT, CARRIED, WRONG, BLANK = "right", "carried", "wrong", "blank"

INDEX = "index.html"


class Mark(NamedTuple):
    task: Task
    typed: str
    outcome: str
    own: float | str | None = None
    """What the student's own earlier answers lead to, where that is not the right answer."""

    @property
    def points(self) -> int:
        return int(self.outcome in (RIGHT, CARRIED))


def mark_class(
    key: Key, folder: Path, collected: Collected, tolerance: float
) -> dict[str, list[Mark]]:
    """Adds to the faults of `collected` if earlier mistakes cannot be carried."""
    problems = [each for each in key.problems if each.student in collected.hand_ins]
    try:
        topic: Topic[Any, Any] | None = _topic_of(key, folder)
        if topic and not all(_is_current(topic, each) for each in problems):
            raise Refusal("the calculation has changed since the problems were set")
    except Refusal as refusal:
        topic = None
        collected.faults.append(
            f"no credit is given for steps that follow from an earlier mistake, as {refusal}"
        )
    return {
        each.student: mark(topic, each, collected.hand_ins[each.student].answers, tolerance)
        for each in problems
    }


def _topic_of(key: Key, folder: Path) -> Topic[Any, Any]:
    if not catalogue.is_path(key.notebook[0]):
        return catalogue.load_topic(key.notebook[0])
    paths = [folder / place for place in key.notebook]
    return catalogue.load_topic(str(next(filter(Path.is_file, paths), paths[-1])))


def _is_current(topic: Topic[Any, Any], problem: Problem) -> bool:
    """Whether the topic still gives the answers that it gave when the problem was set."""
    found = _values(topic.run(problem.inputs).shown_in(problem.units))
    return all(
        math.isclose(found.get(task.key, math.nan), task.answer, rel_tol=1e-6, abs_tol=1e-9)
        for task in problem.tasks
        if not isinstance(task.answer, str)
    )


def mark(
    topic: Topic[Any, Any] | None, problem: Problem, answers: Mapping[str, str], tolerance: float
) -> list[Mark]:
    """Without the topic, no mistake is carried from one step to the next."""
    numbers = {
        task.key: min(readings, key=lambda each: abs(each - float(task.answer)))
        for task in problem.tasks
        if not task.options and (readings := task.readings(answers.get(task.key, "")))
    }
    followed = _follow(topic, problem, numbers) if topic else {}
    marks: list[Mark] = []
    for task in problem.tasks:
        typed = answers.get(task.key, "")
        if not typed:
            marks.append(Mark(task, "", BLANK))
        elif task.options:
            marks.append(_choice(task, typed, marks, numbers, followed, tolerance))
        else:
            marks.append(_number(task, typed, followed.get(task.key), tolerance))
    return marks


def _number(task: Task, typed: str, own: float | None, tolerance: float) -> Mark:
    def near(value: float, expected: float) -> bool:
        return abs(value - expected) <= task.slack(expected, tolerance) * (1 + 1e-9)

    readings = task.readings(typed)
    if any(near(each, float(task.answer)) for each in readings):
        return Mark(task, typed, RIGHT)
    if own is None or not math.isfinite(own):
        return Mark(task, typed, WRONG)
    # A column of zeros follows from itself, and earns nothing.
    if any(each and near(each, own) for each in readings):
        return Mark(task, typed, CARRIED, own)
    return Mark(task, typed, WRONG, None if near(own, float(task.answer)) else own)


def _choice(
    task: Task,
    typed: str,
    earlier: list[Mark],
    numbers: Mapping[str, float],
    followed: Mapping[str, float],
    tolerance: float,
) -> Mark:
    choice, checks = task.choice(typed), [each for each in earlier if each.task.is_check]
    rated = [each.task for each in checks if not each.task.options]
    theirs = {each.prompt: numbers[each.key] for each in rated if numbers.get(each.key)}
    right, own = {task.answer}, set()
    if task.key == GOVERNING:
        right = {*greatest({each.prompt: float(each.answer) for each in rated}, tolerance)}
        own = {*greatest(theirs, 0)} if len(theirs) == len(rated) else set()
    elif task.key == VERDICT:
        said = [each.task.choice(each.typed) for each in checks if each.task.options]
        if FAIL in said or any(ratio > 1 for ratio in theirs.values()):
            own = {FAIL}
        elif None not in said and len(theirs) == len(rated):
            own = {PASS}
    elif task.key in followed:
        own = {PASS if followed[task.key] <= 1 else FAIL}
    if choice in right:
        return Mark(task, typed, RIGHT)
    return Mark(task, typed, CARRIED, choice) if choice in own else Mark(task, typed, WRONG)


def _values(sheet: Sheet[Any, Any]) -> dict[str, float]:
    return sheet.results | {CHECK + check.name: check.ratio for check in sheet.checks}


def _follow(
    topic: Topic[Any, Any], problem: Problem, numbers: Mapping[str, float]
) -> dict[str, float]:
    """What each step gives when the calculation goes on from the student's answers."""
    tasks = {task.key: task for task in problem.tasks if task.is_result}
    # A calculation may also find a result of that name in a study beside its sheet, so the right
    # answer shows which finding is the one that was asked for.
    found: dict[str, list[float]] = defaultdict(list)

    def watch(name: str, value: float) -> float:
        found[name].append(value)
        return value

    with carrying(topic.method, watch):
        units = topic.run(problem.inputs).units
    scale = {name: shown(1.0, u) * counterpart(u, problem.units)[1] for name, u in units.items()}
    turns = {
        key: turn
        for key, task in tasks.items()
        for turn, value in reversed(list(enumerate(found[key])))
        if math.isclose(value * scale[key], float(task.answer), rel_tol=1e-6, abs_tol=1e-9)
    }
    followed: dict[str, float] = {}

    def carry(name: str, value: float) -> float:
        turns[name] = turns.get(name, -1) - 1
        if turns[name] != -1:
            return value
        followed[name] = value * scale[name]
        return numbers[name] / scale[name] if name in numbers else value

    # A wild answer can stop the calculation in any way. The steps before it still count.
    with suppress(Exception), carrying(topic.method, carry):
        return _values(topic.run(problem.inputs).shown_in(problem.units)) | followed
    return followed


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
    ledger.claim([*files, *stale], force)
    remove_all(stale)
    ledger.write(files)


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
        "marks.csv": to_csv(rows),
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
