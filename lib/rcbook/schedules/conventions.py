"""Finds the units and signs that a file states, and refuses a schedule that would be misread."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

from rcbook.core.errors import Refusal, fold, quoted, some
from rcbook.core.inputs import Inputs
from rcbook.core.units import conversion
from rcbook.schedules.cases import Case
from rcbook.schedules.grid import Grid, Row
from rcbook.schedules.header import Column, input_named, split_heading

_ANALYSIS = re.compile(r"(load)?comb(o|ination)s?|loadcase|lc|station")
_PROGRAM = re.compile(r"etabs|sap ?2000|midas|space ?gass", re.IGNORECASE)
_PLAIN_NUMBER = re.compile(r"[-+.0-9eE]+")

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

# Our own unit of each kind, and the inputs' units that another of that kind puts in doubt.
_KINDS = {
    "kN": ("kN", "kN·m", "kN/m", "MN·m"),
    "kN·m": ("kN", "kN·m", "MN·m"),
    "mm": ("mm", "mm²"),
    "mm²": ("mm²",),
    "MPa": ("MPa",),
    "kN/m": ("kN/m",),
}
_OF_UNITS = r"\bunits?\b|\buom\b|einheit|unit[éà]|unidad"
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
    rf"(\b(in|en|em)|({_OF_UNITS}).*|(load|force|moment|size|dimension)s?\s*[:=,]|[(\[])\s*$", re.S
)
_MULTIPLE = re.compile(r"(\bin|\bx|×)\s*1[0,]+\s*(k?n|lb|kg)")
_UNCLEAR = ("ton", "tons")


def refuse_analysis_table(grid: Grid, at: int, model: type[Inputs]) -> None:
    """`at` is the index of the header."""
    headings = grid.rows[at].cells
    unknown = {fold(split_heading(each)[0]) for each in headings if not input_named(each, model)}
    above = (cell for row in grid.rows[:at] for cell in row.cells)
    if is_from_a_program(above, headings) or len(unknown & {"m2", "m3", "v2", "v3"}) > 1:
        raise _other_signs(grid, "is a table of forces from an analysis program")


def judge_signs(
    grid: Grid, said: Sequence[Row], cases: Sequence[Case], columns: Sequence[Column]
) -> list[str]:
    """Refuse a file whose compression is negative. A lesser doubt gives a notice."""
    texts = [cell for row in said for cell in row.cells]
    sign = stated_sign(texts)
    if sign < 0:
        raise _other_signs(grid, "says that compression is negative")
    if sign or not (name := _mostly_tension(cases, columns)):
        return []
    if any(_ANALYSIS.fullmatch(fold(column.name)) for column in columns if not column.field):
        raise _other_signs(grid, f"has load combinations, and {name} is mostly negative")
    if any(map(_PROGRAM.search, (grid.source, *texts))):
        raise _other_signs(grid, f"names an analysis program, and {name} is mostly negative")
    return [f"{grid.source}: {name} is mostly negative, and that is read as tension"]


def _other_signs(grid: Grid, finding: str) -> Refusal:
    return Refusal(
        f"{grid.source} {finding}, but in a schedule compression is positive. List the members in "
        "a schedule, and give their forces with --loads. Or change the signs, remove the "
        "program's own columns, and write Compression positive above the header"
    )


def _mostly_tension(cases: Sequence[Case], columns: Sequence[Column]) -> str:
    """The greatest axial load of a member, where its signs seem to be the other way round."""
    for name, field, *_ in columns:
        if field and field.unit == "kN" and re.match("(Greatest a|A)xial comp", field.meaning):
            texts = (str(case.values.get(name, "")).partition(" ")[0] for case in cases)
            loads = [float(text) for text in texts if re.fullmatch(r"[-+]?\d+\.?\d*", text)]
            if len(loads) > 1 and is_mostly_tension(loads):
                return name
    return ""


def _bare_numbers(case: Case, columns: Sequence[Column], doubted: frozenset[str]) -> list[str]:
    """The inputs that would take one of these units only because they are given none."""
    return [
        column.name
        for column in columns
        if column.field and column.field.unit in doubted and not column.has_unit
        if _PLAIN_NUMBER.fullmatch(str(case.values.get(column.name, "")))
    ]


def _unread_units(text: str, names: Sequence[str]) -> str:
    return (
        f"{quoted(text)} states a unit, but {some(names)} would be read in rcbook's own. Put each "
        f"unit in its heading, as in {names[0]} [unit]"
    )


def refuse_other_units(
    grid: Grid, rows: Sequence[Row], cases: Sequence[Case], columns: Sequence[Column]
) -> None:
    texts = {", ".join(filter(None, row.cells)): f", row {row.number}" for row in rows}
    # A unit that is written in one row's extra cell may be meant for the rows below it too.
    for case in reversed(cases):
        for heading, text in case.extras.items():
            lead = "Units: " if re.search(_OF_UNITS, heading.lower()) else ""
            texts[lead + text] = f", row {case.row}"
    # Beside a force in kips, a bare moment is seldom in kN·m. Sizes do mix m with mm.
    for name, field, unit, _ in columns:
        if field and unit and field.unit in ("kN", "kN·m"):
            texts[f"{name} [{unit}]"] = ""
    checked = {frozenset[str]()}
    for text, place in {grid.source: "", **texts}.items():
        if (doubted := doubted_by(text)) not in checked:
            checked.add(doubted)
            found = (name for case in cases for name in _bare_numbers(case, columns, doubted))
            if names := list(dict.fromkeys(found)):
                raise Refusal(f"{grid.source}{place}: {_unread_units(text, names)}")


def is_from_a_program(above: Iterable[str], headings: Iterable[str]) -> bool:
    """Such a table has compression negative. `above` are the cells above its header."""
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
