"""What describes the confinement of a column, beyond its section and hoops."""

from typing import Annotated

from rcbook.core.fields import Choice, Number
from rcbook.members.column.section import HoopedColumn, is_rectangular

HINGE = "Hinge region"


# fmt: off
class ConfinedColumn(HoopedColumn):
    """One end of a column of a ductile frame."""

    column: Annotated[str, Choice(
        HINGE, "Column", wide=True,
        options={"hinges": "May hinge, or is at a base", "elastic": "Protected by capacity design"},
    )] = "hinges"
    confined_length: Annotated[float | None, Number(
        HINGE, "Length that has these hoops", "mm", limits=(50, 50_000), blank="as needed",
    )] = None
    mu_phi: Annotated[float, Number(
        HINGE, "Curvature ductility, for EN 1998-1 only", limits=(1, 40), used=is_rectangular,
    )] = 7
    # fmt: on

    @property
    def protected(self) -> bool:
        return self.column == "elastic"
