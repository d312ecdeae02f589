"""Scales the records to the site, runs each in turn, and gathers their peaks."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rcbook.codes.loading import Suite
from rcbook.core.topic import Progress
from rcbook.design.hybrid_frames.time_history.model import Built, Run
from rcbook.members.building.inputs import Array


@dataclass(frozen=True, eq=False)
class Runs:
    built: Built
    scaling: Suite | None
    """None without a site."""
    each: list[Run]

    @property
    def stopped(self) -> bool:
        return any(run.history.stop for run in self.each)

    @property
    def by_mean(self) -> bool:
        """Whether the code lets the mean be checked, in place of the envelope."""
        return bool(self.scaling and self.scaling.by_mean)

    @cached_property
    def worst(self) -> Run:
        """One that stopped, or else the one that works a wall hardest in shear."""
        return max(self.each, key=lambda run: (bool(run.history.stop), run.shear_usage.max()))

    @property
    def worst_wall(self) -> int:
        return int(self.worst.shear_usage.max(axis=1).argmax())

    def peaks(self, of: Callable[[Run], Array]) -> Array:
        """With a row for each record."""
        return np.array([of(run) for run in self.each])

    def demand(self, of: Callable[[Run], Array]) -> Array:
        """What is checked."""
        peaks = self.peaks(of)
        return np.asarray(peaks.mean(axis=0) if self.by_mean else peaks.max(axis=0))


def run_all(built: Built, progress: Progress | None) -> Runs:
    inputs, T_1 = built.inputs, float(built.members.sway.modes.periods[0])
    records = inputs.records()
    scaling = inputs.loading.scale_records(records, T_1) if inputs.loading else None
    factors = inputs.scale * (scaling.factors if scaling else np.ones(len(records)))
    lengths = np.array([inputs.steps(record) for record in records])
    shares, runs = lengths / lengths.sum(), []
    for at, (record, factor) in enumerate(zip(records, factors, strict=True)):

        def tell(done: float, at: int = at) -> None:
            if progress:
                progress(min(float(shares[:at].sum() + done * shares[at]), 1.0))

        runs.append(built.run(record.scaled(factor), tell))
    return Runs(built, scaling, runs)
