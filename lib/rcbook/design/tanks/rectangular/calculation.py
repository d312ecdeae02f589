"""The seismic and thermal actions on a rectangular tank, and the foot of its wall."""

from dataclasses import replace
from typing import TypeAlias

import numpy as np

from rcbook.codes import aci350 as sloshing
from rcbook.codes.dz3106_1984 import cracking, earthquake, provisions
from rcbook.codes.dz3106_1984.combinations import COMBINATIONS, Actions, by_case
from rcbook.codes.dz3106_1984.provisions import gradient
from rcbook.codes.lateral_load import GRAVITY
from rcbook.codes.nzs3101_1982.beams.shear import basic_shear_stress
from rcbook.core.equation import equation
from rcbook.core.maths import Real, sqrt
from rcbook.core.sheet import Method, Sheet
from rcbook.core.sources import ASSUMPTION, STATICS
from rcbook.core.units import MNM, shown
from rcbook.core.working import Working
from rcbook.design.tanks.rectangular.inputs import RectangularTank
from rcbook.mechanics.frames import Frame, Member, Support, analyse, modes
from rcbook.members.tank import statics
from rcbook.members.tank.inputs import CHARTS

METHOD = Method(
    "Rectangular tank",
    provisions.CODE,
    not_checked=(
        "The horizontal steel. It must carry the corner moments and the pull of the adjoining "
        "walls, which need a plate analysis, as well as M_theta, C_theta and shrinkage.",
        "The other direction’s own coefficients: run it as a second case, with length and width "
        "exchanged.",
        "The walls’ bending in their own plane, and the ground’s bearing strength.",
        "The floor, which must take the wall’s moment; the roof and the foundation.",
        "Backfill, groundwater, prestress, crack widths, least steel and ultimate strength.",
    ),
)

BasinSheet: TypeAlias = Sheet[RectangularTank, None]
Work: TypeAlias = Working[RectangularTank]

_ENDS = {"surface": provisions.top_pressure, "base": provisions.bottom_pressure}
_MEMBERS = 16


def calculate(tank: RectangularTank) -> BasinSheet:
    work = Working(METHOD, tank)
    _shake(work)
    ways = [work] if tank.width == tank.length else [work, _shake_across(work)]
    M_E, V_foot, v_side = (max(way[name] for way in ways) for name in ("M_E", "V_foot", "v_side"))
    _foot(work, M_E, _temperature(work))
    _shear(work, V_foot, v_side)
    return work.sheet(None)


def _shake(work: Work) -> None:
    tank, gamma_c = work.inputs, work["gamma_c"]
    L, B = tank.length, tank.width
    work.part("masses", "Seismic weights and the sloshing period")
    work.step(statics.liquid_in_rectangle, work["gamma_f"], L, B, tank.H)
    work.step(statics.four_walls, gamma_c, L, B, tank.t, tank.h_w)
    earthquake.split_liquid(work, sloshing.RECTANGLE)
    cracking.cracked_stiffness(work, (tank.rho_vertical,))
    work.part("forces", "The wall’s period and the seismic forces")
    meaning = "First period of a strip of wall with its impulsive liquid, uncracked"
    T_I = work.value("T_I", meaning, _impulsive_period(work), "s", STATICS)
    earthquake.forces(work, cracking.period(work, T_I, tank.rho_vertical))
    earthquake.check_stability(work, sloshing.RECTANGLE)
    _pressures(work)
    _moments(work)
    carried = gamma_c * L * tank.t * tank.h_w + work["W_R"] / 2
    W_side = work.value("W_side", "Weight of a side wall and half the roof", carried, "MN", STATICS)
    work.step(side_wall_stress, work["C_I"], tank.R, W_side, L, tank.t)


