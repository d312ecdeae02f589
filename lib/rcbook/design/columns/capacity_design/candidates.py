"""The main bars and shear hoops that may be suggested for a column of a ductile frame."""

import math
from collections.abc import Iterator

from rcbook.codes.nzs3101_1982.columns.confinement import WIDEST_GAP
from rcbook.core.candidates import Candidates, Detail, Ladder
from rcbook.design.columns.capacity_design.inputs import FrameColumn
from rcbook.members import stock
from rcbook.members.column.section import is_circular


def candidates(given: FrameColumn) -> Candidates:
    cover = given.bar_inset - given.d_b / 2 - given.d_h
    sizes = stock.with_own(stock.HOOP_SIZES, given.d_h)

    def hoops(column: FrameColumn) -> Iterator[Ladder]:
        for d_h in sizes:
            inset = round(cover + d_h + column.d_b / 2, 6)
            for legs in _legs(column, inset):
                one_set = {"d_h": d_h, "n_legs": legs, "bar_inset": inset}
                yield [{**one_set, "s_h": s_h} for s_h in stock.HOOP_SPACINGS]

    return Candidates(
        (
            stock.column_bars(given, lambda column: cover + column.d_h),
            Detail(
                "Hoops",
                f"bars of {stock.listed(sizes)} mm with the present cover, at 50 to 200 mm in "
                f"steps of 10, with straight legs no more than {WIDEST_GAP:g} mm apart",
                hoops,
                needs=("Shear strength", "Hoop spacing", "Confinement*", "Tie strength"),
            ),
        ),
        _volume,
        "The mass is of the bars and hoops in a metre of the end region, without hooks. Only the "
        "legs along the shear are sized: for those across it, see columns/confinement.",
    )


def _legs(column: FrameColumn, inset: float) -> list[float]:
    if is_circular(column):
        return [column.n_legs]
    return list(stock.leg_counts(column.b - 2 * inset, column.bars_b))


def _volume(column: FrameColumn) -> float:
    across, along = (side - 2 * column.hoops.core_inset for side in (column.width, column.depth))
    length = math.pi * across if is_circular(column) else column.n_legs * along + 2 * across
    return 1000 * (column.A_st + length * math.pi / 4 * column.d_h**2 / column.s_h)
