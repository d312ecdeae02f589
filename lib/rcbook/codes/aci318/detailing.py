"""Rules of ACI 318-19 that beams, columns, joints and walls share, written onto a sheet."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from rcbook.codes.aci318 import columns, sections
from rcbook.codes.aci318.editions import (
    ACI,
    SECOND_HAND,
    at_least,
    at_most,
    by_grade,
    grade,
    in_both,
    stress_at_least,
    stress_at_most,
)
from rcbook.core.bars import BarSet
from rcbook.core.sources import ASSUMPTION, GEOMETRY
from rcbook.core.working import Working
from rcbook.members.column.bars import ColumnBars
from rcbook.members.column.legs import Face

Work = Working[Any]
_TIED = "Tied bar spacing"


def check_materials(work: Work, f_c: float, f_y: float, wall: bool = False) -> None:
    work.note(SECOND_HAND)
    least = stress_at_least(35 if wall and f_y > stress_at_most(550) else 21)
    most = stress_at_most(690 if wall else 550)
    told, source = "The least allowed ≤ f_c", ACI("§19.2.1.1")
    work.check("Concrete strength", told, least, f_c, "MPa", source, routine=True)
    told, source = "f_y ≤ the most allowed", ACI("§20.2.2.4")
    work.check("Steel grade", told, f_y, most, "MPa", source, routine=True)


def counted_yield(work: Work, name: str, use: str, f_yh: float, most: int) -> float:
    meaning = f"Yield strength that is counted for {use}, at most {grade(most)}"
    return work.value(name, meaning, min(f_yh, stress_at_most(most)), "MPa", ACI("§20.2.2.4"))


def check_cover(work: Work, cover: float, wall: bool = False) -> None:
    work.assume("The least cover is that of a member indoors, as recalled of §20.5.1.3.")
    least = at_least(20) if wall else at_least(40)
    told = "The least cover ≤ that of the hoops"
    work.check("Cover", told, least, cover, "mm", ASSUMPTION, label="Least cover", routine=True)


def check_thick_cover(work: Work, cover: float) -> None:
    told, source = "The cover ≤ that which needs no hoops of its own", ACI("§18.7.5.7")
    work.check("Greatest cover", told, cover, at_most(100), "mm", source, routine=True)


def check_lapped_size(work: Work, d_b: float) -> None:
    work.assume(f"Bars over {in_both(36)} are not lapped, as recalled of §25.5.1.1.")
    told = "d_b ≤ the largest that may be lapped"
    work.check("Lapped bar size", told, d_b, at_most(36), "mm", ASSUMPTION, routine=True)


def check_deformed(work: Work, *legs: BarSet) -> None:
    kept = not any(each.has_mark("R") for each in legs)
    told = "Hoops are deformed bars, not plain ones, as recalled of §20.2.1.1"
    work.rule("Deformed hoops", told, kept, ASSUMPTION)


def check_tie_size(work: Work, d_b: float, d_h: float) -> None:
    least = at_least(10 if d_b <= at_most(32) else 13)
    told, label = "The least hoop for these bars ≤ d_h", "Diameter of the hoop bar"
    work.check("Hoop size", told, least, d_h, "mm", ACI("§25.7.2"), label=label, routine=True)


def check_sets_fit(work: Work, thickness: float, closest: float) -> None:
    told = "The thickness of a set of hoops and `clear_gap` ≤ the closest spacing"
    needed, label = thickness + work["clear_gap"], "Room for concrete between hoop sets"
    work.check("Hoop sets fit", told, needed, closest, "mm", GEOMETRY, label=label)


def check_tied_bars(
    work: Work,
    faces: Sequence[Face],
    d_b: float,
    limit: float,
    clause: str,
    every: bool = False,
    name: str = _TIED,
) -> float:
    """Which bars the legs hold. Gives h_x."""
    widest = max(gap for face in faces for gap in face.gaps)
    h_x = work.value("h_x", "Widest spacing of tied bars", widest, "mm", GEOMETRY)
    work.check(name, "h_x ≤ its limit", h_x, limit, "mm", ACI(clause))
    skips = [(after - before - 1, f.pitch) for f in faces for before, after in pairwise(f.tied)]
    most = max(skipped for skipped, _ in skips)
    if every:
        work.rule("Every bar is tied", "A leg holds every bar", most == 0, ACI(clause))
        return h_x
    check_untied_bars(work, most, [pitch - d_b for skipped, pitch in skips if skipped])
    return h_x


def check_untied_bars(work: Work, in_a_row: int, gaps: Sequence[float]) -> None:
    """`gaps` are the clear distances from each untied bar to its tied neighbours."""
    ties = ACI("§25.7.2")
    work.rule("Alternate bars are tied", "No two untied bars are neighbours", in_a_row <= 1, ties)
    if gaps:
        told, label = "The clear distance ≤ its limit", "Distance from an untied bar to a tied one"
        work.check("Untied bars", told, max(gaps), at_most(150), "mm", ties, label=label)


def check_column_ties(
    work: Work, faces: Sequence[Face], d_b: float, heavily_loaded: bool, name: str = _TIED
) -> tuple[float, int]:
    """Of a rectangular column or its joint. Gives h_x, and the number of tied bars."""
    limit = at_most(200 if heavily_loaded else 350)
    h_x = check_tied_bars(work, faces, d_b, limit, "§18.7.5.2", heavily_loaded, name)
    return h_x, 2 * sum(len(face.tied) for face in faces) - 4


def check_hook_reach(work: Work, column: ColumnBars, behind: float) -> None:
    """`behind` is the distance from the back of the hooks to the column's far face."""
    work.assume(f"A hook within {in_both(50)} of the far column bars reaches the core's far face.")
    most, told = column.edge + column.all.largest + at_most(50), "The hooks reach the far face"
    work.check("Reach of the hooks", told, behind, most, "mm", ACI("§18.8.2.2"))


