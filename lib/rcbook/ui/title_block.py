"""Who made a report and who checks it, for which job and in which office."""

import base64
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Self

from rcbook.core.errors import Refusal, fold

MOST_LOGO_BYTES = 500_000
LABELS = {
    "office": "Office",
    "job_number": "Job number",
    "revision": "Revision",
    "designer": "Designed by",
    "designed_on": "Date of design",
    "checker": "Checked by",
    "checked_on": "Date of check",
}
FOR_A_PAGE = {"labels": list(LABELS.items()), "mostLogoBytes": MOST_LOGO_BYTES}
"""What static/title_block.js builds its boxes from."""

_HEADINGS = {
    **{fold(text): name for name, label in LABELS.items() for text in (name, label)},
    **{"job": "job_number", "jobno": "job_number", "rev": "revision"},
}
_PICTURES = {"png": rb"\x89PNG", "jpeg": rb"\xff\xd8\xff", "svg+xml": rb"(?s).{0,2000}<svg[\s>]"}


@dataclass(frozen=True)
class TitleBlock:
    office: str = ""
    job_number: str = ""
    revision: str = ""
    designer: str = ""
    designed_on: str = ""
    """Blank stands for the day on which the report is made."""
    checker: str = ""
    checked_on: str = ""
    logo: str = ""
    """As `logo_address` gives it."""

    @classmethod
    def from_page(cls, typed: Mapping[str, object]) -> Self:
        """From a browser, whose logo is checked as a file is."""
        logo = str(typed.get("logo", "")).partition(",")[2]
        try:
            address = logo and logo_address("The logo", base64.b64decode(logo))
        except ValueError:
            raise Refusal("The logo could not be read: choose it again") from None
        return cls(**{name: str(typed.get(name, "")).strip() for name in LABELS}, logo=address)

    def with_columns(self, extras: Mapping[str, str]) -> tuple[Self, dict[str, str]]:
        """A schedule's column such as Revision fills its box. The other columns are returned."""
        own, others = dict[str, str](), dict[str, str]()
        for heading, text in extras.items():
            if (name := _HEADINGS.get(fold(heading).rstrip("."))) and name not in own:
                own |= {name: text} if text else {}
            elif text:
                others[heading] = text
        return replace(self, **own), others


def logo_address(name: str, content: bytes) -> str:
    """The picture as an address that holds it, so that a report stays one file."""
    if len(content) > MOST_LOGO_BYTES:
        raise Refusal(f"{name} is over {MOST_LOGO_BYTES // 1000} kB, and every report holds it")
    for kind, start in _PICTURES.items():
        if re.match(start, content):
            return f"data:image/{kind};base64,{base64.b64encode(content).decode()}"
    raise Refusal(f"{name} is not a PNG, JPEG or SVG picture")
