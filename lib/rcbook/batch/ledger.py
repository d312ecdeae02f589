"""A record of the files that a command wrote in a folder, so that it touches no others."""

import json
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path

from rcbook.batch.fingerprint import digest
from rcbook.batch.folder import write_whole
from rcbook.core.errors import Refusal

_MOST_NAMED = 20


class Ledger:
    def __init__(self, folder: Path, command: str) -> None:
        self.folder, self._path = folder, folder / f".rcbook-{command}.json"
        self.exists = self._path.is_file()
        try:
            stored = dict(json.loads(self._path.read_bytes()))
        except (OSError, ValueError, TypeError):
            stored = {}
        # A folder may come from someone else, and its record must not lead outside it.
        self._digests = {
            folder / name: each
            for name, each in stored.items()
            if (folder / name).resolve().is_relative_to(folder.resolve())
        }

    @property
    def files(self) -> list[Path]:
        return list(self._digests)

    def adopt(self, digests: Mapping[Path, str]) -> None:
        """Files that another record of ours vouches for."""
        self._digests |= {path: each for path, each in digests.items() if _digest(path) == each}

    def foreign(self, paths: Iterable[Path]) -> list[Path]:
        """Those that exist, and are not as the command wrote them."""
        there = (path for path in dict.fromkeys(paths) if path.exists())
        return [path for path in there if _digest(path) != self._digests.get(path, "")]

    def set_aside(self, paths: Iterable[Path]) -> Path:
        backup = self.folder / f"backup-{datetime.now().astimezone():%Y%m%d-%H%M%S}"
        for path in paths:
            moved = backup / path.relative_to(self.folder)
            moved.parent.mkdir(parents=True, exist_ok=True)
            path.rename(moved)
        return backup

    @contextmanager
    def claiming(self, paths: Iterable[Path], force: bool) -> Iterator[set[Path]]:
        """Refuse unless all these may be replaced or removed. Add to the set any others written."""
        claimed = set(paths)
        theirs = self.foreign(sorted(claimed))
        if theirs and not force:
            names = [path.relative_to(self.folder).as_posix() for path in theirs]
            more = f" and {len(names) - _MOST_NAMED} more" * (len(names) > _MOST_NAMED)
            raise Refusal(
                f"nothing was changed, because rcbook did not write these files in {self.folder}, "
                f"or they have been changed since: {', '.join(names[:_MOST_NAMED])}{more}. Move "
                "them, choose another folder with -o, or replace them with --force"
            )
        for path in filter(Path.exists, claimed):
            try:
                path.open("r+b").close()
            except OSError:
                raise Refusal(f"nothing was changed: close {path}, or make it writable") from None
        before = {path: _digest(path) for path in theirs}
        self.folder.mkdir(parents=True, exist_ok=True)
        finished = False
        try:
            yield claimed
            finished = True
        finally:
            now = {path: _digest(path) for path in claimed}
            # A run that is cut short must not take over a file that it never reached.
            now = {path: each for path, each in now.items() if finished or each != before.get(path)}
            kept = {p: each for p, each in (self._digests | now).items() if each and p.exists()}
            stored = {p.relative_to(self.folder).as_posix(): each for p, each in kept.items()}
            write_whole(self._path, json.dumps(stored, sort_keys=True).encode())


def _digest(path: Path) -> str | None:
    try:
        return digest(path.read_bytes())
    except OSError:
        return None
