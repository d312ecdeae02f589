"""Recognises a table from an analysis program, in which compression is negative."""

import re
from collections.abc import Iterable

from rcbook.core.errors import fold

_PROGRAM_HEADINGS = {"outputcase", "casetype", "steptype", "loadcase/combo", "l/c"}
_PROGRAM_TITLE = re.compile(r"\s*TABLE:.*\bforces?\b", re.IGNORECASE)
_NEGATIVE, _POSITIVE = r"(negative|-ve|\(-\)|-\B)", r"(positive|\+)"
_LINK = (
    r"\w*[ :=]*(?:(?:axial|load|force|value|sign|number|is|are|as|taken|shown|for|in|mean|denote"
    r"|indicate|represent)s? )*"
)
_SAID = f"{{0}}{_LINK}{{1}}|{{1}}{_LINK}{{0}}"
_SIGNS = {
    sign: re.compile(f"{_SAID.format('compress', one)}|{_SAID.format('tens', other)}", re.I)
    for sign, one, other in ((-1, _NEGATIVE, _POSITIVE), (1, _POSITIVE, _NEGATIVE))
}


def is_from_a_program(above: Iterable[str], headings: Iterable[str]) -> bool:
    """`above` are the cells above its header."""
    return any(map(_PROGRAM_TITLE.match, above)) or any(
        fold(heading) in _PROGRAM_HEADINGS for heading in headings
    )


def stated_sign(texts: Iterable[str]) -> int:
    """That of compression, where a file says it in words; else 0."""
    for text in texts:
        found = {match.start(): s for s, said in _SIGNS.items() if (match := said.search(text))}
        if found:
            return found[min(found)]
    return 0


def is_mostly_tension(loads: Iterable[float]) -> bool:
    """A building's columns and walls seldom are, so the sign is probably the other one."""
    loads = list(loads)
    return 2 * sum(load < 0 for load in loads) > len(loads) and sum(loads) < 0
