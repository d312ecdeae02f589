"""Writes the rest of Step 11: the columns' bars and the hoops of their end regions."""

import math

import numpy as np

from rcbook.codes.nzs3101_1982.columns import hoop_detailing, limits
from rcbook.codes.nzs3101_1982.columns import provisions as nzs
from rcbook.codes.nzs3101_1982.columns.hoop_amounts import Amounts
from rcbook.codes.nzs3101_1982.columns.shear import check_shear
from rcbook.codes.nzs3101_1982.hybrid.response import upward
from rcbook.core.entries import Cell
from rcbook.core.sources import STATICS
from rcbook.design.hybrid_frames.capacity_design.column_steps import Shears
from rcbook.design.hybrid_frames.capacity_design.columns import Column, Demands
from rcbook.design.hybrid_frames.capacity_design.drafts import Draft, Work, draft, spacing
from rcbook.design.hybrid_frames.capacity_design.inputs import bars_of
from rcbook.design.hybrid_frames.capacity_design.members import Members
from rcbook.members.building.frame import Array
from rcbook.references import PAULAY_GOODSIR_1986 as PAPER


def reinforce(work: Work, members: Members, needs: Demands, shears: Shears) -> None:
    inputs, columns = work.inputs, members.columns
    work.assume(
        "A column also carries gravity load alone, and at the base and the roof the elastic "
        "moments of gravity and earthquake together, with φ = 0.9. Every bar has a tie. The "
        "bottom and top storeys may hinge, and are confined in full."
    )
    short = [column.name for column in columns if column.usage > 1]
    condition = "Some bars within the limits on steel, spacing and bond are enough"
    if not work.rule(
        "Column: bars can be found", condition, bool(columns) and not short, PAPER("Step 11")
    ):
        which = f"{len(short)} columns, the first being the {short[0]}" if short else "this section"
        work.note(f"None suit {which}. Enlarge the columns, or deepen the beams for larger bars.")
    if not columns:
        return
    hoops = {column: _hoops(work, needs, column, shears) for column in columns}
    table: dict[str, list[Cell]] = {}
    for column, (s_h, _) in hoops.items():
        bars = column.cage.column.hoops
        for head, cell in (
            (f"{column.kind.title()}: bars", str(bars_of(bars.bar_count, bars.d_b, inputs.f_yv))),
            (f"Used, {column.kind}", round(column.usage, 2) if column.usage <= 1 else "fails"),
            (f"s_h, {column.kind}", s_h),
        ):
            table.setdefault(head, []).append(cell)
    note = (
        f"Hoops of {inputs.d_h} mm at s_h, in mm, in the end regions. Used is the worst demand "
        "over capacity, in bending or axial load."
    )
    work.table(upward("The lightest bars, and their hoops", "Storey", table, note))
    _strength(work, columns)
    work.adopt_worst("column", {column.name: drafts for column, (_, drafts) in hoops.items()})


def _strength(work: Work, columns: list[Column]) -> None:
    def bending(column: Column) -> Array:
        return np.asarray(column.M / np.maximum(column.cage.strength(column.P), 1))

    worst = max(columns, key=lambda column: bending(column).max())
    at, source = int(bending(worst).argmax()), nzs.axial_load_limit.source
    work.value(
        "P_u_column", f"Axial load that governs bending: {worst.name}", worst.P[at], "kN", STATICS
    )
    M_i = worst.cage.strength(worst.P)[at]
    work.value("M_i_column", "Ideal strength under it, from the diagram", M_i, "kN·m", STATICS)
    work.check("Column: bending", "M_u ≤ M_i_column", worst.M[at], M_i, "kN·m", PAPER("Step 11"))
    worst = max(columns, key=lambda column: column.P.max() / column.cage.axial_range[1])
    P, limit = worst.P.max(), worst.cage.axial_range[1]
    work.check("Column: axial compression", f"P ≤ P_limit: {worst.name}", P, limit, "kN", source)
    heaviest = max((column.cage.flexure.column for column in columns), key=lambda each: each.A_st)
    work.adopt(
        "column", draft(limits.check_steel_limits, heaviest.A_st / heaviest.A_g, heaviest.f_y)
    )


def _hoops(work: Work, needs: Demands, column: Column, shears: Shears) -> tuple[float, list[Draft]]:
    """The widest spacing that will do, found from the checks at the closest, and those at it."""
    inputs, cage = work.inputs, column.cage
    loads, V_u = needs.P[:, :, column.storey, column.lines], shears[column.kind][column.storey]
    protected, hoops = 0 < column.storey < inputs.storeys - 1, cage.column.hoops

    def checks(s_h: float) -> list[Draft]:
        hooped, tied = cage.spaced(s_h)
        return [
            draft(check_shear, tied, V_u, loads.min()),
            draft(lambda on: Amounts(on, hooped, hoops).nzs_1982(loads.max(), protected)),
        ]

    closest = hoops.thickness + inputs.clear_gap
    shear, confinement = checks(closest)
    for_shear = closest * shear["V_s"] / shear["V_s_req"] if shear["V_s_req"] else math.inf
    s_h = spacing(closest, shear["s_h_max"], for_shear, closest / confinement.detail)
    return s_h, [*checks(s_h), draft(hoop_detailing.restraint, cage.column, hoops, s_h)]
