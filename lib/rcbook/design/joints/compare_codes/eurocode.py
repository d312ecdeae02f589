"""EN 1998-1:2004, for high ductility."""

from dataclasses import replace

from rcbook.codes import bar_bond
from rcbook.codes.en1998 import joints as en1998
from rcbook.codes.en1998.columns import GAMMA_C, GAMMA_S, normalised_load
from rcbook.codes.nzs3101_1982.joints import provisions as nzs
from rcbook.core.sources import ASSUMPTION, GEOMETRY
from rcbook.design.joints.compare_codes.review import Review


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
    width = nzs.width_under_wide_beam if joint.b_w > joint.b_c else nzs.width_under_wide_column
    b_j = work.step(replace(width, source=ASSUMPTION), joint.b_c, joint.b_w, joint.h_c)
    h_jc = work.value("h_jc", "Between the outer column bars", cage.corner_distance, "mm", GEOMETRY)
    nu_d = work.step(normalised_load.named("nu_d", P_e="P_max"), case.P_max, case.A_g, f_cd)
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
        lambda way: (*review.core_terms(way, to_centres=True)[2:4], f_cd, joint.f_yh / GAMMA_S),
    )
    review.part("spacing")
    b_o = case.b_min - 2 * joint.cover - cage.d_hoop
    s_h_max = work.step(en1998.hoop_spacing_limit, b_o, cage.column_bars.smallest)
    review.hoop_spacing(s_h_max, ASSUMPTION)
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
    nu_min = work.value("nu_min", meaning, case.P_e / (case.A_g * f_cd), "", en1998.CLAUSE)
    between = joint.h_b - cage.top_stack.layers[0].depth - cage.bottom_stack.layers[0].depth
    h_jw = work.value("h_jw", "Between the outer beam bars", between, "mm", GEOMETRY)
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
    review.bar_size("beam", ratio, criterion.source)
