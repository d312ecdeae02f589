"""The design shear of a ductile wall, and its resistance to diagonal tension and crushing."""

from dataclasses import replace

from rcbook.codes.nzs3101_1982.beams.shear import stirrups_with_concrete
from rcbook.core.equation import Equation, equation
from rcbook.core.maths import Real, maximum, minimum, sqrt
from rcbook.core.sources import ASSUMPTION
from rcbook.references import PAULAY_1986

LEAST_WEB_STEEL = 0.0025
"""The usual least ratio each way. Paulay asks for a minimum but gives none."""


@equation("omega_v", "", PAULAY_1986("Eq. 22a"))
def low_magnification(n: Real) -> Real:
    """Dynamic shear magnification, up to six storeys."""
    return 0.9 + n / 10


@equation("omega_v", "", PAULAY_1986("Eq. 22b"))
def tall_magnification(n: Real) -> Real:
    """Dynamic shear magnification, over six storeys."""
    return 1.3 + minimum(n, 15) / 30


def magnification(storeys: int) -> Equation[[Real]]:
    """The form of Eq. 22 for this many storeys. Call it, or step it, with the same number."""
    return low_magnification if storeys <= 6 else tall_magnification


@equation("V_wall", "kN", PAULAY_1986("Eq. 21"))
def design_shear(omega_v: Real, phi_ow: Real, V_E: Real, V_elastic: Real) -> Real:
    """Design shear, which need not exceed that of an elastic response."""
    return minimum(omega_v * phi_ow * V_E, V_elastic)


@equation("v_i", "MPa", PAULAY_1986("Eq. 24"))
def shear_stress(V_wall: Real, b_w: Real, l_w: Real) -> Real:
    """Nominal shear stress."""
    return V_wall / (0.8 * b_w * l_w)


@equation("v_c", "MPa", PAULAY_1986("Eq. 23"))
def hinge_concrete_stress(P_e: Real, A_g: Real) -> Real:
    """Shear stress that the concrete carries in the hinge region."""
    return 0.6 * sqrt(maximum(P_e, 0) / A_g)


@equation("v_c", "MPa", ASSUMPTION)
def elastic_concrete_stress(f_c: Real, P_e: Real, A_g: Real) -> Real:
    """Shear stress that the concrete carries above the hinge, in a wall free of tension."""
    return maximum(sqrt(f_c) / 6, 0.6 * sqrt(P_e / A_g))


web_steel = replace(
    stirrups_with_concrete.named("A_v", "Horizontal bars needed within one spacing"),
    source=PAULAY_1986("Eq. 25"),
)


@equation("v_i_max", "MPa", PAULAY_1986("Eqs. 26, 27, S form"))
def crushing_by_s(phi_ow: Real, S: Real, f_c: Real) -> Real:
    """Greatest shear stress in the hinge region."""
    return minimum(0.3 * phi_ow * S + 0.16, 0.9) * sqrt(f_c)


@equation("v_i_max", "MPa", PAULAY_1986("Eqs. 26, 27a"))
def crushing_by_k(phi_ow: Real, K: Real, f_c: Real) -> Real:
    """Greatest shear stress in the hinge region."""
    return minimum(0.37 * phi_ow * K + 0.16, 0.9) * sqrt(f_c)


@equation("v_i_max", "MPa", PAULAY_1986("Eqs. 26, 27b"))
def crushing_by_r(phi_ow: Real, R: Real, f_c: Real) -> Real:
    """Greatest shear stress in the hinge region."""
    return minimum(1.65 * phi_ow / R + 0.16, 0.9) * sqrt(f_c)


CRUSHING_STRESS = {"S": crushing_by_s, "K": crushing_by_k, "R": crushing_by_r}
