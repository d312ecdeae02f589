"""How a batch is getting on: a line for each case, and a bar where there is a terminal."""

import sys
from typing import Protocol, Self

import click
import rich.progress
from rich.console import Console

from rcbook.batch.terminal import one_line, takes_colour
from rcbook.schedules.cases import Outcome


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
