"""The hinge section as the section engine sees it. Depths run down from the compressed face."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np
from numpy.typing import NDArray

from rcbook.codes.ductility import ENDINGS, SPALLING_STRAIN
from rcbook.codes.nzs3101_1982.beams.prestressed import SECANT, secant_curvature, yield_curvature
from rcbook.codes.nzs3101_1982.stress_block import stress_block
from rcbook.core.equation import remembered
from rcbook.mechanics import (
    Bar,
    Confinement,
    KentPark,
    Mander,
    NotFound,
    Region,
    Section,
    Shape,
    Steel,
    Strength,
    Tendon,
    moment_curvature,
    strength_both_senses,
)
from rcbook.members.beam.section import Rod

BAR_FRACTURE = 0.1
BAR_HARDENING = (0.01, 1.4)
"""The strain at which bars start to harden, and their tensile strength over yield."""
_KEPT = 0.8
_ENDINGS = ENDINGS | {
    "steel_strain": "steel fractures",
    "axial_collapse": "the prestress crushes the section",
}


@dataclass(frozen=True, eq=False)
class Response:
    """Moment against curvature, from the straight section to its ultimate point."""

    phi: NDArray[np.float64]
    M: NDArray[np.float64]
    M_i: float
    phi_75: float
    h: float
    ending: str
    residual: float
    first_yields: dict[str, float]
    """The curvature at which the "bars" and the bonded "tendons" first yield, if they do."""

    @property
    def phi_y(self) -> float:
        phi_i = secant_curvature(self.phi_75, self.M_i, max(self.M[0], 0))
        return float(yield_curvature(phi_i, self.h))

    @property
    def ductility(self) -> float:
        return float(self.phi[-1] / self.phi_y)


@remembered
def _cover_and_core(b: float, h: float, core: tuple[float, float]) -> tuple[Shape, Shape]:
    inner = Shape.rectangle(*core)
    return Shape.rectangle(b, h).without(inner), inner


def _places(rods: tuple[Rod, ...]) -> list[tuple[float, float]]:
    return sorted((round(rod.depth, 6), rod.area) for rod in rods)


@dataclass(frozen=True, kw_only=True)
class HingeSection:
    b: float
    h: float
    core_inset: float
    """From a face to the outside of the stirrups."""
    f_c: float
    rho_s: float
    s: float
    f_yh: float
    bars: tuple[Rod, ...]
    f_y: float
    tendons: tuple[Rod, ...]
    strand: Tendon
    f_p: float
    """The stress in the tendons beside unstrained concrete. Unbonded ones keep it."""
    bonded: bool = True

    def flipped(self) -> Self:
        """Upside down, for a hogging moment. A symmetric section is analysed only once."""
        bars, ducts = (
            tuple(rod._replace(depth=self.h - rod.depth) for rod in rods)
            for rods in (self.bars, self.tendons)
        )
        alike = _places(bars) == _places(self.bars) and _places(ducts) == _places(self.tendons)
        return self if alike else replace(self, bars=bars, tendons=ducts)

    def at_most_force(self) -> Self:
        """Unbonded tendons stay elastic, so yield bounds what they can pull."""
        return self if self.bonded else replace(self, f_p=self.strand.f_py)

    @property
    def core_sides(self) -> tuple[float, float]:
        return self.b - 2 * self.core_inset, self.h - 2 * self.core_inset

    @property
    def d(self) -> float:
        """To the centre of the yield force of the steel at and below mid-depth."""
        forces = [
            (rod.area * stress, rod.depth)
            for rods, stress in ((self.bars, self.f_y), (self.tendons, self.strand.f_py))
            for rod in rods
            if rod.depth > 0.499 * self.h
        ]
        total = sum(force for force, _ in forces)
        return sum(force * depth for force, depth in forces) / total if forces else self.h / 2

    @cached_property
    def core(self) -> KentPark:
        """Kent and Park's first curve: stirrups flatten its fall, but do not raise its peak."""
        stirrups = Confinement(k_e=0, f_l=0, rho_s=self.rho_s, f_yh=self.f_yh)
        return KentPark.confined(
            self.f_c,
            rho_s=self.rho_s,
            f_yh=1e-9,  # leaves K at 1
            core_width=min(self.core_sides),
            s=self.s,
            eps_cu=Mander.confined(self.f_c, stirrups, eps_su=BAR_FRACTURE).eps_cu,
        )

    @cached_property
    def engine(self) -> Section:
        """Unbonded tendons are no part of it: they load it."""
        eps_sh, k_su = BAR_HARDENING
        mild = Steel(self.f_y, f_su=k_su * self.f_y, eps_sh=eps_sh, eps_su=BAR_FRACTURE)
        steel = [Bar(rod.x, self.h / 2 - rod.depth, rod.area, mild) for rod in self.bars] + [
            Bar(0, self.h / 2 - rod.depth, rod.area, self.strand, self.f_p / self.strand.E_p)
            for rod in self.tendons
            if self.bonded
        ]
        ring, inner = _cover_and_core(self.b, self.h, self.core_sides)
        cover = KentPark.unconfined(self.f_c, eps_spall=SPALLING_STRAIN)
        return Section([Region(ring, cover), Region(inner, self.core)], steel)

    @property
    def _unbonded(self) -> tuple[float, float]:
        """The force of unbonded tendons, and the moment that it resists about mid-depth."""
        loose = () if self.bonded else self.tendons
        return (
            sum(self.f_p * rod.area for rod in loose),
            sum(self.f_p * rod.area * (rod.depth - self.h / 2) for rod in loose),
        )

    @cached_property
    def ideal(self) -> Strength | NotFound:
        P, M = self._unbonded
        found = strength_both_senses(self.engine, P, stress_block(self.f_c))
        if isinstance(found, NotFound) or min(found[0].M + M, found[1].M - M) <= 0:
            return NotFound("needs_moment", "The prestress alone breaks the section.")
        return replace(found[0], M=found[0].M + M)

    def block_depth(self, ideal: Strength) -> float:
        return min(stress_block(self.f_c).beta * ideal.c, self.h)

    @cached_property
    def response(self) -> Response | NotFound:
        if isinstance(self.ideal, NotFound):
            return self.ideal
        P, shift = self._unbonded
        curve = moment_curvature(self.engine, P, points=60, drop_to=_KEPT)
        if isinstance(curve, NotFound):
            return curve
        phi, M, cause = curve.curvature, curve.M + shift, curve.ultimate_cause
        # The engine judges the fall in moment without the unbonded tendons' part of it.
        peak = np.maximum.accumulate(M)
        if shift < 0 and (fallen := (peak > 0) & (_KEPT * peak > M)).any():
            phi, M, cause = phi[: fallen.argmax()], M[: fallen.argmax()], "moment_drop"
        M_75 = SECANT * self.ideal.M
        if not M[0] < M_75 <= M.max():
            return NotFound("no_yield", "The curve does not pass through 75% of the strength.")
        after = int((M_75 <= M).argmax()) + 1
        phi_75 = float(np.interp(M_75, M[after - 2 : after], phi[after - 2 : after]))
        yields = self._first_yields(phi, curve.top_strain[: len(phi)])
        ending = _ENDINGS[cause]
        return Response(phi, M, self.ideal.M, phi_75, self.h, ending, curve.residual, yields)

    def _first_yields(
        self, phi: NDArray[np.float64], top_strain: NDArray[np.float64]
    ) -> dict[str, float]:
        steels = {"bars": (self.bars, self.f_y / Steel(self.f_y).E_s)}
        if self.bonded:
            steels["tendons"] = self.tendons, (self.strand.f_py - self.f_p) / self.strand.E_p
        found = {}
        for name, (rods, to_yield) in steels.items():
            stretch = phi * max((rod.depth for rod in rods), default=0) - top_strain
            if at := int((stretch >= to_yield).argmax()):
                step = slice(at - 1, at + 1)
                found[name] = float(np.interp(to_yield, stretch[step], phi[step]))
        return found
