"""The inputs that tanks of both shapes share. The defaults are the 7500 m³ example's."""

from abc import abstractmethod
from collections.abc import Iterator
from typing import Annotated, Any

from rcbook.core.errors import Problem
from rcbook.core.fields import Flag, Number
from rcbook.core.inputs import Inputs

TANK, WEIGHTS, HEAT, QUAKE = "Tank", "Weights", "Temperature", "Earthquake"
CHARTS, STEEL, CONCRETE = "Chart readings", "Reinforcement", "Concrete"


def is_reinforced(tank: Any) -> bool:
    return bool(tank.reinforced)


def steel_ratio(direction: str) -> Number:
    meaning = f"{direction} steel in each face, over b d"
    return Number(STEEL, meaning, limits=(0.001, 0.04), valid=(0.005, 0.02), used=is_reinforced)


def _reading(meaning: str, low: float, high: float) -> Number:
    return Number(CHARTS, meaning, limits=(low, high), blank="by formula")


# fmt: off
class Size(Inputs):
    H: Annotated[float, Number(
        TANK, "Depth of liquid", "mm", limits=(1000, 30_000), slider=(2000, 15_000, 100),
    )] = 8400
    freeboard: Annotated[float, Number(
        TANK, "Freeboard: height of wall above the liquid", "mm", limits=(0, 10_000),
    )] = 500
    t: Annotated[float, Number(
        TANK, "Wall thickness at the base", "mm", limits=(100, 1500), slider=(150, 800, 10),
    )] = 190

    @property
    def h_w(self) -> float:
        return self.H + self.freeboard


class Tank(Size):
    gamma_f: Annotated[float, Number(
        WEIGHTS, "Unit weight of the liquid", "kN/m³", limits=(5, 25),
    )] = 9.81
    gamma_c: Annotated[float, Number(
        WEIGHTS, "Unit weight of the concrete", "kN/m³", limits=(15, 35),
    )] = 23.5
    W_R: Annotated[float, Number(WEIGHTS, "Weight of the roof", "kN", limits=(0, 200_000))] = 1900
    roof_rise: Annotated[float, Number(
        WEIGHTS, "Height of the roof’s centroid above the wall", "mm", limits=(0, 10_000),
        used=lambda tank: tank.W_R > 0,
    )] = 1400

    a_g: Annotated[float, Number(
        QUAKE, "Peak ground acceleration (zones A, B, C: 0.4, 0.3, 0.2)", "g", limits=(0, 1.5),
    )] = 0.4
    R: Annotated[float, Number(QUAKE, "Risk factor", limits=(0.5, 3))] = 1.6
    C_I: Annotated[float | None, Number(
        QUAKE, "Impulsive coefficient, before R", limits=(0, 5),
        blank="a_g if rigid, or else 3 a_g",
    )] = None
    C_C: Annotated[float, Number(
        QUAKE, "Convective coefficient at T_C, before R", limits=(0, 3),
    )] = 0.08
    anchored: Annotated[bool, Flag(
        QUAKE, "The foundation is designed to hold the tank down and to stop it sliding",
    )] = False

    impulsive_share: Annotated[float | None, _reading(
        "Impulsive share of the weight, W_o/W_f", 0.01, 1,
    )] = None
    convective_share: Annotated[float | None, _reading(
        "Convective share of the weight, W_c/W_f", 0.01, 1,
    )] = None
    impulsive_height: Annotated[float | None, _reading(
        "Height of the impulsive force, h_o/H", 0.3, 0.6,
    )] = None
    convective_height: Annotated[float | None, _reading(
        "Height of the convective force, h_c/H", 0.4, 1,
    )] = None
    period_factor: Annotated[float | None, _reading(
        "T_C √(g/l), where l is the radius or half the length", 3, 60,
    )] = None

    f_c: Annotated[float, Number(CONCRETE, "Concrete strength", "MPa", limits=(15, 100))] = 45
    E_c: Annotated[float, Number(
        CONCRETE, "Elastic modulus of the concrete", "MPa", limits=(10_000, 60_000),
    )] = 30_000
    poisson: Annotated[float, Number(CONCRETE, "Poisson’s ratio", limits=(0, 0.3))] = 0.18
    alpha: Annotated[float, Number(
        CONCRETE, "Coefficient of thermal expansion", "1/°C", limits=(4e-6, 2e-5),
    )] = 1e-5

    bar_inset: Annotated[float, Number(
        STEEL, "Concrete face to the centres of bars", "mm", limits=(20, 150), used=is_reinforced,
    )] = 50
    F_T: Annotated[float | None, Number(
        STEEL, "Cracked over uncracked stiffness", limits=(0.05, 1), blank="computed",
        used=is_reinforced,
    )] = None
    f_s_A: Annotated[float, Number(
        STEEL, "Steel stress allowed, Group A", "MPa", limits=(50, 400), used=is_reinforced,
    )] = 120
    f_s_B: Annotated[float, Number(
        STEEL, "Steel stress allowed, Group B", "MPa", limits=(50, 500), used=is_reinforced,
    )] = 200
    rho_vertical: Annotated[float, steel_ratio("Vertical")] = 0.01

    theta_hot: Annotated[float, Number(
        HEAT, "Outside hotter than the liquid by", "°C", limits=(0, 80),
    )] = 30
    theta_cold: Annotated[float, Number(
        HEAT, "Outside colder than the liquid by", "°C", limits=(0, 80),
    )] = 20
    # fmt: on

    @property
    @abstractmethod
    def inside(self) -> float:
        """The inside diameter, or the inside length along the shaking."""

    @property
    def reinforced(self) -> bool:
        """Whether the wall is without prestress, and so may crack."""
        return True

    @property
    def thicknesses(self) -> tuple[float, float]:
        """At the base and at the top."""
        return self.t, self.t

    @property
    def centroid(self) -> float:
        """The height of the wall's."""
        base, top = self.thicknesses
        return self.h_w * (base + 2 * top) / (3 * (base + top))

    def conflicts(self) -> Iterator[Problem]:
        if self.reinforced and 2 * self.bar_inset >= min(self.thicknesses):
            thinnest = min(self.thicknesses)
            yield Problem("bar_inset", f"leaves no room for two layers in {thinnest:g} mm")
