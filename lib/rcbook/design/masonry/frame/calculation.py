"""The masonry frame, part by part."""

import math
from typing import TypeAlias

from rcbook.codes.masonry import detailing
from rcbook.codes.masonry.provisions import CODE
from rcbook.core.bars import read_bars
from rcbook.core.sheet import Method, Sheet
from rcbook.core.sources import GEOMETRY
from rcbook.core.working import Working
from rcbook.design.masonry.frame import joint, members
from rcbook.design.masonry.frame.inputs import MasonryFrame

METHOD = Method(
    "Masonry frame",
    CODE,
    not_checked=(
        "Exterior and roof joints, unequal bays, and the hinges at the column bases.",
        "The analysis that gives M_beam and the axial loads, drift and P–Δ.",
        "Slab bars that yield with the beam: they raise every capacity action.",
        "Face loads, the lateral stability of beams and columns, and gravity load alone.",
        "Laps, the hooks of shear bars, and that the bars fall in the flues of a real bond.",
    ),
)

FrameSheet: TypeAlias = Sheet[MasonryFrame, None]


def calculate(frame: MasonryFrame) -> FrameSheet:
    """Check the beams, the columns and the joint where they meet."""
    work = Working(METHOD, frame)
    if hinges := members.check_beam(work):
        V_col, M_T = members.check_column(work, hinges)
        joint.check_size(work)
        joint.check_shear(work, hinges, V_col, M_T)
    _check_steel(work)
    return work.sheet(None)


def _check_steel(work: Working[MasonryFrame]) -> None:
    frame = work.inputs
    work.part("steel", "Limits on the steel")
    work.assume("The rules for walls are applied to the frame.")
    s_j = (frame.h_b - 2 * frame.bar_inset) / max(frame.hoop_sets, 1)
    work.value("s_j", "Spacing of the joint's sets", s_j, "mm", GEOMETRY)
    spacings = frame.beam.spacing, frame.column.spacing, frame.s_b, frame.s_h, s_j
    detailing.check_spacing(work, max(spacings), frame.s_max)

    space, bars = frame.cavity_length, {}
    for kind, text, section in (
        ("beam bars", frame.beam_bars, frame.beam),
        ("column bars", frame.column_bars, frame.column),
    ):
        bars[kind] = read_bars(text).each[0], section.sharing(space), frame.f_y
    for kind, text, s in (
        ("stirrups", frame.stirrup_legs, frame.s_b),
        ("column hoops", frame.hoop_legs, frame.s_h),
        ("joint hoops", frame.joint_legs, s_j),
    ):
        legs = read_bars(text)
        bars[kind] = legs.each[0], legs.count * math.ceil(space / s), frame.f_yh
    detailing.check_grout_space(work, (frame.cavity_width, space), bars)
