"""The American rules since 1982: limit the shear, confine the core, and calculate no hoops."""

from dataclasses import replace
from math import prod

from rcbook.codes import aci352
from rcbook.codes.aci318 import columns as confining
from rcbook.codes.aci318 import joints as aci318
from rcbook.codes.aci318.editions import by_grade
from rcbook.codes.bar_bond import aci_318_19_depth_ratio
from rcbook.core.sources import ASSUMPTION, GEOMETRY
from rcbook.design.joints.compare_codes.case import Way
from rcbook.design.joints.compare_codes.review import Review
from rcbook.references import ACI_318_19

_NO_SHARE = "The code is silent on the concrete's share. The confining hoops are deemed enough."
_NO_VERTICAL = "The code is silent on vertical shear."
_HEAVY_LEG_SPACING = 200.0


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
    halved_by = draft if case.all_faces_covered else None
    review.confine(aci352.confining_hoops_1982, review.core_terms, halved_by)
    review.part("spacing")
    d_b = case.cage.column_bars.smallest
    review.hoop_spacing(work.step(aci352.hoop_spacing_limit_1982, case.b_min, d_b), draft)
    review.axial_load()
    review.part("bar_size")
    for member in ("beam", "column") if case.interior else ("column",):
        review.bar_size(member, aci352.BAR_THROUGH_JOINT_1982, draft)
    review.hooks(aci352.hook_length_1982, lost=joint.cover)
    if not case.interior:
        largest = aci352.LARGEST_HOOKED_BAR_1982
        work.check("Hooked bar size", f"d_b ≤ {largest:g} mm", case.beam_bar, largest, "mm", draft)


def _column_bars_1982(review: Review) -> None:
    work, joint, cage, draft = review.work, review.joint, review.cage, aci352.DRAFT
    review.silent("vertical", _NO_VERTICAL + " It has rules for the column bars instead.")
    work.rule("Eight column bars", "The column has at least 8", cage.column_bars.count >= 8, draft)
    review.side_bars(draft, work.step(aci352.bar_spacing_limit_1982, joint.h_c))
    widest = max(
        (joint.b_c - 2 * cage.inside_hoops - bars.largest) / (bars.count - 1)
        for bars in (cage.face, cage.far_face)
    )
    s_f = work.value("s_f", "Spacing of the bars in a face across the beam", widest, "mm", GEOMETRY)
    limit = aci352.bar_spacing_limit_1982.named("s_f_max", "Greatest such spacing", h_c="b_c")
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
        lambda way: review.core_terms(way, to_centres=True),
        clause if confined else None,
    )
    review.part("spacing")
    limit = confining.spacing_limit_1983
    review.hoop_spacing(work.step(limit, case.b_min), limit.source)
    review.leg_spacing(aci318.LEG_SPACING, clause)
    review.axial_load()
    review.silent("bar_size", "The code is silent on the size of bars that pass through a joint.")
    review.hooks_unknown()


def aci_318_19(review: Review) -> None:
    work, joint, case, table = review.work, review.joint, review.case, aci318.STRENGTH_2019
    V_jh = review.demand(aci318.STRESS_FACTOR, aci318.DEMAND_2019)
    review.part("stress")
    helps = ["a continuous column"]
    helps += ["a continuous beam"] * case.interior + ["confining beams"] * case.sides_covered
    meaning = f"Factor for {', '.join(helps)}"
    gamma = work.value("gamma", meaning, aci318.GAMMA_2019[len(helps)], "", table)
    phi = work.value("phi", "Strength reduction factor", aci318.PHI, "", aci318.DEMAND_2019)
    width = replace(aci318.width, source=ACI_318_19("§15.4.2.4"))
    b_j = work.step(width, joint.b_c, joint.b_w, joint.h_c)
    limit = replace(aci318.shear_limit, source=table)
    review.limit_shear(V_jh, work.step(limit, phi, gamma, joint.f_c, b_j, joint.h_c), table)
    review.silent("horizontal", _NO_SHARE)
    review.silent("vertical", _NO_VERTICAL)

    heavy = confining.is_heavily_loaded(case.P_max, case.A_g, joint.f_c)
    _confinement_2019(review, heavy)
    review.part("spacing")
    s_o = work.step(confining.spacing_for_legs_2019, case.widest_tied_gap)
    spacing = confining.spacing_limit_2019
    k_s = by_grade(joint.column_grade or joint.f_yv, 6, 5, 4)
    s_h_max = work.step(spacing, case.b_min, k_s, case.cage.column_bars.smallest, s_o)
    review.hoop_spacing(s_h_max, spacing.source)
    review.leg_spacing(_HEAVY_LEG_SPACING if heavy else aci318.LEG_SPACING, ASSUMPTION)
    review.axial_load()
    review.part("bar_size")
    if case.interior:
        review.bar_size("beam", aci_318_19_depth_ratio(joint.f_y), aci318.DEPTH_2019)
    work.check("Column depth", "h_b / 2 ≤ h_c", joint.h_b / 2, joint.h_c, "mm", aci318.DEPTH_2019)
    review.hooks(aci318.hook_length_2019, lost=0)


def _confinement_2019(review: Review, heavy: bool) -> None:
    work, joint, case = review.work, review.joint, review.case
    review.part("confinement")
    if case.all_faces_covered:
        work.assume("Four confining beams halve the hoops, as they did in 1983.")
    halved_by = ASSUMPTION if case.all_faces_covered else None
    if heavy:
        tied = 2 * sum(min(way.legs.count, way.bars) for way in case.ways) - 4
        n_l = work.value("n_l", "Column bars that legs hold", tied, "", GEOMETRY)
        k_f = work.step(confining.strength_factor, joint.f_c)
        k_n = work.step(confining.effectiveness_factor, n_l)

        def load_terms(way: Way) -> tuple[float, ...]:
            core = way.side - 2 * joint.cover
            return k_f, k_n, case.P_max, joint.f_yh, case.A_c, case.s_h, core

        # Both rules grow with the core's width, so the same one governs each way.
        way = case.ways[0]
        by_load = confining.hoops_for_load_2019(*load_terms(way))
        if by_load > confining.hoops_2019(*review.core_terms(way)):
            work.note("The term in the axial load governs.")
            review.confine(confining.hoops_for_load_2019, load_terms, halved_by)
            return
        work.note("The term in the axial load applies, but does not govern.")
    review.confine(confining.hoops_2019, review.core_terms, halved_by)
