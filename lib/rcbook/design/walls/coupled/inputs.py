"""What describes two coupled walls. The defaults are ten storeys of unequal walls."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, NamedTuple

from rcbook.codes.nzs3101_1982.stress_block import stress_block
from rcbook.codes.nzs3101_1982.walls.flexure import Wall
from rcbook.codes.nzs3101_1982.walls.sway import HingeHeight
from rcbook.core.bars import BarSet, read_bars
from rcbook.core.errors import Problem
from rcbook.core.fields import Bars, Choice, Count, Number, Rows, read_rows
from rcbook.core.inputs import Inputs
from rcbook.core.units import KN
from rcbook.members import fields as common
from rcbook.members.beam.section import BeamSection, misfit
from rcbook.members.column.legs import legs_misfit, set_thickness
from rcbook.members.fields import least_gap
from rcbook.members.wall.bars import RegularLayout
from rcbook.members.wall.hoops import Hoops
from rcbook.members.wall.inputs import hoop_misfits, horizontal_misfits, vertical_misfits
from rcbook.members.wall.shape import WallShape

BUILDING, BEAMS, LEFT, RIGHT = "Building", "Coupling beams", "Wall 1, left", "Wall 2, right"
BOTH, MATERIALS = "Both walls", "Materials and cover"

MOST_STOREYS = 60
LENGTH, THICKNESS, FORCE = (800, 20_000), (120, 1500), (0, 500_000)


# fmt: off
class CoupledWalls(Inputs):
    """Two rectangular walls in one plane, fixed at the base, with a beam at every floor."""

    storeys: Annotated[int, common.storeys(BUILDING, slider=(2, 40, 1))] = 10
    storey_height: Annotated[float, common.storey_height(BUILDING)] = 3200
    floor_weight: Annotated[float, Number(
        BUILDING, "Seismic weight that a floor gives these walls", "kN", limits=(1, 100_000),
    )] = 2000
    C_d: Annotated[float, Number(
        BUILDING, "Base shear coefficient, for ductile cantilevers", limits=(0.005, 2),
        slider=(0.02, 0.3, 0.005),
    )] = 0.095
    redistribution: Annotated[float, Number(
        BUILDING, "Moment moved off the tension wall", "%", limits=(0, 90), slider=(0, 40, 1),
    )] = 20

    beams: Annotated[str, Choice(
        BEAMS, "Reinforcement", options={"diagonal": "Diagonal", "conventional": "Conventional"},
    )] = "diagonal"
    l_n: Annotated[float, Number(
        BEAMS, "Clear span of a beam", "mm", limits=(400, 12_000), slider=(600, 4000, 50),
    )] = 1400
    h_b: Annotated[float, Number(
        BEAMS, "Beam depth", "mm", limits=(150, 4000), slider=(400, 1600, 50),
    )] = 850
    b_b: Annotated[float, Number(BEAMS, "Beam width", "mm", limits=THICKNESS)] = 300
    beam_bars: Annotated[str, Bars(
        BEAMS, "Bars in each diagonal, or in each face", least=2,
    )] = "4-D28"
    beam_changes: Annotated[str | None, Rows(
        BEAMS, "Other bars, from a higher floor up", blank="all alike", most=10,
        columns=(
            Count("", "floor", limits=(2, MOST_STOREYS)),
            Count("", "bars", limits=(2, 40)),
            Number("", "diameter", "mm", limits=(10, 50)),
        ),
    )] = "7:4:24"
    cage_spacing: Annotated[float, Number(
        BEAMS, "Between pairs of bars in a cage", "mm", limits=(40, 500),
        used=lambda walls: walls.beams == "diagonal",
    )] = 100
    tie_legs: Annotated[str, Bars(BEAMS, "Legs of a tie set", least=2, plain=True)] = "2-HD10"
    s_hinge: Annotated[float, Number(BEAMS, "Beam tie spacing", "mm", limits=(40, 600))] = 80
    l_d: Annotated[float | None, Number(
        BEAMS, "Development length of one bar", "mm", limits=(100, 5000), blank="assumed",
    )] = None

    l_w1: Annotated[float, Number(LEFT, "Length of wall 1", "mm", limits=LENGTH)] = 5000
    b_w1: Annotated[float, Number(LEFT, "Thickness of wall 1", "mm", limits=THICKNESS)] = 400
    P_D1: Annotated[float, Number(LEFT, "Dead load at the base", "kN", limits=FORCE)] = 4200
    P_L1: Annotated[float, Number(LEFT, "Reduced live load", "kN", limits=FORCE)] = 500
    outer_bars_1: Annotated[str, Bars(LEFT, "Bars at the outer end", least=2)] = "4-D24"
    inner_bars_1: Annotated[str, Bars(LEFT, "Bars beside the opening", least=2)] = "4-D24"

    l_w2: Annotated[float, Number(
        RIGHT, "Length of wall 2", "mm", limits=LENGTH, slider=(2000, 8000, 100),
    )] = 4000
    b_w2: Annotated[float, Number(RIGHT, "Thickness of wall 2", "mm", limits=THICKNESS)] = 400
    P_D2: Annotated[float, Number(RIGHT, "Dead load at the base", "kN", limits=FORCE)] = 3500
    P_L2: Annotated[float, Number(RIGHT, "Reduced live load", "kN", limits=FORCE)] = 400
    outer_bars_2: Annotated[str, Bars(RIGHT, "Bars at the outer end", least=2)] = "4-D24"
    inner_bars_2: Annotated[str, Bars(RIGHT, "Bars beside the opening", least=2)] = "4-D24"

    end_spacing: Annotated[float, Number(
        BOTH, "Between pairs of end bars", "mm", limits=(40, 500),
    )] = 120
    web_bars: Annotated[str, Bars(BOTH, "Vertical web bars, one row", least=2)] = "2-D16"
    s_v: Annotated[float, Number(BOTH, "Vertical bar spacing", "mm", limits=(75, 600))] = 200
    shear_bars: Annotated[str, Bars(BOTH, "Horizontal bars, one layer", least=2)] = "2-HD16"
    s_w: Annotated[float, Number(BOTH, "Horizontal bar spacing", "mm", limits=(50, 600))] = 250
    hoop_legs: Annotated[str, common.hoop_legs(
        BOTH, "Hoop legs at the ends, along the wall",
    )] = "2-HD12"
    cross_tie: Annotated[str, Bars(
        BOTH, "Leg across the wall, at each row of bars", plain=True,
    )] = "1-HD12"
    s_h: Annotated[float, Number(BOTH, "Spacing of the hoop sets", "mm", limits=(50, 600))] = 80
    mu: Annotated[float, Number(
        BOTH, "Friction at construction joints", limits=(0.5, 1.4), valid=(1, 1.4),
    )] = 1.0

    h_hinge: HingeHeight = None

    f_c: Annotated[float, common.f_c(MATERIALS, valid=(20, 55))] = 30
    f_y: Annotated[float, common.f_y(MATERIALS, "Beam bars and vertical bars, yield")] = 275
    lambda_o: Annotated[float | None, common.lambda_o(MATERIALS)] = None
    f_yh: Annotated[float, common.f_y(MATERIALS, "Horizontal bars and ties, yield")] = 380
    cover: Annotated[float, common.cover(MATERIALS, "Cover to the outermost steel")] = 30
    clear_gap: Annotated[float, least_gap(MATERIALS)] = 25
    # fmt: on

    @property
    def h_w(self) -> float:
        return self.storeys * self.storey_height

    @property
    def hoops(self) -> Hoops:
        return Hoops(read_bars(self.hoop_legs), read_bars(self.cross_tie), 1, self.s_h, self.f_yh)

    def conflicts(self) -> Iterator[Problem]:
        if self.h_b >= self.storey_height:
            yield Problem("h_b", f"must be less than the storey height, {self.storey_height:g} mm")
        if self.b_b > (thinner := min(self.b_w1, self.b_w2)):
            yield Problem("b_b", f"must be at most the thinner wall's {thinner:g} mm")
        if (count := read_bars(self.web_bars).count) != 2:
            yield Problem("web_bars", f"must be 2 bars, one to each face, not {count}")
        floors = [floor for floor, *_ in read_rows(self.beam_changes or "")]
        if len(set(floors)) < len(floors):
            yield Problem("beam_changes", "names a floor twice")
        yield from dict.fromkeys(misfits(self))


@dataclass(frozen=True)
class Pier:
    """One of the two walls. End 1 of its section is the outer end, away from the beams."""

    number: int
    layout: RegularLayout
    wall: Wall
    P_D: float
    P_L: float

    @property
    def shape(self) -> WallShape:
        return self.wall.shape

    @property
    def gravity(self) -> tuple[float, float]:
        """The least and the greatest: 0.9 D, and D + 1.3 L."""
        return 0.9 * self.P_D, self.P_D + 1.3 * self.P_L


class Group(NamedTuple):
    """Like beams, from one floor to another. `bars` are those of one diagonal or one face."""

    first: int
    last: int
    bars: BarSet

    @property
    def floors(self) -> str:
        return f"{self.first} to {self.last}" if self.last > self.first else str(self.first)


def _bar_layout(walls: CoupledWalls, number: int) -> RegularLayout:
    l_w, b_w, outer, inner = (
        getattr(walls, f"{name}{number}") for name in ("l_w", "b_w", "outer_bars_", "inner_bars_")
    )
    return RegularLayout(
        WallShape("rectangular", l_w, b_w),
        (read_bars(outer), read_bars(inner)),
        walls.end_spacing,
        read_bars(walls.web_bars),
        walls.s_v,
        walls.cover,
        max(read_bars(bars).largest for bars in (walls.hoop_legs, walls.cross_tie)),
    )


def piers(walls: CoupledWalls) -> tuple[Pier, Pier]:
    def pier(number: int, P_D: float, P_L: float) -> Pier:
        layout = _bar_layout(walls, number)
        wall = Wall(layout.shape, layout.place(walls.f_y), walls.f_c, walls.h_w)
        return Pier(number, layout, wall, P_D * KN, P_L * KN)

    return pier(1, walls.P_D1, walls.P_L1), pier(2, walls.P_D2, walls.P_L2)


def groups(walls: CoupledWalls) -> list[Group]:
    """From the first floor up. A change above the roof plays no part."""
    starts = {1: read_bars(walls.beam_bars)}
    for floor, count, diameter in sorted(read_rows(walls.beam_changes or "")):
        if floor <= walls.storeys:
            starts[int(floor)] = read_bars(f"{count:g}-D{diameter:g}")
    lasts = [*(floor - 1 for floor in list(starts)[1:]), walls.storeys]
    return [Group(first, last, starts[first]) for first, last in zip(starts, lasts, strict=True)]


def beam_section(walls: CoupledWalls, bars: BarSet) -> BeamSection:
    return BeamSection(
        block=stress_block,
        b_w=walls.b_b,
        h_b=walls.h_b,
        top=bars,
        bottom=bars,
        f_c=walls.f_c,
        f_y=walls.f_y,
        cover=walls.cover + read_bars(walls.tie_legs).largest,
        clear_gap=walls.clear_gap,
    )


def cage_depth(walls: CoupledWalls, bars: BarSet) -> float:
    """Over the ties of a cage whose bars lie in pairs."""
    ties = 2 * read_bars(walls.tie_legs).largest
    return (bars.count // 2 - 1) * walls.cage_spacing + bars.largest + ties


def misfits(walls: CoupledWalls) -> Iterator[Problem]:
    for number in 1, 2:
        yield from _wall_misfits(walls, number)
    ties = read_bars(walls.tie_legs)
    yield from legs_misfit("tie_legs", ties, walls.b_b - 2 * walls.cover, walls.clear_gap)
    if walls.s_hinge < (closest := set_thickness(ties) + walls.clear_gap):
        yield Problem("s_hinge", f"must be at least {closest:g} mm for sets of {ties}")
    for group in groups(walls):
        name, bars = "beam_bars" if group.first == 1 else "beam_changes", group.bars
        if walls.beams == "conventional":
            if found := misfit(beam_section(walls, bars)):
                yield Problem(name, found[1])
        elif bars.count < 4 or bars.count % 2:
            yield Problem(name, f"a diagonal cage needs pairs of bars, at least 4, not {bars}")
        elif (need := 2 * walls.cover + 1.5 * cage_depth(walls, bars)) > walls.h_b:
            yield Problem("h_b", f"must be at least {need:g} mm for diagonal cages of {bars}")
        elif (least := bars.largest + walls.clear_gap) > walls.cage_spacing:
            yield Problem("cage_spacing", f"must be at least {least:g} mm for {bars}")


def _wall_misfits(walls: CoupledWalls, number: int) -> Iterator[Problem]:
    layout, gap = _bar_layout(walls, number), walls.clear_gap
    ours = {"end_bars": "outer_bars_", "far_end_bars": "inner_bars_", "b_w": "b_w"}
    if problems := vertical_misfits(layout, gap):
        yield from (Problem(f"{ours[n]}{number}" if n in ours else n, why) for n, why in problems)
        return
    yield from hoop_misfits(layout, walls.hoops, gap)
    bars = read_bars(walls.shear_bars)
    yield from horizontal_misfits(layout, bars, walls.s_w, gap, ("shear_bars", "s_w"))
