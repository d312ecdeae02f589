"""Finds the provision that a notebook names, to show its source or to replace it."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Any

from rcbook.core.equation import Equation
from rcbook.core.errors import Refusal, did_you_mean
from rcbook.core.mistakes import mistake_here
from rcbook.core.topic import Topic


def find(topic: Topic[Any, Any], name: "str | Equation[Any]") -> Equation[Any]:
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
