"""The checks of a ductile beam that any topic can write into the open part of its sheet."""

from dataclasses import dataclass
from typing import Any

from rcbook.codes.nzs3101_1982.beams import provisions as nzs
from rcbook.codes.nzs3101_1982.beams import shear
from rcbook.codes.nzs3101_1982.columns.confinement import WIDEST_GAP
from rcbook.codes.nzs3101_1982.joints.provisions import RELOCATION
from rcbook.core.bars import Bar, BarSet
from rcbook.core.equation import Equation
from rcbook.core.sources import ASSUMPTION, GEOMETRY, GIVEN
from rcbook.core.topic import Relief
from rcbook.core.units import KNM
from rcbook.core.working import Working
from rcbook.members.beam import span
from rcbook.members.beam.section import BeamCage
from rcbook.members.column.legs import set_thickness

ROUNDING = 0.01
"""A given value this near to the calculated one, as a share of it, is not challenged."""


def within(
    work: Working[Any],
    name: str,
    shown: str,
    value: float,
    limit: Equation[...],
    *given: float,
    label: str = "",
) -> None:
    """Work out a limit from the `given` arguments, and hold to it the value that is `shown`."""
    most, condition = work.step(limit, *given), f"{shown} ≤ {limit.name}"
    work.check(name, condition, value, most, limit.unit, limit.source, label=label)


def enough(
    work: Working[Any],
    name: str,
    steel: Bar | BarSet,
    needed: Equation[...],
    *given: float,
    label: str = "",
) -> None:
    """Work out the area that is needed from the `given` arguments, and check that it is there."""
    area, condition = work.step(needed, *given), f"{needed.name} ≤ area of {steel}"
    work.check(name, condition, area, steel.area, "mm²", needed.source, label=label)


def stability(work: Working[Any], b_w: float, h_b: float, l_n: float, *, flanged: bool) -> None:
    meaning = f"Share of the limits for a beam {'with' if flanged else 'without'} a flange"
    share = 1.0 if flanged else nzs.RECTANGULAR_STABILITY
    k_s = work.value("k_s", meaning, share, "", nzs.widest_web.source)
    label = "Span against sideways buckling"
    within(work, "Span to width", "l_n", l_n, nzs.longest_span, k_s, b_w, label=label)
    label = "Depth against sideways buckling"
    within(work, "Depth to width", "h_b", h_b, nzs.deepest_web, k_s, b_w, l_n, label=label)


def shortness(work: Working[Any], h_b: float, l_n: float) -> None:
    if l_n < 2 * h_b:
        condition = (
            "A span of less than two depths is a deep beam, which this method does not cover"
        )
        work.rule("Span to depth", condition, False, label="Slender enough for beam theory")
    elif l_n < 4 * h_b:
        work.warn(
            "short-beam",
            "The clear span is less than four depths, so the hinge regions meet. Sections may "
            "not stay plane, and a coupling beam's diagonal bars may serve better.",
        )


def width(work: Working[Any], name: str, b_w: float, b_c: float, h_c: float) -> None:
    within(work, name, "b_w", b_w, nzs.widest_web, b_c, h_c, label="Web width against the column")


def slight_column(work: Working[Any], b_w: float, h_b: float, b_c: float, h_c: float) -> None:
    if 2 * b_c < b_w or 2 * h_c < h_b:
        work.warn(
            "slight-column",
            "The column is less than half as wide or as deep as the beam. This sheet assumes that "
            "the column anchors the beam’s bars and makes it hinge: check it and the joint.",
        )


