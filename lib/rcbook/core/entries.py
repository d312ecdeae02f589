"""What a sheet holds. Values are unrounded and in their shown units."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, TypeAlias

from rcbook.core import formula
from rcbook.core.equation import Equation
from rcbook.core.sources import Source

# Lets a demand that equals its capacity pass, whatever the order of the arithmetic.
_ROUND_OFF = 1e-9
_US_UNITS = {"in", "in²", "psi", "ksi", "kip", "lb"}


class Step(NamedTuple):
    """A named result: from an equation, from a solver (`method`, `residual`) or as stated."""

    name: str
    meaning: str
    value: float
    unit: str
    source: Source
    equation: Equation[Any] | None = None
    arguments: Mapping[str, float] = {}
    method: str = ""
    residual: str = ""
    via: str = ""
    """On a sheet in US units, the result as the formula gives it, before it is converted."""
    remark: str = ""

    @property
    def formula(self) -> str:
        """LaTeX of the equation in symbols."""
        if not self.equation:
            return ""
        return formula.in_symbols(self.equation.function, self.equation.symbols)

    @property
    def numbers(self) -> str:
        """LaTeX of the equation with its values, in N and mm."""
        return formula.in_numbers(self.equation.function, self.arguments) if self.equation else ""


class Check(NamedTuple):
    """A demand against a capacity. A rule that is simply kept or broken has no magnitude:
    its demand counts the breaches, and its capacity is zero."""

    name: str
    demand: float
    capacity: float
    unit: str
    source: Source
    condition: str
    is_rule: bool = False
    label: str = ""
    """What pages show in place of `name`, which is the key that programs rely on."""
    member: str = ""
    """The member that it belongs to, by which a long list is grouped."""
    chosen: bool = False
    """Whether the program chose the size that is checked, so that a ratio near 1 tells nothing."""
    routine: bool = False
    """Whether it is a fixed limit that practice meets closely, such as the least cover."""
    load: str = ""
    """The load combination that governs it, where loads have names."""

    @property
    def title(self) -> str:
        return (self.label or self.name) + f", under {self.load}" * bool(self.load)

    @property
    def passed(self) -> bool:
        return self.demand <= self.capacity + _ROUND_OFF * abs(self.capacity)

    @property
    def ratio(self) -> float:
        """Demand over capacity; infinite for a failed check with no capacity."""
        if self.capacity <= 0:
            return 0.0 if self.passed else math.inf
        ratio = self.demand / self.capacity
        return min(ratio, 1.0) if self.passed else ratio

    @property
    def utilisation(self) -> str:
        """The ratio as text. A failure is never rounded down to 1.00."""
        if math.isinf(self.ratio):
            return "∞"
        return f"{self.ratio if self.passed else max(self.ratio, 1.01):.2f}"


def leading(checks: Iterable[Check]) -> Check | None:
    """The check that heads a verdict: the worst failure, or else the nearest to failing.

    A size that the program chose, or a routine limit, leads only if nothing else has a magnitude.
    """
    return max(
        checks,
        key=lambda c: (
            not c.passed,
            not (c.passed and c.is_rule),
            not (c.passed and (c.chosen or c.routine)),
            c.ratio,
        ),
        default=None,
    )


def under_worst_load(checks: Iterable[Check]) -> Check | None:
    """The leading check of those that name their load combination."""
    return leading(check for check in checks if check.load)


Cell: TypeAlias = float | str | None


@dataclass(frozen=True)
class Table:
    title: str
    columns: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    note: str = ""
    units: Sequence[str] = ()
    """Each column's unit, where the title states it and the heading does not."""


class Note(NamedTuple):
    """A sentence of the working. An assumption is one that no source supplies."""

    text: str
    is_assumption: bool = False


class Caution(NamedTuple):
    """A warning: a code that never changes, and a sentence."""

    code: str
    message: str


class Attachment(NamedTuple):
    """A text file that a calculation hands on, such as a schedule for another topic."""

    name: str
    meaning: str
    text: str


Entry: TypeAlias = Step | Check | Table | Note | Attachment


class Part(NamedTuple):
    """A titled run of entries. Notebooks ask for it by `key`."""

    key: str
    title: str
    entries: tuple[Entry, ...]
    system: str = "si"
    """Is us if its formulas have been given their numbers in lb and in."""

    @property
    def fails(self) -> bool:
        return any(isinstance(entry, Check) and not entry.passed for entry in self.entries)

    @property
    def takes(self) -> str:
        """The units of its formulas. Blank if it has none, or follows its source in inches."""
        units = {e.unit for e in self.entries if isinstance(e, Step) and e.equation}
        if self.system == "us":
            return "lb and in, unless marked" if units else ""
        return "N and mm" if units and not units & _US_UNITS else ""
