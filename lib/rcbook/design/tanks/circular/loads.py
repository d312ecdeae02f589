"""The wall's stresses under weight, liquid, backfill, temperature and moisture.

Surface stresses have tension positive, and are arrays of direction, face and height.
"""

import math
from typing import NamedTuple, TypeAlias

import numpy as np

from rcbook.codes.dz3106_1984 import provisions
from rcbook.codes.dz3106_1984.combinations import Array
from rcbook.codes.dz3106_1984.provisions import Gradient, gradient
from rcbook.codes.recording import warn_of_given
from rcbook.core.entries import Table
from rcbook.core.equation import equation
from rcbook.core.maths import Real
from rcbook.core.sources import GEOMETRY, GIVEN, STATICS
from rcbook.core.working import Working
from rcbook.design.tanks.circular.inputs import CircularTank
from rcbook.mechanics.shells import Cylinder, FrameAnalogy, WallForces, under_liquid
from rcbook.members.tank import statics
from rcbook.references import PRIESTLEY_TANKS_1986

Work: TypeAlias = Working[CircularTank]

ANALOGY = PRIESTLEY_TANKS_1986("Eqs. 1, 18 and 19")
_THIN = 10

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
