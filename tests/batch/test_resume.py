"""A batch that is cut short, loses a kernel, or is run again after a change."""

import ast
import signal

import nbformat
import pytest

from batch.probe import Probe, has_ended
from support.servers import wait_until


@pytest.fixture
def probe(tmp_path):
    return Probe(tmp_path)


def test_only_what_is_missing_or_changed_is_calculated_and_only_once(probe):
    (limit := probe.home / "límit.txt").write_text("5")
    probe.schedule("A,1,,", "B,2,,", "C,3,,límit.txt", "D,4,,", "E,5,,", "F,6,,", "G,7,,", "H,8,,")
    assert probe.report() == [1, 2, 3, 4, 5, 6, 7, 8]
    assert len({each.kernel for each in probe.calculations()}) == 1
    assert probe.status == 0
    injected = nbformat.read(probe.out / "C.ipynb", as_version=4).cells[1].source
    assert ast.literal_eval(injected.partition("limit = ")[2]) == str(limit)
    first, summary = (probe.out / "A.html").stat(), probe.summary("utilisation")

    assert probe.report() == []
    assert "8 of 8 reports were up to date" in probe.said
    assert probe.summary("utilisation") == summary

    limit.write_text("2")
    (probe.out / "D~loads.csv").unlink()
    (probe.out / "E.html").write_text("cut sho")
    (probe.out / ".rcbook" / "F.json").write_text("{")
    # F is calculated only to learn whether F~loads.csv would be in its way.
    assert probe.report() == [6]
    assert "E.html, F.html, F.ipynb, F~loads.csv. Move them" in probe.said
    probe.schedule("A,1.0,,", "B,20,,", "C,3,,límit.txt", "D,4,,", "E,5,,", "F,6,,", "G,-1,,")
    assert probe.report("--force") == [6, 20, 3, 4, 5, 6]
    assert probe.summary() == ["pass", "fail", "fail", "pass", "pass", "pass", "error"]
    assert (probe.out / "A.html").stat().st_mtime_ns == first.st_mtime_ns
    assert list(probe.out.glob("[GH][.~]*")) == []
    assert "no longer in the schedule: H" in probe.said


def test_a_new_project_notebook_or_library_makes_the_reports_again(probe):
    probe.schedule("A,9,,")
    assert probe.report() == [9]
    assert probe.report("--project", "Tower") == [9]
    probe.notebook.write_text(probe.notebook.read_text().replace("load = 1", "load = 1.0"))
    assert probe.report("--project", "Tower") == [9]
    probe.topic.write_text(probe.topic.read_text().replace("capacity = 10", "capacity = 8"))
    assert probe.report("--project", "Tower") == [9]
    assert probe.summary() == ["fail"]


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_an_interrupted_run_leaves_no_kernel_and_no_stale_pass(probe, stop):
    probe.out.mkdir()
    for name in ("B.html", "C.html", "index.html", "summary.csv"):
        (probe.out / name).write_text("an earlier pass")
    probe.schedule("A,4,,", "B,5,yes,", "C,30,,")
    with probe.started("--force") as process:
        kernel = probe.kernel_at(5)
        wait_until((probe.out / "A.html").exists)
        process.send_signal(stop)
        status = probe.finish(process)
    if stop == signal.SIGKILL:
        wait_until(lambda: has_ended(kernel.pid))
    else:
        assert (status, kernel.is_running()) == (2, False)
        assert "interrupted" in probe.said
    assert probe.pages() == ["A"]
    assert not (probe.out / "summary.csv").exists()

    if stop == signal.SIGKILL:
        probe.open_gate()
        assert probe.report() == [5, 30]
        assert probe.summary() == ["pass", "pass", "fail"]


def test_a_killed_kernel_costs_its_own_case(probe):
    probe.schedule("A,1,yes,", "B,2,yes,", "C,3,,", "D,4,,")
    with probe.started("--jobs", "2") as process:
        killed, spared = probe.kernel_at(1), probe.kernel_at(2)
        killed.kill()
        wait_until(lambda: has_ended(killed.pid))
        probe.open_gate()
        assert probe.finish(process) == 2
    assert probe.summary() == ["error", "pass", "pass", "pass"]
    assert "the kernel died" in probe.summary("error")[0]
    assert not spared.is_running()


def test_a_case_that_overruns_costs_no_other(probe):
    probe.schedule("A,1,yes,", "B,2,,")
    assert probe.report("--timeout", "3") == [1, 2]
    assert probe.summary("error") == ["row 2: stopped at the time limit of 3 s", ""]
