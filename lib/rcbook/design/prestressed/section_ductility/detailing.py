"""The paper's conditions on tendons, ducts, stirrups and mortar joints, as checks."""

from rcbook.codes.nzs3101_1982.beams import checks as hinge_checks
from rcbook.codes.nzs3101_1982.beams import prestressed as provisions
from rcbook.codes.nzs3101_1982.beams import provisions as nzs
from rcbook.codes.nzs3101_1982.beams import shear
from rcbook.codes.nzs3101_1982.grades import overstrength_factor, warn_if_stronger_than_stated
from rcbook.codes.nzs3101_1982.stress_block import stress_block
from rcbook.core.equation import remembered
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.design.prestressed.section_ductility.flexure import Sense, Work
from rcbook.design.prestressed.section_ductility.model import HingeSection, Response
from rcbook.mechanics import strength_both_senses
from rcbook.members.beam import span
from rcbook.members.beam.section import BeamCage
from rcbook.references import PARK_PRECAST_1986 as PARK


def tendon_rules(work: Work, found: list[Sense]) -> None:
    beam = work.inputs
    work.part("tendons", "Tendons and ducts")
    work.assume(
        f"The bars give the “major part” of the strength when, without the tendons, they would "
        f"give {beam.k_s_min:.0%} of it. The paper has no number."
    )
    shares = [_bars_share(work, sense) for sense in found]
    k_s = min(shares)
    if beam.k_s_min <= k_s < provisions.MAJOR_PART:
        work.warn(
            "major-part-lowered",
            f"The bars give {k_s:.0%} of the strength. That counts as the major part only because "
            f"`k_s_min` is below the usual {provisions.MAJOR_PART:.0%}.",
        )
    if max(shares) > 0.5:
        work.assume(
            "The bars give over half the strength, so they keep the limits of a reinforced beam. "
            "The least steel is asked only where they give the major part in both senses."
        )
        hinge_checks.steel_limits(
            work, beam.cage, hogs=beam.reversing, least=k_s >= provisions.MAJOR_PART
        )
    provisions.check_tendon_stress(work, "Tendon stress", "f_se")
    if beam.bond == "unbonded":
        source = PARK("§2.5")
        condition = "k_s_min ≤ k_s, in each sense"
        work.check("Bars carry the major part", condition, beam.k_s_min, k_s, "", source)
        condition = "Unbonded tendons are there to balance gravity load"
        work.rule("Use of unbonded tendons", condition, beam.balances_gravity, source)
        condition = "The anchorages cannot fail or slacken in an earthquake"
        label = "Safe anchorages for unbonded tendons"
        work.rule("Anchorages", condition, beam.anchorages_safe, source, label=label)
    else:
        condition = "Grouted ducts are corrugated, so that no tendon is pushed through the column"
        label = "Corrugated ducts for grouted tendons"
        work.rule("Ducts", condition, beam.bond == "corrugated", PARK("§2.4"), label=label)
    if not beam.reversing:
        return
    if k_s >= beam.k_s_min:
        work.note("The bars give the major part, so the tendons may lie anywhere in the depth.")
        return
    meaning = "From the top face to the nearest tendon"
    y_p = work.value("y_p", meaning, found[0].least.tendons[0].depth, "mm", GEOMETRY)
    most = work.step(provisions.near_a_face, beam.h_b)
    work.check("Tendons near both faces", "y_p ≤ y_p_max", y_p, most, "mm", PARK("§2.2.1"))


@remembered
def _bars_alone(cage: BeamCage) -> tuple[float, float]:
    """The sagging and the hogging strength without the tendons."""
    found = strength_both_senses(cage.model, 0, stress_block(cage.f_c)) if cage.placed else None
    return (found[0].M, found[1].M) if isinstance(found, tuple) else (0, 0)


def _bars_share(work: Work, sense: Sense) -> float:
    name, M_s = f"M_s_{sense.key}", _bars_alone(work.inputs.cage)[sense.key == "hog"]
    work.value(name, f"Ideal {sense.word} strength without the tendons", M_s, "kN·m", STATICS)
    # A tendon beside the compressed face can lower the strength, so take the greater bound.
    M_i, M_i_name = max((sense.upper.M, sense.M_i_name), (sense.lower.M, f"M_i_{sense.key}"))
    return work.step(
        provisions.bars_share.named(f"k_s_{sense.key}", M_s=name, M_i=M_i_name), M_s, M_i
    )


def stirrups(work: Work, section: HingeSection, found: list[Sense]) -> None:
    beam, cage = work.inputs, work.inputs.cage
    work.part("stirrups", "Ties in the hinge")
    work.assume(
        "The paper asks for stirrups that confine, hold the bars and carry shear, but gives no "
        "amounts. Those of a reinforced beam’s reversing hinge are used."
    )
    d = min(section.d, section.flipped().d) if beam.reversing else section.d
    work.value("d", "Depth to the steel in the tension half", d, "mm", GEOMETRY)
    if cage.placed:
        hinge_checks.ties(work, cage, beam.legs, beam.s_hinge, beam.f_yh, d)
        warn_if_stronger_than_stated(work, cage.top + cage.bottom, "f_y", beam.f_y)
    else:
        hinge_checks.tie_spacing(work, beam.s_hinge, d, None)
        beam.held.warn_of_surplus(work, "stirrup_legs")
    hinge_checks.sets_fit(work, beam.legs, beam.clear_gap, beam.s_hinge)
    if beam.held.counted.count % 2:
        work.warn("leg-meets-ducts", "The ducts lie on the centre line: set the middle leg aside.")
    if not beam.reversing:
        work.warn(
            "one-sense-only",
            "Only sagging is checked, and the shear is that with no moment at the far end. A "
            "frame’s hinge usually yields both ways.",
        )
    if found:
        _shear(work, found, d)


