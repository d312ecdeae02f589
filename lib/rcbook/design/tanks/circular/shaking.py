"""The wall's stresses in an earthquake, with the peak pressure taken to act all round."""

import math

import numpy as np

from rcbook.codes import aci350 as sloshing
from rcbook.codes.dz3106_1984 import cracking, earthquake, provisions
from rcbook.codes.dz3106_1984.combinations import Array
from rcbook.codes.lateral_load import GRAVITY
from rcbook.core.equation import equation
from rcbook.core.maths import Real, pi, sqrt
from rcbook.core.sources import ASSUMPTION
from rcbook.design.tanks.circular.loads import Work, peaks, stresses_under, upright
from rcbook.mechanics.shells import FrameAnalogy
from rcbook.members.tank import statics

_TALLEST = 2


def shake(work: Work, frame: FrameAnalogy, weight: Array) -> tuple[Array, list[Array]]:
    """The size of the stress on each face, and the alternatives to combine with other loads.

    `weight` holds the stresses that gravity causes, which vertical shaking scales.
    """
    tank, a, H = work.inputs, work.inputs.radius, work.inputs.H
    work.part("masses", "Seismic weights and the sloshing period")
    work.step(statics.liquid_in_circle, work["gamma_f"], a, H)
    t_m = sum(tank.thicknesses) / 2
    work.step(statics.circular_wall, work["gamma_c"], a, t_m, tank.h_w)
    earthquake.split_liquid(work, sloshing.CIRCLE)

    work.part("forces", "Seismic forces")
    earthquake.forces(work, _period(work, t_m))
    V_H = work["V_H"]
    if tank.base == "sliding" and V_H:
        work.warn(
            "base-shear-path",
            f"A sliding base needs keys or cables to pass {V_H / 1e6:.3g} MN to the floor.",
        )
    earthquake.check_stability(work, sloshing.CIRCLE, held=tank.base != "sliding")

    work.part("pressures", "Seismic pressures and stresses")
    if _TALLEST * a < H:
        work.warn(
            "tall-tank",
            f"The liquid is over {_TALLEST} radii deep. The paper supports taking the peak "
            "pressure all round only for tanks of usual proportions.",
        )
    q_H, h_e = work.step(provisions.peak_ring_load, V_H, a), work["h_e" if V_H else "h_I"]
    p_t = work.step(provisions.top_pressure, q_H, h_e, H)
    p_b = work.step(provisions.bottom_pressure, q_H, h_e, H)
    if min(p_t, p_b) < 0:
        work.warn(
            "pressure-reverses",
            "The resultant lies outside the middle third of the depth, so the linear pressure "
            "changes sign. It is a poor model of this tank.",
        )
    horizontal, vertical = stresses_under(frame, frame.linear(p_b, p_t, H)), work["a_v"] * weight
    work.assume(
        "Overturning adds a vertical stress M/(π a² t), with M linear up the wall, in the worse "
        "sense. Vertical shaking scales the dead load too. The paper includes neither."
    )
    at_top = work["C_I"] * tank.R * work["W_R"] * tank.roof_rise
    moment = np.interp(frame.x, [0, tank.h_w], [work["M_o"], at_top])
    tilt = upright(moment / (math.pi * a**2 * frame.t))
    surfaces = np.asarray(provisions.combined(np.abs(horizontal) + tilt, vertical))
    peaks(work, "EH", np.abs(horizontal) + tilt, ", horizontal shaking")
    peaks(work, "EV", np.abs(vertical), ", vertical shaking")
    peaks(work, "E", surfaces, ", the two combined at each point by Eq. 16")
    if not tank.reinforced:
        return surfaces, [surfaces, -surfaces]

    # A cracked section needs the force and the moment, so each is combined on its own.
    mean_H, mean_V = (each.mean(axis=1, keepdims=True) for each in (horizontal, vertical))
    force = provisions.combined(np.abs(mean_H) + tilt, mean_V)
    bending = provisions.combined(horizontal - mean_H, vertical - mean_V) * np.array([[-1], [1]])
    return surfaces, [i * force + j * bending for i in (1, -1) for j in (1, -1)]


@equation("delta_ring", "mm", ASSUMPTION)
def ring_stretch(W: Real, a: Real, H: Real, E_c: Real, t_m: Real) -> Real:
    """Stretch of the rings when the impulsive weights act sideways."""
    return W * a / (pi * H * E_c * t_m)


@equation("delta_tube", "mm", ASSUMPTION)
def tube_sway(W: Real, h_I: Real, a: Real, E_c: Real, t_m: Real, nu: Real) -> Real:
    """Sway of the whole tube, in shear and bending."""
    return W * h_I / (pi * a * E_c * t_m) * (2 * (1 + nu) + h_I**2 / (3 * a**2))


@equation("T_I", "s", ASSUMPTION)
def impulsive_period(delta_ring: Real, delta_tube: Real, g: Real) -> Real:
    """Impulsive period of the uncracked tank, roughly."""
    return 2 * pi * sqrt((delta_ring + delta_tube) / g)


def _period(work: Work, t_m: float) -> float:
    tank, W = work.inputs, work["W_o"] + work["W_s"] + work["W_R"]
    h_I = provisions.impulsive_level(*earthquake.impulsive_parts(work))
    ring = work.step(ring_stretch, W, tank.radius, tank.H, tank.E_c, t_m)
    tube = work.step(tube_sway, W, h_I, tank.radius, tank.E_c, t_m, tank.poisson)
    T_I = work.step(impulsive_period, ring, tube, GRAVITY)
    return cracking.period(work, T_I, tank.rho_hoop) if tank.reinforced else T_I
