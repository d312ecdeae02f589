"""The building, and how its walls are held, joined and placed."""

import math
from collections.abc import Iterator
from typing import Annotated

from rcbook.core.errors import Problem
from rcbook.core.fields import Choice, Count, Flag, Number, Rows, read_rows
from rcbook.core.units import MNM
from rcbook.members.building.frame import HybridBuilding, WallForm, even_wall_lines

WALLS = "Walls"


# fmt: off
class WallFrame(HybridBuilding):
    """Every grid line without a wall has a frame."""

    wall_base: Annotated[str, Choice(
        WALLS, "Base", options={"fixed": "Fixed", "flexible": "Flexible", "pinned": "Pinned"},
    )] = "fixed"
    k_base: Annotated[float, Number(
        WALLS, "Moment that turns one foundation by a radian", "MN·m", limits=(10, 1e8),
        used=lambda building: building.wall_base == "flexible",
    )] = 10_000
    wall_storeys: Annotated[int | None, Count(
        WALLS, "Storeys that they rise through", limits=(1, 60), blank="all",
    )] = None
    joined: Annotated[bool, Flag(WALLS, "Beams join each to a column at both edges")] = False
    wall_lines: Annotated[str | None, Rows(
        WALLS, "Grid line of each wall, counted from one end",
        columns=(Count("", "line", limits=(1, 60)),), most=20, blank="balanced",
    )] = None
    # fmt: on

    @property
    def form(self) -> WallForm:
        base = {"fixed": math.inf, "flexible": self.k_base * MNM, "pinned": 0.0}[self.wall_base]
        return WallForm(self.wall_storeys, base, self.joined)

    @property
    def lines_of_walls(self) -> list[int]:
        if self.wall_lines is None:
            return even_wall_lines(self)
        return [int(line) for (line,) in read_rows(self.wall_lines)]

    @property
    def grid_lines(self) -> int:
        return self.frames + len(set(self.lines_of_walls))

    def conflicts(self) -> Iterator[Problem]:
        yield from super().conflicts()
        if (self.wall_storeys or 0) > self.storeys:
            yield Problem(
                "wall_storeys", f"must be at most storeys, {self.storeys}, not {self.wall_storeys}"
            )
        if self.joined and self.l_w > (most := self.width - self.h_c - 2 * self.h_b):
            yield Problem(
                "l_w", f"must be at most {most:g} mm, to leave room for the beams that join it"
            )
        lines = self.lines_of_walls
        if len(lines) != self.walls:
            yield Problem("wall_lines", f"needs a line for each of {self.walls}, not {len(lines)}")
        elif max(lines) > self.grid_lines:
            yield Problem(
                "wall_lines", f"there are {self.grid_lines} grid lines, so no line {max(lines)}"
            )
        elif self.walls > 1 and max(map(lines.count, lines)) * self.l_w > self.width:
            yield Problem("wall_lines", f"walls on one line must fit in {self.width:g} mm")
        elif self.joined and len(set(lines)) < len(lines):
            yield Problem("wall_lines", "walls that beams join to columns need a line each")
