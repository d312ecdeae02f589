"""Mistakes in a notebook's own code, told by cell and line rather than by a traceback."""

import linecache
import re
import sys
import traceback
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from types import FrameType

from rcbook.core.errors import Refusal

_CELL_FILE = re.compile(r".*\.ipynb, cell \d+")


class NotebookError(Refusal):
    """A mistake in a notebook. The message names the cell and the line, where they are known."""


def cell_file(notebook: str, number: int) -> str:
    """The file name under which a cell is compiled, when a notebook runs without a kernel."""
    return f"{notebook}, cell {number}"


def is_ours(thing: object) -> bool:
    """Whether a function or a class is the library's, which its tests have already tried."""
    return str(getattr(thing, "__module__", "")).startswith("rcbook.")


def mistake_at(file: str, line: int, reason: str) -> NotebookError:
    text = linecache.getline(file, line).strip()
    quoted = f"\n    {text}" if text else ""
    return NotebookError(f"{_cell(file) or file}, line {line}: {reason}{quoted}")


def mistake_in(function: object, reason: str) -> NotebookError:
    """At the line on which a notebook's function begins."""
    if not (code := getattr(function, "__code__", None)):
        return NotebookError(reason)
    return mistake_at(code.co_filename, code.co_firstlineno, reason)


def mistake_here(reason: str) -> NotebookError:
    """At the line of the notebook that is now running."""
    return _innermost(traceback.walk_stack(sys._getframe()), reason) or NotebookError(reason)


@contextmanager
def blaming_the_notebook() -> Iterator[None]:
    """A crash that came through a notebook's cell is told as a mistake in that cell."""
    try:
        yield
    except Refusal:
        raise
    except Exception as error:
        if mistake := _located(error):
            raise mistake from error
        raise


def as_mistake(error: BaseException) -> Refusal:
    """Whatever stopped a cell, as one message."""
    if isinstance(error, Refusal):
        return error
    return _located(error) or NotebookError(f"{type(error).__name__}: {error}")


def _located(error: BaseException) -> NotebookError | None:
    frames = reversed(list(traceback.walk_tb(error.__traceback__)))
    return _innermost(frames, f"{type(error).__name__}: {error}")


def _innermost(frames: Iterable[tuple[FrameType, int]], reason: str) -> NotebookError | None:
    places = ((frame.f_code.co_filename, line) for frame, line in frames)
    return next((mistake_at(file, line, reason) for file, line in places if _cell(file)), None)


def _cell(file: str) -> str:
    if _CELL_FILE.fullmatch(file):
        return file
    ipython = sys.modules.get("IPython")
    shell = ipython.get_ipython() if ipython else None
    named = shell.compile.format_code_name(file) if shell else None
    return f"cell {named[1].removeprefix('In')}" if named else ""
