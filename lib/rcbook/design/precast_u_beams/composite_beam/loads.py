"""Weights, load combinations and moment diagrams, and the check of a strength along the beam."""

from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from rcbook.codes.nzs3101_1982.beams.checks import dependable, gravity_moment
from rcbook.core.equation import equation
from rcbook.core.maths import Real
from rcbook.core.sources import ASSUMPTION, STATICS
from rcbook.core.units import KNM
from rcbook.core.working import Working
from rcbook.design.precast_u_beams.composite_beam.inputs import CompositeBeam
from rcbook.members.beam.span import Moments
from rcbook.members.concrete import CONCRETE_WEIGHT
from rcbook.members.u_beam.section import USection
from rcbook.references import PARK_PRECAST_1986, PAULAY_GOODSIR_1986

Work: TypeAlias = Working[CompositeBeam]


@equation("w_D", "kN/m", STATICS)
def dead_load(w_shell: Real, w_core: Real, w_floor: Real, w_dead: Real) -> Real:
    """Dead load."""
    return w_shell + w_core + w_floor + w_dead


@equation("w", "kN/m", PAULAY_GOODSIR_1986("Step 2"))
def with_earthquake(w_D: Real, w_live: Real) -> Real:
    """Gravity load with the earthquake."""
    return w_D + 1.3 * w_live


@equation("w_min", "kN/m", PAULAY_GOODSIR_1986("Step 4"))
def least_load(w_D: Real) -> Real:
    """Least gravity load with the earthquake."""
    return 0.9 * w_D


@equation("w_u", "kN/m", ASSUMPTION)
def gravity_alone(w_D: Real, w_live: Real) -> Real:
    """Factored gravity load alone."""
    return 1.4 * w_D + 1.7 * w_live


@equation("w_early", "kN/m", STATICS)
def carried_before_continuity(w_shell: Real, w_core: Real, w_floor: Real, n_props: Real) -> Real:
    """Part of the dead load that gives no end moment at first, the props having been struck."""
    return w_shell + (w_core + w_floor) / (n_props + 1) ** 2


@dataclass(frozen=True)
class Loads:
    """In N/mm."""

    w_shell: float
    w_core: float
    w: float
    w_min: float
    w_u: float
    w_early: float


def gravity_loads(work: Work, section: USection) -> Loads:
    beam = work.inputs
    work.assume(
        "Concrete weighs 24 kN/m³. Gravity load alone, and that of construction, is factored as "
        "1.4 D + 1.7 L."
    )
    w_shell, w_core = (
        work.value(f"w_{name}", f"Weight of the {name}", CONCRETE_WEIGHT * area, "kN/m", ASSUMPTION)
        for name, area in (("shell", section.shell.shape.area), ("core", section.filling.area))
    )
    w_D = work.step(dead_load, w_shell, w_core, beam.w_floor, beam.w_dead)
    return Loads(
        w_shell,
        w_core,
        work.step(with_earthquake, w_D, beam.w_live),
        work.step(least_load, w_D),
        work.step(gravity_alone, w_D, beam.w_live),
        work.step(carried_before_continuity, w_shell, w_core, beam.w_floor, beam.props),
    )


def design_moments(work: Work, loads: Loads) -> list[Moments]:
    """Each combination, both before and after creep has passed the early load to the frame."""
    beam, l_n = work.inputs, work.inputs.l_n
    M_g = gravity_moment(work, loads.w, l_n, beam.M_g)
    work.assume(
        "End moments are in proportion to the load. Creep may in time give w_early its end "
        "moments too, so the envelope covers both states. No moment is redistributed."
    )
    M_eq, cases = beam.M_eq * KNM, []
    for w, early, sways in (
        (loads.w, loads.w_early, (M_eq, -M_eq)),
        (loads.w_min, float(least_load(loads.w_early)), (M_eq, -M_eq)),
        (loads.w_u, float(gravity_alone(loads.w_early, 0)), (0.0,)),
    ):
        for end in -M_g * w / loads.w, -M_g * (w - early) / loads.w:
            cases += [Moments(l_n, w, end - sway, end + sway) for sway in sways]
    return cases


Array: TypeAlias = NDArray[np.float64]


@equation("l_d", "mm", PARK_PRECAST_1986("§1.2.1"))
def development_length(d_p: Real) -> Real:
    """Length that develops the strength of a strand."""
    return 150 * d_p


def developed(x: Array, length: float) -> Array:
    """The share of a strand's force that it can hold x from where it starts."""
    return np.clip(x / length, 0, 1)


def check_along(work: Work, key: str, title: str, x: Array, M_u: Array, M_i: Array) -> None:
    """Check the worst of the places x. Ties go to the first."""
    worst = int(np.argmax(M_u / np.maximum(M_i, 1)))
    meaning = f"{title}: factored moment at the worst place, {x[worst]:.0f} mm from the end"
    demand = work.value(f"M_u_{key}", meaning, max(M_u[worst], 0), "kN·m", STATICS)
    ideal = work.value(
        f"M_i_{key}", f"{title}: ideal strength at that place", M_i[worst], "kN·m", STATICS
    )
    dependable(work, key, title, demand, ideal)
