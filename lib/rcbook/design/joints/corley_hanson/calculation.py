"""Corley and Hanson's procedure, worked in pounds and inches and then stated in SI units."""

from dataclasses import dataclass
from typing import TypeAlias

from rcbook.core.sheet import Method, Sheet
from rcbook.core.working import Working
from rcbook.design.joints.corley_hanson import shear
from rcbook.design.joints.corley_hanson.anchorage import anchorage
from rcbook.design.joints.corley_hanson.hoops import Hoops
from rcbook.design.joints.corley_hanson.inches import INCH, POUND
from rcbook.design.joints.corley_hanson.inputs import CorleyHansonJoint
from rcbook.members.joint.cage import Cage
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


@dataclass(frozen=True)
class Detail:
    cage: Cage
    column: shear.Column
    V: float
    """The joint shear in pounds."""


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
    L_top, L_bottom = anchorage(work, cage)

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
    return work.sheet(Detail(cage, column, V))
