"""Finds the columns and rows for which the worked example would be checked in place of the user's.

An extra column, such as Level, is told from an input under a wrong name. A wrong name would leave
its input at the default, so any doubt refuses the column.
"""

import re
import unicodedata
from collections.abc import Collection, Mapping, Sequence
from difflib import SequenceMatcher
from functools import lru_cache
from typing import NamedTuple

from rcbook.authoring.parameters import edits_between, nearness
from rcbook.core.errors import fold, quoted, some
from rcbook.core.fields import Bars, Choice, Field, Number, Rows, as_text
from rcbook.core.inputs import Inputs
from rcbook.core.units import converts
from rcbook.schedules.cases import Case

DESCRIBES = "the member"
"""What a column such as Section or Material stands for, which no one input does."""

_NOTES = {"note", "comment", "remark"}
# Headings that say which member a row is, or who drew it, and never what it measures.
_LABELS = {
    *("level", "floor", "storey", "story", "grid", "gridline", "line", "bay", "zone", "block"),
    *("building", "tower", "wing", "location", "elevation", "rl", "lvl", "phase", "stage"),
    *("joint", "beam", "column", "wall", "frame", "member", "element", "item", "specimen"),
    *("project", "job", "drawing", "dwg", "sheet", "rev", "revision", "date", "status", "by"),
    *("engineer", "designer", "checker", "checked", "description", "source", "group"),
    *("no", "nr", "number", "row", "index", "qty", "quantity", "load case", "combination"),
    *("axis", "direction"),
}
_IDENTIFIERS = {"id", "ref", "reference", "mark", "name", "label", "tag"}
_QUANTITIES = {
    *("size", "width", "depth", "height", "length", "thickness", "diameter", "dia", "spacing"),
    *("pitch", "span", "cover", "load", "force", "axial", "shear", "moment", "stress", "strength"),
    *("grade", "yield", "steel", "rebar", "reinforcement", "bar", "hoop", "tie", "link", "stirrup"),
    *("leg", "ratio", "factor", "period", "ductility", "weight", "mass", "pressure", "angle"),
    *("main", "reo", "reinf"),
}
_SYMBOL = re.compile(r"_|[α-ω]|\b[A-Za-z]\b|^[A-Za-z](?:min|max|top|bot|col|Ed|Rd)$")
_FILLERS = {
    *("the", "and", "for", "with", "that", "their", "this", "its", "each", "from", "per"),
    *("type", "case"),
}
_BARS = re.compile(
    r"(\d+\s*[-x×]?\s*(HD|DH|No\.?|[DRTHNYØφ#])\s*\d+|\d+[-x× ]+\d\dM)(\s*[+(,].*)?"
    r"|.*\d\s*@\s*\d.*|\d+\s*(nos?\.?|-)\s*\d+\s*(mm|dia).*",
    re.IGNORECASE,
)
_SIZE = r"(?<![\d.])(\d{2,4}(?:\.\d+)?|\d\.\d+)(?!\d)"
_SIZES = re.compile(
    rf"{_SIZE}\s*(?:[cm]m|\")?\s*(?:[x×*]|by)\s*{_SIZE}|[øφ⌀∅]\s*(\d{{3,4}})"
    r"|(\d{3,4})\s*(?:mm\s*)?(?:dia|sq|round|circ|thk|thick|[øφ⌀∅])",
    re.IGNORECASE,
)
_NUMBER = re.compile(r"[-+−]?[.,]?\d[\d.,]*\s*(\D.*)?")
_MEASURES = ("mm", "mm²", "kN", "kN·m", "kN/m", "MPa", "s", "°")

_TO_MM = (1, 10, 25.4, 1000)


class _Aspect(NamedTuple):
    """One thing that describes a member, and that a file may give otherwise than by its inputs."""

    unit: str
    meaning: str
    """A pattern for the meaning of the inputs that hold it."""
    headings: set[str]
    in_a_title: str

    def is_left_out(self, fields: Mapping[str, Field], present: Collection[str]) -> bool:
        own = {
            name
            for name, each in fields.items()
            if isinstance(each, Number) and each.unit == self.unit
            if re.search(self.meaning, each.meaning, re.IGNORECASE)
            # A bar's diameter is no size of the member.
            if self.unit != "mm" or each.limits[1] > 200
        }
        return bool(own) and own.isdisjoint(present)


_ASPECTS = (
    _Aspect(
        "mm",
        "width|depth|thickness|length|diameter|radius|side",
        {"section", "sect", "size", "dimension", "dim", "profile", "property", "geometry"},
        _SIZES.pattern,
    ),
    _Aspect(
        "MPa",
        "concrete|masonry",
        {"material", "concrete", "conc", "grade", "mix"},
        r"\bC\d\d/\d\d\b|(\bf['′]?_?c[ku]?|concrete (grade|class|strength))\W*[A-Z]?\d",
    ),
    _Aspect("MPa", "yield", {"steel"}, r"(\bf_?yk?|steel grade)\W*[A-Z]?\d"),
)


