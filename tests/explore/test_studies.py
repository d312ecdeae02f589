"""Sweeps, maps and comparisons show the topic's own sheets, and their figures hide nothing."""

import json
from dataclasses import replace

import numpy as np
import plotly.graph_objects as go
import pytest

from rcbook import catalogue
from rcbook.core.errors import InputError, Refusal
from rcbook.design import explore
from rcbook.design.joints.seismic import TOPIC, SeismicJoint
from rcbook.explore import studies
from rcbook.explore.ranges import Span, can_vary, values_of
from rcbook.ui.explore_blocks import study_block

JOINT = "joints/seismic"


def traces(study, result=None):
    block = study_block(study, result)
    go.Figure(json.loads(block.to_message()["plot"])["data"], block.figure["layout"])
    return {trace.get("meta", trace.get("name")): trace for trace in block.figure["data"]}


def test_a_sweep_gives_each_check_its_utilisation():
    found = explore.sweep(JOINT, "h_c", ["25 in", 400, np.int64(500)], inputs={"P_e": 1400})
    assert found.values == (400, 500, 635)
    # Grade 275 beam bars may be h_c/25 across, and these are 20 mm.
    assert list(found.to_frame()["Beam bar size"]) == pytest.approx([1.25, 1, 500 / 635])
    assert traces(found)["Beam bar size"]["y"] == pytest.approx([1.25, 1, 500 / 635], abs=1e-4)
    for point in found.points:
        sheet = TOPIC.run({"P_e": 1400, **point.values})
        assert (point.status, point.checks) == (sheet.status, sheet.checks)


def test_refused_failing_and_passing_points_differ_in_shape():
    found = explore.sweep(JOINT, "h_c", [50, 150, 400, 600])
    assert [point.status for point in found.points] == ["refused", "refused", "fail", "pass"]
    assert "at least 100 mm" in found.points[0].reason
    assert "do not fit" in found.points[1].reason
    drawn = traces(found)
    assert [drawn[kind]["x"] for kind in ("Refused", "Fail", "Pass")] == [[50, 150], [400], [600]]
    assert len({drawn[kind]["marker"]["symbol"] for kind in ("Refused", "Fail", "Pass")}) == 3
    assert drawn["Beam bar size"]["y"][:2] == [None, None]


def test_a_pass_with_a_warning_and_a_broken_rule_are_marked():
    assert traces(explore.sweep(JOINT, "f_yh", [400, 500]))["Pass, with a warning"]["x"] == [500]
    drawn = traces(explore.passing_map(JOINT, "f_yh", "h_c", [400, 500], [590, 600]))
    assert min(filter(None, drawn["Passes with a warning: marked ^"]["x"])) > 450
    drawn = traces(explore.sweep(JOINT, "side_bars"))
    assert not [name for name in drawn if "Intermediate" in name]
    drawn = traces(explore.sweep(JOINT, "side_bars", ["none", "2-HD20", "junk"]))
    assert [y is not None for y in drawn["Intermediate bar: broken"]["y"]] == [True, False, False]


def test_a_sweep_of_many_checks_keeps_its_axis_on_the_screen():
    found = explore.sweep("hybrid_frames/capacity_design", "f_c", [30, 35])
    figure = study_block(found).figure
    assert len(figure["data"]) > 40
    assert sum(trace.get("showlegend", True) for trace in figure["data"]) <= 15
    assert figure["layout"]["height"] <= 600


def test_a_sweep_can_show_one_result():
    found = explore.sweep(JOINT, "hoop_sets", [2, 4])
    legs = 4 * np.pi * 6**2
    assert traces(found, "A_jh_prov")["A_jh_prov"]["y"] == pytest.approx([2 * legs, 4 * legs])
    with pytest.raises(Refusal, match="did you mean V_ch"):
        study_block(found, "Vch")


