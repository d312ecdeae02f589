"""Where a topic's figures and tables are shown. Each topic lists its own in EXHIBITS."""

from collections.abc import Callable, Iterable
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


def report_keys(sheet: Sheet[Any, Any], exhibits: Iterable[Exhibit]) -> list[str]:
    """What the working of a report shows, in order."""
    return [part.key for part in sheet.parts] + [e.key for e in exhibits if e.after == WORKING]


def same_for_every_sheet(make: Callable[[], Table]) -> Callable[[Any], Table]:
    """Turn a table that depends on no input into an exhibit's `make`, which calculates once."""
    once = remembered(make)
    return lambda _sheet: once()
