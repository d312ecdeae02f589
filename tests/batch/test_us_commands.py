"""`--units us` on check, report, template and exercises."""

import csv
import io
import re

import pytest
from pytest import approx

from rcbook import catalogue
from rcbook.schedules.cases import model_in
from rcbook.schedules.schedule import read_schedule
from rcbook.schedules.template import csv_template
from rcbook.teaching.key import read_key
from rcbook.teaching.marking import mark

JOINT, US = "joints/seismic", ("--units", "us")
KIP = 4.4482216


def test_check_converts_its_tables_and_leaves_its_json(rcbook, check_json):
    released = check_json(JOINT, "-p", "h_c", "24 in")
    assert check_json(JOINT, "-p", "h_c", "24 in", *US) == released
    said = rcbook("check", JOINT, "-p", "h_c", "24 in", "--format", "csv", *US).stdout
    (row,) = csv.DictReader(io.StringIO(said))
    assert float(row["V_jh [kip]"]) == approx(released[0]["results"]["V_jh"] / KIP)
    assert (float(row["h_c [in]"]), row["status"]) == (approx(24), released[0]["status"])
    assert not re.search(r"\b(mm|kN|MPa)\b", rcbook("check", JOINT, *US).stdout)


@pytest.mark.parametrize("name", catalogue.names())
def test_a_template_reads_back_as_the_worked_example(name, tmp_path):
    model = catalogue.load_topic(name).inputs
    (path := tmp_path / "us.csv").write_bytes(csv_template(model_in("us", model)))
    assert not re.search(r"(?<!_bar )(?<!d_h )\[(mm|kN|MPa)", path.read_text("utf-8"))
    (case,) = read_schedule(path, model).cases
    assert (case.fault, model(**case.values).values()) == ("", model().values())


def test_a_workbook_template_has_its_limits_in_inches(rcbook, tmp_path):
    import openpyxl

    rcbook("template", JOINT, "-o", tmp_path / "us.xlsx", *US)
    rules = openpyxl.load_workbook(tmp_path / "us.xlsx")["Schedule"].data_validations
    (rule,) = (each for each in rules.dataValidation if each.promptTitle == "h_c")
    most = catalogue.load_topic(JOINT).inputs.fields()["h_c"].limits[1]
    assert float(rule.formula2) == approx(most / 25.4, rel=1e-3)


def test_a_report_is_made_again_when_its_units_change(rcbook, tmp_path):
    for units, shown in ("us", "23.62\u00a0in"), ("si", "600\u00a0mm"):
        assert rcbook("report", JOINT, "-o", tmp_path, "--units", units).exit_code == 0
        assert shown in (tmp_path / "seismic.html").read_text("utf-8")
        assert ("V_jh [kip]" in (tmp_path / "summary.csv").read_text("utf-8")) == (units == "us")


def test_a_problem_is_set_and_marked_in_kips(rcbook, tmp_path):
    (names := tmp_path / "class.txt").write_text("Ana Roa\n")
    rcbook("exercises", JOINT, "--students", names, "--seed", 1, "-o", tmp_path / "set", *US)
    page = (tmp_path / "set" / "problems" / "Ana Roa.html").read_text("utf-8")
    assert not re.search(r"[\d?]\s(mm|kN|MPa)\b", page)
    (problem,), topic = read_key(tmp_path / "set").problems, catalogue.load_topic(JOINT)
    sheet = topic.run(problem.inputs)

    def outcomes(**answers):
        marks = mark(topic, problem, {k: f"{v:.4g}" for k, v in answers.items()}, 0.02)
        return [each.outcome for each in marks if each.typed]

    assert outcomes(V_jh=sheet["V_jh"] / KIP) == ["right"]
    assert outcomes(V_jh=sheet["V_jh"]) == ["wrong"]
    # The stress is in proportion to the shear, and 1 MPa is 145.04 psi.
    carried = outcomes(V_jh=1.5 * sheet["V_jh"] / KIP, v_jh=1.5 * sheet["v_jh"] * 145.04)
    assert carried == ["wrong", "carried"]
