"""Checks of a joint's steel that every code makes alike, and the changes that relieve them."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from rcbook.core.equation import Equation, equation
from rcbook.core.maths import Real
from rcbook.core.sources import ASSUMPTION, GEOMETRY, Source
from rcbook.core.topic import Relief
from rcbook.core.working import Working
from rcbook.members.column.legs import Legs
from rcbook.members.joint.cage import Cage

_LABELS = {
    "Joint shear": "Shear on the joint",
    "Joint shear stress": "Shear stress in the joint",
    "Horizontal joint steel": "Hoops for horizontal shear",
    "Vertical joint steel": "Column bars for vertical shear",
    "Vertical bar spacing": "Spacing of the column bars in a side face",
    "Hoop spacing": "Hoop spacing in the joint",
    "Hoop sets fit": "Room for concrete between hoop sets",
    "Joint hoops fit": "Room for concrete between hoop sets",
    "Leg spacing": "Spacing of the column bars that legs hold",
    "Tie strength": "Strength of a leg against bar buckling",
    "Hoop size": "Diameter of the hoop bar",
    "Beam bar size": "Beam bar size, for bond through the joint",
    "Column bar size": "Column bar size, for bond through the joint",
    "Beam width": "Beam width at the joint",
    "Axial compression": "Axial compression on the column",
    "Axial tension": "Axial tension on the column",
    "Hook anchorage": "Anchorage of the hooked bars in tension",
    "Compression anchorage": "Anchorage of the hooked bars in compression",
}


@equation("A_jh_prov", "mm²", GEOMETRY)
def hoops_provided(n_sets: Real, A_set: Real) -> Real:
    """Hoop legs provided."""
    return n_sets * A_set


@equation("s_h", "mm", GEOMETRY)
def set_spacing(h_hoops: Real, n_sets: Real) -> Real:
    """Spacing of the hoop sets, spread evenly."""
    return h_hoops / n_sets


@equation("s_h_min", "mm", GEOMETRY)
def closest_spacing(t_set: Real, s_gap: Real) -> Real:
    """Closest spacing that lets the concrete pass."""
    return t_set + s_gap


@dataclass
class JointChecks:
    """Writes on `work`, in N and mm."""

    work: Working[Any]
    cage: Cage

    def check(self, name: str, condition: str, *terms: Any, label: str = "") -> bool:
        """As `Working.check`, with the label that every joint gives that name."""
        shown = label or _LABELS.get(name, "")
        return self.work.check(name, condition, *terms, label=shown)

    def count_legs(self) -> None:
        """Warn of legs that hold no bar. No check here counts them."""
        self.cage.along.warn_of_surplus(self.work, "hoop_legs")
        if getattr(self.work.inputs, "cross_legs", None):
            self.cage.across.warn_of_surplus(self.work, "cross_legs")
        elif not self.cage.along.surplus:
            self.cage.across.warn_of_surplus(self.work, "hoop_legs")

    def horizontal_steel(self, A_jh: float, source: Source, name: str = "A_jh") -> float:
        """Gives the area provided."""
        sets, legs = self.cage.sets, self.cage.along.counted
        meaning = f"Hoop legs provided, {sets} × {legs} along the beam"
        provided = self.work.step(hoops_provided.named("A_jh_prov", meaning), sets, legs.area)
        self.check("Horizontal joint steel", f"{name} ≤ A_jh_prov", A_jh, provided, "mm²", source)
        return provided

    def vertical_steel(self, A_jv: float, source: Source, name: str = "A_jv") -> float:
        """Gives the area provided."""
        meaning = f"Intermediate bars provided, {self.cage.column.side} in each side face"
        provided = self.work.value("A_jv_prov", meaning, self.cage.A_jv, "mm²", GEOMETRY)
        self.check("Vertical joint steel", f"{name} ≤ A_jv_prov", A_jv, provided, "mm²", source)
        return provided

    def side_bars(self, source: Source, limit: float | None = None) -> None:
        """At least one intermediate bar, and no more than `limit` between bars."""
        column = self.cage.column
        if limit is not None:
            widest = max(near - far for near, far in pairwise(column.levels))
            meaning = "Widest spacing of the bars in a side face"
            s_v = self.work.value("s_v", meaning, widest, "mm", GEOMETRY)
            self.check("Vertical bar spacing", f"s_v ≤ {limit:.0f} mm", s_v, limit, "mm", source)
        self.work.rule(
            *("Intermediate bar", "At least one in each side face", column.side.count > 0, source),
            label="A column bar between the corners",
        )

    def hoop_spacing(
        self, s_max: float, source: Source, name: str = "Hoop spacing", symbol: str = "s_h"
    ) -> float:
        meaning = "Depth that the hoops serve, between the outermost beam bars"
        h_hoops = self.work.value("h_hoops", meaning, self.cage.hooped_depth, "mm", GEOMETRY)
        s_h = self.work.step(set_spacing.named(symbol), h_hoops, self.cage.sets)
        self.check(name, f"{symbol} ≤ {symbol}_max", s_h, s_max, "mm", source)
        return s_h

    def sets_fit(self, name: str = "Hoop sets fit") -> None:
        work, cage = self.work, self.cage
        work.assume(
            "Beam bars fill each layer before they start another. The inner legs of each direction "
            "add one bar to the thickness of a hoop set."
        )
        meaning = "Room for the hoops, between the innermost beam bars"
        room = work.value("h_clear", meaning, cage.clear_depth, "mm", GEOMETRY) / cage.sets
        t_set = work.value("t_set", "Thickness of one set", cage.set_thickness, "mm", ASSUMPTION)
        closest = work.step(closest_spacing, t_set, cage.clear_gap)
        self.check(name, "s_h_min ≤ h_clear / n_sets", closest, room, "mm", GEOMETRY)

    def spacing(self, s_max: float, source: Source) -> float:
        """The sets must be close enough for the code, and far enough apart for the concrete."""
        s_h = self.hoop_spacing(s_max, source)
        self.sets_fit()
        return s_h

    def leg_spacing(self, limit: float, source: Source) -> None:
        widest = self.cage.widest_gap
        h_x = self.work.value("h_x", "Widest gap between tied bars", widest, "mm", GEOMETRY)
        self.check("Leg spacing", f"h_x ≤ {limit:g} mm", h_x, limit, "mm", source)

    def tie_strength(self, rule: Equation[...], f_y: float, f_yh: float) -> None:
        """`rule` takes the area of the bars that rely on a tie, and the two yield strengths."""
        A_b = self.cage.column.all.each[0].area
        bars, A_tie = max(
            (
                (burden, hold * legs.counted.each[-1].area)
                for legs in (self.cage.along, self.cage.across)
                for burden, hold in legs.face.burdens
            ),
            key=lambda tie: tie[0] / tie[1],
        )
        meaning = f"Column bars that rely on the worst tie ({bars:g})"
        held = self.work.value("Sigma_A_b", meaning, bars * A_b, "mm²", GEOMETRY)
        A_te = self.work.step(rule, held, f_y, f_yh)
        self.check("Tie strength", "A_te ≤ area of that tie", A_te, A_tie, "mm²", rule.source)

    def hoop_size(self, least: float, source: Source) -> None:
        smallest = min(self.cage.hoop_legs.smallest, self.cage.cross_legs.smallest)
        self.check("Hoop size", f"{least:g} mm ≤ hoop bar", least, smallest, "mm", source)

    def confine(
        self,
        rule: Equation[...],
        arguments: Callable[[Legs, float], tuple[float, ...]],
        halved: Equation[...] | None = None,
        source: Source | None = None,
    ) -> None:
        """Check each way by a rule, whose `arguments` follow from its legs and the core's side."""
        for way, legs, core in self.cage.ways:
            name, meaning = f"A_sh_{way}", f"Legs of a set needed {way} the beam"
            A_sh = self.work.step(rule.named(name, meaning), *arguments(legs, core))
            if halved:
                half = halved.named(f"{name}_half", f"{meaning}, within four beams", A_sh=name)
                A_sh, name = self.work.step(half, A_sh), half.name
            self.confining_legs(way, legs, name, A_sh, source or rule.source)

    def confining_legs(self, way: str, legs: Legs, name: str, A_sh: float, source: Source) -> None:
        condition = f"{name} ≤ area of {legs.counted}"
        self.check(f"Confinement {way} the beam", condition, A_sh, legs.area, "mm²", source)

    def bar_size(self, member: str, rule: Equation[...], ratio: float) -> None:
        """Limit a "beam" or a "column" bar by a `rule` of the other member's depth and `ratio`."""
        cage, name = self.cage, f"d_b_max_{member}"
        depth, d_b = (
            ("h_c", cage.beam_bar) if member == "beam" else ("h_b", cage.column.all.largest)
        )
        largest = rule.named(name, f"Largest {member} bar allowed", h=depth)
        limit = self.work.step(largest, getattr(cage, depth), ratio)
        self.check(f"{member.title()} bar size", f"d_b ≤ {name}", d_b, limit, "mm", rule.source)


# The ways in which more load or less steel truly helps a joint.
_BEAM_BARS = "top_bars bottom_bars"
_WEAKER_BEAMS = "The beam bars are the load on a joint, so fewer bring less shear."
_OPPOSES = "The column's shear acts against the pull of the beam bars."

SHEAR = (
    Relief(_BEAM_BARS, "Joint shear*", _WEAKER_BEAMS),
    Relief("V_col", "Joint shear*", _OPPOSES),
)
TRUSS = (
    Relief(_BEAM_BARS, "* joint steel", _WEAKER_BEAMS),
    Relief("P_e", "* joint steel", "Compression widens the strut, which relieves the truss."),
)
FRAME_JOINT = (
    *SHEAR,
    *TRUSS,
    Relief("V_col", "* joint steel", _OPPOSES),
    Relief("face_bars side_bars", "Tie strength", "A tie has less bar to hold in place."),
)
