"""A copy of one of our notebooks, with a user's own inputs, checks, figures and provisions."""

import csv
import math
import subprocess
import sys

import pytest

from rcbook import Number, Table, Workbook, catalogue
from rcbook.authoring.parameters import rewritten
from rcbook.core.errors import Refusal
from rcbook.ui.report import report_body
from support.notebooks import (
    OWN_CHECK,
    OWN_FIGURE,
    OWN_INPUT,
    extended_copy,
    outputs_of,
    result_of,
    write_notebook,
)
from support.topics import warned

JOINT = "joints/seismic"
STRICTER = """import numpy as np

@book.replace("v_jh_max", source="Office manual")
def stricter(f_c):
    return min(0.4 * np.sqrt(f_c), 7)"""


@pytest.fixture
def shown(monkeypatch):
    found = []
    monkeypatch.setattr("rcbook.ui.faces.display", lambda it, **_: found.append(it))
    return found


def papermill(notebook, *words):
    output = notebook.with_name("out.ipynb")
    command = [sys.executable, "-m", "papermill", notebook, output, *map(str, words)]
    return subprocess.run(command, capture_output=True, check=False).returncode, output


@pytest.mark.parametrize("name", catalogue.names())
def test_any_topic_takes_an_input_a_check_and_a_table(name, shown):
    book = Workbook(name, {})
    book.input("our_load", Number("Office", "Our load", "kN", limits=(0, 99)), 90)

    @book.part("Our rule")
    def our_rule(work):
        work.check("Our limit", "At most 10 kN", work["our_load"], 10e3, "kN")

    @book.figure("Ours.")
    def our_table(sheet):
        return Table("Our table", ["Load"], [[sheet.inputs.our_load]])

    assert (book.sheet.status, book.sheet.governing.name) == ("fail", "Our limit")
    assert book.sheet.governing.ratio == pytest.approx(9)
    assert "Our table" in report_body(book.sheet, book.topic.exhibits)


def test_a_replaced_provision_is_declared_and_touches_nothing_else(rcbook, check_json, tmp_path):
    copy = extended_copy(tmp_path / "strict.ipynb", STRICTER)
    (ours,), (hers,), (again,) = (check_json(each) for each in (JOINT, copy, JOINT))
    assert ours == again
    assert ours["results"]["v_jh_max"] == pytest.approx(1.5 * math.sqrt(30))
    assert hers["results"]["v_jh_max"] == pytest.approx(0.4 * math.sqrt(30))
    assert (hers["status"], hers["code"]) == ("fail", "NZS 3101:1982, with v_jh_max replaced")
    for form in "table", "csv":
        assert "provision-replaced" in rcbook("check", copy, "--format", form).stdout
    topic = catalogue.load_topic(str(copy))
    report = report_body(topic.run({}), topic.exhibits)
    assert "with v_jh_max replaced" in report[: report.index("Inputs")]
    assert "Office manual, in place of Park 1986" in report


def test_a_replacement_may_take_her_input_and_reaches_the_figures(shown):
    book = Workbook(JOINT, {})
    book.source("V_ch_axial")
    assert "def strut_from_axial_load" in shown[-1]["text/plain"]
    book.input("k_strut", Number("Office", "Share of the strut", limits=(0, 1)), 0.25)
    (ours,) = (each.make(book.sheet) for each in book.topic.exhibits if each.key == "shares")

    @book.replace("V_ch_axial")
    def fixed_share(b_j, h_c, k_strut):
        return k_strut * b_j * h_c

    assert book.sheet["V_ch"] == pytest.approx(0.25 * 600 * 600 / 1000)
    assert book.topic.run({"k_strut": 0.5})["V_ch"] == pytest.approx(180)
    assert "provision-replaced" in warned(book.sheet)
    assert [e.make(book.sheet) for e in book.topic.exhibits if e.key == "shares"] != [ours]


