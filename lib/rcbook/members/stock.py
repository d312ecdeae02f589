"""The bars and spacings from which candidates are made."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import product
from typing import Any

from rcbook.core.bars import Bar, read_bars
from rcbook.core.candidates import Detail, Ladder
from rcbook.members.column.hoops import LAYOUTS
from rcbook.members.column.section import ColumnSection, HoopedSection, is_circular

HOOP_SIZES = (10, 12, 16, 20)
MAIN_SIZES = (16, 20, 24, 28, 32)
HOOP_SPACINGS = range(200, 49, -10)
WIDEST_SETS = HOOP_SPACINGS[0]
WIDEST_BARS = 200
"""Between the centres of a candidate's bars or legs, across the section."""
LEAST_COVER = 20
"""To hoops that grow outwards from bars in fixed places, unless they have less already."""

_MORE_BARS, _FEWEST_ROUND = 5, 6
_FELLOWS = {
    "#": {10: 3, 12: 4, 16: 5, 20: 6, 24: 8, 28: 9, 32: 10},
    "M": {10: 10, 12: 10, 16: 15, 20: 20, 24: 25, 28: 30, 32: 35},
}
_ALSO_MADE = (7, 14, 18, 22, 25)
"""A US #7, and metric sizes that some countries stock."""


def like(bars: str, sizes: Iterable[int]) -> list[Bar]:
    """Bars of the same mark as the largest of `bars`, in these metric sizes or their fellows."""
    own = read_bars(bars).each[0]
    fellows = _FELLOWS.get(own.mark)
    numbers = [fellows[n] for n in sizes if n in fellows] if fellows else list(sizes)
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
    """Bars or legs, the outermost `width` apart, that lie within WIDEST_BARS of each other."""
    return max(math.ceil(width / WIDEST_BARS), 1) + 1


def leg_counts(width: float, bars: int) -> range:
    """Each leg needs a bar to pass round."""
    return range(min(fewest_across(width), bars), bars + 1)


def listed(things: Iterable[object]) -> str:
    *first, last = (f"{each:g}" if isinstance(each, float) else str(each) for each in things)
    return f"{', '.join(first)} or {last}" if first else last


def column_bars(given: ColumnSection, cover: Callable[[Any], float]) -> Detail:
    """`cover` takes the inputs, and gives the distance from the face to the outside of the bars."""
    sizes = with_own((*MAIN_SIZES, 40), given.d_b)

    def ladders(column: ColumnSection) -> Iterator[Ladder]:
        bars = [{"d_b": d_b, "bar_inset": round(cover(column) + d_b / 2, 6)} for d_b in sizes]
        for counts in _counts(column, cover(column) + sizes[0] / 2):
            yield [{**counts, **bar} for bar in bars]

    return Detail(
        "Main bars",
        f"equal bars of {listed(sizes)} mm with the present cover, from the fewest that lie "
        f"within {WIDEST_BARS:g} mm of each other to {_MORE_BARS} more in each face, or three "
        "times as many round a circle",
        ladders,
        needs=("Least steel", "Axial *", "Bending*"),
    )


def column_hoops(given: HoopedSection, needs: tuple[str, ...], *limits: str) -> Detail:
    sizes, rectangular = with_own(HOOP_SIZES, given.d_h), given.shape == "rectangular"
    spacings = range(200, 39, -5)

    def ladders(column: HoopedSection) -> Iterator[Ladder]:
        for layout in LAYOUTS if rectangular else [column.layout]:
            for d_h in sizes:
                yield [{"layout": layout, "d_h": d_h, "s_h": s_h} for s_h in spacings]

    searched = (
        f"{'every layout, with ' * rectangular}bars of {listed(sizes)} mm, at "
        f"{spacings[-1]} to {spacings[0]} mm in steps of 5"
    )
    return Detail("Hoops", searched, ladders, needs, limits)


def _counts(column: ColumnSection, inset: float) -> Iterator[dict[str, int]]:
    across, along = (side - 2 * inset for side in (column.width, column.depth))
    if is_circular(column):
        fewest = max(math.ceil(math.pi * across / WIDEST_BARS), _FEWEST_ROUND)
        yield from ({"bar_count": count} for count in range(fewest, 3 * fewest + 1))
        return
    least = map(fewest_across, (across, along))
    pairs = product(*(range(count, count + _MORE_BARS + 1) for count in least))
    # Of equal masses the first is kept, so the most even comes first.
    for bars_b, bars_h in sorted(pairs, key=lambda pair: (sum(pair), max(pair))):
        yield {"bars_b": bars_b, "bars_h": bars_h}
