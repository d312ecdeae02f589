"""The inputs that describe a rectangular or circular column, which column topics extend."""

import math
from collections.abc import Iterator
from functools import cached_property
from typing import Annotated, TypeAlias

from rcbook.core.errors import InputError, Problem
from rcbook.core.fields import Choice, Count, Flag, Number
from rcbook.core.inputs import Inputs
from rcbook.mechanics import Concrete, Section, Steel, circular_column
from rcbook.members import fields as common
from rcbook.members.column.bars import ColumnBars
from rcbook.members.column.hoops import LAYOUTS, CircularHoops, Hoops, OneWayHoops, RectangularHoops
from rcbook.members.column.legs import legs_misfit
from rcbook.members.fields import least_gap, tie_yield

SECTION, MATERIALS, HOOPS, LOADS = "Section", "Materials", "Hoops", "Loads"

SIZE = (75, 5000)
SMALLEST_BAR, LARGEST_BAR = BAR_SIZE = 4, 60
LEAST_COVER, THIN_COVER = 5, 10
"""Only a laboratory specimen has a cover between the two."""


def is_rectangular(column: "Outline") -> bool:
    return column.shape == "rectangular"


def is_circular(column: "Outline") -> bool:
    return column.shape == "circular"


# fmt: off
class Outline(Inputs):
    """Equal bars, evenly spaced round the edge. b runs along x, and h along y."""

    shape: Annotated[str, Choice(
        SECTION, "Shape", options={"rectangular": "Rectangular", "circular": "Circular"},
    )] = "rectangular"
    b: Annotated[float, Number(SECTION, "Width", "mm", limits=SIZE, used=is_rectangular)] = 600
    h: Annotated[float, Number(
        SECTION, "Depth, in the plane of bending", "mm", limits=SIZE, slider=(300, 1200, 10),
        used=is_rectangular,
    )] = 600
    bars_b: Annotated[int, common.bars_b(SECTION, used=is_rectangular)] = 4
    bars_h: Annotated[int, common.bars_h(SECTION, used=is_rectangular)] = 4
    diameter: Annotated[float, Number(
        SECTION, "Diameter", "mm", limits=SIZE, used=is_circular,
    )] = 700
    bar_count: Annotated[int, Count(
        SECTION, "Bars round the circle", limits=(4, 100), used=is_circular,
    )] = 12
    d_b: Annotated[float, Number(
        SECTION, "Bar diameter", "mm", limits=BAR_SIZE, slider=(12, 40, 1),
    )] = 24
    # fmt: on

    @property
    def width(self) -> float:
        return self.diameter if is_circular(self) else self.b

    @property
    def depth(self) -> float:
        return self.diameter if is_circular(self) else self.h

    @property
    def n_bars(self) -> int:
        return self.bar_count if is_circular(self) else 2 * (self.bars_b + self.bars_h) - 4

    @property
    def A_g(self) -> float:
        return self.width * self.depth * (math.pi / 4 if is_circular(self) else 1)

    @property
    def A_st(self) -> float:
        return self.n_bars * math.pi / 4 * self.d_b**2


# fmt: off
class ColumnSection(Outline):
    """A section whose bars lie at a given inset from its faces."""

    bar_inset: Annotated[float, Number(
        SECTION, "Face to the centres of the bars", "mm", limits=(7, 500),
    )] = 64
    clear_gap: Annotated[float, least_gap(SECTION)] = 25

    f_c: Annotated[float, common.f_c(MATERIALS, valid=(20, 100), slider=(20, 60, 1))] = 30
    f_y: Annotated[float, common.f_y(MATERIALS, "Column bars, yield", valid=(275, 600))] = 380
    # fmt: on

    @property
    def bars(self) -> ColumnBars:
        """Of a rectangular column."""
        return ColumnBars.even(self.b, self.h, self.bars_b, self.bars_h, self.d_b, self.bar_inset)

    @property
    def pitches(self) -> dict[str, float]:
        """Between the centres of neighbouring bars, by the input that counts them."""
        across, along = (side - 2 * self.bar_inset for side in (self.width, self.depth))
        if is_circular(self):
            return {"bar_count": across * math.sin(math.pi / self.bar_count)}
        return {"bars_b": across / (self.bars_b - 1), "bars_h": along / (self.bars_h - 1)}

    @property
    def widest_pitch(self) -> float:
        """Between the centres of bars, along a face or round their circle."""
        if is_circular(self):
            return math.pi * (self.diameter - 2 * self.bar_inset) / self.bar_count
        return max(self.pitches.values())

    @property
    def largest_bar(self) -> float:
        """The largest that fits in the bars' places, with `clear_gap` or its diameter between."""
        pitch = min(self.pitches.values())
        covered = self.d_b + 2 * (self.least_cover - THIN_COVER)
        return min(pitch - self.clear_gap, pitch / 2, covered, LARGEST_BAR)

    @property
    def least_cover(self) -> float:
        """To the outermost steel that is described."""
        return self.bar_inset - self.d_b / 2

    def section(self) -> Section:
        concrete, steel = Concrete(self.f_c), Steel(self.f_y)
        if not is_circular(self):
            return self.bars.section(concrete, steel)
        return circular_column(
            diameter=self.diameter, bar_count=self.bar_count, d_b=self.d_b,
            bar_inset=self.bar_inset, concrete=concrete, steel=steel,
        )  # fmt: skip

    def without_hoops(self) -> "ColumnSection":
        """The section alone, whatever a topic has added to it."""
        return ColumnSection(**{name: getattr(self, name) for name in ColumnSection.fields()})

    def conflicts(self) -> Iterator[Problem]:
        if (short := round(LEAST_COVER - self.least_cover, 6)) > 0:
            yield Problem(
                "bar_inset",
                f"must be at least {self.bar_inset + short:g} mm to leave {LEAST_COVER} mm of "
                f"cover outside the steel, not {self.bar_inset:g} mm",
            )
        needed = self.d_b + max(self.clear_gap, self.d_b)
        for name, pitch in self.pitches.items():
            if pitch < needed:
                side = "diameter" if is_circular(self) else name.removeprefix("bars_")
                yield Problem(
                    name,
                    f"{getattr(self, name)} bars of {self.d_b:g} mm do not fit: they need "
                    f"{needed:g} mm between centres, and {side} and bar_inset leave "
                    f"{max(pitch, 0):.1f} mm",
                )