def _shake_across(work: Work) -> Work:
    """The longer side loads its end walls more, and the tank tips over its shorter side."""
    tank = work.inputs
    readings = {name: None for name, field in tank.fields().items() if field.group == CHARTS}
    across = Working.draft(tank.replace(length=tank.width, width=tank.length, **readings))
    _shake(across)
    other = across.sheet(None)
    known = {warning.code for warning in work.sheet(None).warnings}
    for code, message in other.warnings:
        # The shorter side has the lesser sloshing force, so its coefficient matters little.
        idle = code == "convective-coefficient" and tank.width < tank.length
        if code not in known and not idle:
            work.warn(code, f"Shaken across its length: {message[0].lower()}{message[1:]}")
    work.assume(
        "Shaking across the tank is checked too, by formula and "
        "with the same coefficients. Exchange length and width to see its working."
    )
    work.value("T_I_cr_across", "Cracked period, shaken across", across["T_I_cr"], "s", STATICS)
    work.value("M_E_across", "Seismic moment, shaken across", across["M_E"], "kN·m/m", STATICS)
    for each in other.checks:
        terms = each.condition, each.demand * MNM, each.capacity * MNM, each.unit, each.source
        work.check(f"{each.name} across", *terms, label=f"{each.label}, shaken across")
    return across


def _pressures(work: Work) -> None:
    tank = work.inputs
    work.part("pressures", "Pressures on the wall")
    work.assume(
        "The two walls that face the shaking share the liquid’s forces equally, and evenly across "
        "their width. Each pressure is linear in height, as the paper takes it for circular tanks."
    )
    work.steps(statics.liquid_pressure)
    for key, name, C in ("o", "Impulsive", "C_I"), ("c", "Convective", "C_C"):
        load = wall_load.named(f"q_{key}", f"{name} load on one wall", C=C, W=f"W_{key}")
        work.step(load, work[C], tank.R, work[f"W_{key}"], tank.width)
        for where, end in _ENDS.items():
            meaning = f"{name} pressure at the {where}"
            work.steps(end.named(f"{end.name}_{key}", meaning, q_H=f"q_{key}", h_e=f"h_{key}"))
    work.steps(own_inertia, vertical_pressure)


def _moments(work: Work) -> None:
    tank = work.inputs
    work.part("moments", "Moments at the foot of a cantilever strip")
    work.assume(
        "The wall stands as a cantilever, with no help from its corners or a roof. That "
        "overstates the moment at the base of a short wall."
    )
    if tank.W_R:
        work.assume("The roof’s inertia goes to the side walls, in their plane, and bends no wall.")
    work.steps(liquid_moment)
    q_o, q_c, p_w = work["q_o"], work["q_c"], work["p_w"]
    work.step(shaking_moment, q_o, work["h_o"], q_c, work["h_c"], p_w, tank.h_w)
    work.steps(liquid_moment.named("M_EV", "Moment at the base from vertical shaking", p_F="p_v"))
    work.steps(replace(provisions.combined.named("M_E", E_H="M_EH", E_V="M_EV"), unit="kN·m/m"))
    meaning = "Shear at the base from horizontal shaking"
    work.value("V_EH", meaning, q_o + q_c + p_w * tank.h_w, "kN/m", STATICS)
    work.steps(foot_shear)


def _shear(work: Work, V_foot: float, v_side: float) -> None:
    tank = work.inputs
    work.assume(
        "The paper gives no limit on shear. The wall has no stirrups, and is allowed a beam’s v_b "
        "in NZS 3101:1982."
    )
    v_b = work.step(basic_shear_stress, tank.rho_vertical, tank.f_c)
    v = V_foot / (tank.t - tank.bar_inset)
    work.check("Shear at the base", "V_foot/d ≤ v_b, in LC3", v, v_b, "MPa", ASSUMPTION)
    condition = "v_side, in the worse direction ≤ v_b"
    work.check("Shear along the side walls", condition, v_side, v_b, "MPa", ASSUMPTION)


def _temperature(work: Work) -> list[float]:
    """The moments when hot and when cold outside."""
    tank, moments = work.inputs, []
    work.part("temperature", "Thermal moment and force")
    stiffness = work["F_T"], tank.E_c, tank.alpha
    for case, theta_o in ("hot", tank.theta_hot), ("cold", -tank.theta_cold):
        change = gradient(work, case, theta_o)
        meaning = "Moment that stretches the inside, both ways and throughout the wall"
        moment = provisions.thermal_moment.named(f"M_theta_{case}", meaning)
        moments.append(work.step(moment, *stiffness, change.differential, tank.t, tank.poisson))
        force = provisions.thermal_force.named(f"C_theta_{case}", "Horizontal compression at base")
        work.step(force, *stiffness, change.average, tank.t)
    work.note(
        "C_theta falls to zero at a quarter of the height. Ignore it where it helps. F_T is the "
        "vertical steel’s: if the horizontal steel is heavier, its own F_T applies to it."
    )
    return moments


