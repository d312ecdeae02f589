"""What the notebook is running in, and what that host has handed it."""

import os
import sys
from enum import Enum, auto
from urllib.parse import parse_qsl

from rcbook.authoring.loading import BOOKS

FOR_A_CLASS = "RCBOOK_FOR_A_CLASS"
"""In the environment of a server that others can reach, and so in that of its kernels."""

UNITS_VARIABLE = "RCBOOK_UNITS"
"""Set to us, it shows a notebook that papermill runs in US units."""
# Names in an address that belong to the server.
_SERVER_NAMES = ("token", "_xsrf", "theme", "template")


class Host(Enum):
    LAB = auto()
    DASHBOARD = auto()
    BATCH = auto()
    IMPORT = auto()
    """A command or a program wants the notebook's topic, and nothing is shown."""


def current_host() -> Host:
    if BOOKS.get() is not None:
        return Host.IMPORT
    if "VOILA_REQUEST_URL" in os.environ:
        return Host.DASHBOARD
    # Only a front end with a person at it offers the kernel its keyboard.
    ipython = sys.modules.get("IPython")
    kernel = getattr(ipython and ipython.get_ipython(), "kernel", None)
    attended = kernel and kernel.get_parent().get("content", {}).get("allow_stdin")
    return Host.LAB if attended else Host.BATCH


def address_values() -> dict[str, str]:
    pairs = parse_qsl(os.environ.get("QUERY_STRING", ""), keep_blank_values=True)
    return {name: text for name, text in pairs if name not in _SERVER_NAMES}
