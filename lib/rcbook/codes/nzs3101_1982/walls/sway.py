"""One sense of sway, and the names that its results and checks take."""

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
