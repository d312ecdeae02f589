"""The shear that the beams force on the joint, and the stress that it causes."""

from dataclasses import dataclass

from rcbook.codes.nzs3101_1982 import grades
from rcbook.codes.nzs3101_1982.beams import provisions as beams
from rcbook.codes.nzs3101_1982.columns import provisions as columns
from rcbook.codes.nzs3101_1982.joints import provisions as nzs
from rcbook.core.errors import InputError, Problem
from rcbook.core.notation import with_unit
from rcbook.core.sources import GEOMETRY, GIVEN
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.joints.seismic.cage import Cage
from rcbook.design.joints.seismic.inputs import SeismicJoint
from rcbook.members.joint import statics

_TOP_FORCE = beams.bar_force.named("T_top", "Force in the top bars at overstrength", A_s="A_top")
_BOTTOM_FORCE = beams.bar_force.named(
    "T_bottom", "Force in the bottom bars at overstrength", A_s="A_bottom"
)


@dataclass(frozen=True)
class Demand:
    V_jh: float
    V_jv: float
    b_j: float
    A_g: float


def joint_shear(work: Working[SeismicJoint], cage: Cage) -> float:
    joint = work.inputs
    work.part("shear", "Joint shear")
    A_top = work.value("A_top", f"Top bars, {cage.top}", cage.top.area, "mm²", GEOMETRY)
    A_bottom = work.value(
        "A_bottom", f"Bottom bars, {cage.bottom}", cage.bottom.area, "mm²", GEOMETRY
    )
    grades.warn_if_stronger_than_stated(work, cage.top + cage.bottom, "f_y", joint.f_y)
    if joint.V_jh_given is not None:
        meaning = "Horizontal shear across the joint"
        return work.value("V_jh", meaning, joint.V_jh_given * KN, "kN", GIVEN)

    lambda_o = grades.overstrength_factor(work, joint.f_y, joint.lambda_o)
    if joint.hinge == "relocated":
        work.assume(
            "The bars at the face are taken at overstrength, though a relocated hinge keeps them "
            "below yield. This is an upper bound: give `V_jh_given` from the hinge's design."
        )
    forces = {
        "T_top": work.step(_TOP_FORCE, lambda_o, joint.f_y, A_top),
        "T_bottom": work.step(_BOTTOM_FORCE, lambda_o, joint.f_y, A_bottom),
    }
    stronger_first = dict(sorted(forces.items(), key=lambda force: -force[1]))
    if joint.V_col is None:
        V_col = _column_shear(work, cage, stronger_first)
    else:
        V_col = work.value("V_col", "Column shear", joint.V_col * KN, "kN", GIVEN)

    if joint.kind == "interior":
        V_jh = work.step(statics.interior_joint_shear, forces["T_top"], forces["T_bottom"], V_col)
    else:
        name, T = next(iter(stronger_first.items()))
        V_jh = work.step(statics.exterior_joint_shear.named("V_jh", T=name), T, V_col)
    if V_jh <= 0:
        raise InputError(
            Problem(
                "storey_height" if joint.V_col is None else "V_col",
                f"the column shear, {with_unit(V_col / KN, 'kN')}, must be less than the force "
                f"in the beam bars, {with_unit((V_jh + V_col) / KN, 'kN')}",
            )
        )
    return V_jh


def _column_shear(work: Working[SeismicJoint], cage: Cage, forces: dict[str, float]) -> float:
    joint = work.inputs
    interior = joint.kind == "interior"
    work.assume(
        "Beams and columns have no moment at mid-length, the lever arm is that of the top and "
        "bottom bars, and gravity shear in the beams is left out."
    )
    lever_arm = joint.h_b - cage.top_stack.centroid - cage.bottom_stack.centroid
    z = work.value("z", "Between the centroids of top and bottom bars", lever_arm, "mm", GEOMETRY)
    moments = [
        work.step(statics.couple_moment.named(f"M_{number}", T=name), T, z)
        for number, (name, T) in enumerate(list(forces.items())[: 2 if interior else 1], 1)
    ]
    if not interior:
        return work.step(
            statics.exterior_column_shear, moments[0], joint.span, joint.h_c, joint.storey_height
        )
    short, long = sorted((joint.span, joint.other_span or joint.span))
    if short != long:
        work.note("The sway that puts the greater moment on the longer span leaves the most shear.")
    return work.step(
        statics.interior_column_shear,
        moments[0],
        long,
        moments[1],
        short,
        joint.h_c,
        joint.storey_height,
    )


def shear_stress(work: Working[SeismicJoint], V_jh: float) -> Demand:
    joint = work.inputs
    work.part("stress", "Shear stress")
    wide_beam = joint.b_w > joint.b_c
    width = nzs.width_under_wide_beam if wide_beam else nzs.width_under_wide_column
    b_j = work.step(width, joint.b_c, joint.b_w, joint.h_c)
    v_jh = work.step(nzs.shear_stress, V_jh, b_j, joint.h_c)
    limit = work.step(nzs.shear_stress_limit, joint.f_c)
    work.check(
        "Joint shear stress", "v_jh ≤ v_jh_max", v_jh, limit, "MPa", nzs.shear_stress_limit.source
    )
    if wide_beam:
        widest = work.step(beams.widest_web, joint.b_c, joint.h_c)
        work.check("Beam width", "b_w ≤ b_w_max", joint.b_w, widest, "mm", beams.widest_web.source)
        work.warn(
            "beam-wider-than-column",
            "The beam is wider than the column. Bars that pass outside the column's core have "
            "less bond and anchorage than these checks allow for.",
        )
    V_jv = work.step(statics.vertical_joint_shear, V_jh, joint.h_b, joint.h_c)
    A_g = work.step(columns.gross_area, joint.b_c, joint.h_c)
    return Demand(V_jh, V_jv, b_j, A_g)
