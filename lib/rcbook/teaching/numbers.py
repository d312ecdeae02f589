"""Gives each student numbers of their own, near a design that passes."""

import math
from collections.abc import Mapping
from random import Random
from typing import Any

from rcbook.core.errors import Refusal
from rcbook.core.fields import Number
from rcbook.core.sheet import Sheet
from rcbook.core.topic import Topic
from rcbook.members import stock

SPREAD = 0.25
_LEAST_CHANGED = 3
_MOST_ROUNDS = 40
_BAR_DIAMETERS = ("d_b", "d_h")
_STOCK = {*stock.HOOP_SIZES, *stock.MAIN_SIZES}


class Dealer:
    """Walks away from the example one input at a time, and keeps each move that still passes.

    Drawing all inputs at once would seldom pass, because an example is designed close to its
    limits. `held` inputs are the same for the whole class.
    """

    def __init__(self, topic: Topic[Any, Any], held: Mapping[str, object], seed: int) -> None:
        self._topic, self.seed = topic, seed
        example = topic.run(held)
        fixed = {*held, *example.inputs.unused()}
        self.choices = {
            name: values
            for name, field in example.inputs.fields().items()
            if name not in fixed and isinstance(field, Number)
            if (values := _near(name, getattr(example.inputs, name), field))
        }
        if not self.choices:
            raise Refusal("no input is left to vary: hold fewer with -p")
        self._warnings = {warning.code for warning in example.warnings}
        self._example = self._mended(example)
        # The lesson prints the example's answers, so nobody is dealt them.
        self._dealt = {_answers(example)}

    def deal(self, student: str) -> Sheet[Any, Any]:
        """The numbers follow from the seed and the name, unless another student has them."""
        # Only `random()` is the same in every version of Python.
        draw = Random(f"{self.seed} {student}").random
        sheet, wanted = self._example, min(_LEAST_CHANGED, len(self.choices))
        for attempt in range(_MOST_ROUNDS):
            for name in sorted(self.choices, key=lambda _: draw()):
                values = self.choices[name]
                moved = self._moved(sheet, name, values[int(draw() * len(values))])
                sheet = moved if moved.passed else sheet
            varied = self._changed(sheet) >= wanted or attempt > _MOST_ROUNDS // 4
            if varied and _answers(sheet) not in self._dealt:
                self._dealt.add(_answers(sheet))
                return sheet
        raise Refusal(
            f"only {len(self._dealt) - 1} different problems were found that pass: hold fewer "
            "inputs with -p, or start from a design with more to spare"
        )

    def _mended(self, sheet: Sheet[Any, Any]) -> Sheet[Any, Any]:
        """The held inputs may fail the example, and the free ones then have to make it good."""
        while not sheet.passed:
            moves = [(name, value) for name, values in self.choices.items() for value in values]
            best = min((self._moved(sheet, *move) for move in moves), key=_excess)
            if _excess(best) >= _excess(sheet):
                failed = ", ".join(check.name for check in sheet.checks if not check.passed)
                raise Refusal(f"no design that passes was found with these inputs: {failed} fails")
            sheet = best
        return sheet

    def _moved(self, sheet: Sheet[Any, Any], name: str, value: float) -> Sheet[Any, Any]:
        """The sheet stays as it is if the move is refused, or brings a new warning."""
        try:
            moved = self._topic.calculate(sheet.inputs.replace(**{name: value}))
        except Refusal:
            return sheet
        return moved if all(each.code in self._warnings for each in moved.warnings) else sheet

    def _changed(self, sheet: Sheet[Any, Any]) -> int:
        ours, theirs = sheet.inputs.values(), self._example.inputs.values()
        return sum(ours[name] != theirs[name] for name in self.choices)


def _near(name: str, value: float | None, field: Number) -> list[float]:
    """The stops of the input's slider within SPREAD of the value, or one stop from it."""
    if not field.slider or not value:
        return []
    least, greatest, step = field.slider
    reach = max(SPREAD * abs(value), step) * (1 + 1e-9)
    count = math.floor((greatest - least) / step + 1e-9) + 1
    stops = (round(least + index * step, 9) for index in range(count))
    near = [stop for stop in stops if stop and abs(stop - value) <= reach]
    return [stop for stop in near if stop in _STOCK] if name in _BAR_DIAMETERS else near


def _excess(sheet: Sheet[Any, Any]) -> float:
    return sum(min(check.ratio, 100) for check in sheet.checks if not check.passed)


def _answers(sheet: Sheet[Any, Any]) -> tuple[float, ...]:
    """Two problems are the same if no check can tell them apart."""
    return tuple(v for check in sheet.checks for v in (check.demand, check.capacity)) or tuple(
        sheet.results.values()
    )
