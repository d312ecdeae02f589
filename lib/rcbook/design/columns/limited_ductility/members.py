"""The beam, the column and the joint of a frame of limited ductility."""

from rcbook.codes.lateral_load import sway_shear
from rcbook.codes.nzs3101_1982 import limited_ductility as nzs
from rcbook.codes.nzs3101_1982.beams import checks as hinge_checks
from rcbook.codes.nzs3101_1982.beams import provisions as beams
from rcbook.codes.nzs3101_1982.beams import shear
from rcbook.codes.nzs3101_1982.columns import limits
from rcbook.codes.nzs3101_1982.columns.confinement import WIDEST_GAP, check_sets_fit
from rcbook.codes.nzs3101_1982.columns.flexure import Flexure, check_bending
from rcbook.codes.nzs3101_1982.columns.limits import Axial
from rcbook.codes.nzs3101_1982.joints import provisions as joints
from rcbook.codes.nzs3101_1982.joints.shear import Strut, check_size
from rcbook.codes.nzs3101_1982.limited_ductility import Member
from rcbook.codes.nzs3101_1982.stress_block import CRUSHING_STRAIN
from rcbook.codes.recording import record_strength
from rcbook.core.equation import equation
from rcbook.core.errors import InputError, Problem
from rcbook.core.maths import Real
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.core.units import KNM
from rcbook.design.columns.limited_ductility.actions import Work, beam_moments
from rcbook.design.columns.limited_ductility.inputs import LimitedFrame
from rcbook.mechanics import Steel
from rcbook.members.beam.section import BeamSection
from rcbook.members.column.legs import most_legs
from rcbook.members.joint import statics
from rcbook.members.joint.cage import Cage
from rcbook.members.joint.checks import JointChecks
from rcbook.members.layers import Stack

_GRAVITY_ALONE = 1.4


@equation("k_c_max", "", ASSUMPTION)
def deepest_neutral_axis(epsilon_cu: Real, epsilon_y: Real) -> Real:
    """Greatest neutral axis depth over d: three quarters of that at balanced failure."""
    return 0.75 * epsilon_cu / (epsilon_cu + epsilon_y)


def check_beam(work: Work, section: BeamSection) -> None:
    frame, l_n, phi = work.inputs, work["l_n"], beams.PHI_FLEXURE
    work.member = "Beam"
    work.part("beam_flexure", "Beam: flexure")
    work.steps(nzs.scaled, nzs.end_moment.named("M_u_hog", "Hogging design moment"))
    sagging = max(case.sagging(0, l_n) for case in beam_moments(work, work["k_S"]))
    work.value("M_u_sag", "Greatest sagging design moment", max(sagging, 0), "kN·m", STATICS)
    has_margin = _flexure(work, section)
    _gravity_alone(work, section)
    _steel_limits(work, section)

    work.part("beam_hoops", "Beam: stirrups")
    work.assume(
        "The source prints neither phi_v nor the rules for gravity load. v_b has the form of later "
        "editions, with the lesser steel; the limits on shear stress and least steel are recalled."
    )
    member = Member(
        work=work, key="beam", title="Beam", b=frame.b_w, h=frame.h_b, d=section.d,
        d_b=(section.top + section.bottom).smallest, length=l_n, f_c=frame.f_c, f_y=frame.f_y,
        f_yh=frame.f_yh, s_end=frame.s_end, s_mid=frame.s_mid, has_margin=has_margin,
    )  # fmt: skip
    member.end_region()
    V_E, V_g = work.step(sway_shear, work["M_E"], l_n), frame.w * l_n / 2
    V_i = work.step(member.own(nzs.shear_needed), V_g, V_E, frame.phi_v)
    V_mid = float(nzs.shear_needed(V_g - frame.w * frame.h_b, V_E, frame.phi_v))
    rho_w = float(
        beams.steel_ratio(min(section.top.area, section.bottom.area), frame.b_w, section.d)
    )
    v_b = work.step(member.own(shear.basic_shear_stress), rho_w, frame.f_c)
    legs = section.legs(frame.legs)
    legs.warn_of_surplus(work, "stirrup_legs")
    member.check_shear(V_i, V_mid, v_b, legs.area)
    hinge_checks.sets_fit(work, frame.legs, frame.clear_gap, min(frame.s_end, frame.s_mid))
    work.assume(
        "Two readings of a faulty copy: A_sh includes the depth h, and γ and rho_star are for the "
        "area A_g_star. A γ above 3 is taken as not allowed."
    )
    edges = ("M_u_hog", section.bottom_stack), ("M_u_sag", section.top_stack)
    near_edge = [(work[M_u], _edge_steel(bars, frame.h_b)) for M_u, bars in edges]
    member.check_confinement(near_edge, 0, phi, legs.area)


