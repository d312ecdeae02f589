"""Writes Steps 18 and 19: a wall's horizontal bars, and the hoops of its hinge."""

import math
from typing import Any

import numpy as np

from rcbook.codes.nzs3101_1982.hybrid import provisions as rules
from rcbook.codes.nzs3101_1982.hybrid.response import decimals, upward, whole
from rcbook.codes.nzs3101_1982.walls import confinement as hinge
from rcbook.codes.nzs3101_1982.walls import hoop_checks as hoops
from rcbook.codes.nzs3101_1982.walls import shear
from rcbook.codes.nzs3101_1982.walls import thickness_checks as thickness
from rcbook.codes.nzs3101_1982.walls import web_checks as checks
from rcbook.codes.nzs3101_1982.walls.hoop_checks import HoopedEnd, Hoops
from rcbook.codes.nzs3101_1982.walls.load_factor import LoadFactor
from rcbook.codes.nzs3101_1982.walls.sliding import friction_steel
from rcbook.codes.nzs3101_1982.walls.sway import Sway
from rcbook.core.entries import Cell, Table
from rcbook.core.sources import GEOMETRY, STATICS
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.hybrid_frames.capacity_design.beams import shed_moments
from rcbook.design.hybrid_frames.capacity_design.drafts import Work, draft, spacing
from rcbook.design.hybrid_frames.capacity_design.inputs import bars_of
from rcbook.design.hybrid_frames.capacity_design.members import Members
from rcbook.design.hybrid_frames.capacity_design.wall import DesignedWall
from rcbook.references import PAULAY_GOODSIR_1986 as PAPER

_WIDEST_MESH = 450.0


def web(work: Work, members: Members, wall: DesignedWall) -> None:
    inputs, base, in_hinge = work.inputs, wall.sections[0], wall.hinge_storeys
    work.begin(18)
    work.assume(
        "The paper's envelope is in a figure that was not available. This one keeps the base shear "
        "over the lowest third, and falls to half of it at the roof. It is never less than phi_ow "
        f"times the code shear. Horizontal bars are at most {_WIDEST_MESH:g} mm apart."
    )
    P, area, mesh = members.wall_loads.least, base.wall.shape.area, base.layout.web_bars
    v_i = np.asarray(shear.shear_stress(wall.V_env, inputs.t_w, inputs.l_w))
    v_c = np.where(
        np.arange(inputs.storeys) < in_hinge,
        shear.hinge_concrete_stress(P, area),
        shear.elastic_concrete_stress(inputs.f_c, P, area),
    )
    needed = shear.web_steel(v_i, v_c, inputs.t_w, 1, inputs.f_yv)
    per_mm = np.maximum(needed, shear.LEAST_WEB_STEEL * inputs.t_w)
    closest = inputs.web_bar + inputs.clear_gap
    spacings = [spacing(closest, mesh.area / each, _WIDEST_MESH) for each in per_mm]
    spacings[:in_hinge] = [min(spacings[:in_hinge])] * in_hinge
    columns = {
        "V_code, kN": whole(members.sway.code.wall_shears, KN),
        "V_env, kN": whole(wall.V_env, KN),
        "v_i, MPa": decimals(v_i),
        "v_c, MPa": decimals(v_c),
        f"{mesh} at, mm": whole(spacings),
    }
    work.table(upward("Horizontal bars", "Storey", columns))

    storeys = [checks.Storey(i + 1, V, P[i]) for i, V in enumerate(wall.V_env)]
    steels = [checks.WebSteel(mesh, s, inputs.f_yv) for s in spacings]
    webs = np.array([section.wall.steel_area("web") for section in wall.sections])
    slips = int(
        np.argmax(friction_steel(wall.V_env, inputs.mu, P, inputs.f_yv) / np.maximum(webs, 1))
    )
    phi_o = _least_overstrength(work, members, wall)

    def write(on: Working[Any]) -> None:
        checks.check_crushing(on, base.wall, wall.V_env.max(), phi_o, LoadFactor("S", inputs.S))
        checks.check_hinge_steel(on, base.wall, storeys[:in_hinge], steels[0])
        if upper := storeys[in_hinge:]:
            closest_set = min(steels[in_hinge:], key=lambda steel: steel.s)
            checks.check_upper_steel(on, base.wall, upper, closest_set)
        checks.check_least_steel(on, base.layout, *steels)
        on.note(f"Of the construction joints, that of storey {slips + 1} is nearest to sliding.")
        checks.check_sliding(
            on, wall.sections[slips].wall, [storeys[slips]], inputs.mu, inputs.f_yv
        )

    work.assume("Crushing and stability take the lesser of phi_ow and Step 19's phi_o_star.")
    work.adopt("wall", draft(write))
    _shed_actions(work, members, wall)


