"""Each way of saving a text schedule gives the clean file's cases, or says what is doubtful."""

from typing import Annotated

import pytest

from rcbook.core.errors import Refusal
from rcbook.core.fields import File, Number
from rcbook.core.inputs import Inputs
from rcbook.design.joints.seismic import SeismicJoint
from rcbook.design.walls.section import TOPIC as WALL
from rcbook.schedules import grid
from rcbook.schedules.schedule import read_schedule, read_upload

CLEAN = "case,h_c,f_c,P_e,top_bars\nÉ1,635,32.5,1600,5-D20\n007,762,30,-200,4-D24\n"
CASES = [
    ("É1", {"h_c": 635, "f_c": 32.5, "P_e": 1600, "top_bars": "5-D20"}),
    ("007", {"h_c": 762, "f_c": 30, "P_e": -200, "top_bars": "4-D24"}),
]
HEADER, BODY = CLEAN.split("\n", 1)
SEMICOLONS = CLEAN.replace(",", ";").replace(".", ",")
INCHES = BODY.replace("635", "25").replace("762", "30")

FORMS = {
    "clean": CLEAN,
    "windows line ends": CLEAN.replace("\n", "\r\n"),
    "old mac line ends": CLEAN.replace("\n", "\r"),
    "no last line end": CLEAN.strip(),
    "dos end of file": CLEAN + "\x1a",
    "tabs": CLEAN.replace(",", "\t"),
    "tabs and decimal commas": SEMICOLONS.replace(";", "\t"),
    "semicolons and decimal commas": SEMICOLONS,
    "semicolons and points": CLEAN.replace(",", ";"),
    "bars as delimiters": CLEAN.replace(",", "|"),
    "declared delimiter": "sep=;\n" + SEMICOLONS,
    "quoted decimal comma": CLEAN.replace("32.5", '"32,5"'),
    "all quoted": '"' + CLEAN.strip().replace(",", '","').replace("\n", '"\n"') + '"',
    "quoted and padded": CLEAN.replace("É1,", '"É1" , '),
    "title": "Joints, level 3, rev. B, for Smith, Jones, and Co\nColumn;C3\n\n" + SEMICOLONS,
    "empty rows": "\n,,,,\n" + CLEAN.replace("\n", "\n\n,,,,\n"),
    "empty columns": "".join(f",{line},,\n" for line in CLEAN.splitlines()),
    "formatted to the foot": CLEAN + ",,,,,,,,\n" * 1_000_000,
    "repeated header": CLEAN.replace("007", f"{HEADER}\n007"),
    "capitals": f"{HEADER.upper()}\n{BODY}",
    "stray spaces": CLEAN.replace(",", " \xa0, "),
    "no underscores": f"Case,hc,f c,Pe,Top Bars\n{BODY}",
    "square brackets": f"case,h_c [in],f_c [N/mm²],P_e[kN],top_bars [-]\n{INCHES}",
    "round brackets": f"case,H_C (IN),f_c (MPa),P_e (KN),top_bars\n{INCHES}",
    "heading on two lines": CLEAN.replace("h_c", '"h_c\n[mm]"'),
    "row of units": f"{HEADER}\n,[in],MPa,(kN),-\n{INCHES}",
    "units in cells": CLEAN.replace("635", "25 in").replace("1600", "1.6MN"),
    "a cell's unit outranks its column's": CLEAN.replace("h_c", "h_c [m]")
    .replace("635", "0.635")
    .replace("762", "30 in"),
    "unit after a decimal comma": SEMICOLONS.replace("635", "0,635 m"),
    "thousands with decimals": CLEAN.replace("1600", '"1,600.0"'),
    "continental thousands": SEMICOLONS.replace("1600", "1.600,00"),
    "spaced thousands": SEMICOLONS.replace("1600", "1\u202f600"),
    "swiss thousands": CLEAN.replace("1600", "1’600"),
    "exponent": SEMICOLONS.replace("1600", "1,600E+03"),
    "typographic signs": CLEAN.replace("-200", "–200").replace("5-D", "5‑D"),
    "invisible characters": CLEAN.replace("h_c", "h_c\u200b").replace("635", "\u200e635"),
    "full-width digits": CLEAN.replace("635", "６３５"),
}


