"""What Windows does otherwise, as far as another system can imitate it."""

import sys

import pytest

from rcbook.batch.pdf import Printer, find_chromium
from rcbook.core.errors import Refusal
from rcbook.core.fields import File
from rcbook.ui.report import file_stem

PDF = b"%PDF-1.4\n%%EOF\n"


@pytest.fixture
def browser(tmp_path):
    """Makes a stand-in for Chromium, from code that knows `pdf`, the file to print."""

    def make(code):
        (program := tmp_path / "Program Files" / "browser").parent.mkdir()
        find = "next(w for w in sys.argv if w.startswith('--print-to-pdf=')).partition('=')[2]"
        program.write_text(f"#!{sys.executable}\nimport os, sys, time\npdf = {find}\n{code}")
        program.chmod(0o755)
        return str(program)

    return make


@pytest.mark.parametrize("name", ["COM¹", "lpt³", "nul .txt", "CON", "aux.J1", "COM1 "])
def test_no_report_takes_the_name_of_a_device(name):
    assert file_stem(name) == f"_{name.strip()}"


def test_no_name_holds_what_windows_forbids():
    assert file_stem('a<>:"/\\|?*b. ') == "a_________b"


def test_a_path_may_come_in_quotation_marks(tmp_path, browser, monkeypatch):
    program = browser("")
    assert File("", "", built_in={}).read(f'"{program}"') == program
    monkeypatch.setenv("RCBOOK_CHROMIUM", f'"{program}"')
    assert find_chromium() == program


def test_a_browser_may_exit_before_its_pdf_is_whole(tmp_path, browser):
    code = f"""
if not os.fork():
    for part in {PDF[:6]}, {PDF[6:]}:
        time.sleep(0.3)
        with open(pdf, "ab") as file:
            file.write(part)
"""
    assert Printer(browser(code)).print(tmp_path / "page.html") == PDF


def test_half_a_pdf_is_none(tmp_path, browser):
    with pytest.raises(Refusal, match="printed nothing"):
        Printer(browser("open(pdf, 'w').write('%PDF'); sys.exit(3)")).print(tmp_path / "page.html")


@pytest.mark.usefixtures("needs_chromium")
def test_a_long_temporary_path_stops_neither_kernel_nor_browser(rcbook, tmp_path, monkeypatch):
    (long := tmp_path / ("Documents and Settings " * 6).strip()).mkdir()
    monkeypatch.setenv("TMPDIR", str(long))
    monkeypatch.setattr("tempfile.tempdir", str(long))
    assert rcbook("report", "joints/seismic", "-o", tmp_path / "out", "--pdf").exit_code == 0
    assert (tmp_path / "out/seismic.pdf").read_bytes().startswith(b"%PDF")
    assert not any(long.iterdir())
