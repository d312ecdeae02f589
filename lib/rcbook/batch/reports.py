"""Writes a folder of reports: a notebook and a page for each case, and their summary."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager, closing, suppress
from dataclasses import astuple, dataclass, field
from pathlib import Path
from typing import NamedTuple

from rcbook.batch.fingerprint import digest, digest_of, package_versions, source_digest
from rcbook.batch.folder import (
    Folder,
    Ledger,
    Record,
    file_name,
    remove_all,
    same_origin,
    write_whole,
)
from rcbook.batch.index_page import BOOK, SUMMARIES, Heading, Row, outcome_of, summaries
from rcbook.batch.jobs import Job, Made, Runner, as_finished, local_runner, uploads
from rcbook.batch.pdf import Printer
from rcbook.batch.terminal import Watcher
from rcbook.catalogue import load_topic
from rcbook.core.errors import Refusal, some
from rcbook.core.us.units import SI
from rcbook.schedules.cases import TIME_LIMIT_S, Case, Outcome, failure, reason_for
from rcbook.schedules.grid import told_apart
from rcbook.ui.report import ASSETS, assets, file_stem, report_page
from rcbook.ui.title_block import TitleBlock

NO_SCHEDULE = "none"
"""Joins the origin of a single case, whose summary any other single case may replace."""


class Written(NamedTuple):
    rows: list[Row]
    """In the order of the cases."""
    unprinted: list[str]
    """Why each PDF that was asked for is missing."""
    notices: list[str]


@dataclass(frozen=True)
class Batch:
    notebook: str
    folder: Path
    project: str = ""
    chromium: str | None = None
    jobs: int = 1
    timeout: float = TIME_LIMIT_S
    """Seconds for each case."""
    scheduler: str | None = None
    origin: str = ""
    """Names the notebook and the schedule. The reports of any other are not this batch's."""
    force: bool = False
    """Whether to replace files that are not this batch's."""
    scheduled: bool = True
    units: str = SI
    title_block: TitleBlock = field(default_factory=TitleBlock)
    one_page: bool = False
    one_pdf: bool = False
    """Whether to bind the PDFs into BOOK."""

    def write(
        self, cases: Sequence[Case], progress: Watcher, notices: Sequence[str] = ()
    ) -> Written:
        """Make each report that is missing or out of date, and summarise them with `notices`."""
        run = _Run(self, cases, progress)
        with self._runner() as runner:
            run.make(run.clear(), runner)
        pages = {
            run.folder.file(stem, "html"): run.cases[stem].name
            for stem in run.keys
            if not run.folder.file(stem, "pdf").exists()
        }
        unprinted = self.print_pages(pages, "PDFs", progress, run.store_pdf)
        rows = [run.row(stem) for stem in run.cases]
        heading = Heading(run.topic, self.project, self.title_block, self.units, notices)
        made = {}
        if self.one_pdf:
            try:
                made[BOOK] = self._bound(heading, rows, progress)
            except Refusal as refusal:
                unprinted.append(f"no {BOOK}: {refusal}")
        made |= summaries(heading, rows, run.shared, BOOK in made)
        run.ledger.write({self.folder / name: content for name, content in made.items()})
        return Written(rows, unprinted, run.notices)

    def _bound(self, heading: Heading, rows: Sequence[Row], progress: Watcher) -> bytes:
        from rcbook.batch.binding import bind

        if not self.chromium or any(row.files and "pdf" not in row.files for row in rows):
            raise Refusal("some of the reports were not printed")
        progress.begin("Binding", 1)
        with closing(Printer(self.chromium)) as printer:
            return bind(heading, rows, self.folder, printer)

    def _runner(self) -> AbstractContextManager[Runner]:
        if self.scheduler is None:
            return local_runner(self.jobs)
        from rcbook.batch.cluster import cluster_runner

        return cluster_runner(self.scheduler, self.notebook)

    def print_pages(
        self,
        pages: Mapping[Path, str],
        stage: str,
        progress: Watcher,
        write: Callable[[Path, bytes], None] = write_whole,
    ) -> list[str]:
        """Write a PDF beside each page, if they were asked for. Faults go by the page's label."""
        if not self.chromium:
            return []

        def attempt(page: Path) -> str:
            try:
                write(page.with_suffix(".pdf"), printer.print(page))
            except (Refusal, OSError) as error:
                return f"{pages[page]}: no PDF: {error}"
            return ""

        faults = []
        progress.begin(stage, len(pages))
        with ThreadPoolExecutor(self.jobs) as pool, closing(Printer(self.chromium)) as printer:
            for _, fault in as_finished(pool, self.jobs, attempt, zip(pages, pages, strict=True)):
                faults += [fault] if fault else []
                progress.advance()
        return faults


