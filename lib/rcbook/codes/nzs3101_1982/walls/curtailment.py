"""How much of a wall's end steel must continue, for any moment envelope."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rcbook.codes.nzs3101_1982.walls.flexure import Wall

_SHARES = (0.0, 0.25, 0.5, 0.75, 1.0)


class Curtailment:
    """Strengths of one wall with shares of its end bars. The mesh always continues.

    Strength is concave in both the axial load and the share, so interpolating it is safe.
    """

    def __init__(self, wall: Wall, senses: Sequence[int]) -> None:
        walls = [wall if share == 1 else wall.curtailed(share) for share in _SHARES]
        self._diagrams = {
            sense: [each.interaction(sense, points=80) if each.bars else None for each in walls]
            for sense in senses
        }

    def strengths(self, sense: int, P: ArrayLike) -> NDArray[np.float64]:
        """A row for each share, from none to all. Zero where the axial load is not carried."""
        loads = np.asarray(P, dtype=float)
        return np.array(
            [
                np.interp(loads, *diagram, left=0, right=0) if diagram else np.zeros_like(loads)
                for diagram in self._diagrams[sense]
            ]
        )

    def share_needed(self, sense: int, P: ArrayLike, M: ArrayLike) -> NDArray[np.float64]:
        """The least share that gives each M under its P; 1 where even all the bars fall short."""
        moments = np.asarray(M, dtype=float)
        columns = zip(self.strengths(sense, P).T, moments, strict=True)
        return np.array([_least_share(strengths, moment) for strengths, moment in columns])


def _least_share(strengths: NDArray[np.float64], M: float) -> float:
    if strengths[0] >= M:
        return 0.0
    for (low, weaker), (high, stronger) in pairwise(zip(_SHARES, strengths, strict=True)):
        if stronger >= M:
            if weaker <= 0:
                return high
            return float(low + (high - low) * (M - weaker) / (stronger - weaker))
    return 1.0
