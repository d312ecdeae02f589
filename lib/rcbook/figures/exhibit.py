"""An exhibit is a figure or a table made from a sheet. Each topic lists its own in EXHIBITS."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any, TypeAlias

from rcbook.core.entries import Table

Figure: TypeAlias = dict[str, Any]

OVERVIEW = "overview"


@dataclass(frozen=True)
class Exhibit:
    key: str
    make: Callable[[Any], Figure | Table | None]
    """Takes the sheet. Gives None when there is nothing to show for these inputs."""
    caption: str = ""
    after: str = ""
    """The part that it follows, or OVERVIEW. Without one it is in the lesson but not the report."""
    gives_answers: bool = False
    """Whether it does so even without its numbers, and must stay off a student's problem."""


def same_for_every_sheet(make: Callable[[], Table]) -> Callable[[Any], Table]:
    """Turn a table that depends on no input into an exhibit's `make`, which calculates once."""
    once = cache(make)
    return lambda _sheet: once()
