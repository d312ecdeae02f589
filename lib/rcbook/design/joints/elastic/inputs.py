"""What describes an elastic joint. The defaults are an interior joint of a one-way frame."""

from collections.abc import Iterator
from typing import Annotated

from rcbook.core.bars import BarSet, read_bars
from rcbook.core.errors import Problem
from rcbook.core.fields import Number
from rcbook.members import fields as common
from rcbook.members.column.bars import ColumnBars
from rcbook.members.fields import STEEL, least_gap, tie_yield
from rcbook.members.joint.cage import Cage
from rcbook.members.joint.inputs import (
    BEAM,
    COLUMN,
    HOOPS,
    LOADS,
    MATERIALS,
    SIZES,
    STOREY,
    LoadedJoint,
    short_members,
)
from rcbook.members.layers import Layer, Stack, row_width

MODEL = "Model"
INSET = (10, 500)


# fmt: off
class ElasticJoint(LoadedJoint):
    """Two like beams and a column above and below, none of which yields at the joint."""

    P_e: Annotated[float, common.P_e(LOADS, slider=(-1000, 5000, 50))] = 1200
    f_s: Annotated[float, Number(
        LOADS, "Bar stress at the face, hinges at overstrength", "MPa",
        limits=(50, STEEL[1]), slider=(150, 400, 5),
    )] = 250
    span: Annotated[float, common.span(LOADS, "Beam span, between column axes")] = 6000
    storey_height: Annotated[float, STOREY] = 3500

    h_c: Annotated[float, common.h_c(SIZES, slider=(300, 1200, 10))] = 600
    b_c: Annotated[float, common.b_c(SIZES)] = 500
    h_b: Annotated[float, common.h_b(SIZES, slider=(300, 1200, 10))] = 600
    b_w: Annotated[float, common.b_w(SIZES, "Beam width")] = 400

    top_bars: Annotated[str, common.top_bars(BEAM)] = "8-D20"
    bottom_bars: Annotated[str, common.bottom_bars(BEAM)] = "8-D20"
    beam_bar_inset: Annotated[float, Number(
        BEAM, "Top or bottom face to the centroid of its bars", "mm", limits=INSET,
    )] = 70
    layer_offset: Annotated[float, Number(
        BEAM, "Centroid to the outer layer (0 for one layer)", "mm", limits=(0, 200),
    )] = 20

    hoop_sets: Annotated[int, common.hoop_sets(HOOPS, slider=(1, 12, 1))] = 5
    hoop_legs: Annotated[str, common.hoop_legs(HOOPS)] = "4-R12"
    cross_legs: Annotated[str | None, common.cross_legs(HOOPS, blank="assumed the same")] = None
    clear_gap: Annotated[float, least_gap(HOOPS)] = 25

    bars_b: Annotated[int, common.bars_b(
        COLUMN, "Column bars in a face that a beam enters, with corners",
    )] = 4
    bars_h: Annotated[int, common.bars_h(COLUMN, "Column bars in a side face, with corners")] = 4
    d_b: Annotated[float, Number(COLUMN, "Column bar diameter", "mm", limits=(4, 60))] = 24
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
    def h_bj(self) -> float:
        """Between the centroids of the top and the bottom bars."""
        return self.h_b - 2 * self.beam_bar_inset

    def cage(self) -> Cage:
        top, bottom = read_bars(self.top_bars), read_bars(self.bottom_bars)
        counts = self.bars_b, self.bars_h
        side_inset = self.side_bar_inset if self.bars_h > 3 else None
        return Cage(
            column=ColumnBars.even(
                self.b_c, self.h_c, *counts, self.d_b, self.bar_inset, side_inset
            ),
            b_w=self.b_w, h_b=self.h_b, top=top, bottom=bottom,
            top_stack=self._stack(top), bottom_stack=self._stack(bottom),
            sets=self.hoop_sets, hoop_legs=read_bars(self.hoop_legs),
            cross_legs=read_bars(self.cross_legs or self.hoop_legs), clear_gap=self.clear_gap,
        )  # fmt: skip

    def _stack(self, bars: BarSet) -> Stack:
        """The layers lie evenly about their centroid, and any offset means two or more."""
        offset = self.layer_offset
        gaps = max(int(2 * offset / (bars.smallest + self.clear_gap)), offset > 0)
        gaps = min(gaps, bars.count - 1)
        outer, pitch = self.beam_bar_inset - offset, 2 * offset / max(gaps, 1)
        return Stack(
            tuple(Layer(outer + n * pitch, bars.each[n :: gaps + 1]) for n in range(gaps + 1))
        )

    def conflicts(self) -> Iterator[Problem]:
        yield from short_members(self)
        yield from super().conflicts()
        cage = self.cage()
        yield from self._beam_misfits(cage)
        if cage.cover <= 0:
            yield Problem("bar_inset", f"leaves no cover to hoops round bars of {self.d_b:g} mm")
        names = {"face_bars": "bars_b", "side_bars": "bars_h"}
        for name, reason in cage.misfits("cross_legs" if self.cross_legs else "hoop_legs"):
            yield Problem(names.get(name, name), reason)
        if self.bars_h > 3 and self.side_bar_inset is not None:
            pitch = self.d_b + max(self.clear_gap, self.d_b)
            low, high = self.bar_inset + pitch, (self.h_c - (self.bars_h - 3) * pitch) / 2
            if not low <= self.side_bar_inset <= high:
                yield Problem("side_bar_inset", f"must lie between {low:g} and {high:g} mm")

    def _beam_misfits(self, cage: Cage) -> Iterator[Problem]:
        if cage.clear_depth <= 0:
            yield Problem("h_b", "leaves no room between the beam bars (see beam_bar_inset)")
        for name, stack in ("top_bars", cage.top_stack), ("bottom_bars", cage.bottom_stack):
            outer = stack.layers[0]
            cover = outer.depth - outer.diameter / 2
            # Layers that overlap must share one width.
            rows = [layer for layer in stack.layers if layer.depth < outer.depth + outer.diameter]
            row = tuple(bar for layer in rows for bar in layer.bars)
            if cover <= 0:
                yield Problem("beam_bar_inset", f"less layer_offset, it leaves {name} no cover")
            elif row_width(row, self.clear_gap) + 2 * min(cover, cage.cover) > self.b_w:
                count = len(stack.layers) // len(rows)
                room = "one layer" if count == 1 else f"{count} layers"
                yield Problem(name, f"do not fit in {room}: raise b_w or layer_offset")