class _Run:
    """Where each case stands, by the stem of its files. Results wait on disk, not in memory."""

    def __init__(self, batch: Batch, cases: Sequence[Case], progress: Watcher) -> None:
        stems = unique_stems((case.name for case in cases), [BOOK] * batch.one_pdf)
        self.cases = dict(zip(stems, cases, strict=True))
        self.topic, self.shared = load_topic(batch.notebook), len(cases) > 1
        self.keys: dict[str, str] = {}
        """Of the reports that are up to date."""
        self._failures: dict[str, Outcome] = {}
        self._batch, self._progress = batch, progress
        looks = batch.project, astuple(batch.title_block), batch.one_page
        self._common = digest_of(source_digest(batch.notebook), package_versions(), looks)
        self.folder, self.notices = Folder(batch.folder), list[str]()
        origin = batch.origin if batch.scheduled else NO_SCHEDULE
        self.ledger = Ledger(batch.folder, "report", origin)
        # The first release recorded neither PDFs nor summaries, and so kept no ledger.
        self._is_old = self.folder.has_records and not self.ledger.exists

    def clear(self) -> list[str]:
        """Remove all that is stale, so that none is left if the run is cut short, or else refuse
        and touch nothing. Gives the cases that are to be run."""
        folder, place = self.folder, self._batch.folder
        own = {stem: files for stem in folder.stems() if (files := self._own_files(stem))}
        for files in own.values():
            self.ledger.adopt(files)
        shared = {place / ASSETS / n: text.encode() for n, text in assets().items() if self.shared}
        self.ledger.adopt({path: digest(content) for path, content in shared.items()})
        due, stale = self._survey(own)
        strays = [s for s in own if s not in self.cases and not self.ledger.foreign(own[s])]
        stale += [path for stem in strays for path in own[stem]]
        stale += (lists := [place / name for name in SUMMARIES])
        book = place / BOOK
        if self._batch.one_pdf or (book in self.ledger.files and not self.ledger.foreign([book])):
            stale.append(book)
        elif book in self.ledger.files and book.exists():
            self.notices.append(f"{book} is not as this schedule made it, and may be out of date")
        unrecorded = []
        if self._is_old and (own or not folder.stems()):
            printed = (folder.file(stem, "pdf") for stem in own)
            unrecorded = self.ledger.foreign([*lists, *shared, *printed])
        self.ledger.claim({*stale, *shared} - {*unrecorded}, self._batch.force)

        if unrecorded:
            self.notices.append(self.ledger.set_aside(unrecorded))
        remove_all(stale)
        self.ledger.write(shared)
        folder.prepare()
        for stem in *strays, *due, *(stem for stem in self._failures if stem in own):
            folder.forget(stem)
        self._tell_of(strays)
        return due

    def _own_files(self, stem: str) -> dict[Path, str]:
        """Those that a record shows to have been written for this schedule."""
        record = self.folder.record(stem)
        is_own = record and (
            same_origin(record.origin, self._batch.origin) or self._is_old_and_own(stem, record)
        )
        return self.folder.files(stem, record) if is_own else {}

    def _is_old_and_own(self, stem: str, record: Record) -> bool:
        """The first release knew a schedule by its whole path, and a single case by nothing."""
        if " " in record.origin or stem not in self.cases:
            return False
        inputs = record.result.get("inputs", {})
        if not record.origin:
            return not self._batch.scheduled and inputs.keys() <= self.topic.inputs.fields().keys()
        with suppress(Refusal):
            now = self.topic.inputs(**self.cases[stem].values).values()
            return bool(inputs.items() <= now.items())
        return False

    def _survey(self, own: Mapping[str, Iterable[Path]]) -> tuple[list[str], list[Path]]:
        """The cases that are to be run, and every file that must go before they do."""
        folder = self.folder
        attached = folder.attached(but={path for files in own.values() for path in files})
        due, stale = list[str](), list[Path]()
        for stem in self.cases:
            job = self._job(stem)
            if job and stem in own and (record := folder.current(stem, self._key(stem, job))):
                self.keys[stem] = record.key
                kinds = [] if "pdf" in record.files or not self._batch.chromium else ["pdf"]
            else:
                due += [stem] if job else []
                # Even another schedule's report, which would pass for this row's.
                stale += folder.files(stem, folder.record(stem))
                kinds = ["html", "ipynb", *["pdf"] * bool(self._batch.chromium)]
                kinds += self._attachments(job) if job and stem in attached else []
            stale += [folder.file(stem, kind) for kind in kinds]
        return due, stale

    def _attachments(self, job: Job) -> list[str]:
        """Only the calculation can name them. It is run here just if one may be in the way."""
        with suppress(Exception):
            return list(self.topic.run(job.values).attachments)
        return []

    def _tell_of(self, strays: Sequence[str]) -> None:
        told = {
            "removed the reports of cases that are no longer in the schedule": strays,
            "the folder also holds reports that this run neither checked nor lists": [
                stem for stem in self.folder.stems() if stem not in self.cases
            ],
        }
        self.notices += [f"{text}: {some(stems)}" for text, stems in told.items() if stems]
        if kept := len(self.keys):
            self.notices.append(
                f"{kept} of {len(self.cases)} reports were up to date, and were kept"
            )
        for stem in self.keys:
            if record := self.folder.record(stem):
                if record.origin != self._batch.origin:
                    self.folder.note(stem, record._replace(origin=self._batch.origin))
                self._progress.tell(outcome_of(self.cases[stem], record.result))

    def make(self, due: Sequence[str], runner: Runner) -> None:
        def jobs() -> Iterator[tuple[tuple[str, Job], Job]]:
            # Files are read again here, so that a batch never holds them all.
            for stem in due:
                if job := self._job(stem):
                    yield (stem, job), job

        self._progress.begin("Reports", len(due))
        for (stem, job), made in runner(jobs()):
            if isinstance(made, str):
                self._fail(stem, made)
            elif not self._answers(job, made):
                self._fail(stem, "the notebook ran with other inputs than it was given")
            else:
                self._store(stem, self._key(stem, job), made)
            self._progress.advance()

    def store_pdf(self, path: Path, content: bytes) -> None:
        if record := self.folder.record(path.stem):
            self.folder.store(path.stem, record, {"pdf": content})

    def row(self, stem: str) -> Row:
        if stem in self._failures:
            return Row(self._failures[stem], {})
        record = self.folder.current(stem, self.keys[stem])
        if record is None:
            return Row(failure(self.cases[stem], "its files were changed during the run"), {})
        kinds = sorted(record.files, key=lambda kind: (kind != "html", kind != "pdf"))
        files = {k: file_name(stem, k) for k in kinds if self.folder.file(stem, k).exists()}
        return Row(outcome_of(self.cases[stem], record.result), files)

    def _job(self, stem: str) -> Job | None:
        """None, and a failure, if the inputs are bad. Only the notebook calculates."""
        case, batch = self.cases[stem], self._batch
        try:
            if case.fault:
                raise Refusal(case.fault)
            inputs = self.topic.inputs(**case.values)
            given, files = inputs.given(), uploads(inputs)
            return Job(batch.notebook, given, files, batch.timeout, self.shared, batch.units)
        except Exception as error:
            self._fail(stem, str(error) if isinstance(error, OSError) else reason_for(error))
        return None

    def _key(self, stem: str, job: Job) -> str:
        case = self.cases[stem]
        return digest_of(self._common, case.name, dict(case.extras), case.forces, job.digest())

    def _answers(self, job: Job, made: Made) -> bool:
        defaults = self.topic.inputs.defaults()
        asked = ({**defaults, **job.values}, [name for name in defaults if name not in job.values])
        return (made.result["inputs"], made.result["defaulted"]) == asked

    def _store(self, stem: str, key: str, made: Made) -> None:
        case, batch = self.cases[stem], self._batch
        html = report_page(
            made.report_body,
            self.topic.method.title,
            case.name,
            batch.project,
            batch.title_block,
            extras=case.extras,
            forces=case.forces,
            one_page=batch.one_page,
            shared=self.shared,
        )
        texts = {"ipynb": made.notebook, **made.attachments, "html": html}
        record = Record(key, self._batch.origin, {}, made.result)
        self.folder.store(stem, record, {kind: text.encode() for kind, text in texts.items()})
        self.keys[stem] = key
        self._progress.tell(outcome_of(case, made.result))

    def _fail(self, stem: str, reason: str) -> None:
        self._failures[stem] = failure(self.cases[stem], reason)
        self._progress.tell(self._failures[stem])


def unique_stems(names: Iterable[str], other_files: Iterable[str] = ()) -> list[str]:
    """A file stem for each case, distinct even where the file system ignores case."""
    taken = {Path(name).stem for name in (*SUMMARIES, *other_files)}
    return told_apart(list(map(file_stem, names)), "{}-{}", taken, str.casefold)
