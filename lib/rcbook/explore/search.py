"""Finds the lightest candidate that passes, by branch and bound on the topic's own calculation.

Each ladder is cut to the rungs lighter than the best design so far, and then bisected for the
first that is enough. Details not yet chosen stand at their lightest, so the cut loses nothing.
"""

import time
from collections.abc import Generator, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import lru_cache
from typing import Any, NamedTuple, TypeAlias, TypeVar

from rcbook.core.candidates import Candidates, Detail, Ladder
from rcbook.core.entries import leading
from rcbook.core.errors import Refusal
from rcbook.core.fields import Value
from rcbook.core.inputs import Inputs
from rcbook.core.notation import figure
from rcbook.core.sheet import Sheet
from rcbook.core.topic import Topic
from rcbook.explore.studies import Job

SECONDS = 30.0
DENSITY = 7.85e-6
"""Of steel, in kg/mm³."""
_SPARE_RUNGS = 2
"""Main bars heavier than they need be can save hoops, or make up for the depth that hoops take."""
_SAME = 1e-9
_ALTERNATIVES, _HEAVIEST_ALTERNATIVE = 3, 1.4
_IN_TURN = (
    "The first of these was chosen first: in each arrangement, the least that is enough and the "
    f"next {_SPARE_RUNGS} heavier. Each was then given the lightest of the others, in turn."
)

T = TypeVar("T")
Steps: TypeAlias = Generator[None, None, T]
"""Yields before each calculation."""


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


@dataclass(frozen=True)
class _Trial:
    sheet: Sheet[Any, Any]
    faults: Mapping[str, float]
    """The checks that fail, with their ratios, and the codes of warnings that are not allowed."""


def searching(
    topic: Topic[Any, Any], inputs: Inputs, candidates: Candidates, seconds: float = SECONDS
) -> Job[Suggestion]:
    search, spent = _Search(topic, inputs, candidates), 0.0
    start = time.perf_counter()
    for _ in search.run():
        spent += time.perf_counter() - start
        if spent >= seconds:
            break
        yield max(search.share, spent / seconds)
        start = time.perf_counter()
    return search.suggestion()


@lru_cache(maxsize=4096)
def _matches(name: str, patterns: tuple[str, ...]) -> bool:
    return any(fnmatchcase(name, pattern) for pattern in patterns)


