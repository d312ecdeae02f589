"""The LaTeX of a function, derived from its syntax tree so that the two cannot differ."""

import ast
import inspect
import re
import textwrap
from collections.abc import Callable, Mapping
from enum import IntEnum
from typing import NamedTuple
from weakref import WeakKeyDictionary

from rcbook.core.mistakes import mistake_at
from rcbook.core.notation import figure, symbol_latex


class _Binding(IntEnum):
    """How tightly a piece of a formula holds together."""

    SUM = 0
    PRODUCT = 1
    POWER = 2
    ATOM = 3


class _Term(NamedTuple):
    latex: str
    binding: _Binding = _Binding.ATOM

    def at_least(self, binding: _Binding) -> str:
        return self.latex if self.binding >= binding else _bracket(self.latex)


_FENCES = {"abs": ("|", "|"), "ceil": (r"\lceil", r"\rceil"), "floor": (r"\lfloor", r"\rfloor")}
_OPERATORS = {
    **{name: name[:3] for name in ("maximum", "minimum", "max", "min")},
    "atan": "arctan",
    "log": "ln",
    **{name: name for name in ("sin", "cos", "tan", "tanh", "arctan", "exp")},
}
_FUNCTIONS = ("sqrt", *_FENCES, *_OPERATORS)


def in_symbols(function: Callable[..., object], symbols: Mapping[str, str]) -> str:
    """The formula, with each argument under the symbol that `symbols` gives it."""
    terms = {name: _Term(symbol_latex(symbol)) for name, symbol in symbols.items()}
    return _Writer(terms, times=r"\,").write(function)


def in_numbers(function: Callable[..., object], values: Mapping[str, float]) -> str:
    """The formula, with each argument replaced by its value."""
    terms = {name: _number(value) for name, value in values.items()}
    return _Writer(terms, times=r" \times ").write(function)


def _number(value: float) -> _Term:
    if value < 0:
        return _Term("-" + _number(-value).latex, _Binding.SUM)
    if value == 0 or 1e-4 <= value < 1e5:
        return _Term(figure(value))
    # Powers in threes, so that newtons read as kN and newton millimetres as kN·m.
    exponent = int(f"{value:e}".partition("e")[2]) // 3 * 3
    return _Term(rf"{figure(value / 10.0**exponent)}{{\cdot}}10^{{{exponent}}}", _Binding.POWER)


def _bracket(latex: str) -> str:
    return rf"\left({latex}\right)"


class _NotMaths(Exception):
    """Holds the node that cannot be typeset, and the reason."""


# Read once, because a notebook's cell may be edited while its old function is still in use.
_READ: WeakKeyDictionary[Callable[..., object], list[ast.stmt]] = WeakKeyDictionary()


def _statements(function: Callable[..., object]) -> list[ast.stmt]:
    if function not in _READ:
        definition = ast.parse(textwrap.dedent(inspect.getsource(function))).body[0]
        if not isinstance(definition, ast.FunctionDef):
            raise _NotMaths(definition, "write it with def")
        _READ[function] = definition.body[1:] if ast.get_docstring(definition) else definition.body
    return _READ[function]


class _Writer:
    def __init__(self, terms: dict[str, _Term], times: str) -> None:
        self.terms = {"pi": _Term(r"\pi"), **terms}
        self.times = times

    def write(self, function: Callable[..., object]) -> str:
        code = function.__code__
        try:
            return self.body(_statements(function))
        except _NotMaths as error:
            node, reason = error.args
            line = code.co_firstlineno + getattr(node, "lineno", 1) - 1
            told = f"the equation {function.__name__} cannot be typeset: {reason}"
            raise mistake_at(code.co_filename, line, told) from None

    def body(self, statements: list[ast.stmt]) -> str:
        statement = None
        for statement in statements:
            match statement:
                case ast.Assign(targets=[ast.Name(id=name)], value=value):
                    self.terms[name] = self.term(value)
                case ast.Return(value=ast.expr() as value):
                    return self.term(value).latex
                case _:
                    break
        raise _NotMaths(
            statement,
            "it may hold only assignments and one return. To choose between cases, use min or "
            "max, or write an equation for each and choose in the calculation",
        )

    def term(self, node: ast.expr) -> _Term:
        match node:
            case ast.Name(id=name) if name in self.terms:
                return self.terms[name]
            case ast.Name(id=name):
                raise _NotMaths(node, f"{name} is not one of its arguments")
            case ast.Attribute(value=ast.Name(id="np" | "numpy" | "math"), attr="pi"):
                return _Term(r"\pi")
            case ast.Constant(value=int() | float() as value):
                return _Term(f"{value:g}") if 1e-4 <= value < 1e5 else _number(value)
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return _Term("-" + self.term(operand).at_least(_Binding.PRODUCT), _Binding.SUM)
            case ast.BinOp(left=left, op=op, right=right):
                if found := self.operation(self.term(left), op, self.term(right)):
                    return found
            case ast.Call(
                func=ast.Name(id=name)
                | ast.Attribute(value=ast.Name(id="np" | "numpy" | "math"), attr=name),
                args=arguments,
                keywords=[],
            ):
                if name not in _FUNCTIONS:
                    raise _NotMaths(node, f"it may call only {', '.join(_FUNCTIONS)}, not {name}")
                return self.call(name, ",\\ ".join(self.term(each).latex for each in arguments))
        raise _NotMaths(node, f"{ast.unparse(node)} is not arithmetic in + - * / and **")

    def operation(self, left: _Term, op: ast.operator, right: _Term) -> _Term | None:
        match op:
            case ast.Add() | ast.Sub():
                sign = "+" if isinstance(op, ast.Add) else "-"
                return _Term(
                    f"{left.latex} {sign} {right.at_least(_Binding.PRODUCT)}", _Binding.SUM
                )
            case ast.Mult():
                factor = right.at_least(_Binding.PRODUCT)
                # Side by side, 2 and 1/3 would read as a mixed number.
                times = r" \times " if re.match(r"(\\frac\{)?[0-9]", factor) else self.times
                return _Term(left.at_least(_Binding.PRODUCT) + times + factor, _Binding.PRODUCT)
            case ast.Div():
                return _Term(rf"\frac{{{left.latex}}}{{{right.latex}}}", _Binding.POWER)
            case ast.Pow():
                base = left.at_least(_Binding.ATOM)
                return _Term(f"{{{base}}}^{{{right.latex}}}", _Binding.POWER)
        return None

    def call(self, name: str, arguments: str) -> _Term:
        if name == "sqrt":
            return _Term(rf"\sqrt{{{arguments}}}", _Binding.POWER)
        if name in _FENCES:
            opening, closing = _FENCES[name]
            return _Term(rf"\left{opening} {arguments} \right{closing}")
        return _Term(rf"\text{{{_OPERATORS[name]}}}{_bracket(arguments)}", _Binding.POWER)
