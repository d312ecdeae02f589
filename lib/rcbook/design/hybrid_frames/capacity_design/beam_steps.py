"""Writes Steps 2 to 6."""

from typing import Any, NamedTuple

import numpy as np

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
from rcbook.design.hybrid_frames.capacity_design.beams import Beam, Span, redistributed
from rcbook.design.hybrid_frames.capacity_design.drafts import Member, Work, draft, runs, spacing
from rcbook.design.hybrid_frames.capacity_design.inputs import HybridDesign
from rcbook.design.hybrid_frames.capacity_design.members import Members
from rcbook.members.beam import span
from rcbook.references import PAULAY_GOODSIR_1986 as PAPER

_CHOSEN = ("Hogging", "Sagging", "Least", "Compression", "Sway", "Stirrup", "Tie s")


def _beam(inputs: HybridDesign) -> Member:
    return Member("Beam", "_beam", "Beams", () if inputs.beam_bars else _CHOSEN)


def moments(work: Work, members: Members) -> None:
    inputs, floors = work.inputs, members.floors
    work.begin(2)
    work.assume(
        "The floors span between the grid lines, so a beam carries a strip `frame_spacing` wide, "
        "or half of that in an end frame. Every span is loaded at once, and gravity does not "
        "shorten the columns."
    )
    frame = inputs.frame_kinds[0]
    where = f"a first-floor beam of an {'end' if frame.at_end else 'inner'} frame"
    w_D, w_L = (
        work.value(f"w_{key}", f"{name} load on {where}", w[0], "kN/m", STATICS)
        for key, name, w in zip("DL", ("Dead", "Live"), inputs.beam_loads(frame), strict=True)
    )
    for name, meaning, (on_dead, on_live) in (
        ("w_max", "Greatest load with the earthquake", provisions.WITH_EARTHQUAKE[0]),
        ("w_min", "Least load with the earthquake", provisions.WITH_EARTHQUAKE[1]),
        ("w_u", "Gravity load alone", provisions.GRAVITY_ALONE),
    ):
        work.step(provisions.factored_load.named(name, meaning), on_dead, w_D, on_live, w_L)
    longest = span.clear_span.named("l_n", "Longest clear span of the first floor")
    work.step(longest, inputs.bay_spans.max(), inputs.each.h_c[0])
    columns = {
        "D + 1.3L, hog": whole((f.gravity.hog for f in floors), KNM),
        "E, both ends": whole((f.sway for f in floors), KNM),
        "With E, hog": whole((f.combined.hog for f in floors), KNM),
        "With E, sag": whole((f.combined.sag for f in floors), KNM),
        "1.4D + 1.7L, hog": whole((f.gravity_alone.hog for f in floors), KNM),
    }
    note = "The greatest in any span of any frame. E is a mean of the spans, at the column faces."
    work.table(upward("Elastic beam moments, kN·m", "Floor", columns, note))

    work.begin(3)
    work.assume(
        "The spans of a floor share its sway equally, and so do up to `like_floors` floors with "
        "beams of one size. Hogging moment passes to the sagging end until the two are equal, or "
        "it has fallen by `redistribution`. The moments of gravity alone are not redistributed."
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
    title, units = "Redistributed moments, kN·m", ["", *["kN·m"] * len(heads)]
    work.table(Table(title, ["Floors", *heads, "Cut, %"], rows, units=units))
    meaning = "Greatest cut in a peak moment, across and between floors together"
    cut = work.value("k_r", meaning, max(*cuts, 0), "%", PAPER("Step 3"))
    kept = round(cut, 9) <= nzs.MOST_REDISTRIBUTION
    condition = f"k_r ≤ {nzs.MOST_REDISTRIBUTION:.0%}"
    work.rule("Redistribution", condition, kept, PAPER("Step 3"), member="Beams")


def bars(work: Work, members: Members) -> None:
    inputs, each = work.inputs, work.inputs.each
    work.begin(4)
    work.assume(
        "A floor has the same beam in every span and frame, and all the bars run its length. "
        "`b_f` and `slab_bars` are within the code's effective widths, even in an end frame, and "
        "the slab bars count in both strength and overstrength."
    )
    sizes = zip(each.b_w, each.h_b, each.b_c, each.h_c, inputs.clear_spans.max(axis=1), strict=True)
    distinct = {size: floor for floor, size in [*enumerate(sizes, 1)][::-1]}
    cases = [(f"floor {n}", [draft(_proportions, inputs, *size)]) for size, n in distinct.items()]
    short = [str(floor) for floor, found in enumerate(members.sections, 1) if not found]
    rows: list[list[Cell]] = [
        [str(s.top), str(s.bottom), *whole((s.hogging.M, s.sagging.M), KNM / nzs.PHI_FLEXURE)]
        if s
        else ["none suit", None, None, None]
        for s in members.sections
    ]
    heads = ["Floors", "Top", "Bottom", "0.9 M_i hog, kN·m", "0.9 M_i sag, kN·m"]
    with work.about(_beam(inputs)):
        work.adopt_worst(cases)
        condition = "Some bars fit, and give the strength within the limits on steel"
        if not work.rule("Bars can be found", condition, not short, PAPER("Step 4")):
            work.note(f"None suit floors {', '.join(short)}. Enlarge the beams or `beam_bar`.")
        work.table(Table("Beam bars: the fewest, unless given", heads, runs(rows)))
        if short:
            return
        unlike = {(id(beam.band), beam.section): beam for beam in members.beams[::-1]}
        work.adopt_worst([(beam.name, [draft(_strength, beam)]) for beam in unlike.values()])
        work.check(
            "Sway strength kept",
            "E of all the floors ≤ what their hinges dependably resist",
            sum(floor.sway for floor in members.floors),
            sum(beam.dependable_sway for beam in members.beams),
            "kN·m",
            PAPER("Step 3"),
        )


def _proportions(work: Working[Any], inputs: HybridDesign, *sizes: float) -> None:
    b_w, h_b, b_c, h_c, l_n = sizes
    hinge_checks.stability(work, b_w, h_b, l_n, flanged=inputs.b_f > b_w)
    hinge_checks.shortness(work, h_b, l_n)
    hinge_checks.width(work, "Width", b_w, b_c, h_c)


def _strength(work: Working[Any], beam: Beam) -> None:
    section, source = beam.section, nzs.dependable_moment.source
    for name, M_u, found in zip(
        ("Hogging", "Sagging"), beam.band.moments, (section.hogging, section.sagging), strict=True
    ):
        M_dep = nzs.PHI_FLEXURE * found.M
        work.check(f"{name} strength", "M_u ≤ 0.9 M_i", M_u, M_dep, "kN·m", source)
    hinge_checks.steel_limits(work, section)


def overstrength(work: Work, members: Members) -> None:
    inputs = work.inputs
    work.begin(5)
    grades.overstrength_factor(work, inputs.f_y, inputs.lambda_o)
    rows = []
    for beam in members.beams:
        hog, sag = beam.M_o
        places = [
            max(
                each.l_n - span.hinge_spacing(sag, hog, each[load], each.l_n) for each in beam.spans
            )
            for load in (1, 2)
        ]
        rows.append([*whole(beam.M_o, KNM), *whole(places)])
    heads = ["Floors", "M_o hog, kN·m", "M_o sag, kN·m", "Hinge, w_max, mm", "Hinge, w_min, mm"]
    note = (
        "M_o is lambda_o M_i. The hogging hinge is at a column face. The distances are the "
        "greatest from the other face to the sagging hinge, which gravity load can push into the "
        "span."
    )
    work.table(Table("Hinges at overstrength, in either sway", heads, runs(rows), note))


class Stirrups(NamedTuple):
    """The spacing in the hinge regions, and between them."""

    s_hinge: float
    s_mid: float


def shear(work: Work, members: Members) -> list[Stirrups]:
    inputs = work.inputs
    work.begin(6)
    work.assume(
        "Where the sagging hinge may form in the span, the hinge's stirrups run the whole length. "
        "Elsewhere the concrete carries v_b, in the form of later editions of the code."
    )
    known: dict[object, Stirrups] = {}
    cases, found, rows = [], [], []
    for beam in members.beams:
        given = inputs.chosen("beam_bars", beam.floor)[3:]
        if (key := (beam.section, beam.spans, given)) not in known:
            s_hinge, s_mid = np.min([_widest(beam, each) for each in beam.spans], axis=0).tolist()
            known[key] = Stirrups(given[0] or s_hinge, given[1] or s_mid)
            cases += [(beam.name, [draft(_check, beam, each, known[key])]) for each in beam.spans]
        found.append(known[key])
        V_oe = max(beam.V_oe(frame).max() for frame in inputs.frame_kinds)
        rows.append([*whole((V_oe, beam.V_u), KN), *whole(known[key])])
    heads = ["Floors", "V_oe, kN", "V_u, kN", "Spacing at ends, mm", "Between, mm"]
    note = f"Sets of {inputs.legs}. V_oe is from the hinges alone, and V_u adds w_max."
    work.table(Table("Shear at overstrength, in the worst span", heads, runs(rows), note))
    with work.about(_beam(inputs)):
        work.adopt_worst(cases)
    return found


def _between(beam: Beam, loaded: Span) -> tuple[float, float] | None:
    """The stirrups that shear needs in a millimetre between the hinge regions, and the least.

    There is no such length if the sagging hinge may form in the span.
    """
    section, (l_n, w, _), f_yh = beam.section, loaded, beam.inputs.f_yh
    b_w, d, l_y = section.b_w, section.d, float(nzs.hinge_region(section.h_b))
    if span.hinge_spacing(section.sagging.M, section.hogging.M, w, l_n) < l_n or 2 * l_y >= l_n:
        return None
    rho_w = nzs.steel_ratio(min(section.top.area, section.bottom.area), b_w, d)
    v = rules.shear_stress(beam.diagram(l_n, w).shear(l_y), b_w, d)
    needed = rules.stirrups_with_concrete(
        v, rules.basic_shear_stress(rho_w, section.f_c), b_w, 1, f_yh
    )
    return float(needed), float(rules.least_stirrups(b_w, 1, f_yh))


def _widest(beam: Beam, loaded: Span) -> Stirrups:
    inputs, section = beam.inputs, beam.section
    legs, f_yh, d = section.legs(inputs.legs).counted, inputs.f_yh, section.d
    closest, reliant = inputs.closest(inputs.legs.largest), max(section.reliant_steel(legs))
    V_u = beam.diagram(loaded.l_n, loaded.w_max).shear(0)
    s = spacing(
        closest,
        float(nzs.reversing_tie_spacing(d, section.top.smallest)),
        legs.area / float(rules.hinge_stirrups(V_u, 1, d, f_yh)),
        legs.each[-1].area / float(nzs.tie_leg(reliant, inputs.f_y, f_yh, 1)),
    )
    if not (per_mm := _between(beam, loaded)):
        return Stirrups(s, s)
    return Stirrups(s, spacing(closest, float(nzs.stirrup_spacing(d)), legs.area / max(per_mm)))


def _check(work: Working[Any], beam: Beam, loaded: Span, stirrups: Stirrups) -> None:
    inputs, section, (hog, sag), (l_n, w, w_min) = beam.inputs, beam.section, beam.M_o, loaded
    f_yh, d, per_mm = inputs.f_yh, section.d, _between(beam, loaded)
    legs = section.legs(inputs.legs).counted
    V_u = work.step(rules.capacity_shear, sag, hog, span.hinge_spacing(sag, hog, w, l_n), w)
    s = stirrups.s_hinge if per_mm else max(stirrups)
    work.value("s_hinge", "Stirrup spacing where a hinge may form", s, "mm", GEOMETRY)
    web = hinge_checks.Web(work, section, legs, d, f_yh)
    v_i = web.at_hinge(V_u, "V_u", s, "Stirrups")
    web.sliding(v_i, web.sliding_limit(work.step(rules.reversed_shear, sag, hog, l_n, w_min), V_u))
    hinge_checks.ties(work, section, inputs.legs, s, f_yh)
    if not per_mm:
        return
    s, widest = stirrups.s_mid, nzs.stirrup_spacing
    for name, symbol, needed, source in (
        ("Stirrups between the hinges", "A_v", per_mm[0], PAPER("Step 6")),
        ("Least stirrups", "A_v_min", per_mm[1], rules.least_stirrups.source),
    ):
        work.check(name, f"{symbol} ≤ area of {legs}", s * needed, legs.area, "mm²", source)
    name = "Stirrup spacing between the hinges"
    work.check(name, "s ≤ d/2", s, float(widest(d)), "mm", widest.source)
