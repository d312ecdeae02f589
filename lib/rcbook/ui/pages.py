"""Fills the templates in dashboards/, and holds the scripts and styles that pages need."""

import re
from functools import cache
from importlib.metadata import distribution
from importlib.resources import files
from pathlib import Path

from jinja2 import Environment, FileSystemLoader

from rcbook import __version__
from rcbook.core import typeset
from rcbook.core.folders import DASHBOARDS

_EVERY_TRACE = re.compile(rb"([\w$]+)\.register\(\[(?:[\w$]+\(\),?){30,}\]\)")


def page(template: str, **context: object) -> str:
    return _environment().get_template(template).render(**context)


def static(name: str) -> str:
    return (files("rcbook.ui") / "static" / name).read_text("utf-8")


def plotly_path() -> Path:
    """The plotly.js that ships in the plotly package, found without importing the package."""
    return Path(str(distribution("plotly").locate_file("plotly/package_data/plotly.min.js")))


@cache
def quick_plotly() -> bytes:
    """plotly.js, with its kinds of trace other than scatter left until `registerTheRest()`.

    Setting those up is half of its time to load. If its last line changes, it loads them as usual.
    """
    source = plotly_path().read_bytes()
    last = source.rfind(b".register([")
    if not (found := _EVERY_TRACE.search(source, max(last - 20, 0))):
        return source
    return source[: found.start()] + found[1] + b".registerTheRest=()=>" + source[found.start() :]


def _css_string(text: str) -> str:
    return "".join(c if c.isascii() and c.isalnum() else f"\\{ord(c):06x}" for c in text)


@cache
def _environment() -> Environment:
    environment = typeset.templates(FileSystemLoader(DASHBOARDS))
    environment.globals.update(version=__version__, static=static)
    environment.filters["css_string"] = _css_string
    return environment
