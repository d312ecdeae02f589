"""The frame of limited ductility, part by part, and then its ductile twin."""

from typing import TypeAlias

from rcbook.core.sheet import Method, Sheet
from rcbook.design.columns.limited_ductility.actions import (
    Work,
    check_height,
    check_sway,
    code_actions,
)
from rcbook.design.columns.limited_ductility.ductile import as_ductile
from rcbook.design.columns.limited_ductility.inputs import LimitedFrame
from rcbook.design.columns.limited_ductility.members import check_beam, check_column, check_joint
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


FrameSheet: TypeAlias = Sheet[LimitedFrame, BeamSection | None]
"""Its detail is the beam of the ductile frame, if there is one."""


def calculate(frame: LimitedFrame) -> FrameSheet:
    """Check the members as of limited ductility, and find what they would need if ductile."""
    work, beam = Work(METHOD, frame), frame.beam()
    check_height(work)
    M_code = code_actions(work)
    check_sway(work)
    check_beam(work, beam)
    check_column(work)
    check_joint(work, beam)
    return work.sheet(as_ductile(work, M_code))
