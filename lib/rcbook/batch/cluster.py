"""Runs jobs on a dask cluster. The notebook, jobs and results travel; no disk is shared."""

import asyncio
import logging
import secrets
import threading
import time
import warnings
from collections.abc import Iterable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager, suppress
from functools import partial
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from rcbook.batch.fingerprint import library_digest, own_modules
from rcbook.batch.jobs import Job, Made, Runner, Tag, attempt
from rcbook.batch.kernel import Kernels
from rcbook.catalogue import notebook_path
from rcbook.core.errors import Refusal

try:
    import distributed
except ImportError:
    raise Refusal(
        "--scheduler needs dask.distributed: install rcbook with its extra, "
        "as in pip install '.[distributed]'"
    ) from None

ANSWER_S = 10
"""How long the scheduler has to answer at first."""
WORKERS_S = 60
"""How long a batch waits while there is no worker."""
_BUSY_S = 60
_IDLE_S = 60


class _BatchKernels(distributed.WorkerPlugin):
    """The kernels of one batch on one worker. They end with the batch, or soon after its caller."""

    def __init__(self, notebook: str) -> None:
        self._library, path = library_digest(), notebook_path(notebook)
        self._name, self._files = path.name, {path.name: path.read_bytes(), **own_modules(notebook)}

    def setup(self, worker: object) -> None:
        self._lock = threading.Lock()
        self._kernels, self._busy = Kernels(), 0
        self._timer: threading.Timer | None = None
        self._same = library_digest() == self._library
        self._folder = TemporaryDirectory(prefix="rcbook")
        for name, content in self._files.items():
            path = Path(self._folder.name, name)
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)

    def run(self, job: Job) -> Made | str:
        if not self._same:
            return "a worker's rcbook differs from this one: install the same on every machine"
        with self._lock:
            self._busy += 1
        copy = Path(self._folder.name, self._name)
        try:
            return attempt(self._kernels, job._replace(notebook=str(copy)))
        finally:
            with self._lock:
                self._busy -= 1
                if self._timer:
                    self._timer.cancel()
                self._timer = threading.Timer(_IDLE_S, self._rest)
                self._timer.daemon = True
                self._timer.start()

    def _rest(self) -> None:
        with self._lock:
            if not self._busy:
                self._kernels.close()
                self._kernels = Kernels()

    def teardown(self, worker: object) -> None:
        self._kernels.close()
        self._folder.cleanup()


def _on_worker(plugin: str, job: Job) -> Made | str:
    kernels: Any = distributed.get_worker().plugins[plugin]
    return kernels.run(job)  # type: ignore[no-any-return]


@contextmanager
def cluster_runner(address: str, notebook: str) -> Iterator[Runner]:
    plugin, kernels = f"rcbook-{secrets.token_hex(8)}", _BatchKernels(notebook)
    # What goes wrong is told once, in a line.
    for logger in ("distributed", "distributed.client"):
        logging.getLogger(logger).setLevel(logging.CRITICAL + 1)
    try:
        asyncio.run(asyncio.wait_for(_greet(address), ANSWER_S))
        client: Any = distributed.Client(  # type: ignore[no-untyped-call]
            address, timeout=ANSWER_S, set_as_default=False
        )
    except OSError:
        raise Refusal(f"no dask scheduler answered at {address} in {ANSWER_S} s") from None
    except Exception as error:
        reason = f"{address} is no scheduler's address, such as tcp://HOST:8786 ({error})"
        raise Refusal(reason) from None
    try:
        try:
            client.register_plugin(kernels, name=plugin)
        except Exception as error:
            raise Refusal(f"the cluster needs this rcbook on every machine: {error}") from None
        yield partial(_as_finished, client, plugin)
    finally:
        with suppress(Exception):
            _threads(client, ANSWER_S)  # which raises, where the next call would wait for ever
            client.unregister_worker_plugin(plugin)
        with suppress(Exception):
            client.close()


async def _greet(address: str) -> None:
    """dask's client would wait for ever on a port that accepts and then says nothing."""
    options = distributed.Security().get_connection_args("client")  # type: ignore[no-untyped-call]
    comm = await distributed.connect(address, ANSWER_S, **options)  # type: ignore[no-untyped-call]
    await comm.close()


def _as_finished(
    client: Any, plugin: str, jobs: Iterable[tuple[Tag, Job]]
) -> Iterator[tuple[Tag, Made | str]]:
    waiting = iter(jobs)
    running: dict[Any, Tag] = {}
    staffed, news = time.monotonic(), threading.Event()
    while True:
        threads = _threads(client, _BUSY_S)
        for tag, job in islice(waiting, max(2 * threads + 1 - len(running), 0)):
            # A job is large only for the file that it has to carry.
            with warnings.catch_warnings(action="ignore", category=UserWarning):
                future = client.submit(partial(_on_worker, plugin, job), pure=False)
            future.add_done_callback(lambda _: news.set())
            running[future] = tag
        if not running:
            return
        if threads:
            staffed = time.monotonic()
        elif time.monotonic() - staffed > WORKERS_S:
            raise Refusal(f"the scheduler has had no worker for {WORKERS_S} s")
        news.wait(1)
        news.clear()
        for future in [future for future in running if future.done()]:
            if (made := _fetch(future)) is not None:
                yield running.pop(future), made


def _threads(client: Any, patience: float) -> int:
    with suppress(Exception):
        if client.status == "running":
            return sum(client.nthreads(callback_timeout=patience).values())
    raise Refusal("the scheduler stopped answering: the same command will do what is left")


def _fetch(future: Any) -> Made | str | None:
    """None if the result was lost with its worker; dask then makes it again."""
    try:
        return future.result(_BUSY_S)  # type: ignore[no-any-return]
    except TimeoutError:
        return None
    except distributed.KilledWorker:
        return "every worker that tried it died"
    except CancelledError:
        raise Refusal(
            "the scheduler dropped the batch: the same command will do what is left"
        ) from None
    except Exception as error:
        return f"a worker failed: {error!r}"
