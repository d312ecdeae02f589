"""An equation is written once, as a function; its typeset form is derived from that function."""

import inspect
from collections.abc import Callable, Hashable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from functools import lru_cache, wraps
from typing import Any, Generic, NamedTuple, ParamSpec, Self, TypeVar

import numpy as np

from rcbook.core import formula
from rcbook.core.maths import Real
from rcbook.core.mistakes import is_ours
from rcbook.core.sources import Source, as_source

P = ParamSpec("P")
T = TypeVar("T")


@dataclass(frozen=True)
class Equation(Generic[P]):
    """A function of floats or arrays in N and mm, with what a sheet says about it."""

    function: Callable[P, Real]
    name: str
    unit: str
    source: Source
    meaning: str
    symbols: Mapping[str, str]
    """The symbol shown for each argument, in the order of the arguments."""

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> Real:
        if not _REPLACEMENTS.get():
            return self.function(*args, **kwargs)
        in_force, arguments = self.bind(*args, **kwargs)
        function = in_force.function
        # A notebook's version may use `min` and `max`, which take no arrays.
        if function is not self.function and any(map(np.ndim, arguments.values())):
            function = np.vectorize(function, otypes=[float])
        return function(**arguments)

    def bind(self, *args: Any, **kwargs: Any) -> tuple["Equation[...]", dict[str, Any]]:
        """The equation in force, which is this one unless it is replaced, and its arguments."""
        if len(args) > len(self.symbols):
            raise TypeError(f"{self.function.__name__} takes only {', '.join(self.symbols)}")
        arguments = dict(zip(self.symbols, args, strict=False), **kwargs)
        for each in _REPLACEMENTS.get():
            if each.replaces == self.identity:
                known = dict(each.inputs) | arguments
                symbols = {name: self.symbols.get(name, name) for name in each.arguments}
                theirs = replace(self, function=each.function, source=each.source, symbols=symbols)
                return theirs, {name: known[name] for name in symbols}
        return self, arguments

    @property
    def identity(self) -> Hashable:
        """The same under any name. Two codes may share a function, but not a source."""
        return self.function, self.source

    def named(self, name: str, meaning: str = "", **symbols: str) -> Self:
        """The same equation under another result name, with some arguments shown otherwise."""
        shown = {**self.symbols, **symbols}
        if len(shown) > len(self.symbols):
            unknown = symbols.keys() - self.symbols.keys()
            raise TypeError(f"{self.function.__name__} has no argument {', '.join(unknown)}")
        # Three times as quick as dataclasses.replace, and a map calls this many thousand times.
        renamed = object.__new__(type(self))
        vars(renamed).update(vars(self), name=name, meaning=meaning or self.meaning, symbols=shown)
        return renamed


def equation(
    name: str, unit: str, source: Source | str
) -> Callable[[Callable[P, Real]], Equation[P]]:
    """Make an equation whose result is called `name` and is shown in `unit`.

    The docstring's first line is its meaning. The body holds assignments and one return, in
    arithmetic and the functions of `rcbook.core.maths`, or their namesakes in numpy.
    """

    def declare(function: Callable[P, Real]) -> Equation[P]:
        meaning = (inspect.getdoc(function) or "").partition("\n")[0].removesuffix(".")
        symbols = {argument: argument for argument in inspect.signature(function).parameters}
        if not is_ours(function):
            formula.in_symbols(function, symbols)
        return Equation(function, name, unit, as_source(source), meaning or name, symbols)

    return declare


class Replacement(NamedTuple):
    """A notebook's own version of a provision."""

    replaces: Hashable
    """The `identity` of the provision."""
    function: Callable[..., Real]
    arguments: tuple[str, ...]
    source: Source
    inputs: tuple[tuple[str, Any], ...] = ()
    """The values of those arguments that the provision itself does not take."""


_REPLACEMENTS: ContextVar[tuple[Replacement, ...]] = ContextVar("replacements", default=())


@contextmanager
def replacing(*replacements: Replacement) -> Iterator[None]:
    """For one calculation alone, so that no other notebook, case or thread is affected."""
    token = _REPLACEMENTS.set(replacements + _REPLACEMENTS.get())
    try:
        yield
    finally:
        _REPLACEMENTS.reset(token)


def remembered(function: Callable[P, T]) -> Callable[P, T]:
    """A small cache, which keeps apart what was found with a provision replaced."""

    @lru_cache(maxsize=32)
    def under(_replacements: object, /, *args: Any, **kwargs: Any) -> T:
        return function(*args, **kwargs)

    @wraps(function)
    def call(*args: Any, **kwargs: Any) -> T:
        return under(_REPLACEMENTS.get(), *args, **kwargs)

    return call
