"""Uploads, the Run button and the animation, as a user meets them in Chromium."""

from pathlib import Path

from playwright.sync_api import expect

from rcbook.codes.nzs3101_1982.hybrid.building import IRREGULAR
from support.servers import enter, settle, status, wait_until

PULSE = "time (s),acc (g)\n" + "".join(f"{i / 50},{0.2 * (0 < i < 9)}\n" for i in range(200))
WATCH_PROGRESS = """() => {
  const bar = document.querySelector(".rc-top progress");
  window.seen = [];
  new MutationObserver(() => bar.checkVisibility() && seen.push(bar.value))
    .observe(bar, { attributes: true });
}"""


def result(page, name):
    return page.locator(f".rc-step[data-name={name}] .rc-result b").inner_text().split()[0]


def field(page, name):
    return page.locator(f".rc-field:has([name={name}])")


def upload(page, name, text):
    before = page.locator("[name=record]").input_value()
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name="Upload…").click()
    chooser.value.set_files({"name": name, "mimeType": "text/plain", "buffer": text.encode()})
    wait_until(lambda: page.locator("[name=record]").input_value() != before)
    settle(page)


def test_upload_good_and_bad_records(page, server):
    page.goto(server.address("dynamics/response_spectrum"))
    settle(page)
    expect(field(page, "record_unit")).to_be_hidden()

    upload(page, "pulse.csv", PULSE)
    assert result(page, "a_g") == "0.2"
    expect(page.get_by_text("200 points at 0.02 s")).to_be_visible()

    upload(page, "pulse.csv", PULSE.replace("0.04,0.2", "0.04,oops"))
    assert status(page) == "error"
    expect(field(page, "record")).to_contain_text("line 4 has something else")
    expect(page.locator(".rc-checks")).to_be_hidden()

    upload(page, "empty.csv", "")
    expect(field(page, "record")).to_contain_text("not a PEER")

    upload(page, "bare.txt", "0\n1.962\n" + "0\n" * 200)
    expect(field(page, "record_unit")).to_contain_text("does not name one unit")
    page.locator("[name=record_unit]").select_option("m/s2")
    settle(page)
    expect(field(page, "record_step")).to_contain_text("does not give its time step")
    enter(page, "record_step", "0.01")
    assert result(page, "a_g") == "0.2001"

    # Undo brings an upload back. Once its kernel has ended, the page asks for it.
    page.get_by_role("button", name="El Centro 1940, N–S").click()
    page.get_by_role("button", name="Undo").click()
    settle(page)
    assert result(page, "a_g") == "0.2001"
    uploaded = Path(page.locator("[name=record]").input_value())
    page.wait_for_url("**bare.txt**")
    address = page.evaluate("location.href")
    page.goto("about:blank")
    wait_until(lambda: page.wait_for_timeout(50) or not uploaded.exists())
    page.goto(address)
    expect(field(page, "record")).to_contain_text("bare.txt is not on this page", timeout=60_000)

    page.get_by_role("button", name="El Centro 1940, N–S").click()
    settle(page)
    assert (status(page), result(page, "a_g")) == ("pass", "0.3188")


def test_run_go_stale_and_run_again(page, server):
    page.goto(server.address("hybrid_frames/time_history"))
    settle(page)
    run = page.get_by_role("button", name="Run", exact=True)
    download = page.get_by_role("button", name="Download report")
    assert status(page) == "pass", "the worked example is shown without a press"

    page.evaluate(WATCH_PROGRESS)
    run.click()
    settle(page)
    seen = page.evaluate("seen")
    assert seen == sorted(seen)
    assert any(0 < percent < 100 for percent in seen)
    expect(page.locator(".rc-top progress")).to_be_hidden()
    expect(download).to_be_enabled()
    assert status(page) == "pass"
    drift = float(result(page, "theta_max"))

    enter(page, "scale", "2")
    assert status(page) not in ("pass", "fail")
    expect(page.locator(".rc-view.overview")).to_contain_class("stale")
    expect(download).to_be_disabled()
    enter(page, "scale", "1")
    assert status(page) == "pass"

    enter(page, "scale", "much")
    expect(run).to_be_disabled()
    enter(page, "scale", "2")
    run.click()
    settle(page)
    assert status(page) == "fail"
    assert float(result(page, "theta_max")) > drift
    expect(page.locator(".rc-view.stale")).to_have_count(0)


def test_the_hinges_are_animated(page, server):
    page.goto(server.address("hybrid_frames/time_history", "duration=10"))
    settle(page)
    page.get_by_role("button", name="Run", exact=True).click()
    settle(page)
    drawing = page.locator(".rc-view.overview .rc-plot").first
    markers = drawing.locator(".scatterlayer .point")
    formed = markers.count()
    assert formed > 10
    drawing.locator(".updatemenu-button", has_text="Play").click()
    wait_until(lambda: markers.count() == 0)
    wait_until(lambda: markers.count() > 0)

    # A new run must end the old one's animation, which would otherwise draw over it.
    enter(page, "scale", "0.05")
    page.get_by_role("button", name="Run", exact=True).click()
    settle(page)
    page.wait_for_timeout(1000)
    assert markers.count() == 0
    expect(drawing).to_contain_text("Time 10.0 s")


def test_a_pasted_building_opens_in_the_time_history_whose_suite_can_be_stopped(page, server):
    site = "code=nzs1170_5&spans=7000+5500+7500&wall_table=6000+6000+4500+4500&frames=6"
    page.goto(server.address("hybrid_frames/load_sharing", site))
    settle(page)
    enter(page, "storey_table", IRREGULAR["storey_table"])
    period = result(page, "T_1")
    page.get_by_text("Carry this design to another notebook").click()
    link = page.get_by_role("link", name="Time history of a hybrid building")
    suite = "&record_2=corralitos&record_3=pacoima_dam&time_step=0.002"
    page.goto(server.origin + link.get_attribute("href") + suite)
    settle(page)
    run, stop = (page.get_by_role("button", name=name, exact=True) for name in ("Run", "Stop"))
    run.click()
    wait_until(lambda: page.locator(".rc-top progress").evaluate("bar => bar.value") > 0)
    stop.click()
    settle(page)
    assert status(page) not in ("pass", "fail")
    expect(stop).to_be_hidden()
    enter(page, "time_step", "0.005")
    enter(page, "duration", "2")
    run.click()
    settle(page)
    assert result(page, "T_1") == period
