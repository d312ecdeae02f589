"""Gives each student numbers of their own, near a design that passes, or just beyond one."""

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from random import Random
from typing import Any

from rcbook.core.errors import Refusal
from rcbook.core.fields import Count, Number
from rcbook.core.sheet import Sheet
from rcbook.core.topic import Topic
from rcbook.members import stock
from rcbook.teaching.key import chosen_parts, set_checks, tasks_of

SPREAD = 0.25
_LEAST_CHANGED = 3
_MOST_ROUNDS, _ROUNDS_TO_FAIL = 40, 12
_CLEAR_FAILURE = (1.05, 1.6)
"""The worst utilisation of a failing problem: beyond rounding, and not plain at a glance."""
_BAR_DIAMETERS = ("d_b", "d_h")
_STOCK = {*stock.HOOP_SIZES, *stock.MAIN_SIZES}


class Dealer:
    """Walks away from the example one input at a time, and keeps each move that still passes.

    Drawing all inputs at once would seldom pass, because an example is designed close to its
    limits. `held` inputs are the same for the whole class.
    """

    def __init__(
        self,
        topic: Topic[Any, Any],
        held: Mapping[str, object],
        seed: int,
        parts: Sequence[str] = (),
    ) -> None:
        self.topic, self.seed = topic, seed
        self.example = example = topic.run(held)
        fixed = {*held, *example.inputs.unused()}
        numbers = {n: f for n, f in example.inputs.fields().items() if isinstance(f, Number)}
        # A notebook with hardly a slider has all its numbers varied.
        few = sum(bool(field.slider) for field in numbers.values()) < _LEAST_CHANGED
        self._sliders = {
            name: slider
            for name, field in numbers.items()
            if name not in fixed and (value := getattr(example.inputs, name))
            if (slider := field.slider or (_round_steps(field, value) if few else None))
        }
        self.choices = {
            name: values for name in self._sliders if (values := self._near(name, example))
        }
        if not self.choices:
            raise Refusal("no input is left to vary: hold fewer with -p")
        self._warnings = {warning.code for warning in example.warnings}
        self._example = self._mended(example)
        # The lesson prints the example's answers, so nobody is dealt them.
        self.parts = chosen_parts([self._example], parts)
        self._dealt, self._asked = {_answers(example)}, {self._asked_of(example)}
        if not tasks_of(self._example, self.parts):
            raise Refusal(f"{topic.method.title} has no equation or check to set as a task")

    @property
    def part_keys(self) -> list[str]:
        """Of the parts that have tasks, in order."""
        keys = (
            part.key for part in self._example.parts if not self.parts or part.key in self.parts
        )
        return [key for key in keys if tasks_of(self._example, [key])]

    def failing(self, students: Sequence[str], share: float, known: Mapping[str, bool]) -> set[str]:
        """Who is dealt a design that fails. `known` says so of those who have a problem already."""
        if share and not self._example.checks:
            raise Refusal("--failing needs a check, and this calculation has none")
        chosen = {student for student in students if known.get(student)}
        new = [student for student in students if student not in known]
        new.sort(key=lambda student: Random(f"{self.seed} {student} fails").random())
        wanted = max(math.floor(share * len(students) + 0.5), share > 0)
        return chosen | set(new[: max(wanted - len(chosen), 0)])

    def deal(self, student: str, fails: bool = False) -> Sheet[Any, Any]:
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
            dealt = self._broken(sheet, draw) if fails and varied else sheet
            if not (varied and dealt) or _answers(dealt) in self._dealt:
                continue
            # A few parts may have too few different answers to go round.
            if self._asked_of(dealt) not in self._asked or attempt > _MOST_ROUNDS // 4:
                self._dealt.add(_answers(dealt))
                self._asked.add(self._asked_of(dealt))
                return dealt
        if fails:
            raise Refusal(
                f"no design was found for {student} that fails a check among these tasks: set "
                "more parts, hold fewer inputs with -p, or lower --failing"
            )
        raise Refusal(
            f"only {len(self._dealt) - 1} different problems were found that pass: hold fewer "
            "inputs with -p, or start from a design with more to spare"
        )

    def _broken(self, sheet: Sheet[Any, Any], draw: Callable[[], float]) -> Sheet[Any, Any] | None:
        """Walks on, and keeps each move that leaves the worst check no easier, until it fails."""
        least, most = _CLEAR_FAILURE
        parts = self.parts if set_checks(sheet, self.parts) else ()
        for _ in range(_ROUNDS_TO_FAIL):
            for name in sorted(self.choices, key=lambda _: draw()):
                values = self._near(name, sheet) or self.choices[name]
                moved = self._moved(sheet, name, values[int(draw() * len(values))], fails=True)
                if _worst(sheet, parts) <= (worst := _worst(moved, parts)) <= most:
                    sheet = moved
                    if worst >= least:
                        return sheet
        return None

    def _near(self, name: str, sheet: Sheet[Any, Any]) -> list[float]:
        """The stops of the input's slider within SPREAD of its value, or one stop from it."""
        (least, greatest, step), value = self._sliders[name], getattr(sheet.inputs, name)
        reach = max(SPREAD * abs(value), step) * (1 + 1e-9)
        first = max(math.floor((value - reach - least) / step), 0)
        last = math.floor((min(greatest, value + reach) - least) / step + 1e-9)
        stops = (round(least + index * step, 9) for index in range(first, last + 1))
        near = [stop for stop in stops if stop and abs(stop - value) <= reach]
        return [stop for stop in near if stop in _STOCK] if name in _BAR_DIAMETERS else near

    def _asked_of(self, sheet: Sheet[Any, Any]) -> tuple[float | str, ...]:
        return tuple(task.answer for task in tasks_of(sheet, self.parts))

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

    def _moved(
        self, sheet: Sheet[Any, Any], name: str, value: float, fails: bool = False
    ) -> Sheet[Any, Any]:
        """The sheet stays as it is if the move is refused, or brings a new warning."""
        try:
            moved = self.topic.calculate(sheet.inputs.replace(**{name: value}))
        except Refusal:
            return sheet
        new = {each.code for each in moved.warnings} - self._warnings
        # A design on its way to failing may earn warnings, but it stays within the method.
        return sheet if ("outside-validated-range" in new if fails else new) else moved

    def _changed(self, sheet: Sheet[Any, Any]) -> int:
        ours, theirs = sheet.inputs.values(), self._example.inputs.values()
        return sum(ours[name] != theirs[name] for name in self.choices)


