"""The seismic weights and forces of a tank on the ground, whatever its shape."""

from typing import Any

from rcbook.codes import aci350 as sloshing
from rcbook.codes.dz3106_1984 import provisions
from rcbook.codes.lateral_load import GRAVITY
from rcbook.codes.recording import warn_of_given
from rcbook.core.equation import Equation
from rcbook.core.sources import GEOMETRY, GIVEN, STATICS
from rcbook.core.units import MNM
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


def split_liquid(work: Working[Any], plan: sloshing.Plan) -> None:
    """Record the weight and the height of each part of W_f, and the sloshing period."""
    tank: Tank = work.inputs
    r = work.step(sloshing.aspect, tank.inside, tank.H)
    tau = work.step(sloshing.depth_factor, plan.k, r)
    _chart(work, "impulsive_share", sloshing.impulsive_share, r)
    work.steps(statics.part_of.named("W_o", "Impulsive weight", mu="mu_o"))
    _chart(work, "impulsive_height", sloshing.impulsive_height, r)
    work.steps(statics.level.named("h_o", "Height of the impulsive liquid", eta="eta_o"))
    _chart(work, "convective_share", sloshing.convective_share, plan.c, r, tau)
    work.steps(statics.part_of.named("W_c", "Convective weight", mu="mu_c"))
    _chart(work, "convective_height", sloshing.convective_height, plan.k, r)
    work.steps(statics.level.named("h_c", "Height of the convective liquid", eta="eta_c"))
    k_T = _chart(work, "period_factor", sloshing.period_factor, plan.k, tau)
    work.step(sloshing.sloshing_period, k_T, tank.inside, GRAVITY)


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


def impulsive_parts(work: Working[Any]) -> tuple[float, ...]:
    """The weight and then the height of the impulsive liquid, of the wall and of the roof."""
    tank: Tank = work.inputs
    wall, roof = (work["W_s"], tank.centroid), (work["W_R"], tank.h_w + tank.roof_rise)
    return work["W_o"], work["h_o"], *wall, *roof


def forces(work: Working[Any], T_I: float) -> None:
    """T_I is the impulsive period, cracked if the wall may crack."""
    tank: Tank = work.inputs
    _doubt_convective(work, work["T_C"])
    if tank.R < 1:
        warn_of_given(work, "R", tank.R, 1, "", "The draft’s spectra are for a risk factor of 1.")
    if not 0.7 <= tank.E_c / (E_c := float(concrete_modulus(tank.f_c))) <= 1.4:
        effect = "That does not suit `f_c`, and it sets the period and the thermal stresses."
        warn_of_given(work, "E_c", tank.E_c, E_c, "MPa", effect)
    _impulsive(work, T_I)
    work.value("h_s", "Height of the wall’s centroid", tank.centroid, "m", GEOMETRY)
    work.steps(provisions.impulsive_force)
    work.step(provisions.impulsive_level, *impulsive_parts(work))
    work.steps(provisions.convective_force, provisions.horizontal_force, provisions.overturning)
    if work["V_H"]:
        work.steps(statics.resultant_level)
    work.steps(provisions.vertical_acceleration)
    wave = work.step(statics.wave_height, tank.C_C, tank.R, tank.inside)
    if wave > tank.freeboard:
        work.warn(
            "wave-above-wall",
            f"The wave rises about {wave:.0f} mm, and the freeboard is {tank.freeboard:g} mm. It "
            "will spill or strike the roof, and the forces here do not allow for that.",
        )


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


def check_stability(work: Working[Any], plan: sloshing.Plan, held: bool = True) -> None:
    """The tank as a rigid body. `held` says whether the wall is joined to the floor."""
    tank: Tank = work.inputs
    work.part("stability", "Overturning and sliding of the whole tank")
    work.assume(
        "The tank tips about the outside of its wall. The floor’s weight and vertical shaking are "
        "ignored. The paper has no rule for stability."
    )
    W, M = work["W_s"] + work["W_R"], work["M_o"]
    if held:
        r, tau = work["r"], work["tau"]
        h_o = tank.H * work.step(sloshing.impulsive_height_with_floor, r)
        h_c = tank.H * work.step(sloshing.convective_height_with_floor, plan.k, r, tau)
        impulsive = work["C_I"] * tank.R * work["W_o"], h_o - work["h_o"]
        M = work.step(statics.moment_with_floor, M, *impulsive, work["V_C"], h_c - work["h_c"])
    else:
        work.note(
            "The wall is not joined to the floor, so the liquid’s weight cannot hold it down."
        )
    arm = tank.inside / 2 + tank.t
    M_r = work.step(statics.restoring_moment, W + held * work["W_f"], arm)
    if not tank.anchored:
        condition = f"{'M_floor' if held else 'M_o'} ≤ M_r, or else anchor the tank"
        label = "Overturning of the tank"
        work.check("Overturning", condition, M, M_r, "MN·m", STATICS, label=label)
    elif M_r < M:
        work.warn(
            "anchors-needed",
            f"The anchors must resist {(M - M_r) / MNM:.3g} MN·m. They are not checked here.",
        )
    if held and work["M_o"] > W * arm:
        work.warn(
            "wall-uplift",
            "The wall and roof alone are too light to stay down. The base joint and the floor must "
            "lift part of the liquid, and they are not checked here.",
        )
    friction = work.step(statics.friction_needed, work["V_H"], W + work["W_f"])
    if friction > _FRICTION and not tank.anchored:
        work.warn(
            "tank-slides",
            f"The ground must supply a coefficient of friction of {friction:.2f}, and over "
            f"{_FRICTION:g} is assumed doubtful. Key the floor in, and say so with `anchored`.",
        )
