"""Writes a folder of reports: a notebook and a page for each case, and their summary."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager, closing
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from rcbook.batch.fingerprint import digest_of, package_versions, source_digest
from rcbook.batch.folder import Folder, file_name, write_whole
from rcbook.batch.index_page import SUMMARIES, Row, outcome_of, summaries
from rcbook.batch.jobs import Job, Made, uploads
from rcbook.batch.pdf import Printer
from rcbook.batch.progress import Progress
from rcbook.batch.runner import Runner, as_finished, local_runner
from rcbook.catalogue import load_topic
from rcbook.core.errors import Refusal
from rcbook.schedules.cases import Case, Outcome, failure
from rcbook.ui.report import ASSETS, assets, file_stem, report_page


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
    timeout: float | None = None
    """Seconds for each case."""
    scheduler: str | None = None
    origin: str = ""
    """Names the schedule, so that the report of a row which has left it can be removed."""

    def write(self, cases: Sequence[Case], progress: Progress) -> Written:
        """Make each report that is missing or out of date, and summarise them all."""
        run = _Run(self, cases, progress)
        with self._runner() as runner:
            folder = Folder(self.folder)
            # Whatever is stale goes first, so that none of it is left if this run is cut short.
            for name in SUMMARIES:
                (self.folder / name).unlink(missing_ok=True)
            notices = run.remove_strays(folder)
            due = run.remove_stale(folder)
            if kept := len(run.keys):
                notices.append(f"{kept} of {len(cases)} reports were up to date, and were kept")
            if run.shared:
                (self.folder / ASSETS).mkdir(exist_ok=True)
                for name, text in assets().items():
                    write_whole(self.folder / ASSETS / name, text.encode())
            run.make(folder, due, runner)
        # A PDF is removed with its page, so one that is there is up to date.
        pages = {
            self.folder / file_name(stem, "html"): run.cases[stem].name
            for stem in run.keys
            if not (self.folder / file_name(stem, "pdf")).exists()
        }
        unprinted = self.print_pages(pages, "PDFs", progress)
        rows = [run.row(folder, stem) for stem in run.cases]
        for name, content in summaries(run.topic.method, self.project, rows, run.shared).items():
            write_whole(self.folder / name, content)
        return Written(rows, unprinted, notices)

    def _runner(self) -> AbstractContextManager[Runner]:
        if self.scheduler is None:
            return local_runner(self.jobs)
        from rcbook.batch.cluster import cluster_runner

        return cluster_runner(self.scheduler, self.notebook)

    def print_pages(self, pages: Mapping[Path, str], stage: str, progress: Progress) -> list[str]:
        """Write a PDF beside each page, if they were asked for. Faults go by the page's label."""
        if not self.chromium:
            return []

        def attempt(page: Path) -> str:
            try:
                write_whole(page.with_suffix(".pdf"), printer.print(page))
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

    def __init__(self, batch: Batch, cases: Sequence[Case], progress: Progress) -> None:
        self.cases = dict(zip(unique_stems(case.name for case in cases), cases, strict=True))
        self.topic, self.shared = load_topic(batch.notebook), len(cases) > 1
        self.keys: dict[str, str] = {}
        """Of the reports that are up to date."""
        self._failures: dict[str, Outcome] = {}
        self._batch, self._progress = batch, progress
        self._common = digest_of(source_digest(batch.notebook), package_versions(), batch.project)
        self._origin = batch.origin and digest_of(batch.notebook, batch.origin)

    def remove_strays(self, folder: Folder) -> list[str]:
        """Remove the reports of rows that have left this schedule, and tell of any others."""
        removed: list[str] = []
        left: list[str] = []
        for stem in (stem for stem in folder.stems() if stem not in self.cases):
            record = folder.record(stem)
            if record and self._origin and record.origin == self._origin:
                folder.remove(stem)
                removed.append(stem)
            else:
                left.append(stem)
        told = {
            "removed the reports of cases that are no longer in the schedule": removed,
            "the folder also holds reports that this run neither checked nor lists": left,
        }
        return [f"{text}: {_some(stems)}" for text, stems in told.items() if stems]

    def remove_stale(self, folder: Folder) -> list[str]:
        """Remove every report that is out of date, and give the cases that are to be run."""
        due = []
        for stem in self.cases:
            job = self._job(stem)
            record = folder.current(stem, self._key(stem, job)) if job else None
            if record is None:
                folder.remove(stem)
                due += [stem] if job else []
                continue
            if record.origin != self._origin:
                folder.note(stem, record._replace(origin=self._origin))
            self.keys[stem] = record.key
            self._progress.tell(outcome_of(self.cases[stem], record.result))
        return due

    def make(self, folder: Folder, due: Sequence[str], runner: Runner) -> None:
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
                self._store(folder, stem, self._key(stem, job), made)
            self._progress.advance()

    def row(self, folder: Folder, stem: str) -> Row:
        if stem in self._failures:
            return Row(self._failures[stem], {})
        record = folder.current(stem, self.keys[stem])
        if record is None:
            return Row(failure(self.cases[stem], "its files were changed during the run"), {})
        names = {kind: file_name(stem, kind) for kind in ("html", "pdf", *record.files)}
        files = {kind: name for kind, name in names.items() if (folder.path / name).exists()}
        return Row(outcome_of(self.cases[stem], record.result), files)

    def _job(self, stem: str) -> Job | None:
        """None, and a failure, if the inputs are bad. Only the notebook calculates."""
        case, batch = self.cases[stem], self._batch
        try:
            if case.fault:
                raise Refusal(case.fault)
            inputs = self.topic.inputs(**case.values)
            return Job(batch.notebook, inputs.given(), uploads(inputs), batch.timeout, self.shared)
        except (Refusal, OSError) as error:
            self._fail(stem, str(error))
        except Exception as error:
            self._fail(stem, f"rcbook failed: {error!r}")
        return None

    def _key(self, stem: str, job: Job) -> str:
        return digest_of(self._common, self.cases[stem].name, job.digest())

    def _answers(self, job: Job, made: Made) -> bool:
        defaults = self.topic.inputs.defaults()
        asked = ({**defaults, **job.values}, [name for name in defaults if name not in job.values])
        return (made.result["inputs"], made.result["defaulted"]) == asked

    def _store(self, folder: Folder, stem: str, key: str, made: Made) -> None:
        case, title = self.cases[stem], self.topic.method.title
        html = report_page(
            made.report_body, title, case.name, self._batch.project, shared=self.shared
        )
        texts = {"ipynb": made.notebook, **made.attachments, "html": html}
        folder.store(stem, key, self._origin, texts, made.result)
        self.keys[stem] = key
        self._progress.tell(outcome_of(case, made.result))

    def _fail(self, stem: str, reason: str) -> None:
        self._failures[stem] = failure(self.cases[stem], reason)
        self._progress.tell(self._failures[stem])


def _some(names: Sequence[str], most: int = 5) -> str:
    return ", ".join(names[:most]) + (f" and {len(names) - most} more" * (len(names) > most))


def unique_stems(names: Iterable[str]) -> list[str]:
    """A file stem for each case, distinct even where the file system ignores case."""
    wanted = [file_stem(name) for name in names]
    taken = {Path(name).stem for name in SUMMARIES}
    spoken_for = {stem.casefold() for stem in wanted}
    stems = []
    for stem in wanted:
        unique, copy = stem, 1
        while unique.casefold() in taken or (copy > 1 and unique.casefold() in spoken_for):
            copy += 1
            unique = f"{stem}-{copy}"
        taken.add(unique.casefold())
        stems.append(unique)
    return stems
