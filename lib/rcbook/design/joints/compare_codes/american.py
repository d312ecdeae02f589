"""The American rules: first the joint as a beam in shear, and since 1982 as a confined column."""

from math import prod

from rcbook.codes import aci352
from rcbook.codes.aci318 import columns as confining
from rcbook.codes.aci318 import detailing, sections
from rcbook.codes.aci318 import joints as aci318
from rcbook.codes.aci318 import joints_1971 as aci318_71
from rcbook.codes.aci318.editions import at_most, by_grade
from rcbook.codes.bar_bond import aci_318_19_depth_ratio
from rcbook.core.sources import ASSUMPTION, GEOMETRY
from rcbook.design.joints.compare_codes.review import Review, halving
from rcbook.members.column.legs import Legs
from rcbook.references import ACI_318_19, BIRSS_1978

_PHI_OF_CHARTS = 0.7
_NO_SHARE = "The code is silent on the concrete's share. The confining hoops are deemed enough."
_NO_VERTICAL = "The code is silent on vertical shear."


def aci_318_71(review: Review) -> None:
    work, joint, case, cage = review.work, review.joint, review.case, review.cage
    clause = aci318_71.CLAUSE
    V_jh = review.demand(1.0, clause)
    phi, b_j, d = _shear_area(review, joint.b_c, "Width of the column")
    if case.P_e >= 0:
        v_c = work.step(aci318_71.concrete_stress, case.P_e, cage.A_g, joint.f_c)
    else:
        v_c = work.value("v_c", "The concrete carries none under tension", 0, "MPa", ASSUMPTION)
    work.assume("Birss gives no limit on the shear. That of a beam with stirrups is taken.")
    v_max = work.step(aci318_71.stress_limit, v_c, joint.f_c)
    review.limit_shear(V_jh, work.step(aci318_71.shear_limit, phi, v_max, b_j, d), ASSUMPTION)
    review.part("horizontal")
    _stirrups(review, V_jh, phi, work.step(aci318_71.concrete_shear, v_c, b_j, d))

    review.part("confinement")
    if confined := _heavily_loaded(review):
        rho_s = work.step(aci318_71.volume_ratio, cage.A_g, cage.A_c, joint.f_c, joint.f_yh)
        work.assume("The unsupported length l_h is the gap between tied bars, plus their wrap.")
        wrap = cage.column.all.largest + 2 * cage.d_hoop
        review.confine(
            aci318_71.confining_hoops,
            lambda legs, _: (legs.counted.count, legs.gap + wrap, rho_s, cage.s_h),
        )
    else:
        A_sc = max(face.area for face in cage.column.faces)
        rule = aci318_71.least_web_steel.named("A_sh_along")
        A_sh = work.step(rule, A_sc, cage.s_h, d)
        review.confining_legs("along", cage.along, rule.name, A_sh, rule.source)
    review.part("spacing")
    if confined:
        limit = min(aci318_71.HOOP_SPACING, d / 2)
        s_h_max = work.value("s_h_max", "Greatest spacing of hoop sets", limit, "mm", clause)
    else:
        s_h_max = work.step(aci318_71.beam_spacing_limit, d, cage.column.all.smallest)
    review.spacing(s_h_max, clause)
    _closing(review)


def aci_352_76(review: Review) -> None:
    work, joint, case, report = review.work, review.joint, review.case, aci352.REPORT
    V_jh = review.demand(aci352.STRESS_FACTOR, report)
    phi, b_j, d = _shear_area(review, joint.b_c - 2 * joint.cover, "Width of the core")
    work.assume("Birss does not define A_cv. It is taken as b_j d, to the outside of the hoops.")
    gain = aci352.CONFINED_GAIN_1976 if case.sides_covered else 1.0
    meaning = f"Factor, {'with' if case.sides_covered else 'without'} confining transverse beams"
    gamma = work.value("gamma", meaning, gain, "", report)
    v_c = work.step(aci352.concrete_stress_1976, gamma, joint.f_c, case.P_e, review.cage.A_g)
    v_max = work.step(aci352.stress_limit_1976, v_c, joint.f_c)
    review.limit_shear(V_jh, work.step(aci318_71.shear_limit, phi, v_max, b_j, d), report)
    review.part("horizontal")
    _stirrups(review, V_jh, phi, work.step(aci352.concrete_shear_1976, v_c, b_j, d, V_jh))

    review.part("confinement")
    if _heavily_loaded(review):
        review.confine(aci352.confining_hoops_1976, review.core_terms)
    else:
        review.confine(aci352.least_hoops_1976, lambda *way: review.core_terms(*way)[2:])
    review.part("spacing")
    meaning, limit = "Greatest spacing of hoop sets", aci352.HOOP_SPACING_1976
    review.spacing(work.value("s_h_max", meaning, limit, "mm", report), report)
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
    A_jh = work.step(
        aci318_71.beam_stirrups, V_sh, review.joint.f_yh, case.d, review.cage.hooped_depth
    )
    review.horizontal_steel(A_jh, aci318_71.beam_stirrups.source)
    review.silent("vertical", _NO_VERTICAL)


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


