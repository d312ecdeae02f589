"""`--scheduler`, on a real scheduler and two workers on loopback."""

import shutil
import socket
import subprocess
import sys
from contextlib import ExitStack

import distributed
import pytest

from batch.probe import Probe, has_ended
from rcbook.batch import cluster
from support.notebooks import OWN_CHECK, OWN_INPUT, extended_copy
from support.servers import PATIENCE_S, free_port, wait_until

JOINT = "joints/seismic"
LOOPBACK = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")


@pytest.fixture
def dask(tmp_path):
    """Starts a dask command in a folder of its own, and ends it after the test."""
    (elsewhere := tmp_path / "elsewhere").mkdir()
    with ExitStack() as stack:

        def start(*words, environment=None):
            command = [sys.executable, "-m", "dask", *words, *LOOPBACK]
            quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
            process = subprocess.Popen(command, cwd=elsewhere, env=environment, **quiet)
            stack.enter_context(process)
            stack.callback(process.kill)
            return process

        yield start


def start_scheduler(dask, workers=0, environment=None):
    port = free_port()
    address = f"tcp://127.0.0.1:{port}"
    scheduler = dask("scheduler", "--port", str(port), environment=environment)
    options = ("--nthreads", "1", "--no-nanny", "--local-directory", ".")
    for _ in range(workers):
        dask("worker", address, *options, environment=environment)
    with distributed.Client(address, timeout=PATIENCE_S) as client:
        wait_until(lambda: len(client.nthreads()) == workers)
    return scheduler, address


def test_a_users_notebook_travels_with_the_module_that_it_imports(dask, rcbook, tmp_path):
    _, address = start_scheduler(dask, 1)
    (tmp_path / "office_title.py").write_text("TITLE = 'The rule of our office'")
    titled = OWN_CHECK.replace('"Our office\'s rule"', "TITLE")
    cells = "from office_title import TITLE", OWN_INPUT, titled
    copy = extended_copy(tmp_path / "mine.ipynb", *cells)
    run = rcbook(
        "report", copy, "-p", "v_office", 1, "-o", tmp_path / "out", "--scheduler", address
    )
    assert run.exit_code == 1, run.output
    assert "The rule of our office" in (tmp_path / "out/mine.html").read_text("utf-8")


def test_a_batch_on_two_workers_survives_the_loss_of_one(dask, tmp_path):
    probe = Probe(tmp_path / "caller")
    theirs = shutil.copytree(probe.copy, tmp_path / "workers")
    environment = {**probe.environment, "PYTHONPATH": str(theirs / "lib")}
    scheduler, address = start_scheduler(dask, 2, environment)
    (limit := probe.home / "limit.txt").write_text("2.5")
    rows = ["A,1,yes,", "B,2,yes,limit.txt", "C,3,,limit.txt", "D,-1,,"]
    probe.schedule(*rows, *(f"E{load},{load},," for load in range(4, 12)))

    with probe.started("--scheduler", address) as process:
        probe.kernel_at(1, 2).parent().kill()
        probe.open_gate()
        assert probe.finish(process) == 2

    assert probe.summary() == ["pass", "pass", "fail", "error", *["pass"] * 7, "fail"]
    assert probe.summary("utilisation")[:3] == ["0.1", "0.8", "1.2"]
    assert len(probe.pages()) == 12
    assert (probe.out / "C~loads.csv").read_text() == "3"
    calculations = probe.calculations()
    assert str(limit) not in {each.file for each in calculations}
    assert len({each.kernel for each in calculations}) == 2
    wait_until(lambda: all(has_ended(each.kernel) for each in calculations), 20)

    # A worker with other code must not speak for this one.
    probe.topic.write_text(probe.topic.read_text().replace("capacity = 10", "capacity = 0.5"))
    assert probe.report("--scheduler", address) == []
    assert set(probe.summary()) == {"error"}
    assert "a worker's rcbook differs" in probe.said

    shutil.copy(probe.topic, theirs / probe.topic.relative_to(probe.copy))
    (probe.home / "gate").unlink()
    with probe.started("--scheduler", address) as process:
        probe.kernel_at(1, 2)
        scheduler.kill()
        assert probe.finish(process) == 2
    assert "the same command will do what is left" in probe.said


def test_a_scheduler_without_workers_is_not_awaited_for_ever(dask, rcbook, tmp_path, monkeypatch):
    monkeypatch.setattr(cluster, "WORKERS_S", 0.5)
    run = rcbook("report", JOINT, "-o", tmp_path / "out", "--scheduler", start_scheduler(dask)[1])
    assert run.exit_code == 2
    assert "has had no worker" in run.stderr


@pytest.mark.parametrize(
    ("scheme", "listening", "said"),
    [
        ("tcp", False, "no dask scheduler answered at"),
        ("tcp", True, "no dask scheduler answered at"),
        ("tpc", False, "is no scheduler's address"),
    ],
)
def test_a_scheduler_that_does_not_answer(rcbook, tmp_path, monkeypatch, scheme, listening, said):
    monkeypatch.setattr(cluster, "ANSWER_S", 0.5)
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        if listening:
            silent.listen()
        address = f"{scheme}://127.0.0.1:{silent.getsockname()[1]}"
        run = rcbook("report", JOINT, "-o", tmp_path / "out", "--scheduler", address)
    assert run.exit_code == 2
    assert said in run.stderr
    assert not (tmp_path / "out").exists()


def test_without_the_extra(rcbook, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    monkeypatch.delitem(sys.modules, "rcbook.batch.cluster")
    run = rcbook("report", JOINT, "-o", tmp_path, "--scheduler", f"tcp://127.0.0.1:{free_port()}")
    assert run.exit_code == 2
    assert "[distributed]" in run.stderr
