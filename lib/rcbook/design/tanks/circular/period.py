"""An estimate of the impulsive period, to show whether the tank can be taken as rigid."""

from rcbook.codes.dz3106_1984.provisions import RIGID_PERIOD
from rcbook.codes.lateral_load import GRAVITY
from rcbook.core.equation import equation
from rcbook.core.maths import Real, pi, sqrt
from rcbook.core.sources import ASSUMPTION
from rcbook.design.tanks.circular.loads import Work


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


def estimate(work: Work, W: float, h_I: float, t_m: float) -> None:
    """W is the impulsive liquid, the wall and the roof."""
    tank = work.inputs
    ring = work.step(ring_stretch, W, tank.radius, tank.H, tank.E_c, t_m)
    tube = work.step(tube_sway, W, h_I, tank.radius, tank.E_c, t_m, tank.poisson)
    T_I = work.step(impulsive_period, ring, tube, GRAVITY)
    if tank.C_I is None and tank.a_g and T_I > RIGID_PERIOD:
        work.warn(
            "flexible-wall",
            f"The tank is taken as rigid, as in the paper, but its impulsive period is about "
            f"{T_I:.2f} s. It may attract much more than a_g: give `C_I` from the spectrum.",
        )
