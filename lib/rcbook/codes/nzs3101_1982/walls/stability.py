"""The thickness that keeps a wall's compression zone from buckling out of its plane."""

from typing import NamedTuple

from rcbook.codes.nzs3101_1982.walls.load_factor import LoadFactor
from rcbook.core.equation import equation
from rcbook.core.maths import Real, minimum, sqrt
from rcbook.members.wall.shape import WallShape
from rcbook.references import PAULAY_1986

STABILITY = PAULAY_1986("§4.2.3")
FEWEST_STOREYS = 3


@equation("b_min", "mm", PAULAY_1986("Eq. 13, S form"))
def thickness_by_s(l_n: Real, phi_ow: Real, S: Real) -> Real:
    """Least thickness in the outer half of the compression zone."""
    return 0.09 * l_n / sqrt(0.7 * phi_ow * S - 0.2)


@equation("b_min", "mm", PAULAY_1986("Eq. 13a"))
def thickness_by_k(l_n: Real, phi_ow: Real, K: Real) -> Real:
    """Least thickness in the outer half of the compression zone."""
    return l_n / (10 * sqrt(phi_ow * K - 0.2))


@equation("b_min", "mm", PAULAY_1986("Eq. 13b"))
def thickness_by_r(l_n: Real, phi_ow: Real, R: Real) -> Real:
    """Least thickness in the outer half of the compression zone."""
    return l_n / (22 * sqrt(phi_ow / R - 0.05))


LEAST_THICKNESS = {"S": thickness_by_s, "K": thickness_by_k, "R": thickness_by_r}


def has_least_thickness(phi_ow: float, factor: LoadFactor) -> bool:
    """Whether Eq. 13 has a root. In its three forms that ends at 0.25 to 0.286."""
    return phi_ow * factor.level > 0.29


@equation("c_stable", "mm", STABILITY)
def self_supported_depth(b: Real, l_w: Real) -> Real:
    """Neutral axis depth below which the rest of the wall braces the compression zone."""
    return minimum(4 * b, 0.3 * l_w)


class Slender(NamedTuple):
    """A part of the compression zone, with the reason that exempts it, if there is one."""

    part: str
    thickness: float
    exemption: str = ""


def compressed_parts(shape: WallShape, sense: int, c: float, l_n: float) -> list[Slender]:
    """The parts within c/2 of the compressed end."""

    def part(name: str, b: float) -> Slender:
        shallow = c < self_supported_depth(b, shape.l_w)
        return Slender(name, b, "c is less than both 4 b and 0.3 l_w" if shallow else "")

    web = part("web", shape.b_w)
    if not shape.enlarged(sense):
        return [web]
    if shape.b_f < l_n / 5:
        end = part("boundary element", shape.b_f)
    else:
        # A shallow neutral axis is not taken to brace a flange that stands far out from the web.
        near = shape.outstand <= 3 * shape.t_f
        end = Slender("flange", shape.t_f, "it lies within 3 b of the web" if near else "")
        if c / 2 <= shape.t_f + 3 * shape.b_w:
            web = web._replace(exemption="it lies within 3 b of a flange at least l_n/5 wide")
    return [end, web] if c / 2 > shape.t_f else [end]
