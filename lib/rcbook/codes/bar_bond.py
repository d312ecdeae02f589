"""How deep a column must be to hold a beam bar that yields on both sides of an interior joint.

The codes' criteria are as Brooke and Ingham (2013) tabulate them. A depth ratio is the least
h_c/d_b. Each criterion's `depth_ratio(bar)` gives it, and `record(work, bar)` also shows how.
"""

from dataclasses import dataclass
from typing import Any, NamedTuple

from rcbook.core.equation import Equation, equation
from rcbook.core.maths import Real, maximum, minimum, sqrt
from rcbook.core.sources import Source
from rcbook.core.working import Working
from rcbook.references import BROOKE_INGHAM_2013

TOP_CAST_FACTOR = 0.85
"""α_t, for a bar with 300 mm or more of fresh concrete under it."""
TWO_WAY_FACTOR = 0.85
"""α_f, for a joint loaded in both directions."""

_NZS, _AIJ, _EC8 = (
    BROOKE_INGHAM_2013(f"Table 1, {code}") for code in ("NZS 3101", "AIJ", "Eurocode 8")
)


class ThroughBar(NamedTuple):
    """A beam bar and the joint round it. Any field may be an array."""

    f_c: Real
    f_y: Real
    alpha_o: Real
    """Overstrength factor of the bar."""
    nu: Real = 0.0
    """Least axial compression over f_c A_g. It must exceed −1, where AIJ leaves no bond."""
    beta: Real = 1.0
    """Yield force of this bar's group over that of the other group."""
    alpha_t: Real = 1.0
    alpha_f: Real = 1.0


@equation("u_b_brooke", "MPa", BROOKE_INGHAM_2013("Eqs. 7, 8"))
def brooke_bond(alpha_f: Real, alpha_t: Real, f_c: Real) -> Real:
    """Average bond stress that can be relied on."""
    return 1.25 * alpha_f * alpha_t * sqrt(f_c)


@equation("alpha_p_brooke", "", BROOKE_INGHAM_2013("Eq. 10"))
def brooke_clamping(nu: Real) -> Real:
    """Gain in bond from axial compression."""
    return minimum(maximum(0.9 + 2 * nu, 1), 1.2)


@equation("alpha_s_brooke", "", BROOKE_INGHAM_2013("Eq. 14"))
def brooke_force(alpha_o: Real, beta: Real) -> Real:
    """Pull and push together, over the pull."""
    return 1 + minimum(0.7 / beta, 1) / alpha_o


@equation("u_b_nzs", "MPa", _NZS)
def nzs_bond(alpha_f: Real, alpha_t: Real, f_c: Real) -> Real:
    """NZS 3101: average bond stress."""
    return 1.5 * alpha_f * alpha_t * sqrt(f_c)


@equation("alpha_p_nzs", "", _NZS)
def nzs_clamping(nu: Real) -> Real:
    """NZS 3101: gain from axial compression."""
    return maximum(0.95 + 0.5 * nu, 1)


@equation("alpha_s_nzs", "", _NZS)
def nzs_force(beta: Real) -> Real:
    """NZS 3101: pull and push, over the pull."""
    return 2.55 - minimum(maximum(beta, 0.75), 1)


@equation("u_b_aij", "MPa", _AIJ)
def aij_bond(f_c: Real) -> Real:
    """AIJ: average bond stress."""
    return 0.69 * f_c ** (2 / 3)


@equation("alpha_p_aij", "", _AIJ)
def aij_clamping(nu: Real) -> Real:
    """AIJ: gain from axial compression."""
    return 1 + nu


@equation("alpha_s_aij", "", _AIJ)
def aij_force(beta: Real) -> Real:
    """AIJ: pull and push, over the pull."""
    return 1 + minimum(1 / beta, 1)


@equation("u_b_ec8", "MPa", _EC8)
def ec8_bond(f_c: Real) -> Real:
    """Eurocode 8: average bond stress."""
    return 0.56 * f_c ** (2 / 3)


