"""A wall in flexure: effective flanges, overstrength, the moment envelope and cracked stiffness."""

from rcbook.codes.nzs3101_1982.stress_block import stress_block
from rcbook.core.equation import Equation, equation
from rcbook.core.maths import Real, maximum, minimum
from rcbook.core.sources import ASSUMPTION
from rcbook.mechanics import StressBlock
from rcbook.members.wall.section import ReinforcedWall
from rcbook.members.wall.shape import WallShape
from rcbook.references import PAULAY_1986

PHI_FLEXURE = 0.9
"""Paulay 1986, §5.2.2."""


@equation("b_eff_t", "mm", PAULAY_1986("Eq. 1a"))
def tension_flange(h_w: Real, b_w: Real, b_f: Real) -> Real:
    """Effective width of a flange in tension."""
    return minimum(h_w + b_w, b_f)


@equation("b_eff_c", "mm", PAULAY_1986("Eq. 1b"))
def compression_flange(h_w: Real, b_w: Real, b_f: Real) -> Real:
    """Effective width of a flange in compression."""
    return minimum(maximum(0.5 * h_w, b_w), b_f)


@equation("b_eff_t", "mm", PAULAY_1986("Eq. 1a, one side"))
def one_sided_tension_flange(h_w: Real, b_w: Real, b_f: Real) -> Real:
    """Effective width of a flange in tension, on one side of the web."""
    return minimum(h_w / 2 + b_w, b_f)


@equation("b_eff_c", "mm", PAULAY_1986("Eq. 1b, one side"))
def one_sided_compression_flange(h_w: Real, b_w: Real, b_f: Real) -> Real:
    """Effective width of a flange in compression, on one side of the web."""
    return minimum(maximum((0.5 * h_w + b_w) / 2, b_w), b_f)


def flange_rules(shape: WallShape) -> tuple[Equation[...], Equation[...]]:
    """The effective widths in tension and in compression."""
    if shape.one_sided:
        return one_sided_tension_flange, one_sided_compression_flange
    return tension_flange, compression_flange


@equation("Z", "", PAULAY_1986("Eq. 2"))
def squatness_factor(h_w: Real, l_w: Real) -> Real:
    """Increase of the lateral load on a squat wall."""
    return minimum(maximum(2.5 - 0.5 * (h_w / l_w), 1), 2)


@equation("phi_ow", "", PAULAY_1986("Eq. 20"))
def wall_overstrength_factor(M_o: Real, M_E: Real) -> Real:
    """Flexural overstrength factor."""
    return M_o / M_E


@equation("M_env", "kN·m", ASSUMPTION)
def moment_envelope(M_i: Real, z: Real, l_w: Real, h_w: Real) -> Real:
    """Ideal strength needed at the height z."""
    return M_i * (1 - maximum(z - l_w, 0) / h_w)


class Wall(ReinforcedWall):
    """With Paulay's effective flanges."""

    @property
    def block(self) -> StressBlock:
        return stress_block(self.f_c)

    def flange_width(self, in_tension: bool) -> float:
        shape = self.shape
        if not shape.has_flange:
            return shape.b_f
        rule = flange_rules(shape)[not in_tension]
        return shape.webs * float(rule(self.h_w, shape.b_w, shape.b_f / shape.webs))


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
