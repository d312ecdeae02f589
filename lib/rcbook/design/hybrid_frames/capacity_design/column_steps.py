"""Writes Steps 7 to 11. Tables give the worst sway and line."""

import math
from typing import TypeAlias

import numpy as np

from rcbook.codes.nzs3101_1982.columns import capacity, limits
from rcbook.codes.nzs3101_1982.columns import provisions as nzs
from rcbook.codes.nzs3101_1982.columns.confinement import check_restraint
from rcbook.codes.nzs3101_1982.columns.hoop_amounts import Amounts
from rcbook.codes.nzs3101_1982.columns.shear import check_shear
from rcbook.codes.nzs3101_1982.hybrid import provisions as rules
from rcbook.codes.nzs3101_1982.hybrid.response import decimals, upward, whole
from rcbook.core.entries import Cell
from rcbook.core.sources import STATICS
from rcbook.core.units import KN, KNM
from rcbook.design.hybrid_frames.capacity_design.columns import Column, Demands, kinds
from rcbook.design.hybrid_frames.capacity_design.drafts import Draft, Work, draft, spacing
from rcbook.design.hybrid_frames.capacity_design.inputs import bars_of
from rcbook.design.hybrid_frames.capacity_design.members import Members
from rcbook.members.building.frame import Array
from rcbook.references import PAULAY_GOODSIR_1986 as PAPER

Shears: TypeAlias = dict[str, Array]
"""For each kind of column, in each storey."""


def actions(work: Work, members: Members, needs: Demands) -> Shears:
    _overstrength_factors(work, needs)
    shears = _shears(work, members, needs)
    _axial_loads(work, members, needs)
    _moments(work, members, needs)
    return shears


def _overstrength_factors(work: Work, needs: Demands) -> None:
    work.begin(7)
    work.assume(
        "Where redistribution has left a floor's beams weaker than the code moment, phi_o is "
        "still that of beams with no strength to spare, lambda_o / 0.9."
    )
    fixed = PAPER("Step 7")
    work.value("phi_o_base", "At ground level", capacity.BASE_OVERSTRENGTH, "", fixed)
    work.value(
        "phi_o_roof", "At the roof, where columns may hinge", rules.ROOF_OVERSTRENGTH, "", fixed
    )
    phi_o, floors = needs.phi_o[:, 1:], np.arange(work.inputs.storeys)
    columns = {
        "Outer: M_code": whole(needs.M_code_beams[:, 0], KNM),
        "phi_o, sag": decimals(phi_o[0, :, 0]),
        "phi_o, hog": decimals(phi_o[1, :, 0]),
    }
    if work.inputs.bays > 1:
        line = 1 + needs.M_code_beams[:, 1:-1].argmin(axis=1)
        columns["Inner: M_code"] = whole(needs.M_code_beams[floors, line], KNM)
        columns["M_o"] = whole(needs.M_o_beams[0, floors, line], KNM)
        columns["phi_o"] = decimals(phi_o[0, floors, line])
    note = (
        "Sums of the beams' moments at the column's axis, in kN·m. An outer column's beam sags "
        "in one sway and hogs in the other."
    )
    work.table(upward("Overstrength of the beams at each column", "Floor", columns, note))


def _shears(work: Work, members: Members, needs: Demands) -> Shears:
    inputs, V_code = work.inputs, np.abs(members.sway.code.column_shears)
    work.begin(8)
    work.assume("A storey takes the greater phi_o of its two ends. R_m does not reduce its shear.")
    _note_interpolation(work, members, "omega_c")
    V_col = needs.V_ends.max(axis=(0, 3))
    line = int(V_col[0].argmax())
    first = rules.column_shear.named("V_col", "Greatest shear in the bottom storey, by Eq. 2")
    work.step(first, needs.omega_c[0], needs.phi_o[:, :2, line].max(), V_code[0, line])
    shears = {kind: V_col[:, lines].max(axis=1) for kind, lines in kinds(inputs.bays).items()}
    for column in members.columns:
        if column.storey == 0:
            least = _least_base_shear(work, members, needs, column.kind, column.lines)
            shears[column.kind][0] = max(shears[column.kind][0], least)
    columns = {"omega_c": decimals(needs.omega_c)}
    for kind, lines in kinds(inputs.bays).items():
        columns[f"V_code, {kind}"] = whole(V_code[:, lines].max(axis=1), KN)
        columns[f"V_col, {kind}"] = whole(shears[kind], KN)
    work.table(upward("Column shears, kN", "Storey", columns))
    return shears


