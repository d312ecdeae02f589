"""The inputs that describe a rectangular or circular column, which column topics extend."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated

from rcbook.core.errors import Problem
from rcbook.core.fields import Choice, Count, Number
from rcbook.core.inputs import Inputs
from rcbook.mechanics import Concrete, Section, Steel, circular_column, rectangular_column
from rcbook.members import fields as common
from rcbook.members.fields import least_gap

SECTION, MATERIALS = "Section", "Materials"

SIZE = (150, 5000)
SMALLEST_BAR, LARGEST_BAR = 8, 60


def is_rectangular(column: "ColumnSection") -> bool:
    return column.shape == "rectangular"


def is_circular(column: "ColumnSection") -> bool:
    return column.shape == "circular"


# fmt: off
class ColumnSection(Inputs):
    """Equal bars, evenly spaced round the edge. b runs along x, and h along y."""

    shape: Annotated[str, Choice(
        SECTION, "Shape", options={"rectangular": "Rectangular", "circular": "Circular"},
    )] = "rectangular"
    b: Annotated[float, Number(SECTION, "Width", "mm", limits=SIZE, used=is_rectangular)] = 600
    h: Annotated[float, Number(
        SECTION, "Depth, in the plane of bending", "mm", limits=SIZE, slider=(300, 1200, 10),
        used=is_rectangular,
    )] = 600
    bars_b: Annotated[int, common.bars_b(SECTION, used=is_rectangular)] = 4
    bars_h: Annotated[int, common.bars_h(SECTION, used=is_rectangular)] = 4
    diameter: Annotated[float, Number(
        SECTION, "Diameter", "mm", limits=SIZE, used=is_circular,
    )] = 700
    bar_count: Annotated[int, Count(SECTION, "Bars", limits=(4, 100), used=is_circular)] = 12
    d_b: Annotated[float, Number(
        SECTION, "Bar diameter", "mm", limits=(SMALLEST_BAR, LARGEST_BAR), slider=(12, 40, 1),
    )] = 24
    bar_inset: Annotated[float, Number(
        SECTION, "Face to the centres of the bars", "mm", limits=(10, 500),
    )] = 64
    clear_gap: Annotated[float, least_gap(SECTION)] = 25

    f_c: Annotated[float, common.f_c(MATERIALS, limits=(10, 100), slider=(20, 60, 1))] = 30
    f_y: Annotated[float, common.f_y(MATERIALS, "Column bars, yield")] = 380
    # fmt: on

    @property
    def width(self) -> float:
        return self.diameter if is_circular(self) else self.b

    @property
    def depth(self) -> float:
        return self.diameter if is_circular(self) else self.h

    @property
    def n_bars(self) -> int:
        return self.bar_count if is_circular(self) else 2 * (self.bars_b + self.bars_h) - 4

    @property
    def A_g(self) -> float:
        return self.width * self.depth * (math.pi / 4 if is_circular(self) else 1)

    @property
    def A_st(self) -> float:
        return self.n_bars * math.pi / 4 * self.d_b**2

    @property
    def pitches(self) -> dict[str, float]:
        """Between the centres of neighbouring bars, by the input that counts them."""
        across, along = (side - 2 * self.bar_inset for side in (self.width, self.depth))
        if is_circular(self):
            return {"bar_count": across * math.sin(math.pi / self.bar_count)}
        return {"bars_b": across / (self.bars_b - 1), "bars_h": along / (self.bars_h - 1)}

    @property
    def largest_bar(self) -> float:
        """The largest that fits in the bars' places, with `clear_gap` or its diameter between."""
        pitch = min(self.pitches.values())
        return min(pitch - self.clear_gap, pitch / 2, self._largest_covered, LARGEST_BAR)

    @property
    def _largest_covered(self) -> float:
        """The largest bar that leaves 10 mm of concrete outside it."""
        return 2 * (self.bar_inset - 10)

    def section(self, A_st: float | None = None) -> Section:
        """The engine's section, or one with another total of steel in the same places."""
        concrete, steel = Concrete(self.f_c), Steel(self.f_y)
        if is_circular(self):
            built = circular_column(
                diameter=self.diameter, bar_count=self.bar_count, d_b=self.d_b,
                bar_inset=self.bar_inset, concrete=concrete, steel=steel,
            )  # fmt: skip
        else:
            built = rectangular_column(
                b=self.b, h=self.h, bars_b=self.bars_b, bars_h=self.bars_h, d_b=self.d_b,
                bar_inset=self.bar_inset, concrete=concrete, steel=steel,
            )  # fmt: skip
        if A_st is None:
            return built
        return Section(built.regions, [replace(bar, area=A_st / self.n_bars) for bar in built.bars])

    def conflicts(self) -> Iterator[Problem]:
        if self.d_b > self._largest_covered:
            yield Problem(
                "bar_inset",
                f"must be at least {self.d_b / 2 + 10:g} mm to cover bars of {self.d_b:g} mm, "
                f"not {self.bar_inset:g} mm",
            )
        needed = self.d_b + max(self.clear_gap, self.d_b)
        for name, pitch in self.pitches.items():
            if pitch < needed:
                side = "diameter" if is_circular(self) else name.removeprefix("bars_")
                yield Problem(
                    name,
                    f"{getattr(self, name)} bars of {self.d_b:g} mm do not fit: they need "
                    f"{needed:g} mm between centres, and {side} and bar_inset leave "
                    f"{max(pitch, 0):.1f} mm",
                )
