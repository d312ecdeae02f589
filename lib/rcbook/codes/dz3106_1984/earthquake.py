"""The seismic weights and forces of a tank on the ground, whatever its shape."""

from typing import Any, NamedTuple

from rcbook.codes import aci350 as sloshing
from rcbook.codes.dz3106_1984 import provisions
from rcbook.codes.lateral_load import GRAVITY
from rcbook.codes.recording import warn_of_given
from rcbook.core.equation import Equation
from rcbook.core.sources import GEOMETRY, GIVEN, STATICS
from rcbook.core.units import KN, MNM
from rcbook.core.working import Working
from rcbook.members.concrete import concrete_modulus
from rcbook.members.tank import statics
from rcbook.members.tank.inputs import Tank

# The one point of the convective spectrum that the paper's text gives.
_EXAMPLE_PERIOD, _EXAMPLE_C_C, _EXAMPLE_A_G = 6.94, 0.08, 0.4
# The example's readings differ from the formulas by up to 11%.
_FAR = 0.15
# How closely a chart can be read.
_CHART_ERROR = 0.02
_FRICTION = 0.6


class Liquid(NamedTuple):
    plan: sloshing.Plan
    W_f: float
    W_o: float
    h_o: float
    W_c: float
    h_c: float
    T_C: float


class Shaking(NamedTuple):
    C_I: float
    h_I: float
    V_H: float
    M_o: float
    h_e: float
    a_v: float


def split_liquid(work: Working[Any], plan: sloshing.Plan, L: float, W_f: float) -> Liquid:
    """L is the diameter, or the length along the shaking."""
    H = work.inputs.H
    r = work.step(sloshing.aspect, L, H)
    tau = work.step(sloshing.depth_factor, plan.k, r)
    mu_o = _chart(work, "impulsive_share", sloshing.impulsive_share, r)
    W_o = work.step(statics.part_of.named("W_o", "Impulsive weight", mu="mu_o"), mu_o, W_f)
    eta_o = _chart(work, "impulsive_height", sloshing.impulsive_height, r)
    h_o = work.step(
        statics.level.named("h_o", "Height of the impulsive liquid", eta="eta_o"), eta_o, H
    )
    mu_c = _chart(work, "convective_share", sloshing.convective_share, plan.c, r, tau)
    W_c = work.step(statics.part_of.named("W_c", "Convective weight", mu="mu_c"), mu_c, W_f)
    eta_c = _chart(work, "convective_height", sloshing.convective_height, plan.k, r)
    h_c = work.step(
        statics.level.named("h_c", "Height of the convective liquid", eta="eta_c"), eta_c, H
    )
    k_T = _chart(work, "period_factor", sloshing.period_factor, plan.k, tau)
    T_C = work.step(sloshing.sloshing_period, k_T, L, GRAVITY)
    return Liquid(plan, W_f, W_o, h_o, W_c, h_c, T_C)


def _chart(work: Working[Any], name: str, formula: Equation[Any], *arguments: float) -> float:
    """A reading from a chart if one was entered, and otherwise the formula."""
    reading = getattr(work.inputs, name)
    if reading is None:
        return work.step(formula, *arguments)
    computed = float(formula(*arguments))
    excess = reading / computed - 1
    # A longer period lowers the force, and so does less of anything else.
    if abs(excess) > _FAR or (excess if name == "period_factor" else -excess) > _CHART_ERROR:
        work.warn(
            "reading-far-from-formula",
            f"`{name}` is {reading:g}, but the formula gives {computed:.3g} for this tank. A "
            "reading does not follow the dimensions: read it again, or leave it blank.",
        )
    meaning = f"{formula.meaning} (the formula gives {computed:.3g})"
    return work.value(formula.name, meaning, reading, "", GIVEN)


def level(tank: Tank, liquid: Liquid, W_s: float) -> float:
    """h_I, without its working."""
    wall, roof = (W_s, tank.centroid), (tank.W_R * KN, tank.h_w + tank.roof_rise)
    return float(provisions.impulsive_level(liquid.W_o, liquid.h_o, *wall, *roof))


def forces(work: Working[Any], liquid: Liquid, W_s: float, L: float, T_I: float) -> Shaking:
    """T_I is the impulsive period, cracked if the wall may crack."""
    tank: Tank = work.inputs
    _doubt_convective(work, liquid.T_C)
    if tank.R < 1:
        warn_of_given(work, "R", tank.R, 1, "", "The draft’s spectra are for a risk factor of 1.")
    if not 0.7 <= tank.E_c / (E_c := float(concrete_modulus(tank.f_c))) <= 1.4:
        effect = "That does not suit `f_c`, and it sets the period and the thermal stresses."
        warn_of_given(work, "E_c", tank.E_c, E_c, "MPa", effect)
    C_I = _impulsive(work, T_I)
    h_s = work.value("h_s", "Height of the wall’s centroid", tank.centroid, "m", GEOMETRY)
    W_R, h_R = tank.W_R * KN, tank.h_w + tank.roof_rise
    V_I = work.step(provisions.impulsive_force, C_I, tank.R, liquid.W_o, W_s, W_R)
    h_I = work.step(provisions.impulsive_level, liquid.W_o, liquid.h_o, W_s, h_s, W_R, h_R)
    V_C = work.step(provisions.convective_force, tank.C_C, tank.R, liquid.W_c)
    V_H = work.step(provisions.horizontal_force, V_I, V_C)
    M_o = work.step(provisions.overturning, V_I, h_I, V_C, liquid.h_c)
    h_e = work.step(statics.resultant_level, M_o, V_H) if V_H else h_I
    a_v = work.step(provisions.vertical_acceleration, tank.a_g, tank.R)
    wave = work.step(statics.wave_height, tank.C_C, tank.R, L)
    if wave > tank.freeboard:
        work.warn(
            "wave-above-wall",
            f"The wave rises about {wave:.0f} mm, and the freeboard is {tank.freeboard:g} mm. It "
            "will spill or strike the roof, and the forces here do not allow for that.",
        )
    return Shaking(C_I, h_I, V_H, M_o, h_e, a_v)


