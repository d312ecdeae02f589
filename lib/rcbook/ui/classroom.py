"""What lets a class join a server: its address, a token to type, and a page for when it is full."""

import secrets
from ipaddress import ip_address
from typing import Any

import segno
from jupyter_client.localinterfaces import public_ips
from jupyter_server.auth.login import LoginFormHandler
from jupyter_server.base.handlers import JupyterHandler
from tornado import web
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
