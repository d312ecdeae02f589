"""How much of the liquid moves with the walls and how much sloshes, for a rigid tank."""

from typing import NamedTuple

from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, pi, sqrt, tanh
from rcbook.core.sources import GEOMETRY
from rcbook.references import ACI_350_3, PRIESTLEY_TANKS_1986


class Plan(NamedTuple):
    """The two constants of the first sloshing mode."""

    k: float
    c: float


CIRCLE, RECTANGLE = Plan(3.68, 0.230), Plan(3.16, 0.264)


@equation("r", "", GEOMETRY)
def aspect(L: Real, H: Real) -> Real:
    """Inside length along the shaking, over the depth."""
    return L / H


@equation("tau", "", ACI_350_3())
def depth_factor(k: Real, r: Real) -> Real:
    """Effect of depth on the wave."""
    return tanh(k / r)


@equation("mu_o", "", ACI_350_3())
def impulsive_share(r: Real) -> Real:
    """Share that moves with the walls."""
    return tanh(0.866 * r) / (0.866 * r)


@equation("mu_c", "", ACI_350_3())
def convective_share(c: Real, r: Real, tau: Real) -> Real:
    """Share that sloshes."""
    return c * r * tau


@equation("eta_o", "", ACI_350_3())
def impulsive_height(r: Real) -> Real:
    """Height of the impulsive force, over H."""
    return maximum(0.375, 0.5 - 0.09375 * r)


@equation("eta_c", "", ACI_350_3())
def convective_height(k: Real, r: Real) -> Real:
    """Height of the convective force, over H."""
    # The source's (cosh y − 1)/sinh y is tanh(y/2), which cannot overflow.
    return 1 - r / k * tanh(k / (2 * r))


@equation("eta_o_floor", "", ACI_350_3())
def impulsive_height_with_floor(r: Real) -> Real:
    """Height of the impulsive force over H, with the pressure on the floor."""
    return maximum(0.45, 0.866 * r / (2 * tanh(0.866 * r)) - 0.125)


@equation("eta_c_floor", "", ACI_350_3())
def convective_height_with_floor(k: Real, r: Real, tau: Real) -> Real:
    """Height of the convective force over H, with the pressure on the floor."""
    # The source's (cosh y − 2.01)/(y sinh y), with y = k/r and tau = tanh y.
    return 1 - r * (1 - 2.01 * sqrt(1 - tau**2)) / (k * tau)


@equation("k_T", "", ACI_350_3())
def period_factor(k: Real, tau: Real) -> Real:
    """Sloshing period without dimensions."""
    return 2 * pi * sqrt(2 / (k * tau))


@equation("T_C", "s", PRIESTLEY_TANKS_1986("§2"))
def sloshing_period(k_T: Real, L: Real, g: Real) -> Real:
    """Sloshing period."""
    return k_T * sqrt(L / (2 * g))
