"""The same column with each layout of hoops, each at the widest spacing that the code allows."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from rcbook.codes.nzs3101_1982.columns import confinement as nzs
from rcbook.codes.nzs3101_1982.columns.confinement import check_restraint
from rcbook.codes.nzs3101_1982.columns.hoop_amounts import Amounts
from rcbook.core.equation import equation
from rcbook.core.maths import Real
from rcbook.core.sources import GEOMETRY
from rcbook.core.units import KN
from rcbook.design.columns.confinement.inputs import ConfinedColumn
from rcbook.members.column.hoops import LAYOUTS, CircularHoops, Hoops, RectangularHoops


@equation("rho_h", "%", GEOMETRY)
def steel_volume(l_set: Real, A_h: Real, s_h: Real, A_g: Real) -> Real:
    """Volume of the hoops over that of the column."""
    return l_set * A_h / (s_h * A_g)


class Option(NamedTuple):
    hoops: Hoops
    s_h: float
    volume: float
    """Over that of the column."""
    broken: tuple[str, ...]
    """The checks on spacing and restraint that it fails."""


def widest_spacing(column: ConfinedColumn, hoops: Hoops) -> float:
    share = Amounts.unrecorded(column, hoops).nzs_1982(column.P_e * KN, column.protected)
    return min(column.s_h / share, float(nzs.spacing_limit(min(hoops.sides), hoops.d_b)))


def options(column: ConfinedColumn) -> Iterator[Option]:
    for hoops in _alternatives(column.hoops):
        s_h = widest_spacing(column, hoops)
        scratch = Amounts.unrecorded(column, hoops).work
        check_restraint(scratch, column, hoops, s_h)
        broken = tuple(check.name for check in scratch.sheet(None).checks if not check.passed)
        yield Option(
            hoops, s_h, float(steel_volume(hoops.length, hoops.A_h, s_h, hoops.A_g)), broken
        )


def _alternatives(own: Hoops) -> list[Hoops]:
    """The other shape has the same area, and at least as many bars."""
    sizes = {"d_b": own.d_b, "d_h": own.d_h, "cover": own.cover}
    if isinstance(own, CircularHoops):
        side = math.sqrt(own.A_g)
        spaces = max(own.bar_count / 4, (side - 2 * own.bar_inset) / nzs.WIDEST_GAP)
        bars = math.ceil(spaces) + 1
        box = RectangularHoops(b=side, h=side, bars_b=bars, bars_h=bars, layout="single", **sizes)
        circle = own
    else:
        diameter = math.sqrt(4 * own.A_g / math.pi)
        ring = math.pi * (diameter - 2 * own.bar_inset)
        bars = max(own.bar_count, math.ceil(ring / nzs.WIDEST_GAP))
        box, circle = own, CircularHoops(diameter=diameter, bar_count=bars, spiral=True, **sizes)
    # With few bars some layouts are one and the same, and the simplest name is kept.
    distinct: dict[str, RectangularHoops] = {}
    for hoops in (replace(box, layout=layout) for layout in LAYOUTS):
        if hoops.is_possible and min(hoops.sides) > 2 * hoops.bar_inset:
            distinct[repr((hoops.loops, hoops.ties))] = hoops
    return [circle, *distinct.values()]
