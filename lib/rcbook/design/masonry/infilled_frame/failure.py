"""The infilled frame as a truss: its period, how it can fail, and the strength to count on."""

import math

import numpy as np

from rcbook.codes.lateral_load import GRAVITY, base_shear, total_weight
from rcbook.codes.masonry import frames, walls
from rcbook.codes.masonry.detailing import LEAST_STEEL, check_steel_in_thickness
from rcbook.codes.masonry.frames import INFILLS, shear_at
from rcbook.codes.masonry.provisions import (
    MOST_DUCTILITY,
    PHI_SHEAR,
    effective_depth,
    elastic_stress_limit,
    masonry_modulus,
    shear_steel,
)
from rcbook.codes.nzs3101_1982.columns.limits import buckling_load
from rcbook.codes.nzs3101_1982.columns.provisions import PHI_HINGING
from rcbook.codes.nzs3101_1982.stress_block import stress_block
from rcbook.codes.nzs3101_1982.walls.shear import magnification, unit_load
from rcbook.codes.recording import warn_of_given
from rcbook.core.sources import GEOMETRY, GIVEN, STATICS
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.masonry.infilled_frame.inputs import InfilledFrame
from rcbook.mechanics.frames import Frame, Member, Support, analyse, modes
from rcbook.members.column.section import is_circular
from rcbook.members.concrete import concrete_modulus
from rcbook.references import NZS_1170_5


def record_height(work: Working[InfilledFrame]) -> None:
    h_e = unit_load(work.inputs.storeys, work.inputs.storey_height).resultant_height
    work.value("h_e", "Height of the resultant, with equal floors", h_e, "mm", NZS_1170_5())


def record_base_shear(work: Working[InfilledFrame]) -> float:
    frame = work.inputs
    if frame.C_d * frame.mu < _ELASTIC_RESPONSE / 2:
        work.warn(
            "load-and-ductility",
            f"`C_d` times the ductility implies an elastic response of {frame.C_d * frame.mu:.2g} "
            f"g. Priestley expects about {_ELASTIC_RESPONSE:g} g of a stiff masonry building. "
            "Unless the site is that much quieter, the frame will yield more than is assumed.",
        )
    weight = work.step(total_weight, frame.storeys, frame.floor_weight * KN)
    return work.step(base_shear, frame.C_d, weight)


def braced_frame(frame: InfilledFrame, EA_column: float, EA_strut: float) -> Frame:
    """Columns come first, storey by storey, and then the struts. Rigid floors stand for beams."""
    lines, levels = frame.bays + 1, frame.storeys + 1
    nodes = [(i * frame.span, j * frame.storey_height) for j in range(levels) for i in range(lines)]
    feet = range(lines * frame.storeys)

    def bar(start: int, end: int, EA: float) -> Member:
        return Member(start, end, EA, EI=1.0, pinned=(True, True))

    members = [bar(foot, foot + lines, EA_column) for foot in feet]
    members += [bar(foot, foot + lines - 1, EA_strut) for foot in feet if foot % lines]
    supports = [Support(n) if n < lines else Support(n, x=0, y=0) for n in range(len(nodes))]
    floors = [list(range(j * lines, (j + 1) * lines)) for j in range(1, levels)]
    return Frame(nodes, members, supports, floors)


def analyse_truss(work: Working[InfilledFrame]) -> list[float] | None:
    """The compression in each column for a unit base shear to the right, or None if unsolved."""
    frame = work.inputs
    work.part("strut", "Equivalent strut and period")
    d_m = work.step(frames.diagonal, frame.span, frame.storey_height)
    work.step(frames.slope, frame.span, frame.storey_height)
    w = work.step(frames.strut_width, d_m)
    E_c = work.step(concrete_modulus, frame.f_c)
    if frame.E_m is None:
        E_m = work.step(masonry_modulus, frame.f_m)
    else:
        E_m = work.value("E_m", "Elastic modulus of the masonry", frame.E_m, "MPa", GIVEN)
        if not 0.5 <= E_m / (own := float(masonry_modulus(frame.f_m))) <= 1.5:
            effect = "It changes the period, the struts' shares and the load that crushes a panel."
            warn_of_given(work, "E_m", E_m, own, "MPa", effect)

    work.assume("Floors are rigid and columns uncracked, which errs towards a short period.")
    analysis = analyse(braced_frame(frame, E_c * frame.A_g, E_m * w * frame.t))
    if not analysis:
        work.rule("Braced frame", "The pin-jointed frame stands", False, STATICS)
        return None
    weight = frame.floor_weight * KN
    response = analysis.respond(floor_forces=unit_load(frame.storeys, frame.storey_height).forces)
    T_1 = modes(analysis, np.full(frame.storeys, weight / GRAVITY)).periods[0]
    work.value("T_1", "Period of the pin-jointed, braced frame", T_1, "s", INFILLS)
    work.note("See that C_d suits this period, not that of the bare frame.")
    record_base_shear(work)

    lines = frame.bays + 1
    work.solved(
        "k_R",
        "Greatest strut force for a unit base shear",
        response.axial[lines * frame.storeys :].max(),
        "",
        STATICS,
        method="Stiffness method",
        residual=(response.residual, ""),
    )
    return list(response.axial[:lines])


