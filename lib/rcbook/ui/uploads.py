"""The files that a user gives a form. They lie in a temporary folder until the kernel ends."""

from functools import cache
from os.path import normpath
from pathlib import Path
from tempfile import TemporaryDirectory, gettempdir, mkdtemp

from rcbook.core import access
from rcbook.ui.report import file_stem

_PREFIX = "rcbook-upload-"


@cache
def _folder() -> TemporaryDirectory[str]:
    return TemporaryDirectory(prefix=_PREFIX)


def keep(name: str, content: memoryview) -> Path:
    # A folder each, so that a corrected file of the same name is a new input.
    path = Path(mkdtemp(dir=_folder().name)) / file_stem(name)
    path.write_bytes(content)
    access.allow(path)
    return path.resolve()


def is_upload(path: Path) -> bool:
    """Whether this kernel or an earlier one was given it."""
    top, parents = Path(gettempdir()).resolve(), Path(normpath(path)).parents
    return any(each.parent == top and each.name.startswith(_PREFIX) for each in parents)
