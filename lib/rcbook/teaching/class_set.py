"""Writes a class set: problems/ to hand out, and answers/ to keep."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from rcbook import catalogue
from rcbook.batch.fingerprint import digest_of
from rcbook.batch.folder import Folder, Ledger, file_name, seen_from, write_whole
from rcbook.batch.index_page import SUMMARIES
from rcbook.batch.reports import Batch, Written, unique_stems
from rcbook.batch.terminal import Progress
from rcbook.core.errors import Refusal
from rcbook.core.sheet import Sheet
from rcbook.core.us.units import SI
from rcbook.schedules.cases import Case
from rcbook.schedules.summary import to_csv
from rcbook.teaching.key import (
    BLANK,
    KEY,
    PROBLEMS,
    STUDENT,
    Key,
    Problem,
    heading,
    read_key,
    tasks_of,
)
from rcbook.teaching.numbers import Dealer
from rcbook.teaching.problem import problem_body, problem_page
from rcbook.ui.report import ASSETS, assets


@dataclass(frozen=True)
class ClassSet:
    """The problems go beside the folder of `answers`, under the same file names."""

    answers: Batch
    dealer: Dealer
    failing: float = 0
    practice: bool = False
    force: bool = False

    def write(self, students: Sequence[str], progress: Progress) -> tuple[Key, Written]:
        """The key lists those whose problem and answer were both made."""
        ledger = Ledger(self.answers.folder.parent, "exercises")
        key, cases, pages = self._deal(students, progress)
        touched, notices = self._touched(ledger, key)
        with ledger.claiming(touched, self.force) as claimed:
            # Old problems go before any answer changes, so that the two never disagree.
            problems, answers = self._problems, self.answers.folder
            for path in (p for p in touched if p.parent == problems or p.name in (KEY, BLANK)):
                path.unlink(missing_ok=True)
            problems.mkdir(exist_ok=True)
            written = replace(self.answers, force=True).write(cases, progress)
            claimed |= {answers / name for row in written.rows for name in row.files.values()}
            made = zip(key.problems, written.rows, strict=True)
            key = key._replace(problems=[p for p, row in made if row.outcome.status == p.status])
            sheets = {problems / file_name(p.stem, "html"): p.stem for p in key.problems}
            for path, stem in sheets.items():
                write_whole(path, pages[stem].encode())
            blank = [[STUDENT, *map(heading, key.tasks)], *([p.student] for p in key.problems)]
            write_whole(answers / KEY, key.to_bytes())
            write_whole(answers / BLANK, to_csv(blank))
            unprinted = self.answers.print_pages(sheets, "Problems as PDF", progress)
        return key, Written(written.rows, written.unprinted + unprinted, notices + written.notices)

    @property
    def _problems(self) -> Path:
        return self.answers.folder.with_name(PROBLEMS)

    def _touched(self, ledger: Ledger, key: Key) -> tuple[list[Path], list[str]]:
        """Every file that this run may replace or remove, and what it has to tell of them."""
        answers, old = self.answers.folder, self._old_key()
        names = {each.student for each in key.problems}
        if old and old.problems and not self.force:
            same_class = any(each.student in names for each in old.problems)
            if old.title != key.title or not same_class:
                raise Refusal(
                    f"nothing was changed, because {answers / KEY} belongs to another set, on "
                    f"{old.title} for {len(old.problems)} students. Choose another folder with "
                    "-o, or replace that set with --force"
                )
        recorded = _recorded(answers)
        ledger.adopt(recorded)
        stems = {
            *(each.stem for each in key.problems),
            *(p.stem for p in recorded if p.suffix == ".html"),
        }
        paths = [answers / name for name in (KEY, BLANK, *SUMMARIES)]
        paths += [answers / ASSETS / name for name in assets()]
        paths += [self._problems / file_name(s, kind) for s in stems for kind in ("html", "pdf")]
        paths += [answers / file_name(s, kind) for s in stems for kind in ("html", "pdf", "ipynb")]
        paths += [p for p in answers.glob("*~*.csv") if p.name.partition("~")[0] in stems]
        unknown = [path for path in ledger.foreign(paths) if path not in recorded]
        notices = []
        # The first release kept a record of its answers alone.
        if recorded and unknown and not ledger.exists and not ledger.foreign(recorded):
            notices.append(ledger.set_aside(unknown))
        return [*paths, *recorded, *ledger.files], notices

    def _old_key(self) -> Key | None:
        with suppress(Refusal):
            return read_key(self.answers.folder.parent)
        return None

    def _deal(
        self, students: Sequence[str], progress: Progress
    ) -> tuple[Key, list[Case], dict[str, str]]:
        dealer, topic, course = self.dealer, self.dealer.topic, self.answers.project
        failing = dealer.failing(students, self.failing, self._already_failing())
        title, code = topic.method.title, topic.method.code
        problems, cases, pages = [], [], {}
        progress.begin("Numbers", len(students))
        for student, stem in zip(students, unique_stems(students), strict=True):
            sheet = dealer.deal(student, student in failing).shown_in(self.answers.units)
            problems.append(problem := problem_of(sheet, dealer, student, stem))
            cases.append(Case(student, problem.inputs))
            body = problem_body(
                sheet, topic.question, topic.exhibits, problem.tasks, dealer.example
            )
            pages[stem] = problem_page(body, title, problem, course, dealer.seed, self.practice)
            progress.advance()
        key = Key(self._places(), title, course, dealer.seed, self.failing, problems, code)
        return key, cases, pages

    def _already_failing(self) -> dict[str, bool]:
        """So that a late enrolment changes no problem that has been handed out."""
        old = self._old_key()
        if old is None or (old.seed, old.failing) != (self.dealer.seed, self.failing):
            return {}
        return {each.student: each.status == "fail" for each in old.problems}

    def _places(self) -> list[str]:
        if not catalogue.is_path(notebook := self.answers.notebook):
            return [notebook]
        path = Path(notebook).resolve()
        return [seen_from(self.answers.folder.resolve().parent, path), str(path)]


def _recorded(answers: Path) -> dict[Path, str]:
    """The digest of each file that the folder of answers has a record of."""
    folder = Folder(answers)
    recorded = (folder.files(stem, folder.record(stem)) for stem in folder.stems())
    return {path: each for files in recorded for path, each in files.items()}


def problem_of(sheet: Sheet[Any, Any], dealer: Dealer, student: str, stem: str) -> Problem:
    tasks, own_files = tasks_of(sheet, dealer.parts), sheet.inputs.files()
    shown = {name: v for name, v in sheet.inputs.values().items() if name not in own_files}
    # Answers in kips must never be marked against a key in kN.
    units = [sheet.system] if sheet.system != SI else []
    identity = digest_of(sheet.method.title, dealer.seed, student, shown, *units)[:16]
    return Problem(student, stem, identity, sheet.inputs.given(), sheet.status, tasks, sheet.system)
