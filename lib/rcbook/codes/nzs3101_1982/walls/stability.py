"""The thickness that keeps a wall's compression zone from buckling out of its plane."""

from typing import Any, NamedTuple

from rcbook.codes.nzs3101_1982.walls.sway import LoadFactor, Sway, in_sense, title
from rcbook.core.equation import equation
from rcbook.core.maths import Real, minimum, sqrt
from rcbook.core.working import Working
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


def check_stability(
    work: Working[Any], shape: WallShape, sway: Sway, factor: LoadFactor, l_n: float, storeys: int
) -> None:
    sense, name = sway.sense, title("Stability", sway.sense)
    if storeys < FEWEST_STOREYS:
        work.rule(name, "Exempt: fewer than three storeys", True, STABILITY)
        return
    parts = compressed_parts(shape, sense, sway.c, l_n)
    bound = min((p for p in parts if not p.exemption), key=lambda p: p.thickness, default=None)
    if has_least_thickness(sway.phi_ow, factor):
        rule: Any = LEAST_THICKNESS[factor.form]
        b_min = work.step(in_sense(rule, sense), l_n, sway.phi_ow, factor.value)
    elif bound:
        work.rule(name, "The wall is strong enough for Eq. 13 to apply", False, STABILITY)
        return
    for part in parts:
        if part.exemption:
            work.note(f"At end {sense + 1} the {part.part} is exempt: {part.exemption}.")
    if bound:
        work.check(name, f"b_min ≤ b of the {bound.part}", b_min, bound.thickness, "mm", STABILITY)
    else:
        work.rule(name, "Exempt: the compression zone is braced", True, STABILITY)
