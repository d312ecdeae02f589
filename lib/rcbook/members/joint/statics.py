"""The forces on a joint core, which no code changes."""

from rcbook.core.equation import equation
from rcbook.core.maths import Real
from rcbook.core.sources import STATICS
from rcbook.references import PARK_1986


@equation("M_o", "kN·m", STATICS)
def couple_moment(T: Real, z: Real) -> Real:
    """Beam moment at the column face."""
    return T * z


@equation("V_col", "kN", STATICS)
def interior_column_shear(M_1: Real, l_1: Real, M_2: Real, l_2: Real, h_c: Real, l_c: Real) -> Real:
    """Column shear that balances the two beam moments, carried to the column's axis."""
    return 1 / l_c * (M_1 * l_1 / (l_1 - h_c) + M_2 * l_2 / (l_2 - h_c))


@equation("V_col", "kN", STATICS)
def exterior_column_shear(M_1: Real, l_1: Real, h_c: Real, l_c: Real) -> Real:
    """Column shear that balances the beam moment, carried to the column's axis."""
    return M_1 / l_c * (l_1 / (l_1 - h_c))


@equation("V_jh", "kN", PARK_1986("Eq. 27"))
def interior_joint_shear(T_top: Real, T_bottom: Real, V_col: Real) -> Real:
    """Horizontal shear across the joint."""
    return T_top + T_bottom - V_col


@equation("V_jh", "kN", PARK_1986("Eq. 26"))
def exterior_joint_shear(T: Real, V_col: Real) -> Real:
    """Horizontal shear across the joint, with the stronger bars in tension."""
    return T - V_col


@equation("V_jv", "kN", PARK_1986("Eq. 28"))
def vertical_joint_shear(V_jh: Real, h_b: Real, h_c: Real) -> Real:
    """Vertical shear across the joint."""
    return V_jh * (h_b / h_c)
