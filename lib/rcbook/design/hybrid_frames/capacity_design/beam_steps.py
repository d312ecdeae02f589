"""Writes Steps 2 to 6."""

from collections.abc import Sequence
from typing import Any

from rcbook.codes.nzs3101_1982 import grades
from rcbook.codes.nzs3101_1982.beams import checks as hinge_checks
from rcbook.codes.nzs3101_1982.beams import provisions as nzs
from rcbook.codes.nzs3101_1982.beams import shear as rules
from rcbook.codes.nzs3101_1982.hybrid import provisions
from rcbook.codes.nzs3101_1982.hybrid.response import upward, whole
from rcbook.core.entries import Cell, Table
from rcbook.core.sources import GEOMETRY, STATICS
from rcbook.core.units import KN, KNM
from rcbook.core.working import Working
from rcbook.design.hybrid_frames.capacity_design.beams import Beam, line_load, redistributed
from rcbook.design.hybrid_frames.capacity_design.drafts import Work, draft, spacing
from rcbook.design.hybrid_frames.capacity_design.members import Members
from rcbook.members.beam import span
from rcbook.references import PAULAY_GOODSIR_1986 as PAPER


def moments(work: Work, members: Members) -> None:
    inputs, floors = work.inputs, members.floors
    work.begin(2)
    work.assume(
        "The floors span between the grid lines, so a beam carries a strip `frame_spacing` wide. "
        "Every span is loaded at once, and gravity does not shorten the columns."
    )
    w_D, w_L = (
        work.value(f"w_{key}", f"{name} load on a beam", w, "kN/m", STATICS)
        for key, name, w in zip("DL", ("Dead", "Live"), inputs.beam_loads, strict=True)
    )
    for name, meaning, (on_dead, on_live) in (
        ("w_max", "Greatest load with the earthquake", provisions.WITH_EARTHQUAKE[0]),
        ("w_min", "Least load with the earthquake", provisions.WITH_EARTHQUAKE[1]),
        ("w_u", "Gravity load alone", provisions.GRAVITY_ALONE),
    ):
        work.step(provisions.factored_load.named(name, meaning), on_dead, w_D, on_live, w_L)
    work.step(span.clear_span, inputs.span, inputs.h_c)
    columns = {
        "D + 1.3L, hog": whole((f.gravity.hog for f in floors), KNM),
        "E, both ends": whole((f.sway for f in floors), KNM),
        "With E, hog": whole((f.combined.hog for f in floors), KNM),
        "With E, sag": whole((f.combined.sag for f in floors), KNM),
        "1.4D + 1.7L, hog": whole((f.gravity_alone.hog for f in floors), KNM),
    }
    note = "The greatest of any span, at the column faces. E is a mean of the spans."
    work.table(upward("Elastic beam moments, kN·m", "Floor", columns, note))

    work.begin(3)
    work.assume(
        "The spans of a floor share its sway equally, and so do `like_floors` floors. Hogging "
        "moment passes to the sagging end until the two are equal, or it has fallen by "
        "`redistribution`. The moments of gravity load alone are not redistributed."
    )
    rows, cuts = [], []
    for band in members.bands[::-1]:
        own = [floors[floor] for floor in band.floors]
        elastic = [max(floor.combined[face] for floor in own) for face in (0, 1)]
        level = max(redistributed(inputs, [floor])[1].hog for floor in own)
        cuts.append(max(1 - M / peak for M, peak in zip(band.moments, elastic, strict=True)))
        numbers = whole((band.sway, elastic[0], level, *band.moments), KNM)
        rows.append([band.name, *numbers, round(100 * max(cuts[-1], 0))])
    heads = ["E, both ends", "Elastic hog", "Across floor", "Design hog", "Design sag"]
    work.table(Table("Redistributed moments, kN·m", ["Floors", *heads, "Cut, %"], rows))
    meaning = "Greatest cut in a peak moment, across and between floors together"
    cut = work.value("k_r", meaning, max(*cuts, 0), "%", PAPER("Step 3"))
    kept = round(cut, 9) <= nzs.MOST_REDISTRIBUTION
    work.rule("Redistribution", f"k_r ≤ {nzs.MOST_REDISTRIBUTION:.0%}", kept, PAPER("Step 3"))


