"""The inputs that both U-beam topics share. The defaults are an illustration."""

import math
from collections.abc import Iterator
from typing import Annotated

from rcbook.core.bars import BarSet, read_bars
from rcbook.core.errors import Problem
from rcbook.core.fields import Bars, Choice, Count, Number, Rows, read_rows
from rcbook.core.inputs import Inputs
from rcbook.members import fields as common
from rcbook.members.beam.section import BeamCage, misfit, stirrup_misfit
from rcbook.members.fields import SIZE, least_gap, tie_yield
from rcbook.members.u_beam.section import STRAND_YIELD, Shell, USection

BEAM, SHELL, STRANDS = "Beam", "Shell", "Strands"
CORE, TOPPING, MATERIALS = "Core", "Topping", "Materials and cover"

WALL = (25, 500)
CONCRETE = (15, 90)


def _topped(beam: "UBeam") -> bool:
    return beam.shape != "rectangular"


# fmt: off
class UBeam(Inputs):
    """A span with the same section and bars from end to end."""

    ends: Annotated[str, Choice(
        BEAM, "Shell and core at the ends", options={"bonded": "Bonded", "debonded": "Debonded"},
    )] = "bonded"
    debond_length: Annotated[float | None, Number(
        BEAM, "Length debonded at each end", "mm", limits=(10, 10_000), blank="core depth",
        used=lambda beam: beam.ends == "debonded",
    )] = None
    span: Annotated[float, common.span(
        BEAM, limits=(1000, 30_000), slider=(4000, 12_000, 100),
    )] = 7000
    h_c: Annotated[float, common.h_c(BEAM)] = 600
    h_b: Annotated[float, common.h_b(
        BEAM, "Overall depth, with the topping", slider=(550, 1200, 10),
    )] = 750

    b_core: Annotated[float | None, Number(
        CORE, "Core width", "mm", limits=SIZE, blank="fills the void",
    )] = None
    top_bars: Annotated[str, common.top_bars(CORE, "Top bars")] = "4-D28"
    bottom_bars: Annotated[str, common.bottom_bars(CORE, "Bottom bars")] = "4-D28"
    stirrup_legs: Annotated[str, common.stirrup_legs(CORE, "Legs of a stirrup set")] = "4-R10"
    stirrup_spacing: Annotated[float, Number(
        CORE, "Stirrup spacing in the hinge regions", "mm", limits=(30, 1000),
        slider=(50, 300, 10),
    )] = 100

    b_w: Annotated[float, common.b_w(SHELL, "Outside width of the shell")] = 450
    h_shell: Annotated[float, Number(SHELL, "Shell depth", "mm", limits=SIZE)] = 485
    t_flange: Annotated[float, Number(SHELL, "Flange thickness", "mm", limits=WALL)] = 100
    t_foot: Annotated[float, Number(SHELL, "Web thickness at its foot", "mm", limits=WALL)] = 75
    t_tip: Annotated[float, Number(SHELL, "Web thickness at its top", "mm", limits=WALL)] = 60
    seating: Annotated[float, Number(
        SHELL, "Seating on the column", "mm", limits=(5, 200), valid=(40, 50),
    )] = 45

    strands: Annotated[str, Rows(
        STRANDS, "Rows of strands, by height above the soffit", most=8,
        columns=(Count("", "count", limits=(1, 30)), Number("", "height", "mm", limits=(0, 5000))),
    )] = "4:50 2:420"
    d_p: Annotated[float, Number(STRANDS, "Strand diameter", "mm", limits=(5, 20))] = 9.5
    A_p: Annotated[float, Number(STRANDS, "Area of a strand", "mm²", limits=(10, 250))] = 55
    f_pu: Annotated[float, Number(STRANDS, "Tensile strength", "MPa", limits=(1400, 2200))] = 1860
    f_pi: Annotated[float, Number(
        STRANDS, "Stress just before release", "MPa", limits=(500, 1900), slider=(800, 1600, 20),
    )] = 1300
    losses: Annotated[float, Number(
        STRANDS, "Creep, shrinkage and relaxation loss", "%", limits=(0, 50),
    )] = 15

    shape: Annotated[str, Choice(
        TOPPING, "Topping", options={"T": "Both sides", "L": "One side", "rectangular": "None"},
    )] = "T"
    b_f: Annotated[float, common.b_f(
        TOPPING, "Effective width, with the core", used=_topped,
    )] = 1000
    h_f: Annotated[float, common.h_f(
        TOPPING, "Topping thickness", limits=(30, 500), used=_topped,
    )] = 65
    slab_bars: Annotated[str, Bars(
        TOPPING, "Topping bars that may yield with the beam", least=0, used=_topped,
    )] = "4-D10"

    f_c: Annotated[float, common.f_c(
        MATERIALS, "Core concrete", limits=CONCRETE, valid=(20, 47),
    )] = 30
    f_c_shell: Annotated[float, Number(MATERIALS, "Shell concrete", "MPa", limits=CONCRETE)] = 50
    f_c_topping: Annotated[float | None, Number(
        MATERIALS, "Topping concrete", "MPa", limits=CONCRETE, blank="as the core", used=_topped,
    )] = None
    f_y: Annotated[float, common.f_y(MATERIALS, "Bars, specified yield")] = 275
    lambda_o: Annotated[float | None, common.lambda_o(
        MATERIALS, "Overstrength factor of the bars",
    )] = None
    f_yh: Annotated[float, tie_yield(MATERIALS, "Stirrups")] = 275
    beam_cover: Annotated[float, common.beam_cover(
        MATERIALS, "From the core's faces to the main bars",
    )] = 40
    clear_gap: Annotated[float, least_gap(MATERIALS)] = 25
    # fmt: on

    @property
    def legs(self) -> BarSet:
        return read_bars(self.stirrup_legs)

    @property
    def slab(self) -> BarSet:
        return read_bars(self.slab_bars if _topped(self) else "none")

    @property
    def l_n(self) -> float:
        return self.span - self.h_c

    @property
    def h_core(self) -> float:
        return self.h_b - self.t_flange

    @property
    def l_debond(self) -> float:
        """From a column face to where the bond starts."""
        return (self.debond_length or self.h_core) if self.ends == "debonded" else 0.0

    def section(self) -> USection:
        shell = Shell(
            b=self.b_w,
            h=self.h_shell,
            t_flange=self.t_flange,
            t_foot=self.t_foot,
            t_tip=self.t_tip,
            f_c=self.f_c_shell,
            rows=tuple((int(count), y) for count, y in read_rows(self.strands)),
            d_p=self.d_p,
            A_p=self.A_p,
            f_pu=self.f_pu,
            f_pi=self.f_pi,
            retained=1 - self.losses / 100,
            clear_gap=self.clear_gap,
        )
        width, topped = self.b_core or shell.floor, _topped(self)
        topping = {"overhang": self.b_f - width, "h_f": self.h_f} if topped else {}
        core = BeamCage.of(self, b_w=width, h_b=self.h_core, A_slab=self.slab.area, **topping)
        return USection(shell, core, (topped and self.f_c_topping) or self.f_c)

    def conflicts(self) -> Iterator[Problem]:
        section = self.section()
        # Steel cannot be placed in concrete that is itself impossible.
        yield from list(self._concrete_misfits(section)) or self._steel_misfits(section)
        if self.l_n <= 2 * self.h_b:
            least = self.h_c + 2 * self.h_b
            yield Problem("span", f"must exceed h_c + 2 h_b, {least:g} mm, not {self.span:g} mm")
        elif 2 * self.l_debond >= self.l_n:
            yield Problem("debond_length", "leaves no bond between the shell and the core")
        if 2 * self.seating >= self.h_c:
            yield Problem("seating", f"must be less than half of h_c, {self.h_c:g} mm")

    def _concrete_misfits(self, section: USection) -> Iterator[Problem]:
        void = section.shell.floor
        if void < SIZE[0]:
            yield Problem("t_foot", f"leaves no room for a core in a shell {self.b_w:g} mm wide")
        elif section.core.b_w > void:
            yield Problem("b_core", f"is wider than its void, which is {void:g} mm at its foot")
        if self.t_tip > self.t_foot:
            yield Problem("t_tip", f"must be at most t_foot, {self.t_foot:g} mm, to free the form")
        if self.t_flange + WALL[0] > self.h_shell:
            yield Problem("t_flange", f"leaves no webs on a shell {self.h_shell:g} mm deep")
        if self.h_shell > section.underside:
            room = f"{section.underside:g} mm"
            yield Problem("h_shell", f"must be at most h_b less any topping, {room}")
        if _topped(self) and self.b_f < self.b_w:
            yield Problem("b_f", f"must be at least b_w, {self.b_w:g} mm, not {self.b_f:g} mm")

    def _steel_misfits(self, section: USection) -> Iterator[Problem]:
        if reason := section.shell.misfit():
            yield Problem("strands", reason)
        if self.A_p > math.pi / 4 * self.d_p**2:
            yield Problem("A_p", f"is more than a solid bar of d_p, {self.d_p:g} mm, would have")
        if self.f_pi >= STRAND_YIELD * self.f_pu:
            yield Problem("f_pi", f"would yield the strands, at {STRAND_YIELD * self.f_pu:g} MPa")
        if found := misfit(section.core) or stirrup_misfit(section.core, self.legs):
            yield found
        if self.stirrup_spacing <= self.legs.largest:
            yield Problem("stirrup_spacing", f"must exceed the stirrups' {self.legs.largest:g} mm")
