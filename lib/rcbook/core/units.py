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
_MARKS = str.maketrans(dict.fromkeys("″”“", '"') | dict.fromkeys("′’", "'"))
_FEET_AND_INCHES = re.compile(
    r"""(-?)(?:(\d+)\s*(?:'|ft\.?)[-\s]*)?(\d+(?:\.\d+)?)??(?:(?<![\d.])|[-\s]+|(?=\D))"""
    r"""(?:(\d+)/([1-9]\d*))?\s*(?:"|''|in\.?)"""
)
# Those who use pounds write no decimal comma.
_IN_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?\s*(?:psi|psf|lb[sf]?)", re.I)
# Engineers' spellings that pint lacks or reads otherwise: its lb is a mass, its Nm a yarn count.
_SPELLINGS = {
    **{"knm": "kN*m", "knmm": "kN*mm", "kncm": "kN*cm", "pounds": "lbf", "dan": "daN"},
    # pint's tonf is the short ton. A tonne or a kilogram in a load or a stress is its weight.
    **dict.fromkeys(("t", "tf", "tonf", "tonne", "tonnes", "tonnef", "mp"), "tf"),
    **dict.fromkeys(("tm", "tfm", "tonfm"), "tf*m"),
    **{"kg": "kgf", "kgf": "kgf", "kgm": "kgf*m", "kgfm": "kgf*m", "ksc": "(kgf/cm**2)"},
    **{"k": "kip", "kft": "kip*ft", "kipft": "kip*ft", "kin": "kip*in", "kipin": "kip*in"},
    **{"ksf": "(kip/ft**2)", "psf": "(lbf/ft**2)", "klf": "(kip/ft)", "plf": "(lbf/ft)"},
    **{"kcf": "(kip/ft**3)", "pcf": "(lbf/ft**3)", "inches": "in", "feet": "ft"},
    **dict.fromkeys(("metre", "metres", "meter", "meters"), "m"),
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


def in_us_notation(text: str) -> str | None:
    """`2'-6"`, `1 1/2 in` or `4,000 psi` as a plain number with its unit."""
    if "," in text:
        return text.replace(",", "") if _IN_THOUSANDS.fullmatch(text) else None
    match = _FEET_AND_INCHES.fullmatch(text.translate(_MARKS))
    if not match or not (match[3] or match[4]):
        return None
    feet, inches, above, below = (float(each or 0) for each in match.groups()[1:])
    return f"{match[1]}{12 * feet + inches + (above and above / below)!r} in"


def read_number(value: object, unit: str) -> float:
    """A finite number in `unit`, from a number or from text such as `15 in`."""
    if isinstance(value, bool) or not isinstance(value, Real | str):
        raise ValueError(f"{quoted(value)} is not a number")
    text = str(value).strip().replace("−", "-")
    if not text:
        raise ValueError("a number is needed")
    match = _NUMBER.fullmatch(text if text[-1].isdigit() else in_us_notation(text) or text)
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
    if re.match(r"tons?\b", written, re.IGNORECASE):
        raise ValueError("a ton may be short, long or metric: write tonf for 9.807 kN, or use kip")
    # K is a kelvin beside degrees, and otherwise a kip.
    spelt = written.replace("K", "kelvin") if "°C" in unit else written
    source, target = _pint_unit(spelt), _pint_unit(unit)
    if source.dimensionality != target.dimensionality:
        raise ValueError(
            f"{quoted(written)} is the wrong kind of unit: it cannot be converted to {unit}"
        )
    # Every temperature here is a difference, so the offset between two scales must drop out.
    zero, one = (_registry().Quantity(each, source).to(target).magnitude for each in (0.0, 1.0))
    return float(one - zero)


def converts(written: str, unit: str) -> bool:
    try:
        return bool(conversion(written, unit))
    except ValueError:
        return False


def _pint_unit(written: str) -> Any:
    from pint import PintError

    text = written.translate(str.maketrans({"²": "2", "³": "3", "⁴": "4", "·": "*", "°": "deg"}))
    text = text.translate(_MARKS).removesuffix(".").replace("⋅", "*").replace("•", "*")
    text = {'"': "in", "''": "in", "'": "ft"}.get(text, text)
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
