"""The numbers in a record's file, and what its headings say about them.

No message quotes a word of the file, because a link can name any file on the machine.
"""

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rcbook.mechanics._numbers import Array
from rcbook.mechanics.dynamics.record import RecordError

FORMATS = "PEER AT2, GeoNet V2A, ESM, CSMIP volume 2, K-NET or plain text file of accelerations"
NUMBER = r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eEdD][-+]?\d+)?"
IS_NUMBER = re.compile(NUMBER, re.A)
MISSING = re.compile(
    r"[-+]?(?:nan|inf(?:inity)?)|#?n/?a|null|none|#(?:div/0|value|ref|name|num|null)[!?]", re.I
)

_SECOND = r"s(?:ec(?:ond)?)?"
_PER_SECOND_SQUARED = (
    rf"(?:\s*(?:/|per )\s*{_SECOND}\s*(?:(?:/|per )\s*{_SECOND}|\^?2|\*\*2|squared)"
    r"|[ .·*]?s\^?-2|_s_?2)"
)
_UNIT_WORDS = {
    "g": r"(?:[(\[]\s*|\bunits?\s*(?:of|are|:|=|,)\s*|\bin\s+|acc[a-z]*[.,:]?[_ /]+|^\W?\s*)"
    r"g(?:'?s)?(?![\w/*]|\.\s*\w|\s*=)",
    "m/s2": rf"(?<![a-zµμ])m{_PER_SECOND_SQUARED}",
    "cm/s2": rf"(?<![a-z])(?:cm{_PER_SECOND_SQUARED}|gals?\b)",
    "mm/s2": rf"(?<![a-z])mm{_PER_SECOND_SQUARED}",
    "in/s2": rf"(?<![a-z])in(?:ch(?:es)?)?{_PER_SECOND_SQUARED}",
    "ft/s2": rf"(?<![a-z])(?:ft|feet){_PER_SECOND_SQUARED}",
}
_LENGTH = r"(?:[cm]?m|in|inch(?:es)?|ft)"
_ACCELERATION = rf"(?:{_LENGTH}{_PER_SECOND_SQUARED}|gals?\b|g\b)"
_OPENING = r"(?:[(\[]|\bunits?\s*(?:of|are|:|=)|\bin\s)\s*"
# A quoted peak, or a unit that follows a number, need not be in the unit of the column.
_ASIDE = re.compile(
    r"(?<![a-z])(?:pg[avd]|peak|max|min|rms|initial|vs_?30|shear.wave|depth|elev|height|dist)"
    r"[^\d\n,;]*\d[^\n,;]*"
    rf"|(?<![\w/^*]){NUMBER} *(?:{_ACCELERATION}|{_LENGTH}/{_SECOND}\b)",
    re.I,
)
_OTHER_UNIT = re.compile(
    rf"%\s*(?:of )?g\b|(?<![a-z])(?:mg|mgal|milli-?g|percent(?: of)? g)\b|(?<![a-z])g\s*[/*]\s*\d"
    rf"|(?<![a-z])[µμund]m{_PER_SECOND_SQUARED}|{_OPENING}(?:counts|volts|kN)\b"
    rf"|{_OPENING}[x×*]?\s*(?:10\^?)?{NUMBER} *[x×*]? *{_ACCELERATION}"
    rf"|{_ACCELERATION}\)?\s*[x×*]\s*\d",
    re.I,
)
_MOTION_WORD = re.compile(
    r"veloc|geschwind|vitesse|d(?:is|es|[eé])pla[cz]|desloc|spostam|verschieb"
    r"|(?<![a-z])(?:vel|disp?l?)(?![a-z])|^(?-i:[duv])$",
    re.I,
)
_FACTOR = re.compile(
    rf"(?:scal\w+ factor|multiplier|(?:multiply|divide)\D{{0,20}})\W+?({NUMBER})", re.I
)
_MOTION_UNIT = re.compile(
    rf"(?<![a-z]){_LENGTH}\s*/\s*{_SECOND}(?![a-z])|{_OPENING}(?:{_LENGTH}|kine)\s*(?:[)\]]|$)",
    re.I,
)
_VERTICAL = re.compile(
    r"(?<![a-z0-9])(?:up|dwn|down|u-?d[12]?|v|v[eu]?rt?|vertical|a?z|[hbe][nhlg]z)(?![a-z0-9])",
    re.I,
)