def check_hooked_size(work: Work, d_b: float) -> None:
    told = "The largest hooked bar ≤ the largest that the formula covers"
    work.check("Hooked bar size", told, d_b, at_most(36), "mm", ACI("§18.8.5.1"))


def spacing_in_diameters(work: Work, f_y: float, clause: str) -> float:
    meaning = "Greatest spacing of hoops, in diameters of the main bars of this grade"
    return work.value("k_s", meaning, by_grade(f_y, 6, 5, 4), "", ACI(clause))


def confining_legs(
    work: Work, way: str, A_g: float, A_ch: float, s_h: float, b_c: float, P_u: float | None
) -> float:
    """The legs needed across a core `b_c` wide. `P_u` is given for a heavily loaded column."""
    f_c, f_yt, shown = work["f_c"], work["f_yt"], {"A_c": "A_ch", "f_yh": "f_yt"}
    name, meaning = f"A_sh_{way}", f"Legs of a set needed, spread across the side {way}"
    usual = columns.hoops_2019.named(name, meaning, h_dprime="b_core", **shown)
    needed = work.step(usual, A_g, A_ch, s_h, b_c, f_c, f_yt)
    if P_u is None:
        return needed
    meaning += ", for the heavy load"
    heavy = columns.hoops_for_load_2019.named(f"{name}_P", meaning, h_dprime="b_core", **shown)
    return max(needed, work.step(heavy, work["k_f"], work["k_n"], P_u, f_yt, A_ch, s_h, b_c))


def development(
    work: Work, which: str, f_y: float, d_b: float, c_b: float, hoops: tuple[float, float, int],
    top: bool = False,
) -> float:  # fmt: skip
    """l_d, or l_d_`which`. `hoops` is the area of their legs, their spacing and the bars held."""
    end, bars = f"_{which}" * bool(which), f" of the {which} bars" * bool(which)
    index = sections.hoop_index
    K_tr = work.step(
        index.named(f"K_tr{end}", f"Index of the hoops{bars.replace('of', 'round')}"), *hoops
    )
    factors = 1.3 if top else 1, 0.8 if d_b <= at_most(19) else 1, by_grade(f_y, 1, 1.15, 1.3)
    length = sections.development_length.named(f"l_d{end}", f"Development length{bars}, in tension")
    return work.step(length, f_y, *factors, d_b, work["f_c"], c_b, K_tr)
