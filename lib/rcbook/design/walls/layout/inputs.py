"""What describes walls in plan. The defaults are an eight-storey building with five walls."""

import math
from collections.abc import Iterator
from itertools import combinations
from typing import Annotated, NamedTuple

from rcbook.core.errors import Problem
from rcbook.core.fields import Count, Number, Rows, read_rows
from rcbook.core.inputs import Inputs
from rcbook.members import fields as common

PLAN, BUILDING, LOAD, REDISTRIBUTION = "Plan", "Building", "Load", "Redistribution"
MOST_WALLS = 40
SIDE, OFFSET = (1000, 300_000), (-150_000, 150_000)
_M4 = 1e12


class PlacedWall(NamedTuple):
    """`angle` is in degrees from x, at least 0 and less than 180."""

    x: float
    y: float
    angle: float
    l_w: float
    b_w: float
    I_g: float

    @property
    def axis(self) -> tuple[float, float]:
        return math.cos(math.radians(self.angle)), math.sin(math.radians(self.angle))

    def point(self, along: float, across: float = 0.0) -> tuple[float, float]:
        cos, sin = self.axis
        return self.x + along * cos - across * sin, self.y + along * sin + across * cos

    def overlaps(self, other: "PlacedWall") -> bool:
        """Whether two parallel walls count some concrete twice."""
        (cos, sin), dx, dy = self.axis, other.x - self.x, other.y - self.y
        return (
            self.angle == other.angle
            and abs(dx * cos + dy * sin) < (self.l_w + other.l_w) / 2 - 1
            and abs(dy * cos - dx * sin) < (self.b_w + other.b_w) / 2 - 1
        )


# fmt: off
class WallLayout(Inputs):
    """Cantilever walls of one height, under rigid floors that are all alike."""

    walls: Annotated[str, Rows(
        PLAN, "Walls: the middle of each, its angle from x in degrees, and its size",
        columns=(
            Number("", "x", "mm", limits=(0, SIDE[1])),
            Number("", "y", "mm", limits=(0, SIDE[1])),
            Number("", "angle", "°", limits=(-360, 360)),
            Number("", "l_w", "mm", limits=(500, 50_000)),
            Number("", "b_w", "mm", limits=(100, 2000)),
            Number("", "I_g", "m⁴", limits=(0.001, 100_000)),
        ),
        optional=1, most=MOST_WALLS,
    )] = (
        "0:9000:90:6000:300 18000:9000:90:5000:300 30000:9000:90:4500:300 "
        "9000:0:0:6500:300 21000:18000:0:6500:300"
    )
    L_x: Annotated[float, Number(PLAN, "Floor, from x = 0", "mm", limits=SIDE)] = 30_000
    L_y: Annotated[float, Number(PLAN, "Floor, from y = 0", "mm", limits=SIDE)] = 18_000
    e_x: Annotated[float, Number(
        PLAN, "Centre of mass, right of the middle", "mm", limits=OFFSET, slider=(-6000, 6000, 250),
    )] = 0
    e_y: Annotated[float, Number(
        PLAN, "Centre of mass, above the middle", "mm", limits=OFFSET, slider=(-6000, 6000, 250),
    )] = 0
    shown_wall: Annotated[int, Count(
        PLAN, "Wall whose working and load are shown", limits=(1, MOST_WALLS),
    )] = 1

    storeys: Annotated[int, common.storeys(BUILDING, slider=(1, 30, 1))] = 8
    storey_height: Annotated[float, common.storey_height(BUILDING)] = 3400
    f_c: Annotated[float, common.f_c(BUILDING, valid=(20, 55))] = 30
    phi_ow: Annotated[float, Number(
        BUILDING, "Overstrength factor expected of the walls", limits=(1.1, 5), valid=(1.39, 5),
    )] = 1.4

    floor_weight: Annotated[float, Number(
        LOAD, "Seismic weight of each floor", "kN", limits=(1, 500_000),
    )] = 4500
    C_d: Annotated[float, Number(
        LOAD, "Base shear coefficient, for ductile cantilevers", limits=(0.005, 2),
        slider=(0.02, 0.3, 0.005),
    )] = 0.08
    accidental: Annotated[float, Number(
        LOAD, "Accidental eccentricity, over the plan's width", limits=(0, 0.5),
        valid=(0.05, 0.5),
    )] = 0.1

    redistribution: Annotated[float, Number(
        REDISTRIBUTION, "Cut in the strength of the relieved walls", "%", limits=(0, 90),
        slider=(0, 40, 1),
    )] = 0
    relieved_walls: Annotated[str, Rows(
        REDISTRIBUTION, "Numbers of the relieved walls, in the order of the list",
        columns=(Count("", "wall", limits=(1, MOST_WALLS)),), most=MOST_WALLS, wide=False,
        used=lambda layout: layout.redistribution > 0,
    )] = "1"
    # fmt: on

    @property
    def placed(self) -> list[PlacedWall]:
        return [
            PlacedWall(x, y, angle % 180, l_w, b_w, I_g[0] * _M4 if I_g else b_w * l_w**3 / 12)
            for x, y, angle, l_w, b_w, *I_g in read_rows(self.walls)
        ]

    @property
    def relieved(self) -> list[int]:
        """Indices into `placed`."""
        numbers = {int(number) for (number,) in read_rows(self.relieved_walls)}
        return sorted(number - 1 for number in numbers) if self.redistribution else []

    @property
    def mass_centre(self) -> tuple[float, float]:
        return self.L_x / 2 + self.e_x, self.L_y / 2 + self.e_y

    def conflicts(self) -> Iterator[Problem]:
        walls = list(enumerate(self.placed, 1))
        for number, wall in walls:
            if wall.x > self.L_x or wall.y > self.L_y:
                yield Problem(
                    "walls",
                    f"the middle of wall {number} is outside the floor, which is {self.L_x:g} "
                    f"by {self.L_y:g} mm",
                )
        for (first, wall), (second, other) in combinations(walls, 2):
            if wall.overlaps(other):
                yield Problem("walls", f"walls {first} and {second} overlap")
        for name, offset, side in ("e_x", self.e_x, self.L_x), ("e_y", self.e_y, self.L_y):
            if abs(offset) > side / 2:
                yield Problem(name, f"must be within the floor, {side / 2:g} mm either way")
        named = {"shown_wall": self.shown_wall, "relieved_walls": max(self.relieved, default=0) + 1}
        for name, number in named.items():
            if number > len(walls):
                yield Problem(name, f"there is no wall {number}: the list has {len(walls)}")
