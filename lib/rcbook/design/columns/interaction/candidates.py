"""The main bars that may be suggested for a column."""

import math
from collections.abc import Callable, Iterator
from itertools import product
from typing import Any

from rcbook.codes.nzs3101_1982.columns.confinement import WIDEST_GAP
from rcbook.core.candidates import Candidates, Detail, Ladder
from rcbook.members import stock
from rcbook.members.column.section import ColumnSection, is_circular

_MORE_BARS, _FEWEST_ROUND = 5, 6


def candidates(given: ColumnSection) -> Candidates:
    return Candidates(
        (main_bars(given, lambda _: given.bar_inset - given.d_b / 2),),
        lambda column: column.A_st * 1000,
        "The mass is of the bars in a metre of column. Check the hoops for them in "
        "columns/confinement.",
    )


def main_bars(given: ColumnSection, cover: Callable[[Any], float]) -> Detail:
    """`cover` takes the inputs, and gives the distance from the face to the outside of the bars."""
    sizes = stock.with_own((*stock.MAIN_SIZES, 40), given.d_b)

    def ladders(column: ColumnSection) -> Iterator[Ladder]:
        bars = [{"d_b": d_b, "bar_inset": round(cover(column) + d_b / 2, 6)} for d_b in sizes]
        for counts in _counts(column, cover(column) + sizes[0] / 2):
            yield [{**counts, **bar} for bar in bars]

    return Detail(
        "Main bars",
        f"equal bars of {stock.listed(sizes)} mm with the present cover, from the fewest that lie "
        f"within {WIDEST_GAP:g} mm of each other to {_MORE_BARS} more in each face, or three "
        "times as many round a circle",
        ladders,
        needs=("Least steel", "Axial *", "Bending*"),
    )


def _counts(column: ColumnSection, inset: float) -> Iterator[dict[str, int]]:
    across, along = (side - 2 * inset for side in (column.width, column.depth))
    if is_circular(column):
        fewest = max(math.ceil(math.pi * across / WIDEST_GAP), _FEWEST_ROUND)
        yield from ({"bar_count": count} for count in range(fewest, 3 * fewest + 1))
        return
    least = map(stock.fewest_across, (across, along))
    pairs = product(*(range(count, count + _MORE_BARS + 1) for count in least))
    # Of equal masses the first is kept, so the most even comes first.
    for bars_b, bars_h in sorted(pairs, key=lambda pair: (sum(pair), max(pair))):
        yield {"bars_b": bars_b, "bars_h": bars_h}
