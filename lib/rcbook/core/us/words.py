"""Sentences, headings and labels in US units.

A number is converted only where its unit is sure, and then it carries its new unit.
"""

import re
from functools import lru_cache

from rcbook.core.us.units import COUNTERPARTS, US, counterpart, written

_UNITS = "|".join(map(re.escape, sorted(COUNTERPARTS, key=len, reverse=True)))
_UNIT = rf"(?:{_UNITS})(?![\w²³⁴⁶/·’'])"
_DIGITS = r"\d+(?:\.\d+)?(?:e[-+]?\d+)?"
# Not the number of a bar, a clause, a storey or a grade.
_ALONE = r"(?<![\w.#§ø/])(?<!\w[-‑:])" + "".join(
    rf"(?<!{word} )"
    for word in (r"Eq\.", "Table", "Grade", "[Ss]torey", "[Ff]loor", "[Ww]all", "[Ll]oad", "Unit")
)
_LIST = rf"(?:{_ALONE}{_DIGITS}(?:–|\s(?:to|by|and|or|×|\+)\s[-−]?))*"
_QUANTITY = re.compile(rf"({_LIST}(?<![\w.#§ø/]){_DIGITS})(\s|<br>)({_UNIT})")
_COUNTED = re.compile(r"\d\d? × ")
_UNIT_IN_WORDS = re.compile(rf"\bin {_UNIT}(?: and {_UNIT})?")
_UNIT_OF_HEADING = re.compile(rf"(?:^|, |\()({_UNIT})(?=\)|$| \()")
_ALREADY_US = re.compile(r"\d\s(?:psi|ksi|kip|in meets|in\.?\))")
_ROOT = re.compile(r"\d\s?√\(?f_c")
_WORDS = {"in": "inches", "ft": "feet", "kip": "kips", "mi": "miles"}

# A whole number, or a size in inches as it is in mm, such as 609.6.
_BARE_NUMBER = (
    r"(?:\d\d+\.\d+|\d+)(?![\w%°″:/‑-]|\.\d)"
    rf"(?!(?:\s|<br>)(?:{_UNIT}|(?:s|g|rad|in|kip|psi|ft)\b))"
)
_SIZE = rf"(?=\d\d){_BARE_NUMBER}"
_SPACING = re.compile(rf"((?:[A-Z#ø]\d\d?(?: \w+)?|sets|legs|[Hh]oops|[Ss]tirrups),? at )({_SIZE})")
_BY = re.compile(rf"{_ALONE}(?=\d{{3}})(\d+) × (?=\d{{3}})({_BARE_NUMBER})")


@lru_cache(maxsize=4096)
def sentence(text: str) -> str:
    """One that already compares the two systems is left as it is."""
    if _ALREADY_US.search(text):
        return text
    if _ROOT.search(text):
        stop = "." * text.endswith(".")
        return f"{quantities(text).removesuffix('.')} (the root takes and gives MPa){stop}"
    return quantities(text)


def said_in(system: str, text: str) -> str:
    return sentence(text) if system == US else text


def quantities(text: str) -> str:
    """Numbers that state their unit, the spacings of bars, and sizes such as 400 × 750."""
    text = _BY.sub(lambda size: f"{inches(size[1])} × {inches(size[2])}", text)
    text = _SPACING.sub(lambda spacing: spacing[1] + inches(spacing[2]), text)
    # A student's problem hides a result behind a question mark.
    text = re.sub(rf"(\?(?:\s|<br>))({_UNIT})", lambda m: m[1] + counterpart(m[2])[0], text)
    return _QUANTITY.sub(_quantity, text)


def _quantity(match: re.Match[str]) -> str:
    numbers, gap, unit = match.groups()
    count = found[0] if (found := _COUNTED.match(numbers)) and unit == "mm" else ""
    return count + all_numbers(numbers.removeprefix(count), unit) + gap + counterpart(unit)[0]