def bars(work: Work, members: Members) -> None:
    inputs = work.inputs
    work.begin(4)
    work.assume(
        "All the bars run the length of the frame. `b_f` and `slab_bars` are within the code's "
        "effective widths, and the slab bars count in both strength and overstrength."
    )
    work.adopt("beam", draft(_proportions, work))
    short = [band.name for band in members.bands if not band.section]
    condition = (
        f"Bars of {inputs.beam_bar} mm fit, and give the strength within the limits on steel"
    )
    if not work.rule("Beam: bars can be found", condition, not short, PAPER("Step 4")):
        work.note(f"None suit floors {', '.join(short)}. Enlarge the beams, or change `beam_bar`.")
    rows: list[list[Cell]] = []
    for band in members.bands[::-1]:
        if section := band.section:
            strengths = (nzs.PHI_FLEXURE * each.M for each in (section.hogging, section.sagging))
            rows.append([band.name, str(section.top), str(section.bottom), *whole(strengths, KNM)])
        else:
            rows.append([band.name, "none suit", None, None, None])
    heads = ["Floors", "Top", "Bottom", "0.9 M_i hog, kN·m", "0.9 M_i sag, kN·m"]
    work.table(Table("The fewest bars", heads, rows))
    if short:
        return
    cases = {f"floors {beam.band.name}": [draft(_strength, beam)] for beam in members.beams}
    work.adopt_worst("beam", cases)
    work.check(
        "Beam: sway strength kept",
        "E of all the floors ≤ what their hinges dependably resist",
        sum(floor.sway for floor in members.floors),
        sum(_dependable_sway(beam) for beam in members.beam_at_floors),
        "kN·m",
        PAPER("Step 3"),
    )


def _proportions(scratch: Working[Any], work: Work) -> None:
    b = work.inputs
    hinge_checks.stability(scratch, b.b_w, b.h_b, b.clear_span, flanged=b.b_f > b.b_w)
    widest = scratch.step(nzs.widest_web, b.b_c, b.h_c)
    scratch.check("Width", "b_w ≤ b_w_max", b.b_w, widest, "mm", nzs.widest_web.source)


def _strength(work: Working[Any], beam: Beam) -> None:
    section, source = beam.section, nzs.dependable_moment.source
    for name, M_u, found in zip(
        ("Hogging", "Sagging"), beam.band.moments, (section.hogging, section.sagging), strict=True
    ):
        M_dep = nzs.PHI_FLEXURE * found.M
        work.check(f"{name} strength", "M_u ≤ 0.9 M_i", M_u, M_dep, "kN·m", source)
    hinge_checks.steel_limits(work, section)


def _dependable_sway(beam: Beam) -> float:
    sag, hog = (nzs.PHI_FLEXURE * each.M for each in (beam.section.sagging, beam.section.hogging))
    heavy = beam.diagrams[0]
    diagram = span.mechanism(heavy.l_n, heavy.w, sag, hog)
    return diagram.right - diagram.left


def _by_band(title: str, heads: Sequence[str], rows: dict[str, list[Cell]], note: str) -> Table:
    return Table(title, ["Floors", *heads], [[k, *row] for k, row in rows.items()][::-1], note)


def overstrength(work: Work, members: Members) -> None:
    inputs = work.inputs
    work.begin(5)
    grades.overstrength_factor(work, inputs.f_y, inputs.lambda_o)
    rows = {}
    for beam in members.beams:
        places = [
            each.l_n - span.hinge_spacing(beam.M_o.sag, beam.M_o.hog, each.w, each.l_n)
            for each in beam.diagrams
        ]
        rows[beam.band.name] = [*whole(beam.M_o, KNM), *whole(places)]
    heads = ["M_o hog, kN·m", "M_o sag, kN·m", "Hinge, w_max, mm", "Hinge, w_min, mm"]
    note = (
        "M_o is lambda_o M_i. The hogging hinge is at a column face. The distances are from the "
        "other face to the sagging hinge, which gravity load can push into the span."
    )
    work.table(_by_band("Hinges at overstrength, in either sway", heads, rows, note))


