"""The units that users see, and the one conversion of text at the edge.

Calculations hold plain floats in N and mm.
"""

import math
import re
from functools import cache, lru_cache
from numbers import Real
from typing import TYPE_CHECKING, Any

from rcbook.core.errors import quoted

if TYPE_CHECKING:
    from pint import UnitRegistry

KN = 1e3
KNM = 1e6
MNM = 1e9

# What one shown unit is worth in N and mm. Units left out, such as mm² and MPa, are worth 1.
_WORTH = {
    **{"kN": KN, "kN·m": KNM, "kN/mm": KN, "kN·m²": 1e9, "kPa": 1e-3},
    **{"m": 1e3, "m²": 1e6, "m³": 1e9, "m⁴": 1e12, "1/m": 1e-3, "%": 1e-2, "°": math.pi / 180},
    **{"MN": 1e6, "MN·m": MNM, "kN·m/m": 1e3, "kN/m³": 1e-6, "m⁶": 1e18, "km": 1e6},
    # For the few equations that hold only in pounds and inches, and so run in those.
    **{"kip": 1e3, "kip·in": 1e3},
}

_NUMBER = re.compile(r"([+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)\s*(.*)", re.DOTALL)
# pint evaluates arithmetic, so only names with one-digit powers are handed to it.
_UNIT_TERM = r"[A-Za-z]{1,24}(?:\^?[1-4])?"
_UNIT = re.compile(rf"/?{_UNIT_TERM}(?:\s*[-.*/ ]\s*{_UNIT_TERM}){{0,3}}")
# Engineers' spellings that pint lacks or reads otherwise: its lb is a mass, its Nm a yarn count.
_SPELLINGS = {
    "knm": "kN*m",
    "mnm": "MN*m",
    "nm": "N*m",
    "nmm": "N*mm",
    "lb": "lbf",
    "lbs": "lbf",
    # In any case of letters, as in a heading typed in capitals.
    **{unit.lower(): unit for unit in ("mm", "cm", "m", "in", "ft", "kN", "MN", "kip", "kips")},
    **{unit.lower(): unit for unit in ("kPa", "MPa", "GPa", "psi", "ksi")},
}


def shown(value: float, unit: str) -> float:
    """A value in N and mm, expressed in `unit`."""
    return value / _WORTH.get(unit, 1.0)


def read_number(value: object, unit: str) -> float:
    """A finite number in `unit`, from a number or from text such as `15 in`."""
    if isinstance(value, bool) or not isinstance(value, Real | str):
        raise ValueError(f"{quoted(value)} is not a number")
    text = str(value).strip().replace("−", "-")
    if not text:
        raise ValueError("a number is needed")
    match = _NUMBER.fullmatch(text)
    if not match:
        raise ValueError(f"{quoted(value)} is not a finite number")
    number, written_unit = float(match[1]), match[2]
    if written_unit.startswith(","):
        raise ValueError(
            f"the comma in {quoted(value)} is ambiguous: use a decimal point and no separators"
        )
    if written_unit:
        # Twelve digits, so that 15 in is 381 and not 380.99999999999994.
        number = float(f"{number * conversion(written_unit, unit):.12g}")
    if not math.isfinite(number):
        raise ValueError(f"{quoted(value)} is not a finite number")
    return number


@lru_cache(maxsize=256)
def conversion(written: str, unit: str) -> float:
    """The factor from a unit as the user wrote it to `unit`."""
    if written == unit:
        return 1.0
    if unit in ("", "%"):
        if written == "%":
            return 0.01
        raise ValueError(f"takes a plain number, not one in {quoted(written)}")
    source, target = _pint_unit(written), _pint_unit(unit)
    if source.dimensionality != target.dimensionality:
        raise ValueError(
            f"{quoted(written)} is the wrong kind of unit: it cannot be converted to {unit}"
        )
    # Every temperature here is a difference, so the offset between two scales must drop out.
    zero, one = (_registry().Quantity(each, source).to(target).magnitude for each in (0.0, 1.0))
    return float(one - zero)


def _pint_unit(written: str) -> Any:
    from pint import PintError

    text = written.translate(str.maketrans({"²": "2", "³": "3", "⁴": "4", "·": "*", "°": "deg"}))
    text = text.removeprefix("1") if text.startswith("1/") else text
    unknown = ValueError(f"{quoted(written)} is not a known unit")
    if not _UNIT.fullmatch(text):
        raise unknown
    text = re.sub(r"\s*/\s*", "/", text)
    text = re.sub(r"[-.*\s]+", "*", text)
    text = re.sub(r"\^?([1-4])", r"**\1", text)
    text = re.sub(r"[A-Za-z]+", lambda word: _SPELLINGS.get(word[0].lower(), word[0]), text)
    try:
        return _registry().Unit("1" + text if text.startswith("/") else text)
    except (PintError, ValueError):
        raise unknown from None


@cache
def _registry() -> "UnitRegistry[Any]":
    from pint import UnitRegistry

    return UnitRegistry()
