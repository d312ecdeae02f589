"""The one rule on the legs of hoops and stirrups: which count, and which bars they hold.

A corner bar holds one leg each way. Two legs may share an intermediate bar, as doubled hoops do.
A leg with no bar to hold is not counted.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any, NamedTuple

from rcbook.core.bars import BarSet
from rcbook.core.errors import Problem
from rcbook.core.working import Working
from rcbook.members.layers import row_width


class Face(NamedTuple):
    """A row of bars along one face of a member, and the legs that run square to it."""

    side: float
    pitch: float
    holds: tuple[float, ...]
    """For each bar, the legs that hold it, resolved square to the face."""
    legs: float
    """The legs that cross the weakest cut parallel to the face, resolved likewise."""

    @property
    def tied(self) -> list[int]:
        return [index for index, hold in enumerate(self.holds) if hold]

    @property
    def gaps(self) -> list[float]:
        """Between the centres of tied bars."""
        return [(after - before) * self.pitch for before, after in pairwise(self.tied)]

    @property
    def burdens(self) -> list[tuple[float, float]]:
        """Each tied bar with half the untied ones either side of it, and the legs that hold it."""
        tied = self.tied
        untied = [0, *(after - before - 1 for before, after in pairwise(tied)), 0]
        return [(1 + (untied[n] + untied[n + 1]) / 2, self.holds[i]) for n, i in enumerate(tied)]


def most_legs(bars: int) -> int:
    """The legs that a row of bars can hold. An outer hoop always has its two."""
    return 2 + 2 * max(bars - 2, 0)


@dataclass(frozen=True)
class Legs:
    """Parallel legs of one set, spread as evenly as the row of bars that they hold allows."""

    given: BarSet
    bars: int
    """In the row, with its corners. Where the two ends of the legs differ, the fewer."""
    width: float
    """Between the centres of the row's corner bars."""

    @cached_property
    def counted(self) -> BarSet:
        """The legs that have a bar to hold, the largest first."""
        if not self.surplus:
            return self.given
        kept = Counter(self.given.each[: most_legs(self.bars)])
        return BarSet(tuple((count, bar) for bar, count in kept.items()))

    @property
    def surplus(self) -> int:
        return max(self.given.count - most_legs(self.bars), 0)

    @property
    def area(self) -> float:
        return self.counted.area

    @cached_property
    def face(self) -> Face:
        """Every bar gets one leg before any gets two."""
        bars, legs = max(self.bars, 2), max(self.counted.count, 2)
        used = min(legs, bars)
        tied = {round(index * (bars - 1) / (used - 1)) for index in range(used)}
        inner = sorted(range(1, bars - 1), key=lambda index: abs(2 * index - bars + 1))
        doubled = inner[: legs - used]
        holds = tuple(float((index in tied) + (index in doubled)) for index in range(bars))
        return Face(self.width, self.width / (bars - 1), holds, legs)

    @property
    def gap(self) -> float:
        """The widest distance between the centres of neighbouring tied bars."""
        return max(self.face.gaps)

    def places(self, wrap: float) -> list[float]:
        """Of each counted leg from the middle of the row, `wrap` from the centre of its bar."""
        places = []
        for index, hold in enumerate(self.face.holds):
            at = index * self.face.pitch - self.width / 2
            outward = wrap if at > 0 else -wrap
            places += [at + outward, at - outward][: int(hold)]
        return sorted(places)

    def warn_of_surplus(self, work: Working[Any], name: str) -> None:
        """`name` is the input that gives the legs."""
        if self.surplus:
            work.warn(
                "legs-outnumber-bars",
                f"Only {self.counted.count} of the {self.given.count} legs in `{name}` are "
                f"counted, because a row of {self.bars} bars can hold no more. A corner bar holds "
                "one leg each way, and an intermediate bar holds two.",
            )


def legs_misfit(name: str, legs: BarSet, room: float, gap: float) -> Iterator[Problem]:
    """Refuses legs that cannot lie side by side in `room`, the width over the outer hoop."""
    if (needed := row_width(legs.each, gap)) > room + 1e-9:
        yield Problem(
            name,
            f"{legs} do not fit: with their gaps they need {needed:.4g} mm, and the cover "
            f"leaves {max(room, 0):.4g} mm",
        )


def set_thickness(*ways: BarSet) -> float:
    """The outer hoop, and one more bar for the inner legs of each direction that has them."""
    inner = (legs.largest for legs in ways if legs.count > 2)
    return max(legs.largest for legs in ways) + sum(inner)
