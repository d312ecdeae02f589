import math

from rcbook.catalogue import load_topic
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