def gravity_moment(
    work: Working[Any], w: float, l_n: float, given: float | None, name: str = "M_g"
) -> float:
    """The hogging moment of w at a face. `given` is the input `name`, in kN·m."""
    if given is None:
        work.assume("No gravity moment is given, so the columns do not turn under gravity load.")
        return work.step(span.fixed_end_moment.named(name), w, l_n)
    fixed = work.step(span.fixed_end_moment.named(f"{name}_fixed"), w, l_n)
    if abs(given * KNM - fixed) > ROUNDING * fixed:
        way, eased = ("low", "hogging") if given * KNM < fixed else ("high", "sagging")
        work.warn(
            f"gravity-moment-{way}",
            f"`{name}` is {given:g} kN·m, where equal spans under this load give "
            f"{fixed / KNM:.0f} kN·m. The given moment is used, which eases the {eased} check.",
        )
    return work.value(name, "Hogging moment of gravity load, as given", given * KNM, "kN·m", GIVEN)


def gravity_alone(work: Working[Any], w: float, *mechanisms: tuple[float, float]) -> None:
    """Each mechanism has a length between hogging hinges, and the sum of its ideal strengths."""
    work.assume(
        "Without the earthquake, the factored gravity load is taken as 1.4 times that with it, as "
        "if it were all dead load. The ductile ends and the middle of the span share its moment."
    )
    l_h, M_i = max(mechanisms, key=lambda each: each[0] ** 2 / each[1])
    M = work.step(nzs.free_moment, w, l_h)
    condition = "M_free ≤ dependable hogging strength + dependable sagging strength"
    label = "Flexure under gravity load alone"
    work.check("Gravity alone", condition, M, nzs.PHI_FLEXURE * M_i, "kN·m", label=label)


def dependable(
    work: Working[Any],
    key: str,
    name: str,
    M_u: float,
    M_i: float,
    label: str = "",
    demand: str = "",
) -> None:
    """Check the strength that the sheet calls M_i_`key` against M_u_`key`, or against `demand`."""
    strength = nzs.dependable_moment.named(f"M_dep_{key}", M_i=f"M_i_{key}")
    within(work, name, demand or f"M_u_{key}", M_u, strength, nzs.PHI_FLEXURE, M_i, label=label)


def steel_limits(
    work: Working[Any], section: BeamCage, *, hogs: bool = True, least: bool = True
) -> None:
    """Slab bars count in tension, but not in compression, as no ties hold them."""
    rho_min = work.step(nzs.least_steel_ratio, section.f_y) if least else 0
    for face, sense, A_s, other, A_s_prime in (
        ("top", "hog", section.A_top * hogs, "bottom", section.bottom.area),
        ("bottom", "sag", section.bottom.area, "top", section.top.area),
    ):
        if not A_s:
            continue
        area, rho_name, title = f"A_{face}", f"rho_{face}", face.capitalize()
        ratio = nzs.steel_ratio.named(rho_name, f"{title} steel ratio", A_s=area, d=f"d_{sense}")
        rho = work.step(ratio, A_s, section.b_w, getattr(section, f"d_{sense}"))
        meaning = f"Greatest {face} steel ratio"
        limit = nzs.greatest_steel_ratio.named(f"{rho_name}_max", meaning, A_s=area)
        given = section.f_c, A_s_prime, A_s, section.f_y
        within(work, f"Greatest {face} steel", rho_name, rho, limit, *given)
        if least:
            # Park gives the least ratio for the bottom bars alone.
            source = ASSUMPTION if face == "top" else nzs.least_steel_ratio.source
            work.check(f"Least {face} steel", f"rho_min ≤ {rho_name}", rho_min, rho, "%", source)
        half = nzs.least_compression_steel.named(
            f"A_{other}_min", f"Least {other} bars, as compression steel", A_s=area
        )
        needed, name = work.step(half, A_s), f"Compression steel, {other}"
        condition = f"{half.name} ≤ area of the {other} bars"
        label = f"{other.capitalize()} bars as compression steel"
        work.check(name, condition, needed, A_s_prime, "mm²", half.source, label=label)


def hinge_in_span(work: Working[Any]) -> None:
    work.warn(
        "hinge-in-span",
        "Gravity load moves the sagging hinge into the span. Hinges that turn one way only "
        "add up their rotations from cycle to cycle, and the beam sags and lengthens.",
    )


