"""The seismic joint's inputs, with the code that gives the verdict and the transverse beams."""

from typing import Annotated

from rcbook.core.fields import Choice, Flag
from rcbook.design.joints.seismic import SeismicJoint
from rcbook.members import fields as common
from rcbook.members.joint.inputs import CODE, JOINT, SIZES

CODES = {
    "aci318_71": "ACI 318-71",
    "aci352_76": "ACI-ASCE 352-76",
    "nznsee_1977": "NZNSEE 1977",
    "nzs3101_1982": "NZS 3101:1982",
    "aci352_82": "352 draft, 1982",
    "aci318_83": "ACI 318-83",
    "en1998_2004": "EN 1998-1:2004",
    "aci318_19": "ACI 318-19",
}


def _transverse(joint: "ComparedJoint") -> bool:
    return joint.has_transverse_beams


# fmt: off
class ComparedJoint(SeismicJoint):
    """A joint with a column above and below, loaded in the plane of its beams."""

    code: Annotated[str, Choice(
        CODE, "For the verdict and the working", options=CODES, wide=True,
    )] = "nzs3101_1982"
    edge_beams: Annotated[bool, Flag(
        JOINT, "Transverse beams on both sides", used=lambda joint: joint.kind == "exterior",
    )] = False
    b_t: Annotated[float | None, common.b_t(SIZES, used=_transverse)] = None
    h_t: Annotated[float | None, common.h_t(SIZES, used=_transverse)] = None
    # fmt: on

    @property
    def has_transverse_beams(self) -> bool:
        return self.four_beams if self.kind == "interior" else self.edge_beams