@pytest.mark.parametrize(
    ("code", "told"),
    [
        ('book.source("v_jh_mx")', "gives v_jh_mx (did you mean v_jh_max?)"),
        ('@book.replace("v_jh_max")\ndef f(fc):\n    return fc', "(did you mean f_c?)"),
        ('book.show("sheer")', "nothing to show as 'sheer' (did you mean shear?)"),
        ('@book.part("Mine")\ndef shear(work): ...', "already shows something as shear"),
        (f"{OWN_INPUT}\n{OWN_CHECK}\n{OWN_CHECK}", "would take the place of the part"),
        ('@book.part("Mine")\ndef mine(work):\n    return work["v_jh"] < 1', "is no check"),
        ('@book.part("A")\ndef a(work): work.check("A", "", 1, 2, "kn")', "'kn' is no unit"),
        ("@book.part\ndef mine(work): ...", "needs some words in brackets"),
        ('@book.part("Mine")\ndef mine(work):\n    1 / 0', "line 3: ZeroDivisionError"),
        (OWN_INPUT.replace("v_office", "HC"), "already has an input h_c"),
    ],
)
def test_a_mistake_gives_no_verdict(rcbook, tmp_path, code, told):
    run = rcbook("check", extended_copy(tmp_path / "mine.ipynb", code))
    assert run.exit_code == 2
    assert told in run.stderr
    assert "mine.ipynb, cell " in run.stderr


def test_a_part_that_only_other_inputs_have_may_be_shown(shown):
    Workbook(JOINT, {}).show("anchorage")
    assert "does not apply" in shown[-1]["text/html"]


@pytest.mark.parametrize(
    ("typed", "meant"), [("hc", "h_c"), ("P_E", "P_e"), ("h_cc", "h_c"), ("h_v", "h_c")]
)
def test_a_mistyped_parameter_is_an_error(rcbook, tmp_path, typed, meant):
    copy = extended_copy(tmp_path / "mine.ipynb", edit=(f"\n{meant} = ", f"\n{typed} = "))
    run = rcbook("check", copy)
    assert run.exit_code == 2
    assert (
        f"{typed}: is in the parameters cell, but is no input (did you mean {meant}?)" in run.stderr
    )


@pytest.mark.parametrize(
    ("own", "use"),
    [
        ("h_cc = 450", "print(h_cc)"),
        ("h_cc = 450", "print(globals()['h_cc'])"),
        ("h_cc = 450\nh_c = h_cc + 150", ""),
        ("by = 'A. Checker'\nstorey = 3", ""),
    ],
)
def test_her_own_parameter_is_no_slip(tmp_path, own, use):
    copy = extended_copy(tmp_path / "mine.ipynb", use, edit=("\nh_c = 600", f"\n{own}"))
    assert catalogue.load_topic(str(copy)).run({}).inputs.h_c == 600


def test_a_slip_is_found_without_a_tag_and_beside_the_input_itself(tmp_path):
    start = f"from rcbook import Workbook\nbook = Workbook({JOINT!r}, globals())\nbook.form()"
    path = write_notebook(tmp_path / "mine.ipynb", "h_c = 600\nh_cc = 450", start)
    with pytest.raises(Refusal, match=r"h_cc: .*did you mean h_c\?\), and no cell reads it"):
        catalogue.load_topic(str(path))


def test_a_mended_parameters_cell_is_not_held_to_its_old_mistake():
    cells = ["hc = 450\nb_c = 600", "h_c = 450\nb_c = 600"]
    namespace = {"hc": 450, "h_c": 450, "b_c": 600}
    assert Workbook(JOINT, {**namespace, "In": cells}).sheet.inputs.h_c == 450
    with pytest.raises(Refusal, match="did you mean h_c"):
        Workbook(JOINT, {**namespace, "In": cells[:1]})


