"""What describes a ductile beam. The defaults are an inner span of a floor beam."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, NamedTuple

from rcbook.codes.nzs3101_1982.stress_block import stress_block
from rcbook.core.bars import BarSet, read_bars
from rcbook.core.errors import Problem
from rcbook.core.fields import Bars, Choice, Number
from rcbook.core.inputs import Inputs
from rcbook.members import fields as common
from rcbook.members.beam.section import BeamSection, misfit, stirrup_misfit
from rcbook.members.fields import least_gap, tie_yield
from rcbook.members.layers import row_width

SIZES, LOADS, BARS, HINGE = "Sizes", "Loads", "Main bars", "Hinges"
STIRRUPS, DIAGONALS, MATERIALS = "Stirrups", "Diagonal bars", "Materials and cover"

GRAVITY_MOMENT = (0, 50_000)
SWAY_MOMENT = (1, 50_000)


def _flanged(beam: "DuctileBeam") -> bool:
    return beam.shape != "rectangular"


def _relocated(beam: "DuctileBeam") -> bool:
    return beam.hinge == "relocated"


def _diagonals(beam: "DuctileBeam") -> bool:
    return beam.diagonal_share is not None


class Sections(NamedTuple):
    hinge: BeamSection
    strongest: BeamSection
    """The same, with all the steel that may yield there."""
    face: BeamSection
    middle: BeamSection
    """With only the bars that run the whole span."""


# fmt: off
class DuctileBeam(Inputs):
    """A span with the same section and bars at both ends, under uniform load."""

    shape: Annotated[str, Choice(
        SIZES, "Shape", options={"rectangular": "Rectangular", "T": "T", "L": "L"},
    )] = "T"
    b_w: Annotated[float, common.b_w(SIZES, "Web width")] = 350
    h_b: Annotated[float, common.h_b(SIZES, slider=(400, 1200, 10))] = 650
    b_f: Annotated[float, common.b_f(SIZES, used=_flanged)] = 1400
    h_f: Annotated[float, common.h_f(SIZES, used=_flanged)] = 150
    span: Annotated[float, common.span(SIZES, slider=(3000, 12_000, 100))] = 7000
    b_c: Annotated[float, common.b_c(SIZES)] = 600
    h_c: Annotated[float, common.h_c(SIZES)] = 600

    w: Annotated[float, common.w(LOADS, slider=(0, 120, 1))] = 30
    w_min: Annotated[float | None, common.w(
        LOADS, "Least gravity load with the earthquake", blank="as w",
    )] = None
    M_eq: Annotated[float, Number(
        LOADS, "Earthquake moment at the left face", "kN·m", limits=SWAY_MOMENT,
        slider=(20, 600, 5),
    )] = 190
    M_eq_far: Annotated[float | None, Number(
        LOADS, "Earthquake moment at the right face", "kN·m", limits=SWAY_MOMENT,
        blank="as at the left",
    )] = None
    M_g: Annotated[float | None, Number(
        LOADS, "Hogging moment of w at the left face", "kN·m", limits=GRAVITY_MOMENT,
        blank="fixed ends",
    )] = None
    M_g_far: Annotated[float | None, Number(
        LOADS, "Hogging moment of w at the right face", "kN·m", limits=GRAVITY_MOMENT,
        blank="as at the left",
    )] = None
    redistribution: Annotated[float, Number(
        LOADS, "Cut in the greatest hogging moment", "%", limits=(0, 50), slider=(0, 40, 1),
    )] = 15

    top_bars: Annotated[str, common.top_bars(BARS, "Top bars at the hinges")] = "5-D20"
    through_bars: Annotated[str | None, Bars(
        BARS, "Top bars that run the whole span", least=2, blank="all",
    )] = None
    bottom_bars: Annotated[str, common.bottom_bars(BARS, "Bottom bars, the whole span")] = "4-D20"
    slab_bars: Annotated[str, Bars(
        BARS, "Slab bars near enough to rely on", least=0, used=_flanged,
    )] = "4-D10"
    outer_slab_bars: Annotated[str, Bars(
        BARS, "Further slab bars that may yield", least=0, used=_flanged,
    )] = "4-D10"

    hinge: Annotated[str, Choice(
        HINGE, "Hinges", options={"face": "At the face", "relocated": "Relocated"},
    )] = "face"
    hinge_distance: Annotated[float, Number(
        HINGE, "Column face to hinge", "mm", limits=(50, 10_000), used=_relocated,
    )] = 700
    extra_top_bars: Annotated[str, Bars(
        HINGE, "Top bars added from hinge to face", least=0, used=_relocated,
    )] = "5-D24"
    extra_bottom_bars: Annotated[str, Bars(
        HINGE, "Bottom bars added from hinge to face", least=0, used=_relocated,
    )] = "3-D20"

    stirrup_legs: Annotated[str, common.stirrup_legs(STIRRUPS)] = "3-R10"
    s_hinge: Annotated[float, common.s_h(
        STIRRUPS, "Spacing in the hinge regions at the ends", slider=(50, 200, 5),
    )] = 110
    s_span: Annotated[float | None, common.s_h(
        STIRRUPS, "Spacing at a hinge in the span", blank="as at the ends",
    )] = None
    s_mid: Annotated[float, common.s_h(STIRRUPS, "Spacing between the hinge regions")] = 250

    diagonal_share: Annotated[float | None, Number(
        DIAGONALS, "Share of the shear on diagonal bars", "%", limits=(1, 100),
        blank="no such bars",
    )] = None
    diagonal_bars: Annotated[str, Bars(
        DIAGONALS, "Bars in each direction", least=0, used=_diagonals,
    )] = "none"
    diagonal_angle: Annotated[float, Number(
        DIAGONALS, "Slope of the diagonal bars", "°", limits=(20, 70), used=_diagonals,
    )] = 45

    f_c: Annotated[float, common.f_c(MATERIALS, valid=(20, 47))] = 30
    f_y: Annotated[float, common.f_y(
        MATERIALS, "Main, slab and diagonal bars, specified yield",
    )] = 275
    lambda_o: Annotated[float | None, common.lambda_o(
        MATERIALS, "Overstrength factor of the bars",
    )] = None
    f_yh: Annotated[float, tie_yield(MATERIALS, "Stirrups")] = 275
    beam_cover: Annotated[float, common.beam_cover(MATERIALS)] = 40
    clear_gap: Annotated[float, least_gap(MATERIALS)] = 25
    # fmt: on

    @property
    def inset(self) -> float:
        """From a column face to the hinge beside it."""
        return self.hinge_distance if _relocated(self) else 0.0

    @property
    def legs(self) -> BarSet:
        return read_bars(self.stirrup_legs)

    @property
    def gravity_loads(self) -> tuple[float, float]:
        """The greatest and the least."""
        return self.w, self.w if self.w_min is None else self.w_min

    def sections(self) -> Sections:
        bare = BeamSection.of(self, block=stress_block)
        near = outer = A_web = 0.0
        if _flanged(self):
            bare = replace(bare, overhang=self.b_f - self.b_w, h_f=self.h_f)
            near, outer = read_bars(self.slab_bars).area, read_bars(self.outer_slab_bars).area
        if _diagonals(self):
            slope = math.radians(self.diagonal_angle)
            A_web = 2 * read_bars(self.diagonal_bars).area * math.cos(slope)
        face = hinge = replace(bare, A_slab=near)
        if _relocated(self):
            top, bottom = read_bars(self.extra_top_bars), read_bars(self.extra_bottom_bars)
            face = replace(hinge, top=hinge.top + top, bottom=hinge.bottom + bottom)
        middle = replace(bare, top=read_bars(self.through_bars or self.top_bars))
        return Sections(hinge, replace(bare, A_slab=near + outer, A_web=A_web), face, middle)

    def conflicts(self) -> Iterator[Problem]:
        if self.span <= self.h_c + self.h_b:
            least = self.h_c + self.h_b
            yield Problem("span", f"must exceed h_c + h_b, {least:g} mm, but is {self.span:g} mm")
        elif 2 * self.inset + self.h_b >= self.span - self.h_c:
            yield Problem("hinge_distance", "leaves less than h_b between the two hinges")
        if _flanged(self) and self.b_f <= self.b_w:
            yield Problem("b_f", f"must exceed b_w, {self.b_w:g} mm, but is {self.b_f:g} mm")
        if _flanged(self) and self.h_f >= self.h_b:
            yield Problem("h_f", f"must be less than h_b, {self.h_b:g} mm, not {self.h_f:g} mm")
        if self.w_min is not None and self.w_min > self.w:
            yield Problem("w_min", f"must be at most w, {self.w:g} kN/m, not {self.w_min:g} kN/m")
        yield from self._misfits()

    def _misfits(self) -> Iterator[Problem]:
        sections = self.sections()
        if found := misfit(sections.hinge) or misfit(sections.face, "extra_"):
            yield found
        if found := stirrup_misfit(sections.hinge, self.legs):
            yield found
        diagonals = read_bars(self.diagonal_bars).each if _diagonals(self) else ()
        if diagonals and row_width(diagonals, self.clear_gap) > self.b_w - 2 * self.beam_cover:
            yield Problem("diagonal_bars", f"do not fit side by side in a web {self.b_w:g} mm wide")
        through, top = sections.middle.top.each, sections.hinge.top.each
        if any(through.count(bar) > top.count(bar) for bar in through):
            yield Problem("through_bars", f"must be some of top_bars, {self.top_bars}")