def read(text, model=SeismicJoint, encoding="utf-8"):
    return read_upload("joints.csv", text.encode(encoding), model)


def designed(schedule, model=SeismicJoint):
    assert [case.fault for case in schedule.cases if case.fault] == []
    return [(case.name, model(**case.values).given()) for case in schedule.cases]


@pytest.mark.parametrize("form", FORMS)
def test_form(form):
    assert designed(read(FORMS[form])) == CASES


@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
@pytest.mark.parametrize("form", ["clean", "tabs", "square brackets"])
def test_encoding(form, encoding):
    schedule = read(FORMS[form], encoding=encoding)
    assert designed(schedule) == CASES
    assert bool(schedule.notices) == (encoding == "cp1252")


@pytest.mark.parametrize(
    ("name", "encoding"), [("Węzeł ť", "cp1250"), ("Узел Ѓ", "cp1251"), ("接合部", "cp932")]
)
def test_other_code_pages(check_json, tmp_path, name, encoding):
    (path := tmp_path / "joints.csv").write_text(f"case,h_c\n{name},635\n", encoding)
    (guessed,) = check_json("joints/seismic", path)
    (told,) = check_json("joints/seismic", path, "--encoding", encoding)
    assert (told["case"], told["inputs"]["h_c"], guessed["inputs"]["h_c"]) == (name, 635, 635)


def test_one_stray_byte_garbles_no_other_name():
    data = "case,h_c\nÉté,600\n".encode() + b"B\xff,600\n"
    cases, (notice,) = read_upload("joints.csv", data, SeismicJoint)
    assert [case.name for case in cases] == ["Été", "B\ufffd"]
    assert "not UTF-8" in notice


@pytest.mark.parametrize(
    ("yes", "no"),
    [
        *(("yes", "no"), ("Y", "N"), ("TRUE", "FALSE"), ("T", "F"), ("1", "0"), ("1.0", "0.0")),
        *(("On", "Off"), ("WAHR", "FALSCH"), ("VRAI", "FAUX"), ("Sí", "No"), ("✓", "✗")),
    ],
)
def test_yes_and_no(yes, no):
    cases = designed(read(f"four_beams\n{yes}\n{no}\n"))
    assert [values["four_beams"] for _, values in cases] == [True, False]


@pytest.mark.parametrize("name", ["007", "1.10", "1e3", "1,250", "TRUE", "4-Dec", "none"])
def test_a_name_is_kept_as_typed(name):
    assert designed(read(f"case;h_c\n{name};600\n")) == [(name, {"h_c": 600})]


@pytest.mark.parametrize(
    ("column", "cell", "cause"),
    [
        ("P_e", "1,250", "write 1250 or 1,25"),
        ("P_e", "-1,255 kN", "write -1255 or -1,2550"),
        ("P_e", "12,50,0", "neither decimal nor thousands marks"),
        ("P_e", "(200)", "may be negative"),
        ("P_e", "200-", "may be negative"),
        ("P_e", "=B2*2", "is a formula"),
        ("P_e", "#DIV/0!", "spreadsheet's error"),
        ("f_c", "30. Mai", "is a date"),
        ("top_bars", "04-Dec", "is a date"),
        ("top_bars", "Apr-20", "is a date"),
        ("top_bars", "4/12/2020", "is a date"),
        ("top_bars", "2020-12-04 00:00:00", "is a date"),
    ],
)
@pytest.mark.parametrize("delimiter", ",;\t")
def test_a_doubtful_cell_is_named(column, cell, cause, delimiter):
    good, bad = read(f'h_c|{column}\n600|\n\n600|"{cell}"\n'.replace("|", delimiter)).cases
    assert (good.fault, bad.row, bad.values) == ("", 4, {})
    assert bad.fault.startswith(f"{column}: '{cell}' ")
    assert cause in bad.fault
    assert bad.fault.endswith("(cell B4)")


