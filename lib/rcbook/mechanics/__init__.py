"""Structural mechanics in N and mm, with compression positive. It knows no design code."""

from rcbook.mechanics._numbers import NotFound
from rcbook.mechanics.concrete import Concrete, Confinement, KentPark, Mander
from rcbook.mechanics.sections.biaxial import (
    BiaxialContour,
    BiaxialSurface,
    biaxial_contour,
    biaxial_strength,
    biaxial_surface,
)
from rcbook.mechanics.sections.block import StressBlock
from rcbook.mechanics.sections.builders import circular_column, flanged_shape, rectangular_column
from rcbook.mechanics.sections.curvature import MomentCurvature, moment_curvature
from rcbook.mechanics.sections.elastic import ElasticState, cracked_elastic
from rcbook.mechanics.sections.section import Bar, Region, Section
from rcbook.mechanics.sections.shapes import Shape
from rcbook.mechanics.sections.state import CurvePoint, SectionState
from rcbook.mechanics.sections.strength import (
    InteractionDiagram,
    Strength,
    axial_limits,
    interaction_diagram,
    strength,
    strength_both_senses,
)
from rcbook.mechanics.steel import Steel, Tendon

__all__ = [
    "Bar",
    "BiaxialContour",
    "BiaxialSurface",
    "Concrete",
    "Confinement",
    "CurvePoint",
    "ElasticState",
    "InteractionDiagram",
    "KentPark",
    "Mander",
    "MomentCurvature",
    "NotFound",
    "Region",
    "Section",
    "SectionState",
    "Shape",
    "Steel",
    "Strength",
    "StressBlock",
    "Tendon",
    "axial_limits",
    "biaxial_contour",
    "biaxial_strength",
    "biaxial_surface",
    "circular_column",
    "cracked_elastic",
    "flanged_shape",
    "interaction_diagram",
    "moment_curvature",
    "rectangular_column",
    "strength",
    "strength_both_senses",
]
