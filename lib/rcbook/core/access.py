"""Which files an input may name. A dashboard's inputs come from whoever holds its address."""

from enum import Enum, auto
from pathlib import Path


class Access(Enum):
    """To a file that was neither uploaded nor named by the notebook itself."""

    FULL = auto()
    UNQUOTED = auto()
    """It is read, but no error says what is in it."""
    NONE = auto()


_access = Access.FULL
_own: set[Path] = set()


def restrict(access: Access) -> None:
    """For the rest of this process."""
    global _access
    _access = access


def allow(path: Path) -> None:
    _own.add(path.expanduser().resolve())


def access_to(path: Path) -> Access:
    """`path` is resolved."""
    return Access.FULL if path in _own else _access
