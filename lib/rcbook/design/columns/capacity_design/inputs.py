"""One end of a column in a ductile frame. The defaults are an interior column of ten storeys."""

from collections.abc import Iterator
from typing import Annotated

from rcbook.core.errors import Problem
from rcbook.core.fields import Choice, Count, Number
from rcbook.members import fields as common
from rcbook.members.column.section import TiedColumn

FRAME, BEAMS, ANALYSIS, AXIAL = "Frame", "Beams at the joint", "Code earthquake", "Axial load"
MOST = 500_000


# fmt: off
class FrameColumn(TiedColumn):
    """The frame sways along h. Moments and shears are magnitudes."""

    frame: Annotated[str, common.frame(FRAME)] = "one_way"
    T_1: Annotated[float, common.T_1(FRAME, slider=(0.2, 2.5, 0.05))] = 1.1
    storeys: Annotated[int, common.storeys(FRAME, "Storeys in the frame", limits=(1, 100))] = 10
    storey: Annotated[int, Count(FRAME, "This storey (the lowest is 1)", limits=(1, 100))] = 4
    end: Annotated[str, Choice(
        FRAME, "End of the column", options={"bottom": "Bottom", "top": "Top"},
    )] = "bottom"
    storey_height: Annotated[float, common.storey_height(
        FRAME, "Height of this storey", limits=(1000, 30_000),
    )] = 3500
    lambda_o_column: Annotated[float, common.lambda_o(
        FRAME, "Overstrength factor of the column bars", blank="", used=lambda c: c.storey == 1,
    )] = 1.4

    h_b: Annotated[float, common.h_b(BEAMS)] = 650
    M_i_beams: Annotated[float, Number(
        BEAMS, "Beams' ideal strengths, added at the column's axis", "kN·m", limits=(1, MOST),
        slider=(200, 2000, 10),
    )] = 760
    f_y_beams: Annotated[float, common.f_y(BEAMS)] = 275
    lambda_o: Annotated[float | None, common.lambda_o(BEAMS)] = None

    M_code_beams: Annotated[float, Number(
        ANALYSIS, "Sum of the beams' moments, at the column's axis", "kN·m", limits=(1, MOST),
    )] = 630
    M_code: Annotated[float, Number(
        ANALYSIS, "Column moment, at the beam's axis", "kN·m", limits=(0, MOST),
    )] = 315
    V_code: Annotated[float, Number(ANALYSIS, "Column shear", "kN", limits=(0, MOST))] = 180

    P_D: Annotated[float, Number(AXIAL, "Dead load", "kN", limits=(0, MOST))] = 2200
    P_LR: Annotated[float, Number(AXIAL, "Reduced live load", "kN", limits=(0, MOST))] = 400
    V_oe_sum: Annotated[float, Number(
        AXIAL, "Net shear from beam overstrength, summed over the floors above", "kN",
        limits=(0, MOST), slider=(0, 2000, 50),
    )] = 500
    V_oe_across: Annotated[float | None, Number(
        AXIAL, "Net shear from the beams across the sway, summed likewise", "kN",
        limits=(0, MOST), blank="same as along the sway",
        used=lambda column: column.frame == "two_way",
    )] = None
    # fmt: on

    @property
    def level(self) -> int:
        """The floor at this end. The base is 0."""
        return self.storey - (self.end == "bottom")

    @property
    def clear_height(self) -> float:
        return self.storey_height - self.h_b

    def conflicts(self) -> Iterator[Problem]:
        yield from super().conflicts()
        if self.storey > self.storeys:
            yield Problem("storey", f"must be at most storeys, {self.storeys}, not {self.storey}")
        if self.clear_height < 100:
            yield Problem(
                "storey_height",
                f"must exceed h_b, {self.h_b:g} mm, by 100 mm, but is {self.storey_height:g} mm",
            )
