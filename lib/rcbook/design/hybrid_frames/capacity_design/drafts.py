"""Lets one sheet hold the checks of a beam, a column and a wall, which use the same names."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from itertools import groupby
from typing import Any, NamedTuple, TypeAlias

from rcbook.core.entries import Cell, Check, Entry, Note, Step
from rcbook.core.inputs import Inputs
from rcbook.core.sheet import Sheet
from rcbook.core.working import Working
from rcbook.design.hybrid_frames.capacity_design.inputs import HybridDesign

Draft: TypeAlias = Sheet[Any, Any]

_NO_INPUTS = Inputs()
_TITLES = (
    "Elastic analysis for the code load",
    "Gravity load with the earthquake",
    "Redistribution of beam moments",
    "Beam bars",
    "Overstrength of the beams",
    "Beam shear and stirrups",
    "Overstrength factor at each column",
    "Column shear",
    "Axial load from the beams' hinges",
    "Design axial loads on the columns",
    "Column moments, bars and hoops",
    "Axial loads on the walls",
    "Wall bars at the base",
    "Wall moment envelope",
    "Overstrength of the walls",
    "Wall shear ratio",
    "Design shear at a wall's base",
    "Wall shear envelope and web steel",
    "Confinement of the walls",
)


def draft(write: Callable[..., object], *arguments: object) -> Draft:
    """What `write` puts on a sheet of its own. The sheet's detail is what it returns."""
    scratch = Working.draft(_NO_INPUTS)
    return scratch.sheet(write(scratch, *arguments))


def spacing(closest: float, *limits: float) -> float:
    """The widest within the limits, in steps of 5 mm.

    It is never less than `closest`, which can be built. The checks then show what falls short.
    """
    return max(5.0 * math.floor(min(limits) / 5 + 1e-11), closest)


class Member(NamedTuple):
    """What names the checks and results of one kind of member."""

    title: str
    suffix: str
    group: str
    chosen: tuple[str, ...] = ()
    """How the checks begin whose sizes the program chose."""


class Work(Working[HybridDesign]):
    _member: Member | None = None

    def begin(self, step: int) -> None:
        """Every step is always a part, so that parts are numbered as the paper's steps are."""
        self.part(f"step_{step}", _TITLES[step - 1])

    def skip(self, steps: Iterable[int], reason: str) -> None:
        for step in steps:
            self.begin(step)
            self.note(f"{reason}, so this step is not reached.")

    @contextmanager
    def about(self, member: Member) -> Iterator[None]:
        """Results and checks written within are named after the member."""
        self._member = member
        try:
            yield
        finally:
            self._member = None

    def adopt(self, *drafts: Draft, checks: Iterable[Check] = ()) -> None:
        """Copy drafts into the open part. Where two record the same thing, the first is kept.

        `checks` replace those of the same name, or follow them.
        """
        seen: set[object] = set()
        instead = {check.name: check for check in checks}
        for entry in (entry for each in drafts for part in each.parts for entry in part.entries):
            key = (type(entry), entry.name) if isinstance(entry, Step | Check) else id(entry)
            if key not in seen:
                seen.add(key)
                self._add(instead.pop(entry.name, entry) if isinstance(entry, Check) else entry)
        for check in instead.values():
            self._add(check)
        for warning in (warning for each in drafts for warning in each.warnings):
            self.warn(*warning)

    def adopt_worst(
        self, cases: Sequence[tuple[str, Sequence[Draft]]], shown: int | None = None
    ) -> None:
        """The steps of the hardest-worked place, or of that `shown`; each check at its worst."""
        worst: dict[str, tuple[Check, str]] = {}
        for place, drafts in cases:
            for each in drafts:
                for check in each.checks:
                    if check.name not in worst or check.ratio > worst[check.name][0].ratio:
                        worst[check.name] = check, place
                for warning in each.warnings:
                    self.warn(*warning)

        def strain(case: tuple[str, Sequence[Draft]]) -> tuple[float, float]:
            ratios = [check.ratio for each in case[1] for check in each.checks]
            return max(*ratios, 1), sum(ratios)

        place, drafts = max(cases, key=strain) if shown is None else cases[shown]
        self.note(f"The steps below are for {place}. Each check is made where it is worst.")
        placed = (c._replace(condition=f"{c.condition}, in {at}") for c, at in worst.values())
        self.adopt(*drafts, checks=placed)

    def repeat(self, check: Check) -> None:
        """Record a check from another topic's sheet."""
        self._add(check)

    def warn(self, code: str, message: str) -> None:
        if (code, message) not in self._warnings:
            super().warn(code, message)

    def _add(self, entry: Entry) -> None:
        if isinstance(entry, Note) and any(entry in part[2] for part in self._parts[-1:]):
            return
        super()._add(_renamed(entry, self._member) if self._member else entry)


def _renamed(entry: Entry, member: Member) -> Entry:
    def titled(title: str, text: str) -> str:
        text = text.removeprefix("Column ")
        return f"{title}: {text[0].lower()}{text[1:]}"

    if isinstance(entry, Step):
        return entry._replace(name=entry.name + member.suffix)
    if isinstance(entry, Check):
        return entry._replace(
            name=titled(member.title, entry.name),
            label=titled(member.group.removesuffix("s"), entry.label or entry.name),
            member=member.group,
            chosen=entry.name.startswith(member.chosen),
        )
    return entry


def runs(rows: Sequence[list[Cell]]) -> list[list[Cell]]:
    """Rows for each level from the first up, with like neighbours merged and the top first."""
    merged = []
    for row, group in groupby(enumerate(rows, 1), key=lambda each: each[1]):
        levels = [level for level, _ in group]
        merged.append([span_of(levels[0], levels[-1]), *row])
    return merged[::-1]


def span_of(first: int, last: int) -> str:
    return f"{first}–{last}" if last > first else str(first)
