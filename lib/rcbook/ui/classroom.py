"""What lets a class join a server: its address, a token to type, and a limited number of seats."""

import secrets
from datetime import UTC, datetime
from ipaddress import ip_address
from typing import Any

import segno
from jupyter_client.localinterfaces import public_ips
from jupyter_server.auth.login import LoginFormHandler
from jupyter_server.base.handlers import JupyterHandler
from jupyter_server.services.kernels.kernelmanager import AsyncMappingKernelManager
from tornado import web
from traitlets import Int
from voila.tornado.handler import TornadoVoilaHandler

from rcbook.core.errors import Refusal
from rcbook.core.typeset import plain_styles
from rcbook.ui.pages import page

_EASY_TO_READ = "abcdefghjkmnpqrstuvwxyz23456789"
_RETRY_S = 10


def short_token() -> str:
    """59 bits, and short enough to copy from the back of a room."""
    return "".join(secrets.choice(_EASY_TO_READ) for _ in range(12))


def reached_at(host: str) -> list[str]:
    """The names by which others reach a server that listens on `host`, as an address has them."""
    try:
        address = ip_address(host)
    except ValueError:
        return [host]
    if not address.is_unspecified:
        return [f"[{host}]" if address.version == 6 else host]
    if address.version == 6 or not public_ips():
        raise Refusal(f"give this machine's address on the class's network in place of {host}")
    return list(public_ips())


class _NoSeatError(web.HTTPError):
    def __init__(self) -> None:
        super().__init__(503)


class Seats(AsyncMappingKernelManager):
    """A kernel for each open page, which outlasts a dropped connection."""

    most = Int(None, allow_none=True).tag(config=True)
    _starting: frozenset[str] = frozenset()

    async def start_kernel(self, **options: Any) -> str:  # type: ignore[override]
        # A kernel is not listed until it has started, and a class arrives all at once.
        if self.most is not None and len(self._starting.union(self.list_kernel_ids())) >= self.most:
            raise _NoSeatError
        kernel_id = self.new_kernel_id()
        self._starting |= {kernel_id}
        try:
            return await super().start_kernel(kernel_id=kernel_id, **options)
        finally:
            self._starting -= {kernel_id}

    def notify_disconnect(self, kernel_id: str) -> None:
        """Jupyter counts idle time from the last message, so a reader would lose her kernel."""
        super().notify_disconnect(kernel_id)  # type: ignore[no-untyped-call]
        if kernel_id in self:
            self.get_kernel(kernel_id).last_activity = datetime.now(UTC)


class Dashboard(TornadoVoilaHandler):  # type: ignore[misc]
    def write_error(self, status_code: int, **details: Any) -> None:
        if status_code == 503:
            self.set_header("Refresh", _RETRY_S)
        if status_code in (404, 503):
            self.finish(_notice("full" if status_code == 503 else "missing"))
        else:
            super().write_error(status_code, **details)


class Join(JupyterHandler):
    """The page to project."""

    def initialize(self, hosts: list[str]) -> None:
        self.hosts = hosts

    @web.authenticated
    def get(self) -> None:
        token, port = self.identity_provider.token, self.settings["voila"].port
        first, *others = (f"{host}:{port}" for host in self.hosts)
        code = segno.make_qr(f"http://{first}/?token={token}", error="m")
        picture = code.svg_inline(omitsize=True, light="#fff", title="The address as a QR code")
        self.finish(_notice("join", address=first, others=others, token=token, code=picture))


class Login(LoginFormHandler):
    def render_template(self, name: str, **context: Any) -> str:
        xsrf = self.xsrf_token.decode()
        return _notice("login", xsrf=xsrf, next=context["next"], wrong=bool(context["message"]))


def _notice(which: str, **context: object) -> str:
    return page("notice.html", which=which, styles=plain_styles(), retry=_RETRY_S, **context)