def test_a_map_runs_row_by_row_and_marks_each_kind_of_cell():
    done = []
    found = explore.passing_map(
        JOINT, "h_c", "P_e", [150, 400, 600], [0, 1600], progress=done.append
    )
    assert [point.status for point in found.points] == [
        *("refused", "fail", "fail"),
        *("refused", "fail", "pass"),
    ]
    assert done == pytest.approx([n / 6 for n in range(1, 7)])
    assert found.to_frame().loc[(600, 0), "governing"] == "Horizontal joint steel"
    drawn = traces(found)

    def box(name):
        xs, ys = ([v for v in drawn[name][axis] if v is not None] for axis in "xy")
        return min(xs), max(xs), min(ys), max(ys)

    assert box("Passes: inside the line") == (500, 700, 800, 2400)
    assert box("Fails: hatched ///") == (275, 700, -800, 2400)
    assert box("Refused: white, with crosses +")[1] < 275
    assert set(drawn["Calculated here"]["x"]) == {400, 600}
    cells = study_block(found).figure["data"][0]
    assert cells["z"][0][0] == cells["z"][1][0] == 0
    assert cells["z"][0][2] != cells["z"][1][2]
    assert f"Fail</b>: {found.points[2].governing.title}" in cells["text"][0][2]


def test_ranges_suit_the_kind_of_input():
    joint = SeismicJoint(h_c=1600)
    assert values_of(joint, "h_c", None, 3) == (300, 950, 1600)
    assert values_of(joint, "span", None, 3) == (3500, 7000, 10_500)
    assert values_of(joint, "hoop_sets", None, 41) == tuple(range(1, 15))
    assert values_of(joint, "kind", None, 41) == ("interior", "exterior")
    assert values_of(joint, "top_bars", None, 41)[:2] == ("2-D20", "3-D20")
    assert values_of(joint, "h_c", Span("1 m", "500", "3"), 41) == (500, 750, 1000)


@pytest.mark.parametrize(
    ("name", "wanted", "reason"),
    [
        ("hc", None, "did you mean h_c"),
        ("P_max", None, "give both ends"),
        ("h_c", [], "at least one"),
        ("h_c", "500", "a list"),
        ("h_c", [float("nan")], "not a finite number"),
        ("h_c", range(10**9), "at most 1000"),
        ("h_c", Span("3 MPa"), "wrong kind of unit"),
        ("h_c", Span("500", "500"), "must differ"),
        ("h_c", Span(points="1"), "number of points"),
    ],
)
def test_a_bad_range_is_refused_by_name(name, wanted, reason):
    with pytest.raises(InputError, match=f"{name}: .*{reason}"):
        explore.sweep(JOINT, name, wanted)


def test_a_map_needs_two_inputs_and_a_sane_size():
    with pytest.raises(Refusal, match="two different"):
        explore.passing_map(JOINT, "h_c", "h_c")
    with pytest.raises(Refusal, match="at most 40000"):
        explore.passing_map(JOINT, "h_c", "b_c", range(300, 600), range(300, 600))


def test_a_topic_that_runs_on_a_button_gets_few_points():
    slow = replace(TOPIC, on_button=lambda inputs, _: TOPIC.calculate(inputs))
    assert len(studies.finish(studies.sweeping(slow, SeismicJoint(), "h_c", None)).points) == 5
    found = studies.finish(studies.mapping(slow, SeismicJoint(), "h_c", "P_e", None, None))
    assert len(found.points) == 16


def test_a_comparison_lists_what_differs():
    found = explore.compare(TOPIC.run({}), TOPIC.run({"P_e": -100}))
    assert found.inputs == {"P_e": (1600, -100)}
    was, now = found.checks["Horizontal joint steel"]
    assert (was.passed, now.passed) == (True, False)
    assert found.checks["Axial tension"][0] is None
    assert found.results["V_ch"][1] == 0
    assert "V_jh" not in found.results
    assert "now fails" in found._repr_html_()
    with pytest.raises(Refusal, match="cannot compare"):
        explore.compare(found.pinned, catalogue.load_topic("columns/confinement").run({}))


@pytest.mark.parametrize("name", catalogue.names())
def test_every_topic_can_be_swept_mapped_and_compared(name):
    topic = catalogue.load_topic(name)
    inputs, fields = topic.inputs(), topic.inputs.fields()
    used = [key for key in fields if key not in inputs.unused() and can_vary(fields[key])]
    x, y, *_ = [key for key in used if getattr(fields[key], "slider", None)] + used
    here = [getattr(inputs, x)]
    swept = explore.sweep(name, x, [*here, fields[x].limits[0] - 1])
    assert [point.status for point in swept.points] == ["refused", topic.calculate(inputs).status]
    assert "Refused" in traces(swept)
    if not topic.on_button:
        assert len(traces(explore.passing_map(name, x, y, here, Span(points="2")))) > 1
        sheet = topic.calculate(inputs)
        assert "inputs are the same" in explore.compare(sheet, sheet)._repr_html_()
