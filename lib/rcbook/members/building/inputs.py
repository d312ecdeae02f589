"""What describes a building of frames and walls: its storeys, bays, walls, plan and weights.

One size may serve the whole building, or tables may give each storey, bay and wall its own.
The properties are in N and mm, with an entry for each storey from the lowest up.
"""

from collections.abc import Iterator
from functools import cached_property
from typing import Annotated, Any, NamedTuple

import numpy as np

from rcbook.core.errors import Problem
from rcbook.core.fields import Count, Number, Rows, read_cells, read_rows
from rcbook.core.inputs import Inputs
from rcbook.core.units import KN
from rcbook.mechanics._numbers import Array
from rcbook.members import fields as common
from rcbook.members.concrete import CONCRETE_WEIGHT, concrete_modulus

BUILDING, SIZES, LOADS, TABLES = "Building", "Member sizes", "Loads", "Storeys, bays and walls"
CONCRETE = "Concrete"
KPA, M2 = 1e-3, 1e6

_LEAST_DEAD_LOAD = 0.5
_SPAN, _LENGTH, _AREA = (2000, 20_000), (1000, 30_000), (0, 5000)
# Each column of the table of storeys, and the single input that stands for an empty cell.
_STOREY_COLUMNS = (
    ("height", "storey_height", "mm", (2000, 10_000)),
    ("weight", "", "kN", (10, 1e6)),
    ("dead load", "dead_load", "kPa", (_LEAST_DEAD_LOAD, 30)),
    ("live load", "live_load", "kPa", (0, 30)),
    ("b_w", "b_w", "mm", (200, 2000)),
    ("h_b", "h_b", "mm", (250, 3000)),
    ("b_c", "b_c", "mm", (250, 3000)),
    ("h_c", "h_c", "mm", (250, 3000)),
    ("t_w", "t_w", "mm", (150, 2000)),
)
_LIMITS = {name: limits for _, name, _, limits in _STOREY_COLUMNS}


class Storeys(NamedTuple):
    """A storey has its columns and walls, and the beams and loads of the floor at its head."""

    height: Array
    weight: Array
    """As given, and otherwise not a number."""
    dead: Array
    live: Array
    b_w: Array
    h_b: Array
    b_c: Array
    h_c: Array
    t_w: Array


class WallKind(NamedTuple):
    """Walls that are alike, marked W1, W2 and so on."""

    mark: int
    l_w: float
    area: float
    """Of the floor that one carries."""
    grid_area: float
    lines: tuple[int, ...]

    @property
    def copies(self) -> int:
        return len(self.lines)


class FrameKind(NamedTuple):
    """The inner frames, which carry a whole strip of floor, or the end frames, with half."""

    at_end: bool
    copies: int

    @property
    def strip(self) -> float:
        return 0.5 if self.at_end else 1.0


def _fills(name: str) -> Any:
    """Whether the single input is used: by any storey that the table leaves to it."""
    place = [each[1] for each in _STOREY_COLUMNS].index(name) + 1

    def used(building: "Building") -> bool:
        rows = read_cells(building.storey_table)
        left = (row for row in rows if row[place] is None)
        return not rows or any(name != "dead_load" or row[2] is None for row in left)

    return used


def _size(group: str, meaning: str, name: str, unit: str = "mm", **more: Any) -> Number:
    return Number(group, meaning, unit, limits=_LIMITS[name], used=_fills(name), **more)


