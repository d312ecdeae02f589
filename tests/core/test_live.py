import math
from dataclasses import replace

import pytest

from rcbook.catalogue import load_topic, names
from rcbook.schedules.schedule import read_schedule
from rcbook.ui.live import Live

NOTEBOOK = "prestressed/seismic_response"


def write_record(path, peak):
    rows = (f"{0.02 * step:.2f} {peak * math.sin(step / 4):.5f}\n" for step in range(100))
    path.write_text("time (s) acceleration (g)\n" + "".join(rows))


def test_a_run_goes_stale_when_its_record_is_edited_on_disk(tmp_path):
    write_record(path := tmp_path / "record.txt", 0.1)
    live = Live(load_topic(NOTEBOOK), {"record": str(path)}, True)
    texts = live.form.state["texts"]
    live.update(texts, run=True)
    live.update(texts)
    assert live.sheet is not None

    write_record(path, 0.9)
    live.update(texts)
    assert live.sheet is None
    assert 'data-status="stale"' in live.form.state["verdict"]


def ask(live, kind, *buffers, **about):
    """The answer to one of the form's questions, and any file that comes with it."""
    heard = []
    live.form.send = lambda *answer: heard.append(answer)
    live.receive({"type": kind, "ticket": "t", "texts": live.form.state["texts"], **about}, buffers)
    return heard[0]


def test_only_what_is_in_view_is_drawn_with_the_verdict():
    live = Live(load_topic("joints/seismic"), {}, True)
    seen, unseen = live.view(("overview",)), live.view(("shear",))
    old = unseen.blocks
    texts = live.form.state["texts"] | {"top_bars": "6-D20"}
    live.receive({"type": "inputs", "ticket": "t", "texts": texts, "inView": [seen.key]}, [])
    assert unseen.serial < seen.serial == live.form.state["serial"]
    assert unseen.blocks == old
    unseen._handle_custom_msg({"type": "draw"}, [])
    assert unseen.serial == seen.serial
    assert unseen.blocks != old


@pytest.mark.parametrize("name", names())
def test_a_saved_design_opens_as_it_was_and_is_a_schedule(name, tmp_path):
    topic = load_topic(name)
    # Saving needs no sheet, so nothing is calculated.
    waiting = replace(topic, on_button=lambda *_: None)
    for values in ({}, *(preset.values for preset in topic.presets)):
        design = topic.inputs(**values).values()
        live = Live(waiting, {**design, "case": "B1; east", "project": "Tōtara, 2"}, True)
        answer, (row,) = ask(live, "save")
        (tmp_path / answer["name"]).write_bytes(row)
        (case,) = read_schedule(tmp_path / answer["name"], topic.inputs).cases
        assert (case.name, case.fault) == ("B1; east", "")
        assert topic.inputs(**case.values).values() == design
        opened, _ = ask(live, "open", row, name=answer["name"])
        assert opened["cases"][0]["texts"] | {"units": "si"} == live.form.state["texts"]
        assert opened["notices"] == []


@pytest.mark.parametrize(
    ("name", "typed", "reopened"),
    [
        ("other_loads", "-500:280 1.125:3", "-500:280 1.125:3"),
        ("other_loads", "=1:2; -E=3:4", "=1:2; -E=3:4"),
        ("other_loads", "+E=1:2", "+E=1:2"),
        ("h", "24 in", "609.6"),
        ("h", "deep", "deep"),
    ],
)
def test_whatever_was_typed_is_saved(name, typed, reopened):
    live = Live(load_topic("columns/interaction"), {name: typed}, True)
    _, (row,) = ask(live, "save")
    assert ask(live, "open", row, name="c.csv")[0]["cases"][0]["texts"][name] == reopened


def test_a_saved_upload_is_asked_for_again(tmp_path):
    write_record(path := tmp_path / "pulse.txt", 0.1)
    live = Live(load_topic(NOTEBOOK), {}, True)
    upload = {"type": "upload", "ticket": "t", "input": "record", "name": path.name}
    live.receive({**upload, "texts": live.form.state["texts"]}, [path.read_bytes()])
    answer, (row,) = ask(live, "save")
    assert "Keep pulse.txt in the same folder" in answer["told"]
    (tmp_path / "saved.csv").write_bytes(row)
    (case,) = read_schedule(tmp_path / "saved.csv", live.topic.inputs).cases
    assert case.values["record"] == str(path)
    live.update(ask(live, "open", row, name="saved.csv")[0]["cases"][0]["texts"])
    assert "upload it again" in live.form.state["errors"]["record"]


@pytest.mark.parametrize("content", [b"", b"\xd0\xcf\x11\xe0", b"apples,pears\n1,2\n"])
def test_a_file_that_is_no_design_opens_nothing(content):
    answer, _ = ask(Live(load_topic("joints/seismic"), {}, True), "open", content, name="x.csv")
    assert answer["error"].startswith("x.csv")


def test_a_paste_keeps_its_names_and_the_units_of_its_headings():
    live = Live(load_topic("columns/interaction"), {}, True)
    text = "Combination\tP (kip)\tM_x\nD+E\t600\t450\nD-E\t-90\t280"
    assert ask(live, "paste", input="other_loads", text=text)[0]["rows"] == [
        ["D+E", "600 kip", "450"],
        ["D-E", "-90 kip", "280"],
    ]
    assert ask(live, "paste", input="other_loads", text="1\t2")[0]["rows"] == [["", "1", "2"]]
    swapped = ask(live, "paste", input="other_loads", text="M_x\tP\n1\t2")[0]
    assert "must be 2" in swapped["error"]
