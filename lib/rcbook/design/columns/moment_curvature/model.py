"""The column as the section engine sees it, with its own hoops or a multiple of their area."""

import cmath
import math
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from rcbook.codes.ductility import ENDINGS, SPALLING_STRAIN, limit_strain, yield_curvature
from rcbook.codes.nzs3101_1982.columns.hoop_amounts import Amounts
from rcbook.codes.nzs3101_1982.stress_block import stress_block
from rcbook.core.entries import Cell, Table
from rcbook.core.equation import remembered
from rcbook.core.units import KNM, shown
from rcbook.design.columns.moment_curvature.inputs import DuctileColumn, confinement
from rcbook.mechanics import (
    Bar,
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
from rcbook.members.column.hoops import CircularHoops, Hoops
from rcbook.members.column.section import HoopedColumn

Curve: TypeAlias = Mander | KentPark

_ENDINGS = ENDINGS | {
    "concrete_strain": "the core reaches its limit strain",
    "steel_strain": "a bar reaches its limit strain",
}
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
        return _ENDINGS[self.curve.ultimate_cause]


def kent_park_ratio(column: HoopedColumn) -> float:
    """The volume of the hoops over that of the core, measured to their outside."""
    hoops = column.hoops
    return hoops.length * hoops.A_h / (column.s_h * hoops.A_c)


def cover(column: DuctileColumn) -> Curve:
    law = Mander if column.concrete == "mander" else KentPark
    return law.unconfined(column.f_c, eps_spall=SPALLING_STRAIN)


def core(column: DuctileColumn, share: float = 1.0) -> Curve:
    limit = float(limit_strain(column.epsilon_su))
    mander = Mander.confined(column.f_c, confinement(column, share), eps_su=limit)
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


def section(column: DuctileColumn, share: float = 1.0) -> Section:
    hoops, f_su = column.hoops, column.k_su * column.f_y
    steel = Steel(column.f_y, f_su=f_su, eps_sh=column.epsilon_sh, eps_su=column.epsilon_su)
    ring, inner = _shapes(hoops)
    return Section(
        [Region(ring, cover(column)), Region(inner, core(column, share))],
        [Bar(x, y, hoops.A_b, steel) for x, y in hoops.bars],
    )


@remembered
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


def respond(
    column: DuctileColumn, P: float, share: float = 1.0, drop_to: float = 0.8
) -> Response | NotFound:
    built = section(column, share)
    ideal = strength(built, P, stress_block(column.f_c))
    if isinstance(ideal, NotFound):
        return ideal
    limit = float(limit_strain(column.epsilon_su))
    curve = moment_curvature(
        built, P, points=60, drop_to=drop_to, concrete_yield=YIELD_STRAIN, steel_limit=limit
    )
    if isinstance(curve, NotFound):
        return curve
    if isinstance(curve.first_yield, NotFound):
        return curve.first_yield
    if min(curve.first_yield.M, ideal.M) <= 0:
        return NotFound("no_yield", "The axial load leaves no strength in bending.")
    return Response(curve, curve.first_yield, ideal)


LOAD_RATIOS = (0.0, 0.36, 0.72)
NZS, ACI = "NZS 3101:1982", "ACI 318-83"


class Trial(NamedTuple):
    load_ratio: float
    code: str
    share: float
    """The code's hoop area over the column's own."""
    response: Response | None


def trials(column: DuctileColumn) -> tuple[Trial, ...]:
    # These inputs play no part here, so moving them need not repeat six analyses.
    return _trials(column.replace(P_e=0, P_min=None, shear_span=1000, mu=1, point=0))


@remembered
def _trials(column: DuctileColumn) -> tuple[Trial, ...]:
    found, hoops = [], column.hoops
    for ratio in LOAD_RATIOS:
        P, amounts = ratio * column.f_c * hoops.A_g, Amounts.unrecorded(column, hoops)
        for code, share in (NZS, amounts.nzs_1982(P)), (ACI, amounts.aci_1983()):
            modelled = confinement(column, share).f_l <= column.f_c
            response = respond(column, P, share) if modelled else None
            found.append(
                Trial(ratio, code, share, response if isinstance(response, Response) else None)
            )
    return tuple(found)


def trials_table(column: DuctileColumn) -> Table:
    rows: list[list[Cell]] = []
    for ratio, code, share, response in trials(column):
        outcome: list[Cell] = [None, None, None, None, "no curve was found"]
        if response:
            peak, last = response.curve.peak.M, response.curve.ultimate.M
            phi_u = shown(response.curve.ultimate.curvature, "1/m")
            outcome = [peak / KNM, round(last / peak, 2), round(phi_u, 3)]
            outcome += [round(response.ductility, 1), response.ending]
        rows.append([f"{ratio:g}", code, round(share, 2), *outcome])
    return Table(
        "This section with each code’s amount of hoops",
        [
            "P_e / f_c A_g",
            "Code",
            "× these hoops",
            "M_max, kN·m",
            "M_u / M_max",
            "phi_u, 1/m",
            "mu_phi",
            "Ends as",
        ],
        rows,
        "The layout and the spacing are kept, and the area of the hoop bar is scaled. New "
        "Zealand’s amount is for a column that may hinge. A heavy load lowers the yield "
        "curvature, so mu_phi can rise while phi_u falls.",
    )