def _impulsive(work: Working[Any], T_I: float) -> float:
    """C_I, by one rule for tanks of every shape."""
    tank: Tank = work.inputs
    flexible = T_I > provisions.RIGID_PERIOD and tank.a_g > 0
    safe = float(provisions.flexible_coefficient(tank.a_g)) if flexible else tank.a_g
    limit = f"{provisions.RIGID_PERIOD:g} s"
    if tank.C_I is not None:
        meaning = f"Impulsive coefficient as given (left blank, it would be {safe:.3g})"
        if round(safe, 9) > tank.C_I:
            why = (
                f"the {safe:.3g} at the peak of the spectrum. The wall is flexible: make sure that "
                f"`C_I` was read at {T_I:.2f} s and 2% damping."
                if flexible
                else f"the ground’s own {safe:g} g. A tank has no ductility to justify that."
            )
            work.warn("impulsive-coefficient", f"`C_I` is {tank.C_I:g}, below {why}")
        return work.value("C_I", meaning, tank.C_I, "", GIVEN)
    if not flexible:
        meaning = f"Impulsive coefficient: a_g, as a tank with a period under {limit} is rigid"
        return work.value("C_I", meaning, tank.a_g, "", provisions.impulsive_force.source)
    work.assume(
        "A flexible wall is given the peak of an elastic spectrum at 2% damping: 3 a_g, which is "
        "EN 1998-1’s 2.5 √(10/7) a_g. The draft’s own spectrum was not available."
    )
    work.warn(
        "flexible-wall",
        f"The wall is flexible: its period is about {T_I:.2f} s, and a rigid tank’s is under "
        f"{limit}. So C_I is taken on the safe side, as {safe:.3g}. To refine it, give `C_I` from "
        "the site’s spectrum at that period.",
    )
    return work.step(provisions.flexible_coefficient, tank.a_g)


def _doubt_convective(work: Working[Any], T_C: float) -> None:
    """The example's point is carried to shorter periods as 1/T, and to longer ones as 1/T²."""
    tank: Tank = work.inputs
    work.assume(
        "The code’s spectra are not reproduced here. Read C_I at 2% damping, and C_C at T_C and "
        "0.5% damping: the defaults suit only the worked example."
    )
    shorter = _EXAMPLE_PERIOD / T_C
    implied = _EXAMPLE_C_C * tank.a_g / _EXAMPLE_A_G * min(shorter, shorter**2)
    if 0.9 * implied > tank.C_C:
        work.warn(
            "convective-coefficient",
            f"`C_C` is {tank.C_C:g}, but for this ground motion the paper’s example implies about "
            f"{implied:.2g} at this tank’s sloshing period of {T_C:.2f} s.",
        )


def check_stability(
    work: Working[Any], liquid: Liquid, shaking: Shaking, W_s: float, L: float, held: bool = True
) -> None:
    """The tank as a rigid body. `held` says whether the wall is joined to the floor."""
    tank: Tank = work.inputs
    work.part("stability", "Overturning and sliding of the whole tank")
    work.assume(
        "The tank tips about the outside of its wall. The floor’s weight and vertical shaking are "
        "ignored. The paper has no rule for stability."
    )
    W, M = W_s + tank.W_R * KN, shaking.M_o
    if held:
        r, k = L / tank.H, liquid.plan.k
        h_o = tank.H * work.step(sloshing.impulsive_height_with_floor, r)
        h_c = tank.H * work.step(sloshing.convective_height_with_floor, k, r, work["tau"])
        V_o, V_C = shaking.C_I * tank.R * liquid.W_o, tank.C_C * tank.R * liquid.W_c
        M = work.step(statics.moment_with_floor, M, V_o, h_o - liquid.h_o, V_C, h_c - liquid.h_c)
    else:
        work.note(
            "The wall is not joined to the floor, so the liquid’s weight cannot hold it down."
        )
    arm = L / 2 + tank.t
    M_r = work.step(statics.restoring_moment, W + held * liquid.W_f, arm)
    if not tank.anchored:
        condition = f"{'M_floor' if held else 'M_o'} ≤ M_r, or else anchor the tank"
        work.check(
            "Overturning", condition, M, M_r, "MN·m", STATICS, label="Overturning of the tank"
        )
    elif M_r < M:
        work.warn(
            "anchors-needed",
            f"The anchors must resist {(M - M_r) / MNM:.3g} MN·m. They are not checked here.",
        )
    if held and shaking.M_o > W * arm:
        work.warn(
            "wall-uplift",
            "The wall and roof alone are too light to stay down. The base joint and the floor must "
            "lift part of the liquid, and they are not checked here.",
        )
    friction = work.step(statics.friction_needed, shaking.V_H, W + liquid.W_f)
    if friction > _FRICTION and not tank.anchored:
        work.warn(
            "tank-slides",
            f"The ground must supply a coefficient of friction of {friction:.2f}, and over "
            f"{_FRICTION:g} is assumed doubtful. Key the floor in, and say so with `anchored`.",
        )
