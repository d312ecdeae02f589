"""The page that checks an uploaded schedule, as a user meets it in Chromium."""

import csv
from pathlib import Path
from zipfile import ZipFile

import openpyxl
import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from rcbook.batch.upload import MOST_SHOWN
from support.servers import PATIENCE_S, settle, status

JOINT = "joints/seismic"
OFFICE = Path(__file__).parents[2] / "examples" / "office_joints.csv"
JOB = OFFICE.with_name("office")


@pytest.fixture
def upload(page, server):
    """Opens the page, and gives a function that uploads a file and waits for the answer."""
    page.goto(f"{server.origin}/schedule?token={server.token}&notebook={JOINT}")

    def upload(file):
        if isinstance(file, str):
            file = {"name": "joints.csv", "mimeType": "text/csv", "buffer": file.encode()}
        page.get_by_label("Schedule", exact=True).set_input_files(file)
        page.locator("#busy").wait_for(state="hidden")

    return upload


def download(page, link, folder):
    with page.expect_download() as pending:
        page.get_by_role("link", name=link).click()
    pending.value.save_as(path := folder / pending.value.suggested_filename)
    return path


def test_upload_filter_download_and_open_a_row(page, server, upload, tmp_path):
    kernels = set(server.kernels())
    upload(OFFICE)
    results = page.locator("#results")
    expect(results).to_contain_text("12 cases: 11 pass (6 with warnings), 1 fail, 0 not run")
    expect(results).to_contain_text("f_y: 275 MPa")
    assert set(server.kernels()) <= kernels

    page.get_by_label("failed").check()
    expect(results.locator("tbody tr:visible")).to_contain_text(["Hoops to be revised"])
    with download(page, "Results as .csv", tmp_path).open(encoding="utf-8-sig") as file:
        row = list(csv.DictReader(file))[10]
    assert (row["case"], row["Grid"], row["status"]) == ("011", "B3", "fail")
    book = openpyxl.load_workbook(download(page, "Results as .xlsx", tmp_path))
    assert [cell.value for cell in book.active[12]][:3] == ["011", "5", "B3"]

    with page.expect_popup() as opened:
        page.get_by_role("link", name="011").click()
    settle(notebook := opened.value)
    assert status(notebook) == "fail"
    expect(notebook.locator(".rc-top")).to_contain_text(f"{float(row['utilisation']):.2f}")
    for name, text in {"span": "7200", "P_e": "590", "kind": "interior"}.items():
        expect(notebook.locator(f".rc-field [name={name}]").first).to_have_value(text)


def test_a_refusal_takes_the_place_of_earlier_results(page, upload):
    upload('case,h_c,P_e\n<b>A</b>,600,\nB,600,"1,250"\n')
    expect(page.get_by_role("link", name="<b>A</b>")).to_be_visible()
    expect(page.locator("[data-status=error]")).to_contain_text("write 1250 or 1,25 (cell C3)")
    expect(page.locator("[data-status=error] a")).to_have_count(0)
    upload("case,h_cc\nA,600\n")
    expect(page.get_by_role("alert")).to_contain_text("did you mean h_c?")
    expect(page.locator("#results")).to_be_empty()
    upload("h_c\n" + "600\n" * (MOST_SHOWN + 1))
    expect(page.get_by_role("alert")).to_contain_text("limit of 20,000 rows")


def test_a_template_with_a_second_sheet_asks_which(page, upload, tmp_path):
    book = openpyxl.load_workbook(path := download(page, ".xlsx, with help", tmp_path))
    roof = book.copy_worksheet(book["Schedule"])
    roof.title, roof["A2"] = "Roof", "R1"
    book.save(path)
    upload(path)
    page.get_by_label("Sheet", exact=True).select_option("Roof")
    expect(page.locator("tbody tr")).to_contain_text(["R1"], timeout=PATIENCE_S * 1000)


def test_the_page_needs_the_token_and_the_xsrf_check(page, server):
    address, client = f"{server.origin}/schedule?notebook={JOINT}", page.request
    for path in "", f"/template/{JOINT}.csv", "/results/0.csv":
        answer = client.get(f"{server.origin}/schedule{path}", max_redirects=0)
        assert (answer.status, "/login" in answer.headers["location"]) == (302, True)
    assert client.post(address, data="h_c\n600").status == 403
    page.goto(f"{address}&token={server.token}")
    assert client.post(address, data="h_c\n600").status == 403
    xsrf = {"X-XSRFToken": page.locator("#upload").get_attribute("data-xsrf")}
    assert "1 case: 1 pass" in client.post(address, data="h_c\n600", headers=xsrf).text()


def test_forces_are_uploaded_and_the_page_makes_the_reports(page, upload, tmp_path):
    page.get_by_label("Notebook").select_option("columns/aci318")
    upload("".join((JOB / "columns.csv").read_text().splitlines(keepends=True)[:2]))
    page.get_by_label("Forces from the analysis").set_input_files(JOB / "forces.csv")
    expect(page.locator("#results")).to_contain_text("at 0 m", timeout=PATIENCE_S * 1000)
    page.get_by_text("Title block and logo").click()
    page.get_by_label("Job number").fill("J-77")
    page.get_by_label("Logo", exact=True).set_input_files(JOB / "logo.svg")
    page.get_by_label("One page").check()

    made = {}
    for name in "Make one PDF", "Make a folder of reports":
        with page.expect_download() as pending:
            page.get_by_role("button", name=name).click()
            expect(page.locator("#busy progress")).to_be_visible()
        pending.value.save_as(path := tmp_path / pending.value.suggested_filename)
        made[path.suffix] = path
    pages = PdfReader(made[".pdf"]).pages
    assert len(pages) == 3
    assert all(each in pages[2].extract_text() for each in ("J-77", "C1-L1", "forces.csv"))
    folder = ZipFile(made[".zip"])
    assert {"index.html", "summary.xlsx"} <= set(folder.namelist())
    assert b"data:image/svg+xml" in folder.read("C1-L1.html")
