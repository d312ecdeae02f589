"""A job is all that one report needs, so that it can be made here or on another machine."""

import json
import tempfile
from collections.abc import Callable, Iterable, Iterator, Mapping
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple, Protocol, TypeVar

from rcbook.batch.fingerprint import digest, digest_of
from rcbook.batch.kernel import Kernels
from rcbook.catalogue import notebook_path
from rcbook.core.fields import Value
from rcbook.core.font import font_face
from rcbook.core.inputs import Inputs
from rcbook.core.us.units import SI
from rcbook.schedules.cases import reason_for

Tag = TypeVar("Tag")
Task = TypeVar("Task")
Result = TypeVar("Result")


class Upload(NamedTuple):
    name: str
    content: bytes


class Job(NamedTuple):
    notebook: str
    values: dict[str, Value]
    """The validated inputs that the case names."""
    uploads: dict[str, Upload]
    """The file behind each `File` input. The kernel reads this copy, never the original."""
    timeout: float | None
    shared: bool
    """Whether it is one of a batch, whose folder holds the font once."""
    units: str = SI

    def digest(self) -> str:
        contents = {name: digest(upload.content) for name, upload in self.uploads.items()}
        return digest_of(self.notebook, self.values, contents, self.shared, self.units)


class Made(NamedTuple):
    notebook: str
    result: dict[str, Any]
    report_body: str
    attachments: dict[str, str]


def uploads(inputs: Inputs) -> dict[str, Upload]:
    return {name: Upload(path.name, path.read_bytes()) for name, path in inputs.files().items()}


def attempt(kernels: Kernels, job: Job) -> Made | str:
    """What the job made, or why it made nothing."""
    try:
        return _make(kernels, job)
    except Exception as error:
        return reason_for(error)


def _make(kernels: Kernels, job: Job) -> Made:
    # These take seconds to load, and a dask scheduler stands still while it reads a job.
    from papermill.translators import PythonTranslator

    from rcbook.batch.execute import handed_over, run_notebook

    with tempfile.TemporaryDirectory(prefix="rcbook") as scratch, kernels.borrow() as kernel:
        copies = {}
        for name, upload in job.uploads.items():
            copy = Path(scratch, name, upload.name).resolve()
            copy.parent.mkdir()
            copy.write_bytes(upload.content)
            copies[name] = str(copy)
        path = notebook_path(job.notebook)
        notebook = run_notebook(kernel, path, job.values | copies, job.timeout, job.units)
    # The notebook is to name the user's files, which will still be there, and not the copies.
    changes = {
        spelt(copy): spelt(job.values[name])
        for name, copy in copies.items()
        for spelt in (PythonTranslator.translate, str)
    }
    if job.shared:
        # Without the font, a notebook's formulas are set in the system's own maths font.
        changes[font_face()] = ""
    found = handed_over(notebook)
    handed = json.loads(_as_json(found, changes))
    del found["report"]
    # nbformat would indent every number of every figure, at a cost that a batch notices.
    text = _as_json(notebook, changes)
    return Made(text, handed["result"], handed["report"], handed["attachments"])


def _as_json(node: object, changes: Mapping[str, str]) -> str:
    text = json.dumps(node)
    for old, new in changes.items():
        text = text.replace(json.dumps(old)[1:-1], json.dumps(new)[1:-1])
    return text


class Runner(Protocol):
    def __call__(self, jobs: Iterable[tuple[Tag, Job]], /) -> Iterator[tuple[Tag, Made | str]]:
        """What each job made, or why not, as it finishes. Jobs are drawn only as they are due."""


@contextmanager
def local_runner(width: int) -> Iterator[Runner]:
    kernels = Kernels()
    with ThreadPoolExecutor(width) as pool:
        try:
            yield partial(as_finished, pool, width, partial(attempt, kernels))
        finally:
            kernels.close()


def as_finished(
    pool: ThreadPoolExecutor,
    width: int,
    work: Callable[[Task], Result],
    tasks: Iterable[tuple[Tag, Task]],
) -> Iterator[tuple[Tag, Result]]:
    """Holds `width` tasks and their results at most, however many there are to come."""
    waiting = iter(tasks)
    running: dict[Future[Result], Tag] = {}
    finished: list[tuple[Tag, Result]] = []
    while True:
        for tag, task in islice(waiting, width - len(running)):
            running[pool.submit(work, task)] = tag
        yield from finished
        if not running:
            return
        done, _ = wait(running, return_when=FIRST_COMPLETED)
        finished = [(running.pop(future), future.result()) for future in done]
