"""The equivalent static load: a base shear, and its share at each floor."""

from dataclasses import dataclass
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike, NDArray

from rcbook.core.equation import equation
from rcbook.core.maths import Real
from rcbook.core.sources import GEOMETRY, STATICS
from rcbook.core.working import Working
from rcbook.references import NZS_1170_5

GRAVITY = 9810.0
"""In mm/s², so that a weight in N gives a mass in tonnes."""


@equation("W_t", "kN", STATICS)
def total_weight(n: Real, W_floor: Real) -> Real:
    """Seismic weight of all the floors."""
    return n * W_floor


@equation("V_base", "kN", NZS_1170_5())
def base_shear(C_d: Real, W_t: Real) -> Real:
    """Base shear."""
    return C_d * W_t


@equation("F_top", "kN", NZS_1170_5())
def top_force(V: Real) -> Real:
    """Part of the base shear that is put at the roof, for the higher modes."""
    return 0.08 * V


@dataclass(frozen=True, eq=False)
class LateralLoad:
    """A force at each floor, from the first floor up."""

    levels: NDArray[np.float64]
    forces: NDArray[np.float64]

    @classmethod
    def by_height(cls, V: float, weights: ArrayLike, levels: ArrayLike, k: float = 1) -> Self:
        """All of V by weight times height to the power k."""
        heights = np.asarray(levels, dtype=float)
        moments = np.asarray(weights, dtype=float) * heights**k
        return cls(heights, V * moments / moments.sum())

    @classmethod
    def share(cls, V: float, weights: ArrayLike, levels: ArrayLike) -> Self:
        """The top force at the roof, and the rest of V by weight times height."""
        top = float(top_force(V))
        load = cls.by_height(V - top, weights, levels)
        load.forces[-1] += top
        return load

    @property
    def shears(self) -> NDArray[np.float64]:
        """In each storey."""
        return np.cumsum(self.forces[::-1])[::-1]

    @property
    def moments(self) -> NDArray[np.float64]:
        """The overturning moment at the foot of each storey."""
        return np.cumsum((self.shears * np.diff(self.levels, prepend=0))[::-1])[::-1]

    @property
    def resultant_height(self) -> float:
        return float(self.moments[0] / self.shears[0])


def equal_floors(
    work: Working[Any], storeys: int, storey_height: float, floor_weight: float, C_d: float
) -> LateralLoad:
    """Record the load on a building whose storeys are all alike."""
    levels = storey_height * np.arange(1.0, storeys + 1)
    work.value("h_w", "Height of the walls", levels[-1], "m", GEOMETRY)
    V = work.step(base_shear, C_d, work.step(total_weight, storeys, floor_weight))
    work.step(top_force.named("F_top", V="V_base"), V)
    load = LateralLoad.share(V, np.full(storeys, floor_weight), levels)
    meaning = "Height of the resultant, with the rest shared by weight times height"
    work.value("h_e", meaning, load.resultant_height, "m", NZS_1170_5())
    return load


@equation("M_E", "kN·m", STATICS)
def base_moment(V_E: Real, h_e: Real) -> Real:
    """Base moment for design."""
    return V_E * h_e


@equation("V_E", "kN", STATICS)
def sway_shear(M_E: Real, l_n: Real) -> Real:
    """Earthquake shear."""
    return 2 * M_E / l_n