# fmt: off
class Building(Inputs):
    """Frames and walls stand on parallel grid lines, and the earthquake acts along those lines."""

    storeys: Annotated[int, common.storeys(
        BUILDING, limits=(2, 60), valid=(6, 12), slider=(2, 40, 1),
        used=lambda b: b.storeys == b.n_storeys,
    )] = 12
    storey_height: Annotated[float, _size(BUILDING, "Storey height", "storey_height")] = 3500
    frames: Annotated[int, Count(BUILDING, "Number of frames", limits=(2, 40))] = 7
    walls: Annotated[int, Count(
        BUILDING, "Number of walls", limits=(1, 20), used=lambda b: b.walls == b.n_walls,
    )] = 2
    bays: Annotated[int, Count(
        BUILDING, "Bays in a frame", limits=(1, 10), used=lambda b: b.bays == b.n_bays,
    )] = 2
    span: Annotated[float, common.span(
        BUILDING, "Span of a bay, between column axes", limits=_SPAN,
        used=lambda b: b.spans is None,
    )] = 7500
    frame_spacing: Annotated[float, Number(
        BUILDING, "Spacing of the grid lines", "mm", limits=_SPAN,
    )] = 6000

    l_w: Annotated[float, Number(
        SIZES, "Length of a wall", "mm", limits=_LENGTH, slider=(1000, 12_000, 100),
        used=lambda b: b.wall_table is None,
    )] = 6000
    t_w: Annotated[float, _size(SIZES, "Wall thickness", "t_w")] = 400
    b_c: Annotated[float, _size(SIZES, "Column width", "b_c")] = 650
    h_c: Annotated[float, _size(SIZES, "Column depth", "h_c", slider=(400, 1500, 25))] = 750
    b_w: Annotated[float, _size(SIZES, "Beam web width", "b_w")] = 400
    h_b: Annotated[float, _size(SIZES, "Beam depth", "h_b", slider=(400, 1200, 25))] = 750

    storey_table: Annotated[str | None, Rows(
        TABLES, "Table of storeys; an empty cell takes the single value", most=60,
        blank="storeys all alike",
        columns=(
            Count("", "storey", limits=(1, 60)),
            *(
                Number("", heading, unit, limits=limits, blank=name or "from the loads")
                for heading, name, unit, limits in _STOREY_COLUMNS
            ),
        ),
    )] = None
    spans: Annotated[str | None, Rows(
        TABLES, "Span of each bay, from the left", most=10, blank="bays all alike",
        columns=(Number("", "span", "mm", limits=_SPAN),),
    )] = None
    wall_table: Annotated[str | None, Rows(
        TABLES, "Length of each wall, and the floor that it carries", most=20, optional=1,
        blank="walls all alike",
        columns=(
            Number("", "length", "mm", limits=_LENGTH),
            Number("", "floor area", "m²", limits=_AREA, blank="wall_area"),
        ),
    )] = None
    wall_lines: Annotated[str | None, Rows(
        TABLES, "Grid line of each wall, counted from one end", most=20,
        columns=(Count("", "line", limits=(1, 60)),), blank="in pairs from the ends",
    )] = None

    dead_load: Annotated[float, _size(
        LOADS, "Dead load of a floor, without the frames and walls", "dead_load", "kPa",
    )] = 5
    live_load: Annotated[float, _size(
        LOADS, "Live load, reduced for area", "live_load", "kPa",
    )] = 1.5
    seismic_live: Annotated[float, Number(
        LOADS, "Share of the live load in the seismic weight", "%", limits=(0, 100),
    )] = 33
    wall_area: Annotated[float | None, Number(
        LOADS, "Area of each floor that a wall carries", "m²", limits=_AREA, blank="from the grid",
    )] = None

    f_c: Annotated[float, common.f_c(CONCRETE, limits=(15, 90))] = 30
    beam_stiffness: Annotated[float, Number(
        CONCRETE, "Cracked over gross stiffness of beam webs", limits=(0.1, 2), valid=(0.1, 1),
    )] = 0.5
    column_stiffness: Annotated[float, Number(
        CONCRETE, "Cracked over gross stiffness of columns", limits=(0.1, 1),
    )] = 0.8
    # fmt: on

    @cached_property
    def n_storeys(self) -> int:
        return len(read_cells(self.storey_table)) or self.storeys

    @property
    def n_bays(self) -> int:
        return len(self.bay_spans)

    @property
    def n_walls(self) -> int:
        return len(self._walls)

    @cached_property
    def each(self) -> Storeys:
        given = np.full((self.n_storeys, len(_STOREY_COLUMNS)), np.nan)
        if rows := sorted(read_cells(self.storey_table), key=lambda row: row[0] or 0):
            given = np.array(rows, dtype=float)[:, 1:]
        single = [getattr(self, name) if name else np.nan for _, name, *_ in _STOREY_COLUMNS]
        table = Storeys(*np.where(np.isnan(given), single, given).T)
        table = table._replace(weight=KN * table.weight, live=KPA * table.live)
        # A weight that is given without a dead load decides that load.
        left = (table.weight - self._members(table, self.n_storeys)) / self.floor_area
        dead = left - self.seismic_live / 100 * table.live
        by_weight = np.isnan(given[:, 2]) & ~np.isnan(dead)
        return table._replace(dead=np.where(by_weight, dead, KPA * table.dead))

    @cached_property
    def bay_spans(self) -> Array:
        spans = [row[0] for row in read_rows(self.spans)] if self.spans else [self.span] * self.bays
        return np.array(spans, dtype=float)

    @cached_property
    def _walls(self) -> list[tuple[float, float | None]]:
        """Each wall's length, and the floor area given for it in m²."""
        rows = [(*row, None)[:2] for row in read_cells(self.wall_table)]
        rows = rows or [(self.l_w, None)] * self.walls
        return [(l_w or self.l_w, self.wall_area if area is None else area) for l_w, area in rows]

    @cached_property
    def lines_of_walls(self) -> list[int]:
        """From 1. Like walls pair off from the second line inward; an odd one is in the middle."""
        if self.wall_lines:
            return [int(line) for (line,) in read_rows(self.wall_lines)]
        lengths = [l_w for l_w, _ in self._walls]
        count, last = len(lengths), self.frames + len(lengths)
        places = [line for pair in range(count // 2) for line in (2 + pair, last - 1 - pair)]
        places += [(last + 1) // 2] * (count % 2)

        def rank(wall: int) -> tuple[bool, float]:
            l_w = lengths[wall]
            return lengths.count(l_w) % 2 == 1 and l_w not in lengths[wall + 1 :], -l_w

        order = sorted(range(count), key=rank)
        return [places[order.index(wall)] for wall in range(count)]

    @cached_property
    def wall_kinds(self) -> list[WallKind]:
        """The floor spans half a bay beyond each end of a wall, and half-way to the next lines."""
        kinds: dict[tuple[float, float, float], list[int]] = {}
        for (l_w, given), line in zip(self._walls, self.lines_of_walls, strict=True):
            own = self.width / self.lines_of_walls.count(line)
            reach = min(l_w + float(self.bay_spans.mean()), (l_w + own) / 2)
            grid = reach * self.frame_spacing / (2 if line in (1, self.grid_lines) else 1)
            kinds.setdefault((l_w, grid if given is None else M2 * given, grid), []).append(line)
        return [WallKind(mark, *key, tuple(kinds[key])) for mark, key in enumerate(kinds, 1)]

    @property
    def frame_kinds(self) -> list[FrameKind]:
        ends = len({1, self.grid_lines} - set(self.lines_of_walls))
        kinds = FrameKind(False, self.frames - ends), FrameKind(True, ends)
        return [kind for kind in kinds if kind.copies]

    @property
    def grid_lines(self) -> int:
        return self.frames + len(set(self.lines_of_walls))

    @property
    def levels(self) -> Array:
        """Of the floors, from the first up."""
        return np.cumsum(self.each.height)

    @property
    def column_axes(self) -> Array:
        return np.append(0, np.cumsum(self.bay_spans))

    @property
    def height(self) -> float:
        return float(self.levels[-1])

    @property
    def width(self) -> float:
        """Along the frames."""
        return float(self.bay_spans.sum())

    @property
    def length(self) -> float:
        """From the first grid line to the last."""
        return (self.grid_lines - 1) * self.frame_spacing

    @property
    def floor_area(self) -> float:
        return self.width * self.length

    @property
    def clear_spans(self) -> Array:
        """By floor and bay."""
        return np.asarray(self.bay_spans - self.each.h_c[:, None])

    @property
    def E_c(self) -> float:
        return float(concrete_modulus(self.f_c))

    def beam_loads(self, frame: FrameKind) -> tuple[Array, Array]:
        """Dead and live, along a beam."""
        each, strip = self.each, frame.strip * self.frame_spacing
        return strip * each.dead + CONCRETE_WEIGHT * each.b_w * each.h_b, strip * each.live

    @property
    def column_weights(self) -> Array:
        return CONCRETE_WEIGHT * self.each.b_c * self.each.h_c * self.each.height

    def wall_loads(self, wall: WallKind) -> tuple[Array, Array]:
        """Dead and live, that each floor and the storey below it add to one wall."""
        each = self.each
        own = CONCRETE_WEIGHT * each.t_w * wall.l_w * each.height
        return wall.area * each.dead + own, wall.area * each.live

    def floor_weights(self, wall_storeys: int | None = None) -> Array:
        """The seismic weight of each floor, with the storey below it."""
        given = self.each.weight
        return np.where(np.isnan(given), self.weights_from_loads(wall_storeys), given)

    def weights_from_loads(self, wall_storeys: int | None = None) -> Array:
        floor = (self.each.dead + self.seismic_live / 100 * self.each.live) * self.floor_area
        return floor + self._members(self.each, wall_storeys or self.n_storeys)

    def _members(self, each: Storeys, wall_storeys: int) -> Array:
        """What the frames and walls weigh."""
        columns = (self.n_bays + 1) * each.b_c * each.h_c * each.height
        walls = sum(l_w for l_w, _ in self._walls) * each.t_w * each.height
        frames = self.frames * (each.b_w * each.h_b * self.width + columns)
        return CONCRETE_WEIGHT * (frames + walls * (np.arange(self.n_storeys) < wall_storeys))

    def blame(self, name: str, storey: int, reason: str) -> Problem:
        """Against the table's cell if it gives this size, and otherwise the single input."""
        column = [each[1] or each[0] for each in _STOREY_COLUMNS].index(name) + 1
        for row, cells in enumerate(read_cells(self.storey_table), 1):
            if cells[0] == storey + 1 and cells[column] is not None:
                where = f"row {row}, column {column + 1}, {_STOREY_COLUMNS[column - 1][0]}"
                return Problem("storey_table", f"{where}: {reason}")
        return Problem(name, reason)

    def conflicts(self) -> Iterator[Problem]:
        yield from [*self._miscounts()] or [*self._misplaced_walls()] or self._misfits()

    def _miscounts(self) -> Iterator[Problem]:
        numbers = [row[0] for row in read_cells(self.storey_table)]
        if missing := set(range(1, len(numbers) + 1)) - set(numbers):
            row, number = next(
                (row, number)
                for row, number in enumerate(numbers, 1)
                if number in numbers[: row - 1] or (number or 0) > min(missing)
            )
            reason = f"storey {min(missing)} is missing, and this row is for storey {number:g}"
            yield Problem("storey_table", f"row {row}, column 1, storey: {reason}")
        elif self.n_storeys < 2:
            yield Problem("storey_table", "needs a row for each of at least 2 storeys")
        for name, table, count in (
            ("storeys", "storey_table", self.n_storeys),
            ("bays", "spans", self.n_bays),
            ("walls", "wall_table", self.n_walls),
        ):
            if (given := getattr(self, name)) not in (count, type(self).model_fields[name].default):
                yield Problem(table, f"has {count} rows, but {name} is {given}")

    def _misplaced_walls(self) -> Iterator[Problem]:
        lines, lengths = self.lines_of_walls, [l_w for l_w, _ in self._walls]
        if max(lengths) > self.width:
            yield Problem(
                "wall_table" if self.wall_table else "l_w",
                f"must be at most the building's width, {self.width:g} mm, not {max(lengths):g}",
            )
        elif len(lines) != len(lengths):
            reason = f"needs a line for each of {len(lengths)} walls, not {len(lines)}"
            yield Problem("wall_lines", reason)
        elif max(lines) > self.grid_lines:
            reason = f"there are {self.grid_lines} grid lines, so no line {max(lines)}"
            yield Problem("wall_lines", reason)
        elif np.bincount(lines, lengths).max() > self.width:
            yield Problem("wall_lines", f"walls on one line must fit in {self.width:g} mm")
        elif sum(wall.copies * wall.area for wall in self.wall_kinds) > self.floor_area:
            yield Problem(
                "wall_table" if self.wall_area is None else "wall_area",
                f"the walls would carry more than the whole floor, {self.floor_area / M2:.0f} m²",
            )

    def _misfits(self) -> Iterator[Problem]:
        each, span = self.each, self.bay_spans.min()
        if span < (least := 2 * each.h_c.max()):
            reason = f"must be at least twice h_c, {least:g} mm, not {span:g} mm"
            yield Problem("spans" if self.spans else "span", reason)
        least_heights = 2 * np.maximum(each.h_b, np.append(0, each.h_b[:-1]))
        for at in np.flatnonzero(each.height < least_heights)[:1].tolist():
            reason = f"must be at least twice h_b, {least_heights[at]:g} mm"
            yield self.blame("storey_height", at, f"{reason}, not {each.height[at]:g} mm")
        for at in np.flatnonzero(each.dead < KPA * _LEAST_DEAD_LOAD - 1e-12)[:1].tolist():
            short = (KPA * _LEAST_DEAD_LOAD - each.dead[at]) * self.floor_area
            least = (each.weight[at] + short) / KN
            reason = f"must be at least {least:.0f} kN, for the members and the lightest floor"
            yield self.blame("weight", at, reason)
