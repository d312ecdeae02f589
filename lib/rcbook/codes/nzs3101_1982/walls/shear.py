"""A ductile wall's design shear, and its web against diagonal tension, crushing and sliding."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from rcbook.codes.lateral_load import LateralLoad
from rcbook.codes.nzs3101_1982.beams.shear import (
    greatest_shear_stress,
    sliding_limit,
    stirrups_with_concrete,
)
from rcbook.codes.nzs3101_1982.walls.flexure import Wall
from rcbook.codes.nzs3101_1982.walls.sway import LoadFactor
from rcbook.core.bars import BarSet, read_bars
from rcbook.core.equation import Equation, equation
from rcbook.core.maths import Real, maximum, minimum, sqrt
from rcbook.core.sources import ASSUMPTION
from rcbook.core.working import Working
from rcbook.members.wall.bars import RegularLayout
from rcbook.references import PAULAY_1986

LEAST_WEB_STEEL = 0.0025
"""The usual least ratio each way. Paulay asks for a minimum but gives none."""
WIDEST_MESH = 450.0


def unit_load(storeys: int, storey_height: float) -> LateralLoad:
    """Floor forces that sum to 1, for floors of equal weight."""
    return LateralLoad.share(1, np.ones(storeys), storey_height * np.arange(1, storeys + 1))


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


@equation("V_elastic", "kN", ASSUMPTION)
def elastic_shear(R: Real, V_E: Real) -> Real:
    """Shear of an elastic response."""
    return maximum(R, 1) * V_E


LEAST_ASPECT = 3.0
"""Eq. 28 is offered for walls with h_w/l_w above this."""


@equation("A_vf", "mm²", PAULAY_1986("Eq. 28"))
def friction_steel(V_wall: Real, mu: Real, P_e: Real, f_y: Real) -> Real:
    """Vertical web steel needed against sliding."""
    return maximum(V_wall - mu * P_e, 0) / (mu * f_y)


class Storey(NamedTuple):
    """The design shear and the least axial compression in one storey. The lowest is number 1."""

    number: int
    V: float
    P: float


class WebSteel(NamedTuple):
    """The horizontal bars of one web within the spacing s."""

    bars: BarSet
    s: float
    f_yh: float


def check_crushing(
    work: Working[Any], wall: Wall, factor: LoadFactor, cases: Sequence[tuple[float, float]]
) -> None:
    """Each case is a shear, with the overstrength factor that comes with it."""
    rule: Any = CRUSHING_STRESS[factor.form]
    sizes, greatest = (wall.shape.web_width, wall.shape.l_w), max(V for V, _ in cases)
    V, phi_ow = max(cases, key=lambda case: case[0] / rule(case[1], factor.value, wall.f_c))
    v_i, name = work.step(shear_stress, greatest, *sizes), "v_i"
    if greatest > V:
        name, meaning = "v_i_weaker", "Shear stress in the weaker sense, whose limit is lower"
        v_i = work.step(shear_stress.named(name, meaning, V_wall="V"), V, *sizes)
    limit = work.step(rule, phi_ow, factor.value, wall.f_c)
    source, label = PAULAY_1986("Eq. 27"), "Web crushing in the hinge"
    work.check("Web crushing", f"{name} ≤ v_i_max", v_i, limit, "MPa", source, label=label)


def web_bars(
    work: Working[Any], layout: RegularLayout, name: str, bars: str, s: float, f_yh: float
) -> WebSteel:
    """The horizontal bars that count, of those that the input `name` gives."""
    legs = layout.horizontal(read_bars(bars))
    legs.warn_of_surplus(work, name)
    return WebSteel(legs.counted, s, f_yh)


def check_hinge_steel(
    work: Working[Any], wall: Wall, storeys: Sequence[Storey], steel: WebSteel
) -> None:
    """`storeys` are those of the hinge region, from the base."""
    shape, base = wall.shape, storeys[0]
    v_c = work.step(hinge_concrete_stress, base.P, shape.area)
    A_v = work.step(web_steel, _v_i(wall, base), v_c, shape.b_w, steel.s, steel.f_yh)
    worst = max(storeys, key=lambda each: _v_i(wall, each) - _v_c(wall, each, in_hinge=True))
    if worst is not base:
        work.note(
            f"Axial load falls faster than shear, so storey {worst.number} governs the hinge."
        )
        A_v = _record_steel(work, wall, worst, steel, in_hinge=True)
    _check_steel(work, "Web steel in the hinge", A_v, steel)


def check_upper_steel(
    work: Working[Any], wall: Wall, storeys: Sequence[tuple[Storey, WebSteel]]
) -> None:
    """`storeys` are those that reach above the hinge region, each with its bars."""
    work.assume(
        "Above the hinge Paulay refers to the rules for gravity load. The concrete is given "
        "√f_c/6, or Eq. 23 if that is more, and nothing in tension."
    )

    def usage(pair: tuple[Storey, WebSteel]) -> float:
        storey, (bars, s, _) = pair
        return (_v_i(wall, storey) - _v_c(wall, storey, in_hinge=False)) * s / bars.area

    worst, steel = max(storeys, key=usage)
    A_v = _record_steel(work, wall, worst, steel, in_hinge=False)
    _check_steel(work, "Web steel above the hinge", A_v, steel)
    v_i, limit = max(_v_i(wall, each) for each, _ in storeys), greatest_shear_stress(wall.f_c)
    work.check("Web crushing above the hinge", "v_i ≤ 0.2 f_c and 6 MPa", v_i, float(limit), "MPa")


def check_least_steel(work: Working[Any], b_w: float, *steels: WebSteel) -> None:
    """Of the horizontal bars."""
    provided = min(steel.bars.area / (b_w * steel.s) for steel in steels)
    condition = f"{LEAST_WEB_STEEL:.2%} ≤ ratio provided"
    work.check("Least horizontal web steel", condition, LEAST_WEB_STEEL, provided, "%")
    condition, label = f"Spacing ≤ {WIDEST_MESH:g} mm", "Spacing of the horizontal bars"
    widest = max(steel.s for steel in steels)
    work.check("Web steel spacing", condition, widest, WIDEST_MESH, "mm", label=label)


def worst_joint(storeys: Sequence[Storey], mu: float) -> Storey:
    """The storey whose construction joint needs most steel, or else the lowest."""
    return max(storeys, key=lambda each: max(each.V - mu * each.P, 0))


def check_sliding(
    work: Working[Any], wall: Wall, storeys: Sequence[Storey], mu: float, f_y: float
) -> None:
    """At the base, and at the construction joint above it that needs most."""
    rule, base = friction_steel, storeys[0]
    A_vf = work.step(rule, base.V, mu, base.P, f_y)
    worst = worst_joint(storeys, mu)
    if worst is not base:
        upper = rule.named("A_vf_upper", f"Steel needed against sliding in storey {worst.number}")
        A_vf = work.step(upper, worst.V, mu, worst.P, f_y)
    work.assume("Only the web's distributed bars resist sliding. The end bars are not counted.")
    provided, label = wall.steel_area("web"), "Sliding on a construction joint"
    work.check("Sliding", "A_vf ≤ web bars", A_vf, provided, "mm²", rule.source, label=label)
    if wall.h_w < wall.shape.l_w:
        work.assume(
            "A wall longer than it is high needs diagonal bars, which this sheet does not design, "
            "at the shear stress at which the reversing hinge of a beam needs them."
        )
        v_i, limit = _v_i(wall, base), float(sliding_limit(-1, wall.f_c))
        work.check("Squat wall without diagonal bars", "v_i ≤ 0.3 √f_c", v_i, limit, "MPa")
    if wall.h_w / wall.shape.l_w <= LEAST_ASPECT:
        work.warn(
            "squat-wall",
            "h_w/l_w is 3 or less. Eq. 28 does not cover the sliding of such a wall, which may "
            "need diagonal bars.",
        )


def _v_i(wall: Wall, storey: Storey) -> float:
    return float(shear_stress(storey.V, wall.shape.web_width, wall.shape.l_w))


def _v_c(wall: Wall, storey: Storey, in_hinge: bool) -> float:
    if in_hinge or storey.P < 0:
        return float(hinge_concrete_stress(storey.P, wall.shape.area))
    return float(elastic_concrete_stress(wall.f_c, storey.P, wall.shape.area))


def _record_steel(
    work: Working[Any], wall: Wall, storey: Storey, steel: WebSteel, in_hinge: bool
) -> float:
    shape, tag, where = wall.shape, "hinge" if in_hinge else "upper", f"in storey {storey.number}"
    stress = shear_stress.named(f"v_i_{tag}", f"Shear stress {where}", V_wall="V")
    v_i = work.step(stress, storey.V, shape.web_width, shape.l_w)
    name, meaning = f"v_c_{tag}", f"Stress that the concrete carries {where}"
    if in_hinge or storey.P < 0:
        v_c = work.step(hinge_concrete_stress.named(name, meaning), storey.P, shape.area)
    else:
        rule = elastic_concrete_stress.named(name, meaning)
        v_c = work.step(rule, wall.f_c, storey.P, shape.area)
    needed = web_steel.named(f"A_v_{tag}", f"Horizontal bars needed {where}")
    return work.step(needed, v_i, v_c, shape.b_w, steel.s, steel.f_yh)


def _check_steel(work: Working[Any], name: str, A_v: float, steel: WebSteel) -> None:
    work.check(name, "A_v ≤ bars provided", A_v, steel.bars.area, "mm²", web_steel.source)
