"""A ground motion: accelerations at equal steps of time, joined by straight lines."""

from dataclasses import dataclass, replace
from math import ceil
from typing import Literal, Self

import numpy as np

from rcbook.mechanics._numbers import Array

GRAVITY = 9806.65
"""mm/s²."""


class RecordError(ValueError):
    """Why a record cannot be used. `mend` names what the user should change."""

    def __init__(
        self, reason: str, mend: Literal["file", "unit", "time_step", "component"] = "file"
    ) -> None:
        super().__init__(reason)
        self.mend = mend


@dataclass(frozen=True, eq=False)
class Record:
    name: str
    dt: float
    accelerations: Array
    """In mm/s². The first is at time zero."""
    vertical: bool = False
    read_as: str = ""
    """The format, component and unit of the user's file."""

    @property
    def times(self) -> Array:
        return self.dt * np.arange(len(self.accelerations), dtype=float)

    @property
    def duration(self) -> float:
        return self.dt * (len(self.accelerations) - 1)

    @property
    def peak(self) -> float:
        return float(np.abs(self.accelerations).max())

    def scaled(self, factor: float) -> Self:
        return replace(self, accelerations=factor * self.accelerations)

    def until(self, time: float) -> Self:
        """The first `time` seconds."""
        return replace(self, accelerations=self.accelerations[: max(round(time / self.dt), 1) + 1])

    def then_still(self, time: float) -> Self:
        """With `time` seconds of no acceleration added, in which a response may still peak."""
        return replace(self, accelerations=np.pad(self.accelerations, (0, ceil(time / self.dt))))

    def divided(self, parts: int) -> Self:
        """The same motion, with each step cut into equal parts."""
        count = len(self.accelerations)
        places = np.arange((count - 1) * parts + 1) / parts
        finer = np.interp(places, np.arange(count), self.accelerations)
        return replace(self, dt=self.dt / parts, accelerations=finer)
