"""`rcbook list` and `rcbook check`: their options, their output and their exit status."""

import csv
import io
import json
from pathlib import Path

import openpyxl
import pytest

from rcbook import catalogue
from rcbook.schedules.summary import to_xlsx
from rcbook.ui.lab import copy_notebooks

JOINT = "joints/seismic"
OFFICE = Path(__file__).parents[2] / "examples" / "office_joints.csv"


@pytest.fixture
def schedule(tmp_path):
    def write(text, encoding="utf-8"):
        path = tmp_path / "schedule.csv"
        path.write_bytes(text.encode(encoding))
        return path

    return write


def test_list(rcbook):
    assert [line.split()[0] for line in rcbook("list").stdout.splitlines()] == catalogue.names()
    assert "Column depth" in rcbook("list", JOINT).stdout


@pytest.mark.parametrize("form", ["table", "csv", "json"])
@pytest.mark.parametrize(("P_e", "status"), [("1600", 0), ("-500", 1), ("nan", 2)])
def test_exit_status(rcbook, form, P_e, status):
    assert rcbook("check", JOINT, "-p", "P_e", P_e, "--format", form).exit_code == status


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (["joints/sismic"], "did you mean joints/seismic?"),
        (["../joints/seismic"], "there is no notebook"),
        ([JOINT, "-p", "hc", "500"], "hc: there is no such input (did you mean h_c?)"),
        ([JOINT, "-p", "h_c", "30 MPa"], "h_c: 'MPa' is the wrong kind of unit"),
        ([JOINT, "-p", "h_c", "500", "-p", "h_c", "600"], "h_c: is set twice"),
        ([JOINT, "missing.csv"], "does not exist"),
        ([JOINT, "--sheet", "Joints"], "--sheet needs a SCHEDULE"),
        ([JOINT, OFFICE, "--sheet", "Joints"], "is no workbook"),
        ([JOINT, OFFICE, "--encoding", "cp12"], "'cp12' is no encoding"),
        ([JOINT, OFFICE, "-p", "fc", "40"], "did you mean f_c?"),
    ],
)
def test_bad_commands_name_their_cause(rcbook, words, said):
    run = rcbook("check", *words)
    assert run.exit_code == 2
    assert said in run.stderr


def test_json_of_one_case(check_json):
    (case,) = check_json(JOINT, "-p", "h_c", "2 ft", "-p", "case", "007")
    assert (case["case"], case["status"], case["error"]) == ("007", "pass", None)
    assert (case["inputs"]["h_c"], case["units"]["V_jh"]) == (609.6, "kN")
    assert "C_j" in case["defaulted"]
    assert "h_c" not in case["defaulted"]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("", "is empty"),
        ("case,h_c\n", "no cases"),
        ("case,h_cc\nA,1\n", "h_cc: there is no such input (did you mean h_c?)"),
        ("h_c,HC\n1,2\n", "h_c: has two columns"),
        ("h_c [kN]\n500\n", "h_c: 'kN' is the wrong kind"),
        ('case,h_c\n"A,500\nB,600\n', "quotation mark"),
        ("PK\0\3", "not CSV text"),
        ("PK\3\4 and no more", "is damaged"),
        ("b_c,h_c\n600,700\nh_c,b_c\n600,700\n", "rows 1 and 3 are different headers"),
        ("case,h_c\nA,700\ncase,h_c,b_c\nB,600,700\n", "rows 3 and 1 are different headers"),
        ("Name,Level\nA,1\n", "no heading is an input"),
        ("f_c,40\ncase,h_c\nA,600\n", "row 1: f_c is set above the header"),
        ("Joints\nf_c = 40 MPa\ncase,h_c\nA,600\n", "row 2: f_c is set above the header"),
        ("h_c [mm],f_c\nin,MPa\n24,30\n", "h_c: is in 'mm', but has 'in' below it (column A)"),
        ("h_c,f_c\nin,kN\n24,30\n", "f_c: 'kN' is the wrong kind"),
    ],
)
def test_a_bad_file_is_refused(rcbook, schedule, text, said):
    run = rcbook("check", JOINT, schedule(text))
    assert run.exit_code == 2
    assert said in run.stderr


@pytest.mark.parametrize(
    ("row", "said"),
    [
        ("B;-1;0", "row 3: h_c: must be at least"),
        ("B;600", "row 3: has 2 cells"),
        ("B;600;1;600", "row 3: has 4 cells"),
        ("B;600;1.600", "row 3: P_e: '1.600' may hold"),
        ("B;600;1,600", "row 3: P_e: '1,600' may hold"),
    ],
)
def test_a_bad_row_costs_no_other(rcbook, schedule, row, said):
    path = schedule(f"case;h_c;P_e\nA;600;1600\n{row}\nC;600;0\n")
    run = rcbook("check", JOINT, path, "--format", "json")
    cases = json.loads(run.stdout)
    assert (run.exit_code, [case["status"] for case in cases]) == (2, ["pass", "error", "fail"])
    assert said in cases[1]["error"]


