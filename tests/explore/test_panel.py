"""The kernel's side of the panel, driven by the messages that the browser sends."""

from dataclasses import replace

import pytest

from rcbook.catalogue import load_topic
from rcbook.design import explore
from rcbook.figures.exhibit import OVERVIEW
from rcbook.ui import Workbook, explorer
from rcbook.ui.live import Live

JOINT = "joints/seismic"
TOPIC = load_topic(JOINT)
SWEEP = {"tool": "sweep", "x": "h_c", "x_from": "", "x_to": "", "points": "", "result": ""}


class Panel:
    def __init__(self, topic=TOPIC, **values):
        self.live, self.heard = Live(replace(topic, exhibits=()), values, True), []
        self.view = self.live.view((OVERVIEW,))
        self.view.send = self.heard.append

    def ask(self, kind, **about):
        self.view._handle_custom_msg({"type": kind, "ticket": "t", "panel": "p", **about}, [])
        return self.heard[-1]

    def run(self, **request):
        answer = self.ask("start", **request)
        while "progress" in answer:
            answer = self.ask("more")
        return answer

    def type(self, **texts):
        self.live.update({**self.live.form.state["texts"], **texts})


def test_only_an_open_panel_hears_of_the_form():
    panel = Panel()
    panel.type(h_c="610")
    assert panel.heard == []
    key = panel.ask("open")["key"]
    panel.type(case="J1")
    assert panel.heard[-1]["key"] == key
    panel.type(h_c="620")
    assert panel.heard[-1]["key"] != key
    panel.ask("close")
    panel.heard.clear()
    panel.type(h_c="630")
    assert panel.heard == []


def test_a_suggestion_for_earlier_inputs_is_not_entered():
    panel = Panel(P_e=0)
    found = panel.run(tool="suggest", keep=[])
    panel.type(P_e="-500")
    assert "changed" in panel.ask("enter", texts=found["texts"], design=found["design"])["error"]
    panel.type(P_e="0")
    assert not panel.live.sheet.passed
    panel.ask("enter", texts=found["texts"], design=found["design"])
    assert panel.live.sheet.passed


def test_long_work_comes_in_slices_with_progress(monkeypatch):
    monkeypatch.setattr(explorer, "_SLICE_S", 0)
    panel = Panel()
    assert panel.ask("start", **{**SWEEP, "points": "2"})["progress"] == 0.5
    assert panel.ask("more")["progress"] == 1
    assert "2 points" in panel.ask("more")["block"]["html"]


def test_a_topic_on_a_button_is_swept_without_a_run_but_not_pinned():
    panel = Panel(replace(TOPIC, on_button=lambda inputs, _: TOPIC.calculate(inputs)), P_e=900)
    assert "5 points" in panel.run(**SWEEP)["block"]["html"]
    assert "Press Run" in panel.run(tool="compare", pin=True)["error"]


def test_refused_inputs_and_faults_are_answered():
    assert "put right" in Panel(h_c="abc").run(**SWEEP)["error"]
    broken = replace(
        TOPIC, calculate=lambda joint: 1 / (joint.h_c == 600) and TOPIC.calculate(joint)
    )
    assert "ZeroDivisionError" in Panel(broken).run(**SWEEP)["error"]


@pytest.mark.parametrize("result", [None, "V_ch"])
def test_a_batch_run_has_no_panel_but_can_plot(monkeypatch, result):
    shown = []
    monkeypatch.setattr("rcbook.ui.faces.display", lambda it, **_: shown.append(it))
    book = Workbook(JOINT, {})
    book.form()
    book.overview()
    assert "rc-explorer" not in str(shown)
    book.plot(explore.sweep(JOINT, "P_e", [0, 1600], inputs=book.sheet.inputs), result)
    names = [trace["name"] for trace in shown[-2]["application/vnd.plotly.v1+json"]["data"]]
    assert (result or "Hoops for horizontal shear") in names
