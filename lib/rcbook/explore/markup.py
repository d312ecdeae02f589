"""A comparison and a suggestion as HTML, for Jupyter and the dashboard."""

from functools import cache
from importlib.resources import files
from typing import Any

from jinja2 import PackageLoader

from rcbook.core import typeset
from rcbook.core.fields import Choice, Field, Value, as_text
from rcbook.core.us.fields import us_field, us_value
from rcbook.core.us.units import SI, US, converted
from rcbook.core.us.words import said_in


def say(value: Value, field: Field, system: str = SI) -> str:
    if system == US:
        field, value = us_field(field), us_value(field, value)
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
    environment.globals.update(converted=converted, said_in=said_in)
    return environment.get_template("markup.html").module


def render(macro: str, shown: object, system: str = SI) -> str:
    return str(getattr(_macros(), macro)(shown, system))


def stylesheet() -> str:
    return (files("rcbook.explore") / "markup.css").read_text("utf-8")


def standalone(macro: str, shown: object) -> str:
    styles = typeset.stylesheet() + stylesheet()
    return f'<style>{styles}</style><div class="rc">{render(macro, shown)}</div>'
