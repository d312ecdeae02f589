"""The strength of a column under axial load and bending, in N and mm."""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rcbook.codes.nzs3101_1982.stress_block import stress_block
from rcbook.core.entries import Cell, Table
from rcbook.core.units import KN, KNM
from rcbook.mechanics import (
    NotFound,
    Section,
    Strength,
    biaxial_strength,
    interaction_diagram,
    strength,
)
from rcbook.mechanics.sections.many import strengths_under
from rcbook.members.column.section import ColumnSection, is_circular


class Load(NamedTuple):
    """M_x compresses the top, and M_y the right."""

    P: float
    M_x: float = 0.0
    M_y: float = 0.0

    @property
    def M(self) -> float:
        return math.hypot(self.M_x, self.M_y)

    @property
    def direction(self) -> float:
        """Clockwise from the top, as the engine's angles are."""
        return math.atan2(self.M_y, self.M_x) if self.M else 0.0


class Flexure:
    """A column's section, or the same with another total of steel.

    Nothing fixes how a round cage is turned on site, so its weakest position counts.
    """

    def __init__(self, column: ColumnSection, A_st: float | None = None) -> None:
        self.column = column
        self.section = column.section(A_st)
        self.block = stress_block(column.f_c)
        to_gap = math.pi / column.bar_count
        self._turns = (0.0, to_gap / 2, to_gap) if is_circular(column) else (0.0,)

    def strength(self, load: Load, phi: float = 1.0) -> Strength | NotFound:
        """The ideal strength under P/φ, in the direction of the load's moment."""
        P, angles = load.P / phi, self._turns
        if not is_circular(self.column):
            if load.M_x and load.M_y:
                return biaxial_strength(self.section, P, load.M_x, load.M_y, self.block)
            angles = (load.direction,)
        found = (strength(self.section, P, self.block, angle=angle) for angle in angles)
        return min(found, key=lambda each: -1.0 if isinstance(each, NotFound) else each.M)

    def moments(self, loads: Sequence[Load], phi: float = 1.0) -> NDArray[np.float64]:
        """The moment of `strength` under many loads at once; -1 where there is none."""
        P, M_x, M_y = np.array(loads).T
        if is_circular(self.column):
            found = [
                strengths_under(
                    self.section, self.block, P / phi, math.cos(turn), math.sin(turn), turning=False
                )
                for turn in self._turns
            ]
        else:
            found = [strengths_under(self.section, self.block, P / phi, M_x, M_y)]
        least: NDArray[np.float64] = np.min([np.where(f.found, f.M, -1.0) for f in found], axis=0)
        return least

    def ratios(self, loads: Sequence[Load], phi: float) -> NDArray[np.float64]:
        """Each moment over φ times its strength."""
        M, strengths = np.array([load.M for load in loads]), self.moments(loads, phi)
        return np.where(strengths > 0, M / (phi * np.maximum(strengths, 1e-9)), np.inf)

    @cached_property
    def ideal(self) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
        return self.curve()

    def greatest(self, overstrength: float, P_min: float, P_max: float) -> float:
        """The greatest strength about x under any load between the two."""
        P, M = self.curve(overstrength, strongest=True, points=200)
        return float(np.interp(np.clip(np.append(P, (P_min, P_max)), P_min, P_max), P, M).max())

    def curve(
        self, overstrength: float = 1.0, strongest: bool = False, points: int = 60
    ) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
        """P and the ideal M about x, from pure tension to squash."""
        first, *others = (
            interaction_diagram(
                self.section, self.block, angle=angle, overstrength=overstrength, points=points
            ).forward
            for angle in self._turns[::2]
        )
        moments = np.array([first.M, *(np.interp(first.P, each.P, each.M) for each in others)])
        return first.P, np.maximum(moments.max(axis=0) if strongest else moments.min(axis=0), 0)


def forces_table(title: str, section: Section, found: Strength, centre: float = 0) -> Table:
    """The forces behind a plane strength. Only without axial load may `centre` move."""
    sin, cos = math.sin(found.angle), math.cos(found.angle)
    layers: dict[float, list[int]] = {}
    for index, bar in enumerate(section.bars):
        layers.setdefault(round(bar.x * sin + (bar.y - centre) * cos, 3) + 0.0, []).append(index)
    rows: list[list[Cell]] = []
    M_bars = 0.0
    for y, bars in sorted(layers.items(), reverse=True):
        strain, stress = float(found.bar_strain[bars[0]]), float(found.bar_stress[bars[0]])
        force = stress * sum(section.bars[index].area for index in bars)
        M_bars += force * y
        cells = round(y, 1), round(strain, 5), round(stress, 1), round(force / KN, 1)
        name = f"{len(bars)} bar{'s' * (len(bars) > 1)}"
        rows.append([name, *cells, round(force * y / KNM, 1) + 0.0])
    concrete, M_c = found.concrete_force, found.M - M_bars
    arm = round(M_c / concrete, 1) if concrete > 1 else None
    rows.append(["Concrete", arm, None, None, round(concrete / KN, 1), round(M_c / KNM, 1)])
    rows.append(["Sum", None, None, None, round(found.P / KN, 1), round(found.M / KNM, 1)])
    return Table(
        title,
        ["Part", "From the centre, mm", "Strain", "Stress, MPa", "Force, kN", "Moment, kN·m"],
        rows,
        "Compression is positive. The concrete’s force leaves out the area of the bars within it.",
    )