def _round_steps(field: Number, value: float) -> tuple[float, float, float]:
    """A slider for an input that has none, in round steps of about a twentieth of its value."""
    size = 10.0 ** math.floor(math.log10(abs(value) / 20))
    step = max(k * size for k in (1, 2, 5) if k * size <= abs(value) / 20 * (1 + 1e-9))
    step = max(step, 1) if isinstance(field, Count) else step
    low, high = field.valid or field.limits
    low, high = max(low, value - 3 * abs(value)), min(high, value + 3 * abs(value))
    return math.ceil(low / step - 1e-9) * step, high, step


def _worst(sheet: Sheet[Any, Any], parts: Collection[str]) -> float:
    """A broken rule counts as a clear failure."""
    checks = set_checks(sheet, parts)
    return max(
        (_CLEAR_FAILURE[0] * (not c.passed) if c.is_rule else c.ratio for c in checks), default=0
    )


def _excess(sheet: Sheet[Any, Any]) -> float:
    return sum(min(check.ratio, 100) for check in sheet.checks if not check.passed)


def _answers(sheet: Sheet[Any, Any]) -> tuple[float, ...]:
    """Two problems are the same if no check can tell them apart."""
    rated = [check for check in sheet.checks if not check.is_rule]
    found = [value for check in rated for value in (check.demand, check.capacity)]
    return tuple(found if len(rated) > 1 else [*found, *sheet.results.values()])
