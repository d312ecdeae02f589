"""The hoops that may be suggested for a column's hinge region."""

from rcbook.core.candidates import Candidates
from rcbook.design.columns.confinement.inputs import ConfinedColumn
from rcbook.members import stock


def candidates(given: ConfinedColumn) -> Candidates:
    needs = ("Confinement*", "Hoop spacing", "Tie strength", "Shear strength")
    return Candidates(
        (stock.column_hoops(given, needs),),
        lambda column: column.hoops.length * column.hoops.A_h * 1000 / column.s_h,
        "The mass is of the hoops in a metre of column, without hooks. The main bars are left "
        "alone.",
        barred=("corner-too-wide",),
    )
