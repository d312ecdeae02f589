"""Checks the hoops at one end of a wall's hinge, for confinement and against bar buckling."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any, NamedTuple

from rcbook.codes.nzs3101_1982.walls import confinement
from rcbook.codes.nzs3101_1982.walls.confinement import HOOPS, TIES, WIDEST_TIE_GAP
from rcbook.codes.nzs3101_1982.walls.sway import Sway, in_sense, result_name, title
from rcbook.core.bars import BarSet
from rcbook.core.sources import GEOMETRY
from rcbook.core.working import Working
from rcbook.members.wall.bars import EndGroup, RegularLayout
from rcbook.references import PAULAY_1986


class Hoops(NamedTuple):
    """One set: `legs` along the wall, and a `tie` across it at every `every`th row of bars."""

    legs: BarSet
    tie: BarSet
    every: int
    s_h: float
    f_yh: float


@dataclass(frozen=True)
class HoopedEnd:
    """The hoops enclose the end bars, and as many rows of the web as the need takes in."""

    layout: RegularLayout
    hoops: Hoops
    sway: Sway
    l_c: float
    """The length to be confined, or zero."""
    f_y: float

    @cached_property
    def group(self) -> EndGroup:
        return self.layout.group(self.sway.sense)

    @cached_property
    def web_needs_ties(self) -> bool:
        layout = self.layout
        rho_l = confinement.local_steel_ratio(
            layout.web_bars.area, layout.shape.b_w, layout.web_pitch
        )
        heavy = bool(rho_l > confinement.untied_steel_limit(self.f_y))
        return heavy and self.sway.c > self.group.last_row + layout.web_pitch

    @cached_property
    def rows(self) -> list[float]:
        """The distance from the end of each row of bars within the hoops."""
        group, layout = self.group, self.layout
        rows = [group.inset + row * group.pitch for row in range(group.rows)]
        for _ in range(len(layout.web_rows) + 1):
            following = rows[-1] + layout.web_pitch
            compressed = self.web_needs_ties and following < self.sway.c
            if len(rows) > 1 and self._reach(rows[-1]) >= self.l_c and not compressed:
                break
            rows.append(following)
        return rows

    @property
    def tied_rows(self) -> list[float]:
        return sorted({*self.rows[:: self.hoops.every], self.rows[-1]})

    @property
    def length(self) -> float:
        return self._reach(self.rows[-1])

    def _reach(self, row: float) -> float:
        """From the end of the wall to the outside of a leg round this row."""
        return row + self.group.inset - self.layout.cover

    @property
    def takes_web_bars(self) -> bool:
        return len(self.rows) > self.group.rows


def check_confinement(work: Working[Any], end: HoopedEnd, f_c: float) -> None:
    """Amount and spacing, for an end that has a length to be confined."""
    layout, hoops, sense = end.layout, end.hoops, end.sway.sense
    shape, cover = layout.shape, layout.cover
    zone = confinement.end_zone(shape, sense, max(end.l_c, 2 * end.group.inset), cover)
    for name, meaning, value, unit in (
        ("A_g_star", "Gross area to be confined", zone.gross, "mm²"),
        ("A_c_star", "Its core, to the outside of the hoops", zone.core, "mm²"),
        ("l_hoops", "Length within the hoops, to a row of bars", end.length, "mm"),
    ):
        work.value(result_name(name, sense), title(meaning, sense), value, unit, GEOMETRY)
    if end.length < end.l_c:
        work.rule(title("Confined length", sense), "l_c ends before the far bars", False, HOOPS)
    k_c = work.step(in_sense(confinement.depth_factor, sense), end.sway.c, shape.l_w)
    for way, h, provided in (
        ("across", end.length - cover, len(end.tied_rows) * hoops.tie.area),
        ("along", zone.core_width, hoops.legs.area),
    ):
        rule = in_sense(confinement.wall_hoops, sense, f"A_sh_{way}", f"Legs needed {way} the wall")
        A_sh = work.step(rule, zone.gross, zone.core, hoops.s_h, h, f_c, hoops.f_yh, k_c)
        name = title(f"Confinement {way} the wall", sense)
        work.check(name, "A_sh ≤ legs provided", A_sh, provided, "mm²", PAULAY_1986("Eq. 17"))
    d_b = min(end.group.bars.smallest, layout.web_bars.smallest if end.takes_web_bars else math.inf)
    limit = work.step(in_sense(confinement.hoop_spacing_limit, sense), d_b, zone.thinnest)
    work.check(title("Hoop spacing", sense), "s_h ≤ s_h_max", hoops.s_h, limit, "mm", HOOPS)
    work.rule(
        title("Two curtains", sense),
        "A confined wall has bars at both faces",
        layout.web_bars.count > 1,
        HOOPS,
    )
    if shape.has_flange and shape.enlarged(sense):
        work.warn(
            "flange-confined",
            f"The flange at end {sense + 1} needs confining over its whole width. `hoop_legs` "
            "counts its ties, and the legs across the wall must run the width of the flange.",
        )


def check_ties(work: Working[Any], end: HoopedEnd, rho_l_max: float) -> None:
    """Restraint of the bars that may yield in compression."""
    group, hoops, sense, mesh = end.group, end.hoops, end.sway.sense, end.layout.web_bars
    if end.layout.shape.kind == "barbell":
        area, s_v = group.bars.area, group.length
    else:
        area = sum(bar.area for bar in group.bars.each[:2])
        s_v = group.pitch if group.rows > 1 else min(group.length, end.layout.web_pitch)
    rule = in_sense(confinement.local_steel_ratio, sense, meaning="Local ratio of the end bars")
    if work.step(rule, area, group.width, s_v) <= rho_l_max and not end.web_needs_ties:
        work.note(f"The bars at end {sense + 1} are light enough to need no ties.")
        return
    bars = group.bars + mesh if end.web_needs_ties else group.bars
    if end.web_needs_ties:
        work.note(f"The web bars are heavy too, so the ties at end {sense + 1} extend over c.")
    # A leg holds its own bar, and half of the untied bars on either side.
    per_leg = math.ceil((group.across - 1) / (min(hoops.legs.count, group.across) - 1))
    ways = [
        (min(hoops.every, len(end.rows) - 1), hoops.tie.area, _widest_untied_gap(end)),
        (per_leg, hoops.legs.each[-1].area, per_leg * group.cross_pitch * (per_leg > 1)),
    ]
    held, leg, _ = max(ways, key=lambda way: way[0] / way[1])
    rule_100 = in_sense(confinement.tie_leg_at_100, sense)
    at_100 = work.step(rule_100, held * bars.each[0].area, end.f_y, hoops.f_yh)
    A_te = work.step(in_sense(confinement.tie_leg, sense), at_100, hoops.s_h)
    work.check(title("Tie size", sense), "A_te ≤ leg", A_te, leg, "mm²", PAULAY_1986("Eq. 18"))
    limit = work.step(in_sense(confinement.tie_spacing_limit, sense), bars.smallest)
    work.check(title("Tie spacing", sense), "s_h ≤ s_t_max", hoops.s_h, limit, "mm", TIES)
    if gap := max(way[2] for way in ways):
        condition = f"Tied bars on either side ≤ {WIDEST_TIE_GAP:g} mm apart"
        work.check(title("Untied bars", sense), condition, gap, WIDEST_TIE_GAP, "mm", TIES)


def _widest_untied_gap(end: HoopedEnd) -> float:
    """Between two tied rows that have a row needing restraint between them; or zero."""
    needy = end.rows if end.web_needs_ties else end.rows[: end.group.rows]
    gaps = (b - a for a, b in pairwise(end.tied_rows) if any(a < row < b for row in needy))
    return max(gaps, default=0.0)
