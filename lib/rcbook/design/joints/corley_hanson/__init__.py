"""A beam-column joint by Corley and Hanson's procedure, which rests on ACI 318-63."""

from collections.abc import Iterator
from itertools import product

from rcbook.core.candidates import Candidates, Detail, Ladder
from rcbook.core.fields import Value
from rcbook.core.topic import Preset, Topic
from rcbook.design.joints.corley_hanson.calculation import METHOD, calculate
from rcbook.design.joints.corley_hanson.inputs import CorleyHansonJoint
from rcbook.members import stock
from rcbook.members.joint.candidates import hoop_ladders
from rcbook.members.joint.checks import SHEAR

__all__ = ["CorleyHansonJoint", "calculate"]

_MOST_HOOPS = 4


def _candidates(given: CorleyHansonJoint) -> Candidates:
    sizes = stock.like(given.hoop_legs, stock.HOOP_SIZES)

    def hoops(joint: CorleyHansonJoint) -> Iterator[Ladder]:
        cage = joint.cage()
        bays = cage.column.face.count - 1, cage.column.side.count + 1
        alongs, acrosses = (range(2, 2 * min(count, _MOST_HOOPS) + 1, 2) for count in bays)
        for ladder in hoop_ladders(cage, product(sizes, alongs, acrosses), cage.z):
            yield [{**rung, "hoop_side": None} for rung in ladder]

    searched = (
        f"{stock.listed(sizes)}, with 1 to {_MOST_HOOPS} hoops side by side each way where there "
        f"are bars for their corners, in any number of layers that fit at up to "
        f"{stock.WIDEST_SETS} mm"
    )
    needs = "Joint shear", "Confinement", "Least volume of hoops", "Hoop spacing", "Hoop bar size"
    return Candidates(
        (Detail("Hoops", searched, hoops, needs),),
        lambda joint: joint.cage().hoop_volume,
        "The mass is of the legs, without hooks. The beam and column bars are left alone.",
        barred=("legs-outnumber-bars",),
    )


# fmt: off
_EDGE_JOINT: dict[str, Value] = {
    "b_c": 381, "h_c": 381, "d_c": 323.85, "core_side": 330.2, "b_w": 304.8, "h_b": 508,
    "top_bars": "4-#9", "bottom_bars": "2-#9", "face_bars": "3-#11", "side_bars": "1-#11",
    "hoop_sets": 5, "hoop_legs": "4-#4", "hoop_side": 165.1,
    "f_c": 34.474, "f_y": 275.79, "f_yh": 275.79, "P_e": 2846.9, "V_col": 160.14, "M_col": 203.37,
}
# fmt: on

TOPIC = Topic(
    METHOD,
    "How many hoops does a joint need for shear and for confinement, and are its bars anchored?",
    CorleyHansonJoint,
    calculate,
    (
        Preset(
            "The paper’s edge joint",
            _EDGE_JOINT,
            "A 15 in column and 12 × 20 in beams, with the printed effective depth, core and hoop "
            "side.",
        ),
    ),
    candidates=_candidates,
    reliefs=SHEAR,
)