def describes_the_member(title: str, fields: Mapping[str, Field], present: Collection[str]) -> bool:
    """Whether a title gives sizes or strengths for which the schedule has no column."""
    said = (each for each in _ASPECTS if re.search(each.in_a_title, title[:500], re.IGNORECASE))
    return any(each.is_left_out(fields, present) for each in said)


def suspicion(
    name: str,
    unit: str,
    cells: Sequence[str],
    fields: Mapping[str, Field],
    present: Collection[str],
) -> str | None:
    """The input that a column is likely meant for: "" if it is unclear which, and None if the
    column is an extra. `cells` are some that it holds; `present` are inputs with a column."""
    words = _words(name)
    if not words or words[0] in _NOTES:
        return None if words or not _measures(unit, cells) else ""
    absent = {key: field for key, field in fields.items() if key not in present}
    if likely := _by_options(cells, absent):
        return likely
    letters = _letters(name)
    if words[-1] == "type" and words[0] not in ("case", "load", "step") and "kind" in absent:
        return "kind"
    for aspect in _ASPECTS:
        if cells and aspect.headings & {*words} and aspect.is_left_out(fields, present):
            is_number = re.fullmatch(r"[\d.,]+\D*", cells[0])
            return (is_number and _by_meaning(words, unit or aspect.unit, absent)) or DESCRIBES
    if letters == "section" and not any(map(str.isdigit, cells)):
        return None
    if letters in ("story", "storey") and cells and not any(map(_NUMBER.fullmatch, cells)):
        return None
    if " ".join(words) in _LABELS or set(words) <= _LABELS | _IDENTIFIERS:
        # Storey is a label beside storey_height, but a slip beside storeys.
        close = [
            key for key in absent if len(key) > 3 and edits_between(letters, _letters(key)) <= 1
        ]
        if close or not _measures(unit, cells) or {"level", "elevation", "rl"} & set(words):
            return next(iter(close), None)
    if (likely := _by_spelling(name, [*absent, *present])) is not None:
        return likely
    if words[-1] in _IDENTIFIERS | _NOTES and not _measures(unit, cells):
        return None
    if likely := _by_meaning(words, unit, absent):
        return likely
    if any(map(_BARS.fullmatch, cells)):
        return next((key for key, field in absent.items() if isinstance(field, Bars)), "")
    has_numbers = any(map(_NUMBER.fullmatch, cells))
    is_quantity = has_numbers and (_is_symbol(name) or not _QUANTITIES.isdisjoint(words))
    return "" if is_quantity or _measures(unit, cells) else None


def _is_note(heading: str) -> bool:
    return not _NOTES.isdisjoint(_words(heading)[:1])


def _is_symbol(name: str) -> bool:
    """Such as N*, Vjh, M_top, Pmin, φ or Beam h."""
    return bool(_SYMBOL.search(name)) or (len(_letters(name)) <= 3 and name.isascii())


def _letters(name: str) -> str:
    """Letters and digits alone, with Greek spelt out: f′c is fc, and λo is lambdao."""
    spelt = []
    for character in unicodedata.normalize("NFKD", name).casefold():
        greek = unicodedata.name(character, "").removeprefix("GREEK SMALL LETTER ")
        if greek.isalpha() and "α" <= character <= "ω":
            spelt.append(greek.lower().replace("lamda", "lambda"))
        elif character.isalnum():
            spelt.append(character)
    return "".join(spelt)


def _words(text: str) -> list[str]:
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", text).casefold()
    return [w.removesuffix("s") if len(w) > 3 and w != "status" else w
            for w in re.findall(r"[^\W_]+", spaced)]  # fmt: skip


def _by_spelling(name: str, known: Sequence[str]) -> str | None:
    letters, scores = _letters(name)[:60], {}
    parts = [_letters(part) for part in re.split(r"[\W_]+", name)[:8]]
    runs = {"".join(parts[start:end]) for end in range(len(parts) + 1) for start in range(end)}
    for key in known:
        target = _letters(key)
        if near := nearness(letters, target):
            scores[key] = (2, *near)
        elif len(target) > 1 and target in runs and target not in _LABELS | {"case"}:
            scores[key] = (1, len(target), False, SequenceMatcher(None, letters, target).ratio())
    best = [key for key, score in scores.items() if score == max(scores.values())]
    # M2 is as near to M_y as to M_x, and the wrong one would exchange the axes.
    return "" if len(best) > 1 and letters[-1].isdigit() else next(iter(best), None)


def _by_meaning(words: Sequence[str], unit: str, fields: Mapping[str, Field]) -> str | None:
    """The input whose name or description shares the most words with a heading."""
    telling = {word for word in words if len(word) > 2} - _FILLERS
    scores = {}
    for key, field in fields.items():
        named, described = set(_words(key)), set(_words(field.meaning))
        shared = telling & (named | described)
        cut_short = any(n != w and n.startswith(w) for w in telling - _LABELS for n in named)
        if (shared - _LABELS or cut_short) and (not unit or converts(unit, field.unit)):
            share = len(shared) / len(named | described)
            scores[key] = (len(shared) + cut_short, not field.blank, share)
    return max(scores, key=scores.__getitem__, default=None)