def all_numbers(text: str, unit: str) -> str:
    """Text in which every number that stands alone is known to be in `unit`."""

    def convert(number: re.Match[str]) -> str:
        digits = len(number[0].partition("e")[0].replace(".", "").strip("0"))
        return written(float(number[0]), unit, max(3, min(digits, 6)))

    return re.sub(rf"(?<![\w.#ø]){_DIGITS}(?![\w%]|-[A-Z#]|\.\d)", convert, text)


def inches(millimetres: str) -> str:
    return written(float(millimetres), "mm") + "″"


def unit_words(text: str) -> str:
    """A caption's "in mm and kN", once all the numbers that it speaks of are converted."""

    def name(unit: re.Match[str]) -> str:
        other = counterpart(unit[0])[0]
        return _WORDS.get(other, other)

    return _UNIT_IN_WORDS.sub(lambda words: re.sub(rf"\b{_UNIT}", name, words[0]), text)


def unit_names(text: str) -> str:
    """Every unit that a title names."""
    return re.sub(rf"(?<![\w/]){_UNIT}", lambda unit: counterpart(unit[0])[0], text)


def heading(text: str) -> tuple[str, str]:
    """A heading such as `Shear, kN` or `Shear (kN)` in US units, and the SI unit that it had."""
    if not (found := _UNIT_OF_HEADING.search(text)):
        return sentence(text), ""
    before, after = text[: found.start(1)], text[found.end(1) :]
    return quantities(before) + counterpart(found[1])[0] + after, found[1]


def _symbol(letters: str) -> str:
    """As `symbol_html` sets it, or a plain letter, and then a space or an equals sign."""
    stem = rf"(?:<i>[{letters}]</i>[^<\d]{{0,2}}<sub>[^<]*</sub>|(?<![\w/>])[{letters}])"
    return rf"{stem}(?:\s|<br>|[″′=])+[-−]?"


_LENGTH_WORDS = "at|over|lap|core|diameter|length|width|depth|topping|cover|develop in|bars of"
_BARE = [
    (re.compile(rf"({before})({number}){after}"), unit)
    for before, number, after, unit in (
        (_symbol("M"), _BARE_NUMBER, "", "kN·m"),
        (_symbol("VPTCQN"), _BARE_NUMBER, "", "kN"),
        (_symbol("abcdehlstxHLΔ"), _BARE_NUMBER, "", "mm"),
        (rf"\b(?:{_LENGTH_WORDS}|[Hh]oops of) ", _SIZE, "", "mm"),
        (r"(?<![\w.])\d\d? × ", rf"(?=\d{{3}}){_BARE_NUMBER}", "", "mm"),
        (_ALONE, _SIZE, r"(?= (?:deep|wide|long|thick|apart|into|clear)\b)", "mm"),
    )
]
_UNSURE = re.compile(
    rf"{_ALONE}(?<!× )(?<!to )(?<!crack: )(?!(?<== )\d+\.)(?!19\d\d,|20\d\d,)(?=\d\d){_BARE_NUMBER}"
    r"(?! (?:bars|sets|legs|floors|storeys|layers|strands|(?:bar )?diameters|times|of|to|×) ?)"
)


@lru_cache(maxsize=4096)
def label(text: str, is_dimension: bool = False) -> str:
    """A drawing's label. A bare number takes its unit from the symbol or word before it."""
    text = quantities(text)
    for pattern, unit in _BARE:
        text = pattern.sub(lambda m, unit=unit: m[1] + _with_unit(m[2], unit), text)  # type: ignore[misc]
    return _UNSURE.sub(lambda number: inches(number[0]), text) if is_dimension else text


def _with_unit(number: str, unit: str) -> str:
    if unit == "mm":
        return inches(number)
    return f"{written(float(number), unit)} {counterpart(unit)[0]}"


def has_bare_number(text: str) -> bool:
    """Whether a converted label still has a number that may be in mm or kN."""
    return (
        _UNSURE.search(re.sub(r"<sub>.*?</sub>|[\d.]+ (?:kip|in|ft|ps|pc|°F)", "", text))
        is not None
    )
