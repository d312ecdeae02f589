"""The hoops and intermediate column bars that may be suggested for an elastic joint."""

import math
from collections.abc import Iterator

from rcbook.core.bars import read_bars
from rcbook.core.candidates import Candidates, Detail, Ladder
from rcbook.design.joints.elastic.inputs import ElasticJoint
from rcbook.members import stock

_MORE_BARS = 6


def candidates(given: ElasticJoint) -> Candidates:
    sizes = stock.like(given.hoop_legs, stock.HOOP_SIZES)
    hoops = stock.covered(sizes, given.hoop_legs, given.bar_inset - given.d_b / 2) or sizes[:1]

    def side_bars(_: ElasticJoint) -> Iterator[Ladder]:
        yield [{"bars_h": given.bars_h}]
        more = range(given.bars_h + 1, given.bars_h + _MORE_BARS + 1)
        yield from ([{"bars_h": count, "side_bar_inset": None}] for count in more)

    def hoop_sets(joint: ElasticJoint) -> Iterator[Ladder]:
        for bar in hoops:
            for legs in range(2, joint.bars_b + 1):
                closest = bar.diameter * (3 if legs > 2 else 1) + joint.clear_gap
                counts = stock.set_counts(joint.clear_depth, closest)
                yield [{"hoop_legs": f"{legs}-{bar}", "hoop_sets": sets} for sets in counts]

    return Candidates(
        (
            Detail(
                "Side bars",
                f"as entered, or up to {_MORE_BARS} more in each face, evenly spaced",
                side_bars,
                needs=("Vertical *", "Intermediate bar", "Column *"),
            ),
            Detail(
                "Hoops",
                f"{stock.listed(hoops)}, with no more legs than `bars_b`, in any number of sets "
                f"that fit at up to {stock.WIDEST_SETS} mm",
                hoop_sets,
                needs=("Horizontal joint steel", "Hoop spacing"),
                limits=("Hoop sets fit", "legs-*"),
            ),
        ),
        _volume,
        "The mass is of the legs along the beam, two across it, and the side bars over the beam's "
        "depth. The beam bars and the size of the column bars are left alone. This sheet does not "
        "check confinement, which may need more.",
        barred=("legs-outnumber-bars",),
    )


def _volume(joint: ElasticJoint) -> float:
    legs = read_bars(joint.hoop_legs)
    along, across = (side - 2 * joint.bar_inset + joint.d_b for side in (joint.h_c, joint.b_c))
    side_bars = 2 * (joint.bars_h - 2) * math.pi / 4 * joint.d_b**2
    one_set = legs.area * along + 2 * legs.each[0].area * across
    return joint.hoop_sets * one_set + side_bars * joint.h_b
