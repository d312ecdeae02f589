"""An empty schedule for a notebook: every input with its unit, and the worked example as a row."""

import csv
import io
from typing import TYPE_CHECKING

from rcbook.core.fields import Choice, Field, File, Flag, Number, Value, as_text
from rcbook.core.inputs import Inputs
from rcbook.schedules.grid import MOST_ROWS, column_letters
from rcbook.schedules.header import CASE, heading_of
from rcbook.schedules.xlsx_file import HELP_SHEET

if TYPE_CHECKING:
    from openpyxl.worksheet.datavalidation import DataValidation
    from openpyxl.worksheet.worksheet import Worksheet

EXAMPLE = "example"
# Excel calls a file damaged if a prompt or a list is longer than these.
_MOST_TITLE, _MOST_TEXT = 32, 255
_FILLS = ("123F66", "2F6EA5")
_ADVICE = (
    "Give each case a row of the Schedule sheet, in place of the example.",
    "A blank cell, or a deleted column, takes the default below. The results list such inputs.",
    "To use another unit, change it in the heading, as in h [in], or type it in the cell: 15 in.",
    "In a list, such as of loads, a number in any unit but SI carries its own: 600 kip:90 kip·ft;",
    "A column of your own, such as Level, is carried into the summary.",
)


def csv_template(model: type[Inputs]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows([_headings(model), map(as_text, _example(model))])
    # Excel needs the byte-order mark to read mm² and kN·m.
    return text.getvalue().encode("utf-8-sig")


def xlsx_template(model: type[Inputs]) -> bytes:
    from openpyxl import Workbook

    book = Workbook()
    book.worksheets[0].title = "Schedule"
    _write_schedule(book.worksheets[0], model)
    _write_help(book.create_sheet(HELP_SHEET), model)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


TEMPLATES = {"csv": csv_template, "xlsx": xlsx_template}


def _headings(model: type[Inputs]) -> list[str]:
    return [CASE, *(heading_of(name, field) for name, field in model.fields().items())]


def _example(model: type[Inputs]) -> list[Value]:
    return [EXAMPLE, *(_as_cell(model.defaults()[name]) for name in model.fields())]


def _as_cell(value: Value) -> Value:
    return ("yes" if value else "no") if isinstance(value, bool) else value


def _write_schedule(sheet: "Worksheet", model: type[Inputs]) -> None:
    from openpyxl.styles import Font, PatternFill

    sheet.append(_headings(model))
    sheet.append(_example(model))
    sheet.freeze_panes = "B2"
    groups = list(dict.fromkeys(field.group for field in model.fields().values()))
    for index, (name, field) in enumerate({CASE: None, **model.fields()}.items()):
        letters = column_letters(index)
        heading, example = sheet[f"{letters}1"], sheet[f"{letters}2"]
        column = sheet.column_dimensions[letters]
        heading.font = Font(bold=True, color="FFFFFF")
        heading.fill = PatternFill(
            "solid", _FILLS[(groups.index(field.group) + 1) % 2 if field else 0]
        )
        column.width = min(max(len(heading.value), len(as_text(example.value)), 9) + 3, 50)
        if not isinstance(field, Number):
            # As text, 007 keeps its zeros, and 7:4:24 does not become a time.
            column.number_format = example.number_format = "@"
        if field:
            validation = _validation(name, field, model.defaults()[name])
            validation.add(f"{letters}2:{letters}{MOST_ROWS + 1}")
            sheet.add_data_validation(validation)


def _validation(name: str, field: Field, default: Value) -> "DataValidation":
    from openpyxl.worksheet.datavalidation import DataValidation

    accepts = f"{_accepts(field)} {field.unit}".rstrip()
    rule = DataValidation(allow_blank=True, showInputMessage=True)
    rule.promptTitle = rule.errorTitle = name[:_MOST_TITLE]
    prompt = f"{_meaning(field)}.\nTakes {accepts}.\nBlank: {_default(field, default)}."
    rule.prompt, rule.error = prompt[:_MOST_TEXT], f"{name} takes {accepts}."[:_MOST_TEXT]
    if isinstance(field, Number):
        rule.type, rule.operator = "decimal", "between"
        rule.formula1, rule.formula2 = (as_text(float(limit)) for limit in field.limits)
        # Only a warning, because the number may be in another unit.
        rule.errorStyle, rule.showErrorMessage = "warning", True
        rule.error = f"{name} takes {accepts}. Go on if yours is in another unit."
    elif (options := ",".join(_options(field))) and len(options) <= _MOST_TEXT:
        rule.type, rule.formula1 = "list", f'"{options}"'
        rule.showErrorMessage = not isinstance(field, File)
    return rule


def _options(field: Field) -> list[str]:
    if isinstance(field, Flag):
        return ["yes", "no"]
    if isinstance(field, Choice):
        return [*field.options, *["none"] * bool(field.blank)]
    return list(field.built_in) if isinstance(field, File) else []


def _accepts(field: Field) -> str:
    return "yes, no" if isinstance(field, Flag) else field.accepts


def _meaning(field: Field) -> str:
    return f"{field.group}: {field.meaning.replace('`', '')}"


def _default(field: Field, default: Value) -> str:
    if default is None:
        return field.blank
    return as_text(_as_cell(default)) + (f" (type none for: {field.blank})" if field.blank else "")


def _write_help(sheet: "Worksheet", model: type[Inputs]) -> None:
    from openpyxl.styles import Alignment, Font

    for line in _ADVICE:
        sheet.append([line])
    sheet.append([None])
    sheet.append(["Input", "Meaning", "Unit", "Takes", "If blank"])
    for cell in sheet[top := sheet.max_row]:
        cell.font = Font(bold=True)
    for name, field in model.fields().items():
        default = _default(field, model.defaults()[name])
        sheet.append([name, _meaning(field), field.unit, _accepts(field), default])
    for row in sheet.iter_rows(min_row=top):
        for cell in row:
            cell.alignment = Alignment(wrap_text=True, vertical="top")
    for letter, width in zip("ABCDE", (22, 62, 8, 44, 28), strict=True):
        sheet.column_dimensions[letter].width = width
