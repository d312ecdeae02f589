"""Sliding of a wall along a construction joint or a flexural crack."""

from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum
from rcbook.references import PAULAY_1986

LEAST_ASPECT = 3.0
"""Eq. 28 is offered for walls with h_w/l_w above this."""


@equation("A_vf", "mm²", PAULAY_1986("Eq. 28"))
def friction_steel(V_wall: Real, mu: Real, P_e: Real, f_y: Real) -> Real:
    """Vertical web steel needed against sliding."""
    return maximum(V_wall - mu * P_e, 0) / (mu * f_y)
