"""A column section and its loads."""

from functools import cached_property
from typing import Annotated

from rcbook.codes.nzs3101_1982.columns.flexure import Load
from rcbook.codes.nzs3101_1982.columns.provisions import PHI_HINGING
from rcbook.core.fields import Choice, Number, Rows
from rcbook.core.units import KN, KNM
from rcbook.members.column.section import LOADS, ColumnSection
from rcbook.members.combinations import named_loads
from rcbook.members.fields import FORCE


# fmt: off
class LoadedColumn(ColumnSection):
    """A short column under factored loads. Either sign of a moment gives the same answer."""

    P: Annotated[float, Number(
        LOADS, "Axial compression (tension negative)", "kN", limits=FORCE,
        slider=(-2000, 9000, 50),
    )] = 2700
    M_x: Annotated[float, Number(
        LOADS, "Moment that compresses the top", "kN·m", limits=FORCE, slider=(0, 2000, 10),
    )] = 800
    M_y: Annotated[float, Number(
        LOADS, "Moment that compresses the right", "kN·m", limits=FORCE, slider=(0, 2000, 10),
    )] = 0
    other_loads: Annotated[str | None, Rows(
        LOADS, "More load combinations", blank="none", optional=1, most=20_000, named=True,
        columns=(
            Number(LOADS, "P", "kN", limits=FORCE),
            Number(LOADS, "M_x", "kN·m", limits=FORCE),
            Number(LOADS, "M_y", "kN·m", limits=FORCE),
        ),
    )] = None
    phi: Annotated[float, Number(
        LOADS, "Strength reduction (confined 0.9, capacity design 1)", limits=(0.5, 1),
    )] = PHI_HINGING
    region: Annotated[str, Choice(
        LOADS, "Where the section lies", wide=True,
        options={
            "unknown": "Not stated", "hinge": "In a potential hinge region",
            "between": "Outside the hinge regions",
        },
    )] = "unknown"
    # fmt: on

    @cached_property
    def named_loads(self) -> list[tuple[str, Load]]:
        names, rows = named_loads((self.P, self.M_x, self.M_y), self.other_loads or "")
        loads = (Load(P * KN, M_x * KNM, M_y * KNM) for P, M_x, M_y in rows)
        return list(zip(names, loads, strict=True))
