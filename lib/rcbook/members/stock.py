"""The bars and spacings from which candidates are made."""

import math
from collections.abc import Iterable, Sequence

from rcbook.codes.nzs3101_1982.columns.confinement import WIDEST_GAP
from rcbook.core.bars import Bar, read_bars

HOOP_SIZES = (10, 12, 16, 20)
MAIN_SIZES = (16, 20, 24, 28, 32)
HOOP_SPACINGS = range(200, 49, -10)
WIDEST_SETS = HOOP_SPACINGS[0]
LEAST_COVER = 20
"""To hoops that grow outwards from bars in fixed places, unless they have less already."""

_US_SIZES = {10: 3, 12: 4, 16: 5, 20: 6, 24: 8, 28: 9, 32: 10}
_ALSO_MADE = (7, 14, 18, 22, 25)
"""A US #7, and metric sizes that some countries stock."""


def like(bars: str, sizes: Iterable[int]) -> list[Bar]:
    """Bars of the same mark as the largest of `bars`, in these metric sizes or their US fellows."""
    own = read_bars(bars).each[0]
    numbers = [_US_SIZES[n] for n in sizes if n in _US_SIZES] if own.mark == "#" else list(sizes)
    return [read_bars(f"{own.mark}{size:g}").each[0] for size in with_own(numbers, own.size)]


def with_own(sizes: Sequence[float], own: float) -> list[float]:
    """The sizes, with the present one if it lies among them and is made."""
    usable = min(sizes) <= own <= max(sizes) and own in _ALSO_MADE
    return sorted({*sizes, own} if usable else sizes)


def covered(stock: Iterable[Bar], present: str, room: float) -> list[Bar]:
    """The hoops that leave enough cover, where `room` runs from the face to the main bars."""
    largest = max(room - LEAST_COVER, read_bars(present).largest)
    return [bar for bar in stock if bar.diameter <= largest]


def set_counts(height: float, closest: float) -> range:
    """The numbers of evenly spread sets that fit, and are not too far apart."""
    most = int(height / closest + 1e-9)
    return range(max(min(math.ceil(height / WIDEST_SETS), most), 1), most + 1)


def fewest_across(width: float) -> int:
    """Bars or legs, the outermost `width` apart, that are as close as a column's must be."""
    return max(math.ceil(width / WIDEST_GAP), 1) + 1


def leg_counts(width: float, bars: int) -> range:
    """Each leg needs a bar to pass round."""
    return range(min(fewest_across(width), bars), bars + 1)


def listed(things: Iterable[object]) -> str:
    *first, last = (f"{each:g}" if isinstance(each, float) else str(each) for each in things)
    return f"{', '.join(first)} or {last}" if first else last
