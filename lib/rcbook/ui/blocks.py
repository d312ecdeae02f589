"""What a cell shows of a sheet: a list of blocks, each some HTML or a figure."""

import json
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from markupsafe import Markup

from rcbook.core.entries import Table
from rcbook.core.notation import prose_html
from rcbook.core.sheet import Sheet
from rcbook.core.typeset import render
from rcbook.core.us.entries import us_table
from rcbook.core.us.units import US
from rcbook.figures.exhibit import CLOSING, OVERVIEW, WORKING, Exhibit, Figure
from rcbook.figures.us import us_figure


class Block(NamedTuple):
    html: Markup
    """The content, or the caption if there is a figure."""
    figure: Figure | None = None

    @property
    def plot(self) -> Figure:
        """The figure with its configuration, as plotly.js takes it."""
        assert self.figure
        config = {
            "showSendToCloud": False,
            "displaylogo": False,
            "staticPlot": self.figure["layout"].get("hovermode") is False,
            "modeBarButtonsToRemove": ["select2d", "lasso2d"],
        }
        return {**self.figure, "config": config}

    def to_message(self) -> dict[str, str]:
        """The figure travels as text, so that the browser can see at once that it is unchanged."""
        plot = json.dumps(self.plot, allow_nan=False, separators=(",", ":")) if self.figure else ""
        return {"html": str(self.html), "plot": plot}


def exhibit_blocks(sheet: Sheet[Any, Any], exhibits: Iterable[Exhibit]) -> Iterator[Block]:
    for exhibit in exhibits:
        made, caption = exhibit.make(sheet.original or sheet), exhibit.caption
        if made and sheet.system == US:
            made, caption = (
                (us_table(made), "") if isinstance(made, Table) else us_figure(made, caption)
            )
        if isinstance(made, Table):
            yield Block(render("table", made))
        elif made:
            yield Block(Markup(prose_html(caption)), made)


def blocks(
    sheet: Sheet[Any, Any], exhibits: Sequence[Exhibit], keys: Iterable[str], folds: bool = False
) -> list[Block]:
    """The blocks for each key: a part with the exhibits that follow it, or an exhibit.

    With `folds`, the working can be folded and the groups of passing checks start so.
    """
    numbered = {part.key: (part, number) for number, part in enumerate(sheet.parts, 1)}
    # An exhibit may rely on the part that it follows, even when it is asked for by its own key.
    exhibits = [each for each in exhibits if each.after in ("", OVERVIEW, WORKING, *numbered)]
    found = []
    for key in keys:
        if key in numbered:
            found.append(Block(render("part", *numbered[key], folds)))
        follows = key in numbered or key == OVERVIEW
        found += exhibit_blocks(
            sheet, (e for e in exhibits if key == (e.after if follows else e.key))
        )
        if key == OVERVIEW:
            found.append(Block(render("checks", sheet, folds) + render("warnings", sheet)))
        elif key == CLOSING:
            found.append(Block(render("closing", sheet)))
    return found or [Block(render("not_applicable"))]
