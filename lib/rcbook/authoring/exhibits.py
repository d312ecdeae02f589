"""Turns what a notebook's function returns into a figure or a table that pages can show."""

import inspect
import math
import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from typing import Any

import numpy as np

from rcbook.core.entries import Cell, Table
from rcbook.core.errors import Refusal, did_you_mean, quoted
from rcbook.core.mistakes import blaming_the_notebook, mistake_here, mistake_in
from rcbook.core.notation import GREEK, is_symbol, prose_html
from rcbook.core.sheet import Sheet
from rcbook.core.units import shown
from rcbook.figures import style
from rcbook.figures.exhibit import Exhibit, Figure

STOPPED = "This short calculation stopped, for these inputs"


@dataclass(frozen=True)
class Beside(Table):
    """A short calculation's answers beside the sheet's."""

    agrees: bool = False


def beside(
    sheet: Sheet[Any, Any], simplification: str, within: float = 0.01, **found: float
) -> Beside:
    """Set answers in N and mm beside the sheet's results of the same names.

    They agree if each is `within` that share of the sheet's.
    """
    units, rows, agrees = sheet.units, [], True
    meanings = {step.name: step.meaning for step in sheet.steps}
    if found and not found.keys() & units.keys():
        name = next(iter(found))
        raise mistake_here(f"this sheet has no result {name}{did_you_mean(name, units)}")
    for name, value in found.items():
        if name not in units:
            continue
        here, there = shown(float(value), units[name]), sheet[name]
        agrees &= math.isclose(here, there, rel_tol=within, abs_tol=1e-9)
        gap = round(100 * (here / there - 1), 1) + 0.0 if there else math.nan
        difference = f"{gap:.1f}%" if math.isfinite(gap) else None
        symbol = f" ({GREEK.get(name, name)})" * is_symbol(name)
        rows.append([meanings[name] + symbol, _cell(here), there, units[name], difference])
    outcome = "agree" if agrees else "do not agree"
    return Beside(
        "This short calculation beside the sheet",
        ["Result", "Here", "On the sheet", "Unit", "Difference"],
        rows,
        f"{simplification} For these inputs the two {outcome} within {100 * within:g}%.",
        agrees=agrees,
    )


def of_figure(key: str, make: Callable[[Any], Any], caption: str, after: str) -> Exhibit:
    def made(sheet: Sheet[Any, Any]) -> Figure | Table | None:
        with blaming_the_notebook(), _without_plotly_template():
            return _shown(make(sheet), caption, make)

    return Exhibit(key, made, caption, after)


def of_lesson(key: str, calculate: Callable[[Any], Any]) -> tuple[Exhibit, ...]:
    """Its figure and its table. If it stops, it says so there, and the verdict stands."""
    caption = " ".join((inspect.getdoc(calculate) or "").split())

    @lru_cache(maxsize=1)
    def both(sheet: Sheet[Any, Any]) -> list[Figure | Table | None]:
        try:
            with blaming_the_notebook(), _without_plotly_template(), np.errstate(all="ignore"):
                made = calculate(sheet)
                pair = made if isinstance(made, tuple) else (made,)
                return [*(_shown(each, caption, calculate) for each in pair), None]
        except Refusal as refusal:
            return [Table(STOPPED, [], [], str(refusal)), None]

    return Exhibit(key, lambda s: both(s)[0], caption), Exhibit(key, lambda s: both(s)[1], caption)


def _shown(made: Any, caption: str, maker: Callable[..., object]) -> Figure | Table | None:
    """From a plotly figure or its dict, a `Table`, a pandas DataFrame, or None."""
    if made is None or isinstance(made, Table):
        return made
    if hasattr(made, "itertuples"):
        frame = made.reset_index() if made.index.name or made.index.dtype.kind not in "iu" else made
        rows = [[_cell(cell) for cell in row] for row in frame.itertuples(index=False)]
        return Table(caption, [str(column) for column in frame.columns], rows)
    if hasattr(made, "to_plotly_json") and hasattr(made, "layout"):
        # Trace by trace, because the whole figure would pack its arrays as base 64.
        frames = {"frames": made.frames} if made.frames else {}
        made = {"data": made.data, "layout": made.layout, **frames}
    if not isinstance(made, dict) or "data" not in made:
        reason = f"{maker.__name__} must return a plotly figure or a table, not {quoted(made)}"
        raise mistake_in(maker, reason)
    return _styled(_plain(made))


@contextmanager
def _without_plotly_template() -> Iterator[None]:
    """Copying plotly's default template into a figure takes longer than the whole calculation."""
    if "plotly" not in sys.modules:
        yield
        return
    from plotly.io import templates

    # The public setter would copy the template in order to check it.
    usual, templates._default = templates.default, None
    try:
        yield
    finally:
        templates._default = usual


def _styled(figure: Figure) -> Figure:
    """In the look of our own charts, wherever its author chose nothing else."""
    layout = figure.get("layout", {})
    for trace in figure["data"]:
        if "name" in trace and "<" not in trace["name"]:
            trace["name"] = prose_html(trace["name"])
    for name in {"xaxis", "yaxis", *(key for key in layout if key[1:5] == "axis")}:
        given = layout.get(name, {})
        title = given.get("title", {})
        text = title if isinstance(title, str) else title.get("text", "")
        usual = style.axis(text)
        layout[name] = usual | given | ({} if "<" in text else {"title": usual["title"]})
    usual = {
        **style.page(360),
        "colorway": style.COLOURS,
        "margin": {"l": 68, "r": 24, "t": 52, "b": 52},
        "legend": {"orientation": "h", "x": 0, "y": 1.01, "yanchor": "bottom"},
    }
    return figure | {"layout": usual | layout}


def _plain(node: Any) -> Any:
    """Lists and dicts that JSON can hold. A value that is not finite becomes a gap."""
    if type(node) is float:
        return node if math.isfinite(node) else None
    if hasattr(node, "to_plotly_json"):
        node = node.to_plotly_json()
    if isinstance(node, np.ndarray | np.generic) or hasattr(node, "tolist"):
        node = node.tolist()
    if isinstance(node, Mapping):
        return {key: _plain(value) for key, value in node.items()}
    if isinstance(node, list | tuple | range):
        return [_plain(each) for each in node]
    if isinstance(node, date):
        return node.isoformat()
    return None if isinstance(node, float) and not math.isfinite(node) else node


def _cell(value: object) -> Cell:
    if isinstance(value, bool | np.bool_):
        return "yes" if value else "no"
    if isinstance(value, int | float | np.number):
        return float(value) if math.isfinite(value) else None
    return None if value is None else str(value)
