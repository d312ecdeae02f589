"""Checks a wall's web for diagonal tension, crushing and sliding, under any shear envelope."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from rcbook.codes.nzs3101_1982.walls import shear, sliding
from rcbook.codes.nzs3101_1982.walls.flexure import Wall
from rcbook.codes.nzs3101_1982.walls.load_factor import LoadFactor
from rcbook.core.bars import BarSet
from rcbook.core.sources import ASSUMPTION
from rcbook.core.working import Working
from rcbook.members.wall.bars import RegularLayout
from rcbook.references import PAULAY_1986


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
    work: Working[Any], wall: Wall, V_wall: float, phi_ow: float, factor: LoadFactor
) -> None:
    v_i = work.step(shear.shear_stress, V_wall, wall.shape.web_width, wall.shape.l_w)
    rule: Any = shear.CRUSHING_STRESS[factor.form]
    limit = work.step(rule, phi_ow, factor.value, wall.f_c)
    work.check("Web crushing", "v_i ≤ v_i_max", v_i, limit, "MPa", PAULAY_1986("Eq. 27"))


def check_hinge_steel(
    work: Working[Any], wall: Wall, storeys: Sequence[Storey], steel: WebSteel
) -> None:
    """`storeys` are those of the hinge region, from the base."""
    shape, base = wall.shape, storeys[0]
    v_c = work.step(shear.hinge_concrete_stress, base.P, shape.area)
    A_v = work.step(shear.web_steel, _v_i(wall, base), v_c, shape.b_w, steel.s, steel.f_yh)
    worst = max(storeys, key=lambda each: _v_i(wall, each) - _v_c(wall, each, in_hinge=True))
    if worst is not base:
        work.note(
            f"Axial load falls faster than shear, so storey {worst.number} governs the hinge."
        )
        A_v = _record_steel(work, wall, worst, steel, in_hinge=True)
    _check_steel(work, "Web steel in the hinge", A_v, steel)


def check_upper_steel(
    work: Working[Any], wall: Wall, storeys: Sequence[Storey], steel: WebSteel
) -> None:
    """`storeys` are those that reach above the hinge region."""
    work.assume(
        "Above the hinge Paulay refers to the rules for gravity load. The concrete is given "
        "√f_c/6, or Eq. 23 if that is more, and nothing in tension."
    )
    worst = max(storeys, key=lambda each: _v_i(wall, each) - _v_c(wall, each, in_hinge=False))
    A_v = _record_steel(work, wall, worst, steel, in_hinge=False)
    _check_steel(work, "Web steel above the hinge", A_v, steel)


def check_least_steel(work: Working[Any], layout: RegularLayout, *steels: WebSteel) -> None:
    least, b_w = shear.LEAST_WEB_STEEL, layout.shape.b_w
    work.assume(f"The web has at least {least:.2%} of steel each way. Paulay gives no figure.")
    for way, provided in (
        ("horizontal", min(steel.bars.area / (b_w * steel.s) for steel in steels)),
        ("vertical", layout.web_bars.area / (b_w * layout.web_pitch)),
    ):
        condition = f"{least:.2%} ≤ ratio provided"
        work.check(f"Least {way} web steel", condition, least, provided, "%", ASSUMPTION)


def check_sliding(
    work: Working[Any], wall: Wall, storeys: Sequence[Storey], mu: float, f_y: float
) -> None:
    """At the base, and at the construction joint above it that needs most."""
    rule, base = sliding.friction_steel, storeys[0]
    A_vf = work.step(rule, base.V, mu, base.P, f_y)
    worst = max(storeys, key=lambda each: max(each.V - mu * each.P, 0))
    if worst is not base:
        upper = rule.named("A_vf_upper", f"The same in storey {worst.number}, which governs")
        A_vf = work.step(upper, worst.V, mu, worst.P, f_y)
    work.assume("Only the web's distributed bars resist sliding. The end bars are not counted.")
    provided = wall.steel_area("web")
    work.check("Sliding", "A_vf ≤ web bars", A_vf, provided, "mm²", rule.source)
    if wall.h_w / wall.shape.l_w <= sliding.LEAST_ASPECT:
        work.warn(
            "squat-wall",
            "h_w/l_w is 3 or less. Eq. 28 does not cover the sliding of such a wall, which may "
            "need diagonal bars.",
        )


def _v_i(wall: Wall, storey: Storey) -> float:
    return float(shear.shear_stress(storey.V, wall.shape.web_width, wall.shape.l_w))


def _v_c(wall: Wall, storey: Storey, in_hinge: bool) -> float:
    if in_hinge or storey.P < 0:
        return float(shear.hinge_concrete_stress(storey.P, wall.shape.area))
    return float(shear.elastic_concrete_stress(wall.f_c, storey.P, wall.shape.area))


def _record_steel(
    work: Working[Any], wall: Wall, storey: Storey, steel: WebSteel, in_hinge: bool
) -> float:
    shape, tag, where = wall.shape, "hinge" if in_hinge else "upper", f"in storey {storey.number}"
    stress = shear.shear_stress.named(f"v_i_{tag}", f"Shear stress {where}", V_wall="V")
    v_i = work.step(stress, storey.V, shape.web_width, shape.l_w)
    name, meaning = f"v_c_{tag}", f"Stress that the concrete carries {where}"
    if in_hinge or storey.P < 0:
        v_c = work.step(shear.hinge_concrete_stress.named(name, meaning), storey.P, shape.area)
    else:
        rule = shear.elastic_concrete_stress.named(name, meaning)
        v_c = work.step(rule, wall.f_c, storey.P, shape.area)
    needed = shear.web_steel.named(f"A_v_{tag}", f"Horizontal bars needed {where}")
    return work.step(needed, v_i, v_c, shape.b_w, steel.s, steel.f_yh)


def _check_steel(work: Working[Any], name: str, A_v: float, steel: WebSteel) -> None:
    work.check(name, "A_v ≤ bars provided", A_v, steel.bars.area, "mm²", shear.web_steel.source)
