"""What a sweep's and a map's figures share: an input as an axis, and the words for a point."""

import textwrap
from collections.abc import Sequence
from html import escape
from itertools import pairwise
from typing import Any

from rcbook.core.fields import Choice, Number, Value, as_text
from rcbook.core.inputs import Inputs
from rcbook.core.notation import prose_html
from rcbook.explore import Point
from rcbook.figures.style import axis

Trace = dict[str, Any]

REFUSED = "#cfd6dc"
LEGEND = {"x": 1.02, "y": 1, "yanchor": "top", "font": {"size": 12}}
LEGEND_ROOM = 270


class Scale:
    """Numbers lie at their values. Other values lie at 0, 1, 2 and so on, under their names."""

    def __init__(self, inputs: Inputs, name: str, values: Sequence[Value]) -> None:
        self.name, self.field, self.values = name, inputs.fields()[name], values
        self.numeric = isinstance(self.field, Number)
        self.places = [float(v or 0) if self.numeric else float(i) for i, v in enumerate(values)]
        self.edges = _edges(self.places)
        self.here = self._place(getattr(inputs, name))
        """Where the design that was explored lies, if it is in view."""

    def _place(self, value: Value) -> float | None:
        if not self.numeric:
            return float(self.values.index(value)) if value in self.values else None
        if value is None or not self.edges[0] <= float(value) <= self.edges[-1]:
            return None
        return float(value)

    def label(self, value: Value) -> str:
        if isinstance(self.field, Choice):
            value = self.field.options.get(str(value), value)
        return escape(f"{value:g}" if isinstance(value, float) else as_text(value) or "blank")

    def say(self, value: Value) -> str:
        return f"{self.name} = {self.label(value)} {self.field.unit}".rstrip()

    @property
    def room(self) -> int:
        """Pixels for its labels and title, if it runs up the side."""
        return 80 if self.numeric else 130

    @property
    def foot(self) -> int:
        """The same, if it runs along the bottom."""
        return 52 if self.numeric else 40 + 15 * max(len(self._lines(v)) for v in self.values)

    def _lines(self, value: Value) -> list[str]:
        return textwrap.wrap(self.label(value), 11, break_long_words=False)

    def axis(self, **options: object) -> dict[str, Any]:
        meaning = textwrap.shorten(self.field.meaning, 52, placeholder="…")
        unit = f", {self.field.unit}" if self.field.unit else ""
        if not self.numeric:
            labels = ["<br>".join(self._lines(value)) for value in self.values]
            options |= {"tickvals": self.places, "ticktext": labels, "tickfont": {"size": 11}}
            options |= {"tickangle": 0} if len(labels) <= 10 else {}
        ends = [self.edges[0], self.edges[-1]]
        return axis(f"{self.name}: {meaning}{unit}", range=ends, zeroline=False, **options)


def _edges(places: Sequence[float]) -> list[float]:
    """Midway between the places, and as far again beyond the first and the last."""
    middles = [(a + b) / 2 for a, b in pairwise(places)]
    if not middles:
        return [places[0] - 0.5, places[0] + 0.5]
    return [2 * places[0] - middles[0], *middles, 2 * places[-1] - middles[-1]]


def legend_entry(title: str) -> str:
    """At most two lines, in the legend's room."""
    lines = textwrap.wrap(title, 36, max_lines=2, placeholder="…")
    return "<br>".join(map(prose_html, lines))


def legend_height(traces: Sequence[Trace]) -> int:
    listed = (trace["name"] for trace in traces if trace.get("showlegend", "name" in trace))
    return sum(19 + 15 * name.count("<br>") for name in listed)


def verdict(point: Point) -> str:
    if point.status == "refused":
        return "<b>Refused</b><br>" + "<br>".join(map(escape, textwrap.wrap(point.reason, 60)))
    check = point.governing
    words = "<b>Calculated</b>"
    if check:
        ratio = "" if check.is_rule else f", {check.utilisation}"
        words = f"<b>{point.status.capitalize()}</b>: {prose_html(check.title)}{ratio}"
    return words + "".join(
        f"<br>Warning: {warning.code.replace('-', ' ')}" for warning in point.warnings
    )
