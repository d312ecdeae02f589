"""The five combinations of service loads on a wall. Prestress is added by whoever has it."""

from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rcbook.core.entries import Table

Array = NDArray[np.float64]


class Actions(NamedTuple):
    """The effects of each load, as arrays of one shape. A sequence holds alternatives."""

    D: Array
    F: Array
    EP: Array
    S_h: Array
    S_w: Array
    E: Sequence[Array]
    T_full: Sequence[Array]
    T_empty: Sequence[Array]


class Combination(NamedTuple):
    """The factor on each load. D and EP have 1."""

    name: str
    group: str
    F: float = 0
    E: float = 0
    T: float = 0
    S_h: float = 0
    S_w: float = 0

    @property
    def loads(self) -> str:
        def term(name: str) -> str:
            factor = getattr(self, name)
            return name if factor == 1 else f"{factor:g} {name}"

        moisture = f"({term('S_h')} or {term('S_w')})" if self.S_h else term("S_w")
        passing = [term(name) for name in "ET" if getattr(self, name)]
        return " + ".join(["D", *["F"] * bool(self.F), "EP", "P", *passing, moisture])

    def cases(self, actions: Actions) -> Array:
        """Every way to make it up, along a new first axis. A load that helps may be absent."""
        none = np.zeros_like(actions.D)
        heat = actions.T_full if self.F else actions.T_empty
        choices = [
            [actions.EP],
            [self.S_h * actions.S_h, self.S_w * actions.S_w],
            [self.E * each for each in actions.E],
            [self.T * each for each in heat],
        ]
        present = [[none, *(each for each in choice if each.any())] for choice in choices]
        lasting = actions.D + self.F * actions.F
        return np.array([sum(chosen, lasting) for chosen in product(*present)])


COMBINATIONS = (
    Combination("LC1", "A", S_h=1, S_w=0.5),
    Combination("LC2", "A", F=1, S_w=0.5),
    Combination("LC3", "B", F=1, E=0.8, S_w=0.5),
    Combination("LC4", "B", F=1, T=1, S_w=0.7),
    Combination("LC5", "B", T=1, S_h=0.7, S_w=0.35),
)
GROUPS = {
    group: [index for index, each in enumerate(COMBINATIONS) if each.group == group]
    for group in "AB"
}
"""The places in COMBINATIONS of each group's members."""


LOADS = {"A": "lasting loads", "B": "transient loads"}
"""What each group is, for the label of a check."""


def worst(values: Array, group: str) -> tuple[float, str]:
    """The greatest of a group's values, which have a row a combination, and its combination."""
    index = max(GROUPS[group], key=lambda row: values[row].max())
    return float(values[index].max()), COMBINATIONS[index].name


def by_case(title: str, columns: list[str], values: Array, unit: str = "", note: str = "") -> Table:
    """A row of `values` for each combination. `unit` is given where the title states it."""
    pairs = zip(COMBINATIONS, values.tolist(), strict=True)
    rows = [[each.name, each.group, each.loads, *row] for each, row in pairs]
    units = ["", "", "", *[unit] * len(columns)] if unit else []
    return Table(title, ["Case", "Group", "Loads", *columns], rows, note, units)
