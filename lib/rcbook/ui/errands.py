"""What the form asks of the kernel besides a verdict: to split a paste, and to save or open."""

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from rcbook.core.errors import Refusal
from rcbook.core.fields import Field, File, Number, Rows, as_text
from rcbook.core.inputs import Inputs
from rcbook.schedules.header import CASE
from rcbook.schedules.schedule import read_schedule
from rcbook.schedules.summary import to_csv
from rcbook.ui.uploads import is_upload

PROJECT = "project"
_MOST_OFFERED = 1000


def pasted(field: Field, text: str) -> dict[str, Any]:
    assert isinstance(field, Rows)
    try:
        return {"rows": field.cells(text)}
    except ValueError as error:
        raise Refusal(str(error)) from None


def saved(model: type[Inputs], texts: Mapping[str, str], unused: list[str]) -> tuple[bytes, str]:
    """The form as a schedule of one row, even if it is refused, and anything to tell its user."""
    row = {CASE: texts[CASE].strip()} | ({PROJECT: texts[PROJECT]} if texts[PROJECT] else {})
    beside = []
    for name, field in model.fields().items():
        text = texts[name].strip()
        if name in unused and text == as_text(model.defaults()[name]):
            continue
        if isinstance(field, File) and is_upload(Path(text)):
            beside.append(text := Path(text).name)
        heading = f"{name} [{field.unit}]" if isinstance(field, Number) and field.unit else name
        # An empty cell would mean the default.
        row[heading] = _cell(field, text) or "none"
    told = f"Keep {' and '.join(beside)} in the same folder as the saved file." if beside else ""
    return to_csv([list(row), list(row.values())]), told


def _cell(field: Field, text: str) -> str:
    """In the heading's unit. A list must not start as a formula does."""
    text = tidied(field, text)
    if isinstance(field, Rows) and text.startswith(tuple("-+=@")) and ":" in text:
        return ";" + (text if "=" in text or ";" in text else text.replace(" ", "; "))
    return text


def opened(model: type[Inputs], path: Path) -> dict[str, Any]:
    """Each row of a schedule as the texts of a whole form."""
    cases, notices = read_schedule(path, model)[:2]
    fields = model.fields()
    if not any(case.values or case.fault for case in cases):
        raise Refusal(f"{path.name} has none of this notebook's inputs")
    usual = {name: as_text(value) for name, value in model.defaults().items()}
    offered = []
    for case in cases[:_MOST_OFFERED]:
        texts = {name: tidied(fields[name], str(text)) for name, text in case.values.items()}
        labels = {CASE: "" if case.name == f"row {case.row}" else case.name}
        labels |= {PROJECT: case.extras[PROJECT]} if PROJECT in case.extras else {}
        offered.append({"name": case.name, "fault": case.fault, "texts": usual | texts | labels})
    notices = [notice for notice in notices if not notice.endswith(f": {PROJECT}")]
    if len(cases) > _MOST_OFFERED:
        notices.append(f"Only the first {_MOST_OFFERED} of its {len(cases)} rows are offered.")
    return {"cases": offered, "notices": notices}


def tidied(field: Field, text: str) -> str:
    """As the input stores it. What it refuses is kept, for the user to put right."""
    with suppress(ValueError):
        return text if isinstance(field, File) and text != "none" else as_text(field.parse(text))
    return text
