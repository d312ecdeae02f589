"""A prestressed beam at its plastic hinge, and the precast system that it belongs to."""

from collections.abc import Iterator
from typing import Annotated

from rcbook.codes.nzs3101_1982.beams.prestressed import MAJOR_PART
from rcbook.core.bars import BarSet, read_bars
from rcbook.core.errors import Problem
from rcbook.core.fields import Choice, Count, Flag, Number
from rcbook.core.inputs import Inputs
from rcbook.design.prestressed.section_ductility.model import HingeSection
from rcbook.mechanics import Tendon
from rcbook.members import fields as common
from rcbook.members.beam.section import BeamCage, Rod, duct_misfits, misfit, stirrup_misfit, tendons
from rcbook.members.column.legs import Legs

SIZES, LOADS, TENDONS, BARS = "Sizes", "Actions", "Tendons", "Bars and stirrups"
SYSTEM, MATERIALS, STUDY = "Precast system", "Materials and cover", "Study"

SYSTEMS = {
    "1": "1: joints at the column faces",
    "2a": "2a: beams through the columns",
    "2b": "2b: the same, hinges moved out",
    "3a": "3a: cruciforms",
    "3b": "3b: the same, hinges moved out",
    "monolithic": "No joints",
}
STUDIES = {
    "area": "Tendon area",
    "count": "Number of tendons",
    "bars": "Compression bars",
    "stirrups": "Confinement",
}
MOMENT, STRAND = (0, 1e6), (700, 2400)


def _reversing(beam: "PrestressedBeam") -> bool:
    return beam.reversing


def _unbonded(beam: "PrestressedBeam") -> bool:
    return beam.bond == "unbonded"


