"""The confinement of a column, part by part."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple, TypeAlias

from rcbook.codes.aci318 import columns as aci
from rcbook.codes.aci318.editions import by_grade
from rcbook.codes.nzs3101_1982.columns import confinement as nzs
from rcbook.codes.nzs3101_1982.columns.hoop_amounts import Amounts, reduction_factor
from rcbook.codes.nzs3101_1982.columns.shear import check_hinge_shear
from rcbook.core.entries import Cell, Table
from rcbook.core.equation import equation
from rcbook.core.maths import Real
from rcbook.core.sheet import Method, Sheet
from rcbook.core.sources import GEOMETRY
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.columns.confinement.inputs import ConfinedColumn
from rcbook.members.column.hoops import LAYOUTS, CircularHoops, Hoops, RectangularHoops
from rcbook.references import PARK_1986

METHOD = Method(
    "Column confinement",
    "NZS 3101:1982",
    not_checked=(
        "Flexural strength, and lap splices, which must lie outside the hinge regions.",
        "The shear of a protected column, which its beams set: see columns/capacity_design. "
        "Shear across the width, and between the hinge regions.",
        "That hoops, ties and spirals end in 135° hooks or welds, and the hoops beyond the hinge "
        "region.",
        "Compliance with ACI 318 or EN 1998-1. Their amounts are compared, and play no part in "
        "the verdict.",
        "Bundled, unequal or unevenly spaced bars, and bars inside the core.",
    ),
)
NZS, ACI_83, ACI_19, EN = "NZS 3101:1982", "ACI 318-83", "ACI 318-19", "EN 1998-1:2004"


@equation("l_M", "mm", PARK_1986("§4.4.2"))
def length_near_peak(L: Real) -> Real:
    """Length over which the moment exceeds 0.8 of that at the end."""
    return (1 - 0.8) * L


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


ConfinementSheet: TypeAlias = Sheet[ConfinedColumn, tuple[Option, ...]]


def calculate(column: ConfinedColumn) -> ConfinementSheet:
    """Check the hoops at one end of a column, and set other codes and layouts beside them."""
    work, hoops = Working(METHOD, column), column.hoops
    amounts = Amounts(work, column, hoops)
    nzs.check_axial_load(work, column)
    work.part("amount", "Amount of confining steel")
    if column.protected:
        work.assume(
            "The amount is halved because capacity design protects this column. That is not "
            "allowed at a base, nor in a frame whose columns are weaker than its beams."
        )
    if column.P_e < 0:
        work.warn(
            "greatest-load-assumed",
            "`P_e` is a tension, so the core is confined for no load. The return sway will "
            "compress this column: give that load as `P_e`, and the tension as `P_min`.",
        )
    share = amounts.nzs_1982(column.P_e * KN, column.protected)
    nzs.check_restraint(work, column, hoops, column.s_h)
    _hinge_region(work, hoops)
    if not column.protected:
        work.part("shear", "Shear that the hinge brings")
        check_hinge_shear(work, column)
    options = _layouts(work, hoops)
    _other_codes(work, amounts, share)
    return work.sheet(options)


def shares_at(sheet: ConfinementSheet, P_e: float) -> dict[str, float | None]:
    """The steel that each code needs over that provided, under another axial load in N."""
    column = sheet.inputs
    amounts = Amounts.unrecorded(column, column.hoops)
    return {
        NZS: amounts.nzs_1982(P_e, column.protected),
        ACI_83: amounts.aci_1983(),
        ACI_19: amounts.aci_2019(P_e),
        EN: amounts.en_1998(P_e, column.mu_phi),
    }


def _hinge_region(work: Working[ConfinedColumn], hoops: Hoops) -> None:
    column, source = work.inputs, nzs.hinge_region.source
    work.part("hinge", "Length of the hinge region")
    work.assume("The moment falls in a straight line to zero over L, the `shear_span`.")
    phi = reduction_factor(column.protected)
    n_P = work.step(nzs.load_level, column.P_e * KN, phi, column.f_c, hoops.A_g)
    meaning = f"Factor for a load level above {nzs.HEAVY_LOAD:g}"
    k_o = work.value("k_o", meaning, nzs.hinge_region_factor(n_P), "", source)
    l_M = work.step(length_near_peak, column.shear_span)
    l_o = work.step(nzs.hinge_region, k_o, max(hoops.sides), l_M)
    if (length := column.confined_length) is not None:
        work.check("Confined length", "l_o ≤ `confined_length`", l_o, length, "mm", source)


def _layouts(work: Working[ConfinedColumn], hoops: Hoops) -> tuple[Option, ...]:
    column = work.inputs
    work.part("layouts", "Layouts and their steel")
    l_set = work.value(
        "l_set", "Bar in one set or turn, without hooks", hoops.length, "mm", GEOMETRY
    )
    work.step(steel_volume, l_set, hoops.A_h, column.s_h, hoops.A_g)
    meaning = "Widest spacing of these hoops, by amount and by s_h_max"
    work.value("s_h_req", meaning, widest_spacing(column, hoops), "mm", PARK_1986("§4.4.4"))
    options = tuple(_options(column))
    rows: list[list[Cell]] = [
        [
            option.hoops.name,
            math.floor(10 * option.s_h) / 10,
            math.floor(10 * (option.s_h - option.hoops.thickness)) / 10,
            round(100 * option.volume, 2),
            round(option.volume / options[0].volume, 2),
            "; ".join(option.broken) or "None",
        ]
        for option in options
    ]
    other = "circular" if isinstance(hoops, RectangularHoops) else "square"
    work.table(
        Table(
            f"Each layout in {column.d_h:g} mm bar, at its widest spacing",
            ["Layout", "s_h, mm", "Clear, mm", "rho_h, %", "× circular", "Checks failed"],
            rows,
            f"The {other} column has the same area and load as this one, and at least as many "
            "bars. Hooks would add to the steel of hoops and ties.",
        )
    )
    return options


def _other_codes(work: Working[ConfinedColumn], amounts: Amounts, nzs_share: float) -> None:
    column, hoops = work.inputs, amounts.hoops
    P_e, b_min = column.P_e * KN, min(hoops.sides)
    work.part("aci", "This column by ACI 318")
    share_83 = amounts.aci_1983()
    s_83 = work.step(aci.spacing_limit_1983.named("s_h_max_83"), b_min)
    share_19 = amounts.aci_2019(P_e)
    if not isinstance(hoops, RectangularHoops):
        work.assume("In a circular column the spacing of the bars stands for h_x.")
    s_o = work.step(aci.spacing_for_legs_2019, hoops.tied_gap)
    k_s = by_grade(work.inputs.f_y, 6, 5, 4)
    s_19 = work.step(aci.spacing_limit_2019.named("s_h_max_19"), b_min, k_s, hoops.d_b, s_o)
    found: list[tuple[str, float | None, float | None]] = [
        (NZS, nzs_share, float(nzs.spacing_limit(b_min, hoops.d_b))),
        (ACI_83, share_83, s_83),
        (ACI_19, share_19, s_19),
    ]
    if isinstance(hoops, RectangularHoops):
        work.part("eurocode", "This column by EN 1998-1")
        found.append((EN, amounts.en_1998(P_e, column.mu_phi), None))
    work.part("codes", "The codes side by side")
    work.table(
        Table(
            f"These hoops, at {column.s_h:g} mm, by each code",
            ["Code", "Steel needed / provided", "Amount", "Spacing limit, mm", "Spacing"],
            [_row(*each, column.s_h) for each in found],
            "Only the first row enters the verdict. ACI 318-19 and EN 1998-1 have further rules, "
            "on tied bars, steel grades, spirals and axial load, which are not compared.",
        )
    )


def _row(code: str, share: float | None, limit: float | None, s_h: float) -> list[Cell]:
    amount = "Enough" if share is not None and round(share, 9) <= 1 else "Too little"
    spacing = "Not compared" if limit is None else "Close enough" if s_h <= limit else "Too wide"
    return [code, share and round(share, 3), amount, limit and round(limit, 1), spacing]


def widest_spacing(column: ConfinedColumn, hoops: Hoops) -> float:
    share = Amounts.unrecorded(column, hoops).nzs_1982(column.P_e * KN, column.protected)
    return min(column.s_h / share, float(nzs.spacing_limit(min(hoops.sides), hoops.d_b)))


def _options(column: ConfinedColumn) -> Iterator[Option]:
    """The same column with each layout, each at the widest spacing that the code allows."""
    for hoops in _alternatives(column.hoops):
        s_h = widest_spacing(column, hoops)
        scratch = Working.draft(column)
        nzs.check_restraint(scratch, column, hoops, s_h)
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
