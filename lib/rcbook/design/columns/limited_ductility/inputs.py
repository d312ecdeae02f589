"""A beam, a column and their interior joint. The defaults are from a frame of three storeys."""

from collections.abc import Iterator
from functools import cached_property
from typing import Annotated, cast

from rcbook.codes.nzs3101_1982.limited_ductility import PHI_TIED
from rcbook.codes.nzs3101_1982.stress_block import stress_block
from rcbook.core.bars import BarSet, read_bars
from rcbook.core.errors import InputError, Problem
from rcbook.core.fields import Choice, Flag, Number
from rcbook.core.inputs import Inputs
from rcbook.core.units import KN
from rcbook.members import fields as common
from rcbook.members.beam.section import BeamSection, misfit, stirrup_misfit
from rcbook.members.column.hoops import LAYOUTS, RectangularHoops
from rcbook.members.column.legs import legs_misfit
from rcbook.members.column.section import (
    BAR_SIZE,
    HoopedColumn,
)
from rcbook.members.fields import least_gap, tie_yield
from rcbook.members.joint.cage import Cage

FRAME, LOADS, BEAM, COLUMN = "Frame", "Loads (earthquake at S = 0.8)", "Beam", "Column"
JOINT, MATERIALS = "Joint", "Materials and cover"

SIZE = (150, 5000)
SPACING = (40, 1000)
MOST = 50_000


