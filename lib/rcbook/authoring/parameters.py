"""The parameters cell: what it sets, what is mistyped in it, and writing the form back into it."""

import ast
import re
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from difflib import SequenceMatcher
from itertools import takewhile
from types import ModuleType
from typing import Any

from rcbook.authoring.loading import Cell
from rcbook.core.errors import InputError, Problem, fold
from rcbook.core.fields import Value
from rcbook.core.inputs import Inputs

_INJECTED = "# Parameters\n"
_MISTYPED = "is in the parameters cell, but is no input (did you mean {}?)"


class Parameters:
    """A notebook's variables as they stood when its Workbook was made.

    A kernel is not told the tags of cells, so the parameters cell is known by what it assigns.
    """

    def __init__(self, namespace: Mapping[str, Any], model: type[Inputs], papermill: bool) -> None:
        self._values = {
            name: value
            for name, value in namespace.items()
            if not callable(value) and not isinstance(value, ModuleType)
        }
        cells: list[str] = list(namespace.get("In", ()))
        marked = [at for at, cell in enumerate(cells) if papermill and cell.startswith(_INJECTED)]
        self._injected = self._assigned(cells[marked[-1]]) if marked else []
        if marked:
            # papermill puts its cell straight after the parameters cell.
            self._declared = self._assigned(cells[marked[-1] - 1]) if marked[-1] else []
        else:
            self._declared = self._likeliest(cells, model)
        # papermill only warns of a name that it does not know.
        known = {*self._declared, *model.fields()}
        if unknown := [name for name in self._injected if name not in known]:
            raise InputError(*map(model.unknown, unknown))

    def changes(self, model: type[Inputs], added: Collection[str] = ()) -> dict[str, Any]:
        """The inputs that the notebook sets. Those `added` by a later cell count only if named in
        the parameters cell, as any other variable of that name is an accident."""
        example, spelt = model.worked_example(), {fold(name): name for name in model.fields()}
        if mistyped := [n for n in self._declared if n not in example and fold(n) in spelt]:
            raise InputError(*(Problem(n, _MISTYPED.format(spelt[fold(n)])) for n in mistyped))
        return {
            name: self._values[name]
            for name, default in example.items()
            if name in self._injected
            or (
                (name not in added or name in self._declared)
                and self._values.get(name, default) != default
            )
        }

    def _assigned(self, cell: str) -> list[str]:
        names = (name for name, _ in _assignments(cell) if not name.startswith("PAPERMILL_"))
        return [name for name in names if name in self._values]

    def _likeliest(self, cells: list[str], model: type[Inputs]) -> list[str]:
        """The cell that names the most inputs, in its latest version."""
        spelt = set(map(fold, model.fields()))
        named = [
            [name for name in self._assigned(cell) if isinstance(self._values[name], Value)]
            for cell in cells
        ]
        scores = [sum(fold(name) in spelt for name in names) for names in named]
        best = max(scores, default=0)
        likely = [names for names, score in zip(named, scores, strict=True) if 2 * score >= best]
        return likely[-1] if best else [name for names in named for name in names]


def refuse_slips(cells: Sequence[Cell], namespace: Mapping[str, Any], model: type[Inputs]) -> None:
    """A parameter that no code reads, and that is nearly an input and could be its value, is a
    slip. This needs the whole notebook: a kernel knows only the cells that have run."""
    code = [cell for cell in cells if cell.kind == "code"]
    tagged = [cell for cell in code if "parameters" in cell.tags]
    declaring = tagged or takewhile(lambda cell: "Workbook(" not in cell.source, code)
    names = [name for cell in declaring for name, _ in _assignments(cell.source)]
    # Even a word in a string may be a use, as in globals()["name"].
    words, fields = re.findall(r"\w+", "\n".join(cell.source for cell in code)), model.fields()
    for name in names:
        if name in fields or words.count(name) > names.count(name):
            continue
        meant = {}
        for known, field in fields.items():
            if near := nearness(fold(name), fold(known)):
                with suppress(ValueError):
                    field.parse(namespace.get(name))
                    meant[known] = known not in names, near
        if meant:
            reason = _MISTYPED.format(max(meant, key=meant.__getitem__))
            raise InputError(Problem(name, f"{reason}, and no cell reads it"))


def nearness(typed: str, known: str) -> tuple[int, bool, float] | None:
    """A rank that is higher for a closer spelling, or None if the one is no slip for the other."""
    edits, likeness = edits_between(typed, known), SequenceMatcher(None, typed, known).ratio()
    is_near = likeness >= 0.8 or (likeness and edits <= (1 if len(known) < 8 else 2))
    return (-edits, sorted(typed) == sorted(known), likeness) if is_near else None


def edits_between(first: str, second: str) -> int:
    """The letters to add, drop, change or swap to make one of the other."""
    older: list[int] = []
    old = list(range(len(second) + 1))
    for i, a in enumerate(first, 1):
        new = [i]
        for j, b in enumerate(second, 1):
            new.append(min(old[j] + 1, new[-1] + 1, old[j - 1] + (a != b)))
            if i > 1 and j > 1 and (a, first[i - 2]) == (second[j - 2], b):
                new[-1] = min(new[-1], older[j - 2] + 1)
        older, old = old, new
    return old[-1]


def _assignments(cell: str) -> list[tuple[str, ast.expr]]:
    try:
        statements = ast.parse(cell).body
    except SyntaxError:
        return []
    found = []
    for statement in statements:
        match statement:
            case ast.Assign(targets=targets, value=value):
                found += [(each.id, value) for each in targets if isinstance(each, ast.Name)]
            case ast.AnnAssign(target=ast.Name(id=name), value=ast.expr() as value):
                found.append((name, value))
    return found


def completed(cell: str, defaults: Mapping[str, Value]) -> str:
    """The cell, with a line for each input that it lacks."""
    named = {name for name, _ in _assignments(cell)}
    lacking = (f"{name} = {_literal(v)}" for name, v in defaults.items() if name not in named)
    return "\n".join([cell.rstrip("\n"), *lacking]).lstrip("\n")


def rewritten(cell: str, values: Mapping[str, Value]) -> str:
    """The cell with these values in it. Its comments and its other variables stay."""
    cell = completed(cell, values)
    lines = cell.encode().split(b"\n")
    for name, old in reversed(_assignments(cell)):
        if name in values and old.end_lineno:
            before = lines[old.lineno - 1][: old.col_offset]
            after = lines[old.end_lineno - 1][old.end_col_offset :]
            lines[old.lineno - 1 : old.end_lineno] = [
                before + _literal(values[name]).encode() + after
            ]
    return b"\n".join(lines).decode()


def _literal(value: Value) -> str:
    if isinstance(value, float):
        return repr(value).removesuffix(".0")
    text = repr(value)
    return f'"{text[1:-1]}"' if isinstance(value, str) and '"' not in value else text
