"""The column of a frame of limited ductility."""

from rcbook.codes.nzs3101_1982.beams import shear
from rcbook.codes.nzs3101_1982.columns import limits
from rcbook.codes.nzs3101_1982.columns.flexure import Flexure, Load
from rcbook.codes.recording import record_strength
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.core.units import KNM
from rcbook.core.working import Working
from rcbook.design.columns.limited_ductility import provisions as nzs
from rcbook.design.columns.limited_ductility.actions import Actions
from rcbook.design.columns.limited_ductility.inputs import LimitedFrame
from rcbook.design.columns.limited_ductility.member import Member
from rcbook.mechanics import NotFound
from rcbook.members.column.section import ColumnSection


def check_column(work: Working[LimitedFrame], actions: Actions, column: ColumnSection) -> None:
    frame, k_S, M_g = work.inputs, actions.k_S, work.inputs.M_g_col * KNM
    work.part("column_flexure", "Column: axial load and flexure")
    work.assume(
        "The source does not print phi_col; 0.7 is recalled for a tied column without the full "
        "confinement. The limits on steel and axial load are those of a ductile column."
    )
    limits.check_section(work, column)
    P_min, P_max = actions.axial_loads(k_S)
    work.value("P_min", "Least axial compression", P_min, "kN", STATICS)
    work.value("P_max", "Greatest axial compression", P_max, "kN", STATICS)
    M_E = work.step(nzs.scaled.named("M_E_col", M_eq="M_eq_col"), k_S, actions.M_eq_col)
    M_u = work.step(nzs.end_moment.named("M_u_col", M_g="M_g_col", M_E="M_E_col"), M_g, M_E)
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
    needed = nzs.shear_needed.named("V_i_col")
    V_i = work.step(needed, 2 * M_g / clear, k_S * actions.V_code, frame.phi_v)
    if P_min < 0:
        v_b = work.value("v_b_col", "Shear stress on concrete in tension", 0, "MPa", ASSUMPTION)
    else:
        v_b = work.step(shear.basic_shear_stress.named("v_b_col"), face_ratio(frame), frame.f_c)
    legs = {side: face.legs * hoops.A_h for side, face in hoops.faces.items()}
    member.check_shear(V_i, V_i, v_b, legs["b"])
    closest, least = hoops.thickness + frame.clear_gap, min(frame.s_h, frame.s_h_mid)
    condition = "Thickness of a set + `clear_gap` ≤ least spacing"
    work.check("Column hoops fit", condition, closest, least, "mm", GEOMETRY)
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
    work.check("Column compression", condition, P_max, phi * P_limit, "kN", ASSUMPTION)
    found = [flexure.strength(Load(P), phi) for P in (P_min, P_max)]
    strengths = [each for each in found if not isinstance(each, NotFound)]
    if len(strengths) < len(found):
        work.rule("Column flexure", "The column can carry P_min and P_max", False, STATICS)
        return 0.0
    weakest = min(strengths, key=lambda each: each.M)
    M_dep = phi * record_strength(work, "M_i_col", "Ideal strength under the worse load", weakest)
    work.check("Column flexure", "M_u_col ≤ phi_col M_i_col", M_u, M_dep, "kN·m", nzs.FLEXURE)
    return M_dep
