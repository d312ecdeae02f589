"""Writes Steps 7 to 11. Tables give the worst sway and line."""

import math
from collections.abc import Iterator

import numpy as np

from rcbook.codes.nzs3101_1982.columns import capacity, limits
from rcbook.codes.nzs3101_1982.columns import provisions as nzs
from rcbook.codes.nzs3101_1982.columns.confinement import check_restraint
from rcbook.codes.nzs3101_1982.columns.hoop_amounts import Amounts
from rcbook.codes.nzs3101_1982.columns.shear import check_shear
from rcbook.codes.nzs3101_1982.hybrid import provisions as rules
from rcbook.codes.nzs3101_1982.hybrid.response import decimals, upward, whole
from rcbook.core.entries import Cell
from rcbook.core.equation import remembered
from rcbook.core.sources import STATICS
from rcbook.core.units import KN, KNM
from rcbook.design.hybrid_frames.capacity_design.columns import Cage, Column, Demands
from rcbook.design.hybrid_frames.capacity_design.drafts import Draft, Member, Work, draft, spacing
from rcbook.design.hybrid_frames.capacity_design.inputs import HybridDesign
from rcbook.design.hybrid_frames.capacity_design.members import Members
from rcbook.mechanics._numbers import Array
from rcbook.members.column.section import HoopedColumn
from rcbook.references import PAULAY_GOODSIR_1986 as PAPER

_CHOSEN = ("Bending", "Least", "Shear strength", "Hoop s", "Bar s", "Confinement", "Tie")


def actions(work: Work, members: Members) -> dict[Column, float]:
    """Returns the design shear of each column."""
    _overstrength_factors(work, members)
    shears = _shears(work, members)
    _axial_loads(work, members)
    _moments(work, members)
    return shears


def _titled(title: str, needs: Demands) -> str:
    return f"{'End' if needs.frame.at_end else 'Inner'} frames: {title}"


def _kinds(work: Work, needs: Demands) -> Iterator[tuple[str, list[int]]]:
    """The lines of the outer and then the inner columns."""
    for kind, lines in work.inputs.column_lines(needs.frame).items():
        yield kind.removeprefix("end "), lines


def _overstrength_factors(work: Work, members: Members) -> None:
    work.begin(7)
    work.assume(
        "Where redistribution has left a floor's beams weaker than the code moment, phi_o is "
        "still that of beams with no strength to spare, lambda_o / 0.9."
    )
    for name, meaning, value in (
        ("phi_o_base", "at ground level", capacity.BASE_OVERSTRENGTH),
        ("phi_o_roof", "at the roof, where columns may hinge", rules.ROOF_OVERSTRENGTH),
    ):
        work.value(name, f"Overstrength factor {meaning}", value, "", PAPER("Step 7"))
    floors = np.arange(work.inputs.n_storeys)
    for needs in members.demands:
        phi_o = needs.phi_o[:, 1:]
        columns = {
            "Left: M_code": whole(needs.M_code_beams[:, 0], KNM),
            "phi_o, sag": decimals(phi_o[0, :, 0]),
            "phi_o, hog": decimals(phi_o[1, :, 0]),
        }
        if work.inputs.n_bays > 1:
            line = 1 + needs.M_code_beams[:, 1:-1].argmin(axis=1)
            columns["Inner: M_code"] = whole(needs.M_code_beams[floors, line], KNM)
            columns["M_o"] = whole(needs.M_o_beams[0, floors, line], KNM)
            columns["phi_o"] = decimals(phi_o[0, floors, line])
        note = (
            "Sums of the beams' moments at the column's axis, in kN·m. The left column's beam sags "
            "in one sway and hogs in the other."
        )
        title = _titled("overstrength of the beams at each column", needs)
        work.table(upward(title, "Floor", columns, note))


