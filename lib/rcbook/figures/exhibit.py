"""Where a topic's figures and tables are shown."""

import inspect
from collections.abc import Callable, Iterable
from functools import wraps
from typing import Any, TypeAlias

from rcbook.core.entries import Table
from rcbook.core.equation import remembered
from rcbook.core.sheet import Sheet
from rcbook.core.topic import Exhibit as Exhibit

Figure: TypeAlias = dict[str, Any]

OVERVIEW = "overview"
"""Beside the checks, on the first screen."""
WORKING = "working"
"""At the end of the report's working. A lesson shows it by its own key."""
CLOSING = "closing"


def exhibit(
    after: str = "",
    *,
    key: str = "",
    when: Callable[[Any], object] | None = None,
    gives_answers: bool = False,
) -> Callable[[Callable[[Any], Figure | Table | None]], Exhibit]:
    """Make an exhibit of a function of the sheet. Its name is the key, its docstring the caption.

    It is left out of a sheet of which `when` is false.
    """

    def declare(draw: Callable[[Any], Figure | Table | None]) -> Exhibit:
        def make(sheet: Sheet[Any, Any]) -> Figure | Table | None:
            return draw(sheet) if when is None or when(sheet) else None

        caption = (inspect.getdoc(draw) or "").replace("\n", " ")
        return Exhibit(key or draw.__name__, make, caption, after, gives_answers)

    return declare


def has(result: str) -> Callable[[Sheet[Any, Any]], bool]:
    """For `when`: whether the calculation got as far as this result."""
    return lambda sheet: result in sheet.results


def report_keys(sheet: Sheet[Any, Any], exhibits: Iterable[Exhibit]) -> list[str]:
    """What the working of a report shows, in order."""
    return [part.key for part in sheet.parts] + [e.key for e in exhibits if e.after == WORKING]


def same_for_every_sheet(make: Callable[[], Table]) -> Callable[[Any], Table]:
    """Turn a table that depends on no input into an exhibit's `make`, which calculates once."""
    once = remembered(make)
    return wraps(make)(lambda _sheet: once())
