"""The stiffness of cracked walls."""

from rcbook.core.equation import equation
from rcbook.core.maths import Real
from rcbook.references import PAULAY_1986

SLENDER = 4.0
"""The h_w/l_w from which shear deformation may be neglected."""


@equation("I_e", "m⁴", PAULAY_1986("Eq. 7"))
def cantilever_inertia(I_g: Real) -> Real:
    """Second moment of area of a cracked cantilever."""
    return 0.6 * I_g


@equation("F", "", PAULAY_1986("Eq. 12b"))
def shear_factor(I_e: Real, h_w: Real, b_w: Real, l_w: Real) -> Real:
    """Effect of shear deformation."""
    return 30 * I_e / (h_w**2 * b_w * l_w)


@equation("I_w", "m⁴", PAULAY_1986("Eq. 12a"))
def squat_inertia(I_e: Real, F: Real) -> Real:
    """Second moment of area, allowing for shear and anchorage deformation."""
    return I_e / (1.2 + F)
