"""The codes that calculate their hoops from the forces: NZNSEE 1977 and EN 1998-1:2004."""

from dataclasses import replace

from rcbook.codes import bar_bond
from rcbook.codes import nznsee_1977 as rules
from rcbook.codes.en1998 import joints as en1998
from rcbook.codes.en1998.columns import GAMMA_C, GAMMA_S, normalised_load
from rcbook.codes.nzs3101_1982.grades import grade_of
from rcbook.codes.nzs3101_1982.joints import provisions as nzs
from rcbook.core.sources import ASSUMPTION, GEOMETRY
from rcbook.design.joints.compare_codes.review import Review
from rcbook.members.joint import statics


def nznsee_1977(review: Review) -> None:
    work, joint, case = review.work, review.joint, review.case
    V_jh = review.demand(case.nzs.results.get("lambda_o", 1.0), ASSUMPTION)
    work.assume("Birss gives no overstrength factor for design. That of NZS 3101:1982 is taken.")
    review.part("stress")
    b_j = rules.check_size(review, V_jh, joint.f_c)
    relocated = joint.is_protected
    _horizontal(review, V_jh, b_j, relocated)
    _vertical(review, V_jh)

    review.part("confinement")
    halved = relocated and case.all_faces_covered
    rules.check_confinement(review, case.P_max, joint.f_c, joint.f_yh, halved)
    review.part("spacing")
    rules.check_hoops(review, joint.f_yv, joint.f_yh)
    review.axial_load()
    _public_building_bars(review)
    review.hooks_unknown()


def _horizontal(review: Review, V_jh: float, b_j: float, relocated: bool) -> None:
    work, joint = review.work, review.joint
    review.part("horizontal")
    if joint.C_j < 1:
        work.assume("Compression is shared between two directions by C_j, as in NZS 3101:1982.")
    axial, elastic = rules.strut_from_axial_load, rules.elastic_strut
    cases = {
        axial.name: work.step(axial, joint.f_c, _load(review), review.cage.A_g, b_j, joint.h_c)
    }
    if relocated:
        ratio = rules.steel_ratio.named("r_s", A_1="A_top", A_2="A_bottom")
        r_s = work.step(ratio, review.cage.top.area, review.cage.bottom.area)
        cases[elastic.name] = rules.elastic_share(review, elastic, r_s, V_jh, _load(review))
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
        r_sc = work.step(ratio, *(face.area for face in cage.column.faces))
        V_cv = rules.elastic_share(review, rules.vertical_strut, r_sc, V_jv, _load(review))
    V_sv = work.step(rules.vertical_truss_share, V_jv, V_cv)
    A_jv = work.step(rules.vertical_steel, V_sv, joint.f_yv)
    review.vertical_steel(A_jv, rules.vertical_steel.source)
    review.side_bars(rules.VERTICAL, nzs.VERTICAL_BAR_SPACING)


def _load(review: Review) -> float:
    P_e = review.case.P_e
    return P_e * review.joint.C_j if P_e > 0 else P_e


def _public_building_bars(review: Review) -> None:
    joint = review.joint
    review.part("bar_size")
    steels = [("beam", joint.f_y, [275]), ("column", joint.column_grade or joint.f_yv, [275, 380])]
    for member, f_y, listed in steels if review.cage.interior else steels[1:]:
        source = rules.PUBLIC_BUILDINGS if grade_of(f_y) in listed else ASSUMPTION
        if source is ASSUMPTION:
            review.work.assume(
                f"PW 81/10/1 lists no {member} bars of {f_y:g} MPa. Their limit follows from that "
                "of its column bars, on the safe side."
            )
        review.limit_bar(member, rules.BAR_THROUGH_JOINT.for_steel(f_y), source)


