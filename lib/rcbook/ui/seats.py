"""A kernel for each open dashboard: limited in number, and started ahead of the next visitor."""

import asyncio
import json
import os
from collections.abc import Mapping
from contextlib import suppress
from datetime import UTC, datetime
from functools import cached_property
from typing import Any

from jupyter_client.asynchronous.client import AsyncKernelClient
from jupyter_server.services.kernels.kernelmanager import AsyncMappingKernelManager
from tornado import web
from traitlets import Int

_WARM_UP = "__import__('rcbook.ui.attended').ui.attended.warm_up()"
_NO_HISTORY = ["--HistoryManager.enabled=False"]
"""A dashboard's cells have no place in the IPython history of whoever serves it."""
_PATIENCE_S = 60
_AFTER_OPENING_S = 4


class _NoSeatError(web.HTTPError):
    def __init__(self) -> None:
        super().__init__(503)


class Seats(AsyncMappingKernelManager):
    """A kernel for each open page, which outlasts a dropped connection."""

    most = Int(None, allow_none=True).tag(config=True)
    _starting: frozenset[str] = frozenset()
    _spare: str | None = None
    """A kernel that has loaded rcbook and has served nobody. It counts as a seat."""
    _preparing: "asyncio.Task[None] | None" = None
    _not_before = 0.0

    @cached_property
    def _loading(self) -> asyncio.Lock:
        return asyncio.Lock()

    async def start_kernel(self, **options: Any) -> str:  # type: ignore[override]
        # One that is still loading holds a seat, and is ready sooner than a new one would be.
        async with self._loading:
            spare, self._spare = self._spare, None
        # Later, so as not to slow the page that is opening, or a class that is arriving.
        self.prepare_spare(_AFTER_OPENING_S)
        if spare and spare in self:
            self._touch(spare)
            if await self._run(spare, self._handing_over(options["path"], options["env"])):
                return spare
        return await self._start(**options)

    def prepare_spare(self, after_s: float = 0) -> None:
        async def prepare() -> None:
            while (wait := self._not_before - loop.time()) > 0:
                await asyncio.sleep(wait)
            async with self._loading:
                with suppress(_NoSeatError):
                    started = await self._start(kernel_name="python3", path="", env={**os.environ})
                    self._spare = started if await self._run(started, _WARM_UP) else None

        loop = asyncio.get_running_loop()
        self._not_before = loop.time() + after_s
        if not self._spare and (not self._preparing or self._preparing.done()):
            self._preparing = loop.create_task(prepare())

    def _handing_over(self, path: str, env: Mapping[str, str]) -> str:
        """Code that leaves the spare as if it had been started for this request."""
        asked = {name: text for name, text in env.items() if os.environ.get(name) != text}
        folder = self.cwd_for_path(path)  # type: ignore[no-untyped-call]
        # The visitor's address goes in as a literal, and is never code.
        given = f"__import__('json').loads({json.dumps(asked)!r})"
        return f"__import__('os').environ.update({given}), __import__('os').chdir({folder!r})"

    async def _run(self, kernel_id: str, code: str) -> bool:
        """Whether it ran. If not, the kernel is ended."""
        kernel: Any = self.get_kernel(kernel_id)
        client: Any = AsyncKernelClient(context=self.context)
        ran = False
        client.load_connection_info(kernel.get_connection_info())
        with suppress(RuntimeError, TimeoutError):
            if await kernel.is_alive():
                client.start_channels(iopub=False, stdin=False, hb=False, control=False)
                reply = await client.execute(code, silent=True, reply=True, timeout=_PATIENCE_S)
                ran = reply["content"]["status"] == "ok"
        client.shell_channel.stop()
        if not ran and kernel_id in self:
            await self.shutdown_kernel(kernel_id, now=True)  # type: ignore[no-untyped-call]
        return ran

    async def cull_kernel_if_idle(self, kernel_id: str) -> None:
        if kernel_id != self._spare:
            await super().cull_kernel_if_idle(kernel_id)  # type: ignore[no-untyped-call]

    async def _start(self, **options: Any) -> str:
        # A kernel is not listed until it has started, and a class arrives all at once.
        if self.most is not None and len(self._starting.union(self.list_kernel_ids())) >= self.most:
            raise _NoSeatError
        kernel_id = self.new_kernel_id()
        self._starting |= {kernel_id}
        try:
            return await super().start_kernel(
                kernel_id=kernel_id, extra_arguments=_NO_HISTORY, **options
            )
        finally:
            self._starting -= {kernel_id}

    def notify_disconnect(self, kernel_id: str) -> None:
        """Jupyter counts idle time from the last message, so a reader would lose her kernel."""
        super().notify_disconnect(kernel_id)  # type: ignore[no-untyped-call]
        if kernel_id in self:
            self._touch(kernel_id)

    def _touch(self, kernel_id: str) -> None:
        kernel: Any = self.get_kernel(kernel_id)
        kernel.last_activity = datetime.now(UTC)
