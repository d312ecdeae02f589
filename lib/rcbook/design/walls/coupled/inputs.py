"""What describes two coupled walls. The defaults are ten storeys of unequal walls."""

from collections.abc import Iterator
from typing import Annotated

from rcbook.core.bars import read_bars
from rcbook.core.errors import Problem
from rcbook.core.fields import Bars, Choice, Count, Number, Rows, read_rows
from rcbook.core.inputs import Inputs
from rcbook.design.walls.coupled.members import misfits
from rcbook.members import fields as common
from rcbook.members.fields import least_gap

BUILDING, BEAMS, LEFT, RIGHT = "Building", "Coupling beams", "Wall 1, left", "Wall 2, right"
BOTH, MATERIALS = "Both walls", "Materials and cover"

MOST_STOREYS = 60
LENGTH, THICKNESS, FORCE, STEEL = (800, 20_000), (120, 1500), (0, 500_000), (200, 700)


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
        BEAMS, "Clear span", "mm", limits=(400, 12_000), slider=(600, 4000, 50),
    )] = 1400
    h_b: Annotated[float, Number(
        BEAMS, "Depth", "mm", limits=(150, 4000), slider=(400, 1600, 50),
    )] = 850
    b_b: Annotated[float, Number(BEAMS, "Width", "mm", limits=THICKNESS)] = 300
    beam_bars: Annotated[str, Bars(
        BEAMS, "Bars in each diagonal, or in each face", least=2,
    )] = "4-D28"
    beam_changes: Annotated[str | None, Rows(
        BEAMS, "Other bars higher up, as floor:bars:diameter", blank="all alike", most=10,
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
    s_hinge: Annotated[float, Number(BEAMS, "Tie spacing", "mm", limits=(40, 600))] = 80
    l_d: Annotated[float | None, Number(
        BEAMS, "Development length of one bar", "mm", limits=(100, 5000), blank="assumed",
    )] = None

    l_w1: Annotated[float, Number(LEFT, "Length", "mm", limits=LENGTH)] = 5000
    b_w1: Annotated[float, Number(LEFT, "Thickness", "mm", limits=THICKNESS)] = 400
    P_D1: Annotated[float, Number(LEFT, "Dead load at the base", "kN", limits=FORCE)] = 4200
    P_L1: Annotated[float, Number(LEFT, "Reduced live load", "kN", limits=FORCE)] = 500
    outer_bars_1: Annotated[str, Bars(LEFT, "Bars at the outer end", least=2)] = "4-D24"
    inner_bars_1: Annotated[str, Bars(LEFT, "Bars beside the opening", least=2)] = "4-D24"

    l_w2: Annotated[float, Number(
        RIGHT, "Length", "mm", limits=LENGTH, slider=(2000, 8000, 100),
    )] = 4000
    b_w2: Annotated[float, Number(RIGHT, "Thickness", "mm", limits=THICKNESS)] = 400
    P_D2: Annotated[float, Number(RIGHT, "Dead load at the base", "kN", limits=FORCE)] = 3500
    P_L2: Annotated[float, Number(RIGHT, "Reduced live load", "kN", limits=FORCE)] = 400
    outer_bars_2: Annotated[str, Bars(RIGHT, "Bars at the outer end", least=2)] = "4-D24"
    inner_bars_2: Annotated[str, Bars(RIGHT, "Bars beside the opening", least=2)] = "4-D24"

    end_spacing: Annotated[float, Number(
        BOTH, "Between pairs of end bars", "mm", limits=(40, 500),
    )] = 120
    web_bars: Annotated[str, Bars(BOTH, "Vertical web bars, one row", least=2)] = "2-D16"
    s_v: Annotated[float, Number(BOTH, "Their spacing", "mm", limits=(75, 600))] = 200
    shear_bars: Annotated[str, Bars(BOTH, "Horizontal bars, one layer", least=2)] = "2-HD16"
    s_w: Annotated[float, Number(BOTH, "Their spacing", "mm", limits=(50, 600))] = 250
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

    f_c: Annotated[float, common.f_c(MATERIALS, limits=(10, 95), valid=(20, 55))] = 30
    f_y: Annotated[float, common.f_y(MATERIALS, "Beam bars and vertical bars, yield")] = 275
    lambda_o: Annotated[float | None, common.lambda_o(MATERIALS)] = None
    f_yh: Annotated[float, Number(
        MATERIALS, "Horizontal bars and ties, yield", "MPa", limits=STEEL,
    )] = 380
    cover: Annotated[float, common.cover(MATERIALS, "Cover to the outermost steel")] = 30
    clear_gap: Annotated[float, least_gap(MATERIALS)] = 25
    # fmt: on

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
        yield from misfits(self)
