"""What a notebook adds to a topic: inputs, parts, figures and its own versions of provisions."""

import inspect
import re
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import AbstractContextManager, suppress
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Annotated, Any

import numpy as np
from pydantic import create_model

from rcbook.core import formula
from rcbook.core.entries import Check, Step
from rcbook.core.equation import Equation, Replacement, replacing
from rcbook.core.errors import Refusal, did_you_mean, fold
from rcbook.core.fields import Field, Number, Value
from rcbook.core.inputs import Inputs
from rcbook.core.mistakes import (
    NotebookError,
    blaming_the_notebook,
    is_ours,
    mistake_here,
    mistake_in,
)
from rcbook.core.sheet import Sheet
from rcbook.core.sources import Reference, Source
from rcbook.core.topic import Exhibit, Topic
from rcbook.core.units import shown
from rcbook.core.working import Working

AnySheet = Sheet[Any, Any]
Writer = Callable[[Working[Any]], object]

REPLACED = "provision-replaced"
# Names that an address or a schedule uses for itself.
_RESERVED = ("case", "project", "token", "theme", "template")
_OF_N_AND_MM = re.compile(r"kN/m|(?:1/)?(?:(?:N|mm|MPa|s|rad|g|Hz|°C|K)[²³⁴⁶]?(?:[·/](?=.)|$))*")


