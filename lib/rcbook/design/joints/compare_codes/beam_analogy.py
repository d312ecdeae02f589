"""The American rules of the 1970s, which treat the joint as a beam in shear."""

from rcbook.codes import aci352
from rcbook.codes.aci318 import joints_1971 as aci318_71
from rcbook.core.sources import ASSUMPTION, GEOMETRY
from rcbook.design.joints.compare_codes.review import Review
from rcbook.references import BIRSS_1978

_PHI_OF_CHARTS = 0.7


def aci_318_71(review: Review) -> None:
    work, joint, case, clause = review.work, review.joint, review.case, aci318_71.CLAUSE
    V_jh = review.demand(1.0, clause)
    phi, b_j, d = _shear_area(review, joint.b_c, "Width of the column")
    if case.P_e >= 0:
        v_c = work.step(aci318_71.concrete_stress, case.P_e, case.A_g, joint.f_c)
    else:
        v_c = work.value("v_c", "The concrete carries none under tension", 0, "MPa", ASSUMPTION)
    work.assume("Birss gives no limit on the shear. That of a beam with stirrups is taken.")
    v_max = work.step(aci318_71.stress_limit, v_c, joint.f_c)
    review.limit_shear(V_jh, work.step(aci318_71.shear_limit, phi, v_max, b_j, d), ASSUMPTION)
    review.part("horizontal")
    _stirrups(review, V_jh, phi, work.step(aci318_71.concrete_shear, v_c, b_j, d))

    review.part("confinement")
    if confined := _heavily_loaded(review):
        rho_s = work.step(aci318_71.volume_ratio, case.A_g, case.A_c, joint.f_c, joint.f_yh)
        work.assume("The unsupported length l_h is the gap between tied bars, plus their wrap.")
        wrap = case.cage.column_bars.largest + 2 * case.cage.d_hoop
        review.confine(
            aci318_71.confining_hoops,
            lambda way: (way.legs.count, case.tied_gap(way) + wrap, rho_s, case.s_h),
        )
    else:
        A_sc = max(case.cage.face.area, case.cage.far_face.area)
        A_sh = work.step(aci318_71.least_web_steel.named("A_sh_along"), A_sc, case.s_h, d)
        review.check_legs(case.ways[0], "A_sh_along", A_sh, aci318_71.least_web_steel.source)
    review.part("spacing")
    if confined:
        limit = min(aci318_71.HOOP_SPACING, d / 2)
        s_h_max = work.value("s_h_max", "Greatest spacing of hoop sets", limit, "mm", clause)
    else:
        s_h_max = work.step(aci318_71.beam_spacing_limit, d, case.cage.column_bars.smallest)
    review.hoop_spacing(s_h_max, clause)
    _closing(review)


def aci_352_76(review: Review) -> None:
    work, joint, case, report = review.work, review.joint, review.case, aci352.REPORT
    V_jh = review.demand(aci352.STRESS_FACTOR, report)
    phi, b_j, d = _shear_area(review, joint.b_c - 2 * joint.cover, "Width of the core")
    work.assume("Birss does not define A_cv. It is taken as b_j d, to the outside of the hoops.")
    gain = aci352.CONFINED_GAIN_1976 if case.sides_covered else 1.0
    meaning = f"Factor, {'with' if case.sides_covered else 'without'} confining transverse beams"
    gamma = work.value("gamma", meaning, gain, "", report)
    v_c = work.step(aci352.concrete_stress_1976, gamma, joint.f_c, case.P_e, case.A_g)
    v_max = work.step(aci352.stress_limit_1976, v_c, joint.f_c)
    review.limit_shear(V_jh, work.step(aci318_71.shear_limit, phi, v_max, b_j, d), report)
    review.part("horizontal")
    _stirrups(review, V_jh, phi, work.step(aci352.concrete_shear_1976, v_c, b_j, d, V_jh))

    review.part("confinement")
    if _heavily_loaded(review):
        review.confine(aci352.confining_hoops_1976, review.core_terms)
    else:
        review.confine(aci352.least_hoops_1976, lambda way: review.core_terms(way)[2:])
    review.part("spacing")
    meaning, limit = "Greatest spacing of hoop sets", aci352.HOOP_SPACING_1976
    review.hoop_spacing(work.value("s_h_max", meaning, limit, "mm", report), report)
    review.hoop_size(aci352.SMALLEST_HOOP_1976, report)
    _closing(review)


def _shear_area(review: Review, width: float, meaning: str) -> tuple[float, float, float]:
    review.part("stress")
    return (
        review.assumed_phi(aci352.PHI),
        review.work.value("b_j", meaning, width, "mm", GEOMETRY),
        review.work.value("d", "Effective depth of the column", review.case.d, "mm", GEOMETRY),
    )


def _stirrups(review: Review, V_jh: float, phi: float, V_ch: float) -> None:
    work, case = review.work, review.case
    V_sh = work.step(aci318_71.hoop_shear, V_jh, phi, V_ch)
    A_jh = work.step(aci318_71.beam_stirrups, V_sh, review.joint.f_yh, case.d, case.h_clear)
    review.horizontal_steel(A_jh, aci318_71.beam_stirrups.source)
    review.silent("vertical", "The code is silent on vertical shear.")


def _heavily_loaded(review: Review) -> bool:
    meaning = f"Balanced load by a stress block, with φ = {_PHI_OF_CHARTS:g}"
    balanced = _PHI_OF_CHARTS * review.case.balanced_load
    P_b = review.work.value("P_b", meaning, balanced, "kN", BIRSS_1978("§A.2.3"))
    heavy = review.case.P_max > aci318_71.CONFINED_ABOVE * P_b
    review.work.note(f"The greatest load is {'above' if heavy else 'not above'} 0.4 P_b.")
    return heavy


def _closing(review: Review) -> None:
    review.axial_load()
    review.silent("bar_size", "The code is silent on the size of bars that pass through a joint.")
    review.hooks_unknown()
