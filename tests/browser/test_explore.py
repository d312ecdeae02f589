"""The explorer's panel, as a user meets it in Chromium."""

import re

import pytest
from playwright.sync_api import expect

from support.servers import PATIENCE_S, enter, settle, status

JOINT = "joints/seismic"
STALE = re.compile("stale")
SLOWLY = {"timeout": PATIENCE_S * 1000}


def opened(page, server, tab, name=JOINT, query=""):
    page.goto(server.address(name, query))
    settle(page)
    assert page.locator(".rc-tools").count() == 0
    page.locator(".rc-explorer > summary").click()
    return choose(page, tab)


def choose(page, tab):
    page.get_by_role("tab", name=tab).click()
    return page.locator(".rc-tool:not([hidden])")


def press(tool, label):
    tool.get_by_role("button", name=label, exact=True).click()
    tool.page.wait_for_function("!document.querySelector('.rc-explorer[data-busy]')")
    settle(tool.page)


def fill(tool, **texts):
    for name, text in texts.items():
        control = tool.locator(f"[name=explore_{name}]")
        (control.select_option if name in ("x", "y", "result") else control.fill)(text)


def test_a_sweep_is_drawn_and_never_stands_for_other_inputs(page, server):
    tool = opened(page, server, "Sweep")
    fill(tool, x="h_c", x_from="200", x_to="0.6 m", points="3")
    press(tool, "Draw sweep")
    expect(tool).to_contain_text("3 points: 1 pass, 1 fail, 1 refused")
    expect(tool.locator(".legend")).to_contain_text("Beam bar size")

    enter(page, "P_e", "0")
    # A machine too busy to follow the form marks the sweep instead.
    redrawn = tool.get_by_text("0 pass, 2 fail")
    expect(redrawn.or_(tool.locator(".rc-output.stale")).first).to_be_visible()
    enter(page, "h_c", "abc")
    expect(tool.locator(".rc-output")).to_have_class(STALE)

    enter(page, "h_c", "600")
    fill(tool, x_to="3 MPa")
    press(tool, "Draw sweep")
    expect(tool.get_by_role("alert")).to_contain_text("wrong kind of unit")
    expect(tool.locator(".rc-plot")).to_be_hidden()


def test_a_map_shows_its_regions_and_survives_being_closed(page, server):
    tool = opened(page, server, "Map")
    fill(tool, x="h_c", y="P_e", x_from="150", points="40")
    press(tool, "Draw map")
    expect(tool).to_contain_text("40 × 40 points")
    for words in "Passes", "Fails: hatched", "Refused", "Hoops for horizontal shear", "This design":
        expect(tool.locator(".legend")).to_contain_text(words)

    page.locator(".rc-explorer > summary").click()
    enter(page, "f_c", "abc")
    page.locator(".rc-explorer > summary").click()
    expect(tool.locator(".rc-output")).to_have_class(STALE)


def test_a_long_map_shows_progress_and_leaves_the_form_alive(page, server):
    tool = opened(page, server, "Map", "walls/section")
    fill(tool, points="150")
    for interrupt in tool.get_by_role("button", name="Stop").click, lambda: enter(page, "P", "0"):
        tool.get_by_role("button", name="Draw map").click()
        page.wait_for_function("document.querySelector('.rc-running progress').value > 0")
        interrupt()
        expect(tool.locator("progress")).to_be_hidden()
    assert status(page) == "fail"


def test_a_suggestion_is_applied_compared_and_undone(page, server):
    tool = opened(page, server, "Compare", query="P_e=0")
    assert status(page) == "fail"
    press(tool, "Pin this design")

    tool = choose(page, "Suggest")
    press(tool, "Find the lightest bars")
    expect(tool).to_contain_text("What was searched")
    suggested = {
        row.get_attribute("data-name"): row.locator("td").last.inner_text()
        for row in tool.locator(".rc-changes tbody tr").all()
    }
    press(tool, "Apply")
    expect(page.locator(".rc-top .rc-verdict")).to_have_attribute("data-status", "pass", **SLOWLY)
    assert suggested
    for name, text in suggested.items():
        expect(page.locator(f".rc-field [name={name}]")).to_have_value(text)
        page.wait_for_url(re.compile(f"{name}={text}"))

    turned = choose(page, "Compare").locator(".rc-turned")
    expect(turned).to_contain_text(["Hoops for horizontal shear"], **SLOWLY)
    press(choose(page, "Suggest"), "Undo")
    expect(page.locator(".rc-top .rc-verdict")).to_have_attribute("data-status", "fail", **SLOWLY)
    tool.get_by_role("button", name="Use these").first.click()
    expect(page.locator(".rc-top .rc-verdict")).to_have_attribute("data-status", "pass", **SLOWLY)

    enter(page, "h_c", "450")
    expect(tool.locator(".rc-output")).to_have_class(STALE)
    expect(tool.get_by_role("button", name="Apply")).to_be_hidden()
    press(tool, "Find the lightest bars")
    expect(tool).to_contain_text("No candidate meets “Beam bar size, for bond")


@pytest.mark.parametrize("name", ["joints/anchorage", "walls/layout"])
def test_a_topic_without_candidates_is_explored_all_the_same(page, server, name):
    tool = opened(page, server, "Sweep", name)
    press(tool, "Draw sweep")
    expect(tool.locator(".legend")).to_be_visible()
    expect(page.get_by_role("tab")).to_have_count(3)
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
