"""Starts servers on loopback, and drives their pages as a user does."""

import re
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryFile
from urllib.parse import urlsplit

import psutil
from playwright.sync_api import sync_playwright

from rcbook.batch.pdf import OFFLINE_FLAGS, find_chromium

RCBOOK = str(Path(sys.executable).with_name("rcbook"))
PATIENCE_S = 90

SETTLED = """() => document.querySelector('.rc-verdict') && document.querySelector('.rc-view')
    && !document.querySelector('.rc-form.waiting, .rc-view.behind, .rc-plot[data-busy]')"""


@dataclass
class Server:
    process: subprocess.Popen
    origin: str
    token: str

    @property
    def home(self):
        return f"{self.origin}/?token={self.token}"

    def address(self, notebook, query=""):
        return f"{self.origin}/voila/render/{notebook}.ipynb?token={self.token}&{query}"

    def kernels(self, spare=False):
        """Those of open pages, or else the spare, which waits in the folder of all notebooks."""
        children = psutil.Process(self.process.pid).children(recursive=True)
        return [child for child in children if _is_kernel(child, spare)]


def _is_kernel(process, spare):
    try:
        is_spare = Path(process.cwd()).name == "notebooks"
        return "ipykernel_launcher" in process.cmdline() and is_spare == spare
    except psutil.Error:
        return False


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_until(condition, seconds=PATIENCE_S):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.1)
    return found


def await_spare(server, quiet_s=0.3):
    """The spare kernel, once it has loaded rcbook and rests."""
    (spare,) = wait_until(lambda: server.kernels(spare=True))
    wait_until(lambda: spare.cpu_percent(quiet_s) < 2)
    return spare


def _is_listening(origin):
    with socket.socket() as probe:
        return probe.connect_ex((urlsplit(origin).hostname, urlsplit(origin).port)) == 0


@contextmanager
def running(*command, **options):
    """A server that prints its address with a token. It is stopped on leaving."""
    with TemporaryFile("a+") as log:
        process = subprocess.Popen(command, stdout=log, stderr=log, **options)

        def address():
            log.seek(0)
            said = log.read()
            assert process.poll() is None, said
            return re.search(r"(http://127\.0\.0\.\d:\d+)/[\w/.]*\?token=(\w+)\s", said)

        try:
            origin, token = wait_until(address).groups()
            # JupyterLab prints its address just before it starts to listen.
            wait_until(lambda: _is_listening(origin))
            yield Server(process, origin, token)
        finally:
            process.terminate()
            process.wait(PATIENCE_S)


def serving(rcbook=RCBOOK, *words, **options):
    return running(rcbook, "serve", *words, "--no-browser", "--port", str(free_port()), **options)


@contextmanager
def chromium(*flags, program=None):
    with sync_playwright() as playwright:
        flags = [*OFFLINE_FLAGS, *flags]
        browser = playwright.chromium.launch(executable_path=program or find_chromium(), args=flags)
        yield browser
        browser.close()


def settle(page):
    """Wait until the verdict and every figure answer the form."""
    page.wait_for_function(SETTLED, polling=50, timeout=PATIENCE_S * 1000)


def run_if_asked(page):
    """Settle, and then press Run on a page that has that button."""
    settle(page)
    if (button := page.get_by_role("button", name="Run", exact=True)).is_visible():
        button.click()
        settle(page)


def enter(page, name, text):
    field = page.locator(f".rc-field [name={name}]")
    field.fill(text)
    field.press("Enter")
    settle(page)


def status(page):
    return page.locator(".rc-top .rc-verdict").get_attribute("data-status")
