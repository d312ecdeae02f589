"""The beam and the column of a frame of limited ductility."""

from rcbook.codes.lateral_load import sway_shear
from rcbook.codes.nzs3101_1982 import limited_ductility as nzs
from rcbook.codes.nzs3101_1982.beams import checks as hinge_checks
from rcbook.codes.nzs3101_1982.beams import provisions as beams
from rcbook.codes.nzs3101_1982.beams import shear
from rcbook.codes.nzs3101_1982.columns import limits
from rcbook.codes.nzs3101_1982.columns.confinement import check_sets_fit
from rcbook.codes.nzs3101_1982.columns.flexure import Flexure, Load, forces_table
from rcbook.codes.nzs3101_1982.limited_ductility import Member
from rcbook.codes.nzs3101_1982.stress_block import CRUSHING_STRAIN
from rcbook.codes.recording import record_strength
from rcbook.core.equation import equation
from rcbook.core.maths import Real
from rcbook.core.sources import ASSUMPTION, STATICS
from rcbook.core.units import KNM
from rcbook.core.working import Working
from rcbook.design.columns.limited_ductility.actions import Actions
from rcbook.design.columns.limited_ductility.inputs import LimitedFrame
from rcbook.mechanics import NotFound, Steel
from rcbook.members.beam.section import BeamSection
from rcbook.members.column.section import ColumnSection
from rcbook.members.layers import Stack

_GRAVITY_ALONE = 1.4


@equation("k_c_max", "", ASSUMPTION)
def deepest_neutral_axis(epsilon_cu: Real, epsilon_y: Real) -> Real:
    """Greatest neutral axis depth over d: three quarters of that at balanced failure."""
    return 0.75 * epsilon_cu / (epsilon_cu + epsilon_y)


def check_beam(work: Working[LimitedFrame], actions: Actions, section: BeamSection) -> None:
    frame, l_n, phi = work.inputs, actions.l_n, beams.PHI_FLEXURE
    work.part("beam_flexure", "Beam: flexure")
    M_E = work.step(nzs.scaled, actions.k_S, frame.M_eq * KNM)
    M_u, has_margin = _flexure(work, actions, section, M_E)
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
    V_E, V_g = work.step(sway_shear, M_E, l_n), frame.w * l_n / 2
    V_i = work.step(member.own(nzs.shear_needed), V_g, V_E, frame.phi_v)
    V_mid = float(nzs.shear_needed(V_g - frame.w * frame.h_b, V_E, frame.phi_v))
    rho_w = float(
        beams.steel_ratio(min(section.top.area, section.bottom.area), frame.b_w, section.d)
    )
    v_b = work.step(member.own(shear.basic_shear_stress), rho_w, frame.f_c)
    legs = section.legs(frame.legs)
    legs.warn_of_surplus(work, "stirrup_legs")
    member.check_shear(V_i, V_mid, v_b, legs.area)
    hinge_checks.sets_fit(
        work, frame.legs, frame.clear_gap, min(frame.s_end, frame.s_mid), member="Beam"
    )
    work.assume(
        "Two readings of a faulty copy: A_sh includes the depth h, and γ and rho_star are for the "
        "area A_g_star. A γ above 3 is taken as not allowed."
    )
    near_edge = (_edge_steel(bars, frame.h_b) for bars in (section.bottom_stack, section.top_stack))
    member.check_confinement(list(zip(M_u, near_edge, strict=True)), 0, phi, legs.area)


