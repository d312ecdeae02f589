"""The hoops that may be suggested for a column's hinge region."""

from collections.abc import Iterator

from rcbook.core.candidates import Candidates, Detail, Ladder
from rcbook.design.columns.confinement.inputs import ConfinedColumn
from rcbook.members import stock
from rcbook.members.column.hoops import LAYOUTS

_SPACINGS = range(200, 39, -5)


def candidates(given: ConfinedColumn) -> Candidates:
    sizes = stock.with_own(stock.HOOP_SIZES, given.d_h)
    rectangular = given.shape == "rectangular"

    def hoops(column: ConfinedColumn) -> Iterator[Ladder]:
        for layout in LAYOUTS if rectangular else [column.layout]:
            for d_h in sizes:
                yield [{"layout": layout, "d_h": d_h, "s_h": s_h} for s_h in _SPACINGS]

    searched = (
        f"{'every layout, with ' * rectangular}bars of {stock.listed(sizes)} mm, at "
        f"{_SPACINGS[-1]} to {_SPACINGS[0]} mm in steps of 5"
    )
    return Candidates(
        (
            Detail(
                "Hoops",
                searched,
                hoops,
                ("Confinement*", "Hoop spacing", "Tie strength", "Shear strength"),
            ),
        ),
        lambda column: column.hoops.length * column.hoops.A_h * 1000 / column.s_h,
        "The mass is of the hoops in a metre of column, without hooks. The main bars are left "
        "alone.",
        barred=("corner-too-wide",),
    )
