"""The pen with which a calculation writes its sheet. It takes and returns N and mm."""

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, Generic, ParamSpec, TypedDict, Unpack, overload

from rcbook.core.bars import read_bars
from rcbook.core.entries import Attachment, Caution, Check, Entry, Note, Part, Step, Table
from rcbook.core.equation import Equation
from rcbook.core.errors import CalculationError, did_you_mean
from rcbook.core.fields import Bars, Number, as_text
from rcbook.core.mistakes import mistake_here
from rcbook.core.sheet import DetailT, InputsT, Method, Sheet
from rcbook.core.sources import ASSUMPTION, Source, as_source
from rcbook.core.units import shown

P = ParamSpec("P")
_NAMED = (Step, Check)
_Carry = Callable[[str, float], float]
_CARRIED: ContextVar[tuple[str, _Carry] | None] = ContextVar("carried", default=None)


@contextmanager
def carrying(method: Method, carry: _Carry) -> Iterator[None]:
    """Each result of a method goes on as `carry(name, value)`, such as a student's own answer."""
    token = _CARRIED.set((method.title, carry))
    try:
        yield
    finally:
        _CARRIED.reset(token)


class Showing(TypedDict, total=False):
    """How a check is shown. See `Check`."""

    label: str
    member: str
    chosen: bool
    routine: bool
    load: str


