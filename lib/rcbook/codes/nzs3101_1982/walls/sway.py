"""What Paulay's rules for a hinge depend on: the sense of sway, and inputs beyond the section.

He writes each rule three times, for the factors of three loading codes.
"""

from typing import Annotated, NamedTuple, ParamSpec

from rcbook.core.equation import Equation
from rcbook.core.fields import Choice, Number
from rcbook.members import fields as common
from rcbook.members.wall.inputs import MATERIALS, WallInputs

P = ParamSpec("P")


def in_sense(equation: Equation[P], sense: int, name: str = "", meaning: str = "") -> Equation[P]:
    return equation.named(
        result_name(name or equation.name, sense), title(meaning or equation.meaning, sense)
    )


def result_name(name: str, sense: int) -> str:
    return f"{name}_reversed" if sense else name


def title(text: str, sense: int) -> str:
    return f"{text}, reversed" if sense else text


class Sway(NamedTuple):
    """What the detailing of the compressed end depends on."""

    sense: int
    c: float
    phi_ow: float


FORMS = {"S": "S, NZS 4203:1984", "K": "K, UBC 1982", "R": "R, ATC 3-06"}
DUCTILE = {"S": 1.0, "K": 0.8, "R": 5.5}
"""The factors that go with a displacement ductility of about 4."""


class LoadFactor(NamedTuple):
    """`form` is S, K or R."""

    form: str = "S"
    value: float = 1.0

    @property
    def level(self) -> float:
        """The design load over that of a fully ductile wall."""
        ratio = self.value / DUCTILE[self.form]
        return 1 / ratio if self.form == "R" else ratio

    def in_form(self, form: str) -> "LoadFactor":
        """The factor of another code that gives the same load, as Eq. 14 equates them."""
        return LoadFactor(form, DUCTILE[form] * (1 / self.level if form == "R" else self.level))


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
