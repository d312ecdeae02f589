"""A step's numbers in lb and in, where its formula holds in any units.

An equation does not declare the units of its arguments. They are guessed from the sheet and from
the symbols, and a guess is used only if the formula, run on it, gives the step's own result.
"""

import math
from collections.abc import Callable, Mapping
from itertools import islice, product
from typing import Any

import numpy as np

from rcbook.core.entries import Step
from rcbook.core.us.units import DIMENSIONS, INCH, POUND, Dimension

_PLAIN = Dimension()
_LENGTH, _AREA, _FORCE, _MOMENT, _STRESS, _LINE_LOAD = (
    DIMENSIONS[unit] for unit in ("mm", "mm²", "kN", "kN·m", "MPa", "kN/m")
)
_BY_STEM = {
    stem: dimensions
    for stems, dimensions in {
        "b d h l s t x y z D L cover jd span": [_LENGTH],
        "a c e r u Delta delta": [_LENGTH, _PLAIN],
        "A": [_AREA, _LENGTH],
        "f v sigma tau": [_STRESS],
        "E G p": [_STRESS, _FORCE, _PLAIN],
        "F N P Q V W": [_FORCE, _PLAIN, _LINE_LOAD],
        "C T": [_FORCE, _PLAIN],
        "H": [_LENGTH, _FORCE],
        "M": [_MOMENT, _FORCE],
        "I": [DIMENSIONS["mm⁴"], _PLAIN],
        "Z": [DIMENSIONS["mm³"], _PLAIN],
        "w q": [_LINE_LOAD, _STRESS, _PLAIN, _LENGTH],
        "phi": [_PLAIN, DIMENSIONS["1/m"]],
        "gamma": [_PLAIN, DIMENSIONS["kN/m³"]],
    }.items()
    for stem in stems.split()
}
# In units far larger and far smaller, a limit such as 150 mm shows even if it does not govern.
_TRIALS = ((POUND, INCH), (1e-9, 1e-3), (1e9, 1e3), (1e-5, 1e5), (1e5, 1e-5))
_MOST_GUESSES = 48


def in_pounds_and_inches(step: Step, units: Mapping[str, str]) -> dict[str, float] | None:
    """The step's arguments, or None if they must stay in N and mm. `units` are the sheet's."""
    assert step.equation
    function, values = step.equation.function, step.arguments
    guesses = [_guesses(step.equation.symbols[name], units) for name in values]
    result = DIMENSIONS.get(step.unit, _PLAIN)
    for guess in islice(product(*guesses), _MOST_GUESSES):
        dimensions = dict(zip(values, guess, strict=True))
        if _holds(function, values, dimensions, result):
            return {name: value / dimensions[name].scale() for name, value in values.items()}
    return None


def _guesses(symbol: str, units: Mapping[str, str]) -> list[Dimension]:
    if symbol in units:
        return [DIMENSIONS.get(units[symbol], _PLAIN)]
    stem = symbol.removeprefix("Sigma_").removeprefix("phi_") if "_" in symbol[4:] else symbol
    return _BY_STEM.get(stem.partition("_")[0], [_PLAIN, _LENGTH])


def _holds(
    function: Callable[..., Any],
    values: Mapping[str, float],
    dimensions: Mapping[str, Dimension],
    result: Dimension,
) -> bool:
    try:
        with np.errstate(all="ignore"):
            expected = float(function(**values))
            for sizes in _TRIALS:
                scaled = {name: v / dimensions[name].scale(*sizes) for name, v in values.items()}
                found = float(function(**scaled)) * result.scale(*sizes)
                if not math.isclose(found, expected, rel_tol=1e-7):
                    return False
    except (ArithmeticError, TypeError, ValueError):
        return False
    return True