class Working(Generic[InputsT]):
    def __init__(self, method: Method, inputs: InputsT) -> None:
        self.method = method
        self.inputs = inputs
        self._parts: list[tuple[str, str, list[Entry]]] = []
        self._warnings: list[Caution] = []
        self._steps: dict[str, Step] = {}
        self._checks: dict[str, Check] = {}
        self._warn_about_inputs()

    @classmethod
    def draft(cls, inputs: InputsT) -> "Working[InputsT]":
        """For running steps whose working is not kept, as in a study or a search."""
        work = cls(Method("", "", ()), inputs)
        work.part("", "")
        return work

    @classmethod
    def continuing(cls, sheet: Sheet[InputsT, Any]) -> "Working[InputsT]":
        """For writing more on a finished sheet."""
        work = cls(sheet.method, sheet.inputs)
        work._parts = [(part.key, part.title, list(part.entries)) for part in sheet.parts]
        work._warnings = list(sheet.warnings)
        work._steps = {step.name: step for step in sheet.steps}
        work._checks = {check.name: check for check in sheet.checks}
        return work

    def __getitem__(self, name: str) -> Any:
        """An earlier result or else an input, in N and mm. Bars come with their count and area."""
        if step := self._steps.get(name):
            return step.value / shown(1.0, step.unit)
        fields = self.inputs.fields()
        if name not in fields:
            hint = did_you_mean(name, [*self._steps, *fields])
            raise mistake_here(f"{name} is neither an input nor an earlier result{hint}")
        field, value = fields[name], getattr(self.inputs, name)
        if value is not None and isinstance(field, Number):
            return value / shown(1.0, field.unit)
        return read_bars(value) if value is not None and isinstance(field, Bars) else value

    def part(self, key: str, title: str) -> None:
        """Begin a part. What follows is written into it."""
        self._parts.append((key, title, []))

    def step(self, equation: Equation[P], /, *args: P.args, **kwargs: P.kwargs) -> float:
        """Run an equation, and record it with the values that it ran on."""
        name, unit = equation.name, equation.unit
        ran, arguments = equation.bind(*args, **kwargs)
        try:
            value = self._result(name, ran.function(**arguments))
        except ArithmeticError as error:
            raise CalculationError(f"{name} cannot be calculated: {error}") from None
        self._add(Step(name, ran.meaning, shown(value, unit), unit, ran.source, ran, arguments))
        return value

    def steps(self, *equations: Equation[...]) -> None:
        """Run equations in turn. Each argument is the earlier result or the input of its name."""
        for each in equations:
            self.step(each, **{name: self[symbol] for name, symbol in each.symbols.items()})

    def value(
        self, name: str, meaning: str, value: float, unit: str, source: Source | str
    ) -> float:
        """Record a result that has no formula: one that is given, looked up or measured off."""
        value = self._result(name, value)
        self._add(Step(name, meaning, shown(value, unit), unit, as_source(source)))
        return value

    def solved(
        self,
        name: str,
        meaning: str,
        value: float,
        unit: str,
        source: Source,
        *,
        method: str,
        residual: tuple[float, str],
    ) -> float:
        """Record a solver's result, with what is left out of equilibrium and its unit."""
        value = self._result(name, value)
        left, left_unit = residual
        text = f"{abs(shown(_finite(name, left), left_unit)):.1g} {left_unit}".rstrip()
        self._add(Step(name, meaning, shown(value, unit), unit, source, None, {}, method, text))
        return value

    def check(
        self,
        name: str,
        condition: str,
        demand: float,
        capacity: float,
        unit: str,
        source: Source | str = ASSUMPTION,
        **showing: Unpack[Showing],
    ) -> bool:
        """Record that `demand` must not exceed `capacity`, which `condition` says in symbols."""
        demand, capacity = shown(_finite(name, demand), unit), shown(_finite(name, capacity), unit)
        check = Check(name, demand, capacity, unit, as_source(source), condition, **showing)
        self._add(check)
        return check.passed

    def rule(
        self,
        name: str,
        condition: str,
        kept: bool,
        source: Source | str = ASSUMPTION,
        **showing: Unpack[Showing],
    ) -> bool:
        """Record a check that is simply kept or broken, such as that a solver found a root."""
        breaches = 0.0 if kept else 1.0
        self._add(Check(name, breaches, 0.0, "", as_source(source), condition, True, **showing))
        return kept

    def table(self, table: Table) -> None:
        """Record a table, whose numbers are already in their shown units."""
        for row in table.rows:
            for cell in row:
                if isinstance(cell, float):
                    _finite(table.title, cell)
        self._add(table)

    def attach(self, name: str, meaning: str, text: str) -> None:
        self._add(Attachment(name, meaning, text))

    def note(self, text: str) -> None:
        self._add(Note(text))

    def assume(self, text: str) -> None:
        self._add(Note(text, is_assumption=True))

    def warn(self, code: str, message: str) -> None:
        self._warnings.append(Caution(code, message))

    @overload
    def sheet(self) -> Sheet[InputsT, None]: ...
    @overload
    def sheet(self, detail: DetailT) -> Sheet[InputsT, DetailT]: ...
    def sheet(self, detail: Any = None) -> Sheet[InputsT, Any]:
        """The finished sheet. `detail` carries geometry and curves to its figures."""
        parts = tuple(Part(key, title, tuple(entries)) for key, title, entries in self._parts)
        return Sheet(self.method, self.inputs, parts, tuple(self._warnings), detail)

    def _result(self, name: str, value: object) -> float:
        number, carried = _finite(name, value), _CARRIED.get()
        return carried[1](name, number) if carried and carried[0] == self.method.title else number

    def _add(self, entry: Entry) -> None:
        if isinstance(entry, _NAMED):
            known: dict[str, Any] = self._steps if isinstance(entry, Step) else self._checks
            if entry.name in known:
                raise KeyError(f"{entry.name} is already on this sheet")
            known[entry.name] = entry
        if not self._parts:
            self.part("calculation", "Calculation")
        self._parts[-1][2].append(entry)

    def _warn_about_inputs(self) -> None:
        unused, defaults = self.inputs.unused(), self.inputs.worked_example()
        for name, field in self.inputs.fields().items():
            value = getattr(self.inputs, name)
            if name in unused:
                if value != defaults[name]:
                    self.warn(
                        "input-unused",
                        f"`{name}` is {as_text(value)}, but plays no part with these inputs.",
                    )
            elif isinstance(field, Number) and field.valid and value is not None:
                low, high = field.valid
                if not low <= value <= high:
                    self.warn(
                        "outside-validated-range",
                        f"`{name}` is {field.say(value)}, outside the {low:g} to "
                        f"{field.say(high)} that the method's sources cover.",
                    )


def _finite(name: str, value: object) -> float:
    if isinstance(value, complex) or not math.isfinite(number := float(value)):  # type: ignore[arg-type]
        raise CalculationError(f"{name} is not a finite number for these inputs")
    return number