def _flexure(
    work: Working[LimitedFrame], actions: Actions, section: BeamSection, M_E: float
) -> tuple[tuple[float, float], bool]:
    """The hogging and sagging design moments, and whether both have the margin further in."""
    l_n, reach = actions.l_n, min(section.h_b, actions.l_n / 2)
    at_ends = nzs.end_moment.named("M_u_hog", "Hogging design moment")
    hogging = work.step(at_ends, actions.M_g, M_E)
    sagging = max(case.sagging(0, l_n) for case in actions.beam_moments(actions.k_S))
    work.value("M_u_sag", "Greatest sagging design moment", max(sagging, 0), "kN·m", STATICS)
    raised = actions.beam_moments(nzs.OUTSIDE_MARGIN * actions.k_S)
    outside = (
        max(case.hogging(reach) for case in raised),
        max(case.sagging(reach, l_n - reach) for case in raised),
    )
    has_margin = True
    for word, found, M_u, M_out in (
        ("hogging", section.hogging, hogging, outside[0]),
        ("sagging", section.sagging, max(sagging, 0), outside[1]),
    ):
        key = word[:3]
        M_i = record_strength(work, f"M_i_{key}", f"Ideal {word} strength", found)
        strength = beams.dependable_moment.named(
            f"M_dep_{key}", f"Dependable {word} strength", M_i=f"M_i_{key}"
        )
        M_dep = work.step(strength, beams.PHI_FLEXURE, M_i)
        work.check(
            f"Beam {word}",
            f"M_u_{key} ≤ M_dep_{key}",
            M_u,
            M_dep,
            "kN·m",
            nzs.FLEXURE,
            label=f"Beam flexure, {word}",
            member="Beam",
        )
        meaning = f"Greatest {word} of M_g + 1.5 M_E, beyond h_b from the faces"
        work.value(f"M_out_{key}", meaning, max(M_out, 0), "kN·m", nzs.FLEXURE)
        has_margin &= M_out <= M_dep
    _gravity_alone(work, actions, section)
    return (hogging, max(sagging, 0)), has_margin


def _gravity_alone(work: Working[LimitedFrame], actions: Actions, section: BeamSection) -> None:
    work.assume(
        f"Without the earthquake, the factored gravity load is taken as {_GRAVITY_ALONE:g} times "
        "that with it, as if it were all dead load."
    )
    case, phi = actions.beam_moments(0)[0], beams.PHI_FLEXURE
    M, M_i = max(
        ((actions.M_g, section.hogging.M), (case.sagging(0, actions.l_n), section.sagging.M)),
        key=lambda pair: pair[0] / pair[1],
    )
    condition = f"{_GRAVITY_ALONE:g} × the gravity moment ≤ dependable strength, in the worse sense"
    work.check(
        "Beam under gravity",
        condition,
        _GRAVITY_ALONE * M,
        phi * M_i,
        "kN·m",
        ASSUMPTION,
        label="Beam flexure under gravity alone",
        member="Beam",
    )


def _steel_limits(work: Working[LimitedFrame], section: BeamSection) -> None:
    work.assume(
        "The source leaves the amounts of steel to the rules for gravity load. Each face is given "
        "the least ratio of a ductile beam, and must yield well before the concrete crushes."
    )
    faces = (section.top.area, section.d_hog), (section.bottom.area, section.d_sag)
    rho = min(float(beams.steel_ratio(A_s, section.b_w, d)) for A_s, d in faces)
    least = work.step(beams.least_steel_ratio, section.f_y)
    work.check(
        "Least beam steel",
        "rho_min ≤ ratio of each face",
        least,
        rho,
        "%",
        ASSUMPTION,
        label="Least area of beam bars",
        member="Beam",
    )
    k_c = max(section.hogging.c / section.d_hog, section.sagging.c / section.d_sag)
    limit = work.step(deepest_neutral_axis, CRUSHING_STRAIN, Steel(section.f_y).eps_y)
    work.check(
        "Greatest beam steel",
        "c / d ≤ k_c_max",
        k_c,
        limit,
        "",
        ASSUMPTION,
        label="Depth of the beam’s neutral axis",
        member="Beam",
    )


def _edge_steel(bars: Stack, h_b: float) -> float:
    within = (layer for layer in bars.layers if layer.depth <= nzs.EDGE_ZONE * h_b)
    return sum(bar.area for layer in within for bar in layer.bars)


