"""The NZNSEE's strut and truss of 1977, with the bar sizes of PW 81/10/1."""

from rcbook.codes import nznsee_1977 as rules
from rcbook.codes.nzs3101_1982.grades import grade_of
from rcbook.codes.nzs3101_1982.joints import provisions as nzs
from rcbook.core.equation import Equation
from rcbook.core.sources import ASSUMPTION
from rcbook.design.joints.compare_codes.review import Review
from rcbook.design.joints.seismic.relocation import relocation
from rcbook.members.joint import statics
from rcbook.references import BIRSS_1978


def nznsee_1977(review: Review) -> None:
    work, joint, case = review.work, review.joint, review.case
    V_jh = review.demand(case.nzs.results.get("lambda_o", 1.0), ASSUMPTION)
    work.assume("Birss gives no overstrength factor for design. That of NZS 3101:1982 is taken.")
    review.part("stress")
    b_j = rules.check_shear_stress(work, V_jh, joint.b_c, joint.b_w, joint.h_c, joint.f_c)
    relocated = relocation(joint).protects_joint
    _horizontal(review, V_jh, b_j, relocated)
    _vertical(review, V_jh)

    review.part("confinement")
    k_P = work.step(rules.axial_load_factor, case.P_max, joint.f_c, case.A_g)
    review.confine(
        rules.confining_hoops,
        lambda way: (*review.core_terms(way), k_P),
        BIRSS_1978("§6.5") if relocated and case.all_faces_covered else None,
    )
    review.part("spacing")
    s_h_max = work.step(rules.confining_spacing_limit, case.b_min, case.cage.column_bars.smallest)
    review.hoop_spacing(s_h_max, rules.CONFINEMENT)
    review.leg_spacing(rules.LEG_SPACING, rules.CONFINEMENT)
    review.hoop_size(rules.SMALLEST_HOOP, rules.CONFINEMENT)
    review.axial_load()
    ratio = rules.GREATEST_AXIAL_RATIO
    work.check(
        *("Range of the confinement rule", f"P_max ≤ {ratio:g} f_c A_g", max(case.P_max, 0)),
        *(ratio * joint.f_c * case.A_g, "kN", rules.CONFINEMENT),
    )
    _bar_sizes(review)
    review.hooks_unknown()


def _horizontal(review: Review, V_jh: float, b_j: float, relocated: bool) -> None:
    work, joint, case = review.work, review.joint, review.case
    review.part("horizontal")
    if joint.C_j < 1:
        work.assume("Compression is shared between two directions by C_j, as in NZS 3101:1982.")
    axial = rules.strut_from_axial_load
    cases = {axial.name: work.step(axial, joint.f_c, _load(review), case.A_g, b_j, joint.h_c)}
    if relocated:
        ratio = rules.steel_ratio.named("r_s", A_1="A_top", A_2="A_bottom")
        r_s = work.step(ratio, case.cage.top.area, case.cage.bottom.area)
        cases[rules.elastic_strut.name] = _elastic(review, rules.elastic_strut, r_s, V_jh)
    best = max(cases, key=lambda name: cases[name])
    V_ch = work.step(rules.horizontal_strut_share.named("V_ch", V_case=best), cases[best], V_jh)
    V_sh = work.step(rules.horizontal_truss_share, V_jh, V_ch)
    A_jh = work.step(rules.horizontal_steel, V_sh, joint.f_yh)
    review.horizontal_steel(A_jh, rules.horizontal_steel.source)


def _vertical(review: Review, V_jh: float) -> None:
    work, joint, cage = review.work, review.joint, review.cage
    review.part("vertical")
    V_jv = work.step(statics.vertical_joint_shear, V_jh, joint.h_b, joint.h_c)
    if joint.column == "hinges":
        meaning = "Vertical shear on the strut: none, as the column may hinge"
        V_cv = work.value("V_cv", meaning, 0, "kN", ASSUMPTION)
    else:
        ratio = rules.steel_ratio.named("r_sc", A_1="A_sc", A_2="A_sc_prime")
        r_sc = work.step(ratio, cage.face.area, cage.far_face.area)
        V_cv = _elastic(review, rules.vertical_strut, r_sc, V_jv)
    V_sv = work.step(rules.vertical_truss_share, V_jv, V_cv)
    A_jv = work.step(rules.vertical_steel, V_sv, joint.f_yv)
    review.vertical_steel(A_jv, rules.vertical_steel.source)
    review.side_bars(rules.VERTICAL, nzs.VERTICAL_BAR_SPACING)


def _load(review: Review) -> float:
    P_e = review.case.P_e
    return P_e * review.joint.C_j if P_e > 0 else P_e


def _elastic(review: Review, rule: Equation[...], ratio: float, V: float) -> float:
    axial = _load(review), review.case.A_g, review.joint.f_c
    return rules.record_elastic_share(review.work, rule, ratio, V, *axial)


def _bar_sizes(review: Review) -> None:
    joint = review.joint
    review.part("bar_size")
    steels = {"beam": (joint.f_y, (275,))} if review.case.interior else {}
    for member, (f_y, listed) in (
        *steels.items(),
        ("column", (joint.column_grade or joint.f_yv, (275, 380))),
    ):
        source = rules.PUBLIC_BUILDINGS if grade_of(f_y) in listed else ASSUMPTION
        if source is ASSUMPTION:
            review.work.assume(
                f"PW 81/10/1 lists no {member} bars of {f_y:g} MPa. Their limit follows from that "
                "of its column bars, on the safe side."
            )
        review.bar_size(member, rules.BAR_THROUGH_JOINT.for_steel(f_y), source)
