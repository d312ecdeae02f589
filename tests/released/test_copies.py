"""Users' copies of the released notebooks still run. notebooks.json holds their code cells."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from rcbook import catalogue
from support.notebooks import result_of, write_notebook

COPIES = json.loads(Path(__file__).with_name("notebooks.json").read_bytes())


@pytest.mark.parametrize("name", COPIES)
def test_every_cell_runs_and_gives_the_worked_example(name, monkeypatch, tmp_path):
    shown, namespace = [], {"In": []}
    monkeypatch.setattr("rcbook.ui.faces.display", lambda it, **_: shown.append(it))
    monkeypatch.chdir(tmp_path)
    for _, source in COPIES[name]:
        namespace["In"].append(source)
        exec(source, namespace)
    assert namespace["book"].sheet.to_dict() == catalogue.load_topic(name).run({}).to_dict()
    assert len(shown) > 5


def test_an_edited_copy_keeps_its_edit_under_papermill_and_the_commands(check_json, tmp_path):
    cells = [
        (tags, code.replace("h_c = 600", "h_c = 450")) for tags, code in COPIES["joints/seismic"]
    ]
    copy = write_notebook(tmp_path / "seismic.ipynb", *cells)
    command = [sys.executable, "-m", "papermill", copy, tmp_path / "out.ipynb", "-p", "P_e", "900"]
    subprocess.run(command, check=True, capture_output=True)
    (checked,) = check_json(copy, "-p", "P_e", 900)
    for found in result_of(tmp_path / "out.ipynb"), checked:
        # 20 mm bars need a column 25 diameters deep.
        assert (found["status"], found["inputs"]["h_c"]) == ("fail", 450)
        assert {"h_c", "P_e"}.isdisjoint(found["defaulted"])
