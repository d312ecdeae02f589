"""Schedules in .xlsx files, and the templates that rcbook writes."""

import io
import json
import re
import zipfile
from datetime import date, time

import openpyxl
import pytest

from rcbook import catalogue
from rcbook.core.errors import Refusal
from rcbook.core.fields import Choice, Flag
from rcbook.design.joints.seismic import SeismicJoint
from rcbook.schedules import grid
from rcbook.schedules.schedule import read_schedule, read_upload

JOINT = "joints/seismic"
SHEET = "xl/worksheets/sheet1.xml"


def workbook(change=lambda book: None, **sheets):
    """A cell is a value, or a value and its number format."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row, cells in enumerate(rows, 1):
            for column, cell in enumerate(cells, 1):
                value, form = cell if isinstance(cell, tuple) else (cell, None)
                made = sheet.cell(row, column, value)
                made.number_format = form or made.number_format
    change(book)
    book.save(buffer := io.BytesIO())
    return buffer.getvalue()


def edited(data, part, edit):
    buffer = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(data)) as old,
        zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as new,
    ):
        for name in old.namelist():
            new.writestr(name, edit(old.read(name).decode()) if name == part else old.read(name))
    return buffer.getvalue()


def read(data, sheet=None):
    return read_upload("joints.xlsx", data, SeismicJoint, sheet)


def given(case):
    assert not case.fault
    return SeismicJoint(**case.values).given()


def with_cell(xml):
    """The case whose P_e is a cell as some program writes it."""
    data = workbook(Joints=[["h_c", "P_e"], [600, 1]])
    (case,) = read(edited(data, SHEET, lambda it: re.sub('<c r="B2".*?</c>', xml, it))).cases
    return case


def test_a_workbook_gives_the_clean_files_results(check_json, tmp_path):
    (clean := tmp_path / "clean.csv").write_text(
        "case,Level,h_c,lambda_o,four_beams,top_bars\n007,3,635,1.125,yes,5-D20\n12,,762,,no,\n"
    )
    rows = [
        [None, "Joints of the east frame"],
        [],
        [None, " Case", "Level", "HC (in)", "lambda o", "Four beams", "top_bars"],
        [None, "007", 3, 25, 1.125, True, "5-D20"],
        [None, (None, "0.0")],
        [None, 12.0, None, "762 mm", None, False],
    ]
    (saved := tmp_path / "saved.XLSX").write_bytes(workbook(Joints=rows))
    assert check_json(JOINT, saved) == check_json(JOINT, clean)


@pytest.mark.parametrize(
    ("heading", "cell", "value"),
    [
        ("h_c", (635.4, "0"), 635.4),
        ("h_c", (25, '0" in"'), 635),
        ("h_c", (1.125, r"0.0\ \m"), 1125),
        ("P_e", (-1250, "_(* #,##0_);[Red]_(* (#,##0)"), -1250),
        ("P_e", (1250, "0.00E+00"), 1250),
        ("P_e", "32,5", 32.5),
        ("C_j", (0.5, "0%"), 0.5),
        ("C_j [%]", (0.5, "0.0%"), 0.5),
        ("hoop_sets", 0.1 * 3 * 20, 6),
    ],
)
def test_a_number_means_what_its_cell_shows(heading, cell, value):
    (case,) = read(workbook(Joints=[[heading], [cell]])).cases
    assert list(given(case).values()) == [value]


def test_names_and_extras_are_as_shown():
    rows = [["case", "Date", "Notes", "h_c"], [(7, "000"), date(2026, 3, 1), "=A1", 600]]
    (case,) = read(workbook(Joints=rows)).cases
    assert (case.name, case.extras, case.fault) == (
        "007",
        {"Date": "2026-03-01", "Notes": "=A1"},
        "",
    )


@pytest.mark.parametrize(
    ("heading", "cell", "cause"),
    [
        ("P_e", "=800*2", "'=800*2' is a formula with no stored value"),
        ("P_e", "#REF!", "is a spreadsheet's error"),
        ("P_e", "1,250", "write 1250 or 1,25"),
        ("P_e", (1_600_000, '0,"kN"'), "is shown in thousands"),
        ("P_e", time(7, 4, 24), "'07:04:24' is a date or a time"),
        ("top_bars", (date(2020, 12, 4), "d-mmm"), "'2020-12-04' is a date"),
        ("case", date(2026, 1, 2), "is a date"),
    ],
)
def test_a_doubtful_cell_is_named(heading, cell, cause):
    (case,) = read(workbook(Joints=[["h_c", heading], [], [600, cell]])).cases
    assert re.fullmatch(rf"{heading}: .*{re.escape(cause)}.* \(cell B3\)", case.fault)


@pytest.mark.parametrize(
    ("xml", "P_e"),
    [
        ('<c r="B2"><f>800*2</f><v>1600</v></c>', 1600),
        ('<c r="B2" t="str"><f>"2 MN"</f><v>2 MN</v></c>', 2000),
        ('<c r="B2" t="str"><f>""</f><v></v></c>', None),
        ("<c><v>900</v></c>", 900),
        (
            '<c r="B2" t="inlineStr"><is><t>9</t><r><t>5</t></r><rPh><t>1</t></rPh></is></c>',
            95,
        ),
    ],
)
def test_cells_as_other_programs_write_them(xml, P_e):
    assert given(with_cell(xml)).get("P_e") == P_e


@pytest.mark.parametrize("formula", ["<f>800*2</f><v>0</v>", '<f t="shared" si="0"/>'])
def test_a_formula_that_was_never_calculated_is_not_zero(formula):
    assert "no stored value" in with_cell(f'<c r="B2">{formula}</c>').fault


def test_prefixed_xml_and_a_wrong_dimension():
    def edit(xml):
        xml = re.sub(r"<(/?)(?=\w)", r"<\1x:", xml).replace("xmlns=", "xmlns:x=")
        return xml.replace('ref="A1:B2"', 'ref="A1"')

    (case,) = read(edited(workbook(Joints=[["h_c", "f_c"], [635, 40]]), SHEET, edit)).cases
    assert given(case) == {"h_c": 635, "f_c": 40}


def test_merged_and_hidden_cells_never_pass_for_blank():
    def change(book):
        for span in "A1:D1", "A3:A5", "B3:B4", "C5:D5":
            book.active.merge_cells(span)
        book.active.row_dimensions[4].hidden = True

    rows = [["Joints"], ["Level", "f_c", "b_c", "h_c"], [3, 25, 600, 600]]
    rows += [[None, None, 650, 650], [None, 30, 700]]
    (_, down, across), notices = read(workbook(change, Joints=rows))
    assert (down.extras, given(down)["f_c"]) == ({"Level": "3"}, 25)
    assert across.fault == "h_c: it is merged across columns: unmerge it (cell D5)"
    assert "hidden rows are read too, from row 4" in notices[0]


def test_the_one_sheet_with_a_header_is_read():
    def hide(book):
        book["Old"].sheet_state = "hidden"

    old, new = ([["case", "h_c"], [name, 600]] for name in ("old", "new"))
    data = workbook(hide, Cover=[["Cover"], ["Job 12"]], Old=old, New=new)
    (case,), (notice,) = read(data)
    assert (case.name, read(data, "Old").cases[0].name) == ("new", "old")
    assert "sheet 'New' is read, and not 'Cover'" in notice


def test_several_schedules_need_a_choice(rcbook, tmp_path):
    sheets = {f"Level {n}": [["case", "h_c"], [f"J{n}", 600]] for n in (1, 2)}
    (path := tmp_path / "joints.xlsx").write_bytes(workbook(**sheets))
    for words, said in ((), "choose one with --sheet"), (("--sheet", "Roof"), "no sheet 'Roof'"):
        run = rcbook("check", JOINT, path, *words)
        assert run.exit_code == 2
        assert said in run.stderr
        assert "'Level 1', 'Level 2'" in run.stderr
    run = rcbook("check", JOINT, path, "--sheet", "level 2", "--format", "json")
    assert [case["case"] for case in json.loads(run.stdout)] == ["J2"]


def with_rows(rows):
    return lambda xml: xml.replace("</sheetData>", f"{rows}</sheetData>")


@pytest.mark.parametrize(
    ("edit", "said"),
    [
        (with_rows("<row><c><v>600</v></c></row>" * 2 * grid.MOST_ROWS), "100,000 rows"),
        (with_rows('<row><c r="XFD3"><v>1</v></c></row>'), "500 columns"),
        (with_rows('<row><c r="SF3"><v>1</v></c></row>' * 10_001), "5,000,000 cells"),
        (lambda xml: xml + " " * grid.MOST_UNZIPPED, "200 MB once unzipped"),
        (lambda xml: xml[:-20], "is damaged"),
        (lambda xml: '<!DOCTYPE a [<!ENTITY b "c">]>' + xml, "is damaged"),
    ],
)
def test_a_workbook_that_is_too_large_or_damaged_is_refused(edit, said):
    with pytest.raises(Refusal, match=said):
        read(edited(workbook(Joints=[["h_c"], [600]]), SHEET, edit))


def test_an_old_or_locked_workbook_is_named():
    with pytest.raises(Refusal, match=r"is an \.xls file or has a password"):
        read(bytes.fromhex("d0cf11e0a1b11ae1") + bytes(512))


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
@pytest.mark.parametrize("notebook", catalogue.names())
def test_a_template_reads_back_as_the_defaults(rcbook, tmp_path, notebook, kind):
    model, path = catalogue.load_topic(notebook).inputs, tmp_path / f"schedule.{kind}"
    assert rcbook("template", notebook, "-o", path).exit_code == 0
    (case,), notices = read_schedule(path, model)
    assert (case.fault, case.extras, notices) == ("", {}, [])
    assert model(**case.values).values() == model.defaults()
    assert set(case.values) == {k for k, value in model.defaults().items() if value is not None}
    if kind == "xlsx":
        sheet, help_sheet = openpyxl.load_workbook(path)
        rules = sheet.data_validations.dataValidation
        for rule, field in zip(rules, model.fields().values(), strict=True):
            assert field.meaning.replace("`", "") in rule.prompt
            assert rule.type == "list" or not isinstance(field, Choice | Flag)
        assert set(model.fields()) <= {cell.value for cell in help_sheet["A"]}


def test_a_filled_template_runs(rcbook, check_json, tmp_path):
    rcbook("template", JOINT, "-o", path := tmp_path / "joints.xlsx")
    book = openpyxl.load_workbook(path)
    headings = {cell.value: cell.column for cell in book.active[1]}
    assert book.active.data_validations.dataValidation[0].formula1 == '"interior,exterior"'
    assert book.active.column_dimensions["A"].number_format == "@"
    for heading, value in {"case": "007", "kind": "exterior", "h_c [mm]": 700}.items():
        book.active.cell(3, headings[heading], value)
    book.save(path)
    example, mine = check_json(JOINT, path)
    assert example["results"] == check_json(JOINT)[0]["results"]
    assert (mine["case"], mine["inputs"]["kind"], mine["inputs"]["h_c"]) == ("007", "exterior", 700)


def test_a_template_overwrites_only_when_told_to(rcbook, tmp_path):
    (path := tmp_path / "joints.csv").write_text("mine")
    run = rcbook("template", JOINT, "-o", path)
    assert (run.exit_code, path.read_text(), "--force" in run.stderr) == (2, "mine", True)
    assert rcbook("template", JOINT, "-o", path, "--force").exit_code == 0
    assert "h_c [mm]" in path.read_text("utf-8-sig")
    assert "must end in .xlsx or .csv" in rcbook("template", JOINT, "-o", tmp_path / "a.ods").stderr
