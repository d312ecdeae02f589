"""Runs a notebook's cells in this process, without a kernel, to get the topic that it holds."""

import io
import json
import linecache
import re
import sys
from collections.abc import Iterator
from contextlib import chdir, contextmanager, nullcontext, redirect_stdout
from contextvars import ContextVar
from pathlib import Path
from threading import RLock
from types import ModuleType
from typing import Any, NamedTuple

from rcbook.core.errors import InputError, Refusal
from rcbook.core.mistakes import NotebookError, blaming_the_notebook, cell_file, mistake_at

LAB_ONLY = "lab-only"
"""The tag of a cell that dashboards and commands leave out."""

BOOKS: ContextVar[list[Any] | None] = ContextVar("books", default=None)
"""While a notebook is imported, the Workbooks whose forms it has shown."""

_MAGIC = re.compile(r"^([ \t]*)(?:%[a-z]|!(?!=)).*", re.MULTILINE)
_EXTENDS = re.compile(r"^@\w+\.(?:part|replace)\(", re.MULTILINE)
_ADDS = re.compile(r"^@(\w+)\.(?:part|figure)\(.*?^def (\w+)", re.MULTILINE | re.DOTALL)
_SHOWS = re.compile(r"\.show\((?![\"'*])")
_ONE_AT_A_TIME = RLock()


class Cell(NamedTuple):
    kind: str
    source: str
    tags: list[str]


def read_cells(path: Path) -> list[Cell]:
    try:
        return [
            Cell(cell["cell_type"], "".join(cell["source"]), cell["metadata"].get("tags", []))
            for cell in json.loads(path.read_bytes())["cells"]
        ]
    except OSError as error:
        raise Refusal(f"cannot read the notebook {path}: {error.strerror}") from None
    except (ValueError, LookupError, TypeError, AttributeError):
        raise Refusal(f"{path} is not a Jupyter notebook") from None


def title_of(path: Path) -> str:
    """A notebook's first heading, or else its file's name."""
    prose = "\n".join(cell.source for cell in read_cells(path) if cell.kind == "markdown")
    return found[1].strip() if (found := re.search(r"^# (.+)", prose, re.MULTILINE)) else path.stem


def import_notebook(path: str | Path) -> ModuleType:
    """Run a notebook's code, showing nothing, and give its variables as a module.

    Cells tagged `lab-only`, and lines that start with % or !, are left out.
    """
    return run_cells(Path(path))[0]


def run_cells(path: Path) -> tuple[ModuleType, list[Any]]:
    """The notebook as a module, and the Workbooks whose forms it shows."""
    cells, path = read_cells(path), path.resolve()
    _refuse_namesakes(cells, path.name)
    module = ModuleType(f"notebook_{path.stem}")
    ran: list[str] = []
    books: list[Any] = []
    vars(module).update(__file__=str(path), In=ran, display=lambda *_, **__: None)
    with _ONE_AT_A_TIME, _as_in_its_kernel(path.parent, module, books):
        for number, cell in enumerate(cells, 1):
            if cell.kind == "code" and LAB_ONLY not in cell.tags:
                ran.append(cell.source)
                _run(cell.source, cell_file(path.name, number), module)
            elif cell.kind == "code" and _EXTENDS.search(cell.source):
                raise NotebookError(
                    f"{cell_file(path.name, number)} changes the calculation, but is tagged "
                    f"{LAB_ONLY}, so dashboards would leave it out: remove the tag"
                )
    return module, books


def _refuse_namesakes(cells: list[Cell], notebook: str) -> None:
    """A copied cell that keeps its function's name would take the place of the first's checks."""
    seen: dict[tuple[str, str], int] = {}
    for number, cell in enumerate(cells, 1):
        for book, name in _ADDS.findall(cell.source) if cell.kind == "code" else ():
            if first := seen.get((book, name)):
                raise NotebookError(
                    f"{cell_file(notebook, number)}: {name} would take the place of the part or "
                    f"figure of that name in cell {first}: rename one of them"
                )
            seen[book, name] = number


def _run(source: str, file: str, module: ModuleType) -> None:
    linecache.cache[file] = len(source), None, (source + "\n").splitlines(keepends=True), file
    try:
        try:
            code = compile(source, file, "exec")
        except SyntaxError:
            plain = _MAGIC.sub(r"\1pass", "#" + source if source.startswith("%%") else source)
            code = compile(plain, file, "exec")
    except SyntaxError as error:
        raise mistake_at(file, error.lineno or 1, f"this is not Python: {error.msg}") from None
    try:
        with blaming_the_notebook(), _no_windows() if _SHOWS.search(source) else nullcontext():
            exec(code, vars(module))
    except InputError as error:
        raise NotebookError(f"{file}: {error}") from None
    except SystemExit:
        # It would otherwise end a command with the status of a pass.
        raise NotebookError(f"{file} calls exit()") from None


@contextmanager
def _no_windows() -> Iterator[None]:
    """Without a kernel, `figure.show()` would open a browser or a window, and wait for it."""
    from unittest.mock import patch

    with patch("plotly.io.show"), patch.dict("os.environ", MPLBACKEND="agg"):
        yield


@contextmanager
def _as_in_its_kernel(folder: Path, module: ModuleType, books: list[Any]) -> Iterator[None]:
    token = BOOKS.set(books)
    sys.modules[module.__name__] = module
    sys.path.insert(0, str(folder))
    try:
        with chdir(folder), redirect_stdout(io.StringIO()):
            yield
    finally:
        sys.path.remove(str(folder))
        BOOKS.reset(token)
