"""Writes Steps 12 to 17, for one wall."""

import numpy as np

from rcbook.codes.nzs3101_1982.grades import overstrength_factor
from rcbook.codes.nzs3101_1982.hybrid import provisions as rules
from rcbook.codes.nzs3101_1982.hybrid.response import decimals, upward, whole
from rcbook.codes.nzs3101_1982.walls import shear
from rcbook.codes.nzs3101_1982.walls import strength_checks as strength
from rcbook.codes.nzs3101_1982.walls.confinement import hinge_height
from rcbook.codes.nzs3101_1982.walls.flexure import PHI_FLEXURE, wall_overstrength_factor
from rcbook.core.entries import Cell, Table
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.core.units import KN, KNM
from rcbook.design.hybrid_frames.capacity_design.columns import FRAME_OMEGA_C
from rcbook.design.hybrid_frames.capacity_design.drafts import Work, draft
from rcbook.design.hybrid_frames.capacity_design.members import Members
from rcbook.design.hybrid_frames.capacity_design.wall import END_REACH, END_SPACING, DesignedWall
from rcbook.mechanics import NotFound
from rcbook.references import PAULAY_GOODSIR_1986 as PAPER

_CARRIES = "Wall: axial load", "The wall carries it, and can still bend"


def axial_loads(work: Work, members: Members) -> None:
    loads = members.wall_loads
    work.begin(12)
    work.assume(
        "A wall carries itself and its strip of floor, half-way to each edge of the building. No "
        "beams join it, so the earthquake adds no axial load."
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
    work.rule(*_CARRIES, False, STATICS)
    work.note(failure.message)
    work.skip((14, 15), "The wall cannot carry its load")
    _shear_ratio(work, members)
    work.skip((17, 18, 19), "The wall cannot carry its load")


def flexure(work: Work, members: Members, wall: DesignedWall) -> float:
    """Steps 13 to 15. Returns the deepest neutral axis."""
    inputs, loads, base = work.inputs, members.wall_loads, wall.sections[0]
    work.begin(13)
    work.assume(
        f"The end bars are pairs at {END_SPACING:g} mm, over at most {END_REACH:g} l_w at each end."
    )
    moments = members.sway.code.wall_moments
    M_code = work.value("M_code", "Code moment at one wall's base", moments[0, 0], "kN·m", STATICS)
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
    work.table(Table("Strength with the fewest bars", heads, rows))
    carried = work.rule(*_CARRIES, len(found) == 2, STATICS)
    M_i = min(each.M for each in found) if carried else 0.0
    c = max(each.c for each in found) if carried else inputs.l_w
    checks = draft(strength.check_flexure, 0, M_code, M_i, "M_code")
    work.adopt("wall", checks, draft(strength.check_yielding, base.wall, 0, c))
    if not checks.passed:
        work.note("These are the most bars that fit. Enlarge the wall, or `wall_bar`.")
    _envelope(work, members, wall, M_code)
    _overstrength(work, members, wall, M_code)
    return c


def _envelope(work: Work, members: Members, wall: DesignedWall, M_code: float) -> None:
    inputs, l_w, h_w = work.inputs, work.inputs.l_w, work.inputs.height
    work.begin(14)
    work.assume(
        "The paper's envelope is in a figure that was not available. This one keeps the base's "
        "ideal strength over l_w, then falls parallel to the line from there to M_top at the roof. "
        "Strengths are under dead load. The hinge region keeps the base's bars, although its "
        "upper storeys, with less axial load, are then a little weaker than the base."
    )
    residual, method = (wall.ideal.residual, "kN"), "Strain compatibility"
    meaning = "Ideal strength at the base, under dead load"
    M_i = work.solved(
        "M_i", meaning, wall.ideal.M, "kN·m", STATICS, method=method, residual=residual
    )
    M_rev = work.value("M_rev", "Greatest reversed code moment", wall.M_rev, "kN·m", STATICS)
    M_top = work.step(rules.top_moment, M_rev, M_i, M_code)
    roof = rules.moment_envelope.named("M_env_top", "Ideal strength needed at the roof")
    work.step(roof, M_i, M_top, h_w, l_w, h_w)
    work.step(hinge_height, l_w, h_w)
    columns: dict[str, list[Cell]] = {
        "M_code, kN·m": whole(members.sway.code.wall_moments[:, 0], KNM),
        "M_env, kN·m": whole(wall.M_env[:-1], KNM),
        "Bars at each end": [str(each.layout.end_bars[0]) for each in wall.sections],
        "M_i, kN·m": whole(wall.M_i, KNM),
    }
    note = (
        "At the foot of each storey. Bars run a development length beyond it. Just above the "
        "hinge a wall can need more bars than its base, to make up for the lighter axial load."
    )
    work.table(upward("Curtailment", "Storey", columns, note))
    if wall.hinge_storeys < inputs.storeys:
        at = wall.hinge_storeys + int(wall.envelope_usage.argmax())
        condition, needed = f"M_env ≤ M_i, in storey {at + 1}", wall.M_env[at : at + 2].max()
        work.check(
            "Wall: moment envelope", condition, needed, wall.M_i[at], "kN·m", PAPER("Step 14")
        )


def _overstrength(work: Work, members: Members, wall: DesignedWall, M_code: float) -> None:
    inputs = work.inputs
    work.begin(15)
    factor = draft(overstrength_factor, inputs.f_yv, inputs.lambda_ov)
    meaning = "Overstrength factor of the column and wall bars"
    work.value("lambda_ov", meaning, factor.detail, "", factor.steps[0].source)
    for code, message in factor.warnings:
        work.warn(f"{code}-vertical", message.replace("`lambda_o`", "`lambda_ov`"))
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
    psi = work.step(rules.wall_shear_ratio, lateral.wall_shears[0], lateral.load.shears[0])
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
    if needs := members.demands:
        middle, omega_c = work.inputs.storeys // 2, rules.OMEGA_C
        omegas = needs.omega_frame, needs.omega_hybrid, needs.omega
        factors = {
            f"ω at floor {middle}": [each[middle] for each in omegas],
            "omega_c, bottom storey": [FRAME_OMEGA_C, omega_c["bottom"], needs.omega_c[0]],
            "omega_c, top storey": [FRAME_OMEGA_C, omega_c["top"], needs.omega_c[-1]],
        }
        rows = [[name, *decimals(values)] for name, values in factors.items()]
        work.table(Table("What ψ decides", ["Factor", "A frame", "A hybrid", "Used"], rows))


def design_shear(work: Work, members: Members, wall: DesignedWall) -> None:
    """Steps 16 and 17."""
    n, V_code = work.inputs.storeys, abs(members.sway.code.wall_shears[0])
    _shear_ratio(work, members)
    work.begin(17)
    omega_v = work.step(shear.magnification(n), n)
    rule = rules.wall_magnification
    if members.k_psi == 1:
        omega = work.step(rule, omega_v, members.sway.psi)
    else:
        hybrid = work.step(rule.named("omega_v_hybrid"), omega_v, members.sway.psi)
        frame = work.value("omega_v_frame", "The same in a frame", FRAME_OMEGA_C, "", ASSUMPTION)
        between = rules.interpolated.named(
            rule.name, x_frame="omega_v_frame", x_hybrid="omega_v_hybrid"
        )
        omega = work.step(between, members.k_psi, frame, hybrid)
    V_wall = work.step(rules.wall_shear, omega, wall.phi_ow, V_code)
    shears = np.array([V_code, wall.phi_ow * V_code, V_wall])
    names = "Code shear", "With the base at overstrength", "With the higher modes too"
    rows = list(zip(names, whole(shears, KN), decimals(shears / V_code), strict=True))
    work.table(Table("From code shear to design shear", ["At the base", "kN", "Ratio"], rows))
