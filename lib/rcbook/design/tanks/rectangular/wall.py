"""A strip of the wall that faces the shaking, as a cantilever from the floor."""

import numpy as np

from rcbook.codes.dz3106_1984 import provisions
from rcbook.codes.dz3106_1984.earthquake import Liquid
from rcbook.codes.lateral_load import GRAVITY
from rcbook.core.equation import equation
from rcbook.core.maths import Real, sqrt
from rcbook.core.sources import STATICS
from rcbook.design.tanks.rectangular.inputs import RectangularTank
from rcbook.mechanics.frames import Frame, Member, Support, analyse, modes
from rcbook.members.tank.inputs import KN_PER_M3

_MEMBERS = 16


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
    """From horizontal shaking."""
    return q_o * h_o + q_c * h_c + p_w * h_w**2 / 2


@equation("T_I_cr", "s", STATICS)
def cracked_period(T_I: Real, F_T: Real) -> Real:
    """The same, cracked."""
    return T_I / sqrt(F_T)


def impulsive_period(tank: RectangularTank, liquid: Liquid) -> float:
    """Of the uncracked strip, with the impulsive liquid spread as its pressure is."""
    edges = np.linspace(0, tank.h_w, _MEMBERS + 1)
    wet = np.minimum(edges, tank.H)
    weight = liquid.W_o / (2 * tank.width)
    ends = [
        float(pressure(weight, liquid.h_o, tank.H))
        for pressure in (provisions.bottom_pressure, provisions.top_pressure)
    ]
    added = np.interp((wet[1:] + wet[:-1]) / 2, [0, tank.H], np.maximum(ends, 0)) * np.diff(wet)
    own = tank.gamma_c * KN_PER_M3 * tank.t * np.diff(edges)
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
