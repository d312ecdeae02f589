"""Writes Steps 18 and 19: a wall's horizontal bars, and the hoops of its hinge."""

import math
from typing import Any

import numpy as np

from rcbook.codes.nzs3101_1982.hybrid import provisions as rules
from rcbook.codes.nzs3101_1982.hybrid.response import decimals, upward, whole
from rcbook.codes.nzs3101_1982.walls import confinement as hinge
from rcbook.codes.nzs3101_1982.walls import shear, stability, strength
from rcbook.codes.nzs3101_1982.walls.sway import LoadFactor, Sway
from rcbook.core.entries import Cell, Table
from rcbook.core.sources import GEOMETRY, STATICS
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.hybrid_frames.capacity_design.beams import shed_moments
from rcbook.design.hybrid_frames.capacity_design.drafts import Work, draft, spacing, span_of
from rcbook.design.hybrid_frames.capacity_design.inputs import bars_of
from rcbook.design.hybrid_frames.capacity_design.members import Members
from rcbook.design.hybrid_frames.capacity_design.wall import DesignedWall
from rcbook.members.concrete import concrete_modulus
from rcbook.members.wall.hoops import HoopedEnd, Hoops
from rcbook.references import PAULAY_GOODSIR_1986 as PAPER


def web(work: Work, members: Members, wall: DesignedWall) -> list[float]:
    """Returns the spacing of the horizontal bars in each storey."""
    inputs, base, in_hinge, l_w = work.inputs, wall.sections[0], wall.hinge_storeys, wall.kind.l_w
    work.assume(
        "The paper's envelope is in a figure that was not available. This one keeps the base shear "
        "over the lowest third, and falls to half of it at the roof. It is never less than phi_ow "
        f"times the code shear. Horizontal bars are at most {shear.WIDEST_MESH:g} mm apart."
    )
    P, mesh = wall.loads.least, base.layout.web_bars
    t_w = np.array([section.wall.shape.b_w for section in wall.sections])
    area = t_w * l_w
    v_i = np.asarray(shear.shear_stress(wall.V_env, t_w, l_w))
    v_c = np.where(
        np.arange(inputs.n_storeys) < in_hinge,
        shear.hinge_concrete_stress(P, area),
        shear.elastic_concrete_stress(inputs.f_c, P, area),
    )
    needed = shear.web_steel(v_i, v_c, t_w, 1, inputs.f_yv)
    per_mm = np.maximum(needed, shear.LEAST_WEB_STEEL * t_w)
    closest = inputs.web_bar + inputs.clear_gap
    spacings = [spacing(closest, mesh.area / each, shear.WIDEST_MESH) for each in per_mm]
    spacings[:in_hinge] = [min(spacings[:in_hinge])] * in_hinge
    for storey, chosen in enumerate(spacings):
        row = inputs.chosen("wall_bars", storey * (storey >= in_hinge), wall.kind.mark)
        spacings[storey] = row[2] or chosen
    columns = {
        "V_code, kN": whole(wall.V_code, KN),
        "V_env, kN": whole(wall.V_env, KN),
        "v_i, MPa": decimals(v_i),
        "v_c, MPa": decimals(v_c),
        f"{mesh} at, mm": whole(spacings),
    }
    work.table(upward("Horizontal bars", "Storey", columns))

    storeys = [shear.Storey(i + 1, V, P[i]) for i, V in enumerate(wall.V_env)]
    steels = [shear.WebSteel(mesh, s, inputs.f_yv) for s in spacings]
    phi_o = _least_overstrength(work, members, wall)

    def hinge_region(on: Working[Any]) -> None:
        V = wall.V_env[:in_hinge].max()
        shear.check_crushing(on, base.wall, LoadFactor("S", inputs.S), [(V, phi_o)])
        shear.check_hinge_steel(on, base.wall, storeys[:in_hinge], steels[0])

    def in_storey(on: Working[Any], at: int) -> None:
        section = wall.sections[at]
        if at >= in_hinge:
            shear.check_upper_steel(on, section.wall, [(storeys[at], steels[at])])
        shear.check_least_steel(on, t_w[at], steels[at])
        strength.check_vertical_steel(on, section.layout, inputs.f_yv)
        strength.check_proportions(on, section.wall.shape)

    def sliding(on: Working[Any], at: int) -> None:
        shear.check_sliding(on, wall.sections[at].wall, [storeys[at]], inputs.mu, inputs.f_yv)

    work.assume("Crushing and stability take the lesser of phi_ow and Step 19's phi_o_star.")
    work.adopt(draft(hinge_region))
    above = np.where(np.arange(len(storeys)) < in_hinge, -np.inf, v_i - v_c)
    for write, shown in (in_storey, int(above.argmax())), (sliding, None):
        cases = [(f"storey {at + 1}", [draft(write, at)]) for at in range(len(storeys))]
        work.adopt_worst(cases, shown)
    _shed_actions(work, members, wall)
    return spacings


