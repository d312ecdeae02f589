"""A kernel of this interpreter that runs one notebook after another."""

import logging
import os
import shutil
import subprocess
import tempfile
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, Self, TypeVar

from jupyter_client.manager import AsyncKernelManager
from jupyter_core.utils import ensure_event_loop, run_sync

from rcbook.core.errors import Refusal
from rcbook.ui.kernels import OwnKernelSpecs

T = TypeVar("T")

# What goes wrong is told once, as the case's error.
SILENT = logging.Logger("rcbook.kernel", logging.CRITICAL + 1)

_START_S = 120
MOST_RUNS = 1000
"""A kernel grows by some kilobytes a run, so it is replaced after this many."""
_LONGEST_SOCKET_FOLDER = 90  # bytes; macOS allows 103 with the socket's name
_PREPARE = "from rcbook.batch.reset import Reset; get_ipython().reset_case = Reset(get_ipython())"
_RESET = "get_ipython().reset_case()"


class Kernel:
    """Starts when it is first used, and again after it has died. Close it, or use `with`.

    Its sockets live on a thread of its own. The caller only waits, so a time limit or Ctrl+C
    always finds it free to kill the process.
    """

    def __init__(self) -> None:
        self._thread = ThreadPoolExecutor(1, "rcbook-kernel")
        self._closed, self._runs = False, 0
        self._scratch: Path | None = None
        self.manager: Any = None
        self.client: Any = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def run(self, work: Callable[[], T], seconds: float | None = None) -> T:
        """Clear the kernel, and call `work`, which talks to it through `manager` and `client`."""
        self._runs += 1
        if self._runs % MOST_RUNS == 0:
            self.discard()
        try:
            self._call(self._clear, _START_S)
        except Exception:
            # It died while idle, or the last notebook spoilt it. That is no fault of this one.
            self.discard()
            try:
                self._call(self._clear, _START_S)
            except Exception as error:
                raise Refusal(f"the kernel did not start: {error}") from None
        return self._call(work, seconds)

    def kill(self) -> None:
        """End the process at once, from any thread."""
        provisioner = getattr(self.manager, "provisioner", None)
        if process := getattr(provisioner, "process", None):
            process.kill()

    def discard(self) -> None:
        """End the process and free all that it held. The next run starts another."""
        self.kill()
        released = self._thread.submit(self._release)
        # A process that was still starting could not be killed yet.
        while not wait([released], 0.05).done:
            self.kill()

    def close(self) -> None:
        if not self._closed:
            self._closed = True
            self.discard()
            self._thread.submit(lambda: ensure_event_loop().close())
            self._thread.shutdown()

    def _call(self, work: Callable[[], T], seconds: float | None) -> T:
        future = self._thread.submit(work)
        try:
            if not wait([future], seconds).done:
                raise Refusal(f"stopped at the time limit of {seconds:g} s")
        except BaseException:
            self.discard()
            raise
        return future.result()

    def _clear(self) -> None:
        if self._closed:
            raise Refusal("it has been closed")
        run_sync(self._start_and_clear)()

    async def _start_and_clear(self) -> None:
        if self._scratch is None:
            self._scratch = Path(tempfile.mkdtemp(prefix="rcbook"))
            await self._start(self._scratch)
        await self.execute(_RESET)
        # The signature of every message so far, which would grow by megabytes.
        self.client.session.digest_history.clear()
        for left in (self._scratch / "work").iterdir():
            shutil.rmtree(left) if left.is_dir() and not left.is_symlink() else left.unlink()

    async def _start(self, scratch: Path) -> None:
        (scratch / "work").mkdir()
        self.manager = AsyncKernelManager(
            kernel_name="python3",
            kernel_spec_manager=OwnKernelSpecs(),
            connection_file=str(scratch / "kernel.json"),
            log=SILENT,
        )
        # Kernels that start together would race for TCP ports, but a socket's path must be short.
        if os.name == "posix" and len(os.fsencode(scratch)) <= _LONGEST_SOCKET_FOLDER:
            self.manager.transport, self.manager.ip = "ipc", str(scratch / "kernel")
        await self.manager.start_kernel(
            extra_arguments=["--HistoryManager.enabled=False"],
            cwd=str(scratch / "work"),
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
        self.client = self.manager.client()
        self.client.allow_stdin = False
        self.client.start_channels(stdin=False, hb=False, control=False)
        await self.client.wait_for_ready()
        await self.execute(_PREPARE)

    async def execute(self, code: str) -> None:
        sent = self.client.execute(code, silent=True)
        while await self.manager.is_alive():
            if not await self.client.shell_channel.socket.poll(200):
                continue
            reply = await self.client.get_shell_msg()
            if reply["parent_header"].get("msg_id") == sent:
                if reply["content"]["status"] != "ok":
                    raise Refusal(reply["content"].get("evalue", "it refused to run"))
                return
        raise Refusal("it died")

    def _release(self) -> None:
        manager, client, scratch = self.manager, self.client, self._scratch
        try:
            if client:
                client.stop_channels()
            if manager and manager.has_kernel:
                run_sync(manager.shutdown_kernel)(now=True)
        finally:
            self.manager = self.client = self._scratch = None
            if scratch:
                shutil.rmtree(scratch, ignore_errors=True)


class Kernels:
    """Lends each thread a kernel, and keeps it for the next."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._all: list[Kernel] = []
        self._idle: list[Kernel] = []
        self._closed = False

    @contextmanager
    def borrow(self) -> Iterator[Kernel]:
        with self._lock:
            if self._closed:
                raise Refusal("the batch was stopped")
            if not self._idle:
                self._all.append(Kernel())
                self._idle.append(self._all[-1])
            kernel = self._idle.pop()
        try:
            yield kernel
        finally:
            with self._lock:
                self._idle.append(kernel)

    def close(self) -> None:
        """End every kernel, busy or not."""
        with self._lock:
            self._closed = True
        for kernel in self._all:
            with suppress(OSError):
                kernel.kill()
        for kernel in self._all:
            kernel.close()
