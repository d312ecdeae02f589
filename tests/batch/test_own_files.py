"""A command replaces only what it wrote, unchanged since, for the same schedule."""

import json
import shutil
from contextlib import contextmanager
from pathlib import Path

import openpyxl
import pytest

from rcbook.batch import reports
from rcbook.batch.fingerprint import digest, digest_of
from rcbook.batch.jobs import Made
from rcbook.catalogue import load_topic

JOINT = "joints/seismic"
PASSING, FAILING = "case,P_e\nJ1,1600\nJ2,1700\n", "case,P_e\nJ1,0\nJ2,1700\n"


@pytest.fixture(autouse=True)
def without_kernels(monkeypatch, tmp_path):
    """Calculates in this process, as these tests are of the folder and not of the notebook."""

    def made(job):
        sheet = load_topic(job.notebook).run(job.values)
        return Made("{}", sheet.to_dict(), f"It is a {sheet.status}.", {})

    @contextmanager
    def runner(_):
        yield lambda jobs: ((tag, made(job)) for tag, job in jobs)

    monkeypatch.setattr(reports, "local_runner", runner)
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def report(rcbook):
    def run(rows, *options, schedule="in.csv", out="out"):
        Path(schedule).write_text(rows)
        return rcbook("report", JOINT, schedule, "-o", out, *options)

    return run


def contents(folder="out"):
    return {path: path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()}


def plant(*names):
    for name in names:
        Path("out", name).parent.mkdir(exist_ok=True, parents=True)
        Path("out", name).write_text("mine")


def test_files_in_the_way_are_named_and_nothing_is_touched(report):
    names = ["J1.html", "J2.ipynb", "assets/sheet.css", "index.html", "summary.xlsx"]
    plant(*names)
    before, run = contents(), report(PASSING)
    assert (run.exit_code, contents()) == (2, before)
    assert ", ".join(names) in run.stderr
    assert report(PASSING, "--force").exit_code == 0
    assert b"mine" not in contents().values()


def test_files_that_only_look_like_ours_are_left(report):
    plant("J1.pdf", "J1~mine.csv")
    for rows in PASSING, FAILING, "case,P_e\nJ2,1700\nJ3,1700":
        assert report(rows).exit_code < 2
    assert [*contents().values()].count(b"mine") == 2


def test_a_notebook_in_the_output_folder_is_left(rcbook):
    plant("seismic.ipynb")
    assert "seismic.ipynb" in rcbook("report", JOINT, "-o", "out").stderr
    assert [*contents().values()] == [b"mine"]


def test_another_schedule_does_not_replace_a_failure_with_its_pass(report):
    assert report(FAILING, schedule="level1.csv").exit_code == 1
    before, run = contents(), report(PASSING, schedule="level2.csv")
    assert (run.exit_code, contents()) == (2, before)
    assert "J1.html" in run.stderr


def test_a_report_that_was_written_on_is_its_users(report):
    report(PASSING)
    plant("J1.html")
    assert "J1.html" in report(FAILING).stderr
    assert "neither checked nor lists: J1" in report("case,P_e\nJ2,1700\nJ3,1700").stderr
    assert Path("out/J1.html").read_text() == "mine"


def test_a_schedule_that_moves_with_its_folder_is_the_same(report):
    Path("job").mkdir()
    report(PASSING, schedule="job/in.csv", out="job/out")
    shutil.move("job", "archive")
    run = report(FAILING, schedule="archive/in.csv", out="archive/out")
    assert run.exit_code == 1
    assert "1 of 2 reports were up to date" in run.stderr


@pytest.mark.parametrize("refused", ["open", "rename"])
def test_a_file_that_is_open_elsewhere_stops_the_run_before_it_starts(report, monkeypatch, refused):
    """Windows refuses to write a workbook that Excel holds, and to move a PDF that is on show."""
    report(PASSING)
    before, allowed = contents(), getattr(Path, refused)

    def locked(path, *how, **more):
        if path.name == "summary.xlsx" and (how[:1] == ("r+b",) or refused == "rename"):
            raise PermissionError(13, "The file is being used by another process")
        return allowed(path, *how, **more)

    with monkeypatch.context() as windows:
        windows.setattr(Path, refused, locked)
        run = report(FAILING)
    assert (run.exit_code, contents()) == (2, before)
    assert f"close {Path('out/summary.xlsx')}" in run.stderr
    assert report(FAILING).exit_code == 1


@pytest.mark.parametrize("rows", [PASSING, FAILING, "case,P_e\nJ2,1700\nJ3,1700"])
def test_a_folder_of_the_first_release_resumes(report, rows):
    """It kept a record of each page and notebook, and none of PDFs or summaries."""
    unrecorded = ["J1.pdf", "index.html", "summary.csv", "summary.xlsx"]
    plant(*unrecorded, "J1.html", "J1.ipynb", ".rcbook/J1.json")
    record = {
        "key": "of the first release",
        "origin": digest_of(JOINT, f"{Path('in.csv').resolve()} "),
        "files": dict.fromkeys(("ipynb", "html"), digest(b"mine")),
        "result": load_topic(JOINT).run({"P_e": 1600}).to_dict(),
    }
    Path("out/.rcbook/J1.json").write_text(json.dumps(record))
    run = report(rows)
    assert run.exit_code < 2
    (backup,) = Path("out").glob("backup-*")
    assert backup.name in run.stderr
    assert sorted(path.name for path in backup.iterdir()) == unrecorded
    assert b"mine" not in [text for path, text in contents().items() if path.parent != backup]


def test_check_writes_each_kind_of_file(rcbook):
    Path("in.csv").write_text(FAILING)
    for kind in "csv", "xlsx", "json", "csv":
        assert rcbook("check", JOINT, "in.csv", "-o", f"results.{kind}").exit_code == 1
    assert Path("results.csv").read_bytes().startswith(b"\xef\xbb\xbfcase,status")
    cells = openpyxl.load_workbook("results.xlsx").active["B"]
    assert [cell.value for cell in cells] == ["status", "fail", "pass"]
    assert [each["case"] for each in json.loads(Path("results.json").read_text())] == ["J1", "J2"]
    assert "must end in" in rcbook("check", JOINT, "-o", "results.txt").stderr


def test_check_replaces_no_other_file(rcbook):
    Path("in.csv").write_text(FAILING)
    plant("results.csv")
    assert rcbook("check", JOINT, "in.csv", "-o", "out/results.csv").exit_code == 2
    assert [*contents().values()] == [b"mine"]
    assert rcbook("check", JOINT, "in.csv", "-o", "out/results.csv", "--force").exit_code == 1
    assert "would overwrite" in rcbook("check", JOINT, "in.csv", "-o", "in.csv", "--force").stderr