@pytest.mark.parametrize(
    ("text", "is_read"),
    [
        ("lambda_o,f_c\n1.250,30", True),
        ("lambda_o\tf_c\n1.250\t32.5", True),
        ("lambda_o\tf_c\n1.250\t30", False),
        ("lambda_o;f_c\n1.250;32,5", False),
        ('lambda_o,f_c\n1.250,"32,5"', False),
    ],
)
def test_a_point_before_three_digits_needs_the_file_to_vouch_for_it(text, is_read):
    (case,) = read(text).cases
    assert case.values.get("lambda_o") == ("1.250" if is_read else None)
    assert ("thousands" in case.fault) != is_read


def test_a_list_of_numbers_is_never_regrouped():
    (point,) = read("l_w;bar_layers\n4000;100:1.200 3900:1200", WALL.inputs).cases
    assert "write 1200 or 1.20" in point.fault
    (comma,) = read("l_w;bar_layers\n4000;100:1200,3900:380", WALL.inputs).cases
    with pytest.raises(Refusal, match="comma"):
        WALL.run(comma.values)


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("A,600,1,250,", "a comma may have split the number in h_c (600,1) or P_e (1,250)"),
        ("A,600,1,250,ok", "has 5 cells, but the header has 4"),
        ("Level 3,,,", "gives no input"),
        ("Total,1200,3200,", "row of totals"),
    ],
)
def test_a_row_that_is_no_case_is_never_designed(row, cause):
    (case,) = read(f"case,h_c,P_e,Notes\n{row}\n").cases
    assert cause in case.fault


def test_a_value_needs_a_heading():
    (case,) = read("h_c,,f_c\n600,1600,30\n").cases
    assert case.fault == "'1600' is in a column without a heading (cell B2)"


class Shaken(Inputs):
    record: Annotated[str, File("Ground", "Record", built_in={"el_centro": "El Centro"})] = (
        "el_centro"
    )
    scale: Annotated[float, Number("Ground", "Scale", limits=(0, 9))] = 1


def test_a_file_is_found_from_the_schedules_folder_and_never_from_an_upload(tmp_path, monkeypatch):
    (record := tmp_path / "job" / "records" / "a.at2").parent.mkdir(parents=True)
    record.touch()
    text = f"record\nEl Centro\nrecords/a.at2\nrecords\\a.at2\n{record}\n"
    (tmp_path / "job" / "s.csv").write_text(text)
    monkeypatch.chdir(tmp_path)
    found = designed(
        read_schedule((tmp_path / "job" / "s.csv").relative_to(tmp_path), Shaken), Shaken
    )
    assert [values["record"] for _, values in found] == ["el_centro", *[str(record.resolve())] * 3]
    built_in, *named = read(text, Shaken).cases
    assert not built_in.fault
    assert all("may name no file" in case.fault and not case.values for case in named)


@pytest.mark.parametrize(
    ("piece", "count", "limit"),
    [
        ("6", grid.MOST_BYTES, "50 MB"),
        ("600\n", grid.MOST_ROWS + 1, "100,000 rows"),
        ("600\n", 10 * grid.MOST_ROWS, "100,000 rows"),
        ("6,", grid.MOST_CELLS + 1, "5,000,000 cells"),
    ],
)
def test_limits(piece, count, limit):
    with pytest.raises(Refusal, match=f"joints.csv is over the limit of {limit}"):
        read("h_c\n" + piece * count)


def test_limit_on_columns():
    with pytest.raises(Refusal, match="500 columns"):
        read("h_c" + ",Notes" * grid.MOST_COLUMNS + "\n600")