def _shear(work: Work, found: list[Sense], d: float) -> None:
    beam = work.inputs
    work.part("shear", "Shear at overstrength")
    work.assume(
        "The beam’s other hinge has the same section. The bars’ overstrength factor serves for "
        "the tendons too. Neither the concrete nor the drape of a tendon carries shear."
    )
    lambda_o = overstrength_factor(work, beam.f_y, beam.lambda_o)
    M_o = []
    for sense in found:
        curve, key = sense.most.response, sense.key
        M_max = curve.M.max() if isinstance(curve, Response) else 0
        moment = provisions.hinge_overstrength.named(
            f"M_o_{key}", M_i=sense.M_i_name, M_max=f"M_max_{key}"
        )
        M_o.append(work.step(moment, lambda_o, sense.upper.M, M_max))
    M_sag, M_hog, l_AB = M_o[0], sum(M_o[1:]), beam.l_AB
    if beam.reversing and span.hinge_spacing(M_sag, M_hog, beam.w, l_AB) < l_AB:
        l_AB = work.step(span.hinge_to_peak.named("l_AB_o", l_h="l_AB"), M_sag, M_hog, beam.w, l_AB)
        hinge_checks.hinge_in_span(work)
    eq_8 = shear.capacity_shear.named("V_u", l_AB="l_AB_o" if l_AB < beam.l_AB else "l_AB")
    V_u = work.step(eq_8, M_sag, M_hog, l_AB, beam.w)
    web = hinge_checks.Web(work, beam.cage, beam.held.counted, d, beam.f_yh)
    v_i = web.at_hinge(V_u, "V_u", beam.s_hinge, "Stirrups for shear")
    if beam.reversing:
        reversal = shear.reversed_shear.named("V_rev", l_h="l_AB", w_min="w")
        web.sliding(
            v_i, web.sliding_limit(work.step(reversal, M_sag, M_hog, beam.l_AB, beam.w), V_u)
        )
        hinge_checks.gravity_alone(work, beam.w, (beam.l_AB, sum(each.lower.M for each in found)))
        l_n = work.value("l_n", "Clear span", beam.l_AB + 2 * beam.inset, "mm", GEOMETRY)
        hinge_checks.stability(work, beam.b_w, beam.h_b, l_n, flanged=False)
        hinge_checks.shortness(work, beam.h_b, l_n)


def joints(work: Work, found: list[Sense]) -> None:
    beam = work.inputs
    work.part("joints", "Joints between the precast members")
    if beam.system == "monolithic":
        work.note("The frame has no such joints.")
        return
    if beam.system == "1":
        work.assume(
            "The joint lies in the hinge, and no bars cross it. It must be like those that were "
            "tested, and its mortar as strong as the concrete."
        )
        least, source = provisions.TESTED_ROUGHNESS, PARK("§2.4")
        most = provisions.TESTED_JOINT
        condition = f"`joint_thickness` ≤ {most:g} mm, as tested"
        work.check("Joint thickness", condition, beam.joint_thickness, most, "mm", source)
    else:
        least, source = provisions.LEAST_ROUGHNESS, ASSUMPTION
        work.assume(
            f"The hinge region is as long as a reinforced beam’s. Outside it, {least:g} mm counts "
            "as roughened, as it does between a shell and its core."
        )
        _clear_of_hinges(work, found)
    condition = f"{least:g} mm ≤ `joint_roughness`"
    work.check("Faces roughened or keyed", condition, least, beam.joint_roughness, "mm", source)
    if beam.column_hinges:
        condition = "A frame whose columns may hinge is of System 1 or 3"
        work.rule("System suits the mechanism", condition, beam.system[0] != "2", PARK("§2.3"))
    if beam.moved:
        hinge_checks.hinge_distance(work, beam.h_b, beam.x_h, "x_h")
        work.warn(
            "added-bars-assumed",
            "The hinge moves only if bars added at the column face keep that face elastic at "
            "overstrength. Those bars are assumed, and are not checked here.",
        )


def _clear_of_hinges(work: Work, found: list[Sense]) -> None:
    beam, source, moved_in = work.inputs, PARK("§2.3"), 0.0
    l_y = work.step(nzs.hinge_region, beam.h_b)
    if len(found) == 2:
        l_AB = span.hinge_spacing(found[0].lower.M, found[1].lower.M, beam.w, beam.l_AB)
        if moved_in := beam.l_AB - l_AB:
            meaning = "Distance by which gravity load moves the sagging hinge, as it first forms"
            work.value("x_sag", meaning, moved_in, "mm", STATICS)
    x_j_min = work.step(provisions.clear_of_hinge, beam.inset + moved_in, l_y)
    work.check("Joint clear of the hinge", "x_j_min ≤ x_j", x_j_min, beam.x_j, "mm", source)
    if beam.reversing:
        room = beam.inset + beam.l_AB - moved_in - l_y
        condition = "x_j ≤ distance to the far hinge region"
        work.check("Joint clear of the far hinge", condition, beam.x_j, room, "mm", source)
