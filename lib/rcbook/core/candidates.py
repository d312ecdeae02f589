"""How a topic lists its candidate details: `candidates(inputs)` in its own `candidates.py`."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Self, TypeAlias

from rcbook.core.errors import Refusal, fold, quoted
from rcbook.core.fields import Value

Rung: TypeAlias = Mapping[str, Value]
"""One candidate: the inputs that it sets."""
Ladder: TypeAlias = Sequence[Rung]
"""Candidates of one kind, each heavier than the last, such as one hoop at closer spacings."""


@dataclass(frozen=True)
class Detail:
    """Bars that are chosen together. Patterns match names of checks and codes of warnings."""

    title: str
    """Details with the same title are kept or searched as one."""
    searched: str
    ladders: Callable[[Any], Iterable[Ladder]]
    """Takes the inputs, with the earlier details chosen."""
    needs: tuple[str, ...]
    """What only gets easier up a ladder."""
    limits: tuple[str, ...] = ()
    """What else this detail decides, so that earlier details are not judged on it."""


@dataclass(frozen=True)
class Candidates:
    details: tuple[Detail, ...]
    """The main bars first, and then what depends on them."""
    volume: Callable[[Any], float]
    """Of the steel that is compared, in mm³. Takes the inputs."""
    scope: str
    """What `volume` counts, and what is left alone."""
    barred: tuple[str, ...] = ()
    """Warnings that a suggestion never has, even if the present design does."""

    @property
    def titles(self) -> list[str]:
        return list(dict.fromkeys(detail.title for detail in self.details))

    def keeping(self, titles: Iterable[str]) -> Self:
        """The same, without the details that stay as they are."""
        kept = {fold(title): title for title in ([titles] if isinstance(titles, str) else titles)}
        if unknown := kept.keys() - map(fold, self.titles):
            name = quoted(kept[min(unknown)])
            raise Refusal(f"there is no detail {name} to keep, only {', '.join(self.titles)}")
        details = tuple(detail for detail in self.details if fold(detail.title) not in kept)
        if not details:
            raise Refusal("every detail is kept, so there is nothing to search")
        as_entered = "".join(f" {t}: kept as entered." for t in self.titles if fold(t) in kept)
        return replace(self, details=details, scope=self.scope + as_entered)
