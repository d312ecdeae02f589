"""The values that an input takes in a sweep or a map."""

from collections.abc import Iterable
from contextlib import suppress
from typing import NamedTuple

from rcbook.core.bars import read_bars
from rcbook.core.errors import InputError, Problem
from rcbook.core.fields import Bars, Choice, Count, Field, Flag, Number, Value
from rcbook.core.inputs import Inputs
from rcbook.core.units import read_number

MOST_VALUES = 1000
_NARROW = 100
"""Limits no further apart than this, as of a share or a factor, serve as a range."""


class Span(NamedTuple):
    """Even steps between two ends, all as typed. What is blank is chosen to suit."""

    low: str = ""
    high: str = ""
    points: str = ""


def can_vary(field: Field) -> bool:
    """Whether values can be chosen for it. From Python, any input takes a list."""
    return isinstance(field, Number | Choice | Flag | Bars)


def usual_ends(field: Number, present: Value) -> tuple[float, float] | None:
    """Its slider's ends, or half to one and a half times its value. They take in that value."""
    least, most = field.limits
    here = [float(present)] if present is not None else []
    if field.slider:
        ends = [*field.slider[:2], *here]
    elif any(here):
        ends = [here[0] / 2, here[0] * (2 if isinstance(field, Count) else 1.5)]
    elif most - least <= _NARROW:
        ends = [least, most]
    else:
        return None
    return max(min(ends), least), min(max(ends), most)


def values_of(
    inputs: Inputs, name: str, wanted: Span | Iterable[object] | None, points: int
) -> tuple[Value, ...]:
    """Distinct values, with numbers in order. `points` is how many, unless `wanted` says."""
    if name not in inputs.fields():
        raise InputError(inputs.unknown(name))
    field = inputs.fields()[name]
    try:
        if wanted is None or isinstance(wanted, Span):
            wanted = _chosen(field, getattr(inputs, name), wanted or Span(), points)
        return _read(field, wanted)
    except ValueError as error:
        raise InputError(Problem(name, str(error))) from None


def _read(field: Field, wanted: Iterable[object]) -> tuple[Value, ...]:
    if isinstance(wanted, str) or not isinstance(wanted, Iterable):
        raise ValueError("needs a list of values")
    values: dict[Value, None] = {}
    for count, value in enumerate(wanted, 1):
        if count > MOST_VALUES:
            raise ValueError(f"takes at most {MOST_VALUES} values")
        values[_read_one(field, value)] = None
    if not values:
        raise ValueError("needs at least one value")
    is_number = isinstance(field, Number)
    return tuple(sorted(values, key=lambda each: float(each or 0)) if is_number else values)


def _read_one(field: Field, value: object) -> Value:
    """A value that the input refuses is kept, to be shown as a refused point."""
    if isinstance(field, Number):
        number = read_number(value, field.unit)
        return int(number) if isinstance(field, Count) and number.is_integer() else number
    with suppress(ValueError):
        return field.parse(value)
    return str(value)


def _chosen(field: Field, present: Value, span: Span, points: int) -> Iterable[object]:
    if isinstance(field, Choice):
        return field.options
    if isinstance(field, Flag):
        return False, True
    if isinstance(field, Bars):
        bars = read_bars(str(present or "none"))
        if not bars.count:
            raise ValueError("has no bars whose number could vary: enter some first")
        counts = range(max(field.least, 1), max(2 * bars.count, 6) + 1)
        return [f"{count}-{bars.each[0]}" for count in counts]
    if not isinstance(field, Number):
        raise ValueError("has no range of its own: give a list of values")
    return _steps(field, present, span, points)


def _steps(field: Number, present: Value, span: Span, points: int) -> list[float]:
    usual = usual_ends(field, present)
    ends = []
    for side, text in enumerate((span.low, span.high)):
        if text.strip():
            ends.append(read_number(text, field.unit))
        elif usual:
            ends.append(usual[side])
        else:
            raise ValueError("is blank or zero, so give both ends of its range")
    low, high = sorted(ends)
    if low == high:
        raise ValueError("the two ends of its range must differ")
    if span.points.strip():
        try:
            points = Count("", "", limits=(2, MOST_VALUES)).read(span.points)
        except ValueError as error:
            raise ValueError(f"the number of points {error}") from None
    shares = (step / (points - 1) for step in range(points))
    steps = [low * (1 - share) + high * share for share in shares]
    return [round(step) if isinstance(field, Count) else float(f"{step:.6g}") for step in steps]
