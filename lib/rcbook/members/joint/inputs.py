"""What describes a joint of a frame, whatever the code. The defaults are an interior joint."""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import Annotated, Any

from rcbook.core.errors import Problem
from rcbook.core.fields import Bars, Choice, Field, Flag, Number
from rcbook.core.inputs import Inputs
from rcbook.core.units import KN
from rcbook.members import fields as common
from rcbook.members.fields import least_gap, tie_yield
from rcbook.members.joint.cage import Cage, beam_misfits

CODE, JOINT, SIZES, LOADS = "Code", "Joint", "Sizes", "Loads"
BEAM, HOOPS, COLUMN = "Beam bars", "Hoops", "Column bars"
MATERIALS, ANCHORAGE, COVER = "Materials", "Anchorage", "Cover"

STOREY = Number(LOADS, "Mean storey height, above and below", "mm", limits=(500, 30_000))


def is_interior(joint: Any) -> bool:
    return bool(joint.kind == "interior")


def is_exterior(joint: Any) -> bool:
    return bool(joint.kind == "exterior")


def short_members(joint: Any) -> Iterator[Problem]:
    lengths = [("span", "h_c"), ("storey_height", "h_b")]
    if getattr(joint, "other_span", None) and is_interior(joint):
        lengths.append(("other_span", "h_c"))
    for name, member in lengths:
        if (length := getattr(joint, name)) <= (depth := getattr(joint, member)):
            yield Problem(name, f"must exceed {member}, {depth:g} mm, but is {length:g} mm")


class LoadedJoint(Inputs):
    """Under a range of axial load."""

    P_e: Annotated[float, common.P_e(LOADS, slider=(-2000, 7000, 50))] = 1600
    P_max: Annotated[float | None, common.P_max(LOADS)] = None

    @property
    def greatest_load(self) -> float:
        """In N."""
        return (self.P_e if self.P_max is None else self.P_max) * KN

    def conflicts(self) -> Iterator[Problem]:
        if self.P_max is not None and self.P_max < self.P_e:
            yield Problem("P_max", f"must be at least P_e, {self.P_e:g} kN, not {self.P_max:g} kN")


# fmt: off
class Joint(LoadedJoint):
    """A joint with a column above and below, loaded in the plane of its beams."""

    kind: Annotated[str, Choice(
        JOINT, "Position in the frame", options={"interior": "Interior", "exterior": "Exterior"},
    )] = "interior"
    four_beams: Annotated[bool, Flag(JOINT, "Beams on all four faces", used=is_interior)] = False

    b_c: Annotated[float, common.b_c(SIZES, slider=(300, 1200, 10))] = 600
    h_c: Annotated[float, common.h_c(SIZES, slider=(300, 1500, 10))] = 600
    b_w: Annotated[float, common.b_w(SIZES)] = 400
    h_b: Annotated[float, common.h_b(SIZES, slider=(300, 1200, 10))] = 650

    V_jh_given: Annotated[float | None, Number(
        LOADS, "Joint shear", "kN", limits=(1, common.FORCE[1]), blank="from bars",
    )] = None
    V_col: Annotated[float | None, Number(
        LOADS, "Column shear", "kN", limits=(0, common.FORCE[1]), blank="from spans",
        used=lambda joint: joint.V_jh_given is None,
    )] = None
    span: Annotated[float, common.span(LOADS, "Beam span, between column axes")] = 7000
    other_span: Annotated[float | None, Number(
        LOADS, "Span of the other beam", "mm", limits=(500, 50_000), blank="equal spans",
        used=is_interior,
    )] = None
    storey_height: Annotated[float, STOREY] = 3500

    top_bars: Annotated[str, common.top_bars(BEAM)] = "5-D20"
    bottom_bars: Annotated[str, common.bottom_bars(BEAM)] = "4-D20"

    hoop_sets: Annotated[int, common.hoop_sets(HOOPS, slider=(1, 14, 1))] = 6
    hoop_legs: Annotated[str, common.hoop_legs(HOOPS)] = "4-R12"
    cross_legs: Annotated[str | None, common.cross_legs(HOOPS, blank="as along it")] = None

    face_bars: Annotated[str, Bars(
        COLUMN, "Column bars in the face that the beam enters, with corners", least=2,
    )] = "4-HD20"
    far_face_bars: Annotated[str | None, Bars(
        COLUMN, "Column bars in the opposite face", least=2, blank="equal faces",
    )] = None
    side_bars: Annotated[str, Bars(
        COLUMN, "Column bars in each side face, between the corners", least=0,
    )] = "2-HD20"

    f_c: Annotated[float, common.f_c(MATERIALS, valid=(25, 47), slider=(20, 60, 1))] = 30
    f_y: Annotated[float, common.f_y(MATERIALS)] = 275
    f_yh: Annotated[float, tie_yield(MATERIALS, "Hoops")] = 275
    f_yv: Annotated[float, common.f_yv(MATERIALS)] = 380

    beam_stub: Annotated[bool, Flag(
        ANCHORAGE, "Bars end in a stub beyond the column", used=is_exterior,
    )] = False
    stub_length: Annotated[float, Number(
        ANCHORAGE, "Length of the stub", "mm", limits=(50, 3000),
        used=lambda joint: joint.has_stub,
    )] = 300
    tail_cover: Annotated[float | None, Number(
        ANCHORAGE, "Cover behind the hooks", "mm", limits=(10, 3000), blank="least",
        used=is_exterior,
    )] = None

    cover: Annotated[float, common.cover(COVER)] = 30
    beam_cover: Annotated[float, common.beam_cover(COVER, "Cover to the beam's main bars")] = 40
    clear_gap: Annotated[float, least_gap(COVER)] = 25
    # fmt: on

    @classmethod
    @cache
    def fields(cls) -> Mapping[str, Field]:
        """The inputs that a subclass adds join their groups, and a choice of code comes first."""
        fields = super().fields()
        groups = [CODE, JOINT, SIZES, *(field.group for field in fields.values())]
        return dict(sorted(fields.items(), key=lambda item: groups.index(item[1].group)))

    @property
    def has_stub(self) -> bool:
        return is_exterior(self) and self.beam_stub

    def cage(self) -> Cage:
        stub = self.stub_length if self.has_stub else 0.0
        return Cage.of(self, self.cover, self.far_face_bars, stub=stub, tail=self.tail_cover)

    def conflicts(self) -> Iterator[Problem]:
        yield from super().conflicts()
        if self.V_jh_given is None and self.V_col is None:
            yield from short_members(self)
        if misfits := list(beam_misfits(self)):
            yield from misfits
            return
        cage = self.cage()
        yield from cage.misfits("cross_legs" if self.cross_legs else "hoop_legs")
        if is_exterior(self):
            yield from _hook_misfits(cage)


def _hook_misfits(cage: Cage) -> Iterator[Problem]:
    if not cage.stub and cage.tail_cover < cage.column.edge:
        yield Problem(
            "tail_cover",
            f"must be at least {cage.column.edge:g} mm to keep the hooks inside the hoops, "
            f"not {cage.tail_cover:g} mm",
        )
    elif cage.stub and cage.embedment <= cage.h_c:
        yield Problem(
            "stub_length",
            f"must exceed the {cage.tail_cover:g} mm of cover behind the hooks, "
            f"but is {cage.stub:g} mm",
        )
    elif cage.embedment <= 0:
        yield Problem("tail_cover", f"must be less than h_c, but is {cage.tail_cover:g} mm")