def aci_352_82(review: Review) -> None:
    work, joint, case, draft = review.work, review.joint, review.case, aci352.DRAFT
    V_jh = review.demand(aci352.STRESS_FACTOR, draft)
    review.part("stress")
    kind = "exterior" if joint.has_transverse_beams else "other"
    if case.all_faces_covered:
        kind = "interior"
    meaning = f"Factor for a joint that the draft classes as “{kind}”"
    gamma = work.value("gamma", meaning, aci352.GAMMA_1982[kind], "", draft)
    phi = work.value("phi", "Strength reduction factor", aci352.PHI, "", draft)
    b_j = work.step(aci352.width_1982, joint.b_c, joint.b_w)
    V_max = work.step(aci352.shear_limit_1982, phi, gamma, joint.f_c, b_j, joint.h_c)
    review.limit_shear(V_jh, V_max, aci352.shear_limit_1982.source)
    review.silent("horizontal", _NO_SHARE)
    _column_bars_1982(review)

    review.part("confinement")
    review.confine(
        aci352.confining_hoops_1982, review.core_terms, halving(draft, case.all_faces_covered)
    )
    review.part("spacing")
    d_b = review.cage.column.all.smallest
    review.spacing(work.step(aci352.hoop_spacing_limit_1982, case.b_min, d_b), draft)
    review.axial_load()
    review.part("bar_size")
    for member in ("beam", "column") if case.interior else ("column",):
        review.limit_bar(member, aci352.BAR_THROUGH_JOINT_1982, draft)
    review.hooks(aci352.hook_length_1982, lost=joint.cover)
    if not case.interior:
        largest = aci352.LARGEST_HOOKED_BAR_1982
        work.check(
            "Hooked bar size", f"d_b ≤ {largest:g} mm", review.cage.beam_bar, largest, "mm", draft
        )


def _column_bars_1982(review: Review) -> None:
    work, joint, cage, draft = review.work, review.joint, review.cage, aci352.DRAFT
    review.silent("vertical", _NO_VERTICAL + " It has rules for the column bars instead.")
    work.rule("Eight column bars", "The column has at least 8", cage.column.all.count >= 8, draft)
    review.side_bars(draft, work.step(aci352.bar_spacing_limit_1982, joint.h_c))
    widest = max(
        (joint.b_c - 2 * cage.column.edge - bars.largest) / (bars.count - 1)
        for bars in cage.column.faces
    )
    s_f = work.value("s_f", "Spacing of the bars in a face across the beam", widest, "mm", GEOMETRY)
    limit = aci352.bar_spacing_limit_1982.named(
        "s_f_max", "Greatest spacing in that face", h_c="b_c"
    )
    work.check("Face bar spacing", "s_f ≤ s_f_max", s_f, work.step(limit, joint.b_c), "mm", draft)


def aci_318_83(review: Review) -> None:
    work, joint, case, clause = review.work, review.joint, review.case, aci318.CLAUSE_1983
    V_jh = review.demand(aci318.STRESS_FACTOR, clause)
    review.part("stress")
    joint_share = (joint.b_t or joint.b_w) / joint.h_c, (joint.h_t or joint.h_b) / joint.h_b
    # This edition counts the area of a face that a beam covers, not its width and depth apart.
    confined = case.all_faces_covered and prod(min(s, 1) for s in joint_share) >= aci352.COVERED
    factor = aci318.GAMMA_CONFINED_1983 if confined else aci318.GAMMA_OTHER_1983
    meaning = f"Factor for a joint that four beams {'confine' if confined else 'do not confine'}"
    gamma = work.value("gamma", meaning, factor, "", clause)
    phi = review.assumed_phi(aci318.PHI)
    b_j = work.step(aci318.width, joint.b_c, joint.b_w, joint.h_c)
    V_max = work.step(aci318.shear_limit, phi, gamma, joint.f_c, b_j, joint.h_c)
    review.limit_shear(V_jh, V_max, aci318.shear_limit.source)
    review.silent("horizontal", _NO_SHARE)
    review.silent("vertical", _NO_VERTICAL)

    review.part("confinement")
    review.confine(
        confining.hoops_1983,
        lambda legs, core: review.core_terms(legs, core - review.cage.d_hoop),
        halving(clause, confined),
    )
    review.part("spacing")
    limit = confining.spacing_limit_1983
    review.spacing(work.step(limit, case.b_min), limit.source)
    review.leg_spacing(aci318.LEG_SPACING, clause)
    _closing(review)


