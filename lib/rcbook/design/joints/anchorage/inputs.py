"""A beam bar through an interior joint. The valid ranges are the paper's Table 3."""

from collections.abc import Iterator
from typing import Annotated

from rcbook.codes.bar_bond import CRITERIA
from rcbook.core.errors import Problem
from rcbook.core.fields import Choice, Count, Flag, Number
from rcbook.core.inputs import Inputs
from rcbook.members import fields as common

JOINT, BAR, OTHER = "Joint", "The bar", "The opposite bar group"
MATERIALS, TEST = "Materials", "A test of this joint"

TESTED_DEPTH_RATIOS = (14.5, 37.5)
TESTED_BARS = (9.5, 35)


def _tested(joint: "AnchorageJoint") -> bool:
    return joint.tested


# fmt: off
class AnchorageJoint(Inputs):
    """The largest bar of the top or the bottom group, with beam hinges at both column faces."""

    criterion: Annotated[str, Choice(
        JOINT, "Criterion for the verdict",
        options={key: each.name for key, each in CRITERIA.items()},
    )] = "brooke"
    h_c: Annotated[float, common.h_c(JOINT, valid=(300, 1000), slider=(300, 1200, 10))] = 700
    h_b: Annotated[float, common.h_b(JOINT, limits=(150, 5000), valid=(300, 900))] = 600
    axial_ratio: Annotated[float, Number(
        JOINT, "Least axial compression over f_c A_g", limits=(-0.5, 1), valid=(0, 0.43),
        slider=(0, 0.5, 0.01),
    )] = 0.1
    two_way: Annotated[bool, Flag(JOINT, "Beams yield in both directions")] = False

    d_b: Annotated[float, Number(
        BAR, "Diameter of the bar", "mm", limits=(4, 60), valid=TESTED_BARS, slider=(10, 40, 1),
    )] = 20
    beta: Annotated[float, Number(
        BAR, "Its group’s force over the other’s", limits=(0.1, 10),
        valid=(0.4, 2.5), slider=(0.4, 2.5, 0.05),
    )] = 1.25
    top_cast: Annotated[bool, Flag(BAR, "300 mm or more of fresh concrete under the bar")] = True

    other_d_b: Annotated[float | None, Number(
        OTHER, "Largest bar of the opposite group", "mm", limits=(4, 60), valid=TESTED_BARS,
        blank="equal bars",
    )] = None
    other_top_cast: Annotated[bool, Flag(
        OTHER, "300 mm or more of fresh concrete under that group",
    )] = False

    f_c: Annotated[float, common.f_c(
        MATERIALS, limits=(10, 160), valid=(20.8, 138), slider=(20, 100, 1),
    )] = 40
    f_y: Annotated[float, common.f_y(
        MATERIALS, limits=(200, 1000), valid=(265, 858), slider=(275, 700, 5),
    )] = 500
    alpha_o: Annotated[float, Number(
        MATERIALS, "Overstrength factor of the beam bars", limits=(1, 2),
    )] = 1.25

    tested: Annotated[bool, Flag(TEST, "Bond failed in a test: find its failure drift")] = False
    theta_max: Annotated[float, Number(
        TEST, "Last positive peak drift before failure", "%", limits=(0, 20), used=_tested,
    )] = 4
    theta_min: Annotated[float, Number(
        TEST, "Last negative peak drift before failure", "%", limits=(-20, 0), used=_tested,
    )] = -4
    q: Annotated[int, Count(
        TEST, "Half cycles completed to that drift", limits=(0, 20), used=_tested,
    )] = 4
    # fmt: on

    def conflicts(self) -> Iterator[Problem]:
        least = 2 * (self.d_b + (self.other_d_b or self.d_b))
        if self.h_b < least:
            yield Problem("h_b", f"must be at least {least:g} mm to hold and cover these bars")
