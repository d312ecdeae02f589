"""What describes an opening in a beam's web. The defaults are the seminar's example."""

from collections.abc import Iterator
from typing import Annotated

from rcbook.core.bars import read_bars
from rcbook.core.errors import Problem
from rcbook.core.fields import Bars, Count, Flag, Number
from rcbook.core.inputs import Inputs
from rcbook.members import fields as common
from rcbook.members.column.legs import Legs
from rcbook.members.fields import least_gap, tie_yield
from rcbook.members.layers import row_width

BEAM, OPENING, LOADS, STEEL, MATERIALS = "Beam", "Opening", "Loads", "Added steel", "Materials"


# fmt: off
class WebOpening(Inputs):
    """A rectangular opening, with the beam's compression edge above it."""

    b_w: Annotated[float, common.b_w(BEAM, "Web width")] = 350
    d: Annotated[float, Number(BEAM, "Effective depth", "mm", limits=(100, 5000))] = 715
    bar_inset: Annotated[float, common.beam_cover(
        BEAM, "Concrete face to the centres of bars",
    )] = 52

    opening_length: Annotated[float, Number(
        OPENING, "Opening length", "mm", limits=(10, 5000), slider=(100, 1500, 10),
    )] = 600
    opening_height: Annotated[float, Number(
        OPENING, "Opening height", "mm", limits=(10, 3000), slider=(50, 310, 10),
    )] = 200
    chord_depth: Annotated[float, Number(
        OPENING, "Compression edge to the opening", "mm", limits=(50, 5000), slider=(200, 500, 10),
    )] = 400
    in_hinge_region: Annotated[bool, Flag(OPENING, "Opening lies in a hinge region")] = False

    V_u: Annotated[float, Number(
        LOADS, "Greatest shear at the opening", "kN", limits=(1, 50_000), slider=(20, 700, 10),
    )] = 310
    phi: Annotated[float, Number(
        LOADS, "Strength reduction (1 for shear at overstrength)", limits=(0.5, 1),
    )] = 1
    moment_reverses: Annotated[bool, Flag(
        LOADS, "The other edge can be in compression there",
    )] = False

    stirrup_legs: Annotated[str, common.stirrup_legs(STEEL)] = "4-R12"
    s_chord: Annotated[float, common.s_h(
        STEEL, "Spacing of sets in the chord", slider=(40, 200, 5),
    )] = 90
    side_sets: Annotated[int, Count(
        STEEL, "Full-depth sets at each side", limits=(1, 50), slider=(1, 12, 1),
    )] = 5
    chord_bars: Annotated[str, Bars(STEEL, "Bars in each face of the chord", least=2)] = "4-D24"
    l_db: Annotated[float | None, Number(
        STEEL, "Basic development length of the chord’s bars", "mm", limits=(100, 10_000),
        blank="estimated",
    )] = None
    clear_gap: Annotated[float, least_gap(STEEL)] = 25

    f_c: Annotated[float, common.f_c(MATERIALS, valid=(20, 47))] = 30
    f_y: Annotated[float, common.f_y(MATERIALS, "Chord bars, yield")] = 275
    f_yh: Annotated[float, tie_yield(MATERIALS, "Stirrups")] = 275
    # fmt: on

    @property
    def legs(self) -> Legs:
        """Each passes round a bar in both faces of the chord."""
        bars = read_bars(self.chord_bars).count
        return Legs(read_bars(self.stirrup_legs), bars, self.b_w - 2 * self.bar_inset)

    @property
    def h_b(self) -> float:
        """The overall depth, with the tension bars in one layer."""
        return self.d + self.bar_inset

    @property
    def lower_chord(self) -> float:
        return self.h_b - self.chord_depth - self.opening_height

    @property
    def least_chord(self) -> float:
        """The depth that holds two layers of the chord's bars."""
        return 2 * self.bar_inset + read_bars(self.chord_bars).largest + self.clear_gap

    @property
    def uses_lower_chord(self) -> bool:
        """Whether it takes its turn with the shear. One too shallow for the bars fails a check."""
        return self.moment_reverses and self.lower_chord >= self.least_chord

    @property
    def governing_chord(self) -> float:
        """The depth of the shallowest chord that carries the shear."""
        if self.uses_lower_chord:
            return min(self.chord_depth, self.lower_chord)
        return self.chord_depth

    def conflicts(self) -> Iterator[Problem]:
        bars, legs = read_bars(self.chord_bars), read_bars(self.stirrup_legs)
        if self.chord_depth + self.opening_height >= self.d:
            yield Problem(
                "opening_height",
                f"with chord_depth it reaches {self.chord_depth + self.opening_height:g} mm, and "
                f"cuts the tension bars at d, {self.d:g} mm",
            )
        if self.chord_depth < (least := self.least_chord):
            yield Problem("chord_depth", f"must be at least {least:g} mm, for two layers of bars")
        cover = self.bar_inset - bars.largest / 2
        if cover <= legs.largest:
            yield Problem("bar_inset", f"leaves no cover to {legs} round {bars}")
        for name, row, edge in (
            ("chord_bars", bars, cover),
            ("stirrup_legs", legs, cover - legs.largest),
        ):
            if row_width(row.each, self.clear_gap) + 2 * edge > self.b_w:
                yield Problem(name, f"{row} do not fit side by side in {self.b_w:g} mm")
