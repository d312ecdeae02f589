"""The frame of limited ductility, part by part, and then its ductile twin."""

from dataclasses import dataclass
from typing import TypeAlias

from rcbook.core.sheet import Method, Sheet
from rcbook.core.working import Working
from rcbook.design.columns.limited_ductility.actions import check_height, check_sway, code_actions
from rcbook.design.columns.limited_ductility.ductile import as_ductile
from rcbook.design.columns.limited_ductility.inputs import LimitedFrame
from rcbook.design.columns.limited_ductility.joint import check_joint
from rcbook.design.columns.limited_ductility.members import check_beam, check_column
from rcbook.members.beam.section import BeamSection

METHOD = Method(
    "Frame of limited ductility",
    "NZS 3101:1982",
    not_checked=(
        "The ductile frame, whose needs are only listed. Check it in beams/ductile, "
        "columns/capacity_design, columns/confinement and joints/seismic.",
        "Gravity load alone, except in the beam’s flexure. The limit on drift, and the other "
        "direction of a two-way frame.",
        "Exterior joints, unequal spans, flanges, slab bars and bars that stop short.",
        "The code's general rules for ties, anchorage, splices and the lateral support of beams.",
        "Soft storeys. No capacity design keeps the hinges out of the columns.",
    ),
)


@dataclass(frozen=True)
class Detail:
    beam: BeamSection
    ductile_beam: BeamSection | None


FrameSheet: TypeAlias = Sheet[LimitedFrame, Detail]


def calculate(frame: LimitedFrame) -> FrameSheet:
    """Check the members as of limited ductility, and find what they would need if ductile."""
    work, beam = Working(METHOD, frame), frame.beam()
    check_height(work)
    actions = code_actions(work)
    check_sway(work, actions)
    check_beam(work, actions, beam)
    check_column(work, actions, frame.column())
    b_j = check_joint(work, actions, beam)
    return work.sheet(Detail(beam, as_ductile(work, actions, b_j)))