def _shears(work: Work, members: Members) -> dict[Column, float]:
    V_code, needs = np.abs(members.sway.design.column_shears), members.demands[0]
    work.begin(8)
    work.assume("A storey takes the greater phi_o of its two ends. R_m does not reduce its shear.")
    _note_interpolation(work, members, "omega_c")
    line = int(needs.V_col[0].argmax())
    first = rules.column_shear.named("V_col", "Greatest shear in the bottom storey, by Eq. 2")
    work.step(first, needs.omega_c[0], needs.phi_o[:, :2, line].max(), V_code[0, line])
    table, least = {"omega_c": decimals(needs.omega_c)}, {}
    for column in members.columns:
        if column.storey == 0:
            least[column.kind] = _least_base_shear(work, members, column)
    for kind, lines in _kinds(work, needs):
        table[f"V_code, {kind}"] = whole(V_code[:, lines].max(axis=1), KN)
    shears = {}
    for needs in members.demands:
        for kind, lines in work.inputs.column_lines(needs.frame).items():
            shears[kind] = needs.V_col[:, lines].max(axis=1)
            shears[kind][0] = max(shears[kind][0], least.get(kind, 0))
            table[f"V_col, {kind}"] = whole(shears[kind], KN)
    work.table(upward("Column shears, kN", "Storey", table))
    return {column: float(shears[column.kind][column.storey]) for column in members.columns}


def _least_base_shear(work: Work, members: Members, column: Column) -> float:
    each, loads, lines, kind = work.inputs.each, column.loads, column.lines, column.kind
    first = column.needs is members.demands[0]
    key = kind.removeprefix("end ") if first else kind.replace(" ", "_")
    M_o = column.cage.flexure.greatest(members.lambda_ov, loads.min(), loads.max())
    name, meaning = f"M_o_{key}", f"Overstrength of an {kind} column's base, under its worst load"
    M_o = work.value(name, meaning, M_o, "kN·m", STATICS)
    phi_o = column.needs.phi_o[:, 1, lines].max(axis=0)
    M_top = np.abs(members.sway.design.column_axes[0, lines, 1])
    worst, l_n = int((phi_o * M_top).argmax()), each.height[0] - each.h_b[0] / 2
    meaning = f"Least design shear of an {kind} column in the bottom storey"
    rule = rules.base_column_shear.named(f"V_base_{key}", meaning, M_o_col=name)
    V = work.step(rule, M_o, phi_o[worst], M_top[worst], l_n, each.h_b[0])
    if members.k_psi == 1:
        return V
    V_hinges = work.step(capacity.hinging_shear.named(f"V_hinges_{key}", M_o_col=name), M_o, l_n)
    return float(rules.interpolated(members.k_psi, V_hinges, V))


def _axial_loads(work: Work, members: Members) -> None:
    n, needs = work.inputs.n_storeys, members.demands[0]
    above = np.arange(n, 0.0, -1)
    work.begin(9)
    meaning = "Reduction of the earthquake's axial load in storey 1"
    R_v = work.step(capacity.axial_reduction.named("R_v", meaning), n)
    rule = capacity.earthquake_load.named("P_eq", "Earthquake load on the left column of storey 1")
    work.step(rule, R_v, needs.V_oe_sum[1, 0, 0])
    columns = {
        "Floors above": whole(above),
        "R_v": decimals(np.asarray(capacity.axial_reduction(above))),
        "Sigma_V_oe, kN": whole(needs.V_oe_sum[1, :, 0], KN),
    }
    for each in members.demands:
        for kind, lines in work.inputs.column_lines(each.frame).items():
            columns[f"P_eq, {kind}"] = whole(each.P_eq[:, :, lines].max(axis=(0, 2)), KN)
    note = "On an inner column the shears of the two beams cancel, if their spans are equal."
    work.table(upward("Earthquake load on the columns, kN", "Storey", columns, note))

    work.begin(10)
    for index, needs in enumerate(members.demands):
        P_D, P_L, P_eq = needs.dead.column_loads, needs.live.column_loads, needs.P_eq[1, 0, 0]
        tag, frame = "_end" * index, "an end" if needs.frame.at_end else "an inner"
        where = f"axial load on the left column of {frame} frame, in storey 1"
        most = capacity.greatest_load.named(f"P_max{tag}", f"Greatest {where}")
        work.step(most, P_D[0, 0], P_L[0, 0], P_eq)
        work.step(capacity.least_load.named(f"P_min{tag}", f"Least {where}"), P_D[0, 0], P_eq)
        columns = {}
        for kind, lines in _kinds(work, needs):
            loads = needs.P[..., lines]
            columns[f"{kind.title()}: P_D"] = whole(P_D[:, lines].max(axis=1), KN)
            columns[f"P_max, {kind}"] = whole(loads.max(axis=(0, 1, 3)), KN)
            columns[f"P_min, {kind}"] = whole(loads.min(axis=(0, 1, 3)), KN)
        title = _titled("axial loads, kN", needs)
        note = "Each is the extreme among the columns of its kind. Tension is negative."
        work.table(upward(title, "Storey", columns, note))


