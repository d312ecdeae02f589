"""The same concrete as a ductile frame, with the steel that it would need. Nothing is checked."""

from rcbook.codes.nzs3101_1982 import grades
from rcbook.codes.nzs3101_1982 import limited_ductility as nzs
from rcbook.codes.nzs3101_1982.beams import provisions as beams
from rcbook.codes.nzs3101_1982.beams import shear
from rcbook.codes.nzs3101_1982.beams.sizing import fewest_bars
from rcbook.codes.nzs3101_1982.columns import capacity, confinement
from rcbook.codes.nzs3101_1982.columns import provisions as columns
from rcbook.codes.nzs3101_1982.columns.shear import hinge_shear_stress
from rcbook.codes.nzs3101_1982.joints import provisions as joints
from rcbook.codes.nzs3101_1982.limited_ductility import METRE
from rcbook.codes.recording import record_strength
from rcbook.core.sources import GEOMETRY, STATICS
from rcbook.core.units import KNM
from rcbook.design.columns.limited_ductility.actions import Work, beam_moments
from rcbook.design.columns.limited_ductility.members import face_ratio, joint_steel
from rcbook.members.beam import span
from rcbook.members.beam.section import BeamSection
from rcbook.members.joint import statics

_EACH_METRE = "legs needed for shear in each metre, if ductile"


def as_ductile(work: Work, M_code: float) -> BeamSection | None:
    """Returns its beam, or None if no bars will do."""
    given, cases = work.inputs.beam(), beam_moments(work, 1)
    work.part("ductile", "The same frame, made ductile")
    hogging = nzs.end_moment.named("M_u_hog_duct", "Hogging design moment, if ductile", M_E="M_eq")
    M_hog = work.step(hogging, work["M_g"], work["M_eq"])
    M_sag = max(case.sagging(0, case.l_n) for case in cases)
    bar = given.top.each[-1]
    beam = fewest_bars(given, bar, M_hog, M_sag)
    if beam is None:
        work.warn(
            "no-ductile-beam",
            f"No number of {bar} bars makes this beam a ductile one, so the two frames cannot be "
            "compared.",
        )
        return None
    work.note(
        f"The fewest {bar} bars that a ductile beam could have are {beam.top} over {beam.bottom}, "
        "without redistribution or slab bars. Nothing in this part enters the verdict."
    )
    _beam(work, beam)
    _joint(work, beam, _column(work, M_code))
    return beam


def _beam(work: Work, beam: BeamSection) -> None:
    frame, l_n = work.inputs, work["l_n"]
    work.value("A_top_duct", f"Top bars, {beam.top}", beam.top.area, "mm²", GEOMETRY)
    work.value("A_bottom_duct", f"Bottom bars, {beam.bottom}", beam.bottom.area, "mm²", GEOMETRY)
    lambda_o, moments = grades.overstrength_factor(work, frame.f_y, frame.lambda_o), []
    for word, found in ("hogging", beam.hogging), ("sagging", beam.sagging):
        key, meaning = word[:3], f"Ideal {word} strength, if ductile"
        M_i = record_strength(work, f"M_i_{key}_duct", meaning, found)
        raised = beams.overstrength_moment.named(f"M_o_{key}", f"Overstrength, {word}")
        moments.append(work.step(raised, lambda_o, M_i))
    M_hog, M_sag = moments
    l_AB = span.hinge_spacing(M_sag, M_hog, frame.w, l_n)
    V = work.step(shear.capacity_shear.named("V_i_beam_duct"), M_sag, M_hog, l_AB, frame.w)
    stirrups = shear.hinge_stirrups.named("A_v_beam_duct", f"Beam: {_EACH_METRE}")
    work.step(stirrups, V, METRE, beam.d, frame.f_yh)
    work.step(beams.reversing_tie_spacing.named("s_max_beam_duct"), beam.d, beam.top.smallest)
    work.step(beams.hinge_region.named("l_end_beam_duct"), frame.h_b)
    least = span.mechanism(l_n, frame.gravity_shares[1] * frame.w, M_sag, M_hog)
    M_beams = least.right - least.left
    work.step(capacity.beam_overstrength, M_beams, 2 * frame.M_eq * KNM, lambda_o)