def _shed_actions(work: Work, members: Members, wall: DesignedWall) -> None:
    """Step 3 may pass moment between floors only because the walls make up the difference."""
    share = wall.M_code[0, 0] / sum(each.kind.copies * each.M_code[0, 0] for each in members.walls)
    shed = share * shed_moments(work.inputs, members.floors, members.bands)
    moments = np.abs(wall.M_code + np.column_stack([shed[:-1], shed[1:]])).max(axis=1)
    shears = np.abs(wall.V_code - np.diff(shed) / work.inputs.each.height)
    for name, demands, strengths, unit in (
        ("moment", moments, wall.M_i, "kN·m"),
        ("shear", shears, wall.V_env, "kN"),
    ):
        at = int((demands / np.maximum(strengths, 1)).argmax())
        condition = f"Code {name}, with what the beams shed ≤ ideal strength, in storey {at + 1}"
        pair = demands[at], strengths[at]
        work.check(f"Redistributed {name}", condition, *pair, unit, PAPER("Step 3"))


def _overturning(work: Work, members: Members) -> tuple[float, float, float]:
    """What the walls' hinges, the columns' hinges and the columns' axial loads resist."""
    hinges = 0.0
    for column in members.columns:
        if column.storey == 0:
            needs = column.needs
            P = (needs.dead.column_loads[0] + needs.P_eq[0, 0])[column.lines]
            hinges += needs.frame.copies * column.cage.overstrength(members.lambda_ov, P).sum()
    axes = work.inputs.column_axes
    couple = sum(needs.frame.copies * float(needs.P_eq[0, 0] @ axes) for needs in members.demands)
    return sum(wall.kind.copies * wall.over.M for wall in members.walls), hinges, couple


def _least_overstrength(work: Work, members: Members, wall: DesignedWall) -> float:
    if not members.demands:
        return wall.phi_ow
    overall = rules.global_overstrength(*_overturning(work, members), members.sway.M_ot)
    return min(float(overall), wall.phi_ow)


def overstrength(work: Work, members: Members) -> float:
    """Returns phi_o_star."""
    if not members.demands:
        work.note("The frames cannot be designed, so only the walls are counted.")
    parts = (
        ("M_o_walls", "Overturning resisted by the hinges of all the walls"),
        ("M_o_columns", "Overturning resisted by the columns' hinges, under P_D and P_eq"),
        ("M_o_axial", "Overturning resisted by the couple of P_eq, which includes R_v"),
    )
    walls, columns, axial = (
        work.value(*part, M, "kN·m", STATICS)
        for part, M in zip(parts, _overturning(work, members), strict=True)
    )
    return work.step(rules.global_overstrength, walls, columns, axial, members.sway.M_ot)


def confinement(
    work: Work, members: Members, wall: DesignedWall, phi_o: float, c: float
) -> HoopedEnd:
    inputs, base = work.inputs, wall.sections[0]
    c_c = work.step(rules.critical_depth, phi_o, inputs.S, wall.kind.l_w)
    work.value("c", "Deepest neutral axis, from Step 13", c, "mm", STATICS)
    l_c = hinge.record_confined_length(work, 0, c, c_c)

    sway = Sway(0, c, _least_overstrength(work, members, wall))
    legs, tie = (bars_of(count, inputs.d_h, inputs.f_yh) for count in (2, 1))

    def write(on: Working[Any], s_h: float) -> HoopedEnd:
        sets = Hoops(legs, tie, 1, s_h, inputs.f_yh)
        end = hinge.confine(on, base.wall, base.layout, sets, sway, l_c)
        on.step(hinge.untied_steel_limit, inputs.f_yv)
        hinge.check_ties(on, end, inputs.f_yv)
        return end

    closest, given = inputs.closest(inputs.d_h), inputs.chosen("wall_bars", 0, wall.kind.mark)[3]
    widest = float(hinge.hoop_spacing_limit(base.layout.end_bars[0].smallest, math.inf))
    spacings = [] if given else np.arange(spacing(closest, widest), closest, -5).tolist()
    trials = (draft(write, s_h) for s_h in spacings)
    chosen = next((trial for trial in trials if trial.passed), None)
    chosen = chosen or draft(write, given or closest)
    end: HoopedEnd = chosen.detail
    work.value("s_h", "Spacing of the hoops", end.hoops.s_h, "mm", GEOMETRY)
    l_n = inputs.each.height[: wall.hinge_storeys].max() - inputs.h_f
    factor, shape = LoadFactor("S", inputs.S), base.wall.shape
    work.adopt(chosen, draft(stability.check_stability, shape, sway, factor, l_n, inputs.n_storeys))
    E_c, clear = float(concrete_modulus(inputs.f_c)), inputs.each.height - inputs.h_f
    struts = zip(wall.sections, wall.loads.alone, clear, strict=True)
    work.adopt_worst(
        [
            (f"storey {at}", [draft(stability.check_buckling, each.wall.shape, E_c, [(P, height)])])
            for at, (each, P, height) in enumerate(struts, 1)
        ]
    )
    heads = ["Storeys", "Hooped length, mm", "Along the wall", "Across it", "s_h, mm"]
    across = str(bars_of(len(end.tied_rows), inputs.d_h, inputs.f_yh))
    storeys = span_of(1, wall.hinge_storeys)
    row: list[Cell] = [storeys, round(end.length), str(legs), across, end.hoops.s_h]
    work.table(Table("Hoops at each end of the hinge region", heads, [row]))
    return end