def _by_options(cells: Sequence[str], fields: Mapping[str, Field]) -> str | None:
    """The choice whose options a column holds, as one headed Place may hold `Ext`."""
    held = {text for cell in cells if len(text := _letters(cell[:60])) > 2 and not text.isdigit()}
    for key, field in fields.items():
        if isinstance(field, Choice):
            options = {_letters(text) for pair in field.options.items() for text in pair}
            if any(option.startswith(text) for option in options for text in held):
                return key
    return None


def _measures(unit: str, cells: Sequence[str]) -> bool:
    """Whether a column has the unit of a size, a force or a stress, in its heading or its cells."""
    written = {match[1] for cell in cells if (match := _NUMBER.fullmatch(cell)) and match[1]}
    units = [unit] if unit else [each for each in written if len(each) > 1 or each == "m"]
    return any(converts(each, measure) for each in units for measure in _MEASURES)


def stand_in(case: Case, above: Case | None, is_named: bool, model: type[Inputs]) -> str:
    """Why a row would be checked with sizes that are not its own; else nothing."""
    return (
        (_continues(case, above, is_named, model.fields()) if above else "")
        or _sizes_in_words(case, model.fields())
        or _another_shape(case.values, model)
    )


def _is_load(field: Field) -> bool:
    units = [each.unit for each in field.columns] if isinstance(field, Rows) else [field.unit]
    return any(unit.startswith("kN") for unit in units)


def _continues(case: Case, above: Case, is_named: bool, fields: Mapping[str, Field]) -> str:
    blank = [n for n in above.values if n not in case.values and not _is_load(fields[n])]
    if not blank:
        return ""
    only_loads = len(blank) > 1 and all(_is_load(fields[name]) for name in case.values)
    if is_named and case.name != above.name and not only_loads:
        return ""
    # Another shape needs other cells.
    choices = (name for name in case.values if isinstance(fields[name], Choice))
    if is_named and any(case.values[name] != above.values.get(name) for name in choices):
        return ""
    return (
        f"seems to continue row {above.row}, but a blank cell takes the worked example's value, "
        f"not the one above: fill in {some(blank, 8)}"
    )


def _sizes_in_words(case: Case, fields: Mapping[str, Field]) -> str:
    for heading, text in (("the name", case.name), *case.extras.items()):
        if not (found := _SIZES.search(text)) or _is_note(heading):
            continue
        given = [
            float(number[0])
            for name, value in case.values.items()
            if fields[name].unit == "mm" and (number := re.match(r"\d+(\.\d+)?", str(value)))
        ]
        if any(field.unit == "mm" for field in fields.values()) and not all(
            any(abs(float(size) * scale - each) < 3 for each in given for scale in _TO_MM)
            for size in filter(None, found.groups())
        ):
            return (
                f"{heading} {quoted(text)} gives sizes that the row's inputs do not: put them in "
                "the inputs' own columns, or move this to a column whose heading begins with Note"
            )
    return ""


def _another_shape(values: Mapping[str, object], model: type[Inputs]) -> str:
    fields, defaults = model.fields(), model.defaults()
    given = [name for name in values if fields[name].used]
    changed = tuple(name for name in given if fold(str(values[name])) != as_text(defaults[name]))
    chosen = tuple((n, str(v)) for n, v in values.items() if isinstance(fields[n], Choice))
    return _misfit(model, (*given, *model.from_notebook), changed, chosen) if given else ""


@lru_cache(maxsize=256)
def _misfit(
    model: type[Inputs],
    given: tuple[str, ...],
    changed: tuple[str, ...],
    chosen: tuple[tuple[str, str], ...],
) -> str:
    """Sizes that only another option of some choice would use, in place of this option's."""
    fields = model.fields()
    try:
        values = {**model.defaults(), **{name: fields[name].parse(text) for name, text in chosen}}
    except ValueError:
        return ""

    def unused(**change: str) -> set[str]:
        return set(model.model_construct(None, **{**values, **change}).unused())

    now = unused()
    sizes = {n for n, each in fields.items() if isinstance(each, Number) and each.unit == "mm"}
    for name, choice in fields.items():
        for option in choice.options if isinstance(choice, Choice) else ():
            other = unused(**{name: option})
            if not (idle := [each for each in given if each in sizes & now - other]):
                continue
            needed = [
                each for each in fields if each in sizes & other - now and not fields[each].blank
            ]
            is_unsaid = name == "shape" and name not in dict(chosen) and {*idle} & {*changed}
            if is_unsaid or (needed and {*needed}.isdisjoint(given)):
                instead = f", or give {' and '.join(needed)}" if needed and not is_unsaid else ""
                return (
                    f"gives {' and '.join(idle)}, which {name} {values[name]} does not use: set "
                    f"{name} to {option}{instead}"
                )
    return ""