class Contents(NamedTuple):
    values: Array
    units: Sequence[str]
    """Those that the values may be in, by the file's words."""
    dt: float | None
    title: str = ""
    direction: str = ""
    layout: str = ""
    """How the file was read, for a checker."""
    unit_is_sure: bool = True


def unknown_format(why: str = "") -> RecordError:
    return RecordError(f"it is not a {FORMATS}" + (f": {why}" if why else ""))


def number(text: str, place: int) -> float:
    if IS_NUMBER.fullmatch(text) and abs(value := float(text.lower().replace("d", "e"))) < 1e30:
        return value
    found = repr(text) if MISSING.fullmatch(text) else "something else"
    raise RecordError(f"line {place + 1} has {found} where a number should be")


def parted(line: str) -> str:
    """A minus sign can fill the space between two numbers of fixed width."""
    return re.sub(r"(\.\d*(?:[eEdD][-+]?\d+)?)(?=-\d*\.)", r"\1 ", line) if "-" in line else line


def is_footer(line: str) -> bool:
    """Words or a ruled line, and not a row of numbers that is damaged."""
    first = re.split(r"[\s,;]+", line.strip(' \t,;"'))[0]
    if MISSING.fullmatch(first) or re.search(r"\d\.|\.\d|^\W*\d|^\*{4,}$", first):
        return False
    return bool(re.search(r"[^\W\d]{3}|^\s*#|^\s*([-=_*/&]\s*){2,}$", line))


def check_length(found: int, stated: int) -> None:
    if found != stated:
        raise RecordError(f"its header gives {stated} points, but it holds {found}")


def check_peak(values: Array, stated: str) -> None:
    """`stated` is as printed, so it may be out by its last digit."""
    found, peak = float(np.abs(values).max(initial=0)), abs(number(stated, 0))
    if abs(found - peak) > 0.05 * peak + last_digit(stated):
        raise RecordError(f"its header gives a peak of {peak:g}, but its values reach {found:.4g}")


def last_digit(text: str) -> float:
    """What one in the last printed place of a number is worth."""
    digits, _, exponent = text.lower().replace("d", "e").partition("e")
    return float(f"1e{int(exponent or 0) - len(digits.partition('.')[2])}")


def without_asides(text: str) -> str:
    return _ASIDE.sub(" ", text)


def units_named(text: str) -> list[str]:
    return [unit for unit, words in _UNIT_WORDS.items() if re.search(words, text, re.I | re.M)]


def is_other_motion(line: str) -> bool:
    """Whether a heading, or a line of a header, describes velocities or displacements."""
    line = without_asides(line)
    says_acceleration = re.search(r"accel(?!ero)|\bacc\b", line, re.I)
    if _MOTION_WORD.search(line) and not says_acceleration:
        return True
    return bool(_MOTION_UNIT.search(line)) and not units_named(line)


def acceleration_units(lines: Sequence[str]) -> list[str]:
    """The units that a header gives its values. It is refused if they are of something else."""
    if any(map(is_other_motion, lines)):
        raise RecordError("its header speaks of velocity or displacement, not acceleration")
    if _OTHER_UNIT.search(text := "\n".join(lines)):
        raise RecordError(
            "its header names a unit that is not read, or a multiple of one unit: convert the "
            "values to g, m/s2, cm/s2, mm/s2 or in/s2, and mend the header",
            "unit",
        )
    if any(number(factor, 0) != 1 for factor in _FACTOR.findall(text)):
        raise RecordError(
            "its header gives a factor, which its values may or may not include: remove that "
            "line, and enter any factor that is still needed as the scale"
        )
    return units_named(without_asides(text))


def is_vertical(direction: str) -> bool:
    return bool(_VERTICAL.search(direction))


def chosen(count: int, component: int) -> int:
    """The index of a component, counted from 1, among those of a file."""
    if not 1 <= component <= count:
        has = "only one component" if count == 1 else f"{count} components"
        raise RecordError(f"the file has {has}", "component")
    return component - 1
