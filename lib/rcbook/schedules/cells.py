"""Turns a cell, as people and spreadsheets write it, into the text that its input reads."""

import re
from collections.abc import Iterable
from pathlib import Path

from rcbook.core.errors import fold
from rcbook.core.fields import Bars, Field, File, Flag, Number, Rows
from rcbook.core.units import in_us_notation
from rcbook.schedules.grid import DATE, ERROR, Doubtful, Stored

_TYPOGRAPHY = str.maketrans(
    dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\xad", "")
    | dict.fromkeys("\xa0\u2007\u2009\u202f", " ")
    | dict.fromkeys("‐‑‒–−", "-")
    | {"’": "'", "\u3000": " "}
    # The full-width letters and digits of East Asian keyboards.
    | {chr(code + 0xFEE0): chr(code) for code in range(ord("!"), ord("~"))}
)
# Beyond those that every input takes: a spreadsheet saves TRUE and FALSE in its own language.
_FLAGS = {
    **dict.fromkeys(("t", "1.0", "✓", "✔", "☑", "ja", "oui", "si", "sí", "sì", "sim"), "true"),
    **dict.fromkeys(("wahr", "vrai", "verdadero", "vero", "verdadeiro", "waar"), "true"),
    **dict.fromkeys(("f", "0.0", "✗", "✘", "☐", "nein", "non", "nee", "não"), "false"),
    **dict.fromkeys(("falsch", "faux", "falso", "onwaar"), "false"),
}
_MONTH = r"(?:jan|feb|m[aä]r|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|d[eéi][cz])[a-z]*\.?"
_DATE = re.compile(
    rf"\d{{1,2}}[-. /]+{_MONTH}(?:[- /]\d+)?|{_MONTH}[- /]\d+|\d{{1,4}}([-/])\d\d?\1\d{{1,4}}.*"
    r"|\d\d?\.\d\d?\.\d{2,4}",
    re.IGNORECASE,
)
_PLAIN = re.compile(r"[-+]?[0-9]+")
_NUMBER = re.compile(
    r"([-+]?)([.,]?[0-9](?:(?:[0-9.,']| (?=[0-9]{3}))*[0-9])?\.?)([eE][-+]?[0-9]+)?(.*)", re.DOTALL
)
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([.,' ])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,][0-9]+)?")
# 1,250 and 1.250 are each a thousand and more in one country, and one and a quarter in another.
_EITHER = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_ACCOUNTING = re.compile(r"\([0-9.,' ]+\)|[0-9.,' ]+-")
_ERROR = re.compile(r"#[A-Z/0]{3,}[!?]?|#{3,}")


def tidy(text: str) -> str:
    """Without the invisible and look-alike characters that come with pasted text."""
    return text if text.isascii() else text.translate(_TYPOGRAPHY).strip()


def decimal_marks(cells: Iterable[str]) -> set[str]:
    """The marks that these numbers show beyond doubt."""
    typed = (_NUMBER.match(c) for c in cells if not (isinstance(c, Stored) or c.isdigit()))
    numbers = (match[2] for match in typed if match and not _GROUPED.fullmatch(match[2]))
    return {"," if "," in each else "." for each in numbers if "," in each or "." in each}


class CellReader:
    def __init__(self, marks: set[str], delimiter: str, folder: Path | None = None) -> None:
        self.decimal_point = "," not in marks and (delimiter == "," or "." in marks)
        """Whether the file shows that the point in 1.250 is a decimal point."""
        self.folder = folder
        """Where relative paths start. Without it, a cell may name no file."""

    def read(self, cell: str, field: Field, unit: str) -> str:
        """`unit` is that of the heading. A ValueError says what is doubtful about the cell."""
        if isinstance(cell, Doubtful):
            raise ValueError(cell.cause)
        text = tidy(cell)
        if isinstance(field, File):
            return self._file(cell.strip('"'), field)
        if isinstance(field, Number) and _PLAIN.fullmatch(text):
            return f"{text} {unit}" if unit else text
        if text.startswith("="):
            raise ValueError("is a formula, and not its value")
        if _ERROR.fullmatch(text):
            raise ValueError(ERROR)
        if isinstance(field, Number | Bars | Rows) and _DATE.fullmatch(text):
            raise ValueError(DATE)
        is_stored = isinstance(cell, Stored)
        if isinstance(field, Number):
            return self._number(text, unit, is_stored)
        if isinstance(field, Rows) and not is_stored:
            # A comma here may part two entries, so it is left for the input to refuse.
            for number in re.findall(r"(-?)([0-9.]+)", text):
                self._refuse_if_ambiguous(*number)
        return _FLAGS.get(text.lower(), text) if isinstance(field, Flag) else text

    def _number(self, text: str, unit: str, is_stored: bool) -> str:
        # In inches, 1.250 is as doubtful as ever, but not 1 1/2.
        for written in text, f"{text} {unit}":
            if re.search("[,/'′]|ft", text) and (plain := in_us_notation(written)):
                return plain
        if _ACCOUNTING.fullmatch(text):
            raise ValueError("may be negative: if it is, write a minus sign before it")
        if not (match := _NUMBER.fullmatch(text)):
            return text
        sign, digits, exponent, own_unit = match.groups("")
        if not is_stored and not exponent:
            self._refuse_if_ambiguous(sign, digits)
        if not _EITHER.fullmatch(digits) and (grouped := _GROUPED.fullmatch(digits)):
            digits = digits.replace(grouped[1], "")
        if not re.fullmatch(r"[0-9]*[.,]?[0-9]*", digits):
            raise ValueError("has marks or spaces that are neither decimal nor thousands marks")
        return f"{sign}{digits.replace(',', '.')}{exponent} {own_unit.strip() or unit}".rstrip()

    def _refuse_if_ambiguous(self, sign: str, digits: str) -> None:
        if _EITHER.fullmatch(digits) and not ("." in digits and self.decimal_point):
            larger = sign + digits.replace(digits[-4], "")
            smaller = sign + (digits[:-1] if digits.endswith("0") else f"{digits}0")
            raise ValueError(f"may hold a thousands or a decimal mark: write {larger} or {smaller}")

    def _file(self, text: str, field: File) -> str:
        if fold(text) in map(fold, field.built_in) or (field.blank and text.lower() == "none"):
            return text
        if self.folder is None:
            raise ValueError(
                f"is not {' or '.join(field.built_in)}, and an uploaded schedule may name no "
                "file: use rcbook check"
            )
        return text if text.startswith("~") else str(self.folder / text.replace("\\", "/"))