# fmt: off
class PrestressedBeam(Inputs):
    """A rectangular beam with no axial load other than its prestress."""

    b_w: Annotated[float, common.b_w(SIZES, "Beam width")] = 400
    h_b: Annotated[float, common.h_b(SIZES, slider=(500, 1200, 10))] = 750

    A_ps: Annotated[float, Number(
        TENDONS, "Area of all the tendons", "mm²", limits=(20, 50_000), slider=(200, 3000, 50),
    )] = 1200
    tendon_layout: Annotated[str, Choice(
        TENDONS, "Layout", options={"spread": "Symmetrical", "bottom": "One, low down"},
    )] = "spread"
    tendon_count: Annotated[int, Count(
        TENDONS, "Number of tendons", limits=(1, 5),
        used=lambda beam: beam.tendon_layout == "spread",
    )] = 3
    tendon_inset: Annotated[float, Number(
        TENDONS, "From a face to the centre of the outer tendon", "mm", limits=(20, 2500),
        used=lambda beam: beam.tendon_layout == "bottom" or beam.tendon_count > 1,
    )] = 110
    f_se: Annotated[float, Number(
        TENDONS, "Stress after losses", "MPa", limits=(100, 2000), slider=(600, 1400, 20),
    )] = 1200
    bond: Annotated[str, Choice(TENDONS, "Ducts", options={
        "corrugated": "Corrugated, grouted", "smooth": "Smooth, grouted", "unbonded": "Unbonded",
    })] = "corrugated"
    k_s_min: Annotated[float, Number(
        TENDONS, "Share of the strength that counts as the bars’ “major part”", limits=(0.5, 1),
    )] = MAJOR_PART
    balances_gravity: Annotated[bool, Flag(
        TENDONS, "The prestress is there to balance gravity load", used=_unbonded,
    )] = False
    anchorages_safe: Annotated[bool, Flag(
        TENDONS, "The anchorages cannot fail or slacken in an earthquake", used=_unbonded,
    )] = False

    top_bars: Annotated[str, common.top_bars(BARS, "Top bars", least=0)] = "4-D20"
    bottom_bars: Annotated[str, common.bottom_bars(BARS, "Bottom bars", least=0)] = "4-D20"
    stirrup_legs: Annotated[str, common.stirrup_legs(BARS)] = "4-R10"
    s_hinge: Annotated[float, Number(
        BARS, "Spacing of the sets", "mm", limits=(30, 600), slider=(50, 300, 5),
    )] = 100

    reversing: Annotated[bool, Flag(LOADS, "The hinge yields in both senses")] = True
    M_sag: Annotated[float, Number(LOADS, "Design sagging moment", "kN·m", limits=MOMENT)] = 450
    M_hog: Annotated[float, Number(
        LOADS, "Design hogging moment", "kN·m", limits=MOMENT, used=_reversing,
    )] = 600
    mu: Annotated[float, common.mu(LOADS)] = 4
    l_AB: Annotated[float, Number(
        LOADS, "Length between the hinges at the beam’s ends", "mm", limits=(500, 50_000),
    )] = 8000
    w: Annotated[float, common.w(LOADS)] = 35

    system: Annotated[str, Choice(SYSTEM, "System", options=SYSTEMS, wide=True)] = "2a"
    x_j: Annotated[float, Number(
        SYSTEM, "From the column face to the joint in the beam", "mm", limits=(0, 25_000),
        used=lambda beam: beam.system[0] in "23",
    )] = 2500
    x_h: Annotated[float, Number(
        SYSTEM, "From the column face to the moved hinge", "mm", limits=(100, 10_000),
        used=lambda beam: beam.moved,
    )] = 750
    joint_thickness: Annotated[float, Number(
        SYSTEM, "Thickness of the mortar", "mm", limits=(1, 300),
        used=lambda beam: beam.system == "1",
    )] = 25
    joint_roughness: Annotated[float, Number(
        SYSTEM, "Depth of the roughening or keys", "mm", limits=(0, 100),
        used=lambda beam: beam.system != "monolithic",
    )] = 16
    column_hinges: Annotated[bool, Flag(
        SYSTEM, "A small frame whose columns may hinge",
        used=lambda beam: beam.system != "monolithic",
    )] = False

    f_c: Annotated[float, common.f_c(
        MATERIALS, limits=(20, 80), valid=(20, 55), slider=(25, 70, 1),
    )] = 40
    f_py: Annotated[float, Number(MATERIALS, "Tendons: yield", "MPa", limits=STRAND)] = 1770
    f_pu: Annotated[float, Number(MATERIALS, "Tendons: strength", "MPa", limits=STRAND)] = 1910
    epsilon_pu: Annotated[float, Number(
        MATERIALS, "Tendons: strain at fracture", limits=(0.02, 0.08),
    )] = 0.035
    E_p: Annotated[float, Number(
        MATERIALS, "Tendons: modulus", "MPa", limits=(150_000, 210_000),
    )] = 195_000
    f_y: Annotated[float, common.f_y(MATERIALS, "Yield of the bars")] = 275
    f_yh: Annotated[float, common.f_y(MATERIALS, "Yield of the stirrups")] = 275
    lambda_o: Annotated[float | None, common.lambda_o(MATERIALS, "Overstrength factor")] = None
    beam_cover: Annotated[float, common.beam_cover(MATERIALS)] = 40
    clear_gap: Annotated[float, common.least_gap(MATERIALS)] = 25

    study: Annotated[str, Choice(STUDY, "Vary, for this section", options=STUDIES)] = "area"
    # fmt: on

    @property
    def moved(self) -> bool:
        return self.system in ("2b", "3b")

    @property
    def inset(self) -> float:
        """From a column face to the hinge beside it."""
        return self.x_h if self.moved else 0.0

    @property
    def legs(self) -> BarSet:
        return read_bars(self.stirrup_legs)

    @property
    def beside_hinge(self) -> BeamCage:
        """The bars of the beam, which hold its stirrups."""
        return BeamCage.of(self)

    @property
    def cage(self) -> BeamCage:
        """The bars at the hinge. None cross a mortar joint."""
        none = read_bars("none")
        return BeamCage.of(self, top=none, bottom=none) if self.system == "1" else self.beside_hinge

    @property
    def held(self) -> Legs:
        """Bars that stop at a joint anchor legs only if they fit the beam."""
        return (self.cage if misfit(self.beside_hinge) else self.beside_hinge).legs(self.legs)

    def section(self) -> HingeSection:
        """Under a sagging moment."""
        inset, eccentric = self.beam_cover - self.legs.largest, self.tendon_layout == "bottom"
        core = self.b_w - 2 * inset, self.h_b - 2 * inset
        return HingeSection(
            b=self.b_w,
            h=self.h_b,
            core_inset=inset,
            f_c=self.f_c,
            rho_s=stirrup_ratio(self.held.counted, self.s_hinge, *core),
            s=self.s_hinge,
            f_yh=self.f_yh,
            bars=tuple(Rod(x, y, bar.area, bar.diameter) for x, y, bar in self.cage.placed),
            f_y=self.f_y,
            tendons=tendons(
                self.A_ps, self.tendon_count, self.h_b, self.tendon_inset, eccentric=eccentric
            ),
            strand=Tendon(self.f_py, self.f_pu, self.epsilon_pu, E_p=self.E_p),
            f_p=self.f_se,
            bonded=not _unbonded(self),
        )

    def conflicts(self) -> Iterator[Problem]:
        problems = list(self._misfits())
        yield from problems or duct_misfits(self.cage, self.section().tendons)

    def _misfits(self) -> Iterator[Problem]:
        if self.f_pu < self.f_py:
            yield Problem("f_pu", f"must be at least f_py, {self.f_py:g} MPa, not {self.f_pu:g}")
        if self.f_se >= self.f_py:
            yield Problem("f_se", f"must be below f_py, {self.f_py:g} MPa, not {self.f_se:g}")
        if self.s_hinge < self.legs.largest:
            yield Problem("s_hinge", f"sets of {self.legs} overlap at {self.s_hinge:g} mm")
        if 3 * self.beam_cover > min(self.b_w, self.h_b):
            yield Problem("beam_cover", "leaves no core: keep it to a third of the least side")
        if "tendon_inset" not in self.unused() and 2 * self.tendon_inset > self.h_b:
            yield Problem("tendon_inset", f"must be at most half the depth, {self.h_b / 2:g} mm")
        cage = self.cage
        yield from filter(None, (misfit(cage), stirrup_misfit(cage, self.legs)))


def stirrup_ratio(legs: BarSet, s: float, width: float, depth: float) -> float:
    """Steel over core, by volume: the upright legs, and one across each face."""
    d_h = legs.largest
    steel = legs.area * (depth - d_h) + 2 * legs.each[-1].area * (width - d_h)
    return steel / (s * width * depth)
