"""An interior joint whose beams hinge away from it, by the elastic model of Birss (1978)."""

from collections.abc import Iterator

from rcbook.core.candidates import Candidates, Detail, Ladder
from rcbook.core.topic import Relief, Topic
from rcbook.design.joints.elastic.calculation import METHOD, calculate
from rcbook.design.joints.elastic.inputs import ElasticJoint
from rcbook.design.joints.elastic.specimens import PRESETS
from rcbook.members import stock
from rcbook.members.joint.candidates import hoops, steel_volume
from rcbook.members.joint.checks import TRUSS

__all__ = ["ElasticJoint", "calculate"]

_MORE_BARS = 6


def _candidates(given: ElasticJoint) -> Candidates:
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


_WEAKER = "At the same f_s, fewer beam bars load the joint and the column less."

TOPIC = Topic(
    METHOD,
    "If the beams hinge away from the column, how much of the joint shear can the concrete carry?",
    ElasticJoint,
    calculate,
    PRESETS,
    candidates=_candidates,
    reliefs=(
        *TRUSS,
        Relief("top_bars bottom_bars", "Joint shear stress", _WEAKER),
        Relief("top_bars bottom_bars", "Column *", _WEAKER),
        Relief(
            "top_bars bottom_bars", "Beam *", "At the same f_s, less steel strains less concrete."
        ),
        Relief("P_e", "Column strength", "Below the balanced load, compression adds strength."),
        Relief("P_e", "Column bars elastic", "Compression offsets the pull on the bars."),
        Relief(
            "bars_h", "Column concrete", "A stretched bar at mid-depth only loads the concrete."
        ),
        Relief("bars_b bars_h d_b", "Tie strength", "A tie has less bar to hold in place."),
    ),
)
