"""The steel round a large opening, part by part."""

from typing import TypeAlias

from rcbook.codes.nzs3101_1982.beams import checks as hinge_checks
from rcbook.codes.nzs3101_1982.beams import provisions as beams
from rcbook.codes.nzs3101_1982.beams import shear
from rcbook.codes.nzs3101_1982.beams.checks import enough, within
from rcbook.core.bars import read_bars
from rcbook.core.sheet import Method, Sheet
from rcbook.core.sources import ASSUMPTION, GEOMETRY, GIVEN
from rcbook.core.units import KN
from rcbook.core.working import Working
from rcbook.design.beams.web_opening import provisions as nzs
from rcbook.design.beams.web_opening.inputs import WebOpening

METHOD = Method(
    "Opening in a beam's web",
    "NZS 3101:1982",
    not_checked=(
        "The beam's own flexure: that its compression block stays within the chord. The "
        "chord's bars are additional to those for flexure.",
        "The ties of a chord that is always in tension, which is given no shear.",
        "Loads applied over the opening, torsion, neighbouring openings, cracking and deflection.",
        "The code's least development length, and its increase for bars near the top of a pour.",
    ),
)

OpeningSheet: TypeAlias = Sheet[WebOpening, None]


def calculate(opening: WebOpening) -> OpeningSheet:
    work = Working(METHOD, opening)
    V_i = _permission(work)
    d_chord = _chord_stirrups(work, V_i)
    _side_stirrups(work, V_i)
    _chord_bars(work, V_i, d_chord)
    _anchorage(work)
    return work.sheet(None)


def _permission(work: Working[WebOpening]) -> float:
    hole, d = work.inputs, work.inputs.d
    work.part("place", "May the opening be used?")
    condition = "The opening lies outside the plastic hinge regions"
    label = "Opening clear of the hinge regions"
    work.rule("Clear of hinges", condition, not hole.in_hinge_region, nzs.HINGE, label=label)
    area = work.step(nzs.opening_area, hole.opening_length, hole.opening_height)
    if area <= work.step(nzs.small_opening, d):
        work.warn(
            "small-opening",
            "The opening is not large. The example does not give the lighter rules for a small "
            "one, so it is checked as large.",
        )
    V_i = work.step(nzs.ideal_shear, hole.V_u * KN, hole.phi)
    stress = shear.shear_stress.named("v_i", "Shear stress of the solid beam", V_u="V_i")
    v_i = work.step(stress, V_i, hole.b_w, d)
    within(work, "Beam shear stress", "v_i", v_i, nzs.stress_limit, hole.f_c)
    within(work, "Opening height", "h_o", hole.opening_height, nzs.tallest_opening, d)
    least = work.step(nzs.shallowest_chord, d)
    work.check("Chord depth", "h_chord_min ≤ h_chord", least, hole.chord_depth, "mm", nzs.PLACE)
    work.assume(
        "The example sets no limit on the length. The chord may be as slender as a swaying column "
        "whose slenderness can be ignored: 22 radii of gyration, which is recalled."
    )
    l_o, chord = hole.opening_length, hole.governing_chord
    label = "Opening length against buckling of the chord"
    within(work, "Opening length", "l_o", l_o, nzs.longest_opening, chord, label=label)
    work.assume("The tension bars lie in one layer, and need as much concrete above them as below.")
    h_low = work.value("h_low", "Depth left below the opening", hole.lower_chord, "mm", GEOMETRY)
    needed = 2 * hole.bar_inset
    work.check("Cover to the tension bars", "2 d_prime ≤ h_low", needed, h_low, "mm", ASSUMPTION)
    if hole.moment_reverses:
        work.check("Lower chord depth", "h_chord_min ≤ h_low", least, h_low, "mm", nzs.PLACE)
        condition = "Two layers of bars, with their cover and gap ≤ h_low"
        work.check("Bars fit the lower chord", condition, hole.least_chord, h_low, "mm", GEOMETRY)
        work.assume(
            "The moment reverses, so each chord carries the whole shear in turn. Both get the "
            "stirrups and bars that the shallower needs."
        )
    return V_i


