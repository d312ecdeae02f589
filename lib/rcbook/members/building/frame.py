"""A building of like frames and like walls, and the plane frame that stands for it.

The frames are lumped into one and the walls into another, side by side under rigid floors. Each
member of the model has the stiffness of all its `copies`. Everything is in N and mm.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from rcbook.core.errors import Problem
from rcbook.core.fields import Count, Number
from rcbook.core.inputs import Inputs
from rcbook.mechanics.frames import Frame, Member, Support
from rcbook.members import fields as common
from rcbook.members.concrete import CONCRETE_WEIGHT, concrete_modulus

Array: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.intp]

BUILDING, SIZES, LOADS = "Building", "Member sizes", "Loads"
STIFFNESS, DRIFT = "Concrete", "Drift"
"""In N/mm³."""
WALL_SHEAR_STIFFNESS = 0.1
"""Times E_c t_w l_w, as Paulay's Eq. 12b implies."""


# fmt: off
class HybridBuilding(Inputs):
    """Frames and walls stand on parallel grid lines, and the earthquake acts along those lines."""

    storeys: Annotated[int, common.storeys(
        BUILDING, limits=(2, 60), valid=(6, 12), slider=(2, 40, 1),
    )] = 12
    storey_height: Annotated[float, common.storey_height(BUILDING)] = 3500
    frames: Annotated[int, Count(BUILDING, "Frames", limits=(2, 40))] = 7
    walls: Annotated[int, Count(BUILDING, "Walls", limits=(1, 20))] = 2
    bays: Annotated[int, Count(BUILDING, "Bays of a frame", limits=(1, 10))] = 2
    span: Annotated[float, Number(
        BUILDING, "Span of a bay, between column axes", "mm", limits=(2000, 20_000),
    )] = 7500
    frame_spacing: Annotated[float, Number(
        BUILDING, "Between grid lines", "mm", limits=(2000, 20_000),
    )] = 6000

    l_w: Annotated[float, Number(
        SIZES, "Length of a wall", "mm", limits=(1000, 30_000), slider=(1000, 12_000, 100),
    )] = 6000
    t_w: Annotated[float, Number(SIZES, "Wall thickness", "mm", limits=(150, 2000))] = 400
    b_c: Annotated[float, common.b_c(SIZES, limits=(250, 3000))] = 650
    h_c: Annotated[float, common.h_c(SIZES, limits=(250, 3000), slider=(400, 1500, 25))] = 750
    b_w: Annotated[float, common.b_w(SIZES, limits=(200, 2000))] = 400
    h_b: Annotated[float, common.h_b(SIZES, limits=(250, 3000), slider=(400, 1200, 25))] = 750

    dead_load: Annotated[float, Number(
        LOADS, "Dead load of a floor, without the frames and walls", "kPa", limits=(0.5, 30),
    )] = 5
    live_load: Annotated[float, Number(
        LOADS, "Live load, reduced for area", "kPa", limits=(0, 30),
    )] = 1.5
    seismic_live: Annotated[float, Number(
        LOADS, "Share of it in the seismic weight", "%", limits=(0, 100),
    )] = 33
    C_d: Annotated[float, Number(
        LOADS, "Seismic coefficient: base shear over weight", limits=(0.005, 1.5),
        slider=(0.02, 0.3, 0.005),
    )] = 0.08

    f_c: Annotated[float, common.f_c(STIFFNESS, limits=(15, 90))] = 30
    beam_stiffness: Annotated[float, Number(
        STIFFNESS, "Cracked over gross stiffness, beam webs", limits=(0.1, 2),
    )] = 0.5
    column_stiffness: Annotated[float, Number(
        STIFFNESS, "The same for columns", limits=(0.1, 1),
    )] = 0.8

    ductility: Annotated[float, Number(
        DRIFT, "Displacement in the earthquake over that under the code load", limits=(1, 10),
    )] = 4
    drift_limit: Annotated[float, Number(
        DRIFT, "Greatest storey drift allowed", "%", limits=(0.1, 5),
    )] = 1
    # fmt: on

    @property
    def levels(self) -> Array:
        """Of the floors, from the first up."""
        return self.storey_height * np.arange(1.0, self.storeys + 1)

    @property
    def height(self) -> float:
        return self.storeys * self.storey_height

    @property
    def width(self) -> float:
        """Along the frames."""
        return self.bays * self.span

    @property
    def length(self) -> float:
        """From the first grid line to the last."""
        return (self.grid_lines - 1) * self.frame_spacing

    @property
    def grid_lines(self) -> int:
        return self.frames + self.walls

    @property
    def E_c(self) -> float:
        return float(concrete_modulus(self.f_c))

    @property
    def beam_loads(self) -> tuple[float, float]:
        """Dead and live, along a beam of an inner frame."""
        dead, live = self._strip_loads
        return dead + CONCRETE_WEIGHT * self.b_w * self.h_b, live

    @property
    def column_weight(self) -> float:
        """Of one storey."""
        return CONCRETE_WEIGHT * self.b_c * self.h_c * self.storey_height

    @property
    def wall_weight(self) -> float:
        return CONCRETE_WEIGHT * self.t_w * self.l_w * self.storey_height

    @property
    def wall_loads(self) -> tuple[float, float]:
        """Dead and live, at each floor of one wall: the floor half-way to the building's edges."""
        dead, live = ((self.l_w + self.width) / 2 * each for each in self._strip_loads)
        return dead + self.wall_weight, live

    @property
    def _strip_loads(self) -> tuple[float, float]:
        return self.dead_load * self.frame_spacing / 1e3, self.live_load * self.frame_spacing / 1e3

    def floor_weights(self, wall_storeys: int | None = None) -> Array:
        """The seismic weight of each floor, with the storey below it."""
        pressure = (self.dead_load + self.seismic_live / 100 * self.live_load) / 1e3
        beams = CONCRETE_WEIGHT * self.b_w * self.h_b * self.width
        frame = beams + (self.bays + 1) * self.column_weight
        walled = np.arange(self.storeys) < (wall_storeys or self.storeys)
        floor = pressure * self.width * self.length + self.frames * frame
        return np.asarray(floor + self.walls * self.wall_weight * walled, dtype=float)

    def conflicts(self) -> Iterator[Problem]:
        for length, depth in ("span", "h_c"), ("storey_height", "h_b"):
            if getattr(self, length) < (least := 2 * getattr(self, depth)):
                yield Problem(
                    length,
                    f"must be at least twice {depth}, {least:g} mm, "
                    f"not {getattr(self, length):g} mm",
                )
        if self.l_w > self.width:
            yield Problem(
                "l_w", f"must be at most the building's width, {self.width:g} mm, not {self.l_w:g}"
            )


