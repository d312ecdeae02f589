"""A report that can be signed, and a schedule's reports bound into one PDF."""

import html
import re
import shlex
import shutil
from pathlib import Path

import pytest
from pypdf import PdfReader

from rcbook import Method, catalogue
from rcbook.core.errors import Refusal
from rcbook.ui.report import inputs_table, report_body, report_page
from rcbook.ui.title_block import TitleBlock, logo_address

ROOT = Path(__file__).parents[2]
PNG = b"\x89PNG\r\n\x1a\n"


def page_of(name, values=None, block=None, **options):
    topic = catalogue.load_topic(name)
    body = report_body(topic.run(values or {}), ())
    return report_page(body, "Title", "J1", "Tower", block or TitleBlock(), shared=True, **options)


def boxes(page):
    return {k: html.unescape(v) for k, v in re.findall(r"<dt>(.*?)</dt><dd>(.*?)</dd>", page)}


def test_a_schedules_columns_fill_their_boxes_and_the_others_get_their_own():
    block = TitleBlock(job_number="1001", revision="A", checker="<i>", designed_on="1 May")
    extras = {"Rev.": "C", "Designer": "", "Grid": "<b>B2</b>", "Level": ""}
    assert boxes(page := page_of("joints/seismic", block=block, extras=extras)) == {
        "Project": "Tower",
        "Job number": "1001",
        "Case": "J1",
        "Revision": "C",
        "Designed by, with signature": "",
        "Date of design": "1 May",
        "Checked by, with signature": "<i>",
        "Date of check": "",
        "Grid": "<b>B2</b>",
    }
    assert "<b>B2" not in page


def test_a_logo_must_be_a_small_picture():
    assert logo_address("a", PNG) == "data:image/png;base64,iVBORw0KGgo="
    assert TitleBlock.from_page({"logo": "data:text/html;base64,iVBORw0KGgo="}).logo.startswith(
        "data:image/png"
    )
    for content, reason in (b"%PDF", "not a PNG, JPEG or SVG"), (PNG * 70_000, "over 500 kB"):
        with pytest.raises(Refusal, match=reason):
            logo_address("logo", content)


@pytest.mark.parametrize(
    ("code", "superseded"),
    [
        *(("NZS 3101:1982", True), ("ACI 318-83", True), ("Park (1986c)", True)),
        *(("ACI 318-19", False), ("EN 1998-1:2004", False), ("NZS 1170.5:2004", False)),
    ],
)
def test_a_code_from_before_1990_is_superseded(code, superseded):
    assert Method("", code, ()).is_superseded is superseded


def test_the_front_tells_the_verdict_and_every_link_leads_somewhere():
    page = page_of("joints/seismic", {"kind": "exterior", "P_e": -500, "hoop_sets": 2})
    front = page[page.index('class="front"') : page.index('class="contents"')]
    assert all(each in front for each in ("✗ Fail", "Governing check", "Superseded", "Warning"))
    links = re.findall(r'href="#(.*?)"', page)
    assert {"checks", "part-shear", "check-Horizontal%20joint%20steel"} <= set(links)
    assert [link for link in links if page.count(f'id="{link}"') != 1] == []
    assert "Superseded" not in page_of("joints/aci318")


def test_the_one_page_form_keeps_the_checks_and_the_scope_but_no_working():
    page = page_of("joints/seismic", one_page=True)
    assert all(each in page for each in ("Shear stress in the joint", "Not checked", "Inputs"))
    assert 'class="rc-step' not in page


def test_a_list_is_printed_as_a_table_in_either_units():
    inputs = catalogue.load_topic("columns/aci318").inputs(other_loads="D+E=444.822:135.582")
    for system, cells in ("si", ["D+E", "444.822", "135.582"]), ("us", ["D+E", "100", "100"]):
        table = inputs_table(inputs, system).partition("rc-listed")[2]
        assert re.findall(r"<td[^>]*>(.*?)</td>", table) == cells


@pytest.mark.usefixtures("needs_chromium")
def test_the_readmes_office_job_becomes_one_pdf(rcbook, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples/office", tmp_path / "examples/office")
    monkeypatch.chdir(tmp_path)
    header, first, second, *_ = (
        (schedule := Path("examples/office/columns.csv")).read_text().split("\n")
    )
    weak, lost = second.replace(",25,13,", ",16,13,"), first.replace("C1", "C9")
    schedule.write_text("\n".join([header, first, lost, weak]))
    (command,) = re.findall(
        r"^rcbook (.*--one-pdf.*)$", (ROOT / "README.md").read_text("utf-8"), re.M
    )
    words = shlex.split(command)

    assert rcbook(*words).exit_code == 2

    book = PdfReader(path := Path(words[words.index("-o") + 1], "calculations.pdf"))
    marks = [each for each in book.outline if not isinstance(each, list)]
    assert [each.title for each in marks] == ["Cover", "Summary", "C1-L1: pass", "C2-L1: FAIL"]
    starts = [book.get_destination_page_number(each) for each in marks[2:]]
    cover, summary = (" ".join(page.extract_text().split()) for page in book.pages[:2])
    assert "3 cases: 1 pass, 1 fail, 1 not run" in cover
    assert "no row in the schedule" in cover
    assert "no forces for C9" in summary
    assert re.search(r"under [\w.+]+ at \d m", summary)
    assert f"Sheet {starts[1] + 1} of {len(book.pages)}" in book.pages[starts[1]].extract_text()
    assert "Compression is negative" in "".join(page.extract_text() for page in book.pages[2:8])

    def targets(pages):
        links = (each.get_object() for page in pages for each in page.annotations or ())
        return {book.get_page_number(link["/Dest"][0].get_object()) for link in links}

    assert targets(book.pages[:2]) == set(starts)
    # The two reports name their checks alike, and each must lead to its own working.
    assert max(targets(book.pages[starts[0] : starts[1]])) < starts[1]
    assert min(targets(book.pages[starts[1] :])) >= starts[1]

    made = path.read_bytes()
    path.write_bytes(made + b"% signed")
    assert "calculations.pdf. Move them" in rcbook(*words).stderr
    words.remove("--one-pdf")
    assert "may be out of date" in rcbook(*words).stderr
    path.write_bytes(made)
    rcbook(*words)
    assert not path.exists()