def en_1998(review: Review) -> None:
    work, joint, case, cage = review.work, review.joint, review.case, review.cage
    V_jh = review.demand(en1998.GAMMA_RD / GAMMA_S, ASSUMPTION, for_column=1 / GAMMA_S)
    work.assume(
        f"Ductility class H, with gamma_c {GAMMA_C:g} and gamma_s {GAMMA_S:g}; f_c and the yield "
        "strengths are characteristic. The bars are at 1.2 f_yd. The code takes the column shear "
        "from the analysis, and here it is that with the bars at f_yd."
    )
    review.part("stress")
    f_cd = work.value("f_cd", "f_c over gamma_c", joint.f_c / GAMMA_C, "MPa", en1998.CLAUSE)
    width = nzs.width(joint.b_c, joint.b_w)
    b_j = work.step(replace(width, source=ASSUMPTION), joint.b_c, joint.b_w, joint.h_c)
    h_jc = work.value("h_jc", "Between the outer column bars", cage.corner_distance, "mm", GEOMETRY)
    nu_d = work.step(normalised_load.named("nu_d", P_e="P_max"), case.P_max, review.cage.A_g, f_cd)
    eta = work.step(en1998.cracked_strength, joint.f_c)
    factor = 1.0 if case.interior else en1998.EXTERIOR_STRUT
    k_j = work.value("k_j", f"Factor for an {joint.kind} joint", factor, "", ASSUMPTION)
    V_max = work.step(en1998.strut_limit, k_j, eta, f_cd, nu_d, b_j, h_jc)
    review.limit_shear(V_jh, V_max, en1998.CLAUSE)
    nu_min = _steel(review, V_jh, f_cd, b_j, h_jc)

    review.part("confinement")
    work.assume("A joint needs the least hoops and the spacing of a column of medium ductility.")
    review.confine(
        en1998.least_hoops,
        lambda _, core: (cage.s_h, core - cage.d_hoop, f_cd, joint.f_yh / GAMMA_S),
    )
    review.part("spacing")
    b_o = case.b_min - 2 * joint.cover - cage.d_hoop
    s_h_max = work.step(en1998.hoop_spacing_limit, b_o, cage.column.all.smallest)
    review.spacing(s_h_max, ASSUMPTION)
    review.leg_spacing(en1998.LEG_SPACING, ASSUMPTION)
    review.axial_load()
    _bar_size(review, nu_min)
    review.hooks_unknown()


def _steel(review: Review, V_jh: float, f_cd: float, b_j: float, h_jc: float) -> float:
    """Gives the least normalised axial load."""
    work, joint, case, cage = review.work, review.joint, review.case, review.cage
    review.part("horizontal")
    work.assume("The code's two rules for hoops could not be confirmed. The lesser suffices.")
    meaning = "Least axial load over A_g f_cd"
    nu_min = work.value("nu_min", meaning, case.P_e / (review.cage.A_g * f_cd), "", en1998.CLAUSE)
    h_jw = work.value("h_jw", "Between the outer beam bars", cage.outer_distance, "mm", GEOMETRY)
    f_ywd = work.value("f_ywd", "f_yh over gamma_s", joint.f_yh / GAMMA_S, "MPa", en1998.CLAUSE)
    f_ctd = work.step(en1998.tensile_strength, joint.f_c, GAMMA_C)
    options = []
    if f_ctd + nu_min * f_cd > 0:
        stress = replace(nzs.shear_stress.named("v_jh", h_c="h_jc"), source=ASSUMPTION)
        terms = work.step(stress, V_jh, b_j, h_jc), f_ctd, nu_min, f_cd, b_j, h_jw, f_ywd
        options.append(work.step(en1998.hoops_against_cracking, *terms))
    if joint.V_jh_given is None:
        A_s = cage.bottom.area + case.interior * cage.top.area
        meaning = "Top and bottom beam bars" if case.interior else "Bottom beam bars"
        work.value("A_s", meaning, A_s, "mm²", GEOMETRY)
        f_yd = joint.f_y / GAMMA_S
        options.append(work.step(en1998.hoops_after_cracking, A_s, f_yd, nu_min, f_ywd))
    else:
        work.note("The second rule rests on the beam bars, so it is not used with `V_jh_given`.")
    if not options:
        text = "Axial tension alone cracks the joint: leave `V_jh_given` blank to size its hoops"
        work.rule("Horizontal joint steel", text, False, ASSUMPTION)
        return nu_min
    A_jh = work.value("A_jh", "Hoop legs needed", min(options), "mm²", ASSUMPTION)
    work.step(en1998.implied_concrete_shear, V_jh, A_jh, f_ywd)
    review.horizontal_steel(A_jh, ASSUMPTION)
    review.part("vertical")
    work.assume("The rule for vertical steel could not be confirmed.")
    review.vertical_steel(work.step(en1998.vertical_steel, A_jh, h_jc, h_jw), ASSUMPTION)
    review.side_bars(ASSUMPTION)
    return nu_min


def _bar_size(review: Review, nu_min: float) -> None:
    work, joint, criterion = review.work, review.joint, bar_bond.EC8
    review.part("bar_size")
    bar = bar_bond.ThroughBar(
        f_c=min(joint.f_c, en1998.HIGHEST_ORDINARY_CONCRETE),
        f_y=joint.f_y / GAMMA_S,
        alpha_o=en1998.GAMMA_RD,
        nu=max(nu_min, -1),
    )
    if review.case.interior:
        work.assume("The compressed bars are taken to be as many as the stretched, which is safe.")
        ratio = criterion.record(work, bar)
    else:
        work.assume("A bar that ends in the joint has the same rule, with its pull alone.")
        alpha_p = work.step(bar_bond.ec8_clamping, bar.nu)
        u_b = work.step(bar_bond.ec8_bond, bar.f_c)
        pulled = bar_bond.balancing_depth.named("depth_ratio_ec8")
        ratio = work.step(pulled, 1, bar.alpha_o, bar.f_y, alpha_p, u_b)
    review.limit_bar("beam", ratio, criterion.source)
