"""The thickness that keeps a wall's compression zone from buckling out of its plane."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from rcbook.codes.nzs3101_1982.columns.limits import buckling_load
from rcbook.codes.nzs3101_1982.walls.sway import LoadFactor, Sway, in_sense, title
from rcbook.codes.recording import warn_of_given
from rcbook.core.equation import equation
from rcbook.core.maths import Real, minimum, sqrt
from rcbook.core.sources import STATICS
from rcbook.core.working import Working
from rcbook.members.wall.shape import WallShape
from rcbook.references import PAULAY_1986

STABILITY = PAULAY_1986("§4.2.3")
FEWEST_STOREYS = 3
_THINNEST = 25
"""The clear height over the thickness beyond which face loads may govern."""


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
    label = f"Buckling of the hinge at end {sense + 1}"
    told: dict[str, Any] = {"source": STABILITY, "label": label}
    if storeys < FEWEST_STOREYS:
        work.rule(name, "Exempt: fewer than three storeys", True, **told)
        return
    parts = compressed_parts(shape, sense, sway.c, l_n)
    bound = min((p for p in parts if not p.exemption), key=lambda p: p.thickness, default=None)
    if has_least_thickness(sway.phi_ow, factor):
        rule: Any = LEAST_THICKNESS[factor.form]
        b_min = work.step(in_sense(rule, sense), l_n, sway.phi_ow, factor.value)
    elif bound:
        work.rule(name, "The wall is strong enough for Eq. 13 to apply", False, **told)
        return
    for part in parts:
        if part.exemption:
            work.note(f"At end {sense + 1} the {part.part} is exempt: {part.exemption}.")
    if bound:
        work.check(name, f"b_min ≤ b of the {bound.part}", b_min, bound.thickness, "mm", **told)
    else:
        work.rule(name, "Exempt: the compression zone is braced", True, **told)


@equation("P_sway", "kN", STATICS)
def sway_buckling_load(E_c: Real, I_g: Real, h_w: Real) -> Real:
    """Evenly spread weight that buckles the cantilever in its plane, at 0.4 of its stiffness."""
    return 7.84 * 0.4 * E_c * I_g / h_w**2


def check_buckling(
    work: Working[Any], shape: WallShape, E: float, storeys: Iterable[tuple[float, float]]
) -> None:
    """Out of its plane, whether or not it hinges. A storey is its compression and clear height."""
    work.assume(
        "Under axial load the wall is a strip pinned at each floor, as thin as its thinnest part. "
        "Flanges are not taken to brace it."
    )
    P, l_n = max(storeys, key=lambda storey: max(storey[0], 1) * storey[1] ** 2)
    b = shape.thinnest
    meaning = "Load that buckles the wall between floors, at 0.4 of its gross stiffness"
    rule = buckling_load.named("P_cr", meaning, E_c="E", I_g="I_weak")
    P_cr = work.step(rule, E, shape.area * b**2 / 12, l_n)
    label = "Buckling between floors under axial load"
    work.check("Wall buckling", "Greatest compression ≤ P_cr", max(P, 0), P_cr, "kN", label=label)
    if l_n > _THINNEST * b:
        work.warn(
            "slender-wall",
            f"A storey is {l_n / b:.0f} times as high as the wall is thick. Beyond {_THINNEST}, "
            "face loads and eccentric floors may govern, and this sheet checks neither.",
        )


def check_sway_buckling(work: Working[Any], E: float, I_g: float, h_w: float, P: float) -> None:
    P_sway = work.step(sway_buckling_load.named("P_sway", E_c="E"), E, I_g, h_w)
    condition, label = "Greatest compression ≤ P_sway", "Buckling of the whole cantilever"
    work.check("Sway buckling", condition, max(P, 0), P_sway, "kN", label=label)


def clear_heights(
    work: Working[Any], l_n: float | None, storey_height: float, storeys: int, P: float
) -> list[tuple[float, float]]:
    """The compression and clear height of the two lowest storeys. `l_n` is that input."""
    if l_n and l_n < 0.7 * storey_height:
        effect = "So short a height needs a lateral support between the floors."
        warn_of_given(work, "l_n", l_n, storey_height, "mm", effect)
    return [(P, l_n or storey_height), (P * (1 - 1 / storeys), storey_height)][:storeys]