# fmt: off
class TiedColumn(ColumnSection):
    """A section with the hoops that carry its shear, which acts along h."""

    d_h: Annotated[float, common.d_h(HOOPS)] = 10
    n_legs: Annotated[float, Number(
        HOOPS, "Legs of a hoop set, along the shear", limits=(2, 30), used=is_rectangular,
    )] = 4
    s_h: Annotated[float, common.s_h(HOOPS, slider=(50, 300, 5))] = 100
    f_yh: Annotated[float, tie_yield(HOOPS, "Hoops")] = 275
    # fmt: on

    @cached_property
    def hoops(self) -> CircularHoops | OneWayHoops:
        sizes = {"d_b": self.d_b, "d_h": self.d_h, "cover": self.least_cover}
        if is_circular(self):
            return CircularHoops(
                diameter=self.diameter, bar_count=self.bar_count, spiral=False, **sizes
            )
        return OneWayHoops(
            b=self.b, h=self.h, bars_b=self.bars_b, bars_h=self.bars_h, n_legs=self.n_legs,
            layout="single", **sizes,
        )  # fmt: skip

    @property
    def least_cover(self) -> float:
        return super().least_cover - self.d_h

    def conflicts(self) -> Iterator[Problem]:
        yield from super().conflicts()
        if isinstance(hoops := self.hoops, OneWayHoops):
            room = self.b - 2 * hoops.cover
            yield from legs_misfit("n_legs", hoops.legs.given, room, self.clear_gap)
        if self.s_h < (closest := self.d_h + self.clear_gap):
            yield Problem(
                "s_h", f"must be at least d_h and clear_gap, {closest:g} mm, not {self.s_h:g} mm"
            )


# fmt: off
class HoopedSection(Outline):
    """A section whose cover and hoops fix where its bars lie."""

    d_b: Annotated[float, Number(SECTION, "Bar diameter", "mm", limits=BAR_SIZE)] = 24
    clear_gap: Annotated[float, least_gap(SECTION)] = 25

    layout: Annotated[str, Choice(
        HOOPS, "Layout of the hoops", options=LAYOUTS, used=is_rectangular, wide=True,
    )] = "overlapping"
    spiral: Annotated[bool, Flag(HOOPS, "A spiral, not separate hoops", used=is_circular)] = True
    d_h: Annotated[float, common.d_h(HOOPS, slider=(6, 24, 1))] = 12
    s_h: Annotated[float, common.s_h(HOOPS, limits=(10, 1000), slider=(40, 300, 5))] = 90
    cover: Annotated[float, common.cover(HOOPS)] = 40

    f_c: Annotated[float, common.f_c(MATERIALS, valid=(25, 47), slider=(20, 60, 1))] = 30
    f_y: Annotated[float, ColumnSection.fields()["f_y"]] = 380
    f_yh: Annotated[float, tie_yield(MATERIALS, "Hoops")] = 380
    # fmt: on

    @cached_property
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
        shared = {name: value for name, value in self if name in ColumnSection.fields()}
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


# fmt: off
class HoopedColumn(HoopedSection):
    """The hinge region of a column."""

    P_e: Annotated[float, common.P_e(
        LOADS, "Greatest axial compression (tension negative)", slider=(-1000, 9000, 50),
    )] = 2700
    P_min: Annotated[float | None, common.P_e(
        LOADS, "Least axial compression, for shear", blank="same as P_e",
    )] = None
    shear_span: Annotated[float, Number(
        LOADS, "Column end to the point of zero moment", "mm", limits=(75, 50_000),
    )] = 1800
    # fmt: on

    @property
    def least_load(self) -> float:
        """In kN."""
        return self.P_e if self.P_min is None else self.P_min

    def conflicts(self) -> Iterator[Problem]:
        yield from super().conflicts()
        if self.least_load > self.P_e:
            yield Problem("P_min", f"must be at most P_e, {self.P_e:g} kN, not {self.P_min:g} kN")


AnySection: TypeAlias = ColumnSection | HoopedSection
ColumnWithHoops: TypeAlias = HoopedColumn | TiedColumn
