"""Curvature demand, the critical neutral axis, and the hoops and ties of a wall's hinge.

The hoops of Eq. 17 are those of a column, `columns.provisions.confining_hoops`, with `k_c`
in place of the axial load factor.
"""

import math
from dataclasses import replace
from itertools import pairwise
from typing import Any

from rcbook.codes.nzs3101_1982.columns.confinement import restraining_leg
from rcbook.codes.nzs3101_1982.columns.provisions import confining_hoops
from rcbook.codes.nzs3101_1982.walls.flexure import Wall
from rcbook.codes.nzs3101_1982.walls.sway import LoadFactor, Sway, in_sense, result_name, title
from rcbook.core.equation import equation
from rcbook.core.maths import Real, maximum, minimum
from rcbook.core.sources import ASSUMPTION, GEOMETRY, STATICS
from rcbook.core.working import Working
from rcbook.members.column.legs import Legs
from rcbook.members.wall.bars import RegularLayout
from rcbook.members.wall.hoops import HoopedEnd, Hoops, end_zone
from rcbook.references import PAULAY_1986

UNCONFINED_STRAIN = 0.004
WIDEST_TIE_GAP = 200.0
HOOPS, TIES = PAULAY_1986("§4.2.5(b)"), PAULAY_1986("§4.2.5(c)")


@equation("mu_Delta", "", ASSUMPTION)
def expected_ductility(phi_ow: Real, S: Real) -> Real:
    """Displacement ductility expected of a wall this strong."""
    return maximum(4 * 1.4 / (phi_ow * S), 1)


@equation("mu_phi", "", STATICS)
def curvature_demand(mu_Delta: Real, l_p: Real, h_w: Real) -> Real:
    """Curvature ductility demand at the base."""
    return 1 + (mu_Delta - 1) / (3 * (l_p / h_w) * (1 - l_p / (2 * h_w)))


@equation("c_c", "mm", PAULAY_1986("Eq. 14, S form"))
def depth_by_s(phi_ow: Real, S: Real, l_w: Real) -> Real:
    """Critical neutral axis depth."""
    return 0.1 * phi_ow * S * l_w


@equation("c_c", "mm", PAULAY_1986("Eq. 14"))
def depth_by_k(phi_ow: Real, K: Real, l_w: Real) -> Real:
    """Critical neutral axis depth."""
    return phi_ow * K * l_w / 8


@equation("c_c", "mm", PAULAY_1986("Eq. 14"))
def depth_by_r(phi_ow: Real, R: Real, l_w: Real) -> Real:
    """Critical neutral axis depth."""
    return 0.55 * phi_ow * l_w / R


@equation("c_c", "mm", PAULAY_1986("Eq. 15, S form"))
def refined_depth_by_s(phi_ow: Real, S: Real, l_w: Real, h_w: Real) -> Real:
    """Critical neutral axis depth, allowing for the aspect ratio."""
    return 8.6 * phi_ow * S * l_w / ((4 - 0.7 * S) * (17 + h_w / l_w))


@equation("c_c", "mm", PAULAY_1986("Eq. 15"))
def refined_depth_by_k(phi_ow: Real, K: Real, l_w: Real, h_w: Real) -> Real:
    """Critical neutral axis depth, allowing for the aspect ratio."""
    return 10.8 * phi_ow * K * l_w / ((4 - 0.88 * K) * (17 + h_w / l_w))


@equation("c_c", "mm", PAULAY_1986("Eq. 15"))
def refined_depth_by_r(phi_ow: Real, R: Real, l_w: Real, h_w: Real) -> Real:
    """Critical neutral axis depth, allowing for the aspect ratio."""
    return 11.8 * phi_ow * l_w / ((R - 1) * (17 + h_w / l_w))


CRITICAL_DEPTH = {"S": depth_by_s, "K": depth_by_k, "R": depth_by_r}
REFINED_DEPTH = {"S": refined_depth_by_s, "K": refined_depth_by_k, "R": refined_depth_by_r}


@equation("l_c", "mm", PAULAY_1986("Eq. 16"))
def confined_length(c: Real, c_c: Real) -> Real:
    """Length to be confined, from the compressed end."""
    return maximum(1 - 0.7 * (c_c / c), 0.5) * c


@equation("h_p", "mm", HOOPS)
def hinge_height(l_w: Real, h_w: Real) -> Real:
    """Height of the hinge region."""
    return minimum(maximum(l_w, h_w / 6), 2 * l_w, h_w)


@equation("k_c", "", PAULAY_1986("Eq. 17"))
def depth_factor(c: Real, l_w: Real) -> Real:
    """Effect of the neutral axis depth on the confinement needed."""
    return 0.5 + 0.9 * (c / l_w)


