"""What describes an interior joint of a masonry frame, with its beams and columns."""

from collections.abc import Iterator
from typing import Annotated

from rcbook.codes.masonry.section import Blockwork, MasonrySection
from rcbook.core.errors import Problem
from rcbook.core.fields import Bars, Count, Number
from rcbook.core.inputs import Inputs
from rcbook.members import fields as common

FRAME, LOADS, BEAMS, COLUMN, JOINT = "Frame", "Loads", "Beams", "Column", "Joint"
FORCE, SPACING = (-10_000, 50_000), (90, 1200)


# fmt: off
class _Members(Inputs):
    span: Annotated[float, Number(
        FRAME, "Span between column centres", "mm", limits=(1500, 15_000), slider=(3000, 8000, 200),
    )] = 4800
    storey_height: Annotated[float, common.storey_height(FRAME, limits=(1500, 8000))] = 3400
    b_w: Annotated[float, Number(FRAME, "Thickness of the masonry", "mm", limits=(140, 600))] = 190

    M_beam: Annotated[float, Number(
        LOADS, "Beam moment at the face, gravity and earthquake", "kN·m", limits=(0, 20_000),
    )] = 90
    w: Annotated[float, Number(
        LOADS, "Gravity load on the beam in the earthquake", "kN/m", limits=(0, 500),
    )] = 20
    P_e: Annotated[float, Number(
        LOADS, "Least column compression (tension negative)", "kN", limits=FORCE,
    )] = 200
    P_max: Annotated[float | None, Number(
        LOADS, "Greatest column compression", "kN", limits=FORCE, blank="as the least",
    )] = None
    mu: Annotated[float, Number(
        LOADS, "Ductility that the design load counts on", limits=(1, 8), valid=(1, 4),
        slider=(1, 6, 0.25),
    )] = 4
    T_1: Annotated[float, common.T_1(LOADS, limits=(0.05, 3))] = 0.4

    h_b: Annotated[float, Number(
        BEAMS, "Beam depth", "mm", limits=(390, 3000), slider=(600, 2000, 100),
    )] = 1200
    beam_bars: Annotated[str, Bars(BEAMS, "Beam bars, spread down the depth", least=2)] = "4-D16"
    stirrup_legs: Annotated[str, Bars(BEAMS, "Legs of a stirrup", plain=True)] = "1-D12"
    s_b: Annotated[float, Number(BEAMS, "Stirrup spacing", "mm", limits=SPACING)] = 200

    h_c: Annotated[float, Number(
        COLUMN, "Column width, along the beam", "mm", limits=(390, 5000), slider=(800, 2600, 100),
    )] = 1600
    column_bars: Annotated[str, Bars(COLUMN, "Column bars, evenly spread", least=2)] = "5-D16"
    hoop_legs: Annotated[str, Bars(COLUMN, "Legs of a set in the column", plain=True)] = "2-R12"
    s_h: Annotated[float, Number(COLUMN, "Spacing of column sets", "mm", limits=SPACING)] = 300

    joint_legs: Annotated[str, Bars(JOINT, "Legs of a set in the joint", plain=True)] = "2-R12"
    hoop_sets: Annotated[int, Count(
        JOINT, "Sets of legs in the joint", limits=(0, 30), slider=(0, 10, 1),
    )] = 4
# fmt: on


class MasonryFrame(Blockwork, _Members):
    """Equal bays and storeys of grouted masonry, all of one thickness."""

    @property
    def beam(self) -> MasonrySection:
        return self.spread(self.beam_bars, self.h_b, self.b_w)

    @property
    def column(self) -> MasonrySection:
        return self.spread(self.column_bars, self.h_c, self.b_w)

    def conflicts(self) -> Iterator[Problem]:
        yield from self.misfits(self.b_w, beam_bars=self.h_b, column_bars=self.h_c)
        if self.P_max is not None and self.P_max < self.P_e:
            yield Problem("P_max", f"must be at least P_e, {self.P_e:g} kN")
        if self.span < self.h_c + self.h_b:
            least = self.h_c + self.h_b
            yield Problem("span", f"must be at least {least:g} mm, for beams as long as deep")
        if self.storey_height < self.h_b + 400:
            yield Problem("storey_height", "must exceed h_b by at least 400 mm")
