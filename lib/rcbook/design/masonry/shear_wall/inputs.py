"""What describes a reinforced masonry wall, or one pier of a pierced wall."""

from collections.abc import Iterator
from typing import Annotated

from rcbook.codes.masonry.section import MATERIALS, Blockwork, MasonrySection, Materials
from rcbook.core.errors import Problem
from rcbook.core.fields import Bars, Choice, Flag, Number
from rcbook.core.inputs import Inputs
from rcbook.members import fields as common

WALL, LOADS, BARS, PLATES, OTHERS = "Wall", "Loads", "Bars", "Confining plates", "Secondary wall"
KINDS = {"cantilever": "Cantilever wall", "pier": "Pier between openings"}
FORCE = (-20_000, 100_000)


def is_pier(wall: "ShearWall") -> bool:
    return wall.kind == "pier"


def is_cantilever(wall: "ShearWall") -> bool:
    return wall.kind == "cantilever"


def _plated(wall: "ShearWall") -> bool:
    return wall.plates


# fmt: off
class _Wall(Inputs):
    kind: Annotated[str, Choice(WALL, "What hinges", options=KINDS, wide=True)] = "cantilever"
    l_w: Annotated[float, Number(
        WALL, "Wall length", "mm", limits=(390, 20_000), slider=(2000, 8000, 200),
    )] = 4000
    b_w: Annotated[float, Number(
        WALL, "Wall thickness", "mm", limits=(90, 600), slider=(140, 400, 50),
    )] = 190
    storeys: Annotated[int, common.storeys(WALL, limits=(1, 20), slider=(1, 10, 1))] = 4
    storey_height: Annotated[float, common.storey_height(WALL, limits=(1000, 8000))] = 3000
    l_n: Annotated[float | None, Number(
        WALL, "Clear height of the lowest storey", "mm", limits=(500, 8000), blank="storey height",
    )] = None
    pier_height: Annotated[float | None, Number(
        WALL, "Height of the openings", "mm", limits=(300, 8000), blank="half a storey",
        used=is_pier,
    )] = None

    V_code: Annotated[float, Number(LOADS, "Code earthquake shear", "kN", limits=(1, 50_000))] = 120
    h_e: Annotated[float | None, Number(
        LOADS, "Height of the resultant load", "mm", limits=(300, 160_000), blank="equal floors",
        used=is_cantilever,
    )] = None
    P_e: Annotated[float, common.P_e(LOADS, limits=FORCE, slider=(0, 2000, 50))] = 450
    P_max: Annotated[float | None, common.P_max(LOADS, limits=FORCE)] = None
    mu: Annotated[float, Number(
        LOADS, "Ductility that the code shear counts on (1: elastic)", limits=(1, 8), valid=(1, 4),
        slider=(1, 6, 0.25),
    )] = 4
    omega_v: Annotated[float | None, Number(
        LOADS, "Shear magnification for higher modes", limits=(1, 2.5), blank="by storeys",
        used=lambda wall: is_cantilever(wall) and wall.mu > 1,
    )] = None
    mu_pier_max: Annotated[float, Number(
        LOADS, "Most ductility to rely on in a pier", limits=(1, 6), valid=(1, 4), used=is_pier,
    )] = 3

    vertical_bars: Annotated[str, Bars(BARS, "Vertical bars, evenly spread", least=2)] = "11-D16"
    shear_bars: Annotated[str, Bars(BARS, "Horizontal bars in one bond beam")] = "1-D16"
    s_w: Annotated[float, Number(BARS, "Spacing of bond beams", "mm", limits=(90, 2000))] = 400
    lap: Annotated[float | None, Number(
        BARS, "Lap of the vertical bars at the base", "mm", limits=(100, 5000), blank="not lapped",
    )] = None

    plates: Annotated[bool, Flag(PLATES, "Steel plates in the mortar beds at both ends")] = False
    rho_s: Annotated[float, Number(
        PLATES, "Plates' share of the confined volume", "%", limits=(0.1, 2), used=_plated,
    )] = 1
    f_yp: Annotated[float, Number(
        PLATES, "Plates, yield", "MPa", limits=(200, 500), used=_plated,
    )] = 275
    plate_length: Annotated[float, Number(
        PLATES, "Length of the plates from each end", "mm", limits=(100, 10_000), used=_plated,
    )] = 600
    plate_height: Annotated[float, Number(
        PLATES, "Height over which plates are laid", "mm", limits=(100, 30_000), used=_plated,
    )] = 2400


class _Materials(Materials, _Wall):
    friction: Annotated[float, Number(
        MATERIALS, "Coefficient of friction on the base", limits=(0.5, 1),
    )] = 1


class ShearWall(Blockwork, _Materials):
    """A fully grouted rectangular wall at its base, or a pier of the lowest storey."""

    l_secondary: Annotated[float | None, Number(
        OTHERS, "Length of the stiffest secondary wall", "mm", limits=(200, 30_000), blank="none",
        used=is_cantilever,
    )] = None
    b_secondary: Annotated[float | None, Number(
        OTHERS, "Thickness of the secondary wall", "mm", limits=(70, 600), blank="as this wall",
        used=lambda wall: is_cantilever(wall) and wall.l_secondary is not None,
    )] = None
    # fmt: on

    @property
    def height(self) -> float:
        """Of the whole wall, or of the pier."""
        if is_pier(self):
            return self.pier_height or self.storey_height / 2
        return self.storeys * self.storey_height

    @property
    def loads(self) -> tuple[float, float]:
        """The least and the greatest axial load, in kN."""
        return self.P_e, self.P_e if self.P_max is None else self.P_max

    def section(self, K: float | None = None) -> MasonrySection:
        return self.spread(self.vertical_bars, self.l_w, self.b_w, K)

    def conflicts(self) -> Iterator[Problem]:
        yield from self.misfits(self.b_w, vertical_bars=self.l_w)
        if self.loads[1] < self.P_e:
            yield Problem("P_max", f"must be at least P_e, {self.P_e:g} kN")
        if is_pier(self) and self.height > self.storey_height:
            yield Problem("pier_height", f"must be at most the storey's {self.storey_height:g} mm")
        if is_cantilever(self) and (self.h_e or 0) > self.height:
            yield Problem("h_e", f"must be at most the wall's height, {self.height:g} mm")
        if (self.l_n or 0) > self.storey_height:
            yield Problem("l_n", f"must be at most the storey's {self.storey_height:g} mm")
