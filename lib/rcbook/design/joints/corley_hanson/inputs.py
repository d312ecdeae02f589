"""What describes the joint. The defaults are the paper's example, in SI units."""

import math
from collections.abc import Iterator
from typing import Annotated

from rcbook.core.errors import Problem
from rcbook.core.fields import Bars, Choice, Number
from rcbook.core.inputs import Inputs
from rcbook.core.units import KN
from rcbook.members import fields as common
from rcbook.members.fields import SIZE, STEEL
from rcbook.members.joint.cage import Cage, beam_misfits
from rcbook.members.joint.inputs import (
    BEAM,
    COVER,
    HOOPS,
    JOINT,
    LOADS,
    MATERIALS,
    SIZES,
    Joint,
    is_exterior,
    is_interior,
)

_USUAL = Joint.fields()
_LEAST_COVER = 10


# fmt: off
class CorleyHansonJoint(Inputs):
    """A joint with a column above and below. Any input also takes text such as `15 in`."""

    kind: Annotated[str, Choice(
        JOINT, "Beams in the plane of sway",
        options={"interior": "One each side", "exterior": "One only"},
    )] = "interior"
    four_beams: Annotated[bool, _USUAL["four_beams"]] = False
    b_t: Annotated[float | None, Number(
        JOINT, "Width of the crossing beams", "mm", limits=SIZE, blank="as b_w",
        used=lambda joint: is_interior(joint) and joint.four_beams,
    )] = None

    b_c: Annotated[float, common.b_c(SIZES, slider=(304.8, 914.4, 12.7))] = 381
    h_c: Annotated[float, common.h_c(SIZES, slider=(304.8, 914.4, 12.7))] = 381
    d_c: Annotated[float | None, common.d_c(SIZES, blank="from cover")] = None
    core_side: Annotated[float | None, Number(
        SIZES, "Core width, outside the hoops", "mm", limits=(50, 5000), blank="from cover",
    )] = None
    b_w: Annotated[float, _USUAL["b_w"]] = 304.8
    h_b: Annotated[float, common.h_b(SIZES, slider=(304.8, 914.4, 12.7))] = 508

    P_e: Annotated[float, common.P_e(LOADS, slider=(0, 6000, 50))] = 2850
    V_col: Annotated[float, Number(LOADS, "Column shear", "kN", limits=(0, 500_000))] = 160
    M_col: Annotated[float, Number(
        LOADS, "Greatest column moment at the joint", "kN·m", limits=(1, 500_000),
    )] = 203.4

    top_bars: Annotated[str, _USUAL["top_bars"]] = "4-#9"
    bottom_bars: Annotated[str, _USUAL["bottom_bars"]] = "2-#9"
    bar_extension: Annotated[float | None, Number(
        BEAM, "Length of the beam bars beyond the far face", "mm", limits=(0, 20_000),
        blank="continuous", used=is_interior,
    )] = None
    tail_length: Annotated[float, Number(
        BEAM, "Straight length of a beam bar after its bend", "mm", limits=(0, 3000),
        used=is_exterior,
    )] = 430

    hoop_sets: Annotated[int, common.hoop_sets(
        HOOPS, "Layers between the beam bars", slider=(1, 14, 1),
    )] = 5
    hoop_legs: Annotated[str, common.hoop_legs(HOOPS, "Legs of a layer, along the beam")] = "4-#4"
    cross_legs: Annotated[str | None, Bars(
        HOOPS, "Legs of a layer, across the beam", least=2, plain=True, blank="as along it",
    )] = None
    hoop_side: Annotated[float | None, Number(
        HOOPS, "Longest side of a hoop, between ties", "mm", limits=(20, 5000), blank="from legs",
    )] = None
    hoop_steel: Annotated[str, Choice(
        HOOPS, "Kind of hoop steel",
        options={
            "intermediate": "Intermediate grade", "hard": "Hard grade", "wire": "Cold-drawn wire",
        },
    )] = "intermediate"

    face_bars: Annotated[str, _USUAL["face_bars"]] = "3-#11"
    side_bars: Annotated[str, _USUAL["side_bars"]] = "1-#11"

    f_c: Annotated[float, common.f_c(MATERIALS)] = 34.474
    f_y: Annotated[float, common.f_y(MATERIALS, valid=(275, 414))] = 275.79
    f_yh: Annotated[float, Number(MATERIALS, "Hoops, yield", "MPa", limits=STEEL)] = 275.79
    f_yv: Annotated[float, _USUAL["f_yv"]] = 413.686

    cover: Annotated[float, common.cover(COVER, used=lambda joint: joint.core_side is None)] = 25.4
    beam_cover: Annotated[float, common.beam_cover(COVER, "Cover to the beam’s main bars")] = 38.1
    clear_gap: Annotated[float, _USUAL["clear_gap"]] = 25.4
    # fmt: on

    def cage(self) -> Cage:
        cover = self.cover if self.core_side is None else (self.b_c - self.core_side) / 2
        return Cage.of(self, cover)

    def pull(self, cage: Cage) -> float:
        """Of the beam bars that yield together, in N."""
        areas = cage.top.area, cage.bottom.area
        return self.f_y * (sum(areas) if cage.interior else max(areas))

    def conflicts(self) -> Iterator[Problem]:
        if self.core_side is not None and self.core_side > (most := self.b_c - 2 * _LEAST_COVER):
            yield Problem("core_side", f"must be at most {most:g} mm, to leave cover within b_c")
        elif misfits := list(beam_misfits(self)):
            yield from misfits
        else:
            cage = self.cage()
            misfits = list(cage.misfits("cross_legs" if self.cross_legs else "hoop_legs"))
            yield from misfits or self._stated_size_problems(cage)
            if self.V_col >= (pull := self.pull(cage) / KN):
                yield Problem(
                    "V_col", f"must be less than the force in the beam bars, {pull:.4g} kN"
                )

    def _stated_size_problems(self, cage: Cage) -> Iterator[Problem]:
        deepest = self.h_c - cage.cover - cage.column.face.smallest / 2
        if self.d_c is not None and not self.h_c / 2 < self.d_c <= deepest:
            yield Problem(
                "d_c",
                f"must exceed half of h_c and keep the bars in the core: {self.h_c / 2:g} to "
                f"{deepest:.4g} mm, not {self.d_c:g} mm",
            )
        if self.hoop_side is not None and self.hoop_side < cage.widest_gap:
            yield Problem(
                "hoop_side",
                f"must be at least {cage.widest_gap:.4g} mm, the widest gap between the column "
                "bars that these legs can hold (see hoop_legs and cross_legs)",
            )


def paired_side(cage: Cage) -> float:
    """The longest side of a hoop if legs come in pairs, as in the paper's doubled hoops."""
    sides = (core / math.ceil(legs.counted.count / 2) for _, legs, core in cage.ways)
    return max(*sides, cage.widest_gap)
