"""Reinforcing bars as they are written on drawings: 8-D16, 4HD25, 4-#9, 4-25M, 2-D24+2-D20, R10."""

import math
import re
from dataclasses import dataclass
from functools import cached_property, lru_cache

from rcbook.core.errors import quoted

_INCH = 25.4
# ASTM A615 nominal diameter (in) and area (in²).
_US_BARS = {
    3: (0.375, 0.11),
    4: (0.500, 0.20),
    5: (0.625, 0.31),
    6: (0.750, 0.44),
    7: (0.875, 0.60),
    8: (1.000, 0.79),
    9: (1.128, 1.00),
    10: (1.270, 1.27),
    11: (1.410, 1.56),
    14: (1.693, 2.25),
    18: (2.257, 4.00),
}
# CSA G30.18 nominal diameter (mm) and area (mm²).
_CA_BARS = {
    10: (11.3, 100),
    15: (16.0, 200),
    20: (19.5, 300),
    25: (25.2, 500),
    30: (29.9, 700),
    35: (35.7, 1000),
    45: (43.7, 1500),
    55: (56.4, 2500),
}
_HIGH_YIELD = ("HD", "DH", "T", "H", "N", "Y", "B")
_GROUP = re.compile(
    rf"(?:([0-9]{{1,3}})\s*[-–X×/]?\s*)?({'|'.join(_HIGH_YIELD)}|[DRØM#])\s*([0-9]{{1,2}}(?:\.[0-9]+)?)"
)
_RESPELT = (
    (re.compile(r"[Φ∅⌀]"), "Ø"),
    (re.compile(r"NO\.?(?=\s*[0-9])"), "#"),
    # The size comes first, so a count needs a mark or a space after it.
    (re.compile(r"(?<![0-9.A-WYZØ#])([0-9]{2})\s*M$"), r"M\1"),
)
_SMALLEST, _LARGEST = 4, 60
_MOST_GROUPS = 8


@dataclass(frozen=True)
class Bar:
    """One bar. Its mark is R (plain round), # (US), M (Canadian), or a deformed bar's, as D is."""

    mark: str
    size: float
    diameter: float
    area: float

    def __str__(self) -> str:
        return f"{self.size:g}M" if self.mark == "M" else f"{self.mark}{self.size:g}"


@dataclass(frozen=True)
class BarSet:
    """Groups of like bars, each as a count and a bar."""

    groups: tuple[tuple[int, Bar], ...]

    @cached_property
    def count(self) -> int:
        return sum(count for count, _ in self.groups)

    @cached_property
    def area(self) -> float:
        return math.fsum(count * bar.area for count, bar in self.groups)

    @cached_property
    def each(self) -> tuple[Bar, ...]:
        """Every bar, the largest first."""
        bars = (bar for count, bar in self.groups for _ in range(count))
        return tuple(sorted(bars, key=lambda bar: -bar.diameter))

    @property
    def largest(self) -> float:
        return self.each[0].diameter if self.groups else 0.0

    @property
    def smallest(self) -> float:
        return self.each[-1].diameter if self.groups else 0.0

    def has_mark(self, mark: str) -> bool:
        return any(bar.mark == mark for _, bar in self.groups)

    @property
    def high_yield_mark(self) -> str:
        """The first mark, if any, that drawings keep for high-yield steel."""
        return next((bar.mark for _, bar in self.groups if bar.mark in _HIGH_YIELD), "")

    def __add__(self, other: "BarSet") -> "BarSet":
        return BarSet(self.groups + other.groups)

    def __str__(self) -> str:
        return "+".join(f"{count}-{bar}" for count, bar in self.groups) or "none"


@lru_cache(maxsize=1024)
def read_bars(text: str) -> BarSet:
    """The bars that `text` names; `none` is a set without bars."""
    if text.strip().lower() == "none":
        return BarSet(())
    matches = [_GROUP.fullmatch(_respelt(group)) for group in text.upper().split("+")]
    if not all(matches) or len(matches) > _MOST_GROUPS:
        raise ValueError(
            f"cannot read {quoted(text)} as bars: "
            "write them as 8-D16, 4T25, 4-#9, 4-25M or 2-D24+2-D20"
        )
    groups = tuple((int(m[1] or 1), _bar(m[2], float(m[3]))) for m in matches if m)
    if any(count == 0 for count, _ in groups):
        raise ValueError(f"{quoted(text)} counts zero bars")
    return BarSet(groups)


def _respelt(group: str) -> str:
    for pattern, spelling in _RESPELT:
        group = pattern.sub(spelling, group.strip())
    return group


def _bar(mark: str, size: float) -> Bar:
    if mark == "M":
        if size not in _CA_BARS:
            sizes = ", ".join(f"{each}M" for each in _CA_BARS)
            raise ValueError(f"there is no {size:g}M bar: Canadian sizes are {sizes}")
        return Bar(mark, size, *_CA_BARS[int(size)])
    if mark == "#":
        if size not in _US_BARS:
            raise ValueError(f"there is no #{size:g} bar: US sizes are #3 to #11, #14 and #18")
        diameter, area = _US_BARS[int(size)]
        return Bar(mark, size, diameter * _INCH, area * _INCH**2)
    if not _SMALLEST <= size <= _LARGEST:
        raise ValueError(f"a bar is {_SMALLEST} to {_LARGEST} mm across, not {size:g} mm")
    return Bar(mark, size, size, math.pi / 4 * size**2)