def test_a_check_cannot_hide_in_a_cell_that_dashboards_leave_out(rcbook, tmp_path):
    start = f"from rcbook import Workbook\nbook = Workbook({JOINT!r}, globals())\nbook.form()"
    path = write_notebook(tmp_path / "mine.ipynb", start, (["lab-only"], OWN_CHECK))
    assert "remove the tag" in rcbook("check", path).stderr


def test_plain_papermill_takes_her_parameters_and_earlier_outputs_follow(tmp_path):
    edit = "\nh_c = 600", "\nv_office = 3\nengineer = 'A'\nh_c = 600"
    copy = extended_copy(tmp_path / "mine.ipynb", OWN_INPUT, OWN_CHECK, OWN_FIGURE, edit=edit)
    status, output = papermill(copy, "-p", "v_office", 2, "-p", "engineer", "B")
    assert status == 0
    # The joint carries 805 kN on 600 × 600 mm, which is 2.24 MPa.
    assert [c["name"] for c in result_of(output)["checks"] if not c["passed"]] == [
        "Office stress limit"
    ]
    pages = [each.get("data", {}).get("text/html", "") for each in outputs_of(output)]
    assert not [page for page in pages if 'data-status="pass"' in page]
    assert "Office stress limit" in next(page for page in pages if 'class="rc-checks' in page)


def test_her_reports_hold_her_work_and_go_stale_with_an_edit(rcbook, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "in.csv").write_text("case,v_office\nA,3\nB,2\n")
    (tmp_path / "office_names.py").write_text("NAME = 'ours'\n")
    code = OWN_INPUT, OWN_CHECK, OWN_FIGURE, "import office_names"
    copy = extended_copy(tmp_path / "mine.ipynb", *code)

    def report():
        run = rcbook("report", copy.name, "in.csv", "-o", "out", "--jobs", 1)
        with (tmp_path / "out/summary.csv").open(encoding="utf-8-sig") as file:
            return [row["status"] for row in csv.DictReader(file)], run.output

    assert report()[0] == ["pass", "fail"]
    page = (tmp_path / "out/B.html").read_text("utf-8")
    assert all(words in page for words in ("Office stress limit", "as our office draws it"))
    assert "2 of 2 reports were up to date" in report()[1]
    extended_copy(copy, *code, edit=("\nh_c = 600", "\nh_c = 450"))
    assert report()[0] == ["fail", "fail"]


def test_a_name_that_also_matches_her_file_says_which_was_used(rcbook, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    copy = extended_copy(tmp_path / f"{JOINT}.ipynb")
    assert rcbook("check", JOINT).stderr == ""
    extended_copy(copy, edit=("\nh_c = 600", "\nh_c = 450"))
    run = rcbook("check", JOINT)
    assert run.exit_code == 0
    assert "uses rcbook's own joints/seismic" in run.stderr
    assert rcbook("check", f"{JOINT}.ipynb").exit_code == 1


def test_a_server_takes_no_path(tmp_path, monkeypatch):
    monkeypatch.setattr(catalogue, "_served", None)
    served, other = extended_copy(tmp_path / "a/mine.ipynb"), extended_copy(tmp_path / "b.ipynb")
    catalogue.serve_only(served.parent)
    assert catalogue.notebook_path("yours/mine") == served
    for name in str(other), str(served), "yours/../b":
        with pytest.raises(Refusal, match="there is no notebook"):
            catalogue.load_topic(name)


def test_writing_the_form_keeps_the_rest_of_the_parameters_cell():
    cell = '# Größe\nh_c = 600  # mm\nmine = [\n    1,\n]\nbars = "é"; b_c = (\n    600)'
    assert rewritten(cell, {"h_c": 450.0, "bars": "4-D20", "b_c": 500.5, "P_max": None}) == (
        '# Größe\nh_c = 450  # mm\nmine = [\n    1,\n]\nbars = "4-D20"; b_c = (\n    500.5)\n'
        "P_max = None"
    )
