"""The links that may be suggested for an external joint."""

from collections.abc import Iterator

from rcbook.core.bars import read_bars
from rcbook.core.candidates import Candidates, Detail, Ladder
from rcbook.design.joints.strut_and_tie.equations import link_zone
from rcbook.design.joints.strut_and_tie.inputs import ExternalJoint
from rcbook.members import stock


def candidates(given: ExternalJoint) -> Candidates:
    face, inset = read_bars(given.face_bars), given.h_c - given.column_depth
    sizes = stock.like(given.link_legs, (8, 10, 12, 16))
    sizes = stock.covered(sizes, given.link_legs, inset - face.largest / 2) or sizes[:1]

    def links(joint: ExternalJoint) -> Iterator[Ladder]:
        height = float(link_zone(joint.beam_depth, joint.h_b))
        for bar in sizes:
            for legs in range(2, face.count + 1):
                closest = bar.diameter * (1 + (legs > 2)) + joint.clear_gap
                yield [
                    {"link_sets": sets, "link_legs": f"{legs}-{bar}", "A_sw": None}
                    for sets in stock.set_counts(height, closest)
                ]

    searched = (
        f"{stock.listed(sizes)}, with no more legs than `face_bars` has bars, in any number of "
        f"sets that fit at up to {stock.WIDEST_SETS} mm"
    )
    return Candidates(
        (Detail("Links", searched, links, ("Joint strength", "Minimum links", "Link spacing")),),
        _volume,
        "The mass is of the links that count, without hooks. The column bars are left alone.",
        barred=("links-too-close", "legs-outnumber-bars"),
    )


def _volume(joint: ExternalJoint) -> float:
    legs, inset = read_bars(joint.link_legs), joint.h_c - joint.column_depth
    along = joint.link_sets * legs.area if joint.A_sw is None else joint.A_sw
    across = 2 * along / legs.count
    return along * (joint.h_c - 2 * inset) + across * max(joint.b_c - 2 * inset, 0)
