"""The folder of reports: files that are written whole, and a record of what each was made from."""

import json
import secrets
import sys
from collections.abc import Container, Iterable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from rcbook.batch.fingerprint import digest
from rcbook.core.errors import Refusal
from rcbook.ui.report import ASSETS

_RECORDS = ".rcbook"
_KINDS = ("html", "pdf", "ipynb")
_ATTACHED = "~"  # which no stem holds, so that an attachment is never another case's file


class Record(NamedTuple):
    key: str
    """The digest of everything that went into the report."""
    origin: str
    """Names the notebook and the schedule, as `origin_of` does."""
    files: dict[str, str]
    """The digest of each file, by its kind."""
    result: dict[str, Any]


def file_name(stem: str, kind: str) -> str:
    """The kind of an attachment is its own name."""
    return f"{stem}.{kind}" if kind in _KINDS else f"{stem}{_ATTACHED}{kind}"


def in_use(path: Path) -> Refusal:
    return Refusal(f"nothing was changed: close {path}, or make it writable, and run this again")


def _partial(path: Path) -> Path:
    return path.with_name(f".{secrets.token_hex(8)}.partial")


def write_whole(path: Path, content: bytes) -> None:
    """Write the whole file or none of it."""
    partial = _partial(path)
    try:
        partial.write_bytes(content)
        try:
            partial.replace(path)
        except PermissionError:
            raise Refusal(f"{path} was not written: close it, or make it writable") from None
    finally:
        partial.unlink(missing_ok=True)


def remove_all(paths: Iterable[Path]) -> None:
    """All of them or none. On Windows, only moving a file shows whether a program holds it."""
    moved: dict[Path, Path] = {}
    for path in filter(Path.exists, paths):
        try:
            moved[path] = path.rename(_partial(path))
        except OSError:
            for place, partial in moved.items():
                partial.rename(place)
            raise in_use(path) from None
    for partial in moved.values():
        partial.unlink()


class Folder:
    """A case's record is written first and removed last, so no report is ever without one."""

    def __init__(self, path: Path) -> None:
        self.path, self._records = path, path / _RECORDS

    @property
    def has_records(self) -> bool:
        return self._records.is_dir()

    def prepare(self) -> None:
        """Clear away the halves of files that a killed run left."""
        self._records.mkdir(parents=True, exist_ok=True)
        for folder in (self.path, self.path / ASSETS, self._records):
            for left in folder.glob(f".{'[0-9a-f]' * 16}.partial"):
                left.unlink(missing_ok=True)

    def attached(self, but: Container[Path]) -> set[str]:
        """The stems beside which lies some other file that is named like an attachment."""
        files = self.path.glob(f"*{_ATTACHED}*")
        return {file.name.partition(_ATTACHED)[0] for file in files if file not in but}

    def stems(self) -> list[str]:
        return sorted(path.stem for path in self._records.glob("*.json"))

    def record(self, stem: str) -> Record | None:
        try:
            text = (self._records / f"{stem}.json").read_bytes()
            return Record(**json.loads(text, object_pairs_hook=_sharing_text))
        except (OSError, ValueError, TypeError):
            return None

    def files(self, stem: str, record: Record | None) -> dict[Path, str]:
        """The digest of each file in a record. One from someone else must not lead outside."""
        paths = {self.file(stem, k): each for k, each in (record.files if record else {}).items()}
        return {path: each for path, each in paths.items() if path.parent == self.path}

    def file(self, stem: str, kind: str) -> Path:
        return self.path / file_name(stem, kind)

    def current(self, stem: str, key: str) -> Record | None:
        """The case's record, if it was made from `key` and its files are as they were written.

        Its PDF may have been signed since, and is then no reason to make the report again.
        """
        record = self.record(stem)
        if record is None or record.key != key:
            return None
        written = {kind: each for kind, each in record.files.items() if kind != "pdf"}
        try:
            found = {kind: digest(self.file(stem, kind).read_bytes()) for kind in written}
        except OSError:
            return None
        return record if found == written else None

    def note(self, stem: str, record: Record) -> None:
        write_whole(self._records / f"{stem}.json", json.dumps(record._asdict()).encode())

    def store(self, stem: str, record: Record, contents: Mapping[str, bytes]) -> None:
        """Add files to a record, by their kinds."""
        digests = {kind: digest(content) for kind, content in contents.items()}
        self.note(stem, record._replace(files=record.files | digests))
        for kind, content in contents.items():
            write_whole(self.file(stem, kind), content)

    def forget(self, stem: str) -> None:
        (self._records / f"{stem}.json").unlink(missing_ok=True)


def _sharing_text(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """Every case repeats the same names, units and sources, and the summary holds them all."""
    return {sys.intern(k): sys.intern(v) if isinstance(v, str) else v for k, v in pairs}
