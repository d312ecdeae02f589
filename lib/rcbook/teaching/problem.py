"""A student's problem sheet: the data, a drawing and the tasks, with no result."""

import re
from collections.abc import Iterable, Sequence
from typing import Any

from markupsafe import Markup

from rcbook.core.entries import Step
from rcbook.core.fields import as_text
from rcbook.core.folders import DASHBOARDS
from rcbook.core.notation import symbol_html, with_unit
from rcbook.core.sheet import Sheet
from rcbook.core.typeset import plain_styles
from rcbook.core.us.units import SI, US
from rcbook.figures.exhibit import OVERVIEW, Exhibit, Figure
from rcbook.figures.svg import Picture, is_drawing
from rcbook.figures.us import us_figure
from rcbook.members.ground_motion import ANALYSIS
from rcbook.teaching.key import GOVERNING, TOLERANCE, Problem, Task, greatest, tasks_of
from rcbook.ui.pages import page
from rcbook.ui.report import inputs_table

_WIDTH = 676  # px across A4, inside the margins
_LABELS = 28  # px above and below a drawing, for labels that stand outside its lines
_NUMBER = re.compile(r"(?<![\w.#§&])(?<!<sub>)[-−]?\d(?:[.,\u2009\u202f]?\d)*")
_SYMBOL_BEFORE = re.compile(r"([ΣΔ]?<i>[^<]*</i>(?:\s[′″*]+)?(?:<sub>[^<]*</sub>)?)[\s=:≈]*$")
_UNIT_AFTER = re.compile(r"\s?(kN·m|kN/m|kN|MN·m|MN|MPa|kPa|mm²|mm|rad|m|g|s|%|°)(?![\w/])")


def problem_body(
    sheet: Sheet[Any, Any],
    question: str,
    exhibits: Sequence[Exhibit],
    tasks: Sequence[Task] | None = None,
    example: Sheet[Any, Any] | None = None,
) -> str:
    """A sentence that the worked `example` has too holds constants, and none of the answers."""
    tasks = tasks_of(sheet) if tasks is None else tasks
    example = example and example.shown_in(sheet.system)
    constant = {*example.assumptions, *(s.meaning for s in example.steps)} if example else set()
    answers = [task.answer for task in tasks if isinstance(task.answer, float)]

    def hidden(text: str) -> str:
        return text if text in constant else _without(text, answers)

    return page(
        "problem_body.html",
        sheet=sheet,
        question=question,
        inputs=inputs_table(sheet.inputs.replace(**sheet.inputs.values()), sheet.system),
        drawing=_drawing(sheet, exhibits),
        is_converted=sheet.system == US,
        also_given=[step for step in _unworkable(sheet) if step.value not in answers],
        say=with_unit,
        assumptions=list(map(hidden, sheet.assumptions)),
        tasks=[t._replace(prompt=hidden(t.prompt)) if t.is_result else t for t in tasks],
    )


def _unworkable(sheet: Sheet[Any, Any]) -> list[Step]:
    """What a student cannot work out: a value looked up for a blank input, or a time history's."""
    blank = {name for name, value in sheet.inputs.values().items() if value is None}
    stated = (step for step in sheet.steps if not (step.equation or step.method))
    return [step for step in stated if step.name in blank or step.source == ANALYSIS]


def problem_page(
    body: str, title: str, problem: Problem, course: str, seed: int, practice: bool
) -> str:
    """One file that asks nothing of the network. Only a practice sheet holds its answers."""
    data: dict[str, Any] = {"problem": problem.id, "student": problem.student, "stem": problem.stem}
    if practice:
        data["answers"] = {task.key: _accepted(task, problem.tasks) for task in problem.tasks}
    return page(
        "problem.html",
        body=Markup(body),
        title=title,
        case=problem.student,
        project=course,
        seed=seed,
        data=data,
        script=(DASHBOARDS / "problem.js").read_text("utf-8"),
        inline={"sheet.css": plain_styles()},
    )