def shear(work: Work, members: Members) -> None:
    work.begin(6)
    work.assume(
        "Where the sagging hinge may form in the span, the hinge's stirrups run the whole length. "
        "Elsewhere the concrete carries v_b, in the form of later editions of the code."
    )
    drafts = [draft(_stirrups, beam) for beam in members.beams]
    rows = {
        beam.band.name: [*whole((beam.V_oe, beam.diagrams[0].shear(0)), KN), *whole(each.detail)]
        for beam, each in zip(members.beams, drafts, strict=True)
    }
    heads = ["V_oe, kN", "V_u, kN", "Spacing at ends, mm", "Between, mm"]
    note = f"Sets of {work.inputs.legs}. V_oe is from the hinges alone, and V_u adds w_max."
    work.table(_by_band("Shear at overstrength", heads, rows, note))
    cases = zip(rows, drafts, strict=True)
    work.adopt_worst("beam", {f"floors {name}": [each] for name, each in cases})


def _stirrups(work: Working[Any], beam: Beam) -> tuple[float, float]:
    """Returns the spacing in the hinge regions, and between them."""
    inputs, section, (hog, sag) = beam.inputs, beam.section, beam.M_o
    legs, f_yh, b_w, l_n, d = inputs.legs, inputs.f_yh, inputs.b_w, inputs.clear_span, section.d
    w, w_min = (line_load(inputs, each) for each in provisions.WITH_EARTHQUAKE)
    V_u = work.step(rules.capacity_shear, sag, hog, span.hinge_spacing(sag, hog, w, l_n), w)
    v_i = work.step(rules.shear_stress, V_u, b_w, d)
    hinge_checks.web_crushing(work, v_i, inputs.f_c)
    r = work.step(rules.reversal_ratio, work.step(rules.reversed_shear, sag, hog, l_n, w_min), V_u)
    v_slide = work.step(rules.sliding_limit, r, inputs.f_c)
    work.check("Sliding shear", "v_i ≤ v_slide", v_i, v_slide, "MPa", rules.sliding_limit.source)

    stacks = section.top_stack, section.bottom_stack
    reliant = max(hinge_checks.reliant_steel(each, legs.count, section) for each in stacks)
    closest = 2 * legs.largest + inputs.clear_gap
    s = spacing(
        closest,
        float(nzs.reversing_tie_spacing(d, inputs.beam_bar)),
        legs.area / float(rules.hinge_stirrups(V_u, 1, d, f_yh)),
        legs.each[-1].area / float(nzs.tie_leg(reliant, inputs.f_y, f_yh, 1)),
    )
    work.value("s_hinge", "Spacing chosen for the hinge regions", s, "mm", GEOMETRY)
    A_v = work.step(rules.hinge_stirrups.named("A_v", s="s_hinge"), V_u, s, d, f_yh)
    work.check("Stirrups", f"A_v ≤ area of {legs}", A_v, legs.area, "mm²", PAPER("Step 6"))
    hinge_checks.ties(work, section, legs, s, f_yh)

    l_y = float(nzs.hinge_region(inputs.h_b))
    if span.hinge_spacing(section.sagging.M, section.hogging.M, w, l_n) < l_n or 2 * l_y >= l_n:
        return s, s
    rho_w = nzs.steel_ratio(min(section.top.area, section.bottom.area), b_w, d)
    v_b, v = rules.basic_shear_stress(rho_w, inputs.f_c), rules.shear_stress(V_u - w * l_y, b_w, d)
    per_mm = rules.stirrups_with_concrete(v, v_b, b_w, 1, f_yh), rules.least_stirrups(b_w, 1, f_yh)
    s_mid = spacing(closest, float(nzs.stirrup_spacing(d)), legs.area / max(map(float, per_mm)))
    least = float(per_mm[1]) * s_mid
    work.check(
        "Least stirrups",
        f"A_v_min ≤ area of {legs}",
        least,
        legs.area,
        "mm²",
        rules.least_stirrups.source,
    )
    return s, s_mid