# fmt: off
class LimitedFrame(Inputs):
    """Equal spans meet at the joint, and the frame sways along h_c."""

    storeys: Annotated[int, common.storeys(FRAME, limits=(1, 30), slider=(1, 8, 1))] = 3
    storey_height: Annotated[float, common.storey_height(
        FRAME, "Storey height at this joint", limits=(1000, 30_000),
    )] = 3500
    height: Annotated[float | None, Number(
        FRAME, "Height of the frame", "mm", limits=(1000, 300_000), blank="equal storeys",
    )] = None
    roof: Annotated[bool, Flag(
        FRAME, "The joint is at the roof", used=lambda frame: frame.storeys > 1,
    )] = False
    lightweight: Annotated[bool, Flag(FRAME, "Roof and walls weigh under 150 kg/m²")] = False
    span: Annotated[float, common.span(FRAME, limits=(1000, 50_000))] = 6000
    frame: Annotated[str, common.frame(FRAME)] = "one_way"
    T_1: Annotated[float, common.T_1(FRAME)] = 0.6

    M_eq: Annotated[float, Number(
        LOADS, "Earthquake moment in the beam, at the face", "kN·m", limits=(1, MOST),
        slider=(20, 200, 5),
    )] = 70
    V_code: Annotated[float | None, Number(
        LOADS, "Earthquake shear in the column", "kN", limits=(1, MOST), blank="from the beams",
    )] = None
    M_code: Annotated[float | None, Number(
        LOADS, "Greater earthquake moment in the column, at the beam's axis", "kN·m",
        limits=(1, MOST), blank="from the shear",
    )] = None
    P_eq: Annotated[float, Number(
        LOADS, "Earthquake axial load on the column", "kN", limits=(0, MOST),
    )] = 20
    w: Annotated[float, common.w(
        LOADS, "Factored gravity load on the beam", slider=(0, 80, 1),
    )] = 30
    M_g: Annotated[float | None, Number(
        LOADS, "Hogging moment of gravity load, at the face", "kN·m", limits=(0, MOST),
        blank="fixed ends",
    )] = None
    P_g: Annotated[float, Number(
        LOADS, "Factored gravity load on the column", "kN", limits=(0, 500_000),
        slider=(0, 5000, 50),
    )] = 900
    M_g_col: Annotated[float, Number(
        LOADS, "Gravity moment in the column, at the face", "kN·m", limits=(0, MOST),
    )] = 10
    least_gravity: Annotated[float, Number(
        LOADS, "Least gravity load, as a share of the factored load", "%", limits=(0, 100),
        valid=(0, 90),
    )] = 70

    b_w: Annotated[float, common.b_w(BEAM, limits=SIZE)] = 300
    h_b: Annotated[float, common.h_b(BEAM, limits=SIZE, slider=(400, 1000, 10))] = 600
    top_bars: Annotated[str, common.top_bars(BEAM, "Top bars, the whole span")] = "7-D20"
    bottom_bars: Annotated[str, common.bottom_bars(BEAM, "Bottom bars, the whole span")] = "5-D20"
    stirrup_legs: Annotated[str, common.stirrup_legs(BEAM)] = "2-R10"
    s_end: Annotated[float, Number(
        BEAM, "Stirrup spacing near the ends", "mm", limits=SPACING,
    )] = 100
    s_mid: Annotated[float, Number(
        BEAM, "Stirrup spacing in the middle", "mm", limits=SPACING,
    )] = 200

    b_c: Annotated[float, common.b_c(COLUMN, limits=SIZE)] = 450
    h_c: Annotated[float, common.h_c(COLUMN, limits=SIZE, slider=(350, 1000, 10))] = 500
    bars_b: Annotated[int, common.bars_b(COLUMN)] = 4
    bars_h: Annotated[int, common.bars_h(COLUMN)] = 4
    d_b: Annotated[float, Number(COLUMN, "Column bar diameter", "mm", limits=BAR_SIZE)] = 24
    layout: Annotated[str, Choice(
        COLUMN, "Layout of the hoops", options=LAYOUTS, wide=True,
    )] = "overlapping"
    d_h: Annotated[float, common.d_h(COLUMN)] = 10
    s_h: Annotated[float, Number(COLUMN, "Hoop spacing near the ends", "mm", limits=SPACING)] = 100
    s_h_mid: Annotated[float, Number(
        COLUMN, "Hoop spacing in the middle", "mm", limits=SPACING,
    )] = 200
    phi_col: Annotated[float, Number(
        COLUMN, "Strength reduction of the column in flexure", limits=(0.5, 0.9),
    )] = PHI_TIED

    hoop_sets: Annotated[int, common.hoop_sets(JOINT)] = 5
    hoop_legs: Annotated[str, common.hoop_legs(JOINT)] = "4-R16"

    f_c: Annotated[float, common.f_c(MATERIALS, valid=(20, 47))] = 30
    f_y: Annotated[float, common.f_y(MATERIALS, "Beam bars, yield")] = 275
    lambda_o: Annotated[float | None, common.lambda_o(
        MATERIALS, "Overstrength factor of the beam bars, if ductile",
    )] = None
    f_yv: Annotated[float, common.f_yv(MATERIALS, valid=(275, 600))] = 380
    f_yh: Annotated[float, tie_yield(MATERIALS, "Stirrups and hoops")] = 275
    phi_v: Annotated[float, Number(
        MATERIALS, "Strength reduction in shear", limits=(0.5, 0.85),
    )] = 0.85
    cover: Annotated[float, common.cover(MATERIALS)] = 30
    beam_cover: Annotated[float, common.beam_cover(MATERIALS, "Cover to the beam's main bars")] = 40
    clear_gap: Annotated[float, least_gap(MATERIALS)] = 25
    # fmt: on

    @property
    def legs(self) -> BarSet:
        return read_bars(self.stirrup_legs)

    @property
    def at_roof(self) -> bool:
        return self.roof or self.storeys == 1

    @property
    def columns(self) -> int:
        """Those that meet at the joint."""
        return 1 if self.at_roof else 2

    @property
    def gravity_shares(self) -> tuple[float, float]:
        return 1.0, self.least_gravity / 100

    @property
    def C_j(self) -> float:
        return 1.0 if self.frame == "one_way" else 0.5

    def beam(self) -> BeamSection:
        return BeamSection(
            block=stress_block,
            b_w=self.b_w,
            h_b=self.h_b,
            top=read_bars(self.top_bars),
            bottom=read_bars(self.bottom_bars),
            f_c=self.f_c,
            f_y=self.f_y,
            cover=self.beam_cover,
            clear_gap=self.clear_gap,
        )

    def joint(self, beam: BeamSection) -> Cage:
        """Its hoops have the same legs each way."""
        legs = read_bars(self.hoop_legs)
        return Cage(
            column=self.column.without_hoops().bars, b_w=self.b_w, h_b=self.h_b, top=beam.top,
            bottom=beam.bottom, top_stack=beam.top_stack, bottom_stack=beam.bottom_stack,
            sets=self.hoop_sets, hoop_legs=legs, cross_legs=legs, clear_gap=self.clear_gap,
        )  # fmt: skip

    @cached_property
    def column(self) -> HoopedColumn:
        same = "bars_b", "bars_h", "d_b", "layout", "d_h", "cover", "clear_gap", "f_c"
        values = {name: getattr(self, name) for name in same}
        return HoopedColumn(b=self.b_c, h=self.h_c, f_y=self.f_yv, **values)

    @property
    def hoops(self) -> RectangularHoops:
        return cast(RectangularHoops, self.column.hoops)

    def axial_loads(self, factor: float) -> tuple[float, float]:
        """The least and the greatest compression, with `factor` times the earthquake."""
        P_g, P_E = self.P_g * KN, factor * self.P_eq * KN
        return self.gravity_shares[1] * P_g - P_E, P_g + P_E

    def conflicts(self) -> Iterator[Problem]:
        for name in "span", "storey_height":
            if (length := getattr(self, name)) <= (least := self.h_c + self.h_b):
                yield Problem(name, f"must exceed h_c + h_b, {least:g} mm, but is {length:g} mm")
        if self.height is not None and self.height < self.storey_height:
            yield Problem("height", f"must be at least storey_height, {self.storey_height:g} mm")
        if found := misfit(self.beam()):
            yield found
        if found := stirrup_misfit(self.beam(), self.legs):
            yield found
        try:
            self.column.without_hoops()
        except InputError as error:
            yield from error.problems
        legs, room = read_bars(self.hoop_legs), self.b_c - 2 * self.cover
        yield from legs_misfit("hoop_legs", legs, room, self.clear_gap)
