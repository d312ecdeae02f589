"""The summaries of a folder of reports: index.html, and its rows as CSV and as a workbook."""

import math
from collections.abc import Mapping, Sequence
from datetime import date
from typing import Any, NamedTuple

from rcbook.core.entries import Check
from rcbook.core.sources import Reference
from rcbook.core.topic import Topic
from rcbook.core.typeset import stylesheet
from rcbook.core.us.units import SI
from rcbook.schedules.cases import Case, Outcome, tally
from rcbook.schedules.in_us_units import model_in, outcome_in
from rcbook.schedules.summary import summarise
from rcbook.ui.pages import page
from rcbook.ui.report import ASSETS, say

SUMMARIES = ("index.html", "summary.csv", "summary.xlsx")


class Row(NamedTuple):
    outcome: Outcome
    files: dict[str, str]
    """The name of each file, by its kind."""

    @property
    def utilisation(self) -> float:
        """To sort and filter by. A case that did not run counts as the worst, never as light."""
        check = self.outcome.governing
        return math.inf if self.outcome.error else check.ratio if check else 0.0


def outcome_of(case: Case, result: Mapping[str, Any]) -> Outcome:
    """The outcome of a result that a notebook gave, without calculating it again."""
    checks = (
        Check(
            *(check["name"], check["demand"], check["capacity"], check["unit"]),
            source=Reference(check["source"])(),
            condition="",
            is_rule=check["capacity"] == 0 and check["demand"] in (0, 1) and not check["unit"],
            load=check.get("load", ""),
        )
        for check in result["checks"]
    )
    governing = max(checks, key=lambda check: check.ratio, default=None)
    return Outcome(case.name, result, governing, None, case.extras, case.forces)


def summaries(
    topic: Topic[Any, Any], project: str, rows: Sequence[Row], shared: bool, units: str = SI
) -> dict[str, bytes]:
    """The content of each of SUMMARIES. If `shared`, the page reads its styles from ASSETS."""
    model = model_in(units, topic.inputs)
    rows = [row._replace(outcome=outcome_in(units, topic.inputs, row.outcome)) for row in rows]
    outcomes = [row.outcome for row in rows]
    named = {n for o in outcomes for n in o.result["inputs"] if n not in o.result["defaulted"]}
    given = [name for name in topic.inputs.fields() if name in named]
    index = page(
        "summary.html",
        method=topic.method,
        project=project,
        date=date.today().isoformat(),
        tally=tally(outcome.verdict for outcome in outcomes),
        extras=list(dict.fromkeys(name for outcome in outcomes for name in outcome.extras)),
        rows=rows,
        fields=model.fields(),
        given=given,
        defaults={n: v for n, v in model.defaults().items() if n not in named},
        say=say,
        folder=ASSETS,
        styles=None if shared else stylesheet(),
    )
    table = summarise(outcomes, model)
    contents = (index.encode(), table.csv(), table.xlsx())
    return dict(zip(SUMMARIES, contents, strict=True))
