"""The report of one case: a calculation that a checker can follow on A4."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

from markupsafe import Markup

from rcbook.core.entries import Table
from rcbook.core.fields import (
    Choice,
    Field,
    File,
    Rows,
    Value,
    as_text,
    in_short,
    read_cells,
    read_names,
)
from rcbook.core.inputs import Inputs
from rcbook.core.sheet import Sheet
from rcbook.core.typeset import plain_styles, stylesheet
from rcbook.core.us.fields import us_field, us_value
from rcbook.core.us.units import SI, US
from rcbook.figures.exhibit import OVERVIEW, Exhibit, report_keys
from rcbook.ui.blocks import blocks, exhibit_blocks
from rcbook.ui.pages import page, plotly_path
from rcbook.ui.title_block import TitleBlock

RESULT_MIME = "application/vnd.rcbook.result+json"
ASSETS = "assets"

_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|(com|lpt)[\d¹²³]) *(\..*)?", re.IGNORECASE)
_CUT = Markup("<!--cut-->")  # which no text can hold, as it is escaped
_LONG_WORKING = 25  # steps and checks, which fill about three pages
_LONGEST_LIST = 200
_LONGEST_TABLE = 100
_LONGEST_STEM = 120  # bytes, leaving room in a file name for a suffix


class InputRow(NamedTuple):
    name: str
    field: Field
    text: str
    defaulted: bool
    table: Table | None


def inputs_table(inputs: Inputs, system: str = SI) -> Markup:
    """The inputs that play a part, by group, and then their lists as tables."""
    unused, rows = inputs.unused(), []
    for name, field in inputs.fields().items():
        if name not in unused:
            value = getattr(inputs, name)
            if system == US:
                field, value = us_field(field), us_value(field, value)
            table = _as_table(field, value)
            text = f"{len(table.rows)} row{'s' * (len(table.rows) > 1)}" if table else ""
            defaulted = name not in inputs.model_fields_set
            rows.append(InputRow(name, field, text or say(field, value), defaulted, table))
    return Markup(page("inputs.html", rows=rows))


def _as_table(field: Field, value: Value) -> Table | None:
    if not (isinstance(field, Rows) and field.wide and isinstance(value, str)):
        return None
    names, cells = read_names(value), read_cells(value)
    if len(cells) > _LONGEST_TABLE:
        return None
    columns = field.columns[: max(map(len, cells))]
    headings = [f"{each.meaning} ({each.unit})" if each.unit else each.meaning for each in columns]
    rows = [
        [name or str(number), *(None if it is None else f"{it:.7g}" for it in row)]
        + [None] * (len(columns) - len(row))
        for number, (name, row) in enumerate(zip(names, cells, strict=True), 1)
    ]
    return Table(field.meaning, ["Name" if any(names) else "Row", *headings], rows)


def say(field: Field, value: Value) -> str:
    if value is None:
        return field.blank
    value = in_short(field, value, _LONGEST_LIST)
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(field, Choice):
        return field.options[str(value)]
    if isinstance(field, File):
        return field.built_in.get(str(value), Path(str(value)).name)
    return f"{f'{value:.6g}' if isinstance(value, float) else as_text(value)} {field.unit}".rstrip()


def report_body(sheet: Sheet[Any, Any], exhibits: Sequence[Exhibit]) -> str:
    """All of a report but its title block, which the calculation knows nothing about."""
    return page(
        "report_body.html",
        sheet=sheet,
        inputs=inputs_table(sheet.inputs, sheet.system),
        drawings=list(exhibit_blocks(sheet, (e for e in exhibits if e.after == OVERVIEW))),
        working=blocks(sheet, exhibits, report_keys(sheet, exhibits)),
        is_long=sum(len(part.entries) for part in sheet.parts) > _LONG_WORKING,
        cut=_CUT,
    )


def assets() -> dict[str, str]:
    return {"sheet.css": stylesheet(), "plotly.min.js": plotly_path().read_text("utf-8")}


def report_page(
    body: str,
    title: str,
    case: str,
    project: str,
    block: TitleBlock,
    *,
    extras: Mapping[str, str] | None = None,
    forces: Sequence[str] = (),
    one_page: bool = False,
    shared: bool = False,
) -> str:
    """A whole report. It is one file unless it is `shared`, and reads `assets()` from ASSETS.

    `extras` are the schedule's other columns, and `forces` say how an analysis gave the loads.
    """
    summary, _, rest = body.partition(_CUT)
    in_brief, _, working = rest.partition(_CUT)
    told = page("forces.html", forces=forces) if forces else ""
    block, extras = block.with_columns(extras or {})
    # A design that was saved from a dashboard names its own project.
    project = extras.pop("project", "") or project
    return page(
        "report.html",
        body=Markup(summary + told + (in_brief if one_page else working)),
        block=block,
        extras=extras,
        one_page=one_page,
        title=title,
        case=case,
        project=project,
        date=date.today().isoformat(),
        folder=ASSETS,
        inline=None if shared else assets(),
        styles=plain_styles(),
    )


def file_stem(case: str) -> str:
    """A name for a case's files that is harmless on every system and names no other folder."""
    stem = re.sub(r"[^\w .+-]", "_", unicodedata.normalize("NFC", case))
    stem = stem.encode()[:_LONGEST_STEM].decode(errors="ignore").lstrip(" .-").rstrip(" .")
    return f"_{stem}" if _WINDOWS_DEVICE.fullmatch(stem) else stem or "case"
