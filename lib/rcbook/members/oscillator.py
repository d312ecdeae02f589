"""An oscillator that yields at a share C_y of its weight."""

from rcbook.core.equation import equation
from rcbook.core.maths import Real, pi
from rcbook.core.sources import STATICS
from rcbook.references import PARK_1986


@equation("Delta_y", "mm", STATICS)
def yield_displacement(C_y: Real, g: Real, T: Real) -> Real:
    """Displacement at yield."""
    return C_y * g * (T / (2 * pi)) ** 2


@equation("mu_d", "", PARK_1986("Eq. 1"))
def ductility_demand(Delta_u: Real, Delta_y: Real) -> Real:
    """Displacement ductility demanded."""
    return Delta_u / Delta_y
