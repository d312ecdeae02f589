"""One kernel, many notebooks: nothing is carried over, and a lost kernel costs one at most."""

from pathlib import Path

import nbformat
import psutil
import pytest

from rcbook.batch.execute import handed_over, run_notebook
from rcbook.batch.kernel import Kernel
from rcbook.catalogue import notebook_path
from rcbook.core.errors import Refusal

PID = "import os; print(os.getpid())"


@pytest.fixture(scope="module")
def kernel():
    with Kernel() as kernel:
        yield kernel


@pytest.fixture
def run(kernel, tmp_path, monkeypatch):
    """Runs a notebook of one cell as it would one of ours, and gives what it printed."""
    monkeypatch.setattr("rcbook.batch.execute.NOTEBOOKS", tmp_path)

    def run(code, timeout=None, kernel=kernel):
        cells = [nbformat.v4.new_code_cell(code)]
        language = {"language_info": {"name": "python"}}
        nbformat.write(nbformat.v4.new_notebook(cells=cells, metadata=language), tmp_path / "a")
        cell = run_notebook(kernel, tmp_path / "a", {}, timeout).cells[-1]
        assert cell.execution_count == 1
        return "".join(output.get("text", "") for output in cell.outputs).strip()

    return run


def test_the_kernel_is_kept_but_not_what_a_notebook_left_in_it(run):
    first = run(
        f"{PID}\nleft = 1; open('left', 'w').close(); os.environ['LEFT'] = '1'\n%cd -q /\n7"
    )
    left = "print('left' in dir(), len(In), Out, os.listdir(), os.environ.get('LEFT'))"
    assert run(f"{PID}\n{left}").splitlines() == [first, "False 2 {} [] None"]


def test_a_case_without_parameters_does_not_take_those_of_the_last(kernel):
    path = notebook_path("joints/seismic")
    before, given, after = (
        handed_over(run_notebook(kernel, path, values))["result"]
        for values in ({}, {"h_c": 450.0, "b_c": 600.0}, {})
    )
    assert given["inputs"]["h_c"] == 450
    assert "b_c" not in given["defaulted"]
    assert after == before
    assert after["defaulted"] == list(after["inputs"])


def test_an_error_in_a_cell_is_named_and_keeps_the_kernel(run):
    first = run(PID)
    with pytest.raises(Refusal, match="ZeroDivisionError"):
        run("1 / 0")
    assert run(PID) == first


def test_a_kernel_that_dies_while_idle_costs_nothing(run):
    first = run(PID)
    psutil.Process(int(first)).kill()
    assert run(PID) != first


def test_an_old_kernel_is_replaced(run, monkeypatch):
    first = run(PID)
    monkeypatch.setattr("rcbook.batch.kernel.MOST_RUNS", 1)
    assert run(PID) != first


def test_a_kernel_that_hangs_or_dies_is_replaced_and_leaves_nothing_open(run):
    first, files = run(PID), psutil.Process().num_fds()
    with pytest.raises(Refusal, match=r"time limit of 0\.5 s"):
        run("while True: pass", timeout=0.5)
    assert not psutil.pid_exists(int(first))
    with pytest.raises(Refusal, match="the kernel died"):
        run("import os; os._exit(1)")
    assert [run("print(6 * 7)") for _ in range(10)] == ["42"] * 10
    assert psutil.Process().num_fds() <= files


def test_closing_ends_the_process_and_removes_its_folder(run):
    with Kernel() as kernel:
        process = psutil.Process(int(run(PID, kernel=kernel)))
        folder = Path(process.cwd())
    assert not process.is_running()
    assert not folder.parent.exists()
