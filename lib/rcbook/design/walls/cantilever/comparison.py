"""ACI 318-19's boundary and shear rules beside Paulay's. They play no part in the verdict."""

from collections.abc import Sequence

from rcbook.codes.aci318 import walls as aci
from rcbook.codes.nzs3101_1982.walls import shear
from rcbook.codes.nzs3101_1982.walls.flexure import Wall
from rcbook.codes.nzs3101_1982.walls.strength import Strengths
from rcbook.codes.nzs3101_1982.walls.sway import in_sense, result_name
from rcbook.core.entries import Cell, Table
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.walls.cantilever.inputs import CantileverWall
from rcbook.members.wall.hoops import HoopedEnd
from rcbook.references import ACI_318_19

_SHEAR = ACI_318_19("§18.10.3.1")


def compare(
    work: Working[CantileverWall], wall: Wall, cases: Sequence[Strengths], ends: Sequence[HoopedEnd]
) -> None:
    work.assume(
        "ACI's rules are given the same code load, without Z, and the same stress block. "
        "The roof drift is `drift`. In tension the concrete carries no shear."
    )
    rows = _boundary(work, wall, ends) + _shear(work, wall, cases)
    work.table(
        Table(
            "The two codes side by side",
            ["", "Paulay 1986", "ACI 318-19"],
            rows,
            "A comparison only: the wall is not checked to ACI 318-19. The two shears are not "
            "alike: Paulay's goes with a strength reduction factor of 1 and ACI's with 0.75.",
        )
    )


def _boundary(
    work: Working[CantileverWall], wall: Wall, ends: Sequence[HoopedEnd]
) -> list[list[Cell]]:
    l_w, h_w = wall.shape.l_w, wall.h_w
    if h_w / l_w < aci.SLENDER:
        work.note("ACI's displacement rule for boundary elements needs h_w/l_w of at least 2.")
        return []
    limit = work.step(aci.boundary_depth, l_w, work.inputs.drift / 100 * h_w, h_w)
    rows: list[list[Cell]] = []
    for end in ends:
        sense, c = end.sense, end.c
        l_be = work.step(in_sense(aci.boundary_length, sense), c, l_w) if c >= limit else 0
        where = f" at end {sense + 1}" * (len(ends) > 1)
        c_c = work[result_name("c_c", sense)]
        rows.append([f"Critical neutral axis{where}, mm", round(c_c), round(limit)])
        rows.append([f"Length confined{where}, mm", round(end.l_c), round(l_be)])
    return rows


def _shear(
    work: Working[CantileverWall], wall: Wall, cases: Sequence[Strengths]
) -> list[list[Cell]]:
    inputs, shape = work.inputs, wall.shape
    aspect, V_u = wall.h_w / shape.l_w, inputs.V_code * KN
    probable = [wall.strengths(case.P, aci.PROBABLE_STRESS) for case in cases]
    if not all(probable):
        work.note("The probable moment could not be found, so the shears are not compared.")
        return []
    M_pr = max(each.M for both in probable if both for each in both)
    work.value("M_pr", "Greatest probable moment, with bars at 1.25 f_y", M_pr, "kN·m", _SHEAR)
    if aspect > aci.SQUAT:
        Omega_v = work.step(aci.shear_overstrength, M_pr, work["M_E"] * V_u / work["V_E"])
    else:
        Omega_v = work.value("Omega_v", "Overstrength factor of a squat wall", 1, "", _SHEAR)
    omega_v = work["omega_v"] if aspect >= aci.SLENDER else 1.0
    V_e = work.step(aci.design_shear, Omega_v, omega_v, V_u)
    alpha_c = work.step(aci.concrete_coefficient, wall.h_w, shape.l_w) if inputs.P_e >= 0 else 0
    rho_t = work.step(
        aci.web_steel_ratio, V_e, shape.web_width, shape.l_w, alpha_c, inputs.f_c, inputs.f_yh
    )
    own = shear.web_steel(work["v_i"], work["v_c"], 1, 1, inputs.f_yh)
    return [
        ["Overstrength factor", round(work["phi_ow_max"], 2), round(Omega_v, 2)],
        ["Dynamic magnification", round(work["omega_v"], 2), round(omega_v, 2)],
        ["Design shear, kN", round(work["V_wall"] / KN), round(V_e / KN)],
        ["Horizontal steel for strength, %", round(100 * float(own), 2), round(100 * rho_t, 2)],
    ]
