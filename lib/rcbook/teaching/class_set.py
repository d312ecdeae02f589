"""Writes a class set: problems/ to hand out, and answers/ to keep."""

import os
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from rcbook import catalogue
from rcbook.batch.fingerprint import digest_of
from rcbook.batch.folder import write_whole
from rcbook.batch.progress import Progress
from rcbook.batch.reports import Batch, Written, unique_stems
from rcbook.core.errors import Refusal
from rcbook.core.sheet import Sheet
from rcbook.schedules.cases import Case
from rcbook.schedules.summary import to_csv
from rcbook.teaching.key import BLANK, KEY, PROBLEMS, STUDENT, Key, Problem, heading, read_key
from rcbook.teaching.numbers import Dealer
from rcbook.teaching.problem import problem_body, problem_page
from rcbook.teaching.tasks import tasks_of


@dataclass(frozen=True)
class ClassSet:
    """The problems go beside the folder of `answers`, under the same file names."""

    answers: Batch
    dealer: Dealer
    failing: float = 0
    practice: bool = False

    def write(self, students: Sequence[str], progress: Progress) -> tuple[Key, Written]:
        answers = self.answers
        key, cases, pages = self._deal(students, progress)
        folder = answers.folder.with_name(PROBLEMS)
        folder.mkdir(parents=True, exist_ok=True)
        written = answers.write(cases, progress)
        kept = []
        for problem, row in zip(key.problems, written.rows, strict=True):
            if row.outcome.status == problem.status:
                kept.append(problem)
                write_whole(folder / f"{problem.stem}.html", pages[problem.stem].encode())
        key = key._replace(problems=kept)
        blank = [[STUDENT, *map(heading, key.tasks)], *([each.student] for each in kept)]
        write_whole(answers.folder / KEY, key.to_bytes())
        write_whole(answers.folder / BLANK, to_csv(blank).encode("utf-8-sig"))
        return key, written

    def _deal(
        self, students: Sequence[str], progress: Progress
    ) -> tuple[Key, list[Case], dict[str, str]]:
        dealer, topic, course = self.dealer, self.dealer.topic, self.answers.project
        failing = dealer.failing(students, self.failing, self._already_failing())
        problems, cases, pages = [], [], {}
        progress.begin("Numbers", len(students))
        for student, stem in zip(students, unique_stems(students), strict=True):
            sheet = dealer.deal(student, student in failing)
            problems.append(problem := problem_of(sheet, dealer, student, stem))
            cases.append(Case(student, problem.inputs))
            body = problem_body(
                sheet, topic.question, topic.exhibits, problem.tasks, dealer.example
            )
            title = topic.method.title
            pages[stem] = problem_page(body, title, problem, course, dealer.seed, self.practice)
            progress.advance()
        key = Key(self._places(), topic.method.title, course, dealer.seed, self.failing, problems)
        return key, cases, pages

    def _already_failing(self) -> dict[str, bool]:
        """So that a late enrolment changes no problem that has been handed out."""
        with suppress(Refusal):
            old = read_key(self.answers.folder.parent)
            if (old.seed, old.failing) == (self.dealer.seed, self.failing):
                return {each.student: each.status == "fail" for each in old.problems}
        return {}

    def _places(self) -> list[str]:
        if not catalogue.is_path(notebook := self.answers.notebook):
            return [notebook]
        path = Path(notebook).resolve()
        # Windows has no path from one drive to another.
        with suppress(ValueError):
            return [
                Path(os.path.relpath(path, self.answers.folder.resolve().parent)).as_posix(),
                str(path),
            ]
        return [str(path)]


def problem_of(sheet: Sheet[Any, Any], dealer: Dealer, student: str, stem: str) -> Problem:
    tasks, own_files = tasks_of(sheet, dealer.parts), sheet.inputs.files()
    shown = {name: v for name, v in sheet.inputs.values().items() if name not in own_files}
    identity = digest_of(sheet.method.title, dealer.seed, student, shown)[:16]
    return Problem(student, stem, identity, sheet.inputs.given(), sheet.status, tasks)