@equation("alpha_p_ec8", "", _EC8)
def ec8_clamping(nu: Real) -> Real:
    """Eurocode 8: gain from axial compression."""
    return 1 + 0.8 * nu


@equation("alpha_s_ec8", "", _EC8)
def ec8_force(beta: Real) -> Real:
    """Eurocode 8: pull and push, over the pull."""
    return 1 + 0.75 * minimum(1 / beta, 1)


@equation("depth_ratio", "", BROOKE_INGHAM_2013("Eqs. 1, 13"))
def balancing_depth(alpha_s: Real, alpha_o: Real, f_y: Real, alpha_p: Real, u_b: Real) -> Real:
    """Least h_c/d_b at which bond balances the bar."""
    return alpha_s * alpha_o * f_y / (4 * alpha_p * u_b)


@dataclass(frozen=True)
class BondCriterion:
    """A criterion from the equilibrium of the bar. Its equations take fields of `ThroughBar`."""

    key: str
    name: str
    source: Source
    force: Equation[...]
    bond: Equation[...]
    clamping: Equation[...]

    def depth_ratio(self, bar: ThroughBar) -> Real:
        alpha_s, u_b, alpha_p = (each(*_arguments(each, bar)) for each in self._equations)
        return balancing_depth(alpha_s, bar.alpha_o, bar.f_y, alpha_p, u_b)

    def record(self, work: Working[Any], bar: ThroughBar) -> float:
        """Write the steps on a sheet, ending in `depth_ratio_<key>`."""
        alpha_s, u_b, alpha_p = (work.step(e, *_arguments(e, bar)) for e in self._equations)
        ratio = balancing_depth.named(f"depth_ratio_{self.key}", f"{self.name}: least h_c/d_b")
        return work.step(ratio, alpha_s, bar.alpha_o, bar.f_y, alpha_p, u_b)

    @property
    def _equations(self) -> tuple[Equation[...], ...]:
        return self.force, self.bond, self.clamping


@dataclass(frozen=True)
class FixedCriterion:
    """A criterion that asks the same depth of every bar."""

    key: str
    name: str
    source: Source
    ratio: float

    def depth_ratio(self, bar: ThroughBar) -> Real:
        return self.ratio

    def record(self, work: Working[Any], bar: ThroughBar) -> float:
        meaning = f"{self.name}: least h_c/d_b, whatever the materials"
        return work.value(f"depth_ratio_{self.key}", meaning, self.ratio, "", self.source)


def _arguments(wanted: Equation[...], bar: ThroughBar) -> list[Real]:
    return [getattr(bar, name) for name in wanted.symbols]


BROOKE = BondCriterion(
    "brooke",
    "Brooke and Ingham",
    BROOKE_INGHAM_2013("Eq. 13"),
    brooke_force,
    brooke_bond,
    brooke_clamping,
)
ACI = FixedCriterion("aci", "ACI 318-08", BROOKE_INGHAM_2013("quoting ACI 318-08"), 20.0)
NZS = BondCriterion("nzs", "NZS 3101", _NZS, nzs_force, nzs_bond, nzs_clamping)
AIJ = BondCriterion("aij", "AIJ 1999", _AIJ, aij_force, aij_bond, aij_clamping)
EC8 = BondCriterion("ec8", "Eurocode 8", _EC8, ec8_force, ec8_bond, ec8_clamping)

CRITERIA: dict[str, BondCriterion | FixedCriterion] = {
    each.key: each for each in (BROOKE, ACI, NZS, AIJ, EC8)
}


def aci_318_19_depth_ratio(f_y: float) -> float:
    """§18.8.2.3: 20 for Grade 420 and 26 for Grade 550.

    It is assumed that steel between them takes the greater, and that beyond Grade 550 the ratio
    grows with f_y. The 1% admits 80 ksi.
    """
    if f_y <= 420:
        return ACI.ratio
    return 26.0 if f_y <= 1.01 * 550 else 26 * f_y / 550
