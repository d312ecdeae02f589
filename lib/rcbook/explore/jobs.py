"""Long work is a generator, so a dashboard can run it in slices and still answer its form."""

from collections.abc import Generator
from typing import TypeAlias, TypeVar

from rcbook.core.topic import Progress

ResultT = TypeVar("ResultT")
Job: TypeAlias = Generator[float, None, ResultT]
"""Yields the share that is done, and returns its result."""


def finish(job: Job[ResultT], progress: Progress | None = None) -> ResultT:
    while True:
        try:
            share = next(job)
        except StopIteration as end:
            result: ResultT = end.value
            return result
        if progress:
            progress(share)
