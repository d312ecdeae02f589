"""How a verdict leads to its cause."""

import re

from rcbook import Inputs, Method, Working
from rcbook.core.typeset import render


def sheet_of(*checks, warns=False):
    """Each check is its name, its utilisation, and how it is shown."""
    work = Working(Method("Beam", "Code", ()), Inputs())
    for name, ratio, showing in checks:
        work.check(name, "s ≤ s_max", 100 * ratio, 100, "mm", **showing)
    if warns:
        work.warn("bars-assumed", "`top_bars` and `lambda_o` are assumed.")
    return work.sheet()


def text(html):
    return " ".join(re.sub(r"<[^>]+>", "", str(html)).split())


def test_a_chosen_size_heads_the_page_only_if_it_fails():
    shear = "Shear", 0.6, {"label": "Wall: web shear"}
    sheet = sheet_of(("Spacing", 1, {"chosen": True}), shear)
    assert "Governing check: Wall: web shear, 0.60" in text(render("verdict", sheet))
    assert sheet.governing.name == "Spacing", "programs still get the greatest ratio"
    sheet = sheet_of(("Spacing", 1.2, {"chosen": True}), shear)
    assert "Governing check: Spacing, 1.20" in text(render("verdict", sheet))


def test_failures_come_first_and_only_passes_are_folded():
    passes = [(f"Rule {n}", 0.5, {"member": "Beam" if n % 2 else "Wall"}) for n in range(12)]
    sheet = sheet_of(*passes, ("Bad", 1.1, {"member": "Beam"}), ("Worse", 2, {"member": "Wall"}))
    loose, wall, beam = map(text, render("checks", sheet, True).split("<details"))
    assert re.findall("Bad|Worse|Rule", loose) == ["Worse", "Bad"]
    assert ("Wall" in wall, "6 pass" in wall, "Rule 1 " in beam) == (True, True, True)
    assert " open" not in render("checks", sheet, True)
    assert render("checks", sheet).count(" open") == 2, "a printed report hides nothing"


def test_each_check_links_to_its_working():
    page = render("whole", sheet_of(('Bars "A" <top>', 0.5, {}), ("Bars #2", 2, {})))
    assert set(re.findall('href="#(.*?)"', page)) == set(re.findall(' id="(check-.*?)"', page))
    assert "<top>" not in page


def test_a_pass_with_a_warning_is_amber_and_shows_no_raw_name():
    sheet = sheet_of(("Shear", 0.5, {}), warns=True)
    assert 'class="rc-verdict warn" data-status="pass"' in render("verdict", sheet)
    assert "Its one check passes, with 1 warning" in text(render("verdict", sheet))
    assert text(render("warnings", sheet)) == "⚠ Warning. top bars and λo are assumed."


def test_lengths_are_rounded_but_never_so_as_to_hide_a_failure():
    (near, over) = sheet_of(("Near", 0.8833, {}), ("Over", 1.0004, {})).checks
    assert text(render("comparison", near)) == "88.3 ≤ 100 mm"
    assert text(render("comparison", over)) == "100.04 &gt; 100 mm"
