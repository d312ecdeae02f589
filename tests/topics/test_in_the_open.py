"""Every lesson works its central calculation in plain numpy and plotly, and meets the sheet."""

import re

import plotly.graph_objects as go
import pytest

from rcbook import catalogue, import_notebook
from rcbook.authoring.exhibits import STOPPED
from rcbook.authoring.loading import read_cells
from rcbook.core.entries import Table
from support.designs import plausible
from support.lessons import by_result

pytestmark = pytest.mark.parametrize("name", catalogue.names())


def cell_of(name):
    cells = read_cells(catalogue.notebook_path(name))
    (cell,) = (each for each in cells if "@book.in_the_open" in each.source and each.kind == "code")
    return cell, re.search(r"in_the_open\ndef (\w+)", cell.source)[1], cells[cells.index(cell) :]


def test_is_short_and_plain_and_has_an_exercise(name):
    cell, function, later = cell_of(name)
    body = cell.source[cell.source.index("@book.in_the_open") :]
    assert 10 <= len([line for line in body.splitlines() if line.strip()]) <= 30
    assert not cell.tags
    assert "go." in body
    assert not re.search(r"rcbook\.(design|codes|mechanics|members)", cell.source)
    exercises = next(each.source for each in later if each.source.startswith("## Exercises"))
    assert f"`{function}`" in exercises


def test_agrees_with_the_sheet_and_follows_the_form(name):
    cell, function, _ = cell_of(name)
    topic = import_notebook(catalogue.notebook_path(name)).book.topic
    figure, table = (each.make for each in topic.exhibits if each.key == function)
    example = topic.run({})
    assert go.Figure(figure(example)).data
    assert table(example).agrees, table(example)
    results = by_result(example, table(example))
    assert results
    for result in results:
        assert f'sheet["{result}"]' not in cell.source, "it copies its answer from the sheet"
    others = [topic.run(each.values) for each in topic.presets[: 1 if topic.on_button else None]]
    others += plausible(topic, name, 2 if topic.on_button else 8)
    assert [
        made.note for s in others if isinstance(made := figure(s), Table) and made.title == STOPPED
    ] == []
    answers = {
        tuple(row[1] for row in table(sheet).rows) for sheet in [example, *others] if table(sheet)
    }
    assert len(answers) > 1
