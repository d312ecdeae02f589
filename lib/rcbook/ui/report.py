"""The report of one case: a calculation that a checker can follow on A4."""

import re
import unicodedata
from collections.abc import Sequence
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

from markupsafe import Markup

from rcbook.core.fields import Choice, Field, File, Value, as_text, in_short
from rcbook.core.inputs import Inputs
from rcbook.core.sheet import Sheet
from rcbook.core.typeset import plain_styles, stylesheet
from rcbook.core.us.fields import us_field, us_value
from rcbook.core.us.units import SI, US
from rcbook.figures.exhibit import OVERVIEW, Exhibit, report_keys
from rcbook.ui.blocks import blocks, exhibit_blocks
from rcbook.ui.pages import page, plotly_path

RESULT_MIME = "application/vnd.rcbook.result+json"
ASSETS = "assets"

_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|(com|lpt)[\d¹²³]) *(\..*)?", re.IGNORECASE)
_LONGEST_LIST = 1200
_LONGEST_STEM = 120  # bytes, leaving room in a file name for a suffix


class InputRow(NamedTuple):
    name: str
    field: Field
    text: str
    defaulted: bool


def inputs_table(inputs: Inputs, system: str = SI) -> Markup:
    """The inputs that play a part, by group."""
    unused = inputs.unused()
    rows = [
        InputRow(
            name, field, say(field, getattr(inputs, name)), name not in inputs.model_fields_set
        )
        for name, field in inputs.fields().items()
        if name not in unused
    ]
    if system == US:
        rows = [_in_us_units(row, getattr(inputs, row.name)) for row in rows]
    return Markup(page("inputs.html", rows=rows))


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


def _in_us_units(row: InputRow, value: Value) -> InputRow:
    field = us_field(row.field)
    return row._replace(field=field, text=say(field, us_value(row.field, value)))


def report_body(sheet: Sheet[Any, Any], exhibits: Sequence[Exhibit]) -> str:
    """All of a report but its title block, which the calculation knows nothing about."""
    return page(
        "report_body.html",
        sheet=sheet,
        inputs=inputs_table(sheet.inputs, sheet.system),
        drawings=list(exhibit_blocks(sheet, (e for e in exhibits if e.after == OVERVIEW))),
        working=blocks(sheet, exhibits, report_keys(sheet, exhibits)),
    )


def assets() -> dict[str, str]:
    return {"sheet.css": stylesheet(), "plotly.min.js": plotly_path().read_text("utf-8")}


def report_page(body: str, title: str, case: str, project: str, *, shared: bool = False) -> str:
    """A whole report. It is one file unless it is `shared`, and reads `assets()` from ASSETS."""
    return page(
        "report.html",
        body=Markup(body),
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