class _Search:
    def __init__(self, topic: Topic[Any, Any], inputs: Inputs, candidates: Candidates) -> None:
        self.topic, self.candidates, self.details = topic, candidates, candidates.details
        self.present: Sheet[Any, Any] = topic.calculate(inputs)
        self.allowed = {w.code for w in self.present.warnings} - set(candidates.barred)
        self.best = None if self._faults(self.present) else self.present
        self.share, self.complete = 0.0, False
        self.others: list[Sheet[Any, Any]] = []
        self._sheets: dict[tuple[object, ...], Sheet[Any, Any] | None] = {}
        self._trials: list[list[_Trial]] = [[] for _ in self.details]

    def run(self) -> Steps[None]:
        start = self.present.inputs
        for detail in self.details[1:]:
            start = self._lightest_of(detail, start)
        ladders = self._ladders(self.details[0], start)
        for done, ladder in enumerate(ladders):
            self.share = done / len(ladders)
            rungs = self._rungs(ladder, start, self._bound)
            first = yield from self._first_enough(0, rungs)
            for rung in rungs[first : first + 1 + _SPARE_RUNGS]:
                if self.candidates.volume(rung) >= self._bound:
                    break
                trial = yield from self._try(0, rung)
                if not trial or trial.faults:
                    break
                yield from self._complete(trial.sheet)
        self.complete = True
        while self.best:
            self.others = yield from self._neighbours(self.best.inputs)
            if not self.others or self.candidates.volume(self.others[0].inputs) >= self._bound:
                return
            self.best, self.others = self.others[0], []

    def _neighbours(self, best: Inputs) -> Steps[list[Sheet[Any, Any]]]:
        """The lightest designs that pass with one detail arranged in another way."""
        found: list[Sheet[Any, Any]] = []
        bound = _HEAVIEST_ALTERNATIVE * self.candidates.volume(best)
        for level, detail in enumerate(self.details):
            for ladder in self._ladders(detail, best):
                rungs = self._rungs(ladder, best, bound)
                if best.values() in (rung.values() for rung in rungs):
                    continue
                first = yield from self._first_enough(level, rungs)
                trial = (yield from self._try(level, rungs[first])) if rungs[first:] else None
                if trial and not self._faults(trial.sheet) and trial.sheet not in found:
                    found.append(trial.sheet)
                    found.sort(key=lambda sheet: self.candidates.volume(sheet.inputs))
                    if len(found) >= _ALTERNATIVES:
                        bound = self._just_below(found[_ALTERNATIVES - 1])
        return found[:_ALTERNATIVES]

    def _complete(self, sheet: Sheet[Any, Any]) -> Steps[None]:
        """Give these main bars the lightest of each later detail in turn."""
        for level, detail in enumerate(self.details[1:], 1):
            start, bound, chosen = sheet.inputs, self._bound, None
            for ladder in self._ladders(detail, start):
                rungs = self._rungs(ladder, start, bound)
                first = yield from self._first_enough(level, rungs)
                trial = (yield from self._try(level, rungs[first])) if rungs[first:] else None
                if trial and not trial.faults:
                    chosen, bound = trial.sheet, self._just_below(trial.sheet)
            if not chosen:
                return
            sheet = chosen
        self.best = sheet

    @property
    def _bound(self) -> float:
        return self._just_below(self.best) if self.best else float("inf")

    def _just_below(self, sheet: Sheet[Any, Any]) -> float:
        return self.candidates.volume(sheet.inputs) * (1 - _SAME)

    def _ladders(self, detail: Detail, start: Inputs) -> list[Ladder]:
        return [ladder for ladder in detail.ladders(start) if ladder]

    def _lightest_of(self, detail: Detail, start: Inputs) -> Inputs:
        feet = (next(_valid(ladder, start), None) for ladder in self._ladders(detail, start))
        return min(filter(None, feet), key=self.candidates.volume, default=start)

    def _rungs(self, ladder: Ladder, start: Inputs, bound: float) -> list[Inputs]:
        rungs = []
        for rung in _valid(ladder, start):
            if self.candidates.volume(rung) >= bound:
                break
            rungs.append(rung)
        return rungs

    def _first_enough(self, level: int, rungs: Sequence[Inputs]) -> Steps[int]:
        """The index of the first rung that meets the detail's needs, or else their number."""
        short, enough, needs = -1, len(rungs), self.details[level].needs
        # The top rung goes first: it rules out most ladders at the cost of one calculation.
        at = enough - 1
        while enough - short > 1:
            trial = yield from self._try(level, rungs[at])
            if trial and any(_matches(fault, needs) for fault in trial.faults):
                short = at
            else:
                enough = at
            at = (short + enough) // 2
        return enough

    def _try(self, level: int, inputs: Inputs) -> Steps[_Trial | None]:
        key = tuple(inputs.values().values())
        if key not in self._sheets:
            yield
            try:
                self._sheets[key] = self.topic.calculate(inputs)
            except Refusal:
                self._sheets[key] = None
        if (sheet := self._sheets[key]) is None:
            return None
        faults = self._faults(sheet)
        trial = _Trial(sheet, {name: faults[name] for name in faults if self._judges(level, name)})
        self._trials[level].append(trial)
        return trial

    def _judges(self, level: int, name: str) -> bool:
        """The last level judges everything, so nothing that fails can be suggested."""
        later = (_matches(name, each.needs + each.limits) for each in self.details[level + 1 :])
        return _matches(name, self.details[level].needs) or not any(later)

    def _faults(self, sheet: Sheet[Any, Any]) -> dict[str, float]:
        faults = {w.code: 1.0 for w in sheet.warnings if w.code not in self.allowed}
        return faults | {check.name: check.ratio for check in sheet.checks if not check.passed}

    def _offer(self, sheet: Sheet[Any, Any]) -> Alternative:
        was = self.present.inputs.values()
        changes = {name: now for name, now in sheet.inputs.values().items() if now != was[name]}
        return Alternative(sheet, changes, DENSITY * self.candidates.volume(sheet.inputs))

    def suggestion(self) -> Suggestion:
        best, complete = self.best, self.complete
        mass = DENSITY * self.candidates.volume(self.present.inputs)
        unmet: tuple[str, ...]
        if best:
            _, changes, new_mass = self._offer(best)
            unmet, message = (), _success(best, bool(changes), mass, new_mass)
        else:
            new_mass, changes = None, {}
            unmet, message = self._obstacles() if complete else ((), self._so_far())
        if not complete:
            message += " The time ran out before every candidate was considered."
        searched = (
            *(f"{detail.title}: {detail.searched}." for detail in self.details),
            *([_IN_TURN] if len(self.details) > 1 else []),
            self.candidates.scope,
            f"{len(self._sheets)} candidates were calculated. The rest were passed over as heavier "
            "than one that passes, or as no better than one that fails. A candidate that brings "
            "a new warning does not count as passing.",
        )
        masses = mass, new_mass
        others = tuple(map(self._offer, self.others))
        return Suggestion(
            self.present, best, changes, masses, unmet, message, searched, complete, others
        )

    def _so_far(self) -> str:
        tried = [_Trial(s, self._faults(s)) for s in (self.present, *self._sheets.values()) if s]
        nearest = _nearest([trial for trial in tried if trial.faults])
        blocking = _named(nearest, tuple(nearest.faults))
        return f"Nothing has passed yet. The nearest so far does not meet {blocking}."

    def _obstacles(self) -> tuple[tuple[str, ...], str]:
        """Why the furthest stage that the search reached had no candidate."""
        faulty = [trials for trials in self._trials if trials]
        level = len(faulty)
        if not faulty or (level < len(self.details) and not all(t.faults for t in faulty[-1])):
            return (), f"{self.details[level].title}: no candidate fits in this section."
        trials = faulty[-1]
        nearest = _nearest(trials)
        never = tuple(name for name in nearest.faults if all(name in t.faults for t in trials))
        if never:
            return never, (
                f"No candidate meets {_named(nearest, never)}. "
                "Change the sizes, the materials or the bars that were not searched."
            )
        return tuple(nearest.faults), (
            "No candidate meets every check at once. "
            f"The nearest does not meet {_named(nearest, tuple(nearest.faults))}."
        )


def _nearest(trials: Sequence[_Trial]) -> _Trial:
    return min(trials, key=lambda trial: sorted(trial.faults.values(), reverse=True))


def _valid(ladder: Ladder, start: Inputs) -> Iterator[Inputs]:
    for rung in ladder:
        try:
            yield start.replace(**rung)
        except Refusal:
            continue


def _success(best: Sheet[Any, Any], changed: bool, mass: float, new_mass: float) -> str:
    was, now = figure(mass, 3), figure(new_mass, 3)
    if not changed:
        return f"The present bars pass with {was} kg of steel. No lighter candidate was found."
    check = leading(best.checks)
    governs = f" “{check.title}” governs, at {check.utilisation}." if check else ""
    return f"Passes every check with {now} kg of steel, against {was} kg now.{governs}"


def _named(trial: _Trial, names: Sequence[str]) -> str:
    words = {w.code: f"the rule against the warning “{w.message}”" for w in trial.sheet.warnings}
    for check in trial.sheet.checks:
        words[check.name] = f"“{check.title}”" + f" (at {check.utilisation})" * (not check.is_rule)
    return " or ".join(words[name] for name in names)
