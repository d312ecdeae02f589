"""The seismic weights and forces of a tank on the ground, whatever its shape."""

from typing import Any, NamedTuple

from rcbook.codes import aci350 as sloshing
from rcbook.codes.dz3106_1984 import provisions
from rcbook.codes.lateral_load import GRAVITY
from rcbook.core.equation import Equation
from rcbook.core.sources import GEOMETRY, GIVEN
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.members.tank import statics
from rcbook.members.tank.inputs import Tank

# The one point of the convective spectrum that the paper's text gives.
_EXAMPLE_PERIOD, _EXAMPLE_C_C, _EXAMPLE_A_G = 6.94, 0.08, 0.4
# The example's readings differ from the formulas by up to 11%.
_FAR = 0.15


class Liquid(NamedTuple):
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
    h_o = work.step(statics.level.named("h_o", eta="eta_o"), eta_o, H)
    mu_c = _chart(work, "convective_share", sloshing.convective_share, plan.c, r, tau)
    W_c = work.step(statics.part_of.named("W_c", "Convective weight", mu="mu_c"), mu_c, W_f)
    eta_c = _chart(work, "convective_height", sloshing.convective_height, plan.k, r)
    h_c = work.step(statics.level.named("h_c", eta="eta_c"), eta_c, H)
    k_T = _chart(work, "period_factor", sloshing.period_factor, plan.k, tau)
    return Liquid(W_o, h_o, W_c, h_c, work.step(sloshing.sloshing_period, k_T, L, GRAVITY))


def _chart(work: Working[Any], name: str, formula: Equation[Any], *arguments: float) -> float:
    """A reading from a chart if one was entered, and otherwise the formula."""
    reading = getattr(work.inputs, name)
    if reading is None:
        return work.step(formula, *arguments)
    computed = float(formula(*arguments))
    if abs(reading / computed - 1) > _FAR:
        work.warn(
            "reading-far-from-formula",
            f"`{name}` is {reading:g}, but the formula gives {computed:.3g} for this tank. A "
            "reading does not follow the dimensions: read it again, or leave it blank.",
        )
    meaning = f"{formula.meaning} (the formula gives {computed:.3g})"
    return work.value(formula.name, meaning, reading, "", GIVEN)


def forces(work: Working[Any], liquid: Liquid, W_s: float, L: float) -> Shaking:
    tank: Tank = work.inputs
    C_I = _coefficients(work, liquid.T_C)
    base, top = tank.thicknesses
    centroid = tank.h_w * (base + 2 * top) / (3 * (base + top))
    h_s = work.value("h_s", "Height of the wall’s centroid", centroid, "m", GEOMETRY)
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


def _coefficients(work: Working[Any], T_C: float) -> float:
    tank: Tank = work.inputs
    work.assume(
        "The code’s spectra are not reproduced here. Read C_I at 2% damping, and C_C at T_C and "
        "0.5% damping: the defaults suit only the worked example."
    )
    as_example = _EXAMPLE_C_C * tank.a_g / _EXAMPLE_A_G
    short = T_C < 0.9 * _EXAMPLE_PERIOD
    if 1.01 * as_example > tank.C_C and short:
        work.warn(
            "convective-coefficient",
            f"`C_C` is {tank.C_C:g}. For this ground motion the paper’s example implies "
            f"{as_example:.3g} at {_EXAMPLE_PERIOD} s, and at this tank’s {T_C:.2f} s the "
            "spectrum will be higher.",
        )
    if tank.C_I is None:
        work.assume("The tank is rigid, so C_I is a_g. A flexible wall attracts more: give `C_I`.")
        return tank.a_g
    if tank.a_g > tank.C_I:
        work.warn(
            "impulsive-coefficient",
            f"`C_I` is {tank.C_I:g}, below the ground’s own {tank.a_g:g} g. A tank on the ground "
            "has no ductility to justify that.",
        )
    return tank.C_I
