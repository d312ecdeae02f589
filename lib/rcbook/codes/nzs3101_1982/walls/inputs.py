"""What Paulay's rules ask of a wall beyond its section: overstrength and the loading code."""

from typing import Annotated

from rcbook.codes.nzs3101_1982.walls.sway import FORMS, LoadFactor
from rcbook.core.fields import Choice, Number
from rcbook.members import fields as common
from rcbook.members.wall.inputs import MATERIALS, WallInputs

CODE = "Loading code"


# fmt: off
class DuctileWall(WallInputs):
    f_c: Annotated[float, common.f_c(MATERIALS, valid=(20, 55), slider=(20, 60, 1))] = 30
    lambda_o: Annotated[float | None, common.lambda_o(MATERIALS, "Overstrength of the bars")] = None

    load_code: Annotated[str, Choice(CODE, "Factor in the design load", options=FORMS)] = "S"
    S: Annotated[float, Number(
        CODE, "Structural type factor", limits=(0.5, 5), used=lambda wall: wall.load_code == "S",
    )] = 1
    K: Annotated[float, Number(
        CODE, "Horizontal force factor", limits=(0.4, 4), used=lambda wall: wall.load_code == "K",
    )] = 0.8
    R: Annotated[float, Number(
        CODE, "Response modification coefficient", limits=(1.1, 11),
        used=lambda wall: wall.load_code == "R",
    )] = 5.5
    critical_depth: Annotated[str, Choice(
        CODE, "Critical neutral axis",
        options={"simple": "Simple, Eq. 14", "refined": "By aspect, Eq. 15"},
    )] = "simple"
    # fmt: on

    @property
    def load_factor(self) -> LoadFactor:
        return LoadFactor(self.load_code, getattr(self, self.load_code))


HingeHeight = Annotated[
    float | None,
    Number(
        "Height of the hinge", "Height to which the hinge's hoops and horizontal bars run", "mm",
        limits=(300, 600_000), blank="as high as needed",
    ),
]  # fmt: skip
