"""What describes the joint. The defaults are the paper's example, in SI units."""

from collections.abc import Iterator
from typing import Annotated

from rcbook.core.errors import Problem
from rcbook.core.fields import Bars, Choice, Flag, Number
from rcbook.core.inputs import Inputs
from rcbook.design.joints.corley_hanson.layout import Layout
from rcbook.members import fields as common
from rcbook.members.fields import STEEL, least_gap

JOINT, SIZES, LOADS, BEAM = "Joint", "Sizes", "Loads", "Beam bars"
HOOPS, COLUMN, MATERIALS, COVER = "Hoops", "Column bars", "Materials", "Cover"

SIZE = (100, 5000)


def _interior(joint: "CorleyHansonJoint") -> bool:
    return joint.kind == "interior"


# fmt: off
class CorleyHansonJoint(Inputs):
    """A joint with a column above and below. Any input also takes text such as `15 in`."""

    kind: Annotated[str, Choice(
        JOINT, "Beams in the plane of sway",
        options={"interior": "One each side", "exterior": "One only"},
    )] = "interior"
    four_beams: Annotated[bool, Flag(JOINT, "Beams on all four faces", used=_interior)] = False
    b_t: Annotated[float | None, Number(
        JOINT, "Width of the crossing beams", "mm", limits=SIZE, blank="as b_w",
        used=lambda joint: _interior(joint) and joint.four_beams,
    )] = None

    b_c: Annotated[float, common.b_c(SIZES, slider=(304.8, 914.4, 12.7))] = 381
    h_c: Annotated[float, common.h_c(SIZES, slider=(304.8, 914.4, 12.7))] = 381
    d_c: Annotated[float | None, Number(
        SIZES, "Its effective depth", "mm", limits=(50, 5000), blank="from cover",
    )] = None
    core_side: Annotated[float | None, Number(
        SIZES, "Core width, outside the hoops", "mm", limits=(50, 5000), blank="from cover",
    )] = None
    b_w: Annotated[float, common.b_w(SIZES)] = 304.8
    h_b: Annotated[float, common.h_b(SIZES, slider=(304.8, 914.4, 12.7))] = 508

    P_e: Annotated[float, common.P_e(LOADS, slider=(0, 6000, 50))] = 2850
    V_col: Annotated[float, Number(LOADS, "Column shear", "kN", limits=(0, 500_000))] = 160
    M_col: Annotated[float, Number(
        LOADS, "Greatest column moment at the joint", "kN·m", limits=(1, 500_000),
    )] = 203.4

    top_bars: Annotated[str, common.top_bars(BEAM)] = "4-#9"
    bottom_bars: Annotated[str, common.bottom_bars(BEAM)] = "2-#9"
    bar_extension: Annotated[float | None, Number(
        BEAM, "Their length beyond the far column face", "mm", limits=(0, 20_000),
        blank="continuous", used=_interior,
    )] = None
    tail_length: Annotated[float, Number(
        BEAM, "Straight length after their bend", "mm", limits=(0, 3000),
        used=lambda joint: not _interior(joint),
    )] = 430

    hoop_sets: Annotated[int, common.hoop_sets(
        HOOPS, "Layers between the beam bars", slider=(1, 14, 1),
    )] = 5
    hoop_legs: Annotated[str, common.hoop_legs(HOOPS, "Legs of a layer, along the beam")] = "4-#4"
    cross_legs: Annotated[str | None, Bars(
        HOOPS, "Legs of a layer, across the beam", least=2, plain=True, blank="the same",
    )] = None
    hoop_side: Annotated[float | None, Number(
        HOOPS, "Longest side of a hoop, between ties", "mm", limits=(20, 5000), blank="from legs",
    )] = None
    hoop_steel: Annotated[str, Choice(
        HOOPS, "Steel",
        options={
            "intermediate": "Intermediate grade", "hard": "Hard grade", "wire": "Cold-drawn wire",
        },
    )] = "intermediate"

    face_bars: Annotated[str, Bars(
        COLUMN, "In each face across the beam, with its corners", least=2,
    )] = "3-#11"
    side_bars: Annotated[str, Bars(
        COLUMN, "In each side face, between the corners", least=0,
    )] = "1-#11"

    f_c: Annotated[float, common.f_c(MATERIALS)] = 34.474
    f_y: Annotated[float, common.f_y(MATERIALS, valid=(275, 414))] = 275.79
    f_yh: Annotated[float, Number(MATERIALS, "Hoops, yield", "MPa", limits=STEEL)] = 275.79
    f_yv: Annotated[float, common.f_yv(MATERIALS)] = 413.686

    cover: Annotated[float, common.cover(COVER, used=lambda joint: joint.core_side is None)] = 25.4
    beam_cover: Annotated[float, common.beam_cover(COVER, "Cover to the beam’s main bars")] = 38.1
    clear_gap: Annotated[float, least_gap(COVER)] = 25.4
    # fmt: on

    def conflicts(self) -> Iterator[Problem]:
        return Layout(self).problems()