def even_wall_lines(building: HybridBuilding) -> list[int]:
    """Grid lines from 1: pairs from the second line inward, and an odd wall in the middle."""
    lines, pairs = building.frames + building.walls, building.walls // 2
    paired = (line for pair in range(pairs) for line in (2 + pair, lines - 1 - pair))
    return sorted([*paired, *[(lines + 1) // 2] * (building.walls % 2)])


class WallForm(NamedTuple):
    """The default is a cantilever of full height, fixed at its base."""

    storeys: int | None = None
    """How many it rises through. Zero leaves the walls out."""
    base: float = math.inf
    """The rotational stiffness under one wall."""
    joined: bool = False
    """Whether beams join each wall to a column at each edge of the building."""
    cracked: float = 1.0
    """Its bending stiffness over that of the gross section."""


@dataclass(frozen=True, eq=False)
class Model:
    """The lumped frame, and where its members are in `frame.members`.

    Beams run left to right; columns and the wall run upward. Joints are rigid, so the ends of a
    member's flexible length are its faces.
    """

    frame: Frame
    beams: Indices
    """By floor, from the first, and bay."""
    columns: Indices
    """By storey and column line."""
    wall: Indices
    """By storey."""
    edge_columns: Indices
    """By storey and side, where beams join the wall to columns."""
    copies: Array
    """How many real members each one stands for."""


def frame_model(
    building: HybridBuilding, form: WallForm | None = None, column_EA: float = 1.0
) -> Model:
    """`column_EA` scales the axial stiffness of the columns."""
    b, E, form = building, building.E_c, form or WallForm()
    walled = b.storeys if form.storeys is None else form.storeys
    nodes: list[tuple[float, float]] = []
    members: list[Member] = []
    copies: list[int] = []
    floors: list[list[int]] = [[] for _ in range(b.storeys + 1)]

    def line(x: float, storeys: int) -> range:
        for level in range(storeys + 1):
            floors[level].append(len(nodes))
            nodes.append((x, level * b.storey_height))
        return range(len(nodes) - storeys - 1, len(nodes))

    def add(member: Member, count: int) -> int:
        EA, EI, GA = (count * each for each in (member.EA, member.EI, member.GA))
        members.append(member._replace(EA=EA, EI=EI, GA=GA))
        copies.append(count)
        return len(members) - 1

    def columns(on: range, count: int) -> list[int]:
        EA, half = column_EA * E * b.b_c * b.h_c, b.h_b / 2
        EI = b.column_stiffness * E * b.b_c * b.h_c**3 / 12
        ends = (Member(i, i + 1, EA, EI, rigid=(half * (i > on[0]), half)) for i in on[:-1])
        return [add(member, count) for member in ends]

    def beams(left: range, right: range, depths: tuple[float, float], count: int) -> list[int]:
        EA, EI = E * b.b_w * b.h_b, b.beam_stiffness * E * b.b_w * b.h_b**3 / 12
        rigid, ends = (depths[0] / 2, depths[1] / 2), zip(left[1:], right[1:], strict=True)
        return [add(Member(i, j, EA, EI, rigid=rigid), count) for i, j in ends]

    lines = [line(bay * b.span, b.storeys) for bay in range(b.bays + 1)]
    uprights = [columns(each, b.frames) for each in lines]
    spans = [beams(lines[i], lines[i + 1], (b.h_c, b.h_c), b.frames) for i in range(b.bays)]
    supports = [Support(each[0]) for each in lines]
    wall: list[int] = []
    edges: list[list[int]] = []
    if walled:
        middle, area = 1.5 * b.width + b.span / 2, b.t_w * b.l_w
        axis = line(middle, walled)
        EI = form.cracked * E * area * b.l_w**2 / 12
        GA = WALL_SHEAR_STIFFNESS * E * area
        wall = [add(Member(i, i + 1, E * area, EI, GA), b.walls) for i in axis[:-1]]
        supports.append(Support(axis[0], rotation=b.walls * form.base))
        if form.joined:
            left, right = (line(middle + side * b.width / 2, walled) for side in (-1, 1))
            edges = [columns(left, b.walls), columns(right, b.walls)]
            beams(left, axis, (b.h_c, b.l_w), b.walls)
            beams(axis, right, (b.l_w, b.h_c), b.walls)
            supports += [Support(left[0]), Support(right[0])]
    places = (np.array(each, dtype=np.intp).T for each in (spans, uprights, wall, edges))
    beam_at, column_at, wall_at, edge_at = places
    frame = Frame(nodes, members, supports, floors[1:])
    return Model(frame, beam_at, column_at, wall_at, edge_at, np.array(copies, dtype=float))
