"""The hoops and intermediate column bars that may be suggested for a joint."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from typing import Any

from rcbook.core.bars import Bar
from rcbook.core.candidates import Candidates, Detail, Ladder
from rcbook.members import stock
from rcbook.members.joint.cage import Cage
from rcbook.members.joint.inputs import Joint

_MORE_BARS = 4


def hoop_ladders(
    cage: Cage, stocked: Iterable[tuple[Bar, int, int]], depth: float, name_both_ways: bool = False
) -> Iterator[Ladder]:
    """A ladder of sets within `depth` for each bar, with its counts of legs along and across."""
    for bar, along, across in stocked:
        legs = {"hoop_legs": f"{along}-{bar}", "cross_legs": f"{across}-{bar}"}
        blank = {"cross_legs": None} if along == across and not name_both_ways else {}
        closest = bar.diameter * (1 + (along > 2) + (across > 2)) + cage.clear_gap
        yield [{**legs, **blank, "hoop_sets": count} for count in stock.set_counts(depth, closest)]


def hoops(sizes: Sequence[Bar], name_both_ways: bool = False) -> Detail:
    """For inputs that have a `cage`."""

    def ladders(joint: Any) -> Iterator[Ladder]:
        cage: Cage = joint.cage()
        along, across = (stock.leg_counts(legs.width, legs.bars) for _, legs, _ in cage.ways)
        return hoop_ladders(cage, product(sizes, along, across), cage.clear_depth, name_both_ways)

    return Detail(
        "Hoops",
        f"{stock.listed(sizes)}, in any number of sets that fit at up to {stock.WIDEST_SETS} mm, "
        "with no more legs than the column has bars",
        ladders,
        needs=("Horizontal joint steel", "Joint shear", "Confinement*", "Hoop spacing"),
        limits=(
            *("Hoop sets fit", "Hoop size", "Leg spacing", "Tie strength", "* bar spacing"),
            *("Range of the confinement rule", "legs-*"),
        ),
    )


def steel_volume(joint: Any) -> float:
    cage: Cage = joint.cage()
    return cage.hoop_volume + cage.A_jv * cage.h_b


def candidates(given: Joint) -> Candidates:
    side = given.cage().column.side
    bars = stock.like(given.side_bars if side.count else given.face_bars, stock.MAIN_SIZES)

    def side_bars(_: Joint) -> Iterator[Ladder]:
        yield [{"side_bars": given.side_bars}]
        for count in range(max(side.count, 1), side.count + _MORE_BARS + 1):
            # The column's strength is not checked here, so it must lose no steel.
            enough = (bar for bar in bars if count * bar.area >= side.area)
            yield [{"side_bars": f"{count}-{bar}"} for bar in enough]

    searched = (
        f"as entered, or as many or up to {_MORE_BARS} more of {stock.listed(bars)}, with no less "
        "area"
    )
    needs = "Vertical joint steel", "Intermediate bar", "Axial *"
    sizes = stock.like(given.hoop_legs, stock.HOOP_SIZES)
    return Candidates(
        (Detail("Side bars", searched, side_bars, needs), hoops(sizes)),
        steel_volume,
        "The mass is of the legs, without hooks, and the side bars over the beam's depth. The "
        "beam bars and the column's face bars belong to their members, and are left alone.",
        barred=("legs-outnumber-bars",),
    )
