"""The checks of a ductile beam that any topic can write into the open part of its sheet."""

from typing import Any

from rcbook.codes.nzs3101_1982.beams import provisions as nzs
from rcbook.codes.nzs3101_1982.beams import shear
from rcbook.codes.nzs3101_1982.columns.confinement import WIDEST_GAP
from rcbook.core.bars import BarSet
from rcbook.core.sources import ASSUMPTION, GEOMETRY
from rcbook.core.working import Working
from rcbook.members.beam.section import BeamCage
from rcbook.members.column.legs import set_thickness


def stability(work: Working[Any], b_w: float, h_b: float, l_n: float, *, flanged: bool) -> None:
    meaning = f"Share of the limits for a beam {'with' if flanged else 'without'} a flange"
    share = 1.0 if flanged else nzs.RECTANGULAR_STABILITY
    k_s = work.value("k_s", meaning, share, "", nzs.widest_web.source)
    longest = work.step(nzs.longest_span, k_s, b_w)
    work.check("Span to width", "l_n ≤ l_n_max", l_n, longest, "mm", nzs.longest_span.source)
    deepest = work.step(nzs.deepest_web, k_s, b_w, l_n)
    work.check("Depth to width", "h_b ≤ h_b_max", h_b, deepest, "mm", nzs.deepest_web.source)


def steel_limits(work: Working[Any], section: BeamCage) -> None:
    """Slab bars count in tension, but not in compression, as no ties hold them."""
    least = work.step(nzs.least_steel_ratio, section.f_y)
    faces = (
        ("top", "hog", section.A_top, section.d_hog, "bottom", section.bottom.area),
        ("bottom", "sag", section.bottom.area, section.d_sag, "top", section.top.area),
    )
    for face, sense, A_s, d, other, A_s_prime in faces:
        area, rho_name, title = f"A_{face}", f"rho_{face}", face.capitalize()
        ratio = nzs.steel_ratio.named(rho_name, f"{title} steel ratio", A_s=area, d=f"d_{sense}")
        rho = work.step(ratio, A_s, section.b_w, d)
        limit = nzs.greatest_steel_ratio.named(f"{rho_name}_max", "Its greatest value", A_s=area)
        most = work.step(limit, section.f_c, A_s_prime, A_s, section.f_y)
        condition = f"{rho_name} ≤ {limit.name}"
        work.check(f"Greatest {face} steel", condition, rho, most, "%", limit.source)
        # Park gives the least ratio for the bottom bars alone.
        source = ASSUMPTION if face == "top" else nzs.least_steel_ratio.source
        work.check(f"Least {face} steel", f"rho_min ≤ {rho_name}", least, rho, "%", source)
        half = nzs.least_compression_steel.named(
            f"A_{other}_min", f"Least {other} bars, as compression steel", A_s=area
        )
        needed = work.step(half, A_s)
        condition = f"{half.name} ≤ area of the {other} bars"
        name = f"Compression steel, {other}"
        work.check(name, condition, needed, A_s_prime, "mm²", half.source)


def ties(
    work: Working[Any], section: BeamCage, legs: BarSet, s: float, f_yh: float, d: float = 0.0
) -> None:
    """Check the ties of a reversing hinge. `d` is the section's own unless given."""
    work.assume(
        "The legs are spread evenly among the bars of the outer layer. An untied bar relies on "
        "the legs either side of it, and inner layers rely on them too. As in a column, those "
        f"legs may be at most {WIDEST_GAP:g} mm apart."
    )
    spacing = nzs.reversing_tie_spacing.named("s_hinge_max")
    s_max = work.step(spacing, d or section.d, (section.top + section.bottom).smallest)
    work.check("Tie spacing", "s_hinge ≤ s_hinge_max", s, s_max, "mm", spacing.source)
    held = section.legs(legs)
    held.warn_of_surplus(work, "stirrup_legs")
    reliant = max(section.reliant_steel(legs))
    work.value("Sigma_A_b", "Bars that rely on the worst leg", reliant, "mm²", GEOMETRY)
    A_te = work.step(nzs.tie_leg.named("A_te", s="s_hinge"), reliant, section.f_y, f_yh, s)
    leg = held.counted.each[-1]
    work.check("Tie size", f"A_te ≤ area of {leg}", A_te, leg.area, "mm²", nzs.tie_leg.source)
    faces = section.faces(legs)
    if gaps := [gap for face in faces for gap in face.gaps if gap > 1.5 * face.pitch]:
        h_x = work.value("h_x", "Between the legs beside an untied bar", max(gaps), "mm", GEOMETRY)
        work.check("Leg spacing", f"h_x ≤ {WIDEST_GAP:g} mm", h_x, WIDEST_GAP, "mm", ASSUMPTION)


def web_crushing(work: Working[Any], v_i: float, f_c: float, name: str = "v_i") -> None:
    work.assume(
        "The greatest shear stress is the lesser of 0.2 f_c and 6 MPa. The sources show only the "
        "6 MPa, for concrete of 30 MPa."
    )
    v_max = work.step(shear.greatest_shear_stress, f_c)
    work.check("Web crushing", f"{name} ≤ v_max", v_i, v_max, "MPa", ASSUMPTION)


def sets_fit(
    work: Working[Any],
    legs: BarSet,
    clear_gap: float,
    s: float,
    name: str = "Stirrup sets fit",
    member: str = "",
) -> None:
    condition = "Thickness of a set + the least gap ≤ the closest spacing"
    label = f"Room for concrete between the {name.removesuffix(' fit').lower()}"
    closest = set_thickness(legs) + clear_gap
    work.check(name, condition, closest, s, "mm", GEOMETRY, label=label, member=member)
