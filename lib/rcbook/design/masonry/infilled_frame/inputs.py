"""What describes a regular concrete frame with masonry in every panel."""

from collections.abc import Iterator
from typing import Annotated

from rcbook.core.errors import Problem
from rcbook.core.fields import Choice, Count, Number
from rcbook.members import fields as common
from rcbook.members.column.section import (
    HOOPS,
    LARGEST_BAR,
    MATERIALS,
    SECTION,
    SIZE,
    SMALLEST_BAR,
    TiedColumn,
    is_rectangular,
)

FRAME, INFILL, LOADS = "Frame", "Infill", "Loads"
KINDS = {"full": "Fills each panel", "partial": "Stops below a window"}
FORCE = (0, 50_000)


def is_full(frame: "InfilledFrame") -> bool:
    return frame.infill == "full"


# fmt: off
class InfilledFrame(TiedColumn):
    """Equal bays and storeys. The section and the hoops are those of every column."""

    b: Annotated[float, Number(
        SECTION, "Column width", "mm", limits=SIZE, used=is_rectangular,
    )] = 400
    h: Annotated[float, Number(
        SECTION, "Column depth, in the plane of the frame", "mm", limits=SIZE, used=is_rectangular,
    )] = 400
    d_b: Annotated[float, Number(
        SECTION, "Column bar diameter", "mm", limits=(SMALLEST_BAR, LARGEST_BAR),
        slider=(12, 32, 1),
    )] = 16
    f_y: Annotated[float, common.f_y(MATERIALS, "Column bars, yield", valid=(275, 600))] = 275
    s_h: Annotated[float, common.s_h(HOOPS, slider=(50, 300, 5))] = 60
    lambda_o: Annotated[float | None, common.lambda_o(
        HOOPS, "Overstrength of the column bars, for shear",
    )] = None

    storeys: Annotated[int, common.storeys(FRAME, limits=(1, 15), slider=(1, 12, 1))] = 3
    bays: Annotated[int, Count(FRAME, "Bays", limits=(1, 8))] = 2
    storey_height: Annotated[float, common.storey_height(FRAME, limits=(2000, 8000))] = 3300
    span: Annotated[float, Number(
        FRAME, "Span between column centres", "mm", limits=(1500, 12_000), slider=(2000, 8000, 100),
    )] = 5000
    h_b: Annotated[float, common.h_b(FRAME, limits=(100, 2000), valid=(250, 2000))] = 500

    infill: Annotated[str, Choice(INFILL, "Infill extent", options=KINDS, wide=True)] = "full"
    h_o: Annotated[float, Number(
        INFILL, "Height of the window", "mm", limits=(100, 7000),
        used=lambda frame: not is_full(frame),
    )] = 1000
    t: Annotated[float, Number(
        INFILL, "Infill thickness", "mm", limits=(50, 600), used=is_full,
    )] = 190
    f_m: Annotated[float, Number(
        INFILL, "Masonry prism strength", "MPa", limits=(1, 40), used=is_full,
    )] = 8
    f_bs: Annotated[float, Number(
        INFILL, "Shear bond strength of the mortar beds", "MPa", limits=(0.02, 3),
        slider=(0.1, 1.5, 0.05), used=is_full,
    )] = 0.5
    E_m: Annotated[float | None, Number(
        INFILL, "Masonry’s elastic modulus", "MPa", limits=(500, 50_000), blank="1000 f_m",
        used=is_full,
    )] = None
    rho_infill: Annotated[float, Number(
        INFILL, "Infill steel each way, spliced to the frame", "%", limits=(0, 2), used=is_full,
    )] = 0

    floor_weight: Annotated[float, Number(
        LOADS, "Seismic weight of a floor on this frame", "kN", limits=(1, 50_000),
    )] = 180
    C_d: Annotated[float, Number(
        LOADS, "Base shear coefficient", limits=(0.01, 3), slider=(0.1, 1.5, 0.05),
    )] = 0.8
    mu: Annotated[float, Number(
        LOADS, "Ductility that C_d counts on (1: elastic)", limits=(1, 8),
    )] = 1
    P_outer: Annotated[float, Number(
        LOADS, "Gravity load on an outer column, at its base", "kN", limits=FORCE,
    )] = 200
    P_inner: Annotated[float | None, Number(
        LOADS, "Gravity load on an inner column, at its base", "kN", limits=FORCE,
        blank="twice the outer",
        used=lambda frame: frame.bays > 1,
    )] = None
    # fmt: on

    @property
    def h_m(self) -> float:
        """The clear height of a panel."""
        return self.storey_height - self.h_b

    @property
    def l_m(self) -> float:
        return self.span - self.depth

    @property
    def gravity(self) -> list[float]:
        """On each column, in kN."""
        inner = 2 * self.P_outer if self.P_inner is None else self.P_inner
        return [self.P_outer, *[inner] * (self.bays - 1), self.P_outer]

    def conflicts(self) -> Iterator[Problem]:
        yield from super().conflicts()
        if self.l_m < 500:
            yield Problem("span", "must leave at least 500 mm between the columns")
        if self.h_m < 500:
            yield Problem("h_b", "must leave at least 500 mm between the beams")
        elif not is_full(self) and self.h_o >= self.h_m:
            yield Problem("h_o", f"must be less than the clear height, {self.h_m:g} mm")
