"""The main bars that may be suggested for a column."""

from rcbook.core.candidates import Candidates
from rcbook.members import stock
from rcbook.members.column.section import ColumnSection


def candidates(given: ColumnSection) -> Candidates:
    return Candidates(
        (stock.column_bars(given, lambda _: given.bar_inset - given.d_b / 2),),
        lambda column: column.A_st * 1000,
        "The mass is of the bars in a metre of column. Check the hoops for them in "
        "columns/confinement.",
        barred=("bars-far-apart",),
    )