def aci_318_19(review: Review) -> None:
    work, joint, case, cage = review.work, review.joint, review.case, review.cage
    V_jh, table = review.demand(aci318.STRESS_FACTOR, aci318.DEMAND_2019), aci318.STRENGTH_2019
    review.part("stress")
    detailing.check_materials(work, joint.f_c, max(joint.f_y, joint.column_grade or joint.f_yv))
    # This edition asks only that a confining beam be wide.
    confined = joint.has_transverse_beams and (joint.b_t or joint.b_w) >= aci352.COVERED * joint.h_c
    helps = ["a continuous column"]
    helps += ["a continuous beam"] * (case.interior or cage.stub >= joint.h_b)
    helps += ["confining beams"] * confined
    meaning = f"Factor for {', '.join(helps)}"
    gamma = work.value("gamma", meaning, aci318.GAMMA_2019[len(helps)], "", table)
    phi = work.value("phi", "Strength reduction factor", aci318.PHI, "", aci318.DEMAND_2019)
    b_j = work.step(aci318.width_2019, joint.b_c, joint.b_w, joint.h_c, 0)
    limit = aci318.strength_2019.named("V_max")
    review.limit_shear(V_jh, work.step(limit, phi, gamma, joint.f_c, b_j, joint.h_c), table)
    review.silent("horizontal", _NO_SHARE)
    review.silent("vertical", _NO_VERTICAL)
    _hoops_2019(review, confined and case.all_faces_covered and joint.h_t in (None, joint.h_b))

    review.axial_load()
    cap = work.step(sections.axial_cap, sections.PHI_TIED, 0.8, work["P_o"])
    terms = "P_max ≤ φP_n", max(case.P_max, 0), cap, "kN", sections.axial_cap.source
    review.check("Axial cap", *terms, label="Greatest axial load allowed")
    review.part("bar_size")
    if case.interior:
        review.limit_bar("beam", aci_318_19_depth_ratio(joint.f_y), aci318.DEPTH_2019)
    work.check("Column depth", "h_b / 2 ≤ h_c", joint.h_b / 2, joint.h_c, "mm", aci318.DEPTH_2019)
    review.hooks(aci318.hook_length_2019, lost=0)
    if not case.interior:
        if joint.tail_cover:
            behind = max(joint.tail_cover - cage.stub, cage.column.edge)
            detailing.check_hook_reach(work, cage.column, behind)
        detailing.check_hooked_size(work, cage.beam_bar)


def _hoops_2019(review: Review, within_four_beams: bool) -> None:
    work, joint, cage, clause = review.work, review.joint, review.cage, ACI_318_19("§18.8.3")
    P_max, d_b = review.case.P_max, cage.column.all.smallest
    heavy = confining.is_heavily_loaded(P_max, cage.A_g, joint.f_c)
    review.part("spacing")
    faces = [cage.along.face, cage.across.face]
    h_x, n_l = detailing.check_column_ties(work, faces, d_b, heavy, "Leg spacing")
    if within_four_beams:
        meaning = "Greatest spacing within four wide beams"
        review.spacing(work.value("s_h_max", meaning, at_most(150), "mm", clause), clause)
    else:
        s_o, spacing = work.step(confining.spacing_for_legs_2019, h_x), confining.spacing_limit_2019
        k_s = by_grade(joint.column_grade or joint.f_yv, 6, 5, 4)
        review.spacing(work.step(spacing, review.case.b_min, k_s, d_b, s_o), spacing.source)
    smallest = min(cage.hoop_legs.smallest, cage.cross_legs.smallest)
    detailing.check_tie_size(work, cage.column.all.largest, smallest)

    review.part("confinement")
    f_yt = detailing.counted_yield(work, "f_yt", "confinement", joint.f_yh, 690)

    def core_terms(legs: Legs, core: float) -> tuple[float, ...]:
        return *review.core_terms(legs, core)[:-1], f_yt

    halved_by = halving(clause, within_four_beams)
    if heavy:
        work.value("n_l", "Column bars that legs hold", n_l, "", GEOMETRY)
        k_f = work.step(confining.strength_factor, joint.f_c)
        k_n = work.step(confining.effectiveness_factor, n_l)

        def load_terms(_: Legs, core: float) -> tuple[float, ...]:
            return k_f, k_n, P_max, f_yt, cage.A_c, cage.s_h, core

        # Both rules grow with the core's width, so the same one governs each way.
        way, usual = cage.ways[0][1:], confining.hoops_2019
        if confining.hoops_for_load_2019(*load_terms(*way)) > usual(*core_terms(*way)):
            work.note("The term in the axial load governs.")
            review.confine(confining.hoops_for_load_2019, load_terms, halved_by)
            return
        work.note("The term in the axial load applies, but does not govern.")
    review.confine(confining.hoops_2019, core_terms, halved_by)
