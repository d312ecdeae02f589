"""index.html sorts and filters, and a batch's pages draw from the shared folder."""

import pytest

from rcbook.batch.reports import Batch
from rcbook.batch.terminal import Progress
from rcbook.schedules.cases import Case

CASES = [
    Case("J10", {"hoop_sets": 4}, extras={"Level": "-1"}),
    Case("J2", {}, extras={"Level": "10"}),
    Case("J3", {"h_c": -1}, extras={"Level": "-2"}),
    Case("J1", {"hoop_sets": 2}, extras={"Level": "2", "<b>Grid</b>": "<i>roof</i>"}),
]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("reports")
    with Progress() as progress:
        Batch("joints/seismic", folder).write(CASES, progress)
    return folder


@pytest.fixture
def index(page, folder):
    page.goto((folder / "index.html").as_uri())
    return page


def shown(page):
    return page.locator("tbody tr:visible td:first-child").all_inner_texts()


def sorted_by(page, heading):
    page.get_by_role("button", name=heading).click()
    return shown(page)


def test_sorting_puts_the_worst_first_and_reads_numbers_as_numbers(index):
    assert shown(index) == ["J10", "J2", "J3", "J1"]
    assert sorted_by(index, "Utilisation") == ["J3", "J1", "J10", "J2"]
    assert sorted_by(index, "Utilisation") == ["J2", "J10", "J1", "J3"]
    assert sorted_by(index, "Verdict") == ["J3", "J1", "J10", "J2"]
    assert sorted_by(index, "Case") == ["J1", "J2", "J3", "J10"]
    assert sorted_by(index, "Level") == ["J3", "J10", "J1", "J2"]


def test_filters(index):
    for verdict, cases in ("Pass", ["J2"]), ("Error", ["J3"]), ("Fail", ["J10", "J1"]):
        index.get_by_label("Verdict").select_option(label=verdict)
        assert shown(index) == cases
    assert index.locator("output").inner_text() == "Showing 2 of 4"
    index.get_by_label("Verdict").select_option(label="All")
    index.get_by_label("Utilisation up to").fill("1")
    assert shown(index) == ["J2"]
    index.get_by_label("Utilisation up to").fill("")
    index.get_by_label("Utilisation from").fill("1")
    assert shown(index) == ["J10", "J3", "J1"]
    index.get_by_label("Search").fill("<i>Roof")
    assert shown(index) == ["J1"]
    assert "<b>Grid</b>" in index.locator("thead").inner_text()


def test_a_report_finds_the_shared_script_and_font(index):
    index.get_by_role("link", name="J2").click()
    index.wait_for_selector(".rc-plot svg")
    assert index.evaluate("document.fonts.load('12px \"rcbook math\"').then((f) => f.length)") == 1
