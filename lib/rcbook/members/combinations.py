"""The load combinations on a member: the one on the form, and a table of further ones."""

from collections.abc import Sequence
from typing import NamedTuple, Self, SupportsIndex, cast

import numpy as np

from rcbook.core.entries import Cell, Table
from rcbook.core.fields import Number, Rows, as_text, read_names, read_rows
from rcbook.core.inputs import Inputs
from rcbook.core.units import shown
from rcbook.mechanics._numbers import Array

_MOST_LISTED = 12


def further_loads(group: str, optional: int, **columns: Number) -> Rows:
    """The input `other_loads`, whose columns are named after the inputs of the first load."""
    cells = tuple(Number("", name, of.unit, limits=of.limits) for name, of in columns.items())
    return Rows(
        group, "Further load combinations", blank="none", named=True, most=20_000,
        columns=cells, optional=optional,
    )  # fmt: skip


def load_names(table: str | None) -> list[str]:
    """Of the further loads, which follow the one on the form."""
    return [name or f"Load {n}" for n, name in enumerate(read_names(table or ""), 2)]


def named_loads(first: tuple[float, ...], text: str) -> tuple[list[str], list[tuple[float, ...]]]:
    """Names, which may be empty, and rows. The first load takes over a named row like it."""
    names = ["", *read_names(text)]
    rows = [row + (0.0,) * (len(first) - len(row)) for row in (first, *read_rows(text))]
    if at := next((at for at, row in enumerate(rows) if row == first and names[at]), 0):
        names[0] = names.pop(at)
        del rows[at]
    return names, rows


class Combinations(NamedTuple):
    names: list[str]
    columns: tuple[Number, ...]
    forces: Array
    """In N and mm: one row for each column of the table, and one entry for each load."""

    @classmethod
    def of(cls, member: Inputs) -> Self:
        columns = cast(Rows, member.fields()["other_loads"]).columns
        text = as_text(member.values()["other_loads"])
        first = tuple(getattr(member, each.meaning) or 0.0 for each in columns)
        given, rows = named_loads(first, text)
        forces, names = np.array(rows), [name or f"Load {n}" for n, name in enumerate(given, 1)]
        return cls(names, columns, (forces / [shown(1.0, each.unit) for each in columns]).T)

    def name_of(self, at: SupportsIndex) -> str:
        """For a check that it governs. The form's load needs none while it stands alone."""
        return "" if self.names == ["Load 1"] else self.names[at]

    def table(self, ratios: Sequence[float], **more: tuple[str, Sequence[float]]) -> Table:
        """The worst loads first. `more` gives further columns, each as its unit and its values."""
        given = zip(self.columns, self.forces, strict=True)
        columns = {each.meaning: (each.unit, forces) for each, forces in given if forces.any()}
        columns |= more
        worst = np.argsort(np.negative(ratios), kind="stable")[:_MOST_LISTED]
        rows: list[list[Cell]] = [
            [
                self.names[at],
                *(shown(float(values[at]), unit) for unit, values in columns.values()),
                f"{ratios[at]:.2f}" if np.isfinite(ratios[at]) else "No strength",
            ]
            for at in worst
        ]
        headings = [f"{name}, {unit}" if unit else name for name, (unit, _) in columns.items()]
        listed = f"These are the worst {len(rows)} of {len(self.names)} combinations."
        note = listed if len(rows) < len(self.names) else ""
        return Table("Load combinations", ["Combination", *headings, "Ratio"], rows, note)


def ratios_of(demand: Array, strength: Array) -> Array:
    """Infinite where there is a demand and no strength."""
    none = np.where(demand > strength, np.inf, 0.0)
    ratios: Array = np.divide(demand, strength, out=none, where=strength > 0)
    return ratios
