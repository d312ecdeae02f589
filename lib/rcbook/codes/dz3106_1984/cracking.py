"""A reinforced wall: the stiffness that cracking leaves it, and the stresses at its cracks."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from rcbook.codes.dz3106_1984 import provisions
from rcbook.codes.dz3106_1984.combinations import LOADS, Array, worst
from rcbook.core.equation import equation
from rcbook.core.maths import Real, minimum, sqrt
from rcbook.core.sources import GEOMETRY, GIVEN, STATICS
from rcbook.core.working import Working
from rcbook.mechanics import Steel
from rcbook.mechanics.shells import cracked_strip
from rcbook.members.tank.inputs import Tank
from rcbook.references import PRIESTLEY_TANKS_1986

E_S = Steel(275).E_s
_LIKELY_STRESS = {"f_s_A": 165, "f_s_B": 275}
"""In MPa: 0.6 of the yield strength of Grade 275, and all of it."""


@equation("n", "", STATICS)
def modular_ratio(E_s: Real, E_c: Real) -> Real:
    """Modular ratio."""
    return E_s / E_c


@equation("k", "", STATICS)
def neutral_axis(n: Real, rho: Real, t: Real, d: Real) -> Real:
    """Depth of the neutral axis over d, with equal steel in the two faces."""
    return sqrt((2 * n * rho) ** 2 + 2 * n * rho * t / d) - 2 * n * rho


@equation("k_cr", "", STATICS)
def cracked_ratio(k: Real, n: Real, rho: Real, t: Real, d: Real) -> Real:
    """Stiffness at a crack, over that of the plain wall."""
    return (d / t) ** 3 * (4 * k**3 + 12 * n * rho * ((1 - k) ** 2 + (1 + k - t / d) ** 2))


@equation("F_T", "", PRIESTLEY_TANKS_1986("§2"))
def stiffness_factor(k_ts: Real, k_cr: Real) -> Real:
    """Share of the strain-induced forces that cracking leaves."""
    return minimum(k_ts * k_cr, 1)


def stiffness_left(rho: Real, t: float, inset: float, E_c: float) -> Real:
    """F_T, without its working."""
    n, d = modular_ratio(E_S, E_c), t - inset
    k_cr = cracked_ratio(neutral_axis(n, rho, t, d), n, rho, t, d)
    return stiffness_factor(provisions.tension_stiffening(rho), k_cr)


@equation("T_I_cr", "s", STATICS)
def cracked_period(T_I: Real, F_T: Real) -> Real:
    """Impulsive period of the cracked wall."""
    return T_I / sqrt(F_T)


def period(work: Working[Any], T_I: float, rho: float) -> float:
    """Record the cracked period. A given F_T may lengthen it, but never shortens it."""
    tank: Tank = work.inputs
    computed = float(stiffness_left(rho, min(tank.thicknesses), tank.bar_inset, tank.E_c))
    return work.step(cracked_period, T_I, min(computed, tank.F_T or 1))


def cracked_stiffness(work: Working[Any], ratios: Sequence[float]) -> float:
    """Record F_T: the greatest for any of these steel ratios, at either end of the wall."""
    tank: Tank = work.inputs
    work.part("cracking", "Stiffness after cracking")
    sections = {
        (rho, t): float(stiffness_left(rho, t, tank.bar_inset, tank.E_c))
        for rho in ratios
        for t in tank.thicknesses
    }
    rho, t = max(sections, key=sections.__getitem__)
    if tank.F_T is not None:
        if round(sections[rho, t], 2) > tank.F_T:
            work.warn(
                "stiffness-below-computed",
                f"`F_T` is {tank.F_T:g}, below the {sections[rho, t]:.2f} computed for this wall. "
                "That lowers the stresses from temperature and moisture.",
            )
        meaning = f"{stiffness_factor.meaning} (computed, it is {sections[rho, t]:.2f})"
        return work.value("F_T", meaning, tank.F_T, "", GIVEN)
    if len(sections) > 1:
        work.assume("The stiffest section’s F_T serves for the whole wall, in both directions.")
    d = work.value("d", "Effective depth", t - tank.bar_inset, "mm", GEOMETRY)
    n = work.step(modular_ratio, E_S, tank.E_c)
    k_cr = work.step(cracked_ratio, work.step(neutral_axis, n, rho, t, d), n, rho, t, d)
    return work.step(stiffness_factor, work.step(provisions.tension_stiffening, rho), k_cr)


class Cracked(NamedTuple):
    """The greatest stresses, with a row a combination."""

    steel: Array
    concrete: Array


def stresses_at_cracks(
    tank: Tank, loads: Sequence[Sequence[Array]], t: Array | float, rho: float
) -> Cracked:
    """`loads` holds each combination's tension and moment, with a row for each of its cases."""
    N, M = (np.concatenate(each) for each in zip(*loads, strict=True))
    A_s, n = rho * (t - tank.bar_inset), E_S / tank.E_c
    firsts = np.cumsum([0, *(len(each) for each, _ in loads)])[:-1]
    found = cracked_strip(N, M, t, A_s, tank.bar_inset, n)
    return Cracked(*(np.maximum.reduceat(each, firsts) for each in found))


def check_cracked(work: Working[Any], directions: dict[str, Cracked]) -> None:
    """Check the steel in each direction, and the concrete in the worst."""
    tank: Tank = work.inputs
    work.assume(
        "The paper gives no stress limits for reinforced walls. Enter the code’s as `f_s_A` and "
        "`f_s_B`: the defaults are only examples. The concrete has a prestressed wall’s limits."
    )
    for name, most in _LIKELY_STRESS.items():
        if (given := getattr(tank, name)) > most:
            work.warn(
                "steel-stress-high",
                f"`{name}` is {given:g} MPa. Above about {most:g} MPa the cracks are assumed too "
                "wide for a tank, and their width is not checked.",
            )
    concrete = np.maximum.reduce([each.concrete for each in directions.values()])
    for group, f_s_max, limit in (
        ("A", tank.f_s_A, provisions.lasting_compression),
        ("B", tank.f_s_B, provisions.passing_compression),
    ):
        under = f", {LOADS[group]}"
        for direction, found in directions.items():
            f_s, case = worst(found.steel, group)
            condition = f"f_s ≤ f_s_{group}, in {case}"
            name, label = f"{direction} steel, Group {group}", f"{direction} steel stress{under}"
            work.check(name, condition, f_s, f_s_max, "MPa", GIVEN, label=label)
        f, case = worst(concrete, group)
        allowed, condition = work.step(limit, tank.f_c), f"compression ≤ f_c_{group}, in {case}"
        label = f"Concrete stress{under}"
        work.check(f"Concrete, Group {group}", condition, f, allowed, "MPa", label=label)
