"""Where the joint's bars lie, and which of them cannot lie there."""

from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING

from rcbook.core.bars import read_bars
from rcbook.core.errors import Problem
from rcbook.members.layers import Stack, row_width, stack

if TYPE_CHECKING:
    from rcbook.design.joints.seismic.inputs import SeismicJoint

BEND = 4
"""The length that a hook's bend takes up, in bar diameters."""


class Cage:
    """The reinforcement of a joint, with blank inputs filled in."""

    def __init__(self, joint: "SeismicJoint") -> None:
        self.joint = joint
        self.top = read_bars(joint.top_bars)
        self.bottom = read_bars(joint.bottom_bars)
        self.legs = read_bars(joint.hoop_legs)
        self.cross_legs = read_bars(joint.cross_legs or joint.hoop_legs)
        self.face = read_bars(joint.face_bars)
        self.far_face = read_bars(joint.far_face_bars or joint.face_bars)
        self.side = read_bars(joint.side_bars)
        self.column_bars = self.face + self.far_face + self.side + self.side
        self.d_hoop = max(self.legs.largest, self.cross_legs.largest)
        self.inside_hoops = joint.cover + self.d_hoop
        """From a column face to the inside of the hoops."""

    @cached_property
    def top_stack(self) -> Stack:
        return stack(self.top, self.joint.b_w, self.joint.beam_cover, self.joint.clear_gap)

    @cached_property
    def bottom_stack(self) -> Stack:
        return stack(self.bottom, self.joint.b_w, self.joint.beam_cover, self.joint.clear_gap)

    @property
    def clear_depth(self) -> float:
        """The room for hoops, between the innermost beam bars."""
        return self.joint.h_b - self.top_stack.reach - self.bottom_stack.reach

    @property
    def corner_distance(self) -> float:
        """Between the centres of the corner bars, along the beam."""
        corners = (self.face.largest + self.far_face.largest) / 2
        return self.joint.h_c - 2 * self.inside_hoops - corners

    @property
    def set_thickness(self) -> float:
        """The outer hoop, with one more bar for the inner legs of each direction that has them."""
        inner = (legs.largest for legs in (self.legs, self.cross_legs) if legs.count > 2)
        return self.d_hoop + sum(inner)

    @property
    def least_tail_cover(self) -> float:
        return self.joint.beam_cover if self.joint.has_stub else self.inside_hoops

    @property
    def tail_cover(self) -> float:
        return self.joint.tail_cover or self.least_tail_cover

    @property
    def embedment(self) -> float:
        """From the face that the beam enters to the back of the hooks."""
        stub = self.joint.stub_length if self.joint.has_stub else 0.0
        return self.joint.h_c + stub - self.tail_cover

    @property
    def nesting(self) -> float:
        """How far the innermost layer's hooks lie in front of the outermost."""
        return max(self.top_stack.spread, self.bottom_stack.spread)

    @property
    def hooks_in_stub(self) -> bool:
        """Whether every bend starts beyond the column's core."""
        straight = self.embedment - self.nesting - BEND * (self.top + self.bottom).largest
        return self.joint.has_stub and straight >= self.joint.h_c - self.joint.cover


def misfits(joint: "SeismicJoint") -> Iterator[Problem]:
    cage = Cage(joint)
    yield from _beam_misfits(cage)
    yield from _column_misfits(cage)
    if joint.kind == "exterior":
        yield from _hook_misfits(cage)


def _beam_misfits(cage: Cage) -> Iterator[Problem]:
    joint = cage.joint
    reach = 0.0
    for name, bars in ("top_bars", cage.top), ("bottom_bars", cage.bottom):
        try:
            reach += stack(bars, joint.b_w, joint.beam_cover, joint.clear_gap).reach
        except ValueError as error:
            yield Problem(name, f"{error} (see b_w and beam_cover)")
    if reach + joint.clear_gap > joint.h_b:
        yield Problem(
            "h_b",
            f"top_bars and bottom_bars do not fit in {joint.h_b:g} mm: with their cover they "
            f"need {reach + joint.clear_gap:g} mm",
        )


def _column_misfits(cage: Cage) -> Iterator[Problem]:
    joint = cage.joint
    corners = (cage.face.each[0], cage.far_face.each[0])
    rows = [
        ("face_bars", cage.face.each, "b_c", cage.inside_hoops),
        ("side_bars", corners + cage.side.each, "h_c", cage.inside_hoops),
        ("hoop_legs", cage.legs.each, "b_c", joint.cover),
        (
            "cross_legs" if joint.cross_legs else "hoop_legs",
            cage.cross_legs.each,
            "h_c",
            joint.cover,
        ),
    ]
    if joint.far_face_bars:
        rows.append(("far_face_bars", cage.far_face.each, "b_c", cage.inside_hoops))
    for name, bars, side, edge in rows:
        needed, size = row_width(bars, joint.clear_gap) + 2 * edge, getattr(joint, side)
        if needed > size:
            yield Problem(
                name,
                f"{getattr(joint, name)} do not fit: with cover and gaps they need {side} of "
                f"{needed:g} mm, not {size:g} mm",
            )


def _hook_misfits(cage: Cage) -> Iterator[Problem]:
    joint = cage.joint
    if not joint.has_stub and cage.tail_cover < cage.inside_hoops:
        yield Problem(
            "tail_cover",
            f"must be at least {cage.inside_hoops:g} mm to keep the hooks inside the hoops, "
            f"not {cage.tail_cover:g} mm",
        )
    elif joint.has_stub and cage.embedment <= joint.h_c:
        yield Problem(
            "stub_length",
            f"must exceed the {cage.tail_cover:g} mm of cover behind the hooks, "
            f"but is {joint.stub_length:g} mm",
        )
    elif cage.embedment <= 0:
        yield Problem("tail_cover", f"must be less than h_c, but is {cage.tail_cover:g} mm")
