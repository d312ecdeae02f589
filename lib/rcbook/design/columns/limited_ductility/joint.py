"""The joint of a frame of limited ductility."""

from rcbook.codes.nzs3101_1982 import limited_ductility as nzs
from rcbook.codes.nzs3101_1982.columns.confinement import WIDEST_GAP
from rcbook.codes.nzs3101_1982.joints import provisions as joints
from rcbook.codes.nzs3101_1982.joints import shear
from rcbook.core.equation import equation
from rcbook.core.errors import InputError, Problem
from rcbook.core.maths import Real
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.core.units import KNM
from rcbook.core.working import Working
from rcbook.design.columns.limited_ductility.actions import Actions
from rcbook.design.columns.limited_ductility.inputs import LimitedFrame
from rcbook.members.beam.section import BeamSection
from rcbook.members.column.legs import most_legs
from rcbook.members.joint import statics
from rcbook.members.joint.cage import Cage
from rcbook.members.joint.checks import JointChecks


@equation("V_j_E", "kN", STATICS)
def earthquake_shear(k_S: Real, M_eq: Real, z: Real, V_above: Real) -> Real:
    """Earthquake shear across the joint, less that of any column above."""
    return k_S * (2 * M_eq / z - V_above)


@equation("V_j_g", "kN", STATICS)
def gravity_shear(n_col: Real, M_g_col: Real, z: Real) -> Real:
    """Gravity shear across the joint, from the moment that its columns take."""
    return n_col * M_g_col / z


def check_joint(work: Working[LimitedFrame], actions: Actions, beam: BeamSection) -> float:
    """Returns the joint's effective width."""
    frame, cage = work.inputs, work.inputs.joint(beam)
    checks = JointChecks(work, cage, "Joint")
    work.part("joint", "Joint")
    work.assume(
        "The source asks for the rules of a non-seismic joint, but does not print them. They are "
        "taken as those of a seismic joint whose members stay elastic, with its limits on stress "
        "and spacing."
    )
    z = work.value("z", "Between the centroids of top and bottom bars", beam.z, "mm", GEOMETRY)
    V_above = 0.0 if frame.at_roof else actions.V_beams
    V_E = work.step(earthquake_shear, actions.k_S, frame.M_eq * KNM, z, V_above)
    if V_E <= 0:
        raise InputError(Problem("storey_height", "is so low that it leaves the joint no shear"))
    V_g = work.step(gravity_shear, frame.columns, frame.M_g_col * KNM, z)
    needed = nzs.shear_needed.named(
        "V_jh", "Joint: ideal shear strength needed", V_g="V_j_g", V_E="V_j_E"
    )
    V_jh = work.step(needed, V_g, V_E, frame.phi_v)
    b_j = shear.check_size(checks, V_jh, frame.f_c, ASSUMPTION)
    A_jh, A_jv = joint_steel(work, cage, V_jh, b_j, actions.axial_loads(actions.k_S)[0])

    cage.along.warn_of_surplus(work, "hoop_legs")
    checks.horizontal_steel(A_jh, nzs.JOINTS)
    legs, most = A_jh / (cage.sets * cage.hoop_legs.each[0].area), most_legs(frame.bars_b)
    condition = "Legs needed in a set ≤ legs that the column bars can hold"
    label = "Column bars to hold the joint’s legs"
    checks.check("Joint legs", condition, legs, most, "", GEOMETRY, label=label)
    checks.vertical_steel(A_jv, nzs.JOINTS)
    checks.leg_spacing(WIDEST_GAP, ASSUMPTION)
    checks.side_bars(ASSUMPTION, joints.VERTICAL_BAR_SPACING)
    s_max = work.step(joints.hoop_spacing_limit.named("s_j_max"), frame.d_b)
    checks.hoop_spacing(s_max, ASSUMPTION, "Joint hoop spacing", "s_j")
    checks.sets_fit("Joint hoops fit")
    return b_j


def joint_steel(
    work: Working[LimitedFrame], cage: Cage, V_jh: float, b_j: float, P_min: float,
    ductile: bool = False,
) -> tuple[float, float]:  # fmt: skip
    """The hoops and the vertical bars needed."""
    frame, ending = work.inputs, ("_duct", ", if ductile") if ductile else ("", "")
    vertical = statics.vertical_joint_shear
    vertical = vertical.named(vertical.name + ending[0], vertical.meaning + ending[1])
    V_jv = work.step(vertical, V_jh, frame.h_b, frame.h_c)
    # No column presses on a roof joint.
    P_e = min(P_min, 0) if frame.at_roof else P_min
    strut = shear.Strut(work, cage, V_jh, V_jv, b_j, P_e, frame.C_j, frame.f_c, *ending)
    A_jv = strut.vertical_steel(frame.f_yv)
    return strut.horizontal_steel(strut.horizontal_share(not ductile, A_jv), frame.f_yh), A_jv
