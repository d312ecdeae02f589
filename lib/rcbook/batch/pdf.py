"""Prints a report with Chromium, or with a browser built on it."""

import os
import shutil
import signal
import subprocess
import tempfile
import threading
import time
from contextlib import suppress
from pathlib import Path

from rcbook.core.errors import Refusal

_SETTING = "RCBOOK_CHROMIUM"
_USUAL = (
    *("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "msedge"),
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    r"C:\Program Files\Google\Chrome\Application\chrome.exe",
    os.path.expandvars(r"%LOCALAPPDATA%\Google\Chrome\Application\chrome.exe"),
    r"C:\Program Files\Microsoft\Edge\Application\msedge.exe",
    r"C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe",
)
OFFLINE_FLAGS = (
    *("--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"),
    *("--disable-background-networking", "--disable-component-update"),
)
_PATIENCE_S = 120
_HAND_OFF_S = 30
_LONGEST_TMPDIR = 55


def find_chromium() -> str:
    # cmd.exe keeps the quotation marks of `set RCBOOK_CHROMIUM="C:\Program Files\..."`.
    chosen = os.environ.get(_SETTING, "").strip().strip('"')
    for candidate in (chosen,) if chosen else _USUAL:
        if found := shutil.which(candidate):
            return found
    missing = f"{_SETTING} is {chosen}, which is no program" if chosen else "none was found"
    raise Refusal(
        f"PDF needs Chromium, Chrome or Edge, and {missing}. Install one or set {_SETTING} to "
        "its path, or print the HTML reports from a browser."
    )


class Printer:
    """Prints from any thread. Closing it ends every browser that is still at work."""

    def __init__(self, chromium: str) -> None:
        self._chromium, self._closed = chromium, threading.Event()

    def close(self) -> None:
        self._closed.set()

    def print(self, page: Path) -> bytes:
        with tempfile.TemporaryDirectory(prefix="rcbook", ignore_cleanup_errors=True) as scratch:
            pdf, log = Path(scratch, "report.pdf"), Path(scratch, "log")
            is_root = hasattr(os, "geteuid") and os.geteuid() == 0
            command = [
                *(self._chromium, "--headless", *OFFLINE_FLAGS, f"--user-data-dir={scratch}"),
                # Chromium will not start as root with its sandbox.
                *(["--no-sandbox"] if is_root else []),
                *("--no-pdf-header-footer", "--virtual-time-budget=5000", f"--print-to-pdf={pdf}"),
                "--generate-pdf-document-outline",
                page.resolve().as_uri(),
            ]
            status = self._run(command, log)
            # On Windows a browser may hand its work to another process, and exit at once.
            deadline = time.monotonic() + (_HAND_OFF_S if status == 0 else 0)
            while not (content := _whole(pdf)) and time.monotonic() < deadline:
                if self._closed.wait(0.1):
                    break
            if not content:
                said = log.read_text(errors="replace").strip().rpartition("\n")[2]
                raise Refusal(f"Chromium printed nothing (exit status {status}): {said}")
            return content

    def _run(self, command: list[str], log: Path) -> int:
        deadline, environment = time.monotonic() + _PATIENCE_S, dict(os.environ)
        # Chromium makes a socket there, and dies if its path is too long for one.
        if len(os.fsencode(environment.get("TMPDIR", ""))) > _LONGEST_TMPDIR:
            del environment["TMPDIR"]
        with (
            log.open("wb") as file,
            subprocess.Popen(
                command, stdout=file, stderr=file, env=environment, start_new_session=True
            ) as browser,
        ):
            while browser.poll() is None:
                if self._closed.wait(0.05) or time.monotonic() > deadline:
                    _kill(browser)
                    raise Refusal(f"Chromium printed nothing in {_PATIENCE_S} s")
        return browser.returncode


def _whole(pdf: Path) -> bytes:
    """Nothing until it is complete: a browser that was killed may leave the start of a file."""
    with suppress(OSError):
        if (content := pdf.read_bytes()).rstrip().endswith(b"%%EOF"):
            return content
    return b""


def _kill(browser: "subprocess.Popen[bytes]") -> None:
    """With the processes that it started, where the system groups them."""
    with suppress(ProcessLookupError):
        os.killpg(browser.pid, signal.SIGKILL) if os.name == "posix" else browser.kill()
