"""The wall's stresses under weight, liquid, backfill, temperature, moisture and earthquake.

Surface stresses have tension positive, and are arrays of direction, face and height.
"""

import math
from typing import NamedTuple, TypeAlias

import numpy as np

from rcbook.codes import aci350 as sloshing
from rcbook.codes.dz3106_1984 import cracking, earthquake, provisions
from rcbook.codes.dz3106_1984.combinations import Array
from rcbook.codes.dz3106_1984.provisions import Gradient, gradient
from rcbook.codes.lateral_load import GRAVITY
from rcbook.codes.recording import warn_of_given
from rcbook.core.entries import Table
from rcbook.core.equation import equation
from rcbook.core.maths import Real, pi, sqrt
from rcbook.core.sources import ASSUMPTION, GEOMETRY, GIVEN, STATICS
from rcbook.core.working import Working
from rcbook.design.tanks.circular.inputs import CircularTank
from rcbook.mechanics.shells import Cylinder, FrameAnalogy, WallForces, under_liquid
from rcbook.members.tank import statics
from rcbook.references import PRIESTLEY_TANKS_1986

Work: TypeAlias = Working[CircularTank]

ANALOGY = PRIESTLEY_TANKS_1986("Eqs. 1, 18 and 19")
_THIN = 10
_TALLEST = 2

HOOP, VERTICAL = 0, 1
INSIDE = 0
DIRECTIONS, FACES = ("Hoop", "Vertical"), ("inside", "outside")
SURFACES = tuple(f"{direction}, {face}" for direction in DIRECTIONS for face in FACES)


def surface_stresses(frame: FrameAnalogy, forces: WallForces) -> Array:
    ring = forces.N_hoop / frame.t
    hoop, vertical = (6 * M / frame.t**2 for M in (forces.M_hoop, forces.M_vertical))
    # Round-off would otherwise show as a stress where there is none.
    return np.asarray(np.round([[ring - hoop, ring + hoop], [-vertical, vertical]], 7) + 0.0)


def stresses_under(
    frame: FrameAnalogy, pressure: Array | float = 0.0, strain: float = 0.0, face: float = 0.0
) -> Array:
    return surface_stresses(frame, frame.respond(pressure, strain, face))


def upright(stress: Array) -> Array:
    """A vertical stress that is the same on both faces."""
    return np.array([[0 * stress] * 2, [stress] * 2])


def at_tenths(x: Array, values: Array) -> list[list[float]]:
    """Table rows from the top down: the share of the height, then each row of `values`."""
    shares = np.linspace(1, 0, 11)
    columns = [np.interp(shares * x[-1], x, row) for row in values.reshape(-1, len(x))]
    rows: list[list[float]] = (np.column_stack([shares, *columns]).round(2) + 0.0).tolist()
    return rows


@equation("k_H", "", GEOMETRY)
def shape_factor(H: Real, a: Real, t: Real) -> Real:
    """Shape factor, H²/Dt."""
    return H**2 / (2 * a * t)


class Heat(NamedTuple):
    """The stresses for one degree of each kind of change."""

    average: Array
    differential: Array

    def under(self, change: Gradient) -> Array:
        return change.average * self.average + change.differential * self.differential


def model(work: Work) -> FrameAnalogy:
    tank = work.inputs
    work.part("liquid", "The wall under the liquid")
    wall = Cylinder(tank.radius, tank.h_w, *tank.thicknesses, tank.E_c, tank.poisson)
    work.note(
        "This sheet departs from the usual signs: a tensile stress is positive throughout, and so "
        "is a moment that stretches the outside. Prestress is given as a compression."
    )
    work.assume(
        "The wall is elastic and free at its top: a roof only rests on it. Its thickness varies "
        "linearly. The floor neither moves nor turns."
    )
    if tank.radius < _THIN * max(tank.thicknesses):
        work.warn("thick-wall", f"The radius is under {_THIN} thicknesses: the shell is not thin.")
    work.step(shape_factor, tank.H, tank.radius, tank.t)
    return FrameAnalogy(wall, tank.base)


def liquid(work: Work, frame: FrameAnalogy) -> Array:
    tank, weight = work.inputs, work["gamma_f"]
    p_F = work.step(statics.liquid_pressure, weight, tank.H)
    forces = frame.respond(frame.linear(p_F, 0, tank.H))
    found = surface_stresses(frame, forces)
    ring, bending = forces.N_hoop / frame.t, found[VERTICAL].max(axis=0)
    work.solved(
        "f_hoop_fluid",
        f"Greatest hoop tension at mid-thickness, {_height(frame, ring)}",
        ring.max(),
        "MPa",
        ANALOGY,
        method=f"A strip of {len(frame.x) - 1} members, with a ring’s stiffness at each node",
        residual=(forces.residual, "kN/m"),
    )
    meaning = f"Greatest vertical bending stress, {_height(frame, bending)}"
    work.value("f_bending_fluid", meaning, bending.max(), "MPa", ANALOGY)
    work.value("N_fluid", "Greatest ring tension", forces.N_hoop.max(), "kN/m", ANALOGY)
    M_base = forces.M_vertical[0] if tank.base == "fixed" else 0.0
    work.value("M_base_fluid", "Moment at the base", M_base, "kN·m/m", ANALOGY)
    work.value("V_base_fluid", "Radial shear at the base", forces.base_shear, "kN/m", ANALOGY)
    if len(set(tank.thicknesses)) == 1:
        exact = under_liquid(frame.wall, tank.base, weight, tank.H, frame.x)
        peaks = surface_stresses(frame, exact)
        work.note(
            f"The closed form gives {exact.N_hoop.max() / tank.t:.3f} MPa of hoop tension and "
            f"{peaks[VERTICAL].max():.3f} MPa of bending."
        )
    return found


