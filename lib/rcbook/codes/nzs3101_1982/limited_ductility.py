"""Frames of limited ductility: NZS 4203:1984 and Section 14 of NZS 3101:1982, as Park tabulates."""

from dataclasses import dataclass
from typing import Any, NamedTuple, ParamSpec

from rcbook.codes.nzs3101_1982.beams import provisions as beams
from rcbook.codes.nzs3101_1982.beams import shear
from rcbook.core.equation import Equation, equation
from rcbook.core.maths import Real, maximum, minimum
from rcbook.core.sources import ASSUMPTION, GEOMETRY, Source
from rcbook.core.working import Working
from rcbook.references import PARK_LIMITED_1986

DEFINITION, ACTIONS, FLEXURE, SHEAR, REGIONS, HOOPS, JOINTS = (
    PARK_LIMITED_1986(f"Table 1, item {item}") for item in range(1, 8)
)
PROPOSAL = PARK_LIMITED_1986("part (c)")

S_DUCTILE, S_LIMITED = 0.8, 2.0
PHI_TIED = 0.7
"""For a column without the full confinement. It is recalled: the source does not print it."""
OUTSIDE_MARGIN = 1.5
"""On the earthquake moments outside the end regions."""
GREATEST_GAMMA = 3.0
EDGE_ZONE = 0.2
"""The share of a section's depth, from its compressed edge, that makes A_g*."""


class HeightLimit(NamedTuple):
    storeys: int
    height: float


HEAVY, LIGHT = HeightLimit(4, 18_000), HeightLimit(5, 22_500)


@equation("k_S", "", ACTIONS)
def force_ratio(S_limited: Real, S_ductile: Real) -> Real:
    """Earthquake forces over those of a ductile frame."""
    return S_limited / S_ductile


@equation("M_E", "kN·m", ACTIONS)
def scaled(k_S: Real, M_eq: Real) -> Real:
    """Earthquake moment."""
    return k_S * M_eq


@equation("M_u", "kN·m", FLEXURE)
def end_moment(M_g: Real, M_E: Real) -> Real:
    """Design moment at the end."""
    return M_g + M_E


@equation("V_i", "kN", SHEAR)
def shear_needed(V_g: Real, V_E: Real, phi_v: Real) -> Real:
    """Ideal shear strength needed."""
    return (V_g + 2 * V_E) / phi_v


@equation("v_c", "MPa", HOOPS)
def end_region_shear_stress(v_b: Real) -> Real:
    """Shear stress that the concrete carries in an end region."""
    return v_b / 2


@equation("s_max", "mm", HOOPS)
def end_region_spacing(d: Real, d_b: Real) -> Real:
    """Greatest spacing in an end region."""
    return minimum(d / 4, 10 * d_b)


@equation("A_g_star", "mm²", PARK_LIMITED_1986("notation"))
def edge_area(b: Real, h: Real) -> Real:
    """Concrete within a fifth of the depth from the compressed edge."""
    return 0.2 * h * b


@equation("gamma", "", HOOPS)
def strength_parameter(
    M_e_star: Real, P_e: Real, h: Real, phi: Real, f_c: Real, A_g_star: Real
) -> Real:
    """How hard the concrete at the compressed edge is worked."""
    return (M_e_star + 0.3 * P_e * h) / (0.6 * phi * f_c * A_g_star * h)


@equation("R_c", "", HOOPS)
def confinement_factor(gamma: Real, rho_star: Real, f_y: Real, f_c: Real) -> Real:
    """Share of the full confinement needed, after the help of the compression bars."""
    m = f_y / (0.85 * f_c)
    return minimum(maximum(gamma / (1 + rho_star * m) - 1, 0), 1)


@equation("A_sh", "mm²", HOOPS)
def confining_hoops(R_c: Real, s_h: Real, h: Real, f_c: Real, f_yh: Real) -> Real:
    """Legs needed for confinement."""
    return R_c * 0.02 * s_h * h * (f_c / f_yh)


@equation("s_proposed", "mm", PROPOSAL)
def proposed_spacing(b_min: Real, d_b: Real) -> Real:
    """Greatest spacing that Park suggests for a future code."""
    return minimum(b_min / 4, 6 * d_b)


@equation("A_sh_proposed", "mm²", PROPOSAL)
def proposed_hoops(A_sh_full: Real) -> Real:
    """Confinement that Park suggests, in each metre."""
    return A_sh_full / 2


P = ParamSpec("P")
METRE = 1000.0
"""Transverse steel is counted in each metre of a member, so that two designs can be compared."""


