"""The column as the section engine sees it, with its own hoops or a multiple of their area."""

import cmath
import math
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import TYPE_CHECKING, TypeAlias

from rcbook.codes.ductility import ENDINGS, SPALLING_STRAIN, yield_curvature
from rcbook.codes.nzs3101_1982.stress_block import stress_block
from rcbook.mechanics import (
    Bar,
    Confinement,
    CurvePoint,
    KentPark,
    Mander,
    MomentCurvature,
    NotFound,
    Region,
    Section,
    Shape,
    Steel,
    Strength,
    moment_curvature,
    strength,
)
from rcbook.members.column.hooped import HoopedColumn
from rcbook.members.column.hoops import CircularHoops, Hoops

if TYPE_CHECKING:
    from rcbook.design.columns.moment_curvature.inputs import DuctileColumn

Curve: TypeAlias = Mander | KentPark

_CIRCLE_SIDES = 24
YIELD_STRAIN = 0.002
"""Of the concrete. It marks first yield where a heavy load keeps the bars from yielding."""


@dataclass(frozen=True)
class Response:
    curve: MomentCurvature
    first_yield: CurvePoint
    ideal: Strength

    @property
    def ductility(self) -> float:
        first = self.first_yield
        phi_y = yield_curvature(first.curvature, self.ideal.M, first.M)
        return self.curve.ultimate.curvature / float(phi_y)

    @property
    def ending(self) -> str:
        return ENDINGS[self.curve.ultimate_cause]


def confinement(column: HoopedColumn, share: float = 1.0) -> Confinement:
    hoops = column.hoops
    cage = {"d_h": hoops.d_h, "s": column.s_h, "f_yh": column.f_yh}
    A_st = hoops.bar_count * hoops.A_b
    b_c, d_c = (side - 2 * hoops.core_inset for side in hoops.sides)
    if isinstance(hoops, CircularHoops):
        own = Confinement.circular(d_s=d_c, A_st=A_st, spiral=hoops.spiral, **cage)
    else:
        own = Confinement.rectangular(
            b_c=b_c,
            d_c=d_c,
            A_sx=hoops.faces["h"].legs * hoops.A_h,
            A_sy=hoops.faces["b"].legs * hoops.A_h,
            A_st=A_st,
            clear_gaps=[gap - hoops.d_b for gap in hoops.gaps],
            combine="least",
            **cage,
        )
    return replace(own, f_l=share * own.f_l, rho_s=share * own.rho_s)


def kent_park_ratio(column: HoopedColumn) -> float:
    """The volume of the hoops over that of the core, measured to their outside."""
    hoops = column.hoops
    return hoops.length * hoops.A_h / (column.s_h * hoops.A_c)


def cover(column: "DuctileColumn") -> Curve:
    law = Mander if column.concrete == "mander" else KentPark
    return law.unconfined(column.f_c, eps_spall=SPALLING_STRAIN)


def core(column: "DuctileColumn", share: float = 1.0) -> Curve:
    mander = Mander.confined(column.f_c, confinement(column, share), eps_su=column.epsilon_su)
    if column.concrete == "mander":
        return mander
    return KentPark.confined(
        column.f_c,
        rho_s=share * kent_park_ratio(column),
        f_yh=column.f_yh,
        core_width=min(column.hoops.sides) - 2 * column.cover,
        s=column.s_h,
        eps_cu=mander.eps_cu,
    )


def section(column: "DuctileColumn", share: float = 1.0) -> Section:
    hoops, f_su = column.hoops, column.k_su * column.f_y
    steel = Steel(column.f_y, f_su=f_su, eps_sh=column.epsilon_sh, eps_su=column.epsilon_su)
    ring, inner = _shapes(hoops)
    return Section(
        [Region(ring, cover(column)), Region(inner, core(column, share))],
        [Bar(x, y, hoops.A_b, steel) for x, y in hoops.bars],
    )


@lru_cache(maxsize=8)
def _shapes(hoops: Hoops) -> tuple[Shape, Shape]:
    """The cover and the core."""
    outer, inner = (
        _coarse_circle(hoops.diameter - 2 * inset)
        if isinstance(hoops, CircularHoops)
        else Shape.rectangle(hoops.b - 2 * inset, hoops.h - 2 * inset)
        for inset in (0, hoops.core_inset)
    )
    return outer.without(inner), inner


def _coarse_circle(diameter: float) -> Shape:
    """A polygon of the true area. The engine's own circle is too slow for eight live curves."""
    step = 2 * math.pi / _CIRCLE_SIDES
    corner = diameter / 2 * math.sqrt(step / math.sin(step))
    corners = (cmath.rect(corner, step * (side + 0.5)) for side in range(_CIRCLE_SIDES))
    return Shape([(z.real, z.imag) for z in corners])


def respond(column: "DuctileColumn", P: float, share: float = 1.0) -> Response | NotFound:
    built = section(column, share)
    ideal = strength(built, P, stress_block(column.f_c))
    if isinstance(ideal, NotFound):
        return ideal
    curve = moment_curvature(built, P, points=60, concrete_yield=YIELD_STRAIN)
    if isinstance(curve, NotFound):
        return curve
    if isinstance(curve.first_yield, NotFound):
        return curve.first_yield
    if min(curve.first_yield.M, ideal.M) <= 0:
        return NotFound("no_yield", "The axial load leaves no strength in bending.")
    return Response(curve, curve.first_yield, ideal)