def _height(frame: FrameAnalogy, values: Array) -> str:
    return f"{frame.x[values.argmax()] / 1e3:.1f} m up"


def dead(work: Work, frame: FrameAnalogy) -> Array:
    tank = work.inputs
    above = (frame.t + frame.t[-1]) / 2 * (tank.h_w - frame.x) * work["gamma_c"]
    stress = (above + work["W_R"] / (2 * math.pi * tank.radius)) / frame.t
    work.value("f_dead", "Stress at the base from the wall and roof", -stress[0], "MPa", STATICS)
    return upright(-stress)


def backfill(work: Work, frame: FrameAnalogy) -> Array:
    tank, height = work.inputs, work.inputs.backfill_height
    if not height:
        return upright(0 * frame.x)
    work.part("backfill", "Backfill")
    work.assume("The backfill is drained, level and the same all round, with no surcharge.")
    p_EP = work.step(statics.earth_pressure, tank.K_o, work["gamma_s"], height)
    found = stresses_under(frame, frame.linear(-p_EP, 0, height))
    peaks(work, "backfill", found)
    return found


def peaks(work: Work, name: str, found: Array, words: str = "") -> None:
    """Record the surface stress of greatest size in each direction."""
    for direction, key, title in (HOOP, "hoop", "hoop"), (VERTICAL, "bending", "vertical"):
        low, high = found[direction].min(), found[direction].max()
        stress = high if high >= -low - 1e-6 else low
        work.value(f"f_{key}_{name}", f"Greatest {title} stress{words}", stress, "MPa", ANALOGY)


def temperature(work: Work, frame: FrameAnalogy) -> tuple[Heat, list[Array], list[Array]]:
    """The stresses for a degree, then hot and cold when full, then the same when empty."""
    tank = work.inputs
    work.part("temperature", "Temperature")
    heat = Heat(stresses_under(frame, strain=tank.alpha), stresses_under(frame, face=tank.alpha))
    full, empty = [], []
    for case, sign, when_full, when_empty in (
        ("hot", 1, tank.theta_hot, tank.theta_hot_empty),
        ("cold", -1, tank.theta_cold, tank.theta_cold_empty),
    ):
        full.append(heat.under(gradient(work, case, sign * when_full)))
        if when_empty is not None and when_empty < when_full / 2:
            effect = "The draft allows less than for a full tank, but under half is doubtful."
            warn_of_given(work, f"theta_{case}_empty", when_empty, when_full, "°C", effect)
        given = when_empty is not None and gradient(work, f"{case}_empty", sign * when_empty)
        empty.append(heat.under(given) if given else full[-1])
    if None in (tank.theta_hot_empty, tank.theta_cold_empty):
        work.assume(
            "Unless it is given, the empty tank has the full tank’s gradient. The code’s is "
            "lower, but the paper does not give it."
        )
    K = np.array([[*each[HOOP], each[VERTICAL, 1]] for each in heat]) / (tank.E_c * tank.alpha)
    names = [*SURFACES[:2], SURFACES[3]]
    work.table(
        Table(
            "K in f = K E_c α θ (Eq. 4), computed for this wall uncracked",
            ["x/h_w", *(f"{kind}: {n.lower()}" for kind in ("theta_A", "theta_D") for n in names)],
            at_tenths(frame.x, K),
            "The vertical stress on the inside is equal and opposite to that on the outside.",
        )
    )
    peaks(work, "hot", full[0], ", hot outside")
    peaks(work, "cold", full[1], ", cold outside")
    return heat, full, empty


def moisture(work: Work, heat: Heat) -> tuple[Array, Array]:
    """The stresses from shrinkage and from swelling."""
    tank = work.inputs
    work.part("moisture", "Shrinkage and swelling")
    if tank.strains == "given":
        shrinkage = work.value("epsilon_c", "Shrinkage, after creep", tank.epsilon_c, "", GIVEN)
        swelling = work.value("epsilon_sw", "Net swelling", tank.epsilon_sw, "", GIVEN)
        work.note(
            "The default strains are the code’s for a 190 mm wall that is precast or slides at "
            "first. A wall cast with its base keeps more shrinkage."
        )
    else:
        shrinkage = work.step(provisions.relaxed_shrinkage, tank.phi, tank.k_r, tank.epsilon_sh)
        swelling = work.step(provisions.net_swelling, tank.epsilon_sh, shrinkage)
        work.step(provisions.relaxed_swelling, tank.phi_prime, tank.epsilon_sh)
        work.note("The combinations allow for that decay by their own factors on S_w.")
    if shrinkage < 47e-6 / 2 or swelling < 166e-6 / 2:
        work.warn(
            "moisture-strain-low",
            f"The shrinkage is {shrinkage * 1e6:.0f} and the swelling {swelling * 1e6:.0f} "
            "millionths, where the draft gives the paper’s wall 47 and 166. Less than half of "
            "either is doubtful, and lowers the stresses at the base.",
        )
    found = []
    for name, key, strain in ("shrinkage", "sh", -shrinkage), ("swelling", "sw", swelling):
        meaning = f"Average change of temperature that stands for the {name}"
        equivalent = provisions.equivalent_temperature.named(f"theta_{key}", meaning)
        found.append(work.step(equivalent, strain, tank.alpha) * heat.average)
        peaks(work, name, found[-1], f" from {name}")
    return found[0], found[1]


def shake(work: Work, frame: FrameAnalogy, weight: Array) -> tuple[Array, list[Array]]:
    """The size of the stress on each face, and the alternatives to combine with other loads.

    The peak pressure is taken to act all round. `weight` holds the stresses that gravity causes,
    which vertical shaking scales.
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