def hinge_distance(work: Working[Any], h_b: float, a: float, name: str) -> None:
    """`name` is the input that gives `a`, from the column face to a relocated hinge."""
    least = work.step(nzs.protecting_distance, h_b, RELOCATION)
    source = nzs.protecting_distance.source
    label = "Distance from the column to the relocated hinge"
    work.check("Hinge distance", f"a_min ≤ `{name}`", least, a, "mm", source, label=label)


def tie_spacing(work: Working[Any], s: float, d: float, d_b: float | None) -> None:
    """Of a reversing hinge, which may have no bars."""
    limit = nzs.reversing_tie_spacing.named("s_hinge_max")
    if d_b:
        most = work.step(limit, d, d_b)
    else:
        meaning = "Greatest spacing: the lesser of 150 mm and d/4"
        most = work.value(limit.name, meaning, float(limit(d, d)), "mm", limit.source)
    label = "Stirrup spacing in the hinge"
    work.check("Tie spacing", "s_hinge ≤ s_hinge_max", s, most, "mm", limit.source, label=label)


def ties(
    work: Working[Any], section: BeamCage, legs: BarSet, s: float, f_yh: float, d: float = 0.0
) -> None:
    """Check the ties of a reversing hinge. `d` is the section's own unless given."""
    work.assume(
        "The legs are spread evenly among the bars of the outer layer. An untied bar relies on "
        "the legs either side of it, and inner layers rely on them too. As in a column, those "
        f"legs may be at most {WIDEST_GAP:g} mm apart."
    )
    tie_spacing(work, s, d or section.d, (section.top + section.bottom).smallest)
    held = section.legs(legs)
    held.warn_of_surplus(work, "stirrup_legs")
    reliant = max(section.reliant_steel(legs))
    work.value("Sigma_A_b", "Bars that rely on the worst leg", reliant, "mm²", GEOMETRY)
    size, leg = nzs.tie_leg.named("A_te", s="s_hinge"), held.counted.each[-1]
    label = "Leg size against bar buckling in the hinge"
    enough(work, "Tie size", leg, size, reliant, section.f_y, f_yh, s, label=label)
    if gaps := [gap for face in section.faces(legs) for gap in face.gaps if gap > 1.5 * face.pitch]:
        h_x = work.value("h_x", "Between the legs beside an untied bar", max(gaps), "mm", GEOMETRY)
        label = "Gap between the legs beside an untied bar"
        work.check("Leg spacing", f"h_x ≤ {WIDEST_GAP:g} mm", h_x, WIDEST_GAP, "mm", label=label)


def web_crushing(
    work: Working[Any], v_i: float, f_c: float, name: str = "v_i", label: str = ""
) -> None:
    work.assume(
        "The greatest shear stress is the lesser of 0.2 f_c and 6 MPa. The sources show only the "
        "6 MPa, for concrete of 30 MPa."
    )
    within(work, "Web crushing", name, v_i, shear.greatest_shear_stress, f_c, label=label)


def sets_fit(work: Working[Any], legs: BarSet, clear_gap: float, s: float) -> None:
    condition = "Thickness of a set + the least gap ≤ the closest spacing"
    name, label = "Stirrup sets fit", "Room for concrete between the stirrup sets"
    closest = set_thickness(legs) + clear_gap
    work.check(name, condition, closest, s, "mm", GEOMETRY, label=label)


def capacity_reliefs(steel: str, gravity: str = "", *sheared: str) -> tuple[Relief, ...]:
    """`steel` names the inputs that make a hinge stronger, and `gravity` the loads on its span.

    `sheared` names any further checks on what the hinges force.
    """
    weaker = "A weaker hinge puts less shear on the beam, which is the idea of capacity design."
    less = "Less tension steel is further below its limit, and needs less compression steel."
    shears = "Stirrups *", "Sliding shear", "Web crushing", *sheared
    return (
        *(Relief(steel, name, weaker) for name in shears),
        Relief(steel, "Compression steel, *", less),
        Relief(steel, "Tie size*", "With fewer bars, less steel relies on each leg."),
        Relief(gravity, "Sliding shear", "Gravity load keeps the shear from reversing fully."),
    )


