"""Voila as `rcbook serve` runs it: behind a token, with a home page, for one user or a class."""

import asyncio
import os
import secrets
import socket
import webbrowser
from collections.abc import Callable, Sequence
from html import escape
from typing import Any, ClassVar

import nbformat
from jinja2 import Environment
from jinja2.bccache import Bucket, BytecodeCache
from jinja2.ext import Extension
from jupyter_server.base.handlers import JupyterHandler
from jupyter_server.services.contents.largefilemanager import LargeFileManager
from nbconvert.exporters.templateexporter import JINJA_EXTENSIONS
from nbformat import NotebookNode
from nbformat.v4 import new_code_cell
from tornado import web
from traitlets.config import Config
from traitlets.config.loader import JSONFileConfigLoader
from voila.app import Voila
from voila.exporter import VoilaMarkdownRenderer
from voila.tornado.contentshandler import VoilaContentsHandler
from voila.tornado.handler import TornadoVoilaHandler

from rcbook import catalogue
from rcbook.authoring.loading import LAB_ONLY, title_of
from rcbook.core.errors import Refusal
from rcbook.core.folders import DASHBOARDS, NOTEBOOKS
from rcbook.core.typeset import mathml, stylesheet
from rcbook.ui import classroom
from rcbook.ui.connection import PromptConnection
from rcbook.ui.host import FOR_A_CLASS
from rcbook.ui.kernels import OwnKernelSpecs
from rcbook.ui.pages import page, quick_plotly
from rcbook.ui.seats import Seats
from rcbook.ui.thumbnail import thumbnail


class _MathMLRenderer(VoilaMarkdownRenderer):  # type: ignore[misc]
    """Sets the lesson's maths in the font of the sheet, and spares the page MathJax."""

    def inline_math(self, body: str) -> str:
        return str(mathml(body))

    def block_math(self, body: str) -> str:
        return f"<p>{mathml(body, display=True)}</p>"

    def codespan(self, text: str) -> str:
        """Another topic is called by its title, and is a link."""
        if text not in catalogue.names():
            return str(super().codespan(text))
        title = escape(title_of(catalogue.notebook_path(text)))
        return f'<a class="rc-to-topic" href="/voila/render/{text}.ipynb"><i>{title}</i></a>'


class _KeptTemplates(Extension, BytecodeCache):
    """Voila would otherwise compile its templates afresh for every page that it opens."""

    _compiled: ClassVar[dict[str, bytes]] = {}

    def __init__(self, environment: Environment) -> None:
        super().__init__(environment)
        environment.bytecode_cache = self

    def load_bytecode(self, bucket: Bucket) -> None:
        bucket.bytecode_from_string(self._compiled.get(bucket.key, b""))

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._compiled[bucket.key] = bucket.bytecode_to_string()


class _Home(JupyterHandler):
    @web.authenticated
    def get(self) -> None:
        self.settings["kernel_manager"].prepare_spare()
        names = catalogue.names()
        chapters = [
            (chapter, {n: catalogue.load_topic(n) for n in names if n.startswith(f"{folder}/")})
            for folder, chapter in catalogue.CHAPTERS.items()
        ]
        # Listed by their headings, so that no notebook of the user's runs until it is opened.
        yours = {name: title_of(path) for name, path in catalogue.yours().items()}
        about = {"chapters": chapters, "yours": yours, "for_a_class": FOR_A_CLASS in os.environ}
        self.finish(page("home.html", styles=stylesheet(), **about))


class _Picture(JupyterHandler):
    @web.authenticated
    async def get(self, notebook: str) -> None:
        if notebook not in catalogue.names():
            raise web.HTTPError(404)
        picture = await asyncio.to_thread(thumbnail, notebook)
        self.set_header("Content-Type", "image/svg+xml")
        self.finish(picture)


class _Plotly(web.RequestHandler):
    def get(self) -> None:
        self.set_header("Content-Type", "text/javascript; charset=utf-8")
        self.finish(quick_plotly())


def _prepare(request: web.RequestHandler, notebook: NotebookNode, cwd: str) -> NotebookNode:
    # Reading this sets the cookie without which a closing tab cannot end its kernel.
    _ = request.xsrf_token
    notebook.cells = [c for c in notebook.cells if LAB_ONLY not in c.metadata.get("tags", ())]
    return notebook


