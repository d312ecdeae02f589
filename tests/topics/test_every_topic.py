"""What must hold for every topic. A new one is found by its notebook."""

import json
import re
from functools import partial
from xml.etree import ElementTree

import plotly.graph_objects as go
import pytest

from rcbook import catalogue
from rcbook.catalogue import load_exhibits
from rcbook.core import formula, notation
from rcbook.core.errors import fold
from rcbook.core.fields import Number, as_text
from rcbook.core.typeset import mathml, render
from rcbook.core.units import read_number
from rcbook.core.us.fields import us_field, us_value
from rcbook.core.us.units import COUNTERPARTS, DIMENSIONS, Dimension
from rcbook.figures.exhibit import CLOSING, OVERVIEW
from rcbook.ui.blocks import blocks, exhibit_blocks
from rcbook.ui.report import report_body
from rcbook.ui.thumbnail import thumbnail
from support.latex import evaluate
from support.topics import example, failed, refused, sheets

pytestmark = pytest.mark.parametrize("name", catalogue.names())


def test_worked_example_passes(name):
    # The paper takes its tank as rigid, which it is not. The lesson says so.
    known = {"tanks/circular": {"Hoop tension, Group B", "Vertical tension, Group B"}}
    assert failed(example(name)) == known.get(name, set())


def test_input_names_are_distinct_as_people_type_them(name):
    names = [
        *catalogue.load_topic(name).inputs.fields(),
        "case",
        "project",
        "token",
        "theme",
        "book",
        "units",
    ]
    assert len({fold(each) for each in names}) == len(names)


def test_numbers_refuse_nonsense_by_name(name):
    topic = catalogue.load_topic(name)
    for key, field in topic.inputs.fields().items():
        if isinstance(field, Number):
            for value in float("nan"), "inf", "3 furlong*candela", "abc", field.limits[0] - 1, True:
                assert key in refused(topic, **{key: value}), (key, value)
            low, high, _ = field.slider or (*field.limits, 1)
            assert field.limits[0] <= low < high <= field.limits[1]


def test_inputs_survive_being_written_as_text(name):
    for sheet in sheets(name):
        texts = {key: as_text(value) for key, value in sheet.inputs.values().items()}
        assert type(sheet.inputs)(**texts).values() == sheet.inputs.values()


def test_varied_inputs_give_whole_sheets(name):
    assert len(sheets(name)) > (2 if catalogue.load_topic(name).on_button else 25)
    for sheet in sheets(name):
        data = json.loads(sheet.to_json())
        assert (data["status"] == "pass") == all(check["passed"] for check in data["checks"])
        for check in data["checks"]:
            assert check["passed"] == (check["ratio"] is not None and check["ratio"] <= 1)
        assert sheet.references


def test_the_formula_shown_gives_the_value_shown(name, monkeypatch):
    monkeypatch.setattr(formula, "figure", partial(notation.figure, digits=17))
    for sheet in sheets(name):
        for step in (step for step in sheet.steps if step.equation):
            ran = step.equation.function(**step.arguments)
            assert evaluate(step.numbers) == pytest.approx(ran, rel=1e-9, abs=1e-6), step.name


def test_the_numbers_on_the_page_are_those_of_the_formula(name):
    for step in (step for step in sheets(name)[-1].steps if step.equation):
        assert mathml("{}=" + step.numbers, display=True) in render("step", step), step.name


def test_every_sheet_can_be_drawn_and_reported(name, monkeypatch):
    # plotly would check its own default template along with each figure.
    monkeypatch.setattr("plotly.io.templates._default", None)
    exhibits = load_exhibits(name)
    for number, sheet in enumerate(sheets(name)):
        keys = [OVERVIEW, *(part.key for part in sheet.parts)]
        # A notebook may ask for any figure by its key, even if the part that it follows is absent.
        keys += [each.key for each in exhibits if each.after not in keys]
        shown = blocks(sheet, exhibits, [*keys, CLOSING])
        assert all(block.to_message()["html"] for block in shown), "a figure lacks its caption"
        if number < 3:
            assert [go.Figure(block.figure) for block in shown if block.figure]
            assert "\\" not in report_body(sheet, ()), "some LaTeX was not understood"


def test_us_units_change_no_verdict_and_leave_no_check_in_si(name, monkeypatch):
    monkeypatch.setattr(formula, "figure", partial(notation.figure, digits=17))
    for sheet in sheets(name)[:12]:
        shown = sheet.shown_in("us")
        assert [(c.name, c.passed, c.ratio) for c in shown.checks] == [
            (c.name, c.passed, pytest.approx(c.ratio)) for c in sheet.checks
        ]
        assert not {each.unit for each in (*shown.steps, *shown.checks)} & COUNTERPARTS.keys()
        for was, step in zip(sheet.steps, shown.steps, strict=True):
            if step.arguments != was.arguments:
                found = evaluate(step.numbers) * DIMENSIONS.get(was.unit, Dimension()).scale()
                assert found == pytest.approx(evaluate(was.numbers), rel=1e-6, abs=1e-6), step.name


def test_each_input_that_is_listed_in_us_units_reads_back(name):
    inputs = sheets(name)[0].inputs
    for key, field in inputs.fields().items():
        if isinstance(field, Number) and (value := getattr(inputs, key)) is not None:
            listed = f"{us_value(field, value)} {us_field(field).unit}"
            assert read_number(listed, field.unit) == pytest.approx(value, rel=1e-3), key


def test_every_figure_can_be_drawn_in_us_units(name):
    exhibits, sheet = load_exhibits(name), sheets(name)[0].shown_in("us")
    for block in exhibit_blocks(sheet, exhibits):
        assert block.to_message()["html"]
        axes = [v for k, v in (block.figure or {"layout": {}})["layout"].items() if "axis" in k]
        assert not re.search(r"kN|mm|MPa", str([each.get("title") for each in axes]))


def test_has_a_picture_for_the_home_page(name):
    assert any(path.get("d") for path in ElementTree.fromstring(thumbnail(name)))