@dataclass
class Extension:
    """Running a cell again takes the place of what it added before."""

    base: Topic[Any, Any]
    inputs: dict[str, tuple[Field, object]] = field(default_factory=dict)
    parts: dict[str, tuple[str, Writer]] = field(default_factory=dict)
    exhibits: dict[str, tuple[Exhibit, ...]] = field(default_factory=dict)
    replaced: dict[object, tuple[Equation[Any], Replacement]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.model: type[Inputs] = self.base.inputs
        if not is_ours(self.model):
            for name, kind in self.model.fields().items():
                _require_usable(name, kind)

    def add_input(self, name: str, kind: Field, default: object) -> None:
        taken = {fold(each): each for each in self.base.inputs.fields()}
        if fold(name) in taken:
            raise mistake_here(f"the topic already has an input {taken[fold(name)]}")
        _require_usable(name, kind)
        inputs = self.inputs | {name: (kind, default)}
        declared: dict[str, Any] = {n: (Annotated[Any, k], d) for n, (k, d) in inputs.items()}
        base = self.base.inputs
        self.model = create_model(base.__name__, __base__=base, __module__="notebook", **declared)
        self.inputs = inputs

    def replace(self, ours: Equation[Any], function: Callable[..., Any], citation: str) -> None:
        arguments = tuple(inspect.signature(function).parameters)
        known = [*ours.symbols, *self.model.fields()]
        if unknown := [name for name in arguments if name not in known]:
            raise mistake_here(
                f"{unknown[0]} is neither an input nor one of the provision's arguments, which "
                f"are {', '.join(ours.symbols)}{did_you_mean(unknown[0], known)}"
            )
        formula.in_symbols(function, {name: name for name in arguments})
        source = Source(Reference(citation or "This notebook"), f"in place of {ours.source}")
        self.replaced[ours.identity] = ours, Replacement(ours.identity, function, arguments, source)

    def topic(self) -> Topic[Any, Any]:
        """The topic as it now stands. Later additions leave it as it is."""
        base, now = self.base, replace(self)
        now.parts, now.replaced = dict(self.parts), dict(self.replaced)
        exhibits = (*base.exhibits, *(each for own in self.exhibits.values() for each in own))
        return replace(
            base,
            method=now._method(base.method),
            inputs=self.model,
            calculate=now._extending(base.calculate),
            on_button=base.on_button and now._extending(base.on_button),
            exhibits=tuple(map(now._drawing, exhibits)) if now.replaced else exhibits,
        )

    def _method(self, method: Any) -> Any:
        names = ", ".join(ours.name for ours, _ in self.replaced.values())
        return replace(method, code=f"{method.code}, with {names} replaced") if names else method

    def _replacing(self, inputs: Inputs) -> AbstractContextManager[None]:
        def bound(ours: Equation[Any], theirs: Replacement) -> Replacement:
            own = (name for name in theirs.arguments if name not in ours.symbols)
            return theirs._replace(inputs=tuple((n, Working.draft(inputs)[n]) for n in own))

        return replacing(*(bound(*each) for each in self.replaced.values()))

    def _drawing(self, exhibit: Exhibit) -> Exhibit:
        def make(sheet: AnySheet) -> Any:
            with self._replacing(sheet.inputs):
                return exhibit.make(sheet)

        return replace(exhibit, make=make)

    def _extending(self, calculate: Callable[..., AnySheet]) -> Callable[..., AnySheet]:
        if is_ours(calculate) and not self.parts and not self.replaced:
            return calculate

        def extended(inputs: Inputs, *progress: object) -> AnySheet:
            with blaming_the_notebook(), self._replacing(inputs):
                sheet = calculate(inputs, *progress)
                if not isinstance(sheet, Sheet):
                    reason = f"{calculate.__name__} must end with return work.sheet()"
                    raise mistake_in(calculate, reason)
                ours = len(sheet.parts) if is_ours(calculate) else 0
                sheet = self._continued(sheet) if self.parts or self.replaced else sheet
            for part in sheet.parts[ours:]:
                writer = self.parts[part.key][1] if part.key in self.parts else calculate
                for entry in part.entries:
                    if isinstance(entry, Step | Check) and (reason := _unknown_unit(entry.unit)):
                        raise mistake_in(writer, f"{entry.name}: {reason}")
            return sheet

        return extended

    def _continued(self, sheet: AnySheet) -> AnySheet:
        work = Working.continuing(sheet)
        work.method = self._method(sheet.method)
        for ours, _ in self.replaced.values():
            work.warn(
                REPLACED,
                f"This notebook replaces the provision for {ours.name} ({ours.source}) with its "
                "own. The verdict is not that of the code as written.",
            )
        for key, (title, write) in self.parts.items():
            work.part(key, title)
            if isinstance(write(work), bool | np.bool_):
                reason = "what a part returns is no check: use work.check(...) or work.rule(...)"
                raise mistake_in(write, reason)
        return work.sheet(sheet.detail)


def starting_from(topic: Topic[Any, Any], values: Mapping[str, object]) -> Topic[Any, Any]:
    """The topic with a parameters cell's values in every case that does not name its own."""
    if not values:
        return topic
    fields, example = topic.inputs.fields(), topic.inputs.worked_example()
    start: dict[str, Value] = {}
    for name, value in values.items():
        try:
            start[name] = fields[name].parse(value)
        except ValueError as error:
            raise NotebookError(f"in the parameters cell, {name}: {error}") from None
    model = create_model(topic.inputs.__name__, __base__=topic.inputs, __module__="notebook")
    model.from_notebook = start
    undone = {name: example[name] for name in start}
    presets = tuple(replace(each, values={**undone, **each.values}) for each in topic.presets)
    return replace(topic, inputs=model, presets=presets)


def _require_usable(name: str, kind: Field) -> None:
    if not isinstance(kind, Field):
        raise mistake_here(f"{name} needs a kind of input, such as Number(...)")
    if not name.isidentifier() or name[0] == "_" or name in _RESERVED or hasattr(Inputs, name):
        raise mistake_here(f"{name} cannot be the name of an input")
    if isinstance(kind, Number) and (reason := _unknown_unit(kind.unit)):
        raise mistake_here(f"{name}: {reason}")


@lru_cache(maxsize=128)
def _unknown_unit(unit: str) -> str:
    """An unknown unit would be taken as made of N and mm, and kNm be out a millionfold."""
    if shown(1.0, unit) != 1 or _OF_N_AND_MM.fullmatch(unit):
        return ""
    usual = ("kN", "kN·m", "kN/m", "kPa", "MPa", "mm", "mm²", "m", "m²", "s", "%", "°")
    return f"{unit!r} is no unit that a sheet shows. The usual ones are {', '.join(usual)}"


def find_provision(topic: Topic[Any, Any], name: "str | Equation[Any]") -> Equation[Any]:
    """By its result's name or its function's. The answer never depends on the form's inputs."""
    if isinstance(name, Equation):
        return name
    seen: set[str] = set()
    for equations in _in_examples(topic), _in_the_library():
        found = {}
        for each in equations:
            seen |= {each.name, each.function.__name__}
            if name in (each.name, each.function.__name__):
                found[each.identity] = each
        if len(found) > 1:
            choices = "; ".join(f"{e.function.__name__} ({e.source})" for e in found.values())
            raise mistake_here(f"several provisions go by {name}. Name or import one of: {choices}")
        if found:
            return next(iter(found.values()))
    raise mistake_here(f"no equation of this topic gives {name}{did_you_mean(name, seen)}")


def _in_examples(topic: Topic[Any, Any]) -> Iterator[Equation[Any]]:
    presets = () if topic.on_button else topic.presets
    for values in ({}, *(preset.values for preset in presets)):
        with suppress(Refusal):
            yield from (step.equation for step in topic.run(values).steps if step.equation)


def _in_the_library() -> Iterable[Equation[Any]]:
    """For a branch that no example takes."""
    modules = [module for name, module in list(sys.modules.items()) if name.startswith("rcbook.")]
    return (each for m in modules for each in vars(m).values() if isinstance(each, Equation))
