"""Finds rows in which the worked example's member would be checked in place of the user's."""

import re
from collections.abc import Mapping
from functools import lru_cache

from rcbook.core.errors import fold, quoted, some
from rcbook.core.fields import Choice, Field, Number, Rows, as_text
from rcbook.core.inputs import Inputs
from rcbook.schedules.cases import Case
from rcbook.schedules.near_misses import SIZES, is_note

_TO_MM = (1, 10, 25.4, 1000)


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
        if not (found := SIZES.search(text)) or is_note(heading):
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
