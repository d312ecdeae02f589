"""A sheet as HTML with MathML, which needs neither a script nor the internet."""

import re
from collections.abc import Callable
from functools import cache, lru_cache
from importlib.resources import files
from itertools import count
from typing import Any

from jinja2 import BaseLoader, Environment, PackageLoader, StrictUndefined
from latex2mathml.converter import convert
from markupsafe import Markup

from rcbook.core import formula, notation
from rcbook.core.entries import Check, Part, Step, Table, leading, under_worst_load
from rcbook.core.font import font_face

_WRITTEN_NUMBER = re.compile(r"[-−]?\d+(\.\d+)?%?")
_DIGITS, _PLACE = re.compile(r"\d+(?:\.\d+)?"), re.compile(r"<mn>(\d+)<")
_LONG_LIST = 12


@lru_cache(maxsize=2048)
def mathml(latex: str, display: bool = False) -> Markup:
    """Inline MathML; `display` keeps fractions at full size."""
    markup = convert(latex).replace(' xmlns="http://www.w3.org/1998/Math/MathML"', "")
    if display:
        markup = markup.replace("<math", '<math displaystyle="true"', 1)
    # The point in 5·10³ is not to be spaced as an operator.
    return Markup(markup.replace("<mo>&#x000B7;", '<mo lspace="0" rspace="0">&#x000B7;'))


def _step_pieces(step: Step) -> list[Markup]:
    """Symbol, formula and numbers apart, so that a long step can break between them."""
    pieces = [mathml(notation.symbol_latex(step.name), display=True)]
    if step.equation:
        in_symbols = _in_symbols(step.equation.function, tuple(step.equation.symbols.items()))
        pieces += [in_symbols, _in_numbers("{}=" + step.numbers)]
    return pieces


@lru_cache(maxsize=1024)
def _in_symbols(function: Callable[..., object], symbols: tuple[tuple[str, str], ...]) -> Markup:
    return mathml("{}=" + formula.in_symbols(function, dict(symbols)), display=True)


def _in_numbers(latex: str) -> Markup:
    """Converting is slow, so a formula's shape is converted once, and then given its numbers."""
    numbers, place = _DIGITS.findall(latex), count()
    shape = mathml(_DIGITS.sub(lambda _: str(next(place)), latex), display=True)
    return Markup(_PLACE.sub(lambda it: f"<mn>{numbers[int(it[1])]}<", str(shape)))


def _number(value: float, digits: int = 4) -> Markup:
    text = notation.figure(value, digits).replace("-", "−")
    return Markup(re.sub(r"e−0*(\d+)", r"·10<sup>−\1</sup>", text))


def _digits(unit: str) -> int:
    """Nobody builds to a hundredth of a millimetre."""
    return 3 if unit in ("mm", "mm²", "in", "in²") else 4


def _digits_to_compare(check: Check) -> int:
    """Enough that a failure never reads as 100 > 100."""
    digits = _digits(check.unit)
    while not check.passed and digits < 12:
        if notation.figure(check.demand, digits) != notation.figure(check.capacity, digits):
            break
        digits += 1
    return digits


def _telling(checks: tuple[Check, ...]) -> list[Check]:
    """The governing check, and the worst under a named load if that is another."""
    return list(filter(None, dict.fromkeys([leading(checks), under_worst_load(checks)])))


def _passing_groups(parts: tuple[Part, ...]) -> dict[str, list[Check]]:
    """A long list by member, or else by part. A short one is one group without a name."""
    checks = [(part, e) for part in parts for e in part.entries if isinstance(e, Check)]
    groups: dict[str, list[Check]] = {}
    for part, check in checks:
        if check.passed:
            name = (check.member or part.title) if len(checks) > _LONG_LIST else ""
            groups.setdefault(name, []).append(check)
    return groups


def _numeric_columns(table: Table) -> list[bool]:
    """Which columns hold a number, even one already written out. Each is aligned as a whole."""

    def is_number(cell: object) -> bool:
        return bool(_WRITTEN_NUMBER.fullmatch(cell)) if isinstance(cell, str) else cell is not None

    return [any(is_number(row[i]) for row in table.rows) for i in range(len(table.columns))]


def templates(loader: BaseLoader) -> Environment:
    """Templates that escape text, and can set symbols, numbers, steps and the pieces of a sheet."""
    environment = Environment(
        loader=loader,
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals["render"] = render
    environment.filters.update(
        number=_number,
        digits=_digits,
        digits_to_compare=_digits_to_compare,
        leading=leading,
        telling=_telling,
        passing_groups=_passing_groups,
        numeric_columns=_numeric_columns,
        pieces=_step_pieces,
        prose=lambda text: Markup(notation.prose_html(text)),
        symbol=lambda name: Markup(notation.symbol_html(name)),
        kind=lambda entry: type(entry).__name__,
    )
    environment.tests.update(symbol=notation.is_symbol)
    return environment


@cache
def _macros() -> Any:
    return templates(PackageLoader("rcbook.core", "markup")).get_template("sheet.html").module


def render(macro: str, *arguments: object) -> Markup:
    """One of the macros of markup/sheet.html."""
    return Markup(getattr(_macros(), macro)(*arguments))


@cache
def stylesheet() -> str:
    """The styles of a sheet, with the maths font inside them."""
    return font_face() + plain_styles()


def plain_styles() -> str:
    """Without the font, which is most of their size."""
    return (files("rcbook.core") / "markup" / "sheet.css").read_text("utf-8")


def standalone(sheet: object) -> str:
    return f'<style>{stylesheet()}</style><div class="rc">{render("whole", sheet)}</div>'
