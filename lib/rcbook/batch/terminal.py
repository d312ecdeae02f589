"""Outcomes, inputs and a batch's progress as they are printed in a terminal."""

import os
import sys
from collections.abc import Iterable, Mapping, Sequence
from typing import Protocol, Self

import click
import rich.progress
from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from rcbook.core.fields import as_text
from rcbook.core.inputs import Inputs
from rcbook.core.notation import figure
from rcbook.core.sheet import Sheet
from rcbook.schedules.cases import WARNED, Outcome, tally

_STYLES = {"pass": "green", "fail": "bold red", "error": "bold red"}
_AMBER = 214
_COLOURS: dict[str, str | int] = {"pass": "green", WARNED: _AMBER, "fail": "red", "error": "red"}


def printable(text: str) -> str:
    """Users' text without the control characters that a terminal would obey."""
    if text.isprintable():
        return text
    return "".join(character if character.isprintable() else " " for character in text)


def takes_colour() -> bool:
    return sys.stdout.isatty() and not os.environ.get("NO_COLOR")


def one_line(outcome: Outcome, coloured: bool = False) -> str:
    checks = filter(None, dict.fromkeys([outcome.governing, outcome.loaded]))
    detail = outcome.error or "; ".join(
        f"{check.name} {check.utilisation}" + f" under {check.load}" * bool(check.load)
        for check in checks
    )
    codes = " ".join(warning["code"] for warning in outcome.result["warnings"])
    warnings = f"  warnings: {codes}" if codes else ""
    extras = ", ".join(f"{heading}: {text}" for heading, text in outcome.extras.items() if text)
    case = f"{outcome.case} ({extras})" if extras else outcome.case
    status = f"{outcome.status.upper():5}"
    status = click.style(status, _COLOURS[outcome.verdict], bold=True) if coloured else status
    return f"{status}  {printable(f'{case}  {detail}{warnings}')}"


def print_inputs(model: type[Inputs]) -> None:
    rows = [
        (
            name,
            as_text(model.defaults()[name]),
            field.unit,
            field.accepts + (f"; blank: {field.blank}" if field.blank else ""),
            f"{field.group}: {field.meaning}",
        )
        for name, field in model.fields().items()
    ]
    _print_table(("Input", "Default", "Unit", "Accepts", "Meaning"), rows)


def print_sheet(sheet: Sheet[Inputs, object]) -> None:
    _print_table(
        ("Result", "Value", "Unit", "Meaning"),
        [(s.name, figure(s.value), s.unit, s.meaning) for s in sheet.steps],
    )
    _print_table(
        ("Check", "Demand", "Capacity", "Unit", "Ratio", "Verdict"),
        [
            (
                c.name,
                *(("", "", "", "") if c.is_rule else
                  (figure(c.demand), figure(c.capacity), c.unit, c.utilisation)),
                "pass" if c.passed else "fail",
            )
            for c in sheet.checks
        ],
    )  # fmt: skip
    for assumption in sheet.assumptions:
        print(f"Assumption: {assumption}")
    for warning in sheet.warnings:
        print(f"Warning ({warning.code}): {warning.message}")
    print(f"{sheet.method.title} to {sheet.method.code}")


def print_outcomes(outcomes: Iterable[Outcome], defaults: Mapping[str, str]) -> None:
    """`defaults` are those of every case. A case's line names only its others."""
    if defaults:
        listed = ", ".join(f"{name} = {value}" for name, value in defaults.items())
        print(f"Left at their defaults: {listed}")
    verdicts, coloured = [], takes_colour()
    for outcome in outcomes:
        blank = " ".join(name for name in outcome.result["defaulted"] if name not in defaults)
        click.echo(one_line(outcome, coloured) + (f"  defaults: {blank}" if blank else ""))
        verdicts.append(outcome.verdict)
    if len(verdicts) > 1:
        print(tally(verdicts))


def _print_table(columns: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for column in columns:
        numeric = column in ("Value", "Demand", "Capacity", "Ratio")
        table.add_column(column, justify="right" if numeric else "left", overflow="fold")
    for row in rows:
        table.add_row(*(Text(cell, style=_STYLES.get(cell, "")) for cell in row))
    console = Console()
    if not console.is_terminal:
        console.width = 220
    console.print(table, "")


class Watcher(Protocol):
    def begin(self, stage: str, total: int) -> None: ...
    def advance(self) -> None: ...
    def tell(self, outcome: Outcome) -> None: ...


class Progress:
    """The bar goes to standard error, so that the lines can be piped without it."""

    def __init__(self) -> None:
        self._coloured = takes_colour()
        console = Console(stderr=True, soft_wrap=True)
        self._bar = rich.progress.Progress(
            rich.progress.TextColumn("{task.description}"),
            rich.progress.BarColumn(),
            rich.progress.MofNCompleteColumn(),
            rich.progress.TimeRemainingColumn(),
            rich.progress.TextColumn("left"),
            console=console,
            transient=True,
            refresh_per_second=2,
            redirect_stdout=sys.stdout.isatty(),
            disable=not console.is_terminal,
        )
        self._task = self._bar.add_task("Reading the folder", total=None)

    def __enter__(self) -> Self:
        self._bar.start()
        return self

    def __exit__(self, *_: object) -> None:
        if not self._bar.disable:
            self._bar.stop()

    def begin(self, stage: str, total: int) -> None:
        self._bar.reset(self._task, description=stage, total=total)

    def advance(self) -> None:
        self._bar.advance(self._task)

    def tell(self, outcome: Outcome) -> None:
        click.echo(one_line(outcome, self._coloured), sys.stdout, color=self._coloured)