@dataclass(frozen=True, kw_only=True)
class Member:
    """A rectangular beam or column, in N and mm. Its `key` ends the names of its results."""

    work: Working[Any]
    key: str
    title: str
    b: float
    h: float
    d: float
    d_b: float
    length: float
    f_c: float
    f_y: float
    f_yh: float
    s_end: float
    s_mid: float
    has_margin: bool
    """Whether it is strong enough outside its end regions to keep yielding within them."""

    @property
    def has_middle(self) -> bool:
        return self.has_margin and 2 * self.h < self.length

    @property
    def s(self) -> float:
        """The widest spacing within an end region."""
        return self.s_end if self.has_margin else max(self.s_end, self.s_mid)

    def own(self, provision: Equation[P], name: str = "", **symbols: str) -> Equation[P]:
        """The provision, with a name and a meaning that tell the beam from the column."""
        meaning = self.said(provision.meaning)
        return provision.named(name or f"{provision.name}_{self.key}", meaning, **symbols)

    def said(self, meaning: str) -> str:
        return f"{self.title}: {meaning[0].lower()}{meaning[1:]}"

    def end_region(self) -> None:
        work, key = self.work, self.key
        if not self.has_margin:
            work.warn(
                "whole-length-end-region",
                f"The {self.title.lower()} lacks the margin in flexure outside its end regions, "
                "so their rules apply to its whole length.",
            )
        reach = self.h if self.has_middle else self.length / 2
        meaning = "Length of each end region" + ("" if self.has_middle else ": they meet")
        work.value(f"l_end_{key}", self.said(meaning), reach, "mm", REGIONS)
        s_max = work.step(self.own(end_region_spacing), self.d, self.d_b)
        condition = f"Spacing in the end regions ≤ s_max_{key}"
        label = "tie spacing in the end regions"
        self._check("spacing, ends", condition, self.s, s_max, "mm", HOOPS, label)

    def check_shear(self, V_end: float, V_mid: float, v_b: float, legs: float) -> None:
        """The shears are ideal strengths needed, and `legs` is the area of one set."""
        work, key = self.work, self.key
        v_c = work.step(self.own(end_region_shear_stress), v_b)
        v_i = self._stirrups(key, "ends", V_end, v_c, legs / self.s)
        v_max = float(shear.greatest_shear_stress(self.f_c))
        condition = f"v_i_{key} ≤ 0.2 f_c and 6 MPa"
        self._check("shear stress", condition, v_i, v_max, "MPa", ASSUMPTION)
        if not self.has_middle:
            return
        self._stirrups(f"{key}_mid", "middle", V_mid, v_b, legs / self.s_mid)
        s_max = work.step(self.own(beams.stirrup_spacing, f"s_max_{key}_mid"), self.d)
        condition, source = f"Spacing in the middle ≤ s_max_{key}_mid", beams.stirrup_spacing.source
        label = "tie spacing in the middle"
        self._check("spacing, middle", condition, self.s_mid, s_max, "mm", source, label)

    def _check(
        self, name: str, condition: str, demand: float, capacity: float, unit: str, source: Source,
        label: str = "",
    ) -> None:  # fmt: skip
        """The member's title begins the name and the label."""
        name, label = f"{self.title} {name}", label and f"{self.title} {label}"
        self.work.check(name, condition, demand, capacity, unit, source, label=label)

    def _stirrups(self, key: str, place: str, V_i: float, v_c: float, provided: float) -> float:
        work = self.work
        stress = shear.shear_stress.named(
            f"v_i_{key}", self.said(f"Shear stress, {place}"), V_u="V_i", b_w="b"
        )
        v_i = work.step(stress, V_i, self.b, self.d)
        steel = shear.stirrups_with_concrete.named(
            f"A_v_{key}", self.said(f"Legs needed for shear in each metre, {place}"), b_w="b"
        )
        A_v = work.step(steel, v_i, v_c, self.b, METRE, self.f_yh)
        needed = max(A_v, float(shear.least_stirrups(self.b, METRE, self.f_yh)))
        condition = f"A_v_{key}, and at least 0.35 MPa of steel ≤ legs in a metre"
        self._check(f"shear, {place}", condition, needed, provided * METRE, "mm²", SHEAR)
        return v_i

    def check_confinement(
        self, edges: list[tuple[float, float]], P_e: float, phi: float, legs: float
    ) -> None:
        """`edges` holds the moment that compresses each edge, and the steel near that edge."""
        work, key, h, f_c = self.work, self.key, self.h, self.f_c
        A_star = work.step(self.own(edge_area), self.b, h)

        def gamma_of(M: float) -> float:
            return float(strength_parameter(M, P_e, h, phi, f_c, A_star))

        def need(edge: tuple[float, float]) -> tuple[float, float]:
            M, A_s = edge
            return float(confinement_factor(gamma_of(M), A_s / A_star, self.f_y, f_c)), M

        M, A_s = max(edges, key=need)
        gamma = work.step(self.own(strength_parameter), M, P_e, h, phi, f_c, A_star)
        greatest, limit = gamma_of(max(edges)[0]), GREATEST_GAMMA
        condition, label = f"Greatest γ ≤ {limit:g}", "compression zone, by γ"
        self._check("compression zone", condition, greatest, limit, "", HOOPS, label)
        meaning = self.said("Steel ratio of the compressed edge")
        rho = work.value(f"rho_star_{key}", meaning, A_s / A_star, "%", GEOMETRY)
        R_c = work.step(self.own(confinement_factor), gamma, rho, self.f_y, f_c)
        hoops = confining_hoops.named(
            f"A_sh_{key}", self.said("Legs needed for confinement, in each metre")
        )
        A_sh = work.step(hoops, R_c, METRE, h, f_c, self.f_yh)
        condition, provided = f"A_sh_{key} ≤ legs in a metre", legs * METRE / self.s
        self._check("confinement", condition, A_sh, provided, "mm²", HOOPS)
