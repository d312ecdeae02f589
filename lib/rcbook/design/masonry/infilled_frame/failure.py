"""The ways in which a braced frame can fail, and the strength that its design may count on."""

import math
from typing import NamedTuple

from rcbook.codes.masonry.detailing import LEAST_STEEL
from rcbook.codes.masonry.provisions import MOST_DUCTILITY, PHI_SHEAR, effective_depth, shear_steel
from rcbook.codes.nzs3101_1982.columns.provisions import PHI_HINGING
from rcbook.codes.nzs3101_1982.stress_block import stress_block
from rcbook.codes.nzs3101_1982.walls.shear import magnification
from rcbook.core.sources import GEOMETRY, STATICS
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.masonry.infilled_frame import equations
from rcbook.design.masonry.infilled_frame.equations import INFILLS, shear_at
from rcbook.design.masonry.infilled_frame.inputs import InfilledFrame
from rcbook.design.masonry.infilled_frame.truss import Truss
from rcbook.design.masonry.shear_wall import equations as wall
from rcbook.members.column.section import is_circular

PHI = {"tension": 0.85, "sliding": PHI_SHEAR, "crushing": 0.65}
"""The paper's factors for walls: without axial load, in shear, and under high axial load."""
LIMITED_DUCTILITY, MODERATE_STOREYS = 2.0, 3
_NAMES = {"tension": "V_t", "sliding": "V_slide", "crushing": "V_crush"}


class Modes(NamedTuple):
    """The base shear at which each starts."""

    tension: float
    sliding: float
    crushing: float

    @property
    def first(self) -> str:
        return self._fields[self.index(min(self))]


def failure_modes(work: Working[InfilledFrame], truss: Truss) -> Modes:
    frame = work.inputs
    work.part("modes", "Modes of failure")
    F_y = frame.A_st * frame.f_y
    pulled = ((-k, P * KN) for k, P in zip(truss.columns, frame.gravity, strict=True) if k < 0)
    k_t, P_D = max(pulled, key=lambda column: column[0] / (F_y + column[1]))
    work.value("k_t", "Pull in the first column to yield, for a unit base shear", k_t, "", STATICS)
    R_t = work.step(equations.yielding_force, frame.A_st, frame.f_y, P_D)
    tension = work.step(
        shear_at.named("V_t", "Base shear at tension yield", R="R_t", k="k_t"), R_t, k_t
    )

    R_s = work.step(equations.sliding_force, frame.l_m, frame.h_m, frame.f_bs, frame.t)
    rule = shear_at.named("V_slide", "Base shear at sliding", R="R_s", k="k_R")
    sliding = work.step(rule, R_s, truss.strut)

    I_f = frame.width * frame.depth**3 * (math.pi / 64 if is_circular(frame) else 1 / 12)
    work.value("I_f", "Gross second moment of a column", I_f, "m⁴", GEOMETRY)
    alpha = work.step(
        equations.contact_length, truss.E_c, I_f, frame.h_m, truss.E_m, frame.t, truss.theta
    )
    R_c = work.step(equations.crushing_force, alpha, frame.t, frame.f_m, truss.theta)
    rule = shear_at.named("V_crush", "Base shear at crushing", R="R_c", k="k_R")
    modes = Modes(tension, sliding, work.step(rule, R_c, truss.strut))
    work.value("V_first", f"The least of them: {modes.first} governs", min(modes), "kN", INFILLS)
    return modes


