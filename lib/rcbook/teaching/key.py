"""The key to a class set: each student's numbers, tasks and answers. The lecturer keeps it."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from rcbook.core.errors import Refusal
from rcbook.core.fields import Value
from rcbook.core.us.units import SI
from rcbook.teaching.tasks import Task

PROBLEMS, ANSWERS, MARKS = "problems", "answers", "marks"
KEY, BLANK = "key.json", "blank-answers.csv"
STUDENT = "Student"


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
