"""The building, and how its walls are held and joined."""

import math
from collections.abc import Iterator
from typing import Annotated

from rcbook.codes.nzs3101_1982.hybrid.building import HybridBuilding
from rcbook.core.errors import Problem
from rcbook.core.fields import Choice, Count, Flag, Number
from rcbook.core.units import MNM
from rcbook.members.building.frame import WallForm

WALLS = "Walls"


# fmt: off
class WallFrame(HybridBuilding):
    """Every grid line without a wall has a frame."""

    wall_base: Annotated[str, Choice(
        WALLS, "Base of the walls", options={"fixed": "Fixed", "flexible": "Flexible",
        "pinned": "Pinned"},
    )] = "fixed"
    k_base: Annotated[float, Number(
        WALLS, "Moment that turns one foundation by a radian", "MN·m", limits=(10, 1e8),
        used=lambda building: building.wall_base == "flexible",
    )] = 10_000
    wall_storeys: Annotated[int | None, Count(
        WALLS, "Storeys that the walls rise through", limits=(1, 60), blank="all storeys",
    )] = None
    joined: Annotated[bool, Flag(WALLS, "Beams join each wall to a column at both edges")] = False
    # fmt: on

    @property
    def form(self) -> WallForm:
        base = {"fixed": math.inf, "flexible": self.k_base * MNM, "pinned": 0.0}[self.wall_base]
        return WallForm(self.wall_storeys, base, self.joined)

    def conflicts(self) -> Iterator[Problem]:
        yield from [*super().conflicts()] or self._misfit_walls()

    def _misfit_walls(self) -> Iterator[Problem]:
        if (self.wall_storeys or 0) > self.n_storeys:
            reason = f"must be at most storeys, {self.n_storeys}, not {self.wall_storeys}"
            yield Problem("wall_storeys", reason)
        if not self.joined:
            return
        most = self.width - (self.each.h_c + 2 * self.each.h_b).max()
        if max(wall.l_w for wall in self.wall_kinds) > most:
            yield Problem(
                "wall_table" if self.wall_table else "l_w",
                f"must be at most {most:g} mm, to leave room for the beams that join it",
            )
        if len(set(self.lines_of_walls)) < self.n_walls:
            yield Problem("wall_lines", "walls that beams join to columns need a line each")