class _Notebooks(LargeFileManager):
    """Gives Voila our notebooks and the user's, and no other file."""

    def get(self, path: str, *_: object, **__: object) -> dict[str, Any]:
        name = path.removesuffix(".ipynb")
        try:
            file = catalogue.notebook_path(name)
        except Refusal:
            raise web.HTTPError(404) from None
        notebook = nbformat.read(file, as_version=4)  # type: ignore[no-untyped-call]
        notebook.metadata.title = title_of(file)
        if name not in catalogue.names():
            begin = f"__import__('rcbook.ui.attended').ui.attended.begin({str(file.parent)!r})"
            notebook.cells.insert(0, new_code_cell(begin))  # type: ignore[no-untyped-call]
        return {"type": "notebook", "path": path, "content": notebook}


class _Server(Voila):  # type: ignore[misc]
    announce: Callable[[int], None]
    routes: Sequence[tuple[Any, ...]]

    def init_settings(self) -> dict[str, Any]:
        return {**super().init_settings(), "contents_manager": _Notebooks(parent=self)}

    def init_handlers(self) -> list[Any]:
        stock = [
            (path, classroom.Dashboard if handler is TornadoVoilaHandler else handler, *more)
            for path, handler, *more in super().init_handlers()
            if handler is not VoilaContentsHandler
        ]
        return [
            (r"/", _Home),
            (r"/login", classroom.Login),
            (r"/picture/(.+)\.svg", _Picture),
            (r"/voila/tree.*", web.RedirectHandler, {"url": "/"}),
            (r"/plotly\.min\.js", _Plotly),
            *self.routes,
            *stock,
        ]

    def launch_browser(self) -> None:
        """Voila calls this once it listens, which is when the port is known."""
        self.announce(self.port)


def _require_own(host: str) -> None:
    try:
        family, _, _, _, address = socket.getaddrinfo(host, 0, type=socket.SOCK_STREAM)[0]
        with socket.socket(family) as probe:
            probe.bind(address)
    except (OSError, UnicodeError):
        raise Refusal(f"--host takes an address of this machine, and {host!r} is not one") from None


def serve(
    port: int | None,
    open_browser: bool,
    routes: Sequence[tuple[Any, ...]] = (),
    host: str | None = None,
    kernels: int | None = None,
) -> None:
    """Serve until interrupted. Without a `port`, take the first free one from Voila's usual.

    `routes` are further pages, as Tornado takes them. With a `host`, a class can join there.
    """
    names, token = ["127.0.0.1"], secrets.token_hex(24)
    if host is not None:
        _require_own(host)
        names, token = classroom.reached_at(host), classroom.short_token()
        routes = [*routes, (r"/join", classroom.Join, {"hosts": names})]
        os.environ[FOR_A_CLASS] = "1"
    # Voila finds templates only on Jupyter's path.
    os.environ["JUPYTER_PATH"] = os.pathsep.join(
        filter(None, (str(DASHBOARDS), os.environ.get("JUPYTER_PATH")))
    )
    JINJA_EXTENSIONS.append(f"{__name__}.{_KeptTemplates.__name__}")
    config: Config = JSONFileConfigLoader("voila.json", str(DASHBOARDS)).load_config()
    config.VoilaConfiguration.prelaunch_hook = _prepare
    config.VoilaConfiguration.kernel_spec_manager_class = OwnKernelSpecs
    config.VoilaConfiguration.multi_kernel_manager_class = Seats
    config.Seats.most = kernels
    config.VoilaExporter.markdown_renderer_class = _MathMLRenderer
    config.Voila.update(
        root_dir=str(NOTEBOOKS),
        ip=host or "127.0.0.1",
        token=token,
        kernel_websocket_connection_class=PromptConnection,
        # A voila.json in the user's folders could otherwise open the server to the network.
        config_file_paths=[],
        open_browser=True,
        log_level="WARN",
        **({} if port is None else {"port": port, "port_retries": 0}),
    )

    def announce(port: int) -> None:
        address = f"http://{names[0]}:{port}/?token={token}"
        print(f"rcbook is at {address}")
        if host:
            address = address.replace("/?", "/join?")
            print(f"Project {address} for the class. The traffic is not encrypted.")
        print("Press Ctrl+C to stop it.", flush=True)
        if open_browser:
            webbrowser.open(address)

    server = _Server.instance(config=config)
    server.announce, server.routes = announce, routes
    server.initialize([])
    server.start()