def check_strength(
    work: Working[InfilledFrame], modes: Modes, V: float, V_knee: float, lambda_o: float, h_e: float
) -> float | None:
    """Check the strength that suits the ductility.

    Returns the load on the toe column if the frame is to yield as a wall.
    """
    frame = work.inputs
    work.part("strength", "Strength and ductility")
    work.assume(
        "The paper gives no strength factors for infilled frames. Those for masonry walls are "
        f"used: {', '.join(f'{phi:g} for {mode}' for mode, phi in PHI.items())}."
    )

    def check(mode: str, symbol: str = "V_base", demand: float = V) -> None:
        condition, capacity = f"{symbol} ≤ {PHI[mode]:g} {_NAMES[mode]}", getattr(modes, mode)
        name = "Column tension" if mode == "tension" else f"Panel {mode}"
        work.check(name, condition, demand, PHI[mode] * capacity, "kN", INFILLS)

    check("tension")
    if frame.mu == 1:
        work.note("The frame is to stay elastic, so no mode may start.")
        check("sliding")
        check("crushing")
        return None

    A_infill = frame.rho_infill / 100 * frame.t * frame.l_m * frame.bays
    F_y = frame.f_y * ((frame.bays + 1) * frame.A_st + A_infill)
    work.value("F_y", "Yield force of all vertical bars, the infill's at f_y", F_y, "kN", STATICS)
    P_D = KN * sum(frame.gravity)
    V_rock = work.step(equations.rocking_shear, lambda_o, F_y, P_D, frame.bays, frame.span, h_e)
    V_wall = work.step(magnification(frame.storeys), frame.storeys) * V_rock
    if V_wall <= min(modes.sliding, modes.crushing):
        work.note("The panels outlast flexure at overstrength, so the frame yields as a wall.")
        work.check(
            "Panel strength", "omega_v V_rock ≤ V_slide and V_crush", V_wall, min(modes[1:]), "kN",
            INFILLS,
        )  # fmt: skip
        _check_wall_shear(work, V_wall)
        toe = work.step(equations.toe_load, lambda_o, F_y, frame.A_st, frame.f_y, P_D)
        _check_wall_ductility(work, toe, modes.tension * h_e, V_rock * h_e, h_e)
        return toe

    work.note(
        "The panels may fail before flexure limits the shear. The frame then becomes knee-braced, "
        "and all its yielding is in one storey."
    )
    condition = f"V_base ≤ {PHI_HINGING:g} V_knee"
    work.check("Knee-braced frame", condition, V, PHI_HINGING * V_knee, "kN", INFILLS)
    work.assume(
        "The paper allows a limited ductility at moderate height, with well reinforced infill. "
        f"This is read as up to {LIMITED_DUCTILITY:g}, up to {MODERATE_STOREYS} storeys, and "
        f"{100 * LEAST_STEEL / 2:g}% of steel each way. Any other such frame must stay elastic."
    )
    limited = frame.storeys <= MODERATE_STOREYS and frame.rho_infill >= 100 * LEAST_STEEL / 2
    allowed = LIMITED_DUCTILITY if limited else 1.0
    work.check("Ductility", f"μ ≤ {allowed:g}", frame.mu, allowed, "", INFILLS)
    return None


def _check_wall_shear(work: Working[InfilledFrame], V_wall: float) -> None:
    frame = work.inputs
    work.assume(
        "Yielding opens the mortar beds, so the infill's horizontal bars carry all the shear, as "
        "in a masonry wall. They yield at the lesser of f_y and f_yh."
    )
    work.value("V_wall", "Shear of the wall, omega_v V_rock", V_wall, "kN", INFILLS)
    d = work.step(effective_depth.named("d_wall"), frame.bays * frame.span + frame.depth)
    rule = shear_steel.named(
        "A_v", "Horizontal bars needed in the height of a panel", V_D="V_wall", s="h_m", d="d_wall"
    )
    A_v = work.step(rule, V_wall, frame.h_m, 1.0, min(frame.f_y, frame.f_yh), d)
    provided = frame.rho_infill / 100 * frame.t * frame.h_m
    work.check("Infill shear steel", "A_v ≤ `rho_infill` t h_m", A_v, provided, "mm²", rule.source)


def _check_wall_ductility(
    work: Working[InfilledFrame], toe: float, M_y: float, M_u: float, h_e: float
) -> None:
    frame, block = work.inputs, stress_block(work.inputs.f_c)
    work.assume(
        "Eq. 12 is used with cautious bounds: the toe column's unconfined concrete takes all the "
        "compression, over half the diameter if it is round, and is at a strain of 0.002 at first "
        f"yield. No more than {MOST_DUCTILITY:g} is allowed."
    )
    width = frame.width / (2 if is_circular(frame) else 1)
    c = work.step(equations.toe_depth, toe, block.alpha, block.beta, frame.f_c, width)
    phi_u = work.step(wall.ultimate_curvature, block.eps_cu, c)
    phi_y = work.step(equations.yield_curvature, frame.f_y, frame.bays, frame.span)
    mu_phi = work.step(wall.curvature_ductility, phi_u, phi_y, M_y, M_u)
    A_e = work.step(wall.effective_aspect, h_e, frame.bays * frame.span + frame.depth)
    mu_cap = min(work.step(wall.displacement_ductility, mu_phi, A_e), MOST_DUCTILITY)
    work.check("Ductility", f"μ ≤ mu_cap and {MOST_DUCTILITY:g}", frame.mu, mu_cap, "", INFILLS)
