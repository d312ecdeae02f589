"""What describes a column with its hoops. The defaults are a square column with 12 bars."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, cast

from rcbook.core.errors import InputError, Problem
from rcbook.core.fields import Choice, Flag, Number
from rcbook.core.inputs import Inputs
from rcbook.members import fields as common
from rcbook.members.column.hoops import LAYOUTS, CircularHoops, Hoops, RectangularHoops
from rcbook.members.column.section import MATERIALS, ColumnSection, is_circular, is_rectangular
from rcbook.members.fields import tie_yield

HOOPS, LOADS = "Hoops", "Loads"
_PLAIN = ColumnSection.fields()


# fmt: off
class HoopedColumn(Inputs):
    """The hinge region of a column. The cover and the hoops fix where its bars lie."""

    shape: Annotated[str, _PLAIN["shape"]] = "rectangular"
    b: Annotated[float, _PLAIN["b"]] = 600
    h: Annotated[float, _PLAIN["h"]] = 600
    bars_b: Annotated[int, _PLAIN["bars_b"]] = 4
    bars_h: Annotated[int, _PLAIN["bars_h"]] = 4
    diameter: Annotated[float, _PLAIN["diameter"]] = 700
    bar_count: Annotated[int, _PLAIN["bar_count"]] = 12
    d_b: Annotated[float, replace(cast(Number, _PLAIN["d_b"]), slider=None)] = 24
    clear_gap: Annotated[float, _PLAIN["clear_gap"]] = 25

    layout: Annotated[str, Choice(
        HOOPS, "Layout", options=LAYOUTS, used=is_rectangular, wide=True,
    )] = "overlapping"
    spiral: Annotated[bool, Flag(HOOPS, "A spiral, not separate hoops", used=is_circular)] = True
    d_h: Annotated[float, common.d_h(HOOPS, slider=(6, 24, 1))] = 12
    s_h: Annotated[float, common.s_h(HOOPS, limits=(10, 1000), slider=(40, 300, 5))] = 90
    cover: Annotated[float, common.cover(HOOPS)] = 40

    f_c: Annotated[float, common.f_c(
        MATERIALS, limits=(10, 90), valid=(25, 47), slider=(20, 60, 1),
    )] = 30
    f_y: Annotated[float, _PLAIN["f_y"]] = 380
    f_yh: Annotated[float, tie_yield(MATERIALS, "Hoops")] = 380

    P_e: Annotated[float, common.P_e(
        LOADS, "Greatest axial compression (tension negative)", slider=(-1000, 9000, 50),
    )] = 2700
    shear_span: Annotated[float, Number(
        LOADS, "Column end to the point of zero moment", "mm", limits=(200, 50_000),
    )] = 1800
    # fmt: on

    @property
    def hoops(self) -> Hoops:
        sizes = {"d_b": self.d_b, "d_h": self.d_h, "cover": self.cover}
        if self.shape == "circular":
            return CircularHoops(
                diameter=self.diameter, bar_count=self.bar_count, spiral=self.spiral, **sizes
            )
        return RectangularHoops(
            b=self.b, h=self.h, bars_b=self.bars_b, bars_h=self.bars_h, layout=self.layout, **sizes
        )

    def without_hoops(self) -> ColumnSection:
        shared = {name: getattr(self, name) for name in _PLAIN if name in self.fields()}
        return ColumnSection(**shared, bar_inset=self.hoops.bar_inset)

    def conflicts(self) -> Iterator[Problem]:
        hoops = self.hoops
        if isinstance(hoops, RectangularHoops) and not hoops.is_possible:
            yield Problem("layout", "an octagon or a diamond needs at least 3 bars in each face")
        try:
            self.without_hoops()
        except InputError as error:
            for name, reason in error.problems:
                yield Problem(name, reason.replace("bar_inset", "cover"))
        if self.s_h < self.d_h:
            yield Problem("s_h", f"must be at least d_h, {self.d_h:g} mm, not {self.s_h:g} mm")