@dataclass(frozen=True)
class Web:
    """Writes the checks on a web's stirrups. `legs` are those that count."""

    work: Working[Any]
    section: BeamCage
    legs: BarSet
    d: float
    f_yh: float
    b_name: str = "b_w"

    def at_hinge(
        self, V: float, V_name: str, s: float, name: str = "Stirrups at the ends"
    ) -> float:
        """Returns the shear stress."""
        stress = shear.shear_stress.named("v_i", V_u=V_name, b_w=self.b_name)
        v_i = self.work.step(stress, V, self.section.b_w, self.d)
        web_crushing(self.work, v_i, self.section.f_c)
        needed = shear.hinge_stirrups.named("A_v", V_u=V_name, s="s_hinge")
        label = "Stirrups for shear in the hinge"
        enough(self.work, name, self.legs, needed, V, s, self.d, self.f_yh, label=label)
        return v_i

    def sliding_limit(self, V_rev: float, V_u: float) -> float:
        r = self.work.step(shear.reversal_ratio, V_rev, V_u)
        return self.work.step(shear.sliding_limit, r, self.section.f_c)

    def sliding(self, v: float, v_slide: float, name: str = "v_i") -> bool:
        source, label = shear.sliding_limit.source, "Sliding shear in the hinge"
        return self.work.check(
            "Sliding shear", f"{name} ≤ v_slide", v, v_slide, "MPa", source, label=label
        )

    def at_span_hinge(self, key: str, V: float, s: float, reliant: float) -> tuple[float, float]:
        """Check the ties’ size. Returns the legs needed for V_`key`, and the widest s_`key`."""
        work, leg, s_name = self.work, self.legs.each[-1], f"s_{key}"
        size = nzs.tie_leg.named(f"A_te_{key}", s=s_name)
        name, label = "Tie size in the span", "Leg size against bar buckling in the span"
        enough(work, name, leg, size, reliant, self.section.f_y, self.f_yh, s, label=label)
        needed = shear.hinge_stirrups.named(f"A_v_{key}", V_u=f"V_{key}", s=s_name)
        widest = nzs.one_way_tie_spacing.named(f"{s_name}_max")
        A_v = work.step(needed, V, s, self.d, self.f_yh)
        return A_v, work.step(widest, self.d, self.section.top.smallest)

    def with_concrete(
        self, V: float, s: float, b: float, f_c: float, b_name: str = "b_w"
    ) -> tuple[float, float]:
        """The legs needed for V_mid where the beam stays elastic, and the widest s_mid."""
        work, d, A_s = self.work, self.d, min(self.section.top.area, self.section.bottom.area)
        v = work.step(shear.shear_stress.named("v_mid", V_u="V_mid", b_w=b_name), V, b, d)
        rho_w = work.step(nzs.steel_ratio.named("rho_w", b_w=b_name), A_s, b, d)
        v_b = work.step(shear.basic_shear_stress, rho_w, f_c)
        needed = shear.stirrups_with_concrete.named(
            "A_v_mid", v_i="v_mid", v_c="v_b", b_w=b_name, s="s_mid"
        )
        A_v = work.step(needed, v, v_b, b, s, self.f_yh)
        return A_v, work.step(nzs.stirrup_spacing.named("s_mid_max"), d)

    def between(self, s: float, b_w: float, A_v: float, s_max: float) -> None:
        work, place = self.work, "between the hinge regions"
        least = work.step(shear.least_stirrups.named("A_v_min", s="s_mid"), b_w, s, self.f_yh)
        condition, label = f"A_v_mid and A_v_min ≤ area of {self.legs}", f"Stirrups {place}"
        work.check(
            "Stirrups elsewhere", condition, max(A_v, least), self.legs.area, "mm²", label=label
        )
        source, label = nzs.stirrup_spacing.source, f"Stirrup spacing {place}"
        work.check("Stirrup spacing", "s_mid ≤ s_mid_max", s, s_max, "mm", source, label=label)
