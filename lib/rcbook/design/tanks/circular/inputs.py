"""What describes a circular tank. The defaults are the paper's 7500 m³ reservoir."""

from collections.abc import Iterator
from typing import Annotated, Any

from rcbook.core.errors import Problem
from rcbook.core.fields import Choice, Flag, Number
from rcbook.core.inputs import Inputs
from rcbook.mechanics.shells import Base
from rcbook.members.tank.inputs import HEAT, TANK, Size, Tank, steel_ratio

PRESTRESS, MOISTURE, BACKFILL = "Prestress", "Shrinkage and swelling", "Backfill"

_THINNEST_SHELL = 5


def _prestressed(tank: Any) -> bool:
    return not tank.reinforced


def _held(tank: Any) -> bool:
    return _prestressed(tank) and tank.base != "sliding"


def _given(tank: Any) -> bool:
    return bool(tank.strains == "given")


def _by_creep(tank: Any) -> bool:
    return not _given(tank)


def _buried(tank: Any) -> bool:
    return bool(tank.backfill_height)


# A class's inputs follow those of its bases, the last base first. These two set the form's order.
# fmt: off
class _Plan(Inputs):
    radius: Annotated[float, Number(
        TANK, "Inside radius", "mm", limits=(1000, 60_000), slider=(5000, 30_000, 200),
    )] = 16_800


class _Wall(Size, _Plan):
    t_top: Annotated[float | None, Number(
        TANK, "Wall thickness at the top", "mm", limits=(100, 1500), blank="same as t",
    )] = None
    base: Annotated[Base, Choice(
        TANK, "Base in service",
        options={"sliding": "Sliding", "pinned": "Pinned", "fixed": "Fixed"},
    )] = "pinned"
    wall: Annotated[str, Choice(
        TANK, "Kind of wall", options={"prestressed": "Prestressed", "reinforced": "Reinforced"},
    )] = "prestressed"

    f_p_base: Annotated[float, Number(
        PRESTRESS, "Hoop force over t at the base, after losses", "MPa", limits=(0, 40),
        slider=(0, 16, 0.25), used=_prestressed,
    )] = 9.5
    f_p_top: Annotated[float, Number(
        PRESTRESS, "Hoop force over t at the top, after losses", "MPa", limits=(0, 40),
        slider=(0, 16, 0.25),
        used=_prestressed,
    )] = 5
    f_p_vertical: Annotated[float, Number(
        PRESTRESS, "Vertical force over t at the base, after losses", "MPa", limits=(0, 40),
        slider=(0, 16, 0.25), used=_prestressed,
    )] = 6.5
    losses: Annotated[float, Number(
        PRESTRESS, "Share of the initial prestress that is lost", limits=(0, 0.5),
        used=_prestressed,
    )] = 0.2
    joined_later: Annotated[bool, Flag(
        PRESTRESS, "The base slides until the hoops are stressed", used=_held,
    )] = True
    Delta_phi: Annotated[float, Number(
        PRESTRESS, "Creep function still to come when the base is joined", limits=(0, 5),
        used=lambda tank: _held(tank) and tank.joined_later,
    )] = 0.9


class CircularTank(Tank, _Wall):
    """A cylindrical wall on the ground, free at its top."""

    theta_hot_empty: Annotated[float | None, Number(
        HEAT, "Outside hotter by, when empty", "°C", limits=(0, 80), blank="same as theta_hot",
    )] = None
    theta_cold_empty: Annotated[float | None, Number(
        HEAT, "Outside colder by, when empty", "°C", limits=(0, 80), blank="same as theta_cold",
    )] = None

    rho_hoop: Annotated[float, steel_ratio("Hoop")] = 0.01

    strains: Annotated[str, Choice(
        MOISTURE, "Strains of shrinkage and swelling", options={"given": "Given",
        "creep": "From creep"},
    )] = "given"
    epsilon_c: Annotated[float, Number(
        MOISTURE, "Shrinkage, after creep", limits=(0, 0.002), used=_given,
    )] = 47e-6
    epsilon_sw: Annotated[float, Number(
        MOISTURE, "Net swelling", limits=(0, 0.002), used=_given,
    )] = 166e-6
    epsilon_sh: Annotated[float, Number(
        MOISTURE, "Free shrinkage up to filling", limits=(0, 0.002), used=_by_creep,
    )] = 213e-6
    k_r: Annotated[float, Number(
        MOISTURE, "Share of the shrinkage after the base is joined", limits=(0, 1), used=_by_creep,
    )] = 1
    phi: Annotated[float, Number(
        MOISTURE, "Creep function from joining until filling", limits=(0.01, 6), used=_by_creep,
    )] = 1.5
    phi_prime: Annotated[float, Number(
        MOISTURE, "Creep function after filling", limits=(0, 6), used=_by_creep,
    )] = 0.7

    backfill_height: Annotated[float, Number(
        BACKFILL, "Height of backfill above the base", "mm", limits=(0, 40_000),
    )] = 0
    gamma_s: Annotated[float, Number(
        BACKFILL, "Unit weight of the backfill", "kN/m³", limits=(5, 30), used=_buried,
    )] = 19
    K_o: Annotated[float, Number(
        BACKFILL, "Coefficient of lateral pressure", limits=(0.1, 3), used=_buried,
    )] = 0.5
    # fmt: on

    @property
    def inside(self) -> float:
        return 2 * self.radius

    @property
    def reinforced(self) -> bool:
        return self.wall == "reinforced"

    @property
    def thicknesses(self) -> tuple[float, float]:
        return self.t, self.t_top or self.t

    def conflicts(self) -> Iterator[Problem]:
        yield from super().conflicts()
        least = _THINNEST_SHELL * max(self.thicknesses)
        if self.radius < least:
            yield Problem("radius", f"must be at least {least:g} mm, for the wall to be a shell")
        if self.backfill_height > self.h_w:
            yield Problem("backfill_height", f"is above the top of the wall, at {self.h_w:g} mm")