wall_hoops = replace(confining_hoops, source=PAULAY_1986("Eq. 17")).named(
    "A_sh", A_g="A_g_star", A_c="A_c_star", k_P="k_c"
)


@equation("s_h_max", "mm", HOOPS)
def hoop_spacing_limit(d_b: Real, b: Real) -> Real:
    """Greatest spacing of confining hoops."""
    return minimum(6 * d_b, b / 2, 150)


@equation("rho_l", "%", PAULAY_1986("Eq. 19"))
def local_steel_ratio(Sigma_A_b: Real, b: Real, s_v: Real) -> Real:
    """Local ratio of vertical steel."""
    return Sigma_A_b / (b * s_v)


@equation("rho_l_max", "%", TIES)
def untied_steel_limit(f_y: Real) -> Real:
    """Steel ratio above which bars need ties against buckling."""
    return 2 / f_y


@equation("A_te", "mm²", PAULAY_1986("Eq. 18"))
def tie_leg(A_te_100: Real, s_h: Real) -> Real:
    """Tie leg needed at this spacing."""
    return A_te_100 * (s_h / 100)


tie_leg_at_100 = replace(restraining_leg, source=PAULAY_1986("Eq. 18")).named(
    "A_te_100", "Tie leg needed at a spacing of 100 mm"
)


@equation("s_t_max", "mm", TIES)
def tie_spacing_limit(d_b: Real) -> Real:
    """Greatest spacing of ties against buckling."""
    return 6 * d_b


def confine(
    work: Working[Any], wall: Wall, layout: RegularLayout, hoops: Hoops, sway: Sway, l_c: float
) -> HoopedEnd:
    """Place the hoops at the compressed end, and check them if it has a length to be confined."""
    rho_l = local_steel_ratio(layout.web_bars.area, layout.shape.b_w, layout.web_pitch)
    compressed = sway.c > layout.group(sway.sense).last_row + layout.web_pitch
    heavy = bool(rho_l > untied_steel_limit(wall.bars[0].f_y))
    end = HoopedEnd(layout, hoops, sway.sense, sway.c, l_c, heavy and compressed)
    for legs, name in (end.legs, "hoop_legs"), (end.ties, "cross_tie"):
        legs.warn_of_surplus(work, name)
    if l_c:
        _check_confinement(work, end, wall.f_c)
    return end


def _check(work: Working[Any], sense: int, name: str, label: str, *terms: Any) -> None:
    """A check whose name tells the sense of sway, and whose label tells the end."""
    work.check(title(name, sense), *terms, label=f"{label} at end {sense + 1}")


def _check_confinement(work: Working[Any], end: HoopedEnd, f_c: float) -> None:
    layout, hoops, sense = end.layout, end.hoops, end.sense
    shape, cover = layout.shape, layout.cover
    zone = end_zone(shape, sense, max(end.l_c, 2 * end.group.inset), cover)
    for name, meaning, value, unit in (
        ("A_g_star", "Gross area to be confined", zone.gross, "mm²"),
        ("A_c_star", "Area of its core, to the outside of the hoops", zone.core, "mm²"),
        ("l_hoops", "Length within the hoops, to a row of bars", end.length, "mm"),
    ):
        work.value(result_name(name, sense), title(meaning, sense), value, unit, GEOMETRY)
    if end.length < end.l_c:
        work.rule(title("Confined length", sense), "l_c ends before the far bars", False, HOOPS)
    k_c = work.step(in_sense(depth_factor, sense), end.c, shape.l_w)
    for way, h, provided in (
        ("across", end.length - cover, end.ties.area),
        ("along", zone.core_width, end.legs.area),
    ):
        rule = in_sense(wall_hoops, sense, f"A_sh_{way}", f"Legs needed {way} the wall")
        A_sh = work.step(rule, zone.gross, zone.core, hoops.s_h, h, f_c, hoops.f_yh, k_c)
        name, label = f"Confinement {way} the wall", f"Confining legs {way} the wall"
        _check(work, sense, name, label, "A_sh ≤ legs provided", A_sh, provided, "mm²", rule.source)
    d_b = min(end.group.bars.smallest, layout.web_bars.smallest if end.takes_web_bars else math.inf)
    limit = work.step(in_sense(hoop_spacing_limit, sense), d_b, zone.thinnest)
    label = "Spacing of the confining hoops"
    _check(work, sense, "Hoop spacing", label, "s_h ≤ s_h_max", hoops.s_h, limit, "mm", HOOPS)
    work.rule(
        title("Two curtains", sense),
        "A confined wall has bars at both faces",
        layout.web_bars.count > 1,
        HOOPS,
        label=f"Two curtains of bars at end {sense + 1}",
    )
    if shape.has_flange and shape.enlarged(sense):
        work.warn(
            "flange-confined",
            f"The flange at end {sense + 1} needs confining over its whole width. `hoop_legs` "
            "counts its ties, and the legs across the wall must run the width of the flange.",
        )


