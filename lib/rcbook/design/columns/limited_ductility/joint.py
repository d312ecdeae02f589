"""The joint of a frame of limited ductility."""

from typing import ParamSpec

from rcbook.codes.nzs3101_1982 import limited_ductility as nzs
from rcbook.codes.nzs3101_1982.beams import checks as hinge_checks
from rcbook.codes.nzs3101_1982.beams.provisions import widest_web
from rcbook.codes.nzs3101_1982.joints import provisions as joints
from rcbook.core.equation import Equation, equation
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

P = ParamSpec("P")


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
    frame = work.inputs
    work.part("joint", "Joint")
    work.assume(
        "The source asks for the rules of a non-seismic joint, but does not print them. They are "
        "taken as those of a seismic joint whose members stay elastic, with its limits on stress "
        "and hoop spacing."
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
    wide = frame.b_w > frame.b_c
    width = joints.width_under_wide_beam if wide else joints.width_under_wide_column
    b_j = work.step(width, frame.b_c, frame.b_w, frame.h_c)
    if wide:
        widest = work.step(widest_web, frame.b_c, frame.h_c)
        work.check(
            "Beam width",
            "b_w ≤ b_w_max",
            frame.b_w,
            widest,
            "mm",
            ASSUMPTION,
            label="Beam width at the joint",
            member="Joint",
        )
    v_jh = work.step(joints.shear_stress, V_jh, b_j, frame.h_c)
    limit = work.step(joints.shear_stress_limit, frame.f_c)
    work.check(
        "Joint shear stress", "v_jh ≤ v_jh_max", v_jh, limit, "MPa", ASSUMPTION, member="Joint"
    )

    P_min = load_above(frame, actions.axial_loads(actions.k_S)[0])
    lesser, greater = sorted((beam.top.area, beam.bottom.area))
    strut = joints.intact_strut.named("V_ch_intact", P_e="P_min")
    V = work.step(strut, lesser, greater, V_jh, *axial_terms(frame, P_min))
    A_jh, A_jv = joint_steel(work, "", V_jh, V * tension_share(frame, P_min), P_min)
    _check_steel(work, beam, A_jh, A_jv)
    return b_j


def load_above(frame: LimitedFrame, P_min: float) -> float:
    """No column presses on a roof joint."""
    return min(P_min, 0) if frame.at_roof else P_min


def axial_terms(frame: LimitedFrame, P_e: float) -> tuple[float, float, float, float]:
    """C_j, P_e, A_g and f_c, as the equations for the strut take them."""
    return frame.C_j, P_e, frame.b_c * frame.h_c, frame.f_c


def tension_share(frame: LimitedFrame, P_e: float) -> float:
    return float(joints.tension_factor(*axial_terms(frame, min(P_e, 0))[1:]))


def joint_steel(
    work: Working[LimitedFrame], suffix: str, V_jh: float, V_strut: float, P_e: float
) -> tuple[float, float]:
    """The hoops and the vertical bars needed. `suffix` ends the names of the results."""
    frame, source = work.inputs, joints.horizontal_strut_share.source
    note = ", if ductile" if suffix else ""

    def own(provision: Equation[P]) -> Equation[P]:
        return provision.named(provision.name + suffix, provision.meaning + note)

    share = float(joints.horizontal_strut_share(V_strut, V_jh))
    meaning = f"Horizontal shear on the strut, after any loss to axial tension{note}"
    V_ch = work.value(f"V_ch{suffix}", meaning, share, "kN", source)
    V_sh = work.step(own(joints.horizontal_truss_share), V_jh, V_ch)
    A_jh = work.step(own(joints.horizontal_steel), V_sh, frame.f_yh)
    V_jv = work.step(own(statics.vertical_joint_shear), V_jh, frame.h_b, frame.h_c)
    strut = joints.vertical_strut(1, 1, V_jv, *axial_terms(frame, P_e)) * tension_share(frame, P_e)
    share, source = float(joints.vertical_strut_share(strut, V_jv)), joints.vertical_strut.source
    V_cv = work.value(
        f"V_cv{suffix}",
        f"Vertical shear on the strut, after any loss to axial tension{note}",
        share,
        "kN",
        source,
    )
    V_sv = work.step(own(joints.vertical_truss_share), V_jv, V_cv)
    return A_jh, work.step(own(joints.vertical_steel), V_sv, frame.f_yv)


def clear_depth(beam: BeamSection) -> float:
    """The room for hoops, between the innermost beam bars."""
    return beam.h_b - beam.top_stack.reach - beam.bottom_stack.reach


def _check_steel(work: Working[LimitedFrame], beam: BeamSection, A_jh: float, A_jv: float) -> None:
    frame, held = work.inputs, work.inputs.joint_legs
    held.warn_of_surplus(work, "hoop_legs")
    legs = held.counted
    condition, provided = f"A_jh ≤ {frame.hoop_sets} × {legs}", frame.hoop_sets * legs.area
    work.check(
        "Horizontal joint steel", condition, A_jh, provided, "mm²", nzs.JOINTS, member="Joint"
    )
    needed, most = A_jh / (frame.hoop_sets * legs.each[0].area), most_legs(frame.bars_b)
    condition = "Legs needed in a set ≤ legs that the column bars can hold"
    work.check(
        "Joint legs",
        condition,
        needed,
        most,
        "",
        GEOMETRY,
        label="Column bars to hold the joint’s legs",
        member="Joint",
    )
    provided = 2 * (frame.bars_h - 2) * frame.hoops().A_b
    condition = "A_jv ≤ area of the intermediate column bars"
    work.check("Vertical joint steel", condition, A_jv, provided, "mm²", nzs.JOINTS, member="Joint")
    # Park (1986), §4.5.4: the hoops lie between the outermost layers of beam bars.
    outer = (stack.layers[0] for stack in (beam.top_stack, beam.bottom_stack))
    spacing = (beam.h_b - sum(row.depth + row.diameter / 2 for row in outer)) / frame.hoop_sets
    s_j = work.value("s_j", "Spacing of the joint's hoop sets", spacing, "mm", GEOMETRY)
    s_max = work.step(joints.hoop_spacing_limit.named("s_j_max"), frame.d_b)
    work.check("Joint hoop spacing", "s_j ≤ s_j_max", s_j, s_max, "mm", ASSUMPTION, member="Joint")
    hinge_checks.sets_fit(
        work, legs, frame.clear_gap, clear_depth(beam) / frame.hoop_sets, "Joint hoops fit", "Joint"
    )
