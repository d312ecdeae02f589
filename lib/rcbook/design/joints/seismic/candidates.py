"""The hoops and intermediate column bars that may be suggested for a joint."""

from collections.abc import Iterator
from itertools import product

from rcbook.codes.nzs3101_1982.columns.confinement import WIDEST_GAP
from rcbook.core.bars import Bar
from rcbook.core.candidates import Candidates, Detail, Ladder
from rcbook.design.joints.seismic.cage import Cage
from rcbook.design.joints.seismic.inputs import SeismicJoint
from rcbook.members import stock

_MORE_BARS = 4


def candidates(given: SeismicJoint) -> Candidates:
    side = Cage(given).side
    bars = stock.like(given.side_bars if side.count else given.face_bars, stock.MAIN_SIZES)
    hoops = stock.like(given.hoop_legs, stock.HOOP_SIZES)

    def side_bars(_: SeismicJoint) -> Iterator[Ladder]:
        yield [{"side_bars": given.side_bars}]
        for count in range(max(side.count, 1), side.count + _MORE_BARS + 1):
            # The column's strength is not checked here, so it must lose no steel.
            enough = (bar for bar in bars if count * bar.area >= side.area)
            yield [{"side_bars": f"{count}-{bar}"} for bar in enough]

    return Candidates(
        (
            Detail(
                "Side bars",
                f"as entered, or as many or up to {_MORE_BARS} more of {stock.listed(bars)}, "
                "with no less area",
                side_bars,
                needs=("Vertical joint steel", "Intermediate bar", "Axial *"),
            ),
            Detail(
                "Hoops",
                f"{stock.listed(hoops)}, in any number of sets that fit at up to "
                f"{stock.WIDEST_SETS} mm, with no more legs than the column has bars, and where "
                f"those allow, enough to lie {WIDEST_GAP:g} mm apart on average",
                lambda joint: _hoops(joint, hoops),
                needs=(
                    *("Horizontal joint steel", "Joint shear", "Confinement*"),
                    *("Hoop spacing", "Hoop size", "Leg spacing", "* bar spacing"),
                ),
                limits=("Hoop sets fit", "Range of the confinement rule", "legs-*"),
            ),
        ),
        _volume,
        "The mass is of the legs, without hooks, and the side bars over the beam's depth. The "
        "beam bars and the column's face bars belong to their members, and are left alone.",
        barred=("legs-outnumber-bars",),
    )


def _hoops(joint: SeismicJoint, sizes: list[Bar]) -> Iterator[Ladder]:
    cage = Cage(joint)
    inset = joint.cover + sizes[0].diameter + cage.face.largest / 2
    alongs = stock.leg_counts(joint.b_c - 2 * inset, min(cage.face.count, cage.far_face.count))
    acrosses = stock.leg_counts(joint.h_c - 2 * inset, cage.side.count + 2)
    for bar, along, across in product(sizes, alongs, acrosses):
        legs = {"hoop_legs": f"{along}-{bar}", "cross_legs": f"{across}-{bar}"}
        blank = {"cross_legs": None} if along == across else {}
        closest = bar.diameter * (1 + (along > 2) + (across > 2)) + joint.clear_gap
        yield [
            {**legs, **blank, "hoop_sets": sets}
            for sets in stock.set_counts(cage.clear_depth, closest)
        ]


def _volume(joint: SeismicJoint) -> float:
    cage = Cage(joint)
    along, across = (side - 2 * joint.cover for side in (joint.h_c, joint.b_c))
    one_set = cage.legs.area * along + cage.cross_legs.area * across
    return joint.hoop_sets * one_set + 2 * cage.side.area * joint.h_b
