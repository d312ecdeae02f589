"""Writes Steps 12 to 17."""

from collections.abc import Callable
from typing import TypeVar

import numpy as np

from rcbook.codes.nzs3101_1982.grades import overstrength_factor
from rcbook.codes.nzs3101_1982.hybrid import provisions as rules
from rcbook.codes.nzs3101_1982.hybrid.response import decimals, upward, whole
from rcbook.codes.nzs3101_1982.walls import shear, strength
from rcbook.codes.nzs3101_1982.walls.confinement import hinge_height
from rcbook.codes.nzs3101_1982.walls.flexure import (
    PHI_FLEXURE,
    squatness_factor,
    wall_overstrength_factor,
)
from rcbook.codes.recording import record_strength
from rcbook.core.entries import Cell, Table
from rcbook.core.sources import ASSUMPTION, GEOMETRY, GIVEN, STATICS
from rcbook.core.units import KN, KNM
from rcbook.design.hybrid_frames.capacity_design.columns import FRAME_OMEGA_C
from rcbook.design.hybrid_frames.capacity_design.drafts import Member, Work, draft
from rcbook.design.hybrid_frames.capacity_design.inputs import END_REACH, END_SPACING
from rcbook.design.hybrid_frames.capacity_design.members import Members
from rcbook.design.hybrid_frames.capacity_design.wall import DesignedWall, wall_loads
from rcbook.mechanics import NotFound
from rcbook.members.building.inputs import M2, WallKind
from rcbook.references import PAULAY_GOODSIR_1986 as PAPER

T = TypeVar("T")

_CARRIES = "Axial load", "The wall carries it, and can still bend"
_CHOSEN = ("Flexural", "Moment env", "Web steel", "Least horizontal", "Confine", "Hoop", "Tie")


def _member(work: Work, kind: WallKind) -> Member:
    """The first wall's results and checks have the plain names."""
    mark, chosen = f"W{kind.mark}", () if work.inputs.wall_bars else _CHOSEN
    if len(work.inputs.wall_kinds) == 1:
        return Member("Wall", "", "Walls", chosen)
    work.note(f"Wall {mark}, {kind.l_w / 1e3:g} m long:")
    names = ("Wall", "") if kind.mark == 1 else (f"Wall {mark}", f"_{mark}")
    return Member(*names, f"Wall {mark}", chosen)


def for_each(
    work: Work, members: Members, write: Callable[[Work, Members, DesignedWall], T]
) -> list[T]:
    """Write the open step for each kind of wall in turn."""
    found = []
    for wall in members.walls:
        with work.about(_member(work, wall.kind)):
            found.append(write(work, members, wall))
    return found


def axial_loads(work: Work) -> None:
    work.begin(12)
    work.assume(
        "A wall carries itself and its strip of floor, as far as half a bay beyond each end, or "
        "half-way to the building's edge if that is nearer. No beams join it, so the earthquake "
        "adds no axial load."
    )
    for kind in work.inputs.wall_kinds:
        loads, grid = wall_loads(work.inputs, kind), kind.grid_area / M2
        with work.about(_member(work, kind)):
            given = f" (the grid gives {grid:.1f} m²)" * (kind.area != kind.grid_area)
            meaning = f"Area of each floor that one wall carries{given}"
            work.value("A_floor", meaning, kind.area, "m²", GIVEN if given else ASSUMPTION)
        if not 0.9 <= kind.area / kind.grid_area <= 1.02:
            work.warn(
                "wall-area-given",
                f"Wall W{kind.mark} is given {kind.area / M2:g} m² of floor, where the grid gives "
                f"{grid:.1f} m². More load saves vertical bars, and less saves hoops.",
            )
        columns = {
            "P_D": whole(loads.dead, KN),
            "P_LR": whole(loads.live, KN),
            "P_D + 1.3 P_LR": whole(loads.greatest, KN),
            "0.9 P_D": whole(loads.least, KN),
        }
        work.table(upward("Axial load on one wall, kN", "Storey", columns))


def no_strength(work: Work, members: Members, failure: NotFound) -> None:
    work.begin(13)
    work.rule(f"Wall: {_CARRIES[0].lower()}", _CARRIES[1], False, STATICS, member="Walls")
    work.note(failure.message)
    work.skip((14, 15), "A wall cannot carry its load")
    _shear_ratio(work, members)
    work.skip((17, 18, 19), "A wall cannot carry its load")