def check_column(work: Working[LimitedFrame], actions: Actions, column: ColumnSection) -> None:
    frame, k_S, M_g = work.inputs, actions.k_S, work.inputs.M_g_col * KNM
    work.part("column_flexure", "Column: axial load and flexure")
    work.assume(
        "The source does not print phi_col; 0.7 is recalled for a tied column without the full "
        "confinement. The limits on steel and axial load are those of a ductile column."
    )
    limits.check_section(work, column, "Column")
    if frame.phi_col > nzs.PHI_TIED:
        work.warn(
            "phi-above-code",
            f"`phi_col` is {frame.phi_col:g}, above the {nzs.PHI_TIED:g} of a tied column. Only "
            "a column with the full confinement of a ductile frame earns more.",
        )
    P_min, P_max = actions.axial_loads(k_S)
    work.value("P_min", "Least axial compression", P_min, "kN", STATICS)
    work.value("P_max", "Greatest axial compression", P_max, "kN", STATICS)
    limits.check_buckling(work, column, P_max, frame.storey_height - frame.h_b, "Column")
    M_E = work.step(
        nzs.scaled.named("M_E_col", "Earthquake moment in the column", M_eq="M_eq_col"),
        k_S,
        actions.M_eq_col,
    )
    M_u = work.step(
        nzs.end_moment.named(
            "M_u_col", "Design moment in the column", M_g="M_g_col", M_E="M_E_col"
        ),
        M_g,
        M_E,
    )
    M_dep = _dependable_strength(work, column, P_min, P_max, M_u)
    further_in = M_g + nzs.OUTSIDE_MARGIN * abs(M_E - k_S * actions.V_code * frame.h_c)
    meaning = "M_g + 1.5 M_E, at h_c from the face"
    M_out = work.value("M_out_col", meaning, further_in, "kN·m", nzs.FLEXURE)

    work.part("column_hoops", "Column: hoops")
    hoops, clear = frame.hoops(), frame.storey_height - frame.h_b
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
    V_i = work.step(needed, 2 * M_g / clear, k_S * actions.V_code, frame.phi_v)
    if P_min < 0:
        v_b = work.value("v_b_col", "Shear stress on concrete in tension", 0, "MPa", ASSUMPTION)
    else:
        v_b = work.step(member.own(shear.basic_shear_stress), face_ratio(frame), frame.f_c)
    legs = {side: face.legs * hoops.A_h for side, face in hoops.faces.items()}
    member.check_shear(V_i, V_i, v_b, legs["b"])
    least = min(frame.s_h, frame.s_h_mid)
    check_sets_fit(work, hoops, frame.clear_gap, least, "Column hoops fit", "Column")
    edge = frame.h_c * (0.5 - nzs.EDGE_ZONE)
    A_s = hoops.A_b * sum(y >= edge for _, y in hoops.bars)
    member.check_confinement([(M_u, A_s)], P_max, frame.phi_col, min(legs.values()))


def face_ratio(frame: LimitedFrame) -> float:
    """The bars of one face, over the area that resists shear."""
    hoops = frame.hoops()
    return frame.bars_b * hoops.A_b / (frame.b_c * (frame.h_c - hoops.bar_inset))


def _dependable_strength(
    work: Working[LimitedFrame], column: ColumnSection, P_min: float, P_max: float, M_u: float
) -> float:
    """The lesser under the two loads, or zero if the column cannot carry one of them."""
    phi, flexure = work.inputs.phi_col, Flexure(column)
    _, P_limit = limits.axial_strengths(work, column)
    condition = "P_max ≤ phi_col P_limit"
    work.check(
        "Column compression", condition, P_max, phi * P_limit, "kN", ASSUMPTION, member="Column"
    )
    found = [flexure.strength(Load(P), phi) for P in (P_min, P_max)]
    strengths = [each for each in found if not isinstance(each, NotFound)]
    if len(strengths) < len(found):
        work.rule(
            "Column flexure",
            "The column can carry P_min and P_max",
            False,
            STATICS,
            member="Column",
        )
        return 0.0
    weakest = min(strengths, key=lambda each: each.M)
    M_dep = phi * record_strength(work, "M_i_col", "Ideal strength under the worse load", weakest)
    work.table(forces_table("Forces behind M_i_col", flexure.section, weakest))
    work.check(
        "Column flexure",
        "M_u_col ≤ phi_col M_i_col",
        M_u,
        M_dep,
        "kN·m",
        nzs.FLEXURE,
        member="Column",
    )
    return M_dep