def _chord_stirrups(work: Working[WebOpening], V_i: float) -> float:
    hole, legs = work.inputs, work.inputs.legs.counted
    work.part("chord", "Stirrups in the chord")
    hole.legs.warn_of_surplus(work, "stirrup_legs")
    depth = "h_chord" if hole.governing_chord == hole.chord_depth else "h_low"
    effective = nzs.chord_effective_depth.named("d_chord", h_chord=depth)
    d_chord = work.step(effective, hole.governing_chord, hole.bar_inset)
    stress = shear.shear_stress.named(
        "v_chord", "Shear stress in the chord", V_u="V_i", d="d_chord"
    )
    v_chord = work.step(stress, V_i, hole.b_w, d_chord)
    hinge_checks.web_crushing(work, v_chord, hole.f_c, "v_chord", "Shear stress in the chord")
    A_v_per_s = work.step(nzs.chord_stirrups, v_chord, hole.b_w, hole.f_yh)
    s_shear = work.step(nzs.spacing_for_shear, legs.area, A_v_per_s)
    s, label = hole.s_chord, "Stirrups for shear in the chord"
    work.check("Chord stirrups", "s_chord ≤ s_shear", s, s_shear, "mm", nzs.CHORD, label=label)
    spacing = beams.stirrup_spacing.named("s_max", "Greatest spacing in any beam", d="d_chord")
    label = "Stirrup spacing in the chord"
    within(work, "Stirrup spacing", "s_chord", s, spacing, d_chord, label=label)
    return d_chord


def _side_stirrups(work: Working[WebOpening], V_i: float) -> None:
    hole, legs = work.inputs, work.inputs.legs.counted
    work.part("sides", "Stirrups beside the opening")
    needed = work.step(nzs.side_stirrups, V_i, hole.f_yh)
    meaning = f"Legs provided, {hole.side_sets} × {legs}"
    provided = work.value("A_v_prov", meaning, hole.side_sets * legs.area, "mm²", GEOMETRY)
    condition, label = "A_v_sides ≤ A_v_prov", "Stirrups beside the opening"
    work.check("Side stirrups", condition, needed, provided, "mm²", nzs.SIDES, label=label)
    s_sides = work.step(nzs.side_spacing, hole.d, hole.side_sets)
    hinge_checks.sets_fit(work, hole.legs.given, hole.clear_gap, min(s_sides, hole.s_chord))


def _chord_bars(work: Working[WebOpening], V_i: float, d_chord: float) -> None:
    hole, bars = work.inputs, read_bars(work.inputs.chord_bars)
    work.part("bars", "Bars in the chord")
    M_chord = work.step(nzs.chord_moment, V_i, hole.opening_length)
    given = M_chord, hole.f_y, d_chord, hole.bar_inset
    enough(work, "Chord bars", bars, nzs.chord_steel, *given, label="Bars for bending of the chord")


def _anchorage(work: Working[WebOpening]) -> None:
    hole = work.inputs
    bars, legs = read_bars(hole.chord_bars), hole.legs.counted
    bar, half_pitch = bars.each[0], (hole.b_w - 2 * hole.bar_inset) / (bars.count - 1) / 2
    work.part("anchorage", "Anchorage of the chord’s bars")
    work.assume(
        "Each bar has its share of the legs, up to one. The stirrups continue at s_chord or "
        "closer throughout l_d."
    )
    cover = hole.bar_inset - bar.diameter / 2
    least = min(cover, half_pitch, 2 * bar.diameter)
    c = work.value("c", "Cover against splitting", cover if hole.l_db else least, "mm", GEOMETRY)
    work.assume(
        "The example quotes l_db, 784 mm, without a formula. This one is recalled, and agrees "
        "with it; its c is kept within half the bar spacing and 2 d_b."
    )
    estimate = nzs.basic_development.named("l_db_est" if hole.l_db else "l_db")
    l_db = work.step(estimate, bar.area, least, hole.f_c, hole.f_y)
    if hole.l_db:
        if hole.l_db < (1 - hinge_checks.ROUNDING) * l_db:
            work.warn(
                "development-length-short",
                f"`l_db` is {hole.l_db:g} mm, less than the {l_db:.0f} mm estimated for {bar} "
                "bars. The given length is used: confirm it from the code.",
            )
        l_db = work.value("l_db", "Basic development length, as given", hole.l_db, "mm", GIVEN)
    A_tr = legs.area / max(legs.count, bars.count)
    k_tr = work.step(nzs.transverse_index, A_tr, hole.f_yh, hole.s_chord)
    work.step(nzs.development, c, k_tr, bar.diameter, l_db)
