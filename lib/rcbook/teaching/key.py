"""The key to a class set, which the lecturer keeps: what each student is asked, and the answers."""

import json
import math
import re
from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from rcbook.core.entries import Check, Part, Step
from rcbook.core.errors import Refusal, did_you_mean, fold, quoted
from rcbook.core.fields import Value
from rcbook.core.sheet import Sheet
from rcbook.core.units import read_number
from rcbook.core.us.units import SI
from rcbook.schedules.cells import tidy

TOLERANCE = 0.02
VERDICT, GOVERNING, CHECK = "verdict", "governing check", "check: "
PASS, FAIL = "pass", "fail"
HALF_A_HUNDREDTH = 0.005
"""A utilisation is usually written to two decimals."""

_SAID = {"ok": PASS, "passes": PASS, "yes": PASS, "p": PASS, "fails": FAIL, "no": FAIL, "f": FAIL}

PROBLEMS, ANSWERS, MARKS = "problems", "answers", "marks"
KEY, BLANK = "key.json", "blank-answers.csv"
STUDENT = "Student"


class Task(NamedTuple):
    number: str
    """Such as 2.3. The first figure is the part's number in the worked answer."""
    key: str
    """A result's name, CHECK and a check's name, VERDICT or GOVERNING."""
    part: str
    prompt: str
    answer: float | str
    unit: str = ""
    source: str = ""
    options: Sequence[str] = ()
    """Without them, the answer is a number."""

    @property
    def is_check(self) -> bool:
        return self.key.startswith(CHECK)

    @property
    def is_result(self) -> bool:
        return not (self.is_check or self.options)

    @property
    def name(self) -> str:
        return self.key.removeprefix(CHECK)

    def slack(self, expected: float, tolerance: float) -> float:
        return max(tolerance * abs(expected), HALF_A_HUNDREDTH if self.is_check else 1e-9)

    def readings(self, typed: str) -> list[float]:
        """What was typed, in the task's unit. A comma may be a decimal mark or part thousands."""
        text = re.sub(r"(?<=\d)[\s'’](?=\d{3})", "", tidy(typed).rpartition("=")[2])
        ways = [text.replace(",", ".")]
        if re.search(r"[1-9]\d*,\d{3}(?!\d)", text):
            ways.append(text.replace(",", ""))
        if re.search(r"\d\.\d{3},", text):
            ways.append(text.replace(".", "").replace(",", "."))
        found = []
        for way in ways:
            with suppress(ValueError):
                found.append(read_number(way, self.unit))
        return found

    def choice(self, typed: str) -> str | None:
        said = fold(_SAID.get(fold(typed), typed))
        return next((each for each in self.options if fold(each) == said), None)


def greatest(ratios: Mapping[str, float], tolerance: float) -> list[str]:
    """The checks that may be named as governing."""
    return [name for name, r in ratios.items() if r >= (1 - tolerance) * max(ratios.values())]


def chosen_parts(sheets: Sequence[Sheet[Any, Any]], keys: Sequence[str]) -> frozenset[str]:
    """The keys of parts that are named by key or by number, with commas or spaces between."""
    parts = [part for sheet in sheets for part in sheet.parts if any(_asked(part))]
    known = {part.key: part.key for part in parts}
    numbered = {str(n): p.key for n, p in enumerate(sheets[0].parts, 1) if p.key in known}
    wanted = " ".join(keys).replace(",", " ").split()
    for key in wanted or [""] * len(keys):
        if key not in known | numbered:
            raise Refusal(
                f"--parts: no part with tasks is called {quoted(key)}{did_you_mean(key, known)}. "
                f"They are {', '.join(known)}"
            )
    return frozenset((known | numbered)[key] for key in wanted)


def set_checks(sheet: Sheet[Any, Any], parts: Collection[str]) -> list[Check]:
    """No `parts` means all of them."""
    chosen = (part for part in sheet.parts if not parts or part.key in parts)
    return [entry for part in chosen for entry in _asked(part) if isinstance(entry, Check)]