def _flexure(work: Work, section: BeamSection) -> bool:
    """Returns whether both senses have the margin further in."""
    l_n, raised = work["l_n"], beam_moments(work, nzs.OUTSIDE_MARGIN * work["k_S"])
    reach, has_margin = min(section.h_b, l_n / 2), True
    for word, found, M_out in (
        ("hogging", section.hogging, max(case.hogging(reach) for case in raised)),
        ("sagging", section.sagging, max(case.sagging(reach, l_n - reach) for case in raised)),
    ):
        M_u, M_i, M_dep = (f"{symbol}_{word[:3]}" for symbol in ("M_u", "M_i", "M_dep"))
        record_strength(work, M_i, f"Ideal {word} strength", found)
        dependable = beams.dependable_moment.named(M_dep, f"Dependable {word} strength", M_i=M_i)
        strength = work.step(dependable, beams.PHI_FLEXURE, work[M_i])
        name, label = f"Beam {word}", f"Beam flexure, {word}"
        work.check(name, f"{M_u} ≤ {M_dep}", work[M_u], strength, "kN·m", nzs.FLEXURE, label=label)
        meaning = f"Greatest {word} of M_g + 1.5 M_E, beyond h_b from the faces"
        work.value(f"M_out_{word[:3]}", meaning, max(M_out, 0), "kN·m", nzs.FLEXURE)
        has_margin &= M_out <= strength
    return has_margin


def _gravity_alone(work: Work, section: BeamSection) -> None:
    work.assume(
        f"Without the earthquake, the factored gravity load is taken as {_GRAVITY_ALONE:g} times "
        "that with it, as if it were all dead load."
    )
    case, phi = beam_moments(work, 0)[0], beams.PHI_FLEXURE
    M, M_i = max(
        ((work["M_g"], section.hogging.M), (case.sagging(0, case.l_n), section.sagging.M)),
        key=lambda pair: pair[0] / pair[1],
    )
    condition = f"{_GRAVITY_ALONE:g} × the gravity moment ≤ dependable strength, in the worse sense"
    label = "Beam flexure under gravity alone"
    work.check("Beam under gravity", condition, _GRAVITY_ALONE * M, phi * M_i, "kN·m", label=label)


def _steel_limits(work: Work, section: BeamSection) -> None:
    work.assume(
        "The source leaves the amounts of steel to the rules for gravity load. Each face is given "
        "the least ratio of a ductile beam, and must yield well before the concrete crushes."
    )
    faces = (section.top.area, section.d_hog), (section.bottom.area, section.d_sag)
    rho = min(float(beams.steel_ratio(A_s, section.b_w, d)) for A_s, d in faces)
    least = work.step(beams.least_steel_ratio, section.f_y)
    label = "Least area of beam bars"
    work.check("Least beam steel", "rho_min ≤ ratio of each face", least, rho, "%", label=label)
    k_c = max(section.hogging.c / section.d_hog, section.sagging.c / section.d_sag)
    limit = work.step(deepest_neutral_axis, CRUSHING_STRAIN, Steel(section.f_y).eps_y)
    label = "Depth of the beam’s neutral axis"
    work.check("Greatest beam steel", "c / d ≤ k_c_max", k_c, limit, "", label=label)


def _edge_steel(bars: Stack, h_b: float) -> float:
    within = (layer for layer in bars.layers if layer.depth <= nzs.EDGE_ZONE * h_b)
    return sum(bar.area for layer in within for bar in layer.bars)


