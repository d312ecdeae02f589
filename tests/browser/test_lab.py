"""JupyterLab, as a lecturer uses it on her own copy."""

import json

from playwright.sync_api import expect

from support.notebooks import OWN_CHECK, OWN_FIGURE, OWN_INPUT
from support.servers import RCBOOK, free_port, running, wait_until

PATIENT = {"timeout": 60_000}


def menu(page, title, item):
    page.locator(".lm-MenuBar-item", has_text=title).click()
    page.locator(".lm-Menu-item").get_by_text(item, exact=True).click()


def add_cell(page, code):
    """Below the cell that is selected."""
    page.locator("[data-command='notebook:insert-cell-below']:visible").first.click()
    page.locator(".jp-Cell.jp-mod-active:visible .cm-content").fill(code)
    page.keyboard.press("Control+Enter")


def to_the_form(page):
    """JupyterLab hides the cells that are out of view."""
    page.locator(".jp-WindowedPanel-outer:visible").evaluate("it => it.scrollTop = 0")
    page.locator(".rc-bench").scroll_into_view_if_needed()


def test_she_adds_a_check_and_a_figure_and_keeps_her_work(page, tmp_path, monkeypatch):
    for name in "JUPYTER_CONFIG_DIR", "JUPYTER_RUNTIME_DIR", "JUPYTER_DATA_DIR":
        monkeypatch.setenv(name, str(tmp_path / name))
    monkeypatch.setenv("JUPYTER_PORT", str(free_port()))
    monkeypatch.setenv("BROWSER", "true")
    page.set_viewport_size({"width": 1280, "height": 720})
    copy = tmp_path / "mine/joints/seismic.ipynb"
    with running(RCBOOK, "lab", tmp_path / "mine") as lab:
        page.goto(lab.home)
        page.get_by_role("link", name="Seismic beam-column joint").click()
        page.locator(".jp-Notebook:visible h1", has_text="Seismic beam-column joint").wait_for()
        page.get_by_text("| Idle").wait_for()
        menu(page, "Run", "Run All Cells")
        expect(page.get_by_text("official Jupyter news")).to_have_count(0)
        bench, verdict = page.locator(".rc-bench"), page.locator(".rc-top .rc-verdict")
        page.get_by_role("heading", name="Not checked").wait_for()
        to_the_form(page)
        expect(verdict).to_contain_text("Pass", **PATIENT)
        expect(bench.locator(".rc-plot").first).to_contain_text("805 kN", **PATIENT)
        assert (
            bench.bounding_box()["height"]
            < page.locator(".jp-Notebook:visible").bounding_box()["height"]
        )
        page.screenshot(path=tmp_path / "bench.png")

        page.locator(".jp-Cell:has(.rc-bench) .jp-InputPrompt").click()
        for code in OWN_INPUT, OWN_CHECK, OWN_FIGURE:
            add_cell(page, code)
        figure = page.locator("figure", has_text="as our office draws it")
        figure.scroll_into_view_if_needed()
        expect(figure).to_contain_text("strut 288 kN", **PATIENT)
        to_the_form(page)
        page.locator(".rc-field [name=v_office]").fill("1")
        expect(verdict).to_contain_text("Office stress limit", **PATIENT)
        expect(verdict).to_contain_text("Fail")
        page.locator(".rc-field [name=P_e]").fill("0")
        figure.scroll_into_view_if_needed()
        expect(figure).to_contain_text("strut 0 kN", **PATIENT)
        page.screenshot(path=tmp_path / "figure.png")

        to_the_form(page)
        page.get_by_role("button", name="Write inputs to the parameters cell").click()
        page.get_by_text("Written. Save to keep it.").wait_for()

        def saved():
            menu(page, "File", "Save Notebook")
            page.wait_for_timeout(500)
            return "strut 0 kN" in copy.read_text("utf-8")

        wait_until(saved)
        parameters = "".join(json.loads(copy.read_bytes())["cells"][1]["source"])
        assert all(line in parameters for line in ("\nP_e = 0  # kN\n", "\nv_office = 1"))
        assert "widget-view" not in copy.read_text("utf-8")

        page.goto(f"{lab.origin}/lab/tree/joints/seismic.ipynb?reset")
        expect(page.locator(".rc-verdict")).to_contain_text("Office stress limit", **PATIENT)
        assert "model not found" not in page.content()
        page.screenshot(path=tmp_path / "reopened.png")
        page.goto("about:blank")