def _moments(work: Work, members: Members) -> None:
    inputs, needs = work.inputs, max(members.demands, key=lambda each: each.M_col.max())
    work.begin(11)
    work.assume(
        f"ω is 1 at the base and the roof, and {rules.OMEGA:g} at every floor between. The paper "
        "gives its variation only in a figure that was not available."
    )
    _note_interpolation(work, members, "ω and R_m")
    load, sense, storey, line, end = np.unravel_index(needs.M_col.argmax(), needs.M_col.shape)
    level, at = storey + end, (sense, storey, line, end)
    work.note(
        f"The greatest moment is at the {'head' if end else 'foot'} of storey {storey + 1}, on "
        f"column line {line + 1} of an {'end' if needs.frame.at_end else 'inner'} frame."
    )
    meaning = "Dynamic magnification of the moment there"
    omega = work.value("omega", meaning, needs.omega[level], "", PAPER("Step 11"))
    k_M = work.step(capacity.moment_multiplier, needs.phi_o[sense, level, line], omega)
    M_axis = work.step(capacity.magnified_moment, k_M, abs(members.sway.design.column_axes[at[1:]]))
    meaning = "Moment at the beam's face, with 60% of V_col as the gradient"
    h_b = np.append(0, inputs.each.h_b)[level]
    M_face = work.step(capacity.face_moment.named("M_face", meaning), M_axis, h_b, needs.V_ends[at])
    P_e, A_g = needs.P[load, sense, storey, line], (inputs.each.b_c * inputs.each.h_c)[storey]
    reduction = rules.moment_reduction.named("R_m" if members.k_psi == 1 else "R_m_hybrid")
    R_m = work.step(reduction, needs.omega_hybrid[level], P_e, inputs.f_c, A_g)
    if members.k_psi < 1:
        R_m = work.step(
            rules.interpolated.named("R_m", x_hybrid=reduction.name), members.k_psi, 1, R_m
        )
    work.step(rules.reduced_moment, R_m, M_face)
    for needs in members.demands:
        columns: dict[str, list[Cell]] = {
            "ω, foot": decimals(needs.omega[:-1]),
            "Least R_m": decimals(needs.R_m.min(axis=(0, 1, 3, 4))),
        }
        for kind, lines in _kinds(work, needs):
            peaks = needs.M_col[:, :, :, lines].max(axis=(0, 1, 3))
            for index, place in enumerate(("foot", "head")):
                columns[f"{kind.title()}, {place}"] = whole(peaks[:, index], KNM)
        work.table(upward(_titled("design moments, M_col, kN·m", needs), "Storey", columns))


def _note_interpolation(work: Work, members: Members, factors: str) -> None:
    if members.k_psi < 1:
        work.note(f"The walls are light, so Step 16 moves {factors} towards a frame's.")


def reinforce(work: Work, members: Members, shears: dict[Column, float]) -> dict[Column, float]:
    """Returns the spacing of each column's hoops."""
    inputs, columns = work.inputs, members.columns
    work.assume(
        "A column also carries gravity load alone, and at the base and the roof the elastic "
        "moments of gravity and earthquake together, with φ = 0.9. Every bar has a tie. The "
        "bottom and top storeys may hinge, and are confined in full."
    )
    own = [each for each in columns if inputs.chosen("column_bars", each.storey, each.mark)[0]]
    short = [column.name for column in columns if column.usage > 1 and column not in own]
    condition = "Some bars within the limits on steel, spacing and bond are enough"
    member = Member("Column", "_column", "Columns", () if inputs.column_bars else _CHOSEN)
    with work.about(member):
        found = bool(columns) and not short
        if not work.rule("Bars can be found", condition, found, PAPER("Step 11")):
            which = f"{len(short)} columns, the first being {short[0]}" if short else "a section"
            work.note(
                f"None suit {which}. Enlarge the columns, or deepen the beams for larger bars."
            )
        if not columns:
            return {}
        hoops, likely = {}, dict[Cage, float]()
        for column in columns:
            hoops[column] = _hoops(inputs, column, shears[column], likely.get(column.cage))
            likely[column.cage] = hoops[column][0]
        table: dict[str, list[Cell]] = {}
        for column in columns:
            used = round(column.usage, 2) if column.usage <= 1 else "fails"
            table.setdefault(f"C{column.mark}, {column.kind}", []).append(str(column.cage.bars))
            table.setdefault(f"C{column.mark}, used", []).append(used)
        note = (
            "Used is the worst demand over capacity, in bending or axial load. Bars are heavier "
            "than that needs where a joint needs them as its vertical steel."
        )
        work.table(upward("Column bars: the lightest, unless given", "Storey", table, note))
        _strength(work, columns)
        work.adopt_worst([(column.name, drafts) for column, (_, drafts) in hoops.items()])
    return {column: s_h for column, (s_h, _) in hoops.items()}


