"""The two ways in which a calculation gives no sheet."""

from collections.abc import Iterable, Sequence
from difflib import get_close_matches
from typing import NamedTuple


class Problem(NamedTuple):
    """Why one input is refused."""

    name: str
    reason: str

    def __str__(self) -> str:
        return f"{self.name}: {self.reason}"


class Refusal(ValueError):
    """A fault whose message is the whole story, so it is shown without a traceback."""

    def _render_traceback_(self) -> list[str]:
        return [f"{type(self).__name__}: {self}"]


class InputError(Refusal):
    """Input that is unreadable or impossible. `problems` names each input and its reason."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "; ".join(map(str, self.problems))


class CalculationError(Refusal):
    """A value came out as infinite or as not a number, and must not become a result."""


def fold(name: str) -> str:
    """A name without the case, spaces and underscores that people vary."""
    return "".join(name.casefold().replace("_", " ").split())


def did_you_mean(name: str, known: Iterable[str]) -> str:
    """A hint to append to a message about an unknown name; empty when nothing is close."""
    folded = {fold(option): option for option in known}
    close = get_close_matches(fold(name), folded, n=1)
    return f" (did you mean {folded[close[0]]}?)" if close else ""


def some(names: Sequence[str], most: int = 5) -> str:
    """The start of a list that may be too long for a message."""
    return ", ".join(names[:most]) + f" and {len(names) - most} more" * (len(names) > most)


def quoted(value: object) -> str:
    """A user's value, short enough to stand in a message."""
    text = str(value)
    return repr(text if len(text) <= 40 else text[:39] + "…")