def actions(work: Work, members: Members) -> list[float]:
    """Steps 13 to 17. Returns each wall's deepest neutral axis."""
    work.begin(13)
    depths = for_each(work, members, _flexure)
    work.begin(14)
    for_each(work, members, _envelope)
    work.begin(15)
    factor = draft(overstrength_factor, work.inputs.f_yv, work.inputs.lambda_ov)
    meaning = "Overstrength factor of the column and wall bars"
    work.value("lambda_ov", meaning, factor.detail, "", factor.steps[0].source)
    for code, message in factor.warnings:
        work.warn(f"{code}-vertical", message.replace("`lambda_o`", "`lambda_ov`"))
    for_each(work, members, _overstrength)
    _shear_ratio(work, members)
    work.begin(17)
    _magnification(work, members)
    for_each(work, members, _design_shear)
    return depths


def _flexure(work: Work, _: Members, wall: DesignedWall) -> float:
    loads, base = wall.loads, wall.sections[0]
    work.assume(
        f"The end bars are pairs at {END_SPACING:g} mm, over at most {END_REACH:g} l_w at each end."
    )
    M_code = work.value(
        "M_code", "Code moment at one wall's base", wall.M_code[0, 0], "kN·m", STATICS
    )
    if (Z := float(squatness_factor(work.inputs.height, wall.kind.l_w))) > 1:
        work.warn(
            "squatness-not-applied",
            f"Wall W{wall.kind.mark} is less than three times as high as it is long. Paulay raises "
            f"the load on such a cantilever by Z = {Z:.2f}, and these steps do not.",
        )
    ends, mesh = base.layout.end_bars[0], base.layout.web_bars
    meaning = f"{ends} at each end, and {mesh} at {base.layout.web_pitch:.0f} mm between"
    work.value("A_st", meaning, base.wall.steel_area(), "mm²", GEOMETRY)
    rows: list[list[Cell]] = []
    found = []
    for name, P in ("0.9 P_D", loads.least[0]), ("P_D + 1.3 P_LR", loads.greatest[0]):
        if not isinstance(both := base.wall.strengths(P), NotFound):
            found.append(both[0])
            M_i = both[0].M
            rows.append(
                [name, round(P / KN), round(both[0].c), *whole((M_i, PHI_FLEXURE * M_i), KNM)]
            )
    heads = ["Load", "P_e, kN", "c, mm", "M_i, kN·m", "0.9 M_i, kN·m"]
    work.table(Table("Strength of the base", heads, rows))
    carried = work.rule(*_CARRIES, len(found) == 2, STATICS)
    M_i = min(each.M for each in found) if carried else 0.0
    c = max(each.c for each in found) if carried else wall.kind.l_w
    checks = draft(strength.check_flexure, 0, M_code, M_i, "M_code")
    work.adopt(checks, draft(strength.check_yielding, base.wall, 0, c))
    if not checks.passed and not work.inputs.chosen("wall_bars", 0, wall.kind.mark)[0]:
        work.note("These are the most bars that fit. Enlarge the wall, or `wall_bar`.")
    if len(set(work.inputs.each.t_w)) > 1:
        kept = len(set(work.inputs.each.t_w[: wall.hinge_storeys])) == 1
        condition = f"The wall has one thickness through storeys 1 to {wall.hinge_storeys}"
        work.rule("Thickness in the hinge region", condition, kept, ASSUMPTION)
    return c


def _envelope(work: Work, _: Members, wall: DesignedWall) -> None:
    inputs, l_w, h_w, M_code = work.inputs, wall.kind.l_w, work.inputs.height, wall.M_code[0, 0]
    work.assume(
        "The paper's envelope is in a figure that was not available. This one keeps the base's "
        "ideal strength over l_w, then falls parallel to the line from there to M_top at the roof. "
        "Strengths are under dead load. The hinge region keeps the base's bars, although its "
        "upper storeys, with less axial load, are then a little weaker than the base."
    )
    M_i = record_strength(work, "M_i", "Ideal strength at the base, under dead load", wall.ideal)
    M_rev = work.value("M_rev", "Greatest reversed code moment", wall.M_rev, "kN·m", STATICS)
    M_top = work.step(rules.top_moment, M_rev, M_i, M_code)
    roof = rules.moment_envelope.named("M_env_top", "Ideal strength needed at the roof")
    work.step(roof, M_i, M_top, h_w, l_w, h_w)
    work.step(hinge_height, l_w, h_w)
    columns: dict[str, list[Cell]] = {
        "M_code, kN·m": whole(wall.M_code[:, 0], KNM),
        "M_env, kN·m": whole(wall.M_env[:-1], KNM),
        "Bars at each end": [str(each.layout.end_bars[0]) for each in wall.sections],
        "M_i, kN·m": whole(wall.M_i, KNM),
    }
    note = (
        "At the foot of each storey. Bars run a development length beyond it. Just above the "
        "hinge a wall can need more bars than its base, to make up for the lighter axial load."
    )
    work.table(upward("Curtailment", "Storey", columns, note))
    if wall.hinge_storeys < inputs.n_storeys:
        at = wall.hinge_storeys + int(wall.envelope_usage.argmax())
        condition, needed = f"M_env ≤ M_i, in storey {at + 1}", wall.M_env[at : at + 2].max()
        work.check("Moment envelope", condition, needed, wall.M_i[at], "kN·m", PAPER("Step 14"))