def _foot(work: Work, M_E: float, thermal: list[float]) -> None:
    tank = work.inputs
    work.part("combinations", "Vertical steel at the base")
    work.assume(
        "The wall’s weight is ignored, and the empty tank has the full tank’s gradients. Shrinkage "
        "and swelling do not bend the strip."
    )
    none, F, E, hot, cold = np.array([0, work["M_F"], M_E, *thermal])[:, None]
    actions = Actions(none, F, none, none, none, [E, -E], [hot, cold], [hot, cold])
    moments = [each.cases(actions) for each in COMBINATIONS]
    loads = [(0 * M, M) for M in moments]
    found = cracking.stresses_at_cracks(tank, loads, tank.t, tank.rho_vertical)
    greatest = [shown(np.abs(M).max(), "kN·m/m") for M in moments]
    title = "The greatest moment, and the stresses at a crack"
    columns, rows = (
        ["M, kN·m/m", "Steel, MPa", "Concrete, MPa"],
        np.column_stack([greatest, *found]),
    )
    work.table(by_case(title, columns, rows.round(1), note="EP and P are zero."))
    cracking.check_cracked(work, {"Vertical": found})


@equation("q", "kN/m", STATICS)
def wall_load(C: Real, R: Real, W: Real, B: Real) -> Real:
    """Load on each of the two walls that face the shaking."""
    return C * R * W / (2 * B)


@equation("p_w", "kPa", STATICS)
def own_inertia(C_I: Real, R: Real, gamma_c: Real, t: Real) -> Real:
    """The wall's own inertia, over its whole height."""
    return C_I * R * gamma_c * t


@equation("p_v", "kPa", STATICS)
def vertical_pressure(a_v: Real, p_F: Real) -> Real:
    """Pressure at the base from vertical shaking."""
    return a_v * p_F


@equation("M_F", "kN·m/m", STATICS)
def liquid_moment(p_F: Real, H: Real) -> Real:
    """Moment at the base from the liquid."""
    return p_F * H**2 / 6


@equation("M_EH", "kN·m/m", STATICS)
def shaking_moment(q_o: Real, h_o: Real, q_c: Real, h_c: Real, p_w: Real, h_w: Real) -> Real:
    """Moment at the base from horizontal shaking."""
    return q_o * h_o + q_c * h_c + p_w * h_w**2 / 2


@equation("V_foot", "kN/m", STATICS)
def foot_shear(p_F: Real, p_v: Real, H: Real, V_EH: Real) -> Real:
    """Shear at the base in LC3, with horizontal and vertical shaking combined."""
    return p_F * H / 2 + 0.8 * sqrt(V_EH**2 + (p_v * H / 2) ** 2)


@equation("v_side", "MPa", ASSUMPTION)
def side_wall_stress(C_I: Real, R: Real, W_side: Real, L: Real, t: Real) -> Real:
    """Peak shear stress along a side wall in LC3."""
    return 1.5 * 0.8 * C_I * R * W_side / (L * t)


def _impulsive_period(work: Work) -> float:
    """Of the uncracked strip, with the impulsive liquid spread as its pressure is."""
    tank = work.inputs
    edges = np.linspace(0, tank.h_w, _MEMBERS + 1)
    wet = np.minimum(edges, tank.H)
    load = work["W_o"] / (2 * tank.width), work["h_o"], tank.H
    ends = [float(_ENDS[where](*load)) for where in ("base", "surface")]
    added = np.interp((wet[1:] + wet[:-1]) / 2, [0, tank.H], np.maximum(ends, 0)) * np.diff(wet)
    own = work["gamma_c"] * tank.t * np.diff(edges)
    EI = tank.E_c * tank.t**3 / (12 * (1 - tank.poisson**2))
    strip = Frame(
        [(0.0, x) for x in [0.0, *((edges[1:] + edges[:-1]) / 2).tolist()]],
        [Member(i, i + 1, tank.E_c * tank.t, EI) for i in range(_MEMBERS)],
        [Support(0)],
        [[i + 1] for i in range(_MEMBERS)],
    )
    analysis = analyse(strip)
    assert analysis, "a cantilever always stands"
    return float(modes(analysis, (added + own) / GRAVITY).periods[0])
