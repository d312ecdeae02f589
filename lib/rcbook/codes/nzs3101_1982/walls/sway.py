"""What Paulay's rules for a hinge depend on: the sense of sway, and the loading code's factor.

He writes each rule three times, for three loading codes.
"""

from typing import NamedTuple, ParamSpec

from rcbook.core.equation import Equation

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
