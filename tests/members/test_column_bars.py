"""Where a column's bars lie, and the rule on legs."""

import math

import pytest

from rcbook.core.bars import read_bars
from rcbook.members.column.bars import ColumnBars
from rcbook.members.column.legs import Legs, legs_misfit, set_thickness


def cage(face="5-D24", side="3-D24", size=800, **more):
    return ColumnBars(size, size, read_bars(face), read_bars(side), edge=50, **more)


def test_counted_and_named_bars_lie_in_the_same_places():
    assert ColumnBars.even(800, 800, 5, 5, 24, 62).placed == cage().placed
    assert sorted({bar.x for bar in cage().placed}) == [-338, -169, 0, 169, 338]
    assert cage().all.count == len(cage().placed) == 16


def test_the_largest_bars_take_the_corners():
    row = cage("2-D20+2-D28").placed[:4]
    assert [each.bar.diameter for each in row] == [28, 20, 20, 28]


def test_side_bars_may_lie_nearer_the_faces():
    assert cage(side_inset=150).levels == [338, 250, 0, -250, -338]


@pytest.mark.parametrize(
    ("bars", "given", "counted"), [(2, 2, 2), (2, 6, 2), (3, 4, 4), (3, 5, 4), (4, 7, 6), (5, 3, 3)]
)
def test_a_corner_holds_one_leg_and_an_intermediate_bar_two(bars, given, counted):
    legs = Legs(read_bars(f"{given}-R10"), bars, 500)
    assert legs.area == pytest.approx(counted * 25 * math.pi)
    assert legs.surplus == given - counted
    assert sum(legs.face.holds) == len(legs.places(17)) == counted


@pytest.mark.parametrize(("legs", "gap"), [(2, 676), (3, 338), (4, 338), (5, 169), (8, 169)])
def test_legs_are_as_far_apart_as_the_bars_that_they_hold(legs, gap):
    assert cage().legs_along(read_bars(f"{legs}-R12")).gap == gap


def test_a_leg_needs_a_bar_at_each_end():
    assert cage(far_face=read_bars("2-D24")).legs_along(read_bars("4-R12")).counted.count == 2


def test_steel_that_cannot_be_placed_is_named():
    # 5 × 24 + 4 × 25 + 2 × 50 = 320 mm.
    assert not list(cage(size=320).misfits(25))
    assert [name for name, _ in cage(size=319).misfits(25)] == ["face_bars", "side_bars"]
    assert not list(legs_misfit("legs", read_bars("4-R10"), 115, 25))
    assert list(legs_misfit("legs", read_bars("4-R10"), 114, 25))


def test_inner_legs_thicken_a_set():
    assert set_thickness(read_bars("4-R12"), read_bars("2-R10")) == 24