def _strength(work: Work, columns: list[Column]) -> None:
    def bending(column: Column) -> Array:
        return np.asarray(column.M / np.maximum(column.cage.strength(column.P), 1))

    worst = max(columns, key=lambda column: bending(column).max())
    at, source = int(bending(worst).argmax()), nzs.axial_load_limit.source
    work.value(
        "P_u", f"Axial load that governs bending, in {worst.name}", worst.P[at], "kN", STATICS
    )
    M_i = worst.cage.strength(worst.P)[at]
    work.value("M_i", "Ideal strength under that load, from the diagram", M_i, "kN·m", STATICS)
    condition = f"M_u ≤ M_i_column, in {worst.name}"
    work.check("Bending", condition, worst.M[at], M_i, "kN·m", PAPER("Step 11"))
    for name, end, sign in ("Axial compression", 1, 1), ("Axial tension", 0, -1):
        worst = max(columns, key=lambda column: (column.P / column.cage.axial_range[end]).max())
        P, limit = max((sign * worst.P).max(), 0), sign * worst.cage.axial_range[end]
        work.check(name, f"P ≤ its limit, in {worst.name}", P, limit, "kN", source)
    each = work.inputs.each
    clear = each.height - (each.h_b + np.append(0, each.h_b[:-1])) / 2
    slenderness = clear**2 / (each.b_c * each.h_c * np.minimum(each.b_c, each.h_c) ** 2)
    worst = max(columns, key=lambda column: column.greatest_load * slenderness[column.storey])
    strut = worst.cage.flexure.column, worst.greatest_load, clear[worst.storey]
    work.adopt_worst([(worst.name, [draft(limits.check_buckling, *strut)])])
    cases = []
    for cage, column in {column.cage: column for column in columns[::-1]}.items():
        ratio = cage.bars.area / cage.column.A_g
        cases.append((column.name, [draft(limits.check_steel_limits, ratio, cage.column.f_y)]))
    work.adopt_worst(cases)


def _hoops(
    inputs: HybridDesign, column: Column, V_u: float, guess: float | None
) -> tuple[float, list[Draft]]:
    """The widest spacing that will do, found from the checks at a `guess`, and those at it."""
    cage, loads = column.cage, column.loads
    protected, hoops = 0 < column.storey < inputs.n_storeys - 1, cage.column.hoops

    def checks(s_h: float) -> list[Draft]:
        hooped = _spaced(cage, s_h)
        return [
            draft(check_shear, hooped, V_u, loads.min()),
            draft(lambda on: Amounts(on, hooped, hoops).nzs_1982(loads.max(), protected)),
        ]

    given = inputs.chosen("column_bars", column.storey, column.mark)[3]
    closest = hoops.thickness + inputs.clear_gap
    shear, confinement = drafts = checks(tried := given or guess or closest)
    for_shear = tried * shear["V_s"] / shear["V_s_req"] if shear["V_s_req"] else math.inf
    s_h = given or spacing(closest, shear["s_h_max"], for_shear, tried / confinement.detail)
    return s_h, [*(drafts if s_h == tried else checks(s_h)), _restraint(cage, s_h)]


@remembered
def _spaced(cage: Cage, s_h: float) -> HoopedColumn:
    return cage.column.replace(s_h=s_h)


@remembered
def _restraint(cage: Cage, s_h: float) -> Draft:
    return draft(check_restraint, cage.column, cage.column.hoops, s_h)
