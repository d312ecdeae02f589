"""What describes an elastic joint. The defaults are an interior joint of a one-way frame."""

from collections.abc import Iterator
from typing import Annotated

from rcbook.core.bars import read_bars
from rcbook.core.errors import Problem
from rcbook.core.fields import Number
from rcbook.core.inputs import Inputs
from rcbook.design.joints.seismic.inputs import (
    BEAM,
    COLUMN,
    HOOPS,
    LOADS,
    MATERIALS,
    SIZES,
)
from rcbook.members import fields as common
from rcbook.members.fields import STEEL, least_gap, tie_yield
from rcbook.members.layers import row_width

MODEL = "Model"
INSET = (15, 500)


# fmt: off
class ElasticJoint(Inputs):
    """Two like beams and a column above and below, none of which yields at the joint."""

    P_e: Annotated[float, common.P_e(LOADS, slider=(-1000, 5000, 50))] = 1200
    f_s: Annotated[float, Number(
        LOADS, "Beam bar stress at the face, with the hinges at overstrength", "MPa",
        limits=(50, STEEL[1]), slider=(150, 400, 5),
    )] = 250
    span: Annotated[float, common.span(LOADS, "Beam span, between column axes")] = 6000
    storey_height: Annotated[float, Number(
        LOADS, "Mean storey height, above and below", "mm", limits=(500, 30_000),
    )] = 3500

    h_c: Annotated[float, common.h_c(SIZES, slider=(300, 1200, 10))] = 600
    b_c: Annotated[float, common.b_c(SIZES)] = 500
    h_b: Annotated[float, common.h_b(SIZES, slider=(300, 1200, 10))] = 600
    b_w: Annotated[float, common.b_w(SIZES, "Beam width")] = 400

    top_bars: Annotated[str, common.top_bars(BEAM)] = "8-D20"
    bottom_bars: Annotated[str, common.bottom_bars(BEAM)] = "8-D20"
    beam_bar_inset: Annotated[float, Number(
        BEAM, "Top or bottom face to their centroid", "mm", limits=INSET,
    )] = 70
    layer_offset: Annotated[float, Number(
        BEAM, "Centroid to the outer layer (0 for one layer)", "mm", limits=(0, 200),
    )] = 20

    hoop_sets: Annotated[int, common.hoop_sets(HOOPS, slider=(1, 12, 1))] = 5
    hoop_legs: Annotated[str, common.hoop_legs(HOOPS)] = "4-R12"
    clear_gap: Annotated[float, least_gap(HOOPS)] = 25

    bars_b: Annotated[int, common.bars_b(
        COLUMN, "In a face that a beam enters, with its corners",
    )] = 4
    bars_h: Annotated[int, common.bars_h(COLUMN, "In a side face, with its corners")] = 4
    d_b: Annotated[float, Number(COLUMN, "Diameter", "mm", limits=(8, 60))] = 24
    bar_inset: Annotated[float, Number(COLUMN, "Face to bar centres", "mm", limits=INSET)] = 55
    side_bar_inset: Annotated[float | None, Number(
        COLUMN, "Face to the first intermediate bar", "mm", limits=(15, 2500), blank="even",
        used=lambda joint: joint.bars_h > 3,
    )] = None

    f_c: Annotated[float, common.f_c(MATERIALS, valid=(25, 35))] = 30
    f_y: Annotated[float, common.f_y(MATERIALS, "Beam bars, yield")] = 275
    f_yh: Annotated[float, tie_yield(MATERIALS, "Hoops")] = 275
    f_yv: Annotated[float, common.f_yv(MATERIALS)] = 380

    bond_share: Annotated[float, Number(
        MODEL, "Bond that the strut takes, as a share of k_col", limits=(0, 1),
        slider=(0.5, 1, 0.05),
    )] = 0.75
    modular_ratio: Annotated[float | None, Number(
        MODEL, "Modular ratio", limits=(3, 30), blank="from f_c",
    )] = None
    phi: Annotated[float, Number(
        MODEL, "Strength reduction factor of the joint steel", limits=(0.5, 1),
    )] = 0.85
    # fmt: on

    @property
    def clear_depth(self) -> float:
        """The room for hoops, with the inner layers as far inside the centroid as the outer."""
        bars = (read_bars(self.top_bars).largest + read_bars(self.bottom_bars).largest) / 2
        return self.h_b - 2 * (self.beam_bar_inset + self.layer_offset) - bars

    def conflicts(self) -> Iterator[Problem]:
        for name, member in ("span", "h_c"), ("storey_height", "h_b"):
            if getattr(self, name) <= getattr(self, member):
                yield Problem(name, f"must exceed {member}, {getattr(self, member):g} mm")
        yield from self._beam_misfits()
        yield from self._column_misfits()

    def _beam_misfits(self) -> Iterator[Problem]:
        if self.clear_depth <= 0:
            yield Problem("h_b", "leaves no room between the beam bars (see beam_bar_inset)")
        for name in "top_bars", "bottom_bars":
            bars = read_bars(getattr(self, name))
            if self.beam_bar_inset - self.layer_offset <= bars.largest / 2:
                yield Problem("beam_bar_inset", f"less layer_offset, it leaves {name} no cover")
                continue
            # The layers lie evenly about their centroid, and any offset means two or more.
            between = int(2 * self.layer_offset / (bars.smallest + self.clear_gap))
            layers = 1 + max(between, self.layer_offset > 0)
            if row_width(bars.each[::layers], self.clear_gap) > self.b_w:
                room = "one layer" if layers == 1 else f"{layers} layers"
                yield Problem(name, f"{bars} do not fit in {room}: raise b_w or layer_offset")

    def _column_misfits(self) -> Iterator[Problem]:
        if self.bar_inset <= self.d_b / 2:
            yield Problem("bar_inset", f"leaves bars of {self.d_b:g} mm no cover")
        pitch = self.d_b + self.clear_gap
        for name, side in ("bars_b", "b_c"), ("bars_h", "h_c"):
            needed = 2 * self.bar_inset + (getattr(self, name) - 1) * pitch
            if needed > getattr(self, side):
                yield Problem(name, f"with bar_inset and gaps they need {side} of {needed:g} mm")
        if self.bars_h > 3 and self.side_bar_inset is not None:
            low, high = self.bar_inset + pitch, (self.h_c - (self.bars_h - 3) * pitch) / 2
            if not low <= self.side_bar_inset <= high:
                yield Problem("side_bar_inset", f"must lie between {low:g} and {high:g} mm")
        if row_width(read_bars(self.hoop_legs).each, self.clear_gap) > self.b_c:
            yield Problem("hoop_legs", f"{self.hoop_legs} do not fit in b_c, {self.b_c:g} mm")