PHI = {"tension": 0.85, "sliding": PHI_SHEAR, "crushing": 0.65}
"""The paper's factors for walls: without axial load, in shear, and under high axial load."""
LIMITED_DUCTILITY, MODERATE_STOREYS = 2.0, 3
_ELASTIC_RESPONSE = 0.8
_NAMES = {"tension": "V_t", "sliding": "V_slide", "crushing": "V_crush"}


def failure_modes(work: Working[InfilledFrame], columns: list[float]) -> str:
    """Records the base shear at which each mode starts, and returns the first."""
    frame = work.inputs
    work.part("modes", "Modes of failure")
    F_y = frame.A_st * frame.f_y
    pulled = ((-k, P * KN) for k, P in zip(columns, frame.gravity, strict=True) if k < 0)
    k_t, P_D = max(pulled, key=lambda column: column[0] / (F_y + column[1]))
    work.value("k_t", "Pull in the first column to yield, for a unit base shear", k_t, "", STATICS)
    work.step(frames.yielding_force, frame.A_st, frame.f_y, P_D)
    work.steps(shear_at.named("V_t", "Base shear at tension yield", R="R_t", k="k_t"))

    if frame.f_bs > (most := float(elastic_stress_limit(frame.f_m))):
        effect = "That is the most shear stress that this masonry is allowed elsewhere."
        warn_of_given(work, "f_bs", frame.f_bs, most, "MPa", effect)
    R_s = work.step(frames.sliding_force, frame.l_m, frame.h_m, frame.f_bs, frame.t)
    work.steps(shear_at.named("V_slide", "Base shear at sliding", R="R_s", k="k_R"))

    I_f = frame.width * frame.depth**3 * (math.pi / 64 if is_circular(frame) else 1 / 12)
    work.value("I_f", "Gross second moment of a column", I_f, "m⁴", GEOMETRY)
    E_m, theta = work["E_m"], work["theta"]
    alpha = work.step(frames.contact_length, work["E_c"], I_f, frame.h_m, E_m, frame.t, theta)
    R_c = work.step(frames.crushing_force, alpha, frame.t, frame.f_m, theta)
    work.steps(shear_at.named("V_crush", "Base shear at crushing", R="R_c", k="k_R"))
    meaning = "Load that buckles a strut out of its plane, at 0.4 of its gross stiffness"
    buckling = buckling_load.named("R_cr", meaning, E_c="E_m", I_g="I_weak", l_n="h_m")
    R_cr = work.step(buckling, E_m, work["w"] * frame.t**3 / 12, frame.h_m)
    R = work["k_R"] * work["V_base"] if frame.mu == 1 else min(R_s, R_c)
    work.check("Strut buckling", "Greatest strut force ≤ R_cr", R, R_cr, "kN")
    first = min(_NAMES, key=lambda mode: work[_NAMES[mode]])
    meaning = f"Base shear of the first mode, {first}"
    work.value("V_first", meaning, work[_NAMES[first]], "kN", INFILLS)
    return first


