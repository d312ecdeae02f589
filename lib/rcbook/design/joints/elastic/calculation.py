"""The elastic joint, part by part."""

from typing import NamedTuple, TypeAlias

from rcbook.codes import nznsee_1977 as nznsee
from rcbook.codes.nzs3101_1982.grades import warn_if_stronger_than_stated
from rcbook.core.sheet import Method, Sheet
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.joints.elastic import steel
from rcbook.design.joints.elastic.inputs import ElasticJoint
from rcbook.design.joints.elastic.model import Forces, analyse
from rcbook.mechanics import ElasticState
from rcbook.members.joint.cage import Cage
from rcbook.members.joint.checks import JointChecks
from rcbook.members.joint.demand import warn_of_blank_load

METHOD = Method(
    "Elastic beam-column joint",
    "Birss 1978, with the NZNSEE recommendations of 1977",
    not_checked=(
        "The relocated hinges, and that they hold the bars at the face to f_s. A joint designed "
        "here fails in shear if the beams hinge at the column.",
        "A code's limits on bar size, which the seismic joint's notebook checks.",
        "The column's stresses under the greatest axial load: run that as a second case.",
        "The capacity design of the column, the bond of its bars, and shear in the members.",
        "Exterior joints, two-way frames, slabs, eccentric beams, and beams of unequal span "
        "or depth.",
    ),
)

_TESTED_AXIAL_RATIO = 0.5
_TESTED_BOND_SHARE = 0.75
_STUDIED_ASPECT = (0.5, 2.0)
_DESIGN_PHI = 0.85
_LIKELY_STRESS = 0.5
"""The least f_s / f_y that is not doubted. An assumption."""


class Detail(NamedTuple):
    cage: Cage
    forces: Forces
    aspect: float
    """h_cj/h_bj, between the bars of opposite faces."""


ElasticSheet: TypeAlias = Sheet[ElasticJoint, Detail]


def calculate(joint: ElasticJoint) -> ElasticSheet:
    """Check a joint. Raises InputError if the members are so short that it carries no shear."""
    work, cage = Working(METHOD, joint), joint.cage()
    checks = JointChecks(work, cage)
    forces = analyse(work, (cage.top.area, cage.bottom.area), cage.column, joint.P_e * KN)
    work.steps(steel.TRUSS_SHEAR)
    nznsee.check_size(checks, work["V_jh"], joint.f_c)
    steel.rules(work, checks)
    steel.hoops(work, checks)
    if isinstance(forces.column, ElasticState):
        steel.intermediate_bars(work, checks, forces, forces.column)
    _confinement(work, checks)
    steel.stays_elastic(work, forces, steel.bond(work, cage, forces))
    detail = Detail(cage, forces, cage.corner_distance / joint.h_bj)
    _warn(work, detail)
    return work.sheet(detail)


def _confinement(work: Working[ElasticJoint], checks: JointChecks) -> None:
    joint, across = work.inputs, checks.cage.across.counted
    work.part("confinement", "Confinement of the core")
    warn_of_blank_load(work, interior=True)
    nznsee.check_hoops(checks, joint.f_yv, joint.f_yh)
    nznsee.check_confinement(checks, joint.greatest_load, joint.f_c, joint.f_yh)
    if joint.cross_legs is None and across.count > 2:
        work.warn(
            "cross-legs-assumed",
            f"Each set is assumed to have {across} across the beam too, to confine the core. "
            "Give those legs as `cross_legs`.",
        )


def _warn(work: Working[ElasticJoint], detail: Detail) -> None:
    joint = work.inputs
    warn_if_stronger_than_stated(work, detail.cage.top + detail.cage.bottom, "f_y", joint.f_y)
    ratio = joint.P_e * KN / (joint.f_c * joint.b_c * joint.h_c)
    if not 0 <= ratio <= _TESTED_AXIAL_RATIO:
        work.warn(
            "axial-load-untested",
            f"The axial load is {ratio:.2f} f_c A_g. Birss covers 0 to {_TESTED_AXIAL_RATIO:g}.",
        )
    low, high = _STUDIED_ASPECT
    if not low <= detail.aspect <= high:
        work.warn(
            "aspect-unstudied",
            f"h_cj / h_bj is {detail.aspect:.2f}. Birss studied {low:g} to {high:g}.",
        )
    if joint.bond_share > _TESTED_BOND_SHARE:
        work.warn(
            "bond-share-untested",
            f"`bond_share` is above the {_TESTED_BOND_SHARE:g} of the test units, so the model "
            "gives the strut more than in the design that was tested.",
        )
    if joint.phi > _DESIGN_PHI:
        work.warn(
            "phi-high",
            f"`phi` is {joint.phi:g}, where a design takes {_DESIGN_PHI:g} for shear. The given "
            "factor is used, and it asks for less joint steel.",
        )
    if joint.f_s < _LIKELY_STRESS * joint.f_y:
        work.warn(
            "bar-stress-low",
            f"`f_s` is {joint.f_s:g} MPa, under half of f_y, and the joint's shear is low in "
            "proportion. That holds only if the hinges have far fewer bars than the column face.",
        )
