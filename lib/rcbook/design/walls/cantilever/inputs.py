"""What describes a cantilever wall. The defaults are a rectangular wall of eight storeys."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Annotated

from rcbook.codes.nzs3101_1982.walls.sway import DuctileWall, HingeHeight
from rcbook.core.bars import read_bars
from rcbook.core.errors import Problem
from rcbook.core.fields import Bars, Count, Number, Rows, read_rows
from rcbook.core.inputs import Inputs
from rcbook.members import fields as common
from rcbook.members.wall.hoops import Hoops
from rcbook.members.wall.inputs import FORCE, MOMENT, hoop_misfits, horizontal_misfits

BUILDING, LOADS = "Building", "Loads at the base"
HOOPS, WEB, MORE = "Hoops in the hinge", "Horizontal bars", "Curtailment, sliding and drift"
SPACING = (30, 1000)


# fmt: off
class _Building(Inputs):
    storeys: Annotated[int, common.storeys(BUILDING, slider=(1, 40, 1))] = 8
    storey_height: Annotated[float, common.storey_height(BUILDING, limits=(500, 10_000))] = 3400
    l_n: Annotated[float | None, Number(
        BUILDING, "Clear height of the lowest storey", "mm", limits=(300, 30_000),
        blank="storey height",
    )] = None

    V_code: Annotated[float, Number(
        LOADS, "Code shear, before the squatness factor", "kN", limits=(1, FORCE[1]),
        slider=(100, 5000, 25),
    )] = 1500
    M_code: Annotated[float | None, Number(
        LOADS, "Code moment, before the squatness factor", "kN·m", limits=MOMENT,
        blank="from shear",
    )] = None
    P_e: Annotated[float, common.P_e(LOADS, slider=(-4000, 20_000, 100))] = 7000
    P_max: Annotated[float | None, common.P_max(LOADS)] = None
    V_elastic: Annotated[float | None, Number(
        LOADS, "Shear of an elastic response", "kN", limits=(1, 10 * FORCE[1]), blank="by code",
    )] = None


class CantileverWall(DuctileWall, _Building):
    """A wall of one section, fixed at its base, where it hinges."""

    hoop_legs: Annotated[str, common.hoop_legs(HOOPS, "Legs of a set, along the wall")] = "2-HD12"
    cross_tie: Annotated[str, Bars(
        HOOPS, "Leg across the wall, at a tied row of bars", plain=True,
    )] = "1-HD12"
    tie_every: Annotated[int, Count(HOOPS, "Rows of bars to a cross tie", limits=(1, 4))] = 1
    s_h: Annotated[float, Number(HOOPS, "Spacing of the hoop sets", "mm", limits=SPACING)] = 100

    shear_bars: Annotated[str, Bars(WEB, "One set in the hinge region")] = "2-HD16"
    s_w: Annotated[float, Number(
        WEB, "Spacing of the sets in the hinge region", "mm", limits=SPACING,
    )] = 300
    upper_shear_bars: Annotated[str | None, Bars(
        WEB, "One set above the hinge", blank="as in the hinge",
    )] = None
    s_w_upper: Annotated[float | None, Number(
        WEB, "Spacing of the sets above the hinge", "mm", limits=SPACING, blank="as in the hinge",
    )] = None
    f_yh: Annotated[float, common.f_y(WEB, "Horizontal bars and hoops, yield")] = 380

    h_hinge: HingeHeight = None

    cut_offs: Annotated[str | None, Rows(
        MORE, "Cut-offs, with the share of the end bars that continues",
        columns=(
            Number("", "height", "mm", limits=(1, 600_000)),
            Number("", "percent", limits=(0, 100)),
        ),
        most=12, blank="all continue",
    )] = None
    mu: Annotated[float, Number(
        MORE, "Coefficient of friction at construction joints", limits=(0.5, 1.4), valid=(1, 1.4),
    )] = 1
    drift: Annotated[float, Number(
        MORE, "Design roof drift, for ACI 318-19", "%", limits=(0, 10),
    )] = 1
    # fmt: on

    @property
    def h_w(self) -> float:
        return self.storeys * self.storey_height

    @property
    def hoop_diameter(self) -> float:
        return max(read_bars(bars).largest for bars in (self.hoop_legs, self.cross_tie))

    @property
    def hoops(self) -> Hoops:
        legs, tie = read_bars(self.hoop_legs), read_bars(self.cross_tie)
        return Hoops(legs, tie, self.tie_every, self.s_h, self.f_yh)

    @property
    def horizontal_bars(self) -> list[tuple[tuple[str, str], str, float]]:
        """In the hinge and above it: the names of the inputs, the bars and their spacing."""
        upper = self.upper_shear_bars or self.shear_bars, self.s_w_upper or self.s_w
        names = (
            "upper_shear_bars" if self.upper_shear_bars else "shear_bars",
            "s_w_upper" if self.s_w_upper else "s_w",
        )
        return [(("shear_bars", "s_w"), self.shear_bars, self.s_w), (names, *upper)]

    def other_misfits(self) -> Iterator[Problem]:
        layout, gap = self.layout, self.clear_gap
        yield from hoop_misfits(layout, self.hoops, gap)
        for names, bars, s in dict.fromkeys(self.horizontal_bars):
            yield from horizontal_misfits(layout, read_bars(bars), s, gap, names)

    def conflicts(self) -> Iterator[Problem]:
        yield from super().conflicts()
        for name, least, symbol in ("P_max", self.P_e, "P_e"), ("V_elastic", self.V_code, "V_code"):
            if (value := getattr(self, name)) is not None and value < least:
                yield Problem(name, f"must be at least {symbol}, {least:g} kN, not {value:g} kN")
        if self.l_n and self.l_n > self.h_w:
            yield Problem("l_n", f"must be at most the wall's height, {self.h_w:g} mm")
        cuts = read_rows(self.cut_offs or "")
        if any(height >= self.h_w for height, _ in cuts):
            yield Problem("cut_offs", f"must lie below the top of the wall, at {self.h_w:g} mm")
        if any(b[0] <= a[0] or b[1] > a[1] for a, b in pairwise(cuts)):
            yield Problem("cut_offs", "must rise in height, with no more bars at each")
