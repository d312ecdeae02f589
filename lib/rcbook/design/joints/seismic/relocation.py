"""What a hinge's distance from the column earns."""

from typing import NamedTuple

from rcbook.codes.nzs3101_1982.joints.provisions import RELOCATION
from rcbook.design.joints.seismic.inputs import SeismicJoint


class Relocation(NamedTuple):
    distance: float
    protects_joint: bool
    """At least both h_b and 500 mm away: the strut stays intact and no yield enters the joint."""
    eases_bond: bool
    """At least the lesser of the two away: larger bars may pass through the joint."""


def protecting_distance(joint: SeismicJoint) -> float:
    return max(joint.h_b, RELOCATION)


def relocation(joint: SeismicJoint) -> Relocation:
    if joint.hinge == "face":
        return Relocation(0.0, False, False)
    needed = protecting_distance(joint)
    distance = needed if joint.hinge_distance is None else joint.hinge_distance
    return Relocation(distance, distance >= needed, distance >= min(joint.h_b, RELOCATION))
