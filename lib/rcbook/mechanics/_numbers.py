"""The numbers that mechanics takes and gives, and what an analysis gives in place of one."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]

Cause = Literal["beyond_squash", "beyond_tension", "needs_moment", "no_equilibrium", "no_yield"]


def frozen(values: ArrayLike) -> Array:
    """A read-only copy, so that a result cannot be changed after the fact."""
    array = np.array(values, dtype=float)
    array.setflags(write=False)
    return array


def require_finite(**values: float) -> None:
    for name, value in values.items():
        if not math.isfinite(value):
            raise ValueError(f"{name} must be a finite number, not {value}")


def require_positive(**values: float) -> None:
    for name, value in values.items():
        if not 0 < value < math.inf:
            raise ValueError(f"{name} must be positive and finite, not {value}")


def require_not_negative(**values: float) -> None:
    for name, value in values.items():
        if not 0 <= value < math.inf:
            raise ValueError(f"{name} must be zero or positive, and finite, not {value}")


def require_count(least: int, **values: int) -> None:
    for name, value in values.items():
        if not isinstance(value, int | np.integer) or value < least:
            raise ValueError(f"{name} must be a whole number of at least {least}, not {value}")


@dataclass(frozen=True)
class NotFound:
    """There is no answer. It is false and holds no number, so arithmetic on it raises."""

    cause: Cause
    message: str

    def __bool__(self) -> Literal[False]:
        return False
