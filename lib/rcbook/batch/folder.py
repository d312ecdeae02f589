"""The folders that commands write: files that are written whole, and records of them.

A `Folder` records what each report was made from. A `Ledger` records which files a command wrote,
so that it touches no others.
"""

import json
import os
import secrets
import sys
from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from datetime import datetime
from pathlib import Path
from typing import Any, NamedTuple

from rcbook.batch.fingerprint import digest, digest_of
from rcbook.catalogue import is_path
from rcbook.core.errors import Refusal, some
from rcbook.ui.report import ASSETS

_RECORDS = ".rcbook"
_KINDS = ("html", "pdf", "ipynb")
_ATTACHED = "~"  # which no stem holds, so that an attachment is never another case's file

_MOST_NAMED = 20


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


def seen_from(folder: Path, path: Path) -> str:
    # Windows has no path from one drive to another.
    with suppress(ValueError):
        return Path(os.path.relpath(path.resolve(), folder.resolve())).as_posix()
    return str(path.resolve())


def origin_of(notebook: str, schedule: Path | None, sheet: str | None, folder: Path) -> str:
    """Names a schedule twice, so that it is known after the folder moves, with it or without it."""
    near = seen_from(folder, Path(notebook)) if is_path(notebook) else notebook
    far = str(Path(notebook).resolve()) if is_path(notebook) else notebook
    if schedule is None:
        return f"{digest_of(far)} {digest_of(near)}"
    places = (far, schedule.resolve()), (near, seen_from(folder, schedule))
    return " ".join(digest_of(book, f"{place} {sheet or ''}") for book, place in places)


def same_origin(one: str, other: str) -> bool:
    return one == other or not set(one.split()).isdisjoint(other.split())


class Ledger:
    """With an `origin`, the files that were written for another schedule are not its own."""

    def __init__(self, folder: Path, command: str, origin: str = "") -> None:
        self.folder, self._path = folder, folder / f".rcbook-{command}.json"
        self.exists, self._origin = self._path.is_file(), origin
        try:
            stored = dict(json.loads(self._path.read_bytes()))
        except (OSError, ValueError, TypeError):
            stored = {}
        # A folder may come from someone else, and its record must not lead outside it.
        self._entries = {
            folder / name: str(each)
            for name, each in stored.items()
            if (folder / name).resolve().is_relative_to(folder.resolve())
        }
        """Each is a file's digest, and then its origin."""
        self._adopted: dict[Path, str] = {}

    @property
    def files(self) -> list[Path]:
        return list(self._entries)

    def adopt(self, digests: Mapping[Path, str]) -> None:
        """Files that another record of ours vouches for."""
        self._adopted |= digests

    def foreign(self, paths: Iterable[Path]) -> list[Path]:
        """Those that exist, and are not as the command wrote them for this origin."""

        def is_ours(path: Path) -> bool:
            written, _, origin = self._entries.get(path, "").partition(" ")
            own = written if same_origin(origin, self._origin) else ""
            return _digest(path) in (own, self._adopted.get(path, ""))

        return [p for p in dict.fromkeys(paths) if os.path.lexists(p) and not is_ours(p)]

    def set_aside(self, paths: Sequence[Path]) -> str:
        """Move files of which an earlier version kept no record, and say so."""
        _require_writable(paths)
        backup = self.folder / f"backup-{datetime.now().astimezone():%Y%m%d-%H%M%S}"
        for path in paths:
            moved = backup / path.relative_to(self.folder)
            moved.parent.mkdir(parents=True, exist_ok=True)
            path.rename(moved)
        return f"{len(paths)} files of an earlier version were moved to {backup}"

    def claim(self, paths: Iterable[Path], force: bool) -> list[Path]:
        """Refuse unless all these may be replaced or removed. Gives those that need `force`."""
        theirs = self.foreign(paths := sorted(paths))
        if theirs and not force:
            names = [path.relative_to(self.folder).as_posix() for path in theirs]
            raise Refusal(
                f"nothing was changed, because these files in {self.folder} are not rcbook's, were "
                f"changed since it wrote them, or come from another schedule: "
                f"{some(names, _MOST_NAMED)}. Move them, choose another place with -o, or replace "
                "them with --force"
            )
        _require_writable(paths)
        return theirs

    def write(self, contents: Mapping[Path, bytes]) -> None:
        """Write files that were claimed. They are recorded first, in case the run is killed."""
        self._entries |= {p: self._entry(digest(content)) for p, content in contents.items()}
        self._save(contents)
        for path, content in contents.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            write_whole(path, content)

    @contextmanager
    def claiming(self, paths: Iterable[Path], force: bool) -> Iterator[set[Path]]:
        """Claim files that other code will write. Add to the set any others written."""
        claimed = set(paths)
        before = {path: _digest(path) for path in self.claim(claimed, force)}
        self.folder.mkdir(parents=True, exist_ok=True)
        finished = False
        try:
            yield claimed
            finished = True
        finally:
            for path in claimed:
                # A run that is cut short must not take over a file that it never reached.
                if (now := _digest(path)) and (finished or now != before.get(path)):
                    self._entries[path] = self._entry(now)
            self._save()

    def _entry(self, content_digest: str) -> str:
        return f"{content_digest} {self._origin}".rstrip()

    def _save(self, to_come: Iterable[Path] = ()) -> None:
        kept = [*filter(Path.exists, self._entries), *to_come]
        stored = {path.relative_to(self.folder).as_posix(): self._entries[path] for path in kept}
        self.folder.mkdir(parents=True, exist_ok=True)
        write_whole(self._path, json.dumps(stored, sort_keys=True).encode())


def write_new(path: Path, content: bytes, force: bool) -> None:
    """A file that is meant to be edited, and so is its user's from the start."""
    if os.path.lexists(path) and not force:
        raise Refusal(f"{path} exists: choose another name, or replace it with --force")
    _require_writable([path])
    path.parent.mkdir(parents=True, exist_ok=True)
    write_whole(path, content)


def _require_writable(paths: Iterable[Path]) -> None:
    for path in filter(Path.exists, paths):
        try:
            path.open("r+b").close()
        except OSError:
            raise in_use(path) from None


def _digest(path: Path) -> str | None:
    try:
        return digest(path.read_bytes())
    except OSError:
        return None