def _accepted(task: Task, tasks: Iterable[Task]) -> list[float] | list[str]:
    """The choices that are right, or the least and greatest number."""
    if task.key == GOVERNING:
        ratios = {t.prompt: float(t.answer) for t in tasks if t.is_check and not t.options}
        return greatest(ratios, TOLERANCE)
    if isinstance(task.answer, str):
        return [task.answer]
    slack = task.slack(task.answer, TOLERANCE)
    return [task.answer - slack, task.answer + slack]


def _prints_as(text: str, values: Iterable[float]) -> bool:
    plain = re.sub(r"[^\d.]", "", text)
    if not re.fullmatch(r"\d+(\.\d+)?", plain):
        return False
    half = 0.5001 * 10.0 ** -len(plain.partition(".")[2])
    return any(abs(float(plain) - abs(value)) <= half for value in values)


def _without(text: str, answers: Sequence[float]) -> str:
    """One figure alone is a count, such as that of a storey, and gives no answer away."""
    return _NUMBER.sub(lambda n: "?" if len(n[0]) > 1 and _prints_as(n[0], answers) else n[0], text)


class _Givens:
    """Tells the data on a drawing from its results, by their symbols and units."""

    def __init__(self, sheet: Sheet[Any, Any]) -> None:
        fields, self._sheet = sheet.inputs.fields(), sheet
        self._by_symbol: dict[str, list[float]] = {}
        self._by_unit: dict[str, list[float]] = {"": [], "m": []}
        for name, value in sheet.inputs.values().items():
            numbers = [float(each) for each in re.findall(r"\d+(?:\.\d+)?", as_text(value))]
            self._by_symbol[symbol_html(name)] = numbers
            self._by_unit.setdefault(fields[name].unit, []).extend(numbers)
        lengths = self._by_unit.setdefault("mm", [])
        self._by_unit[""] += lengths
        self._by_unit["m"] += [length / 1000 for length in lengths]

    def relabel(self, label: str) -> str:
        return _NUMBER.sub(lambda found: found[0] if self._is_given(found) else "?", label)

    def _is_given(self, found: re.Match[str]) -> bool:
        number, label = found[0], found.string
        if symbol := _SYMBOL_BEFORE.search(label[: found.start()]):
            given = self._by_symbol.get(symbol[1], [])
            return _prints_as(number, [*given, *(each / 1000 for each in given if each >= 1000)])
        unit = after[1] if (after := _UNIT_AFTER.match(label, found.end())) else ""
        results = [step.value for step in self._sheet.steps if step.equation and step.unit == unit]
        if unit and _prints_as(number, results):
            return False
        return _prints_as(
            number, (v for v in self._by_unit.get(unit, []) if v >= 100 or _is(number, v))
        )


def _is(text: str, value: float) -> bool:
    return text.lstrip("-−") == f"{value:g}"


def _drawing(sheet: Sheet[Any, Any], exhibits: Sequence[Exhibit]) -> tuple[Markup, str] | None:
    """The overview's drawing and a caption. Any number that is not an input becomes a question."""
    calculated = sheet.shown_in(SI)
    for exhibit in (e for e in exhibits if e.after == OVERVIEW and not e.gives_answers):
        figure = exhibit.make(calculated)
        if isinstance(figure, dict) and is_drawing(figure):
            figure, caption = _relabelled(figure, _Givens(calculated)), "To scale, in mm."
            if sheet.system == US:
                figure, caption = us_figure(figure, caption)
            margin, height = figure["layout"]["margin"], figure["layout"]["height"]
            side, end = max(margin["l"], margin["r"]), margin["t"] + _LABELS
            picture = Picture(figure, _WIDTH, height + 2 * _LABELS, side, end)
            return Markup(picture.svg(str)), caption
    return None


def _relabelled(figure: Figure, givens: _Givens) -> Figure:
    data = [
        trace | {"text": list(map(givens.relabel, trace["text"]))}
        if isinstance(trace.get("text"), list)
        else trace
        for trace in figure["data"]
    ]
    return figure | {"data": data}
