"""Every notebook is a whole lesson, agrees with its model, and runs alone and in a batch."""

import csv
import html
import re
import subprocess
import sys
from contextlib import closing
from types import SimpleNamespace

import nbformat
import pytest
from papermill import execute_notebook

from rcbook import catalogue
from rcbook.batch.kernel import Kernels
from rcbook.catalogue import load_exhibits
from rcbook.core.fields import as_text
from rcbook.core.folders import NOTEBOOKS
from rcbook.figures.exhibit import OVERVIEW, WORKING
from support.notebooks import outputs_of, result_of
from support.topics import example, sheets

every_notebook = pytest.mark.parametrize("name", catalogue.names())


def read(name):
    return nbformat.read(catalogue.notebook_path(name), as_version=4)


def tagged(notebook, tag):
    return [cell for cell in notebook.cells if tag in cell.metadata.get("tags", ())]


def papermill(name, output, *words):
    command = [sys.executable, "-m", "papermill", catalogue.notebook_path(name), output, *words]
    return subprocess.run(command, capture_output=True, text=True, check=False)


@pytest.fixture(scope="session")
def kept_kernels():
    """A kernel is reset before each case, so one may serve every notebook."""
    with closing(Kernels()) as kernels:
        yield SimpleNamespace(borrow=kernels.borrow, close=lambda: None)


def test_the_index_finds_every_notebook():
    on_disk = {path for path in NOTEBOOKS.rglob("*.ipynb") if "checkpoint" not in path.name}
    assert on_disk == set(map(catalogue.notebook_path, catalogue.names()))


@every_notebook
def test_is_a_lesson_without_outputs(name):
    notebook, topic = read(name), catalogue.load_topic(name)
    nbformat.validate(notebook)
    assert not any(cell.get("outputs") or cell.get("execution_count") for cell in notebook.cells)
    assert notebook.cells[0].source.startswith(f"# {topic.method.title}\n")
    assert topic.question in notebook.cells[0].source
    assert re.search("superseded|second-hand", notebook.cells[0].source)
    assert sum(cell.source.count("<details>") for cell in notebook.cells) >= 2
    uses = ("from rcbook.design", "book.topic", "calculate(")
    assert any(use in cell.source for cell in tagged(notebook, "lab-only") for use in uses)
    assert notebook.cells[-1].source == "book.closing()"


@every_notebook
def test_parameters_cell_holds_the_defaults(name):
    (cell,) = tagged(read(name), "parameters")
    exec(cell.source, {}, assigned := {})
    assert assigned == catalogue.load_topic(name).inputs.defaults()


@every_notebook
def test_shows_every_part_and_exhibit_once(name):
    calls = " ".join(c.source for c in read(name).cells if c.source.startswith("book.show("))
    parts = {part.key for sheet in sheets(name) for part in sheet.parts}
    exhibits, code = load_exhibits(name), "\n".join(cell.source for cell in read(name).cells)
    # A function of the notebook's own is shown where it stands.
    alone = {each.key for each in exhibits if not each.after and f"def {each.key}(" not in code}
    assert sorted(re.findall(r'"(\w+)"', calls)) == sorted(parts | alone)
    assert {exhibit.after for exhibit in exhibits} <= {"", OVERVIEW, WORKING, *parts}


@every_notebook
def test_runs_under_plain_papermill(name, tmp_path):
    quiet = {"progress_bar": False, "request_save_on_cell_execute": False}
    execute_notebook(catalogue.notebook_path(name), tmp_path / "out.ipynb", **quiet)
    assert result_of(tmp_path / "out.ipynb") == example(name).to_dict()
    assert not [each for each in outputs_of(tmp_path / "out.ipynb") if each.get("name") == "stderr"]


@every_notebook
def test_the_default_and_a_preset_become_reports(name, rcbook, tmp_path, kept_kernels, monkeypatch):
    monkeypatch.setattr("rcbook.batch.jobs.Kernels", lambda: kept_kernels)
    topic, schedule = catalogue.load_topic(name), tmp_path / "schedule.csv"
    cases = [topic.inputs.defaults()]
    cases += [cases[0] | dict(preset.values) for preset in topic.presets[-1:]]
    with schedule.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, ["case", *topic.inputs.fields()])
        writer.writeheader()
        for number, values in enumerate(cases):
            writer.writerow({"case": number} | {key: as_text(v) for key, v in values.items()})
    run = rcbook("report", name, schedule, "-o", tmp_path, "--jobs", 1)
    assert run.exit_code in (0, 1), run.output
    for number, values in enumerate(cases):
        found, expected = result_of(tmp_path / f"{number}.ipynb"), topic.run(values).to_dict()
        assert (found["results"], found["checks"]) == (expected["results"], expected["checks"])
        assert topic.method.title in html.unescape((tmp_path / f"{number}.html").read_text("utf-8"))


def test_plain_papermill_takes_parameters(tmp_path):
    words = ["-p", "h_c", "20 in", "-p", "b_c", "600", "-p", "four_beams", "true"]
    assert papermill("joints/seismic", tmp_path / "out.ipynb", *words).returncode == 0
    found = result_of(tmp_path / "out.ipynb")
    assert (found["inputs"]["h_c"], found["inputs"]["four_beams"]) == (508, True)
    assert "b_c" not in found["defaulted"]


def test_plain_papermill_stops_at_a_mistyped_name(tmp_path):
    assert papermill("joints/seismic", tmp_path / "out.ipynb", "-p", "hc", "500").returncode != 0
    (error,) = (each for each in outputs_of(tmp_path / "out.ipynb") if each.output_type == "error")
    assert error.traceback == ["InputError: hc: there is no such input (did you mean h_c?)"]
