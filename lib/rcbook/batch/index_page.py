"""The summaries of a folder of reports: index.html, and its rows as CSV and as a workbook."""

import math
from collections.abc import Mapping, Sequence
from datetime import date
from typing import Any, NamedTuple

from rcbook.core.entries import Check
from rcbook.core.sources import Reference
from rcbook.core.topic import Topic
from rcbook.core.typeset import stylesheet
from rcbook.schedules.cases import Case, Outcome, model_in, outcome_in, tally
from rcbook.schedules.summary import Summary
from rcbook.ui.pages import page
from rcbook.ui.report import ASSETS, say
from rcbook.ui.title_block import TitleBlock

SUMMARIES = ("index.html", "summary.csv", "summary.xlsx")
BOOK = "calculations.pdf"


class Heading(NamedTuple):
    """What a summary says of the whole batch."""

    topic: Topic[Any, Any]
    project: str
    title_block: TitleBlock
    units: str
    notices: Sequence[str]
    """From reading the schedule and its forces."""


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
    checks = [
        Check(
            *(check["name"], check["demand"], check["capacity"], check["unit"]),
            source=Reference(check["source"])(),
            condition="",
            is_rule=check["capacity"] == 0 and check["demand"] in (0, 1) and not check["unit"],
            label=check.get("label", ""),
            chosen=check.get("chosen", False),
            routine=check.get("routine", False),
            load=check.get("load", ""),
        )
        for check in result["checks"]
    ]
    return Outcome.of(case, result, checks)


def summaries(heading: Heading, rows: Sequence[Row], shared: bool, bound: bool) -> dict[str, bytes]:
    """The content of each of SUMMARIES. If `shared`, the page reads its styles from ASSETS."""
    topic, units = heading.topic, heading.units
    model = model_in(units, topic.inputs)
    rows = [row._replace(outcome=outcome_in(units, topic.inputs, row.outcome)) for row in rows]
    outcomes = [row.outcome for row in rows]
    named = {n for o in outcomes for n in o.result["inputs"] if n not in o.result["defaulted"]}
    given = [name for name in topic.inputs.fields() if name in named]
    index = page(
        "summary.html",
        method=topic.method,
        project=heading.project,
        block=heading.title_block,
        notices=heading.notices,
        book=BOOK if bound else "",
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
    table = Summary(model, outcomes)
    contents = (index.encode(), table.csv(), table.xlsx())
    return dict(zip(SUMMARIES, contents, strict=True))
