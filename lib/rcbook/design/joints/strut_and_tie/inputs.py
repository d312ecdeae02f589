"""What describes an external joint under a hogging moment."""

from collections.abc import Iterator
from typing import Annotated

from rcbook.core.bars import read_bars
from rcbook.core.errors import Problem
from rcbook.core.fields import Bars, Choice, Count, Flag, Number
from rcbook.core.inputs import Inputs
from rcbook.members import fields as common
from rcbook.members.column.bars import ColumnBars
from rcbook.members.column.legs import Legs, legs_misfit
from rcbook.members.fields import STEEL

LOADS, SIZES, LINKS, FRAME = "Loads", "Sizes", "Links", "Points of contraflexure"
BARS, TRANSVERSE, MATERIALS = "Main bars", "Transverse beams", "Materials"

LEAST_L_C = 500


def _transverse(joint: "ExternalJoint") -> bool:
    return joint.transverse_beams


# fmt: off
class ExternalJoint(Inputs):
    """One beam framing into a column that has the same section above and below."""

    M_Ed: Annotated[float, Number(
        LOADS, "Hogging design moment at the column face", "kN·m", limits=(0, 100_000),
        slider=(0, 500, 5),
    )] = 160
    redistribution: Annotated[float, Number(
        LOADS, "Part of that moment moved to the span", "%", limits=(0, 30), slider=(0, 30, 1),
    )] = 0
    P_e: Annotated[float, common.P_e(LOADS, "Least compression in the upper column")] = 500

    b_c: Annotated[float, common.b_c(SIZES)] = 400
    h_c: Annotated[float, common.h_c(SIZES, slider=(200, 800, 10))] = 320
    d_c: Annotated[float | None, common.d_c(SIZES, blank="from inset")] = None
    b_w: Annotated[float, common.b_w(SIZES)] = 300
    h_b: Annotated[float, common.h_b(SIZES, slider=(300, 1000, 10))] = 500
    d: Annotated[float | None, Number(
        SIZES, "Effective depth of the beam", "mm", limits=(50, 5000), blank="from inset",
    )] = None

    link_sets: Annotated[int, Count(
        LINKS, "Sets of links in the beam’s top 5/8", limits=(0, 50),
        slider=(0, 8, 1),
    )] = 4
    link_legs: Annotated[str, common.hoop_legs(LINKS, "Legs of a set, along the beam")] = "2-D8"
    A_sw: Annotated[float | None, Number(
        LINKS, "Area of all the legs that count", "mm²", limits=(0, 100_000), blank="from sets",
    )] = None
    clear_gap: Annotated[float, Number(
        LINKS, "Least gap between sets, for the concrete to pass", "mm", limits=(10, 100),
    )] = 25

    L_b: Annotated[float, Number(
        FRAME, "Column face to the beam’s contraflexure", "mm", limits=(200, 50_000),
    )] = 1500
    L_c: Annotated[float, Number(
        FRAME, "Between the columns’ points of contraflexure", "mm", limits=(LEAST_L_C, 30_000),
    )] = 3000
    L_c_star: Annotated[float | None, Number(
        FRAME, "Beam axis to the nearer column contraflexure", "mm", limits=(50, 15_000),
        blank="midway",
    )] = None

    anchorage: Annotated[str, Choice(
        BARS, "Beam bars end as", options={"l_bars": "L-bars", "u_bars": "U-bars"},
    )] = "l_bars"
    beam_bar_inset: Annotated[float, Number(
        BARS, "Top of the beam to its bars’ centres", "mm", limits=(10, 500),
        used=lambda joint: joint.d is None,
    )] = 50
    face_bars: Annotated[str, Bars(
        BARS, "Column bars in the face that the beam enters", least=2,
    )] = "3-D20"
    bar_inset: Annotated[float, Number(
        BARS, "Column face to its bars’ centres", "mm", limits=(10, 500),
        used=lambda joint: joint.d_c is None,
    )] = 45

    transverse_beams: Annotated[bool, Flag(
        TRANSVERSE, "Count a beam on each side of the joint",
    )] = False
    b_t: Annotated[float | None, common.b_t(TRANSVERSE, blank="as h_c", used=_transverse)] = None
    h_t: Annotated[float | None, common.h_t(TRANSVERSE, used=_transverse)] = None
    V_t: Annotated[float, Number(
        TRANSVERSE, "Design shear in each transverse beam", "kN", limits=(0, 100_000),
        used=_transverse,
    )] = 200
    cot_theta: Annotated[float, Number(
        TRANSVERSE, "cot θ of the struts in those beams", limits=(1, 2.5), used=_transverse,
    )] = 2.5

    f_ck: Annotated[float, Number(
        MATERIALS, "Concrete, characteristic strength", "MPa", limits=(12, 120), valid=(12, 90),
        slider=(20, 60, 1),
    )] = 30
    f_yw: Annotated[float, Number(MATERIALS, "Links, yield", "MPa", limits=STEEL)] = 500
    f_yv: Annotated[float, common.f_yv(MATERIALS)] = 500
    gamma_c: Annotated[float, Number(MATERIALS, "Partial factor for concrete", limits=(1, 2))] = 1.5
    gamma_s: Annotated[float, Number(MATERIALS, "Partial factor for steel", limits=(1, 2))] = 1.15
    # fmt: on

    @property
    def column_depth(self) -> float:
        """The effective depth, as given or from the inset."""
        return self.d_c or self.h_c - self.bar_inset

    @property
    def beam_depth(self) -> float:
        """The effective depth, as given or from the inset."""
        return self.d or self.h_b - self.beam_bar_inset

    def column(self) -> ColumnBars:
        """The far face is taken to have the same bars, and no side bars are known."""
        face = read_bars(self.face_bars)
        edge = self.h_c - self.column_depth - face.largest / 2
        return ColumnBars(self.b_c, self.h_c, face, read_bars("none"), edge)

    def legs(self) -> Legs:
        return self.column().legs_along(read_bars(self.link_legs))

    def shortest_column(self, h_c: float) -> float:
        """Below this L_c the column shear takes so much of the bar force that no strut is left."""
        return 1.5 * self.h_b * (1 + 0.5 * h_c / self.L_b)

    def conflicts(self) -> Iterator[Problem]:
        for name, depth, whole in (
            ("d_c" if self.d_c else "bar_inset", self.column_depth, self.h_c),
            ("d" if self.d else "beam_bar_inset", self.beam_depth, self.h_b),
        ):
            if not 0.6 * whole <= depth <= whole - 10:
                yield Problem(
                    name,
                    f"the effective depth of a member {whole:g} mm deep must be {0.6 * whole:g} to "
                    f"{whole - 10:g} mm, not {depth:g} mm",
                )
        if self.L_c < (least := self.shortest_column(self.h_c)):
            yield Problem("L_c", f"must be at least {least:.0f} mm for this h_b, h_c and L_b")
        if self.L_c_star is not None and not self.h_b / 2 <= self.L_c_star <= self.L_c / 2:
            yield Problem(
                "L_c_star",
                f"must lie between h_b/2 and L_c/2, {self.h_b / 2:g} to {self.L_c / 2:g} mm",
            )
        if self.A_sw and not self.link_sets:
            yield Problem("link_sets", "must be at least 1 where A_sw is given")
        yield from self._misfits()

    def _misfits(self) -> Iterator[Problem]:
        column, legs = self.column(), read_bars(self.link_legs)
        if (cover := column.edge - legs.largest) <= 0:
            name = "d_c" if self.d_c else "bar_inset"
            yield Problem(name, f"leaves no cover to links of {legs} round bars of {column.face}")
        elif column.edge < self.h_c / 2 - column.face.largest:
            yield from column.misfits(self.clear_gap, side="face_bars")
            yield from legs_misfit("link_legs", legs, self.b_c - 2 * cover, self.clear_gap)
