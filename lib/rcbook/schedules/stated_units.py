"""Finds units that a file states in words, away from the numbers that they may govern."""

import re
from functools import lru_cache

from rcbook.core.units import conversion

# Our own unit of each kind, and the inputs' units that another of that kind puts in doubt.
_KINDS = {
    "kN": ("kN", "kN·m", "kN/m", "MN·m"),
    "kN·m": ("kN", "kN·m", "MN·m"),
    "mm": ("mm", "mm²"),
    "mm²": ("mm²",),
    "MPa": ("MPa",),
    "kN/m": ("kN/m",),
}
OF_UNITS = r"\bunits?\b|\buom\b|einheit|unit[éà]|unidad"
_ALL = frozenset(unit for units in _KINDS.values() for unit in units)
_SYSTEM = re.compile(r"imperial|customary|inch.pound|\b(us|u\.s\.|english) units|\b(mks|fps)\b")
_TERM = r"[^\W\d_]+(?:\^?[23²³])?"
_WORD = re.compile(rf"(\d\s*)?((?>{_TERM}(?:[-·./*]{_TERM})*))(?!\d)")
# Beyond doubt in any sentence. Others, such as in, m and t, are also words and grid lines.
_TELLING = re.compile(
    r"(ton(ne)?s?f?|tf|kgf?|kips?|lbs?f?|psi|ksi|[kp]sf|ksc|cm|ft|feet|inch(es)?|mn|[kg]pa"
    r"|(centi)?met(re|er)s|newtons|pounds|k?n[-·.]?[cm]m|n[-·.]?m|[tk][-·.]?(m|ft|in))\b"
)
_LEADS_TO_A_UNIT = re.compile(
    rf"(\b(in|en|em)|({OF_UNITS}).*|(load|force|moment|size|dimension)s?\s*[:=,]|[(\[])\s*$", re.S
)
_MULTIPLE = re.compile(r"(\bin|\bx|×)\s*1[0,]+\s*(k?n|lb|kg)")
_UNCLEAR = ("ton", "tons")


@lru_cache(maxsize=4096)
def doubted_by(text: str) -> frozenset[str]:
    """The units that plain numbers cannot be taken to have, where a file says this."""
    text = text[:500]
    if _SYSTEM.search(text.lower()) or _MULTIPLE.search(text.lower()):
        return _ALL
    doubted: set[str] = set()
    for found in _WORD.finditer(text):
        before, after = text[: found.start()].lower(), text[found.end() :]
        # In "30 m high", the unit is that number's alone.
        if found[1]:
            continue
        is_led = _LEADS_TO_A_UNIT.search(before) and not (
            found[2] == "in" and re.match(r" +(?!and\b)\w", after)
        )
        if is_led or found[2] == "daN" or _TELLING.match(found[2].lower()):
            doubted |= _doubted_by_unit(found[2])
    return frozenset(doubted)


def _doubted_by_unit(written: str) -> set[str]:
    if written.lower() in _UNCLEAR:
        return set(_KINDS["kN"])
    for own, doubted in _KINDS.items():
        try:
            return set() if conversion(written, own) == 1 else set(doubted)
        except ValueError:
            continue
    # Such as kip-in-F, where a program lists its units.
    parts = re.split("[-/.]", written)
    return {unit for part in parts if part != written for unit in _doubted_by_unit(part)}
