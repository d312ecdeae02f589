"""The dashboard, as a user meets it in Chromium."""

import psutil
import pytest
from playwright.sync_api import expect

from rcbook import catalogue
from support.servers import (
    await_spare,
    enter,
    run_if_asked,
    serving,
    settle,
    status,
    wait_until,
)

JOINT = "joints/seismic"


def result(page, name):
    return page.locator(f".rc-step[data-name={name}] .rc-result b").inner_text().split()[0]


def test_change_refuse_share_and_download(fresh_page, server, tmp_path):
    page = fresh_page
    page.goto(server.home)
    page.get_by_role("link", name="Seismic beam-column joint").click()
    settle(page)
    assert status(page) == "pass"
    drawing = page.locator(".rc-plot").first

    enter(page, "P_e", "0")
    assert status(page) == "fail"
    expect(page.locator(".rc-top")).to_contain_text("Hoops for horizontal shear")
    expect(drawing).to_contain_text("805 kN")
    assert result(page, "V_ch") == "0"

    enter(page, "h_c", "30 MPa")
    assert status(page) == "error"
    expect(page.locator(".rc-field:has([name=h_c])")).to_contain_text("wrong kind of unit")
    expect(page.locator(".rc-checks")).to_be_hidden()
    expect(page.get_by_role("button", name="Download report")).to_be_disabled()

    enter(page, "h_c", "25 in")
    enter(page, "top_bars", "2-D24+3-#6")
    enter(page, "case", "<b>J/1</b>")
    wait_until(lambda: "J%2F1" in page.evaluate("location.href"))
    link, V_jh = page.evaluate("location.href"), result(page, "V_jh")
    assert server.token not in link

    again = page.context.new_page()
    again.goto(link)
    settle(again)
    assert (status(again), result(again, "V_jh")) == ("fail", V_jh)
    expect(again.locator("[name=h_c]")).to_have_value("25 in")

    again.get_by_text("Title block and logo").click()
    again.get_by_label("Job number").fill("J-77")
    with again.expect_download() as download:
        again.get_by_role("button", name="Download report").click()
    assert download.value.suggested_filename == "_b_J_1__b_.html"
    download.value.save_as(tmp_path / "report.html")
    page.goto((tmp_path / "report.html").as_uri())
    assert result(page, "V_jh") == V_jh
    expect(page.locator("dl")).to_contain_text("<b>J/1</b>")
    expect(page.locator("dl")).to_contain_text("J-77")
    figures = [each for each in catalogue.load_exhibits(JOINT) if each.after]
    expect(page.locator(".js-plotly-plot, .rc-table").nth(len(figures) - 1)).to_be_visible()
    expect(page.locator(".rc-plot:not(.js-plotly-plot)")).to_have_count(0)
    expect(page.locator("tr[data-name=f_c]")).to_contain_text("†")
    expect(page.locator("tr[data-name=h_c]")).not_to_contain_text("†")


def test_a_bad_link_presets_and_a_lost_kernel(page, server):
    before = set(server.kernels())
    page.goto(server.address(JOINT, "hc=500"))
    settle(page)
    expect(page.locator(".rc-top")).to_contain_text("did you mean h_c?")

    page.locator("[name=preset]").select_option(label="Park and Milburn, Unit 3")
    settle(page)
    assert result(page, "V_ch") == "340.6"
    expect(page.locator("[name=stub_length]")).to_be_visible()
    expect(page.locator("[name=hinge_distance]")).to_be_hidden()

    (kernel,) = set(server.kernels()) - before
    kernel.kill()
    page.get_by_label("h_c slider").fill("700")
    cover = "getComputedStyle(document.querySelector('.rc-verdict-slot'), '::after').visibility"
    page.wait_for_function(f"{cover} == 'visible'")


def test_a_page_that_is_slow_to_start_still_shows_every_part(fresh_page, server):
    page = fresh_page
    # Jupyter sleeps 100 ms between looks for a widget, and this wakes it after it has given up.
    page.add_init_script(
        "const wait = setTimeout; let slow = true; wait(() => (slow = false), 30_000);"
        "setTimeout = (f, ms, ...more) => wait(f, slow && ms === 100 ? 4000 : ms, ...more);"
    )
    page.goto(server.address(JOINT))
    assert page.locator("[data-model]").count() > 10
    expect(page.locator("[data-model]:not(:has(.rc))")).to_have_count(0, timeout=90_000)
    enter(page, "P_e", "0")
    assert (status(page), result(page, "V_ch")) == ("fail", "0")


@pytest.mark.parametrize("name", catalogue.names())
def test_every_dashboard_draws(page, server, name):
    page.goto(server.address(name))
    run_if_asked(page)
    assert status(page) == catalogue.load_topic(name).run({}).status
    assert page.locator(".js-plotly-plot").count() > 0
    kinds = "plots => plots.flatMap(p => p.data.map((it, i) => [it.type, p._fullData[i].type]))"
    drawn = page.locator(".js-plotly-plot").evaluate_all(kinds)
    assert [asked for asked, kind in drawn if (asked or "scatter") != kind] == []
    text = page.locator("#rendered_cells").inner_text()
    assert not [mark for mark in ("$", "\\", "import ", "Traceback") if mark in text]
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    assert page.locator(".rc-field:not([hidden]) input[type=range]").count() > 0
    page.set_viewport_size({"width": 390, "height": 780})
    assert page.evaluate("document.documentElement.scrollWidth") <= 390


def test_the_spare_kernel_serves_one_visitor_and_may_be_lost(page):
    with serving() as server:
        for query, verdict in ("P_e=0", "fail"), ("", "pass"), ("P_e=0", "fail"):
            page.goto(server.home)
            spare = await_spare(server, quiet_s=1)
            if lost := not query:
                spare.kill()
            page.goto(server.address(JOINT, query))
            settle(page)
            assert (status(page), spare in server.kernels()) == (verdict, not lost)


def test_the_server_is_private_and_frees_a_closed_tab(page):
    with serving() as server:
        sockets = psutil.Process(server.process.pid).net_connections()
        assert {each.laddr.ip for each in sockets if each.status == "LISTEN"} == {"127.0.0.1"}
        for path in "/", f"/voila/render/{JOINT}.ipynb", "/?token=wrong":
            page.goto(server.origin + path)
            assert "/login" in page.url
        assert server.kernels() + server.kernels(spare=True) == []

        tab = page.context.new_page()
        tab.goto(server.address(JOINT))
        settle(tab)
        assert len(server.kernels()) == 1
        tab.close(run_before_unload=True)
        # Sooner than the culling of idle kernels could do it.
        wait_until(lambda: page.wait_for_timeout(50) or not server.kernels(), seconds=30)
