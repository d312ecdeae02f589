"""A record of the files that a command wrote in a folder, so that it touches no others."""

import json
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from datetime import datetime
from pathlib import Path

from rcbook.batch.fingerprint import digest, digest_of
from rcbook.batch.folder import in_use, write_whole
from rcbook.catalogue import is_path
from rcbook.core.errors import Refusal, some

_MOST_NAMED = 20


def origin_of(notebook: str, schedule: Path | None, sheet: str | None, folder: Path) -> str:
    """Names a schedule twice, so that it is known after the folder moves, with it or without it."""

    def seen_from_folder(path: Path) -> str:
        # Windows has no path from one drive to another.
        with suppress(ValueError):
            return Path(os.path.relpath(path.resolve(), folder.resolve())).as_posix()
        return str(path.resolve())

    near = seen_from_folder(Path(notebook)) if is_path(notebook) else notebook
    far = str(Path(notebook).resolve()) if is_path(notebook) else notebook
    if schedule is None:
        return f"{digest_of(far)} {digest_of(near)}"
    places = (far, schedule.resolve()), (near, seen_from_folder(schedule))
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
