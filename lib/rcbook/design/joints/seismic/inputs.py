"""A joint of a ductile frame, with what NZS 3101:1982 asks about its hinges and its steel."""

from collections.abc import Iterator
from typing import Annotated

from rcbook.codes.nzs3101_1982.joints.provisions import RELOCATION
from rcbook.core.errors import Problem
from rcbook.core.fields import Choice, Flag, Number
from rcbook.members import fields as common
from rcbook.members.joint.inputs import ANCHORAGE, JOINT, MATERIALS, Joint, is_exterior


# fmt: off
class SeismicJoint(Joint):
    """A joint with a column above and below, loaded in the plane of its beams."""

    hinge: Annotated[str, Choice(
        JOINT, "Beam hinges", options={"face": "At the face", "relocated": "Relocated"},
    )] = "face"
    hinge_distance: Annotated[float | None, Number(
        JOINT, "Column face to hinge", "mm", limits=(0, 10_000), blank="far enough",
        used=lambda joint: joint.hinge == "relocated",
    )] = None
    column: Annotated[str, Choice(
        JOINT, "Column",
        options={
            "elastic": "Stays elastic",
            "hinges_one_side": "Hinges on one side",
            "hinges": "Hinges on both sides",
        },
    )] = "elastic"
    C_j: Annotated[float, Number(
        JOINT, "Share of shear this way (one-way 1, two-way 0.5)", limits=(0.01, 1),
    )] = 1
    lambda_o: Annotated[float | None, common.lambda_o(
        MATERIALS, "Overstrength factor of the beam bars",
        used=lambda joint: joint.V_jh_given is None,
    )] = None
    column_grade: Annotated[float | None, Number(
        MATERIALS, "Grade of the column bars, if f_yv is measured", "MPa", limits=common.STEEL,
        blank="as their yield",
    )] = None
    anchorage_confined: Annotated[bool, Flag(
        ANCHORAGE, "Ties confine the anchorage as the code asks", used=is_exterior,
    )] = False
    # fmt: on

    @property
    def protecting_distance(self) -> float:
        """From the face to a hinge that leaves the strut intact and the joint free of yield."""
        return max(self.h_b, RELOCATION)

    @property
    def hinge_offset(self) -> float:
        if self.hinge == "face":
            return 0.0
        return self.protecting_distance if self.hinge_distance is None else self.hinge_distance

    @property
    def is_protected(self) -> bool:
        return self.hinge_offset >= self.protecting_distance

    def conflicts(self) -> Iterator[Problem]:
        yield from super().conflicts()
        if self.column_grade is not None and self.column_grade > self.f_yv:
            yield Problem(
                "column_grade",
                f"must be at most f_yv, {self.f_yv:g} MPa, not {self.column_grade:g} MPa",
            )
