"""A topic that is written in a notebook, starting from `rcbook new`."""

import math
import re

import pytest

import rcbook as kit
from rcbook import explore, import_notebook
from rcbook.authoring.loading import read_cells
from rcbook.core.folders import NOTEBOOKS
from support.notebooks import write_notebook
from support.topics import failed


@pytest.fixture
def starter(rcbook, tmp_path):
    path = tmp_path / "stirrups.ipynb"
    assert rcbook("new", path).exit_code == 0
    return path


def edited(starter, old, new):
    cells = [(c.tags, c.source) for c in read_cells(starter) if c.kind == "code"]
    assert any(old in code for _, code in cells)
    return write_notebook(starter, *((tags, code.replace(old, new)) for tags, code in cells))


def test_it_is_at_most_70_lines_on_the_kit_alone(starter):
    code = "\n".join(cell.source for cell in read_cells(starter) if cell.kind == "code")
    assert len([line for line in code.splitlines() if line.strip()]) <= 70
    assert "rcbook." not in code


def test_it_is_imported_and_gives_the_values_of_a_hand_calculation(starter):
    notebook = import_notebook(starter)
    sheet = notebook.calculate(notebook.Beam(theta=45, V_Ed=230))
    # 157.08/150 × 495 × 434.78, and 300 × 495 × 0.528 × 20/2.
    assert sheet["V_Rd_s"] == pytest.approx(225.4, abs=0.05)
    assert sheet["V_Rd_max"] == pytest.approx(784.1, abs=0.05)
    assert sheet["A_sw_min"] == pytest.approx(0.08 * math.sqrt(30) / 500 * 300 * 150)
    assert failed(sheet) == {"Stirrup strength"}


@pytest.mark.parametrize(
    ("values", "check"),
    [
        ({"V_Ed": 700, "legs": "2-D16"}, "Web crushing"),
        ({"V_Ed": 10, "legs": "2-D6", "s": 300}, "Least stirrups"),
        ({"V_Ed": 10, "s": 420}, "Stirrup spacing"),
        ({"b_w": 600}, "Leg spacing"),
        ({"legs": "9-D10"}, "Legs fit"),
    ],
)
def test_each_of_its_rules_can_fail_alone(starter, values, check):
    assert failed(import_notebook(starter).book.topic.run(values)) == {check}


def test_it_replaces_no_file(rcbook, starter):
    starter.write_text("mine")
    assert rcbook("new", starter).exit_code == 2
    assert starter.read_text() == "mine"
    assert "must end in .ipynb" in rcbook("new", starter.with_suffix(".py")).stderr


def test_it_has_a_list_a_template_and_the_explorer(rcbook, check_json, starter, tmp_path):
    edited(starter, "s = 150  # mm", "s = 300")
    assert "Strut angle" in rcbook("list", starter).stdout
    assert rcbook("template", starter, "-o", tmp_path / "beams.xlsx").exit_code == 0
    (case,) = check_json(starter, tmp_path / "beams.xlsx")
    assert (case["status"], case["inputs"]["s"]) == ("fail", 300)
    sweep = explore.sweep(str(starter), "s", [200, 250])
    assert [point.status for point in sweep.points] == ["pass", "fail"]


def test_it_sets_a_class_its_problems(rcbook, starter, tmp_path):
    (students := tmp_path / "class.txt").write_text("Ana\nBen\n")
    words = ["--students", students, "--seed", 1, "-o", tmp_path / "set", "--jobs", 1]
    run = rcbook("exercises", starter, *words)
    assert run.exit_code == 0, run.output
    assert "Shear that crushes the struts" in (tmp_path / "set/problems/Ana.html").read_text(
        "utf-8"
    )


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ("    nu = 0.6", "    if d: pass\n    nu = 0.6", "cell 3, line 13: the equation struts"),
        ("/ 1.15 /", "/ GAMMA /", "cell 3, line 7: the equation stirrups cannot be typeset: GAMMA"),
        ("np.sqrt(f_ck)", "np.cbrt(f_ck)", "cell 3, line 20: the equation least_area cannot"),
        ('work["legs"]', 'work["leg"]', "cell 3, line 29: leg is neither an input nor an earlier"),
        ("legs.area", "legs.aera", "cell 3, line 31: AttributeError"),
        ("def calculate(beam):", "def calculate(beam)", "cell 3, line 27: this is not Python"),
        ("    return work.sheet()", "", "calculate must end with return work.sheet()"),
        (
            "(100, 4000))] = 550",
            "(100, 400))] = 550",
            "cell 2, line 9: the default of d is refused",
        ),
        ('"Shear", "kN"', '"Shear", "KN"', "V_Ed: 'KN' is no unit that a sheet shows"),
        ('"V_Rd_s", "kN"', '"V_Rd_s", "kNm"', "V_Rd_s: 'kNm' is no unit that a sheet shows"),
        ('show("shear")', 'show("sheer")', "cell 6, line 1: this topic has nothing to show as"),
        ("book.form()", "", "must make one Workbook and call its form(), but it has 0"),
        ("book.closing()", "raise SystemExit", "cell 7 calls exit()"),
        ("s = 150  # mm", "s = 5", "in the parameters cell, s: must be at least 50 mm"),
    ],
)
def test_a_mistake_is_told_by_its_cell_and_line(rcbook, starter, old, new, told):
    run = rcbook("check", edited(starter, old, new))
    assert run.exit_code == 2
    assert told in run.stderr


def test_what_a_notebook_prints_or_shows_stays_out_of_a_command(check_json, starter):
    noisy = "%time 1\n!ls\nprint(book.sheet)\ndisplay(1)\nstrengths(book.sheet).show()"
    assert check_json(edited(starter, "book.closing()", noisy))[0]["status"] == "pass"


def test_every_name_of_the_kit_is_there_and_documented():
    manual = (NOTEBOOKS.parent / "docs/adding-a-topic.md").read_text("utf-8")
    table = manual.partition("## The kit\n\n")[2].partition("\n\n")[0]
    assert [name for name in kit.__all__ if f"`{name}`" not in table] == []
    listed = re.findall(r"`(\w+)`", " ".join(re.findall(r"(?m)^\| [^|]*", table)))
    assert set(listed) <= set(kit.__all__)
    assert all(getattr(kit, name) is not None for name in kit.__all__)