def test_a_parameter_overrides_the_schedule(check_json, schedule):
    cases = check_json(JOINT, schedule("h_c,f_c\n600,#REF!\n700,\n"), "-p", "f_c", "40")
    assert [(c["case"], c["inputs"]["f_c"]) for c in cases] == [("row 2", 40), ("row 3", 40)]


def test_csv_keeps_names_as_text(rcbook, schedule):
    text = rcbook("check", JOINT, schedule('case,h_c\n=1+1,600\n"a;=2",600\n'), "--format", "csv")
    assert [row["case"] for row in csv.DictReader(io.StringIO(text.stdout))] == ["'=1+1", "a;=2"]
    assert '"a;=2"' in text.stdout


@pytest.mark.parametrize("text", ["=1+1", "+A1", "-A1", "@SUM(A1)"])
def test_extras_and_their_headings_stay_text(rcbook, schedule, text):
    path = schedule(f"h_c,=Notes,Level\n600,{text},-1\n")
    header, row = csv.reader(io.StringIO(rcbook("check", JOINT, path, "--format", "csv").stdout))
    assert (header[1:3], row[1:3]) == (["'=Notes", "Level"], [f"'{text}", "-1"])
    sheet = openpyxl.load_workbook(io.BytesIO(to_xlsx([[text, "b"], [text, "a\0\uffff"]]))).active
    assert [(cell.value, cell.data_type) for cell in sheet["A"]] == [(text, "s")] * 2
    assert (sheet["B2"].value, sheet.auto_filter.ref) == ("a\ufffd\ufffd", "A1:B2")


def test_extras_reach_every_format_even_from_a_bad_row(rcbook, check_json, schedule):
    path = schedule("case,Level,h_c,Status,Level\nA,03,600,pass,x\nB,4,?,pass,\n")
    assert [case["extras"] for case in check_json(JOINT, path)] == [
        {"Level": "03", "Status": "pass", "Level (2)": "x"},
        {"Level": "4", "Status": "pass", "Level (2)": ""},
    ]
    rows = csv.DictReader(io.StringIO(rcbook("check", JOINT, path, "--format", "csv").stdout))
    assert [(row["Level"], row["Status (schedule)"], row["status"]) for row in rows] == [
        ("03", "pass", "pass"),
        ("4", "pass", "error"),
    ]
    run = rcbook("check", JOINT, path)
    assert "A (Level: 03," in run.stdout
    assert "not used: Level, Status" in run.stderr


def test_the_summary_keeps_each_value_under_its_heading(rcbook, check_json):
    rows = csv.DictReader(io.StringIO(rcbook("check", JOINT, OFFICE, "--format", "csv").stdout))
    # Exterior and interior joints have different checks.
    for row, case in zip(rows, check_json(JOINT, OFFICE), strict=True):
        ratios = {check["name"]: check["ratio"] for check in case["checks"]}
        assert {name: float(row[name]) for name in ratios} == ratios
        assert float(row["V_jh [kN]"]) == case["results"]["V_jh"]
        assert bool(row["Hook anchorage"]) == (case["inputs"]["kind"] == "exterior")


def test_defaults_are_listed(rcbook, schedule):
    path = schedule("case,h_c,f_c\nA,600,30\nB,600,\n")
    everywhere, first, second, _ = rcbook("check", JOINT, path).stdout.splitlines()
    assert "P_e = 1600 kN" in everywhere
    assert " f_c =" not in everywhere
    assert "defaults" not in first
    assert second.endswith("defaults: f_c")


def test_the_office_example(rcbook, check_json):
    cases = check_json(JOINT, OFFICE)
    assert [case["case"] for case in cases] == [f"{number:03}" for number in range(1, 13)]
    assert [case["case"] for case in cases if case["status"] != "pass"] == ["011"]
    assert (cases[0]["inputs"]["span"], cases[0]["inputs"]["f_c"]) == (7200, 32.5)


def test_lab_copies_overwrite_nothing(tmp_path):
    count = len(catalogue.names())
    assert copy_notebooks(tmp_path) == (count, 0)
    (mine := tmp_path / f"{JOINT}.ipynb").write_text("mine")
    assert copy_notebooks(tmp_path) == (0, count)
    assert mine.read_text() == "mine"
