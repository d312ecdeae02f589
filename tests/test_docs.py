"""The manual has no dead link, and leaves no notebook out."""

import re
from pathlib import Path

import pytest

from rcbook import catalogue

ROOT = Path(__file__).parent.parent


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_every_link_leads_somewhere():
    links = [
        (page, *link)
        for page in (ROOT / "README.md", *(ROOT / "docs").rglob("*.md"))
        for link in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8"))
    ]
    assert links
    for page, path, anchor in links:
        target = page.parent / path if path else page
        assert target.exists(), (page, path)
        assert not anchor or anchor in anchors(target), (page, path, anchor)


@pytest.mark.parametrize("page", ["validation.md", "coverage.md"])
def test_every_notebook_is_listed(page):
    text = (ROOT / "docs" / page).read_text("utf-8")
    assert [name for name in catalogue.names() if name not in text] == []
