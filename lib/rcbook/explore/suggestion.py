"""What a search for the lightest detail found."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from rcbook.core.fields import Value
from rcbook.core.sheet import Sheet


class Alternative(NamedTuple):
    """Another design that passes, what to enter to get it, and its kilograms of steel."""

    sheet: Sheet[Any, Any]
    changes: Mapping[str, Value]
    mass: float


@dataclass(frozen=True, repr=False)
class Suggestion:
    present: Sheet[Any, Any]
    sheet: Sheet[Any, Any] | None
    """Of the lightest design found to pass, which may be the present one. None if none does."""
    changes: Mapping[str, Value]
    """What to enter to get `sheet`."""
    mass: tuple[float, float | None]
    """Kilograms of the steel that is compared, now and as suggested."""
    unmet: tuple[str, ...]
    """If nothing passes, the checks in the way, and the codes of any warnings that are."""
    message: str
    searched: tuple[str, ...]
    """The candidates, in words."""
    complete: bool
    """False if the time ran out first."""
    alternatives: tuple[Alternative, ...] = ()
    """The next lightest, each with one detail arranged in another way."""

    def __repr__(self) -> str:
        changes = ", ".join(f"{name}={value!r}" for name, value in self.changes.items())
        return f"<Suggestion: {changes or self.message}>"

    def _repr_html_(self) -> str:
        from rcbook.explore.markup import standalone

        return standalone("suggestion", self)