def check_ties(work: Working[Any], end: HoopedEnd, f_y: float) -> None:
    """Restraint of the bars that may yield in compression."""
    group, hoops, sense, layout = end.group, end.hoops, end.sense, end.layout
    shape, mesh, most, at = layout.shape, layout.web_bars, untied_steel_limit(f_y), sense + 1
    if shape.kind == "barbell":
        area, s_v = group.bars.area, group.length
    else:
        area = sum(bar.area for bar in group.bars.each[:2])
        s_v = group.pitch if group.rows > 1 else min(group.length, layout.web_pitch)
    rule = in_sense(local_steel_ratio, sense, meaning="Local ratio of the end bars")
    flanged = shape.has_flange and shape.enlarged(sense)
    in_flange = flanged and local_steel_ratio(mesh.area, shape.t_f, layout.s_v) > most
    if work.step(rule, area, group.width, s_v) <= most and not (end.web_needs_ties or in_flange):
        work.note(f"The bars at end {at} are light enough to need no ties.")
        return
    bars = group.bars + mesh if end.web_needs_ties or in_flange else group.bars
    if end.web_needs_ties:
        work.note(f"The web bars are heavy too, so the ties at end {at} extend over c.")
    if in_flange:
        work.warn(
            "flange-ties",
            f"The bars of the flange at end {at} exceed 2/f_y. Every pair of them is taken to "
            f"have a tie of {hoops.tie} at {hoops.s_h:g} mm in the hinge: provide those ties.",
        )
    # A leg holds its own bar, and half of the untied bars on either side.
    every = min(hoops.every, len(end.rows) - 1)
    face = Legs(hoops.legs, group.across, group.width - 2 * group.inset).face
    tie, leg = hoops.tie.each[-1].area, hoops.legs.each[-1].area
    ways = [(every, end.ties.face.holds[1] * tie), ((every + 1) / 2, tie)]
    ways += [(burden, holds * leg) for burden, holds in face.burdens]
    held, provided = max(ways, key=lambda way: way[0] / way[1])
    at_100 = work.step(in_sense(tie_leg_at_100, sense), held * bars.each[0].area, f_y, hoops.f_yh)
    A_te = work.step(in_sense(tie_leg, sense), at_100, hoops.s_h)
    label = "Size of the ties"
    _check(work, sense, "Tie size", label, "A_te ≤ leg", A_te, provided, "mm²", tie_leg.source)
    limit = work.step(in_sense(tie_spacing_limit, sense), bars.smallest)
    label = "Spacing of the ties"
    _check(work, sense, "Tie spacing", label, "s_h ≤ s_t_max", hoops.s_h, limit, "mm", TIES)
    across = (gap for gap in face.gaps if gap > 1.5 * face.pitch)
    if gap := max([_widest_untied_gap(end), *across]):
        condition = f"Tied bars on either side ≤ {WIDEST_TIE_GAP:g} mm apart"
        label = "Gap over an untied bar"
        _check(work, sense, "Untied bars", label, condition, gap, WIDEST_TIE_GAP, "mm", TIES)


def _widest_untied_gap(end: HoopedEnd) -> float:
    """Between two tied rows that have a row needing restraint between them; or zero."""
    needy = end.rows if end.web_needs_ties else end.rows[: end.group.rows]
    gaps = (b - a for a, b in pairwise(end.tied_rows) if any(a < row < b for row in needy))
    return max(gaps, default=0.0)


def record_critical_depth(
    work: Working[Any], wall: Wall, sway: Sway, factor: LoadFactor, refined: bool = False
) -> float:
    """Record c_c, and return the length to be confined."""
    arguments = sway.phi_ow, factor.value, wall.shape.l_w, *(wall.h_w,) * refined
    rule: Any = (REFINED_DEPTH if refined else CRITICAL_DEPTH)[factor.form]
    c_c = work.step(in_sense(rule, sway.sense), *arguments)
    return record_confined_length(work, sway.sense, sway.c, c_c)


def record_confined_length(work: Working[Any], sense: int, c: float, c_c: float) -> float:
    if c > c_c:
        return work.step(in_sense(confined_length, sense), c, c_c)
    meaning = title("Length to be confined: none, as c is within c_c", sense)
    return work.value(result_name("l_c", sense), meaning, 0, "mm", PAULAY_1986("§4.2.4"))
