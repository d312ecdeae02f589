"""Strains and stresses over the depth at one point of a moment-curvature curve."""

import math
from dataclasses import dataclass

import numpy as np

from rcbook.mechanics._numbers import Array, frozen
from rcbook.mechanics.sections.equilibrium import Points
from rcbook.mechanics.sections.integrator import Integrator

_PROFILE_POINTS = 101


@dataclass(frozen=True)
class CurvePoint:
    """One state in equilibrium. c is the depth of zero strain, infinite at zero curvature."""

    curvature: float
    M: float
    top_strain: float
    c: float
    residual: float


@dataclass(frozen=True, eq=False)
class StressProfile:
    """One region's strain and stress from its top to its bottom, by depth in the section."""

    depth: Array
    strain: Array
    stress: Array


@dataclass(frozen=True, eq=False)
class SectionState(CurvePoint):
    """A point of the curve, with a profile for each region and values for each bar."""

    concrete: tuple[StressProfile, ...]
    bar_depth: Array
    bar_strain: Array
    bar_stress: Array


def point_of(points: Points, index: int) -> CurvePoint:
    curvature, top_strain, M, residual = points.rows[:, index].tolist()
    c = top_strain / curvature if curvature else math.copysign(math.inf, top_strain)
    return CurvePoint(curvature, M, top_strain, c, residual)


def state_of(integrator: Integrator, point: CurvePoint) -> SectionState:
    section, view = integrator.section, integrator.view
    profiles = []
    for i, concrete in enumerate(integrator.concretes):
        corners = integrator.top - view.v1[section._layout.edge_region == i]
        depth = np.linspace(corners.min(), corners.max(), _PROFILE_POINTS)
        if point.curvature:
            # The law's own knots keep a thin compression zone and a spalling front sharp.
            knots = (point.top_strain - concrete._knots()) / point.curvature
            depth = np.union1d(depth, knots[(knots > depth[0]) & (knots < depth[-1])])
        strain = point.top_strain - point.curvature * depth
        stress = concrete.stress(strain)
        profiles.append(StressProfile(frozen(depth), frozen(strain), frozen(stress)))
    bar_depth = integrator.top - view.bar_v
    bar_strain = point.top_strain - point.curvature * bar_depth - section._layout.bar_prestrain
    bar_stress = [bar.steel.stress(eps) for bar, eps in zip(section.bars, bar_strain, strict=True)]
    return SectionState(
        **vars(point),
        concrete=tuple(profiles),
        bar_depth=frozen(bar_depth),
        bar_strain=frozen(bar_strain),
        bar_stress=frozen(bar_stress),
    )
