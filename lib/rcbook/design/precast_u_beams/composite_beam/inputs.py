"""What a composite beam needs beyond its section: how it is built, and what it carries."""

from collections.abc import Iterator
from typing import Annotated

from rcbook.core.errors import Problem
from rcbook.core.fields import Count, Flag, Number
from rcbook.members import fields as common
from rcbook.members.u_beam.inputs import BEAM, CORE, MATERIALS, SHELL, UBeam

LOADS, BUILDING = "Loads", "Construction"
LINE_LOAD = (0, 1000)


# fmt: off
class CompositeBeam(UBeam):
    """A span under uniform load, with the same moments at both ends."""

    b_c: Annotated[float, common.b_c(BEAM)] = 600
    storey_height: Annotated[float, Number(
        BEAM, "Mean storey height, above and below", "mm", limits=(500, 30_000),
    )] = 3500
    s_mid: Annotated[float, Number(
        CORE, "Stirrup spacing between the hinge regions", "mm", limits=(30, 1000),
    )] = 250
    roughness: Annotated[float, Number(
        SHELL, "Roughness of the shell’s inner face, full amplitude", "mm", limits=(0, 25),
    )] = 5

    w_floor: Annotated[float, Number(
        LOADS, "Floor units and all the topping", "kN/m", limits=LINE_LOAD, slider=(0, 60, 1),
    )] = 22
    w_dead: Annotated[float, Number(LOADS, "Dead load added later", "kN/m", limits=LINE_LOAD)] = 3
    w_live: Annotated[float, Number(LOADS, "Reduced live load", "kN/m", limits=LINE_LOAD)] = 8
    M_eq: Annotated[float, Number(
        LOADS, "Earthquake moment at each face", "kN·m", limits=(0, 50_000), slider=(0, 500, 5),
    )] = 170
    M_g: Annotated[float | None, Number(
        LOADS, "Hogging moment of D + 1.3 L at each face", "kN·m", limits=(0, 50_000),
        blank="fixed ends",
    )] = None

    props: Annotated[int, Count(BUILDING, "Props, evenly spaced in the span", limits=(0, 6))] = 2
    end_props: Annotated[bool, Flag(BUILDING, "Props at the ends back up the seating")] = False
    w_build: Annotated[float, Number(
        BUILDING, "Construction live load", "kN/m", limits=LINE_LOAD,
    )] = 5
    V_shell: Annotated[float | None, Number(
        BUILDING, "Dependable shear strength of the shell", "kN", limits=(1, 10_000),
        blank="plain webs",
    )] = None

    f_ci: Annotated[float, common.f_c(
        MATERIALS, "Shell concrete at transfer", limits=(10, 90),
    )] = 30
    # fmt: on

    def conflicts(self) -> Iterator[Problem]:
        yield from super().conflicts()
        if self.f_ci > self.f_c_shell:
            yield Problem("f_ci", f"must be at most f_c_shell, {self.f_c_shell:g} MPa")
        if self.storey_height <= self.h_b:
            yield Problem("storey_height", f"must exceed h_b, {self.h_b:g} mm")