def tasks_of(sheet: Sheet[Any, Any], parts: Collection[str] = ()) -> list[Task]:
    tasks = [
        _task(f"{number}.{index}", part.title, entry)
        for number, part in enumerate(sheet.parts, 1)
        if not parts or part.key in parts
        for index, entry in enumerate(_asked(part), 1)
    ]
    tasks = _told_apart(tasks)
    checks = [task for task in tasks if task.is_check]
    if not checks:
        return tasks
    last, title = len(sheet.parts) + 1, "Conclusion"
    verdict = PASS if all(check.passed for check in set_checks(sheet, parts)) else FAIL
    prompt = "Does the design pass all the checks above?"
    tasks.append(Task(f"{last}.1", VERDICT, title, prompt, verdict, options=(PASS, FAIL)))
    if len(rated := [task for task in checks if not task.options]) > 1:
        worst = max(rated, key=lambda task: task.answer).prompt
        prompt, options = "Which check has the greatest utilisation?", [t.prompt for t in rated]
        tasks.append(Task(f"{last}.2", GOVERNING, title, prompt, worst, options=options))
    return tasks


def _asked(part: Part) -> Iterator[Step | Check]:
    """A part asks for its checks and what they compare, or else for its last two results."""
    worked = [e for e in part.entries if isinstance(e, Step) and (e.equation or e.method)]
    checks = [entry for entry in part.entries if isinstance(entry, Check)]
    compared = {value for check in checks for value in (check.demand, check.capacity)}
    find = [step for step in worked if step.value in compared] if checks else worked[-2:]
    names = {step.name for step in find}
    for entry in part.entries:
        if isinstance(entry, Check) or (isinstance(entry, Step) and entry.name in names):
            yield entry


def _task(number: str, part: str, entry: Step | Check) -> Task:
    source = str(entry.source)
    if isinstance(entry, Step):
        return Task(number, entry.name, part, entry.meaning, entry.value, entry.unit, source)
    key, prompt = CHECK + entry.name, entry.label or entry.name
    if entry.is_rule or entry.capacity <= 0 or math.isinf(entry.ratio):
        return Task(
            number, key, part, prompt, PASS if entry.passed else FAIL, "", source, (PASS, FAIL)
        )
    return Task(number, key, part, prompt, entry.ratio, "", source)


def _told_apart(tasks: list[Task]) -> list[Task]:
    times = Counter((task.is_check, task.prompt) for task in tasks)
    return [
        task._replace(prompt=f"{task.prompt} ({task.name})")
        if times[task.is_check, task.prompt] > 1
        else task
        for task in tasks
    ]


class Problem(NamedTuple):
    student: str
    stem: str
    id: str
    """The digest of what the sheet shows, by which a hand-in is matched to it."""
    inputs: dict[str, Value]
    status: str
    tasks: Sequence[Task]
    units: str = SI
    """Those of its tasks. Its inputs are in SI."""


class Key(NamedTuple):
    notebook: Sequence[str]
    """Its name; or its path from the set's folder, and then its whole path."""
    title: str
    course: str
    seed: int
    failing: float
    problems: Sequence[Problem]
    code: str = ""
    """That which the answers follow, with any provision that the notebook replaced."""

    def to_bytes(self) -> bytes:
        problems = [each._asdict() for each in self.problems]
        return json.dumps(self._asdict() | {"problems": problems}, allow_nan=False).encode()

    @property
    def tasks(self) -> list[Task]:
        """Each task that any student has, in order. Its answer is only the first student's."""
        order: list[Task] = []
        for keys, problem in {tuple(t.key for t in p.tasks): p for p in self.problems}.items():
            place = 0
            for key, task in zip(keys, problem.tasks, strict=True):
                known = [each.key for each in order]
                if key not in known:
                    order.insert(place, task)
                place = known.index(key) + 1 if key in known else place + 1
        return order


def heading(task: Task) -> str:
    """Of a task's column in a spreadsheet."""
    return f"{task.number} {task.name}" + (f" [{task.unit}]" if task.unit else "")


def read_key(folder: Path) -> Key:
    path = folder / ANSWERS / KEY
    try:
        stored = json.loads(path.read_bytes())
        problems = [
            Problem(**each | {"tasks": [Task(*task) for task in each["tasks"]]})
            for each in stored["problems"]
        ]
        return Key(**stored | {"problems": problems})
    except FileNotFoundError:
        raise Refusal(
            f"{folder} has no {ANSWERS}/{KEY}: give the folder that `rcbook exercises` wrote"
        ) from None
    except (ValueError, TypeError, KeyError):
        raise Refusal(f"{path} is damaged: run `rcbook exercises` again with --force") from None
