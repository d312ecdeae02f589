"""The hoops that may be suggested for a joint designed after Corley and Hanson."""

from collections.abc import Iterator
from itertools import product

from rcbook.core.candidates import Candidates, Detail, Ladder
from rcbook.design.joints.corley_hanson.inputs import CorleyHansonJoint
from rcbook.members import stock
from rcbook.members.joint.candidates import hoop_ladders

_MOST_HOOPS = 4


def candidates(given: CorleyHansonJoint) -> Candidates:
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