def _overstrength(work: Work, _: Members, wall: DesignedWall) -> None:
    M_code = wall.M_code[0, 0]
    meaning, method = "Overstrength at the base, under dead load", "Bars at lambda_ov f_yv"
    residual = wall.over.residual, "kN"
    M_o = work.solved(
        "M_o", meaning, wall.over.M, "kN·m", PAPER("Step 15"), method=method, residual=residual
    )
    work.step(wall_overstrength_factor.named("phi_ow", M_E="M_code"), M_o, M_code)
    moments = np.array([M_code, M_code / PHI_FLEXURE, wall.ideal.M, M_o])
    names = "Code moment", "Ideal strength needed", "Ideal strength as built", "Overstrength"
    rows = list(zip(names, whole(moments, KNM), decimals(moments / M_code), strict=True))
    work.table(Table("From code moment to overstrength", ["At the base", "kN·m", "Ratio"], rows))


def _shear_ratio(work: Work, members: Members) -> None:
    lateral = members.sway
    work.begin(16)
    psi = work.step(rules.wall_shear_ratio, lateral.shares.wall_shears[0], lateral.load.shears[0])
    if work.step(rules.hybrid_share, psi) < 1:
        work.assume(
            "A frame's factors are Park's for a one-way frame, with no R_m. The paper gives a "
            f"frame no omega_v_star: its columns' {FRAME_OMEGA_C:g} is taken."
        )
        if psi < rules.FRAME_PSI:
            message = (
                f"ψ is {psi:.2f}, so the columns are designed as those of a frame. The walls "
                "could be treated as secondary, but are still designed to hinge."
            )
            work.warn("walls-secondary", message)
        else:
            message = (
                f"ψ is {psi:.2f}, below {rules.HYBRID_PSI:g}. The factors are interpolated towards "
                "a frame's, which the paper suggests but did not test."
            )
            work.warn("psi-interpolated", message)
    for needs in members.demands[:1]:
        middle, omega_c = work.inputs.n_storeys // 2, rules.OMEGA_C
        omegas = needs.omega_frame, needs.omega_hybrid, needs.omega
        factors = {
            f"ω at floor {middle}": [each[middle] for each in omegas],
            "omega_c, bottom storey": [FRAME_OMEGA_C, omega_c["bottom"], needs.omega_c[0]],
            "omega_c, top storey": [FRAME_OMEGA_C, omega_c["top"], needs.omega_c[-1]],
        }
        rows = [[name, *decimals(values)] for name, values in factors.items()]
        work.table(Table("What ψ decides", ["Factor", "A frame", "A hybrid", "Used"], rows))


def _magnification(work: Work, members: Members) -> None:
    n = work.inputs.n_storeys
    omega_v = work.step(shear.magnification(n), n)
    rule = rules.wall_magnification
    if members.k_psi == 1:
        work.step(rule, omega_v, members.sway.psi)
    else:
        hybrid = work.step(rule.named("omega_v_hybrid"), omega_v, members.sway.psi)
        frame = work.value(
            "omega_v_frame", "Shear magnification in a frame", FRAME_OMEGA_C, "", ASSUMPTION
        )
        between = rules.interpolated.named(
            rule.name, x_frame="omega_v_frame", x_hybrid="omega_v_hybrid"
        )
        work.step(between, members.k_psi, frame, hybrid)


def _design_shear(work: Work, _: Members, wall: DesignedWall) -> None:
    V_code = abs(wall.V_code[0])
    V_wall = work.step(rules.wall_shear, wall.omega_v_star, wall.phi_ow, V_code)
    shears = np.array([V_code, wall.phi_ow * V_code, V_wall])
    names = "Code shear", "With the base at overstrength", "With the higher modes too"
    rows = list(zip(names, whole(shears, KN), decimals(shears / V_code), strict=True))
    work.table(Table("From code shear to design shear", ["At the base", "kN", "Ratio"], rows))
