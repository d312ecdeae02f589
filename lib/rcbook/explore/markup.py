"""A comparison and a suggestion as HTML, for Jupyter and the dashboard."""

from functools import cache
from importlib.resources import files
from typing import Any

from jinja2 import PackageLoader

from rcbook.core import typeset
from rcbook.core.fields import Choice, Field, Value, as_text


def say(value: Value, field: Field) -> str:
    if value is None:
        return f"blank ({field.blank})"
    if isinstance(field, Choice):
        return field.options.get(str(value), str(value))
    text = f"{value:.6g}" if isinstance(value, float) else as_text(value)
    return f"{text} {field.unit}".rstrip()


@cache
def _macros() -> Any:
    environment = typeset.templates(PackageLoader("rcbook.explore", "."))
    environment.filters["say"] = say
    return environment.get_template("markup.html").module


def render(macro: str, shown: object) -> str:
    return str(getattr(_macros(), macro)(shown))


def stylesheet() -> str:
    return (files("rcbook.explore") / "markup.css").read_text("utf-8")


def standalone(macro: str, shown: object) -> str:
    styles = typeset.stylesheet() + stylesheet()
    return f'<style>{styles}</style><div class="rc">{render(macro, shown)}</div>'
