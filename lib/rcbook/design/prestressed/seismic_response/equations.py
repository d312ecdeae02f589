"""From a frame's strength and its peak displacement to what is checked."""

from rcbook.core.equation import equation
from rcbook.core.maths import Real, pi
from rcbook.core.sources import GEOMETRY, STATICS
from rcbook.references import PARK_1986


@equation("C_dep", "", PARK_1986("§4.3.4"))
def dependable_strength(phi: Real, C_y: Real) -> Real:
    """Dependable strength, as a share of the weight."""
    return phi * C_y


@equation("xi", "%", STATICS)
def equivalent_damping(E: Real, mu: Real) -> Real:
    """Viscous damping that would dissipate as much."""
    return E / (2 * pi * mu)


@equation("theta", "%", GEOMETRY)
def drift(Delta_u: Real, h_e: Real) -> Real:
    """Peak drift."""
    return Delta_u / h_e
