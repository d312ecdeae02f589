"""`rcbook report`, through real kernels."""

import csv
import re
from pathlib import Path

import nbformat
import openpyxl
import pytest
from rich.console import Console

from rcbook.batch.folder import Folder, Record, write_whole
from rcbook.batch.reports import unique_stems
from rcbook.batch.terminal import Progress
from rcbook.design.joints.seismic import TOPIC

JOINT = "joints/seismic"
UNITS = Path(__file__).parents[2] / "examples" / "park_milburn_units.csv"


def summary(folder):
    with (folder / "summary.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def reported(page, name):
    return float(re.search(rf'data-name="{name}">.*?rc-result">= <b>([\d.]+)', page, re.DOTALL)[1])


def test_the_example_schedule_holds_the_presets(check_json):
    expected = [TOPIC.inputs(**preset.values).values() for preset in TOPIC.presets]
    assert [case["inputs"] for case in check_json(JOINT, UNITS)] == expected


def test_reports_of_the_four_units_agree_with_table_3(rcbook, tmp_path):
    assert rcbook("report", JOINT, UNITS, "-o", tmp_path, "--jobs", 2).exit_code == 1
    printed = {"V_sh": (980, 365, 204, 224), "V_sv": (331, 329, 184, 202)}
    pages = [(tmp_path / f"Unit {number}.html").read_text("utf-8") for number in range(1, 5)]
    for name, values in printed.items():
        assert [reported(page, name) for page in pages] == pytest.approx(values, abs=1)
        cells = [float(row[f"{name} [kN]"]) for row in summary(tmp_path)]
        assert cells == pytest.approx(values, abs=1)
    assert "Exercises" not in pages[0]
    assert "Workbook" not in pages[0]
    nbformat.validate(nbformat.read(tmp_path / "Unit 1.ipynb", as_version=4))
    with_font = [
        p.name for p in tmp_path.rglob("*.*") if p.is_file() and b"woff2" in p.read_bytes()
    ]
    assert with_font == ["sheet.css"]
    assert max(map(len, pages)) < 500_000
    # The summary comes from the notebooks' results, and must be that of the library.
    checked = rcbook("check", JOINT, UNITS, "--format", "csv").stdout
    assert summary(tmp_path) == list(csv.DictReader(checked.splitlines()))


def test_awkward_names_and_a_bad_row(rcbook, tmp_path):
    names = ["../{out}", "<b>x</b>", "=A1", "bad"]
    rows = [f"{name},{-1 if name == 'bad' else 600}" for name in names]
    (schedule := tmp_path / "in.csv").write_text("\n".join(["case,h_c", *rows]))
    out = tmp_path / "out"

    run = rcbook("report", JOINT, schedule, "-o", out, "--jobs", 2, "--project", "</style><i>")

    assert run.exit_code == 2
    assert {path.name for path in tmp_path.iterdir()} == {"in.csv", "out"}
    assert [row["status"] for row in summary(out)] == ["pass", "pass", "pass", "error"]
    assert len(list(out.glob("*.ipynb"))) == 3
    assert not (out / "bad.html").exists()
    pages = "".join(path.read_text("utf-8") for path in out.glob("*.html"))
    assert "&lt;b&gt;x&lt;/b&gt;" in pages
    assert "<b>x</b>" not in pages
    assert "</style><i>" not in pages
    cells = openpyxl.load_workbook(out / "summary.xlsx").active["A"][1:]
    assert [(cell.value, cell.data_type) for cell in cells] == [(name, "s") for name in names]


def test_no_case_takes_the_file_of_another():
    names = ["J1", "j1", "J1-2", "index", "Summary", "a/b", "a\\b", "..", "", "NUL", "é" * 300]
    assert unique_stems(names) == [
        *("J1", "j1-3", "J1-2", "index-2", "Summary-2", "a_b", "a_b-2"),
        *("case", "case-2", "_NUL", "é" * 60),
    ]


def test_the_schedule_is_not_overwritten(rcbook, tmp_path):
    (schedule := tmp_path / "summary.csv").write_text("h_c\n600\n")
    assert "would overwrite" in rcbook("report", JOINT, schedule, "-o", tmp_path).stderr
    assert schedule.read_text() == "h_c\n600\n"


def test_without_chromium_the_pages_are_still_written(rcbook, tmp_path, monkeypatch):
    monkeypatch.setenv("RCBOOK_CHROMIUM", str(tmp_path / "none"))
    run = rcbook("report", JOINT, "-o", tmp_path, "--pdf")
    assert run.exit_code == 2
    assert "PDF needs Chromium" in run.stderr
    assert "woff2" in (tmp_path / "seismic.html").read_text("utf-8")
    assert not (tmp_path / "assets").exists()


@pytest.mark.usefixtures("needs_chromium")
def test_pdf_is_on_a4(rcbook, tmp_path):
    assert rcbook("report", JOINT, "-o", tmp_path, "--pdf").exit_code == 0
    box = re.search(rb"/MediaBox \[0 0 ([\d.]+) ([\d.]+)", (tmp_path / "seismic.pdf").read_bytes())
    assert [float(side) for side in box.groups()] == pytest.approx([595, 842], abs=1)
    assert rcbook("report", JOINT, "-o", tmp_path, "-p", "h_c", -1).exit_code == 2
    assert not (tmp_path / "seismic.pdf").exists()


def test_reports_from_elsewhere_are_left_and_named(rcbook, tmp_path):
    (folder := Folder(tmp_path)).prepare()
    folder.store("J9", Record("key", "another schedule", {}, {}), {"html": b"its report"})
    run = rcbook("report", JOINT, "-o", tmp_path, "-p", "h_c", -1)
    assert "neither checked nor lists: J9" in run.stderr
    assert (tmp_path / "J9.html").exists()


def test_a_write_that_fails_leaves_the_file_as_it_was(tmp_path, monkeypatch):
    def fill_the_disk(path, content):
        path.write_text(content.decode()[:2])
        raise OSError("no space left")

    (page := tmp_path / "J1.html").write_text("whole")
    monkeypatch.setattr(Path, "write_bytes", fill_the_disk)
    with pytest.raises(OSError, match="no space"):
        write_whole(page, b"newer")
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"J1.html": "whole"}


@pytest.mark.parametrize("seconds", ["0", "-1", "nan", "inf"])
def test_a_time_limit_must_be_a_time(rcbook, tmp_path, seconds):
    assert "--timeout: must" in rcbook("report", JOINT, "-o", tmp_path, "--timeout", seconds).stderr


@pytest.mark.parametrize("is_terminal", [True, False])
def test_the_bar_shows_in_a_terminal_only(capsys, monkeypatch, is_terminal):
    monkeypatch.setattr(Console, "is_terminal", is_terminal)
    monkeypatch.setenv("TERM", "xterm")
    with Progress() as progress:
        progress.begin("Reports", 7)
        progress.advance()
    said = capsys.readouterr()
    assert ("1/7" in said.err, bool(said.err), said.out) == (is_terminal, is_terminal, "")