def _least_base_shear(
    work: Work, members: Members, needs: Demands, kind: str, lines: list[int]
) -> float:
    inputs, loads = work.inputs, needs.P[:, :, 0, lines]
    P, M = members.base_overstrength[kind]
    between = np.clip(np.append(P, loads), loads.min(), loads.max())
    name, meaning = f"M_o_{kind}", f"Overstrength of an {kind} column's base, under its worst load"
    M_o = work.value(name, meaning, np.interp(between, P, M).max(), "kN·m", STATICS)
    phi_o = needs.phi_o[:, 1, lines].max(axis=0)
    M_top = np.abs(members.sway.code.column_axes[0, lines, 1])
    worst, l_n = int((phi_o * M_top).argmax()), inputs.storey_height - inputs.h_b / 2
    rule = rules.base_column_shear.named(f"V_base_{kind}", M_o_col=name)
    V = work.step(rule, M_o, phi_o[worst], M_top[worst], l_n, inputs.h_b)
    if members.k_psi == 1:
        return V
    hinging = capacity.hinging_shear.named(f"V_hinges_{kind}", M_o_col=name)

    V_hinges = work.step(hinging, M_o, l_n)
    return float(rules.interpolated(members.k_psi, V_hinges, V))


def _axial_loads(work: Work, members: Members, needs: Demands) -> None:
    inputs, above = work.inputs, np.arange(work.inputs.storeys, 0.0, -1)
    work.begin(9)
    R_v = work.step(capacity.axial_reduction.named("R_v", "Reduction in storey 1"), inputs.storeys)
    rule = capacity.earthquake_load.named("P_eq", "On an outer column of storey 1")
    P_eq = work.step(rule, R_v, needs.V_oe_sum[0, 0, -1])
    columns = {
        "Floors above": whole(above),
        "R_v": decimals(np.asarray(capacity.axial_reduction(above))),
        "Sigma_V_oe, kN": whole(needs.V_oe_sum[0, :, -1], KN),
        "P_eq, kN": whole(needs.P_eq[0, :, -1], KN),
    }
    note = "On an inner column the shears of the two beams cancel."
    work.table(upward("Earthquake load on an outer column", "Storey", columns, note))

    work.begin(10)
    P_D, P_L = members.dead.column_loads, members.live.column_loads
    most = capacity.greatest_load.named("P_max", "Greatest, on an outer column of storey 1")
    work.step(most, P_D[0, 0], P_L[0, 0], P_eq)
    work.step(capacity.least_load.named("P_min", "Least, on the same column"), P_D[0, 0], P_eq)
    columns = {}
    for kind, lines in kinds(inputs.bays).items():
        loads = needs.P[..., lines]
        columns[f"{kind.title()}: P_D"] = whole(P_D[:, lines].max(axis=1), KN)
        columns[f"P_max, {kind}"] = whole(loads.max(axis=(0, 1, 3)), KN)
        columns[f"P_min, {kind}"] = whole(loads.min(axis=(0, 1, 3)), KN)
    work.table(upward("Axial loads, kN", "Storey", columns, "Tension is negative."))


def _moments(work: Work, members: Members, needs: Demands) -> None:
    inputs, M_col = work.inputs, needs.M_col
    work.begin(11)
    work.assume(
        f"ω is 1 at the base and the roof, and {rules.OMEGA:g} at every floor between. The paper "
        "gives its variation only in a figure that was not available."
    )
    _note_interpolation(work, members, "ω and R_m")
    load, sense, storey, line, end = np.unravel_index(M_col.argmax(), M_col.shape)
    level, at = storey + end, (sense, storey, line, end)
    work.note(
        f"The greatest moment is at the {'head' if end else 'foot'} of storey {storey + 1}, on "
        f"column line {line + 1}."
    )
    omega = work.value(
        "omega", "Dynamic magnification there", needs.omega[level], "", PAPER("Step 11")
    )
    k_M = work.step(capacity.moment_multiplier, needs.phi_o[sense, level, line], omega)
    M_axis = work.step(capacity.magnified_moment, k_M, abs(members.sway.code.column_axes[at[1:]]))
    face = capacity.face_moment.named("M_face", "At the beam's face, with 60% of V_col as gradient")
    M_face = work.step(face, M_axis, inputs.h_b * bool(level), needs.V_ends[at])
    P_e, A_g = needs.P[load, sense, storey, line], inputs.b_c * inputs.h_c
    reduction = rules.moment_reduction.named("R_m" if members.k_psi == 1 else "R_m_hybrid")
    R_m = work.step(reduction, needs.omega_hybrid[level], P_e, inputs.f_c, A_g)
    if members.k_psi < 1:
        R_m = work.step(
            rules.interpolated.named("R_m", x_hybrid=reduction.name), members.k_psi, 1, R_m
        )
    work.step(rules.reduced_moment, R_m, M_face)
    columns: dict[str, list[Cell]] = {
        "ω, foot": decimals(needs.omega[:-1]),
        "Least R_m": decimals(needs.R_m.min(axis=(0, 1, 3, 4))),
    }
    for kind, lines in kinds(inputs.bays).items():
        for index, place in enumerate(("foot", "head")):
            columns[f"{kind.title()}, {place}"] = whole(
                M_col[..., index][..., lines].max(axis=(0, 1, 3)), KNM
            )
    work.table(upward("Design moments, M_col, kN·m", "Storey", columns))


def _note_interpolation(work: Work, members: Members, factors: str) -> None:
    if members.k_psi < 1:
        work.note(f"The walls are light, so Step 16 moves {factors} towards a frame's.")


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
    return s_h, [*checks(s_h), draft(check_restraint, cage.column, hoops, s_h)]