def check_column(work: Work) -> None:
    frame, column, k_S = work.inputs, work.inputs.column.without_hoops(), work["k_S"]
    work.member = "Column"
    work.part("column_flexure", "Column: axial load and flexure")
    work.assume(
        "The source does not print phi_col; 0.7 is recalled for a tied column without the full "
        "confinement. The limits on steel and axial load are those of a ductile column."
    )
    limits.check_section(work, column)
    if frame.phi_col > nzs.PHI_TIED:
        work.warn(
            "phi-above-code",
            f"`phi_col` is {frame.phi_col:g}, above the {nzs.PHI_TIED:g} of a tied column. Only "
            "a column with the full confinement of a ductile frame earns more.",
        )
    P_min, P_max = frame.axial_loads(k_S)
    work.value("P_min", "Least axial compression", P_min, "kN", STATICS)
    work.value("P_max", "Greatest axial compression", P_max, "kN", STATICS)
    limits.check_buckling(work, column, P_max, frame.storey_height - frame.h_b)
    work.steps(
        nzs.scaled.named("M_E_col", "Earthquake moment in the column", M_eq="M_eq_col"),
        nzs.end_moment.named(
            "M_u_col", "Design moment in the column", M_g="M_g_col", M_E="M_E_col"
        ),
    )
    least, most = Axial("P_min", P_min), Axial("P_max", P_max)
    limits.check_axial_loads(work, column, least, most, frame.phi_col, "Column")
    moments, loads = ("M_u_col", "M_i_col"), ("P_min", "P_max")
    M_dep = check_bending(
        work, Flexure(column), "Column flexure", moments, loads, frame.phi_col, nzs.FLEXURE
    )
    M_g, V_E = work["M_g_col"], k_S * work["V_code"]
    further_in = M_g + nzs.OUTSIDE_MARGIN * abs(work["M_E_col"] - V_E * frame.h_c)
    meaning = "M_g + 1.5 M_E, at h_c from the face"
    M_out = work.value("M_out_col", meaning, further_in, "kN·m", nzs.FLEXURE)

    work.part("column_hoops", "Column: hoops")
    hoops, clear = frame.hoops, frame.storey_height - frame.h_b
    d = frame.h_c - column.bar_inset
    member = Member(
        work=work, key="col", title="Column", b=frame.b_c, h=frame.h_c, d=d, d_b=frame.d_b,
        length=clear, f_c=frame.f_c, f_y=frame.f_yv, f_yh=frame.f_yh, s_end=frame.s_h,
        s_mid=frame.s_h_mid, has_margin=M_out <= M_dep,
    )  # fmt: skip
    member.end_region()
    work.assume(
        "The gravity moment bends the column in double curvature. Compression adds nothing to v_b, "
        "and any tension removes it. rho_w counts the bars of one face."
    )
    needed = member.own(nzs.shear_needed)
    V_i = work.step(needed, 2 * M_g / clear, V_E, frame.phi_v)
    if P_min < 0:
        v_b = work.value("v_b_col", "Shear stress on concrete in tension", 0, "MPa", ASSUMPTION)
    else:
        v_b = work.step(member.own(shear.basic_shear_stress), face_ratio(frame), frame.f_c)
    member.check_shear(V_i, V_i, v_b, hoops.A_legs())
    check_sets_fit(work, hoops, frame.clear_gap, min(frame.s_h, frame.s_h_mid), "Column hoops fit")
    edge = frame.h_c * (0.5 - nzs.EDGE_ZONE)
    A_s = hoops.A_b * sum(y >= edge for _, y in hoops.bars)
    legs = min(map(hoops.A_legs, hoops.faces))
    member.check_confinement([(work["M_u_col"], A_s)], P_max, frame.phi_col, legs)


def face_ratio(frame: LimitedFrame) -> float:
    """The bars of one face, over the area that resists shear."""
    return frame.bars_b * frame.hoops.A_b / (frame.b_c * (frame.h_c - frame.hoops.bar_inset))


@equation("V_j_E", "kN", STATICS)
def earthquake_shear(k_S: Real, M_eq: Real, z: Real, V_above: Real) -> Real:
    """Earthquake shear across the joint, less that of any column above."""
    return k_S * (2 * M_eq / z - V_above)


@equation("V_j_g", "kN", STATICS)
def gravity_shear(n_col: Real, M_g_col: Real, z: Real) -> Real:
    """Gravity shear across the joint, from the moment that its columns take."""
    return n_col * M_g_col / z


def check_joint(work: Work, beam: BeamSection) -> None:
    frame, cage = work.inputs, work.inputs.joint(beam)
    checks, work.member = JointChecks(work, cage), "Joint"
    work.part("joint", "Joint")
    work.assume(
        "The source asks for the rules of a non-seismic joint, but does not print them. They are "
        "taken as those of a seismic joint whose members stay elastic, with its limits on stress "
        "and spacing."
    )
    z = work.value("z", "Between the centroids of top and bottom bars", beam.z, "mm", GEOMETRY)
    V_above = 0.0 if frame.at_roof else work["V_beams"]
    V_E = work.step(earthquake_shear, work["k_S"], work["M_eq"], z, V_above)
    if V_E <= 0:
        raise InputError(Problem("storey_height", "is so low that it leaves the joint no shear"))
    V_g = work.step(gravity_shear, frame.columns, frame.M_g_col * KNM, z)
    needed = nzs.shear_needed.named(
        "V_jh", "Joint: ideal shear strength needed", V_g="V_j_g", V_E="V_j_E"
    )
    V_jh = work.step(needed, V_g, V_E, frame.phi_v)
    check_size(checks, V_jh, frame.f_c, ASSUMPTION)
    A_jh, A_jv = joint_steel(work, cage, V_jh, work["P_min"])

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


def joint_steel(
    work: Work, cage: Cage, V_jh: float, P_min: float, ductile: bool = False
) -> tuple[float, float]:
    """The hoops and the vertical bars needed."""
    frame, ending = work.inputs, ("_duct", ", if ductile") if ductile else ("", "")
    vertical = statics.vertical_joint_shear
    vertical = vertical.named(vertical.name + ending[0], vertical.meaning + ending[1])
    V_jv = work.step(vertical, V_jh, frame.h_b, frame.h_c)
    # No column presses on a roof joint.
    P_e = min(P_min, 0) if frame.at_roof else P_min
    strut = Strut(work, cage, V_jh, V_jv, work["b_j"], P_e, frame.C_j, frame.f_c, *ending)
    A_jv = strut.vertical_steel(frame.f_yv)
    return strut.horizontal_steel(strut.horizontal_share(not ductile, A_jv), frame.f_yh), A_jv
