"""The switch between SI and US units, in Chromium."""

from urllib.parse import parse_qs, urlparse

from playwright.sync_api import expect

from support.servers import enter, settle, status, wait_until


def in_link(page, name):
    return parse_qs(urlparse(page.evaluate("location.href")).query).get(name, [""])[0]


def test_the_switch_changes_no_input_and_is_kept_in_the_link(page, server, tmp_path):
    page.goto(server.address("columns/interaction", "other_loads=444.822:135.582:0"))
    settle(page)
    verdict, depth = page.locator(".rc-governs").inner_text(), page.locator("[name=h]")
    page.select_option("[name=units]", "us")
    settle(page)
    expect(depth).to_have_value("23.62")
    expect(page.locator(".rc-checks")).to_contain_text("kip")
    assert page.locator(".rc-governs").inner_text() == verdict
    wait_until(lambda: in_link(page, "units") == "us")
    assert in_link(page, "h") == "600"

    enter(page, "h", "30")
    cell = page.locator(".rc-grid[data-name=other_loads] td:not(.name) input").first
    expect(cell).to_have_value("100")
    cell.fill("200")
    wait_until(lambda: "200 kip:135.582" in in_link(page, "other_loads"))
    assert in_link(page, "h") == "30 in"

    page.reload()
    settle(page)
    expect(depth).to_have_value("30")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download report").click()
    download.value.save_as(tmp_path / "report.html")
    assert "30\u00a0in" in (tmp_path / "report.html").read_text("utf-8")

    enter(page, "h", "1")
    assert status(page) == "error"
    expect(page.locator(".rc-field:has([name=h])")).to_contain_text("in, not 1 in")