def check_strength(work: Working[InfilledFrame], first_mode: str) -> tuple[float, bool]:
    """Check the strength that suits the ductility.

    Returns the load on the toe column if the frame yields as a wall, and whether columns hinge.
    """
    frame, V, lambda_o, h_e = work.inputs, work["V_base"], work["lambda_o"], work["h_e"]
    work.part("strength", "Strength and ductility")
    work.assume(
        "The paper gives no strength factors for infilled frames. Those for masonry walls are "
        f"used: {', '.join(f'{phi:g} for {mode}' for mode, phi in PHI.items())}."
    )

    def check(name: str, mode: str) -> None:
        phi, start = PHI[mode], _NAMES[mode]
        work.check(name, f"V_base ≤ {phi:g} {start}", V, phi * work[start], "kN", INFILLS)

    check("Column tension", "tension")
    if frame.mu == 1:
        work.note("The frame is to stay elastic, so no mode may start.")
        check("Panel sliding", "sliding")
        check("Panel crushing", "crushing")
        return 0.0, False

    if frame.rho_infill:
        check_steel_in_thickness(work, frame.rho_infill / 100, frame.t, frame.f_y)
    A_infill = frame.rho_infill / 100 * frame.t * frame.l_m * frame.bays
    F_y = frame.f_y * ((frame.bays + 1) * frame.A_st + A_infill)
    work.value("F_y", "Yield force of all vertical bars, the infill's at f_y", F_y, "kN", STATICS)
    P_D = KN * sum(frame.gravity)
    V_rock = work.step(frames.rocking_shear, lambda_o, F_y, P_D, frame.bays, frame.span, h_e)
    V_wall = work.step(magnification(frame.storeys), frame.storeys) * V_rock
    panels, toe, allowed = min(work["V_slide"], work["V_crush"]), 0.0, MOST_DUCTILITY
    if outlast := V_wall <= panels:
        work.note("The panels outlast flexure at overstrength, so the frame yields as a wall.")
        condition = "omega_v V_rock ≤ V_slide and V_crush"
        work.check("Panel strength", condition, V_wall, panels, "kN", INFILLS)
    if outlast or first_mode == "tension":
        _check_wall_shear(work, min(V_wall, panels))
        toe = work.step(frames.toe_load, lambda_o, F_y, frame.A_st, frame.f_y, P_D)
        allowed = _wall_ductility(work, toe)
    if not outlast:
        work.note(
            "The panels may fail before flexure limits the shear. The frame then becomes "
            "knee-braced, and all its yielding is in one storey."
        )
        condition, label = f"V_base ≤ {PHI_HINGING:g} V_knee", "Strength of the knee-braced frame"
        strength = PHI_HINGING * work["V_knee"]
        work.check("Knee-braced frame", condition, V, strength, "kN", INFILLS, label=label)
        allowed = min(allowed, storey_ductility(work, frame.rho_infill >= 100 * LEAST_STEEL / 2))
    check_ductility(work, allowed)
    return toe, not outlast


def storey_ductility(work: Working[InfilledFrame], reinforced: bool = True) -> float:
    """The most that a frame may count on if one storey does all the yielding."""
    work.assume(
        "Where one storey yields, the paper allows a limited ductility at moderate height. This is "
        f"read as up to {LIMITED_DUCTILITY:g} and up to {MODERATE_STOREYS} storeys, with "
        f"{100 * LEAST_STEEL / 2:g}% of steel each way in full panels. Any other such frame must "
        "stay elastic."
    )
    return LIMITED_DUCTILITY if reinforced and work.inputs.storeys <= MODERATE_STOREYS else 1.0


def check_ductility(work: Working[InfilledFrame], allowed: float) -> None:
    condition, label = f"μ ≤ {allowed:.3g}", "Ductility of the frame"
    work.check("Ductility", condition, work.inputs.mu, allowed, "", INFILLS, label=label)


def _check_wall_shear(work: Working[InfilledFrame], V_wall: float) -> None:
    frame = work.inputs
    work.assume(
        "Yielding opens the mortar beds, so the infill's horizontal bars carry all the shear, as "
        "in a masonry wall. They yield at the lesser of f_y and f_yh."
    )
    work.value(
        "V_wall",
        "Shear of the wall: omega_v V_rock, or less if the panels fail",
        V_wall,
        "kN",
        INFILLS,
    )
    d = work.step(effective_depth.named("d_wall"), frame.bays * frame.span + frame.depth)
    rule = shear_steel.named(
        "A_v", "Horizontal bars needed in the height of a panel", V_D="V_wall", s="h_m", d="d_wall"
    )
    A_v = work.step(rule, V_wall, frame.h_m, 1.0, min(frame.f_y, frame.f_yh), d)
    provided = frame.rho_infill / 100 * frame.t * frame.h_m
    work.check("Infill shear steel", "A_v ≤ `rho_infill` t h_m", A_v, provided, "mm²", rule.source)


def _wall_ductility(work: Working[InfilledFrame], toe: float) -> float:
    frame, block, h_e = work.inputs, stress_block(work.inputs.f_c), work["h_e"]
    work.assume(
        "Eq. 12 is used with cautious bounds: the toe column's unconfined concrete takes all the "
        "compression, over half the diameter if it is round, and is at a strain of 0.002 at first "
        f"yield. No more than {MOST_DUCTILITY:g} is allowed."
    )
    width = frame.width / (2 if is_circular(frame) else 1)
    c = work.step(frames.toe_depth, toe, block.alpha, block.beta, frame.f_c, width)
    phi_u = work.step(walls.ultimate_curvature, block.eps_cu, c)
    phi_y = work.step(frames.yield_curvature, frame.f_y, frame.bays, frame.span)
    M_y, M_u = work["V_t"] * h_e, work["V_rock"] * h_e
    mu_phi = work.step(walls.curvature_ductility, phi_u, phi_y, M_y, M_u)
    A_e = work.step(walls.effective_aspect, h_e, frame.bays * frame.span + frame.depth)
    return min(work.step(walls.displacement_ductility, mu_phi, A_e), MOST_DUCTILITY)
