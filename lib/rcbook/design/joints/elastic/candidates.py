"""The hoops and intermediate column bars that may be suggested for an elastic joint."""

from collections.abc import Iterator

from rcbook.core.candidates import Candidates, Detail, Ladder
from rcbook.design.joints.elastic.inputs import ElasticJoint
from rcbook.members import stock
from rcbook.members.joint.candidates import hoops, steel_volume

_MORE_BARS = 6


def candidates(given: ElasticJoint) -> Candidates:
    sizes = stock.like(given.hoop_legs, stock.HOOP_SIZES)
    sizes = stock.covered(sizes, given.hoop_legs, given.bar_inset - given.d_b / 2) or sizes[:1]

    def side_bars(_: ElasticJoint) -> Iterator[Ladder]:
        yield [{"bars_h": given.bars_h}]
        more = range(given.bars_h + 1, given.bars_h + _MORE_BARS + 1)
        yield from ([{"bars_h": count, "side_bar_inset": None}] for count in more)

    searched = f"as entered, or up to {_MORE_BARS} more in each face, evenly spaced"
    needs = "Vertical *", "Intermediate bar", "Column *"
    return Candidates(
        (Detail("Side bars", searched, side_bars, needs), hoops(sizes, name_both_ways=True)),
        steel_volume,
        "The mass is of the legs, without hooks, and the side bars over the beam's depth. The "
        "beam bars and the size of the column bars are left alone.",
        barred=("legs-outnumber-bars",),
    )
