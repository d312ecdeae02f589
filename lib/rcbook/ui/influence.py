"""How much each slider changes what a view shows, by which a presentation picks its sliders."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import Any

from rcbook.core.errors import Refusal
from rcbook.core.fields import Number
from rcbook.core.sheet import Sheet
from rcbook.core.topic import Topic
from rcbook.ui.blocks import Block, blocks

_NUDGE = 0.15
"""Of a slider's travel."""
_NUMBER = re.compile(r"(?<![\w#])\d+(?:\.\d+)?(?:e[-+]?\d+)?")


class Influence:
    """Nudges each input of one design once, whichever views then ask about it."""

    def __init__(self, topic: Topic[Any, Any], sheet: Sheet[Any, Any], design: str) -> None:
        self._topic, self._sheet = topic, sheet
        self.design = design
        """The browser's name for the choices under which these weights hold."""
        self._nudged: dict[str, Sheet[Any, Any] | None] = {}
        self._before: dict[tuple[str, ...], list[list[float]]] = {}

    def on(self, keys: tuple[str, ...], name: str) -> list[float]:
        """The change in each block that `keys` show, from 0 to 1."""
        if name not in self._nudged:
            self._nudged[name] = self._nudge(name)
        if keys not in self._before:
            self._before[keys] = self._numbers(self._sheet, keys)
        before, sheet = self._before[keys], self._nudged[name]
        after = self._numbers(sheet, keys) if sheet else before
        return [_change(*pair) for pair in zip(before, after, strict=False)]

    def _nudge(self, name: str) -> Sheet[Any, Any] | None:
        inputs = self._sheet.inputs
        field = inputs.fields()[name]
        if not isinstance(field, Number) or not field.slider:
            return None
        low, high, step = field.slider
        move = step * max(round(_NUDGE * (high - low) / step), 1)
        now = getattr(inputs, name)
        for value in (low + 3 * move,) if now is None else (now + move, now - move):
            try:
                return self._topic.calculate(inputs.replace(**{name: value}))
            except Refusal:
                continue
        return None

    def _numbers(self, sheet: Sheet[Any, Any], keys: tuple[str, ...]) -> list[list[float]]:
        return [_numbers_in(block) for block in blocks(sheet, self._topic.exhibits, keys)]


def _numbers_in(block: Block) -> list[float]:
    message = block.to_message()
    return [float(each) for each in _NUMBER.findall(message["plot"] or message["html"])]


def _change(before: Sequence[float], after: Sequence[float]) -> float:
    """The mean relative change. If they do not pair off, a tenth of the share that are new."""
    if len(before) != len(after):
        return 0.1 * (Counter(after) - Counter(before)).total() / max(len(after), 1)
    moves = (abs(a - b) / (a + b) for a, b in zip(before, after, strict=True) if a != b)
    return sum(moves) / max(len(before), 1)
