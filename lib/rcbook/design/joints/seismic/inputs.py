"""What describes a seismic joint. The defaults are an interior joint of a one-way frame."""

from collections.abc import Iterator
from typing import Annotated

from rcbook.core.errors import Problem
from rcbook.core.fields import Bars, Choice, Flag, Number
from rcbook.core.inputs import Inputs
from rcbook.design.joints.seismic.cage import misfits
from rcbook.members import fields as common
from rcbook.members.fields import STEEL, least_gap, tie_yield

JOINT, SIZES, LOADS = "Joint", "Sizes", "Loads"
BEAM, HOOPS, COLUMN = "Beam bars", "Hoops", "Column bars"
MATERIALS, ANCHORAGE, COVER = "Materials", "Anchorage", "Cover"

SIZE = (100, 5000)
FORCE = (-500_000, 500_000)


def _exterior(joint: "SeismicJoint") -> bool:
    return joint.kind == "exterior"


def _from_bars(joint: "SeismicJoint") -> bool:
    return joint.V_jh_given is None


def _from_frame(joint: "SeismicJoint") -> bool:
    return joint.V_jh_given is None and joint.V_col is None


# fmt: off
class SeismicJoint(Inputs):
    """A joint with a column above and below, loaded in the plane of its beams."""

    kind: Annotated[str, Choice(
        JOINT, "Position in the frame", options={"interior": "Interior", "exterior": "Exterior"},
    )] = "interior"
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
        JOINT, "Share of shear this way (one-way 1, two-way 0.5)",
        limits=(0.01, 1),
    )] = 1
    four_beams: Annotated[bool, Flag(
        JOINT, "Beams on all four faces", used=lambda joint: joint.kind == "interior",
    )] = False

    b_c: Annotated[float, common.b_c(SIZES, slider=(300, 1200, 10))] = 600
    h_c: Annotated[float, common.h_c(SIZES, slider=(300, 1500, 10))] = 600
    b_w: Annotated[float, common.b_w(SIZES)] = 400
    h_b: Annotated[float, common.h_b(SIZES, slider=(300, 1200, 10))] = 650

    P_e: Annotated[float, common.P_e(LOADS, slider=(-2000, 7000, 50))] = 1600
    P_max: Annotated[float | None, common.P_max(LOADS)] = None
    V_jh_given: Annotated[float | None, Number(
        LOADS, "Joint shear", "kN", limits=(1, FORCE[1]), blank="from bars",
    )] = None
    V_col: Annotated[float | None, Number(
        LOADS, "Column shear", "kN", limits=(0, FORCE[1]), blank="from spans",
        used=_from_bars,
    )] = None
    span: Annotated[float, common.span(
        LOADS, "Beam span, between column axes", used=_from_frame,
    )] = 7000
    other_span: Annotated[float | None, Number(
        LOADS, "Span of the other beam", "mm", limits=(500, 50_000), blank="the same",
        used=lambda joint: _from_frame(joint) and not _exterior(joint),
    )] = None
    storey_height: Annotated[float, Number(
        LOADS, "Mean storey height, above and below", "mm", limits=(500, 30_000), used=_from_frame,
    )] = 3500

    top_bars: Annotated[str, common.top_bars(BEAM)] = "5-D20"
    bottom_bars: Annotated[str, common.bottom_bars(BEAM)] = "4-D20"

    hoop_sets: Annotated[int, common.hoop_sets(HOOPS, slider=(1, 14, 1))] = 6
    hoop_legs: Annotated[str, common.hoop_legs(HOOPS)] = "4-R12"
    cross_legs: Annotated[str | None, Bars(
        HOOPS, "Legs of a set, across the beam", least=2, plain=True, blank="the same",
    )] = None

    face_bars: Annotated[str, Bars(
        COLUMN, "In the face that the beam enters, with its corners", least=2,
    )] = "4-HD20"
    far_face_bars: Annotated[str | None, Bars(
        COLUMN, "In the opposite face", least=2, blank="the same",
    )] = None
    side_bars: Annotated[str, Bars(
        COLUMN, "In each side face, between the corners", least=0,
    )] = "2-HD20"

    f_c: Annotated[float, common.f_c(MATERIALS, valid=(25, 47), slider=(20, 60, 1))] = 30
    f_y: Annotated[float, common.f_y(MATERIALS)] = 275
    lambda_o: Annotated[float | None, common.lambda_o(MATERIALS, used=_from_bars)] = None
    f_yh: Annotated[float, tie_yield(MATERIALS, "Hoops")] = 275
    f_yv: Annotated[float, common.f_yv(MATERIALS)] = 380
    column_grade: Annotated[float | None, Number(
        MATERIALS, "Their grade, where f_yv is measured", "MPa", limits=STEEL, blank="the same",
    )] = None

    beam_stub: Annotated[bool, Flag(
        ANCHORAGE, "Bars end in a stub beyond the column", used=_exterior,
    )] = False
    stub_length: Annotated[float, Number(
        ANCHORAGE, "Length of the stub", "mm", limits=(50, 3000),
        used=lambda joint: joint.has_stub,
    )] = 300
    tail_cover: Annotated[float | None, Number(
        ANCHORAGE, "Cover behind the hooks", "mm", limits=(10, 3000), blank="least",
        used=_exterior,
    )] = None
    anchorage_confined: Annotated[bool, Flag(
        ANCHORAGE, "Ties confine the anchorage as the code asks", used=_exterior,
    )] = False

    cover: Annotated[float, common.cover(COVER)] = 30
    beam_cover: Annotated[float, common.beam_cover(COVER, "Cover to the beam's main bars")] = 40
    clear_gap: Annotated[float, least_gap(COVER)] = 25
    # fmt: on

    @property
    def has_stub(self) -> bool:
        return _exterior(self) and self.beam_stub

    def conflicts(self) -> Iterator[Problem]:
        yield from misfits(self)
        if self.P_max is not None and self.P_max < self.P_e:
            yield Problem("P_max", f"must be at least P_e, {self.P_e:g} kN, not {self.P_max:g} kN")
        if self.column_grade is not None and self.column_grade > self.f_yv:
            yield Problem(
                "column_grade",
                f"must be at most f_yv, {self.f_yv:g} MPa, not {self.column_grade:g} MPa",
            )
        unused = self.unused()
        for name, member in ("span", "h_c"), ("other_span", "h_c"), ("storey_height", "h_b"):
            length, depth = getattr(self, name), getattr(self, member)
            if name not in unused and length is not None and length <= depth:
                yield Problem(name, f"must exceed {member}, {depth:g} mm, but is {length:g} mm")