def _column(work: Work, M_code: float) -> float:
    """Returns the least axial compression."""
    frame, hoops, phi_o = work.inputs, work.inputs.hoops, work["phi_o"]
    work.assume(
        "The ductile column lies above the first floor, with the full ω, and has the bars of the "
        "other. Its earthquake load is phi_o times `P_eq`, and twice that in a two-way frame."
    )
    omega = work.step(capacity.OMEGA[frame.frame].named("omega"), frame.T_1)
    V_col = work.step(capacity.SHEAR[frame.frame].named("V_i_col_duct"), phi_o, work["V_code"])
    k_M = work.step(capacity.moment_multiplier, phi_o, omega)
    M_axis = work.step(capacity.magnified_moment, k_M, M_code)
    work.step(capacity.face_moment.named("M_col_duct"), M_axis, frame.h_b, V_col)
    P_min, P_max = frame.axial_loads(phi_o / frame.C_j)

    v_b, d = shear.basic_shear_stress(face_ratio(frame), frame.f_c), frame.h_c - hoops.bar_inset
    v_c = work.step(hinge_shear_stress.named("v_c_col_duct"), v_b, P_min, frame.f_c, hoops.A_g)
    steel = shear.stirrups_with_concrete.named("A_v_col_duct", f"Column: {_EACH_METRE}", b_w="b")
    work.step(steel, shear.shear_stress(V_col, frame.b_c, d), v_c, frame.b_c, METRE, frame.f_yh)

    core = (hoops.A_g, hoops.A_c, METRE, max(hoops.sides) - 2 * frame.cover, frame.f_c, frame.f_yh)
    k_P = work.step(columns.axial_load_factor, P_max, columns.PHI_PROTECTED, frame.f_c, hoops.A_g)
    full = columns.confining_hoops.named(
        "A_sh_joint_duct", "Confinement in each metre of the joint"
    )
    halved = confinement.protected_hoops.named("A_sh_col_duct", A_sh=full.name)
    work.step(halved, work.step(full, *core, k_P))
    work.step(confinement.spacing_limit.named("s_max_col_duct"), min(hoops.sides), frame.d_b)
    n_P = float(confinement.load_level(P_max, columns.PHI_PROTECTED, frame.f_c, hoops.A_g))
    k_o, l_M = confinement.hinge_region_factor(n_P), 0.2 * work["M_eq_col"] / work["V_code"]
    work.step(confinement.hinge_region.named("l_end_col_duct"), k_o, max(hoops.sides), l_M)

    k_P = float(columns.axial_load_factor(work["P_max"], columns.PHI_HINGING, frame.f_c, hoops.A_g))
    work.step(nzs.proposed_hoops, columns.confining_hoops(*core, k_P))
    work.step(nzs.proposed_spacing, min(hoops.sides), frame.d_b)
    return P_min


def _joint(work: Work, beam: BeamSection, P_min: float) -> None:
    frame = work.inputs
    T_top, T_bottom = (
        float(beams.bar_force(work["lambda_o"], frame.f_y, bars.area))
        for bars in (beam.top, beam.bottom)
    )
    balance = statics.interior_column_shear(
        T_top * beam.z, frame.span, T_bottom * beam.z, frame.span, frame.h_c, frame.storey_height
    )
    above = 0.0 if frame.at_roof else float(balance)
    V_col = work.value("V_col_duct", "Shear above the joint, at overstrength", above, "kN", STATICS)
    V_jh = work.step(statics.interior_joint_shear.named("V_jh_duct"), T_top, T_bottom, V_col)
    joint_steel(work, frame.joint(beam), V_jh, P_min, ductile=True)
    ratio = joints.BEAM_BAR_YIELDING.for_steel(frame.f_y)
    work.step(joints.largest_bar.named("d_b_max_duct", h="h_c"), frame.h_c, ratio)
