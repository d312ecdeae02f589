"""The strains that mark first yield and the end of a moment-curvature curve."""

import math
from typing import Literal

import numpy as np

from rcbook.mechanics._numbers import Array
from rcbook.mechanics.sections.equilibrium import Points
from rcbook.mechanics.sections.integrator import Integrator

YieldCause = Literal["steel", "concrete"]
UltimateCause = Literal[
    "concrete_strain", "steel_strain", "moment_drop", "axial_collapse", "curvature_limit"
]


class StrainLimits:
    """Signed strains that the material at given depths may reach."""

    def __init__(self, rows: list[tuple[float, float, float]], concretes: int) -> None:
        self._depth, self._prestrain, self._limit = np.array(rows).T[..., None]
        self._concretes = concretes  # they come first

    def reached(self, points: Points) -> np.ndarray:
        return np.asarray(self._usage(points).max(axis=0) >= 1)

    def concrete_governs(self, points: Points, index: int) -> bool:
        return bool(self._usage(points)[:, index].argmax() < self._concretes)

    def _usage(self, points: Points) -> Array:
        strain = points.top_strain - self._prestrain - self._depth * points.curvature
        return np.asarray(strain / self._limit)


def strain_limits(
    integrator: Integrator, concrete_yield: float | None, steel_limit: float | None = None
) -> tuple[StrainLimits, StrainLimits]:
    """The limits of first yield, and those of crushing and fracture."""
    view, section = integrator.view, integrator.section
    yielding = [(0.0, 0.0, concrete_yield or math.inf)]
    failing = [
        (integrator.top - view.v1[section._layout.edge_region == i].max(), 0.0, concrete.eps_cu)
        for i, concrete in enumerate(integrator.concretes)
    ]
    # Of bars alike in steel and prestrain, only the shallowest and deepest can govern.
    alike: dict[tuple[float, float, float], list[float]] = {}
    for bar, v in zip(section.bars, view.bar_v.tolist(), strict=True):
        kind = (bar.steel.eps_y, min(bar.steel.eps_su, steel_limit or math.inf), bar.prestrain)
        alike.setdefault(kind, []).append(integrator.top - v)
    for (eps_y, eps_su, prestrain), depths in alike.items():
        yielding.append((max(depths), prestrain, -eps_y))
        failing += [(max(depths), prestrain, -eps_su), (min(depths), prestrain, eps_su)]
    return (
        StrainLimits(yielding, concretes=1),
        StrainLimits(failing, concretes=len(integrator.concretes)),
    )
