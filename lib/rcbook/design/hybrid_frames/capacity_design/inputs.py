"""What the 19 steps need beyond the building: its steel, and how far to redistribute."""

from collections.abc import Iterator
from typing import Annotated

from rcbook.codes.nzs3101_1982.grades import grade_of
from rcbook.core.bars import BarSet, read_bars
from rcbook.core.errors import Problem
from rcbook.core.fields import Bars, Count, Number
from rcbook.members import fields as common
from rcbook.members.building.frame import HybridBuilding
from rcbook.members.fields import least_gap, tie_yield
from rcbook.members.layers import row_width

BEAMS, VERTICAL, HOOPS = "Beams", "Columns and walls", "Hoops and cover"


def bars_of(count: int, diameter: float, f_y: float) -> BarSet:
    """Marked as high-yield steel from Grade 380 up."""
    return read_bars(f"{count}-{'HD' if (grade_of(f_y) or f_y) >= 380 else 'D'}{diameter:g}")


# fmt: off
class HybridDesign(HybridBuilding):
    """Cantilever walls of full height, fixed at the base. The numbers of bars are found."""

    redistribution: Annotated[float, Number(
        BEAMS, "Most by which a beam moment may be reduced", "%", limits=(0, 30),
    )] = 30
    like_floors: Annotated[int, Count(
        BEAMS, "Floors that share one beam design", limits=(1, 60),
    )] = 3
    beam_bar: Annotated[int, Count(BEAMS, "Diameter of the beam bars", "mm", limits=(12, 40))] = 24
    f_y: Annotated[float, common.f_y(BEAMS)] = 275
    lambda_o: Annotated[float | None, common.lambda_o(BEAMS)] = None
    h_f: Annotated[float, Number(BEAMS, "Slab thickness", "mm", limits=(50, 500))] = 150
    b_f: Annotated[float, Number(
        BEAMS, "Effective width of the flange", "mm", limits=(200, 10_000),
    )] = 1800
    slab_bars: Annotated[str, Bars(
        BEAMS, "Slab bars that yield with the beam", least=0,
    )] = "4-D10"

    f_yv: Annotated[float, common.f_yv(VERTICAL, "Column and wall bars, specified yield")] = 380
    lambda_ov: Annotated[float | None, Number(
        VERTICAL, "Their overstrength factor", limits=(1, 2), blank="by grade",
    )] = None
    wall_bar: Annotated[int, Count(
        VERTICAL, "Diameter of a wall's end bars", "mm", limits=(12, 50),
    )] = 28
    web_bar: Annotated[int, Count(
        VERTICAL, "Diameter of its mesh, in two curtains", "mm", limits=(8, 40),
    )] = 16
    s_v: Annotated[float, Number(
        VERTICAL, "Greatest spacing of the vertical mesh", "mm", limits=(100, 450),
    )] = 250
    mu: Annotated[float, Number(
        VERTICAL, "Coefficient of friction at construction joints", limits=(0.5, 1.4),
        valid=(1, 1.4),
    )] = 1
    S: Annotated[float, Number(VERTICAL, "Structural type factor in `C_d`", limits=(0.5, 5))] = 1

    stirrup_legs: Annotated[str, common.stirrup_legs(
        HOOPS, "Legs of a beam's stirrup set",
    )] = "4-HD10"
    d_h: Annotated[int, Count(
        HOOPS, "Diameter of column and wall hoops", "mm", limits=(6, 24),
    )] = 12
    f_yh: Annotated[float, tie_yield(HOOPS, "Hoops and stirrups")] = 380
    cover: Annotated[float, common.cover(HOOPS, limits=(15, 100))] = 30
    clear_gap: Annotated[float, least_gap(HOOPS)] = 25
    # fmt: on

    @property
    def legs(self) -> BarSet:
        return read_bars(self.stirrup_legs)

    @property
    def beam_cover(self) -> float:
        """To the main bars."""
        return self.cover + self.legs.largest

    @property
    def clear_span(self) -> float:
        return self.span - self.h_c

    def conflicts(self) -> Iterator[Problem]:
        yield from super().conflicts()
        if self.b_f < self.b_w:
            yield Problem("b_f", f"must be at least b_w, {self.b_w:g} mm, not {self.b_f:g} mm")
        if self.h_f >= self.h_b:
            yield Problem("h_f", f"must be less than h_b, {self.h_b:g} mm, not {self.h_f:g} mm")
        if row_width(self.legs.each, self.clear_gap) + 2 * self.cover > self.b_w:
            yield Problem("stirrup_legs", f"{self.legs} do not fit in a web {self.b_w:g} mm wide")
        pair = bars_of(2, max(self.wall_bar, self.web_bar), self.f_yv)
        needed = row_width(pair.each, self.clear_gap) + 2 * (self.cover + self.d_h)
        if self.t_w < needed:
            yield Problem("t_w", f"must be at least {needed:g} mm to hold {pair} and their cover")
        if self.s_v < self.web_bar + self.clear_gap:
            yield Problem("s_v", f"leaves less than {self.clear_gap:g} mm between the mesh bars")
