"""Corley and Hanson's procedure, worked in pounds and inches and then stated in SI units."""

from typing import NamedTuple, TypeAlias

from rcbook.core.sheet import Method, Sheet
from rcbook.core.sources import GEOMETRY, GIVEN
from rcbook.core.working import Working
from rcbook.design.joints.corley_hanson import equations as eq
from rcbook.design.joints.corley_hanson import shear
from rcbook.design.joints.corley_hanson.equations import INCH, POUND, PSI
from rcbook.design.joints.corley_hanson.hoops import Hoops
from rcbook.design.joints.corley_hanson.inputs import CorleyHansonJoint
from rcbook.members.joint.cage import Cage
from rcbook.members.layers import Stack
from rcbook.references import CORLEY_HANSON_1969 as PAPER

METHOD = Method(
    "Joint design by Corley and Hanson",
    "Corley and Hanson 1969, on ACI 318-63",
    not_checked=(
        "Vertical joint shear and the size of bars through the joint. The method has no rule "
        "for them, and later codes do.",
        "Beam bars that yield more than 25% above f_y, or that harden more than those tested.",
        "The beams and the column: flexure, shear, their own ties, and the greatest axial load.",
        "The other direction of a two-way frame, slab bars, and roof or eccentric joints.",
        "That the tails of bent bars clear each other.",
    ),
)


class Detail(NamedTuple):
    cage: Cage
    column: shear.Column


CorleyHansonSheet: TypeAlias = Sheet[CorleyHansonJoint, Detail]


def calculate(joint: CorleyHansonJoint) -> CorleyHansonSheet:
    """Check a joint's hoops and anchorage, and find the layers of hoops that it needs."""
    work, cage = Working(METHOD, joint), joint.cage()
    column = shear.Column.of(joint, cage)
    V = shear.joint_shear(work, cage, column)
    shear.limit_size(work, cage, V)
    V_con = shear.concrete_share(work, cage, column, V)
    shear.axial_strength(work, cage, column)
    hoops = Hoops(work, cage, column)
    s_4, s_conf = hoops.for_shear(V, V_con), hoops.for_confinement()
    hoops.layers(s_4, s_conf)
    L_top, L_bottom = _anchorage(work, cage)

    work.part("si", "The results in SI units")
    work.value("V_j", "Net shear in the joint", V * POUND, "kN", PAPER("Eq. 1"))
    work.value("V_c", "Shear on the concrete", V_con * POUND, "kN", PAPER("Eqs. 2, 3"))
    for name, meaning, inches, place in (
        ("s_shear", "Greatest hoop spacing for shear", s_4, "Eq. 4"),
        ("s_confinement", "Greatest hoop spacing for confinement", s_conf, "Eq. 6 and its minima"),
        ("s_h", "Spacing of the layers provided", hoops.s, "example"),
        ("L_top", "Anchorage that the top bars need", L_top, "Eqs. 7, 8"),
        ("L_bottom", "Anchorage that the bottom bars need", L_bottom, "Eqs. 7, 8"),
    ):
        if inches is not None:
            work.value(name, meaning, inches * INCH, "mm", PAPER(place))
    return work.sheet(Detail(cage, column))


def _anchorage(work: Working[CorleyHansonJoint], cage: Cage) -> tuple[float, float]:
    """The lengths that the top and the bottom bars need."""
    joint = work.inputs
    work.part("anchorage", "Anchorage of the beam bars")
    work.note(shear.IN_INCHES)
    if joint.kind == "exterior":
        work.assume(
            "The bars reach the far side of the core, where they bend to an inside radius of three "
            "diameters. Inner layers nest inside outer ones."
        )
    elif joint.bar_extension is None:
        work.assume("The bars are continuous, and run these lengths beyond both column faces.")
    top, bottom = cage.top_stack, cage.bottom_stack
    return (
        _group(work, cage, "top", top, joint.h_b - top.layers[0].depth),
        _group(work, cage, "bottom", bottom, bottom.layers[-1].depth),
    )


def _group(
    work: Working[CorleyHansonJoint], cage: Cage, name: str, bars: Stack, below: float
) -> float:
    joint, mark = work.inputs, name[0]
    D, deep = bars.layers[0].diameter / INCH, below / INCH > eq.TOP_BAR_DEPTH
    meaning = f"Length that the {name} bars need, with {below / INCH:.3g} in of concrete below them"
    length = (eq.top_bar_length if deep else eq.other_bar_length).named(f"L_{mark}", meaning)
    needed = work.step(length, D, joint.f_y / PSI, eq.PHI, joint.f_c / PSI)
    symbol = f"L_{mark}_prov"
    if joint.kind == "exterior":
        l_embed = (cage.embedment - bars.spread) / INCH
        bend = eq.length_round_bend.named(symbol)
        provided = work.step(bend, l_embed, D, joint.tail_length / INCH)
        condition = f"The bend of the {name} bars lies inside the column"
        work.rule(f"{name.title()} bar bend", condition, l_embed >= 4 * D, GEOMETRY)
    elif joint.bar_extension is not None:
        meaning = "Length beyond the far face: that inside the column does not count"
        provided = work.value(symbol, meaning, joint.bar_extension / INCH, "in", GIVEN)
    else:
        return needed
    title, lengths = f"{name.title()} bar anchorage", (needed * INCH, provided * INCH)
    work.check(title, f"L_{mark} ≤ {symbol}", *lengths, "mm", length.source)
    return needed
