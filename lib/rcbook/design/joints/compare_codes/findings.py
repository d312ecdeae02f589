"""What each code asks, read from its sheet, and the table that sets the codes side by side."""

import math
from collections.abc import Sequence
from typing import Any

from rcbook.core.entries import Check, Table
from rcbook.core.sheet import Sheet
from rcbook.design.joints.compare_codes.inputs import CODES
from rcbook.design.joints.compare_codes.review import Case

SILENT = "silent"


class Findings:
    """In kN and mm. None stands where a code is silent. Hoops are totals between the beam bars."""

    def __init__(self, code: str, sheet: Sheet[Any, Any]) -> None:
        results, checks = sheet.results, {check.name: check for check in sheet.checks}
        shear = checks.get("Joint shear") or checks["Joint shear stress"]
        sets = sheet.inputs.hoop_sets
        self.code, self.name, self.sheet = code, CODES[code], sheet
        self.failures = [check for check in sheet.checks if not check.passed]
        self.V_jh = results["V_jh"]
        self.V_max = self.V_jh * shear.capacity / shear.demand
        self.share = min(results["V_ch"] / self.V_jh, 1) if "V_ch" in results else None
        self.A_shear = results.get("A_jh")
        self.A_confining: float = sets * checks["Confinement along the beam"].demand
        self.A_hoops = max(self.A_shear or 0, self.A_confining)
        self.A_vertical = results.get("A_jv")
        self.beam_bar = results.get("d_b_max_beam")
        self.column_bar = results.get("d_b_max_column")
        ratios = [check.demand / check.capacity for check in sheet.checks if _counts_sets(check)]
        self.sets: int = math.ceil(round(sets * max(ratios), 7))
        """Of the joint's own hoops, for shear, confinement and spacing together."""

    @property
    def label(self) -> str:
        """The name, kept on one line of a table."""
        return self.name.replace(" ", "\N{NO-BREAK SPACE}").replace("-", "\N{NON-BREAKING HYPHEN}")

    @property
    def verdict(self) -> str:
        if self.failures:
            return "fails"
        unchecked = any(each.code == "anchorage-not-checked" for each in self.sheet.warnings)
        return "passes, hook length assumed" if unchecked else "passes"


def _counts_sets(check: Check) -> bool:
    """Whether the check's ratio falls in step as sets are added."""
    names = "Horizontal joint steel", "Confinement", "Hoop spacing"
    return check.name.startswith(names) and not check.is_rule


def side_by_side(case: Case, codes: Sequence[Findings]) -> Table:
    def text(value: float | None, digits: int = 0, absent: str = SILENT) -> str:
        return absent if value is None else f"{value:.{digits}f}"

    rows = []
    for each in codes:
        # A code that has a rule for the hoops, but no answer for this joint, is not silent.
        unsolved = any(c.is_rule and c.name == "Horizontal joint steel" for c in each.sheet.checks)
        absent = "–" if unsolved else SILENT
        rows.append(
            [
                each.label,
                text(each.V_jh),
                text(each.V_max),
                absent if each.share is None else f"{each.share:.0%}",
                text(each.A_shear, absent=absent),
                text(each.A_confining),
                text(each.A_vertical, absent=absent),
                text(each.beam_bar, 1, SILENT if case.interior else "hooked"),
                text(each.column_bar, 1),
                each.verdict,
            ]
        )
    hoops, bars = text(case.nzs["A_jh_prov"]), (case.cage.beam_bar, case.cage.column.all.largest)
    provided = [hoops, hoops, text(case.nzs["A_jv_prov"]), *(text(d_b, 1) for d_b in bars)]
    return Table(
        "What each code asks of this joint",
        [
            *("Code", "Shear V_jh, kN", "Shear limit, kN", "Concrete’s share"),
            *("Hoops for shear, mm²", "Hoops to confine, mm²", "Vertical steel, mm²"),
            *("Largest beam bar, mm", "Largest column bar, mm", "Verdict"),
        ],
        [*rows, ["Provided", "", "", "", *provided, ""]],
        "Hoops are all the legs along the beam, between its top and bottom bars. The greater of "
        "the two needs governs. Limits and hoops include φ. NZNSEE 1977 has the bar sizes of "
        "PW 81/10/1. "
        "The older codes are as Birss (1978), Park and Milburn (1983) and Park (1986) give them. "
        "Set `code` to see the working and the assumptions behind any row.",
    )


def failures(codes: Sequence[Findings]) -> Table:
    rows = [
        [each.label, "; ".join(f"{check.title} {check.utilisation}" for check in each.failures)]
        for each in codes
        if each.failures
    ]
    return Table("The checks that fail, with their utilisation", ["Code", "Checks"], rows)
