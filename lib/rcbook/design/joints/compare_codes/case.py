"""What every code is told about the joint."""

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np

from rcbook.codes.aci352 import COVERED
from rcbook.codes.nzs3101_1982.stress_block import stress_block
from rcbook.core.bars import BarSet
from rcbook.core.units import KN
from rcbook.design.joints import seismic
from rcbook.design.joints.compare_codes.inputs import ComparedJoint
from rcbook.mechanics import Bar, Concrete, Region, Section, Shape, Steel, interaction_diagram


class Way(NamedTuple):
    """The legs of a set that run one way, and the side of the column that they are spread over."""

    name: str
    legs: BarSet
    side: float
    bars: int


class Case:
    """In N and mm. `nzs` is the joint's sheet to NZS 3101:1982, which also lays out its bars."""

    def __init__(self, joint: ComparedJoint) -> None:
        self.joint = joint
        self.nzs = seismic.calculate(joint)
        self.cage = cage = self.nzs.detail.cage
        self.interior = joint.kind == "interior"
        self.P_e = joint.P_e * KN
        self.P_max = self.P_e if joint.P_max is None else joint.P_max * KN
        self.A_g, self.A_c = self.nzs["A_g"], self.nzs["A_c"]
        self.s_h, self.h_clear = self.nzs["s_h"], self.nzs["h_clear"]
        self.b_min = min(joint.b_c, joint.h_c)
        self.d = joint.h_c - cage.inside_hoops - cage.column_bars.largest / 2
        self.beam_bar = (cage.top + cage.bottom).largest
        self.ways = (
            Way("along", cage.legs, joint.b_c, min(cage.face.count, cage.far_face.count)),
            Way("across", cage.cross_legs, joint.h_c, cage.side.count + 2),
        )

    @property
    def sides_covered(self) -> bool:
        """Whether transverse beams cover enough of both side faces to confine them."""
        joint = self.joint
        return (
            joint.has_transverse_beams
            and (joint.b_t or joint.b_w) >= COVERED * joint.h_c
            and (joint.h_t or joint.h_b) >= COVERED * joint.h_b
        )

    @property
    def all_faces_covered(self) -> bool:
        return self.interior and self.sides_covered and self.joint.b_w >= COVERED * self.joint.b_c

    def tied_gap(self, way: Way) -> float:
        """The widest gap between bars that legs hold, with the legs spread as evenly as can be."""
        corners = way.side - 2 * self.cage.inside_hoops - self.cage.column_bars.smallest
        return corners / (way.bars - 1) * math.ceil((way.bars - 1) / (way.legs.count - 1))

    @property
    def widest_tied_gap(self) -> float:
        return max(map(self.tied_gap, self.ways))

    @cached_property
    def balanced_load(self) -> float:
        """The column's ideal balanced load, in the sense of bending that gives the lesser."""
        joint, cage = self.joint, self.cage
        steel, reach = Steel(joint.f_yv), self.d - joint.h_c / 2
        areas = (cage.face.area, *(2 * bar.area for bar in cage.side.each), cage.far_face.area)
        levels = np.linspace(reach, -reach, len(areas))
        section = Section(
            [Region(Shape.rectangle(joint.b_c, joint.h_c), Concrete(joint.f_c))],
            [Bar(0, level, area, steel) for level, area in zip(levels, areas, strict=True)],
        )
        diagram = interaction_diagram(section, stress_block(joint.f_c))
        senses = diagram.forward, diagram.reverse
        return min(0.0 if s.balanced is None else float(s.P[s.balanced]) for s in senses)