def _shed_actions(work: Work, members: Members, wall: DesignedWall) -> None:
    """Step 3 may pass moment between floors only because the walls make up the difference."""
    inputs, code, source = work.inputs, members.sway.code, PAPER("Step 3")
    shed = shed_moments(inputs, members.floors, members.bands)
    moments = np.abs(code.wall_moments + np.column_stack([shed[:-1], shed[1:]])).max(axis=1)
    shears = np.abs(code.wall_shears - np.diff(shed) / inputs.storey_height)
    for name, demands, strengths, unit in (
        ("moment", moments, wall.M_i, "kN·m"),
        ("shear", shears, wall.V_env, "kN"),
    ):
        at = int((demands / np.maximum(strengths, 1)).argmax())
        condition = f"Code {name}, with what `like_floors` sheds ≤ ideal strength, storey {at + 1}"
        work.check(
            f"Wall: redistributed {name}", condition, demands[at], strengths[at], unit, source
        )


def _overturning(work: Work, members: Members, wall: DesignedWall) -> tuple[float, float, float]:
    """What the walls' hinges, the columns' hinges and the columns' axial loads resist."""
    inputs, needs = work.inputs, members.demands
    if needs is None:
        return inputs.walls * wall.over.M, 0.0, 0.0
    P = members.dead.column_loads[0] + needs.P_eq[0, 0]
    hinges = sum(
        float(np.interp(P[column.lines], *members.base_overstrength[column.kind]).sum())
        for column in members.columns
        if column.storey == 0
    )
    couple = float(needs.P_eq[0, 0, -1]) * inputs.width
    return inputs.walls * wall.over.M, inputs.frames * hinges, inputs.frames * couple


def _least_overstrength(work: Work, members: Members, wall: DesignedWall) -> float:
    if members.demands is None:
        return wall.phi_ow
    overall = rules.global_overstrength(
        *_overturning(work, members, wall), members.sway.load.moments[0]
    )
    return min(float(overall), wall.phi_ow)


def confinement(work: Work, members: Members, wall: DesignedWall, c: float) -> HoopedEnd:
    inputs, base = work.inputs, wall.sections[0]
    work.begin(19)
    if members.demands is None:
        work.note("The frames cannot be designed, so only the walls are counted.")
    parts = (
        ("M_o_walls", "Overturning resisted by the hinges of all the walls"),
        ("M_o_columns", "By those of all the columns, under P_D and P_eq"),
        ("M_o_axial", "By the couple of P_eq, which includes R_v"),
    )
    walls, columns, axial = (
        work.value(*part, M, "kN·m", STATICS)
        for part, M in zip(parts, _overturning(work, members, wall), strict=True)
    )
    phi_o = work.step(
        rules.global_overstrength, walls, columns, axial, members.sway.load.moments[0]
    )
    c_c = work.step(rules.critical_depth, phi_o, inputs.S, inputs.l_w)
    work.value("c", "Deepest neutral axis, from Step 13", c, "mm", STATICS)
    if c > c_c:
        l_c = work.step(hinge.confined_length, c, c_c)
    else:
        l_c = work.value("l_c", "Length to be confined: none, as c ≤ c_c", 0, "mm", PAPER("Eq. 15"))

    sway = Sway(0, c, _least_overstrength(work, members, wall))
    legs, tie = (bars_of(count, inputs.d_h, inputs.f_yh) for count in (2, 1))

    def write(on: Working[Any], s_h: float) -> HoopedEnd:
        sets = Hoops(legs, tie, 1, s_h, inputs.f_yh)
        end = HoopedEnd(base.layout, sets, sway, l_c, inputs.f_yv)
        if l_c:
            hoops.check_confinement(on, end, inputs.f_c)
        hoops.check_ties(on, end, on.step(hinge.untied_steel_limit, inputs.f_yv))
        return end

    closest = 2 * inputs.d_h + inputs.clear_gap
    widest = float(hinge.hoop_spacing_limit(inputs.wall_bar, math.inf))
    trials = (
        draft(write, s_h) for s_h in np.arange(spacing(closest, widest), closest, -5).tolist()
    )
    chosen = next((trial for trial in trials if trial.passed), None) or draft(write, closest)
    end: HoopedEnd = chosen.detail
    work.value("s_h", "Spacing chosen for the hoops", end.hoops.s_h, "mm", GEOMETRY)
    factor = LoadFactor("S", inputs.S)
    stability = draft(
        thickness.check_stability,
        base.wall.shape,
        sway,
        factor,
        inputs.storey_height - inputs.h_f,
        inputs.storeys,
    )
    work.adopt("wall", chosen, stability)
    heads = ["Storeys", "Hooped length, mm", "Along the wall", "Across it", "s_h, mm"]
    across = str(bars_of(len(end.tied_rows), inputs.d_h, inputs.f_yh))
    storeys = "1" if wall.hinge_storeys == 1 else f"1–{wall.hinge_storeys}"
    row: list[Cell] = [storeys, round(end.length), str(legs), across, end.hoops.s_h]
    work.table(Table("Hoops at each end of the hinge region", heads, [row]))
    return end
