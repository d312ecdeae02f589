"""One member under two codes, for a lesson."""

from collections.abc import Mapping
from typing import Any

from rcbook.core.entries import Cell, Check, Table
from rcbook.core.errors import InputError
from rcbook.core.sheet import Sheet
from rcbook.core.topic import Topic


def under_both_codes(
    sheet: Sheet[Any, Any], other: Topic[Any, Any], checks: Mapping[str, str], **changes: object
) -> Table:
    """`other` takes every shared input, and `changes`. `checks` pairs our names with its own."""
    title = f"This member under {sheet.method.code} and under {other.method.code}"
    values = {k: v for k, v in sheet.inputs.values().items() if k in other.inputs.fields()}
    try:
        theirs = other.run(values | changes)
    except InputError as error:
        return Table(title, [], [], f"The sheet for {other.method.code} refuses it: {error}.")
    ratios = [{check.name: _outcome(check) for check in each.checks} for each in (sheet, theirs)]
    rows: list[list[Cell]] = [
        [ours, ratios[0].get(ours), ratios[1].get(name)] for ours, name in checks.items()
    ]
    failed = [check.label or check.name for check in theirs.checks if not check.passed]
    outcome = f"fails these checks: {'; '.join(failed)}" if failed else "passes"
    return Table(
        title,
        ["Demand over capacity", sheet.method.code, other.method.code],
        rows,
        f"On the sheet “{other.method.title}”, with that sheet's defaults for the inputs that "
        f"this one lacks, the member {outcome}.",
    )


def _outcome(check: Check) -> str:
    return ("Met" if check.passed else "Broken") if check.is_rule else check.utilisation
